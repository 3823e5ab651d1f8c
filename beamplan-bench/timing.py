"""Runs and times whole processes, and prints tables."""

import os
import statistics
import subprocess
import time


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


def table(header: str, rows: list[str]) -> None:
    print(f"| {header} |\n|{'---|' * (header.count('|') + 1)}")
    print("".join(f"| {row} |\n" for row in rows), flush=True)
