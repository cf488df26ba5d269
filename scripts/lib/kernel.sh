# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The guest kernels, kept in the cache. Each lives in a folder named after its
# version. A link without the version, made last, says that the folder is
# complete and lets a warm run find it without asking apt.

# shellcheck source=scripts/lib/kernel-packages.sh
. "${top:?}/scripts/lib/kernel-packages.sh"

series=6.12
debug_fragment=$top/scripts/lib/debug.config
cross=aarch64-linux-gnu-
cross_packages=(make gcc-aarch64-linux-gnu libc6-dev-arm64-cross)
kconfig_packages=(gcc libc6-dev flex bison bc perl)

# use_source_of SERIES: sets $kernel_source. SERIES may be "newest".
use_source_of() {
	once "${cache:?}/source-$1" source_fetch "$cache/source-$1" "$1"
	kernel_source=$(readlink -f "$cache/source-$1")
}

use_source() {
	use_source_of "$series"
}

# why_no_source SERIES: prints a reason if the source lies in another suite that cannot be read.
why_no_source() {
	unreadable_suite "$cache/source-$1" "$1" arm64
}

debug_options() {
	grep '^CONFIG_' "$debug_fragment"
}

# debug_make DIR
debug_make() {
	local make=(make -C "$kernel_source" O="$1" ARCH=arm64 CROSS_COMPILE="$cross")

	quietly "${make[@]}" KCONFIG_ALLCONFIG="$debug_fragment" allnoconfig
	if debug_options | grep -vxFf "$1/.config" >&2; then
		die "those lines of $debug_fragment took no effect"
	fi
	say "building the debug kernel, once: about 14 minutes of CPU time"
	quietly "${make[@]}" -j "$(nproc)" Image modules
}

# debug_build LINK: it takes so long that an interrupted build is resumed, if that works.
debug_build() {
	local dir

	need "${cross_packages[@]}" "${kconfig_packages[@]}"
	use_source
	dir=$cache/debug-${kernel_source##*/source-}-${1##*-}
	if [ ! -d "$dir" ]; then
		debug_make "$dir"
	elif ! (debug_make "$dir"); then
		say "the unfinished build of an earlier run is of no use; starting afresh"
		rm -rf "$dir"
		debug_make "$dir"
	fi
	ln -sfn "${dir##*/}" "$1"
}

# stock_link SERIES ARCHITECTURE FLAVOUR [bootable]
stock_link() {
	local link=$cache/stock-$1-$3${4:+-$4}

	echo "${link%-arm64}"
}

# why_no_stock SERIES ARCHITECTURE FLAVOUR: as why_no_source, for Debian's build of the kernel.
why_no_stock() {
	unreadable_suite "$(stock_link "$@")" "$1" "$2"
}

# use_stock SERIES ARCHITECTURE FLAVOUR [bootable]: as use_kernel, but ${kbuild[@]} has no ARCH yet.
use_stock() {
	local link

	link=$(stock_link "$@")
	once "$link" stock_fetch "$link" "$@"
	kernel_dir=$(readlink -f "$link")
	kernel_image=$kernel_dir/Image
	# Debugging information would only be stripped again. The headers name a version of gcc,
	# which another release of Debian does not have.
	# shellcheck disable=SC2016 # for make
	kbuild=(make -C "$kernel_dir/headers" -f "$(readlink -f "$kernel_dir/common")/Makefile"
		CONFIG_DEBUG_INFO_BTF_MODULES= KCFLAGS=-g0 'CC=$(CROSS_COMPILE)gcc')
}

# use_kernel stock|debug|6.1|16k: sets $kernel_dir, $kernel_image, $kernel_cpu
# for QEMU, and ${kbuild[@]}, the make command for modules.
# shellcheck disable=SC2034 # for the scripts that source this file
use_kernel() {
	local link

	kernel_cpu=cortex-a53
	case $1 in
	stock) use_stock "$series" arm64 arm64 ;;
	6.1) use_stock 6.1 arm64 arm64 ;;
	16k)
		use_stock "$series" arm64 arm64-16k
		# The Raspberry Pi 5's; the Cortex-A53 has no 16 KiB pages.
		kernel_cpu=cortex-a76
		;;
	debug)
		link=$cache/debug-$series-$(debug_options | digest)
		once "$link" debug_build "$link"
		kernel_dir=$(readlink -f "$link")
		kernel_image=$kernel_dir/arch/arm64/boot/Image
		kbuild=(make -C "$kernel_dir")
		;;
	*) die "no kernel '$1'; there are: stock debug 6.1 16k" ;;
	esac
	kernel=$1
	kbuild+=(-s -j "$(nproc)" ARCH=arm64 CROSS_COMPILE="$cross")
}
