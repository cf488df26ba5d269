#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The planner's properties, through the protocols and the simulator, under ASan and UBSan.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"
. "$top/tests/lib/build-host.sh"

cd "$top"
build_host planner checked/planner
checks_of build/host/checked/planner
end_checks
