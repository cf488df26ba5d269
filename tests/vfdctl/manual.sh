#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# vfdctl's build, help, manual page and completion, on the host.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"

root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT
PATH=$root/usr/bin:$PATH
manual=$root/usr/share/man/man1/vfdctl.1

run_make() {
	make -s -C "$top/tools/vfdctl" O="$build/tests/vfdctl" CFLAGS='-O2 -Werror' \
		DESTDIR="$root" PREFIX=/usr "$1"
}

commands() {
	vfdctl --help | sed -n 's/^  \([a-z]*\) .*/\1/p'
}

manual_is_complete() {
	local command option section options=0

	for command in $(commands); do
		section=$(sed -n "s/\\\\-/-/g; /^\.S[SH]/h; G; /\n\.SS $command\( .*\)\?\$/P" "$manual")
		[ -n "$section" ] || die "the manual lacks $command"
		for option in $(vfdctl "$command" --help | sed -n 's/^  ... \(--[a-z-]*\).*/\1/p'); do
			[[ $option == --help || $option == --display || $section =~ $option([^a-z-]|$) ]] ||
				die "the manual lacks $command $option"
			options=$((options + 1))
		done
	done
	[ "$options" -gt 60 ]
}

manual_is_well_formed() {
	local warnings

	warnings=$(groff -man -ww -z "$manual" 2>&1)
	[ -z "$warnings" ] || die "$warnings"
}

# Step 1 is no row of bring-up.c's table: it is doctor's own check.
steps_follow_the_page() {
	local page

	page=$(sed -n 's/^### \([0-9]*\. \)/\1/p' "$top/docs/bring-up.md" | tail -n +2)
	[ -n "$page" ]
	sed -n 's/^\t{ \([0-9]*\), "\([^"]*\)".*/\1. \2/p' "$top/tools/vfdctl/bring-up.c" |
		diff - <(echo "$page")
}

# offers EXPECTED WORD...
offers() {
	COMP_WORDS=(vfdctl "${@:2}") COMP_CWORD=$(($# - 1))
	_vfdctl vfdctl
	[ "${COMPREPLY[*]}" = "$1" ] || die "${*:2}: offered '${COMPREPLY[*]}', not '$1'"
}

completes() {
	# shellcheck source=tools/vfdctl/completion.bash
	. "$root/usr/share/bash-completion/completions/vfdctl"
	offers 'screenshot scroll' sc
	offers '--busy --busy-inverted --buffer --builtin-font' attach --bu
	offers 'cts dsr dcd ri' attach --busy ''
	offers 'cm3 cm4 cm5' setup --board c
	offers 'off on' set --packet ''
	offers '115200' attach -s 11
	offers 'frame full' pattern -d 0 f
	offers 'store run erase' macro ''
	offers '' macro run ''
}

# misused MESSAGE ARGUMENT...
misused() {
	local status=0 said

	said=$(vfdctl "${@:2}" 2>&1) || status=$?
	[[ $status == 2 && $said == *"$1"* ]] || die "${*:2}: status $status: $said"
}

refuses_misuse() {
	misused Usage:
	misused "unknown command 'paint'" paint
	misused 'does not take --colour' show --colour x
	misused 'does not take -x' show -x
	misused '--display needs a value' list --display
	misused 'show needs IMAGE' show
	misused "does not take 'b'" show a b
	misused '--loop excludes --repeat' show --loop --repeat 2 a
	misused 'out of range' attach port --speed 4294967295
}

uninstalls() {
	run_make uninstall
	[ -z "$(find "$root" -type f)" ]
}

need make gcc libc6-dev "${vfdctl_packages[@]}" groff-base
check "vfdctl builds without a warning, and installs" run_make install
check "the manual page has every command and option" manual_is_complete
check "the manual page is well formed" manual_is_well_formed
check "doctor has the steps of the bring-up page" steps_follow_the_page
check "bash completes commands, options and values" completes
check "a wrong command line is named, with status 2" refuses_misuse
check "make uninstall leaves no file" uninstalls
end_checks
