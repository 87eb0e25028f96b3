#!/usr/bin/env bash
# Builds the last release from git, as the module build/last-release/liblast_release.so.
set -euo pipefail
source "$(dirname "$0")/../../cmake/setup.sh"

release=77b0746
mkdir -p "$build/last-release/source"
git -C "$root" archive $release | tar -x -C "$build/last-release/source"
cmake -S "$root/tests/last_release" -B "$build/last-release" -G Ninja --log-level=WARNING -DCMAKE_BUILD_TYPE=Release \
  -DRELEASE_SOURCE="$build/last-release/source" >&2
cmake --build "$build/last-release" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" >&2
