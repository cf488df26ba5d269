# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# An emulated Raspberry Pi 3. Its files are in $run; what leaves its PL011 is $run/wire.

pi_timeout=120

# pi_device_tree OVERLAY PARAMETER...
pi_device_tree() {
	local mini_uart=/soc/serial@7e215040

	"${dtapply:?}" "$(find "${kernel_dir:?}" -name bcm2837-rpi-3-b.dtb)" "${run:?}/pi.dtb" "$@"
	# QEMU has no screen here, so the mini UART returns as a console without pins.
	fdtput -t s "$run/pi.dtb" "$mini_uart" status okay
	fdtput -d "$run/pi.dtb" "$mini_uart" pinctrl-0 pinctrl-names
}

# pi_boot KERNEL_ARGUMENTS: boots $root, and prints the console.
pi_boot() {
	# The watchdog is what restarts a Pi, and so what ends QEMU.
	root_load_module bcm2835_wdt
	root_pack "$run/initramfs"
	# With a thread for each core, QEMU's Pi hangs in most boots.
	env -C "$run" timeout --foreground "$pi_timeout" qemu-system-aarch64 -M raspi3b \
		-accel tcg,thread=single -nodefaults -display none -no-reboot \
		-kernel "${kernel_image:?}" -dtb pi.dtb -initrd initramfs \
		-append "$1 console=ttyS1,115200 quiet loglevel=5 oops=panic panic=-1 cryptomgr.notests" \
		-serial file:wire -serial stdio </dev/null | sed -u 's/\r//'
}
