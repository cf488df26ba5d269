#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Rounding of modes, page flipping, the palette, and the console's colours.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

# At 1 bpp a row of the first display has 18 bytes, which is no whole number of words.
sweep_in_guest modes-guest --model "$a7" --baud 76800 --prop noritake,console \
	--model "$sign" --baud 19200
end_checks
