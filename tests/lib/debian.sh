# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Debian's own arm64 programs, for a guest. It needs host.sh.

# shellcheck source=scripts/lib/apt.sh
. "${top:?}/scripts/lib/apt.sh"

# debian_fetch DIR PACKAGE...
debian_fetch() {
	local folder

	apt_update
	say "fetching the guest's ${*:2}"
	rm -rf "$1.new"
	apt_unpack_all "$1.new" "${@:2}"
	# The guest holds all of it in memory. These serve graphics cards and readers.
	rm -rf "$1.new"/usr/share/{doc,man,locale,poppler,ghostscript,perl*} \
		"$1.new"/usr/lib/*/{dri,libLLVM*,libz3*,libgs.*,gconv,perl*}
	# From Debian 13 on, packages put everything under /usr and expect these links.
	for folder in bin lib sbin; do
		[ -e "$1.new/$folder" ] || ln -s "usr/$folder" "$1.new/$folder"
	done
	mv "$1.new" "$1"
}

# share_debian PACKAGE...: puts them, with all that they depend on, in the guest's
# /share/debian. A script there sources /share/debian-guest to run them.
share_debian() {
	local debian

	debian=${cache:?}/programs-$(digest <<<"$*")
	once "$debian" debian_fetch "$debian" "$@"
	cp -a -l "$debian" "${share:?}/debian" 2>/dev/null || cp -a -T "$debian" "$share/debian"
	cp -r "$top/examples" "$top/docs/recipes.md" "$top/tests/programs/debian-guest" "$share/"
}

# package_fetch DIR PACKAGE
package_fetch() {
	apt_update
	say "fetching the guest's $2"
	rm -rf "$1.new"
	apt_unpack "$1.new" "$2"
	mv "$1.new" "$1"
}

# use_package PACKAGE: sets $package to a folder with its files, without all that it depends on.
use_package() {
	package=${cache:?}/package-$1
	once "$package" package_fetch "$package" "$1"
}
