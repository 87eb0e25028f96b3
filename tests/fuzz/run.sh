#!/usr/bin/env bash
# Fuzzes the parsers under AddressSanitizer and UndefinedBehaviorSanitizer, side by side.
#   tests/fuzz/run.sh [SECONDS [PARSER...]]    by default all of them, for ten minutes
# Corpora, logs and findings stay in build-sanitize/fuzz/.
set -euo pipefail
source "$(dirname "$0")/../../cmake/setup.sh"
build=$root/build-sanitize
seconds=${1:-600}
(($# > 1)) && shift || set -- look storyline cube imposter geojson map_tags ifc gltf city_model three_mf isf

install_packages library examples tests toolchains
build_targets sanitize "${@/#/fuzz-}"

declare -A samples=(
  [look]="looks/*.json tests/samples/look_*.json"
  [storyline]="examples/storylines/*.json tests/samples/storyline_*.json"
  [cube]="tests/samples/*.cube"
  [imposter]="tests/samples/*.imposter"
  [geojson]="tests/samples/*.geojson"
  [map_tags]="tests/samples/*.tags"
  [ifc]="tests/samples/*.ifc"
  [gltf]="tests/samples/*.gltf"
  [city_model]="tests/samples/*.gml tests/samples/*.city.json"
  [three_mf]="tests/samples/*.model"
  [isf]="examples/shaders/*.fs tests/samples/*.fs tests/samples/*.isf"
)
cd "$root"
declare -A running
for parser in "$@"; do
  corpus=$build/fuzz/$parser
  mkdir -p "$corpus"
  # shellcheck disable=SC2086
  cp ${samples[$parser]} "$corpus"
  "$build/bin/fuzz-$parser" "$corpus" -max_total_time="$seconds" -timeout=20 -artifact_prefix="$corpus-" 2>"$corpus.log" &
  running[$parser]=$!
done

status=0
for parser in "$@"; do
  wait "${running[$parser]}" || status=1
  echo "$parser: $(tail -n 3 "$build/fuzz/$parser.log" | grep -E '^Done|written to')"
done
exit $status
