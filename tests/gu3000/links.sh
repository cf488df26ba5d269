#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The GU-3000 in a guest: each bus with and without its ready line, Graphic DMA mode,
# its flash, its memory switches, and settings that must be refused.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

b=GU256X32D-3900B old=GU256X16M-3100

# Brightness 25%, reverse video, XOR, all-screen mode, and a large, bold font.
odd_switches=switch3=1,switch4=3,switch5=1,switch7=1,switch8=2,switch10=2,switch12=1

# In the order in which links-guest numbers them.
sweep_in_guest links-guest --no-bind \
	--model "$b" --baud 115200 --allow-eeprom \
	--model "$b" --bus parallel --prop 'busy-gpios = <&sim1 0 0>' --allow-eeprom \
	--model "$old" --unwired busy,replies --set "$odd_switches" \
	--prop 'noritake,startup-ms = <1000>' \
	--model "$old" --bus parallel --unwired busy \
	--model "$b" --bus tty --controller usb \
	--model "$b" --baud 115200 --set byte_us=200 \
	--model "$old" \
	--model GU256X16M-3900B --bus parallel --set dma=1,address=5 \
	--model "$old" --bus parallel --set dma=1 \
	--model "$b" --bus parallel --set dma=1 --unwired busy \
	--model "$b" --prop noritake,graphic-dma \
	--model "$b" --prop 'noritake,height = <64>' \
	--model "$b" --prop 'reset-gpios = <&sim12 1 1>' \
	--model GU140X32F-7000 --bus parallel --prop noritake,graphic-dma
end_checks
