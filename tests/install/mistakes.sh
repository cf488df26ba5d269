#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# A mistake in the boot files gets its cause and cure: from noritake-vfd-check
# before the reboot, and from the driver after it.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"
. "$top/scripts/lib/apt.sh"
. "$top/scripts/lib/initramfs.sh"
. "$top/scripts/lib/pi.sh"

boot=$tmp/boot
uart=dtoverlay=noritake-uart,$gu7000
spi=dtoverlay=noritake-spi,$a7

# checked BOARD LINE...: of config.txt, or of cmdline.txt if it begins with console=.
checked() {
	printf '%s\n' "${@:2}" | grep -v ^console= >"$boot/config.txt" || :
	printf '%s\n' "${@:2}" | grep ^console= >"$boot/cmdline.txt" || :
	"$top/scripts/noritake-vfd-check" --boot "$boot" --board "$1"
}

# finds NAME PATTERN BOARD LINE...
finds() {
	check "the check finds $1" refused "$2" checked "${@:3}"
}

passes() {
	check "the check passes $1" checked "${@:2}"
}

manual_is_in_order() {
	local lines

	mapfile -t lines < <(grep -E "^dt(overlay|param)=" "$top/docs/overlays.md")
	is ${#lines[@]} 3
	checked 4 "${lines[@]}"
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
build_overlays
mkdir -p "$boot/overlays"
cp "${overlays:?}"/*.dtbo "$boot/overlays"
echo '/dts-v1/; / { __overrides__ { act_led_trigger; }; };' | dtc -o "$boot/bcm2711-rpi-4-b.dtb"

finds "no display" 'names no display.*' 4 '#dtoverlay=noritake-uart'
finds "a missing model" 'config.txt:1: no known model.*gu128x8t-k612c5' 4 dtoverlay=noritake-uart
finds "an unknown model" "no parameter 'GU128X64D-7003C'" 4 dtoverlay=noritake-uart,GU128X64D-7003C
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
passes "a line of 98 characters" 4 "$uart,label=$(printf '%052d' 0)"
passes "a console on a port that is free" 4 "$uart,uart3" console=serial0,115200
passes "the Pi 5's console on its debug port" 5 "${uart/uart/uart-pi5}" console=serial0,115200
passes "two displays on one SPI port" 5 dtparam=spi=on "$spi" "$spi,cs=1"
passes "a card for two boards, saved on Windows" 5 $'[pi4]\r' "$uart"$'\r' $'[pi5]\r' "${uart/uart/uart-pi5}"$'\r'
passes "a parameter of the board" 4 "$uart" dtparam=act_led_trigger=none
passes "the parameters of a later overlay" 4 "$uart" dtoverlay=vc4-kms-v3d dtparam=cma-256

rm "$boot/overlays/noritake-spi.dtbo"
finds "an overlay that is not installed" 'noritake-spi.dtbo is missing' 4 "$spi"

check "the driver names a serial console on its port" serial_console_is_named
no_model='compatible = "noritake,no-model"'
in_guest mistakes-guest --kernel stock --no-bind --model "$a8" \
	--model "$a8" --prop 'busy-gpios = <&sim0 0 0>' \
	--model "$a8" --prop "$no_model" --model "$a8" --bus spi --prop "$no_model" \
	--model "$a8" --bus i2c --prop "$no_model" --model "$a8" --bus parallel --prop "$no_model"
end_checks
