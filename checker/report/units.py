"""Showing quantities in SI or in US customary units."""

import math
import re
from dataclasses import dataclass
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from checker.errors import InputError, Problem, quoted
from checker.quantities.customary import US_UNITS, is_customary_in
from checker.quantities.numbers import rounded
from checker.quantities.units import parse_unit

Values = TypeVar("Values", float, NDArray[np.float64])

_NUMBER = r"\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d+(?:\.\d+)?"
_SI, _CUSTOMARY = (
    "|".join(map(re.escape, sorted(set(own), key=len, reverse=True))) for own in (US_UNITS, US_UNITS.values())
)
_LIMIT = re.compile(r"\b(?:(?P<least>at least|above)|at most|below) $")
_SI_FIGURE = (
    rf"\d[ -](?:{_CUSTOMARY}|gallons?)\.? \(\d[^()]*\)"  # a pair that is printed with its US figure first
    r"|(?<![\w.,/-])(?<!(?<!m)\d (?:to|by) )"  # of two figures that share a unit, neither is converted
    rf"(?P<figure>(?P<number>{_NUMBER}) (?P<unit>{_SI}))(?![\w/*·])(?P<twin> \((?:about )?\d[^()]*\))?(?P<aside> \()?"
)


@dataclass(frozen=True)
class Units:
    """Every method takes values in the SI unit that it is told of."""

    us: bool = False
    typeset: bool = True  # m², or m2

    @classmethod
    def of(cls, system: str | None, jurisdiction: str | None = None) -> "Units":
        """`si` or `us`; without either, the units of the place."""
        if system not in (None, "si", "us"):
            raise InputError(Problem(f"{quoted(system)} is neither si nor us", "units"))
        return cls(system == "us" if system else is_customary_in(jurisdiction))

    def name(self, unit: str) -> str:
        """The unit as it is printed: `m²`, or `ft²`."""
        return self._typeset(self._shown(unit))

    def convert(self, values: Values, unit: str) -> Values:
        return values * float(parse_unit(unit).factor / parse_unit(self._shown(unit)).factor)

    def show(self, value: float, unit: str, digits: int = 3) -> str:
        return f"{rounded(self.convert(value, unit), digits)} {self.name(unit)}".strip()

    def within(self, text: str, printed: str = "") -> str:
        """A sentence. An SI figure governs, so it stays. After it goes the US figure that the code itself prints with
        it, here or in `printed`, or else a rough one.

        Names, which stand in double quotes, stay as they were typed.
        """
        found = re.finditer(_SI_FIGURE, _flat(printed)) if self.us else ()
        twins = {match["figure"]: match["twin"] for match in found if match["twin"]}

        def both(match: re.Match[str]) -> str:
            if match["twin"] or not match["figure"] or not (value := float(match["number"].replace(",", ""))):
                return match[0]
            if twin := twins.get(match["figure"]):
                return f"{match['figure']}{twin}{match['aside'] or ''}"
            digits = 2 if len(re.sub(r"\D", "", match["number"]).lstrip("0")) < 3 else 3
            limit = _LIMIT.search(match.string, max(match.start() - 10, 0), match.start())
            if limit:  # whichever figure the reader takes must meet it
                own, safe = self.convert(value, match["unit"]), math.ceil if limit["least"] else math.floor
                step = 10.0 ** (math.floor(math.log10(own)) + 1 - digits)
                value *= safe(round(own / step, 9)) * step / own
            return (
                f"{match['figure']} (about {self.show(value, match['unit'], digits)}{'; ' if match['aside'] else ')'}"
            )

        def shown(words: str) -> str:
            return self._typeset(re.sub(_SI_FIGURE, both, _flat(words)) if self.us else words)

        return "".join(part if at % 2 else shown(part) for at, part in enumerate(re.split('("[^"]*")', text)))

    def fact(self, text: str) -> str:
        """A stated value. In US units it keeps the figure that was stated beside it."""
        match = re.fullmatch(_SI_FIGURE, _flat(text)) if self.us else None
        if not match or match[0] != match["figure"]:
            return self.within(text)
        return f"{self.show(float(match['number'].replace(',', '')), match['unit'])} ({self._typeset(match[0])})"

    def example(self, text: str) -> str:
        """An example of what to write. Its figures need not be exact, so they are only in these units."""

        def shown(match: re.Match[str]) -> str:
            if not self.us or match[2] not in US_UNITS:
                return match[0]
            digits = 1 if 3 <= self.convert(float(match[1]), match[2]) < 10 else 2
            return self.show(float(match[1]), match[2], digits).replace(",", "")

        if self.us and (levels := re.fullmatch(r"[-\d]+/(\d+)/[-\d]+", text)):  # a fire rating is one duration there
            return f"{int(levels[1]) / 60:g} h"
        return self._typeset(re.sub(r"(\d[\d.]*) ([^\s,;]+)", shown, text))

    def _shown(self, unit: str) -> str:
        return US_UNITS.get(unit, unit) if self.us else unit

    def _typeset(self, text: str) -> str:
        if not self.typeset:
            return text
        text = re.sub(r"(?<=[A-Za-z])\*(?=(m[23]?|ft)\b)", "·", text)
        return re.sub(r"\b(mm|m|in|ft)([23])\b", lambda m: m[1] + "²³"[int(m[2]) - 2], text)


def _flat(text: str) -> str:
    return text.replace("²", "2").replace("³", "3")
