#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Native commands through /dev/vfdN, and the datasheets' worked examples.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

cp "$top/tests/raw/examples-guest" "$share"
sweep_in_guest raw-guest \
	--model "$a8" --model "$a7" --baud 76800 --model "$a4" --model "$gu7000" --model "$sign"
end_checks
