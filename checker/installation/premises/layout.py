"""The building's fire compartments and the walls that join them, listed one by one or as a grid."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import Annotated, Any, ClassVar, Protocol, Self

from pydantic import Field, model_validator

from checker.errors import quoted, suggestion
from checker.installation.assumptions.spread import Growth
from checker.installation.fields.kinds import LEAST, MOST, Magnitude, Number, Text, Words, about
from checker.installation.fields.section import Area, Distance, ElementRating, Hazards, Section, Size, YesNo
from checker.installation.premises.building import Building
from checker.quantities.units import Quantity, write
from checker.storage.models import raise_faults
from checker.storage.tree import Place

MOST_COMPARTMENTS = 2500
MATERIALS = ("masonry", "metal stud")

MATERIAL = Words(*MATERIALS, also={"brick": "masonry", "concrete": "masonry", "stud and wallboard": "metal stud"})
_Money = Annotated[float | None, Number()]
_Count = Annotated[int | None, Number(1, MOST_COMPARTMENTS, whole=True)]
_MOST_SUGGESTIONS = 20  # each one searches every name


class TwoIds(Text):
    """The ids of two compartments."""

    def read(self, raw: object) -> Any:
        names = tuple(map(Text().read, raw)) if isinstance(raw, list | tuple) else ()
        if len(names) != 2 or None in names:
            raise ValueError(f"must be {self.hint()}")
        if names[0] == names[1]:
            raise ValueError(f"joins {quoted(names[0])} to itself; name two compartments")
        return names

    def dump(self, value: tuple[str, str]) -> list[str]:
        return list(value)

    def schema(self) -> dict[str, Any]:
        return {"type": "array", "items": {"type": ["string", "number"]}, "minItems": 2, "maxItems": 2}

    def hint(self) -> str:
        return "the ids of two compartments, such as [A, B]"


class Space(Section):
    """What a compartment is like."""

    weighed_by: ClassVar[Hazards] = ("spread",)

    width: Size = about("compartment width", "In a grid, the building's over the rows unless given.", "50 m")
    length: Size = about("compartment length", "In a grid, the building's over the columns unless given.", "50 m")
    height: Size = about("compartment height", "Floor to ceiling. In a grid, the building's unless given.", "5 m")
    opening_width: Distance = about("opening width", "The widths of the openings in its walls, added up.", "2 m")
    opening_height: Distance = about("opening height", "The mean height of those openings.", "1 m")
    roof_opening_area: Area = about("roof openings", "Area open in the roof in a fire; credited if given.", "10 m2")
    value: _Money = about("value", "The direct loss if it burns out.", 2500000)
    value_per_m2: _Money = about("value per m2", "That loss for each m2 of floor, in place of `value`.", 1000)
    indirect_loss: _Money = about("indirect loss", "Further loss if it burns out; left out unless given.", 200000)
    fire_load: Annotated[Quantity | None, Magnitude("MJ/m2")] = about(
        "fire load", "Characteristic fire load density, for the equivalent time.", "900 MJ/m2"
    )
    hazard: Annotated[str | None, Words("normal", "higher", also={"high": "higher"}, phrase="{words} hazard")] = about(
        "hazard class", "The fire hazard of its use and contents.", "normal", fixed=True, weighed_by=()
    )
    sprinklered: YesNo = about(
        "compartment sprinklers", "It has sprinklers; replaces `building.sprinklered`.", worst=LEAST
    )
    growth: Growth = about("fire growth", "How fast a fire grows here; replaces `risk.spread.growth`.", "fast")
    ignition_frequency: Annotated[Quantity | None, Magnitude("/yr")] = about(
        "ignition frequency", "Ignitions here, in place of its share of the building's.", "0.025 /yr"
    )

    @model_validator(mode="after")
    def _has_one_value(self) -> Self:
        """Refuse a compartment that gives both its value and its value for each m²."""
        if self.value is not None and self.value_per_m2 is not None:
            raise_faults([(("value_per_m2",), "says again what value says; give only one of them")])
        return self


class Compartment(Space):
    """One fire compartment."""

    id: Annotated[str | None, Text()] = about("id", "Its name, by which walls refer to it.", "A")
    x: Distance = about(
        "x", "For the plan: from the building's corner to its own, along the length.", "0 m", weighed_by=()
    )
    y: Distance = about("y", "For the plan: the same, along the width.", "0 m", weighed_by=())


class Partition(Section):
    """What a wall is like: its failure probability, or else its material, penetrations and rating."""

    weighed_by: ClassVar[Hazards] = ("spread",)

    failure_probability: Annotated[Quantity | None, Magnitude("%", most=1)] = about(
        "failure probability", "The chance that a fully developed fire gets through.", 0.14
    )
    material: Annotated[str | None, MATERIAL] = about("wall material", "What it is built of.", "masonry")
    penetrations: YesNo = about("wall penetrations", "Doors, ducts or cables pass through it.", worst=MOST)
    rating: ElementRating = about("compartment wall rating", "Its fire rating.", "REI 120", worst=LEAST)
    height: Size = about("wall height", "That of the taller compartment unless given.", "11 m")


class Wall(Partition):
    """A wall between two compartments. Two walls may join the same pair; each then fails on its own."""

    between: Annotated[tuple[str, str], TwoIds()] = Field(
        description="The two compartments that it separates.", examples=[["A", "B"]]
    )
    length: Size = about("wall length", "For its price.", "50 m", weighed_by=())
    of_room: YesNo = about(
        "wall of the transformer room",
        "It takes its rating and material from `room`. Without this, the walls of the room's compartment do.",
        fixed=True,
        weighed_by=(),
    )


class Grid(Section):
    """Equal compartments in rows and columns, in place of `compartments` and `walls`. The first is R1C1."""

    rows: _Count = about("rows", "Compartments across the building's width.", 2)
    columns: _Count = about("columns", "Compartments along the building's length.", 3)
    compartment: Space = Space.model_construct()
    wall: Partition = Partition.model_construct()


class Divided(Protocol):
    """The sections of a design that its layout is read from."""

    @property
    def building(self) -> Building: ...
    @property
    def compartments(self) -> Sequence[Compartment]: ...
    @property
    def walls(self) -> Sequence[Wall]: ...
    @property
    def grid(self) -> Grid: ...


def compartments_of(design: Divided) -> Sequence[Compartment]:
    """List the compartments: those that are listed, or those of the grid, row by row."""
    grid = design.grid
    if not (grid.rows and grid.columns):
        return design.compartments
    cell = Compartment.model_construct(**vars(_cell(design)))
    return [
        cell.model_copy(update={"id": _name_in_grid(row, column)})
        for row, column in product(range(grid.rows), range(grid.columns))
    ]


def walls_as_stated(design: Divided) -> Sequence[Wall]:
    """List the walls: those that are listed, or those between the neighbours in the grid."""
    grid = design.grid
    if not (grid.rows and grid.columns):
        return design.walls
    cell, wall = _cell(design), Wall.model_construct(**vars(grid.wall))
    return [
        wall.model_copy(
            update={
                "between": (_name_in_grid(row, column), _name_in_grid(row + down, column + along)),
                "length": length,
            }
        )
        for row, column in product(range(grid.rows), range(grid.columns))
        for down, along, length in ((0, 1, cell.width), (1, 0, cell.length))
        if row + down < grid.rows and column + along < grid.columns
    ]


def layout_faults(design: Divided) -> Iterator[tuple[Place, str]]:
    """Find fault with a grid that is too large or is given beside lists, and with walls that name no compartment."""
    grid = design.grid
    if (count := (grid.rows or 1) * (grid.columns or 1)) > MOST_COMPARTMENTS:
        yield ("grid",), f"has {count:,} compartments; the limit is {MOST_COMPARTMENTS:,}"
    stated = (grid.rows, grid.columns, *vars(grid.compartment).values(), *vars(grid.wall).values())
    if (design.compartments or design.walls) and any(fact is not None for fact in stated):
        yield ("grid",), "a grid stands in place of compartments and walls; give one or the other"
        return
    ids = {compartment.id for compartment in design.compartments if compartment.id}
    strays = ((at, name) for at, wall in enumerate(design.walls) for name in wall.between if name not in ids)
    for number, (at, name) in enumerate(strays):
        fix = (number < _MOST_SUGGESTIONS and suggestion(name, sorted(ids))) or "use an id from compartments"
        yield ("walls", at, "between"), f"{quoted(name)} is not a compartment; {fix}"


def _name_in_grid(row: int, column: int) -> str:
    return f"R{row + 1}C{column + 1}"


def _cell(design: Divided) -> Space:
    """The grid's compartment, with the sizes that it leaves to the building."""
    grid, sizes = design.grid, {}
    for side, parts in (("width", grid.rows), ("length", grid.columns), ("height", 1)):
        if getattr(grid.compartment, side) is None and (whole := getattr(design.building, side)):
            size = whole.value / parts
            sizes[side] = Quantity(size, whole.dimension, write(size, whole.unit), whole.unit)
    return grid.compartment.model_copy(update=sizes)
