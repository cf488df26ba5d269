# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# What every guest's init needs. Runs in the guest.

export PATH=/usr/bin:/bin:/usr/sbin:/sbin HOME=/

set_up_system() {
	local module

	/bin/busybox mount -t proc proc /proc
	/bin/busybox --install -s /bin
	mount -t sysfs sysfs /sys
	mount -t debugfs debugfs /sys/kernel/debug
	mount -t tracefs tracefs /sys/kernel/tracing
	mount -t devtmpfs devtmpfs /dev
	mkdir /dev/pts /dev/shm
	mount -t devpts devpts /dev/pts
	ln -s /proc/self/fd /dev/fd
	ln -s fd/0 /dev/stdin
	ln -s fd/1 /dev/stdout
	ln -s fd/2 /dev/stderr
	while read -r module; do
		insmod "/lib/modules/$module.ko"
	done </etc/vm/modules
}

# within SECONDS COMMAND...: repeat it until it succeeds or the time is up.
within() {
	local left_us=$(($1 * 1000000)) pause_us=1000

	shift
	until "$@"; do
		[ "$left_us" -gt 0 ] || return 1
		usleep "$pause_us"
		left_us=$((left_us - pause_us))
		pause_us=$((pause_us + pause_us / 2))
	done
}

# started vfdN
started() {
	local state

	read -r state <"/sys/class/vfd/$1/state" && [ "$state" != starting ]
}

# drain SECONDS /dev/vfdN
drain() {
	timeout -s KILL "$1" dd if=/dev/null of="$2" conv=notrunc,fsync status=none
}
