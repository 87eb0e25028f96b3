"""Graphs and headless contexts."""

import ctypes
import json
import os
import weakref
from typing import Any, Iterable, Literal, Mapping, NamedTuple, Optional, TypeVar, Union, get_args

from ._frames import Frame, Matrix, Target, c_frame, c_matrix, c_target, choice, fields_of
from ._library import CCamera, CFrame, CPick, CTarget, Error, Loader, library
from ._loaders import Load, current_loader

Document = Union[str, "os.PathLike[str]", Mapping[str, Any]]
"""A built-in name, a file, or what such a file holds."""

Vector = tuple[float, float, float]
Option = Literal["state_saving", "direct_state_access", "fusion", "background_compilation"]


class Pick(NamedTuple):
    """What lies under a pixel. On the background the id is 0, and there is no position."""

    pixel: tuple[int, int]
    object_id: int
    position: Optional[Vector]


class Camera(NamedTuple):
    """A storyline's camera. The field of view is vertical, in degrees."""

    position: Vector = (0, 0, 1)
    target: Vector = (0, 0, 0)
    fov: float = 30


def effects() -> list[dict[str, Any]]:
    """Every effect, with its parameters and their types, defaults and ranges."""
    return list(json.loads(library.inkpass_catalogue()))


def looks() -> dict[str, str]:
    """The description of each built-in look, by its name."""
    return dict(json.loads(library.inkpass_looks()))


def _encode(text: Union[str, int]) -> bytes:
    if "\0" in str(text):
        raise ValueError(f"{text!r} holds a null character")
    return str(text).encode(errors="surrogateescape")


def _to_json(value: Any) -> str:
    def plain(item: Any) -> Any:
        if isinstance(item, os.PathLike):
            return os.fspath(item)
        return item.tolist() if hasattr(item, "tolist") else dict(item) if isinstance(item, Mapping) else list(item)

    return json.dumps(value, default=plain)


_Self = TypeVar("_Self", bound="_Handle")


class _Handle:
    """Owns an object of the C library."""

    def __init__(self, handle: int, error: Any, destroy: Any) -> None:
        self._handle, self._error = handle, error
        self._finalizer = weakref.finalize(self, destroy, handle)
        self._finalizer.atexit = False  # by then the context may belong to a thread that has ended
        if message := error(handle):
            self.close()
            raise Error(message.decode(errors="replace"))

    def close(self) -> None:
        """Frees it now. So does the end of a `with` block."""
        self._finalizer()

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __reduce__(self) -> Any:
        raise TypeError(f"a {type(self).__name__} cannot be copied")

    def _call(self, function: str, *arguments: Any) -> None:
        if not self._finalizer.alive:
            raise Error(f"this {type(self).__name__} has been closed")
        if getattr(library, "inkpass_" + function)(self._handle, *arguments) != 0:
            raise Error(self._error(self._handle).decode(errors="replace"))


class Headless(_Handle):
    """An OpenGL context with no window, made current on this thread. Devices count from 0, hardware first."""

    def __init__(self, *, es: bool = False, device: Optional[int] = None) -> None:
        handle = library.inkpass_headless_create(es, -1 if device is None else device)
        super().__init__(handle, library.inkpass_headless_error, library.inkpass_headless_destroy)

    def make_current(self) -> None:
        self._call("headless_make_current")

    @staticmethod
    def load(name: str) -> Optional[int]:
        """The address of an OpenGL function."""
        address: Optional[int] = library.inkpass_headless_load(_encode(name))
        return address


class Graph(_Handle):
    """A stack of layers in the OpenGL context that is current. Use it only while that context is.

    `load` gives the address of an OpenGL function by its name. By default the window system is asked.
    """

    def __init__(self, look: Optional[Document] = None, *, load: Optional[Load] = None) -> None:
        find = load or current_loader()
        raised: list[BaseException] = []

        def find_for_c(name: bytes) -> Optional[int]:
            try:
                return ctypes.cast(find(name.decode()) or 0, ctypes.c_void_p).value
            except BaseException as error:  # it cannot pass through C
                raised.append(error)
                return None

        try:
            super().__init__(library.inkpass_create(Loader(find_for_c)), library.inkpass_error, library.inkpass_destroy)
        finally:
            if raised:
                raise raised[0]
        if look is not None:
            self.load_look(look)

    def _text(self, function: str, *arguments: Any) -> str:
        text = ctypes.c_char_p()
        self._call(function, *arguments, text)
        return (text.value or b"").decode(errors="replace")

    def _load(self, kind: str, document: Document) -> None:
        if isinstance(document, Mapping):
            self._call("parse_" + kind, _encode(_to_json(document)))
        else:
            self._call("load_" + kind, _encode(os.fspath(document)))

    def enable(self, option: Option, enabled: bool = True) -> None:
        """All but the last are on at first."""
        self._call("enable", choice("option", option, get_args(Option)), enabled)

    def load_look(self, look: Document) -> None:
        """Replaces all layers."""
        self._load("look", look)

    def look(self) -> dict[str, Any]:
        """The layers as they are now, in the form of a look file."""
        return dict(json.loads(self._text("get_look")))

    def add(self, effect: str, **values: Any) -> None:
        """Appends a layer, with any of its parameters and options: `add("outline", wobble=2, opacity=0.5)`."""
        self._call("add_layer", _encode(_to_json({"effect": effect, **values})))

    def move(self, layer: Union[str, int], place: int) -> None:
        self._call("move_layer", _encode(layer), place)

    def remove(self, layer: Union[str, int]) -> None:
        self._call("remove_layer", _encode(layer))

    def set(self, path: str, value: Any) -> None:
        """Sets "LAYER.PARAMETER", or a layer's option such as "outline.opacity"."""
        text = os.fspath(value) if isinstance(value, (str, os.PathLike)) else _to_json(value)
        self._call("set", _encode(f"{path}={text}"))

    def get(self, path: str) -> Any:
        """The value of "LAYER.PARAMETER"."""
        layer, _, parameter = path.rpartition(".")
        if layer.endswith(".inputs"):
            layer, parameter = layer.removesuffix(".inputs"), "inputs." + parameter
        return json.loads(self._text("get", _encode(layer), _encode(parameter)))

    def name_objects(self, name: str, ids: Iterable[int]) -> None:
        """Tells which ids go by a name in a mask."""
        listed = list(ids)
        self._call("name_objects", _encode(name), (ctypes.c_uint32 * len(listed))(*listed), len(listed))

    def render_bound(self, view: Matrix, projection: Matrix) -> None:
        """Restyles what has just been drawn into the viewport of the bound framebuffer."""
        self._call("render_bound", c_matrix(view), c_matrix(projection))

    def render(self, frame: Frame, target: Target) -> None:
        self._call("render", c_frame(frame), c_target(target))

    def warm_up(self, frame: Frame, target: Target) -> None:
        """Compiles and allocates all that `render` would, and leaves the target untouched."""
        self._call("warm_up", c_frame(frame), c_target(target))

    def capture(self, view: Matrix, projection: Matrix, source: Optional[Target] = None) -> tuple[Frame, Target]:
        """A copy of the source or the bound framebuffer, valid until the next one, and the place it came from."""
        frame, target = CFrame(), CTarget()
        self._call("capture", c_matrix(view), c_matrix(projection), source and c_target(source), frame, target)
        return Frame(**fields_of(frame)), Target(**fields_of(target))

    def is_compiling(self) -> bool:
        """Whether the last frame showed an earlier look, because the present one is still being compiled."""
        compiling = ctypes.c_int()
        self._call("is_compiling", compiling)
        return bool(compiling.value)

    def forget(self) -> None:
        """Drops all that effects remember of earlier frames. Call it at a cut."""
        self._call("forget")

    def jitter(self, projection: Matrix, size: tuple[int, int], frame_number: int) -> tuple[float, ...]:
        """The projection to draw a frame of this size with, for the effect `taa`."""
        shifted = (ctypes.c_float * 16)()
        self._call("jitter", c_matrix(projection), *size, frame_number, shifted)
        return tuple(shifted)

    def plan(self, form: Literal["text", "json", "dot"] = "text") -> str:
        """The draws for frames like the last one."""
        return self._text("get_plan", choice("form", form, ("text", "json", "dot")))

    def refine_start(self, samples: int) -> None:
        """Starts refining, or starts again after the scene has changed."""
        self._call("refine_start", samples)

    def refine_jitter(self, view: Matrix, projection: Matrix) -> tuple[float, ...]:
        """The projection to draw the next frame with, by columns."""
        shifted = (ctypes.c_float * 16)()
        self._call("refine_jitter", c_matrix(view), c_matrix(projection), shifted)
        return tuple(shifted)

    def refine_add(self, frame: Frame) -> tuple[Frame, bool]:
        """The best frame so far, and whether more frames would change nothing."""
        best, done = CFrame(), ctypes.c_int()
        self._call("refine_add", c_frame(frame), best, done)
        return Frame(**fields_of(best)), bool(done)

    def pick_request(self, frame: Frame, x: int, y: int) -> None:
        """Asks what lies under a pixel, counted from the bottom left."""
        self._call("pick_request", c_frame(frame), x, y)

    def pick_collect(self, wait: bool = True) -> Optional[Pick]:
        """The oldest answer, if there is one."""
        pick = CPick()
        self._call("pick_collect", wait, pick)
        x, y, z = pick.position
        return Pick((pick.x, pick.y), pick.object_id, (x, y, z) if pick.has_position else None) if pick.answered else None

    def load_storyline(self, storyline: Document) -> None:
        """A graph without layers also gets the look that the storyline names."""
        self._load("storyline", storyline)

    def storyline_duration(self) -> float:
        duration = ctypes.c_float()
        self._call("storyline_duration", duration)
        return duration.value

    def storyline_apply(self, time: float) -> None:
        """Sets every parameter and layer option that has a track."""
        self._call("storyline_apply", time)

    def storyline_camera(self, time: float, otherwise: Camera = Camera()) -> Camera:
        """What no track drives stays as in `otherwise`."""
        camera = CCamera()
        camera.position[:], camera.target[:], camera.fov = otherwise
        self._call("storyline_camera", time, camera)
        return Camera(tuple(camera.position), tuple(camera.target), camera.fov)

    def storyline_value(self, track: str, time: float, component: int = 0) -> float:
        value = ctypes.c_double()
        self._call("storyline_value", _encode(track), time, component, value)
        return value.value
