"""Incident overpressure in Pa against scaled distance Z, in m/kg^⅓ of TNT."""

import math
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from checker.probability.distributions import Samples

ATMOSPHERE = 101_325.0

# The range of Z, and the coefficients of ln kPa in rising powers of ln Z.
_SWISDAK = (
    (0.2, 2.9, (7.2106, -2.1069, -0.3229, 0.1117, 0.0685)),
    (2.9, 23.8, (7.5938, -3.0523, 0.40977, 0.0261, -0.01267)),
    (23.8, 198.5, (6.0536, -1.4066)),
)


def kingery_bulmash(z: Samples) -> Samples:
    """The overpressure in Pa of a hemispherical surface burst (Swisdak 1994), for `z` from 0.2 to 198.5 m/kg^⅓."""
    fits = [np.polynomial.polynomial.polyval(np.log(z), coefficients) for *_, coefficients in _SWISDAK]
    return np.asarray(1000 * np.exp(np.select([z <= _SWISDAK[0][1], z <= _SWISDAK[1][1]], fits[:2], fits[2])))


def kinney_graham(z: Samples) -> Samples:
    """The overpressure in Pa of a burst in free air at sea level (Kinney and Graham 1985), at `z` m/kg^⅓."""
    spread = (1 + (z / 0.048) ** 2) * (1 + (z / 0.32) ** 2) * (1 + (z / 1.35) ** 2)
    return np.asarray(ATMOSPHERE * 808 * (1 + (z / 4.5) ** 2) / np.sqrt(spread))


class Curve(NamedTuple):
    """Points by rising Z, joined by straight lines on logarithmic axes. It says nothing beyond its ends."""

    name: str
    z: Samples
    pressure: Samples

    def scaled_distance(self, pressure: float) -> float | None:
        """The Z at which the curve has this pressure in Pa; None beyond its ends.

        It is the farthest such Z, since a fit may step up where its pieces meet.
        """
        if not self.pressure[-1] * (1 - 1e-12) <= pressure <= self.pressure[0] * (1 + 1e-12):
            return None
        last = max(np.flatnonzero(self.pressure >= pressure), default=0)
        span = slice(last, last + 2)
        return math.exp(np.interp(-math.log(pressure), -np.log(self.pressure[span]), np.log(self.z[span])))

    def reach(self, pressure: float) -> float:
        """The Z that this pressure in Pa reaches. Beyond the curve's ends it is an upper bound."""
        return self.scaled_distance(pressure) or (float(self.z[0]) if pressure > self.pressure[0] else math.inf)


@cache
def named_curve(name: str) -> Curve:
    """One of the two published blast curves, as points. Both are held to the range of Kingery-Bulmash."""
    z = np.concatenate([np.geomspace(low * (1 + 1e-12), high, 1000) for low, high, _ in _SWISDAK])
    return Curve(name, z, {"Kingery-Bulmash": kingery_bulmash, "Kinney-Graham": kinney_graham}[name](z))


def own_curve(rows: Sequence[tuple[float, float]]) -> Curve:
    """The user's blast table as a curve, from rows of Z and pressure in Pa."""
    return Curve("your table", *np.array(rows).T)
