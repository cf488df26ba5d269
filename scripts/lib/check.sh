# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# One line of output for each check.

checks_failed=0

# check NAME COMMAND...: COMMAND stops at its first failure, and its output is
# shown only then.
check() {
	local output status

	set +e
	output=$(set -e; "${@:2}" 2>&1 </dev/null)
	status=$?
	set -e
	if [ "$status" = 0 ]; then
		echo "ok $1"
	else
		echo "not ok $1"
		[ -z "$output" ] || echo "# ${output//$'\n'/$'\n'# }"
		checks_failed=1
	fi
}

# skip NAME REASON: for a check that this machine cannot make. It is no failure.
skip() {
	echo "skip ${1:?skip needs the name of the check}: ${2:?skip needs a reason}"
}

# The last command of a script, to give its status.
end_checks() {
	return "$checks_failed"
}

# is ACTUAL EXPECTED
is() {
	[ "$1" = "$2" ] || die "got '$1', not '$2'"
}

# refused PATTERN COMMAND...: it must fail, and say that.
refused() {
	local output

	! output=$("${@:2}" 2>&1) || die "succeeded: ${*:2}"$'\n'"$output"
	grep -qE -e "$1" <<<"$output" || die "${*:2}: did not say '$1', but:"$'\n'"$output"
}
