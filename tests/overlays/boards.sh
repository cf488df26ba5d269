#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The overlays on each Raspberry Pi. pi/*.tsv has the labels and aliases that a
# board's device tree has in all of 6.6, 6.12 and 6.18; a tree is made of those.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/overlays/lib"

# on BOARD LABEL: the path of that node.
on() {
	awk -v name="$2" '$2 == name { print $3; exit }' "$top"/tests/overlays/pi/*-rpi-"$1"*.tsv
}

# has NODE PROPERTY VALUE
has() {
	is "$(fdtget "$tree" "$1" "$2")" "$3"
}

lacks() {
	! fdtget "$tree" "$1" "$2" 2>/dev/null || die "$1 has $2"
}

# phandle BOARD LABEL
phandle() {
	fdtget "$tree" "$(on "$@")" phandle
}

pl011_is_freed() {
	apply "$1" noritake-uart,gu128x64d-7003c
	has "$(on "$1" uart0)/display" compatible noritake,gu128x64d-7003c
	has "$(on "$1" uart0)" status okay
	has "$(on "$1" uart0)" pinctrl-0 "$(phandle "$1" uart0_gpio14)"
	has "$(on "$1" bt)" status disabled
	has "$(on "$1" uart1)" status disabled
	has "$(on "$1" bt_pins)" brcm,pins ''
	has /aliases serial0 "$(on "$1" uart0)"
	has /aliases serial1 "$(on "$1" uart1)"
}

# bluetooth_stays BOARD PORT
bluetooth_stays() {
	apply "$1" "noritake-uart,gu128x64d-7003c,$2"
	has "$(on "$1" "$2")/display" compatible noritake,gu128x64d-7003c
	lacks "$(on "$1" bt)" status
	lacks "$(on "$1" uart0)" pinctrl-0
	has /aliases serial0 "$(on "$1" uart1)"
	[ "$2" != uart1 ] || has "$(on "$1" uart1)" pinctrl-0 "$(phandle "$1" uart1_gpio14)"
}

pi5_uarts_get_their_pins() {
	local n

	for n in {0..4}; do
		apply 5 "noritake-uart-pi5,gu128x64d-7003c,uart$n"
		has "$(on 5 "uart$n")/display" compatible noritake,gu128x64d-7003c
		has "$(on 5 "uart$n")" pinctrl-0 "$(phandle 5 "uart${n}_pins")"
		lacks "$(on 5 bluetooth)" status
	done
}

wrong_twin_is_refused() {
	refused 'no label' apply 5 noritake-uart,gu128x64d-7003c
	refused 'no label' apply 4 noritake-uart-pi5,gu128x64d-7003c
}

spidev_gives_way() {
	apply "$1" noritake-spi,gu140x32f-k610a7,cs=1
	has "$(on "$1" spi0)" status okay
	has "$(on "$1" spi0)/display@1" reg 1
	has "$(on "$1" spidev1)" status disabled
	lacks "$(on "$1" spidev0)" status

	apply "$1" noritake-spi,gu128x64d-7003c
	has "$(on "$1" spidev0)" status disabled
	has "$(on "$1" spidev1)" status disabled

	apply "$1" noritake-spi,model=GU140X16J-7003,no_chip_select
	has "$(on "$1" spidev1)" status disabled
}

i2c_is_on_the_header() {
	apply "$1" noritake-i2c,gu140x32f-k610a7,speed=400000
	has "$(on "$1" i2c_arm)" status okay
	has "$(on "$1" i2c_arm)" clock-frequency 400000
	has "$(on "$1" i2c_arm)/display@38" reg 56
}

pins_are_the_headers() {
	local gpio

	apply "$1" noritake-parallel,gu128x64d-k610a8,busy_pin=17,reset_pin=18,d7_pin=4,enable_pin=5
	gpio=$(phandle "$1" gpio)
	has /display@5 busy-gpios "$gpio 17 0"
	has /display@5 reset-gpios "$gpio 18 1"
	has /display@5 enable-gpios "$gpio 5 0"
	has /display@5 data-gpios "$(printf "$gpio %s 0\n" {20..26} 4 | xargs)"
}

# side_by_side BOARD LINE...
side_by_side() {
	apply "$@"
	is "$(dtc -q -I dtb "$tree" | grep -c '"noritake,gu')" $(($# - 1))
}

# sets LINE PROPERTY VALUE...: on a Pi 4.
sets() {
	local node

	apply 4 "$1"
	node=$(display_nodes)
	shift
	for (( ; $#; )); do
		has "$node" "$1" "${2/GPIO/$(phandle 4 gpio)}"
		shift 2
	done
}

plain_line_sets_nothing_else() {
	apply 4 noritake-uart,gu128x64d-7003c
	is "$(fdtget -p "$tree" "$(display_nodes)" | grep -v phandle)" compatible
}

for board in 3 zero-2 4; do
	check "the UART overlay takes the PL011 from Bluetooth on a Pi $board" pl011_is_freed "$board"
	check "Bluetooth stays with the mini UART on a Pi $board" bluetooth_stays "$board" uart1
done
for port in uart{2..5}; do
	check "Bluetooth stays with $port on a Pi 4" bluetooth_stays 4 "$port"
done
check "each UART of a Pi 5 gets its pins" pi5_uarts_get_their_pins
check "the other board's UART overlay applies nothing" wrong_twin_is_refused

for board in 3 zero-2 4 5; do
	check "spidev gives way on a Pi $board" spidev_gives_way "$board"
	check "I2C is the header's on a Pi $board" i2c_is_on_the_header "$board"
	check "pins are the header's GPIOs on a Pi $board" pins_are_the_headers "$board"
	check "five displays load side by side on a Pi $board" side_by_side "$board" \
		noritake-spi,gu140x32f-k610a7{,\,cs=1} noritake-i2c,gu140x32f-k610a7 \
		noritake-parallel,gu128x64d-k610a8{,\,enable_pin=5}
done
check "two UARTs load side by side on a Pi 4" side_by_side 4 noritake-uart,gu128x64d-7003c{,\,uart3}
check "two UARTs load side by side on a Pi 5" side_by_side 5 noritake-uart-pi5,gu128x64d-7003c{,\,uart2}

check "a model alone leaves every setting to the driver" plain_line_sets_nothing_else
check "without a model the driver is told so" sets noritake-uart compatible noritake,no-model
check "a part number reaches the driver as it is printed" \
	sets noritake-uart,model=GU140X32F-7703A compatible noritake,vfd noritake,part-number GU140X32F-7703A
check "the K612A4's busy line is active high, as it is behind an RS-232 receiver" \
	sets noritake-uart,gu126x32f-k612a4,busy_pin=17 busy-gpios 'GPIO 17 0'
check "a GU-3000's DTR is active high, as it is behind an RS-232 receiver" \
	sets noritake-uart,gu256x128e-3900b,busy_pin=17 busy-gpios 'GPIO 17 0'
check "Graphic DMA mode becomes a property" sets noritake-parallel,gu256x128e-3900b,dma noritake,graphic-dma ''
check "the 7003B has its own I2C address" sets noritake-i2c,gu140x32f-7003b reg 80
check "an inverter in a line can be declared" \
	sets noritake-uart,gu126x32f-k612a4,busy_pin=4,busy_active_low,reset_pin=5,reset_active_low=0 \
	busy-gpios 'GPIO 4 1' reset-gpios 'GPIO 5 0'
check "the picture's parameters become properties" \
	sets noritake-uart,rotation=270,invert,dither,brightness=3,console,label=front \
	rotation 270 noritake,invert '' noritake,dither '' default-brightness 3 \
	noritake,console '' label front
check "the UART's parameters become properties" \
	sets noritake-uart,speed=9600,parity=even,web_mode,sign1=4,sign2=31,sign3=0 \
	current-speed 9600 noritake,parity even noritake,web-mode '' noritake,addresses '4 31 0'
check "the SPI parameters become properties" sets noritake-spi,spi4,speed=500000,cpol,cpha,lsb_first \
	spi-max-frequency 500000 spi-cpol '' spi-cpha '' noritake,lsb-first ''
check "the keypad's parameters become properties" \
	sets noritake-spi,keypad,raw1=3,key1=28,raw2=5,key2=1,irq_pin=4,poll_ms=50 \
	noritake,keypad '' noritake,keymap '3 28 5 1' irq-gpios 'GPIO 4 1' poll-interval 50
check "the I/O port's parameters become properties" sets noritake-i2c,gpio_port,input_mask=0xf0 \
	gpio-controller '' '#gpio-cells' 2 noritake,input-mask 240
end_checks
