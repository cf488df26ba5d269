#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Scenes and native commands on every bus of every model, with and without the busy line.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

pairs=("$a8":{uart,spi,i2c,parallel,tty} "$a7":{uart,spi,i2c,tty} "$a4":{uart,spi,tty}
	"$gu7000":{uart,spi,tty} "$sign":{uart,tty})

for unwired in '' busy; do
	options=()
	for pair in "${pairs[@]}"; do
		options+=(--model "${pair%:*}" --bus "${pair#*:}" ${unwired:+--unwired "$unwired"})
	done
	sweep_in_guest "links-guest ${unwired:-nothing}-unwired" "${options[@]}"
done
end_checks
