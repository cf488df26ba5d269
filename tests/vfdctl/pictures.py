# SPDX-License-Identifier: GPL-2.0
"""pictures.py RENDER: the checks of pictures.sh. Each file is read from a pipe."""

import io
import os
import random
import struct
import subprocess
import sys
import tempfile
import traceback
import zlib

from PIL import Image, ImageChops, ImageDraw, ImageFilter, ImageOps

from artwork import (animation, bmp, gif, gif_frame, icon, netpbm, noise, png,
                     png_chunk, ring, saved)

# vfdctl leaves small things for exit() to free.
os.environ["ASAN_OPTIONS"] = "detect_leaks=0:exitcode=99"
os.environ["UBSAN_OPTIONS"] = "exitcode=99"

# An odd size, so that rows need padding.
DOTS = noise((37, 21))
GREYS = noise((37, 21), range(0, 256, 17))
PALETTE = bytes(level for grey in range(0, 256, 17) for level in (grey, grey, grey, 0))
CHECKS = []


def check(name):
    return lambda function: CHECKS.append((name, function))


def run(data, *options, room=(128, 64), under=()):
    command = [*under, sys.argv[1], "-", *map(str, room), *options]
    return subprocess.run(command, input=data, capture_output=True)


def film(data, *options, warning="", **keywords):
    """Returns each frame, with its milliseconds."""
    result = run(data, *options, **keywords)
    said, output, frames = result.stderr.decode(), io.BytesIO(result.stdout), []
    assert result.returncode == 0 and (warning in said if warning else not said), said
    for line in output:
        width, height, ms = map(int, line.split())
        pixels = output.read(width * height)
        frames.append((Image.frombytes("L", (width, height), pixels), ms))
    return frames


def still(data, *options, **keywords):
    [(image, _)] = film(data, *options, **keywords)
    return image


def lit(image):
    return image.point(lambda grey: 255 * (grey >= 128))


def same(actual, expected, within=0):
    assert actual.size == expected.size, actual.size
    worst = ImageChops.difference(actual, expected.convert("L")).getextrema()[1]
    assert worst <= within, f"a pixel is off by {worst}"


def refused(data, message, **keywords):
    result = run(data, **keywords)
    assert result.returncode == 1 and message in result.stderr.decode(), result.stderr


def bit_fields(depth, masks, info_len, gap=0):
    pixels = b""
    for y in reversed(range(DOTS.height)):
        row = [sum(masks[:3]) * bool(DOTS.getpixel((x, y))) + sum(masks[3:])
               for x in range(DOTS.width)]
        data = b"".join(value.to_bytes(depth // 8, "little") for value in row)
        pixels += data + bytes(-len(data) % 4)
    tables = struct.pack(f"<{len(masks)}I", *masks).ljust(info_len - 40, b"\0")
    return bmp(DOTS.size, depth, 3, tables + bytes(gap), pixels, info_len)


SKETCH = saved(DOTS.convert("1"), "XBM").replace(b"static char", b"const uint8_t") \
    .replace(b"[] = {\n", b"[] PROGMEM = { ").replace(b"\n", b"\r\n")

FILES = {
    "a PNG of 1 bit": (DOTS, saved(DOTS.convert("1"), "PNG")),
    "a PNG with a palette": (GREYS, saved(GREYS.convert("P"), "PNG")),
    "a BMP of 1 bit": (DOTS, saved(DOTS.convert("1"), "BMP")),
    "a BMP of 4 bits": (GREYS, netpbm(GREYS, "ppmtobmp -bpp 4")),
    "a BMP of 8 bits": (GREYS, saved(GREYS, "BMP")),
    "a BMP of 24 bits": (GREYS, saved(GREYS.convert("RGB"), "BMP")),
    "a BMP of 32 bits": (GREYS, saved(GREYS.convert("RGBA"), "BMP")),
    "a BMP from OS/2": (DOTS, netpbm(DOTS, "ppmtobmp -os2 -bpp 1")),
    "a BMP of 16 bits": (DOTS, bit_fields(16, (0xF800, 0x7E0, 0x1F), 40)),
    "a BMP with a 56-byte header": (DOTS, bit_fields(16, (0xF800, 0x7E0, 0x1F), 56)),
    "a BMP with a gap before its pixels":
        (DOTS, bit_fields(32, (0xFF00, 0xFF0000, 0xFF000000, 0xFF), 124, 2000)),
    "a BMP with its top row first":
        (GREYS.crop((0, 0, 4, 3)),
         bmp((4, -3), 8, 0, PALETTE,
             bytes(grey // 17 for grey in GREYS.crop((0, 0, 4, 3)).tobytes()))),
    "a GIF": (GREYS, netpbm(GREYS, "pamtogif")),
    "a GIF without its final byte": (GREYS, netpbm(GREYS, "pamtogif")[:-1]),
    "an interlaced GIF": (GREYS, netpbm(GREYS, "pamtogif -interlace")),
    "a PBM": (ImageOps.invert(DOTS), saved(DOTS.convert("1"), "PPM")),
    "a plain PBM": (ImageOps.invert(DOTS), netpbm(DOTS.convert("1"), "pnmtoplainpnm")),
    "a PGM": (GREYS, saved(GREYS, "PPM")),
    "a plain PGM of 4 bits": (GREYS, netpbm(GREYS, "pamdepth -plain 15")),
    "a PGM of 16 bits": (GREYS, netpbm(GREYS, "pamdepth 65535")),
    "a PPM": (GREYS, saved(GREYS.convert("RGB"), "PPM")),
    "a PAM": (GREYS, netpbm(GREYS, "pamtopam")),
    "an XBM": (DOTS, saved(DOTS.convert("1"), "XBM", hotspot=(1, 2))),
    "an XBM of X10":
        (ImageOps.invert(DOTS), netpbm(DOTS.convert("1"), "pbmtoxbm -x10")),
    "an XBM from a sketch": (DOTS, b"// Logo\r\n" + SKETCH),
}
JPEGS = {
    "a grey JPEG": saved(GREYS, "JPEG", quality=100),
    "a progressive JPEG":
        saved(GREYS.convert("RGB"), "JPEG", quality=100, progressive=True),
    "a CMYK JPEG": saved(GREYS.convert("CMYK"), "JPEG", quality=100),
}
# Each has a run, an odd number of literals, a row's end and a jump.
RUNS = {
    8: bmp((6, 3), 8, 1, PALETTE,
           bytes([2, 15, 0, 3, 1, 2, 3, 0, 0, 0, 0, 2, 4, 1, 9, 7, 0, 1])),
    4: bmp((6, 3), 4, 2, PALETTE,
           bytes([2, 0xFF, 0, 3, 0x12, 0x30, 0, 0, 0, 2, 4, 1, 9, 0x77, 0, 1])),
}

for name, (image, data) in FILES.items():
    check(f"{name} is read exactly")(lambda i=image, d=data: same(still(d), i))
for name, data in JPEGS.items():
    check(f"{name} is read")(lambda d=data: same(still(d), GREYS, within=2))


@check("a BMP's runs, literals and jumps are unpacked, and cut at the row's end")
def _():
    indices = [0, 0, 0, 0, 7, 7] + [0] * 6 + [15, 15, 1, 2, 3, 0]
    for data in RUNS.values():
        assert list(still(data).tobytes()) == [17 * index for index in indices]


@check("an interlaced PNG of 16 bits is read exactly, at any size")
def _():
    for size in (1, 1), (2, 9), (5, 3), (37, 21):
        image = GREYS.crop((0, 0, *size))
        for mode in "L", "RGB":
            data = netpbm(image.convert(mode),
                          "pamdepth 65535 | pamfunc -xormask 1 | pamtopng -interlace")
            assert data[24] == 16 and data[28] == 1
            same(still(data, "dither"), image)


@check("a PNG's gamma is obeyed")
def _():
    data = netpbm(Image.new("L", (1, 1), 56), "pamtopng -gamma 1")
    same(still(data, "dither"), Image.new("L", (1, 1), 128), within=1)


@check("a colour is the same grey in every format")
def _():
    image = Image.frombytes("RGB", (4, 1), bytes.fromhex("ff0000 00ff00 0000ff ff8000"))
    for kind in "PNG", "BMP", "GIF", "PPM":
        same(still(saved(image, kind)),
             Image.frombytes("L", (4, 1), bytes([126, 219, 77, 162])), within=1)


@check("a JPEG is turned as its Exif data says")
def _():
    for orientation in range(1, 9):
        exif = Image.Exif()
        exif[0x0112] = orientation
        exif.endian = "<>"[orientation % 2]
        data = saved(GREYS, "JPEG", quality=100, exif=exif.tobytes())
        same(still(data), ImageOps.exif_transpose(Image.open(io.BytesIO(data))), 1)


@check("an icon that would light nothing shows its shape, inverted or not")
def _():
    for image in icon("black"), icon("red"), icon("white"), icon("black", 97):
        for options in [], ["invert"], ["dither"]:
            same(lit(still(saved(image, "PNG"), *options)), ring())
    for kind in "GIF", "BMP":
        same(still(saved(icon("black"), kind)), ring())


@check("the display's threshold decides what would be lit")
def _():
    data = saved(icon((100, 100, 100)), "PNG")
    assert still(data, "threshold=100").getextrema() == (0, 100)
    assert still(data, "threshold=101").getextrema() == (0, 255)


@check("an icon with lit parts keeps its dark ones, and transparent stays dark")
def _():
    pixels = bytes([0, 0, 255, 0, 0, 255, 255, 255])
    data = saved(Image.frombytes("LA", (4, 1), pixels), "PNG")
    assert list(still(data).tobytes()) == [0, 0, 0, 255]
    assert list(still(data, "invert").tobytes()) == [0, 0, 255, 0]


@check("a picture that comes out all dark or all lit gets a warning")
def _():
    for mode, colour, options, outcome in [
        ("L", 127, [], "dark"), ("L", 128, [], "lit"), ("L", 0, ["invert"], "lit"),
        ("L", 1, ["dither"], "dark"), ("LA", (255, 0), ["invert"], "dark"),
    ]:
        data = saved(Image.new(mode, (9, 9), colour), "PNG")
        still(data, *options, warning=f"comes out all {outcome}")
    still(saved(Image.new("L", (9, 9), 60), "PNG"), "dither")
    still(saved(ring((400, 200)), "PNG"), "crop", warning="all dark")


def outlines(size, scale):
    """Lines of one pixel, in a picture of size times scale."""
    image = Image.new("L", (round(size[0] * scale), round(size[1] * scale)))
    draw = ImageDraw.Draw(image)
    draw.rectangle([scale * at for at in (3.5, 3.5, 124.5, 60.5)], outline=255)
    draw.ellipse([scale * at for at in (10.5, 10.5, 70.5, 54.5)], outline=255)
    draw.line([scale * at for at in (78.5, 10.5, 118.5, 50.5)], 255)
    draw.line([scale * at for at in (76.5, 30.5, 82.5, 54.5)], 255)
    return image


@check("thin lines survive shrinking, lit or dark, in place and still thin")
def _():
    expected = outlines((128, 64), 1)
    for scale in 1.5, 2.25, 4, 9.5:
        large = outlines((128, 64), scale)
        on_white = still(saved(ImageOps.invert(large), "PPM"))
        for lines in lit(still(saved(large, "PPM"))), ImageOps.invert(lit(on_white)):
            for one, other in (lines, expected), (expected, lines):
                near = other.filter(ImageFilter.MaxFilter(3))
                assert not ImageChops.subtract(one, near).getbbox(), scale
            share = lines.histogram()[255] / expected.histogram()[255]
            assert 0.95 < share < 1.2, (scale, share)


@check("a thin border at the very edge survives shrinking")
def _():
    def border(size):
        return ImageOps.expand(Image.new("L", (size[0] - 2, size[1] - 2)), 1, 255)

    same(lit(still(saved(border((1000, 500)), "PPM"))), border((128, 64)))


@check("shrinking keeps greys, fine patterns and the edges of shapes as averages")
def _():
    ramp = Image.linear_gradient("L").resize((512, 256))
    halftone = Image.frombytes("L", (512, 256), (b"\xff\0" * 256 + bytes(512)) * 128)
    block = Image.new("L", (512, 256))
    block.paste(255, (43, 43, 301, 201))
    block.putpixel((400, 100), 255)
    for image in ramp, halftone, block:
        same(still(saved(image, "PPM"), "dither"), image.reduce(4), within=1)


@check("an animation has each frame, with its time")
def _():
    frames = [noise((20, 9), seed=seed) for seed in range(4)]
    result = film(animation(frames, [20, 1500, 10, 0]))
    assert [ms for _, ms in result] == [20, 1500, 100, 100]
    for (actual, _), expected in zip(result, frames):
        same(actual, expected)


def rows(data, **keywords):
    return ["".join(".#"[grey > 0] for grey in image.tobytes())
            for image, _ in film(data, **keywords)]


@check("a GIF's frames are drawn over each other, and disposed of as they say")
def _():
    data = gif((4, 1), gif_frame((0, 0, 4, 1), [1, 1, 1, 0]),
               gif_frame((1, 0, 3, 1), [0, 2, 1], disposal=3),
               gif_frame((0, 0, 2, 1), [2, 2], disposal=2),
               gif_frame((3, 0, 1, 1), [1]))
    assert rows(data) == ["###.", "#.##", "###.", "..##"]
    assert rows(gif((0, 0), gif_frame((1, 0, 2, 1), [0, 1]))) == ["..#"]


@check("an animation's shape is lit in all of its frames or in none")
def _():
    left, right = gif_frame((0, 0, 1, 1), [0], 2), gif_frame((1, 0, 1, 1), [0], 2)
    assert rows(gif((2, 1), left, right)) == ["#.", ".#"]
    assert rows(gif((2, 1), left, gif_frame((1, 0, 1, 1), [1]))) == ["..", ".#"]


def jpeg_of_size(size):
    data = JPEGS["a grey JPEG"]
    at = data.index(b"\xff\xc0") + 5
    return data[:at] + struct.pack(">HH", size[1], size[0]) + data[at + 4:]


def refused_cheaply(data, message):
    """The limits hold even with ASan's overhead."""
    with tempfile.NamedTemporaryFile("r") as usage:
        timer = ["/usr/bin/time", "-qf", "%U %S %M", "-o", usage.name]
        refused(data, message, under=timer)
        user_s, system_s, kib = map(float, usage.read().split())
    assert user_s + system_s < 1 and kib < 100 << 10, (user_s, system_s, kib)


@check("a size beyond the limit is refused on the header, within 1 s and 100 MiB")
def _():
    dot = gif_frame((0, 0, 1, 1), [1])
    for size in (4097, 1), (1, 4097), (65535, 65535):
        for data in [
            png(size), jpeg_of_size(size), bmp(size, 24, 0, b"", b""),
            bmp((size[0], -size[1]), 8, 1, PALETTE, b"\0\1"), b"P5 %d %d 255 " % size,
            b"#define a_width %d\n#define a_height %d\n" % size, gif(size, dot),
            gif((4096, 4096), dot * 10, gif_frame((0, 0, *size), [1])),
        ]:
            refused_cheaply(data, "too large: %dx%d; allowed: up to 4096x4096" % size)
    refused_cheaply(gif((1, 1), gif_frame((4096, 0, 1, 1), [1])), "too large: 4097x1")
    refused_cheaply(gif((4096, 4096), dot * 15), "up to 14 frames of 4096x4096")
    refused_cheaply(gif((1, 1), dot * 8193), "up to 8192 frames")
    refused_cheaply(png((2**31 - 1, 1)), "too large")
    refused_cheaply(b"P5 99999999999999999999 1 255 ", "too large")
    refused_cheaply(b"P7\nWIDTH 9\nHEIGHT 9\nDEPTH 9999\nMAXVAL 1\nENDHDR\n", "planes")
    text = png_chunk(b"zTXt", b"a\0\0" + zlib.compress(bytes(7 << 20)))
    refused_cheaply(png((4097, 1), text * 30), "too large")


@check("the largest size is taken")
def _():
    for size in (4096, 1), (1, 4096):
        for kind in "PNG", "GIF", "JPEG", "BMP", "PPM", "XBM":
            image = Image.new("1" if kind == "XBM" else "L", size, 255)
            still(saved(image, kind), warning="all lit")


EVERY_FILE = [data for _, data in FILES.values()] + [*JPEGS.values(), *RUNS.values()]


@check("a file that is cut short says so")
def _():
    for data in EVERY_FILE:
        refused(data[:max(len(data) * 3 // 4, len(data) - 40)], "it ends early")


@check("a file that is no picture, or of a kind that is not read, is named")
def _():
    for data in b"x", b"Hello\n", b"GIMP is no GIF", b"<svg/>", bytes(10000):
        refused(data, "is not a PNG, GIF, JPEG, BMP")
    refused(bmp((1, 1), 0, 5, b"", b""), "with compression 5 is not supported")
    refused(gif((1, 1)), "damaged GIF: it has no picture")
    refused(bmp((0, 1), 24, 0, b"", b""), "damaged BMP: it has no pixels")
    refused(b"#define a_width 8\n#define a_height 2\n{ 0x01 }", "too few numbers")
    data = JPEGS["a progressive JPEG"]
    last_scan = data[data.rindex(b"\xff\xda"):-2]
    refused(data[:-2] + last_scan * 100 + data[-2:], "damaged JPEG")


@check("a file with spoilt bytes is shown or refused, and nothing crashes")
def _():
    draw = random.Random(1)
    for data in EVERY_FILE * int(os.environ.get("ROUNDS", 3)):
        spoilt = bytearray(data)
        for reach in 60, 200, len(data):
            spoilt[draw.randrange(2, min(reach, len(data)))] = draw.randrange(256)
        result = run(bytes(spoilt), room=(16, 8))
        assert result.returncode in (0, 1), (spoilt.hex(), result.stderr)


for name, function in CHECKS:
    try:
        function()
        print("ok", name)
    except Exception:
        print("not ok", name)
        print("".join(f"# {line}\n" for line in traceback.format_exc().splitlines()))
print("end of checks")
