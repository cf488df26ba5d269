#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Bus errors, absent modules and stuck busy lines are reported, and the picture follows.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

# In the order in which faults-guest numbers them.
sweep_in_guest faults-guest \
	--model "$a8" --bus spi \
	--model "$a7" --bus i2c \
	--model "$a8" --bus i2c --unwired busy,reset,replies \
	--model "$a8" --baud 76800 \
	--model "$gu7000" --baud 115200 --unwired reset \
	--model "$a8" --bus parallel \
	--model "$gu7000" --bus spi \
	--model "$a4" --bus tty \
	--model "$a7" --bus i2c --controller gpio
end_checks
