"""Builds the released commit, and runs programs against it or this build."""

import csv
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from timing import run

RELEASE = "3564720dae9a5f57664284b5d6b06caa718e1c29"


@contextmanager
def checked_out() -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as name:
        archive = subprocess.check_output(["git", "archive", RELEASE])
        subprocess.run(["tar", "-x", "-C", name], input=archive, check=True)
        for root in (Path(name), Path.cwd()):
            run([str(root / "beamplan"), "--version"])
        yield Path(name)


def calls(
    root: Path, program: str, files: list[Path], *options: str
) -> list[dict[str, str]]:
    """The rows that a program in scripts prints."""
    jar = str(root / "target/launcher/beamplan.jar")
    java = ["java", "-XX:+UseSerialGC", *options, "-cp", jar]
    out = subprocess.check_output(
        [*java, f"scripts/{program}.java", *map(str, files)], text=True)
    return list(csv.DictReader(out.splitlines()))
