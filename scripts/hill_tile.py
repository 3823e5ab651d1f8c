"""Writes the invented landscape of examples/terrain as a GeoTIFF.

Takes the file to write. Rivers wear down rising land, on ever finer grids,
and then the sea drowns their lowest valleys. The place is open ocean, so that
nobody can mistake the hills for real ones.
"""

import heapq
import math
import random
import struct
import sys
import zlib
from pathlib import Path

LATITUDE, LONGITUDE = 45.0, -40.0
# In degrees. There they make nearly square cells, of 45 m.
NORTH_STEP, EAST_STEP = 1.5 / 3600, 2 / 3600
SIDE = 513
WIDTH = 23_000
# A hilltop, in metres east and north of the middle of the land.
SITE = (1078, 539)

# Posts along a side, and how many times the rivers cut on that grid.
STAGES = [(33, 30), (65, 30), (129, 16), (257, 8), (513, 3)]
SEED = 1
SEA_LEVEL = 130

# East, north and width in metres, and the slope of a stream's first reach.
RANGES = [
    (-5500, 6000, 5500, 0.9),
    (6500, 5500, 4500, 1.0),
    (6500, -4500, 3500, 0.6),
    (-7500, -1500, 3000, 0.4),
]
LOWLAND_SLOPE = 0.2
STEEPEST_SLOPE = 0.62

# The rivers end at a coast in the south, and in a firth that leads to it.
COAST = -9000
FIRTH = [(-3000, COAST), (500, -4000), (2000, 0)]

SHORT, LONG, DOUBLE = (3, "H"), (4, "I"), (12, "d")
Tag = tuple[int, tuple[int, str], list[float]]


def place(post: int, side: int) -> tuple[float, float]:
    row, column = divmod(post, side)
    return (
        WIDTH * (column / (side - 1) - 0.5), WIDTH * (0.5 - row / (side - 1)))


def uplift(east: float, north: float) -> float:
    return LOWLAND_SLOPE + sum(
        slope * math.exp(-((east - x)**2 + (north - y)**2) / width**2)
        for x, y, width, slope in RANGES)


def is_outlet(east: float, north: float) -> bool:
    if north < COAST:
        return True
    for (x0, y0), (x1, y1) in zip(FIRTH, FIRTH[1:]):
        if y0 <= north <= y1:
            middle = x0 + (x1 - x0) * (north - y0) / (y1 - y0)
            return abs(east - middle) < 400 + 0.1 * (FIRTH[-1][1] - north)
    return False


def drainage(
        land: list[float], side: int, outlets: list[int], rng: random.Random,
) -> list[tuple[int, int, float]]:
    """Each post, the one it drains to and how many cells away; upstream."""
    seen = set(outlets)
    reached: dict[int, float] = {}
    queue = [(0.0, post) for post in outlets]
    links = []
    while queue:
        level, post = heapq.heappop(queue)
        row, column = divmod(post, side)
        falls = []
        for y in range(max(0, row - 1), min(side, row + 2)):
            for x in range(max(0, column - 1), min(side, column + 2)):
                other = y * side + x
                if other in reached:
                    apart = math.hypot(y - row, x - column)
                    # Chance keeps the valleys off the grid's lines.
                    fall = (level - reached[other]) * rng.uniform(0.3, 1)
                    falls.append((fall / apart, other, apart))
                elif other not in seen:
                    seen.add(other)
                    heapq.heappush(
                        queue, (max(level + 0.01, land[other]), other))
        reached[post] = level
        if level > 0:
            links.append((post, *max(falls)[1:]))
    return links


def eroded(
        land: list[float], side: int, rounds: int, rng: random.Random,
) -> list[float]:
    """Moves towards the state in which larger rivers have gentler slopes."""
    cell = WIDTH / (side - 1)
    places = [place(post, side) for post in range(side * side)]
    outlets = [post for post, at in enumerate(places) if is_outlet(*at)]
    uplifts = [uplift(*at) for at in places]
    land = [each + 0.15 * cell * rng.random() for each in land]
    for outlet in outlets:
        land[outlet] = 0
    for _ in range(rounds):
        links = drainage(land, side, outlets, rng)
        hectares = [cell * cell / 1e4] * len(land)
        for source, sink, _ in reversed(links):
            hectares[sink] += hectares[source]
        for source, sink, apart in links:
            slope = uplifts[source] * (hectares[source] / 2)**-0.42
            steady = land[sink] + apart * cell * min(STEEPEST_SLOPE, slope)
            land[source] += 0.45 * (steady - land[source])
    return land


def smoothed(land: list[float], side: int) -> list[float]:
    for stride in (1, side):
        land = [
            (land[post - stride] + 2 * own + land[post + stride]) / 4
            if 0 < post // stride % side < side - 1 else own
            for post, own in enumerate(land)]
    return land


def doubled(land: list[float], side: int) -> list[float]:
    return [
        sum(land[(row + down) // 2 * side + (column + across) // 2]
            for down in (0, 1) for across in (0, 1)) / 4
        for row in range(2 * side - 1) for column in range(2 * side - 1)]


def bent(land: list[float], east: float, north: float) -> float:
    """The altitude at a place, once straight valleys are made to wind."""
    for length, phase in [(1900, 0.5), (700, 2), (260, 4)]:
        east += 0.22 * length * math.sin((north + 0.5 * east) / length + phase)
        north += 0.22 * length * math.sin((east - 0.6 * north) / length)
    (row, down), (column, across) = (
        divmod(min(SIDE - 1.001, max(0, (SIDE - 1) * (0.5 + share))), 1)
        for share in (-north / WIDTH, east / WIDTH))
    post = int(row) * SIDE + int(column)
    upper, lower = (
        land[left] + across * (land[left + 1] - land[left])
        for left in (post, post + SIDE))
    return upper + down * (lower - upper)


def altitudes() -> list[int]:
    """Row by row from the north."""
    rng = random.Random(SEED)
    land = [0.0] * STAGES[0][0]**2
    for side, rounds in STAGES:
        land = smoothed(eroded(land, side, rounds, rng), side)
        land = doubled(land, side) if side < SIDE else land
    return [
        max(0, round(bent(land, *place(post, SIDE)) - SEA_LEVEL))
        for post in range(SIDE * SIDE)]


def strip() -> bytes:
    """Each row as differences, which is TIFF's predictor 2."""
    posts = altitudes()
    differences = [
        each - (posts[post - 1] if post % SIDE else 0)
        for post, each in enumerate(posts)]
    return zlib.compress(struct.pack(f"<{len(differences)}h", *differences), 9)


def tags(strip_size: int) -> list[Tag]:
    column, row = (round((SIDE - 1) * (0.5 + metres / WIDTH))
                   for metres in (SITE[0], -SITE[1]))
    corner = [LONGITUDE - column * EAST_STEP, LATITUDE + row * NORTH_STEP, 0]
    # Geographic, with pixels that are points, on WGS 84.
    geo_keys: list[float] = [
        1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 2, 2048, 0, 1, 4326]
    return [
        (256, LONG, [SIDE]),  # Width
        (257, LONG, [SIDE]),  # Height
        (258, SHORT, [16]),  # Bits in a sample
        (259, SHORT, [8]),  # DEFLATE
        (262, SHORT, [1]),  # Grey
        (273, LONG, [8]),  # The strip's place
        (278, LONG, [SIDE]),  # Its rows
        (279, LONG, [strip_size]),
        (317, SHORT, [2]),  # Predictor
        (339, SHORT, [2]),  # Signed
        (33550, DOUBLE, [EAST_STEP, NORTH_STEP, 0]),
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
