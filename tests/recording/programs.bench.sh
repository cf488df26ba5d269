#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Records Debian's programs into build/bench/recorded, and measures the planner on those
# scenes. The bytes are left in build/bench/programs.txt.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"

if [ -n "${SCENES-}" ]; then
	skip "recording real programs" "SCENES names the scenes to play"
	end_checks
	exit
fi

export SCENES=$build/bench/recorded
rm -rf "$SCENES"
checks_of "$top/tests/recording/record" "$SCENES"
checks_of "$top/tests/planner/scenes.bench.sh"
mv "$build/bench/other-scenes.txt" "$build/bench/programs.txt"
checks_of "$top/tests/planner/motion.bench.sh"
end_checks
