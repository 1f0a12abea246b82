"""Firewalls along the sides of each unit's bund, as long and as high as it takes to hide what stands near."""

import cmath
import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain, count, pairwise
from typing import NamedTuple

from shapely import LineString, box, get_parts, oriented_envelope, union_all
from shapely.affinity import rotate
from shapely.geometry.base import BaseGeometry

from checker.installation.outdoors.plan import Firewall, Plan
from checker.installation.outdoors.remembering import remembered
from checker.installation.outdoors.shading import Shade, shade_of
from checker.installation.outdoors.solids import Body, figure, metres, solids_of
from checker.installation.outdoors.walls import Walls as Shields
from checker.installation.outdoors.walls import in_axes
from checker.options.measures.yard.drawing import Ruler
from checker.quantities.units import Quantity

_ROUNDING = 1e-6  # metres
_FAR = 1e8
_HIDDEN = ("transformers", "buildings", "equipment", "openings")
_IN_THE_WAY = ("transformers", "buildings", "equipment", "boundaries")

Walls = tuple[Firewall, ...]
_line = lru_cache(maxsize=4096)(figure)


class Wanted(NamedTuple):
    """What a new firewall must be.

    A wall stands `reach` from its unit and passes it by as much. It hides what is `within` so many metres, or
    `only` these pairs of a unit's id and a thing's.
    """

    rating: Quantity
    reach: float
    tallest: float
    within: float
    only: frozenset[tuple[str, str]] | None = None


@lru_cache(maxsize=16)
def with_firewalls(plan: Plan, wanted: Wanted, length_unit: str) -> tuple[Plan, dict[str, float]]:
    """The plan with firewalls drawn, and by each unit's id 1 if it needed any and 0 if not.

    It goes unit by unit, and the nearest thing first, so that one wall serves as many as it can. `length_unit` keeps
    the cache from mixing up equal plans in metres and in feet, which round differently.
    """
    walls, amounts = plan.firewalls, {}
    solids = solids_of(plan)
    for unit in solids.units:
        bay, before = _Bay(plan, unit, wanted), walls
        things = [thing for key in _HIDDEN for thing in solids.lists[key].within(wanted.within, bay.pool)]
        if wanted.only is not None:
            things = [thing for thing in things if (unit.id, thing.id) in wanted.only]
        gaps = [(round(bay.pool.distance(thing.figure), 6), at) for at, thing in enumerate(things)]
        for gap, at in sorted(gaps):
            if gap < wanted.within and things[at] is not unit and not bay.is_hidden(things[at], walls):
                walls = bay.walls_to_hide(things[at], walls)
        amounts[unit.id] = float(walls != before)
    return plan.model_copy(update={"firewalls": walls}), amounts


class _Bay:
    """The rectangle round a unit and its bund. Its four sides are each known by the direction in which they face."""

    def __init__(self, plan: Plan, unit: Body, wanted: Wanted) -> None:
        """Find the bay's four directions, and what stands in the way of its walls."""
        self.plan, self.unit, self.wanted, self.ruler = plan, unit, wanted, Ruler(plan)
        self.solids = solids_of(plan)
        self._shields = remembered(lambda walls: Shields(self.solids, self._near(walls)))
        self.tank, self.bund = unit.figure, self.solids.pool(unit)
        self.pool, self.base = (self.bund or unit).figure, min(unit.base, (self.bund or unit).base)
        first, second = (complex(*corner) for corner in oriented_envelope(self.pool).boundary.coords[:2])
        turn = round(cmath.phase(second - first) % (math.pi / 2), 9) % round(math.pi / 2, 9)
        self.ways = [cmath.rect(1, turn) * 1j**quarter for quarter in range(4)]
        near = (body for key in _IN_THE_WAY for body in self.solids.lists[key].within(2 * wanted.within, self.pool))
        self.in_the_way = [body.figure for body in near if body is not unit and not unit.is_over(body)]
        places = [
            *self.tank.bounds,
            *self.pool.bounds,
            *(at for wall in plan.firewalls for at in chain(*wall.corners())),
        ]
        # Where places must be rounded, walls overrun one another, so that no corner is left open.
        self.spare = 0.0 if not turn and all(map(self.ruler.holds, places)) else 2 * self.ruler.hundredth

    def _shade(self, thing: Body, walls: Walls) -> Shade | None:
        """What these walls hide of a thing. Its `past` is the shorter line of sight, from the tank or from the pool."""
        shade = shade_of(self._shields(walls), self.unit, thing)
        return shade._replace(past=min(shade.past, shade.from_pool(self.bund))) if shade and self.bund else shade

    def _near(self, walls: Walls) -> Walls:
        """The walls that are near enough to bear on this bay."""
        return tuple(wall for wall in walls if _line(wall).distance(self.pool) <= 2 * self.wanted.within)

    def is_hidden(self, thing: Body, walls: Walls) -> bool:
        """Whether the thing is wholly hidden from the unit and its pool, by a wall that is as good as a new one."""
        if not (shade := self._shade(thing, walls)) or math.isfinite(shade.past):
            return False
        facts = shade.facts(self.bund)
        reaches = (facts[f"firewall_{way}"] + _ROUNDING for way in ("above", "beyond", "clearance"))
        sound = self._is_rated(facts["firewall_rating"]) and not facts["bund_past_firewall"]
        return sound and min(reaches) >= self.wanted.reach

    def walls_to_hide(self, thing: Body, walls: Walls) -> Walls:
        """The walls, with the lowest new ones that hide as much of the thing as the tallest would, if any help."""
        sight = union_all([self.pool, thing.figure]).convex_hull.buffer(_ROUNDING)
        sides = [side for side in self._sides(walls) if side.intersects(sight) and self._faces(side, thing)]
        shade = self._shade(thing, walls)  # a weaker wall beside this one would not count
        rating = shade.wall.rating if shade and self._is_rated(shade.wall.rating) else self.wanted.rating
        least = self._tenths(self.unit.top - self.base + self.wanted.reach)
        tenths = range(least, max(least, math.floor(self.wanted.tallest / self.ruler.tenth + _ROUNDING)) + 1)

        def built(height: int) -> Walls:
            """The walls, with new ones of this height, in the ruler's tenths, along the sides that face the thing."""
            after = walls
            for side in sides:
                after = self._built_along(after, side, height * self.ruler.tenth, str(rating))
            return after

        def in_sight_from(height: int) -> float:
            """The distance to the nearest part of the thing that stays in sight past walls of this height."""
            cast = self._shade(thing, built(height))
            return cast.past if cast else 0.0

        if math.isinf(in_sight_from(least)):
            return built(least)
        best = in_sight_from(tenths[-1])
        return built(tenths[bisect_left(tenths, best, key=in_sight_from)]) if best else walls

    def _faces(self, side: BaseGeometry, thing: Body) -> bool:
        """Whether some of the thing lies outside this side of the bay."""
        start, stop = (complex(*end) for end in side.coords)
        inward = math.copysign(1, in_axes((start, stop), complex(*self.tank.centroid.coords[0])).imag)
        return any(in_axes((start, stop), corner).imag * inward < -_ROUNDING for corner in thing.corners)

    def _is_rated(self, rating: object) -> bool:
        """Whether a rating is as good as a new wall's."""
        return (getattr(rating, "integrity", None) or 0) >= self.wanted.rating.value

    def _tenths(self, metres: float) -> int:
        """A length in the ruler's tenths, rounded up."""
        return math.ceil(metres / self.ruler.tenth - _ROUNDING)

    def _sides(self, walls: Walls) -> Iterator[BaseGeometry]:
        """The lines on which walls could stand round the bay. Each stops at whatever it would run into."""
        out = [way * self._offset(way, walls) for way in self.ways]
        for at, way in enumerate(self.ways):
            ends = out[at] + out[at - 1] - 1j * way * self.spare, out[at] + out[at - 3] + 1j * way * self.spare
            side = LineString([(end.real, end.imag) for end in ends])
            for thing in (thing for thing in self.in_the_way if thing.crosses(side)):
                parts = get_parts(side.difference(thing.buffer(2 * self.ruler.hundredth)))
                side = min(parts, key=self.tank.distance, default=LineString())
            if side.length > self.ruler.tenth:
                yield side

    def _offset(self, way: complex, walls: Walls) -> float:
        """How far out a wall stands on the side that faces this way.

        It is on the line of a wall that is there already, or at the bund's edge, or halfway to what is nearer.
        """
        _, right, face, left = _facing(self.tank, way).bounds
        ahead, clear = box(face, right, _FAR, left), face + self._tenths(self.wanted.reach) * self.ruler.tenth
        edge = max(clear, _facing(self.pool, way).bounds[2]) + self.spare
        met = (_facing(thing, way).intersection(ahead) for thing in self.in_the_way)
        limit = min((part.bounds[0] for part in met if not part.is_empty), default=_FAR)
        if limit <= edge + _ROUNDING:
            edge, least = (face + limit) / 2, min(clear, (face + limit) / 2)
        else:
            least, limit = edge - self.spare, min(limit, edge + self.wanted.within)
        runs = (_facing(LineString(run), way) for wall in self._near(walls) for run in pairwise(wall.corners()))
        across = (run.bounds for run in runs if run.intersects(ahead))
        lines = ((near + far) / 2 for near, _, far, _ in across if far - near <= self.spare + _ROUNDING)
        return float(min((line for line in lines if least - _ROUNDING <= line < limit), default=edge))

    def _built_along(self, walls: Walls, side: BaseGeometry, height: float, rating: str) -> Walls:
        """The walls with one along this side. A straight wall on that line is raised and lengthened, or else one is
        added.
        """
        start, stop = (complex(*end) for end in side.coords)
        along, close = (stop - start) / abs(stop - start), self.spare + _ROUNDING
        new = {"line": self.ruler.line((start, stop)), "height": self.ruler.length(height), "rating": rating}
        if self.base:
            new["base"] = self.ruler.length(self.base, 6)
        for at, wall in enumerate(walls):
            if abs(metres(wall.base) - self.base) > _ROUNDING:
                continue
            ends = [(complex(*corner) - start) / along for corner in wall.corners()]
            if len(ends) == 2 and all(abs(end.imag) <= close for end in ends) and _line(wall).distance(side) <= close:
                return (*walls[:at], self._enlarged(wall, new, ends, (start, stop)), *walls[at + 1 :])
        taken = {shape.id for _, shape in self.plan.shapes()} | {wall.id for wall in walls}
        name = next(name for number in count(1) if (name := f"W{number}") not in taken)
        return (*walls, Firewall.model_validate({"id": name} | new))

    def _enlarged(
        self, wall: Firewall, new: dict[str, str], ends: Sequence[complex], side: Sequence[complex]
    ) -> Firewall:
        """A wall made as long, as high and as well rated as the `new` one.

        `ends` are the wall's own, measured along the side from its start. It keeps whatever is better already.
        """
        other, close = Firewall.model_validate({"id": wall.id} | new), self.spare + _ROUNDING
        line, first = list(wall.line or ()), int(ends[1].real < ends[0].real)
        start, stop = other.line or line
        line[first] = start if ends[first].real > close else line[first]
        line[1 - first] = stop if ends[1 - first].real < abs(side[1] - side[0]) - close else line[1 - first]
        height = max(wall.height, other.height, key=lambda height: round(height.value, 6) if height else 0)
        rating = max(wall.rating, other.rating, key=lambda rating: (rating and rating.integrity) or 0)
        return wall.model_copy(update={"line": tuple(line), "height": height, "rating": rating})


def _facing(shape: BaseGeometry, way: complex) -> BaseGeometry:
    """The shape, turned so that x runs that way."""
    return rotate(shape, -cmath.phase(way), (0, 0), use_radians=True)
