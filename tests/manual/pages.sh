#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The manual's links lead somewhere, and its diagrams agree with their sources and the Pi's header.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"

tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT

# The GPIO at each pin of the 40-pin header, from pin 1.
header=(- - 2 - 3 - 4 14 - 15 17 18 27 - 22 23 - 24 10 - 9 25 11 8 - 7 0 1 5 - 6 12 13 - 19 16 26 20 - 21)

# anchors FILE: the names that GitHub gives its headings.
anchors() {
	sed -n 's/^##* //p' "$1" | tr '[:upper:] ' '[:lower:]-' | tr -cd 'a-z0-9_\n-'
}

# broken_links FOLDER
broken_links() {
	local page link file

	for page in "$1"/*.md "$1"/docs/*.md; do
		grep -oE '\]\([^) ]+\)' "$page" | sed 's/^..//; s/.$//; /^https*:/d' | while read -r link; do
			file=${link%%#*}
			file=${page%/*}/${file:-${page##*/}}
			if [ ! -e "$file" ] || { [[ $link == *#* ]] && ! grep -qxFe "${link#*#}" <(anchors "$file"); }; then
				echo "${page#"$1"/}: $link"
			fi
		done || :
	done
}

links_resolve() {
	is "$(broken_links "$1")" ''
}

installed_links_resolve() {
	"$top/scripts/lib/stage-manual" "$tmp/installed"
	test -e "$tmp/installed/docs/wiring.md"
	links_resolve "$tmp/installed"
}

broken_links_are_found() {
	mkdir -p "$tmp/bad/docs"
	echo '[a](docs/a.md#one) [b](docs/b.md) [c](docs/a.md#two)' >"$tmp/bad/README.md"
	echo '## One' >"$tmp/bad/docs/a.md"
	is "$(broken_links "$tmp/bad" | xargs)" 'README.md: docs/b.md README.md: docs/a.md#two'
}

diagram_is_right() {
	local pin gpio wires=0

	/usr/bin/python3 "$top/scripts/lib/wiring.py" "$1" | cmp - "${1%.txt}.svg"
	while read -r pin gpio; do
		is "pin $pin is GPIO ${header[pin - 1]}" "pin $pin is GPIO $gpio"
		wires=$((wires + 1))
	done < <(sed -nE 's/^wire *\| ([0-9]+) GPIO ([0-9]+).*/\1 \2/p' "$1")
	# Every other wire must come from one of the header's grounds.
	is "$wires" "$(grep ^wire "$1" | grep -cvE '^wire *\| (6|9|14|20|25|30|34|39) ground ')"
	grep -qF "(pictures/$(basename "$1" .txt).svg)" "$top/docs/wiring.md"
}

every_file_is_linked() {
	local file

	for file in "$top"/docs/*.md; do
		grep -qF "(docs/${file##*/})" "$top/README.md" || fail "the README does not list ${file##*/}"
	done
	for file in "$top"/docs/pictures/*.png; do
		grep -qF "pictures/${file##*/})" "$top"/README.md "$top"/docs/*.md || fail "no page shows ${file##*/}"
	done
}

start_names_the_packages() {
	local package

	for package in "${vfdctl_packages[@]:?}"; do
		grep -qE "^sudo apt install.* $package( |\$)" "$top/docs/start.md" || fail "it lacks $package"
	done
}

need python3
check "every link resolves in the checkout" links_resolve "$top"
check "every link resolves in the installed manual" installed_links_resolve
check "a broken link would be found" broken_links_are_found
check "the README lists every page, and every picture is shown" every_file_is_linked
check "getting started installs the libraries that vfdctl needs" start_names_the_packages
for source in "$top"/docs/pictures/wiring-*.txt; do
	check "${source##*/} is drawn, shown, and has the header's pins" diagram_is_right "$source"
done
end_checks
