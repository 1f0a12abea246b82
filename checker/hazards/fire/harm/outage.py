"""What an outage costs, by what the units serve: a sole supply, a firm network or a generator."""

from typing import NamedTuple

import numpy as np

from checker.hazards.fire.facts import UNITS, Facts
from checker.hazards.fire.frequency import power_share
from checker.hazards.fire.harm.pricing import ByExtent, Pricing
from checker.hazards.fire.inputs import Inputs
from checker.hazards.fire.ramp import ramp
from checker.hazards.fire.tree import EXTENTS, Extent
from checker.installation.columns import Array
from checker.installation.premises.supply import FIRM, GENERATOR, SOLE
from checker.phrase import FactName, say

ROLE, _SPARE, _RATING = "supply.role", "supply.spare", f"{UNITS}.rating"
ROLE_ASSUMED = say(
    "What the units serve is assumed, and it decides what an outage costs.{advice} Give {} first.", FactName(ROLE)
)

_PART, _KWH = "the outage", 3.6e6
_TRANSMISSION = 110e3, 230e3  # V: between these a unit comes to be taken as part of a meshed grid


class Roles(NamedTuple):
    """Each site's share in each role. They add up to 1, and only an assumed role is ever split."""

    sole: Array
    firm: Array
    generator: Array

    def likeliest(self) -> str:
        """The role that has the largest share at the first site."""
        return (SOLE, FIRM, GENERATOR)[int(np.argmax([share[0] for share in self]))]


class Outage(NamedTuple):
    """What a fire of each extent takes out of service.

    `sole` and `firm` are the shares of the site's load that go off in that role. `burnt` is the rating lost, in VA.
    """

    sole: ByExtent
    firm: ByExtent
    burnt: ByExtent


def partnered(facts: Facts) -> Array:
    """How much of the largest unit's rating the site's other units match, from 0 to 1."""
    rating = facts.number(_RATING)
    largest = facts.whole.largest(rating)
    return np.asarray(np.clip(facts.whole.total(rating) / np.maximum(largest, 1.0) - 1, 0, 1))


def _in_grid(facts: Facts) -> Array:
    """How far each site is taken to be part of a transmission grid, by its voltage."""
    return ramp(facts.largest(facts.number(f"{UNITS}.primary_voltage")), *_TRANSMISSION)


def roles(facts: Facts, inputs: Inputs) -> Roles:
    """Each site's role: as stated, or else the likely one.

    A step-up unit serves a generator. One with a partner, or in a transmission grid, is in a firm network. But a file
    that says how long its load is off after a fire that does not spread describes a sole supply.
    """
    assumed, goes_off = facts.missing(ROLE), inputs.given("outage.unit") or inputs.given("outage.room")
    generator = facts.among(ROLE, GENERATOR) | (assumed & facts.any(facts.among(f"{UNITS}.step_up", True)))
    backed_up = 0.0 if goes_off else np.maximum(partnered(facts), _in_grid(facts))
    firm = facts.among(ROLE, FIRM) + (assumed & ~generator) * backed_up
    return Roles(1 - firm - generator, firm, generator * 1.0)


def outage_costs(facts: Facts, pricing: Pricing, outage: Outage) -> ByExtent:
    """The cost of the outage at each extent. A stated `interruption` is that of a burnout, and caps the rest."""
    inputs = pricing.inputs
    stated, wanted, role = inputs.stated("interruption"), inputs.unstated("interruption"), roles(facts, inputs)
    pricing.lacks(_PART, _RATING, facts.whole.any(facts.missing(_RATING)) & wanted)
    inputs.warn(facts.missing(ROLE) & wanted, ROLE_ASSUMED)
    load, output = _lost_load(facts, pricing, role, outage), _lost_output(facts, pricing, role, outage)
    unit, room, building = (load[extent] + output[extent] for extent in EXTENTS)
    if inputs.given("outage.building"):
        building = np.fmax(building, stated)
    else:
        inputs.warn(
            (building > stated) & inputs.averaged,
            say(
                "{} also stands for a fire that spreads, which may cost more.{advice} To count that, give {}.",
                FactName("risk.fire.interruption"),
                FactName("risk.fire.outage.building"),
            ),
        )
        building = np.where(wanted, building, stated)
    return {"unit": np.fmin(unit, stated), "room": np.where(wanted, room, stated), "building": building}


def _lost_load(facts: Facts, pricing: Pricing, role: Roles, outage: Outage) -> ByExtent:
    """The cost of the customers' load, until it is fed some other way.

    A transmission grid carries most of it at once, and the rest after switching, however far the fire gets.
    """
    inputs, rating = pricing.inputs, facts.whole.total(facts.number(_RATING)) * (role.generator == 0)
    inputs.warn(
        facts.among("building.use", "hospital", "data centre") & inputs.unstated("interruption"),
        say(
            "Published values of lost load do not cover a hospital or a data centre.{advice} Give {}.",
            FactName("risk.fire.interruption"),
        ),
    )
    homes, each_second = facts.among("building.use", "residential"), np.zeros(1)
    for case, sites in (("residential", homes), ("other", ~homes)):
        each_second = each_second + pricing.priced(
            _PART,
            inputs.times(rating * sites / _KWH, "load_factor"),
            "economics.value_of_lost_load",
            lambda case=case: inputs.worth("value_of_lost_load", case),  # type: ignore[misc]
        )
    costs, in_grid = ByExtent(), _in_grid(facts)
    for extent in EXTENTS:
        firm = role.firm * outage.firm[extent] * (rating > 0)
        alone = role.sole * outage.sole[extent] * (rating > 0) + firm * (1 - in_grid)
        switched = firm * in_grid - inputs.times(firm * in_grid, "grid_carries")
        seconds = _time_off(inputs, alone, extent, like=extent) + _time_off(inputs, switched, extent, like="unit")
        costs[extent] = each_second * seconds
    return costs


def _time_off(inputs: Inputs, share: Array, extent: Extent, like: Extent) -> Array:
    """The s for which the load is off after a fire of this extent, times the `share` of it that goes off.

    If the file does not give it, it is the time for the extent `like`. That keeps its place in the order unit, room,
    building among the times that the file does give.
    """
    if inputs.given(name := f"outage.{extent}") or not share.any():
        return inputs.times(share, name)
    seconds, at = inputs.draw(f"outage.{like}"), EXTENTS.index(extent)
    for smaller in EXTENTS[:at]:
        seconds = np.fmax(seconds, inputs.stated(f"outage.{smaller}"))
    for larger in EXTENTS[at + 1 :]:
        seconds = np.fmin(seconds, inputs.stated(f"outage.{larger}"))
    return np.asarray(share * seconds)


def _lost_output(facts: Facts, pricing: Pricing, role: Roles, outage: Outage) -> ByExtent:
    """The cost of a generator's output, until the units that burnt are replaced.

    A distribution unit can be had as soon as a spare.
    """
    inputs = pricing.inputs
    to_order = role.generator * facts.largest(power_share(facts)) * ~facts.among(_SPARE, True)
    inputs.warn(
        (to_order > 0) & facts.missing(_SPARE) & inputs.unstated("interruption"),
        say(
            "The generator is taken to have no spare unit, so it is off for months.{advice} Give {}.", FactName(_SPARE)
        ),
    )
    inputs.warn(
        (role.generator > 0) & inputs.given("outage") & (not inputs.given("replacement_time")),
        say(
            "A generator is off until its unit is replaced, so the stated times of outage do not apply."
            "{advice} Give {}.",
            FactName("risk.fire.replacement_time"),
        ),
    )
    seconds = inputs.by_case("replacement_time", {"spare": role.generator - to_order, "no spare": to_order})
    each_va = pricing.cost(_PART, inputs.times(seconds / _KWH, "load_factor"), "generation_value")
    return {extent: each_va * outage.burnt[extent] for extent in EXTENTS}
