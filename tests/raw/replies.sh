#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Replies through /dev/vfdN on every bus that has them, and pass-through.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

sweep_in_guest replies-guest \
	--model "$a8" \
	--model "$a8" --bus spi --set checksum=decoded \
	--model "$a8" --bus i2c --unwired busy \
	--model "$a8" --bus tty --set buffer=1 \
	--model "$a7" --baud 38400 --set packet=1 \
	--model "$a7" --bus spi --set packet=1 --set spi_order=lsb --prop noritake,lsb-first \
	--model "$a7" --bus i2c \
	--model "$a4" --bus spi \
	--model "$a4" --unwired replies \
	--model "$a4" --set keys=1,auto_send=1 --prop noritake,auto-send \
	--model "$sign"
end_checks
