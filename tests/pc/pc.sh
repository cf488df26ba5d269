#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Displays on a pty and on a USB adapter of an x86-64 PC, which runs Debian's kernel.
# What leaves each port is played into the host's simulator.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"
. "$top/scripts/lib/apt.sh"
. "$top/scripts/lib/initramfs.sh"
. "$top/scripts/lib/verdict.sh"

pc_timeout=600
pc_packages=$cache/pc-packages
cross=x86_64-linux-gnu-

# packages_fetch DIR
packages_fetch() {
	apt_use amd64
	apt_update
	say "fetching BusyBox for the PC"
	rm -rf "$1.new"
	apt_unpack "$1.new" busybox-static
	mv "$1.new" "$1"
}

# shellcheck disable=SC2034 # for build_driver
use_pc_kernel() {
	kernel=stock
	use_stock "${series:?}" amd64 amd64 bootable
	kbuild+=(-s -j "$(nproc)" ARCH=x86_64 CROSS_COMPILE="$cross")
}

# build_pc_programs DIR DESTINATION
build_pc_programs() {
	local libraries

	libraries=$("$top/scripts/lib/guest-libraries" amd64)
	quietly make -C "$top/tools/vfdctl" -j "$(nproc)" O="$1" CC="${cross}gcc" CFLAGS=-O0 \
		LDFLAGS=-s STATIC_FROM="$libraries"
	cp "$1/vfdctl" "$2"
	"${cross}gcc" -O2 -Wall -Wextra -Werror -static -s -o "$2/pty-tap" "$top/tests/pc/pty-tap.c"
}

make_root() {
	local name

	root=$tmp/root
	root_create "$top/tests/pc/pc-init"
	find "$pc_packages" -type f -path '*/bin/busybox' -exec cp {} "$root/bin/" \;
	work_in "$build/pc/vfdctl" build_pc_programs "$build/pc/vfdctl" "$root/usr/bin"
	build_driver "$root/lib/modules"
	root_load_dependencies noritake-vfd
	for name in uhci-hcd ftdi_sio; do
		root_load_module "$name"
	done

	# The scene's first frame: a header of 10 bytes, and 128x64 dots.
	head -c $((10 + 128 * 64 / 8)) "$top/tests/scenes/128x64/noise.pbm" >"$share/picture.pbm"
	root_pack "$tmp/initramfs" "$share"
}

# The serial ports are in the order in which pc-init numbers them.
boot() {
	env -C "$tmp" timeout --foreground "$pc_timeout" qemu-system-x86_64 -M pc -accel tcg -m 256 \
		-nodefaults -vga std -display none -no-reboot -icount shift=0,sleep=off \
		-kernel "${kernel_image:?}" -initrd initramfs \
		-append 'console=ttyS0 quiet loglevel=5 oops=panic panic=-1 cryptomgr.notests
			fbcon=font:VGA8x8' \
		-serial file:console -serial file:checks -serial file:pty.bin -serial file:fbcon.bin \
		-usb -chardev file,id=usb,path=usb.bin -device usb-serial,chardev=usb,always-plugged=on,port=1 \
		-chardev file,id=last,path=shutdown.bin -device usb-serial,chardev=last,always-plugged=on,port=2
	! show_splat "$tmp/console" || fail "the kernel logged that splat"
}

# shows PORT MODEL PICTURE
shows() {
	"${vfd_sim:?}" play --model "$2" --out "$tmp/$1" "$tmp/$1.bin"
	cmp "$3" "$tmp/$1/glass.pbm"
}

ends_whole() {
	is "$(tail -c 408 "$tmp/shutdown.bin" | tr '\016' 0)" "$(printf '%0400d the end' 0)"
}

# Two cells of 8x8 dots in reverse video, behind a dark one.
console_picture() {
	local y

	printf 'P4\n128 64\n'
	for y in {0..63}; do
		((y < 8)) && printf '\0\377\377' || printf '\0\0\0'
		head -c 13 /dev/zero
	done
}

need make gcc-x86-64-linux-gnu libc6-dev libelf-dev qemu-system-x86 cpio xz-utils
[ "$(dpkg --print-architecture)" = amd64 ] || need libc6-dev-amd64-cross
once "$pc_packages" packages_fetch "$pc_packages"
use_pc_kernel
build_host_simulator
make_root
console_picture >"$tmp/console.pbm"

check "the PC runs to its end with no splat" boot
checks_as pc-init sed 's/\r$//' "$tmp/checks"
check "the bytes from a pty show the picture" shows pty "$gu7000" "$share/picture.pbm"
check "the bytes from a USB adapter show the picture" shows usb "$a8" "$share/picture.pbm"
check "the bytes from a pty show the kernel's console" shows fbcon "$a8" "$tmp/console.pbm"
check "a shutdown first sends what was accepted" ends_whole
end_checks
