#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Modules named by their part numbers, the /WR port, hidden memory, and a 79xx's fonts.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"
. "$top/tests/lib/build-host.sh"

cd "$top"
build_host models checked/labels
checks_of build/host/checked/labels

# In the order in which labels-guest numbers them. The 112x16s have a wider memory than
# the driver knows of.
sweep_in_guest labels-guest --no-bind \
	--model GU140X32F-7703A --bus spi \
	--model GU140X32F-7000 --bus parallel --unwired reset \
	--model GU280X16G-7002 --bus parallel --unwired busy \
	--model GU140X32F-7900B --bus parallel --prop 'enable-gpios = <&sim3 2 0>' \
	--model 'GU128x32D K610A8' --bus tty --baud 76800 \
	--model GU140X16J-7003 --baud 115200 --unwired reset \
	--model GU112X16G-7000 --baud 115200 --set memory_width=256 \
	--model GU112X16G-7000 --baud 115200 --set memory_width=256 --unwired reset \
	--model GU140X32F-7000B --prop 'noritake,part-number = "GU140X32F-7806A"' \
	--model "$a8" --prop 'noritake,part-number = "GU140X32F-7000"'
end_checks
