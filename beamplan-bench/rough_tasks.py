"""Seeded planning tasks over generated terrain, written as scenario files."""

import json
import math
import random
import struct
from pathlib import Path
from typing import Any

from tasks import dwell_time, log_uniform, span

TILE = "N45E010.hgt"
POSTS = 1201
# The side of each octave's squares in posts, and its height in metres.
OCTAVES = {120: 900, 48: 520, 20: 220, 8: 70, 3: 18}
# The width of a two-way pattern over its one-way half-power width.
EFFECTIVE_WIDTH = 0.75
# Of rain at 4 mm/h and 9.4 GHz, in square metres per cubic metre.
RAIN_REFLECTIVITY = 5e-7
GROUND_REFLECTIVITY = 0.01
RANGE_RESOLUTION = 15
CROSS_SECTION = 0.02


def eased(nodes: list[float], side: int) -> list[float]:
    """Smooth steps between nodes that stand so many posts apart."""
    steps = [(3 - 2 * k / side) * (k / side) ** 2 for k in range(side)]
    return [
        low + (high - low) * step
        for low, high in zip(nodes, nodes[1:]) for step in steps][:POSTS]


def write_tile(path: Path) -> None:
    """Value noise that grows from rolling land in the west to mountains."""
    draw = random.Random(0)
    heights = [[0.0] * POSTS for _ in range(POSTS)]
    for side, height in OCTAVES.items():
        count = POSTS // side + 2
        lines = [
            eased([height * draw.random() for _ in range(count)], side)
            for _ in range(count)]
        for column, nodes in zip(heights, zip(*lines)):
            octave = eased(list(nodes), side)
            column[:] = (a + b for a, b in zip(column, octave))
    path.write_bytes(b"".join(
        struct.pack(f">{POSTS}h", *(
            round(height * (0.15 + east / POSTS))
            for east, height in enumerate(row)))
        for row in zip(*heights)))


def improvements(
    draw: random.Random, reach: float, beam: float, tall: float
) -> dict[str, str]:
    """Enough to leave each echo 12 to 26 dB under a target on the axis."""
    arc = EFFECTIVE_WIDTH * math.radians(beam) * 1e3 * reach
    height = EFFECTIVE_WIDTH * math.radians(tall) * 1e3 * reach
    echoes = {
        "ground": GROUND_REFLECTIVITY * arc * RANGE_RESOLUTION,
        "rain": RAIN_REFLECTIVITY * arc * height * RANGE_RESOLUTION,
    }
    spare = {"ground": draw.uniform(12, 24), "rain": draw.uniform(18, 26)}
    return {
        echo: "%.1f dB" % (
            10 * math.log10(echoes[echo] / CROSS_SECTION) + spare[echo])
        for echo in draw.choice([["ground"], ["rain"], ["ground", "rain"]])}


def task(seed: int) -> dict[str, Any]:
    """The seed sets the kind of task in turn, so that 8 hold every kind."""
    draw = random.Random(1000 + seed)
    has_clutter, is_listed, is_cumulative = (
        seed >> bit & 1 for bit in range(3))
    beam = log_uniform(draw, 1.5, 5)
    tall = beam * (draw.uniform(1.3, 2.5) if draw.random() < 0.35 else 1)
    reach = log_uniform(draw, 4, 20)
    longest = log_uniform(draw, 15, 100)
    radar: dict[str, Any] = {
        "frequency": "9.4 GHz",
        "faces": [f"{draw.randrange(360)} deg"],
        "tilt": f"{draw.choice([0, 5, 10])} deg",
        "beam_width": span(beam, beam * draw.choice([1, 2, 3]), "deg"),
        "beam_shape": draw.choice(["gaussian", "uniform"]),
        "round_trip": draw.choice(["ignore", "per-dwell"]),
        "dwell_time": dwell_time(
            draw, "listed" if is_listed else "free", longest),
        "sensitivity": {
            "snr": f"{draw.uniform(23, 34):.2f} dB",
            "range": f"{reach:.4g} km",
            "beam_width": f"{beam:.4g} deg",
            "dwell_time": f"{longest:.4g} ms",
        },
    }
    if tall > beam:
        widest = tall * draw.choice([1, 2, 3])
        radar["elevation_beam_width"] = span(tall, widest, "deg")
        radar["sensitivity"]["elevation_beam_width"] = f"{tall:.4g} deg"
    facing, half = int(radar["faces"][0].split()[0]), draw.randint(15, 45)
    require: dict[str, Any] = {"range": f"{reach:.4g} km"}
    scenario: dict[str, Any] = {
        "radar": radar,
        "detection": {"integrations": draw.choice([2, 3, 8])},
        "site": {
            "latitude": f"{draw.uniform(45.3, 45.7):.4f} deg",
            "longitude": f"{draw.uniform(10.3, 10.7):.4f} deg",
            "height": f"{draw.randint(5, 30)} m",
            "terrain": TILE,
        },
        "environment": {"atmosphere": "standard"},
        "target": {
            "swerling": draw.choice([1, 3]),
            "closing_speed": f"{5 * reach:.4g} m/s",
        },
        "search": {
            "azimuth": span(
                (facing - half) % 360, (facing + half) % 360, "deg"),
            "elevation": span(
                draw.randint(-5, 0), draw.randint(12, 30), "deg"),
        },
        "require": require,
    }
    if is_cumulative:
        require["cumulative_pd"] = draw.choice([0.9, 0.99])
    if not is_cumulative or draw.random() < 0.5:
        require["single_look_pd"] = draw.choice([0.5, 0.8])
        scenario["limits"] = {"max_frame_time": f"{draw.choice([4, 12])} s"}
    ceiling = draw.choice(["max_height", "max_height", "max_altitude", None])
    if ceiling:
        base = 2000 if ceiling == "max_altitude" else 100
        require[ceiling] = f"{base + draw.randint(50, 600)} m"
    if has_clutter:
        radar["clutter_improvement"] = improvements(draw, reach, beam, tall)
        radar["range_resolution"] = f"{RANGE_RESOLUTION} m"
        scenario["target"]["rcs"] = f"{CROSS_SECTION} m2"
        if "rain" in radar["clutter_improvement"]:
            scenario["environment"]["rain_rate"] = "4 mm/h"
        if "ground" in radar["clutter_improvement"]:
            scenario["environment"]["ground_reflectivity"] = "-20 dB"
    return scenario


def write(folder: Path, count: int = 30) -> list[Path]:
    write_tile(folder / TILE)
    paths = [folder / f"rough-{seed:02}.json" for seed in range(count)]
    for seed, path in enumerate(paths):
        path.write_text(json.dumps(task(seed), indent=1))
    return paths
