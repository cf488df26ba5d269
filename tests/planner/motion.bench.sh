#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# How steady every scene looks on every model, through planner, protocol and simulator.
# SCENES=DIR plays DIR/WIDTHxHEIGHT/*.pbm instead of tests/scenes.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"
. "$top/tests/planner/lib"

build_programs play view
choose_scenes

echo "Blink and wrong dots are in percent, tear is in bytes, and whole frames are per second."
for n in "${!models[@]}"; do
	has_scenes "$n" || continue
	status=0
	echo "= ${names[n]}"
	looks_steady "$n" || status=$?
	check "${names[n]}: the scenes look steady" test "$status" = 0
done
end_checks
