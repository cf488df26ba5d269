# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Puts a guest's root file system together in $root.

# shellcheck disable=SC2034 # for the scripts that source this file
guest_packages=("${cross_packages[@]:?}" gcc libc6-dev qemu-system-arm device-tree-compiler
	cpio xz-utils libpng-dev)

# busybox_fetch FILE
busybox_fetch() {
	apt_update
	say "fetching BusyBox"
	rm -rf "$1.new"
	apt_unpack "$1.new" busybox-static
	find "$1.new" -type f -path '*/bin/busybox' -exec mv {} "$1" \;
	rm -r "$1.new"
}

# root_create INIT
root_create() {
	once "${cache:?}/busybox" busybox_fetch "$cache/busybox"
	mkdir -p "${root:?}"/{bin,dev,etc/vm,lib/modules,out,proc,run,sbin,sys,tmp,usr/{bin,sbin}}
	chmod 755 "$root"
	chmod 1777 "$root/tmp"
	cp "$cache/busybox" "$root/bin/"
	ln -s busybox "$root/bin/sh"
	install -m 755 "$1" "$root/init"
	cp "${top:?}"/scripts/lib/{guest,check}.sh "$root/etc/vm/"
	printf '%s\n' root:x:0:0::/:/bin/sh nobody:x:65534:65534::/:/bin/sh >"$root/etc/passwd"
	printf '%s\n' root:x:0: video:x:44: nogroup:x:65534: >"$root/etc/group"
	: >"$root/etc/vm/modules"
	kernel_modules=$(find "${kernel_dir:?}" -name '*.ko' -o -name '*.ko.xz')
}

# root_add_module NAME: copy it from the kernel, unless that has it built in or lacks it.
root_add_module() {
	local file

	[ ! -e "$root/lib/modules/$1.ko" ] || return 0
	if file=$(grep -m 1 "/${1//[-_]/[-_]}\.ko" <<<"$kernel_modules"); then
		xz -dcf "$file" >"$root/lib/modules/$1.ko"
		root_load_dependencies "$1"
	fi
}

# root_load_module NAME: also have the guest load it at boot.
root_load_module() {
	root_add_module "$1"
	if [ -e "$root/lib/modules/$1.ko" ] && ! grep -qx "$1" "$root/etc/vm/modules"; then
		echo "$1" >>"$root/etc/vm/modules"
	fi
}

# root_load_dependencies NAME: the guest has no modprobe, only insmod.
root_load_dependencies() {
	local name

	for name in $(tr '\0' '\n' <"$root/lib/modules/$1.ko" | sed -n 's/^depends=//p' | tr , ' '); do
		root_load_module "$name"
	done
}

# root_pack FILE [SHARE]
root_pack() (
	cd "$root" || exit
	[ -z "${2-}" ] || ln -s "$2" share
	{
		find . ! -path ./share -print0
		[ -z "${2-}" ] || find share/ -print0
	} | cpio -o -0 -H newc -R 0:0 --quiet >"$1"
)
