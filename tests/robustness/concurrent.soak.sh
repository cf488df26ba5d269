#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Abuse by four processors that really run at once. The guest keeps the wall clock, so
# no two runs are alike. ROUNDS sets the size.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

rounds=${ROUNDS:-20}
parts=(garbage:$((40 * rounds)):{0,1} "rebind:$rounds:"{0..4} rmmod::0)

in_guest "abuse-guest ${parts[*]}" --kernel debug --cpus 4 --concurrent --timeout 7200 \
	--model "$a4" --model gu112x16g-7003 --bus spi --model "$a7" --bus i2c \
	--model gu180x32d-k610a4 --bus parallel --model "$a4" --bus tty
end_checks
