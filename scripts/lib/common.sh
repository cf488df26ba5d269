# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Places, messages and locks. The caller has set $top to the checkout.

# shellcheck disable=SC2034 # for the scripts that source this file
{
	cache=${XDG_CACHE_HOME:-$HOME/.cache}/noritake-vfd
	build=${top:?}/build
}

# A calling make's variables and job server are not meant for kbuild.
unset MAKEFLAGS MFLAGS MAKELEVEL MAKEOVERRIDES
export LC_ALL=C
shopt -s inherit_errexit nullglob

say() {
	printf '%s: %s\n' "${0##*/}" "$*" >&2
}

die() {
	say "$@"
	exit "${die_status:-1}"
}

# quietly COMMAND...: show its output only if it fails.
quietly() {
	local output

	output=$("$@" 2>&1 </dev/null) && return
	tail -n 60 <<<"$output" >&2
	die "failed: $*"
}

# locked FILE COMMAND...: run it in a subshell that holds the lock FILE.
locked() (
	mkdir -p "${1%/*}"
	exec 9>"$1"
	if ! flock -w 10 9; then
		say "waiting for another run, which holds $1"
		flock 9
	fi
	"${@:2}"
)

# once PATH COMMAND...: run COMMAND to make PATH, unless that exists.
once() {
	[ -e "$1" ] || locked "$1.lock" unless_exists "$@"
}

unless_exists() {
	[ -e "$1" ] || "${@:2}"
}

need() {
	"$top/scripts/setup" "$@"
}

digest() {
	sha256sum | cut -c 1-12
}

project_version() {
	sed -n 's/^PACKAGE_VERSION="\(.*\)"$/\1/p' "$top/dkms.conf"
}
