#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Graphic DMA mode on the host, under ASan and UBSan.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"
. "$top/tests/lib/build-host.sh"

cd "$top"
build_host gu3000 checked/flips
checks_of build/host/checked/flips
end_checks
