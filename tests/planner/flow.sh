#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The real driver, at its default settings, shows whole frames of a program that never waits.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"
. "$top/tests/planner/lib"

build_programs replay
sweep_in_guest flow-guest --out "$tmp/out" --model "$a8" --model "$a8" --model "$a8"

for scene in ticker chart player; do
	whole=$("$build/host/plain/replay" -w "$a8" "$tmp/out/$scene.bin" "$scenes/128x64/$scene.pbm")
	us=$(cat "$tmp/out/$scene.us")
	echo "# $scene: $whole whole frames in $((us / 1000)) ms"
	check "K610A8: at least 4 whole frames a second of the $scene" \
		test $((whole * 1000000)) -ge $((4 * us))
done
end_checks
