#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Installs as a user would, in a clean Debian root that has a Raspberry Pi's boot
# partition and an arm64 kernel, for which DKMS cross-compiles. An emulated Pi
# then boots with what was installed.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")

. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/apt.sh"
. "$top/scripts/lib/kernel.sh"
. "$top/scripts/lib/build.sh"
. "$top/scripts/lib/initramfs.sh"
. "$top/scripts/lib/verdict.sh"
. "$top/scripts/lib/pi.sh"
. "$top/scripts/lib/check.sh"
. "$top/tests/lib/udev.sh"

model=gu128x64d-7003c
# ccache only saves time: the driver is built several times over.
root_packages=git,make,gcc,dkms,device-tree-compiler,gcc-aarch64-linux-gnu,pahole,ccache
root_packages+=$(printf ',%s' "${vfdctl_packages[@]}")

# clean_root_make DIR
clean_root_make() {
	local suite

	need mmdebstrap
	say "making a clean Debian root"
	suite=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
	rm -rf "$1.new"
	quietly mmdebstrap --variant=apt --include="$root_packages" "$suite" "$1.new" "$mirror"
	tar -c -C "$kernel_dir" --anchored --exclude={./Image,./headers,./common} . |
		tar -x -C "$1.new" --keep-directory-symlink
	chroot "$1.new" depmod "$release"
	mkdir -p "$1.new"/{boot/firmware/overlays,ccache}
	echo 'dtparam=audio=on' >"$1.new/boot/firmware/config.txt"
	echo 'console=serial0,115200 console=tty1 rootwait' >"$1.new/boot/firmware/cmdline.txt"
	mv "$1.new" "$1"
}

# Changes go to $run/changes, so the cached root stays clean.
mount_root() {
	mkdir -p "$run"/{changes,work} "$system" "$cache/ccache"
	mount -t overlay overlay -o "lowerdir=$clean,upperdir=$run/changes,workdir=$run/work" "$system"
	mount --bind "$cache/ccache" "$system/ccache"
	mount -t proc proc "$system/proc"
	mount --rbind /dev "$system/dev"
}

# inside SCRIPT
inside() {
	chroot "$system" env -i DEBIAN_FRONTEND=noninteractive HOME=/tmp CCACHE_DIR=/ccache \
		CCACHE_MAXSIZE=200M PATH=/usr/lib/ccache:/usr/local/bin:/usr/sbin:/usr/bin sh -ec "$1"
}

# The working tree as a repository, with what is not committed yet.
make_repository() {
	mkdir "$system/tmp/origin"
	tar -c -C "$top" --exclude ./build --exclude ./.git . | tar -x --no-same-owner -C "$system/tmp/origin"
	inside 'cd /tmp/origin; git init -q; git add -A
		git -c user.name=test -c user.email=test@invalid commit -q -m test
		git clone -q file:///tmp/origin /tmp/clone'
}

# Without the records that dpkg and DKMS keep for themselves.
snapshot() (
	cd "$system"
	find . -xdev \( -path ./tmp -o -path ./var/lib/dpkg -o -path ./var/log -o -name 'mok.*' \) -prune \
		-o -type f -printf '%p %m %s\n' -o -printf '%p %m %l\n' | sort
	find boot/firmware usr/local usr/src/noritake* usr/lib/modules/*/update[s] -type f -exec md5sum {} + | sort
)

# unchanged_by COMMAND...
unchanged_by() {
	snapshot >"$run/before"
	"$@"
	snapshot | diff "$run/before" -
}

is_clean() {
	snapshot | diff "$run/clean" -
}

# hidden PATH COMMAND...
hidden() (
	mv "$system$1" "$run/hidden"
	# shellcheck disable=SC2064 # as it is now
	trap "mv '$run/hidden' '$system$1'" EXIT
	"${@:2}"
)

install_is_refused() {
	refused "$1" inside 'make -C /tmp/clone install'
}

broken_source_is_refused() (
	trap "inside 'cd /tmp/clone; git checkout -q .'" EXIT
	echo '#error broken on purpose' >>"$system/tmp/clone/drivers/compat.h"
	echo '# changed' >>"$system/tmp/clone/udev/60-noritake-vfd.rules"
	install_is_refused 'error: #error broken on purpose'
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

make_package() {
	make -s -C "$top" deb
	cp "$build/noritake-vfd-dkms_$(project_version)_$(dpkg --print-architecture).deb" "$system/tmp/package.deb"
}

# removed_by SCRIPT
removed_by() {
	inside "$1"
	is_clean
}

# examples/bounce.c moves its square of 4 dots by one each frame.
ninth_frame() {
	local y

	printf 'P4\n128 64\n'
	for y in {0..63}; do
		((y >= 8 && y < 12)) && printf '\0\360' || printf '\0\0'
		head -c 14 /dev/zero
	done
}

# A Pi with Debian's udev, and all else from the installation.
draws_on_a_pi() {
	local modules=lib/modules/$release

	root=$run/root
	rm -rf "$root"
	# Debian 12's packages use /lib, and Debian 13's /usr/lib.
	mkdir -p "$root/usr/lib"
	ln -s usr/lib "$root/lib"
	root_create "$top/tests/install/pi-init"
	tar -c -C "$guest_udev" . | tar -x -C "$root" --keep-directory-symlink --skip-old-files
	inside "cd /$modules; grep noritake-vfd.ko modules.dep | tr -d : | xargs tar -c modules.*" |
		tar -x -C "$(mkdir -p "$root/$modules" && echo "$root/$modules")"
	mkdir -p "$root/lib/udev/rules.d"
	cp "$system"/usr/lib/udev/rules.d/*noritake* "$root/lib/udev/rules.d/"
	cp "$system/usr/lib/udev/noritake-vfd-id" "$root/lib/udev/"
	cp "$top/tests/lib/guest.sh" "$root/etc/"
	cp "$programs/examples/bounce" "$root/usr/bin/"

	pi_device_tree "$system/boot/firmware/overlays/noritake-uart.dtbo" "$model" label=front
	pi_boot '' >"$run/console"
	tr -d '\r' <"$run/console" | grep -aE "^((ok|not ok|#) |$last_line)" |
		sed -E "s/^(ok|not ok) /&$1: /" >"$run/checks"
	! show_splat "$run/console" || die "the kernel logged that splat"
	grep -qx "$last_line" "$run/checks" || die "$(cat "$run/console")"

	"$vfd_sim" play --model "$model" --out "$run/out" "$run/wire"
	ninth_frame | cmp - "$run/out/glass.pbm"
}

# boot_checks WAY
boot_checks() {
	: >"$run/checks"
	check "$1: the module that DKMS built puts a picture on the glass" draws_on_a_pi "$1"
	checks_as "$1: the Pi's init" cat "$run/checks"
}

need "${guest_packages[@]}"
use_kernel stock
release=${kernel_dir##*/stock-}
clean=$cache/root-$release-$(digest <<<"$root_packages")
use_udev
build_overlays
build_host_simulator
programs_make "${programs#"$top"/}/examples/bounce"

# Root starts only now, so that it owns none of the files above. The mounts end with the test.
if [ "${1-}" != unshared ]; then
	mirror=$([ -e "$clean" ] || debian_mirror)
	[ "$(id -u)" = 0 ] || exec sudo --preserve-env=HOME,XDG_CACHE_HOME unshare --mount "$0" unshared "$mirror"
	exec unshare --mount "$0" unshared "$mirror"
fi
mirror=$2
once "$clean" clean_root_make "$clean"

run=$(mktemp -d)
system=$run/system
trap 'umount --lazy "$system"; rm -rf --one-file-system "$run"' EXIT
mount_root
make_repository
snapshot >"$run/clean"

check "missing headers are named with their package" \
	unchanged_by hidden "/lib/modules/$release/build" install_is_refused 'apt install linux-headers-'
check "a missing tool is named with its package" \
	unchanged_by hidden /usr/bin/dtc install_is_refused 'apt install device-tree-compiler'
check "a missing library is named with its package" \
	unchanged_by hidden /usr/include/gif_lib.h install_is_refused 'apt install libgif-dev$'
check "a full boot partition leaves the system as it was" unchanged_by full_boot_partition_is_refused
check "a failed build leaves the system as it was" unchanged_by broken_source_is_refused

check "make deb builds the package" make_package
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
