#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Keys and pins, through Debian's own evtest and libgpiod tools.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"
. "$top/scripts/lib/apt.sh"

# tools_fetch DIR
tools_fetch() {
	apt_update
	say "fetching the guest's evtest and gpiod"
	rm -rf "$1.new" "$1.all"
	apt_unpack_all "$1.all" evtest gpiod
	mkdir "$1.new"
	find "$1.all" \( -path '*/bin/evtest' -o -path '*/bin/gpio*' -o -name 'libgpiod.so.?' -o \
		-name libc.so.6 -o -path '*-gnu/ld-linux-aarch64.so.1' \) -exec cp -L -t "$1.new" {} +
	rm -r "$1.all"
	mv "$1.new" "$1"
}

once "$cache/port-tools" tools_fetch "$cache/port-tools"
cp -r "$cache/port-tools" "$share/tools"

share_programs tests/port/set-key
cp "$top/tests/port/common-guest" "$share"

keys=(--set keys=1 --prop 'noritake,keypad' --prop 'noritake,keymap = <3 28 0x60 59>')
pins=(--set port_inputs=0xf0 --prop gpio-controller --prop '#gpio-cells = <2>'
	--prop 'noritake,input-mask = <0xf0>')
auto_send=(--set auto_send=1 --prop 'noritake,auto-send')

# The guest's scripts know the displays by their numbers.
run_keys() {
	sweep_in_guest keys-guest --no-bind \
		--model "$a4" "${keys[@]}" "${auto_send[@]}" \
		--model "$a8" --set packet=1 "${keys[@]}" "${auto_send[@]}" \
		--model "$a4" --bus spi "${keys[@]}" --prop 'irq-gpios = <&sim2 11 1>' \
		--model "$a8" --bus i2c "${keys[@]}" --prop 'irq-gpios = <&sim3 11 1>' \
		--model "$a8" "${keys[@]}" \
		--model "$a4" --bus tty --set keys=1 \
		--model "$a8" "${keys[@]}" --prop 'poll-interval = <500>' \
		--model "$a8" "${keys[@]}" "${pins[@]}" \
		--model "$a8" --bus parallel --prop 'noritake,keypad' \
		--model "$a7" --prop 'noritake,keypad' \
		--model "$a8" "${keys[@]}" --prop 'noritake,keymap = <3 28 4>' \
		--model "$a8" "${keys[@]}" --prop 'noritake,keymap = <3 28 3 29>' \
		--model "$a8" "${keys[@]}" --prop 'noritake,keymap = <256 28>' \
		--model "$a8" "${keys[@]}" --prop 'irq-gpios = <&sim2 11 1>'
}

run_pins() {
	sweep_in_guest pins-guest --no-bind \
		--model "$a8" "${pins[@]}" --prop 'gpio-line-names = "led", "", "", "", "door"' \
		--model "$a4" --bus spi "${pins[@]}" --prop 'irq-gpios = <&sim1 11 1>' \
		--model "$a4" "${pins[@]}" "${auto_send[@]}" \
		--model "$a8" --unwired replies "${pins[@]}" \
		--model "$a8" --bus parallel "${pins[@]}" \
		--model "$a8" --prop gpio-controller \
		--model "$a8" "${pins[@]}" --prop 'hog { gpio-hog; gpios = <0 0>; output-high; }'
}

# When any chip goes from under an edge request, gpiolib itself leaks the request's name.
run_watched() {
	in_guest 'pins-guest watched' --kernel debug --no-leak-check --model "$a8" "${pins[@]}"
}

[ $# -gt 0 ] || set -- keys pins watched
for part; do
	"run_$part"
done
end_checks
