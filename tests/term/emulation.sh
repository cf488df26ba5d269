#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The terminal's emulation and its encoders, on the simulator, under ASan and UBSan.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"

cd "$top"
need gcc libc6-dev make
work_in "$build/host" quietly make -f tests/term/Makefile build/host/checked/{emulation,typing}

checks_of build/host/checked/emulation
checks_of build/host/checked/typing
end_checks
