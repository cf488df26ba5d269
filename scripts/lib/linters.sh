# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The checkers of scripts/lint that only read files. They run at the top of a git checkout,
# after use_source.

# project_files PATTERN...: in git, or on their way there.
project_files() {
	local file

	git ls-files --cached --others --exclude-standard -- "$@" | while read -r file; do
		[ ! -f "$file" ] || echo "$file"
	done
}

shell_scripts() {
	project_files | xargs -d '\n' awk '
		FILENAME ~ /\.sh$/ || /^#!.*[\/ ](ba|da)?sh( |$)/ { print FILENAME }
		{ nextfile }'
}

# checkpatch OPTION...: on the files that standard input names. Its path holds its version.
checkpatch() {
	check_changed "$(perl -v; cat /dev/null {.,~,.scripts}/.checkpatch.con[f])" 4 \
		perl "${kernel_source:?}/scripts/checkpatch.pl" --strict --no-tree --terse --no-summary \
		--show-types --file "$@"
}

run_checkpatch() {
	project_files '*.c' '*.h' ':!*/compat.h' ':!tools/vfdctl/image-*.c' | checkpatch
	# The picture libraries have their own style of names.
	project_files 'tools/vfdctl/image-*.c' | checkpatch --ignore CAMELCASE
	# Comparing the kernel's version is what these are for.
	project_files '*/compat.h' | checkpatch --ignore LINUX_VERSION_CODE,CONSTANT_COMPARISON
}

# W=1 does this for the .c files. The status of kernel-doc does not show every complaint.
run_kernel_doc() {
	is "$(project_files 'drivers/*.h' |
		xargs -d '\n' perl "$kernel_source/scripts/kernel-doc" -none -Wall 2>&1 || echo failed)" ''
}

run_flake8() {
	project_files '*.py' | xargs -d '\n' /usr/bin/flake8 --max-line-length 88
}

run_mypy() {
	project_files '*.py' ':!tests' |
		locked "${cache:?}/mypy.lock" xargs -d '\n' /usr/bin/mypy --strict --cache-dir "$cache/mypy"
}

run_shellcheck() {
	local files

	mapfile -t files < <(project_files)
	shell_scripts | /usr/bin/python3 "${top:?}/scripts/lib/sourced.py" "${files[@]}" |
		check_changed "$(shellcheck --version) ${SHELLCHECK_OPTS-}" 8 \
			shellcheck --norc --external-sources --format gcc
}
