#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# sysfs, the backlight, and device trees that the driver must refuse.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

options=(--model "$a8" --model "$a7" --model "$a4" --model "$gu7000" --model "$sign"
	--model "$a8" --prop 'default-brightness = <3>' --prop 'noritake,allowance-ms = <70>'
	--unwired busy --set macro1=16)

# refuse PATTERN MODEL OPTION...: the probe must fail with a line that matches.
refuse() {
	echo "$1" >>"$share/refusals"
	options+=(--model "${@:2}")
}

compatible() {
	echo "compatible = \"noritake,$1\""
}

refuse 'current-speed: .*115200.* 1200 2400 4800 9600 19200 38400 57600 76800$' \
	"$a8" --prop 'current-speed = <115200>'
refuse 'current-speed: .*4800.* 9600 19200 38400 76800$' "$a7" --prop 'current-speed = <4800>'
refuse 'current-speed: .*57600.* 4800 9600 19200 38400$' "$a4" --prop 'current-speed = <57600>'
refuse 'current-speed: .*76800.* 9600 19200 38400 115200$' \
	"$gu7000" --prop 'current-speed = <76800>'
refuse 'current-speed: .*38400.* 9600 19200$' "$sign" --prop 'current-speed = <38400>'
refuse 'noritake,parity: .*even.*: none$' "$gu7000" --prop 'noritake,parity = "even"'
refuse 'noritake,parity: .*odd.*: none even$' "$a8" --prop 'noritake,parity = "odd"'
refuse 'rotation: .*45.* 0 90 180 270$' "$a8" --prop 'rotation = <45>'
refuse 'default-brightness: .*8.* 0 to 7$' "$a8" --prop 'default-brightness = <8>'
refuse 'noritake,replies: .*7003c' "$gu7000" --prop noritake,replies
refuse 'graphic-write: not with noritake,graphic-area-write' \
	"$a8" --prop noritake,graphic-write --prop noritake,graphic-area-write
refuse 'reset-gpios: .*k612c5' "$a4" --baud 9600 --prop "$(compatible "$sign")"

refuse 'k612c5 has no SPI.*: UART$' "$a8" --bus spi --prop "$(compatible "$sign")"
refuse 'k612a4 has no I2C.*: UART SPI$' "$a8" --bus i2c --prop "$(compatible "$a4")"
refuse '7003c has no I2C.*: UART SPI$' "$a8" --bus i2c --prop "$(compatible "$gu7000")"
refuse 'k610a7 has no parallel.*: UART SPI I2C$' "$a8" --bus parallel --prop "$(compatible "$a7")"

refuse 'spi-max-frequency: .*k610a8.* 2000001.* 2000000$' "$a8" --bus spi --speed 2000001
refuse 'spi-max-frequency: .*7003c.* 4000000.* 2000000$' "$gu7000" --bus spi --speed 4000000
refuse 'clock-frequency: .* 1000000.* 400000$' "$a7" --bus i2c --speed 1000000
refuse 'spi-cpha.*k612a4.*mode 0' "$a4" --bus spi --prop spi-cpha
refuse 'noritake,lsb-first: .*k612a4.*MSB first' "$a4" --bus spi --prop noritake,lsb-first
refuse 'reset-gpios: .*7003c needs' "$gu7000" --bus spi --unwired reset
# Display 0 is on a UART, and leaves these pins of its chip free.
refuse 'data-gpios: has 2 pins; it needs 8' "$a8" --bus parallel --prop 'data-gpios = <&sim0 3 0 &sim0 4 0>'
refuse 'enable-gpios: ' "$a8" --bus parallel --prop '/delete-property/ enable-gpios'

sweep_in_guest settings-guest --no-bind "${options[@]}"
end_checks
