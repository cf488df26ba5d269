#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Programs that were written for a serial port: Debian's pyserial, stty and socat, and the
# calls of programs in C, of 64 and of 32 bits.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"
. "$top/tests/lib/debian.sh"

need "${cross_packages[@]}" gcc-arm-linux-gnueabihf libc6-dev-armhf-cross
share_debian python3-serial socat coreutils
cp "$top/tests/raw/with-pyserial.py" "$share"
share_programs tests/raw/port-calls tests/raw/packets
arm-linux-gnueabihf-gcc -O1 -I"$top" -static -s -o "$share/port-calls32" "$top/tests/raw/port-calls.c"

# Macro 2 writes an M.
sweep_in_guest serial-guest \
	--model "$a8" --model "$gu7000" --model "$a8" --set packet=1,macro2=4D \
	--model "$a7" --bus spi --set packet=1 --model "$sign" --set web=1
end_checks
