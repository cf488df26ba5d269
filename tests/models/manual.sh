#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The recipes of the pages on getting started, wiring and bring-up, as they stand there.
# shellcheck disable=SC2016 # the backticks are the pages'
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

wiring=$top/docs/wiring.md

# quoted FILE BEFORE [AFTER]: the word in backticks between two patterns.
quoted() {
	sed -n "s/.*$2\`\([a-z_]*\)\`${3-}.*/\1/p" "$1"
}

# section PAGE HEADING: its lines, up to the next heading. HEADING is a pattern.
section() {
	sed -n "/^### $2/,/^##/p" "$top/docs/$1.md"
}

# code PAGE HEADING: the block of commands under it.
code() {
	section "$@" | sed -n '/^```sh$/,/^```$/ { /^```/!p }'
}

# models_in: the part numbers on standard input, in lower case.
models_in() {
	tr '[:upper:]' '[:lower:]' | grep -oE 'gu[0-9]+x[0-9a-z]+-[0-9a-z]+' | sort -u
}

pin_outs_have_datasheets() {
	local headed listed sourced

	headed=$(grep '^## ' "$wiring" | models_in)
	listed=$(sed -n '/^## From their/,/^## Sib/s/^| `\([^`]*\)`.*/\1/p' "$top/docs/models.md" | models_in)
	sourced=$(sed -n '/^## Datasheets/,/^## Programs/s/^| \([^ ]*\) .*/\1/p' "$top/docs/sources.md" | models_in)
	[ -n "$listed" ]
	is "$(comm -23 <(echo "$listed") <(echo "$headed"))" ''
	is "$(comm -23 <(echo "$headed") <(echo "$sourced"))" ''
	grep -q 'for the models in its heading alone' "$wiring"
}

by_button=$(quoted "$wiring" 'falling edge | ')
by_link=$(quoted "$wiring" 'add ' ' for J2')
check "the wiring page has the main models' pin-outs, and none without a datasheet" pin_outs_have_datasheets
check "the overlays' page names the same parameter for the falling edge" \
	is "$(quoted "$top/docs/overlays.md" 'falling edge, give ')" "${by_button:?}"

sed -n 's|^vfdctl attach /dev/ttyUSB0 ||p' "$wiring" >"$share/ttl-options"
for number in 8 20; do
	code bring-up "$number\." >"$share/step-$number"
	section bring-up "$number\." | sed -n 's/^If not, try `\([a-z_]*\)`.*/\1/p' >"$share/cure-$number"
done
code start 'A test pattern' >"$share/step-pattern"
code start Text >"$share/step-text"

falling=(--bus spi --set 'spi_edge=falling,spi_rest=drawn')
sweep_in_guest manual-guest \
	--model "$a8" "${falling[@]}" --prop "spi-$by_button" \
	--model "$a7" "${falling[@]}" --prop "spi-${by_link:?}" \
	--model "$gu7000" --model "$sign" --model "$a8" --bus tty --set reset_inverted=1
end_checks
