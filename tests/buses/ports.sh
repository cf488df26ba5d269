#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# No serial port loses a byte under load, and one that cannot be relied on is named.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

# In the order in which ports-guest numbers them. Those that must not bind come last.
sweep_in_guest ports-guest --no-bind \
	--model "$a4" --bus tty \
	--model "$a4" --controller mini --baud 38400 \
	--model "$a8" --bus tty --controller mini --baud 76800 --unwired busy \
	--model "$a4" --bus tty --controller usb --unwired busy,reset \
	--model "$a4" --bus tty --controller acm \
	--model "$gu7000" --bus tty --controller usb --baud 115200 \
	--model "$a8" --controller 16550 --baud 57600 \
	--model "$a4" --uart-clock 153600 --baud 19200 \
	--model "$a4" --bus tty --uart-clock 153600 --baud 19200 \
	--model "$a8" --controller 16550 --baud 76800 \
	--model "$a8" --bus tty --controller 16550 --baud 76800 \
	--model "$a8" --controller mini --parity even
end_checks
