"""The one model of a yard: a plan's shapes as solids, with an index of where they stand. Lengths are in metres."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
from shapely import LineString, Polygon, STRtree, distance, get_coordinates, union_all
from shapely.geometry.base import BaseGeometry

from checker.errors import quoted
from checker.installation.outdoors.exposure import ROUNDING
from checker.installation.outdoors.plan import Line, Opening, Plan, Shape
from checker.installation.outdoors.remembering import remembered
from checker.quantities.units import Quantity
from checker.storage.tree import Place

KINDS = {  # of exposure, by the plan's lists
    "buildings": "building",
    "openings": "opening",
    "transformers": "transformer",
    "equipment": "equipment",
    "boundaries": "boundary",
}
TOUCHING = 1e-3  # an overlap that is only rounding
IN_THE_WALL = 0.3  # between an opening and the face of its wall
_POOL_DEPTH = 0.01
_BURIED = "is below its building's base; measure it from the ground, or draw the wall that it is in"


def figure(shape: Shape | Line) -> BaseGeometry:
    """Make the polygon or the line of a shape on a plan."""
    return Polygon(shape.corners()) if isinstance(shape, Shape) else LineString(shape.corners())


def metres(length: Quantity | None) -> float:
    """Give a length in metres, or 0 for one that a shape leaves out."""
    return float(length.value) if length else 0.0


@dataclass(frozen=True, eq=False)
class Body:
    """A shape as a solid: its figure, and the levels of its foot and its top. `key` is its list on the plan.

    `ground` is the level that it stands on, which for an opening is the foot of its wall.
    """

    key: str
    shape: Any
    figure: BaseGeometry
    base: float
    top: float
    ground: float

    @property
    def id(self) -> str:
        return str(self.shape.id)

    @cached_property
    def corners(self) -> tuple[complex, ...]:
        """The points of its line, or of its outline back to the first."""
        line = self.figure.exterior if isinstance(self.figure, Polygon) else self.figure
        return tuple(complex(x, y) for x, y in get_coordinates(line).tolist())

    @cached_property
    def inside(self) -> BaseGeometry:
        """Its figure, less the rim that a neighbour may touch."""
        return self.figure.buffer(-TOUCHING)

    @cached_property
    def footprint(self) -> BaseGeometry:
        """The ground that it covers: its figure, or a firewall's line with its thickness."""
        half = metres(getattr(self.shape, "thickness", None)) / 2
        return self.figure.buffer(half, cap_style="flat", join_style="mitre") if half else self.figure

    def is_level_with(self, other: "Body") -> bool:
        """Tell whether some part of each is at the same height."""
        return min(self.top, other.top) - max(self.base, other.base) > TOUCHING

    def is_over(self, other: "Body") -> bool:
        """Tell whether some of it is straight above the other, and none of it lower than the other's top."""
        return self.base >= other.top - TOUCHING and bool(self.inside.intersects(other.figure))


class Bodies:
    """Some bodies, indexed by where they stand."""

    def __init__(self, bodies: Sequence[Body]) -> None:
        self.all, self._tree = tuple(bodies), STRtree([body.figure for body in bodies])

    def within(self, reach: float, of: BaseGeometry) -> list[Body]:
        """List those that are no further than this from a figure, in the plan's order."""
        if np.isinf(reach):
            return list(self.all)
        return [self.all[at] for at in np.sort(self._tree.query(of, "dwithin", reach))]

    def nearest(self, to: Body) -> Body | None:
        """Find the nearest, other than the body itself. Of equals, take the first."""
        found = self._tree.query_nearest(to.figure, exclusive=to in self._members, all_matches=False)
        if not len(found):
            return None
        near = self.within(to.figure.distance(self.all[found[0]].figure) + TOUCHING, to.figure)
        return min((body for body in near if body is not to), key=lambda body: round(gap(to, body), 6))

    @cached_property
    def _members(self) -> frozenset[Body]:
        return frozenset(self.all)


def gap(one: Body, other: Body) -> float:
    """Measure the clear horizontal distance between two bodies."""
    return float(distance(one.figure, other.figure))


class Solids:
    """Everything on a plan, as solids."""

    def __init__(self, plan: Plan) -> None:
        self.length_unit = plan.length_unit
        self.lists = {
            key: Bodies([body_of(key, shape) for shape in shapes]) for key, shapes in plan if key != "openings"
        }
        self.lists["openings"] = Bodies([self._opening(shape) for shape in plan.openings])
        self.named = {body.id: body for key in (*KINDS, "firewalls") for body in self.lists[key].all}
        self.units = self.lists["transformers"].all
        self.thickest_wall = max((metres(wall.thickness) for wall in plan.firewalls), default=0.0)
        self._bunds: dict[Body, list[Body]] = {}
        self._pools: dict[Body, Body | None] = {}

    def _opening(self, shape: Opening) -> Body:
        """Make an opening's body. With no sill, it starts at the foot of the lowest building that it could be in.

        What reaches over a unit is a canopy, which shows nothing of where a wall starts.
        """
        line, top, units = figure(shape), metres(shape.height), self.lists["transformers"]
        near = self.lists["buildings"].within(IN_THE_WALL, line)
        own = [each for each in near if not any(each.is_over(unit) for unit in units.within(0, each.figure))]
        ground = min((building.base for building in own), default=0.0)
        return Body("openings", shape, line, metres(shape.sill) if shape.sill else ground, top, ground)

    def touched(self, body: Body, *keys: str) -> Iterator[Body]:
        """Give the others in these lists whose figures overlap a body's, at any height."""
        for key in keys:
            yield from (other for other in self.lists[key].within(0, body.inside) if other is not body)

    def roof_under(self, unit: Body) -> Body | None:
        """Find the highest building that a unit stands on or over."""
        below = (building for building in self.touched(unit, "buildings") if unit.is_over(building))
        return max(below, key=lambda building: building.top, default=None)

    def bunds_of(self, unit: Body) -> list[Body]:
        """List the bunds that a unit stands in, and those that overlap them. One under its roof is not its own."""
        if unit not in self._bunds:
            roof, reached = self.roof_under(unit), [unit]
            lowest = roof.top - IN_THE_WALL if roof else -np.inf
            for body in reached:
                level = (bund for bund in self.touched(body, "bunds") if lowest <= bund.base < unit.top)
                reached += [bund for bund in level if bund not in reached]
            self._bunds[unit] = reached[1:]
        return self._bunds[unit]

    def pool(self, unit: Body) -> Body | None:
        """Give where a unit's liquid can lie: under the unit and in its bunds. None if it has no bund."""
        if unit not in self._pools:
            self._pools[unit] = None
            if bunds := self.bunds_of(unit):
                outline = union_all([body.figure for body in (unit, *bunds)])
                floor, full = min(bund.base for bund in bunds), max(bund.base for bund in bunds) + _POOL_DEPTH
                self._pools[unit] = Body("bunds", unit.shape, outline, floor, full, floor)
        return self._pools[unit]

    @cached_property
    def faults(self) -> list[tuple[Place, str]]:
        """What is wrong with the shapes, each at its place on the plan."""
        return list(self._faults())

    def _faults(self) -> Iterator[tuple[Place, str]]:
        """Find outlines that cross themselves, units that run into something, idle bunds and buried openings."""
        placed = [((key, at), body) for key, bodies in self.lists.items() for at, body in enumerate(bodies.all)]
        if crossed := [place for place, body in placed if not body.figure.is_valid]:
            message = "crosses itself or has no area; list its corners in order"
            yield from (((*place, "outline"), message) for place in crossed)
            return
        filled = {bund for unit in self.units for bund in self.bunds_of(unit)}
        for place, body in placed:
            if body.key == "transformers":
                yield from ((place, fault) for fault in self._overlaps(body, self.units[: int(place[1])]))
            elif body.key == "bunds" and body not in filled:
                yield place, "has no transformer in it; correct its place, or remove it"
            elif body.key == "openings" and body.top <= body.ground:
                yield (*place, "height"), _BURIED
            elif body.key == "openings" and body.ground and body.base + ROUNDING < body.ground:
                yield (*place, "sill"), _BURIED  # a building with no base may have a basement

    def _overlaps(self, unit: Body, earlier: Sequence[Body]) -> Iterator[str]:
        for other in self.touched(unit, "transformers", "buildings", "equipment", "firewalls"):
            if unit.is_level_with(other) and (other.key != "transformers" or other in earlier):
                yield f"overlaps {quoted(other.id)}; correct the place or size of one of them"


def body_of(key: str, shape: Shape | Line) -> Body:
    """Make the solid of a shape in one of the plan's lists, other than an opening."""
    base = metres(getattr(shape, "base", None))
    return Body(key, shape, figure(shape), base, base + metres(getattr(shape, "height", None)), base)


@remembered
def solids_of(plan: Plan) -> Solids:
    """Give a plan's solids. They are kept, since most remedies and options share their design's plan."""
    return _as_written(plan.model_dump_json(), plan)


@lru_cache(maxsize=16)
def _as_written(text: str, plan: Plan) -> Solids:
    """Make a plan's solids. Its `text` is in the cache's key, since answers are worded in the plan's units."""
    return Solids(plan)
