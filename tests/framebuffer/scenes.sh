#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Every frame of every scene, on each model over a UART.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

sweep_in_guest scenes-guest \
	--model "$a8" --model "$a7" --model "$a4" --model "$gu7000" --model "$sign"
end_checks
