#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Every scene on every model through the real driver, against the best other driver.
# The figures are left in build/bench/scenes.txt, from which tests/planner/chart draws.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

models=("$a8" "$a7" "$a4" "$gu7000" "$gu7000" "$sign")
names=(K610A8 K610A7 K612A4 7003C '7003C without SBUSY' sign)
least=(1.85 1.85 1.85 3.0 1.5 2.05)
results=$build/bench/scenes.txt

# replays N
replays() {
	local size=${models[$1]#gu} scene

	for scene in "$top/tests/scenes/${size%%[dft]-*}"/*.pbm; do
		"$build/host/plain/replay" "${models[$1]}" \
			"$tmp/out/$1.$(basename "$scene" .pbm).bin" "$scene"
	done
	[ -n "$scene" ]
}

need gcc libc6-dev make
work_in "$build/host" quietly make -C "$top" -f tests/planner/Makefile build/host/plain/replay

in_guest scenes-guest --kernel stock --timeout 1800 --out "$tmp/out" \
	--model "$a8" --model "$a7" --model "$a4" \
	--model "$gu7000" --model "$gu7000" --unwired busy --model "$sign"

mkdir -p "${results%/*}"
: >"$results"
for n in "${!models[@]}"; do
	status=0
	{
		echo "= ${names[n]}"
		"$top/tests/planner/score" "${models[n]}" "${least[n]}" <"$tmp/out/$n.txt"
	} | tee -a "$results" || status=$?
	check "${names[n]}: a mean of ${least[n]} and no scene below 0.98" test "$status" = 0
	check "${names[n]}: no flicker" replays "$n"
done
end_checks
