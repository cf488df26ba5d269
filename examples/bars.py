#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Draw a bar chart of percentages: bars.py [--display vfdN] 25 50 100."""

import argparse
import fcntl
from pathlib import Path

FBIO_WAITFORVSYNC = 0x40044620
DARK = b"\x00\x00\x00\x00"
LIT = b"\xff\xff\xff\x00"


def chart(percentages: list[int], width: int, height: int) -> bytes:
    """Return XRGB8888 pixels, with a dark column after each bar."""
    pitch = width // len(percentages)
    rows = []
    for y in range(height):
        bars = (
            (LIT if height - y <= height * value // 100 else DARK) * (pitch - 1) + DARK
            for value in percentages
        )
        rows.append(b"".join(bars).ljust(width * len(DARK), b"\x00"))
    return b"".join(rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--display", default="vfd0")
    parser.add_argument("percentages", type=int, nargs="+")
    args = parser.parse_args()

    info = Path("/sys/class/vfd", args.display, "framebuffer").resolve()
    if not info.exists():
        parser.error(f"there is no display {args.display}")
    if (info / "bits_per_pixel").read_text().strip() != "32":
        parser.error(f"run: fbset -fb /dev/{info.name} -depth 32")
    width, height = map(int, (info / "virtual_size").read_text().split(","))
    if len(args.percentages) > width // 2:
        parser.error(f"there is room for {width // 2} bars")

    with open(f"/dev/{info.name}", "wb", buffering=0) as framebuffer:
        framebuffer.write(chart(args.percentages, width, height))
        fcntl.ioctl(framebuffer, FBIO_WAITFORVSYNC, bytes(4))


if __name__ == "__main__":
    main()
