#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The binding, and that it, the overlays, the manual and the driver agree.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/overlays/lib"

binding=$top/dts/noritake,vfd.yaml
a8=gu128x64d-k610a8

# The tools' status says little; what they print is what they found.
silent() {
	is "$("$@" 2>&1)" ''
}

validate() {
	dt-validate -s "$tmp/schema.json" -l noritake "$@"
}

binding_is_valid() {
	silent dt-doc-validate -u "$top/dts" "$binding"
}

examples_are_valid() {
	dt-extract-example "$binding" |
		gcc -E -nostdinc -undef -x assembler-with-cpp -I "$kernel_source/include" - |
		dtc -q -o "$tmp/examples.dtb"
	silent validate "$tmp/examples.dtb"
}

# trees PREFIX LINE...: a file for each line, on the board that it is for.
trees() {
	local line n=0

	for line in "${@:2}"; do
		apply "$([[ $line == *-pi5,* ]] && echo 5 || echo 4)" "$line"
		# dt-validate takes a name such as gpio in these for a list of pins.
		fdtput -r "$tree" /aliases /__symbols__
		cp "$tree" "$1$n.dtb"
		n=$((n + 1))
	done
}

common=width=160,height=32,busy_pin=17,busy_active_low,reset_pin=18,reset_active_low=0,label=a
common+=,rotation=90,invert,dither,brightness=3,console,graphic_write,plain_writes
common+=,startup_ms=200,allowance_ms=10,byte_time_us=60,builtin_font
keys=replies,receive_buffer,packet_mode,keypad,irq_pin=4,poll_ms=20
keys+=$(for n in {1..16}; do printf ',raw%d=%d,key%d=%d' "$n" "$n" "$n" $((n + 1)); done)
signs=$(for n in {1..32}; do printf ',sign%d=%d' "$n" $((n % 32)); done)
valid=(
	"noritake-uart,$a8,uart3,speed=38400,parity=even,auto_send,$common,$keys"
	"noritake-uart-pi5,gu128x8t-k612c5,uart2,web_mode$signs"
	"noritake-uart,gu128x64d-7003c,memory_width=256"
	"noritake-uart,gu256x128e-3900b,speed=115200,parity=even,busy_pin=17,replies"
	"noritake-parallel,model=GU256X128C-3100,dma,busy_pin=17"
	"noritake-spi,model=GU140X32F-7703A,no_chip_select,reset_pin=18"
	"noritake-spi,$a8,spi3,cs=1,speed=2000000,cpol,cpha,lsb_first,$common,$keys"
	"noritake-i2c,$a8,i2c3,addr=0x70,speed=400000,gpio_port,input_mask=15,graphic_area_write"
	"noritake-parallel,$a8,enable_pin=4$(printf ',d%d_pin=%d' 0 5 1 6 2 7 3 8 4 9 5 10 6 11 7 12),$common"
)
invalid=(
	"noritake-uart,$a8,speed=12345"
	"noritake-uart,$a8,parity=odd"
	"noritake-uart,model=GU140X32F-7703A,$a8"
	"noritake-uart,$a8,rotation=45"
	"noritake-uart,$a8,packet_mode"
	"noritake-uart,$a8,keypad"
	"noritake-uart,$a8,replies,keypad,gpio_port"
	"noritake-uart,$a8,sign1=1"
	"noritake-uart,gu128x8t-k612c5,sign1=32"
	"noritake-uart,gu128x8t-k612c5,reset_pin=4"
	"noritake-spi,$a8,speed=2000001"
	"noritake-uart,gu256x128e-3900b,reset_pin=4"
	"noritake-uart,gu256x128e-3900b,speed=76800"
	"noritake-parallel,gu256x128e-3900b,dma"
)

overlays_are_valid() {
	trees "$tmp/valid" "${valid[@]}"
	silent validate "$tmp"/valid*.dtb
}

mistakes_are_invalid() {
	local n

	trees "$tmp/invalid" "${invalid[@]}"
	validate "$tmp"/invalid*.dtb >"$tmp/found" 2>&1 || :
	for n in "${!invalid[@]}"; do
		grep -q "invalid$n.dtb: display" "$tmp/found" || die "passed: ${invalid[n]}"
	done
}

# Without the models and the ports.
parameters() {
	for overlay in "$overlays"/*.dtbo; do
		fdtget -p "$overlay" /__overrides__
	done | grep -vE '^(gu|uart|spi|i2c)[0-9_]' | sort -u
}

every_parameter_was_tried() {
	diff <(parameters) <(printf '%s\n' "${valid[@]}" | tr , '\n' | cut -d = -f 1 | sort -u |
		grep -vE '^(noritake-|(gu|uart|spi|i2c)[0-9])')
}

every_parameter_is_in_the_manual() {
	local name

	for name in $(parameters | sed -E 's/^(raw|key|sign)[0-9]+$/\11/; s/^d[0-7]_pin/d0_pin/'); do
		grep -qE "\`$name(=[^\`]*)?\`" "$top/docs/overlays.md" || die "docs/overlays.md lacks $name"
	done
}

properties() {
	sed -n 's/^  \(noritake,[a-z-]*\):$/\1/p' "$binding" | sort
}

properties_agree() {
	diff <(properties) <(grep -ohE 'noritake,[a-z-]+[?:"]' "$overlays"/*.dts | tr -d '?:"' |
		grep -vxE 'noritake,(no-model|vfd)' | sort -u)
	is "$(grep -rohE '"noritake,[a-z-]+"' "$top/drivers" | tr -d '"' | sort -u |
		grep -vxE 'noritake,(no-model|vfd)' | comm -23 - <(properties))" ''
}

models_agree() {
	local models overlay model

	models=$(sed -n 's/^VFD_MODEL("\([^"]*\)".*/\1/p' "$top"/drivers/proto/*/models.h | sort)
	diff <(echo "$models") <(sed -n 's/^      - noritake,gu/gu/p' "$binding" | sort)
	for overlay in "$overlays"/*.dtbo; do
		diff <(echo "$models") <(overlay_models "$overlay" | sort)
	done
	for model in $models; do
		apply 4 "noritake-spi,$model"
		is "$(fdtget "$tree" "$(display_nodes)" compatible)" "noritake,$model"
	done
}

. "$top/scripts/lib/apt.sh"
. "$top/scripts/lib/kernel.sh"
. "$top/tests/overlays/schema-tools"
use_source
use_schema_tools
[ -n "$no_schema_tools" ] ||
	dt-mk-schema -j "$top/dts" "$top/tests/overlays/spi-types.yaml" >"$tmp/schema.json"

schema_check "the binding is a valid schema" binding_is_valid
schema_check "the binding's examples pass it" examples_are_valid
schema_check "each overlay passes the binding with its parameters" overlays_are_valid
check "those were all of the parameters" every_parameter_was_tried
schema_check "the binding refuses what a module cannot do" mistakes_are_invalid
check "the manual has every parameter" every_parameter_is_in_the_manual
check "the binding has the properties of the overlays and the driver" properties_agree
check "the driver, the binding and the overlays list the same models" models_agree
end_checks
