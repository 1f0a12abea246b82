"""What a room does to a fire, and the fire to the room. SI units throughout, with heat in W.

`ventilation` is A_o √H_o, the openings' area times the root of their height. `surface` is the room's inner area.
"""

from typing import NamedTuple

import numpy as np

from checker.hazards.ventilation import BOUNDARY_LOSS, VENT_LOSS, VENT_SUPPLY
from checker.probability.distributions import Samples

HYDROCARBON_RISE = 1080.0  # K: the plateau of the hydrocarbon curve
_SHORTEST_TEST = 600.0


class Lining(NamedTuple):
    conductivity: float
    density: float
    specific_heat: float
    thickness: float


CONCRETE = Lining(1.6, 2400.0, 750.0, 0.15)  # the properties are those of NUREG-1805


def ventilation_limit(ventilation: Samples) -> Samples:
    """The most heat, in W, that the air through the openings can release (PD 7974-1, equation 33).

    `ventilation` is in m^2.5.
    """
    return VENT_SUPPLY * ventilation


def flashover_heat(surface: Samples, ventilation: Samples) -> Samples:
    """The heat release in W that brings flashover, by Thomas's correlation (PD 7974-1, equation 28).

    `surface` is in m², and `ventilation` in m^2.5.
    """
    return BOUNDARY_LOSS * surface + VENT_LOSS * ventilation


def hot_layer_rise(release: Samples, ventilation: Samples, surface: Samples, time: Samples, lining: Lining) -> Samples:
    """The hot layer's rise in temperature, in K, by McCaffrey, Quintiere and Harkleroad (NUREG-1805, chapter 2).

    `release` is in W, `ventilation` in m^2.5, `surface` in m² and `time` in s.
    """
    inertia = lining.conductivity * lining.density * lining.specific_heat
    transfer = np.maximum(np.sqrt(inertia / time), lining.conductivity / lining.thickness)
    return 0.685 * np.cbrt(release**2 / (ventilation * transfer * surface))


def furnace_rise(time: Samples) -> Samples:
    """The rise in temperature, in K, after `time` s on the standard fire curve."""
    return 345 * np.log10(8 * time / 60 + 1)


def furnace_time(rise: Samples, duration: Samples) -> Samples:
    """The s that the standard furnace takes to put as much heat into a thick wall as a fire does.

    The fire is `rise` K hot for `duration` s, and the heat goes by ΔT √t.
    """
    time = duration
    for _ in range(5):  # the furnace's own rise depends on the answer, but weakly
        time = duration * (rise / furnace_rise(np.maximum(time, _SHORTEST_TEST))) ** 2
    return time


def time_to_fail(rating: Samples) -> Samples:
    """The s in which an oil fire, at the hydrocarbon curve's plateau, does what the furnace does in `rating` s."""
    return np.asarray(rating * (furnace_rise(rating) / HYDROCARBON_RISE) ** 2)


def chance_within(demand: Samples, capacity: Samples, scatter: Samples) -> Samples:
    """The chance that a demand is within a capacity of the same unit.

    The logarithm of their ratio is logistic, with `scatter` as its standard deviation.
    """
    with np.errstate(divide="ignore", over="ignore"):
        return np.asarray(1 / (1 + (demand / capacity) ** (np.pi / np.sqrt(3) / scatter)))
