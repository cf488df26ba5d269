#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The recipes whose programs are too large for make test, each in a guest of its own.
# Arguments name some of the functions below.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"
. "$top/tests/lib/debian.sh"

libraries=usr/lib/aarch64-linux-gnu

run() {
	in_guest "large-guest $1" --kernel stock --model "$a4" --baud 38400
}

players() {
	share_debian mplayer mpv fbset
	run players
}

# The rest of the package with fbdevsink would need half a gigabyte of libraries.
gstreamer() {
	share_debian gstreamer1.0-tools gstreamer1.0-plugins-base
	use_package gstreamer1.0-plugins-bad
	cp "$package/$libraries"/gstreamer-1.0/libgst{fbdevsink,y4mdec}.so \
		"$share/debian/$libraries/gstreamer-1.0"
	run gstreamer
}

pygame() {
	share_debian python3-pygame
	run pygame
}

lcdproc() {
	share_debian lcdproc ncurses-base
	run lcdproc
}

# From Debian 13 on, the library of that name is a layer over SDL 2, which has no fbdev.
sdl() {
	local problem=''

	if ! grep -qx "VERSION_CODENAME=${older_suite:?}" /etc/os-release; then
		apt_use arm64 "$older_suite"
		[ -e "$cache/package-libsdl1.2-dev" ] || problem=$(apt_update && apt_problem)
	fi
	if [ -n "$problem" ]; then
		skip "SDL 1.2 draws" "$problem"
	else
		share_debian libsdl1.2debian fbset
		use_package libsdl1.2-dev
		need "${cross_packages[@]}"
		"${cross:?}gcc" -O2 -Wall -Wextra -isystem "$package/usr/include" -o "$share/game" \
			"$top/tests/programs/sdl-game.c" "$share/debian/$libraries/libSDL-1.2.so.0" \
			-Wl,--unresolved-symbols=ignore-in-shared-libs
		run sdl
	fi
}

xorg() {
	share_debian xserver-xorg-core xserver-xorg-video-fbdev
	run xorg
}

plymouth() {
	share_debian plymouth
	run plymouth
}

[ $# -gt 0 ] || set -- players gstreamer pygame lcdproc sdl xorg plymouth
for name; do
	rm -rf "$share/debian"
	checks_as "$name" to_the_end "$name"
done
end_checks
