# SPDX-License-Identifier: GPL-2.0
"""Picture files for vfdctl's tests. artwork.py DIR writes those that a guest needs."""

import io
import random
import struct
import subprocess
import sys
import zlib
from pathlib import Path

from PIL import Image, ImageDraw


def saved(image, kind, **options):
    file = io.BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()


def netpbm(image, command):
    return subprocess.run(command, shell=True, input=saved(image, "PPM"), check=True,
                          capture_output=True).stdout


def noise(size, levels=(0, 255), seed=1):
    greys = random.Random(seed).choices(levels, k=size[0] * size[1])
    return Image.frombytes("L", size, bytes(greys))


def ring(size=(32, 16)):
    image = Image.new("L", size)
    ImageDraw.Draw(image).ellipse((2, 2, size[0] - 3, size[1] - 3), None, 255, 3)
    return image


def icon(colour, alpha=255):
    image = Image.new("RGB", ring().size, colour)
    image.putalpha(ring().point(lambda grey: grey and alpha))
    return image


def animation(frames, durations, **options):
    return saved(frames[0], "GIF", save_all=True, append_images=frames[1:],
                 duration=durations, **options)


def gif(size, *frames):
    """Its colours are black, white, and two more of black."""
    colours = bytes(3) + b"\xff" * 3 + bytes(6)
    head = b"GIF89a" + struct.pack("<HHBBB", *size, 0x81, 0, 0) + colours
    return head + b"".join(frames) + b";"


def gif_frame(area, indices, disposal=1, delay=5):
    """Index 2 is transparent. Each code follows a clear code, so all have 3 bits."""
    codes = [code for index in indices for code in (4, index)] + [5]
    number = sum(code << 3 * i for i, code in enumerate(codes))
    data = number.to_bytes(len(codes) * 3 // 8 + 1, "little")
    control = struct.pack("<BBBBHBB", 0x21, 0xF9, 4, disposal << 2 | 1, delay, 2, 0)
    head = struct.pack("<BHHHHBBB", 0x2C, *area, 0, 2, len(data))
    return control + head + data + b"\0"


def bmp(size, depth, compression, tables, pixels, info_len=40):
    """What follows the first 40 bytes of the info header is in tables."""
    info = struct.pack("<IiiHHI20x", info_len, *size, 1, depth, compression) + tables
    offset = 14 + len(info)
    return b"BM" + struct.pack("<III", offset + len(pixels), 0, offset) + info + pixels


def png_chunk(name, data):
    body = name + data
    return struct.pack(">I", len(data)) + body + struct.pack(">I", zlib.crc32(body))


def png(size, chunks=b""):
    """Its pixels are one white one."""
    head = png_chunk(b"IHDR", struct.pack(">IIB4x", *size, 8))
    pixels = png_chunk(b"IDAT", zlib.compress(b"\0\xff"))
    return b"\x89PNG\r\n\x1a\n" + head + chunks + pixels + png_chunk(b"IEND", b"")


def write_for_guest(folder):
    scene = Path(__file__).parent.parent / "scenes/128x64/noise.pbm"
    dots = Image.open(scene).convert("L").point(lambda grey: 255 - grey)
    bars = [Image.new("L", (128, 8)) for _ in range(3)]
    for i, bar in enumerate(bars):
        bar.paste(255, (0, 0, 10 * (i + 1), 8))
    flurry = [noise((128, 64), seed=seed) for seed in range(49)] + [dots]

    for name, data in {
        "noise.bmp": saved(dots.convert("1"), "BMP"),
        "noise.gif": saved(dots, "GIF"),
        "noise.jpg": saved(dots, "JPEG", quality=95),
        "noise.pgm": saved(dots, "PPM"),
        "noise.xbm": saved(dots.convert("1"), "XBM"),
        "ring.pbm": saved(ring().point(lambda grey: 255 - grey).convert("1"), "PPM"),
        "ring.png": saved(icon("black"), "PNG"),
        "bars.gif": animation(bars, [1000, 2000, 1000], loop=0),
        "flurry.gif": animation(flurry, 40),
    }.items():
        (folder / name).write_bytes(data)


if __name__ == "__main__":
    write_for_guest(Path(sys.argv[1]))
