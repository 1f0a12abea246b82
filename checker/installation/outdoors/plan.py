"""A yard's plan as it is written: simple shapes, each with a base and a height."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import Annotated, Any, Self

from pydantic import Field, PrivateAttr, model_validator

from checker.errors import choose_from, quoted
from checker.installation.fields.kinds import LEAST, Magnitude, Number, Text, about
from checker.installation.fields.section import ElementRating, Name, Section, Size, Thickness, Volume, YesNo
from checker.installation.outdoors.exposure import Exposed
from checker.quantities.units import Quantity
from checker.storage.models import raise_faults
from checker.storage.tree import Place

MOST_SHAPES, MOST_POINTS = 1000, 50
PLINTH = 1.0  # metres; a unit on a plinth as high as this may be drawn from the ground

Point = tuple[float, float]
_ALONG = Magnitude("m", -1e7, 1e7)  # far enough for a national grid
_Along = Annotated[Quantity | None, _ALONG]
_Level = Annotated[Quantity | None, Magnitude("m", -1e4, 1e4)]
_Angle = Annotated[Quantity | None, Magnitude("deg", -360, 360)]
_Count = Annotated[int | None, Number(1, MOST_SHAPES, whole=True)]


class PointList(Text):
    """Points as `[[0 m, 0 m], [8 m, 0 m]]`, or as the text `0 m, 0 m; 8 m, 0 m`."""

    def read(self, raw: object) -> Any:
        if raw is None or (isinstance(raw, str) and not raw.strip()):
            return None
        points = raw.strip("; \n").split(";") if isinstance(raw, str) else raw
        if not isinstance(points, list | tuple) or not 2 <= len(points) <= MOST_POINTS:
            raise ValueError(f"must be from 2 to {MOST_POINTS} {self.hint()}")
        return tuple(map(self._point, points))

    def _point(self, raw: object) -> tuple[Quantity, ...]:
        parts = re.split(r"(?<!\d),|,(?!\d)", raw) if isinstance(raw, str) else raw
        point = tuple(map(_ALONG.read, parts)) if isinstance(parts, list | tuple) else ()
        if len(point) != 2 or None in point:
            raise ValueError(f"{quoted(str(raw))} is not an x and a y; give {self.hint()}")
        return point

    def dump(self, value: Sequence[Sequence[Quantity]]) -> str:
        return "; ".join(f"{x}, {y}" for x, y in value)

    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "array", "null"], "items": {"type": ["array", "string"]}, "maxItems": MOST_POINTS}

    def hint(self) -> str:
        return 'points, such as "0 m, 0 m; 8 m, 0 m"'


Points = Annotated[tuple[tuple[Quantity, Quantity], ...] | None, PointList()]


def in_metres(points: Sequence[Sequence[Quantity]] | None) -> tuple[Point, ...]:
    return tuple((x.value, y.value) for x, y in points or ())


class _Named(Section):
    id: Name = Field(title="name", description="Its name. A transformer's is its id.", examples=["T1"])

    def _needs(self, *keys: str) -> Self:
        """Refuse a shape that lacks any of these keys."""
        raise_faults(((key,), "is required on a plan; add it") for key in keys if getattr(self, key) is None)
        return self


class _Placing(Section):
    """How a shape repeats, and whether a measure may move it."""

    columns: _Count = about("columns", "Repeats it so many times in a row. Copies are named ID-1, ID-2 and so on.", 5)
    column_spacing: Size = about("spacing of columns", "From one to the next in a row, centre to centre.", "12 m")
    rows: _Count = about("rows", "Repeats that row so many times.", 4)
    row_spacing: Size = about("spacing of rows", "From one row to the next, centre to centre.", "15 m")
    row_angle: _Angle = about("angle of the rows", "Anticlockwise from x. Without it, the shape's `angle`.", "30 deg")
    fixed: YesNo = about("fixed", "No measure may move it, or anything that is joined to it.")
    joined: Annotated[str | None, Text()] = about("joined to", "The id of a shape that it moves with, as on a skid.")

    @property
    def copies(self) -> int:
        """How many shapes it stands for."""
        return (self.columns or 1) * (self.rows or 1)

    @model_validator(mode="after")
    def _repeats_are_spaced(self) -> Self:
        for key, spacing in (("columns", "column_spacing"), ("rows", "row_spacing")):
            if (getattr(self, key) or 1) > 1 and not getattr(self, spacing):
                raise_faults([((spacing,), f"is required with {key}; add it")])
            if getattr(self, spacing) and not getattr(self, key):
                raise_faults([((key,), f"is required with {spacing}; add it")])
        return self


class _Outlined(_Named):
    """A rectangle from its corner, or any `outline`."""

    x: _Along = about("x", "Of its corner: the south-west one, unless it is turned.", "0 m")
    y: _Along = about("y", "Of that corner.", "0 m")
    length: Size = about("length", "Along x.", "6 m")
    width: Size = about("width", "Along y.", "4 m")
    angle: _Angle = about("angle", "By which it is turned about that corner, anticlockwise.", "30 deg")
    outline: Points = about("outline", "Its corners in order, in place of a rectangle.", "0 m, 0 m; 8 m, 0 m; 0 m, 6 m")
    base: _Level = about("base", "The level of its foot, as on a roof or a step. Without it, the ground's.", "12 m")

    @model_validator(mode="after")
    def _is_one_shape(self) -> Self:
        if not self.outline:
            return self._needs("x", "y", "length", "width")
        if any((self.x, self.y, self.length, self.width, self.angle)):
            raise_faults([(("outline",), "stands in place of x, y, length, width and angle; give one or the other")])
        if len(self.outline) < 3:
            raise_faults([(("outline",), "needs three corners or more")])
        return self

    def corners(self) -> tuple[Point, ...]:
        if not (self.x and self.y and self.length and self.width):
            return in_metres(self.outline)
        start, turn = complex(self.x.value, self.y.value), math.radians(self.angle.value if self.angle else 0)
        along = complex(math.cos(turn), math.sin(turn))
        length, width = self.length.value * along, self.width.value * along * 1j
        return tuple(((start + step).real, (start + step).imag) for step in (0, length, length + width, width))


class Shape(_Placing, _Outlined):  # in this order, its place comes first
    """A rectangle from its corner, or any `outline`."""


class Bund(Shape):
    """The inner edge of a bund or pit."""

    volume: Volume = about("volume", "What it holds, with any pit that it drains to.", "15000 L")
    depth: Size = about("depth", "Of the clear space in it. Gives the volume, less what stands there.", "0.4 m")


class Solid(Shape):
    """A shape with a height. A transformer's takes in its coolers, bushings and conservator."""

    height: Size = about("height", "Of its top, above its base.", "5 m")

    @model_validator(mode="after")
    def _has_a_height(self) -> Self:
        return self._needs("height")


class Structure(Exposed, Solid):
    """A building, or an item of other plant."""


class Building(Structure):
    """A building. One that is noncombustible and rated hides what is behind it."""

    concrete: YesNo = about("concrete", "Its walls are of concrete block or reinforced concrete.", worst=LEAST)


class _Lined(_Named):
    line: Points = about("line", "Its ends, and any corners between them.", "0 m, 0 m; 8 m, 0 m")

    @model_validator(mode="after")
    def _has_a_length(self) -> Self:
        self._needs("line")
        if len(set(self.corners())) < 2:
            raise_faults([(("line",), "has no length; give two different points")])
        return self

    def corners(self) -> tuple[Point, ...]:
        return tuple(point for point, _ in groupby(in_metres(self.line)))


class Line(_Placing, _Lined):  # in this order, its place comes first
    """A line through some points."""


class Upright(Line):
    height: Size = about("height", "Of its top, above the ground.", "5 m")

    @model_validator(mode="after")
    def _has_a_height(self) -> Self:
        return self._needs("height")


class Opening(Exposed, Upright):
    """A door, window or vent, as a line along its wall."""

    sill: _Level = about("sill", "Of its lower edge, above the ground. Without it, the foot of its wall.", "0.9 m")

    @model_validator(mode="after")
    def _sill_is_below_its_top(self) -> Self:
        if self.sill and self.height and self.sill.value > self.height.value:
            raise_faults([(("sill",), "is above its height; measure both from the ground")])
        return self


class Firewall(Upright):
    """A noncombustible wall. An opening that is drawn in it is a hole."""

    height: Size = about("height", "Of its top, above its base.", "5 m")
    base: _Level = about("base", "The level of its foot, as on a roof or a step. Without it, the ground's.", "12 m")
    concrete: YesNo = about("concrete", "It is of concrete block or reinforced concrete.", worst=LEAST)
    rating: ElementRating = about("rating", "Its fire rating; `none` for a plain screen.", "2 h", worst=LEAST)
    thickness: Thickness = about("thickness", "Shared about its line. Without it, the line is its face.", "200 mm")


class Plan(Section):
    """The yard from above. Every distance is worked out from it."""

    transformers: tuple[Solid, ...] = Field((), description="Where each transformer stands.", max_length=MOST_SHAPES)
    bunds: tuple[Bund, ...] = Field((), description="The inner edge of each bund.", max_length=MOST_SHAPES)
    buildings: tuple[Building, ...] = Field((), description="On the site and beside it.", max_length=MOST_SHAPES)
    openings: tuple[Opening, ...] = Field((), description="Doors, windows and vents.", max_length=MOST_SHAPES)
    equipment: tuple[Structure, ...] = Field((), description="Other plant.", max_length=MOST_SHAPES)
    firewalls: tuple[Firewall, ...] = Field((), description="Walls that shield.", max_length=MOST_SHAPES)
    boundaries: tuple[Line, ...] = Field((), description="Property lines.", max_length=MOST_SHAPES)
    _reach: Mapping[str, float] = PrivateAttr(default_factory=dict)
    _written: Mapping[Place, Place] = PrivateAttr(default_factory=dict)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Plan) and self.__dict__ == other.__dict__

    def __hash__(self) -> int:
        return hash(tuple(self.__dict__.values()))

    @property
    def written(self) -> Mapping[Place, Place]:
        """Where rows and grids were spelt out, the place in the file of each shape and each transformer."""
        return self._written

    def spelt_out(self, lists: Mapping[str, Sequence[Shape | Line]], written: Mapping[Place, Place]) -> Self:
        """Copy the plan with these lists in place of its own, and where each entry is `written`."""
        plan = self.model_copy(update=lists)
        plan._written = written
        return plan

    @property
    def reach(self) -> Mapping[str, float]:
        """By kind of exposure, the metres within which things make pairs. Other kinds go by the reach of the heat."""
        return self._reach

    def reaching(self, metres: Mapping[str, float]) -> Self:
        """Copy the plan with another `reach`."""
        plan = self.model_copy()
        plan._reach = metres
        return plan

    def shapes(self) -> Iterator[tuple[Place, Shape | Line]]:
        """Give every shape and line, with its place on the plan. A design's rows and grids are spelt out already."""
        return (((key, at), shape) for key, shapes in self for at, shape in enumerate(shapes))

    @property
    def given(self) -> bool:
        """Whether anything is drawn."""
        return any(self.shapes())

    @property
    def length_unit(self) -> str:
        """Feet or metres, as its first shape is written."""
        heights = (shape.height for shape in self.transformers if shape.height)
        return "m" if next((height.unit for height in heights), "m").endswith("m") else "ft"

    def faults(self, units: Sequence[tuple[str, int | None]]) -> Iterator[tuple[Place, str]]:
        """Find repeated ids, joints to nothing, and drawn units that do not match those under `transformers`."""
        counts, seen, ids = dict(units), set(), dict.fromkeys(shape.id for _, shape in self.shapes())
        for place, shape in self.shapes():
            if (key := (shape.id, place[0] == "bunds")) in seen:
                yield (*place, "id"), f"{quoted(shape.id)} is already taken; choose another id"
            seen.add(key)
            if shape.joined and shape.joined not in ids:
                fix = choose_from(shape.joined, list(ids)[:50])
                yield (*place, "joined"), f"{quoted(shape.joined)} is not on the plan; {fix}"
            if place[0] != "transformers":
                continue
            if shape.id not in counts:
                fix = choose_from(shape.id, counts) if counts else "describe it under transformers too"
                yield (*place, "id"), f"{quoted(shape.id)} is not among the transformers; {fix}"
            elif (counts[shape.id] or 1) > 1:
                fix = "give it columns and rows, or give each an entry and a shape of its own"
                yield (*place, "id"), f"stands for several units; {fix}"
