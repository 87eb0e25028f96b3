#!/usr/bin/env bash
# Orbits a model in `ink` at 1280x720 by a held arrow key, in each viewer in turn, on an X server of its own.
# Prints a table of the cost of a frame, and of how many frames each viewer draws in two seconds at rest.
#   benchmarks/viewer/orbit.sh MODEL VIEWER...      ROUNDS=3 by default
set -euo pipefail
model=$1
shift
work=$(mktemp -d)
trap 'kill $(jobs -p) 2>/dev/null; rm -r "$work"' EXIT
c++ -O1 -shared -fPIC "$(dirname "$0")/count_frames.cpp" -o "$work/count_frames.so" -ldl
Xvfb -displayfd 1 -nolisten tcp -noreset -screen 0 1280x720x24 >"$work/display" &
until [ -s "$work/display" ]; do sleep 0.1; done
DISPLAY=:$(cat "$work/display")
export DISPLAY XDG_STATE_HOME=$work

frames() { wc -l <"$work/frames"; }
ticks() { awk '{ print $14 + $15 }' "/proc/$viewer_id/stat"; }
wait_for_frames() {
  local goal=$(($(frames) + $1))
  while [ "$(frames)" -lt $goal ]; do kill -0 "$viewer_id"; sleep 0.2; done
}

for _ in $(seq "${ROUNDS:-3}"); do
  for viewer; do
    : >"$work/frames"
    LD_PRELOAD=$work/count_frames.so "$viewer" "$model" --look ink --size 1280x720 --scale 1 >>"$work/frames" &
    viewer_id=$!
    until xdotool search --name "$(basename "$model") - ink" >/dev/null; do kill -0 $viewer_id; sleep 0.5; done
    while resting=$(frames) && spent=$(ticks) && sleep 2 && [ $(($(ticks) - spent)) -gt 30 ]; do :; done
    resting=$(($(frames) - resting))
    xdotool mousemove 800 360 keydown Right
    wait_for_frames 12 # until shaders are compiled and the drafts have settled
    first=$(frames)
    sleep 6
    last=$(frames)
    xdotool keyup Right
    kill $viewer_id
    wait $viewer_id || true
    awk -v first="$first" -v last="$last" -v resting=$resting -v name="$viewer" '
      NR == first { clock = $1; processor = $2 }
      NR == last { printf "%s\t%.0f\t%.1f\t%d\n", name, 1000 * ($2 - processor) / (last - first),
                   (last - first) / ($1 - clock), resting }' "$work/frames" >>"$work/rounds"
  done
done

# figure VIEWER COLUMN: the median and the range of its rounds.
figure() {
  awk -F '\t' -v name="$1" -v column="$2" '$1 == name { print $column }' "$work/rounds" | sort -n |
    awk '{ values[NR] = $1 } END { printf "%s (%s to %s)", values[int((NR + 1) / 2)], values[1], values[NR] }'
}

printf '### The viewer\n\n| viewer | processor time a frame, ms | frames a second | frames at rest |\n| --- | --- | --- | --- |\n'
for viewer; do
  echo "| $viewer | $(figure "$viewer" 2) | $(figure "$viewer" 3) | $(figure "$viewer" 4) |"
done
