#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Fails each allocation of probe in turn.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"
. "$top/scripts/lib/verdict.sh"

# serdev opens its port without tty_mutex, so the tty core warns if N_TTY then finds no
# memory. No driver can avoid that. Any other splat or complaint fails the run.
guest_verdict() {
	local log=$tmp/out/dmesg.txt known='WARNING: .* release_tty+'

	[ "$1" != 0 ] || return 0
	is "$1" 125
	is "$(grep '^vm: ' "$tmp/stderr" | grep -v '^vm: \(building\|waiting\|installing\)')" \
		'vm: the kernel logged that splat'
	is "$(grep -ac "$known" "$log")" "$(grep -aA 30 "$known" "$log" | grep -c ' ttyport_open+')"
	grep -aq 'reboot: Power down' "$log" || die 'the guest did not finish'
	! show_splat <(grep -av -e "$known" -e '\[ cut here \]' "$log")
}

# The buses differ only in how their probes begin.
in_guest "abuse-guest $(echo probe:50,47:{1..4}) probe:1,1:0" \
	--timeout 7200 --out "$tmp/out" \
	--model "$sign" --model gu112x16g-7003 --bus spi --model "$a7" --bus i2c \
	--model gu180x32d-k610a4 --bus parallel --model "$a4" --bus tty
end_checks
