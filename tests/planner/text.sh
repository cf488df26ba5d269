#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Text in a module's own font goes as characters, and only where its dots are known.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"
. "$top/tests/planner/lib"

k610a4=gu144x40d-k610a4

# ratio MODEL KIND OPTION...: in hundredths. It fails unless every frame comes out exact.
ratio() {
	local bytes baseline

	"$host/lettering" "$1" "$2" >"$tmp/$2.pbm" &&
		"$host/play" -r "${@:3}" "$1" "$tmp/$2.pbm" >"$tmp/played" &&
		read -r _ bytes _ baseline <"$tmp/played" &&
		echo $((100 * baseline / bytes))
}

# saves MODEL KINDS OPTION...
saves() {
	local kind hundredths figures='' least=9999

	for kind in $2; do
		hundredths=$(ratio "$1" "$kind" "${@:3}") || hundredths=0
		figures+=" $kind $((hundredths / 100)).$((hundredths / 10 % 10))"
		least=$((hundredths < least ? hundredths : least))
	done
	echo "# $1${3:+ $3}:$figures"
	check "$1${3:+ $3}: text takes 3.5 times fewer bytes than the baseline" test "$least" -ge 350
	check "$1${3:+ $3}: text does not blink" does_not_blink "$@"
}

does_not_blink() {
	local kind fps

	for kind in $2; do
		for fps in 0 10 30; do
			"$host/view" -f "$fps" "${@:3}" "$1" "$tmp/$kind.pbm" | sed "s/^/$fps /"
		done
	done | "$top/tests/planner/steadiness" "$1" any
}

# The simulator gives these models another font, so a character would spoil the frame.
keeps_to_dots() {
	test "$(ratio "$1" pages "${@:2}")" -lt 150
}

# sends_characters DISPLAY MODEL: in the guest.
sends_characters() {
	local bytes baseline

	bytes=$(sed -n 's/.* bytes=\([0-9]*\).*/\1/p' "$tmp/out/$1.txt")
	baseline=$("$host/play" -c -r "$2" "$share/$1.pbm" | cut -d ' ' -f 4)
	test $((10 * baseline)) -ge $((35 * bytes))
}

build_programs lettering play view

common='pages ragged framed log ascii'
saves "$k610a4" "$common all"
saves "$a8" "$common" -t
saves "$a7" "$common" -t
saves "$a4" "$common" -t
saves "$gu7000" "$common all reversed"
saves "$gu7000" "$common all reversed" -n
saves gu140x32f-7000 'pages ragged log all reversed'

for model in "$a8" "$a7" "$a4" gu160x80e-7900b; do
	check "$model: by default text goes as dots" keeps_to_dots "$model"
done
check "plain_writes sends text as dots" keeps_to_dots "$k610a4" -p

guest_models=("$k610a4" "$gu7000" "$a8")
for n in "${!guest_models[@]}"; do
	"$host/lettering" "${guest_models[n]}" ragged >"$share/$n.pbm"
done
sweep_in_guest text-guest --out "$tmp/out" --model "$k610a4" --model "$gu7000" \
	--model "$a8" --set published_font=1 --prop noritake,builtin-font --model "$a8"
for n in "${!guest_models[@]}"; do
	check "${guest_models[n]}: the real driver saves as much" \
		sends_characters "$n" "${guest_models[n]}"
done
end_checks
