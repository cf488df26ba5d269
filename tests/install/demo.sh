#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make demo and make live, as someone without a module would run them.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

# demo MODEL BRIGHTNESS
demo() {
	local out=$build/demo

	rm -f "$out/glass.png"
	make -s -C "$top" demo MODEL="$1" >"$tmp/shown"
	grep '^│.*[⡀-⣿]' "$tmp/shown"
	is "$(head -c 4 "$out/glass.png" | tail -c 3)" PNG
	grep -aq Hello "$out/wire.bin"
	grep -x "brightness=$2" "$out/state.txt"
}

tmux() {
	command tmux -u -S "$tmp/tmux" -f /dev/null "$@"
}

# appears TEXT: in the terminal, however long a first build takes.
appears() {
	for _ in {1..3000}; do
		tmux capture-pane -p >"$tmp/screen"
		! grep -qF -e "$1" "$tmp/screen" || return 0
		! grep -q '^make live ended' "$tmp/screen" || break
		sleep 0.2
	done
	die "no '$1' in:"$'\n'"$(cat "$tmp/screen")"
}

live() (
	trap 'tmux kill-server' EXIT
	tmux new-session -d -x 132 -y 50 "make -s -C '$top' live; echo make live ended \$?; sleep 600"
	appears 'simulated gu128x64d-k610a8'
	! grep -q █ "$tmp/screen" || die "the glass is not dark at first"
	tmux send-keys './bounce /dev/fb0 3' Enter
	appears '│  ████ '
	tmux send-keys exit Enter
	appears 'make live ended 0'
)

need tmux
check "make demo draws, writes and dims" demo "$a8" 5
check "make demo lists the models after an unknown one" refused "$sign" make -s -C "$top" demo MODEL=gu1
check "make live shows what a program in its shell draws" live
end_checks
