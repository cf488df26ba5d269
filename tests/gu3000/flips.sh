#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Graphic DMA mode on the host, under ASan and UBSan.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"

cd "$top"
need gcc libc6-dev make
work_in "$build/host" quietly make -f tests/gu3000/Makefile build/host/checked/flips
checks_of build/host/checked/flips
end_checks
