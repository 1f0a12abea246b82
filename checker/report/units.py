"""Showing quantities in SI or in US customary units."""

import math
import re
from dataclasses import dataclass
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from checker.errors import InputError, Problem, quoted
from checker.phrase import Amount, Phrase, UnitName, parts_of
from checker.quantities.customary import US_UNITS, is_customary_in
from checker.quantities.numbers import rounded
from checker.quantities.units import parse_unit

Values = TypeVar("Values", float, NDArray[np.float64])

_GROUPED = re.compile(r"-?\d{1,3}(,\d{3})+(\.\d+)?")


@dataclass(frozen=True)
class Units:
    """The reader's system of units. Every method takes values in the SI unit that it is told of."""

    us: bool = False
    typeset: bool = True  # m², or m2

    @classmethod
    def of(cls, system: str | None, jurisdiction: str | None = None) -> "Units":
        """Choose the units by `system`, `si` or `us`, or else by the jurisdiction."""
        if system not in (None, "si", "us"):
            raise InputError(Problem(f"{quoted(system)} is neither si nor us", "units"))
        return cls(system == "us" if system else is_customary_in(jurisdiction))

    def name(self, unit: str) -> str:
        """The unit as it is printed: `m²`, or `ft²`."""
        return self._typeset(self._shown(unit))

    def convert(self, values: Values, unit: str) -> Values:
        """Convert values from an SI `unit` to the reader's."""
        return values * float(parse_unit(unit).factor / parse_unit(self._shown(unit)).factor)

    def show(self, value: float, unit: str, digits: int = 3) -> str:
        """Print a value in the reader's unit alone."""
        return f"{rounded(self.convert(value, unit), digits)} {self.name(unit)}".strip()

    def amount(self, amount: Amount, aside: bool = False) -> str:
        """Word a quantity for this reader.

        An SI figure governs, so it stays, and a US reader gets a second one: the twin that its source prints, or else
        a rough one. A stated value comes first in the reader's units. With `aside`, the rough figure's bracket is
        left open, for the words in brackets that follow it.
        """
        own = self._typeset(str(amount))
        if not self.converts(amount):
            return own
        value, unit = _value(amount) or 0.0, _with_plain_exponents(amount.unit)
        if amount.stated:
            return f"{self.show(value, unit)} ({own}{'; ' if aside else ')'}"
        digits = 2 if len(re.sub(r"\D", "", amount.number).lstrip("0")) < 3 else 3
        if amount.bound and value > 0:  # whichever figure the reader takes must meet the limit
            converted = self.convert(value, unit)
            safe = math.ceil if amount.bound == "least" else math.floor
            step = 10.0 ** (math.floor(math.log10(converted)) + 1 - digits)
            value *= safe(round(converted / step, 9)) * step / converted
        return f"{own} (about {self.show(value, unit, digits)}{'; ' if aside else ')'}"

    def converts(self, amount: Amount) -> bool:
        """Whether this reader needs a second figure that the amount does not have."""
        if not self.us or _with_plain_exponents(amount.unit) not in US_UNITS or amount.twin:
            return False
        value = _value(amount)
        return value is not None and (value != 0 or amount.stated)

    def worded(self, text: str) -> Phrase:
        """Word the quantities in a text, and keep its other parts."""
        parts = list(parts_of(text))
        for at, part in enumerate(parts):
            if isinstance(part, Amount):
                following = parts[at + 1] if at + 1 < len(parts) else ""
                aside = self.converts(part) and isinstance(following, str) and following.startswith(" (")
                parts[at] = self.amount(part, aside)
                if aside:
                    parts[at + 1] = str(following).removeprefix(" (")
            elif isinstance(part, UnitName):
                parts[at] = self.name(part.unit)
        return Phrase(*parts)

    def _shown(self, unit: str) -> str:
        """The reader's unit for an SI one."""
        return US_UNITS.get(unit, unit) if self.us else unit

    def _typeset(self, text: str) -> str:
        """Raise the exponents of units, and put signs for products and degrees, unless the reader has a terminal."""
        if not self.typeset:
            return text
        text = re.sub(r"\bdeg(?=[CF]\b)", "°", text)
        text = re.sub(r"(?<=[A-Za-z])\*(?=(m[23]?|ft)\b)", "·", text)
        return re.sub(r"\b(mm|m|in|ft)([23])\b", lambda m: m[1] + "²³"[int(m[2]) - 2], text)


def _with_plain_exponents(text: str) -> str:
    return text.replace("²", "2").replace("³", "3")


def _value(amount: Amount) -> float | None:
    """The number that an amount prints, if it prints one. A comma marks thousands, or else decimals."""
    number = amount.number.replace(",", "" if _GROUPED.fullmatch(amount.number) else ".")
    try:
        value = float(number)
    except ValueError:
        return None
    return value if math.isfinite(value) else None
