"""The baseline: SciPy's SLSQP on the four-variable problem.

It is written as a careful user would write it: variables in logarithms, Pd
from a spline that is built beforehand, Pc vectorised over looks and nodes
with the quadrature split at the jump, and finite differences.
"""

import csv
import math
import time
from pathlib import Path
from typing import Any

import numpy as np
from scipy import interpolate, optimize, special, stats

Array = Any
Row = dict[str, str]

REFERENCE = Path("beamplan-core/src/test/resources/reference")
NODES, WEIGHTS = special.roots_sh_legendre(8)
TOLERANCE = 1e-7


def number(row: Row, key: str, absent: float = math.nan) -> float:
    if not row[key]:
        return absent
    digits, _, unit = row[key].partition(" ")
    if unit == "dB":
        return float(10 ** (float(digits) / 10))
    return math.radians(float(digits)) if unit == "deg" else float(digits)


def single_look(row: Row, snr: Array) -> Array:
    n = number(row, "detection.integrations")
    pfa = number(row, "detection.false_alarm_probability")
    threshold = special.gammainccinv(n, pfa)
    samples = (math.inf, 1, n, 2, 2 * n)[int(row["target.swerling"])]
    energy = n * snr
    if row["detection.model"] == "barton":
        reduced = (threshold - n + samples) / (1 + energy / samples)
        return special.gammaincc(samples, reduced)
    counts = np.arange(threshold + 12 * math.sqrt(threshold) + 30 - n)
    weights = stats.poisson.pmf(n + counts, threshold)
    if math.isinf(samples):
        beyond = stats.poisson.sf(counts[:, None], energy)
    else:
        share = samples / (samples + energy)
        beyond = stats.nbinom.sf(counts[:, None], samples, share)
    return pfa + weights @ beyond


class Problem:
    """One case. The variables are ln of width, spacing, dwell and r_f."""

    def __init__(self, row: Row) -> None:
        def get(key: str, absent: float = math.nan) -> float:
            return number(row, key, absent)

        def sine_span(key: str) -> float:
            return math.sin(get(key + ".max")) - math.sin(get(key + ".min"))

        def log_bounds(key: str) -> tuple[float, float]:
            return math.log(get(key + ".min")), math.log(get(key + ".max"))

        grid = np.linspace(-12, 25, 1500)
        self.pd = interpolate.CubicSpline(grid, single_look(row, np.exp(grid)))
        floor = max(1e-3, 2 * single_look(row, np.zeros(1))[0])
        self.floor = self.log_snr_for(floor)
        self.least = self.log_snr_for(get("require.single_look_pd", floor))
        self.required = get("require.cumulative_pd")

        distance = get("require.range")
        closure = get("target.closing_speed") / distance
        self.p = get("radar.beam_width_exponent")
        self.q = 1 if row["search.bars"] else 2
        height = get("search.bars", sine_span("search.elevation"))
        self.scale = sine_span("search.azimuth") * height * closure
        self.unit_log_snr = math.log(
            get("radar.sensitivity.snr")
            * (get("radar.sensitivity.range") / distance) ** 4
            * get("radar.sensitivity.beam_width") ** self.p
            / get("radar.sensitivity.dwell_time")
        )
        ways = 1 if row["radar.digital_beamforming"] == "true" else 2
        offset = 1 / 3 if row["search.lattice"] == "triangular" else 1 / 2
        self.edge_loss = 4 * ways * offset * math.log(2)
        longest = get("limits.max_frame_time", 1e3 / closure) * closure
        self.bounds = [
            log_bounds("radar.beam_width"),
            (math.log(0.02), math.log(5)),
            log_bounds("radar.dwell_time"),
            (math.log(1e-4), math.log(longest)),
        ]
        self.evaluations = 0

    def log_snr_for(self, pd: float) -> float:
        return float(optimize.brentq(lambda s: self.pd(s) - pd, -12, 25))

    def log_load(self, x: Array) -> float:
        return float(x[2] - x[3] - self.q * (x[0] + x[1]))

    def log_snr(self, x: Array) -> float:
        shape = self.edge_loss * math.exp(2 * x[1])
        return float(self.unit_log_snr - self.p * x[0] + x[2] - shape)

    def miss(self, log_snr: float, ratio: float) -> float:
        self.evaluations += 1
        reach = max(0.0, math.exp((log_snr - self.floor) / 4) - 1)
        looks, jump = divmod(reach, ratio)
        rest = ratio - jump
        phases = np.concatenate([jump * NODES, jump + rest * NODES])
        weights = np.concatenate([jump * WEIGHTS, rest * WEIGHTS])
        beyond = phases + ratio * np.arange(min(looks, 5000) + 1)[:, None]
        pd = self.pd(np.minimum(25, log_snr - 4 * np.log1p(beyond)))
        misses = np.where(beyond < reach, 1 - pd, 1).prod(axis=0)
        return float(weights @ misses / ratio)

    def margins(self, x: Array) -> list[float]:
        log_snr = self.log_snr(x)
        if math.isnan(self.required):
            return [log_snr - self.least]
        miss = min(1 - 1e-12, max(1e-15, self.miss(log_snr, math.exp(x[3]))))
        hazard = math.log(math.log(miss) / math.log1p(-self.required))
        return [log_snr - self.least, hazard]

    def start(self) -> list[float]:
        """A sensible guess: 10 dB above the floor, where Pc is not flat."""
        width, spacing, dwell, ratio = self.bounds
        ceiling = self.unit_log_snr - self.p * width[0] + dwell[1]
        spare = ceiling - max(self.least, self.floor + 2.3)
        log_dwell = min(dwell[1], max(dwell[0], dwell[1] - spare + 1))
        loss = max(0.1, spare - dwell[1] + log_dwell)
        log_spacing = min(spacing[1], math.log(loss / self.edge_loss) / 2)
        return [width[0], log_spacing, log_dwell, min(ratio[1], math.log(0.2))]

    def solve(self) -> float:
        """The load; infinite if it ends over 1e-6 outside a constraint."""
        self.evaluations = 0
        end = optimize.minimize(
            self.log_load,
            self.start(),
            method="SLSQP",
            bounds=self.bounds,
            constraints={"type": "ineq", "fun": self.margins},
            options={"ftol": TOLERANCE, "maxiter": 200},
        ).x
        if min(self.margins(end)) < -1e-6:
            return math.inf
        return self.scale * math.exp(self.log_load(end))


def read(name: str) -> dict[str, Row]:
    with open(REFERENCE / name, newline="", encoding="utf-8") as file:
        return {row["name"]: row for row in csv.DictReader(file)}


def measure() -> dict[str, float]:
    """The same tallies as Survey.java, and the time for a paper case."""
    cases = read("cases.csv")
    optima = {
        name: float(row["load"])
        for name, row in read("optima.csv").items()
        if row["load"]
    }
    problems = {name: Problem(cases[name]) for name in optima}
    reached = {
        name
        for name, problem in problems.items()
        if abs(problem.solve() / optima[name] - 1) < 1e-5
    }
    paper = {n: p for n, p in problems.items() if n.startswith("paper-")}
    rounds = []
    for _ in range(15):
        start = time.perf_counter()
        for problem in paper.values():
            problem.solve()
        rounds.append((time.perf_counter() - start) / len(paper))
    evaluations = sum(problem.evaluations for problem in paper.values())
    return {
        "cases": len(optima),
        "reached": len(reached),
        "paper_reached": len(reached & paper.keys()),
        "paper_evaluations": evaluations / len(paper),
        "microseconds": 1e6 * float(np.median(rounds)),
    }


if __name__ == "__main__":
    print(measure())
