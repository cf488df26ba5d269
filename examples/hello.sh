#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# hello.sh [vfdN]: stripes through the framebuffer, a word in the module's own
# font, and half brightness.
set -e
vfd=${1:-vfd0}
display=/sys/class/vfd/$vfd
fb=$(basename "$(readlink "$display/framebuffer")")
read -r row_bytes <"$display/framebuffer/stride"
IFS=, read -r _ height <"$display/framebuffer/virtual_size"

# At every depth, bytes of 0 are dark and bytes of 255 are lit.
for y in $(seq 0 $((height - 1))); do
	if [ "$y" -ge $((height / 2)) ] && [ $((y % 2)) = 1 ]; then
		head -c "$row_bytes" /dev/zero | tr '\0' '\377'
	else
		head -c "$row_bytes" /dev/zero
	fi
done >"/dev/$fb"

# Wait for the picture, since the glass goes to the last device that draws.
dd if=/dev/null of="/dev/$vfd" conv=notrunc,fsync status=none
printf Hello >"/dev/$vfd"

read -r brightest <"$display/backlight/max_brightness"
echo $(((brightest + 1) / 2)) >"$display/backlight/brightness"
