# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Chooses and fetches Debian's kernel packages. It needs apt.sh.
#
# Debian uploads a kernel in parts, and for some hours its meta-packages may name a release whose
# headers are gone. So the choice goes by the packages that are there, and never by those.

# The suite for a series that this machine's release lacks, and the suite of the series "newest".
older_suite=bookworm
newest_suite=trixie-backports

# apt_use_series SERIES ARCHITECTURE: choose the suite that has the series, and read its lists.
apt_use_series() {
	if [ "$1" = newest ]; then
		apt_use "$2" "$newest_suite"
	else
		apt_use "$2"
		apt_update
		[ -z "$(apt_names "linux-headers-$1."; apt_versions "linux-source-$1")" ] || return 0
		apt_use "$2" "$older_suite"
	fi
	apt_update
}

# unreadable_suite LINK SERIES ARCHITECTURE: prints the reason if LINK has yet to be fetched,
# from a suite other than this machine's own, and that suite cannot be read.
unreadable_suite() (
	[ ! -e "$1" ] || return 0
	apt_use_series "$2" "$3"
	[ -z "${apt_suites?}" ] || apt_problem
)

# source_choices SERIES: a line PACKAGE=VERSION for each, best first.
source_choices() {
	local names=("linux-source-$1")

	[ "$1" != newest ] || mapfile -t names < <(apt_names linux-source- | grep -E -- '-[0-9.]+$')
	apt_versions "${names[@]}"
}

# source_fetch LINK SERIES
source_fetch() {
	local choice version dir

	need xz-utils
	apt_use_series "$2" arm64
	for choice in $(source_choices "$2"); do
		version=${choice#*=}
		dir=${cache:?}/source-${version//[^0-9a-z.]/-}
		say "fetching the source of Linux $version"
		rm -rf "$dir"
		if apt_try_unpack "$dir/package" "$choice"; then
			tar -x -f "$dir/package/usr/src/${choice%=*}.tar.xz" -C "$dir" --strip-components=1
			rm -r "$dir/package"
			ln -sfn "${dir##*/}" "$1"
			return
		fi
		rm -rf "$dir"
	done
	apt_lacks "source of Linux $2"
}

# header_part HEADERS PATTERN [:ARCHITECTURE]: prints PACKAGE=VERSION for the dependency of
# HEADERS whose name matches, if the lists have a version that suits.
header_part() {
	local name condition

	read -r name condition <<<"$(apt_dependency "$1" "$2")"
	# shellcheck disable=SC2086 # a relation and a version, or nothing
	[ -z "$name" ] || apt_matching "$name${3-}" $condition | sed -n 1p
}

# stock_choices SERIES ARCHITECTURE FLAVOUR [bootable]: a line "HEADERS COMMON KBUILD [IMAGE]" for
# each complete set of packages, best first. Only arm64 has an image without being asked.
stock_choices() {
	local names headers common tools image release

	# Releases are named like 6.12.48+deb13-arm64 and 6.1.0-40-arm64.
	mapfile -t names < <(apt_names "linux-headers-$1." | grep -Ex "linux-headers-[^-]+(-[0-9][^-]*)?-$3")
	for headers in $(apt_versions "${names[@]}"); do
		common=$(header_part "$headers" 'linux-headers-.*-common')
		tools=$(header_part "$headers" 'linux-kbuild-.*' ":$(dpkg --print-architecture)")
		[[ -n $common && -n $tools ]] || continue
		if [[ $2 != arm64 && -z ${4-} ]]; then
			echo "$headers $common $tools"
			continue
		fi
		release=$(stock_release "$headers")
		for image in "linux-image-$release"{,-unsigned}; do
			apt_matching "$image" = "${headers#*=}" | sed "s/^/$headers $common $tools /"
		done
	done
}

# stock_release HEADERS=VERSION
stock_release() {
	local package=${1%=*}

	echo "${package#linux-headers-}"
}

# stock_fetch LINK SERIES ARCHITECTURE FLAVOUR [bootable]
stock_fetch() {
	local choices headers common tools image release dir

	apt_use_series "$2" "$3"
	choices=$(stock_choices "${@:2}")
	while read -r headers common tools image && [ -n "$headers" ]; do
		release=$(stock_release "$headers")
		dir=$cache/stock-$release${5:+-$5}
		say "fetching Debian's Linux $release"
		rm -rf "$dir"
		if apt_try_unpack "$dir" "$headers" "$common" "$tools" ${image:+"$image"}; then
			[ -z "$image" ] || ln -s "boot/vmlinuz-$release" "$dir/Image"
			ln -s "usr/src/${headers%=*}" "$dir/headers"
			ln -s "usr/src/${common%=*}" "$dir/common"
			ln -sfn "${dir##*/}" "$1"
			return
		fi
		rm -rf "$dir"
	done <<<"$choices"
	apt_lacks "release of Linux $2 for $4 whose headers, kbuild and image are all there"
}
