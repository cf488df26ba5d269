# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Debian's udev, for an arm64 guest. It needs apt.sh.

# udev_fetch DIR
udev_fetch() {
	apt_update
	say "fetching udev for the guest"
	rm -rf "$1.new"
	apt_unpack_all "$1.new" udev kmod
	rm -r "$1.new/usr/share"
	mv "$1.new" "$1"
}

# Sets $guest_udev to a folder with the unpacked packages.
use_udev() {
	guest_udev=${cache:?}/guest-udev
	once "$guest_udev" udev_fetch "$guest_udev"
}
