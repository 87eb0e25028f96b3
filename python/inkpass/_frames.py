"""Frames and targets, and their forms in C. <inkpass/inkpass.h> explains each field."""

import ctypes
from dataclasses import dataclass, fields
from typing import Any, Literal, Optional, Protocol, Sequence, TypeVar, Union

from ._library import CFrame, CTarget, Struct


class _HasName(Protocol):
    @property
    def glo(self) -> int: ...


Texture = Union[int, _HasName]
"""A GL name, or an object of moderngl."""

Matrix = Any
"""Four rows of four numbers, as NumPy writes a matrix, or 16 numbers by columns, as OpenGL takes one."""

Encoding = Literal["automatic", "srgb", "linear", "raw"]
Alpha = Literal["ignored", "premultiplied", "straight"]
Rows = Literal["bottom_up", "top_down"]


@dataclass
class Frame:
    """The host's textures and their conventions. Only `color` is required."""

    color: Texture
    depth: Texture = 0
    normal: Texture = 0
    object_id: Texture = 0
    view: Matrix = None
    projection: Matrix = None
    normal_depth_id: Texture = 0
    glass_color: Texture = 0
    glass_depth: Texture = 0
    glass_normal: Texture = 0
    glass_object_id: Texture = 0
    user_textures: Sequence[Texture] = ()
    color_encoding: Encoding = "automatic"
    alpha: Optional[Alpha] = None
    depth_encoding: Literal["minus_one_to_one", "zero_to_one", "linear", "logarithmic"] = "minus_one_to_one"
    normal_encoding: Literal["xyz", "packed_xyz", "octahedral", "packed_octahedral"] = "xyz"
    normal_space: Literal["view", "world"] = "view"
    float_id: Literal["value", "bits"] = "value"
    handedness: Literal["automatic", "right", "left"] = "automatic"
    rows: Rows = "bottom_up"
    layer: int = 0
    region: Sequence[int] = ()
    time: float = 0
    pixel_scale: float = 1
    supersampling: int = 1
    canvas_size: Sequence[int] = ()
    canvas_offset: Sequence[int] = ()
    depth_range: Sequence[float] = ()
    sky_distance: float = 0
    color_format: int = 0
    depth_format: int = 0
    normal_format: int = 0
    object_id_format: int = 0
    normal_depth_id_format: int = 0
    glass_color_format: int = 0
    glass_depth_format: int = 0
    glass_normal_format: int = 0
    glass_object_id_format: int = 0
    user_texture_formats: Sequence[int] = ()
    texture_size: Sequence[int] = ()
    texture_layers: int = 0
    texture_samples: int = 0
    user_texture_sizes: Sequence[int] = ()
    motion: Texture = 0
    motion_format: int = 0
    motion_scale: Sequence[float] = ()
    eye: int = 0


@dataclass
class Target:
    """Where the picture goes: draw buffer 0 of a framebuffer."""

    framebuffer: Texture = 0
    viewport: Sequence[int] = ()
    encoding: Encoding = "automatic"
    alpha: Optional[Alpha] = None
    rows: Rows = "bottom_up"
    format: int = 0
    texture: Texture = 0


_CHOICES: dict[str, tuple[Optional[str], ...]] = {
    "encoding": ("automatic", "srgb", "linear", "raw"),
    "color_encoding": ("automatic", "srgb", "linear", "raw"),
    "alpha": (None, "ignored", "premultiplied", "straight"),
    "depth_encoding": ("minus_one_to_one", "zero_to_one", "linear", "logarithmic"),
    "normal_encoding": ("xyz", "packed_xyz", "octahedral", "packed_octahedral"),
    "normal_space": ("view", "world"),
    "float_id": ("value", "bits"),
    "handedness": ("automatic", "right", "left"),
    "rows": ("bottom_up", "top_down"),
}


def choice(name: str, value: Optional[str], options: Sequence[Optional[str]]) -> int:
    if value not in options:
        raise ValueError(f"{name} is {value!r}, but must be one of {', '.join(map(repr, options))}")
    return options.index(value)


def c_matrix(matrix: Matrix) -> "ctypes.Array[ctypes.c_float]":
    if hasattr(matrix, "GetElement"):  # of VTK
        matrix = [[matrix.GetElement(row, column) for column in range(4)] for row in range(4)]
    if len(matrix) == 4 and all(hasattr(row, "__len__") and len(row) == 4 for row in matrix):
        matrix = [matrix[row][column] for column in range(4) for row in range(4)]
    if len(matrix) != 16:
        raise ValueError("a matrix must be four rows of four numbers, or 16 numbers by columns")
    return (ctypes.c_float * 16)(*matrix)


_InC = TypeVar("_InC", bound=Struct)


def _fill(struct: _InC, given: Union[Frame, Target]) -> _InC:
    for field in fields(given):
        name, value = field.name, getattr(given, field.name)
        place = getattr(struct, name)
        if name in _CHOICES:
            setattr(struct, name, choice(name, value, _CHOICES[name]))
        elif value is None:
            continue
        elif name in ("view", "projection"):
            setattr(struct, name, c_matrix(value))
        elif isinstance(place, ctypes.Array):
            if len(value) > len(place) or (0 < len(value) < len(place) and not name.startswith("user_")):
                raise ValueError(f"{name} has {len(value)} numbers, but takes {len(place)}")
            place[: len(value)] = [getattr(item, "glo", item) for item in value]
        else:
            setattr(struct, name, getattr(value, "glo", value))
    return struct


def c_frame(frame: Frame) -> CFrame:
    return _fill(CFrame(), frame)


def c_target(target: Target) -> CTarget:
    return _fill(CTarget(), target)


def fields_of(struct: Struct) -> dict[str, Any]:
    """The arguments of the Frame or Target that a C struct stands for."""
    values = {field[0]: getattr(struct, field[0]) for field in struct._fields_[1:]}
    return {
        name: _CHOICES[name][value] if name in _CHOICES else tuple(value) if isinstance(value, ctypes.Array) else value
        for name, value in values.items()
    }
