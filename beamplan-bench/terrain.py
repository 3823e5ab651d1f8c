"""Times a full circle of 60 nmi on 30 m posts against GDAL, in Markdown.

Needs NumPy, gdal-bin and the benchmarks' jar. The ground is invented.
"""

import math
import resource
import subprocess
import tempfile
from pathlib import Path

import numpy as np

from timing import table

JAR = Path("beamplan-bench/target/benchmarks.jar").resolve()
LATITUDE, LONGITUDE, RANGE = 40.5, 10.5, 111_120
SIDE = 3601
SCENARIO = f"""
radar:
  faces: 4
  beam_width: 2 deg
  dwell_time: 1 ms
  sensitivity: {{snr: 9 dB, range: 99 km, beam_width: 2 deg, dwell_time: 1 ms}}
site: {{latitude: {LATITUDE}, longitude: {LONGITUDE}, height: MAST m,
  terrain: FOLDER}}
search: {{elevation: {{min: -5 deg, max: 20 deg}}}}
require: {{range: {RANGE} m, single_look_pd: 0.8, max_height: ROOF}}
limits: {{max_frame_time: 5 s}}
"""


def write_tile(folder: Path, south: int, west: int) -> Path:
    """Ridges of every size from 100 km down to three posts."""
    north = np.linspace(south + 1, south, SIDE)[:, None]
    east = np.linspace(west, west + 1, SIDE)[None, :]
    metres = np.full((SIDE, SIDE), 900, dtype=np.float32)
    for octave in range(11):
        waves = 7 * 2**octave
        rows = 500 * 0.6**octave * np.sin(waves * north + octave)
        columns = np.sin(0.8 * waves * east + 2 * octave)
        metres += rows.astype(np.float32) * columns.astype(np.float32)
    path = folder / f"N{south:02}E{west:03}.hgt"
    np.rint(metres).astype(">i2").tofile(path)
    return path


def cpu_seconds(*commands: list[str]) -> float:
    """User and system time, on all cores."""
    def spent() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    before = spent()
    for command in commands:
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return spent() - before


def gdal(tiles: Path, mast: int) -> float:
    flat, lowest = (str(tiles.parent / name) for name in ("a.tif", "b.tif"))
    edge = 30 * math.ceil(RANGE / 30)
    system = f"+proj=aeqd +datum=WGS84 +lat_0={LATITUDE} +lon_0={LONGITUDE}"
    grid = f"-r bilinear -tr 30 30 -te {-edge} {-edge} {edge} {edge}"
    view = f"-q -cc 0.75 -om DEM -ox 0 -oy 0 -oz {mast} -md {RANGE}"
    return cpu_seconds(
        ["gdalwarp", "-q", "-overwrite", "-t_srs", system, *grid.split(),
         *map(str, sorted(tiles.iterdir())), flat],
        ["gdal_viewshed", *view.split(), flat, lowest])


def beamplan(tiles: Path, mast: int, roof: str) -> float:
    """With the collector and the quick compiler that 'plan' runs under."""
    scenario = tiles.parent / "scenario.yaml"
    text = SCENARIO.replace("MAST", str(mast)).replace("ROOF", roof)
    scenario.write_text(text.replace("FOLDER", tiles.name))
    java = ["java", "-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"]
    main = "org.beamplan.bench.TerrainBenchmark"
    return cpu_seconds([*java, "-cp", str(JAR), main, str(scenario)])


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        srtm, floats = Path(name, "srtm"), Path(name, "floats")
        srtm.mkdir()
        floats.mkdir()
        # Packed as Copernicus is, with heights that are not whole.
        packing = (
            "-q -ot Float32 -scale 0 1 0 1.001 -co TILED=YES -co PREDICTOR=3"
            " -co BLOCKXSIZE=1024 -co BLOCKYSIZE=1024 -co COMPRESS=DEFLATE"
            " -co ZLEVEL=1").split()
        for square in range(9):
            tile = write_tile(srtm, 39 + square // 3, 9 + square % 3)
            copy = floats / f"{tile.stem}.tif"
            cpu_seconds(["gdal_translate", *packing, str(tile), str(copy)])
        rows = []
        for title, tiles, mast, roof in [
            ("SRTM", srtm, 20, "none"),
            ("SRTM, from 2,000 m up, with `max_height`", srtm, 2000, "3 km"),
            ("GeoTIFF, float and DEFLATE", floats, 20, "none"),
        ]:
            ours, theirs = beamplan(tiles, mast, roof), gdal(tiles, mast)
            rows.append(f"{title} | {ours:.1f} s | {theirs:.1f} s")
        table("CPU time | Beamplan | `gdalwarp` and `gdal_viewshed`", rows)


if __name__ == "__main__":
    main()
