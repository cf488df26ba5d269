#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Garbage, rebinds and failed allocations on a GU-3000, in both of its modes.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

install -m 755 "$top/tests/robustness/abuse-guest" "$share/"
in_guest "abuse-guest $(echo garbage:1200:{0..2} rebind:10:{0..2} probe:50,47:2)" --timeout 7200 \
	--model gu256x16m-3900b --baud 115200 --model gu256x16m-3100 --bus parallel \
	--model gu256x16m-3900b --bus parallel --set dma=1
end_checks
