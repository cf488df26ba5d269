#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The command line of the program that $VFD_SIM names.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/check.sh"

tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT
cd "$tmp"

# ends STATUS MESSAGE ARGUMENT...
ends() {
	local status=0

	"${VFD_SIM:?}" "${@:3}" 2>stderr || status=$?
	cat stderr
	[ "$status" = "$1" ] && grep -qe "$2" stderr
}

plays() {
	printf '\x17\x01\x81' >stream
	"$VFD_SIM" play --model gu128x8t-k612c5 --out out stream
	cmp stream out/wire.bin
	{
		printf 'P4\n128 8\n\x80'
		head -c 111 /dev/zero
		printf '\x80'
		head -c 15 /dev/zero
	} | cmp - out/glass.pbm
	grep -qx cursor=1 out/state.txt
	"$VFD_SIM" png out/view.pgm again.png
	cmp again.png out/glass.png
	"$VFD_SIM" show out/glass.pbm | grep -q .
}

serves() {
	local server

	"$VFD_SIM" serve --model gu126x32f-k612a4 --pty port --out served &
	server=$!
	until [ -e port ]; do
		kill -0 "$server"
		sleep 0.01
	done
	(
		exec 3<>port
		printf '\x1bC' >&3
		[ "$(head -c 1 <&3)" = '^' ]
	)
	wait "$server"
	grep -qx replies=1 served/state.txt
}

plays_in_dma_mode() {
	printf '\x02\x44\x00\x58\x13' |
		"$VFD_SIM" play --model 'GU256X64D-3900B' --set bus=parallel,dma=1 --out dma -
	grep -qx brightness=3 dma/state.txt
}

reports_violations() {
	printf 'A\x1b\x4d' | ends 1 'eeprom_write: byte 4Dh at offset 2' play --model gu128x64d-k610a8 -
}

refuses_bad_input() {
	ends 2 'no such model' play --model nonesuch /dev/null
	ends 2 'baud=7' play --model gu128x64d-k610a8 --set baud=7 /dev/null
	ends 2 'missing' play --model gu128x64d-k610a8 missing
	printf 'P4\n8 8\nab' >short.pbm
	ends 2 'short.pbm' show short.pbm
	printf 'P4\n8 1\na' >whole.pbm
	ends 2 '/dev/full: No space' png whole.pbm /dev/full
	ends 2 Usage dance
}

check "vfd-sim plays a stream and leaves its files" plays
check "vfd-sim takes a part number as printed, and has a parallel port" plays_in_dma_mode
check "vfd-sim serves a pty and replies on it" serves
check "vfd-sim fails on a violation and names it" reports_violations
check "vfd-sim refuses bad input by name" refuses_bad_input
end_checks
