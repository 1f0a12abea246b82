"""The heat on each exposure, and the chance that it ignites. SI units, with a row for each pair."""

from typing import NamedTuple

import numpy as np

from checker.hazards.fire.facts import UNITS, Facts
from checker.hazards.fire.inputs import Inputs
from checker.hazards.fire.ramp import ramp
from checker.hazards.fire.room.enclosure import chance_within
from checker.hazards.fire.yard import wind
from checker.hazards.fire.yard.pool import diameter
from checker.hazards.fire.yard.pools import NEAREST, Pools
from checker.installation.assumptions.fire.yard import COMPASS
from checker.installation.columns import PAIRS, Array, Column
from checker.installation.fields.kinds import Number
from checker.installation.outdoors.following import DISTANCE, FROM_CONTAINMENT
from checker.installation.outdoors.short_walls import share_covered
from checker.installation.paths.facts import Fact
from checker.phrase import FactName, facts_listed, say

KIND, VALUE, WALL = (f"{PAIRS}.{name}" for name in ("kind", "value", "firewall_rating"))
_REMAINDER = Column(Fact(f"{PAIRS}.remainder", Number(), "", "What a firewall leaves in sight of the pair before."))
_BEARING = Column(Fact(f"{PAIRS}.bearing", Number(), "", "From the unit to the exposure, on a plan."))
_FOOT = Column(Fact(f"{PAIRS}.base_above_unit", Number(), "", "From the unit's base up to the exposure's, on a plan."))
# The places that are tried behind a wall, in heights of the flame: up from the ground, and out from the pool.
_HEIGHTS, _DEPTHS = np.linspace(0.5, 1, 6)[:, None], (0, *np.geomspace(0.02, 1.2, 12))
_UNIT_SIZES = 2e6, 15e6  # VA: between these, the assumed height passes from that of a small unit to that of a large one
_DOSE_EXPONENT = 1.828  # of the flux above the critical one, in the dose that ignites wood (Cohen 2004)


class Heating(NamedTuple):
    """The heat on each exposure.

    `distance` is from the pool's edge; it and the fluxes are NaN if unknown. `flux` is with any firewall in place,
    in still air; `downwind` is that flux in a wind that blows straight at the exposure.

    `ignites` is the chance in a fire that nobody controls. `whole` is the row that describes the thing itself.
    """

    distance: Array
    unshielded: Array
    flux: Array
    downwind: Array
    ignites: Array
    whole: Array


def heating(facts: Facts, inputs: Inputs, units: list[Pools]) -> Heating:
    """Work out the heat flux on each exposure, with and without its firewall, and the chance that it ignites.

    `units` has each form that the fires take. The fluxes are those of the first, and ignition is by the worst.
    """
    fires, whole = [each.take(facts.sites.unit_rows) for each in units], np.arange(facts.sites.rows(PAIRS).count)
    whole = whole - (facts.sites.stated(_REMAINDER) == 1)
    critical, rating = _critical_flux(facts, inputs, whole), _wall_rating(facts, inputs)
    distances = [_distance(facts, inputs, each) for each in fires]
    fluxes = [_fluxes(facts, inputs, *each, rating) for each in zip(fires, distances, strict=True)]
    steady = np.max(
        [flux / ignition_factor(inputs, each.heats_for) for flux, each in zip(fluxes, fires, strict=True)], 0
    )

    distance, lasts, scatter = distances[0], fires[-1].heats_for, inputs.mean("scatter")
    chance, behind_wall = (_wind_shares(facts, inputs) * chance_within(critical, steady, scatter)).sum(axis=1)
    if ((rating > 0) & ~np.isnan(distance)).any():
        stands = inputs.mean("barrier_sound") * chance_within(lasts, np.nan_to_num(rating), scatter)
        chance = chance + stands * (behind_wall - chance)
    burns = (~facts.among(KIND, "boundary") | (facts.number(VALUE)[whole] > 0)) & ~_supposed(facts)
    if (unplaced := np.isnan(distance) & burns).any():
        inputs.warn(
            True,
            say(
                "A unit or other exposure with no distance is assumed to ignite at times.{advice} Give {}.",
                FactName(DISTANCE),
            ),
        )
        chance = np.where(unplaced, inputs.mean(inputs.own_or_shared("unplaced_ignites")), chance)
    resists = chance_within(lasts, np.nan_to_num(facts.number(f"{PAIRS}.fire_rating", "integrity")[whole]), scatter)
    unshielded, shielded = fluxes[0]
    ignites = np.where(burns, chance * (1 - resists), 0.0)
    return Heating(distance, unshielded[0], shielded[0], shielded[-1], ignites, whole)


def _wind_shares(facts: Facts, inputs: Inputs) -> Array:
    """The share of the time for each wind of `wind.TOWARD`: by the file's wind rose, or else even."""
    if not inputs.given("wind_rose"):
        return wind.EVEN_SHARES
    rose, bearing = inputs.value("wind_rose"), facts.sites.stated(_BEARING)
    inputs.warn(
        np.isnan(bearing) & ~_supposed(facts),
        say(
            "An exposure that is not on a plan has no bearing, so {} is averaged for it.",
            FactName("risk.fire.wind_rose"),
        ),
    )
    return wind.shares([rose[point].value if rose.get(point) else 0.0 for point in COMPASS], bearing)


def ignition_factor(inputs: Inputs, seconds: Array) -> Array:
    """The flux that ignites a thing within this time, over the flux that would do so in the end."""
    return np.asarray(1 + (inputs.mean("ignition_time") / seconds) ** (1 / _DOSE_EXPONENT))


def _fluxes(facts: Facts, inputs: Inputs, fires: Pools, distance: Array, rating: Array) -> Array:
    """The flux in W/m² without the firewall and with it; then by the winds of `wind.TOWARD`; then by pair.

    A leaning flame is taken as an upright one that stands further downwind. A wall shades only its share of the width.
    """
    lean = wind.lean(inputs.mean("wind_speed"), diameter(fires.area), fires.flame)
    top, rows = facts.number(f"{PAIRS}.height"), np.flatnonzero((rating > 0) & ~np.isnan(distance))
    fluxes, walled = np.empty((2, len(wind.TOWARD), len(distance))), fires.take(rows)
    in_view = _left_in_view(facts, inputs, rows)
    for at, toward in enumerate(wind.TOWARD):
        gap = np.maximum(distance - toward * lean, NEAREST)
        fluxes[:, at] = fires.highest_flux(gap, top, facts.sites.stated(_FOOT))
        if rows.size:
            unshielded = fluxes[0, at, rows]
            shaded = np.minimum(unshielded, _over_the_wall(facts, inputs, walled, gap[rows], rows))
            fluxes[1, at, rows] = in_view * unshielded + (1 - in_view) * shaded
    return np.maximum.accumulate(fluxes, axis=1)


def _supposed(facts: Facts) -> Array:
    """The pairs at which nothing is known to stand. Rules must allow for them, but they add no loss."""
    return np.asarray(facts.sites.stands_in & ~facts.sites.following.nearer_than_listed)


def _distance(facts: Facts, inputs: Inputs, fires: Pools) -> Array:
    """The m from the pool's edge to each exposure; NaN if it is not known.

    The yard's own distance is from the spill already, and nothing is nearer than that.
    """
    distance, from_unit = facts.number(FROM_CONTAINMENT), facts.number(DISTANCE)
    to_units = facts.number(f"{UNITS}.clearance_to_units")[facts.sites.unit_rows]
    to_units = np.maximum(to_units, facts.sites.following.floors(DISTANCE))  # a plan's far units are not the nearest
    from_unit = np.where(np.isnan(from_unit) & facts.among(KIND, "transformer"), to_units, from_unit)
    if (guessed := np.isnan(distance) & ~np.isnan(from_unit)).any():
        bunded = guessed & (fires.bund_radius > 0)
        inputs.warn(
            bunded,
            say("How far the pool reaches toward an exposure is assumed.{advice} Give {}.", FactName(FROM_CONTAINMENT)),
        )
        distance = np.where(guessed, from_unit - inputs.times(fires.bund_radius * bunded, "bund_overhang"), distance)
    distance = distance + fires.drained * np.fmax(from_unit - distance, 0)  # over stone, the fire is at the tank
    distance = distance - fires.overflow * ~facts.sites.unlisted(PAIRS)
    nearest = facts.sites.rows(PAIRS).spread(facts.sites.stated(facts.column("yard.distance_to_structures")))
    return np.maximum(np.where(np.isnan(distance) & ~_supposed(facts), nearest, distance), NEAREST)


def _critical_flux(facts: Facts, inputs: Inputs, whole: Array) -> Array:
    """The flux in W/m² that ignites each exposure in half of the fires.

    A face that is not said to be noncombustible is taken to burn.
    """
    construction, plant = f"{PAIRS}.construction", facts.among(KIND, "transformer", "equipment")
    plant = plant & ~facts.among(construction, "combustible")[whole]
    hard = facts.among(construction, "noncombustible")[whole] & ~plant & ~facts.among(KIND, "opening")
    soft = ~plant & ~hard & ~_supposed(facts)
    inputs.warn(
        soft & facts.missing(construction)[whole] & (facts.among(KIND, "building") | facts.missing(KIND)),
        say("A face that is not described is taken to be combustible.{advice} Give {}.", FactName(construction)),
    )
    return inputs.by_case("critical_flux", {"combustible": soft, "plant": plant, "noncombustible": hard})


def _wall_rating(facts: Facts, inputs: Inputs) -> Array:
    """Each firewall's rating in s. It is zero or NaN where there is none."""
    rating = facts.number(WALL, "integrity")
    in_yard = facts.sites.rows(PAIRS).spread(facts.among("yard.firewall", True)) & facts.sites.unlisted(PAIRS)
    if (unrated := in_yard & np.isnan(rating)).any():
        inputs.warn(True, say("The firewall's rating is assumed.{advice} Give {}.", FactName(WALL)))
        rating = np.where(unrated, inputs.mean("firewall_rating"), rating)
    return rating


def _left_in_view(facts: Facts, inputs: Inputs, rows: Array) -> Array:
    """The share of the flame's width that the firewall of each pair at `rows` leaves in view, by stopping short."""
    beyond = facts.number(f"{PAIRS}.firewall_beyond")[rows]
    inputs.warn(
        beyond < 0, "A firewall that stops short of the unit's end loses credit for the flame that it leaves in view."
    )
    return 1 - share_covered(beyond, _unit_height(facts, inputs, rows, beyond < 0))


def _unit_height(facts: Facts, inputs: Inputs, rows: Array, wanted: Array) -> Array:
    """The height in m of the unit of each pair at `rows`. One that is not stated is assumed where `wanted`."""
    stated, rating = (facts.number(f"{UNITS}.{name}")[facts.sites.unit_rows[rows]] for name in ("height", "rating"))
    large, unknown = ramp(rating, *_UNIT_SIZES), np.isnan(stated) & wanted
    assumed = inputs.by_case("unit_height", {"small": (1 - large) * unknown, "large": large * unknown})
    return np.asarray(np.nan_to_num(stated) + assumed)


def _over_the_wall(facts: Facts, inputs: Inputs, fires: Pools, distance: Array, rows: Array) -> Array:
    """The highest flux in W/m² from the flame that shows above a firewall.

    A wall whose place is not known is at the pool's edge.

    The shade is deepest against the wall, so what lies behind the exposure's face, such as its roof, counts too.
    """
    own = {
        name: facts.number(f"{PAIRS}.{name}")[rows]
        for name in ("height", "distance", "firewall_above", "firewall_clearance", "firewall_height")
    }
    tank = facts.number(f"{UNITS}.height")[facts.sites.unit_rows[rows]]
    measured = np.fmin(tank + own["firewall_above"], own["firewall_height"])
    inputs.warn(
        np.isnan(measured),
        say(
            "A firewall's height is assumed.{advice} Give {}.",
            facts_listed([f"{UNITS}.height", f"{PAIRS}.firewall_above"]),
        ),
    )
    assumed = _unit_height(facts, inputs, rows, np.isnan(measured)) + np.nan_to_num(own["firewall_above"])
    wall = np.where(np.isnan(measured), assumed, measured)
    inputs.warn(
        np.isnan(own["height"]),
        say("An exposure is taken to be no taller than its firewall.{advice} Give {}.", FactName(f"{PAIRS}.height")),
    )
    top = np.where(np.isnan(own["height"]), wall, own["height"])
    heights = np.clip([wall, *(_HEIGHTS * fires.flame)], 0, np.maximum(top, 0))
    from_pool = distance - np.fmin(np.maximum(own["distance"] - own["firewall_clearance"], NEAREST), distance)
    flux = np.zeros_like(distance)
    for away in (np.maximum(distance, depth * fires.flame) for depth in _DEPTHS):
        hidden = heights + (wall - heights) * away / (away - from_pool)
        flux = np.maximum(flux, fires.flux_above(away, heights, hidden).max(axis=0))
    return flux
