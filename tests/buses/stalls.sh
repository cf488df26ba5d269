#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# A slow or dead display holds up no other display, no signal and no unbinding.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

# In the order in which stalls-guest numbers them.
sweep_in_guest stalls-guest --no-bind \
	--model "$a8" --bus spi \
	--model "$a8" --baud 76800 \
	--model "$a8" --bus parallel \
	--model "$a4" --baud 4800 \
	--model "$a7" --bus i2c --prop 'reg = <0x39>' \
	--model "$a8" --prop "busy-gpios = <&sim5 3 1>"
end_checks
