#!/usr/bin/env bash
# Writes the effect reference and every picture of the manual, from the built-in scenes.
#   docs/render.sh [REGEX]    only the pictures whose paths match, such as effects/bloom
set -euo pipefail
source "$(dirname "$0")/../cmake/setup.sh"
install_packages library examples manual
build_targets default inkpass_cli
only=${1:-.}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$root/docs"
mkdir -p images/effects
inkpass() { "$build/bin/inkpass" "$@"; }
jpeg=(-strip -sampling-factor 4:2:0 -interlace JPEG)

inkpass effects --format markdown >effects.md

square=(city --eye 118,90,165 --at 12,25,-8)
hall=(hall --eye -6.5,1.3,1.2 --at 0,2.3,0 --fov 44)

# sheet FILE COLUMNS SIZE "CAPTION: ARGUMENTS"...: a grid of pictures.
sheet() {
  [[ $1 =~ $only ]] || return 0
  local entry cells=()
  for entry in "${@:4}"; do
    # shellcheck disable=SC2086
    inkpass render ${entry#*: } --size "$3" --pixel-scale 0.6 --supersample 3 -o "$scratch/${#cells[@]}.png"
    cells+=(-label "${entry%%: *}" "$scratch/${#cells[@]}.png")
  done
  montage -font DejaVu-Sans -pointsize 15 -fill '#444' "${cells[@]}" -tile "$2x" -geometry +4+4 "$scratch/sheet.png"
  convert "$scratch/sheet.png" "${jpeg[@]}" -quality 80 "$1"
}

sheet images/gallery.jpg 3 560x350 \
  "ink: ${square[*]} --look ink" "watercolor: ${square[*]} --look watercolor" "blueprint: ${square[*]} --look blueprint" \
  "crosshatch: house --look crosshatch" "miniature: city --look miniature" "cinematic: ${hall[*]} --look cinematic"

looks=()
for look in ink blueprint technical sketch charcoal crosshatch comic clay halftone watercolor oil cinematic miniature night; do
  looks+=("$look: ${square[*]} --look $look")
done
sheet images/looks.jpg 3 480x300 "${looks[@]}" "plan: house --storey ground --look plan"

# drawings FILE COLUMNS SIZE "ARGUMENTS"...: a grid of drawings, each SIZE pixels wide.
drawings() {
  [[ $1 =~ $only ]] || return 0
  local entry cells=()
  for entry in "${@:4}"; do
    # shellcheck disable=SC2086
    inkpass draw $entry -o - | rsvg-convert -b white -w "$3" -o "$scratch/${#cells[@]}.png"
    cells+=("$scratch/${#cells[@]}.png")
  done
  montage "${cells[@]}" -tile "$2x" -geometry +3+3 -background '#ddd' "$scratch/sheet.png"
  convert "$scratch/sheet.png" -strip +dither -colors 48 "PNG8:$1"
}

drawings images/drawings.png 3 760 \
  "house --storey ground --scale 1:100 --size 200x170mm --style presentation" \
  "house --section z=0.1 --eye 0.5,4.4,14 --at 0.5,3.6,0 --fov 58 --size 200x170mm --style presentation --sun -35,40" \
  "${square[*]} --size 280x238mm --style presentation"
styles=()
for style in technical presentation sketchy plotter; do
  styles+=("house --section 5.2 --view 35,32 --ortho --size 230x160mm --style $style")
done
drawings images/styles.png 2 900 "${styles[@]}"

materials=()
for material in lambert toon gooch pbr halftone wireframe; do
  materials+=("$material: shapes --material $material")
done
sheet images/materials.jpg 3 480x300 "${materials[@]}" \
  "probes: ${hall[*]}" "ripples, particles and terrain: waves --time 2" "a section: house --section 1.4 --look ink"
sheet images/imposters.jpg 2 640x400 "crowd: crowd" "under ink: crowd --look ink"

# Each effect on the square with its defaults, but for those that pictures.txt has a line for.
for effect in $(sed -n 's/^### `\(.*\)`$/\1/p' effects.md); do
  [[ effects/$effect =~ $only ]] || continue
  IFS='|' read -r _ scene members < <(grep "^$effect " pictures.txt || echo "| square |")
  case ${scene// /} in
  square | paper | dusk) view=("${square[@]}" --pixel-scale 0.7) ;;
  hall) view=("${hall[@]}") ;;
  orbit) view=("${square[@]}" --turntable 5 --time 0.25) ;;
  far) view=(city) ;;
  house) view=(house --pixel-scale 0.7) ;;
  close) view=("${square[@]}" --size 100x64 --supersample 1) ;;
  esac
  [[ $scene == *close* ]] || view+=(--size 400x256)
  [[ $scene == *paper* ]] && below='{"effect": "fill"},' members+="${members:+,} \"input\": \"scene\"" || below=
  [[ $scene != *dusk* ]] || below='{"effect": "lighting", "sky": "#4a608c", "ground": "#242c48"},'
  echo "{\"effects\": [$below {\"effect\": \"$effect\"${members:+,} $members}]}" >"$scratch/look.json"
  cp "$root/tests/samples/grade.cube" "$root/examples/shaders/riso.fs" images/styles.png "$scratch"
  inkpass render "${view[@]}" --look "$scratch/look.json" -o "$scratch/effect.png"
  convert "$scratch/effect.png" -scale 400x256 "${jpeg[@]}" -quality 68 "images/effects/$effect.jpg"
done
