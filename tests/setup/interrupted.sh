#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# A download or build that is killed with its files half written does not break the next run.
# shellcheck disable=SC2016 # with_libraries and make expand those
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/setup/lib"

# cut_off TOOL PATTERN CODE: kills CODE, in a session of its own, as cut-off describes.
cut_off() {
	local tool

	tool=$(command -v "$1")
	mkdir "$world/bin"
	ln -s "$top/tests/setup/cut-off" "$world/bin/$1"
	PATH=$world/bin:$PATH CUT_TOOL=$tool CUT_PATTERN=$2 CUT_WORLD=$world \
		setsid --fork --wait "$top/tests/setup/with-libraries" "$3" || :
	rm "$world/was-cut" || die "$1 was never cut off"
	rm -r "${world:?}/bin"
}

# fetch_survives TOOL PATTERN CODE OUTPUT
fetch_survives() {
	kernel 6.12.9+deb13 6.12.9-1
	kernel_source 6.12 6.12.9-1
	file bin/busybox 'all of BusyBox'
	package busybox-static 1 arm64
	publish
	# With "file:", apt would only link to the archive's lists.
	sed -i 's/^deb file:/deb copy:/' "$world/etc/sources.list"
	cut_off "$1" "$2" "$3"
	is "$(with_libraries "$3")" "$4"
}

# Like kbuild, these rules keep what an earlier run has made. They fail on half an object.
debug_rules='
allnoconfig: ; mkdir -p $(O) && cp $(KCONFIG_ALLCONFIG) $(O)/.config
modules:
$(O)/early.o: ; echo early >>$(O)/../compiled && touch $@
$(O)/late.o: $(O)/early.o ; install version $@
Image: $(O)/late.o ; cmp version $< && mkdir -p $(O)/arch/arm64/boot && cp $< $(O)/arch/arm64/boot/Image'

# debug_survives TOOL PATTERN COUNT: in all, the first object is compiled COUNT times.
debug_survives() {
	kernel_source 6.12 6.12.9-1 "$debug_rules"
	publish
	cut_off "$1" "$2" 'use_kernel debug'
	is "$(with_libraries 'use_kernel debug; cat "$kernel_image"')" 6.12.9-1
	is "$(wc -l <"$cache/compiled")" "$3"
}

# From here on, builds go to a copy of the checkout.
use_copy() {
	mkdir -p "$world/top/tests"
	cp -r "$top"/{dts,examples,scripts,sim} "$world/top/"
	cp -r "$top/tests/setup" "$world/top/tests/"
	top=$world/top
}

# build_survives TOOL PATTERN CODE FILE: FILE becomes what an undisturbed build makes.
build_survives() {
	use_copy
	with_libraries "$3"
	mv "$top/build" "$world/undisturbed"
	rm -rf "$cache/modules"
	cut_off "$1" "$2" "$3"
	with_libraries "$3"
	cmp "$world/undisturbed/$4" "$top/build/$4"
}

# The rules stand in for kbuild, which takes a file for finished if it is newer than its source.
module_survives() {
	printf '%s\n' 'modules: $(M)/a.o ; cp $< $(M)/a.ko' \
		'$(M)/a.o: ; echo "int a;" | aarch64-linux-gnu-gcc -x c -c -o $@ -' >"$world/rules"
	build_survives aarch64-linux-gnu-gcc a.o 'kernel=stock kernel_dir=stock
		kbuild=(make -f "$top/../rules"); build_simulator "$build"' a.ko
}

failure_keeps_the_work() {
	refused 'failed: false' with_libraries 'mkdir -p "$cache/work"
		compile() { touch "$cache/work/done.o"; quietly false; }; work_in "$cache/work" compile'
	with_libraries 'work_in "$cache/work" test -e "$cache/work/done.o"'
}

empty_fetch_is_an_error() {
	package busybox-static 1 arm64
	publish
	refused 'busybox_fetch did not make' with_libraries 'once "$cache/busybox" busybox_fetch "$cache/busybox"'
}

need make gcc libc6-dev gcc-aarch64-linux-gnu libc6-dev-arm64-cross device-tree-compiler libfdt-dev xz-utils

stock=('use_kernel stock; cat "$kernel_image"' 'linux-image-6.12.9+deb13-arm64 6.12.9-1')
source=('use_source; cat "$kernel_source/version"' 6.12.9-1)
busybox=('once "$cache/busybox" busybox_fetch "$cache/busybox"; cat "$cache/busybox"' 'all of BusyBox')
check "cut off: reading the package lists" isolated fetch_survives apt-get update "${stock[@]}"
check "cut off: downloading a kernel" isolated fetch_survives apt-get download "${stock[@]}"
check "cut off: unpacking a kernel" isolated fetch_survives dpkg-deb linux-image "${stock[@]}"
check "cut off: downloading the kernel's source" isolated fetch_survives apt-get download "${source[@]}"
check "cut off: unpacking the kernel's source" isolated fetch_survives tar linux-source "${source[@]}"
check "cut off: unpacking BusyBox" isolated fetch_survives dpkg-deb busybox "${busybox[@]}"
check "cut off: the debug kernel, which is then resumed" isolated debug_survives cp boot/Image 1
check "cut off: the debug kernel, which then has to start afresh" isolated debug_survives install late.o 2
check "cut off: building an overlay" \
	isolated build_survives dtc noritake-spi build_overlays dts/noritake-spi.dtbo
check "cut off: building a guest's program" isolated build_survives aarch64-linux-gnu-gcc bounce \
	'programs_make build/vm/programs/examples/bounce' vm/programs/examples/bounce
check "cut off: building the simulator" isolated build_survives cc dots.c \
	'make -s -C "$top/sim" ../build/sim/plain/core/dots.o' sim/plain/core/dots.o
check "cut off: building a module" isolated module_survives
check "a build that fails by itself keeps what it has made" isolated failure_keeps_the_work
check "a fetch that brings nothing is an error" isolated empty_fetch_is_an_error
end_checks
