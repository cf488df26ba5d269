#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Speed, CPU time and memory of a 256x128 GU-3000 on each bus and in each mode, as
# docs/speed.md describes them.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

b=gu256x128e-3900b old=gu256x128c-3100
options=()

# link NAME MOST BYTE_NS REFRESH_NS MODEL VM_OPTION...: MOST is "-" for a link without a target.
link() {
	echo "$2 $3 $4 $5, $1" >>"$share/links"
	options+=(--model "${@:5}")
}

# A UART has 10 bits a byte. On the parallel port, a byte is 1 us until RDY is back and the
# pause after that; in DMA mode on a B, 15 us and the pulse.
link 'RS-232 at 38400' 1.15 260417 0 "$b"
link 'RS-232 at 38400 without DTR' 1.15 260417 0 "$b" --unwired busy
link 'RS-232 at 115200' 1.15 86806 0 "$b" --baud 115200
link 'RS-232 at 115200 without DTR' - 86806 0 "$b" --baud 115200 --unwired busy
link 'RS-232 at 38400' 1.15 260417 0 "$old"
link 'parallel, a module of 10 us a byte' 1.15 10000 0 "$b" --bus parallel
link 'parallel, a module as fast as its port' - 2000 0 "$b" --bus parallel --set byte_us=1
link 'Graphic DMA mode' 1.15 15100 15000000 "$b" --bus parallel --set dma=1
link 'Graphic DMA mode' 1.15 16000 16000000 "$old" --bus parallel --set dma=1

in_guest speed-guest --kernel stock --timeout 3600 "${options[@]}"
end_checks
