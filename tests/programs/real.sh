#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Debian's own arm64 programs, and the examples, as docs/recipes.md runs them.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"
. "$top/scripts/lib/apt.sh"

packages=(ffmpeg fbi fbcat fbset brightnessctl python3-luma.core fonts-dejavu-core)

# programs_fetch DIR
programs_fetch() {
	local folder

	apt_update
	say "fetching the guest's ${packages[*]}"
	rm -rf "$1.new"
	apt_unpack_all "$1.new" "${packages[@]}"
	# The guest holds all of it in memory. These serve graphics cards and readers.
	rm -rf "$1.new"/usr/share/{doc,man,locale,poppler,ghostscript,perl*} \
		"$1.new"/usr/lib/*/{dri,libLLVM*,libz3*,libgs.*,gconv,perl*}
	# From Debian 13 on, packages put everything under /usr and expect these links.
	for folder in bin lib sbin; do
		[ -e "$1.new/$folder" ] || ln -s "usr/$folder" "$1.new/$folder"
	done
	mv "$1.new" "$1"
}

debian=$cache/programs-$(digest <<<"${packages[*]}")
once "$debian" programs_fetch "$debian"
need "${cross_packages[@]}" gcc-arm-linux-gnueabihf libc6-dev-armhf-cross

cp -a -l "$debian" "$share/debian" 2>/dev/null || cp -a -T "$debian" "$share/debian"
cp -r "$top/examples" "$top/docs/recipes.md" "$top/tests/programs/debian-guest" "$share/"
"${cross:?}gcc" -O2 -Wall -Wextra -Werror -static -o "$share/examples/bounce" "$top/examples/bounce.c"
arm-linux-gnueabihf-gcc -O2 -static -o "$share/examples/bounce32" "$top/examples/bounce.c"

in_guest programs-guest --kernel stock --model "$a4" --baud 38400

# The console needs only con2fbmap of all that.
find "$share/debian" -mindepth 2 ! -type d ! -name con2fbmap ! -name libc.so.6 ! -name 'ld-linux*' -delete
"${cross}gcc" -O2 -Wall -Wextra -static -o "$share/console" "$top/tests/programs/console.c"
in_guest console-guest --kernel stock --model "$a8" --prop 'noritake,console'
end_checks
