#!/usr/bin/env bash
# Runs a folder of ISF files, and compares their pictures with those of an independent host in Chromium.
#   tests/isf_collection/compare.sh FOLDER [--only REGEX] [--alone] [--es]
# It prints a line for each file, and leaves the pictures that differ in build/isf-collection/.
# It fails if a filter without random numbers differs.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
source "$here/../../cmake/setup.sh"

install_packages library browser
# A Node.js from elsewhere than Debian conflicts with Debian's npm.
command -v npm >/dev/null || install_packages node
[[ -d $here/node_modules ]] || npm install --prefix "$here" --no-package-lock --ignore-scripts --no-audit --no-fund >&2
build_targets default inkpass_c

export PYTHONPATH=$root/python INKPASS_LIBRARY=$(find "$build" -name libinkpass_c.so.1 -print -quit)
exec xvfb-run --auto-servernum python3 "$here/compare.py" --pictures "$build/isf-collection" "$@"
