"""What each quantity can be, and what it usually is. The ranges are data, in plausible.yaml."""

import math
from fnmatch import fnmatchcase
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from checker.errors import quoted
from checker.installation.fields.kinds import Magnitude, Number
from checker.quantities.units import PLAIN, parse_quantity, parse_unit
from checker.storage.tree import read_document


class Range(NamedTuple):
    """In SI base units: possible from `least` to `most`, and usual from `low` to `high`. `texts` are as written.

    The tests take a number or an array. Zero and NaN pass them.
    """

    least: float = -math.inf
    low: float = -math.inf
    high: float = math.inf
    most: float = math.inf
    texts: tuple[str | None, ...] = ()

    def impossible(self, values: Any) -> Any:
        """Mark the values that lie outside the possible range."""
        return ((values < self.least) | (values > self.most)) & (values != 0)

    def unlikely(self, values: Any) -> Any:
        """Mark the values that lie outside the usual range."""
        return ((values < self.low) | (values > self.high)) & (values != 0)

    def fault(self, text: str) -> str:
        """Word the error for a value that is not possible."""
        least, _, _, most = self.texts
        span = f"from {least} to {most}" if self.least and most else f"up to {most}" if most else f"from {least} up"
        return f"{quoted(text)} is not possible; check the figure and its unit, and give a value {span}"

    def remark(self, text: str) -> str:
        """Word the warning for a value that is unlikely."""
        usual = f"{self.texts[1]} to {self.texts[2]}" if self.low else f"up to {self.texts[2]}"
        return f"{quoted(text)} is unlikely, since we assume {usual} to be usual; it is used as written"


@cache
def _data() -> Any:
    """Read the ranges in plausible.yaml."""
    return read_document(Path(__file__).with_suffix(".yaml")).data


@lru_cache(maxsize=2048)
def range_of(path: str, kind: Magnitude | Number) -> Range:
    """Look up a fact's possible and usual range: by its path, or else by its unit."""
    unit = kind.unit if isinstance(kind, Magnitude) else ""
    dimension, units = parse_unit(unit).dimension, _data()["units"]
    paths = _data()["paths"].items()
    rows = [row for pattern, row in paths if path.startswith(pattern.partition("*")[0]) and fnmatchcase(path, pattern)]
    if dimension != PLAIN:
        rows += [units[unit]] if unit in units else units.values()
    row = next((row for row in rows if parse_quantity(row[2]).dimension == dimension), None)
    if row is None:
        return Range()
    least, low, high, most = (parse_quantity(text).value if text else math.inf for text in row)
    if kind.least < 0 <= least:  # it has a sign, as a coordinate has
        return Range(-most, -high, high, most, (row[3] and f"-{row[3]}", f"-{row[2]}", *row[2:]))
    return Range(least, low, high, most, tuple(row))


def is_money(path: str, kind: Magnitude | Number) -> bool:
    """Whether a fact is an amount of money."""
    bare = not kind.unit if isinstance(kind, Magnitude) else not kind.whole
    return bare and any(fnmatchcase(path, pattern) for pattern in _data()["money"])
