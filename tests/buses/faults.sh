#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Faults of the link, and displays that go away while in use.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

# In the order in which faults-guest numbers them.
in_guest faults-guest --no-bind \
	--model "$a8" --bus spi \
	--model "$a7" --bus i2c \
	--model "$a8" --bus i2c --unwired busy,reset,replies \
	--model "$a8" --baud 76800 \
	--model "$gu7000" --baud 115200 --unwired reset \
	--model "$a8" --bus parallel \
	--model "$gu7000" --bus spi \
	--model "$a4" --bus tty \
	--model "$a4" --baud 4800 \
	--model "$a7" --bus i2c --prop 'reg = <0x39>' \
	--model "$a8" --prop "busy-gpios = <&sim10 0 1>"
end_checks
