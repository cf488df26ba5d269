# SPDX-License-Identifier: GPL-2.0
"""Draws a wiring diagram as SVG: wiring.py SOURCE > SVG.

The source is lines of fields, with "|" between them. Each wire is one row of the
drawing, from the Pi's header on the left to the module on the right.

    module  | NAME                     the box on the right
    supply  | VOLTS | PIN | PIN        the module's pins for a supply and its ground
    tie     | PIN | TEXT               a pin of the module that is held at one level
    part    | NAME  | NOTE             a level shifter, for the wires that follow
    wire    | PIN | > | IN | OUT | PIN the Pi's pin, the direction (>, < or <>),
                                       the part's pins on either side, the module's pin
    link    | PIN                      a pin of the module that joins the one above it
    note    | TEXT                     a line below the drawing

A PIN is its number, a space and its name.
"""

import sys
from pathlib import Path
from xml.sax.saxutils import escape

WIDTH = 860
ROW = 26
PI_LEFT, PI_RIGHT = 10, 190
PART_LEFT, PART_RIGHT = 275, 575
MODULE_LEFT, MODULE_RIGHT = 660, 850
GROUND_JOINT = 230

INK, POWER, PI_SIDE, MODULE_SIDE = "#222", "#c62828", "#1565c0", "#b45309"


class Drawing:
    """The shapes so far, and the height at which the next row goes."""

    def __init__(self) -> None:
        self.boxes: list[str] = []
        self.shapes: list[str] = []
        self.y = 0

    def text(self, x: int, y: int, words: str, style: str = "") -> None:
        self.shapes.append(f'<text x="{x}" y="{y + 5}"{style}>{escape(words)}</text>')

    def heading(self, left: int, right: int, y: int, words: str) -> None:
        self.text(
            (left + right) // 2, y, words, ' text-anchor="middle" font-weight="bold"'
        )

    def box(self, left: int, right: int, top: int, bottom: int, fill: str) -> None:
        self.boxes.append(
            f'<rect x="{left}" y="{top}" width="{right - left}" height="{bottom - top}"'
            f' rx="6" fill="{fill}" stroke="{INK}"/>'
        )

    def path(self, steps: str, colour: str, fill: str = "none") -> None:
        self.shapes.append(
            f'<path d="{steps}" stroke="{colour}" stroke-width="2" fill="{fill}"/>'
        )

    def joint(self, x: int, y: int, colour: str) -> None:
        self.shapes.append(f'<circle cx="{x}" cy="{y}" r="4" fill="{colour}"/>')

    def line(self, left: int, right: int, colour: str, direction: str = "") -> None:
        self.path(f"M{left} {self.y}H{right}", colour)
        if ">" in direction:
            self.path(f"M{right - 2} {self.y}l-9 -4v8z", colour, colour)
        if "<" in direction:
            self.path(f"M{left + 2} {self.y}l9 -4v8z", colour, colour)

    def pi_pin(self, pin: str) -> None:
        number, name = pin.split(" ", 1)
        self.text(PI_LEFT + 10, self.y, name)
        self.text(PI_RIGHT - 8, self.y, number, ' text-anchor="end" font-weight="bold"')

    def module_pin(self, pin: str) -> None:
        number, name = pin.split(" ", 1)
        self.text(MODULE_LEFT + 8, self.y, number, ' font-weight="bold"')
        self.text(MODULE_RIGHT - 10, self.y, name, ' text-anchor="end"')


def draw_supply(drawing: Drawing, volts: str, plus: str, ground: str) -> None:
    top = drawing.y
    for sign, pin, colour in (("+", plus, POWER), ("−", ground, INK)):
        drawing.y += ROW
        drawing.text(PI_RIGHT - 8, drawing.y, sign, ' text-anchor="end"')
        drawing.line(PI_RIGHT, MODULE_LEFT, colour)
        drawing.module_pin(pin)
    drawing.box(PI_LEFT, PI_RIGHT, top + 8, drawing.y + 16, "#fdecea")
    drawing.heading(PI_LEFT, PI_RIGHT, top + 3 * ROW // 2, f"{volts} supply")


def draw_pi_ground(drawing: Drawing) -> int:
    """Joins it to the last supply's. Returns the top of the Pi's box."""
    drawing.joint(GROUND_JOINT, drawing.y, INK)

    pi_top = drawing.y + ROW
    drawing.heading(PI_LEFT, PI_RIGHT, pi_top + 16, "Raspberry Pi header")
    drawing.path(f"M{GROUND_JOINT} {drawing.y}V{pi_top + 42}H{PI_RIGHT}", INK)
    drawing.y = pi_top + 42
    drawing.pi_pin("6 ground")
    return pi_top


def draw_tie(drawing: Drawing, pin: str, words: str) -> None:
    drawing.y += ROW
    drawing.line(MODULE_LEFT - 30, MODULE_LEFT, POWER)
    drawing.text(MODULE_LEFT - 36, drawing.y, words, ' text-anchor="end"')
    drawing.module_pin(pin)


def draw_part(drawing: Drawing, name: str, note: str, rows: list[list[str]]) -> None:
    top = drawing.y + ROW - 4
    drawing.heading(PART_LEFT, PART_RIGHT, top + 14, name)
    small = ' text-anchor="middle" font-size="12"'
    drawing.text((PART_LEFT + PART_RIGHT) // 2, top + 30, note, small)
    drawing.y = top + 28

    for kind, *fields in rows:
        drawing.y += ROW
        if kind == "link":
            x = MODULE_LEFT - 30
            drawing.path(f"M{x} {drawing.y - ROW}v{ROW}H{MODULE_LEFT}", MODULE_SIDE)
            drawing.joint(x, drawing.y - ROW, MODULE_SIDE)
            drawing.module_pin(*fields)
            continue
        pi_pin, direction, near, far, module_pin = fields
        drawing.pi_pin(pi_pin)
        drawing.line(PI_RIGHT, PART_LEFT, PI_SIDE, direction)
        drawing.text(PART_LEFT + 8, drawing.y, near)
        drawing.text(PART_RIGHT - 8, drawing.y, far, ' text-anchor="end"')
        drawing.line(PART_RIGHT, MODULE_LEFT, MODULE_SIDE, direction)
        drawing.module_pin(module_pin)
    drawing.box(PART_LEFT, PART_RIGHT, top, drawing.y + 14, "#f3f4f6")


def draw(rows: list[list[str]]) -> str:
    def fields_of(kind: str) -> list[list[str]]:
        return [row[1:] for row in rows if row[0] == kind]

    drawing = Drawing()
    [[module]] = fields_of("module")
    names = module.split(", ")
    for name in names:
        drawing.y += 18
        drawing.heading(MODULE_LEFT, MODULE_RIGHT, drawing.y + 6, name)
    for number, supply in enumerate(fields_of("supply")):
        drawing.y += 18 if number else 6
        draw_supply(drawing, *supply)
    pi_top = draw_pi_ground(drawing)
    for tie in fields_of("tie"):
        draw_tie(drawing, *tie)

    parts: list[tuple[list[str], list[list[str]]]] = []
    for row in rows:
        if row[0] == "part":
            parts.append((row[1:], []))
        elif row[0] in ("wire", "link"):
            parts[-1][1].append(row)
    for (name, note), wires in parts:
        draw_part(drawing, name, note, wires)

    drawing.y += 18
    drawing.box(PI_LEFT, PI_RIGHT, pi_top, drawing.y, "#e8f5e9")
    drawing.box(MODULE_LEFT, MODULE_RIGHT, 8, drawing.y, "#e0f7fa")
    drawing.y += 4
    for [note] in fields_of("note"):
        drawing.y += 20
        drawing.text(PI_LEFT, drawing.y, note)

    size = f'width="{WIDTH}" height="{drawing.y + 18}"'
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif"'
            f' font-size="14" fill="{INK}">',
            f"<title>{escape(module)}: wiring to a Raspberry Pi</title>",
            f'<rect {size} fill="#fff"/>',
            *drawing.boxes,
            *drawing.shapes,
            "</svg>",
        ]
    )


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit("usage: wiring.py SOURCE > SVG")
    lines = Path(sys.argv[1]).read_text(encoding="utf-8").splitlines()
    print(draw([[field.strip() for field in line.split("|")] for line in lines]))


if __name__ == "__main__":
    main()
