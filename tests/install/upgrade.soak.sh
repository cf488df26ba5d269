#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Installs release 1.0.0 from the history, and upgrades it to this checkout by both ways.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/install/root-lib"

old_commit=6207897019701a86d2a147e5b3593daee90d50a5
old_version=1.0.0

# has_only VERSION: in DKMS, and as the module that modprobe would load. The old one states none.
has_only() {
	is "$(inside 'dkms status')" "noritake-vfd/$1, $release, $(uname -m): installed"
	is "$(cd "$system/usr/src" && echo noritake*)" "noritake-vfd-$1"
	is "$(inside "modinfo -k $release -F version noritake-vfd")" "${1#"$old_version"}"
}

# installs_old SCRIPT: it leaves the module that DKMS built in the share, for the guest.
installs_old() {
	inside "$1"
	has_only "$old_version"
	xz -dcf "$system$(inside "modinfo -k $release -n noritake-vfd")" >"$old_module"
}

# upgrades SCRIPT PREFIX
upgrades() {
	local overlay

	inside "$1" >"$run/said" 2>&1 || fail "$(cat "$run/said")"
	has_only "$(project_version)"
	inside "$2/bin/vfdctl --version" | grep -F "$(project_version)"
	for overlay in "$overlays"/*.dtbo; do
		cmp "$overlay" "$system/boot/firmware/overlays/${overlay##*/}"
	done
	cmp "$top/udev/60-noritake-vfd.rules" "$system/usr/lib/udev/rules.d/60-noritake-vfd.rules"
	grep 'are in order; reboot to use the new driver' "$run/said" || fail "$(cat "$run/said")"
}

# Both ways end with this command.
pc_is_told_to_reboot() {
	local last='noritake-vfd-check --next-step --boot /tmp/nothing'

	is "$(inside "$last")" ''
	inside "mkdir -p /sys/module/noritake_vfd; $last; rm -r /sys/module" |
		grep 'earlier driver is still loaded; reboot'
}

# upgrade_in_root MIRROR OLD_CHECKOUT OLD_MODULE
upgrade_in_root() {
	enter_root "$1"
	old_module=$3
	cp -r "$2" "$system/tmp/old"
	echo "dtoverlay=noritake-uart,$model,label=front" >>"$system/boot/firmware/config.txt"
	sed -i 's/console=serial0,115200 //' "$system/boot/firmware/cmdline.txt"
	snapshot >"$run/clean"

	check "make install: $old_version installs" installs_old 'make -C /tmp/old install'
	check "make install: a failed upgrade leaves $old_version as it was" unchanged_by broken_source_is_refused
	check "make install: the upgrade replaces module, overlays and tools" \
		upgrades 'make -C /tmp/clone install' /usr/local
	boot_checks 'make install'
	check "without a boot partition too, an upgrade asks for a reboot" pc_is_told_to_reboot
	check "make install: nothing of either version outlasts make uninstall" \
		removed_by 'make -C /tmp/clone uninstall'

	check "package: that of $old_version builds" make_package "$system/tmp/old" old
	check "package: today's builds" make_package "$top" package
	check "package: $old_version installs" installs_old 'dpkg -i /tmp/old.deb'
	check "package: the upgrade replaces module, overlays and tools" upgrades 'dpkg -i /tmp/package.deb' /usr
	boot_checks package
	check "package: nothing of either version outlasts its removal" removed_by 'dpkg --purge noritake-vfd-dkms'
	end_checks
}

if [ "${1-}" = unshared ]; then
	prepare_root
	upgrade_in_root "${@:2}"
	exit
fi

need git
if ! git -C "$top" cat-file -e "$old_commit" 2>/dev/null; then
	skip "an upgrade from $old_version" "this checkout lacks commit $old_commit"
	end_checks
	exit
fi

. "$top/tests/lib/host.sh"
mkdir "$tmp/old"
git -C "$top" archive "$old_commit" | tar -x -C "$tmp/old"
prepare_root
checks_as "the upgrades" as_root "$tmp/old" "$share/old.ko"

libraries=$("$top/scripts/lib/guest-libraries")
quietly make -C "$tmp/old/tools/vfdctl" -j "$(nproc)" O="$tmp/objects" CC="${cross}gcc" CFLAGS=-O0 \
	CPPFLAGS="-I'$libraries/usr/include'" LDFLAGS="-static -s -L'$libraries/usr/lib/${cross%-}'"
install -D "$tmp/objects/vfdctl" "$share/old/vfdctl"
in_guest mixed-guest --kernel stock --model "$gu7000" --baud 115200 --model "$a4" --bus tty
end_checks
