# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Places, messages and locks. The caller has set $top to the checkout.

# shellcheck disable=SC2034 # for the scripts that source this file
{
	cache=${XDG_CACHE_HOME:-$HOME/.cache}/noritake-vfd
	build=${top:?}/build
	picture_packages=(libgif-dev libjpeg-dev libnetpbm-dev libpng-dev libstb-dev libx11-dev)
	vfdctl_packages=(libfdt-dev "${picture_packages[@]}")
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

# work_in DIR COMMAND...: run COMMAND, which brings the files in DIR up to date, under DIR's lock.
# A run that is cut off may leave half a file that looks new, so the next discards what it wrote.
work_in() {
	locked "$1.lock" discarding_unfinished "$@"
}

discarding_unfinished() {
	local mark=$1.unfinished status

	[[ ! -e $mark || ! -d $1 ]] || find "$1" -type f -cnewer "$mark" -delete
	# The clock of a file system is coarse.
	touch -d '1 second ago' "$mark"
	set +e
	(set -e; "${@:2}")
	status=$?
	# A higher status stands for a signal.
	[ "$status" -gt 128 ] || rm -f "$mark"
	return "$status"
}

# once PATH COMMAND...: run COMMAND to make PATH, unless that exists. COMMAND must make PATH in
# its last step, by a rename or a link, and must expect what an interrupted run has left.
once() {
	[ -e "$1" ] || locked "$1.lock" unless_exists "$@"
}

unless_exists() {
	[ -e "$1" ] || "${@:2}"
	[ -e "$1" ] || die "$2 did not make $1"
}

# need_apt PURPOSE: stop on a machine that lacks Debian's package tools.
need_apt() {
	local tool

	for tool in apt-get apt-cache dpkg dpkg-deb dpkg-query; do
		command -v "$tool" >/dev/null ||
			die "this machine has no $tool; Debian 12 or 13, or a container of it, is needed $1"
	done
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
