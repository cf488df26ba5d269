#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Signs that share a line.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

# The display that writes to all has no simulated sign of its own, so it comes last.
sweep_in_guest chain-guest \
	--model "$sign" --chain 2 --baud 19200 --parity even --unwired busy \
	--model "$sign" --chain 2 --bus tty --set web=1 --unwired busy,replies \
	--model "$sign" --chain 3 --baud 19200 --prop 'noritake,addresses = <3 0 1 2>'
in_guest long-chain-guest --kernel stock --model "$sign" --chain 31 --baud 19200
in_guest addresses-guest --kernel stock --no-bind \
	--model "$sign" --prop 'noritake,addresses = <1 2 1>' \
	--model "$sign" --prop 'noritake,addresses = <32>' \
	--model "$a8" --prop 'noritake,addresses = <1>'
end_checks
