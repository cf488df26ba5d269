# SPDX-License-Identifier: GPL-2.0
# mypy: ignore-errors
"""What owners show with luma.core, until killed: luma-scenes.py SCENE /dev/fbN"""

import itertools
import math
import os
import shutil
import sys
import time

from luma.core.device import linux_framebuffer
from luma.core.framebuffer import full_frame
from luma.core.legacy import show_message
from luma.core.legacy.font import CP437_FONT, proportional
from luma.core.render import canvas
from luma.core.virtual import viewport
from PIL import ImageFont

LINE_HEIGHT = 10


def dejavu(size):
    return ImageFont.truetype("DejaVuSans.ttf", size)


def write(draw, place, text, font, anchor="lm"):
    draw.fontmode = "1"
    draw.text(place, text, font=font, fill="white", anchor=anchor)


def each_second():
    while True:
        yield
        time.sleep(1 - time.time() % 1)


def numbers_in(path):
    with open(path) as file:
        return [float(word) for word in file.read().split() if word[0].isdigit()]


def status(device):
    """As many lines on the machine's health as fit, and a bar for its load."""
    font = dejavu(9)
    busy_before = up_before = 0
    for _ in each_second():
        up, idle = numbers_in("/proc/uptime")
        load = (up - idle - busy_before) / (up - up_before)
        busy_before, up_before = up - idle, up
        total_kib, free_kib = numbers_in("/proc/meminfo")[:2]
        lines = [
            f"CPU {load:.1%}",
            time.strftime("Up %H:%M:%S", time.gmtime(up)),
            f"Free {free_kib:.0f} of {total_kib / 1024:.0f}M",
            "Load {:.2f} {:.2f} {:.2f}".format(*os.getloadavg()),
            f"Disk {shutil.disk_usage('/dev').free >> 20} MiB free",
            f"Linux {os.uname().release}",
        ]
        with canvas(device) as draw:
            for row, line in enumerate(lines[: max(1, device.height // LINE_HEIGHT)]):
                write(draw, (0, row * LINE_HEIGHT + 4), line, font)
            left, right = device.width // 2, device.width - 1
            draw.rectangle((left, 0, right, 6), outline="white")
            draw.rectangle((left, 0, left + (right - left) * load, 6), fill="white")


def draw_dial(draw, radius, now):
    draw.ellipse((0, 0, 2 * radius, 2 * radius), outline="white")
    for turns, length in (now / 43200, 0.5), (now / 3600, 0.8), (now // 1 / 60, 0.9):
        angle = 2 * math.pi * (turns % 1)
        x = radius * (1 + length * math.sin(angle))
        y = radius * (1 - length * math.cos(angle))
        draw.line((radius, radius, x, y), fill="white")


def clock(device):
    """A dial, and the time in the largest digits that fit beside it."""
    room = device.width - device.height
    font = dejavu(min(room // 5, device.height + 2))
    middle = device.height + room // 2, device.height // 2
    for _ in each_second():
        with canvas(device) as draw:
            draw_dial(draw, (device.height - 1) // 2, time.time())
            write(draw, middle, time.strftime("%H:%M:%S"), font, "mm")


def ticker(device):
    """A message that luma.core scrolls by itself."""
    message = "Platform 2: the 08:15 to the coast is running 4 minutes late"
    show_message(device, message, y_offset=device.height // 2 - 4, fill="white",
                 font=proportional(CP437_FONT), scroll_delay=0.05)


def carousel(device):
    """Readings side by side, over which a viewport pans."""
    readings = [("Indoors", "21.4 °C"), ("Outdoors", "7.9 °C"), ("Wind", "18 km/h"),
                ("Pressure", "1013 hPa"), ("Rain", "0.6 mm"), ("Humidity", "64 %")]
    width, height = 96, device.height
    strip = viewport(device, width * len(readings), height)
    with canvas(strip) as draw:
        for page, (name, value) in enumerate(readings):
            x = page * width + width // 2
            if height < 2 * LINE_HEIGHT:
                write(draw, (x, height // 2), f"{name} {value}", dejavu(9), "mm")
            else:
                write(draw, (x, height // 5), name, dejavu(11), "mm")
                write(draw, (x, height * 2 // 3), value, dejavu(18), "mm")
    for x in itertools.cycle(range(0, strip.width - device.width, 3)):
        strip.set_position((x, 0))
        time.sleep(0.05)


SCENES = {scene.__name__: scene for scene in (status, clock, ticker, carousel)}
SCENES[sys.argv[1]](linux_framebuffer(sys.argv[2], full_frame(), bgr=True))
