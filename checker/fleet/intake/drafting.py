"""Files for an owner to edit: the mapping of a register's own titles and words, and an empty register."""

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import polars as pl

from checker.compliance.packs.files import Folders
from checker.errors import InputError
from checker.fleet.checking import check_sites
from checker.fleet.intake.columns import Columns, read_columns
from checker.fleet.intake.identity import find_sites
from checker.fleet.intake.loading import load_fleet
from checker.fleet.results import SEPARATOR, ColumnReading
from checker.fleet.source import Fleet
from checker.installation.fields.kinds import Flag, Words, fold
from checker.reading.headers import Headers, Matched
from checker.reading.layout import Match
from checker.reading.naming import Contents
from checker.reading.sheet import EXACT, Sheet, letters, refusal, some
from checker.reading.tables import read_table
from checker.reading.titles import UNITS, key_of, meanings_of, name_and_unit, own_unit, table_facts
from checker.reading.words import vocabulary, words_of

_MOST_WORDS = 30


class _AnyHeader(Headers):
    """Takes for the header the row with the most usual titles, and then the most words."""

    def score(self, titles: Sequence[str]) -> Match:
        """Score a row as the header: one for each distinct title in words, and a thousand more for each usual one."""
        words = {title for title in titles if re.match(r"\W*[^\W\d]", title)}
        return Match(len(words) + 1000 * sum(bool(meanings_of(title)) for title in words))


def draft_mapping(path: Path, content: bytes | None = None, encoding: str | None = None) -> str:
    """Draft a mapping that reads the table as it is read with none. What is in doubt is left in comments."""
    headers = Headers(None, ())
    try:
        sheet = read_table(path, content, headers, encoding)
    except InputError:
        sheet = read_table(path, content, _AnyHeader(None, ()), encoding)
    if not any(map(key_of, sheet.titles)):
        raise refusal(sheet.file, "has no column with a title")
    matched = headers.of(sheet)
    located = find_sites(sheet, headers, matched).located
    columns = read_columns(sheet, headers, matched, (), located)
    return "\n".join(_lines(_inert(path.name), sheet, matched, columns, located)) + "\n"


def _lines(name: str, sheet: Sheet, matched: Matched, columns: Columns, located: Sequence[int]) -> list[str]:
    """Write the lines of a table's mapping. Columns that place the sites, or may hold a fact, are not ignored."""
    titles = {letters(at): _quoted(title.replace(EXACT, "")) for at, title in enumerate(sheet.titles)}
    readings = [(titles[each.column], each) for each in columns.readings if key_of(each.title)]
    id = None if "id" in columns.at else _likeliest_id(sheet, {*columns.at.values(), *columns.doubts, *located})
    kept = {letters(at) for at in (*matched.places, *located, *columns.doubts, id) if at is not None}
    lines = [
        f"# How to read {name}. Check each line, then run: checker check {name} --mapping THIS-FILE",
        "# To read another column, add its title under `columns` with a fact's path, as docs/facts.md lists them.",
        "format: 1",
        "columns:",
    ]
    if id is not None:
        lines += ["  # A guess, since each row has its own.", f"  {titles[letters(id)]}: id"]
    elif "id" not in columns.at:
        lines.append("  # No column is an id, so each row is a site.")
    lines += (line for title, each in readings if each.path for line in _column(title, each))
    if matched.by_name:
        lines.append("ids: names  # Two sites may share one. Delete this line if rows with one id are always one site.")
    lines += (f"# Coordinates are read from {titles[letters(at)]}." for at in located)
    if words := list(_words(columns, matched, sheet)):
        lines += ["words:", *words]
    unread = [f"  - {title}{_such_as(each)}" for title, each in readings if not each.path and each.column not in kept]
    if sheet.left_out:
        left_out = _inert(some(sheet.left_out, len(sheet.left_out)))
        lines.append(f"# Not read, and may hold a site: {left_out}. List each under ignore if it holds none.")
    return [*lines, "ignore:", *unread] if unread else lines


def _likeliest_id(sheet: Sheet, taken: set[int]) -> int | None:
    """Guess which column holds the sites' ids: each row has its own, and its title or its cells are those of codes.

    A place, a quantity or a position is never taken.
    """
    for at, title in enumerate(sheet.titles):
        words = words_of(title)
        if at in taken or not words or words & (vocabulary("places") | vocabulary("positions")):
            continue
        if any(unit for _, unit in name_and_unit(title)) or not Contents(sheet).is_key(at):
            continue
        cells = sheet.columns[at].cast(pl.String)
        if cells.str.contains(r"^\pL[\pL_-]*\d[\w/-]*$").all():
            return at
        if words & {"id", "code", "number", "name"} and cells.str.contains(r"^\d+$|^\pL").all():
            return at
    return None


def _column(title: str, reading: ColumnReading) -> Iterator[str]:
    """Write one column's lines of the mapping. Those of a doubtful column are comments."""
    fact = table_facts()[reading.path or ""]
    target = f"{fact.path} ({reading.unit})" if reading.unit else fact.path
    if reading.how != "doubtful":
        yield f"  {title}: {_quoted(target)}{_such_as(reading)}"
        return
    why = _inert(reading.why or "").rstrip(".")
    if reading.proposed:
        yield f"  # Proposed, and not read, since {why}. Remove the # below to accept it, or list it under ignore."
        pairs = zip(reading.samples, reading.read_as, strict=True)
        reading = replace(reading, samples=tuple(f"{text} = {meaning or 'a bad cell'}" for text, meaning in pairs))
    else:
        yield f"  # Not read, since {why}."
        if own_unit(fact.kind) and not reading.unit:
            target += " (ITS UNIT)"
    yield f"  # {title}: {target}{_such_as(reading)}"


def _words(columns: Columns, matched: Matched, sheet: Sheet) -> Iterator[str]:
    """Write the mapping's `words`: those that a usual title gave a meaning, and in comments those that have none."""
    for path, at in columns.at.items():
        header = next(each for each in matched.headers[at] if each.fact.path == path)
        if not isinstance(header.fact.kind, Words | Flag):
            continue
        texts = sheet.columns[at].unique(maintain_order=True).cast(pl.String).str.strip_chars()
        known = {fold(text): text for text in texts if fold(text) in header.words}
        unknown = [columns.read[path].cells.texts[place] for place in columns.read[path].faults][:_MOST_WORDS]
        if known or unknown:
            yield f"  {path}:  # {header.fact.kind.hint()}" if unknown else f"  {path}:"
            yield from (f"    {_quoted(text)}: {header.words[word]}" for word, text in known.items())
            yield from (f"    # {_quoted(text)}: ITS MEANING" for text in unknown)


def _such_as(reading: ColumnReading) -> str:
    """Write a comment that shows a few of a column's cells."""
    return f"  # {_inert('; '.join(reading.samples))}" if reading.samples else ""


def _inert(text: str) -> str:
    """Make a text one printable line, so that it cannot break out of a YAML comment."""
    return " ".join("".join(each if each.isprintable() else " " for each in text[:300]).split())


def _quoted(text: str) -> str:
    """Quote a text for YAML, if it needs that."""
    text = _inert(text)
    return text if re.fullmatch(r"[^\W\d][\w ./()%-]*", text) else json.dumps(text, ensure_ascii=False)


def facts_needed(codes: Iterable[str], rules: Folders = None) -> list[str]:
    """List the facts that these codes ask of a site with one transformer, of which nothing is known."""
    site = Fleet(pl.DataFrame({"id": ["site"], f"{UNITS}.id": ["unit"]}))
    missing = check_sites(load_fleet(site, codes, rules)).table["missing"].drop_nulls()
    return sorted({path for paths in missing for path in paths.split(SEPARATOR)})
