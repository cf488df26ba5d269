#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Background refresh does not move the terminal's cursor about.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

# Only a module without replies gets filler.
share_programs tests/healing/still-cursor
in_guest still-cursor --kernel stock --model "$a8" --baud 76800 --unwired replies \
	--model "$gu7000" --baud 115200
end_checks
