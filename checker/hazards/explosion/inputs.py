"""What the parts of an explosion assessment share: reading their inputs, and saying what they lacked."""

import math
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from checker.errors import InputError
from checker.hazards.assumptions import Assumptions
from checker.phrase import FactName, Phrase, facts_listed, say

DEFAULTS = Path(__file__).with_name("defaults.yaml")
PREFIX = "risk.explosion."
BAR, MJ = 1e5, 1e6
PAPER, PROBIT = "upper bound", "probit"
NO_FUEL = ("dry", "nonflammable", "askarel")


class Lack(NamedTuple):
    """The facts that a part needs, and the file does not give."""

    part: str
    paths: Sequence[str]

    def warning(self) -> Phrase:
        """The warning that names the part which is left out, and the facts to give."""
        return say("The assessment leaves out {}.{advice} For that, give {}.", self.part, facts_listed(self.paths))


Notes = list[str | Lack]  # each part returns these beside its value; they become the result's warnings


def assumption(name: str) -> FactName:
    """One of this hazard's assumptions, as a part of a sentence."""
    return FactName(PREFIX + name)


def number(inputs: Assumptions, name: str) -> float:
    """An assumption that is one figure, in SI units."""
    return float(inputs.value(name).value)


def unset(inputs: Assumptions, *names: str) -> list[str]:
    """The paths of those of these assumptions that the file does not give."""
    return [PREFIX + name for name in names if inputs.given(name) is None]


def refusal(inputs: Assumptions, name: str, message: str) -> InputError:
    """An error that points to this assumption in the file."""
    return InputError(inputs.installation.problem(tuple((PREFIX + name).split(".")), message))


def enclosure_volume(inputs: Assumptions, part: str) -> tuple[float | None, list[Lack]]:
    """The enclosure's volume in m³, as it is given or else the room's; or what `part` lacks for it."""
    if inputs.given("enclosure_volume"):
        return number(inputs, "enclosure_volume"), []
    sides = {f"room.{side}": getattr(inputs.installation.room, side) for side in ("width", "length", "height")}
    if unknown := [path for path, side in sides.items() if side is None]:
        return None, [Lack(part, [PREFIX + "enclosure_volume"] if len(unknown) == len(sides) else unknown)]
    return float(math.prod(side.value for side in sides.values())), []
