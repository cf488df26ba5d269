#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# tests/run fails for each reason that it should. tests/rig/vm.sh shows that a
# splat, a leak and a violation each give scripts/vm the status used here.
set -euo pipefail
top=$(readlink -f "$(dirname "$0")/../..")
. "$top/tests/lib/host.sh"

# A checkout with the real runner, whose scripts/vm prints $VM_SAYS and ends with $VM_STATUS.
copy=$tmp/checkout
mkdir -p "$copy"/{scripts,tests/{scenes,subject}}
cp -r "$top/scripts/lib" "$copy/scripts"
cp -r "$top/tests/lib" "$copy/tests"
cp "$top/tests/run" "$copy/tests"
: >"$copy/tests/subject/case-guest"

# script PATH TEXT
script() {
	printf '#!/bin/bash\nset -euo pipefail\ntop=%q\n%s\n' "$copy" "$2" >"$copy/$1"
	chmod +x "$copy/$1"
}

# ends STATUS LAST_LINE TEXT: how a run of one script with that text ends.
ends() {
	local status=0

	script tests/subject/case.sh "$3"
	"$copy/tests/run" case >"$tmp/output" || status=$?
	cat "$tmp/output"
	[[ $status == "$1" && $(tail -n 1 "$tmp/output") == "$2" ]]
}

# guest_ends STATUS LAST_LINE VM_SAYS VM_STATUS
guest_ends() {
	# shellcheck disable=SC2016 # for the script
	VM_SAYS=$3 VM_STATUS=$4 ends "$1" "$2" \
		'. "$top/tests/lib/host.sh"; in_guest case-guest --model any; end_checks'
}

refuses_unknown_name() {
	! "$copy/tests/run" nonesuch
}

# shellcheck disable=SC2016 # for the script
script scripts/vm 'echo "$VM_SAYS"; exit "$VM_STATUS"'

check "passes are counted" ends 0 '2 passed, 0 failed' 'echo ok a; echo ok b'
check "a failed check fails the run" ends 1 '1 passed, 1 failed' 'echo ok a; echo not ok b'
check "a script that dies fails the run" ends 1 '1 passed, 1 failed' 'echo ok a; false'
check "zero tests fail the run" ends 1 '0 passed, 1 failed' 'echo okay'
check "an unknown name fails the run" refuses_unknown_name
check "a clean guest passes" guest_ends 0 '2 passed, 0 failed' 'ok a' 0
check "a splat, leak or violation fails the run" guest_ends 1 '1 passed, 1 failed' 'ok a' 125
check "a guest that checks nothing fails the run" guest_ends 1 '0 passed, 1 failed' '' 0
end_checks
