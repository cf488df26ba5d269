# SPDX-License-Identifier: GPL-2.0
# mypy: ignore-errors
"""pages.py FONT.bdf WIDTH HEIGHT FOLDER [CHARACTERS]

Lays characters out in pages: by default, all that the font has and that take one cell
on any terminal. Each page is left as N.txt, and as N.raw in pixels that Pillow drew.
"""

import re
import sys
import unicodedata
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont


def characters_of(path):
    codes = re.findall(r"^ENCODING (\d+)$", Path(path).read_text(), re.MULTILINE)
    characters = (chr(int(code)) for code in codes)
    return "".join(c for c in characters if unicodedata.east_asian_width(c) not in "WF")


def pieces(sequence, size):
    return [sequence[start:start + size] for start in range(0, len(sequence), size)]


path, width, height, folder, *chosen = sys.argv[1:]
width, height = int(width), int(height)
font = ImageFont.truetype(path, 8)
lines = pieces(chosen[0] if chosen else characters_of(path), width // 6)

for number, page in enumerate(pieces(lines, height // 8)):
    image = Image.new("RGB", (width, height))
    ImageDraw.Draw(image).text((0, 0), "\n".join(page), font=font, spacing=0)
    Path(folder, f"{number}.raw").write_bytes(image.tobytes("raw", "BGRX"))
    Path(folder, f"{number}.txt").write_text("\n".join(page), encoding="utf-8")
