"""Plans rough ground beside the released commit, in Markdown.

Run it from the checkout's root. Scenario files that are named are planned
too, and the last of them is also timed as a whole process.
"""

import sys
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean, median

import rough_tasks
from release import calls, checked_out
from timing import run, table

HILL = "examples/terrain/hill-site.yaml"
RAIN = "examples/terrain/rain-study.yaml"
KEPT = "beamplan-app/src/test/resources/plans"
NAMED = [HILL, RAIN, f"{KEPT}/hill-clutter.yaml", f"{KEPT}/mesa.yaml"]
MOST_EXTRA_LOAD = 0.08
Row = dict[str, str]


@dataclass
class Part:
    """One sector of one face: the release's plan, and this build's calls."""

    file: str
    number: int
    released: Row
    rows: list[Row]

    def was(self, column: str) -> float:
        return float(self.released[column])

    def now(self, column: str, call: str = "plan") -> list[float]:
        return [float(row[column]) for row in self.rows if row["call"] == call]


def planned(release: Path, files: list[Path]) -> list[Part]:
    old = calls(release, "WarmPlan", files)
    new = calls(Path.cwd(), "SeededPlan", files)
    seen: Counter[str] = Counter()
    parts = []
    for released in old:
        file = released["file"]
        own = [
            row for row in new
            if (row["file"], int(row["part"])) == (file, seen[file])]
        seen[file] += 1
        parts.append(Part(Path(file).stem, seen[file], released, own))
    return parts


def spread(values: list[float], style: str) -> str:
    return f"{median(values):{style}} ({max(values):{style}})"


def loads(parts: list[Part]) -> None:
    table(
        "Task and face | Load, release 1.2 | This build | Beams"
        " | Warm time, release 1.2 | This build",
        [
            f"`{part.file}` {part.number} | {part.was('load'):.4f}"
            f" | {spread(part.now('load'), '.4f')}"
            f" | {spread(part.now('beams'), '.0f')}"
            f" | {part.was('seconds'):.2f} s"
            f" | {spread(part.now('seconds'), '.2f')} s"
            for part in parts])


def drawn(parts: list[Part]) -> None:
    both = [part for part in parts if part.was("beams")]
    rows = []
    picks: dict[str, Callable[[list[float]], float]] = {
        "Median": median, "Worst": max}
    for name, pick in picks.items():
        rises = [pick(p.now("load")) / p.was("load") for p in both]
        too_dear = sum(
            rise - 1 > max(MOST_EXTRA_LOAD, 1 / part.was("beams"))
            for rise, part in zip(rises, both))
        speed = geometric_mean(
            p.was("seconds") / pick(p.now("seconds")) for p in both)
        dearest = both[rises.index(max(rises))].file
        rows.append(
            f"{name} seed | {geometric_mean(rises) - 1:+.1%}"
            f" | {max(rises) - 1:+.1%}, `{dearest}` | {too_dear}"
            f" | {speed:.2f}")
    table(
        f"{len(both)} of {len(parts)} tasks that release 1.2 plans"
        " | Load, mean | Dearest | Dearer by over 8 % and one beam"
        " | Times as fast", rows)


def changes(parts: list[Part]) -> None:
    rows = []
    for part in parts:
        nudged = part.now("load", "nudge") + part.now("load")[:1]
        seconds = part.now("seconds", "replan")
        rows.append(
            f"{part.number} | {max(nudged) / min(nudged) - 1:.1%}"
            f" | {spread([1e3 * each for each in seconds], '.0f')} ms"
            f" | {part.was('seconds') / median(seconds):.1f}")
    table(
        "Face of `hill-site` | Dearest over cheapest, in six changes of"
        " 0.0001 dB | Replan after 1 dB | Times as fast as release 1.2's plan",
        rows)


def whole_processes(release: Path, others: list[str]) -> None:
    rows = []
    for times, *arguments in [
        ("5", "plan", HILL),
        *(("5", "plan", file) for file in others[-1:]),
        ("3", "report", HILL, f"--output={release}/report.html"),
        ("3", "plan", RAIN),
    ]:
        launchers = [str(release / "beamplan"), "./beamplan"]
        # In turn, so that a slow minute of the machine's falls on both.
        seconds = [
            run([launcher, *arguments]) for launcher in launchers * int(times)]
        old, new = seconds[::2], seconds[1::2]
        rows.append(
            f"`{arguments[0]}` of `{Path(arguments[1]).stem}` | {times}"
            f" | {spread(old, '.1f')} s | {spread(new, '.1f')} s"
            f" | {median(old) / median(new):.1f}")
    table(
        "Whole process | Runs | Release 1.2 | This build | Times as fast",
        rows)


def main() -> None:
    others = sys.argv[1:]
    with checked_out() as release:
        named = [Path(file) for file in NAMED + others]
        tasks = rough_tasks.write(release)
        parts = planned(release, named + tasks)
        loads(parts[:-len(tasks)])
        drawn(parts[-len(tasks):])
        changes([part for part in parts if part.file == Path(HILL).stem])
        whole_processes(release, others)


if __name__ == "__main__":
    main()
