"""Writes the invented landscape of examples/terrain as a GeoTIFF.

Takes the file to write. The place is open ocean, so that nobody can mistake
the hills for real ones.
"""

import math
import struct
import sys
import zlib
from pathlib import Path

LATITUDE, LONGITUDE = 45.0, -40.0
STEP = 3 / 3600
# Posts on each side of the site: about 11 km.
NORTH, EAST = 120, 168
METRES_PER_DEGREE = 111_130

# East, north, width and height, in metres.
HILLS = [
    (0, 0, 700, 45),
    (-1800, 2600, 900, 260),
    (900, 5200, 1100, 520),
    (3300, 5600, 1000, 430),
    (4200, 1500, 700, 170),
    (7500, 3500, 1800, 700),
    (-5200, -3000, 2200, 480),
    (2500, -6000, 1600, 300),
]

SHORT, LONG, DOUBLE = (3, "H"), (4, "I"), (12, "d")
Tag = tuple[int, tuple[int, str], list[float]]


def altitude(east: float, north: float) -> int:
    hills = sum(
        height * math.exp(-((east - x)**2 + (north - y)**2) / width**2)
        for x, y, width, height in HILLS)
    spurs = math.sin(east / 310 + 2 * math.sin(north / 530))
    return round(300 + hills * (1 + 0.08 * spurs))


def strip() -> bytes:
    """Each row as differences, which is TIFF's predictor 2."""
    north_step = STEP * METRES_PER_DEGREE
    east_step = north_step * math.cos(math.radians(LATITUDE))
    differences: list[int] = []
    for row in range(NORTH, -NORTH - 1, -1):
        posts = [
            altitude(column * east_step, row * north_step)
            for column in range(-EAST, EAST + 1)]
        differences += [b - a for a, b in zip([0, *posts], posts)]
    return zlib.compress(struct.pack(f"<{len(differences)}h", *differences), 9)


def tags(strip_size: int) -> list[Tag]:
    corner = [LONGITUDE - EAST * STEP, LATITUDE + NORTH * STEP, 0]
    # Geographic, with pixels that are points, on WGS 84.
    geo_keys: list[float] = [
        1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 2, 2048, 0, 1, 4326]
    return [
        (256, LONG, [2 * EAST + 1]),  # Width
        (257, LONG, [2 * NORTH + 1]),  # Height
        (258, SHORT, [16]),  # Bits in a sample
        (259, SHORT, [8]),  # DEFLATE
        (262, SHORT, [1]),  # Grey
        (273, LONG, [8]),  # The strip's place
        (278, LONG, [2 * NORTH + 1]),  # Its rows
        (279, LONG, [strip_size]),
        (317, SHORT, [2]),  # Predictor
        (339, SHORT, [2]),  # Signed
        (33550, DOUBLE, [STEP, STEP, 0]),
        (33922, DOUBLE, [0, 0, 0, *corner]),
        (34735, SHORT, geo_keys),
    ]


def tiff() -> bytes:
    packed = strip()
    body = packed + bytes(len(packed) % 2)
    entries = []
    for tag, (kind, letter), values in tags(len(packed)):
        field = struct.pack(f"<{len(values)}{letter}", *values)
        if len(field) > 4:
            field, body = struct.pack("<I", 8 + len(body)), body + field
        entries.append(struct.pack("<HHI4s", tag, kind, len(values), field))
    header = b"II*\0" + struct.pack("<I", 8 + len(body))
    directory = struct.pack("<H", len(entries)) + b"".join(entries)
    return header + body + directory + bytes(4)


if __name__ == "__main__":
    Path(sys.argv[1]).write_bytes(tiff())
