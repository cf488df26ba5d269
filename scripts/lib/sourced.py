# SPDX-License-Identifier: GPL-2.0
"""Follow each shell script named on standard input with every file that it may source.

The arguments are all files of the project. A path in a script often begins with a
variable, so every file with the same last name counts.
"""

import functools
import os
import re
import sys

SOURCING = re.compile(r"(?:(?<![^\s;&|(])(?:\.|source)[ \t]+|\bsource=)([^\s;&|)]+)")


@functools.cache
def sourced_by(script: str) -> set[str]:
    with open(script, errors="replace") as file:
        paths = SOURCING.findall(file.read())
    names = {os.path.basename(re.sub("[\"']", "", path)) for path in paths}
    return {path for path in sys.argv[1:] if os.path.basename(path) in names}


def all_sourced_by(script: str) -> set[str]:
    found: set[str] = set()
    new = sourced_by(script)
    while new:
        found |= new
        new = {path for source in new for path in sourced_by(source)} - found
    return found


for line in sys.stdin.read().splitlines():
    print(line, *sorted(all_sourced_by(line)), sep="\t")
