"""What a unit must or may expose though its file or its row does not list it, worked out over columns."""

from typing import Any, NamedTuple

import numpy as np

from checker.installation.fields.kinds import Rating
from checker.installation.outdoors.exposure import ROUNDING, Pair
from checker.quantities.units import parse_quantity

Array = np.ndarray[Any, np.dtype[Any]]

NEIGHBOUR = Pair.model_construct(id="the next unit", kind="transformer")
ANYTHING_ELSE = Pair.model_construct(id="anything else", stands_in=True)
_ZERO = parse_quantity("0 m")
UNDERFOOT: dict[str, Any] = {
    "kind": "building",
    "distance": _ZERO,
    "distance_from_containment": _ZERO,
    "underfoot": True,
}
UNDERFOOT |= {"firewall_rating": Rating().parse("none"), "screened": False}
BELOW = Pair.model_construct(id="the building below", height=_ZERO).model_copy(update=UNDERFOOT)
COMBUSTIBLE = Pair.model_construct(id="the nearest combustible", construction="combustible", material=True)
OVERHEAD = COMBUSTIBLE.model_copy(update={"id": "the combustible above", "distance": _ZERO})
NEAREST = "its nearest exposure"  # the name of what a table's row gives
TO_STRUCTURES, TO_UNITS = "yard.distance_to_structures", "transformers.clearance_to_units"
UNSHIELDED, TO_WALLS = "yard.firewall", "transformers.clearance_to_walls"
TO_COMBUSTIBLES, ABOVE = "transformers.clearance_to_combustibles", "transformers.vertical_clearance_to_combustibles"
# Rules ask for both clearances even in an empty yard. From these figures up, in metres, they are taken to say so.
_OPEN_GROUND, _OPEN_SKY = 50.0, 3.0


class ListedPairs(NamedTuple):
    """The pairs that are listed or drawn, a row for each. Distances are in metres, and NaN where unknown."""

    unit: Array  # the row of the transformer that exposes it
    is_transformer: Array
    is_boundary: Array
    is_building: Array
    distance: Array
    from_containment: Array
    vertical_clearance: Array
    may_burn: Array  # it is combustible, or a building, opening or plant whose construction is not given
    has_firewall: Array
    only_nearest: Array


class YardUnits(NamedTuple):
    """The transformers, a row for each."""

    site: Array  # the row of its site
    clearance: Array  # as stated, to the nearest other unit
    to_combustibles: Array  # as stated outdoors, unless a plan bears it out
    to_combustibles_above: Array  # the same, vertically
    others_unlisted: Array  # its site has another unit, which none of its pairs stands for
    partial: Array  # its pairs come only from units that name it, or leave out a wall that it is said to stand near
    on_roof: Array  # it is said to stand outdoors on a roof, which no plan shows


class Yards(NamedTuple):
    """The `yard` facts, a row for each site. A flag is 1 for yes, 0 for no, and below 0 if it is unknown."""

    distance: Array
    firewall: Array
    nothing_else_near: Array


class Unlisted(NamedTuple):
    """For each unit, which pairs follow its listed ones. A unit that lists none gets none of these."""

    other_unit: Array  # a pair for another transformer
    at_clearance: Array  # that transformer stands at the unit's stated clearance
    building_below: Array  # a pair for the building on whose roof it stands
    combustible: Array  # a pair for something at the unit's stated clearance to combustibles
    overhead: Array  # a pair for something at its vertical clearance to them
    anything_else: Array  # a pair for whatever else may be there
    by_distance: Array  # nothing listed at its site is as near as the yard's stated distance to structures
    by_firewall: Array  # the yard is said to have no firewall, yet each listed thing that could be so near has one


def said_to_be_on_a_roof(roof_level: Any, indoors: Any, outdoors: Any, unit_on_roof: Any) -> Array:
    """Mark the units that are said to stand outdoors on a roof, by their site's level or by their own fact."""
    return np.asarray(np.logical_and(roof_level, np.logical_not(indoors)) | np.logical_and(outdoors, unit_on_roof))


def unlisted(pairs: ListedPairs, units: YardUnits, yards: Yards) -> Unlisted:
    """Find the pairs that must be judged besides the listed ones, for one site or for many.

    A unit's list is taken to be whole, unless it holds only a boundary or the nearest thing, or a fact shows more.
    """

    def lists(held: Array) -> Array:
        return _any_in_group(held, pairs.unit, len(units.site))

    described = lists(np.ones(len(pairs.unit), dtype=bool))
    gap = np.where(np.isnan(pairs.distance), pairs.from_containment, pairs.distance)
    has_clearance = ~np.isnan(units.clearance)
    clearance_met = lists(pairs.is_transformer & _could_be_at(units.clearance[pairs.unit], gap))
    other_unit = described & (units.others_unlisted | (has_clearance & ~clearance_met))
    # Beside a listed transformer, the clearance may be that one's, and so does not place the site's other units.
    at_clearance = other_unit & has_clearance & ~(units.others_unlisted & lists(pairs.is_transformer))

    by_distance, by_firewall = (held[units.site] for held in _unaccounted(pairs, units.site[pairs.unit], yards))
    partial = units.partial | ~lists(~pairs.is_boundary) | lists(pairs.only_nearest)
    nothing_else = yards.nothing_else_near[units.site]
    more = by_distance | by_firewall | (nothing_else == 0) | (partial & (nothing_else != 1))
    roof_listed = lists(pairs.is_building & (pairs.distance <= ROUNDING) & ~pairs.has_firewall)
    below = described & units.on_roof & ~roof_listed
    beside, above = (described & held for held in _unlisted_combustibles(pairs, units, gap))
    return Unlisted(other_unit, at_clearance, below, beside, above, described & more, by_distance, by_firewall)


def _unlisted_combustibles(pairs: ListedPairs, units: YardUnits, gap: Array) -> tuple[Array, Array]:
    """Find the units whose clearances tell of an unlisted combustible beside them, and of one above them.

    What is straight above a unit is at no distance from it, and bears out only the vertical clearance.
    """
    beside, above = units.to_combustibles[pairs.unit], units.to_combustibles_above[pairs.unit]
    straight_above = (pairs.distance <= 0) & (pairs.vertical_clearance > 0)
    is_beside = pairs.may_burn & ~straight_above & _could_be_at(beside, gap)
    is_above = pairs.may_burn & ~(gap > ROUNDING) & _could_be_at(above, pairs.vertical_clearance)
    met_beside, met_above = (_any_in_group(held, pairs.unit, len(units.site)) for held in (is_beside, is_above))
    overhead = (units.to_combustibles_above < _OPEN_SKY) & ~met_above & ~units.on_roof
    return (units.to_combustibles < _OPEN_GROUND) & ~met_beside, overhead


def _unaccounted(pairs: ListedPairs, site: Array, yards: Yards) -> tuple[Array, Array]:
    """Find the sites where no listed structure bears out the yard's distance, and its lack of a firewall."""

    def lists(held: Array) -> Array:
        return _any_in_group(held, site, len(yards.distance))

    structure = ~pairs.is_boundary
    gap = np.where(np.isnan(pairs.from_containment), pairs.distance, pairs.from_containment)
    near = structure & _could_be_at(yards.distance[site], gap)
    by_distance = ~np.isnan(yards.distance) & ~lists(near)
    by_firewall = (yards.firewall == 0) & lists(structure) & ~lists(near & ~pairs.has_firewall)
    return by_distance, by_firewall


def _could_be_at(stated: Array, gap: Array) -> Array:
    """Tell which listed things could be as near as a stated distance. They could if either figure is unknown."""
    return np.asarray(~(stated + ROUNDING < gap))


def _any_in_group(held: Array, group: Array, groups: int) -> Array:
    """Tell which groups have a row of which it holds. A group may have no rows."""
    return np.bincount(group[held], minlength=groups) > 0
