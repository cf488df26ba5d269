#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What sets the K610A4 apart from the K612A4. No busy line hides a wrong time.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

sweep_in_guest k610a4-guest \
	--model gu126x64d-k610a4 --baud 38400 --unwired busy --allow-eeprom \
	--model gu180x32d-k610a4 --bus spi --speed 2000000 --unwired busy --allow-eeprom \
	--model gu144x40d-k610a4 --bus spi --unwired busy --allow-eeprom \
	--set spi_edge=falling,spi_order=lsb,spi_rest=drawn --prop 'spi-cpol; noritake,lsb-first'
end_checks
