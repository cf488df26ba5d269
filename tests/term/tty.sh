#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The terminal device, and its turns with the other two. ROUNDS and SEED vary the latter.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

# An XOR pen, binary mode, the large font and a letter; and an endless scroll to the right.
k6_macro=macro1=1A031B421E4D
sign_macro=macro1=1112581D04E1

displays=(--model "$a8" --set "$k6_macro" --model "$a7" --bus spi
	--model "$a4" --bus tty --baud 38400 --set "$k6_macro" --model "$gu7000"
	--model "$sign" --set "$sign_macro")

share_programs tests/term/tty tests/term/turns
in_guest tty "${displays[@]}"
sweep_in_guest "turns ${ROUNDS:-25} ${SEED:-1}" "${displays[@]}"
end_checks
