#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# For every model and bus, the node that vfdctl setup's line makes gives a display that draws.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/install/lib"

# add_display MODEL BUS: to $options. The guest has its own GPIOs, and the node all the rest.
add_display() {
	local line name unwired=busy,reset,replies

	stock_card
	setup 4 "$1" --bus "$2" --write >/dev/null
	apply 4 "$(written_line)"
	options+=(--model "$1" --bus "$2")
	for name in current-speed spi-max-frequency spi-cpol spi-cpha noritake,lsb-first; do
		options+=(--prop "/delete-property/ $name")
	done
	while read -r line; do
		case $line in
		reset-gpios*) unwired=busy,replies ;;
		*-gpios* | phandle*) ;;
		reg*) [ "$2" != i2c ] || options+=(--prop "$line") ;;
		*) options+=(--prop "$line") ;;
		esac
	done < <(dtc -q -I dtb "$tree" | sed -n '/^\t*display[@0-9a-f]* {$/,/};/{/[{}]/!s/;$//p}')
	options+=(--unwired "$unwired")
}

build_tools vfdctl

# A guest has at most 32 displays.
for buses in uart parallel 'spi|i2c'; do
	options=()
	while read -r model bus; do
		add_display "$model" "$bus"
	done < <(models_and_buses | grep -E " ($buses)\$")
	sweep_in_guest setup-guest "${options[@]}"
done
end_checks
