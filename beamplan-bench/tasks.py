"""Seeded random planning tasks, written as scenario files."""

import json
import math
import random
from pathlib import Path
from typing import Any

DWELLS = ("free", "listed", "free", "pinned", "free")


def log_uniform(draw: random.Random, low: float, high: float) -> float:
    return low * math.pow(high / low, draw.random())


def span(low: float, high: float, unit: str) -> dict[str, str]:
    return {"min": f"{low:.4g} {unit}", "max": f"{high:.4g} {unit}"}


def dwell_time(draw: random.Random, kind: str, longest: float) -> Any:
    if kind == "pinned":
        return f"{longest:.4g} ms"
    if kind == "free":
        return span(longest / draw.choice([4, 12, 30]), longest, "ms")
    step = draw.choice([1.4, 2])
    steps = range(draw.choice([3, 4, 6, 8]))
    return {"choices": [f"{longest / step**k:.4g} ms" for k in steps]}


def horizon(
    draw: random.Random, left: float, width: float, tallest: float
) -> list[dict[str, str]]:
    count = int(log_uniform(draw, 4, 60))
    return [
        {
            "azimuth": f"{left + width * k / (count - 1):.3f} deg",
            "elevation": f"{tallest * draw.uniform(-0.3, 1):.3f} deg",
        }
        for k in range(count)
    ]


def task(seed: int) -> dict[str, Any]:
    """The seed sets the kind of task in turn, so that 40 hold every kind."""
    draw = random.Random(seed)
    kind = DWELLS[seed % 5]
    is_large, is_elliptical = seed % 2 == 1, seed // 2 % 2 == 1
    beam = draw.uniform(1.2, 3) if is_large else draw.uniform(2, 5)
    tall = beam * (draw.uniform(1.5, 3) if is_elliptical else 1)
    cells = (400, 3000) if is_large else (20, 200)
    area = log_uniform(draw, *cells) * 0.5 * beam * tall
    width = min(100, math.sqrt(area * log_uniform(draw, 1, 10)))
    height = min(45, area / width)
    left = draw.uniform(-52, 52 - width)
    reach = log_uniform(draw, 10, 200)
    longest = log_uniform(draw, 4, 40)
    headroom = draw.uniform(9, 15 if kind == "pinned" else 24)
    radar: dict[str, Any] = {
        "frequency": f"{draw.choice([1.3, 2.8, 5.6])} GHz",
        "tilt": f"{draw.choice([0, 10, 15])} deg",
        "beam_width": span(beam, beam * draw.choice([1, 2, 3]), "deg"),
        "beam_shape": draw.choice(["gaussian", "uniform"]),
        "digital_beamforming": draw.random() < 0.3,
        "dwell_time": dwell_time(draw, kind, longest),
        "sensitivity": {
            "snr": f"{12 + headroom:.2f} dB",
            "range": f"{reach:.4g} km",
            "beam_width": f"{beam:.4g} deg",
            "dwell_time": f"{longest:.4g} ms",
        },
    }
    if is_elliptical:
        widest = tall * draw.choice([1, 2, 3])
        radar["elevation_beam_width"] = span(tall, widest, "deg")
        radar["sensitivity"]["elevation_beam_width"] = f"{tall:.4g} deg"
    require: dict[str, Any] = {"range": f"{reach:.4g} km"}
    scenario: dict[str, Any] = {
        "radar": radar,
        "detection": {"integrations": draw.choice([2, 3, 8])},
        "target": {
            "swerling": draw.choice([1, 3]),
            "closing_speed": f"{2.5 * reach:.4g} m/s",
        },
        "search": {
            "azimuth": span(left, left + width, "deg"),
            "elevation": span(0, height, "deg"),
        },
        "require": require,
    }
    wanted = draw.choice(["single", "cumulative", "both"])
    if wanted != "cumulative":
        require["single_look_pd"] = draw.choice([0.5, 0.8])
        scenario["limits"] = {"max_frame_time": f"{draw.choice([4, 12])} s"}
    if wanted != "single":
        require["cumulative_pd"] = draw.choice([0.9, 0.99])
    if draw.random() < 0.6:
        ceiling = reach * log_uniform(draw, 0.05, 0.3)
        require["max_altitude"] = f"{ceiling:.4g} km"
        scenario["environment"] = {"atmosphere": "standard"}
    if seed // 4 % 2 == 1:
        tallest = min(8, height * draw.choice([0.2, 0.5]))
        scenario["site"] = {"horizon": horizon(draw, left, width, tallest)}
    return scenario


def write(folder: Path, count: int = 40) -> list[Path]:
    paths = [folder / f"task-{seed:02}.json" for seed in range(count)]
    for seed, path in enumerate(paths):
        path.write_text(json.dumps(task(seed), indent=1))
    return paths
