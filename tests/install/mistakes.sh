#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# A mistake in the boot files gets its cause and cure: from noritake-vfd-check
# before the reboot, and from the driver after it.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/install/lib"

uart=dtoverlay=noritake-uart,$gu7000
spi=dtoverlay=noritake-spi,$a7
i2c=dtoverlay=noritake-i2c,$a7
mark=$'\xef\xbb\xbf'

# checked BOARD LINE...: of config.txt, or of cmdline.txt if it begins with console=.
checked() {
	printf '%s\n' "${@:2}" | grep -v ^console= >"$boot/config.txt" || :
	printf '%s\n' "${@:2}" | grep ^console= >"$boot/cmdline.txt" || :
	"$tools/noritake-vfd-check" --boot "$boot" ${1:+--board "$1"}
}

# finds NAME PATTERN BOARD LINE...
finds() {
	check "the check finds $1" refused "$2" checked "${@:3}"
}

passes() {
	check "the check passes $1" checked "${@:2}"
}

# notes NAME PATTERN BOARD LINE...
notes() {
	check "the check passes, but notes, $1" says "^note: .*$2" checked "${@:3}"
}

# says PATTERN COMMAND...: which must succeed.
says() {
	local said

	said=$("${@:2}") || fail "$said"
	grep -qE -e "$1" <<<"$said" || fail "$said"
}

# put FILE LINE...: on the card.
put() {
	mkdir -p "$(dirname "$boot/$1")"
	printf '%s\n' "${@:2}" >"$boot/$1"
}

# ends_with STATUS ARGUMENT...: the command of the checkout.
ends_with() {
	local status=0

	"$top/scripts/noritake-vfd-check" "${@:2}" || status=$?
	is "$status" "$1"
}

keeps_its_statuses() {
	checked 4 "$uart"
	ends_with 0 --boot "$boot" --board 4
	ends_with 1 --boot "$boot" --board 5
	ends_with 1 --boot "$tmp/nothing"
	ends_with 0 --boot "$tmp/nothing" --next-step
	ends_with 2 --board 6
}

# converted COMMAND...: checks a sound config.txt that has been through that filter.
converted() {
	printf '%s\n' dtparam=audio=on "$uart" | "$@" >"$boot/config.txt"
	"$tools/noritake-vfd-check" --boot "$boot" --board 4
}

manual_is_in_order() {
	local lines

	mapfile -t lines < <(grep -E "^dt(overlay|param)=" "$top/docs/overlays.md")
	is ${#lines[@]} 3
	checked 4 "${lines[@]}"
}

wiring_page_is_in_order() {
	local line lines

	lines=$(grep -o 'dtoverlay=[[:alnum:],=_-]*' "$top/docs/wiring.md")
	for line in ${lines//MODEL/$a8}; do
		checked 4 "$line"
	done
}

# manual_frees_the_port CMDLINE: with the commands of docs/install.md.
manual_frees_the_port() {
	printf '[cm4]\notg_mode=1' >"$boot/config.txt"
	put cmdline.txt "$1"
	sed -n "s|sudo ||; s|/boot/firmware/\\([a-z]*.txt\\)\$|$boot/\\1|p" "$top/docs/install.md" | sh -e
	"$tools/noritake-vfd-check" --boot "$boot" --board 4
	is "$(xargs <"$boot/cmdline.txt")" 'console=tty1 rootwait'
}

serial_console_is_named() {
	run=$tmp root=$tmp/root
	cat >"$tmp/init" <<-'END'
		#!/bin/sh
		. /etc/vm/guest.sh
		set_up_system
		insmod /lib/modules/noritake-vfd.ko
		within 20 test -e /dev/vfd0
		echo b >/proc/sysrq-trigger
	END
	use_kernel stock
	root_create "$tmp/init"
	build_driver "$root/lib/modules"
	root_load_dependencies noritake-vfd
	pi_device_tree "${overlays:?}/noritake-uart.dtbo" "$gu7000"
	pi_boot console=ttyAMA0,115200 >"$tmp/console"
	grep -a 'also a kernel console.*console=serial0 in cmdline.txt' "$tmp/console"
}

need "${guest_packages[@]}"
build_tools noritake-vfd-check
new_card
echo '/dts-v1/; / { __overrides__ { act_led_trigger; }; };' | dtc -o "$boot/bcm2711-rpi-4-b.dtb"

finds "no display" 'names no display.*' 4 '#dtoverlay=noritake-uart'
finds "a missing model" 'config.txt:1: no known model.*gu128x8t-k612c5' 4 dtoverlay=noritake-uart
finds "an unknown model" "no parameter 'gu128x64d-7003x'" 4 dtoverlay=noritake-uart,gu128x64d-7003x
finds "another protocol" 'HD44780; the nearest is gu140x32f-7' 4 dtoverlay=noritake-uart,model=GU140X32F-7806A
finds "a part number on a bus that it lacks" 'has no I2C bus' 4 dtoverlay=noritake-i2c,model=GU140X32F-7703A
passes "a part number" 4 dtoverlay=noritake-uart,model=GU140X32F-7703A
finds "an unknown parameter on a dtparam line" "no parameter 'baud'" 4 "$uart" dtparam=baud=9600
finds "an unknown overlay" 'no overlay noritake-usb' 4 dtoverlay=noritake-usb
finds "the older boards' overlay on a Pi 5" 'write noritake-uart-pi5' 5 "$uart"
finds "the Pi 5's overlay on a Pi 4" 'write noritake-uart$' 4 "${uart/uart/uart-pi5}"
finds "a port that the board lacks" 'has no uart3' 3 "$uart,uart3"
finds "the mini UART without its clock" 'enable_uart=1' 3 "$uart,uart1"
finds "a line that the firmware would cut" 'after 98 characters' 4 "$uart,label=$(printf '%053d' 0)"
finds "a pin of the display's own bus" 'GPIO 14 is taken by uart0' 4 "$uart,busy_pin=14"
finds "a pin of another bus" 'GPIO 3 is taken by i2c1' 4 dtparam=i2c_arm=on "$uart,reset_pin=3"
finds "a pin of another display" 'GPIO 20 is taken by busy_pin of config.txt:1' 4 \
	"$uart,busy_pin=20" "dtoverlay=noritake-parallel,$a8"
finds "a pin beyond the header" 'busy_pin=40 is no GPIO' 4 "$uart,busy_pin=40"
finds "two displays in one place" 'config.txt:1 has that place on spi0' 4 "$spi" "$spi,cs=0"
finds "the serial console" 'console=serial0,115200 .*delete' 4 "$uart" 'console=serial0,115200 rootwait'
finds "a console on another UART" 'console=ttyAMA3 .*delete' 4 "$uart,uart3" console=ttyAMA3
finds "a line under another board's section" 'names no display' 4 '[pi5]' "$uart"

check "the check passes the manual's example" manual_is_in_order
check "the lines of the wiring page are in order" wiring_page_is_in_order
check "the manual's sed takes a console that is the first word" \
	manual_frees_the_port 'console=serial0,115200 console=tty1 rootwait'
check "the manual's sed takes a console that is the last word" \
	manual_frees_the_port 'console=tty1 rootwait console=serial0,115200n8'
passes "a line of 98 characters" 4 "$uart,label=$(printf '%052d' 0)"
passes "a console on a port that is free" 4 "$uart,uart3" console=serial0,115200
passes "the Pi 5's console on its debug port" 5 "${uart/uart/uart-pi5}" console=serial0,115200
passes "two displays on one SPI port" 5 dtparam=spi=on "$spi" "$spi,cs=1"
passes "a card for two boards, saved on Windows" 5 $'[pi4]\r' "$uart"$'\r' $'[pi5]\r' "${uart/uart/uart-pi5}"$'\r'
passes "a parameter of the board" 4 "$uart" dtparam=act_led_trigger=none
passes "the parameters of a later overlay" 4 "$uart" dtoverlay=vc4-kms-v3d dtparam=cma-256

check "the command runs from the checkout, with its statuses" keeps_its_statuses

# How a line is written.
passes "a colon behind the overlay" 4 "${uart/,/:}"
passes "the long names of dtoverlay and dtparam" 4 "${uart/dt/device_tree_}" device_tree_param=invert
passes "each way to write a number or a flag" 4 "$uart,busy_pin=0x11,invert=yes,dither=off,label=Shop#1"
passes "a byte-order mark before a comment" 4 "$mark# Settings" "$uart"
passes "a comment behind another project's line" 4 'dtparam=audio=on # sound' "$uart"
finds "a comment behind the line" ":1: .*comment.*as: $uart\$" 4 "$uart # front"
finds "a comment behind a parameter" ':2: .*comment.*as: dtparam=invert$' 4 "$uart" 'dtparam=invert#dark'
finds "a byte-order mark" ':1: a byte-order mark' 4 "$mark$uart"
finds "a byte-order mark before a filter" ':1: a byte-order mark' 4 "${mark}[pi4]" "$uart"
finds "a model in upper case" "upper case.*as: $uart\$" 4 dtoverlay=noritake-uart,GU128X64D-7003C
finds "a line in upper case" "upper case.*as: $uart\$" 4 "${uart^^}"
finds "spaces round =" "spaces.*as: $uart\$" 4 "${uart/=/ = }"
finds "spaces in the parameters" "spaces.*as: $uart,speed=9600\$" 4 "$uart, speed =9600"
finds "a space for a comma" 'put a comma' 4 "$uart,invert dither"
finds "quotation marks" "quotation.*as: $uart\$" 4 "${uart/=/=\"}\""
finds "a line from a word processor" "looks like ASCII.*as: $uart\$" 4 'dtoverlay=noritake–uart,gu128×64d-7003c'
finds "a misspelt dtoverlay" "without dtoverlay=.*as: $uart\$" 4 "${uart/=/s=}"
finds "a parameter below another overlay" ':3: invert does not reach' 4 "$uart" dtoverlay= dtparam=invert
check "the check finds UTF-16" refused 'config.txt: .*UTF-16' converted iconv -t UTF-16
check "the check finds bare carriage returns" refused 'carriage return' converted tr '\n' '\r'

# Filters.
for filter in cm4 pi400 tryboot gpio4=1 0x12345678 EDID=VSC-TD2220 board-type=0x14; do
	finds "the only display under [$filter]" ":2: .*under \[${filter,,}\], which may not" 4 "[$filter]" "$uart"
done
finds "a filter that a later one leaves in force" 'under \[tryboot\]' 4 '[tryboot]' '[pi4]' "$uart"
finds "a display under [none]" 'under \[none\], which does not' 4 '[none]' "$uart"
finds "a Pi 3's section on a Zero 2 W" 'under \[pi3\], which does not' zero2 '[pi3]' "$uart"
finds "a mistake under a filter" ':3: rotation=45' 4 "$uart" '[gpio4=1]' "$spi,rotation=45"
finds "a clock that only another board gets" enable_uart=1 4 '[cm4]' enable_uart=1 '[all]' "$uart,uart1"
passes "[cm4] on that board" cm4 '[cm4]' "$uart"
passes "[pi4] on a board that sees it too" 400 '[cm4]' '[pi4]' "$uart"
passes "a filter that [all] has ended" 4 '[tryboot]' '[cm4]' '[all]' "$uart"
passes "a card for two boards without --board" '' '[pi4]' "$uart" '[pi5]' "${uart/uart/uart-pi5}"
notes "a Zero 2 W's section, since that counts as 3" 'under \[pi02\]' 3 '[pi02]' "$uart"
notes "a second display under a filter" 'under \[tryboot\]' 4 "$uart" '[tryboot]' "$spi"
notes "a pin that a filter may take" 'if \[cm4\] applies: GPIO 4' 4 "$uart,busy_pin=4" '[cm4]' dtoverlay=w1-gpio

# Other files.
put user.txt "$uart"$'\r'
put outer.txt 'include outer.txt' 'include user.txt'
put filter.txt '[cm4]'
put other.txt 'console=tty1 console=ttyAMA0,115200'
passes "an include with CRLF" 4 $'include user.txt\r'
passes "includes that nest, loop or are missing" 4 'include outer.txt' 'include missing.txt'
finds "a misspelt include" 'config.txt:1: .*as: include user.txt$' 4 'include=user.txt'
finds "a filter that an include leaves open" 'under \[cm4\]' 4 'include filter.txt' "$uart"
finds "the console in the file that cmdline= names" '^other.txt: console=ttyAMA0' 4 cmdline=other.txt "$uart"
finds "a console that is the last word" 'console=serial0 .*delete' 4 "$uart" $'console=tty1 console=serial0\r'
passes "a console in a file that is not used" 4 cmdline=user.txt "$uart" console=serial0,115200

put a/cmdline.txt console=serial0,115200
put b/cmdline.txt console=tty1
put b/overlays/README
finds "the console under os_prefix" '^a/cmdline.txt: console' 4 os_prefix=a/ "$uart"
finds "an overlay that os_prefix hides" 'b/overlays/noritake-uart.dtbo is missing' 4 os_prefix=b/ "$uart"
finds "an overlay that overlay_prefix hides" 'c/noritake-uart.dtbo is missing' 4 overlay_prefix=c/ "$uart"
cp "$boot/overlays/noritake-uart.dtbo" "$boot/b/overlays"
passes "the files under os_prefix" 4 os_prefix=b/ "$uart" console=serial0,115200
passes "a path that bypasses os_prefix" 4 os_prefix=a/ cmdline=/b/cmdline.txt "$uart"
put kernel8.img
finds "the console when os_prefix leads to no kernel" '^cmdline.txt: console' 4 os_prefix=b/ "$uart" console=serial0

# What the driver would refuse.
finds "a rate that the model lacks" ':1: speed=57600: .*allowed: 9600 19200 38400 115200$' 4 "$uart,speed=57600"
finds "a rotation" ':2: rotation=45: .*allowed: 0 90 180 270$' 4 "$uart" dtparam=rotation=45
finds "a bus that the model lacks" 'has no I2C bus; it has: UART SPI$' 4 "dtoverlay=noritake-i2c,$gu7000"
finds "a flag without the one that it needs" 'packet_mode: needs replies$' 4 "$spi,packet_mode"
finds "a parity" 'parity=odd: .*allowed: none$' 4 "$uart,parity=odd"
finds "a gap in the signs" 'sign1=1,sign4=2: 0 is repeated' 4 "dtoverlay=noritake-uart,$sign,sign1=1,sign4=2"
finds "a reset line that the model lacks" 'reset_pin=5: .*no reset pin' 4 "dtoverlay=noritake-uart,$sign,reset_pin=5"
finds "a missing reset line" 'reset_pin: .*needs it' 4 "dtoverlay=noritake-spi,$gu7000"
gu3000=dtoverlay=noritake-parallel,model=GU256X128C-3100
finds "Graphic DMA mode without a busy line" ':1: busy_pin: .*needs it in this mode' 4 "$gu3000,dma"
finds "Graphic DMA mode on another family" 'dma: .*lacks that' 4 "dtoverlay=noritake-parallel,$a8,dma,busy_pin=17"
finds "a reset line on a GU-3000" 'reset_pin=5: .*no reset pin' 4 "$gu3000,reset_pin=5"
finds "a rate that only a 3900B has" 'speed=115200: .*allowed: 19200 38400$' 4 "${gu3000/parallel/uart},speed=115200"
passes "Graphic DMA mode with a busy line" 4 "$gu3000,dma" dtparam=busy_pin=17
passes "a GU-3000 in normal mode without one" 4 "$gu3000"
finds "an SPI clock" 'speed=4000000: .*up to 2000000$' 4 "$spi,speed=4000000"
finds "an SPI mode" 'cpol, cpha: .*mode 0' 4 "dtoverlay=noritake-spi,$a4,cpol"
finds "an I2C clock" 'speed=1000000: .*up to 400000$' 4 "$i2c,speed=1000000"
finds "half a key" 'raw1=3: must be pairs' 4 "dtoverlay=noritake-spi,$a8,replies,keypad,raw1=3"
finds "a word for a number" 'speed=fast: .*number' 4 "$uart,speed=fast"
finds "a pin in octal" 'busy_pin=017: .*octal, so 15' 4 "$uart,busy_pin=017"
finds "a pin by name" 'busy_pin=GPIO17 is no GPIO' 4 "$uart,busy_pin=GPIO17"
finds "parity on the mini UART" 'no parity' 3 enable_uart=1 "dtoverlay=noritake-uart,$a8,uart1,parity=even"
finds "a mode that spi1 lacks" 'cannot do SPI mode 1' 4 dtoverlay=spi1-1cs "$spi,spi1,cpha"
finds "a port without its overlay" 'dtoverlay=spi3-2cs above' 4 "$spi,spi3,cs=1" dtoverlay=spi3-2cs
finds "a chip select that the port lacks" 'cs=2: .*0 to 1$' 4 "$spi,cs=2"
finds "an 8-bit I2C address" 'addr=0xa0 is no 7-bit' 4 "$i2c,addr=0xa0"
finds "a neighbour of a module without a chip select" 'needs it alone' 4 \
	"dtoverlay=noritake-spi,$gu7000,reset_pin=18" "$spi,cs=1"
passes "a later parameter that mends an earlier one" 4 "$uart,speed=57600" dtparam=speed=9600

# The pins of other overlays: by name while their files are missing, and else from those.
finds "w1-gpio's pin" 'GPIO 4 is taken by w1-gpio of config.txt:2' 4 "$uart,busy_pin=4" dtoverlay=w1-gpio
finds "w1-gpio's other pin" 'GPIO 17 is taken by w1-gpio' 4 dtoverlay=w1-gpio dtparam=gpiopin=17 "$uart,busy_pin=17"
passes "a pin that w1-gpio has left" 4 dtoverlay=w1-gpio:gpiopin=5 "$uart,busy_pin=4"
finds "a pin of the system's UART" 'GPIO 15 is taken by enable_uart' 4 enable_uart=1 "$spi,busy_pin=15"
passes "a pin of a bus that is off again" 4 dtparam=spi,spi=off "$uart,busy_pin=8"
system_overlay hat <<-'END'
	fragment@0 { target = <&gpio>; __overlay__ { pins: pins { brcm,pins = <25>; }; }; };
	fragment@1 { target = <&spi0>; __overlay__ { status = "okay";
		chip: chip@0 { compatible = "a,b"; reg = <0>; pinctrl-0 = <&pins>; mute-gpios = <&gpio 5 0>; };
	}; };
	fragment@2 { target = <&i2s_clk_producer>; __dormant__ { status = "okay"; }; };
	__overrides__ { mute = <&chip>, "mute-gpios:4"; sound = <0>, "=2"; };
END
finds "a GPIO in an overlay's file" 'GPIO 6 is taken by hat' 4 dtoverlay=hat,mute=6 "$uart,busy_pin=6"
finds "a pin group in it" 'GPIO 25 is taken by hat' 4 dtoverlay=hat "$uart,busy_pin=25"
finds "a bus that it turns on" 'GPIO 18 is taken by i2s' 4 dtoverlay=hat,sound "$uart,reset_pin=18"
finds "its chip select" 'config.txt:1 has that place on spi0' 4 dtoverlay=hat "$spi"
passes "what that overlay leaves free" 4 dtoverlay=hat,mute=6 "$spi,cs=1,busy_pin=5,reset_pin=18"

rm "$boot/overlays/noritake-spi.dtbo"
head -c 1000 "${overlays:?}/noritake-i2c.dtbo" >"$boot/overlays/noritake-i2c.dtbo"
finds "an overlay that is cut short" 'noritake-i2c.dtbo is missing or damaged' 4 "$i2c"
finds "an overlay that is not installed" 'noritake-spi.dtbo is missing' 4 "$spi"

check "the driver names a serial console on its port" serial_console_is_named
no_model='compatible = "noritake,no-model"'
in_guest mistakes-guest --kernel stock --no-bind --model "$a8" \
	--model "$a8" --prop 'busy-gpios = <&sim0 0 0>' \
	--model "$a8" --prop "$no_model" --model "$a8" --bus spi --prop "$no_model" \
	--model "$a8" --bus i2c --prop "$no_model" --model "$a8" --bus parallel --prop "$no_model"
end_checks
