"""Builds the C library with CMake, and puts it into the Python package. CMAKE_ARGS adds arguments for CMake."""

import os
import re
import shlex
import shutil
import subprocess
import tempfile
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent


class BuildWithLibrary(build_py):
    def run(self):
        super().run()
        package = ROOT / "python/inkpass" if self.editable_mode else Path(self.build_lib, "inkpass")
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count() or 1))
        with tempfile.TemporaryDirectory() as folder:
            options = ["-DINKPASS_BUILD_EXAMPLES=OFF", *shlex.split(os.environ.get("CMAKE_ARGS", ""))]
            subprocess.run(["cmake", "-S", ROOT, "-B", folder, *options], check=True)
            build = ["cmake", "--build", folder, "--config", "Release", "--target", "inkpass_c", "--parallel", jobs]
            subprocess.run(build, check=True)
            for name in ("libinkpass_c.so.1", "libinkpass_c.1.dylib", "*inkpass_c.dll"):
                for library in Path(folder).rglob(name):
                    shutil.copy(library, package)


class ForOnePlatform(Distribution):
    def has_ext_modules(self):
        return True


setup(
    version=re.search(r"project\(inkpass VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[1],
    cmdclass={"build_py": BuildWithLibrary},
    distclass=ForOnePlatform,
    options={"build": {"build_base": "build-python"}},
)
