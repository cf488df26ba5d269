#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# tests/run fails for each reason that it should, and so does a guest's script.
# tests/rig/vm.sh shows that a splat, a leak and a violation each give scripts/vm
# the status used here.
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
	printf '#!/bin/bash\nset -euo pipefail\ntop=%q\n. %q\n%s\n' \
		"$copy" "$copy/scripts/lib/check.sh" "$2" >"$copy/$1"
	chmod +x "$copy/$1"
}

# ends STATUS LAST_LINE TEXT: how a run of one script with that text ends.
ends() {
	local status=0

	script tests/subject/case.sh "$3"
	"$copy/tests/run" case >"$tmp/output" || status=$?
	cat "$tmp/output"
	is "$status $(tail -n 1 "$tmp/output")" "$1 $2"
}

# guest_ends STATUS LAST_LINE VM_SAYS VM_STATUS
guest_ends() {
	# shellcheck disable=SC2016 # for the script
	VM_SAYS=$3 VM_STATUS=$4 ends "$1" "$2" \
		'. "$top/tests/lib/host.sh"; in_guest case-guest --model any; end_checks'
}

# fails TEXT: with one check that passes before it.
fails() {
	ends 1 '1 passed, 1 failed' "check a true; $1"
}

# With the real scripts/vm.
early_guest_fails() {
	printf '. /share/guest.sh\ncheck a true\nexit 0\nend_checks\n' >"$share/early-guest"
	chmod +x "$share/early-guest"
	in_guest early-guest --kernel stock --no-driver --model "$sign" >"$tmp/output"
	grep '^ok a$' "$tmp/output"
	grep '^not ok early-guest ended before its end_checks' "$tmp/output"
}

# shellcheck disable=SC2016 # for the script
script scripts/vm 'echo "$VM_SAYS"; exit "$VM_STATUS"'

check "passes are counted" ends 0 '2 passed, 0 failed' 'check a true; check b true; end_checks'
check "skipped checks are counted, and fail nothing" \
	ends 0 '0 passed, 0 failed, 1 skipped' 'skip a "no reason"; end_checks'
check "a failed check fails the run" fails 'check b false; end_checks'
check "a check stops at its first failure" fails 'b() { false; true; }; check b b; end_checks'
check "a check that exits with status 0 fails the run" fails 'check b exit 0; end_checks'
check "a check without a command fails the run" fails 'check b; end_checks'
check "a script that dies fails the run" fails 'false; end_checks'
check "a script that is killed fails the run" fails 'kill -KILL $$; end_checks'
check "a script that ends early with status 0 fails the run" fails 'exit 0; end_checks'
check "a script that fails after its checks fails the run" fails 'end_checks; false'
check "a missing program fails the run" fails 'checks_of nonesuch; end_checks'
check "a program that ends early with status 0 fails the run" fails 'checks_of true; end_checks'
check "a group of checks stops at its first failure" \
	fails 'group() { false; check b true; end_checks; }; checks_of group; end_checks'
check "a program that is run without checks_of fails the run" fails '(end_checks); end_checks'
check "zero tests fail the run" ends 1 '0 passed, 1 failed' 'echo okay; end_checks'
check "an unknown name fails the run" refused "no test 'nonesuch'" "$copy/tests/run" nonesuch

whole="ok a"$'\n'${last_line:?}
check "a clean guest passes" guest_ends 0 '2 passed, 0 failed' "$whole" 0
check "a splat, leak or violation fails the run" guest_ends 1 '1 passed, 1 failed' "$whole" 125
check "a guest that checks nothing fails the run" guest_ends 1 '1 passed, 1 failed' "$last_line" 0
check "a guest's script that ends early with status 0 fails the run" early_guest_fails

share_programs tests/rig/misbehave
in_guest verdicts-guest --kernel stock --no-driver --model "$sign" --model "$sign"
end_checks
