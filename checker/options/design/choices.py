"""Which facts a design may choose, and the values that each can take."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from checker.installation.apparatus.transformer import Transformer
from checker.installation.columns import Array, Column, encode
from checker.installation.fields.kinds import MOST, Flag, Words
from checker.installation.paths.facts import Fact, design_facts
from checker.quantities.ratings import FireRating
from checker.quantities.units import Quantity
from checker.storage.tree import read_document

_FOLDER = Path(__file__).parent


@dataclass(frozen=True, eq=False)
class Choice:
    """A fact that is the designer's to choose, as `facts.yaml` declares and explains it.

    Its `values` are as a file would write them, from the least that could be asked to the most. A value's place
    among them is its grade.
    """

    fact: Fact
    values: tuple[Any, ...]
    principal: bool
    where: str | None
    units: tuple[str, ...]
    part_of: str | None
    bought: bool
    new_only: bool
    sets_out: bool
    drawn: bool
    fits: str | None
    sized_by: str | None
    up_to: Quantity | None

    def suits(self, units: Sequence[Transformer], place: int) -> bool:
        """Whether it can be had, and sized, for the unit at this place."""
        unit = units[place]
        if self.sized_by and any(getattr(each, self.sized_by) is None for each in units if each.insulation != "dry"):
            return False
        if self.up_to and unit.rating and unit.rating.value > self.up_to.value:
            return False
        return not self.units or unit.insulation in self.units

    @cached_property
    def read(self) -> list[Any]:
        """Its values as a design holds them."""
        return [self.fact.kind.read(value) for value in self.values]

    @cached_property
    def starts_with_nothing(self) -> bool:
        """Whether its first value provides nothing, as a `no` or a `none` does."""
        return isinstance(self.fact.kind, Flag) or self.values[0] == self.fact.worst

    def grades_above(self, stated: Any) -> range:
        """The grades that improve on a stated value. A word that is not on the list stays, unless it is the worst."""
        count = len(self.values)
        if stated is None:
            return range(count)
        if isinstance(self.fact.kind, Flag | Words):
            if stated in self.read:
                return range(self.read.index(stated) + 1, count)
            return range(count if stated == self.fact.worst else 0)
        return range(next((at for at, value in enumerate(self.read) if self._beats(value, stated)), count), count)

    def _beats(self, value: Any, stated: Any) -> bool:
        """Whether a value is better protection than the stated one."""
        if isinstance(value, FireRating):
            return (value.integrity, value.insulation or 0) > (stated.integrity, stated.insulation or 0)
        new, old = (getattr(each, "value", each) for each in (value, stated))
        return not math.isclose(new, old) and (new < old) == (self.fact.worst == MOST)


@cache
def encoded(choice: Choice, criterion: str) -> Array:
    """A choice's values as its column holds them."""
    return encode(Column(choice.fact, criterion), choice.read)


@cache
def _read_yaml(name: str) -> Any:
    return read_document(_FOLDER / f"{name}.yaml").data


def declared() -> list[tuple[str, str]]:
    """List each declared fact's path with its kind: `choice`, `judgement` or `given`."""
    data = _read_yaml("facts")
    found = [(path, "choice") for group in data["choices"] for path in group["facts"]]
    for key, kind in (("by_measures", "choice"), ("judgements", "judgement"), ("givens", "given")):
        found += ((f"{head}.{name}".lstrip("."), kind) for head, names in data[key].items() for name in names)
    return found


@cache
def choices(customary: bool, outdoor: bool) -> Mapping[str, Choice]:
    """The choices that the search makes, by path, in the sizes of the place."""
    found = {}
    for group in _read_yaml("facts")["choices"]:
        sizes = _read_yaml("sizes")[group["sizes"]] if "sizes" in group else {}
        sizes = sizes.get("us", sizes) if customary else sizes
        sizes = sizes.get("outdoor", sizes) if outdoor else sizes
        for path in group["facts"]:
            fact = design_facts()[path]
            found[path] = Choice(
                fact,
                _values(sizes) if sizes else (fact.worst == MOST, fact.worst != MOST),
                "principal" in group,
                group.get("where"),
                tuple(group.get("units", ())),
                group.get("part_of"),
                "bought" in group,
                "new_only" in group,
                "sets_out" in group,
                "drawn" in group,
                group.get("fits"),
                group.get("sized_by"),
                design_facts()["transformers.rating"].kind.read(group.get("up_to")),
            )
    return found


def _values(sizes: Mapping[str, Any]) -> tuple[str, ...]:
    """Spell out one entry of `sizes.yaml`."""
    if "steps" in sizes:
        first, last, step = map(float, sizes["steps"])
        figures = [f"{first + at * step:g}" for at in range(round((last - first) / step) + 1)]
    elif "round" in sizes:
        low, high = (round(math.log10(float(end))) for end in sizes["round"])
        figures = [f"{digits * 10.0 ** (power - 1):g}" for power in range(low, high) for digits in range(10, 100)]
    else:
        figures = sizes["values"]
    return tuple(f"{figure} {sizes.get('unit', '')}".strip() for figure in figures)
