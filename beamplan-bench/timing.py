"""Runs and times whole processes, and prints tables."""

import os
import statistics
import subprocess
import time

REQUIREMENTS_NOT_MET = 3


def run(command: list[str], heap: str = "") -> float:
    """Seconds from start to exit. A plan over its budget counts too."""
    options = {"JAVA_OPTS": "-Xmx" + heap} if heap else {}
    start = time.perf_counter()
    done = subprocess.run(
        command,
        env=os.environ | options,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    if done.returncode != REQUIREMENTS_NOT_MET:
        done.check_returncode()
    return time.perf_counter() - start


def median(command: list[str], times: int, heap: str = "") -> float:
    return statistics.median(run(command, heap) for _ in range(times))


def table(header: str, rows: list[str]) -> None:
    print(f"| {header} |\n|{'---|' * (header.count('|') + 1)}")
    print("".join(f"| {row} |\n" for row in rows), flush=True)
