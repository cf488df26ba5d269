#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Kernels other than the usual ones. The argument 16k, from make matrix, boots that instead.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"
. "$top/scripts/lib/apt.sh"
. "$top/scripts/lib/kernel.sh"

required=(FB FB_DEVICE FB_DEFERRED_IO FB_SYSMEM_FOPS FB_SYS_COPYAREA
	BACKLIGHT_CLASS_DEVICE TTY)

# boot KERNEL RELEASE PAGE_KIB
boot() {
	in_guest "kernels-guest $2 $3" --kernel "$1" --model "$a8" --model "$a7" --bus spi \
		--model "$a7" --bus i2c --model "$a8" --bus parallel --model "$gu7000" --bus tty
}

# compat MAJOR MINOR OPTION...: the header's macros on a kernel with those options.
compat() {
	mkdir -p "$tmp/linux"
	: >"$tmp/linux/hex.h"
	{
		echo '#define KERNEL_VERSION(a, b, c) ((a) * 65536 + (b) * 256 + (c))'
		echo "#define LINUX_VERSION_CODE KERNEL_VERSION($1, $2, 31)"
		echo '#define IS_ENABLED(option) (option + 0)'
		printf '#define CONFIG_%s 1\n' "${@:3}"
	} >"$tmp/linux/version.h"
	gcc -E -dM -nostdinc -I "$tmp" "$top/drivers/compat.h"
}

each_option_is_named() {
	local n

	compat 6 12 "${required[@]}" >/dev/null
	for n in "${!required[@]}"; do
		refused "needs a kernel with CONFIG_${required[n]}\\b" \
			compat 6 12 "${required[@]:0:n}" "${required[@]:n+1}"
	done
}

if [ "${1-}" = 16k ]; then
	boot 16k 6.12 16
else
	check "a kernel that lacks a required option is told its name" each_option_is_named
	check "a kernel before 6.1 is told so" refused 'Linux 6.1 or later' compat 6 0 "${required[@]}"
	checks_of "$top/scripts/matrix" newest:armhf
	reason=$(why_no_stock 6.1 arm64 arm64)
	if [ -n "$reason" ]; then
		skip "the driver works on Linux 6.1" "$reason"
	else
		boot 6.1 6.1 4
	fi
fi
end_checks
