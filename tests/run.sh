#!/usr/bin/env bash
# Builds Inkpass and runs the tests. Further arguments go to ctest: -R outline runs those with that in their name.
#   tests/run.sh             the quick tests, which cover the whole product
#   tests/run.sh --all       also the slow ones: every pair of effects, the soak, other OpenGLs, the hosts and pip
#   tests/run.sh --zink      the golden images on a second driver
#   tests/run.sh --record    records the golden images anew
set -euo pipefail
source "$(dirname "$0")/../cmake/setup.sh"

run_ctest() { ctest --test-dir "$build" --parallel "$(nproc)" --output-on-failure --no-tests=error "$@"; }

# Zink runs OpenGL on Vulkan, with another compiler in front and with the uniforms that a GPU gets.
run_on_zink() {
  install_packages zink
  local drivers=(/usr/share/vulkan/icd.d/lvp_icd*.json)
  LIBGL_ALWAYS_SOFTWARE=1 GALLIUM_DRIVER=zink VK_ICD_FILENAMES=${drivers[0]} MESA_SHADER_CACHE_DIR=$build/shader-cache \
    XDG_RUNTIME_DIR=${XDG_RUNTIME_DIR:-$build} "$build/bin/inkpass-tests" "[golden]"
}

install_packages library examples tests benchmarks
[[ ${1:-} != --all ]] || install_packages hosts browser bindings
build_targets develop

case ${1:-} in
--record)
  INKPASS_RECORD_GOLDEN=1 GALLIVM_PERF=no_aos_sampling "$build/bin/inkpass-tests" "[looks][golden]"
  INKPASS_RECORD_GOLDEN=1 "$build/bin/inkpass-tests" "[golden]"
  ;;
--zink) run_on_zink ;;
--all)
  build_targets develop inkpass-benchmarks
  run_ctest "${@:2}"
  run_on_zink
  "$root/.ci/check" examples/hosts/ # clang-tidy can read them only where their engines are installed
  ;;
*) run_ctest --label-exclude slow "$@" ;;
esac
