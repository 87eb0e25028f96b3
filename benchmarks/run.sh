#!/usr/bin/env bash
# Builds and runs the benchmarks on this machine's GPU, and prints their tables as Markdown.
# With no option it runs all of them, and then viewer/run.sh. The pictures that were compared
# are saved in build/benchmark-pictures/.
#   --short        only the looks and the main effects, with no other library and no last release
#   --only=REGEX   only the benchmarks whose names match, such as '^(peers|look|effect)/'
#   --runs=COUNT   the number of whole runs that a figure is the median and range of; 3 by default
#   --cpu-time     count processor time, which is steadier for a software renderer on a busy machine
#   --gpu-costs    as the first option: only the counts of AMD's compiler, with the options of gpu_costs/run.sh
set -euo pipefail
[[ ${1:-} != --gpu-costs ]] || exec "$(dirname "$0")/gpu_costs/run.sh" "${@:2}"
source "$(dirname "$0")/../cmake/setup.sh"

install_packages library examples
if [[ " $* " != *" --short "* ]]; then
  install_packages benchmarks
  "$root/tests/last_release/build.sh" || echo "The last release does not build. It needs a clone with its history." >&2
  # With the shader caches off, the time to the first frame is that of a first run.
  export MESA_SHADER_CACHE_DISABLE=true __GL_SHADER_DISK_CACHE=0
fi
cmake -S "$root" --preset default -DINKPASS_BUILD_BENCHMARKS=ON --log-level=WARNING >/dev/null
build_targets default inkpass-benchmarks
"$build/bin/inkpass-benchmarks" "$@"
(($#)) || env -u MESA_SHADER_CACHE_DISABLE -u __GL_SHADER_DISK_CACHE "$root/benchmarks/viewer/run.sh"
