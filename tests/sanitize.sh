#!/usr/bin/env bash
# Runs the tests under sanitizers.
#   tests/sanitize.sh memory [CTEST ARGUMENTS]   those in C++, under AddressSanitizer and UndefinedBehaviorSanitizer
#   tests/sanitize.sh threads                    those with threads, under ThreadSanitizer
set -euo pipefail
source "$(dirname "$0")/../cmake/setup.sh"

install_packages library examples tests toolchains
case ${1:-} in
memory)
  build=$root/build-sanitize
  build_targets sanitize inkpass-tests
  export LSAN_OPTIONS=suppressions=$root/tests/leaks_of_others.txt:print_suppressions=0
  # Clang 14's leak check crashes at times on the driver's thread-local storage.
  export ASAN_OPTIONS=intercept_tls_get_addr=0
  # GLFW unloads the driver before that check, which would take what the driver's globals hold for leaks.
  cc -shared -o "$build/keep_libraries.so" -x c - <<<'int dlclose(void* library) { return 0; }'
  export LD_PRELOAD=$build/keep_libraries.so
  # The tests of packaging, C and Python run programs of their own, without the sanitizers' run time.
  exec ctest --test-dir "$build" --parallel "$(nproc)" --output-on-failure --no-tests=error -E '^(Packaging|C|Python):' "${@:2}"
  ;;
threads)
  build=$root/build-threads
  build_targets threads inkpass-tests
  # The driver is not instrumented, so its own locks cannot be seen.
  TSAN_OPTIONS=ignore_noninstrumented_modules=1 exec "$build/bin/inkpass-tests" "[threads]"
  ;;
*)
  echo "usage: $0 memory|threads" >&2
  exit 2
  ;;
esac
