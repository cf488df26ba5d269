# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The set-ups of the fault runs, at factory speeds. The caller has set $top.

# shellcheck source=tests/system/lib/host.sh
. "${top:?}/tests/system/lib/host.sh"

# shellcheck disable=SC2034 # for the scripts that source this file
{
	k6_setups=(
		--model "$a8"
		--model "$a8" --unwired 'busy,reset'
		--model "$a8" --unwired replies
		--model "$a4" --unwired 'busy,reset,replies'
		--model "$a7"
		--model "$a7" --bus i2c --unwired busy
		--model "$a4" --bus spi
		--model "$a8" --bus parallel
	)
	gu7000_setups=(
		--model "$gu7000"
		--model "$gu7000" --unwired reset
		--model "$gu7000" --unwired busy
		--model "$gu7000" --unwired 'busy,reset'
	)
	sign_setups=(
		--model "$sign"
		--model "$sign" --unwired busy
		--model "$sign" --unwired replies
		--model "$sign" --unwired 'busy,replies'
	)
	guarded_setups=(
		--model "$a8" --set locked=1
		--model "$a4" --set locked=1 --unwired replies
		--model "$a8" --set packet=1
		--model "$a8" --set packet=1 --bus spi --unwired reset
		--model "$a7" --set packet=1 --bus i2c
	)
}
