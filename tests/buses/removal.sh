#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Displays that go away while they are in use, and then come back.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

# In the order in which removal-guest numbers them.
sweep_in_guest removal-guest \
	--model "$a8" --bus spi \
	--model "$a7" --bus i2c \
	--model "$a8" --baud 76800 \
	--model "$a8" --bus parallel \
	--model "$a4" --bus tty
end_checks
