#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# A little of rebind.soak.sh, probe.soak.sh and garbage.soak.sh, in one guest with four processors.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

in_guest 'abuse-guest limits:4:0 garbage:400:0 rebind:3:0 probe:1,61:1 rmmod::0' --cpus 4 \
	--model "$a4" --model gu112x16g-7003 --bus spi
end_checks
