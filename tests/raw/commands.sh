#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Every command of the five datasheets and the GU-3000's, through /dev/vfdN.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

share_programs tests/raw/player
cp "$top"/tests/raw/*.txt "$share"

# A sign with an address that the driver does not know.
fifth=(--set address=5 --prop '/delete-property/ noritake,addresses')

# Without a busy line, and on SPI without a buffer, the command table's times alone save a byte.
in_guest player --kernel stock \
	--model "$a8" --bus spi --unwired busy --model "$a7" --baud 76800 \
	--model "$a4" --bus spi --unwired busy --set firmware=3 --prop noritake,graphic-area-write \
	--model "$gu7000" --bus spi --unwired busy --model "$gu7000" --baud 115200 \
	--model "$sign" --baud 19200 --unwired busy "${fifth[@]}" \
	--model "$sign" --baud 19200 "${fifth[@]}" \
	--model gu256x32d-3900b --baud 115200 --model gu256x32d-3100 --unwired busy
end_checks
