#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Speed, latency and CPU time of every link, as docs/speed.md describes them.
# An argument is a pattern that picks links by "MODEL BUS RATE".
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

# Each at its factory setting and its fastest. SPI and I2C begin at the driver's default clock.
links=(
	"$a8 uart "{19200,76800} "$a8 spi "{100000,2000000} "$a8 i2c "{100000,400000}
	"$a8 parallel -"
	"$a7 uart "{9600,76800} "$a7 spi "{100000,2000000} "$a7 i2c "{100000,400000}
	"$a4 uart "{19200,38400} "$a4 spi "{100000,2000000} "$a4 tty "{19200,38400}
	"$gu7000 uart "{38400,115200} "$gu7000 spi "{1000000,2000000}
	"$sign uart "{9600,19200} "$sign tty "{9600,19200}
)
mapfile -t links < <(printf '%s\n' "${links[@]}" | grep -E -e "${1-}")
[ "${#links[@]}" != 0 ] || die "no link matches '$1'"

# measure wired|unwired: a line for each link, and a last one with the idle wake-ups.
measure() {
	local link model bus rate n=0 options=() script=''

	for link in "${links[@]}"; do
		read -r model bus rate <<<"$link"
		options+=(--model "$model" --bus "$bus")
		case $bus in
		uart | tty) options+=(--baud "$rate") ;;
		spi | i2c) options+=(--speed "$rate") ;;
		esac
		[ "$1" = wired ] || options+=(--unwired busy)
		script+="printf '%s ' $link $1; link-speed $((n++)) $bus $rate; "
	done
	"$top/scripts/vm" "${options[@]}" -- "set -e
		echo 0 | tee /sys/class/vfd/*/refresh_interval_ms >/dev/null
		$script printf 'idle $1 '; link-speed idle"
}

measure wired >"$tmp/wired" || die "$(tail -n 3 "$tmp/wired")"
measure unwired >"$tmp/unwired" || die "$(tail -n 3 "$tmp/unwired")"

awk -f "$top/tests/buses/links.awk" "$tmp/wired" "$tmp/unwired"
