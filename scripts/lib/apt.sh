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

debian_mirror() (
	apt_use arm64
	apt_update
	# shellcheck disable=SC2016 # apt's own variables
	private_apt apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p | grep . ||
		die "the apt sources have no Debian mirror"
)

apt_choose_suites() {
	local mirror suite

	mirror=$(debian_mirror)
	for suite in $apt_suites; do
		echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $suite main"
	done >"$apt_state/sources.list"
	cat >>"$apt_state/apt.conf" <<-EOF
		Dir::Etc::SourceList "$apt_state/sources.list";
		Dir::Etc::SourceParts "-";
	EOF
}

# private_apt apt-get|apt-cache ARGUMENT...
private_apt() {
	"$1" -q -c "$apt_state/apt.conf" "${@:2}"
}

apt_refresh() {
	[ -z "$(find "$apt_state/updated" -mmin -60 2>/dev/null)" ] || return 0
	say "reading the $apt_architecture package lists${apt_suites:+ of $apt_suites}"
	mkdir -p "$apt_state/lists/partial" "$apt_state/cache/archives/partial"
	: >"$apt_state/status"
	cat >"$apt_state/apt.conf" <<-EOF
		#clear APT::Architectures;
		#clear APT::Update::Post-Invoke;
		#clear APT::Update::Post-Invoke-Success;
		APT::Architecture "$apt_architecture";
		APT::Architectures { "$apt_architecture"; "$(dpkg --print-architecture)"; };
		APT::Sandbox::User "$(id -un)";
		Acquire::Languages "none";
		Acquire::Retries "3";
		Dir::State::Lists "$apt_state/lists";
		Dir::State::status "$apt_state/status";
		Dir::Cache "$apt_state/cache";
		Dir::Cache::pkgcache "pkgcache.bin";
	EOF
	[ -z "$apt_suites" ] || apt_choose_suites
	if private_apt apt-get update >"$apt_state/update.log" 2>&1 </dev/null &&
		! grep -q '^Err:' "$apt_state/update.log"; then
		touch "$apt_state/updated"
	else
		say "some package lists could not be read: see $apt_state/update.log"
	fi
}

apt_update() {
	locked "$apt_state.lock" apt_refresh
}

# apt_field PACKAGE FIELD: from the version that apt would choose, if any.
apt_field() {
	{ private_apt apt-cache show --no-all-versions "$1" 2>/dev/null || true; } |
		sed -n "s/^$2: //p"
}

# apt_dependency PACKAGE PREFIX: the name of its dependency that starts so.
apt_dependency() {
	apt_field "$1" Depends | tr -s ' ,|' '\n' | grep -m 1 "^$2" ||
		die "the apt sources have no $1 that depends on $2*"
}

# apt_download DIR PACKAGE...
apt_download() (
	mkdir -p "$1"
	cd "$1" || exit
	quietly private_apt apt-get download "${@:2}"
)

# apt_unpack DIR PACKAGE...
apt_unpack() {
	local deb

	apt_download "$1/debs" "${@:2}"
	for deb in "$1"/debs/*.deb; do
		dpkg-deb -x "$deb" "$1"
	done
	rm -r "$1/debs"
}

# apt_unpack_all DIR PACKAGE...: with all that they depend on.
apt_unpack_all() {
	local packages

	packages=$(private_apt apt-get install --simulate --no-install-recommends "${@:2}") ||
		die "the apt sources lack one of: ${*:2}"
	mapfile -t packages < <(awk '$1 == "Inst" { print $2 }' <<<"$packages")
	apt_unpack "$1" "${packages[@]}"
}
