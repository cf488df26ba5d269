# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What scripts/install has put on this machine, and how to take it off.

prefix=/usr/local
library=$prefix/lib/noritake-vfd
# Each file that was installed, and each folder that had to be made, parents first.
manifest=$library/manifest
dkms_state=/var/lib/dkms/noritake-vfd

# may_install VERB
may_install() {
	[ "$(id -u)" = 0 ] || die "this needs root: sudo make $1"
	case $(dpkg-query -W -f '${db:Status-Status}' noritake-vfd-dkms 2>/dev/null) in
	'' | not-installed | config-files) ;;
	*) die "the package noritake-vfd-dkms is installed: sudo apt remove noritake-vfd-dkms" ;;
	esac
}

# Children before their parents. A folder that others have begun to use stays.
remove_listed() {
	local path

	tac | while read -r path; do
		if [ -d "$path" ]; then
			rmdir --ignore-fail-on-non-empty "$path"
		else
			rm -f "$path"
		fi
	done
}

remove_installed() {
	local source paths

	for source in "$dkms_state"/*/source; do
		source=${source%/source}
		quietly dkms remove "noritake-vfd/${source##*/}" --all
	done
	[ -e "$manifest" ] || return 0
	paths=$(cat "$manifest")
	remove_listed <<<"$paths"
}

reload_udev() {
	[ ! -S /run/udev/control ] || udevadm control --reload || :
}
