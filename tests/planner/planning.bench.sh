#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The instructions that it takes to plan and encode a frame, counted on the host by callgrind.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"
. "$top/tests/planner/lib"

tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT

# count MODEL SIZE: sets $mean and $worst, over the scenes, text and random frames.
count() {
	local kind

	for kind in ragged framed log; do
		"$host/lettering" "$1" "$kind" >"$tmp/$kind.pbm"
	done
	quietly valgrind --tool=callgrind --toggle-collect=vfd_painter_paint \
		--dump-after=frame_done --combine-dumps=yes --dump-line=no \
		--callgrind-out-file="$tmp/counts" \
		"$host/play" -c -t -x "$2" "$1" "$scenes"/128x64/*.pbm "$tmp"/*.pbm random
	awk '
		$1 == "totals:" && $2 {
			sum += $2
			frames++
			worst = $2 > worst ? $2 : worst
		}
		END { printf "%d %d\n", sum / frames, worst }' "$tmp/counts" >"$tmp/figures"
	read -r mean worst <"$tmp/figures"
	printf '%-17s %-8s mean %8d  worst %9d instructions a frame\n' "$1" "$2" "$mean" "$worst"
}

# measure MODEL LARGEST_SIZE
measure() {
	local small

	count "$1" 128x64
	small=$mean
	check "$1: 2 million instructions on average" test "$mean" -le 2000000
	check "$1: 10 million at worst" test "$worst" -le 10000000

	count "$1" "$2"
	check "$1: at $2 a dot takes at most twice as long" \
		test $((mean * 128 * 64)) -le $((2 * small * ${2/x/*}))
}

need valgrind
build_programs play lettering

measure gu128x64d-k610a8 256x128
measure gu128x64d-7003c 512x128
end_checks
