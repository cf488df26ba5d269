# SPDX-License-Identifier: GPL-2.0
"""Use pyserial as owners' programs do. serial-guest then looks at the glass."""

import time

import serial  # type: ignore

with serial.Serial("/dev/vfd1", 115200, rtscts=True, exclusive=True, timeout=1) as port:
    assert port.cts and port.dsr and port.cd and not port.ri
    port.rts = False
    port.send_break()
    port.set_low_latency_mode(True)
    port.parity = serial.PARITY_EVEN

    # Clear, and wait a second. Then cancel a window as Noritake's library does.
    start = time.monotonic()
    port.write(b"\x0c\x1f(a\x01\x02one \x1f(w\x02\x01" + bytes(9) + b"two")
    assert port.out_waiting > 0
    port.flush()
    assert time.monotonic() - start > 1 and port.out_waiting == 0

    port.write(b"\x1f(a\x01\x02never")
    port.reset_output_buffer()
    assert port.out_waiting == 0
    assert port.read() == b""

# 76800 baud has no constant, so this goes through termios2.
with serial.Serial("/dev/vfd2", 76800, timeout=1) as port:
    port.write(b"\x02\x03Hi!\xd2\x03")
    assert port.in_waiting == 1 and port.read() == b"P"

    port.write(b"\x02\x02\x1bC\x5e\x03")
    assert port.read(3) == b"PC\x30"

    port.write(b"\x02\x01A\x00\x03")
    port.reset_input_buffer()
    assert port.in_waiting == 0

with serial.Serial("/dev/ttyVFD0", 76800, parity=serial.PARITY_EVEN) as port:
    assert port.cts
    port.write(b"pyserial")
    port.flush()
