"""Finds the OpenGL functions of whichever context is current."""

import ctypes
import ctypes.util
import sys
from typing import Callable, Optional

from ._library import Error

Load = Callable[[str], Optional[int]]

# A library, its function that tells the current context, and its function that finds the others.
_WINDOW_SYSTEMS = [
    ("libEGL.so.1", "eglGetCurrentContext", "eglGetProcAddress"),
    ("libGLX.so.0", "glXGetCurrentContext", "glXGetProcAddressARB"),
    ("libGL.so.1", "glXGetCurrentContext", "glXGetProcAddressARB"),
    ("opengl32.dll", "wglGetCurrentContext", "wglGetProcAddress"),
]


def current_loader() -> Load:
    if sys.platform == "darwin":
        framework = ctypes.CDLL(ctypes.util.find_library("OpenGL"))
        return lambda name: ctypes.cast(getattr(framework, name, None), ctypes.c_void_p).value
    for file, current_name, find_name in _WINDOW_SYSTEMS:
        try:
            system = ctypes.CDLL(file)
        except OSError:
            continue
        current, find = system[current_name], system[find_name]
        current.restype = find.restype = ctypes.c_void_p
        if current():
            return lambda name: find(name.encode())
    raise Error("no OpenGL context is current on this thread: make one current, or open an inkpass.Headless")
