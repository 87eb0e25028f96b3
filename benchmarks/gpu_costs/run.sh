#!/usr/bin/env bash
# Prints, as Markdown, what AMD's shader compiler makes of Inkpass's shaders. It needs no GPU.
#   --only=REGEX   only the rows whose names match, such as look/ink or effect/median
#   --shaders      a row for each shader as well
#   LOOK.json...   these looks, in place of all that is built in
set -euo pipefail
source "$(dirname "$0")/../../cmake/setup.sh"

install_packages library examples gpu_costs
cmake -S "$root" --preset default -DINKPASS_BUILD_BENCHMARKS=ON --log-level=WARNING >/dev/null
build_targets default inkpass-gpu-costs
exec "$build/bin/inkpass-gpu-costs" "$@"
