#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# 200 rounds of unbind and rebind under users of every file, over all buses.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

in_guest "abuse-guest $(echo rebind:20:{2..4} rebind:70:{0,1}) rmmod::0" --timeout 7200 \
	--model "$sign" --model gu112x16g-7003 --bus spi --model "$a7" --bus i2c \
	--model gu180x32d-k610a4 --bus parallel --model "$a4" --bus tty
end_checks
