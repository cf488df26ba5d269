#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The simulated controllers keep time and reach the module, and /sim/N/control acts on
# it, all without the driver.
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
cp "$top/$client" "$top"/tests/rig/{guest-lib,buses-guest,control-guest} "$share"

# In the order in which buses-guest numbers them.
status=0
"$top/scripts/vm" --kernel debug --no-driver --no-leak-check --share "$share" \
	--model gu128x8t-k612c5 --bus tty --baud 9600 --unwired busy \
	--model gu128x64d-k610a8 --bus tty --baud 38400 \
	--model gu140x32f-k610a7 --bus spi \
	--model gu128x64d-7003c --bus spi \
	--model gu140x32f-k610a7 --bus i2c \
	--model gu128x64d-k610a8 --bus parallel \
	-- /share/buses-guest 2> >(sed 's/^/# /') || status=$?
check "the buses cause no violation or splat" test "$status" = 0

status=0
"$top/scripts/vm" --no-driver --share "$share" \
	--model gu128x8t-k612c5 --bus tty --chain 3 \
	--model gu128x8t-k612c5 --bus tty --chain 2 --unwired busy,replies --set web=1 \
	--model gu128x64d-k610a8 --bus tty --unwired reset --set keys=1,auto_send=1 \
	--model gu126x32f-k612a4 --bus spi --set powered=0,port_inputs=0x0f \
	--model gu128x8t-k612c5 --chain 2 --set web=1 \
	--model gu128x64d-k610a8 --bus i2c --set packet=1,buffer=1 \
	-- /share/control-guest 2> >(sed 's/^/# /') || status=$?
check "faults, chains and keys cause no unexcused violation or splat" test "$status" = 0
end_checks
