#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Frames of noise on a chain of 31 signs; see docs/chains.md.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")

# measure BAUD DESCRIPTION VM_OPTION...
measure() {
	printf '%5s baud, %-19s ' "$1" "$2:"
	"$top/scripts/vm" --model gu128x8t-k612c5 --chain 31 --baud "$1" "${@:3}" -- chain-load 31 1
}

for baud in 9600 19200; do
	measure "$baud" 'echo and handshake'
	measure "$baud" 'side by side' --unwired busy,replies
done
