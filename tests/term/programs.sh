#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Debian's clear, tput, watch, top and dialog on the terminal, and the manual's recipes.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"
. "$top/scripts/lib/apt.sh"

# take_file NAME FOLDER: from the unpacked packages, with the libraries that it needs.
take_file() {
	local library

	[ ! -e "$2/$1" ] || return 0
	cp "$(find all -path "*/$2/*" -name "$1" -xtype f -print -quit)" "$2"
	for library in $("${cross:?}readelf" -d "$2/$1" | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p'); do
		take_file "$library" lib
	done
}

# programs_fetch DIR: the programs and their libraries, in one folder each.
programs_fetch() {
	local name

	apt_update
	say "fetching ncurses, procps and dialog for the guest"
	rm -rf "$1.new"
	apt_unpack_all "$1.new/all" ncurses-bin ncurses-base procps dialog libc-bin
	mkdir "$1.new"/{bin,lib,terminfo}
	cd "$1.new" || exit

	for name in clear tput watch top dialog; do
		take_file "$name" bin
	done
	find all -path '*/terminfo/[lv]' -exec cp -r {} terminfo \;
	mv all/usr/lib/locale .
	rm -r all
	mv "$1.new" "$1"
}

need ncurses-bin "${cross_packages[@]}"
once "$cache/text-programs" programs_fetch "$cache/text-programs"
cp -a "$cache/text-programs" "$share/debian"
check "the terminfo entry compiles" tic -x -o "$share/debian/terminfo" "$top/terminfo/vfd.ti"

# Each is the code under its heading.
mkdir "$share/recipes"
awk -v dir="$share/recipes" '
	/^## / { wanted = $2 == "Recipes" }
	/^### / { name = tolower($2) }
	/^```/ { inside = $0 == "```sh"; next }
	wanted && inside { print > (dir "/" name) }' "$top/docs/commands.md"

in_guest programs-guest --kernel stock \
	--model "$a8" --model "$gu7000" --model "$a7" --baud 38400 --model "$a4" --model "$sign"
end_checks
