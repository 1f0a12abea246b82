"""Units moved with their bunds, each by the shortest way to a place that is clear of everything on the plan."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache, partial
from itertools import pairwise, product
from typing import Any, NamedTuple

import numpy as np
from shapely import (
    LineString,
    MultiLineString,
    Point,
    Polygon,
    distance,
    get_coordinates,
    get_parts,
    shortest_line,
    union_all,
)
from shapely.affinity import translate
from shapely.geometry.base import BaseGeometry

from checker.installation.design import Design
from checker.installation.outdoors.exposure import ROUNDING
from checker.installation.outdoors.grids import moved
from checker.installation.outdoors.plan import Plan
from checker.installation.outdoors.solids import IN_THE_WALL, Body, Solids, solids_of
from checker.installation.outdoors.units import placements_of
from checker.installation.outdoors.unlisted import TO_STRUCTURES
from checker.options.measures.yard.drawing import Ruler

_ROUNDING = 1e-7  # metres
_AT_THE_EDGE = 1.5  # metres from a bund, within which a firewall belongs to it
_AISLE = 1.0  # metres; equipment that is nearer to a unit is taken to share its skid
_EXPOSED = ("transformers", "buildings", "equipment", "openings")
_WET = ("transformers", "bunds")


class _Gap(NamedTuple):
    """The least that must lie between a shape that moves and those that stay."""

    moving: BaseGeometry
    fixed: Sequence[BaseGeometry]
    least: float

    def holds(self, step: complex) -> bool:
        """Whether the gap is kept after this move."""
        there = translate(self.moving, step.real, step.imag)
        return bool(np.all(distance(there, np.array(self.fixed, dtype=object)) >= self.least - _ROUNDING))

    def barred(self) -> Iterator[BaseGeometry]:
        """The areas of the moves that would close the gap, taking the moving shape as convex."""
        corners = get_coordinates(self.moving.convex_hull)
        for thing in self.fixed:
            outline = get_coordinates(thing.exterior if isinstance(thing, Polygon) else thing)
            reached = outline[:, None] - corners  # for each corner of the thing, the moves that put a corner on it
            touching: BaseGeometry
            if isinstance(thing, Polygon) and thing.convex_hull.area <= thing.area + _ROUNDING:
                touching = LineString(reached.reshape(-1, 2)).convex_hull
            else:
                swept = [LineString(np.vstack(ends)).convex_hull for ends in pairwise(reached)]
                touching = union_all([*swept, translate(thing, *-corners[0])])
            yield touching.buffer(self.least)


@lru_cache(maxsize=32)
def with_distance(plan: Plan, metres: float, length_unit: str) -> tuple[Plan, dict[str, float]] | None:
    """The plan with each unit this far from everything, and by id how far each moved. None if there is no room.

    The outermost moves first. Those that share a bund or are joined move as one, and what is fixed or on a roof stays.
    `length_unit` keeps the cache from mixing up equal plans in metres and in feet, which round differently.
    """
    solids, ruler = solids_of(plan), Ruler(plan)
    return _moved(plan, _links(solids), partial(_shortest_move, solids, metres=metres, ruler=ruler))


def with_gaps(
    plan: Plan, further: Mapping[tuple[str, str], float], *, with_walls: bool
) -> tuple[Plan, dict[str, float]] | None:
    """The plan with units moved until each pair is at least so many metres `further` apart, and how far each moved.

    A pair is a unit's id and a thing's. The moves, and None for no room, are as in `with_distance`.

    A figure below zero is room to spare. `with_walls`, a firewall at the edge of a bund moves with it.
    """
    solids, ruler = solids_of(plan), Ruler(plan)
    links, least = _links(solids), []
    for unit in solids.units if with_walls else ():
        for wall in solids.lists["firewalls"].within(_AT_THE_EDGE, (solids.pool(unit) or unit).figure):
            links[unit].append(wall)
            links[wall].append(unit)
    named = {body.id: body for key in (*_EXPOSED, "boundaries") for body in solids.lists[key].all}
    for (id, target), metres in further.items():
        for source in (named[id], *_own_bunds(solids, named[id])):
            least.append((source, named[target], source.figure.distance(named[target].figure) + metres))
    return _moved(plan, links, partial(_move_for_gaps, solids, least=least, ruler=ruler))


def _moved(
    plan: Plan,
    links: Mapping[Body, Sequence[Body]],
    step_of: Callable[[Mapping[Body, BaseGeometry], Sequence[Body]], complex | None],
) -> tuple[Plan, dict[str, float]] | None:
    """The plan with each linked group moved by its step, given where everything then stands."""
    ruler, amounts, solids = Ruler(plan), dict[str, float](), solids_of(plan)
    figures = {body: body.figure for bodies in solids.lists.values() for body in bodies.all}
    middle, steps = union_all([unit.figure for unit in solids.units]).centroid, dict[Body, complex]()
    for unit in sorted(solids.units, key=lambda unit: -round(unit.figure.distance(middle), 6)):
        if unit.id in amounts:
            continue
        group = _moving_with(unit, links)
        units = [body for body in group if body.key == "transformers"]
        stays = any(body.shape.fixed for body in group) or any(map(solids.roof_under, units))
        if (step := 0 if stays else step_of(figures, group)) is None:
            return None
        amounts |= {each.id: abs(step) for each in units}
        for body in group if step else ():
            steps[body], figures[body] = step, translate(body.figure, step.real, step.imag)
    after = {key: tuple(_after(body, steps, ruler) for body in bodies.all) for key, bodies in solids.lists.items()}
    return plan.model_copy(update=after) if steps else plan, amounts


def _after(body: Body, steps: Mapping[Body, complex], ruler: Ruler) -> Any:
    """A body's shape, after its move if it has one."""
    return body.shape.model_copy(update=moved(body.shape, steps[body], ruler.unit)) if body in steps else body.shape


def _links(solids: Solids) -> dict[Body, list[Body]]:
    """What each body cannot be parted from: a unit's bunds, a wall's openings, and whatever is joined."""
    bodies = [body for bodies in solids.lists.values() for body in bodies.all]
    named = {bund.id: bund for bund in solids.lists["bunds"].all} | solids.named
    pairs = [(body, named[body.shape.joined]) for body in bodies if body.shape.joined]
    pairs += [(unit, bund) for unit in solids.units for bund in _own_bunds(solids, unit)]
    pairs += on_skids(solids)
    for opening in solids.lists["openings"].all:
        pairs += [(opening, own) for own in solids.lists["buildings"].within(IN_THE_WALL, opening.figure)]
    links = defaultdict(list)
    for one, other in pairs:
        links[one].append(other)
        links[other].append(one)
    return links


def _own_bunds(solids: Solids, unit: Body) -> list[Body]:
    """A unit's bunds, less any that is joined to another unit and only overlaps its own."""
    others = {other.id for other in solids.units if other is not unit}
    bunds = solids.bunds_of(unit)
    if not any(bund.shape.joined == unit.id for bund in bunds):
        return bunds
    return [bund for bund in bunds if bund.shape.joined not in others]


def on_skids(solids: Solids) -> list[tuple[Body, Body]]:
    """Pair each unit with the equipment that has no aisle between them, unless that is said not to be fixed."""
    return [
        (unit, thing)
        for unit in solids.units
        for thing in solids.lists["equipment"].within(_AISLE - _ROUNDING, unit.figure)
        if thing.shape.fixed is not False
    ]


def _moving_with(unit: Body, links: Mapping[Body, Sequence[Body]]) -> list[Body]:
    """A unit, and everything that is linked to it, however indirectly."""
    group = [unit]
    for body in group:
        group += [other for other in dict.fromkeys(links[body]) if other not in group]
    return group


def restated(design: Design, after: Plan) -> dict[str, str]:
    """The stated distances that only repeat what the plan shows, as they are on the plan `after` a move."""
    keys = ("clearance_to_units", "clearance_to_combustibles")
    stated = {f"transformers.{unit.id}.{key}": getattr(unit, key) for unit in design.transformers for key in keys}
    stated[TO_STRUCTURES] = design.yard.distance_to_structures
    if not any(stated.values()):
        return {}
    was, now, ruler = _least_gaps(design.plan), _least_gaps(after), Ruler(after)
    return {
        path: ruler.length(now[path])
        for path, gap in stated.items()
        if gap and path in was and abs(gap.value - was[path]) <= ROUNDING and now[path] != was[path]
    }


def _least_gaps(plan: Plan) -> dict[str, float]:
    """The least distances that the plan shows, by the path at which each may be stated."""
    solids, gaps = solids_of(plan), defaultdict(list)
    for unit, key in product(solids.units, _EXPOSED):
        if others := [thing.figure for thing in solids.lists[key].all if thing is not unit]:
            gaps[TO_STRUCTURES].append(distance((solids.pool(unit) or unit).figure, others).min())
            if key == "transformers":
                gaps[f"transformers.{unit.id}.clearance_to_units"].append(distance(unit.figure, others).min())
    for name, placement in placements_of(plan).items():
        if shown := placement.most.get("clearance_to_combustibles"):
            gaps[f"transformers.{name}.clearance_to_combustibles"].append(shown.value)
    return {path: float(min(own)) for path, own in gaps.items()}


def _shortest_move(
    solids: Solids, figures: Mapping[Body, BaseGeometry], group: Sequence[Body], metres: float, ruler: Ruler
) -> complex | None:
    """The shortest move that takes a group's units and bunds so many metres from everything else, if there is one.

    `figures` has where everything now stands. The group crosses no boundary, and ends on nothing else.
    """

    def staying(*keys: str) -> list[BaseGeometry]:
        """The shapes in these lists of the plan that do not move with the group."""
        return [figures[body] for key in keys for body in solids.lists[key].all if body not in group]

    wet = union_all([body.figure for body in group if body.key in _WET])
    pools, fences, things = staying(*_WET), staying("boundaries"), staying(*_EXPOSED)
    gaps = [_Gap(pool, [*things, *fences], metres) for pool in get_parts(wet)]
    gaps += [_Gap(body.figure, pools, metres) for body in group if body.key in _EXPOSED]
    if all(gap.holds(0) for gap in gaps):
        return 0
    walls = [_with_thickness(wall, figures[wall]) for wall in solids.lists["firewalls"].all if wall not in group]
    gaps += [_Gap(pool, [*pools, *walls], ruler.hundredth) for pool in get_parts(wet)]
    carried = [body for body in group if body.key not in _WET]
    gaps += [_Gap(body.figure, [*things, *pools, *walls, *fences], ruler.hundredth) for body in carried]
    return _first_allowed(gaps, fences, [group[0], *carried], ruler)


def _move_for_gaps(
    solids: Solids,
    figures: Mapping[Body, BaseGeometry],
    group: Sequence[Body],
    least: Sequence[tuple[Body, Body, float]],
    ruler: Ruler,
) -> complex | None:
    """The shortest move of a group that leaves the `least` gap between each two bodies, and ends on nothing else."""
    gaps = [
        _Gap(own.figure, [figures[other]], metres)
        for first, second, metres in least
        for own, other in ((first, second), (second, first))
        if own in group and other not in group and metres > 0
    ]
    if all(gap.holds(0) for gap in gaps):
        return 0
    reach = 2 * max(gap.least for gap in gaps if not gap.holds(0))
    ground = union_all([body.figure for body in group])
    near = [
        _with_thickness(body, figure) if body.key == "firewalls" else figure
        for body, figure in figures.items()
        if body not in group and figure.distance(ground) <= reach
    ]
    gaps += [_Gap(part, near, ruler.hundredth) for part in get_parts(ground) if near]
    return _first_allowed(gaps, [fence.figure for fence in solids.lists["boundaries"].all], group, ruler)


def _first_allowed(
    gaps: Sequence[_Gap], fences: Sequence[BaseGeometry], moving: Sequence[Body], ruler: Ruler
) -> complex | None:
    """The shortest move that keeps every gap, and takes nothing across a fence."""
    starts = get_coordinates([body.figure.centroid for body in moving])
    for step in _moves_to_try(gaps, ruler):
        ways = MultiLineString([[start, np.add(start, (step.real, step.imag))] for start in starts])
        if not any(ways.intersects(fence) for fence in fences) and all(gap.holds(step) for gap in gaps):
            return step
    return None


def _with_thickness(wall: Body, line: BaseGeometry) -> BaseGeometry:
    """The ground that a firewall on this line covers."""
    return line.buffer(wall.shape.thickness.value / 2) if wall.shape.thickness else line


def _moves_to_try(gaps: Sequence[_Gap], ruler: Ruler) -> list[complex]:
    """Moves in whole tenths that end near the edge of the barred ground, the shortest first."""
    rings = get_parts(union_all([shape for gap in gaps for shape in gap.barred()]).boundary)
    nearest = [complex(*shortest_line(Point(0, 0), ring).coords[1]) / ruler.tenth for ring in rings]
    around = product(nearest, range(-2, 3), range(-2, 3))
    steps = {complex(round(near.real) + x, round(near.imag) + y) * ruler.tenth for near, x, y in around}
    return sorted(steps, key=lambda step: (round(abs(step), 6), step.real, step.imag))
