#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# An hour of mixed load, by the simulated clock.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

# The driver has no cache of its own. On this kernel the others hold kmemleak's records,
# which wander by more than a leak would.
in_guest 'load-guest kmalloc- 4' --kernel debug --exact-slabs 'kmalloc-*' --timeout 7200 \
	--model "$sign"

# Every cache, for what the kernel holds on the driver's behalf. This is the coarser check.
in_guest 'load-guest . 32' --kernel stock --exact-slabs '*' --timeout 7200 \
	--model "$a8" --model "$gu7000" --bus spi --model "$sign"
end_checks
