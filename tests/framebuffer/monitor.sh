#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Who gets the kernel's console when there is a monitor too, with Debian's udev and our rules.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"
. "$top/scripts/lib/apt.sh"
. "$top/tests/lib/udev.sh"

# Lays udevadm, which is also the daemon, and its libraries out as in a merged /usr.
share_udev() {
	local usr=$share/usr

	use_udev
	mkdir -p "$usr"/{bin,lib/udev/rules.d}
	find "$guest_udev" -path '*/bin/udevadm' -exec cp {} "$usr/bin/" \;
	find "$guest_udev" -path '*/lib/aarch64-linux-gnu' -exec cp -a {} "$usr/lib/" \;
	rm -rf "$usr"/lib/*/{gconv,perl*,security}
	cp "$top"/udev/*.rules "$usr/lib/udev/rules.d/"
	cp "$top/udev/noritake-vfd-id" "$usr/lib/udev/"
}

share_udev
# In the order in which monitor-guest numbers them. udev needs sockets, which the debug kernel lacks.
in_guest monitor-guest --kernel stock --model "$a8" --model "$a7" --model "$a8" --prop noritake,console
end_checks
