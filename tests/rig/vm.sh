#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# scripts/vm passes on what a command did, and fails for each reason it should.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"

tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT
cd "$tmp"

# vm STATUS ARGUMENT...: leaves its output in the files stdout and stderr.
vm() {
	local status=0

	"$top/scripts/vm" --no-driver --model gu128x64d-k610a8 "${@:2}" >stdout 2>stderr || status=$?
	cat stderr
	[ "$status" = "$1" ] || die "status $status, not $1"
}

said() {
	grep -qe "$1" stderr || die "did not say: $1"
}

passes_through() {
	mkdir share
	printf '%b' \\x{{0..9},{a..f}}{{0..9},{a..f}} >share/bytes
	printf '#!/bin/sh\ncat /share/bytes\n' >share/program
	chmod +x share/program

	vm 42 --share share -- "/share/program; echo \"it's\" '\$HOME' >/dev/stderr
		sleep 900; sleep 9999 & exit 42"
	cmp stdout share/bytes
	[ "$(grep -v '^\(vm\|setup\): ' stderr)" = "it's \$HOME" ]
}

leaves_files() {
	# shellcheck disable=SC2016 # for the guest
	vm 0 --bus tty --unwired reset --out out -- sh -c \
		'stty -F /dev/ttyVSIM0 19200 raw && printf "%s" "$1" >/dev/ttyVSIM0' sh "'"
	[ "$(cat out/wire.bin)" = "'" ]
	[ "$(head -c 2 out/glass.pbm)" = P4 ]
	tail -c 1024 out/glass.pbm | tr -d '\0' | grep -qa ''
	[ "$(head -c 4 out/glass.png | tail -c 3)" = PNG ]
	grep -q 'Linux version' out/dmesg.txt
}

# refuses MESSAGE ARGUMENT...
refuses() {
	vm 125 "${@:2}"
	said "$1"
}

refuses_bad_options() {
	refuses 'takes uart, spi' --bus usb -- true
	refuses 'there are:.* gu128x8t-k612c5' --model nonesuch -- true
	refuses i2c --model gu128x8t-k612c5 --bus i2c -- true
	refuses baud --baud 12345 -- true
	refuses 'device-tree source' --prop 'rotation = <' -- true
	refuses 'needs a sign' --chain 2 -- true
	refuses '1 to 31' --model gu128x8t-k612c5 --chain 32 -- true
	refuses 'gives the addresses' --model gu128x8t-k612c5 --chain 2 --set address=4 -- true
	refuses 'at most 32' --model gu128x8t-k612c5 --chain 31 --model gu128x8t-k612c5 -- true
	refuses '1 to 4' --cpus 5 -- true
	refuses 'pi3, pi4 or pi5' --board pi2 -- true
	refuses 'usb or acm on tty' --controller usb -- true
	refuses 'no mini UART' --controller mini --board pi5 -- true
	refuses 'needs a UART' --bus tty --controller acm --uart-clock 153600 -- true
	refuses 'unknown option' --colour -- true
	refuses 'needs a value' --out
}

fails_on_violation() {
	vm 125 --bus tty --unwired reset -- 'stty -F /dev/ttyVSIM0 4800; printf A >/dev/ttyVSIM0'
	said 'violation on display 0: .*baud'
}

fails_on_warning() {
	vm 125 -- 'insmod /lib/modules/vfd-canary.ko bug=warning'
	said 'WARNING:'
}

# In one run, since the debug kernel is slow to boot.
fails_on_debug_findings() {
	vm 125 --kernel debug -- 'insmod /lib/modules/vfd-canary.ko bug=leak
		rmmod vfd_canary
		insmod /lib/modules/vfd-canary.ko bug=overrun'
	said 'leak: unreferenced object'
	said 'BUG: KASAN'
	said 'the kernel logged that splat'
}

# has_processors COUNT OPTION...: and each of them runs a program.
has_processors() {
	# shellcheck disable=SC2016 # for the guest
	vm 0 "${@:2}" -- 'for cpu in $(seq 0 $(($(nproc) - 1))); do
		taskset -c $cpu cut -d " " -f 39 /proc/self/stat; done'
	is "$(cat stdout)" "$(seq 0 $(($1 - 1)))"
}

times_out() {
	vm 124 --timeout 2 -- 'while :; do :; done'
	said 'stopped after 2 s'
}

check "vm passes on output and status" passes_through
check "vm keeps arguments apart and fills --out" leaves_files
check "vm refuses bad options" refuses_bad_options
check "--cpus gives the guest that many processors" has_processors 3 --cpus 3
check "--concurrent does too" has_processors 4 --cpus 4 --concurrent
check "a violation fails a run" fails_on_violation
check "a warning fails a run" fails_on_warning
check "a KASAN report and a leak fail a run" fails_on_debug_findings
check "the timeout ends a run" times_out
end_checks
