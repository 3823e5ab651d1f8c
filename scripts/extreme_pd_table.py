"""Prints extremes.csv: exact Pd at the corners of the stated limits.

The route differs from the library's series. Swerling 2 has a closed form,
Swerling 4 is a binomial mixture of gamma tails, Swerling 1 and 3 invert the
characteristic function in closed form, and Swerling 0 integrates the
non-central chi-square density. All run in 60-digit arithmetic.
"""

from typing import Any

import mpmath as mp

mp.mp.dps = 60
Real = Any


def tail(shape: Real, x: Real) -> Real:
    """The regularised upper incomplete gamma function, for a whole shape."""
    if shape <= 0:
        return mp.mpf(0)
    if x < shape:
        return 1 - head(shape, x)
    term = total = poisson(shape - 1, x)
    for k in range(int(shape) - 1, 0, -1):
        term *= k / x
        total += term
        if term < total * mp.mpf(10) ** -55:
            break
    return total


def head(shape: Real, x: Real) -> Real:
    """The regularised lower incomplete gamma function."""
    if x >= shape:
        return 1 - tail(shape, x)
    return poisson(shape, x) * mp.hyp1f1(1, shape + 1, x, maxterms=10**6)


def poisson(count: Real, mean: Real) -> Real:
    return mp.exp(count * mp.log(mean) - mean - mp.loggamma(count + 1))


def threshold(n: int, pfa: Real) -> Real:
    bracket = (mp.mpf(n), n + 12 * mp.sqrt(n) + 50)
    return mp.findroot(
        lambda t: mp.log(tail(n, t) / pfa), bracket, solver="anderson"
    )


def steady(n: int, t: Real, energy: Real) -> Real:
    if energy > 10 * t + 1000:
        return mp.mpf(1)

    def density(y: Real) -> Real:
        series = mp.hyp0f1(n, energy * y, maxterms=10**6)
        return poisson(n - 1, y) * mp.exp(-energy) * series

    spread = mp.sqrt(n + 2 * energy)
    end = max(t, n + energy) + 14 * spread + 80
    with mp.workdps(25):
        scale = density(max(t, n + energy))
        return scale * mp.quad(
            lambda y: density(y) / scale,
            mp.linspace(t, end, 40),
            method="gauss-legendre",
        )


def one_exponential(shape: int, t: Real, mean: Real) -> Real:
    """P(gamma(shape) + an exponential with this mean > t)."""
    if shape == 0:
        return mp.exp(-t / mean)
    rate = 1 - 1 / mean
    tilted = mp.exp(-t / mean) * rate**-shape * head(shape, t * rate)
    return tail(shape, t) + tilted


def swerling3(n: int, t: Real, energy: Real) -> Real:
    mean = 1 + energy / 2
    if n == 1:
        return mp.exp(-t / mean) * (1 + t * (mean - 1) / mean**2)
    # Two equal exponentials: the derivative of one, in its mean.
    return mp.diff(
        lambda m: m * one_exponential(n - 2, t, m), mean, h=mp.mpf(10) ** -20
    )


def swerling4(n: int, t: Real, snr: Real) -> Real:
    mean = 1 + snr / 2
    share = 1 - 1 / mean
    x = t / mean
    weight, upper, step = (1 - share) ** n, tail(n, x), poisson(n, x)
    total = mp.mpf(0)
    for k in range(n + 1):
        total += weight * upper
        weight *= share / (1 - share) * (n - k) / (k + 1)
        upper += step
        step *= x / (n + k + 1)
    return total


def exact_pd(swerling: int, n: int, t: Real, snr: Real) -> Real:
    if swerling == 0:
        return steady(n, t, n * snr)
    if swerling == 1:
        return one_exponential(n - 1, t, 1 + n * snr)
    if swerling == 2:
        return tail(n, t / (1 + snr))
    if swerling == 3:
        return swerling3(n, t, n * snr)
    return swerling4(n, t, snr)


def main() -> None:
    print("model,swerling,integrations,false_alarm_probability,snr_db,pd")
    for n, middle in ((1, 15), (60, 1), (3000, -9), (100000, -17)):
        for pfa in ("1e-20", "1e-2"):
            t = threshold(n, mp.mpf(pfa))
            for swerling in range(5):
                for db in (-40, middle - 4, middle, middle + 3, 100):
                    snr = mp.mpf(10) ** (mp.mpf(db) / 10)
                    pd = mp.nstr(exact_pd(swerling, n, t, snr), 15)
                    print(f"exact,{swerling},{n},{pfa},{db},{pd}")


if __name__ == "__main__":
    main()
