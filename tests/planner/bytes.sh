#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The scenes come out exact, without flicker, and in as few bytes as is promised.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"

# plays MODEL SIZE LEAST_MEAN OPTION...
plays() {
	build/host/plain/play "${@:4}" "$1" tests/scenes/"$2"/*.pbm | tests/planner/score "$1" "$3"
}

promise() {
	check "$1${4:+ without SBUSY}: $3 times fewer bytes than the best other driver" plays "$@"
}

cd "$top"
need gcc libc6-dev make
work_in "$build/host" quietly make -f tests/planner/Makefile build/host/plain/play

promise gu128x64d-k610a8 128x64 1.85
promise gu140x32f-k610a7 140x32 1.85
promise gu126x32f-k612a4 126x32 1.85
promise gu128x64d-7003c 128x64 3.0
promise gu128x64d-7003c 128x64 1.5 -n
promise gu128x8t-k612c5 128x8 2.05
end_checks
