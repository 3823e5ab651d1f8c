"""Times real plans beside the released commit, in Markdown."""

import statistics
import subprocess
import tempfile
from pathlib import Path

from timing import median, run, table

RELEASE = "7a50f602b45fa06897e33298815afcc82091e1ff"
TERMINAL = "examples/terminal-area.yaml"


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


def warm(root: Path) -> float:
    jar = str(root / "target/launcher/beamplan.jar")
    command = ["java", "-XX:+UseSerialGC", "-cp", jar, "scripts/WarmPlan.java"]
    return float(subprocess.check_output([*command, TERMINAL]))


def beside(release: Path) -> None:
    def row(name: str, old: float, new: float) -> str:
        return f"{name} | {old:.2f} s | {new:.2f} s | {old / new:.1f}"

    def both(example: str, times: int) -> str:
        arguments = ["plan", f"examples/{example}.yaml"]
        launchers = [str(release / "beamplan"), "./beamplan"]
        # In turn, so that a slow minute of the machine's falls on both.
        pairs = [
            [run([launcher, *arguments]) for launcher in launchers]
            for _ in range(times)
        ]
        old, new = (statistics.median(each) for each in zip(*pairs))
        return row(f"`{example}`, whole process", old, new)

    table(
        "Plan | Release 1.0 | This build | Times as fast",
        [
            both("terminal-area", 7),
            both("three-sectors", 3),
            row("`terminal-area`, warm", warm(release), warm(Path("."))),
        ],
    )


def alone(folder: Path) -> None:
    rows = []
    for name in ("airport-face", "en-route", "valley-drones", "airport"):
        seconds = median(["./beamplan", "plan", f"examples/{name}.yaml"], 3)
        rows.append(f"`plan` of `{name}` | {seconds:.1f} s")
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
        run([str(release / "beamplan"), "--version"])
        beside(release)
        alone(release)


if __name__ == "__main__":
    main()
