#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# vfdctl against simulated GU-3000s, in both modes. Small ones keep Graphic DMA mode's spinning short.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

cp "$top/tests/vfdctl/common-guest" "$share"

# The guest's script knows them by these numbers.
sweep_in_guest gu3000-guest --model GU256X32D-3900B --allow-eeprom \
	--model GU256X32D-3100 --bus parallel \
	--model GU256X16M-3900B --bus parallel --set dma=1 \
	--model GU256X16M-3900B --bus tty --baud 19200 --set dsr=0
end_checks
