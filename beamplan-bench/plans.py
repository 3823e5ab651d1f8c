"""Times real plans beside the released commit, in Markdown.

Run it from the checkout's root. With --record it also rewrites the table of
the release's loads and times on the random tasks.
"""

import math
import re
import statistics
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

import tasks
from release import calls, checked_out
from timing import run, table

RECORD = Path("beamplan-bench/release-tasks.csv")
TERMINAL = "examples/terminal-area.yaml"
# Its sector is given in bars alone, so it has no real beams.
NO_PLAN = "paper-bars.yaml"
WHOLE_PROCESSES = ["terminal-area", "airport-face", "airport", "data-sheet"]
ROUGH_KEY = r"^[^#\n]*\b(horizon|ground_reflectivity)\"?:"


@dataclass
class Call:
    file: str
    dwells: str
    load: float
    fresh_load: float
    seconds: float


@dataclass
class Timings:
    """One plan for each file, which sums its parts; and every replan."""

    plans: dict[str, Call]
    replans: list[Call]
    parts: dict[str, int]


def warm(root: Path, files: list[Path], *options: str) -> Timings:
    found = Timings({}, [], {})
    for row in calls(root, "WarmPlan", files, *options):
        numbers = (float(row[k]) for k in ("load", "fresh_load", "seconds"))
        call = Call(row["file"], row["dwells"], *numbers)
        if row["call"] == "replan":
            found.replans.append(call)
            continue
        whole = found.plans.setdefault(call.file, call)
        if whole is not call:
            whole.load += call.load
            whole.seconds += call.seconds
        found.parts[call.file] = found.parts.get(call.file, 0) + 1
    return found


def ratio(new: float, old: float) -> float:
    """Two loads that are both infinite agree."""
    return 1 if new == old else max(new / old, sys.float_info.min)


def rises(ratios: Iterable[tuple[float, str]]) -> str:
    listed = list(ratios)
    mean = geometric_mean(each for each, _ in listed)
    worst, file = max(listed)
    return f"{mean - 1:+.2%} | {worst - 1:+.2%}, `{Path(file).stem}`"


def plans(old: Timings, new: Timings, groups: dict[str, list[Path]]) -> None:
    rows = []
    for name, files in groups.items():
        pairs = [(old.plans[f.name], new.plans[f.name]) for f in files]
        was = geometric_mean(a.seconds for a, _ in pairs)
        now = geometric_mean(b.seconds for _, b in pairs)
        loads = rises((ratio(b.load, a.load), a.file) for a, b in pairs)
        rows.append(
            f"{len(files)} {name} | {was:.3f} s | {now:.3f} s"
            f" | {was / now:.1f} | {loads}")
    table(
        "Warm `Planner.plan` | Release 1.2 | This build | Times as fast"
        " | Load, mean | Load, worst", rows)


def replans(old: Timings, new: Timings) -> None:
    rows = []
    for dwells in ("free", "listed", "pinned"):
        made = [
            call for call in new.replans
            if call.dwells == dwells and math.isfinite(call.fresh_load)]
        if not made:
            continue
        was = geometric_mean(
            old.plans[c.file].seconds / old.parts[c.file] for c in made)
        now = geometric_mean(c.seconds for c in made)
        loads = [(ratio(c.load, c.fresh_load), c.file) for c in made]
        near = sum(each <= 1.02 for each, _ in loads)
        name = dwells.replace("pinned", "fixed").capitalize()
        rows.append(
            f"{name} dwells | {1e3 * now:.0f} ms"
            f" | {was / now:.0f} | {rises(loads)} | {near} of {len(made)}")
    table(
        "`Planner.replan` after ±1 dB or ±5 % in range | Time"
        " | Times as fast as release 1.2's plan | Load over fresh, mean"
        " | Worst | Within 2 %", rows)


def record(old: Timings, files: list[Path]) -> None:
    kept = (old.plans[file.name] for file in files)
    RECORD.write_text("task,dwells,load,seconds\n" + "".join(
        f"{Path(c.file).stem},{c.dwells},{c.load:.6g},{c.seconds:.2f}\n"
        for c in kept))


def whole_processes(release: Path) -> None:
    rows = []
    for example in WHOLE_PROCESSES:
        arguments = ["plan", str(release / "examples" / f"{example}.yaml")]
        launchers = [str(release / "beamplan"), "./beamplan"]
        # In turn, so that a slow minute of the machine's falls on both.
        pairs = [
            [run([launcher, *arguments]) for launcher in launchers]
            for _ in range(3)
        ]
        old, new = (statistics.median(each) for each in zip(*pairs))
        rows.append(
            f"`{example}` | {old:.2f} s | {new:.2f} s | {old / new:.1f}")
    table(
        "`beamplan plan` | Release 1.2 | This build | Times as fast", rows)


def narrowed(times: float) -> list[str]:
    """The terminal area with so many times the beams, at the same load."""
    width, dwell = 1.7 / times**0.5, 1 / times
    return [
        TERMINAL,
        f"--set=radar.beam_width.min={width}deg",
        f"--set=radar.sensitivity.beam_width={width}deg",
        f"--set=radar.dwell_time.min={dwell}ms",
        f"--set=radar.sensitivity.dwell_time={dwell}ms",
    ]


def large(folder: Path) -> None:
    rows = []
    beams = folder / "beams.csv"
    for times in (9, 87):
        scenario = [*narrowed(times), f"--beams={beams}"]
        seconds = run(["./beamplan", "plan", *scenario], "256m")
        count = len(beams.read_text().splitlines()) - 1
        rows.append(f"`plan` of {count:,} beams in 256 MB | {seconds:.1f} s")
    seconds = run(["./beamplan", "check", *scenario])
    rows.append(f"`check` of those {count:,} | {seconds:.1f} s")
    vary = "--vary=require.range=50km..150km:2000"
    sweep = ["./beamplan", "sweep", TERMINAL, vary, "--estimate"]
    seconds = run([*sweep, "--threads=1"])
    rows.append(f"A row of `sweep --estimate` | {seconds / 2:.1f} ms")
    table("Whole process | Time", rows)


def main() -> None:
    with checked_out() as release:
        examples = sorted(
            file for file in release.glob("examples/*.yaml")
            if file.name != NO_PLAN)
        drawn = tasks.write(release)
        old = warm(release, examples + drawn)
        if "--record" in sys.argv:
            record(old, drawn)
        new = warm(Path.cwd(), examples + drawn, "-Dreplans=true")
        groups: dict[str, list[Path]] = {}
        for file in examples + drawn:
            is_rough = re.search(ROUGH_KEY, file.read_text(), re.MULTILINE)
            name = "examples" if file in examples else "random tasks"
            sky = "with a horizon or ground clutter" if is_rough else "smooth"
            groups.setdefault(f"{name}, {sky}", []).append(file)
        plans(old, new, groups)
        replans(old, new)
        whole_processes(release)
        large(release)


if __name__ == "__main__":
    main()
