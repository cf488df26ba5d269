# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The guest kernels, kept in the cache. Each lives in a folder named after its
# version. A link without the version, made last, says that the folder is
# complete and lets a warm run find it without asking apt.

series=6.12
debug_fragment=${top:?}/scripts/lib/debug.config
cross=aarch64-linux-gnu-
cross_packages=(make gcc-aarch64-linux-gnu libc6-dev-arm64-cross)
kconfig_packages=(gcc libc6-dev flex bison bc perl)

# source_fetch LINK [PACKAGE]
source_fetch() {
	local package=${2:-linux-source-$series} version dir

	need xz-utils
	apt_update
	version=$(apt_field "$package" Version)
	[ -n "$version" ] || die "the apt sources have no $package"
	dir=${cache:?}/source-${version//[^0-9a-z.]/-}
	say "fetching the source of Linux $version"
	rm -rf "$dir"
	apt_unpack "$dir/package" "$package"
	tar -x -f "$dir/package/usr/src/$package.tar.xz" -C "$dir" --strip-components=1
	rm -r "$dir/package"
	ln -sfn "${dir##*/}" "$1"
}

# Sets $kernel_source.
use_source() {
	once "$cache/source-$series" source_fetch "$cache/source-$series"
	kernel_source=$(readlink -f "$cache/source-$series")
}

debug_options() {
	grep '^CONFIG_' "$debug_fragment"
}

# debug_build LINK
debug_build() {
	local dir make

	need "${cross_packages[@]}" "${kconfig_packages[@]}"
	use_source
	dir=$cache/debug-${kernel_source##*/source-}-${1##*-}
	make=(make -C "$kernel_source" O="$dir" ARCH=arm64 CROSS_COMPILE="$cross")
	quietly "${make[@]}" KCONFIG_ALLCONFIG="$debug_fragment" allnoconfig
	if debug_options | grep -vxFf "$dir/.config" >&2; then
		die "those lines of $debug_fragment took no effect"
	fi
	say "building the debug kernel, once: about 14 minutes of CPU time"
	quietly "${make[@]}" -j "$(nproc)" Image modules
	ln -sfn "${dir##*/}" "$1"
}

# apt_use_series SERIES ARCHITECTURE: this machine's release if it has that kernel, or else Debian 12.
apt_use_series() {
	apt_use "$2"
	apt_update
	if [ -z "$(apt_field "linux-source-$1" Version)" ]; then
		apt_use "$2" bookworm
		apt_update
	fi
}

# stock_fetch LINK SERIES ARCHITECTURE FLAVOUR: only arm64 boots, so only it gets an image.
stock_fetch() {
	local meta=$2-$4 headers common tools release dir

	apt_use_series "$2" "$3"
	# Only a kernel newer than the release's own has its series in its name.
	[ -n "$(apt_field "linux-headers-$meta" Version)" ] || meta=$4
	headers=$(apt_dependency "linux-headers-$meta" "linux-headers-$2\.")
	common=$(apt_dependency "$headers" 'linux-headers-.*-common')
	tools=$(apt_dependency "$headers" linux-kbuild)
	release=${headers#linux-headers-}
	dir=$cache/stock-$release

	say "fetching Debian's Linux $release"
	rm -rf "$dir"
	apt_unpack "$dir" "$headers" "$common" "$tools:$(dpkg --print-architecture)"
	if [ "$3" = arm64 ]; then
		apt_unpack "$dir" "linux-image-$release"
		ln -s "boot/vmlinuz-$release" "$dir/Image"
	fi
	ln -s "usr/src/$headers" "$dir/headers"
	ln -s "usr/src/$common" "$dir/common"
	ln -sfn "${dir##*/}" "$1"
}

# use_stock SERIES ARCHITECTURE FLAVOUR: as use_kernel, but ${kbuild[@]} has no ARCH yet.
use_stock() {
	local link=$cache/stock-$1-$3

	link=${link%-arm64}
	once "$link" stock_fetch "$link" "$@"
	kernel_dir=$(readlink -f "$link")
	kernel_image=$kernel_dir/Image
	# Debugging information would only be stripped again.
	kbuild=(make -C "$kernel_dir/headers" -f "$(readlink -f "$kernel_dir/common")/Makefile"
		CONFIG_DEBUG_INFO_BTF_MODULES= KCFLAGS=-g0)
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
