#!/usr/bin/env bash
# Builds the last release from git, and prints the figures of docs/accuracy.md that compare lines with it.
set -euo pipefail
source "$(dirname "$0")/../../cmake/setup.sh"

install_packages library examples tests benchmarks
build_targets develop inkpass-tests
"$root/tests/last_release/build.sh"
INKPASS_LAST_RELEASE=$build/last-release/liblast_release.so "$build/bin/inkpass-tests" "[last_release]"
