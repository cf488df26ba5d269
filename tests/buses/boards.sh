#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# A short pass over every bus on each Raspberry Pi, or on those named.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

[ $# != 0 ] || set -- pi3 pi4 pi5
for board; do
	sweep_in_guest "boards-guest $board" --board "$board" \
		--model "$a4" --bus tty \
		--model "$a8" --baud 76800 \
		--model "$gu7000" --bus spi \
		--model gu140x32f-7003b --bus spi \
		--model "$a8" --bus spi \
		--model "$a7" --bus spi --prop spi-cpol --prop spi-cpha \
		--model "$a7" --bus spi --set spi_edge=falling --prop spi-cpol \
		--model "$a8" --bus i2c \
		--model "$a7" --bus i2c --controller gpio \
		--model "$a8" --bus parallel
done
end_checks
