"""A change to a plan, and how its lengths are written. Points are complex numbers, in metres."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from checker.installation.outdoors.plan import Plan
from checker.quantities.numbers import significant
from checker.quantities.units import parse_unit


class Redrawn(NamedTuple):
    """The new `plan`, the `changes` that give it by dotted path, and by id how much each unit is to pay for."""

    plan: Plan
    changes: Mapping[str, Any]
    amounts: Mapping[str, float]


class Ruler:
    """Lengths go by the `tenth` of a metre or of a foot, as the plan is written, and places by the `hundredth`."""

    def __init__(self, plan: Plan) -> None:
        self.unit, self.size = plan.length_unit, float(parse_unit(plan.length_unit).factor)
        self.tenth, self.hundredth = self.size / 10, self.size / 100

    def length(self, metres: float, places: int = 2) -> str:
        return f"{significant(round(metres / self.size, places) + 0.0, 15).replace(',', '')} {self.unit}"

    def line(self, points: Iterable[complex], places: int = 2) -> str:
        return "; ".join(f"{self.length(point.real, places)}, {self.length(point.imag, places)}" for point in points)

    def holds(self, metres: float) -> bool:
        """Whether it can be written with no rounding."""
        return abs(metres - round(metres / self.hundredth) * self.hundredth) < 1e-7
