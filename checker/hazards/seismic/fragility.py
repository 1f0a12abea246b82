"""Fragility curves: the probability of damage at each acceleration, in g. Equations are Jaigirdar's (2005)."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtr, ndtri

from checker.probability.distributions import Samples

Curve = Callable[[Samples], Samples]


def reliability_index(resistance: ArrayLike, resistance_cov: float, load: ArrayLike, load_cov: float = 0.0) -> Samples:
    """β of a normal resistance against a normal load, from their means in any one unit (equation 2.2)."""
    spread = np.hypot(np.multiply(resistance, resistance_cov), np.multiply(load, load_cov))
    return np.asarray(np.subtract(resistance, load) / np.maximum(spread, 1e-100))


def failure_at(index: Samples) -> Samples:
    """The failure probability Φ(-β) at a reliability index β."""
    return np.asarray(ndtr(-index))


def index_of(probability: float) -> float | None:
    """The β that gives this failure probability; None at certainty, where it is infinite."""
    return -float(ndtri(probability)) if 0 < probability < 1 else None


def rated(load: Samples, nominal: float, cov: float) -> Samples:
    """The chance that a load breaks a part of this nominal resistance (equation 5.1).

    The nominal value is three standard deviations below the mean.
    """
    return failure_at(reliability_index(nominal / (1 - 3 * cov), cov, load))


def building_index(shear: ArrayLike, capacity: float, load_cov: float, resistance_cov: float) -> Samples:
    """A building's reliability index β against a base shear (section 6.5.2).

    The base shear is two standard deviations above its mean, and the capacity two below.
    """
    mean_load = np.divide(shear, 1 + 2 * load_cov)
    return reliability_index(capacity / (1 - 2 * resistance_cov), resistance_cov, mean_load, load_cov)


def lognormal(pga: Samples, median: float, dispersion: float) -> Samples:
    """The chance of damage, Φ(ln(pga / median) / dispersion), with `pga` and `median` in g."""
    with np.errstate(divide="ignore"):
        return np.asarray(ndtr(np.log(pga / median) / dispersion))


def two_sided(pga: Samples, minimum: float, p16: float, median: float, p84: float) -> Samples:
    """The chance of damage by the Utilities Working Group's two half normals, or 0 below `minimum` (section 2.3.1)."""
    spread = np.where(pga < median, median - p16, p84 - median)
    return np.where(pga < minimum, 0.0, ndtr((pga - median) / spread))


def exceedances(curves: Iterable[Samples]) -> Samples:
    """The chance of reaching each state, lightest first. Where curves cross, the worse state lifts the lighter."""
    return np.maximum.accumulate(np.array(list(curves))[::-1])[::-1]


def in_series(failures: Iterable[Samples]) -> Samples:
    """Failure of any of several independent parts (equation 2.4), kept exact where it is tiny."""
    with np.errstate(divide="ignore"):
        return np.asarray(0.0 - np.expm1(sum(np.log1p(-failure) for failure in failures)))


def arranged(group: Mapping[str, Any], failures: Mapping[str, Samples], counts: Mapping[str, int]) -> Samples:
    """Failure of a series or parallel group of independent items. A name stands for all of its like units."""
    ((kind, parts),) = group.items()
    each = [
        (arranged(part, failures, counts), 1) if isinstance(part, dict) else (failures[str(part)], counts[str(part)])
        for part in parts
    ]
    if kind == "parallel":
        return np.asarray(np.prod([failure**count for failure, count in each], axis=0))
    with np.errstate(divide="ignore"):
        return in_series(-np.expm1(count * np.log1p(-failure)) for failure, count in each)
