#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The installed fonts, in Debian's programs, as docs/fonts.md uses them.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"
. "$top/tests/lib/debian.sh"

share_debian kbd console-setup fbset python3-luma.core
# Keyboards and hardware tables, which the guest would take time to unpack.
rm -rf "$share"/debian/{usr/share/X11,lib/udev}
cp "$top/docs/fonts.md" "$share/recipes.md"
cp "$top/tests/fonts/pages.py" "$share/"

need gcc libc6-dev make
work_in "$build/fonts" quietly make -C "$top/tools/fonts" install DESTDIR="$share/debian"

in_guest fonts-guest --kernel stock \
	--model "$gu7000" --baud 115200 --prop 'noritake,console' \
	--model "$gu7000" --baud 115200 \
	--model gu144x40d-k610a4 --baud 38400 --prop 'noritake,console' \
	--model gu144x40d-k610a4 --baud 38400
end_checks
