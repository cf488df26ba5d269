#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The recipes of the wiring and bring-up pages, as they stand there.
# shellcheck disable=SC2016 # the backticks are the pages'
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

wiring=$top/docs/wiring.md

# quoted FILE BEFORE [AFTER]: the word in backticks between two patterns.
quoted() {
	sed -n "s/.*$2\`\([a-z_]*\)\`${3-}.*/\1/p" "$1"
}

# step NUMBER COLUMN: the first piece of code in a cell of the bring-up page.
step() {
	awk -F ' [|] ' -v row="| $1. " -v column="$2" \
		'index($0, row) == 1 { print $column }' "$top/docs/bring-up.md" |
		sed -E 's/^``(.*)``$/\1/; t; s/^[^`]*`([^`]*)`.*/\1/'
}

pin_outs_have_datasheets() {
	local headed listed

	headed=$(grep '^## ' "$wiring" | grep -oE 'GU[0-9]+x[0-9A-Z]+-[0-9A-Z]+' | tr '[:upper:]' '[:lower:]')
	listed=$(sed -n '/^## From their/,/^## Sib/s/^| `\([^`]*\)`.*/\1/p' "$top/docs/models.md")
	[ -n "$listed" ]
	is "$(sort <<<"$headed")" "$(sort <<<"$listed")"
	grep -q 'for the models in its heading alone' "$wiring"
}

by_button=$(quoted "$wiring" 'falling edge | ')
by_link=$(quoted "$wiring" 'add ' ' for J2')
check "the wiring page has pin-outs for just the models with a datasheet" pin_outs_have_datasheets
check "the overlays' page names the same parameter for the falling edge" \
	is "$(quoted "$top/docs/overlays.md" 'falling edge, give ')" "${by_button:?}"

sed -n 's|^vfdctl attach /dev/ttyUSB0 ||p' "$wiring" >"$share/ttl-options"
for number in 8 20; do
	step $number 2 >"$share/step-$number"
	step $number 4 >"$share/cure-$number"
done

falling=(--bus spi --set 'spi_edge=falling,spi_rest=drawn')
sweep_in_guest manual-guest \
	--model "$a8" "${falling[@]}" --prop "spi-$by_button" \
	--model "$a7" "${falling[@]}" --prop "spi-${by_link:?}" \
	--model "$gu7000" --model "$sign" --model "$a8" --bus tty --set reset_inverted=1
end_checks
