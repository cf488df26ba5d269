#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Each fuzz target on its cases and on seeded changes of them, under ASan and UBSan.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"
. "$top/tests/robustness/fuzz/lib"

mutants=30

# replay TARGET FILE
replay() {
	"build/host/checked/fuzz-$1" "$2" "$mutants" | tail -n 3
}

# check_case TARGET FILE NAME
check_case() {
	check "$1: $3" replay "$1" "$2"
}

cd "$top"
need gcc libc6-dev make
build_targets checked "${targets[@]}"
for target in "${targets[@]}"; do
	for_each_case "$target" "$build/fuzz/cases/$target" check_case "$target"
done
end_checks
