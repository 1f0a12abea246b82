"""From an ignition in one compartment to flashover there: Dexters (2018), equations 56 to 59 and 62."""

from typing import NamedTuple

import numpy as np

from checker.hazards.assumptions import Assumptions
from checker.hazards.spread import flashover
from checker.hazards.spread.flashover import Enclosure
from checker.installation.design import Design
from checker.installation.premises.layout import Space
from checker.probability.distributions import Samples

_CERTAIN = np.ones(1)


class Course(NamedTuple):
    """How a fire goes. The time is in s; the rest are chances, the last two for each ignition.

    `unchecked` is a fire that has the air to flash over and that nobody stops, whatever its fuel. A brigade that
    arrives after flashover has lost the compartment, but may still keep the fire in it.
    """

    possible: Samples
    flashover_time: Samples
    brigade_first: Samples
    response_fails: Samples
    flashes_over: Samples
    unchecked: Samples


def sprinklered(design: Design, space: Space) -> bool | None:
    """Whether a compartment has sprinklers: as it states, or else as the building does."""
    return design.building.sprinklered if space.sprinklered is None else space.sprinklered


def growth_case(space: Space, assumptions: Assumptions) -> str | None:
    """The speed of growth whose default coefficient applies; None if the file gives the coefficient."""
    return None if assumptions.given("growth_coefficient") else space.growth or assumptions.value("growth")


def fuel_suffices(space: Space, assumptions: Assumptions) -> float:
    """The chance that a compartment's fuel gives the heat for flashover."""
    mean, sd = (assumptions.value(name).value for name in ("heat_release", "heat_release_sd"))
    return flashover.fuel_suffices(Enclosure.of(space), mean, sd)


def response_fails(area: Samples, assumptions: Assumptions) -> Samples:
    """The chance that a fire of this many m² is not controlled. Without detection the brigade gets no credit."""
    if (detection := assumptions.value("detection")) == "none":
        return _CERTAIN
    draw, sd = assumptions.draw, assumptions.value("controllable_area_sd").value
    return flashover.response_fails(area, draw("detection_fails", detection), draw("controllable_area"), sd)


def course(space: Space, assumptions: Assumptions) -> Course:
    """Work out how a fire that starts in this space goes."""
    room, draw = Enclosure.of(space), assumptions.draw
    growth, arrival = draw("growth_coefficient", growth_case(space, assumptions)), draw("intervention_time")
    possible, time = flashover.flashover_possible(room, draw("oxygen_time")), flashover.flashover_time(room, growth)
    first = arrival < time
    burning = np.minimum(flashover.fire_area(growth, arrival, assumptions.value("heat_release").value), room.area)
    fails = response_fails(np.where(first, burning, room.area), assumptions)
    grows = draw("local_fire") * possible
    if sprinklered(assumptions.installation, space):
        supply = None if assumptions.given("sprinklers_fail") else assumptions.value("water_supply")
        grows = grows * draw("sprinklers_fail", supply)
    flashes_over = grows * np.where(first, fails, 1) * fuel_suffices(space, assumptions)
    return Course(possible, time, first.astype(float), fails, flashes_over, grows * fails)
