"""Solves a scenario and reads a sweep. Run it from Beamplan's folder.

BEAMPLAN names the launcher, if it is not ./beamplan.
"""

import csv
import json
import os
import subprocess

SCENARIO = "examples/paper-sector.yaml"


def beamplan(*arguments: str) -> str:
    launcher = os.environ.get("BEAMPLAN", "./beamplan")
    done = subprocess.run(
        [launcher, *arguments], capture_output=True, encoding="utf-8"
    )
    # Exit code 3 still has a result, whose status says what cannot be met.
    if done.returncode not in (0, 3):
        raise SystemExit(done.stderr)
    return done.stdout


design = json.loads(beamplan("solve", SCENARIO, "--format", "json"))
print(f"{design['status']}: load {design['load']:.4f}")

table = beamplan("sweep", SCENARIO, "--vary", "require.range=40km..60km:3")
for row in csv.DictReader(table.splitlines()):
    print(f"{float(row['range_m']) / 1e3:.0f} km: {float(row['load']):.4f}")
