#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The simulated controllers keep time and reach the module, and /sim/N/control acts on
# it, all without the driver.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

share_programs tests/rig/bus-client
cp "$top/tests/rig/guest-lib" "$share"

# In the order in which buses-guest numbers them.
in_guest buses-guest --kernel debug --no-driver --no-leak-check \
	--model gu128x8t-k612c5 --bus tty --baud 9600 --unwired busy \
	--model gu128x64d-k610a8 --bus tty --baud 38400 \
	--model gu140x32f-k610a7 --bus spi \
	--model gu128x64d-7003c --bus spi \
	--model gu140x32f-k610a7 --bus i2c \
	--model gu128x64d-k610a8 --bus parallel

in_guest control-guest --kernel stock --no-driver \
	--model gu128x8t-k612c5 --bus tty --chain 3 \
	--model gu128x8t-k612c5 --bus tty --chain 2 --unwired busy,replies --set web=1 \
	--model gu128x64d-k610a8 --bus tty --unwired reset --set keys=1,auto_send=1 \
	--model gu126x32f-k612a4 --bus spi --set powered=0,port_inputs=0x0f \
	--model gu128x8t-k612c5 --chain 2 --set web=1 \
	--model gu128x64d-k610a8 --bus i2c --set packet=1,buffer=1 \
	--model GU140X32F-7000 --bus parallel \
	--model GU256X128C-3900 --bus parallel \
	--model GU256X64D-3900B --bus parallel --set dma=1 \
	--model GU256X32D-3900B --bus tty --baud 115200
end_checks
