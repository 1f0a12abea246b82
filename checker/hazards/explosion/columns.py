"""Columns of numbers from a CSV file whose headers carry their units, as `time [ms]` or `time (ms)`."""

import csv
import io
import math
import re
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path

import numpy as np

from checker.errors import InputError, Problem, quoted
from checker.phrase import listed
from checker.probability.distributions import Samples
from checker.quantities.numbers import LARGEST
from checker.quantities.units import parse_unit
from checker.storage.files import read_text


def read_columns(path: Path, units: Mapping[str, str]) -> tuple[Samples, ...]:
    """The line of each row, and then each column named in `units`, in SI. Other columns are passed over."""
    return _parse_columns(str(path), read_text(path), tuple(units.items()))


@lru_cache(maxsize=8)  # the tornado and the options read the same file many times
def _parse_columns(file: str, text: str, units: tuple[tuple[str, str], ...]) -> tuple[Samples, ...]:
    """Parse a CSV file's text into its line numbers and the columns in `units`, in SI."""
    delimiter = max(",;\t", key=text.lstrip().partition("\n")[0].count)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter)
    try:
        rows = (row for row in reader if "".join(row).strip())
        header = next(rows, [])
        columns = [_find_column(header, name, unit, units) for name, unit in units]
        table = []
        for row in rows:
            if len(row) != len(header):
                raise ValueError(f"has {len(row)} cells, and the header has {len(header)}; make them the same")
            table.append([reader.line_num, *(factor * _cell_number(row[at], delimiter) for at, factor in columns)])
        if not table:
            raise ValueError("has no rows below its header")
    except (ValueError, csv.Error) as error:
        raise InputError(Problem(str(error), "", file, reader.line_num)) from None
    return tuple(np.array(table).T)


def _find_column(header: list[str], name: str, unit: str, units: tuple[tuple[str, str], ...]) -> tuple[int, float]:
    """Find a column in the header: its place, and the factor that turns its unit into SI."""
    titles = (re.fullmatch(rf"{name}\s*[\[(]?([^\])]*)[\])]?", title.strip(), re.IGNORECASE) for title in header)
    found = [(at, title[1].strip()) for at, title in enumerate(titles) if title]
    if len(found) != 1 or parse_unit(found[0][1]).dimension != parse_unit(unit).dimension:
        wanted = listed((f'"{title} [{own}]"' if own else f'"{title}"' for title, own in units), "and")
        what = f"{name} with its unit" if unit else name
        raise ValueError(f"needs one column of {what}; head the columns as {wanted}")
    return found[0][0], float(parse_unit(found[0][1]).factor)


def _cell_number(cell: str, delimiter: str) -> float:
    """Read a cell as a number. Where semicolons part the cells, a comma may be the decimal mark."""
    try:
        value = float(cell.replace(",", ".") if delimiter == ";" else cell)
    except ValueError:
        value = math.nan
    if not abs(value) <= LARGEST:
        raise ValueError(
            f"{quoted(cell)} is not a number that can be used; give a bare one, with its unit in the header"
        )
    return value
