"""Which rows of a table are one site, and where each is. Rows that share an id and lie apart are namesakes."""

from typing import NamedTuple

import numpy as np
import polars as pl

from checker.errors import quoted
from checker.fleet.intake.cells import Read, distinct, read_cells
from checker.fleet.intake.rows import drop_other_rows, drop_repeated_points, is_layer, name_skipped
from checker.installation.columns import Array
from checker.installation.fields.kinds import UNKNOWN_WORDS
from checker.reading.coordinates import METRES_IN_A_DEGREE, metres_between, read_coordinates
from checker.reading.headers import Headers, Matched
from checker.reading.naming import Contents
from checker.reading.sheet import PAGE, Sheet, some
from checker.reading.titles import Header, table_facts

NO_ID = sorted({*UNKNOWN_WORDS, "#n/a", "n.a.", "tba", "none", "null", "nan", "-", "--", "–", "—"} - {""})
ONE_SITE = 1000  # metres: our assumption of the furthest that the points of one site lie from its first


class Found(NamedTuple):
    """Each row's `coordinates`, and the columns that gave them.

    `parted` are the numbers of the rows that a true id joins, though they are in different places.
    """

    coordinates: Array | None
    located: tuple[int, ...]
    parted: Array


def find_sites(sheet: Sheet, headers: Headers, matched: Matched) -> Found:
    """Leave only the sites' rows in a sheet, and give namesakes ids of their own."""
    drop_other_rows(sheet, matched)
    coordinates, located = read_coordinates(sheet, matched.positions)
    parted, id = sheet.rows[:0], matched.column_of("id")
    if id is not None:
        if is_layer(sheet):
            blank = (sheet.columns[id] == "").arg_true()
            _rename(sheet, id, blank.to_numpy(), _row_names(sheet).gather(blank))
        if (matched.places or located) and Contents(sheet).repeats(id):
            parted = _part_namesakes(sheet, id, matched, coordinates)
    kept = drop_repeated_points(sheet, matched, headers.mapping.rows)
    name_skipped(sheet, headers)
    if id is None:
        sheet.notes.append("No column is an id, so each row is a site.")
    elif matched.by_name and Contents(sheet).repeats(id) and not sheet.pages:
        sheet.notes.append(f"Rows that share a value in {sheet.place(id)} are taken for one site's transformers.")
    return Found(None if coordinates is None else coordinates[kept], located, parted)


def ids_of_rows(sheet: Sheet) -> Read:
    """Make the ids of a table that has none: each row's number."""
    return read_cells(np.arange(len(sheet.rows), dtype=np.uint32), _row_names(sheet), Header(table_facts()["id"]))


def _row_names(sheet: Sheet) -> pl.Series:
    """Name each row by its number, after its worksheet's name where the table has worksheets."""
    names = "row " + pl.Series(sheet.rows % PAGE).cast(pl.String)
    return pl.Series(sheet.pages).gather(sheet.rows // PAGE) + " " + names if sheet.pages else names


def _rename(sheet: Sheet, id: int, rows: Array, names: pl.Series) -> None:
    """Give some rows other ids."""
    if len(rows):
        sheet.columns[id] = sheet.columns[id].cast(pl.String).scatter(rows, names).cast(pl.Categorical)


def _texts(column: pl.Series) -> pl.Series:
    """Give a column's texts, with null for those that say nothing."""
    places, texts = distinct(column)
    return texts.set(texts.str.to_lowercase().is_in(["", "na", *NO_ID]), None).gather(places)


def _part_namesakes(sheet: Sheet, id: int, matched: Matched, coordinates: Array | None) -> Array:
    """Add its place to the name of each row whose namesakes lie elsewhere.

    Rows with one true id stay together, since their places may be what is wrong. Give the numbers of those.
    """
    names = own = _texts(sheet.columns[id])
    for at in matched.places:
        names = _with_place(names, _texts(sheet.columns[at]))
    if coordinates is not None:
        names = _with_place(names, _neighbourhoods(names, coordinates))
    rows = (names != own).arg_true().to_numpy()
    if shared := own.gather(rows).unique(maintain_order=True).to_list():
        outcome = "Each place is a site." if matched.by_name else "Mend the id or the place, or ignore that column."
        values = some(map(quoted, shared), len(shared))
        sheet.notes.append(f"In {sheet.place(id)}, rows in different places share {values}. {outcome}")
    if not matched.by_name:
        return np.asarray(sheet.rows[rows])
    _rename(sheet, id, rows, names.gather(rows))
    return sheet.rows[:0]


def _with_place(names: pl.Series, places: pl.Series) -> pl.Series:
    """Add the place to each name that is found in more than one. Letter case and punctuation make no other place."""
    name, place, key = pl.col("name"), pl.col("place"), pl.col("key")
    rows = pl.DataFrame({"name": names, "place": places})
    rows = rows.with_columns(key=place.str.to_lowercase().str.replace_all(r"[^\w-]", ""))
    apart = key.drop_nulls().n_unique().over(name) > 1
    labelled = name + " (" + place.first().over(name, key).fill_null("place not given") + ")"
    return rows.select(pl.when(apart).then(labelled).otherwise(name)).to_series()


def _neighbourhoods(names: pl.Series, coordinates: Array) -> pl.Series:
    """Give each row that shares its name the position of the southernmost such row that is near it, as text."""
    found: list[str | None] = [None] * len(names)
    rows = pl.DataFrame({"name": names}).with_row_index().filter(~np.isnan(coordinates[:, 0])).drop_nulls()
    for group in rows.filter(pl.col("name").is_duplicated()).group_by("name").agg("index")["index"]:
        own = group.to_numpy()
        own = own[np.lexsort(coordinates[own].T[::-1])]
        ends = np.searchsorted(coordinates[own, 0], coordinates[own, 0] + ONE_SITE / METRES_IN_A_DEGREE, "right")
        for at, row in enumerate(own):
            if found[row] is None:
                first, band = coordinates[row], own[at : ends[at]]
                for near in band[metres_between(first, coordinates[band]) <= ONE_SITE]:
                    found[near] = found[near] or f"{first[0]:.3f}, {first[1]:.3f}"
    return pl.Series(found, dtype=pl.String)
