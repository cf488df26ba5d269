#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Debian's own arm64 programs, and the examples, as docs/recipes.md runs them.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"
. "$top/tests/lib/debian.sh"

share_debian ffmpeg fbi fbcat fbset brightnessctl python3-luma.core fonts-dejavu-core
need "${cross_packages[@]}" gcc-arm-linux-gnueabihf libc6-dev-armhf-cross

"${cross:?}gcc" -O2 -Wall -Wextra -Werror -static -o "$share/examples/bounce" "$top/examples/bounce.c"
arm-linux-gnueabihf-gcc -O2 -static -o "$share/examples/bounce32" "$top/examples/bounce.c"

in_guest programs-guest --kernel stock --model "$a4" --baud 38400

# The console needs only con2fbmap of all that.
find "$share/debian" -mindepth 2 ! -type d ! -name con2fbmap ! -name libc.so.6 ! -name 'ld-linux*' -delete
"${cross}gcc" -O2 -Wall -Wextra -static -o "$share/console" "$top/tests/programs/console.c"
in_guest console-guest --kernel stock --model "$a8" --prop 'noritake,console'
end_checks
