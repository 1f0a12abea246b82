"""The sites that cannot be said to comply, since the table may say more of them than was read."""

from typing import NamedTuple

import numpy as np
import polars as pl

from checker.fleet.intake.cells import Cells, distinct, is_unknown
from checker.fleet.intake.columns import Columns
from checker.installation.columns import Array
from checker.installation.fields.kinds import Text
from checker.phrase import FactName, Key, say
from checker.reading.headers import Matched
from checker.reading.sheet import Sheet, letters
from checker.reading.titles import OF_A_ROW, UNITS, table_facts
from checker.reading.words import vocabulary, words_of

_COUNT, _NAME = f"{UNITS}.count", f"{UNITS}.id"
_OF_A_SITE_TOO = (_COUNT, _NAME, f"{UNITS}.primary_voltage")  # a site with no transformer may still state these


class Grouping(NamedTuple):
    """A sheet's rows by site. `order` lists them site by site, and `starts` where each site's begin."""

    sheet: Sheet
    order: Array
    starts: Array
    counts: Array

    def anywhere(self, rows: Array) -> Array:
        """Mark the sites that have any of the marked rows, which are in the sheet's order."""
        return self.any_of(rows[self.order])

    def any_of(self, rows: Array) -> Array:
        """Mark the sites that have any of the marked rows, which are listed site by site."""
        return np.logical_or.reduceat(rows, self.starts) if len(self.starts) else np.zeros(0, dtype=bool)

    def name_rows(self, sites: Array) -> str:
        """Name the first few rows of the marked sites."""
        return self.sheet.some_rows(np.unique(self.sheet.rows[self.order[np.repeat(sites, self.counts)]]))

    def first_known(self, numbers: Array, coordinates: Array | None) -> Array | None:
        """Give each site the first coordinates of its rows. They are listed by these `numbers` of rows."""
        if coordinates is None or not len(self.starts):
            return None
        own = coordinates[np.searchsorted(numbers, self.sheet.rows[self.order])]
        known = np.where(np.isnan(own[:, 0]), len(own), np.arange(len(own)))
        return np.asarray(np.vstack([own, [np.nan, np.nan]])[np.minimum.reduceat(known, self.starts)])

    def first_text(self, at: int) -> pl.Series:
        """Give each site the first text that its rows have in a column, or null."""
        places, texts = distinct(self.sheet.columns[at])
        own = places[self.order]
        filled = np.where(is_unknown(texts).to_numpy()[own], len(own), np.arange(len(own)))
        first = np.minimum.reduceat(filled, self.starts) if len(own) else filled
        return texts.gather(own).extend_constant(None, 1).gather(first)


def count_once(sites: Grouping, read: Columns, columns: dict[str, Cells]) -> None:
    """Take a site's number of transformers for one in each row, where it is just the number of its named rows."""
    if _COUNT not in read.at or _NAME not in columns:
        return
    at, cells = read.at[_COUNT], columns[_COUNT]
    if _by_path(read, _COUNT) or words_of(sites.sheet.titles[at]).isdisjoint({"transformer", "transformers", "units"}):
        return
    stated = cells.values[""][cells.places]
    other = ((stated != np.repeat(sites.counts, sites.counts)) & (cells.places > 0)) | (columns[_NAME].places == 0)
    repeated = (sites.counts > 1) & ~sites.any_of(other) & sites.any_of(cells.places > 0)
    if repeated.any():
        places = np.where(np.repeat(repeated, sites.counts), len(cells.texts), cells.places.astype(np.uint32))
        texts = pl.concat([cells.texts, pl.Series(["1"])])
        columns[_COUNT] = Cells(places, texts, {"": np.append(cells.values[""], 1.0)})
        sites.sheet.notes.append(
            f"In {sites.sheet.place(at)}, {sites.name_rows(repeated)}: each row is one of the units counted."
        )


def unsettled(sites: Grouping, matched: Matched, read: Columns, parted: Array) -> dict[str, Array]:
    """Mark, by a fact's path, the sites at which it is in doubt. Under `transformers`, the whole list of them is."""
    sheet, marks = sites.sheet, dict[str, Array]()

    def mark(path: str, held: Array) -> None:
        """Add these sites to those at which a fact is in doubt."""
        if held.any():
            marks[path] = marks.get(path, False) | held

    for at, doubt in read.doubts.items():
        if doubt.matters:
            places, texts = distinct(sheet.columns[at])
            path = doubt.header.fact.path
            further = at in matched.beside or path in ("id", _COUNT)
            mark(UNITS if further else path, sites.anywhere(~is_unknown(texts).to_numpy()[places]))
    if len(parted):
        mark(UNITS, sites.anywhere(np.isin(sheet.rows, parted)))
    mark(UNITS, _counted_as_none(sites, read))
    if len(sites.order) > len(sites.starts):
        borrowed = _from_a_namesake(sites, read) if matched.by_name else _from_another_room(sites, matched, read)
        for path, held in borrowed.items():
            mark(path, held)
    return marks


def _counted_as_none(sites: Grouping, read: Columns) -> Array:
    """Mark the sites with a row that describes a transformer and, in the owner's own column, counts none."""
    if _COUNT not in read.at or _by_path(read, _COUNT):
        return np.zeros(len(sites.starts), dtype=bool)
    count, described = read.read[_COUNT].cells, np.zeros(len(sites.sheet.rows), dtype=bool)
    for path, each in read.read.items():
        if path.startswith(UNITS) and path not in _OF_A_SITE_TOO:
            described |= each.cells.places > 0
    rows = described & (count.values[""][count.places] == 0)
    if rows.any():
        where = f"{sites.sheet.place(read.at[_COUNT])}, {sites.sheet.some_rows(sites.sheet.rows[rows])}"
        sites.sheet.notes.append(f"In {where}: the count is 0, but the row describes a transformer. Mend one.")
    return sites.anywhere(rows)


def _by_path(read: Columns, path: str) -> bool:
    """Tell whether a fact's column has its path for a title."""
    return any(each.how == "path" and each.column == letters(read.at[path]) for each in read.readings)


def _borrowed(sites: Grouping, read: Columns) -> dict[str, Array]:
    """Mark, by path, the sites at which a row takes a fact from another."""
    borrowed = {}
    for path, each in read.read.items():
        fact = table_facts().get(path)
        if not path.startswith(OF_A_ROW) and not (fact and isinstance(fact.kind, Text)):
            given = each.cells.places > 0
            if (held := sites.anywhere(given) & sites.anywhere(~given)).any():
                borrowed[path] = held
    return borrowed


def _from_another_room(sites: Grouping, matched: Matched, read: Columns) -> dict[str, Array]:
    """Mark, by path, the sites at which a row takes a fact from one that differs in a column such as `Room`."""
    sheet, marks = sites.sheet, dict[str, Array]()
    for at, title in enumerate(sheet.titles):
        words = words_of(title) - {"name", "number", "id", "code"}
        if not words or not words <= vocabulary("holders") or at in matched.ignored or at in read.at.values():
            continue
        places, texts = distinct(sheet.columns[at])
        own = places[sites.order]
        given = ~is_unknown(texts).to_numpy()[own]
        differ = sites.any_of(given & (own != np.repeat(np.maximum.reduceat(own * given, sites.starts), sites.counts)))
        held = {path: each & differ for path, each in _borrowed(sites, read).items() if (each & differ).any()}
        if held:
            rows = sites.name_rows(np.any(list(held.values()), axis=0))
            note = (
                "In {}, a blank {} would take the value of a row that differs in {}. Fill it in, or ignore that column."
            )
            sheet.notes.append(say(note, rows, FactName(next(iter(held))), sheet.place(at)))
        marks |= {path: marks.get(path, False) | each for path, each in held.items()}
    return marks


def _from_a_namesake(sites: Grouping, read: Columns) -> dict[str, Array]:
    """Mark, by path, the sites at which a row takes a fact from another that only shares its name."""
    if borrowed := _borrowed(sites, read):
        rows = sites.name_rows(np.any(list(borrowed.values()), axis=0))
        note = (
            "In {}, a blank {} would take the value of a row that only shares its name. Fill it in; "
            "or if they are one site, title the column {}, or map it to {} without {}."
        )
        sites.sheet.notes.append(
            say(note, rows, FactName(next(iter(borrowed))), "Site ID", Key("id"), Key("ids: names"))
        )
    return borrowed
