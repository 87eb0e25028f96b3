"""The C library, as <inkpass/inkpass.h> declares it."""

import ctypes
import os
import sys
from ctypes import POINTER, c_char_p, c_double, c_float, c_int, c_int32, c_size_t, c_uint32, c_void_p
from pathlib import Path
from typing import Any


class Error(RuntimeError):
    """Every failure of the library. The message is one line that names the cause and the remedy."""


def _fields(kind: Any, names: str) -> list[tuple[str, Any]]:
    return [(name, kind) for name in names.split()]


class Struct(ctypes.Structure):
    def __init__(self) -> None:
        super().__init__(size=ctypes.sizeof(self))


TEXTURES = "color depth normal object_id normal_depth_id glass_color glass_depth glass_normal glass_object_id"


class CFrame(Struct):
    _fields_ = [
        *_fields(c_uint32, "size " + TEXTURES),
        ("user_textures", c_uint32 * 4),
        *_fields(c_float * 16, "view projection"),
        *_fields(c_int32, "color_encoding alpha depth_encoding normal_encoding normal_space float_id handedness rows layer"),
        ("region", c_int32 * 4),
        *_fields(c_float, "time pixel_scale"),
        ("supersampling", c_int32),
        *_fields(c_int32 * 2, "canvas_size canvas_offset"),
        ("depth_range", c_float * 2),
        ("sky_distance", c_float),
        *[(name + "_format", c_uint32) for name in TEXTURES.split()],
        ("user_texture_formats", c_uint32 * 4),
        ("texture_size", c_int32 * 2),
        *_fields(c_int32, "texture_layers texture_samples"),
        ("user_texture_sizes", c_int32 * 8),
        *_fields(c_uint32, "motion motion_format"),
        ("motion_scale", c_float * 2),
        ("eye", c_int32),
    ]


class CTarget(Struct):
    _fields_ = [
        *_fields(c_uint32, "size framebuffer"),
        ("viewport", c_int32 * 4),
        *_fields(c_int32, "encoding alpha rows"),
        *_fields(c_uint32, "format texture"),
    ]


class CPick(Struct):
    _fields_ = [
        ("size", c_uint32),
        *_fields(c_int32, "answered x y"),
        ("object_id", c_uint32),
        ("has_position", c_int32),
        ("position", c_float * 3),
    ]


class CCamera(Struct):
    _fields_ = [("size", c_uint32), ("fov", c_float), *_fields(c_double * 3, "position target")]


Loader = ctypes.CFUNCTYPE(c_void_p, c_char_p)


def _find() -> str:
    """The library that was installed with this module, or else the system's."""
    if chosen := os.environ.get("INKPASS_LIBRARY"):
        return chosen
    name = {"win32": "inkpass_c.dll", "darwin": "libinkpass_c.1.dylib"}.get(sys.platform, "libinkpass_c.so.1")
    here = Path(__file__).resolve().parent
    found = list(here.glob("*" + name))
    if here.match("lib/python3/dist-packages/inkpass"):
        found += [*here.parents[3].glob("lib*/" + name), *here.parents[2].glob("*/" + name)]
    return str(found[0]) if found else name


def _load() -> ctypes.CDLL:
    try:
        loaded = ctypes.CDLL(_find())
    except OSError as error:
        raise ImportError(f"Inkpass cannot load its C library ({error}): name the file in INKPASS_LIBRARY") from None
    text, matrix, frame, target = POINTER(c_char_p), POINTER(c_float), POINTER(CFrame), POINTER(CTarget)
    others: dict[str, tuple[Any, list[Any]]] = {
        "version": (c_char_p, []),
        "catalogue": (c_char_p, []),
        "looks": (c_char_p, []),
        "create": (c_void_p, [Loader]),
        "destroy": (None, [c_void_p]),
        "error": (c_char_p, [c_void_p]),
        "headless_create": (c_void_p, [c_int, c_int]),
        "headless_destroy": (None, [c_void_p]),
        "headless_error": (c_char_p, [c_void_p]),
        "headless_load": (c_void_p, [c_char_p]),
    }
    on_handles: dict[str, list[Any]] = {
        "headless_make_current": [],
        "enable": [c_int, c_int],
        "load_look": [c_char_p],
        "parse_look": [c_char_p],
        "get_look": [text],
        "add_layer": [c_char_p],
        "move_layer": [c_char_p, c_int],
        "remove_layer": [c_char_p],
        "set": [c_char_p],
        "get": [c_char_p, c_char_p, text],
        "name_objects": [c_char_p, POINTER(c_uint32), c_size_t],
        "render_bound": [matrix, matrix],
        "render": [frame, target],
        "warm_up": [frame, target],
        "capture": [matrix, matrix, target, frame, target],
        "get_plan": [c_int, text],
        "refine_start": [c_int],
        "is_compiling": [POINTER(c_int)],
        "forget": [],
        "jitter": [matrix, c_int, c_int, c_int, matrix],
        "refine_jitter": [matrix, matrix, matrix],
        "refine_add": [frame, frame, POINTER(c_int)],
        "pick_request": [frame, c_int, c_int],
        "pick_collect": [c_int, POINTER(CPick)],
        "load_storyline": [c_char_p],
        "parse_storyline": [c_char_p],
        "storyline_duration": [POINTER(c_float)],
        "storyline_apply": [c_float],
        "storyline_camera": [c_float, POINTER(CCamera)],
        "storyline_value": [c_char_p, c_float, c_int, POINTER(c_double)],
    }
    others.update({name: (c_int, [c_void_p, *arguments]) for name, arguments in on_handles.items()})
    for name, (result, arguments) in others.items():
        function = getattr(loaded, "inkpass_" + name)
        function.restype, function.argtypes = result, arguments
    return loaded


library = _load()
