#!/usr/bin/env bash
# run.sh FOLDER: installs what the libraries in the browser need, and runs serve.js. inkpass-benchmarks calls this.
set -euo pipefail
source "$(dirname "$0")/../../../cmake/setup.sh"
cd "$root/benchmarks/peers/browser"

install_packages browser
# A Node.js from elsewhere than Debian conflicts with Debian's npm.
command -v npm >/dev/null || install_packages node
[[ node_modules/.package-lock.json -nt package-lock.json ]] || npm ci --ignore-scripts --no-audit --no-fund >&2

# On a desktop the browser gets the GPU, and under Xvfb it gets llvmpipe.
[[ -n ${DISPLAY:-} ]] && exec node serve.js "$@"
exec xvfb-run --auto-servernum node serve.js "$@"
