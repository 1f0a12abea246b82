"""The rows of a register that are not sites: headings, totals, footnotes, and a map's repeated points."""

import re
from collections.abc import Iterator, Sequence

import numpy as np
import polars as pl

from checker.installation.columns import Array
from checker.phrase import Key, counted, say
from checker.reading.headers import Headers, Matched
from checker.reading.naming import NAMING
from checker.reading.sheet import EXACT, GEOMETRY, PAGE, Sheet, holds_figures, refusal
from checker.reading.titles import UNITS, Sureness, key_of, meanings_of, own_unit, place_among, split_title, table_facts

_MOST_TRIED = 1000
_FOOT = 20  # the last rows, among which a total of the whole table stands
_SUM = r"(grand |sub[- ]?)?(totals?|totaal|totale|totaux)|sum|summe|zwischensumme|gesamt|итого"
_STATISTIC = r"(average|count|totals? (installed )?([km]va|capacity|oil|sites|units|transformers)):?"
_TOTAL = re.compile(
    rf"(?is)({_SUM}) ?(:.*)?|(sub[- ]?total|grand total|totals? (for|of|[-–(]))\b.*|.* sub[- ]?total:?|{_STATISTIC}"
)
_MAY_BE_TOTAL = rf"(?i)\b({_SUM})\b|^\s*{_STATISTIC}\s*$"
_NOTE = re.compile(
    r"(?i)[*†‡]|\(\d\) |(notes?|sources?|key|legend|nb|n\.b\.)( ?\d*[:.]| \d|$)"
    r"|(printed|exported|generated|prepared|last updated|end of|page \d|\d+ (records?|rows?))\b"
)
_DITTO = ('"', "''", "〃", "″", "”", "ditto", "do.", "as above", "same as above")
_AREA = re.compile(r"(?i)(\D+ )?(district|region|division|zone|area)(:.*| \w+)?|.*:")


def drop_other_rows(sheet: Sheet, matched: Matched) -> None:
    """Leave only the sites' rows in the sheet. In doubt, a row stays; or it is skipped, and marked as unsure."""
    if (id := matched.column_of("id")) is not None:
        _read_dittos(sheet, id)
    filled = np.zeros(len(sheet.rows), dtype=np.int16)
    for column in sheet.columns:
        filled += _filled(column)
    names = pl.Series([""]).new_from_index(0, len(filled))
    if id is not None:
        names = sheet.columns[id].cast(pl.String).str.strip_chars()
    lone = _lone_cells(sheet, np.flatnonzero(filled == 1)) if sheet.header_row else []  # a data file has no headings
    alone = [text for _, at, text in lone if at == id] + [cells[0] for cells in sheet.ragged.values()]
    ids = _Ids(names.filter(filled > 1), alone)
    skipped = dict.fromkeys(_further_headers(sheet, matched), "repeated header")
    skipped.update(_headings(sheet, matched, lone, ids))
    _find_totals(sheet, matched, names, skipped)
    if id is not None and not is_layer(sheet):
        for place in _without_facts(sheet, matched, np.flatnonzero((names == "").to_numpy() & (filled > 0))):
            if place not in skipped and filled[place] > 1:
                sheet.unsure[int(sheet.rows[place])] = ""
            skipped.setdefault(place, "empty row")
    _drop_ragged_headings(sheet, ids)
    _skip(sheet, skipped, filled > 0)


def is_layer(sheet: Sheet) -> bool:
    """Tell whether a table is the features of a map, each of which is something whether or not it has a name."""
    return sheet.header_row is None and sheet.titles[-1:] == [GEOMETRY]


def drop_repeated_points(sheet: Sheet, matched: Matched, rows: str | None) -> Array:
    """Skip the further points of each site on a map, and mark the rows that are kept. `rows` is the mapping's word."""
    kept, id = np.ones(len(sheet.rows), dtype=bool), matched.column_of("id")
    if id is None or rows == "transformers" or not (rows or _are_points(sheet, matched)):
        return kept
    return _skip(sheet, dict.fromkeys(_repeats(sheet, matched, _filled(sheet.columns[id])), "repeated point"), kept)


def _skip(sheet: Sheet, skipped: dict[int, str], kept: Array) -> Array:
    """Leave only the rows that are marked to be kept and are not skipped, and mark those."""
    sheet.skipped += ((int(sheet.rows[place]), what) for place, what in skipped.items())
    kept[list(skipped)] = False
    if not kept.all():
        sheet.keep(np.flatnonzero(kept))
    return kept


def _headings(
    sheet: Sheet, matched: Matched, lone: Sequence[tuple[int, int, str]], ids: "_Ids"
) -> Iterator[tuple[int, str]]:
    """Find the rows of one cell that are headings, totals or footnotes, and say which each is."""
    id = matched.column_of("id")
    for place, at, text in lone:
        number = int(sheet.rows[place])
        merged = number in sheet.banners
        leads = at == id or merged or (at == 0 and id is not None and not _of_units(matched, at))
        if what := ids.other(text, leads and (merged or at != id)):
            if not leads and (id is not None or what == "heading"):
                continue
            if what == "heading" and at == id and not merged and not _AREA.fullmatch(text):
                sheet.unsure[number] = text
            yield place, what


def _without_facts(sheet: Sheet, matched: Matched, places: Array) -> list[int]:
    """Find those of these rows that are blank in every column that is read."""
    for at in matched.headers:
        places = places[~_filled(sheet.columns[at].gather(places))]
    return list(places.tolist())


def _repeats(sheet: Sheet, matched: Matched, named: Array) -> list[int]:
    """Find the rows that name a site and say just what an earlier row says."""
    facts = pl.DataFrame({str(at): sheet.columns[at] for at in matched.headers})
    again = ~facts.select(pl.struct("*").is_first_distinct()).to_series().to_numpy()
    return list(np.flatnonzero(again & named).tolist())


def _drop_ragged_headings(sheet: Sheet, ids: "_Ids") -> None:
    """Skip the rows with too few cells or too many that are headings, totals or footnotes, and so no faults."""
    for number, cells in list(sheet.ragged.items()):
        what = ids.other(cells[0].strip(), False)
        if what and (what != "heading" or not "".join(cells[1:]).strip()):
            sheet.skipped.append((number, what))
            if holds_figures(cells[1:]):
                sheet.unsure[number] = cells[0].strip()
            del sheet.ragged[number]


def _read_dittos(sheet: Sheet, id: int) -> None:
    """Replace each ditto mark among the ids with the id above it."""
    texts = sheet.columns[id].unique().cast(pl.String)
    if marks := texts.filter(texts.str.strip_chars().str.to_lowercase().is_in(_DITTO)).to_list():
        dittos = sheet.columns[id].is_in(marks)
        names = sheet.columns[id].cast(pl.String).set(dittos, None).forward_fill().fill_null("")
        sheet.columns[id] = names.cast(pl.Categorical)
        rows = sheet.some_rows(sheet.rows[dittos.to_numpy()])
        sheet.notes.append(f"In {sheet.place(id)}, {rows}: a ditto mark is read as the id above it.")


def _further_headers(sheet: Sheet, matched: Matched) -> list[int]:
    """Find the rows that repeat the titles. Other titles are refused, since the rows below would be misread."""
    titles = list(map(key_of, sheet.titles))
    own, id = set(titles) - {""}, matched.column_of("id") or 0

    def is_title_of_fact(text: str) -> bool:
        return key_of(text) in own or split_title(text)[0].strip() in table_facts() or bool(meanings_of(text))

    def is_title_of_id(text: str) -> bool:
        return key_of(text) == titles[id] or any(place_among(group, text) is not None for group in NAMING)

    def is_header(row: list[str]) -> bool:
        """Whether a row reads as the titles of another table, and not as a site."""
        if holds_figures(row):
            return False
        if matched.column_of("id") is None:
            return all(is_title_of_fact(text) or is_title_of_id(text) for text in row if text.strip())
        return is_title_of_id(row[id]) or (is_title_of_fact(row[id]) and any(map(is_title_of_id, row)))

    places: set[int] = set()
    for at in (at for at, (header, *_) in matched.headers.items() if own_unit(header.fact.kind) is not None):
        texts = sheet.columns[at].unique(maintain_order=True).cast(pl.String)
        if found := list(filter(is_title_of_fact, texts.filter(texts.str.contains(r"^\W*\pL")).head(_MOST_TRIED))):
            places.update(sheet.columns[at].is_in(found).arg_true().head(_MOST_TRIED))
    repeats = []
    for place in sorted(places):
        row, number = [column[place] for column in sheet.columns], int(sheet.rows[place])
        if list(map(key_of, row)) == titles:
            repeats.append(place)
        elif sheet.header_row and is_header(row):
            fix = "give both tables the same titles in the same order, or each a file of its own"
            raise refusal(
                sheet.file, f"row {sheet.row(number)} is a second header, unlike the first; {fix}", number % PAGE
            )
    return repeats


def _filled(column: pl.Series) -> Array:
    """Mark the cells that are not blank."""
    texts = column.unique()
    blanks = texts.filter(texts.cast(pl.String).str.strip_chars() == "")
    return ~np.isin(column.to_physical().to_numpy(), blanks.to_physical().to_numpy())


def _of_units(matched: Matched, at: int) -> bool:
    """Tell whether a column holds a fact of a transformer."""
    return at in matched.headers and matched.headers[at][0].fact.over == UNITS


def _lone_cells(sheet: Sheet, places: Array) -> list[tuple[int, int, str]]:
    """Give the place, column and text of the one cell that each of these rows has."""
    found = []
    for at, column in enumerate(sheet.columns if len(places) else ()):
        own = places[_filled(column.gather(places))]
        found += [(place, at, text.strip()) for place, text in zip(own.tolist(), column.gather(own), strict=True)]
    return found


class _Ids:
    """The look of the ids of the rows that state something, by which a heading is told from a site with no facts."""

    def __init__(self, names: pl.Series, alone: Sequence[str]) -> None:
        self.names = names.filter((names != "") & ~names.str.contains(_MAY_BE_TOTAL)) if alone else names.clear()
        self.numbered = bool(self.names.str.contains(r"\d").all())
        self.several = sum(not any(map(str.isdigit, text)) for text in alone) > 1
        self.areas = bool(self.names.str.contains(f"^(?:{_AREA.pattern})$").any())
        self.words = int(self.names.str.count_matches(r"\S+").to_numpy().max(initial=0))

    def other(self, text: str, certain: bool) -> str | None:
        """Say whether a row with only this text is a footnote, a total or a heading. None if it may be a site."""
        text = text[:300]
        if _NOTE.match(text):
            return "footnote"
        if _TOTAL.fullmatch(text):
            return "total"
        unlike = (
            (self.numbered and not any(map(str.isdigit, text)) and (self.several or " " in text))
            or (not self.areas and _AREA.fullmatch(text))
            or len(text.split()) > self.words + 3
        )
        return "heading" if certain or (unlike and len(self.names)) else None


def _find_totals(sheet: Sheet, matched: Matched, names: pl.Series, skipped: dict[int, str]) -> None:
    """Add the rows of totals to `skipped`.

    A total states only numbers. If they do not follow from the rows above, it stays as a site; or where its label is
    plainly a total's, it is skipped and marked as unsure.
    """
    numeric = [at for at, (header, *_) in matched.headers.items() if own_unit(header.fact.kind) is not None]
    worded = [at for at in matched.headers if at not in numeric]
    labels = _labels_of_totals(sheet, names, worded)
    start, sites = 0, np.ones(len(sheet.rows), dtype=bool)
    for place in sorted({*labels, *skipped}):
        if place not in skipped:
            label = labels[place]
            stated = [at for at in numeric if holds_figures([sheet.columns[at][place]])]
            follows = all(_follows(sheet.columns[at], sites, start, place, label) for at in stated)
            if not _TOTAL.fullmatch(label[:300]) and not (stated and follows):
                continue
            of_one_row = (
                place - start == 1 and stated and not re.fullmatch(_SUM, label.lower())
            )  # which may be its twin
            if not follows or of_one_row:
                sheet.unsure[int(sheet.rows[place])] = label
            skipped[place] = "total"
        start, sites[place] = place + 1, False


def _labels_of_totals(sheet: Sheet, names: pl.Series, worded: Sequence[int]) -> dict[int, str]:
    """Find, by place, the labels that may be of totals, in rows that state no other words."""
    labels: dict[int, str] = {}
    for at in dict.fromkeys([0, *worded]):
        texts = sheet.columns[at].unique().cast(pl.String)
        found = texts.filter(texts.str.contains(_MAY_BE_TOTAL)).to_list()
        for place in sheet.columns[at].is_in(found).arg_true() if found else ():
            label = sheet.columns[at][place].strip()
            others = {sheet.columns[other][place].strip(" -–") for other in worded if other != at} - {label}
            if names[place] in ("", label) and not any(map(str.isalpha, "".join(others))):
                labels[place] = label
    return labels


def _follows(column: pl.Series, sites: Array, start: int, place: int, label: str) -> bool:
    """Tell whether a cell is what its label says of the sites' cells above it: of all, or of those from `start`."""
    for first in (start, 0) if len(column) - place < _FOOT else (start,):
        texts = column[first : place + 1].cast(pl.String).str.replace_all(rf",(\d{{3}})\b|[ {EXACT}]", "${1}")
        figures = texts.str.replace(",", ".").str.extract(r"^([\d.]+)").cast(pl.Float64, strict=False).to_numpy()
        above = figures[:-1][sites[first:place] & ~np.isnan(figures[:-1])]
        statistics = {"average": above.sum() / max(1, len(above)), "count": len(above)}
        if np.isclose(statistics.get(label.lower().rstrip(":"), above.sum()), figures[-1], rtol=1e-3):
            return True
    return False


def _are_points(sheet: Sheet, matched: Matched) -> bool:
    """Tell whether the table is a map's layer, which says nothing of a transformer beyond the site's voltage."""
    stated = (each for each, *_ in matched.headers.values() if each.unit or each.sureness > Sureness.LIKELY)
    paths = {header.fact.path for header in stated if header.fact.over == UNITS}
    on_map = any(place_among("geometry", title) is not None for title in sheet.titles)
    return on_map and paths <= {f"{UNITS}.primary_voltage"}


def name_skipped(sheet: Sheet, headers: Headers) -> None:
    """Add a note for each kind of row that was skipped. Name as left out those that may be sites."""
    for number, text in sorted(sheet.unsure.items()):
        if not headers.ignores("row", sheet.row(number)) and not (text and headers.ignores("row", text)):
            sheet.left_out.append(f"row {sheet.row(number)}")
    groups: dict[str, list[int]] = {}
    for number, what in sorted(sheet.skipped):
        groups.setdefault(what, []).append(number)
    for what, numbers in groups.items():
        count = counted(len(numbers), what)
        if what == "empty row":
            count = f"{counted(len(numbers), 'row')} with no id and no fact"
        note = f"Skipped {count}: {sheet.some_rows(numbers)}."
        if what == "repeated point":
            note += say(" If each is a transformer, give {} in a mapping.", Key("rows: transformers"))
        sheet.notes.append(note)
