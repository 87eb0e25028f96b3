"""Restyles NumPy arrays, in a headless context on a thread of its own, so that the caller's context stays current."""

import ctypes
import math
import os
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import replace
from typing import TYPE_CHECKING, Any, Mapping, Optional

from ._frames import Frame, Matrix, Target
from ._graph import Document, Graph, Headless
from ._library import Error

if TYPE_CHECKING:
    from numpy.typing import ArrayLike, NDArray

_TEXTURE_2D, _FRAMEBUFFER, _COLOR_ATTACHMENT0, _MAX_TEXTURE_SIZE = 0x0DE1, 0x8D40, 0x8CE0, 0x0D33

# For each type and number of channels: the internal format, the layout and the type in OpenGL.
_FORMATS = {
    ("uint8", 4): (0x8058, 0x1908, 0x1401),
    ("float32", 4): (0x8814, 0x1908, 0x1406),
    ("float32", 3): (0x8815, 0x1907, 0x1406),
    ("float32", 1): (0x822E, 0x1903, 0x1406),
    ("uint32", 1): (0x8236, 0x8D94, 0x1405),
}


def _gl(name: str, *arguments: Any) -> int:
    """Calls an OpenGL function that takes integers and pointers."""
    result: int = ctypes.CFUNCTYPE(ctypes.c_uint)(Headless.load("gl" + name) or 0)(*arguments)
    return result


def _pointer(array: "NDArray[Any]") -> ctypes.c_void_p:
    return ctypes.c_void_p(array.ctypes.data)


def _format_of(array: "NDArray[Any]") -> tuple[int, int, int]:
    return _FORMATS[array.dtype.name, array.shape[2]]


def _make(kind: str, cleanup: ExitStack) -> int:
    name = ctypes.c_uint()
    _gl("Gen" + kind, 1, ctypes.byref(name))
    cleanup.callback(_gl, "Delete" + kind, 1, ctypes.byref(name))
    return name.value


def _upload(array: "NDArray[Any]", cleanup: ExitStack) -> int:
    texture = _make("Textures", cleanup)
    stored, layout, kind = _format_of(array)
    _gl("BindTexture", _TEXTURE_2D, texture)
    _gl("TexImage2D", _TEXTURE_2D, 0, stored, array.shape[1], array.shape[0], 0, layout, kind, _pointer(array))
    if _gl("GetError"):
        raise Error(f"out of video memory for a picture of {array.shape[1]}x{array.shape[0]}")
    return texture


class _Worker:
    def __init__(self) -> None:
        self.process = os.getpid()
        self.thread = ThreadPoolExecutor(1, "inkpass")
        self.context: Optional[Headless] = None
        self.graph: Optional[Graph] = None

    def open(self) -> Graph:
        if self.graph is None:
            try:
                self.context = Headless()
            except Error:
                self.context = Headless(es=True)
            self.graph = Graph(load=Headless.load)
        return self.graph

    def draw(
        self, arrays: Mapping[str, "NDArray[Any]"], frame: Frame, look: Document, values: Mapping[str, Any]
    ) -> "NDArray[Any]":
        graph = self.open()
        graph.load_look(look)
        graph.forget()  # each picture stands alone
        for path, value in values.items():
            graph.set(path, value)
        result = arrays["color"].copy()
        height, width = result.shape[:2]
        largest = ctypes.c_int()
        _gl("GetIntegerv", _MAX_TEXTURE_SIZE, ctypes.byref(largest))
        if max(width, height) > largest.value:
            raise Error(f"the picture is {width}x{height}, but the driver's limit is {largest.value} a side")
        with ExitStack() as cleanup:
            textures: dict[str, Any] = {name: _upload(array, cleanup) for name, array in arrays.items()}
            textures.update({name + "_format": _format_of(array)[0] for name, array in arrays.items()})
            framebuffer = _make("Framebuffers", cleanup)
            _gl("BindFramebuffer", _FRAMEBUFFER, framebuffer)
            _gl("FramebufferTexture2D", _FRAMEBUFFER, _COLOR_ATTACHMENT0, _TEXTURE_2D, _upload(result, cleanup), 0)
            target = Target(framebuffer, encoding=frame.color_encoding, rows="top_down")
            graph.render(replace(frame, texture_size=(width, height), **textures), target)
            _gl("ReadPixels", 0, 0, width, height, *_format_of(result)[1:], _pointer(result))
        return result


_worker: Optional[_Worker] = None
_worker_lock = threading.Lock()


def _the_worker() -> _Worker:
    global _worker
    with _worker_lock:
        _worker = _worker or _Worker()
    if _worker.process != os.getpid():
        raise Error('an OpenGL context does not survive a fork: use multiprocessing.get_context("spawn")')
    return _worker


def _perspective(fov: float, aspect: float) -> Matrix:
    """With no far plane. Depths come as distances, so the near plane does not matter."""
    if not 0 < fov < 180:
        raise ValueError(f"fov is {fov}, but must be between 0 and 180 degrees")
    zoom = 1 / math.tan(math.radians(fov) / 2)
    return [[zoom / aspect, 0, 0, 0], [0, zoom, 0, 0], [0, 0, -1, -0.002], [0, 0, -1, 0]]


def apply(
    picture: "ArrayLike",
    look: Document,
    values: Optional[Mapping[str, Any]] = None,
    *,
    depth: "Optional[ArrayLike]" = None,
    normals: "Optional[ArrayLike]" = None,
    ids: "Optional[ArrayLike]" = None,
    fov: float = 50,
    projection: Matrix = None,
    view: Matrix = None,
    linear: bool = False,
    pixel_scale: float = 1,
    time: float = 0,
) -> "NDArray[Any]":
    """Draws a picture in a look, and returns a new array of its type: RGBA if it has alpha, and else RGB.

    picture: Rows from the top, of grey, RGB or straight RGBA; uint8, uint16, or floats with white at 1.
    look: A built-in name, a file, or what such a file holds.
    values: Changes to the look, such as {"outline.silhouette_width": 2}.
    depth: Each pixel's distance along the view axis. Zero, infinity and NaN are background.
    normals: Unit vectors in view space, with x to the right, y up and z toward the eye.
    ids: Each pixel's object, as a whole number. Zero is background.
    fov: The camera's vertical field of view in degrees, unless `projection` is given.
    linear: Whether the picture holds linear light instead of sRGB. So then does the result.
    """
    import numpy  # a Graph does without it

    given = numpy.asarray(picture)
    pixels = given[..., None] if given.ndim == 2 else given
    if pixels.ndim != 3 or pixels.shape[2] not in (1, 3, 4) or pixels.size == 0:
        raise ValueError(f"the picture's shape is {given.shape}, but must be (height, width) with 1, 3 or 4 channels")
    white = {"uint8": 255, "uint16": 65535}.get(given.dtype.name, 1)
    if white == 1 and given.dtype.kind != "f":
        raise TypeError(f"the picture holds {given.dtype}, but must hold uint8, uint16 or floats")
    height, width, channels = pixels.shape
    color = numpy.full((height, width, 4), white, numpy.uint8 if white == 255 else numpy.float32)
    color[..., : max(channels, 3)] = pixels
    if white == 65535:
        color /= white

    def layer(name: str, array: "ArrayLike", count: int, dtype: Any) -> "NDArray[Any]":
        found = numpy.asarray(array)
        wanted = (height, width, count)
        if found.shape != wanted and (*found.shape, 1) != wanted:
            raise ValueError(f"the shape of {name} is {found.shape}, but must be {wanted[: 2 if count == 1 else 3]}")
        if dtype is numpy.uint32 and (found.dtype.kind not in "uib" or found.min() < 0 or found.max() >= 2**32):
            raise ValueError("ids must be whole numbers from 0 to 4294967295")
        return numpy.ascontiguousarray(found.reshape(wanted), dtype)

    arrays = {"color": color}
    if depth is not None:
        arrays["depth"] = numpy.nan_to_num(layer("depth", depth, 1, numpy.float32), posinf=0, neginf=0)
    if normals is not None:
        arrays["normal"] = numpy.nan_to_num(layer("normals", normals, 3, numpy.float32))
    if ids is not None:
        arrays["object_id"] = layer("ids", ids, 1, numpy.uint32)
    frame = Frame(
        0,
        view=view,
        projection=_perspective(fov, width / height) if projection is None else projection,
        color_encoding="linear" if linear else "srgb",
        alpha="straight" if channels == 4 else "ignored",
        depth_encoding="linear",
        rows="top_down",
        pixel_scale=pixel_scale,
        time=time,
    )

    worker = _the_worker()
    result = worker.thread.submit(worker.draw, arrays, frame, look, values or {}).result()[..., : max(channels, 3)]
    if white == 65535:
        result = numpy.rint(result.clip(0, 1) * white)
    return numpy.ascontiguousarray(result, given.dtype)
