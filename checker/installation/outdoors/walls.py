"""What can hide one thing from another: firewalls, less their holes, and the faces of rated buildings."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

from shapely import LineString, Polygon, box, union_all
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from checker.installation.outdoors.plan import Firewall
from checker.installation.outdoors.solids import IN_THE_WALL, TOUCHING, Bodies, Body, Solids, body_of, gap, metres
from checker.quantities.ratings import FireRating

JOINT = 1e-6  # metres between two walls that meet
EDGE = 0.01  # metres by which a shape must cross a line to be past it

_MOST_BELOW = 8  # stacks that are carried up through one length of wall, the deepest first

Run = tuple[complex, complex]  # the ends of a straight length


@dataclass(frozen=True, eq=False)
class Wall(Body):
    """A straight length of wall. It is a part of the firewall or building `whole`, with `openings` in or over it."""

    whole: Body
    rating: FireRating | None
    half: float  # of its thickness
    openings: tuple[Body, ...]
    perched: bool = False  # it stands on another firewall, so there is no ground to stop what passes beneath it

    @property
    def run(self) -> Run:
        return self.corners[0], self.corners[-1]

    @property
    def merit(self) -> tuple[float, float]:
        """Its rank by rating. One that is not known might be any, so it ranks above a plain screen."""
        return (self.rating.duration, self.rating.integrity) if self.rating else (1.0, 1.0)


def in_axes(run: Run, point: complex) -> complex:
    """Put a point in a run's own axes: x along the run from its start, and y to its left."""
    start, stop = run
    return (point - start) * abs(stop - start) / (stop - start)


def line_of(*points: complex) -> LineString:
    return LineString([(point.real, point.imag) for point in points])


def runs_of(body: Body) -> list[Run]:
    """List the straight lengths of a line, or of an outline with its inside to the left."""
    line = orient(body.figure).exterior if isinstance(body.figure, Polygon) else body.figure
    return list(pairwise(complex(*point) for point in line.simplify(JOINT).coords))


class Walls:
    """The walls of a yard."""

    def __init__(self, solids: Solids, firewalls: Sequence[Firewall] | None = None) -> None:
        """Other `firewalls` may be tried in place of those that are drawn."""
        built = solids.lists["firewalls"].all if firewalls is None else [body_of("firewalls", w) for w in firewalls]
        rated = [building for building in solids.lists["buildings"].all if _is_rated(building)]
        self._openings = solids.lists["openings"]
        lengths = _with_stacks([wall for body in built for wall in self._of(body)])
        self._index = Bodies([*lengths, *(wall for body in rated for wall in self._of(body))])
        self._joined: dict[Wall, tuple[Wall, ...]] = {}

    def _of(self, body: Body) -> Iterator[Wall]:
        """Split a firewall or a building's outline into straight lengths, each with its holes cut out."""
        shape = body.shape
        rating = shape.rating if body.key == "firewalls" else shape.fire_rating
        half, runs = metres(getattr(shape, "thickness", None)) / 2, runs_of(body)
        near = self._openings.within(half + IN_THE_WALL + JOINT, body.figure)
        holes = [list(_holes(run, half, near)) for run in runs]
        openings = tuple(dict.fromkeys(opening for own in holes for opening, _, _ in own))
        for run, own in zip(runs, holes, strict=True):
            wall = Wall(body.key, shape, line_of(*run), body.base, body.top, body.base, body, rating, half, openings)
            through = [hole for hole in own if hole[0].is_level_with(body)]
            yield from _pierced(wall, through) if through else [wall]

    def within(self, reach: float, of: BaseGeometry) -> list[Wall]:
        """List the walls that are no further than this from a figure."""
        return [wall for wall in self._index.within(reach, of) if isinstance(wall, Wall)]

    def between(self, source: Body, unit: Body, target: Body) -> list[Wall]:
        """List the walls that could hide a thing from a unit's tank or pool, which is the `source`."""
        if not self._index.all:
            return []
        ground = union_all([source.figure.convex_hull, target.figure.convex_hull]).convex_hull
        near = self.within(JOINT, ground)
        return [wall for wall in near if can_shield(wall, unit, target) and _reaches_down(wall, source, target)]

    def joined_to(self, wall: Wall) -> tuple[Wall, ...]:
        """List a wall with all that meet it, or meet those."""
        if wall not in self._joined:
            reached = [wall]
            for each in reached:
                reached += [other for other in self.within(2 * JOINT, each.figure) if other not in reached]
            self._joined |= dict.fromkeys(reached, tuple(reached))
        return self._joined[wall]


@lru_cache(maxsize=16)
def walls_of(solids: Solids) -> Walls:
    return Walls(solids)


def can_shield(wall: Wall, unit: Body, target: Body) -> bool:
    """Tell whether a wall may count between a unit and a thing.

    A firewall must stand on ground as low as the higher of the two, so that nothing is seen beneath it. A building may
    overhang, so it must stand as low as the unit; and its rating is that of the faces toward the unit. A face does not
    hide what is set in it, such as an opening or a timber part of the building.
    """
    if target in wall.openings:
        return False
    if wall.key == "firewalls":
        return _reaches_down(wall, unit, target)
    if wall.whole is target or wall.base > unit.ground + TOUCHING:
        return False
    in_front = any(in_axes(wall.run, corner).imag < -EDGE for corner in unit.corners)
    return in_front and not _is_set_in(target, wall)


def _is_set_in(target: Body, face: Wall) -> bool:
    """Tell whether a thing is an opening of a face's building, or is drawn within that building and out to the face."""
    if target.key == "openings":
        return bool(face.whole.figure.distance(target.figure) <= IN_THE_WALL)
    return gap(face, target) <= EDGE and target.is_level_with(face) and target.inside.intersects(face.whole.figure)


def _reaches_down(wall: Wall, source: Body, target: Body) -> bool:
    """Tell whether a wall starts as low as the higher of a tank or its pool, and a thing; if perched, as both."""
    levels = source.ground, target.ground
    return wall.base <= (min(levels) if wall.perched else max(levels)) + TOUCHING


def _with_stacks(lengths: Sequence[Wall]) -> list[Wall]:
    """Add to some lengths of firewall the taller walls that they make where one stands on another."""
    if len({wall.base for wall in lengths}) <= 1:
        return list(lengths)
    index, perched = Bodies(lengths), dict[Body, Wall]()
    stacks: dict[Body, list[Wall]] = {wall: [] for wall in lengths}  # by the length that is uppermost in each
    for upper in sorted(lengths, key=lambda wall: wall.base):
        for lower in index.within(upper.half + IN_THE_WALL, upper.figure):
            if isinstance(lower, Wall) and lower.base < upper.base <= lower.top + TOUCHING < upper.top:
                below = [perched.get(lower, lower), *sorted(stacks[lower], key=lambda wall: wall.base)[:_MOST_BELOW]]
                if made := [stack for each in below if (stack := _stacked(each, upper))]:
                    stacks[upper] += made
                    perched[upper] = replace(upper, perched=True)
    return [*(perched.get(wall, wall) for wall in lengths), *(stack for own in stacks.values() for stack in own)]


def _stacked(lower: Wall, upper: Wall) -> Wall | None:
    """Make the one wall that two are, along the length where the upper stands on the lower. None if it does not.

    It has the lower's name, the weaker's rating, and the faces of the thicker.
    """
    ends = [in_axes(lower.run, end) for end in upper.run]
    (first, last), length, off = lower.run, lower.figure.length, max(abs(end.imag) for end in ends)
    start, stop = max(0.0, min(end.real for end in ends)), min(length, max(end.real for end in ends))
    if stop - start <= EDGE or off > max(lower.half, upper.half, EDGE):
        return None
    concrete = {lower.shape.concrete, upper.shape.concrete}
    return replace(
        lower,
        shape=lower.shape.model_copy(update={"concrete": all_concrete(concrete)}),
        figure=line_of(*(first + (last - first) * at / length for at in (start, stop))),
        top=upper.top,
        rating=min(lower, upper, key=lambda wall: wall.merit).rating,
        half=max(lower.half, upper.half + round(off, 6)),
        openings=tuple(dict.fromkeys(lower.openings + upper.openings)),
    )


def all_concrete(answers: Collection[bool | None]) -> bool | None:
    """Tell whether some walls are all of concrete, from whether each is. None if that is not known."""
    if False in answers:
        return False
    return None if None in answers else True


def _is_rated(building: Body) -> bool:
    rating = building.shape.fire_rating
    return building.shape.construction == "noncombustible" and bool(rating and rating.integrity)


def _holes(run: Run, half: float, openings: Sequence[Body]) -> Iterator[tuple[Body, float, float]]:
    """Find the openings that lie along a run, if only in part, each with where on the run it starts and stops."""
    reach = half + IN_THE_WALL + JOINT
    in_the_wall = box(0, -reach, abs(run[1] - run[0]), reach)
    for opening in openings:
        for side in pairwise(in_axes(run, corner) for corner in opening.corners):
            start, _, stop, _ = line_of(*side).intersection(in_the_wall).bounds  # NaN if no part is in it
            if stop - start > EDGE:
                yield opening, start, stop


def _pierced(wall: Wall, holes: Sequence[tuple[Body, float, float]]) -> Iterator[Wall]:
    """Cut holes in a wall. At each it is taken to be only as high as the sill, so a lintel hides nothing."""
    first, last = wall.run
    length = abs(last - first)
    marks = sorted({at for _, *ends in holes for at in ends if JOINT < at < length - JOINT})
    points = [(0.0, first), *((at, first + (last - first) * at / length) for at in marks), (length, last)]
    for (start, one), (stop, other) in pairwise(points):
        top = min([wall.top, *(opening.base for opening, a, b in holes if a < (start + stop) / 2 < b)])
        if top > wall.base + TOUCHING and one != other:
            yield replace(wall, figure=line_of(one, other), top=top)
