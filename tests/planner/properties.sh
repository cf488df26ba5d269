#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The planner's properties, through the protocols and the simulator, under ASan and UBSan.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"

cd "$top"
need gcc libc6-dev make
work_in "$build/host" quietly make -f tests/planner/Makefile build/host/checked/planner
checks_of build/host/checked/planner
end_checks
