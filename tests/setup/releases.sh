#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Which kernel is fetched while Debian is part of the way through uploading one.
# shellcheck disable=SC2016 # with_libraries expands its argument
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/setup/lib"

# Sorted as text, the old release would come last.
old=6.12.99+deb12 new=6.12.100+deb12

# two_kernels [FLAVOUR]
two_kernels() {
	kernel "$old" 6.12.99-1 "$@"
	kernel "$new" 6.12.100-1 "$@"
}

# boots KERNEL IMAGE VERSION: use_kernel gives that image, with the headers of the same version.
boots() {
	is "$(with_libraries "use_kernel $1"'
		cd "$kernel_dir"; cat "$kernel_image" {headers,common}/Makefile usr/lib/kbuild' | xargs)" \
		"linux-image-$2 $3 $3 $3 $host_architecture"
}

takes_the_newest() {
	two_kernels
	kernel 6.12.101+deb12 6.12.101-1 cloud-arm64
	kernel 6.12.101+deb12 6.12.101-1 arm64-16k
	kernel 6.13.1+deb12 6.13.1-1
	publish
	boots stock "$new-arm64" 6.12.100-1
	is "$(readlink "$cache/stock-6.12")" "stock-$new-arm64"
}

# half_uploaded KERNEL FLAVOUR: the signed image and the meta-packages are still the old ones.
half_uploaded() {
	two_kernels "$2"
	withdraw "linux-headers-$old"
	withdraw "linux-kbuild-$old"
	withdraw "linux-image-$old-$2-unsigned"
	withdraw "linux-image-$new-$2_"
	package "linux-headers-6.12-$2" 6.12.99-1 arm64 "linux-headers-$old-$2 (= 6.12.99-1)"
	publish
	boots "$1" "$new-$2-unsigned" 6.12.100-1
}

# passes_over withdraw|lose PATTERN
passes_over() {
	two_kernels
	"$@"
	publish
	boots stock "$old-arm64" 6.12.99-1
}

signed_image_is_lost() {
	two_kernels
	lose "linux-image-$new-arm64_"
	publish
	boots stock "$new-arm64-unsigned" 6.12.100-1
}

signed_image_is_older() {
	kernel 6.1.0-9 6.1.27-1
	kernel 6.1.0-9 6.1.27-2
	withdraw linux-image-6.1.0-9-arm64_6.1.27-2
	publish
	boots 6.1 6.1.0-9-arm64-unsigned 6.1.27-2
}

kbuild_is_older() {
	kernel 6.1.0-9 6.1.27-1
	kernel 6.1.0-10 6.1.38-1
	withdraw linux-kbuild-6.1_6.1.38-1
	publish
	boots 6.1 6.1.0-9-arm64 6.1.27-1
}

amd64_needs_no_image() {
	two_kernels amd64
	withdraw linux-image
	publish
	is "$(with_libraries 'use_stock 6.12 amd64 amd64; cat "$kernel_dir/headers/Makefile"')" 6.12.100-1
}

heeds_priorities() {
	kernel "$old" 6.12.99-1
	publish
	suite=backports
	kernel "$new" 6.12.100-1
	release_field='NotAutomatic: yes' publish
	echo "deb file:$archive backports main" >>"$world/etc/sources.list"
	boots stock "$old-arm64" 6.12.99-1
}

none_is_complete() {
	two_kernels
	withdraw "linux-kbuild-$old"
	withdraw "linux-image-$new"
	publish
	refused 'no release of Linux 6.12 for arm64 whose headers, kbuild and image' \
		with_libraries 'use_kernel stock'
	kernel "$new" 6.12.100-1
	publish
	boots stock "$new-arm64" 6.12.100-1
}

list_is_outdated() {
	kernel "$old" 6.12.99-1
	file bin/busybox old
	package busybox-static 1 arm64
	publish
	with_libraries apt_update

	withdraw busybox-static
	file bin/busybox new
	package busybox-static 2 arm64
	publish
	is "$(with_libraries 'busybox_fetch "$cache/busybox"; cat "$cache/busybox"')" new

	withdraw linux-
	kernel "$new" 6.12.100-1
	publish
	boots stock "$new-arm64" 6.12.100-1
}

source_is_lost() {
	kernel_source 6.12 6.12.98-1
	kernel_source 6.12 6.12.99-1
	kernel_source 6.12 6.12.100-1
	lose linux-source-6.12_6.12.100-1
	publish
	is "$(with_libraries 'use_source; cat "$kernel_source/version"')" 6.12.99-1
}

need xz-utils
check "the newest release of the series and flavour is fetched" isolated takes_the_newest
check "a half-uploaded kernel is fetched with its unsigned image" isolated half_uploaded stock arm64
check "the same holds for 16 KiB pages" isolated half_uploaded 16k arm64-16k
for part in "headers-$new-common" "kbuild-$new" "image-$new"; do
	check "a release without linux-$part is passed over" isolated passes_over withdraw "linux-$part"
done
check "a release with a file that the mirror lacks is passed over" \
	isolated passes_over lose "linux-headers-$new-arm64"
check "the unsigned image stands in for a file that the mirror lacks" isolated signed_image_is_lost
check "an image of another version than the headers is passed over" isolated signed_image_is_older
check "headers that need a newer kbuild are passed over" isolated kbuild_is_older
check "a kernel that is only built for needs no image" isolated amd64_needs_no_image
check "apt's priorities come before the version" isolated heeds_priorities
check "with no complete release the error says so, and a later run works" isolated none_is_complete
check "a recent list that names withdrawn files is read again" isolated list_is_outdated
check "a source that the mirror lacks gives way to the one before" isolated source_is_lost
end_checks
