#!/usr/bin/env bash
# Uses Inkpass from outside the checkout, in each way that it is offered, and checks that it draws ink.
#   tests/packaging/try.sh [--build FOLDER] [WAY...]
# Without a way, it tries all of them. These install from an existing build, by default build/:
#   installed pkg-config bindings deb hosts irrlicht manual release-1.0
# These compile the library anew:
#   pip fetch-content shared subdirectory mingw
set -euo pipefail
source "$(dirname "$0")/../../cmake/setup.sh"
if [[ ${1:-} == --build ]]; then
  build=$2
  shift 2
else
  install_packages library examples tests hosts toolchains bindings
  build_targets default
fi
(($#)) || set -- installed pkg-config bindings deb pip irrlicht hosts manual release-1.0 fetch-content shared subdirectory mingw

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
source "$root/tests/packaging/pictures.sh"

quietly() { "$@" >"$scratch/log" 2>&1 || { cat "$scratch/log"; false; }; }

# Unoptimised, as only the packaging is on trial.
make_project() {
  quietly cmake -S "$1" -B "$2" -G Ninja -DCMAKE_BUILD_TYPE=None "${@:3}"
  quietly cmake --build "$2" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}"
}

# Installed in one place and used from another, with a space in its name.
install_from() {
  quietly cmake --install "$1" --prefix "$PWD/first"
  mv first "the prefix"
  if grep -rIl "$root" "the prefix"; then fail "these installed files name the checkout"; fi
}

draws_ink() {
  "$1"
  check_ink minimal.ppm
}

minimal_against() {
  make_project minimal minimal/build -DCMAKE_PREFIX_PATH="$1"
  draws_ink minimal/build/inkpass-minimal
}

command_draws_ink() {
  quietly "$1" render city --look ink --size 640x400 --supersample 1 --no-shadows -o city.png
  check_ink city.png
}

c_draws_ink() {
  MESA_GLES_VERSION_OVERRIDE=3.0 "$1"
  check_ink blocks.ppm
  rm blocks.ppm
}

# Without GLM, and with no C++ compiler.
c_against() {
  cp -r "$root/examples/c" c
  make_project c c/build -DCMAKE_PREFIX_PATH="$1" -DCMAKE_DISABLE_FIND_PACKAGE_glm=ON -DCMAKE_C_FLAGS="-Wall -Wextra -Wpedantic -Werror"
  c_draws_ink c/build/inkpass-c-example
}

# Runs the system's Python, with the module that is installed in this folder.
python_from() { env -u INKPASS_LIBRARY PYTHONPATH="$1" /usr/bin/python3 -B "${@:2}"; }

python_draws_ink() {
  for example in with_numpy with_moderngl; do
    python_from "$1" "$root/examples/python/$example.py"
    check_ink $example.ppm
  done
}

# A repository of the files as they are now, committed or not.
make_origin() {
  mkdir origin
  cp -r "$root"/{CMakeLists.txt,cmake,include,looks,shaders,src,styles,python,pyproject.toml,setup.py} origin
  git -C origin init --quiet --initial-branch=main
  git -C origin add .
  git -C origin -c user.name=test -c user.email=test@example.invalid commit --quiet --message=test
}

# A project of the minimal host, which gets Inkpass by these lines of CMake.
minimal_with() {
  printf '%s\n' 'cmake_minimum_required(VERSION 3.21)' 'project(host LANGUAGES CXX)' "$1" 'add_subdirectory(minimal)' >CMakeLists.txt
  make_project . build "${@:2}"
  [[ -z $(find build -name 'libinkpass_apps*') ]] || fail "the examples were built for a host"
  draws_ink build/minimal/inkpass-minimal
}

try_installed() {
  install_from "$build"
  minimal_against "$PWD/the prefix"
  command_draws_ink "the prefix/bin/inkpass"
  for file in man/man1/inkpass{,-viewer}.1 bash-completion/completions/inkpass{,-viewer} zsh/vendor-completions/_inkpass \
    fish/vendor_completions.d/inkpass.fish icons/hicolor/scalable/apps/inkpass-viewer.svg; do
    [[ -s "the prefix/share/$file" ]] || fail "$file is not installed"
  done
  desktop-file-validate "the prefix/share/applications/inkpass-viewer.desktop"

  cp -r "$root/examples/own_effect" own_effect
  make_project own_effect own_effect/build -DCMAKE_PREFIX_PATH="$PWD/the prefix"
  convert -size 99x64 xc:black black.png
  quietly own_effect/build/inkpass-own-effect black.png
  [[ $(convert own_effect.ppm -format '%[hex:p{49,32}]' info:) == 301060 ]] || fail "the example's effect does not print"

  if nm -g --defined-only "the prefix"/lib*/libinkpass.a | grep -E ' (glad|GLAD|stbi|_?gl[A-Z])'; then
    fail "these symbols could meet a host's own"
  fi
}

try_pkg-config() {
  quietly cmake --install "$build" --prefix "$PWD/prefix"
  # shellcheck disable=SC2046
  c++ -std=c++20 minimal/minimal.cpp -o host $(PKG_CONFIG_PATH=$(echo prefix/lib*/pkgconfig) pkg-config --cflags --libs inkpass-headless opengl)
  draws_ink ./host
}

try_bindings() {
  install_from "$build"
  c_against "$PWD/the prefix"
  python_draws_ink "$PWD/the prefix/lib/python3/dist-packages"

  extract_code "$root"/README.md "$root"/docs/{c,python}.md
  for piece in ./*.python; do python_from "$PWD/the prefix/lib/python3/dist-packages" "$piece"; done
  mv "the prefix" prefix
  local flags
  flags=$(PKG_CONFIG_PATH=$(echo prefix/lib*/pkgconfig) pkg-config --cflags --libs inkpass-c)
  # shellcheck disable=SC2086
  for piece in ./*.c; do cc -std=c99 -Wall -Wextra -Wpedantic -Werror -shared -fPIC -Wl,--no-undefined "$piece" $flags; done
}

try_pip() {
  make_origin
  CMAKE_ARGS="-DCMAKE_BUILD_TYPE=None" quietly /usr/bin/python3 -m pip install --no-index --no-deps --no-build-isolation \
    --no-cache-dir --target site "git+file://$PWD/origin"
  python_draws_ink "$PWD/site"
  local library=$PWD/site/inkpass/libinkpass_c.so.1
  "$root/tests/c/abi.sh" "$library"
  cc -std=c99 -Iorigin/include "$root/examples/c/blocks.c" "$library" -lGLESv2 -Wl,-rpath,"$PWD/site/inkpass" -o blocks
  c_draws_ink ./blocks
}

try_irrlicht() {
  install_from "$build"
  cp -r "$root/examples/hosts" hosts
  quietly cmake -S hosts -B hosts/build -G Ninja -DCMAKE_PREFIX_PATH="$PWD/the prefix"
  quietly cmake --build hosts/build --target irrlicht-host
  xvfb-run --auto-servernum --server-args="-screen 0 1600x1000x24" "$root/tests/packaging/drive_host.sh" hosts/build/irrlicht-host
}

try_deb() {
  quietly cpack --config "$build/CPackConfig.cmake" -B "$PWD"
  dpkg-deb --field inkpass_*.deb Depends | grep -q libassimp || fail "the package does not name its dependencies"
  dpkg-deb --extract inkpass_*.deb unpacked
  minimal_against "$PWD/unpacked/usr"
  command_draws_ink unpacked/usr/bin/inkpass
  c_against "$PWD/unpacked/usr"
  python_draws_ink "$PWD/unpacked/usr/lib/python3/dist-packages"
}

try_hosts() {
  install_from "$build"
  cp -r "$root/examples/hosts" hosts
  make_project hosts hosts/build -DCMAKE_PREFIX_PATH="$PWD/the prefix"
  local drive=(xvfb-run --auto-servernum --server-args="-screen 0 1600x1000x24" "$root/tests/packaging/drive_host.sh")
  "${drive[@]}" hosts/build/osg-host
  "${drive[@]}" hosts/build/sdl-host
  "${drive[@]}" hosts/build/vtk-host
  "${drive[@]}" hosts/build/qt-host
  QT_SCALE_FACTOR=2 "${drive[@]}" hosts/build/qt-host
}

# Writes each piece of code in these Markdown files to PAGE_NUMBER.cpp, .cmake, .c or .python.
extract_code() {
  for page in "$@"; do
    awk -v page="$(basename "$page" .md)" '/^```/ { file = /^```(cpp|cmake|c|python)$/ ? page "_" ++count "." substr($0, 4) : ""; next }
                                           file { print >file }' "$page"
  done
}

# Builds the extracted code with these warnings, in our headers too, and follows its two whole programs to their results.
# The manual on engines has the first program and its CMake, and that on effects the second.
follow_manual() {
  install_from "$build"
  mv engines_1.cpp host.cpp
  mv writing-an-effect_1.cpp effect.cpp
  { cat engines_2.cmake
    echo 'add_executable(effect effect.cpp)'
    echo 'target_link_libraries(effect inkpass::headless)'
    echo "add_library(pieces OBJECT $(echo ./*_*.cpp))"
    echo 'target_link_libraries(pieces inkpass::inkpass)'
  } >CMakeLists.txt
  make_project . build -DCMAKE_PREFIX_PATH="$PWD/the prefix" -DCMAKE_CXX_FLAGS="$1" -DCMAKE_NO_SYSTEM_FROM_IMPORTED=ON
  [[ $(build/effect | tail -n 1) == "1 draw"* ]] || fail "the manual's effect does not fuse"
  xvfb-run --auto-servernum --server-args="-screen 0 800x500x24" "$root/tests/packaging/drive_host.sh" --only-look build/host
}

try_manual() {
  extract_code "$root"/README.md "$root"/docs/*.md
  mkdir drawing
  mv drawings_1.cpp drawing/main.cpp
  follow_manual "-Wall -Wextra -Werror"
  { echo 'cmake_minimum_required(VERSION 3.21)'
    echo 'project(pyramid CXX)'
    echo 'find_package(inkpass 1 REQUIRED)'
    echo 'add_executable(pyramid main.cpp)'
    echo 'target_link_libraries(pyramid inkpass::drawing)'
  } >drawing/CMakeLists.txt
  make_project drawing drawing/build -DCMAKE_PREFIX_PATH="$PWD/the prefix" -DCMAKE_CXX_FLAGS="-Wall -Wextra -Werror"
  [[ $(drawing/build/pyramid) == *">1:100<"* ]] || fail "the manual's drawing is not at 1:100"
}

try_release-1.0() {
  extract_code "$root"/tests/samples/manual_v1/*.md
  follow_manual "-Wall -Werror"
}

try_fetch-content() {
  make_origin
  cp -r "$root/examples/c" c
  minimal_with "include(FetchContent)
FetchContent_Declare(inkpass GIT_REPOSITORY \"file://$PWD/origin\" GIT_TAG main)
FetchContent_MakeAvailable(inkpass)
add_subdirectory(c)"
  c_draws_ink build/c/inkpass-c-example
}

try_subdirectory() {
  minimal_with "add_subdirectory(\"$root\" inkpass)" -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_C_COMPILER=clang -DCMAKE_COMPILE_WARNING_AS_ERROR=ON
}

try_shared() {
  # With the apps, which use enough of the API to find what is not exported.
  make_project "$root" library -DBUILD_SHARED_LIBS=ON
  install_from library
  rm -rf library
  minimal_against "$PWD/the prefix"
  command_draws_ink "the prefix/bin/inkpass"
  local library=("the prefix"/lib*/libinkpass.so)
  readelf -d "${library[0]}" | grep -q 'soname: \[libinkpass.so.2\]' || fail "the soname has no version"
  if nm -DC --defined-only "${library[0]}" | cut -c20- | grep -E -v '^((typeinfo|typeinfo name|vtable) for )?inkpass::([A-Z]|name_of|blend_names|jitter|filters::|materials::)'; then
    fail "these exported symbols are not the public API"
  fi
  cp -r "$root/examples/hosts" hosts
  make_project hosts hosts/build -DCMAKE_PREFIX_PATH="$PWD/the prefix"
  xvfb-run --auto-servernum --server-args="-screen 0 1600x1000x24" "$root/tests/packaging/drive_host.sh" hosts/build/sdl-host
}

# Cross-compiles a Windows program against the library as a DLL, and runs it under Wine.
try_mingw() {
  # The dependencies are headers alone, so the system's serve, apart from its other headers.
  mkdir -p headers/include headers/share/cmake
  cp -r /usr/include/{fmt,glm,nlohmann,stb} headers/include
  cp -r /usr/share/cmake/nlohmann_json headers/share/cmake
  printf '%s\n' 'cmake_minimum_required(VERSION 3.21)' 'project(host LANGUAGES CXX)' \
    'foreach(target glm::glm fmt::fmt-header-only)' 'add_library(${target} INTERFACE IMPORTED)' 'endforeach()' \
    'target_compile_definitions(fmt::fmt-header-only INTERFACE FMT_HEADER_ONLY)' "include_directories(SYSTEM \"$PWD/headers/include\")" \
    "add_subdirectory(\"$root\" inkpass)" 'add_executable(host host.cpp)' 'target_link_libraries(host inkpass::inkpass opengl32)' >CMakeLists.txt
  cp "$root/tests/packaging/wgl_host.cpp" host.cpp
  cp "$root"/examples/hosts/*.hpp .
  make_project . build -DCMAKE_SYSTEM_NAME=Windows -DCMAKE_{C_COMPILER=x86_64-w64-mingw32-gcc-posix,CXX_COMPILER=x86_64-w64-mingw32-g++-posix} \
    -DCMAKE_FIND_ROOT_PATH="$PWD/headers" -DCMAKE_PREFIX_PATH="$PWD/headers" -DBUILD_SHARED_LIBS=ON -DCMAKE_CXX_FLAGS=-O1 -DCMAKE_COMPILE_WARNING_AS_ERROR=ON
  local runtime
  for runtime in libstdc++-6.dll libgcc_s_seh-1.dll libwinpthread-1.dll; do
    cp "$(x86_64-w64-mingw32-g++-posix -print-file-name=$runtime)" build
  done
  find build/inkpass -name '*.dll' -exec cp {} build \;
  WINEPREFIX=$PWD/wine WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml=" \
    quietly xvfb-run --auto-servernum --server-args="-screen 0 800x500x24" sh -c 'wine build/host.exe && wineserver --wait'
  check_ink ink.ppm
}

for way in "$@"; do
  mkdir "$scratch/$way"
  cd "$scratch/$way"
  cp -r "$root/examples/minimal" minimal
  "try_$way"
  echo "$way: works"
done
