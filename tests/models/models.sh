#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The sibling models, and sizes that are not listed.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

# Every model that the driver names, but for the five that the other tests use.
names=$(grep -rhoE '"gu[0-9]+x[0-9]+[a-z]-[0-9a-z]+"' "$top/drivers" | tr -d '"' | sort -u)
siblings=$(grep -vxE "$a8|$a7|$a4|$gu7000|$sign" <<<"$names")

options=()
for model in $siblings; do
	options+=(--model "$model")
	case $model in
	*-7*) options+=(--baud 115200) ;;
	*) options+=(--baud 38400) ;;
	esac
done

in_guest models-guest --kernel stock "${options[@]}" \
	--model gu126x64d-k610a4 --bus parallel \
	--model gu240x64d-k612a8 --bus spi \
	--model gu140x32f-7003b --bus spi \
	--model gu140x32f-7003b --bus spi --set spi_select=0 --prop noritake,lsb-first \
	--model gu140x32f-7003b --bus i2c --speed 400000 \
	--model gu140x16g-7003 --bus spi --unwired busy \
	--model gu140x16g-7003 --baud 115200 --unwired busy \
	--model "$a8" --baud 76800 --set width=200,height=24 \
	--prop 'noritake,width = <200>; noritake,height = <24>' \
	--model "$gu7000" --baud 115200 --set width=512,height=128,memory_width=512 \
	--prop 'noritake,width = <512>; noritake,height = <128>'
end_checks
