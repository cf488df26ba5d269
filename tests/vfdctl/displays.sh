#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# vfdctl against simulated displays. It is a user's program, so the stock kernel will do.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

KERNEL=${KERNEL:-stock}
here=$top/tests/vfdctl
cp "$here/common-guest" "$share"

make_images() {
	local kind

	need gcc libc6-dev libpng-dev python3-pil
	/usr/bin/python3 -B "$here/artwork.py" "$share"
	gcc -O2 -o "$tmp/make-png" "$here/make-png.c" -lpng
	for kind in grey1 grey16 palette interlaced alpha large huge; do
		"$tmp/make-png" "$kind" <"$top/tests/scenes/128x64/noise.pbm" >"$share/$kind.png"
	done
}

json_describes_the_displays() {
	jq -e 'length == 6 and (.[2] | .name == "vfd2" and .model == "gu126x32f-k612a4" and
		.family == "k6" and .width == 126 and .height == 32 and .state == "ready" and
		.speed == 19200 and .parent == "ttyVSIM2" and .devices[:2] == ["/dev/vfd2", "/dev/fb2"] and
		.lines == ["busy", "reset", "replies"] and .statistics.bytes > 0) and
		.[5].rotation == 90' "$tmp/out/list.json"
}

# The guest's scripts know them by these numbers.
displays=(--model "$a8" --model "$a7" --bus spi --model "$a4" --bus tty --model "$gu7000"
	--model "$sign" --model "$a8" --bus parallel --prop 'rotation = <90>')

draw() {
	need jq
	in_guest draw-guest "${displays[@]}" --out "$tmp/out"
	check "list --json is JSON that describes the displays" json_describes_the_displays
}

eeprom() {
	in_guest eeprom-guest --model "$a8" --allow-eeprom --model "$a7" --bus spi \
		--model "$a4" --bus tty --allow-eeprom --model "$gu7000" --model "$sign" --allow-eeprom \
		--model "$a8" --bus parallel --prop 'rotation = <90>' --allow-eeprom
}

attach() {
	in_guest attach-guest --model "$a4" --bus tty --model "$sign" --bus tty --set address=2
}

doctor() {
	in_guest doctor-guest --no-bind --model "$a8" --model "$a7" --bus i2c --model "$a4" --bus tty \
		--model "$gu7000" --prop 'busy-gpios = <&sim3 3 1>' --model "$a8" --unwired replies \
		--model "$gu7000" --bus spi --model "$sign" --model "$a7" --prop 'current-speed = <300>'
}

[ $# -gt 0 ] || set -- draw eeprom attach doctor
make_images
for part; do
	"$part"
done
end_checks
