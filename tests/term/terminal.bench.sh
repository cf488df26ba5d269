#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What the terminal sends, on a UART at each model's factory speed.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

share_programs tests/term/costs
in_guest costs --kernel stock --model "$a8" --model "$a7" --model "$a4" --model "$gu7000" \
	--model "$sign"
end_checks
