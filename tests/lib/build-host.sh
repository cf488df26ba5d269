# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For tests that run programs on the host. The caller has sourced scripts/lib/common.sh.

# build_host SUBJECT FLAVOUR/NAME...: programs of tests/SUBJECT/Makefile, into build/host.
build_host() {
	local names=("${@:2}")

	need gcc libc6-dev make
	work_in "${build:?}/host" quietly make -C "${top:?}" -f "tests/$1/Makefile" \
		"${names[@]/#/build/host/}"
}
