"""A yard's solids measured, pair by pair: the distances from a unit to each thing in reach, and what hides it."""

import math
from collections.abc import Collection, Hashable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any

from shapely import shortest_line
from shapely.geometry.base import BaseGeometry

from checker.installation.fields.kinds import Rating
from checker.installation.outdoors.exposure import Exposed, Pair, part_past
from checker.installation.outdoors.plan import Plan, Solid
from checker.installation.outdoors.shading import Shade, faces_away, shade_of
from checker.installation.outdoors.solids import KINDS, TOUCHING, Bodies, Body, Solids, gap, solids_of
from checker.installation.outdoors.walls import walls_of
from checker.quantities.numbers import significant
from checker.quantities.units import Quantity, parse_unit

FEW_PAIRS = 150  # a plan that makes no more has them all, however far apart
# A pool fire that radiates 35% of 1.8 MW/m² gives under 1 kW/m² at this many times the root of its area.
_HEAT_REACH = 8
# Escaped liquid lies this many m deep. So wide a pool gives under 2 kW/m² at this many times the root of its area.
_ESCAPED_DEPTH, _ESCAPED_REACH = 0.05, 4
_LEAST_REACH, _UNBUNDED_REACH = 50.0, 100.0  # metres
_IN_THE_OPEN = {"firewall_rating": Rating().parse("none"), "screened": False}


def spill(plan: Plan, unit: Solid) -> BaseGeometry | None:
    """Outline where a unit's liquid can lie: the unit and its bunds. None if it has no bund."""
    solids = solids_of(plan)
    pool = solids.pool(solids.named[unit.id])
    return pool.figure if pool else None


@lru_cache(maxsize=4096)
def _quantity(value: float, unit: str) -> Quantity:
    scale = parse_unit(unit)
    shown = math.floor(value / float(scale.factor) * 100 + 1e-3) / 100
    return Quantity(value, scale.dimension, f"{significant(shown, 9)} {unit}", unit)


def quantity(value: float, unit: str) -> Quantity:
    """Make a quantity of a measurement, with its text rounded down.

    It is kept to a micrometre, so that turning a plan moves nothing across a limit.
    """
    return _quantity(round(float(value), 6) + 0.0, unit)


def heat_reach(solids: Solids, unit: Body, escapes: float = 0.0) -> float:
    """Give a distance from a unit's pool beyond which its fire harms nothing, if so many m³ escape its containment."""
    pool = solids.pool(unit)
    area = pool.figure.area if pool else 0.0
    reach = max(_HEAT_REACH * math.sqrt(area), _ESCAPED_REACH * math.sqrt(area + escapes / _ESCAPED_DEPTH))
    return max(_LEAST_REACH if pool else _UNBUNDED_REACH, math.ceil(reach - 1e-6))


def has_few_pairs(solids: Solids) -> bool:
    return len(solids.units) * sum(len(solids.lists[key].all) for key in KINDS) <= FEW_PAIRS


@lru_cache(maxsize=16)
def count_pairs(solids: Solids) -> int:
    """Count the pairs of a unit and a thing within the reach of a fire in its bund."""
    reaches = (((solids.pool(unit) or unit).figure, heat_reach(solids, unit)) for unit in solids.units)
    return sum(len(solids.lists[key].within(reach, source)) for source, reach in reaches for key in KINDS)


def drawn_pairs(
    solids: Solids, unit: Body, reach: Mapping[str, float], named: Collection[str], escapes: float = 0.0
) -> Sequence[Pair]:
    """List a unit's pairs on a plan. They are kept, since every remedy that is tried asks for them again.

    A kind of thing that `reach` leaves out goes by the reach of the heat, for which `escapes` is in m³.
    """
    reach = dict.fromkeys(KINDS.values(), heat_reach(solids, unit, escapes)) | dict(reach)
    made, key = _measured(solids), (unit, frozenset(reach.items()), frozenset(named))
    if key not in made:
        made[key] = tuple(_in_reach(solids, unit, reach, named))
    return made[key]


def _in_reach(solids: Solids, unit: Body, reach: Mapping[str, float], named: Collection[str]) -> Iterator[Pair]:
    """Make a unit's pairs with the things in `reach`, the nearest of each kind, and those that entries have `named`.

    What is left out of each kind makes one pair, of which only the least distance is known. So a rule that reaches
    further is unknown there, and never passes.
    """
    pool, further = solids.pool(unit), []
    for key, kind in KINDS.items():
        things = solids.lists[key]
        within = math.inf if key == "boundaries" or has_few_pairs(solids) else reach[kind]
        kept = _kept(solids, things, unit, within, named)
        for thing in kept:
            yield from _pairs_with(solids, unit, thing)
        if len(kept) + (key == "transformers") < len(things.all):
            further.append(beyond(kind, within, bunded=pool is not None, unit=solids.length_unit))
    yield from further


def beyond(kind: str, metres: float, *, bunded: bool, unit: str = "m") -> Pair:
    """Make the pair that stands for every other thing of a kind, at more than this distance from a unit's pool."""
    name = f"any other {kind} beyond {quantity(metres, unit)}"
    return Pair.model_construct(id=name, kind=kind, stands_in=True, beyond=metres, bund_beyond=metres if bunded else 0)


def _kept(solids: Solids, things: Bodies, unit: Body, within: float, named: Collection[str]) -> list[Body]:
    """List the things of one kind that make a pair of their own with a unit."""
    near = [
        thing for thing in things.within(within + TOUCHING, (solids.pool(unit) or unit).figure) if thing is not unit
    ]
    if not near and (nearest := things.nearest(unit)):
        near = [nearest]
    if named:
        near += [thing for thing in things.all if thing.id in named and thing is not unit and thing not in near]
    return near


@lru_cache(maxsize=16)
def _measured(solids: Solids) -> dict[Hashable, tuple[Pair, ...]]:
    """Hold the pairs that have been measured among some solids."""
    return {}


def _pairs_with(solids: Solids, unit: Body, thing: Body) -> tuple[Pair, ...]:
    """Make a unit's pair with a thing. If a wall hides only a part, the rest makes a second."""
    made = _measured(solids)
    if (unit, thing) not in made:
        known = _described(solids, unit, thing)
        made[unit, thing] = tuple(_pair(known | facts, solids.length_unit) for facts in _between(solids, unit, thing))
    return made[unit, thing]


_BLANK = Pair.model_construct()
_PLAIN_NUMBERS = ("value", "bearing", "base_above_unit", "top_above_unit")


def _pair(facts: dict[str, Any], unit: str) -> Pair:
    """Make a pair of its facts, whose lengths are in metres."""
    lengths = {k: quantity(v, unit) for k, v in facts.items() if isinstance(v, float) and k not in _PLAIN_NUMBERS}
    return _BLANK.model_copy(update=facts | lengths)


def _described(solids: Solids, unit: Body, thing: Body) -> dict[str, Any]:
    """Give what a thing is like, and how it stands to a unit in direction and in height."""
    facts: dict[str, Any] = {key: getattr(thing.shape, key, None) for key in Exposed.model_fields}
    facts |= {"id": thing.id, "target": thing.id, "source": f"plan.{thing.key}.{thing.id}", "kind": KINDS[thing.key]}
    (x, y), (to_x, to_y) = shortest_line(unit.figure.centroid, thing.figure).coords
    if math.hypot(to_x - x, to_y - y) > TOUCHING:
        facts["bearing"] = round(math.degrees(math.atan2(to_x - x, to_y - y)), 6) % 360
    if thing.key == "boundaries":
        return facts
    facts |= {
        "height": max(0.0, thing.top - unit.base) if thing.ground or unit.base else thing.shape.height,
        "base_above_unit": thing.base - unit.base,
        "top_above_unit": thing.top - unit.base,
        "vertical_clearance": max(0.0, thing.base - unit.top),
    }
    if thing.key == "openings":
        facts["faces_away"] = faces_away(solids, thing, solids.pool(unit) or unit)
    elif thing.base >= unit.top - TOUCHING and thing.is_over(unit):
        facts["overhangs"] = True
    elif thing.top <= unit.top and facts["overhangs"] is None:
        facts["overhangs"] = False
    return facts


def _between(solids: Solids, unit: Body, thing: Body) -> Iterator[dict[str, Any]]:
    """Measure the distances and the firewall between a unit and one thing; then those of any part still in sight."""
    pool = solids.pool(unit)
    clear = {"distance": gap(unit, thing), "distance_from_containment": pool and gap(pool, thing)}
    if not (shade := shade_of(walls_of(solids), unit, thing)):
        yield clear | _IN_THE_OPEN
        return
    wall = {"screened": True, "parts_listed": True} | shade.facts(pool)
    yield clear | wall
    if part := _in_sight(shade, pool, wall):
        yield part | {"id": part_past(thing.id, shade.wall.id), "past_firewall": True}


def _in_sight(shade: Shade, pool: Body | None, wall: dict[str, Any]) -> dict[str, Any] | None:
    """Measure the part of a thing that the tank sees past a wall, or else the part that only the pool sees.

    The part's two distances differ by at least the width of the bund on the side that faces the thing. A part that only
    the pool sees keeps its `wall`, which does hide it from the tank.
    """
    width = gap(shade.unit, shade.target) - gap(pool, shade.target) if pool else 0.0
    if math.isfinite(shade.past):
        nearest = pool and min(shade.past - width, shade.from_pool(pool))
        seen = {"distance": shade.past, "distance_from_containment": nearest, "screened": shade.screened}
        return _IN_THE_OPEN | seen
    if not pool or wall["bund_past_firewall"] or math.isinf(from_pool := shade.from_pool(pool)):
        return None
    return wall | {"distance": from_pool + width, "distance_from_containment": from_pool, "bund_past_firewall": True}
