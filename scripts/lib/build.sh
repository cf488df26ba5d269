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

# sources_digest SOURCES: of the paths in the array of that name, and of this way to build them.
sources_digest() (
	local -n paths=$1

	cd "$top" || exit
	{ source_files "${paths[@]}"; echo scripts/lib/build.sh; } | xargs -d '\n' sha256sum | digest
)

# toolchain PREFIX: what a kernel build depends on, apart from its files and its command.
toolchain() {
	"${1}gcc" --version
	"${1}ld" --version
	echo "${KCFLAGS-} ${KCPPFLAGS-}"
}

# modules_compile DIR SUBDIR SOURCES VARIABLE...
modules_compile() {
	local -n sources=$3

	say "building the ${1##*/} for the ${kernel:?} kernel"
	mirror "$1" "${sources[@]}"
	find "$1" -name '*.ko' -delete
	"${kbuild[@]}" M="$1${2:+/$2}" "${@:4}" modules >&2 </dev/null || die "the ${1##*/} did not build"
	find "$1" -name '*.ko' -exec "${cross}strip" --strip-debug {} +
}

# modules_keep DIR ENTRY: in the cache, from which those go that have not been used for a week.
modules_keep() {
	local new

	mkdir -p "${2%/*}"
	find "${2%/*}" -mindepth 1 -maxdepth 1 -mtime +6 -exec rm -rf {} +
	new=$(mktemp -d "$2.XXXXXX")
	find "$1" -name '*.ko' -exec cp -t "$new" {} +
	# Another checkout may have been quicker.
	mv -T "$new" "$2" 2>/dev/null || rm -r "$new"
}

# modules_make DIR SUBDIR SOURCES DESTINATION VARIABLE...
# SOURCES names an array. Finished modules are kept in the cache, under a digest of all that
# they were made from, so every checkout with the same sources shares them.
modules_make() {
	local from=$1 sum entry

	sum=$(sources_digest "$3")
	entry=$(digest <<<"$sum ${kbuild[*]:?} ${*:5} $(toolchain "${cross:?}")")
	entry=${cache:?}/modules/${1##*/}-$entry
	if [ -e "$entry" ]; then
		touch "$entry"
		from=$entry
	else
		modules_compile "${@:1:3}" "${@:5}"
		# A source may have been edited meanwhile.
		[ "$(sources_digest "$3")" != "$sum" ] || modules_keep "$1" "$entry"
	fi
	find "$from" -name '*.ko' -exec cp -t "$4" {} +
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
