#!/usr/bin/env bash
# Builds the last release from git, and prints the figures of docs/accuracy.md that compare lines with it.
set -euo pipefail
source "$(dirname "$0")/../../cmake/setup.sh"

release=77b0746
install_packages library examples tests benchmarks
build_targets develop inkpass-tests
mkdir -p "$build/last-release/source"
git -C "$root" archive $release | tar -x -C "$build/last-release/source"
cmake -S "$root/tests/last_release" -B "$build/last-release" -G Ninja --log-level=WARNING -DCMAKE_BUILD_TYPE=Release \
  -DRELEASE_SOURCE="$build/last-release/source"
cmake --build "$build/last-release"
INKPASS_LAST_RELEASE=$build/last-release/liblast_release.so "$build/bin/inkpass-tests" "[last_release]"
