"""The chance that a wall lets fire through: given, or read from Dexters (2018), appendices D and E."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import numpy as np

from checker.hazards.assumptions import Assumptions
from checker.hazards.equivalent_time import equivalent_time, ventilation_factor
from checker.hazards.results import Assumption
from checker.hazards.spread.flashover import Enclosure
from checker.installation.premises.layout import Partition, Space
from checker.phrase import Amount, Phrase, say
from checker.storage.models import Strict, validate
from checker.storage.tree import read_document


class Table(Strict):
    number: int
    material: str
    tall: bool
    penetrations: bool
    rows: list[list[float]]

    @property
    def matched(self) -> float:
        """The chance that a wall rated for just the equivalent time fails: the highest figure on the diagonal."""
        return max(row[index] for index, row in enumerate(self.rows, 1))

    def failure_probability(self, rating: float, time: float) -> float:
        """The chance that a wall of this rating fails in a fire of this equivalent time, both in s.

        Between entries the rating is rounded down and the time up; past the table it fails.
        """
        row = bisect_left(tables().equivalent_times_min, _minutes(time))
        return self.rows[row][bisect_right(tables().ratings_min, rating / 60) - 1] if row < len(self.rows) else 1.0

    def cited(self) -> Assumption:
        """The record of this table, for the list of assumptions."""
        case = f"{'tall' if self.tall else 'low'} {self.material}, {'with' if self.penetrations else 'no'} penetrations"
        source = f"Dexters (2018), table {self.number}, after NEN 6079"
        value = say("{} if rated for just the equivalent time", Amount(str(self.matched), ""))
        return Assumption("walls.failure_probability", case, value, "default", Phrase(source), "estimate")


class _Tables(Strict):
    tall_from_m: float
    equivalent_times_min: list[int]
    ratings_min: list[int]
    tables: list[Table]


@cache
def tables() -> _Tables:
    """Read the shipped tables of wall failure."""
    return validate(_Tables, read_document(Path(__file__).with_suffix(".yaml")))


def wall_height(wall: Partition, sides: Sequence[Space]) -> float:
    """A wall's height in m: as stated, or else that of its taller side."""
    return wall.height.value if wall.height else max(Enclosure.of(side).height for side in sides)


def table_for(material: str | None, height: float, penetrations: bool | None) -> Table:
    """The table for a wall of this material and height in m, with or without penetrations."""
    wanted = material, height >= tables().tall_from_m, penetrations
    return next(table for table in tables().tables if (table.material, table.tall, table.penetrations) == wanted)


def required_rating(time: float) -> int | None:
    """The least tabled rating, in min, that covers an equivalent time in s."""
    return next((minutes for minutes in tables().equivalent_times_min if minutes >= _minutes(time)), None)


def exposure(space: Space, assumptions: Assumptions) -> float:
    """The equivalent time in s of a fire in a space whose fire load is given (equations 82 to 85)."""
    assert space.fire_load
    room, roof = Enclosure.of(space), space.roof_opening_area.value if space.roof_opening_area else 0.0
    burns, factor, conversion = (
        np.asarray(assumptions.value(f"{name}_factor").value) for name in ("combustion", "fire_load", "conversion")
    )
    ventilation = ventilation_factor(room.height, room.opening_area / room.area, roof / room.area)
    return float(equivalent_time(space.fire_load.value * burns * factor, conversion, ventilation))


def failure(wall: Partition, sides: Sequence[Space], assumptions: Assumptions) -> tuple[float, float | None]:
    """A wall's failure probability, and the equivalent time in s that gave it: that of its more severe side."""
    if wall.failure_probability:
        return wall.failure_probability.value, None
    assert wall.rating
    table = table_for(wall.material, wall_height(wall, sides), wall.penetrations)
    cited = table.cited()
    assumptions.used[cited.name, cited.case] = cited
    time = max(exposure(side, assumptions) for side in sides)
    return table.failure_probability(wall.rating.duration, time), time


def _minutes(time: float) -> float:
    """Turn s into min, without the rounding error that would tip a time on an entry into the next."""
    return round(time / 60, 9)
