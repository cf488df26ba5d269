#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# scripts/setup, and the commands that rely on it, on a machine without apt and after an interruption.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/setup/lib"

# without PATTERN COMMAND...: it stops at once on a machine that lacks the tools whose names match.
without() {
	mkdir "$world/bin"
	find /usr/bin -maxdepth 1 -xtype f ! -name "$1" -exec ln -s -t "$world/bin" {} +
	refused "this machine has no ${1%\*}.*; Debian 12 or 13, or a container of it, is needed to" \
		env PATH="$world/bin" "${@:2}"
	[ ! -e "$cache" ] || die "it went on, and made $(ls "$cache")"
}

# From here on, dpkg and apt install into $world/root and leave the machine alone.
use_own_root() {
	local root=$world/root

	mkdir -p "$root"/{var/{lib/dpkg/{info,updates},log},lists/partial,archives/partial} "$world/bin"
	: >"$root/var/lib/dpkg/status"
	export DPKG_ROOT=$root DPKG_ADMINDIR=$root/var/lib/dpkg
	export DPKG_FORCE=not-root,script-chrootless,bad-path HOME=$world
	echo "log $root/var/log/dpkg.log" >"$HOME/.dpkg.cfg"
	cat >>"$APT_CONFIG" <<-EOF
		Dir::State "$root";
		Dir::State::status "$root/var/lib/dpkg/status";
		Dir::Cache "$root";
		Dir::Log "$root";
		DPkg::Use-Pty "false";
		APT::Sandbox::User "$(id -un)";
	EOF
	# The real sudo would drop these settings.
	ln -s /usr/bin/env "$world/bin/sudo"
	PATH=$world/bin:$PATH
}

# installation_survives SCRIPT: that maintainer script kills the first run, in its own session.
installation_survives() {
	use_own_root
	file "DEBIAN/$1" "#!/bin/sh"$'\n'"[ -e $world/was-cut ] || { touch $world/was-cut; kill -KILL 0; }"
	package vfd-test-library 1 all
	package vfd-test-tool 1 all vfd-test-library
	publish
	setsid --fork --wait "$top/scripts/setup" vfd-test-tool || :
	[ -e "$world/was-cut" ] || die "the installation was never cut off"

	"$top/scripts/setup" vfd-test-tool
	is "$(dpkg-query -W -f '${db:Status-Status} ')" 'installed installed '
}

need make
for target in demo test lint deb; do
	check "without apt, make $target says what it needs" isolated without 'apt*' make -s -C "$top" "$target"
done
check "without apt, scripts/matrix says what it needs" isolated without 'apt*' "$top/scripts/matrix"
check "without dpkg, scripts/vm says what it needs" \
	isolated without 'dpkg*' "$top/scripts/vm" --model gu128x64d-k610a8 -- true
check "an installation that was cut off while unpacking is completed" isolated installation_survives preinst
check "an installation that was cut off while configuring is completed" isolated installation_survives postinst
end_checks
