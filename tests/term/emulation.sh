#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The terminal's emulation and its encoders, on the simulator, under ASan and UBSan.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"
. "$top/tests/lib/build-host.sh"

cd "$top"
build_host term checked/{emulation,typing}

checks_of build/host/checked/emulation
checks_of build/host/checked/typing
end_checks
