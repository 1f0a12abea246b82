"""How often each compartment has an ignition: Dexters (2018), equations 27 to 30."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from checker.hazards.assumptions import Assumptions
from checker.hazards.spread.flashover import Enclosure
from checker.installation.premises.layout import Space
from checker.probability.distributions import Samples
from checker.quantities.units import YEAR


def direct_loss(space: Space) -> float | None:
    """The value that burns with a compartment, stated whole or by the m²; None if it has none."""
    return space.value if space.value_per_m2 is None else space.value_per_m2 * Enclosure.of(space).area


def ignitions(spaces: Sequence[Space], assumptions: Assumptions) -> Iterator[Samples]:
    """Each compartment's ignitions a year. Raises NoExchangeRate.

    The law is applied to the whole building and shared out. Applied to each compartment, one that is not linear would
    have walls cause ignitions.
    """
    shares, whole = (
        _building_ignitions(spaces, assumptions) if any(s.ignition_frequency is None for s in spaces) else ([], None)
    )
    for index, space in enumerate(spaces):
        if space.ignition_frequency:
            yield np.array([space.ignition_frequency.value * YEAR])
        elif whole is not None:
            yield whole * shares[index]


def _building_ignitions(spaces: Sequence[Space], assumptions: Assumptions) -> tuple[list[float], Samples]:
    """Each compartment's share of the building's ignitions, and those ignitions a year."""
    basis, rooms = assumptions.value("ignition_basis"), [Enclosure.of(space) for space in spaces]
    if basis == "insured value":
        unit = assumptions.exchange_rate("ignition_value_unit") * assumptions.value("ignition_value_unit").value
        sizes = [(direct_loss(space) or 0.0) / unit for space in spaces]
    else:
        sizes = [room.volume if basis == "volume" else room.area for room in rooms]
    total = math.fsum(sizes)
    if basis == "floor area":
        whole = assumptions.draw("ignition_rate") * YEAR * total
    elif basis == "root of floor area":
        whole = assumptions.draw("root_ignition_rate") * YEAR * math.sqrt(total)
    else:
        case = f"{assumptions.value('occupancy')} by {basis}" if assumptions.given("occupancy") else None
        intercept, exponent = (assumptions.value(f"ignition_{name}", case) for name in ("intercept", "exponent"))
        whole = np.array([math.exp(intercept) * total**exponent])
    return [size / total if size else 0.0 for size in sizes], whole
