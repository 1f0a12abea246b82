"""Scenario sets and their exceedance curve (Chillè and Fracchia). Values are in SI units unless named."""

import math
from collections.abc import Iterable, Sequence
from pathlib import Path

from checker.errors import InputError, Problem
from checker.hazards.explosion.columns import read_columns
from checker.hazards.explosion.results import Exceedance, Scenario

_ABOVE = 1 + 1e-9

Pressures = dict[tuple[str, str], float]


def cloud_volume(energy: float, mist: float, gas_cloud: float, mist_cloud: float) -> float:
    """The gas cloud's volume: the arc's gases and `mist` multiples of oil mist, both in proportion to the energy."""
    return energy * (gas_cloud + mist * mist_cloud)


def screening_pressure(cloud: float, enclosure: float, closed_pressure: float) -> float:
    """The pressure of a full closed room, in proportion to the share that the cloud fills. It is not CFD."""
    return closed_pressure * min(1.0, cloud / enclosure)


def class_key(energy: float, mist: float) -> tuple[str, str]:
    """A scenario's key in a table of pressures, which is the same in whatever unit it is written."""
    return f"{energy:.9g}", f"{mist:.9g}"


def read_pressures(path: Path) -> Pressures:
    """Read each scenario's overpressure, in Pa, from a CSV file."""
    pressures: Pressures = {}
    columns = read_columns(path, {"energy": "MJ", "mist": "", "pressure": "bar"})
    for line, energy, mist, pressure in zip(*columns, strict=True):
        if class_key(energy, mist) in pressures or pressure < 0:
            message = "give each scenario once, with an overpressure of 0 or more"
            raise InputError(Problem(message, "", str(path), int(line)))
        pressures[class_key(energy, mist)] = float(pressure)
    return pressures


def exceedance(scenarios: Iterable[Scenario]) -> tuple[Exceedance, ...]:
    """How often each overpressure is reached or passed, by rising pressure."""
    pairs = [(s.overpressure_bar, s.frequency) for s in scenarios if s.overpressure_bar is not None and s.frequency]
    levels = sorted({pressure for pressure, _ in pairs})
    return tuple(Exceedance(level, math.fsum(f for pressure, f in pairs if pressure >= level)) for level in levels)


def frequency_above(curve: Sequence[Exceedance], load_bar: float) -> float:
    """How often a year a load is exceeded. A wall holds a load that equals its strength."""
    return next((point.frequency for point in curve if point.overpressure_bar > load_bar * _ABOVE), 0.0)


def design_load(curve: Sequence[Exceedance], target: float) -> float:
    """The least load, in bar, that is exceeded no more often than `target` times a year.

    The curve is read as steps: between two scenarios nothing is known, so nothing is interpolated.
    """
    return max((point.overpressure_bar for point in curve if point.frequency > target * _ABOVE), default=0.0)
