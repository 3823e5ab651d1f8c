"""Measures Beamplan beside its baselines, and prints tables in Markdown."""

import json
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import slsqp
from timing import median, run, table

JAVA = ["java", "-cp", "beamplan-bench/target/benchmarks.jar"]
PAPER = "examples/paper-sector.yaml"


def sweep(rows: int, threads: int) -> list[str]:
    vary = f"--vary=require.cumulative_pd=0.8..0.95:{rows}"
    return ["./beamplan", "sweep", PAPER, vary, f"--threads={threads}"]


def jmh(folder: Path) -> dict[str, float]:
    results = folder / "jmh.json"
    run([*JAVA, "org.openjdk.jmh.Main", "-rf", "json", "-rff", str(results)])
    return {
        entry["benchmark"].rpartition(".")[2]: entry["primaryMetric"]["score"]
        for entry in json.loads(results.read_text())
    }


def empty_program(folder: Path) -> list[str]:
    source = folder / "Empty.java"
    source.write_text("class Empty { public static void main(String[] a) {} }")
    run(["javac", str(source)])
    return ["java", "-cp", str(folder), "Empty"]


def methods(scores: dict[str, float], survey: Any, scipy: Any) -> None:
    def row(name: str, microseconds: float, tally: Any) -> str:
        return (
            f"{name} | {microseconds:,.1f} us"
            f" | {microseconds / scores['barton']:,.0f}"
            f" | {tally['paper_evaluations']:.0f}"
            f" | {tally['paper_reached']} of 8"
            f" | {tally['reached']} of {tally['cases']}"
        )

    table(
        "Method | One paper case | Times Beamplan | Pc evaluations"
        " | Paper optima reached | All optima reached",
        [
            row("Beamplan", scores["barton"], survey["beamplan"]),
            row("SciPy SLSQP", scipy["microseconds"], scipy),
            *(
                row(f"Hipparchus SQPOptimizer{name}", scores[key], survey[key])
                for name, key in (("S", "hipparchusS"), ("GM", "hipparchusGm"))
            ),
        ],
    )


def library(scores: dict[str, float], survey: Any, slsqp_us: float) -> None:
    def solves(key: str) -> str:
        ratio = scores[key] / scores["barton"]
        return f"{scores[key]:,.1f} us | {ratio:,.2f} solves"

    slowest = survey["slowest"]
    table(
        "In the library | Time | Ratio",
        [
            f"One solve with `exact` | {solves('exact')}",
            f"With a 2-of-3 track | {solves('track')}",
            "With a 3-of-5 track and correlated scans"
            f" | {solves('correlatedTrack')}",
            f"A prepared re-plan | {scores['prepared']:.2f} us"
            f" | {slsqp_us / scores['prepared']:,.0f} times SLSQP's speed",
            f"The longest range | {solves('longestRange')}",
            f"Sharing between 16 sectors | {solves('sixteenSectors')}",
            f"The slowest of {slowest['tried']} inputs at the limits"
            f" | {slowest['seconds']:.2f} s | {slowest['input']}",
            "A million simulated trials, one thread"
            f" | {scores['simulateMillion']:.2f} s |",
        ],
    )


def processes(folder: Path, slsqp_us: float, solve_us: float) -> None:
    empty = median(empty_program(folder), 21)
    solve = median(["./beamplan", "solve", PAPER], 21)
    one, two = (median(sweep(200_000, threads), 5) for threads in (1, 2))
    small, large, large_two = (
        median(sweep(rows, threads), 3, "64m")
        for rows, threads in ((100_000, 1), (1_000_000, 1), (1_000_000, 2))
    )
    table(
        "Whole process | Result | Ratio",
        [
            f"`solve` | {solve * 1e3:.0f} ms | {solve / empty:.1f} times"
            f" an empty Java program's {empty * 1e3:.0f} ms",
            f"`sweep`, 200,000 rows, one thread | {one:.2f} s"
            f" | {slsqp_us / (one * 5):,.0f} times SLSQP's speed for a row",
            f"The same, two threads | {two:.2f} s"
            f" | {one / two:.2f} times the speed of one",
            f"100,000 rows in a 64 MB heap, one thread | {small:.2f} s |",
            f"1,000,000 rows, likewise | {large:.2f} s"
            f" | {large / small:.1f} times the above;"
            f" {large / solve_us:.2f} library solves a row",
            f"The same, two threads | {large_two:.2f} s"
            f" | {large / large_two:.2f} times the speed of one",
        ],
    )


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        scipy = slsqp.measure()
        scores = jmh(Path(name))
        survey = json.loads(
            subprocess.check_output([*JAVA, "org.beamplan.bench.Survey"])
        )
        methods(scores, survey, scipy)
        library(scores, survey, scipy["microseconds"])
        processes(Path(name), scipy["microseconds"], scores["barton"])


if __name__ == "__main__":
    main()
