"""Uses the release and this build alike, and compares what they give.

Takes their two folders. Every input is the release's own. An earlier release
needs only --programs-and-files, since the latest has all of its commands.
"""

import http.client
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from itertools import chain
from pathlib import Path

import promises
import workbook

RELEASE, BUILD = (Path(folder).resolve() for folder in sys.argv[1:3])
EXAMPLES = sorted(
    path.relative_to(RELEASE)
    for path in RELEASE.glob("examples/**/*.yaml"))
STORED = sorted(
    path.relative_to(RELEASE)
    for path in RELEASE.glob("*/src/test/resources/stored/**/*.yaml"))
AREA = "examples/terminal-area.yaml"
FENCE = "examples/horizon-fence.yaml"
SECTORS = "examples/three-sectors.yaml"
CASES = "examples/cases.csv"
HILL = "examples/terrain/hill-site.yaml"
KEPT = "beamplan-files/src/test/resources/stored/v1"
SITE = f"{KEPT}/1.1.0/small-site.yaml"
SITE_BEAMS = f"{KEPT}/1.1.0/small-site-beams.csv"
GATE = (
    f"{KEPT}/fence.yaml"
    " --set search.azimuth.min=-3deg --set search.azimuth.max=3deg")
GATE_BEAMS = f"{KEPT}/fence-beams.csv"
BOOK = "--beams beams.xlsx --sheet Beams --frame 100s"
PLACE = "--set site.latitude=45deg --set site.longitude=10deg"
JSON = "--format json"
MOST_SECONDS = 600
ROUGH_KEY = r"^[^#\n]*\b(terrain|horizon|ground_reflectivity):"

FILES = [f"solve {file} {JSON}" for file in EXAMPLES + STORED]
# OUT stands for an empty folder, whose files are compared too.
PLANS = [f"plan {file} {JSON} --beams OUT/beams.csv" for file in EXAMPLES]
COMMANDS = [
    *PLANS,
    *(f"init {file.stem}" for file in EXAMPLES if len(file.parts) == 2),
    f"solve - {JSON} --set limits.max_load=0.2 --maximize range",
    f"solve {FENCE} {JSON} --set limits.max_load=2% --maximize cumulative-pd",
    f"solve {AREA} {JSON} --set limits.max_load=0.1",
    f"solve {AREA} {JSON} --set require.range=900km",
    f"solve {AREA} --set require.range=40",
    f"solve {AREA} --format text",
    f"solve {AREA} {JSON} --set limits.max_load=0.1 --no-remedies",
    "solve missing.yaml",
    f"plan {FENCE} {JSON} --set limits.max_load=0.02 --maximize range",
    f"plan {FENCE} {JSON} --set limits.max_load=0.01",
    f"plan {AREA} {JSON} --set require.range=200km",
    f"plan examples/airport-clutter.yaml {JSON} --no-remedies"
    " --set radar.clutter_improvement.ground=35dB",
    f"plan {GATE} {JSON} --timeline OUT/timeline.csv --duration 200s",
    f"check {SITE} {JSON} --beams {SITE_BEAMS}",
    f"check {SITE} {JSON} --beams {SITE_BEAMS} --no-remedies",
    f"check {GATE} {JSON} --beams {GATE_BEAMS} --frame 100s",
    f"check {GATE} {JSON} {BOOK} --maximize range",
    f"evaluate {AREA} {JSON} --beam-width 2.5deg --spacing 0.8 --dwell 8ms"
    " --frame 4s --set require.range=100km",
    f"detect {JSON} --snr 13dB --swerling 3 --model barton",
    f"detect {JSON} --pd 0.9 --pfa 1e-8 --integrations 10",
    f"detect {JSON} --snr 9dB --integrations 4 --cfar-cells 16"
    " --required-hits 2 --alert-probability 1e-3 --dwell-ratio 1.5",
    f"sweep {AREA} --cases {CASES} --output OUT/rows.csv",
    f"sweep {AREA} --vary require.range=40km..900km:4"
    " --vary target.swerling=1,3 --threads 2 --output -",
    f"sweep {FENCE} --vary limits.max_load=0.01,0.02 --maximize range"
    " --set target.swerling=3",
    f"sweep {SECTORS} --vary sectors.low.weight=3,30",
    f"sweep {AREA} --cases cases.xlsx --sheet Cases --shard 1/2",
    f"sweep {GATE} --vary radar.tilt=0deg,10deg --plan"
    " --output OUT/rows.csv --resume",
    f"sweep {AREA} --vary require.range=40km..90km:3 --estimate",
    f"tradeoff {GATE} --points 2 --plan",
    f"tradeoff {AREA} --points 3 --estimate",
    f"tradeoff {AREA} --points 5 --set target.swerling=3",
    f"tradeoff {FENCE} --points 5 --against cumulative-pd",
    f"tradeoff {SECTORS} --points 5 --against budget",
    f"simulate {FENCE} {JSON} --trials 2000 --seed 7 --threads 2"
    " --set limits.max_load=0.02 --maximize range",
    f"simulate examples/paper-bars.yaml {JSON} --trials 2000",
    f"simulate examples/paper-bars.yaml {JSON} --trials 2000 --no-remedies",
    f"simulate {SECTORS} {JSON} --trials 2000 --set limits.max_load=1",
    f"simulate {GATE} {JSON} --trials 2000 {BOOK}",
    f"map {HILL} --at '100 m AGL' --at 600m --output OUT/map.geojson",
    f"map {GATE} {PLACE} {BOOK} --maximize range --output OUT/map.kml",
    f"report {GATE} --output OUT/report.html {BOOK}",
    f"report {GATE} --output OUT/report.html {BOOK} --no-remedies",
    "report examples/paper-bars.yaml --output OUT/report.html"
    " --set limits.max_load=0.4 --maximize range",
    "paper --output OUT/paper",
    "schema",
    "completion",
    "--version",
    "help plan",
]
SERVE = f"serve {FENCE} --port 0 --set require.range=150km"
REQUESTS = [
    "POST /api/solve?set=limits.max_load%3D0.02&maximize=range",
    "POST /api/solve?set=require.range%3D40",
    "POST /api/plan?set=require.range%3D150km",
    "POST /api/simulate?trials=2000&seed=7",
    "POST /api/beams",
    "POST /api/beams?set=require.range%3D9000km",
    "POST /api/timeline?duration=300s",
    "POST /api/check?frame=100s&set=search.azimuth.min%3D-3deg"
    "&set=search.azimuth.max%3D3deg",
    "POST /api/map?at=3000m&format=geojson"
    "&set=site.latitude%3D45deg&set=site.longitude%3D10deg",
    "POST /api/report",
    "POST /api/none",
    "GET /api/solve",
    "GET /",
]
JAVA_EXAMPLE = "examples/java/src/main/java/example/Study.java"
PROGRAMS = [
    "/usr/bin/python3 examples/python/study.py",
    "octave-cli --no-history examples/octave/study.m",
    f"java {JAVA_EXAMPLE}",
]
# A name, and the breaks that were found under it.
Check = tuple[str, Iterator[str]]


@dataclass
class Result:
    code: int
    texts: dict[str, str]


def execute(checkout: Path, words: list[str]) -> tuple[int, str]:
    done = subprocess.run(
        words, cwd=RELEASE, capture_output=True, encoding="utf-8",
        input=(RELEASE / AREA).read_text("utf-8"), timeout=MOST_SECONDS,
        env=os.environ | {
            "BEAMPLAN": str(checkout / "beamplan"),
            "CLASSPATH": str(checkout / "beamplan-app/target/beamplan.jar"),
        })
    return done.returncode, done.stdout


def command(line: str, checkout: Path) -> Result:
    with tempfile.TemporaryDirectory() as folder:
        words = [word.replace("OUT", folder) for word in shlex.split(line)]
        code, out = execute(checkout, [str(checkout / "beamplan"), *words])
        texts = {
            path.name: path.read_text("utf-8")
            for path in Path(folder).rglob("*.*")}
    is_table = words[0] in ("sweep", "tradeoff")
    kind = "json" if JSON in line else "csv" if is_table else "text"
    return Result(code, texts | ({f"stdout.{kind}": out} if out else {}))


@contextmanager
def server(checkout: Path) -> Iterator[int]:
    with subprocess.Popen(
            [str(checkout / "beamplan"), *shlex.split(SERVE)], cwd=RELEASE,
            stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        try:
            assert process.stdout
            address = process.stdout.readline().decode()
            port = re.fullmatch(r"http://127\.0\.0\.1:(\d+)/\n", address)
            assert port, f"'{SERVE}' printed {address!r}"
            yield int(port[1])
        finally:
            process.terminate()


def form(**files: str) -> bytes:
    return b"".join(
        b'--part\r\nContent-Disposition: form-data; name="%b"; filename="%b"'
        b"\r\n\r\n%b\r\n"
        % (name.encode(), file.encode(), (RELEASE / file).read_bytes())
        for name, file in files.items()) + b"--part--\r\n"


def request(line: str, ports: dict[Path, int], checkout: Path) -> Result:
    method, target = line.split()
    body = (RELEASE / FENCE).read_bytes() if method == "POST" else None
    headers = {}
    if target.startswith("/api/check"):
        body = form(scenario=FENCE, beams=GATE_BEAMS)
        headers["Content-Type"] = "multipart/form-data; boundary=part"
    client = http.client.HTTPConnection(
        "127.0.0.1", ports[checkout], timeout=MOST_SECONDS)
    client.request(method, target, body, headers)
    reply = client.getresponse()
    kind = reply.headers.get_content_type()
    return Result(reply.status, {kind: reply.read().decode()})


def on_both(use: Callable[[Path], Result]) -> list[Result]:
    with ThreadPoolExecutor() as pool:
        return list(pool.map(use, (RELEASE, BUILD)))


def kind_of(line: str) -> promises.Kind:
    if not re.search(
            r"^(POST /api/)?(plan|check|simulate|beams|timeline|map)"
            r"| --(plan|estimate)", line):
        return promises.Kind.IDEALISED
    is_rough = any(
        re.search(ROUGH_KEY, (RELEASE / word).read_text("utf-8"), re.MULTILINE)
        for word in line.split() if word.endswith(".yaml"))
    return promises.Kind.ROUGH if is_rough else promises.Kind.SMOOTH


def breaks(line: str, old: Result, new: Result) -> Iterator[str]:
    kind = kind_of(line)
    if old.code != new.code:
        yield f"the code was {old.code}, and is {new.code}"
    for name, text in old.texts.items():
        if name in new.texts:
            yield from promises.of_file(name, text, new.texts[name], kind)
        else:
            yield f"{name} is gone"


def program_breaks(line: str) -> Iterator[str]:
    old, new = (execute(side, line.split()) for side in (RELEASE, BUILD))
    if old[0] != 0 or new != old:
        yield f"it gave {old}, and gives {new}"


def untried() -> Iterator[str]:
    """The release's own help and manual say what the lists must hold."""
    launcher = str(RELEASE / "beamplan")
    listed = execute(RELEASE, [launcher, "--help"])[1].split("Commands:")[1]
    for name in re.findall(r"^  (\w+)  ", listed, re.MULTILINE):
        usage = execute(RELEASE, [launcher, name, "--help"])[1]
        tried = {
            word for line in [*COMMANDS, SERVE]
            if line.split()[0] == name for word in line.split()}
        flags = re.findall(r"^ {6}(--[\w-]+)", usage, re.MULTILINE)
        yield from (f"{name} {word}" for word in {name, *flags} - tried)
    manual = (RELEASE / "docs/pages.md").read_text("utf-8")
    routes = set(re.findall(r"POST /api/\w+", manual))
    yield from routes - {line.split("?")[0] for line in REQUESTS}


def programs_and_files() -> Iterator[Check]:
    for line in FILES:
        yield line, breaks(line, *on_both(partial(command, line)))
    for line in PROGRAMS:
        yield line, program_breaks(line)


def commands_and_routes() -> Iterator[Check]:
    yield "all that was released is tried", untried()
    workbook.write(RELEASE / GATE_BEAMS, RELEASE / "beams.xlsx", "Beams")
    workbook.write(RELEASE / CASES, RELEASE / "cases.xlsx", "Cases")
    plans = []
    for line in COMMANDS:
        old, new = on_both(partial(command, line))
        yield line, breaks(line, old, new)
        if (line in PLANS and kind_of(line) is promises.Kind.SMOOTH
                and "stdout.json" in old.texts.keys() & new.texts):
            plans.append((old.texts["stdout.json"], new.texts["stdout.json"]))
    yield "the smooth examples' plans together", promises.of_mean_load(plans)
    with server(RELEASE) as old_port, server(BUILD) as new_port:
        ports = {RELEASE: old_port, BUILD: new_port}
        for line in REQUESTS:
            yield line, breaks(line, *on_both(partial(request, line, ports)))


def main() -> int:
    checks = programs_and_files()
    if "--programs-and-files" not in sys.argv:
        checks = chain(checks, commands_and_routes())
    passed = failed = 0
    for name, check in checks:
        if faults := list(check):
            failed += 1
            print(f"BROKEN: {name}", *faults[:5], sep="\n  ", flush=True)
        else:
            passed += 1
    print(f"behaviour: {passed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
