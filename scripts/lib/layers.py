# SPDX-License-Identifier: GPL-2.0
"""Hold drivers/ to the floors that docs/architecture.md describes.

Usage: layers.py DRIVERS. It prints each breach, and fails if there is one.
"""

import graphlib
import re
import sys
from collections.abc import Iterator
from pathlib import Path

# From the bottom up. Folders on one floor do not include each other.
FLOORS = {
    "uapi": 0,
    "plan": 1,
    "term": 1,
    "proto": 2,
    "link": 3,
    "front": 4,
    "core": 5,
    "bus": 6,
    ".": 7,
}
FAMILY_LIST = Path("proto/families.h")
# A folder with what some families have in common, and those families.
COMMON = {Path("proto/gu"): {Path("proto/gu3000"), Path("proto/gu7000")}}

INCLUDE = re.compile(r'^#\s*include "([^"]+)"', re.MULTILINE)
COMMENT = re.compile(r"/\*.*?\*/|//[^\n]*", re.DOTALL)
GLOBAL_FUNCTION = re.compile(
    r"^(?!static)[a-z][^\n;(=]*[ *](\w+)\([^;{]*\)\n\{", re.MULTILINE
)

Sources = dict[Path, str]


def is_family(folder: Path) -> bool:
    return folder.parent == Path("proto") and folder not in COMMON


def top_folder(file: Path) -> str:
    return file.parts[0] if len(file.parts) > 1 else "."


def may_include(file: Path, header: Path) -> bool:
    if header.parent == file.parent:
        return True
    if header.parent in COMMON:
        return file.parent in COMMON[header.parent]
    if is_family(header.parent):
        return file == FAMILY_LIST
    own, other = top_folder(file), top_folder(header)
    return own == other or FLOORS.get(other, len(FLOORS)) < FLOORS[own]


def wrong_includes(sources: Sources) -> Iterator[str]:
    for file, text in sources.items():
        if top_folder(file) not in FLOORS:
            yield f"{file}: its folder has no floor"
            continue
        for header in INCLUDE.findall(text):
            if ".." in header or not may_include(file, Path(header)):
                yield f"{file}: includes {header}, which is not below it"


def named_families(sources: Sources) -> Iterator[str]:
    """Find a family's name outside its folder, also spelt as in GU-7000."""
    for folder in sorted({f.parent for f in sources if is_family(f.parent)}):
        spelling = "-?".join(re.findall(r"\d+|\D+", folder.name))
        name = re.compile(rf"(?<![a-z0-9]){spelling}(?![a-z0-9])", re.I)
        for file, text in sources.items():
            allowed = COMMON.get(file.parent, {file.parent})
            if folder not in allowed and file != FAMILY_LIST:
                if name.search(text):
                    yield f"{file}: names the family {folder.name}"


def calls(sources: Sources) -> Iterator[tuple[Path, Path, str]]:
    """Give (user, definer, function) for each use from another file."""
    code = {
        file: COMMENT.sub("", text)
        for file, text in sources.items()
        if file.suffix == ".c"
    }
    words = {file: set(re.findall(r"\w+", code[file])) for file in code}
    for definer, text in code.items():
        for function in GLOBAL_FUNCTION.findall(text):
            for user in code:
                if user != definer and function in words[user]:
                    yield user, definer, function


def circles(sources: Sources) -> Iterator[str]:
    order: graphlib.TopologicalSorter[Path] = graphlib.TopologicalSorter()
    for user, definer, _ in calls(sources):
        if top_folder(user) == top_folder(definer) == "link":
            order.add(definer, user)
    try:
        order.prepare()
    except graphlib.CycleError as error:
        yield "calls run in a circle: " + " > ".join(map(str, error.args[1]))


def missing_kernel_doc(sources: Sources) -> Iterator[str]:
    offered = {
        (definer, function)
        for user, definer, function in calls(sources)
        if user.parent != definer.parent
    }
    for file, function in sorted(offered):
        if f"/**\n * {function}() - " not in sources[file]:
            yield f"{file}: {function}() serves another folder: add kernel-doc"


def main() -> int:
    if len(sys.argv) != 2:
        sys.exit("usage: layers.py DRIVERS")
    root = Path(sys.argv[1])
    sources = {
        file.relative_to(root): file.read_text(encoding="utf-8")
        for file in sorted(root.rglob("*.[ch]"))
    }
    if not sources:
        sys.exit(f"layers.py: {root} holds no C source")

    checks = (wrong_includes, named_families, circles, missing_kernel_doc)
    breaches = [breach for check in checks for breach in check(sources)]
    for breach in breaches:
        print(breach)
    return 1 if breaches else 0


if __name__ == "__main__":
    sys.exit(main())
