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
		--bus | --controller | --baud | --speed | --set | --prop) line+=" $2" ;;
		--parity | --unwired) line+=" ${1#--} $2" ;;
		esac
		shift
	done
	echo "$line"
}

# The debug kernel takes about five times as long, so sweeps use this instead of in_guest.
# They meet that kernel in tests/robustness/sweeps.soak.sh.
sweep_in_guest() {
	local limit=()

	[ "${KERNEL-}" != debug ] || limit=(--timeout 7200)
	KERNEL=${KERNEL:-stock} in_guest "$1" "${limit[@]}" "${@:2}"
}

# in_guest 'SCRIPT [ARGUMENT]...' VM_OPTION...
# Runs SCRIPT under scripts/vm, on the debug kernel unless the options or $KERNEL name
# another. SCRIPT lies beside the calling script, or is a program from share_programs.
# Its checks are passed on, and one more gives the verdict of scripts/vm.
in_guest() {
	local script=${1%% *}

	[ ! -e "$(dirname "$0")/$script" ] || install -m 755 "$(dirname "$0")/$script" "$share/"
	labels "${@:2}" >"$share/labels"
	rm -f "$tmp/status"
	checks_as "$script" boot_guest "$@"
	check "$1 ends with no violation, splat or leak" guest_verdict "$(cat "$tmp/status")"
}

# The script's own status only repeats its checks, and would hide that of scripts/vm.
boot_guest() {
	local status=0

	"$top/scripts/vm" --kernel "${KERNEL:-debug}" ${BOARD:+--board "$BOARD"} \
		--share "$share" "${@:2}" -- \
		"/share/$1 2>/tmp/stderr || { echo \"# status \$?\"; sed 's/^/# /' /tmp/stderr; }" \
		2>"$tmp/stderr" || status=$?
	echo "$status" >"$tmp/status"
}

# guest_verdict STATUS
guest_verdict() {
	cat "$tmp/stderr"
	[ "$1" = 0 ] || fail "status $1"
}
