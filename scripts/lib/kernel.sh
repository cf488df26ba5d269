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

# source_fetch LINK
source_fetch() {
	local package=linux-source-$series version dir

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

# stock_fetch LINK
stock_fetch() {
	local meta=$series-arm64 image headers common tools dir

	apt_update
	# Only a kernel newer than the release's own has its series in its name.
	[ -n "$(apt_field "linux-image-$meta" Version)" ] || meta=arm64
	image=$(apt_dependency "linux-image-$meta" "linux-image-$series")
	headers=$(apt_dependency "linux-headers-$meta" "linux-headers-$series")
	common=$(apt_dependency "$headers" 'linux-headers-.*-common')
	tools=$(apt_dependency "$headers" linux-kbuild)
	dir=$cache/stock-${image#linux-image-}

	say "fetching Debian's $image and its headers"
	rm -rf "$dir"
	apt_unpack "$dir" "$image" "$headers" "$common" "$tools:$(dpkg --print-architecture)"
	ln -s "boot/vmlinuz-${image#linux-image-}" "$dir/Image"
	ln -s "usr/src/$headers" "$dir/headers"
	ln -s "usr/src/$common" "$dir/common"
	ln -sfn "${dir##*/}" "$1"
}

# use_kernel stock|debug: sets $kernel_dir, $kernel_image, and ${kbuild[@]},
# the make command for modules.
# shellcheck disable=SC2034 # for the scripts that source this file
use_kernel() {
	local link

	case $1 in
	stock)
		link=$cache/stock-$series
		once "$link" stock_fetch "$link"
		kernel_dir=$(readlink -f "$link")
		kernel_image=$kernel_dir/Image
		kbuild=(make -C "$kernel_dir/headers" -f "$(readlink -f "$kernel_dir/common")/Makefile"
			CONFIG_DEBUG_INFO_BTF_MODULES=)
		;;
	debug)
		link=$cache/debug-$series-$(debug_options | digest)
		once "$link" debug_build "$link"
		kernel_dir=$(readlink -f "$link")
		kernel_image=$kernel_dir/arch/arm64/boot/Image
		kbuild=(make -C "$kernel_dir")
		;;
	esac
	kernel=$1
	kbuild+=(-s -j "$(nproc)" ARCH=arm64 CROSS_COMPILE="$cross")
}
