#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The simulator against the datasheets, on the host.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"

need gcc libc6-dev make libpng-dev
make -s -C "$top/sim" -j "$(nproc)" check
