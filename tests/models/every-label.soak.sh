#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Every part number that labels.c draws on the host draws in a guest too.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"
. "$top/tests/lib/build-host.sh"

cd "$top"
build_host models checked/labels
mapfile -t known < <(build/host/checked/labels --list)
check "labels.c lists its part numbers" test "${#known[@]}" -gt 0

for ((first = 0; first < ${#known[@]}; first += 16)); do
	options=()
	for label in "${known[@]:first:16}"; do
		options+=(--model "$label")
	done
	in_guest every-label-guest --kernel stock "${options[@]}"
done
end_checks
