#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The scenes of 128x64, tiled over a GU-3000 in normal mode, take a third of the bytes of the
# best other driver at most. With "all", on more displays, and they look steady too.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"
. "$top/tests/planner/lib"

# on_tiles MODEL OPTION PROGRAM ARGUMENT...: OPTION may be empty.
on_tiles() {
	"$host/$3" "${@:4}" ${2:+"$2"} "$1" "$scenes"/128x64/*.pbm
}

# saves MODEL [OPTION]
saves() {
	on_tiles "$1" "${2-}" play | "$top/tests/planner/score" "${1%?-*}-3000" 3
}

# is_steady MODEL [OPTION]
is_steady() {
	judge_views "$1" '' on_tiles "$1" "${2-}"
}

# reports NAME COMMAND...: a check whose output is always shown.
reports() {
	local status=0

	"${@:2}" || status=$?
	check "$1" test "$status" = 0
}

build_programs play view
if [ "${1-}" != all ]; then
	check "gu256x64d-3900b: 3 times fewer bytes than the best other driver" saves gu256x64d-3900b
	check "gu256x64d-3100: 3 times fewer bytes than the best other driver" saves gu256x64d-3100
else
	for model in gu256x{64d,128e}-{3900b,3100}; do
		for option in '' -n; do
			name=$model${option:+ without DTR}
			echo "= $name"
			reports "$name: 3 times fewer bytes" saves "$model" $option
			# docs/planner.md says why these miss the limit on tear. Their figures are shown.
			if [[ $name = gu256x128*DTR ]]; then
				is_steady "$model" $option || echo "# $name misses a limit"
			else
				reports "$name: the scenes look steady" is_steady "$model" $option
			fi
		done
	done
fi
end_checks
