# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# For test scripts in the guest, where it is /share/guest.sh. N is a display's number.

# The time within which a fault is reported, as docs/speed.md states it.
# shellcheck disable=SC2034 # for the scripts that source this file
report_ms=2000

# A command that fails outside a check ends the script, and so fails the run.
set -e

# For within and drain.
# shellcheck source=scripts/lib/guest.sh
. /etc/vm/guest.sh
# shellcheck source=scripts/lib/check.sh
. /etc/vm/check.sh

# holds EXPRESSION: as test(1), but it says what failed.
holds() {
	test "$@" || fail "not so: $*"
}

# logged PATTERN: how many lines of the kernel log match it.
logged() {
	dmesg | grep -cE -e "$1" || :
}

# complaints N PATTERN: how many of the display's warnings and errors match it.
complaints() {
	dmesg -r | grep -cE "^<[0-4]>.* vfd$1: .*$2" || :
}

# Every display's number.
displays() {
	local n=0

	while [ -e "/sim/$n" ]; do
		echo "$n"
		n=$((n + 1))
	done
}

# label N: the options of scripts/vm that made the display.
label() {
	sed -n "$(($1 + 1))p" /share/labels
}

# state N KEY: a value of the simulated module.
state() {
	local line

	line=$(grep "^$2=" "/sim/$1/state") || fail "/sim/$1/state has no $2"
	echo "${line#*=}"
}

# control N COMMAND...
control() {
	local n="$1"

	shift
	echo "$*" >"/sim/$n/control"
}

# get N FILE, and put N FILE VALUE: in /sys/class/vfd/vfdN.
get() {
	cat "/sys/class/vfd/vfd$1/$2"
}

put() {
	echo "$3" >"/sys/class/vfd/vfd$1/$2"
}

# framebuffer N: its device node.
framebuffer() {
	echo "/dev/$(basename "$(readlink "/sys/class/vfd/vfd$1/framebuffer")")"
}

# scenes N: the folder with the scenes of the display's size.
scenes() {
	echo "/share/scenes/$(head -n 2 "/sim/$1/glass.pbm" | sed -n '2s/ /x/p')"
}

# bytes HEX...: such as "bytes 1b 43".
bytes() {
	echo "$*" | xxd -r -p
}

# hex: standard input in the form that bytes takes.
hex() {
	od -An -v -tx1 | xargs
}

# flush N: wait until everything written has reached the module and been executed.
flush() {
	drain 600 "/dev/vfd$1" && control "$1" settle
}

# send N HEX...: native commands, in one write(); then flush.
send() {
	local n="$1"

	shift
	bytes "$@" | dd of="/dev/vfd$n" bs=64k iflag=fullblock conv=notrunc status=none &&
		flush "$n"
}

# wire_since N COUNT: in hex, what the module received after its first COUNT bytes.
wire_since() {
	tail -c "+$(($2 + 1))" "/sim/$1/wire.bin" | hex
}

# glass N: a digest of the picture.
glass() {
	md5sum <"/sim/$1/glass.pbm"
}

# dots N: the picture as lines of '#' and '.'.
dots() {
	glass-text <"/sim/$1/glass.pbm"
}

# lit_dots N: it prints nothing, not 0, if there is no picture.
lit_dots() {
	dots "$1" | awk '{ lit += gsub(/#/, "") } END { if (NR) print lit; else exit 1 }'
}

# brightest N: the most light that a person would see, from 0 to 255.
brightest() {
	tail -n +4 "/sim/$1/seen.pgm" | od -An -tu1 | tr -s ' *' '\n' | sort -n | tail -n 1
}

now_ms() {
	awk '{ printf "%d\n", $1 * 1000 }' /proc/uptime
}

# takes LEAST_MS MOST_MS COMMAND...: by the simulated clock.
takes() {
	local least="$1" most="$2" start ms

	shift 2
	start=$(now_ms)
	"$@"
	ms=$(($(now_ms) - start))
	if [ "$ms" -lt "$least" ] || [ "$ms" -gt "$most" ]; then
		fail "took $ms ms, not $least to $most: $*"
	fi
}

# family N: k6, gu7000, gu3000 or sign.
family() {
	case $(state "$1" model) in
	*-k612c5) echo sign ;;
	*-k6*) echo k6 ;;
	*-3*) echo gu3000 ;;
	*) echo gu7000 ;;
	esac
}

# restart N: makes the module as it is when freshly powered.
restart() {
	put "$1" reset 1
	flush "$1"
}

# for_each_display COMMAND: runs it with each display's number, all at once.
for_each_display() {
	local n

	for n in $(displays); do
		alongside "$1" "$n"
	done
	await_jobs
}

# Suspends every device, and resumes it at once.
suspend_devices() {
	echo devices >/sys/power/pm_test
	echo 0 >/sys/module/suspend/parameters/pm_test_delay
	echo freeze >/sys/power/state
}

# shows_pictures_and_text N: and the driver takes it for the model that it is.
shows_pictures_and_text() {
	is "$(get "$1" model)" "$(state "$1" model)"
	corners "$1"
	noise "$1" 1 draw wait compare
	echo Hello >"/dev/ttyVFD$1"
	flush "$1"
	holds "$(lit_dots "$1")" -gt 30
	holds "$(lit_dots "$1")" -lt 200
}
