#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The framebuffer, its console and blanking.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

# In the order in which framebuffer-guest numbers them. fbcon takes only fb0.
sweep_in_guest framebuffer-guest \
	--model "$a8" --baud 76800 --prop noritake,console \
	--model "$a8" --model "$a7" --baud 19200 --model "$a4" --model "$gu7000" --model "$sign" \
	--model "$a7" --baud 76800 --prop 'rotation = <90>' \
	--model "$a4" --baud 38400 --prop 'rotation = <180>' \
	--model "$a4" --baud 38400 --prop 'rotation = <270>' \
	--model "$a8" --baud 76800 --prop noritake,graphic-write \
	--model "$a4" --baud 38400 --set firmware=3 --prop noritake,graphic-area-write \
	--model "$a7" --baud 76800 --prop noritake,invert --prop noritake,dither
end_checks
