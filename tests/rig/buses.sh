#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The simulated controllers keep time and reach the module, without the driver.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/kernel.sh"
. "$top/scripts/lib/build.sh"
. "$top/scripts/lib/check.sh"

share=$(mktemp -d)
trap 'rm -rf "$share"' EXIT
client=${programs#"$top"/}/tests/rig/bus-client

need "${cross_packages[@]}"
programs_make "$client"
cp "$top/$client" "$top/tests/rig/buses-guest" "$share"

# In the order in which buses-guest numbers them.
status=0
"$top/scripts/vm" --kernel debug --no-driver --share "$share" \
	--model gu128x8t-k612c5 --bus tty --baud 9600 --unwired busy \
	--model gu128x64d-k610a8 --bus tty --baud 38400 \
	--model gu140x32f-k610a7 --bus spi \
	--model gu128x64d-7003c --bus spi \
	--model gu140x32f-k610a7 --bus i2c \
	--model gu128x64d-k610a8 --bus parallel \
	-- /share/buses-guest 2> >(sed 's/^/# /') || status=$?
check "the buses cause no violation, splat or leak" test "$status" = 0
end_checks
