# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For the terminal's tests in a guest. The caller has set $top to the checkout.

# shellcheck source=tests/system/lib/host.sh
. "${top:?}/tests/system/lib/host.sh"
. "$top/scripts/lib/kernel.sh"
. "$top/scripts/lib/build.sh"

# share_programs SOURCE...: builds each, named without ".c", into the guest's /share.
share_programs() {
	local targets=("${@/#/${programs#"$top"/}/}")

	need "${cross_packages[@]:?}"
	programs_make "${targets[@]}"
	(cd "$top" && cp "${targets[@]}" "$share")
}
