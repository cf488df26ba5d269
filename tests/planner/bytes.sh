#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The scenes come out exact, without flicker, and in as few bytes as is promised.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"
. "$top/tests/planner/lib"

# plays N
plays() {
	on_scenes "$1" play | "$top/tests/planner/score" "${models[$1]}" "${least_mean[$1]}"
}

# counts_runs N: tests/scenes/baseline.tsv has this baseline from another program.
counts_runs() {
	is "$(on_scenes "$1" play -c -p -r | cut -d ' ' -f 1,4)" \
		"$(sed -n "s/^${models[$1]}\t\([a-z]*\)\t.*runs=\([0-9]*\).*/\1 \2/p" \
			"$scenes/baseline.tsv")"
}

build_programs play
for n in "${!models[@]}"; do
	check "${names[n]}: ${least_mean[n]} times fewer bytes than the best other driver" plays "$n"
done
for n in 3 5; do
	check "${names[n]}: the baseline for other scenes is counted right" counts_runs "$n"
done
end_checks
