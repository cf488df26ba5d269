#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# What release 1.0.0 gave the driver still makes a display that draws. The folder 1.0.0 has copies
# of that. upgrade.soak.sh installs the release itself.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/install/lib"
. "$top/tests/install/node-lib"

# for_each_paragraph FILE COMMAND: runs it with the paragraph's lines as arguments.
for_each_paragraph() {
	local words

	while IFS=$'\t' read -r -a words; do
		"$2" "${words[@]}"
	done < <(awk -v RS= -F '\n' -v OFS='\t' 'NR > 1 { $1 = $1; print }' "$top/tests/install/1.0.0/$1")
}

# has_parameters OVERLAY NAMES...
has_parameters() {
	is "$(xargs -n 1 <<<"${*:2}" | grep -vxFf <(fdtget -p "$overlays/$1.dtbo" /__overrides__))" ''
}

check_parameters() {
	check "$1 has every parameter of 1.0.0" has_parameters "$@"
}

# same_node LINE: the K612A4's and K612A8's busy line has changed its default polarity since.
same_node() {
	local changed=''

	[[ $1 != *-k612a[48]* ]] || changed='/^busy-gpios/s/<0x01>/<0x00>/'
	apply 4 "$1"
	sed "$changed" "$tmp/old" | diff - <(display_node)
}

# add_display NAME 'VM_OPTION...' NODE_FILE
add_display() {
	# shellcheck disable=SC2086 # several options
	add_node "$(wc -l <"$share/names")" $2 <"$3"
	echo "$1" >>"$share/names"
}

# add_line LINE 'VM_OPTION...' PROPERTY...
add_line() {
	printf '%s\n' "${@:3}" >"$tmp/old"
	check "dtoverlay=$1 means what it did" same_node "$1"
	add_display "the old overlay's node for $1" "$2" "$tmp/old"
	display_node >"$tmp/new"
	cmp -s "$tmp/old" "$tmp/new" || add_display "today's node for $1" "$2" "$tmp/new"
}

# add_request 'OPTION...' 'VM_OPTION...' HEX...
add_request() {
	local words

	read -r -a words <<<"$2"
	options+=("${words[@]}")
	echo "${*:3}" >"$share/request$(wc -l <"$share/names")"
	echo "the old request of vfdctl attach $1" >>"$share/names"
}

options=()
: >"$share/names"
for_each_paragraph parameters check_parameters
for_each_paragraph nodes add_line
for_each_paragraph requests add_request
share_programs tests/install/replay-attach
sweep_in_guest upgrade-guest "${options[@]}"
end_checks
