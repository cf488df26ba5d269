#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Installs as a user would, by both ways, in a clean Debian root. An emulated Pi
# then boots with what was installed.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/install/root-lib"

# hidden PATH COMMAND...
hidden() (
	mv "$system$1" "$run/hidden"
	# shellcheck disable=SC2064 # as it is now
	trap "mv '$run/hidden' '$system$1'" EXIT
	"${@:2}"
)

full_boot_partition_is_refused() (
	mount -t tmpfs -o size=8k tmpfs "$system/boot/firmware/overlays"
	trap 'umount "$system/boot/firmware/overlays"' EXIT
	install_is_refused 'Cannot write to /boot/firmware/overlays: make room'
	is "$(ls "$system/boot/firmware/overlays")" ''
)

# is_installed PREFIX: its output is in $run/said.
is_installed() {
	cat "$run/said"
	grep -q 'dtoverlay=noritake-uart,' "$run/said"
	grep -q 'console=serial0,115200 .*delete that word' "$run/said"
	inside "dkms status | grep 'noritake-vfd.*$release.*installed'; $1/bin/vfdctl --help"
	find "$system$1/share/man/man1" -name 'vfdctl.1*' | grep .
	test -s "$system/usr/share/consolefonts/noritake-k6.psf"
	test -s "$system/usr/share/fonts/noritake-vfd/noritake-gu7000.bdf"
	is "$(cd "$system/boot/firmware/overlays" && echo *)" "$(cd "$overlays" && echo *.dtbo)"
	cmp {"$system","$clean"}/boot/firmware/config.txt
	cmp {"$system","$clean"}/boot/firmware/cmdline.txt
}

install_from_git() {
	inside 'make -C /tmp/clone install' >"$run/said" 2>&1 || :
	is_installed /usr/local
	is "$(inside 'cd /tmp/clone; git status --short --ignored')" ''
}

install_package() {
	inside 'dpkg -i /tmp/package.deb' >"$run/said" 2>&1 || :
	is_installed /usr
}

prepare_root
if [ "${1-}" != unshared ]; then
	as_root "$@"
	exit
fi
enter_root "$2"

check "missing headers are named with their package" \
	unchanged_by hidden "/lib/modules/$release/build" install_is_refused 'apt install linux-headers-'
check "a missing tool is named with its package" \
	unchanged_by hidden /usr/bin/dtc install_is_refused 'apt install device-tree-compiler'
check "a missing library is named with its package" \
	unchanged_by hidden /usr/include/gif_lib.h install_is_refused 'apt install libgif-dev$'
check "a full boot partition leaves the system as it was" unchanged_by full_boot_partition_is_refused
check "a failed build leaves the system as it was" unchanged_by broken_source_is_refused

check "make deb builds the package" make_package "$top" package
check "make install works from a git clone, and edits no boot file" install_from_git
boot_checks 'make install'
check "a failed upgrade leaves the earlier installation" unchanged_by broken_source_is_refused
check "the package does not install over it" \
	unchanged_by refused 'make uninstall' inside 'dpkg -i /tmp/package.deb'
check "make uninstall leaves nothing" removed_by 'make -C /tmp/clone uninstall'

check "the package installs, and edits no boot file" install_package
boot_checks package
check "make install does not install over the package" \
	unchanged_by install_is_refused 'apt remove noritake-vfd-dkms'
check "removing the package leaves nothing" removed_by 'dpkg --purge noritake-vfd-dkms'
end_checks
