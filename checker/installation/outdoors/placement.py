"""What a yard's solids show of each unit: its height, its own bund, and its clearances."""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from shapely import distance, get_coordinates, points, union_all

from checker.installation.outdoors.measuring import quantity
from checker.installation.outdoors.plan import PLINTH
from checker.installation.outdoors.solids import IN_THE_WALL, TOUCHING, Bodies, Body, Solids, gap, metres
from checker.installation.outdoors.walls import EDGE, line_of, runs_of
from checker.quantities.units import Quantity

_STRUCTURES = ("buildings", "equipment", "openings")
_WALLS = ("buildings", "firewalls")
_OBSTACLES = ("transformers", "equipment", *_WALLS)
# The plan does not show which side is the front, where people stand, or which parts are live.
_ONLY_LIMITS = ("side_clearance", "working_space_depth", "enclosure_height", "live_part_height")
_OPEN_GROUND = 10.0  # metres; a side with nothing so near is taken to be open


class Placement(NamedTuple):
    """What a plan shows of one unit, by the keys of its facts.

    A file may not state a `drawn` fact otherwise. It may state less than the `most`, since a plan need not show
    everything; where it states nothing, the `measured` value serves.
    """

    drawn: dict[str, Any]
    most: dict[str, Quantity]
    measured: dict[str, Any]
    widest_margin: float  # metres; no part of its bund is further from it. Infinite if it has none
    by_depth: bool  # its bund's volume is worked out from a depth, as if the bund were empty
    capped: bool  # its bund's stated volume is more than that depth holds, and is not used
    foot: float  # metres up to its base, from the lowest level that its heights could have been measured from


@lru_cache(maxsize=16)
def placements(solids: Solids) -> dict[str, Placement]:
    """Measure every unit on a plan, by its id."""
    structures = [body for key in _STRUCTURES for body in solids.lists[key].all]
    burning = Bodies([body for body in structures if body.shape.construction == "combustible"])
    doubtful = Bodies([body for body in structures if body.shape.construction is None and body.key != "openings"])
    return {unit.id: _placement(solids, unit, burning, doubtful) for unit in solids.units}


def _placement(solids: Solids, unit: Body, burning: Bodies, doubtful: Bodies) -> Placement:
    """Measure one unit. What is `doubtful` may burn, so it shortens a measured clearance but overrules none."""
    beside, overhead = _clear_of(unit, burning)
    floor = _floor_under(solids, unit)
    lengths = {
        "enclosure_height": unit.base - floor,
        "live_part_height": unit.top - floor,
        "clearance_to_units": _through_the_air(unit, solids.lists["transformers"]),
        "clearance_to_walls": min(_to_a_face(unit, solids.lists[key]) for key in _WALLS),
        "clearance_to_combustibles": beside,
        "vertical_clearance_to_combustibles": overhead,
        "side_clearance": min(_to_a_face(unit, solids.lists[key]) for key in _OBSTACLES),
        "working_space_depth": _deepest_side(solids, unit),
    }
    most = {key: quantity(length, solids.length_unit) for key, length in lengths.items() if math.isfinite(length)}
    holding = _holding(solids, unit)
    if volume := _own_volume(solids, holding):
        most["own_bund_volume"] = volume
    measured: dict[str, Any] = {key: value for key, value in most.items() if key not in _ONLY_LIMITS}
    if lengths["clearance_to_walls"] < _to_a_face(unit, solids.lists["buildings"]):
        del measured["clearance_to_walls"]  # a firewall's clearance would be read as that of a structure
    keys = "clearance_to_combustibles", "vertical_clearance_to_combustibles"
    for key, length in zip(keys, _clear_of(unit, doubtful), strict=True):
        if key in measured and length < lengths[key]:
            measured[key] = quantity(length, solids.length_unit)
    pool = solids.pool(unit)
    drawn = {
        "height": unit.shape.height,
        "containment_area": pool and quantity(pool.figure.area, f"{solids.length_unit}2"),
        "containment_margin": pool and quantity(_margin(solids, unit, holding), solids.length_unit),
        "on_roof": True if solids.roof_under(unit) else None,
        "raised": True if unit.base - floor > PLINTH else None,
    }
    widest = _widest_margin(unit, pool) if pool and holding else math.inf
    by_depth = not any(bund.shape.volume for bund in holding)
    capped = any(_is_capped(bund) for bund in holding)
    return Placement(drawn, most, measured, widest, by_depth, capped, foot=unit.base - min(0.0, floor))


def _floor_under(solids: Solids, unit: Body) -> float:
    """Give the lowest level at which people could stand by a unit: its roof, or else the ground or a sunken bund."""
    roof = solids.roof_under(unit)
    return min(unit.base, roof.top if roof else min([0.0, *(bund.base for bund in solids.bunds_of(unit))]))


def _candidates(unit: Body, things: Bodies) -> Iterable[Body]:
    """Give the things among which a unit's least clearance lies: the nearest, unless that is at another height."""
    nearest = things.nearest(unit)
    if nearest and nearest.is_level_with(unit):
        return things.within(gap(unit, nearest) + 1, unit.figure)  # a wall's face is nearer than its line
    return things.all


def _through_the_air(unit: Body, things: Bodies) -> float:
    """Measure the shortest straight line from a unit to any other of some things."""
    others = (thing for thing in _candidates(unit, things) if thing is not unit)
    lines = (math.hypot(gap(unit, thing), _apart_in_height(unit, thing)) for thing in others)
    return min(lines, default=math.inf)


def _to_a_face(unit: Body, things: Bodies) -> float:
    """Measure the horizontal distance from a unit to the nearest face that is level with it."""
    level = (thing for thing in _candidates(unit, things) if thing is not unit and thing.is_level_with(unit))
    gaps = (gap(unit, thing) - metres(getattr(thing.shape, "thickness", None)) / 2 for thing in level)
    return max(0.0, min(gaps, default=math.inf))


def _deepest_side(solids: Solids, unit: Body) -> float:
    """Measure the clear space straight out from a unit, on the side that has most. Infinite if any side is open."""
    deepest = 0.0
    for run in runs_of(unit):
        side = line_of(*run)
        ahead = side.buffer(-_OPEN_GROUND, single_sided=True).buffer(-EDGE)
        things = (thing for key in _OBSTACLES for thing in solids.lists[key].within(0, ahead))
        depths = (side.distance(thing.figure.intersection(ahead)) for thing in things if thing.is_level_with(unit))
        deepest = max(deepest, min(depths, default=math.inf))
        if math.isinf(deepest):
            break
    return deepest


def _clear_of(unit: Body, things: Bodies) -> tuple[float, float]:
    """Measure a unit's clearance to the things beside it, and to those straight above or below it."""
    beside, overhead = [math.inf], [math.inf]
    for thing in _candidates(unit, things):
        if not thing.is_level_with(unit) and unit.inside.intersects(thing.figure):
            overhead.append(_apart_in_height(unit, thing))
        else:
            beside.append(gap(unit, thing))
    return min(beside), min(overhead)


def _apart_in_height(one: Body, other: Body) -> float:
    return max(0.0, one.base - other.top, other.base - one.top)


def _holding(solids: Solids, unit: Body) -> list[Body]:
    """List the bunds that contain a unit: those that overlap one another, and together lie under the whole of it.

    Bunds that only touch have a curb between them. One whose floor is well above the unit's foot catches nothing.
    """
    low = [bund for bund in solids.bunds_of(unit) if bund.base <= unit.base + IN_THE_WALL]
    for first in low:
        joined = [first]
        for bund in joined:
            joined += [other for other in solids.touched(bund, "bunds") if other in low and other not in joined]
        if union_all([bund.figure for bund in joined]).buffer(TOUCHING).covers(unit.figure):
            return joined
    return []


def _margin(solids: Solids, unit: Body, holding: Sequence[Body]) -> float:
    """Measure how far the bunds that contain a unit reach past it, where they reach least.

    An edge that is drawn within a firewall is at that wall's face. A wall with bund on both sides is no edge.
    """
    outline = union_all([body.figure for body in (unit, *holding)])
    if walls := [wall.footprint for bund in holding for wall in _walls_in(solids, bund)]:
        floor = outline.difference(union_all(walls)).buffer(-TOUCHING, join_style="mitre")
        outline = outline.intersection(floor.buffer(TOUCHING, join_style="mitre").convex_hull).union(unit.figure)
    return float(outline.boundary.distance(unit.figure))


def _walls_in(solids: Solids, bund: Body) -> list[Body]:
    """List the firewalls whose thickness takes up some of a bund."""
    near = solids.lists["firewalls"].within(solids.thickest_wall, bund.figure)
    thick = (wall for wall in near if wall.shape.thickness and _stands_in(wall, bund))
    return [wall for wall in thick if bund.inside.intersects(wall.footprint)]


def _stands_in(body: Body, bund: Body) -> bool:
    """Tell whether a body is at the level of a bund's liquid."""
    return body.base < bund.base + max(metres(bund.shape.depth), TOUCHING) and body.top > bund.base + TOUCHING


def _may_have_a_plinth(body: Body, bund: Body) -> bool:
    """Tell whether a unit or other plant is over a bund, and so near its rim that a solid plinth may carry it."""
    rim = bund.base + metres(bund.shape.depth)
    return body.key != "buildings" and bund.base <= body.base <= rim + PLINTH + TOUCHING


def _widest_margin(unit: Body, pool: Body) -> float:
    """Measure how far a unit's pool can reach past it, where it reaches most.

    A pool may reach furthest between its corners where the unit's outline has a recess, so that depth is allowed too.
    """
    hull = unit.figure.convex_hull
    recess = 0.0 if hull.area - unit.figure.area < TOUCHING else hull.length / 4
    return float(distance(points(get_coordinates(pool.figure)), hull).max() + recess)


def _own_volume(solids: Solids, holding: Sequence[Body]) -> Quantity | None:
    """Work out what a unit's own bund holds: nothing, if the plan has bunds and none contains the unit.

    Of bunds that overlap, only the largest counts, since each may be said to hold what they share.
    """
    if not solids.lists["bunds"].all:
        return None
    litres = "L" if solids.length_unit == "m" else "gal"
    if not holding:
        return quantity(0, litres)
    volumes = [volume for bund in holding if (volume := _volume(solids, bund)) is not None]
    return quantity(max(volumes), litres) if volumes else None


def _is_capped(bund: Body) -> bool:
    """Tell whether a bund's stated volume is more than its whole area holds at its depth."""
    stated, depth = bund.shape.volume, bund.shape.depth
    return bool(stated and depth and stated.value > bund.figure.area * depth.value + 1e-6)


def _volume(solids: Solids, bund: Body) -> float | None:
    """Give a bund's stated volume in m³, or else what its depth holds around the things that stand in it.

    Where both are given, the volume counts for no more than its whole area can hold.
    """
    stated, depth = bund.shape.volume, bund.shape.depth
    if stated:
        return float(min(stated.value, bund.figure.area * depth.value) if depth else stated.value)
    if not depth:
        return None
    inside = solids.touched(bund, "transformers", "equipment", "buildings")
    standing = (body for body in inside if _stands_in(body, bund) or _may_have_a_plinth(body, bund))
    sunk = [body.footprint for body in (*standing, *_walls_in(solids, bund))]
    return float(bund.figure.difference(union_all(sunk)).area * depth.value)
