"""Times real plans beside the released commit, in Markdown.

Run it from the checkout's root. With --record it also rewrites the table of
the release's loads and times on the random tasks.
"""

import csv
import math
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

import tasks
from timing import run, table

RELEASE = "f7b1223213683ab63de2c01694d9e24a21693d0c"
RECORD = Path("beamplan-bench/release-tasks.csv")
TERMINAL = "examples/terminal-area.yaml"
# Its sector is given in bars alone, so it has no real beams.
NO_PLAN = "paper-bars.yaml"
# How often each is run; the release's slow ones only once.
WHOLE_PROCESSES = {
    "terminal-area": 3,
    "airport-face": 3,
    "fan-beam-choices": 3,
    "three-sectors": 3,
    "airport": 1,
    "data-sheet": 1,
}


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


def warm(root: Path, files: list[Path]) -> Timings:
    jar = str(root / "target/launcher/beamplan.jar")
    command = ["java", "-XX:+UseSerialGC", "-cp", jar, "scripts/WarmPlan.java"]
    out = subprocess.check_output([*command, *map(str, files)], text=True)
    found = Timings({}, [], {})
    for row in csv.DictReader(out.splitlines()):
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
        "Warm `Planner.plan` | Release 1.1 | This release | Times as fast"
        " | Load, mean | Load, worst", rows)


def replans(old: Timings, new: Timings) -> None:
    rows = []
    for dwells in ("free", "listed", "pinned"):
        calls = [
            call for call in new.replans
            if call.dwells == dwells and math.isfinite(call.fresh_load)]
        if not calls:
            continue
        was = geometric_mean(
            old.plans[c.file].seconds / old.parts[c.file] for c in calls)
        now = geometric_mean(c.seconds for c in calls)
        loads = [(ratio(c.load, c.fresh_load), c.file) for c in calls]
        near = sum(each <= 1.02 for each, _ in loads)
        name = dwells.replace("pinned", "fixed").capitalize()
        rows.append(
            f"{name} dwells | {1e3 * now:.0f} ms"
            f" | {was / now:.0f} | {rises(loads)} | {near} of {len(calls)}")
    table(
        "`Planner.replan` after ±1 dB or ±5 % in range | Time"
        " | Times as fast as release 1.1's plan | Load over fresh, mean"
        " | Worst | Within 2 %", rows)


def record(old: Timings, files: list[Path]) -> None:
    calls = (old.plans[file.name] for file in files)
    RECORD.write_text("task,dwells,load,seconds\n" + "".join(
        f"{Path(c.file).stem},{c.dwells},{c.load:.6g},{c.seconds:.2f}\n"
        for c in calls))


def whole_processes(release: Path) -> None:
    rows = []
    for example, times in WHOLE_PROCESSES.items():
        arguments = ["plan", str(release / "examples" / f"{example}.yaml")]
        launchers = [str(release / "beamplan"), "./beamplan"]
        # In turn, so that a slow minute of the machine's falls on both.
        pairs = [
            [run([launcher, *arguments]) for launcher in launchers]
            for _ in range(times)
        ]
        old, new = (statistics.median(each) for each in zip(*pairs))
        rows.append(
            f"`{example}` | {old:.2f} s | {new:.2f} s | {old / new:.1f}")
    table(
        "`beamplan plan` | Release 1.1 | This release | Times as fast", rows)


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
    with tempfile.TemporaryDirectory() as name:
        release = Path(name)
        archive = subprocess.check_output(["git", "archive", RELEASE])
        subprocess.run(["tar", "-x", "-C", name], input=archive, check=True)
        for root in (release, Path.cwd()):
            run([str(root / "beamplan"), "--version"])
        examples = sorted(
            file for file in release.glob("examples/*.yaml")
            if file.name != NO_PLAN)
        drawn = tasks.write(release)
        old = warm(release, examples + drawn)
        if "--record" in sys.argv:
            record(old, drawn)
        new = warm(Path.cwd(), examples + drawn)
        plans(old, new, {"examples": examples, "random tasks": drawn})
        replans(old, new)
        whole_processes(release)
        large(release)


if __name__ == "__main__":
    main()
