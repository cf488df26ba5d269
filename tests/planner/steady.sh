#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What moves does not blink or tear: in the scenes, and in seeded ones of the same kinds.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"
. "$top/tests/planner/lib"

unset SCENES
build_programs steady view
for n in "${!models[@]}"; do
	check "${names[n]}: the scenes look steady" looks_steady "$n"
done
checks_of "$build/host/plain/steady"
end_checks
