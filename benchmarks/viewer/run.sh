#!/usr/bin/env bash
# Builds the last release's viewer and this one, and times both on the FZK house.
set -euo pipefail
source "$(dirname "$0")/../../cmake/setup.sh"

model=${INKPASS_DATA:-$root/../shared/data}/buildings/AC14-FZK-Haus.ifc
if [[ ! -f $model ]]; then
  echo "The tables lack the viewer, as there is no $model." >&2
  exit 0
fi
install_packages library examples tests
build_targets default inkpass-viewer
"$root/tests/last_release/build.sh"
cmake -S "$build/last-release/source" -B "$build/last-release/apps" -G Ninja --log-level=WARNING -DCMAKE_BUILD_TYPE=Release >&2
cmake --build "$build/last-release/apps" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" --target inkpass-viewer >&2
model=$(realpath "$model")
cd "$build"
"$root/benchmarks/viewer/orbit.sh" "$model" last-release/apps/bin/inkpass-viewer bin/inkpass-viewer
