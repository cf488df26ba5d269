#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# A few seeded faults a family, and the promises of docs/healing.md one by one.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/healing/setups"

in_guest 'faults-guest quick 2 1' --kernel stock \
	--model "$a8" --model "$a4" --unwired 'busy,reset,replies' --model "$a7" --set packet=1 \
	--model "$gu7000" --model "$sign" --model "$sign" --unwired replies
in_guest healing-guest --kernel stock --no-bind \
	--model "$a4" --set powered=0 --unwired 'busy,reset' \
	--model "$sign" --set powered=0 \
	--model "$a4" --unwired 'busy,reset,replies' \
	--model "$a7" --baud 38400 \
	--model "$gu7000" --baud 115200 --unwired reset \
	--model "$sign" --set macro0=411d10e0 \
	--model "$a8" --set "macro1=$(printf '1b9ff0%.0s' {1..10})" \
	--model "$gu7000" --unwired busy
in_guest budget-guest --kernel stock --model "$a7" --model "$a8" --unwired replies \
	--model "$gu7000" --model "$sign"
end_checks
