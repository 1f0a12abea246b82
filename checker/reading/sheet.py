"""A table as its author sees it: titles, and below them cells of text, with the number of each row."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np
import polars as pl
from numpy.typing import NDArray

from checker.errors import InputError, Problem, quoted
from checker.phrase import listed, plural

MAX_BYTES = 2_000_000_000  # also of a workbook once it is unpacked
MAX_ROWS = 5_000_000
MAX_COLUMNS = 1000
MAX_CELLS = 300_000_000

# Follows a true number that has three decimals, so that its point is never taken to mark thousands.
EXACT = "\u2063"
# Stands for a formula whose value the file does not hold.
UNCALCULATED = "#UNCALCULATED!"
# The title of the column that holds the middle of each GeoJSON feature.
GEOMETRY = "geometry"
# The rows of each further worksheet are numbered from the next multiple of this.
PAGE = 10**9

_MOST_NAMED = 8


@dataclass
class Sheet:
    """A table's titles and cells, as text.

    `ragged` holds, by number, the rows whose cells do not line up with the titles. They are in no column.

    `banners` are the rows that hold one cell, merged across columns. `pages` names the worksheets, if several.

    `lower` are the titles without the upper rows that were joined to them. `left_out` names each row or worksheet
    that is not read and may hold a site.
    """

    file: str | None
    titles: list[str]
    columns: list[pl.Series]  # categorical
    rows: NDArray[np.int64]
    header_row: int | None = None
    separator: str = ""
    ragged: dict[int, list[str]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    skipped: list[tuple[int, str]] = field(default_factory=list)  # each row's number, and what it was taken for
    banners: set[int] = field(default_factory=set)
    pages: list[str] = field(default_factory=list)
    letters: list[list[str]] = field(default_factory=list)  # of each column, in each of the pages
    lower: list[str] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)
    unsure: dict[int, str] = field(default_factory=dict)  # the labels of skipped rows that may be sites, by number

    def title(self, column: int) -> str:
        """Give a column's title as one short line."""
        return " ".join(self.titles[column].replace(EXACT, "").split())[:80]

    def place(self, column: int, page: int | None = None) -> str:
        """Name a column, as `column D, room.fire_rating`; and with a page, its worksheet too."""
        if page is None or not self.pages:
            return f"column {letters(column)}, {self.title(column) or 'untitled'}"
        return f"column {self.letters[page][column]} of {quoted(self.pages[page])}, {self.title(column) or 'untitled'}"

    def row(self, number: int) -> str:
        """Name a row, as `7` or `7 of "South"`."""
        return f"{number % PAGE} of {quoted(self.pages[number // PAGE])}" if self.pages else str(number)

    def some_rows(self, numbers: Sequence[int] | NDArray[np.int64]) -> str:
        """Name the first few of some rows, as `rows 2, 5 and 9`."""
        return f"{plural(len(numbers), 'row')} {some(map(self.row, numbers[:_MOST_NAMED]), len(numbers))}"

    def keep(self, rows: NDArray[np.int64]) -> None:
        """Leave only the rows at these places, in this order."""
        self.columns, self.rows = [column.gather(rows) for column in self.columns], self.rows[rows]


def holds_figures(cells: Iterable[str]) -> bool:
    """Tell whether any of a row's cells starts with a number, as no title does."""
    return any(re.match(r"\s*[-+<>]?\.?\d(?!\d*(st|nd|rd|th)\b)", cell) for cell in cells)


def some(names: Iterable[str], count: int) -> str:
    """List the first few of `count` names, and say how many more there are."""
    first = [name for name, _ in zip(names, range(_MOST_NAMED), strict=False)]
    return listed([*first, *([f"{count - len(first):,} more"] if count > len(first) else [])], "and")


def number_text(value: float) -> str:
    """Write a number as a spreadsheet holds it: to 15 digits."""
    text = str(int(value)) if value.is_integer() else f"{value:.15g}"
    return text + EXACT if text[-4:-3] == "." else text


def letters(column: int) -> str:
    """Give a spreadsheet's name for a column; A is 0."""
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def refusal(file: str | None, message: str, line: int | None = None) -> InputError:
    """Make the error that refuses a whole file."""
    return InputError(Problem(message, "", file, line))


def check_size(file: str | None, rows: int, columns: int) -> None:
    """Refuse a table that has too many rows, columns or cells."""
    for count, limit, what in ((rows, MAX_ROWS, "rows"), (columns, MAX_COLUMNS, "columns")):
        if count > limit:
            raise refusal(file, f"has more than {limit:,} {what}, which is the limit")
    if rows * columns > MAX_CELLS:
        raise refusal(file, f"has more than {MAX_CELLS:,} cells, which is the limit; split it")
