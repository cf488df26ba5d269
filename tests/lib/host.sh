# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# For tests that run in a guest. The caller has set $top to the checkout.

# shellcheck source=scripts/lib/common.sh
. "${top:?}/scripts/lib/common.sh"
. "$top/scripts/lib/check.sh"
. "$top/scripts/lib/kernel.sh"
. "$top/scripts/lib/build.sh"

# shellcheck disable=SC2034 # for the scripts that source this file
{
	a8=gu128x64d-k610a8
	a7=gu140x32f-k610a7
	a4=gu126x32f-k612a4
	gu7000=gu128x64d-7003c
	sign=gu128x8t-k612c5
}

# $share is the guest's /share.
tmp=$(mktemp -d)
share=$tmp/share
trap 'rm -rf "$tmp"' EXIT
mkdir "$share"
cp -r "$top/tests/lib/guest.sh" "$top/tests/scenes" "$share"

# share_programs SOURCE...: builds each, named without ".c", into the guest's /share.
share_programs() {
	local targets=("${@/#/${programs#"$top"/}/}")

	need "${cross_packages[@]:?}"
	programs_make "${targets[@]}"
	(cd "$top" && cp "${targets[@]}" "$share")
}

# labels VM_OPTION...: a line for each display, with its model and options.
labels() {
	local line=''

	while [ $# -gt 0 ]; do
		case $1 in
		--model)
			[ -z "$line" ] || echo "$line"
			line=$2
			;;
		--bus | --baud | --speed | --set | --prop) line+=" $2" ;;
		--parity | --unwired) line+=" ${1#--} $2" ;;
		esac
		shift
	done
	echo "$line"
}

# The debug kernel takes about five times as long, so sweeps use this instead of in_guest.
sweep_in_guest() {
	KERNEL=${KERNEL:-stock} in_guest "$@"
}

# in_guest 'SCRIPT [ARGUMENT]...' VM_OPTION...
# Runs SCRIPT, which lies beside the calling script, under scripts/vm, on the
# debug kernel unless the options or $KERNEL name another. Its checks are passed
# on. One more says whether it ran to its end with status 0 and a clean verdict.
in_guest() {
	local script=${1%% *} status=0

	cp "$(dirname "$0")/$script" "$share/"
	labels "${@:2}" >"$share/labels"
	"$top/scripts/vm" --kernel "${KERNEL:-debug}" --share "$share" "${@:2}" -- "sh /share/$1" \
		2>"$tmp/stderr" | tee "$tmp/stdout" || status=$?

	[ "$status" != 0 ] || grep -q '^\(not \)\?ok ' "$tmp/stdout" || status='0, without a check'
	# shellcheck disable=SC2034 # for end_checks
	! grep -q '^not ok ' "$tmp/stdout" || checks_failed=1
	check "$1 ends with no violation, splat or leak" guest_verdict "$status"
}

guest_verdict() {
	cat "$tmp/stderr"
	[ "$1" = 0 ] || die "status $1"
}
