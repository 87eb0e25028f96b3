"""Post-processing and non-photorealistic rendering. docs/python.md is the manual.

`apply` restyles a NumPy array. A `Graph` works inside your own OpenGL context.
"""

from ._arrays import apply
from ._frames import Frame, Target, Texture
from ._graph import Camera, Graph, Headless, Pick, effects, looks
from ._library import Error, library

__all__ = ["Camera", "Error", "Frame", "Graph", "Headless", "Pick", "Target", "Texture", "apply", "effects", "looks"]
__version__: str = library.inkpass_version().decode()
