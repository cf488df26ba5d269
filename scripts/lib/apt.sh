# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Packages of any architecture from this machine's apt sources, unpacked
# without being installed. The apt state is private, so no root is needed.

apt_state=${cache:?}/apt
apt_architecture=arm64
apt_suites=''

# apt_use ARCHITECTURE [SUITES]: from here on, packages are for ARCHITECTURE,
# and from those suites of this machine's Debian mirror instead of its own.
apt_use() {
	apt_architecture=$1
	apt_suites=${2-}
	apt_state=$cache/apt-$1${2:+-${2// /+}}
	[ "$1$apt_suites" != arm64 ] || apt_state=$cache/apt
}

# private_apt apt-get|apt-cache ARGUMENT...
private_apt() {
	"$1" -q -c "$apt_state/apt.conf" "${@:2}"
}

# Prints the address of the Debian mirror in this machine's sources, if there is one.
find_debian_mirror() (
	apt_use arm64
	apt_update
	# shellcheck disable=SC2016 # apt's own variables
	private_apt apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p
)

debian_mirror() {
	find_debian_mirror | grep . || die "the apt sources have no Debian mirror"
}

apt_configuration() {
	cat <<-EOF
		#clear APT::Architectures;
		#clear APT::Update::Post-Invoke;
		#clear APT::Update::Post-Invoke-Success;
		APT::Architecture "$apt_architecture";
		APT::Architectures { "$apt_architecture"; "$(dpkg --print-architecture)"; };
		APT::Sandbox::User "$(id -un)";
		APT::Update::Error-Mode "any";
		Acquire::Languages "none";
		Acquire::Retries "3";
		Dir::State::Lists "$apt_state/lists";
		Dir::State::status "$apt_state/status";
		Dir::Cache "$apt_state/cache";
		Dir::Cache::pkgcache "pkgcache.bin";
	EOF
	[ -z "$apt_suites" ] || cat <<-EOF
		Dir::Etc::SourceList "$apt_state/sources.list";
		Dir::Etc::SourceParts "-";
	EOF
}

# apt_sources MIRROR
apt_sources() {
	local suite

	for suite in $apt_suites; do
		echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $1 $suite main"
	done
}

# Leaves the file "problem" in the state, with the reason, if a list cannot be read.
apt_refresh() {
	local mirror='' log=$apt_state/update.log problem=$apt_state/problem

	say "reading the $apt_architecture package lists${apt_suites:+ of $apt_suites}"
	mkdir -p "$apt_state/lists/partial" "$apt_state/cache/archives/partial"
	: >"$apt_state/status"
	# Another run may be reading this file.
	apt_configuration >"$apt_state/apt.conf.new"
	mv "$apt_state/apt.conf.new" "$apt_state/apt.conf"
	if [ -n "$apt_suites" ]; then
		mirror=$(find_debian_mirror)
		[ -z "$mirror" ] || apt_sources "$mirror" >"$apt_state/sources.list"
	fi

	if [[ -n $apt_suites && -z $mirror ]]; then
		echo "the apt sources have no Debian mirror" >"$problem"
	elif private_apt apt-get update >"$log" 2>&1 </dev/null; then
		rm -f "$problem"
	else
		{ sed -n 's/^E: //p' "$log" && echo "see $log"; } | sed -n 1p >"$problem"
	fi
	[ ! -e "$problem" ] || say "$(apt_problem)"
}

# Every fetch starts with this, because even a recent list may name files that have left the
# mirror. It goes on after an unreadable source, since the others may have all that is needed.
apt_update() {
	need_apt "to fetch packages for the guest"
	work_in "$apt_state" apt_refresh
}

# Prints why the last apt_update could not read a list, or nothing if it read them all.
apt_problem() {
	[ ! -e "$apt_state/problem" ] ||
		echo "cannot read ${apt_suites:-one of the apt sources}: $(cat "$apt_state/problem")"
}

# apt_lacks WHAT: stop, and name an unreadable list if that may be the cause.
apt_lacks() {
	local problem

	problem=$(apt_problem)
	die "the apt sources have no $1${problem:+; $problem}"
}

# apt_names PREFIX: the packages whose names start so.
apt_names() {
	private_apt apt-cache pkgnames "$1"
}

# apt_versions PACKAGE...: a line PACKAGE=VERSION for each version that apt would allow.
# The highest priority comes first, and within one priority the newest version.
apt_versions() {
	[ $# -gt 0 ] || return 0
	# Without Pattern-Only, apt reads an unknown name as a regular expression.
	private_apt apt-cache -o APT::Cmd::Pattern-Only=true policy "$@" | awk '
		/^[^ ]/ { package = substr($1, 1, length($1) - 1) }
		/^     [^ ]/ && $2 > 0 { print $2, $1, package }' |
		sort -k 1,1nr -k 2,2Vr | awk '{ print $3 "=" $2 }'
}

# apt_matching PACKAGE [RELATION VERSION]: as apt_versions, but only those that stand in that
# relation, such as ">=", to VERSION.
apt_matching() {
	local found

	for found in $(apt_versions "$1"); do
		if [ $# = 1 ] || dpkg --compare-versions "${found#*=}" "$2" "$3"; then
			echo "$found"
		fi
	done
}

# apt_dependency PACKAGE=VERSION PATTERN: prints "NAME [RELATION VERSION]" for its first
# dependency whose name matches, or nothing.
apt_dependency() {
	private_apt apt-cache show "$1" | sed -n 's/^Depends: //p' | tr ',|' '\n' | tr -d '()' |
		awk -v pattern="^$2\$" '$1 ~ pattern && !seen++ { print $1, $2, $3 }'
}

# apt_try_unpack DIR PACKAGE...: returns 1, with apt's reason shown, if a download fails.
apt_try_unpack() {
	local deb output

	rm -rf "$1/debs"
	mkdir -p "$1/debs" || die "cannot make $1/debs"
	if ! output=$(cd "$1/debs" && private_apt apt-get download "${@:2}" 2>&1 </dev/null); then
		grep '^E: ' <<<"$output" >&2 || echo "$output" >&2
		return 1
	fi
	for deb in "$1"/debs/*.deb; do
		dpkg-deb -x "$deb" "$1" || die "cannot unpack $deb"
	done
	rm -r "$1/debs"
}

# apt_unpack DIR PACKAGE...
apt_unpack() {
	apt_try_unpack "$@" || apt_lacks "usable copy of one of: ${*:2}"
}

# apt_unpack_all DIR PACKAGE...: with all that they depend on.
apt_unpack_all() {
	local packages

	packages=$(private_apt apt-get install --simulate --no-install-recommends "${@:2}") ||
		apt_lacks "installable version of one of: ${*:2}"
	mapfile -t packages < <(awk '$1 == "Inst" { print $2 }' <<<"$packages")
	apt_unpack "$1" "${packages[@]}"
}
