"""Measures Beamplan beside its baselines, and prints tables in Markdown."""

import json
import os
import statistics
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any

import slsqp

JAVA = ["java", "-cp", "beamplan-bench/target/benchmarks.jar"]
PAPER = "examples/paper-sector.yaml"
TENFOLD = [
    "--set=radar.beam_width.min=0.5376deg",
    "--set=radar.sensitivity.beam_width=0.5376deg",
    "--set=radar.dwell_time.min=0.1ms",
    "--set=radar.sensitivity.dwell_time=0.1ms",
]


def run(command: list[str], heap: str = "") -> float:
    """Seconds from start to exit."""
    options = {"JAVA_OPTS": "-Xmx" + heap} if heap else {}
    start = time.perf_counter()
    subprocess.run(
        command,
        check=True,
        env=os.environ | options,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    return time.perf_counter() - start


def median(command: list[str], times: int, heap: str = "") -> float:
    return statistics.median(run(command, heap) for _ in range(times))


def sweep(rows: int, threads: int) -> list[str]:
    vary = f"--vary=require.cumulative_pd=0.8..0.95:{rows}"
    return ["./beamplan", "sweep", PAPER, vary, f"--threads={threads}"]


def least_heap(command: list[str]) -> int:
    """In megabytes, to the next power of two."""
    for megabytes in (1 << power for power in range(3, 12)):
        try:
            run(command, f"{megabytes}m")
            return megabytes
        except subprocess.CalledProcessError:
            continue
    raise RuntimeError(f"{command} fails in any heap")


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


def table(header: str, rows: list[str]) -> None:
    print(f"| {header} |\n|{'---|' * (header.count('|') + 1)}")
    print("".join(f"| {row} |\n" for row in rows), flush=True)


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
    tenfold = scores["planTenfold"]
    table(
        "In the library | Time | Ratio",
        [
            f"One solve with `exact` | {solves('exact')}",
            f"A prepared re-plan | {scores['prepared']:.2f} us"
            f" | {slsqp_us / scores['prepared']:,.0f} times SLSQP's speed",
            f"The longest range | {solves('longestRange')}",
            f"Sharing between 16 sectors | {solves('sixteenSectors')}",
            f"The slowest of {slowest['tried']} inputs at the limits"
            f" | {slowest['seconds']:.2f} s | {slowest['input']}",
            f"A plan of 1,200 beams | {scores['plan']:.2f} s |",
            f"A plan of 12,000 beams | {tenfold:.2f} s"
            f" | {tenfold / scores['plan']:.1f} times the above",
            "A million simulated trials, one thread"
            f" | {scores['simulateMillion']:.2f} s |",
        ],
    )


def processes(folder: Path, slsqp_us: float) -> None:
    empty = median(empty_program(folder), 21)
    solve = median(["./beamplan", "solve", PAPER], 21)
    one, two = (median(sweep(200_000, threads), 5) for threads in (1, 2))
    small, large, large_two = (
        median(sweep(rows, threads), 3, "64m")
        for rows, threads in ((100_000, 1), (1_000_000, 1), (1_000_000, 2))
    )
    plan = ["./beamplan", "plan", "examples/terminal-area.yaml"]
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
            f" | {large / small:.1f} times the above",
            f"The same, two threads | {large_two:.2f} s"
            f" | {large / large_two:.2f} times the speed of one",
            f"Heap for a plan of 1,200 beams | {least_heap(plan)} MB |",
            f"Heap for 12,000 beams | {least_heap(plan + TENFOLD)} MB |",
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
        processes(Path(name), scipy["microseconds"])


if __name__ == "__main__":
    main()
