#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Kernels from other suites than the machine's own, and suites that cannot be read.
# shellcheck disable=SC2016 # with_libraries expands its argument
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/setup/lib"

expired="Valid-Until: $(date -uRd '1 hour ago')"

# other_suites [FIELD]: as on Debian 13, the machine's own suite has only 6.12.
other_suites() {
	kernel 6.12.9+deb13 6.12.9-1
	publish
	suite=bookworm
	kernel 6.1.0-9 6.1.27-1
	release_field=${1-} publish
	suite=trixie-backports
	kernel_source 6.9 6.9.1-1
	kernel_source 6.18 6.18.1-1
	release_field=${1-} publish
}

readable_suites_serve() {
	other_suites
	is "$(with_libraries 'why_no_source newest; why_no_stock 6.1 arm64 arm64')" ''
	is "$(with_libraries 'use_source_of newest; cat "$kernel_source/version"')" 6.18.1-1
	is "$(with_libraries 'use_kernel 6.1; cat "$kernel_dir/headers/Makefile"')" 6.1.27-1

	rm -r "$archive/dists"
	is "$(with_libraries 'why_no_source newest; why_no_stock 6.1 arm64 arm64')" ''
}

# is_skipped TARGET REASON: scripts/matrix succeeds, and prints only that skip.
is_skipped() {
	"$top/scripts/matrix" "$1" >"$world/said"
	cat "$world/said"
	grep -qx "skip the driver builds without a warning for ${1/:/ on }: cannot read $2" "$world/said"
	is "$(tail -n +2 "$world/said")" "${last_line:?}"
}

expired_suites_are_skipped() {
	other_suites "$expired"
	is_skipped newest:armhf 'trixie-backports: .* is expired .*'
	is_skipped 6.1:arm64 'bookworm: .* is expired .*'
	refused 'no release of Linux 6.1 .*cannot read bookworm: .* is expired' with_libraries 'use_kernel 6.1'

	publish
	is "$(with_libraries 'why_no_source newest')" ''
}

absent_suite_is_skipped() {
	other_suites
	rm -r "$archive/dists/trixie-backports"
	is_skipped newest:arm64 'trixie-backports: .*trixie-backports.*'
}

no_mirror_is_skipped() {
	other_suites
	sed -i 's/^Label: .*/Label: Another/' "$archive/dists/own/Release"
	is_skipped newest:arm64 'trixie-backports: the apt sources have no Debian mirror'
}

empty_suite_is_no_excuse() {
	other_suites
	withdraw linux-source
	publish
	is "$(with_libraries 'why_no_source newest')" ''
	refused 'no source of Linux newest$' with_libraries 'use_source_of newest'
}

one_dead_source() {
	kernel 6.12.9+deb13 6.12.9-1
	publish
	echo "deb file:$archive gone main" >>"$world/etc/sources.list"
	is "$(with_libraries 'why_no_stock 6.12 arm64 arm64')" ''
	is "$(with_libraries 'use_kernel stock; cat "$kernel_dir/headers/Makefile"')" 6.12.9-1
	refused 'busybox-static; cannot read one of the apt sources: .*gone' \
		with_libraries 'busybox_fetch "$cache/busybox"'
}

need xz-utils
check "other suites give 6.1 and the newest kernel, and are not needed again" isolated readable_suites_serve
check "an expired suite skips its checks, with the reason, until it is renewed" \
	isolated expired_suites_are_skipped
check "a suite that the mirror lacks skips its check" isolated absent_suite_is_skipped
check "sources without a Debian mirror skip the check" isolated no_mirror_is_skipped
check "a readable suite without the kernel is an error" isolated empty_suite_is_no_excuse
check "a dead source stops only what it would have given, and is named" isolated one_dead_source
end_checks
