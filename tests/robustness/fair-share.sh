#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# A program that floods a display leaves the others their share of the processor.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

# The driver takes most on a bus where it wakes for every byte, or that the processor drives.
share_programs tests/robustness/fair-share
in_guest fair-share --kernel stock --model "$a8" --bus spi --model "$gu7000" --baud 115200 \
	--model "$a7" --bus i2c --controller gpio
end_checks
