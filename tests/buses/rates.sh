#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# No byte is lost at any setting of any bus, with or without the busy line.
# Of a UART it tries the fastest setting, and with the argument "all" each one.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

sweep=${1-} options=() displays=0 boots=0
[[ $sweep =~ ^(all)?$ ]] || die "usage: tests/buses/rates.sh [all]"

boot() {
	sweep_in_guest "rates-guest $((++boots))" "${options[@]}"
	options=() displays=0
}

# display MODEL OPTION...
display() {
	options+=(--model "$@" --model "$@" --unwired busy)
	[ $((displays += 2)) -lt 32 ] || boot
}

# uart MODEL PARITIES BAUD...
uart() {
	local baud parity

	[ "$sweep" = all ] || set -- "$1" "${2##* }" "${@: -1}"
	for baud in "${@:3}"; do
		for parity in $2; do
			display "$1" --baud "$baud" --parity "$parity"
		done
	done
}

uart "$a8" 'none even' 1200 2400 4800 9600 19200 38400 57600 76800
uart "$a7" 'none even' 9600 19200 38400 76800
uart "$a4" 'none even' 4800 9600 19200 38400
uart "$gu7000" none 9600 19200 38400 115200
uart "$sign" 'none even' 9600 19200

for model in "$a8" "$a7"; do
	display "$model" --bus spi --speed 2000000
	display "$model" --bus spi --set spi_edge=falling,spi_rest=drawn --prop spi-cpol
	display "$model" --bus spi --set spi_order=lsb --prop noritake,lsb-first
	display "$model" --bus spi --set spi_edge=falling,spi_order=lsb --prop spi-cpha \
		--prop noritake,lsb-first
	display "$model" --bus i2c --speed 400000
done
for model in "$a4" "$gu7000"; do
	display "$model" --bus spi --speed 2000000
done
display "$a8" --bus spi --prop '/delete-property/ spi-max-frequency'
display "$a8" --bus parallel --set parallel_edge=rising
display "$a8" --bus parallel --set parallel_edge=falling

buffered=(--set buffer=1 --prop 'noritake,receive-buffer')
display "$a8" --baud 76800 "${buffered[@]}"
display "$a8" --bus spi --speed 2000000 "${buffered[@]}"
display "$a8" --bus i2c --speed 400000 "${buffered[@]}"
display "$a7" --bus tty --baud 76800 --parity even
display "$a4" --bus tty --baud 38400 --unwired reset,replies
display "$gu7000" --bus tty --baud 115200
display "$gu7000" --baud 115200 --unwired reset
display "$a8" --baud 76800 --unwired reset,replies

if [ "$sweep" = all ]; then
	for setting in "$a8:57600" "$a7:38400" "$a4:38400" "$gu7000:115200" "$sign:19200"; do
		for controller in mini 16550 usb acm; do
			[ "$controller:${BOARD-}" != mini:pi5 ] || continue
			display "${setting%:*}" --bus tty --controller "$controller" --baud "${setting#*:}"
		done
	done
	display "$a8" --bus i2c --controller gpio
	display gu140x32f-7003b --bus i2c --controller gpio
	display gu140x32f-7003b --bus spi --unwired reset
fi
[ "$displays" = 0 ] || boot
end_checks
