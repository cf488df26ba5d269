#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The bytes of every scene on every model through the real driver, against the best other
# driver. They are left in build/bench/scenes.txt, from which tests/planner/chart draws.
#
# SCENES=DIR plays DIR/WIDTHxHEIGHT/*.pbm instead, against the changed runs of each band,
# and leaves the figures in build/bench/other-scenes.txt.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"
. "$top/tests/planner/lib"

results=$build/bench/${SCENES:+other-}scenes.txt

# score N DISPLAY
score() {
	if [ -z "${SCENES-}" ]; then
		"$top/tests/planner/score" "${models[$1]}" "${least_mean[$1]}" <"$tmp/out/$2.txt"
		return
	fi
	on_scenes "$1" play -c -p -r | cut -d ' ' -f 1,4 | sort >"$tmp/baselines"
	sort "$tmp/out/$2.txt" | join - "$tmp/baselines" | "$top/tests/planner/score"
}

# replays N DISPLAY
replays() {
	local scene

	for scene in "$scenes/$(size_of "$1")"/*.pbm; do
		echo "$scene"
		"$build/host/plain/replay" "${models[$1]}" \
			"$tmp/out/$2.$(basename "$scene" .pbm).bin" "$scene"
	done
}

export LC_ALL=C
build_programs play replay
choose_scenes

shown=() displays=()
rm -r "$share/scenes"
for n in "${!models[@]}"; do
	has_scenes "$n" || continue
	shown+=("$n")
	displays+=(--model "${models[n]}" ${options[n]:+--unwired busy})
	install -D -m 644 -t "$share/scenes/$(size_of "$n")" "$scenes/$(size_of "$n")"/*.pbm
done
in_guest scenes-guest --kernel stock --timeout 3600 --out "$tmp/out" "${displays[@]}"

mkdir -p "${results%/*}"
: >"$results"
for display in "${!shown[@]}"; do
	n=${shown[display]}
	status=0
	{
		echo "= ${names[n]}"
		score "$n" "$display"
	} | tee -a "$results" || status=$?

	promise="a mean of ${least_mean[n]} and no scene below 0.9"
	[ -z "${SCENES-}" ] || promise="the scenes were measured"
	check "${names[n]}: $promise" test "$status" = 0
	check "${names[n]}: no flicker" replays "$n" "$display"
done
end_checks
