#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The driver builds inside a kernel tree, chosen through its Kconfig, with
# whichever buses that kernel has.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/apt.sh"
. "$top/scripts/lib/kernel.sh"
. "$top/scripts/lib/build.sh"
. "$top/scripts/lib/check.sh"
. "$top/scripts/lib/remember.sh"

fbdev=drivers/video/fbdev
# Only what has a prompt: the driver's Kconfig must select the rest.
options=(MODULES=y FB=y FB_DEVICE=y BACKLIGHT_CLASS_DEVICE=y FB_NORITAKE_VFD=m)
folder=("${driver_sources[@]}" Makefile)

# graft TREE: links to the cached source, with real files only where it differs.
graft() {
	local dir

	rm -rf "$1.new"
	for dir in . drivers drivers/video "$fbdev"; do
		[ "$dir" = . ] || rm "$1.new/$dir"
		mkdir -p "$1.new/$dir"
		ln -s "$kernel_source/$dir"/* "$1.new/$dir/"
	done
	# sed replaces each link with a file.
	sed -i "\$a source \"$fbdev/noritake-vfd/Kconfig\"" "$1.new/$fbdev/Kconfig"
	sed -i "\$a obj-\$(CONFIG_FB_NORITAKE_VFD) += noritake-vfd/" "$1.new/$fbdev/Makefile"
	mv "$1.new" "$1"
}

# build_in_tree DIR DRIVERS OPTION...: DRIVERS are the buses that it must then have.
build_in_tree() {
	local object=$1/objects/$fbdev/noritake-vfd/noritake-vfd.o
	local make=(make -s -C "$1/source" O="$1/objects" ARCH=arm64 CROSS_COMPILE="$cross")

	unless_exists "$1/source" graft "$1/source"
	mirror "$1/source/$fbdev/noritake-vfd" "${folder[@]}"
	printf 'CONFIG_%s\n' "${options[@]}" "${@:3}" >"$1/options"
	"${make[@]}" KCONFIG_ALLCONFIG="$1/options" allnoconfig
	grep -x CONFIG_FB_NORITAKE_VFD=m "$1/objects/.config"
	grep -x CONFIG_FB_SYSMEM_HELPERS_DEFERRED=y "$1/objects/.config"

	rm -f "$object"
	"${make[@]}" -j "$(nproc)" "$fbdev/noritake-vfd/"
	is "$("${cross}nm" "$object" | sed -n 's/.* [DR] vfd_\(.*\)_bus$/\1/p' | xargs)" "$2"
	is "$("${cross}nm" -u "$object" | grep ' vfd_')" ''
}

# builds DRIVERS OPTION...
builds() {
	local dir=$build/in-tree/${kernel_source##*/}

	unless_passed "$* $kernel_source $(toolchain "$cross")" folder \
		work_in "$dir/objects" build_in_tree "$dir" "$@"
}

need "${cross_packages[@]}" "${kconfig_packages[@]}"
use_source
check "the driver builds inside a kernel tree without SPI and I2C" \
	builds 'ldisc parallel serdev' SERIAL_DEV_BUS=y GPIOLIB=y
check "the driver builds inside a kernel tree without serdev and GPIOs" \
	builds 'i2c ldisc spi' SPI=y I2C=y
end_checks
