#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Garbage into every device, ioctl and sysfs file, and what no user can do.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

in_guest "abuse-guest limits:40:0 $(echo garbage:2400:{0..3})" --timeout 7200 \
	--model "$a4" --model gu160x32d-k610a8 --bus i2c --model gu140x32f-7003b --bus spi \
	--model "$sign"
end_checks
