"""A sheet's columns as cells of facts, with an account of how each was read."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

import numpy as np
import polars as pl

from checker.errors import quoted
from checker.fleet.intake.cells import Cells, Read, distinct, evidence, is_bare, read_cells, values_of, with_unit
from checker.fleet.intake.proposals import Doubt, doubts_of, without_rivals
from checker.fleet.results import ColumnReading
from checker.installation.columns import Array
from checker.installation.fields.kinds import Magnitude, Number, Rating, Words
from checker.installation.fields.separators import UNSURE, decimal_mark
from checker.installation.model import Installation
from checker.installation.paths.facts import Fact
from checker.phrase import FactName, counted, say
from checker.quantities.numbers import significant
from checker.quantities.units import Quantity
from checker.reading.headers import SURVEY_ORDER, Headers, Matched
from checker.reading.sheet import EXACT, GEOMETRY, Sheet, letters
from checker.reading.titles import Header, Sureness, measure_of, own_unit, table_facts
from checker.reading.words import vocabulary, words_of

_SAMPLES, _MOST_STRANGE = 3, 30
_BY = {Sureness.PATH: "path", Sureness.MAPPED: "mapping"}


@dataclass
class Columns:
    """A sheet's columns once they are read.

    By path, the cells and their column. `withheld` are the facts that a column may give, though it is not read.
    `doubts` are the columns that are not read and may hold a fact.
    """

    read: dict[str, Read] = field(default_factory=dict)
    at: dict[str, int] = field(default_factory=dict)
    withheld: list[str] = field(default_factory=list)
    readings: list[ColumnReading] = field(default_factory=list)
    doubts: dict[int, Doubt] = field(default_factory=dict)


def read_columns(
    sheet: Sheet, headers: Headers, matched: Matched, custom: Sequence[Fact], located: Sequence[int] = ()
) -> Columns:
    """Read each column as the surest fact that its title and its cells both fit, and note those left unread.

    The columns that are `located` gave the coordinates.
    """
    texts = {
        at: distinct(sheet.columns[at], isinstance(measure_of(each[0].fact.kind), Magnitude | Number))
        for at, each in matched.headers.items()
    }
    stated = {"point": ".", "comma": ",", None: None}[headers.mapping.decimal]
    mark = stated or _decimal_mark(sheet, matched, texts)
    id = matched.column_of("id")
    own_words = id is None or matched.headers[id][0].sureness != Sureness.PATH
    columns, doubts, chosen = Columns(), dict(matched.doubts), dict[int, Header]()
    suspected = {at: [header] for at, (header, _) in doubts.items()}
    for at, candidates in matched.headers.items():
        places, own = texts.pop(at)
        for header in (each for each in candidates if each.fact.path not in columns.at):
            path, read = header.fact.path, read_cells(places, own, header, mark, bool(stated))
            if header.sureness == Sureness.LIKELY and not read.cells.places.any():
                continue
            if doubt := _doubt(header, read.cells, read.faults, own_words):
                loose = len(candidates) > 1 or words_of(sheet.titles[at]) <= vocabulary("loose")
                suspect = _suspect(header, read) if loose else header
                doubts.setdefault(at, (suspect, doubt))
                suspected.setdefault(at, []).append(suspect)
                continue
            _add_custom_faults(read, header.fact, custom)
            columns.read[path], columns.at[path], chosen[at] = read, at, header
            doubts.pop(at, None)
            break
    paths = (header.fact.path for at in doubts for header in suspected[at] if header.sureness > Sureness.PERHAPS)
    columns.withheld = [path for path in dict.fromkeys(paths) if path not in columns.at]
    settled = {*chosen, *matched.ignored, *matched.places, *located}
    cells = {path: each.cells for path, each in columns.read.items()}
    columns.doubts = without_rivals(sheet, doubts_of(sheet, matched, doubts, settled, cells, mark), columns.at)
    columns.readings = list(_readings(sheet, matched, columns, chosen, located))
    sheet.notes += _unread_notes(sheet, headers, columns.readings)
    return columns


def _decimal_mark(sheet: Sheet, matched: Matched, texts: dict[int, tuple[Array, pl.Series]]) -> str | None:
    """Tell from a table's numbers whether it marks decimals with a point or a comma."""
    mark = decimal_mark(
        (header.fact.path, kind, text)
        for at, (header, *_) in matched.headers.items()
        if isinstance(kind := measure_of(header.fact.kind), Magnitude | Number)
        for text in with_unit(evidence(texts[at][1]), header)
    )
    if mark is None and sheet.separator == ";":  # as a spreadsheet saves where the comma is for decimals
        return UNSURE
    return mark


def _suspect(header: Header, read: Read) -> Header:
    """Give the fact that a loose title may stand for. A column with none of its words is another matter."""
    if isinstance(header.fact.kind, Words) and np.isin(read.cells.places, [0, *read.faults]).all():
        return header._replace(sureness=Sureness.GUESS)
    return header


def _add_custom_faults(read: Read, own: Fact, custom: Sequence[Fact]) -> None:
    """Add the faults that the cells have under any other pack that declares the same fact."""
    for fact in custom:
        if fact.path == own.path and fact is not own:
            read.faults.update(values_of(fact, read.cells.texts)[1])


def value_notes(sheet: Sheet, columns: Columns) -> Iterator[str]:
    """Name each column's unlikely values, and the readings that its owner should know of.

    Remarks that differ only in their figures make one note.
    """
    for path, at in columns.at.items():
        read = columns.read[path]
        alike: dict[str, dict[int, str]] = {}
        for place, text in (*read.unlikely.items(), *read.remarks.items()):
            if place not in read.faults:
                alike.setdefault(re.sub(r"[\d.,]+", "", text), {})[place] = text
        for remarks in alike.values():
            if len(rows := np.flatnonzero(np.isin(read.cells.places, list(remarks)))):
                where = sheet.some_rows(np.unique(sheet.rows[rows]))
                note = say("In {}, {}: {}", sheet.place(at), where, _ended(remarks[read.cells.places[rows[0]]]))
                yield note + " The others are alike." if len(remarks) > 1 else note


def withheld_notes(columns: Columns, base: Installation) -> Iterator[str]:
    """Name the facts of the base that are not used, since a doubtful column may give them."""
    for fact in (table_facts()[path] for path in columns.withheld):
        if any(fact.value_in(holder) is not None for holder in base.entries(fact.over)):
            yield say("The base's {} is not used, since a column that is not read may give it.", FactName(fact.path))


def _ended(clause: str) -> str:
    """End a clause with a full stop, unless it ends a sentence already."""
    return clause if clause.endswith((".", "?")) else clause + "."


def _doubt(header: Header, cells: Cells, faults: dict[int, str], own_words: bool) -> str | None:
    """Say why a column that was known only by its title is left unread, if it is.

    An owner's Location is often an address, so among their `own_words` that title is only a guess.
    """
    guessed = header.sureness == Sureness.LIKELY or header.by_words or (header.fact.path == "location" and own_words)
    if not faults or header.sureness == Sureness.MAPPED or (header.sureness == Sureness.PATH and not guessed):
        return None
    given, kind = np.count_nonzero(cells.places), header.fact.kind

    def most(places: Array | list[int]) -> bool:
        """Whether more than half of the cells that are filled in have one of the texts at these places."""
        return bool(2 * np.count_nonzero(np.isin(cells.places, places)) > given)

    if (
        isinstance(kind, Magnitude | Rating)
        and not header.unit
        and most(is_bare(cells.texts, kind).arg_true().to_numpy())
    ):
        return "neither its title nor its cells give a unit"
    return "most of its cells do not fit: " + faults[min(faults)] if guessed and most(list(faults)) else None


def _readings(
    sheet: Sheet, matched: Matched, columns: Columns, chosen: dict[int, Header], located: Sequence[int]
) -> Iterator[ColumnReading]:
    """Describe how each column was read, with a few of its cells. A survey's places are only for the surveyor."""
    ignored = matched.ignored.union(matched.places) if SURVEY_ORDER in sheet.titles else matched.ignored
    for at, column in enumerate(sheet.columns):
        first = column.arg_unique().head(_SAMPLES + 3)
        rows = [row for row in first if column[row].strip()][:_SAMPLES]
        samples = tuple(_one_short_line(column[row]) for row in rows)
        letter, title = letters(at), sheet.title(at)
        if header := chosen.get(at):
            path, unit = header.fact.path, header.unit if own_unit(header.fact.kind) else ""
            read = tuple(_meaning(header.fact, columns.read[path], row) for row in rows)
            how, own = _BY.get(header.sureness, "title"), columns.read[path]
            strange = tuple(own.cells.texts[place] for place in list(own.faults)[:_MOST_STRANGE])
            yield ColumnReading(letter, title, how, samples, path, unit or None, read, strange=strange)
        elif (doubt := columns.doubts.get(at)) and doubt.why:
            suspect = doubt.header
            reading = ColumnReading(
                letter, title, "doubtful", samples, suspect.fact.path, suspect.unit or None, why=doubt.why
            )
            yield _as_proposed(reading, doubt, column.gather(rows)) if doubt.proposed else reading
        elif at in located:
            yield ColumnReading(letter, title, "coordinates", samples)
        elif title or samples:
            yield ColumnReading(letter, title, "ignored" if at in ignored else "unread", samples)


def _as_proposed(reading: ColumnReading, doubt: Doubt, cells: pl.Series) -> ColumnReading:
    """Add to a doubtful column what its samples would be read as, if the proposal were accepted."""
    read = read_cells(*distinct(cells, numeric=True), doubt.header, doubt.mark)
    meanings = tuple(_meaning(doubt.header.fact, read, row) for row in range(len(cells)))
    return replace(reading, read_as=meanings, proposed=True)


def _one_short_line(text: str) -> str:
    """Cut a cell's text to one short line."""
    text = " ".join(text.replace(EXACT, "").split())
    return text if len(text) <= 40 else f"{text[:37]}..."


def _meaning(fact: Fact, read: Read, row: int) -> str | None:
    """Say what one row's cell was read as; None if it is at fault."""
    place = int(read.cells.places[row])
    if place in read.groups:
        return ", ".join(f"{count} x {_value(fact, text)}" for count, text in read.groups[place])
    return None if place in read.faults else _value(fact, read.cells.text(row))


def _value(fact: Fact, text: str | None) -> str:
    """Word the value that a text stands for, with its unit."""
    value = None if text is None else measure_of(fact.kind).read(text)
    if isinstance(value, Quantity) and (unit := own_unit(fact.kind)):
        for each in (value.unit, unit):
            with suppress(ValueError):
                return f"{significant(value.to(each), 6)} {each}".strip()
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "unknown" if value is None else _one_short_line(str(value))


def _unread_notes(sheet: Sheet, headers: Headers, readings: Sequence[ColumnReading]) -> Iterator[str]:
    """Name the columns that were not read, and say why.

    Among paths, each stray title is likely a slip. Among the owner's own titles, most are other matters.
    """
    place = {letters(at): sheet.place(at) for at in range(len(sheet.titles))}
    unread = [each for each in readings if each.how == "unread" and (each.samples or each.title != GEOMETRY)]
    for each in readings:
        if each.how == "doubtful":
            fact, why = FactName(each.path or ""), _ended(each.why or "")
            yield say("Not read: {}. It could be {}, but {}", place[each.column], fact, why)
    own_titles = any(each.how in ("title", "doubtful") for each in readings)
    others = [each for each in unread if own_titles and not re.search(r"\w\.\w", each.title)]
    for each in unread:
        if each not in others:
            yield say("Not read: {}. It maps to no fact; {}", place[each.column], headers.advice(each.title))
    if others:
        titles = ", ".join(quoted(each.title) if each.title else f"column {each.column}" for each in others)
        yield f"Not read: {counted(len(others), 'column')} with no known title: {titles}."
