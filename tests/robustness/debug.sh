#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# A short way along every path of the driver, on the debug kernel.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

# In the order in which debug-guest numbers them.
in_guest debug-guest --kernel debug --no-bind \
	--model "$a4" --baud 38400 --prop noritake,console \
	--model "$sign" \
	--model "$a7" --bus i2c \
	--model "$gu7000" --bus spi \
	--model "$a8" --bus parallel \
	--model "$a4" --bus tty \
	--model "$a7" --bus tty --set packet=1 \
	--model "$a4" --baud 38400 --set keys=1 --prop noritake,keypad \
	--model "$sign" --chain 2 --baud 19200 \
	--model "$a4" --bus spi --speed 4000000
end_checks
