#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The simulator against the datasheets, on the host.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"

need gcc libc6-dev make libpng-dev
make -s -C "$top/sim" -j "$(nproc)" ../build/sim/checked/{sim-tests,vfd-sim}

checks_of "$build/sim/checked/sim-tests"
VFD_SIM=$build/sim/checked/vfd-sim checks_of "$top/sim/tests/vfd-sim.sh"
end_checks
