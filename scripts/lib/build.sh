# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154 # use_kernel sets the kernel variables
# Builds this checkout's modules and programs under build/vm.

# shellcheck disable=SC2034 # read by name, or by the scripts that source this file
{
	driver_sources=(Kbuild Kconfig dkms.conf drivers kunit sim/core)
	simulator_sources=(sim/core sim/guest)
	vfd_sim=${build:?}/sim/vfd-sim
	overlays=$build/dts
	dtapply=$build/dts/dtapply
}
programs=${build:?}/vm/programs

# source_files PATH...: what kbuild may read there, relative to the checkout.
source_files() (
	cd "${top:?}" || exit
	for path; do
		[ ! -e "$path" ] || find "$path" -type f ! -name '*.mod.c' \
			\( -name '*.[ch]' -o -name Kbuild -o -name Kconfig -o -name Makefile -o -name dkms.conf \)
	done | sort
)

# mirror DIR PATH...: link the sources into DIR, since kbuild writes beside them.
mirror() {
	mkdir -p "$1"
	source_files "${@:2}" | sed "s|^|$top/|" >"$1/.sources"
	find "$1" -type l | sed "s|^$1/|$top/|" | sort | comm -23 - "$1/.sources" |
		sed "s|^$top/|$1/|" | xargs -r -d '\n' rm
	source_files "${@:2}" | while read -r file; do
		[ ! "$1/$file" -ef "$top/$file" ] || continue
		mkdir -p "$(dirname "$1/$file")"
		ln -sf "$top/$file" "$1/$file"
	done
}

# modules_make DIR SUBDIR SOURCES DESTINATION VARIABLE...
# SOURCES names an array. Even a kbuild with nothing to do takes seconds, so a
# digest of the sources decides whether to start it.
modules_make() {
	local dir=$1 module_dir=$1${2:+/$2} destination=$4 sum
	local -n sources=$3

	shift 4
	sum=$(cd "$top" && { echo "$*"; source_files "${sources[@]}" | xargs -d '\n' sha256sum; } | digest)
	if [ "$sum" != "$(cat "$dir/.digest" 2>/dev/null)" ]; then
		say "building the ${dir##*/} for the ${kernel:?} kernel"
		rm -f "$dir/.digest"
		mirror "$dir" "${sources[@]}"
		find "$dir" -name '*.ko' -delete
		"${kbuild[@]:?}" M="$module_dir" "$@" modules >&2 </dev/null ||
			die "the ${dir##*/} did not build"
		find "$dir" -name '*.ko' -exec "${cross:?}strip" --strip-debug {} +
		echo "$sum" >"$dir/.digest"
	fi
	find "$dir" -name '*.ko' -exec cp -t "$destination" {} +
}

# build_driver DESTINATION
build_driver() {
	local dir=$build/vm/${kernel_dir##*/}/driver options=(CONFIG_FB_NORITAKE_VFD=m)

	[ "$kernel" != debug ] || options+=(CONFIG_FB_NORITAKE_VFD_KUNIT_TEST=m)
	work_in "$dir" modules_make "$dir" '' driver_sources "$1" "${options[@]}"
}

# build_simulator DESTINATION
build_simulator() {
	local dir=$build/vm/${kernel_dir##*/}/simulator

	work_in "$dir" modules_make "$dir" sim/guest simulator_sources "$1"
}

# programs_make TARGET|VARIABLE...: see programs.mk.
programs_make() {
	work_in "$programs" make -s -j "$(nproc)" -C "$top" -f scripts/lib/programs.mk \
		OUT="${programs#"$top"/}" CROSS_COMPILE="$cross" "$@" >&2 </dev/null ||
		die "a program did not build"
}

# Makes $vfd_sim, and the library that describe needs.
build_host_simulator() {
	need make gcc libc6-dev libpng-dev
	locked "$build/vm/vfd-sim.lock" quietly make -C "$top/sim" -j "$(nproc)" O=../build/sim
}

dtapply_make() {
	[ "$dtapply" -nt "$top/scripts/lib/dtapply.c" ] ||
		gcc -O2 -Wall -Wextra -o "$dtapply" "$top/scripts/lib/dtapply.c" -lfdt
}

# Makes $overlays/*.dtbo, and $dtapply to apply them.
build_overlays() {
	need make gcc libc6-dev device-tree-compiler libfdt-dev
	work_in "$overlays" quietly make -C "$top/dts"
	work_in "$overlays" dtapply_make
}

# overlay_models FILE
overlay_models() {
	fdtget -p "$1" /__overrides__ | grep '^gu[0-9]'
}
