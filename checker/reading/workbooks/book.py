"""A workbook's worksheets as one table."""

import zipfile
import zlib
from array import array
from collections.abc import Iterator
from itertools import chain, islice
from typing import IO, NamedTuple
from xml.etree.ElementTree import ParseError

import numpy as np
import polars as pl

from checker.errors import InputError, choose_from, quoted
from checker.phrase import counted, plural, say
from checker.reading.formats import OLD_EXCEL
from checker.reading.headers import Headers
from checker.reading.layout import MAX_TITLE_ROWS, find_header, no_header, sheet_of
from checker.reading.sheet import MAX_BYTES, MAX_COLUMNS, PAGE, Sheet, holds_figures, letters, refusal, some
from checker.reading.titles import key_of
from checker.reading.workbooks.ods import ods_worksheets
from checker.reading.workbooks.worksheet import MAX_WORKBOOK_CELLS, Merge, Row, Worksheet, check_unpacked_size
from checker.reading.workbooks.xlsx import xlsx_worksheets

_DAMAGE = (zipfile.BadZipFile, zlib.error, ParseError, LookupError, ValueError, EOFError, RuntimeError, OverflowError)


class _Read(NamedTuple):
    name: str
    sheet: Sheet | None  # None if it has no header
    rows: int
    width: int = 0  # the most cells in any of its first rows that holds a figure
    labelled: bool = False  # one of those rows starts with a fact's title, as where each site is a column
    hidden: bool = False


def read_workbook(stream: IO[bytes], file: str, headers: Headers) -> Sheet:
    """Read the worksheet that the mapping names; or else the one with the best header, and all that share it."""
    budget = _Budget(file)
    read = _read_worksheets(stream, file, headers, budget)
    tables = {each.name: each.sheet for each in read if each.sheet and not each.hidden}
    if not tables:
        raise no_header(file)
    best = max(tables, key=lambda name: headers.rank(name, tables[name]))
    same = {name: sheet for name, sheet in tables.items() if headers.alike(sheet.titles, tables[best].titles)}
    sheet = tables[best] if len(same) == 1 else _joined(same, file, budget)
    left = [
        each
        for each in read
        if each.name not in same and (each.rows or each.hidden or each.labelled) and not _is_guide(each)
    ]
    others = [f"{quoted(each.name)} ({'hidden' if each.hidden else counted(each.rows, 'row')})" for each in left]
    if others:
        taken = f"worksheet {quoted(best)} is" if len(same) == 1 else "those worksheets are"
        sheet.notes.append(f"Only {taken} read, not {some(others, len(others))}.")
    sheet.left_out += (f"worksheet {quoted(each.name)}" for each in left if _may_hold_sites(each, sheet, headers))
    return sheet


def _is_guide(worksheet: _Read) -> bool:
    """Tell the worksheet with which `checker init` explains its columns."""
    return worksheet.name == "Guide" and worksheet.sheet is None


def _may_hold_sites(other: _Read, read: Sheet, headers: Headers) -> bool:
    """Tell whether a worksheet that is not read may hold a site: it has titles of facts, or rows of figures."""
    if other.labelled:
        return True
    if other.sheet and headers.names_facts(other.sheet.titles):
        return other.rows > 0
    return other.width >= max(2, min(3, len(read.titles)))


def _read_worksheets(stream: IO[bytes], file: str, headers: Headers, budget: "_Budget") -> list[_Read]:
    """Read the worksheet that the mapping names, or else all that it does not ignore; of a hidden one, only the top."""
    wanted, names, read = headers.mapping.sheet, [], []
    try:
        for worksheet in _worksheets(stream, file):
            names.append(worksheet.name)
            if worksheet.name == wanted:
                read.append(_read(worksheet, file, headers, budget))
            elif wanted is None and not headers.ignores("worksheet", worksheet.name):
                if worksheet.hidden:
                    worksheet.rows = islice(worksheet.rows, MAX_TITLE_ROWS + 3)
                read.append(_read(worksheet, file, headers, budget)._replace(hidden=worksheet.hidden))
    except InputError:
        raise
    except _DAMAGE as error:
        cause = "is not an Excel workbook, or is damaged or has a password; save it again as .xlsx"
        raise refusal(file, cause) from error
    if wanted is not None and not read:
        raise refusal(file, f"has no worksheet {quoted(wanted)}; {choose_from(wanted, names)}")
    return read


def _worksheets(stream: IO[bytes], file: str) -> Iterator[Worksheet]:
    """Open a workbook of any format, and give its worksheets in order."""
    start = stream.read(4)
    stream.seek(0)
    if start in OLD_EXCEL:
        from checker.reading.workbooks.xls import xls_worksheets  # which loads xlrd

        yield from xls_worksheets(stream.read())
        return
    with zipfile.ZipFile(stream) as archive:
        check_unpacked_size(archive, file)
        if "xl/workbook.bin" in archive.namelist():
            raise refusal(file, "is an Excel binary workbook, which is not read; save it as .xlsx")
        yield from (ods_worksheets if "content.xml" in archive.namelist() else xlsx_worksheets)(archive)


class _Budget:
    """Counts cells and text against the limits, since a small file can repeat a row or a merged cell without end."""

    def __init__(self, file: str) -> None:
        self.file, self.cells, self.characters = file, 0, 0

    def spend(self, cells: int, characters: int = 0) -> None:
        """Count more cells and characters, and refuse the workbook once either is past its limit."""
        self.cells, self.characters = self.cells + cells, self.characters + characters
        if self.cells > MAX_WORKBOOK_CELLS:
            raise refusal(self.file, f"has more than the limit of {MAX_WORKBOOK_CELLS:,} cells; save it as CSV")
        if self.characters > MAX_BYTES:
            raise refusal(self.file, f"its cells repeat more text than the limit of {MAX_BYTES // 10**9} GB")


def _unmerged(worksheet: Worksheet, banners: set[int], budget: _Budget) -> Iterator[Row]:
    """Give the rows with a merge's text in each of its cells. Add to `banners` each row that is only one merge."""
    above: list[tuple[Merge, str]] = []
    for row, cells in worksheet.rows:
        if above or row in worksheet.merges:
            starting = [(merge, cells[merge.left]) for merge in worksheet.merges.get(row, ()) if merge.left in cells]
            above = [(merge, text) for merge, text in above if merge.bottom >= row]
            if len(cells) == len(starting) == 1 and not above and starting[0][0].right > starting[0][0].left:
                banners.add(row + 1)
            above += starting
            for merge, text in above if row + 1 not in banners else ():
                columns = range(merge.left, min(merge.right, MAX_COLUMNS) + 1)
                budget.spend(len(columns))
                cells |= dict.fromkeys(columns, text)
        budget.spend(len(cells), sum(map(len, cells.values())))
        yield row, cells


def _read(worksheet: Worksheet, file: str, headers: Headers, budget: _Budget) -> _Read:
    """Read one worksheet as a table, with notes on hidden cells, stale formulas and cells that have no title."""
    banners: set[int] = set()
    rows = _unmerged(worksheet, banners, budget)
    top = list(islice(rows, MAX_TITLE_ROWS + 3))
    width = 1 + max((column for _, cells in top for column in cells if column <= MAX_COLUMNS), default=0)
    after_gaps = {at for at in range(1, len(top)) if top[at][0] > top[at - 1][0] + 1}
    texts = [[cells.get(column, "") for column in range(width)] for _, cells in top]
    header = find_header(texts, headers.score, after_gaps)
    widest, labelled = _figures_in(top, headers)
    if not header.score or (worksheet.name == "Guide" and headers.score(header.titles).id is None):
        return _Read(worksheet.name, None, len(top) + sum(1 for _ in rows), widest, labelled)
    width = max(at for at, title in enumerate(header.titles, 1) if title.strip())
    places, outside, first_outside = array("q"), 0, list[str]()

    def full_rows() -> Iterator[list[str]]:
        """Give each row with a text for every titled column, noting its number and any cells past the titles."""
        nonlocal outside
        for row, cells in chain(top, rows):
            places.append(row + 1)
            budget.spend(max(0, width - len(cells)))
            if max(cells) >= width and len(places) > header.start + header.height:
                beyond = [column for column in cells if column >= width]
                outside += len(beyond)
                first_outside.extend(f"{letters(column)}{row + 1}" for column in beyond[: 9 - len(first_outside)])
            yield [cells.get(column, "") for column in range(width)]

    sheet = sheet_of(file, full_rows(), header._replace(titles=header.titles[:width]))
    sheet.rows, sheet.header_row = np.array(places)[sheet.rows - 1], places[header.start]
    sheet.banners, sheet.skipped = banners, [(places[row - 1], what) for row, what in sheet.skipped]
    sheet.unsure = {places[row - 1]: text for row, text in sheet.unsure.items()}
    sheet.notes += _hidden_notes(worksheet, sheet)
    if worksheet.unverified:
        sheet.notes.append(
            f"The workbook asks to be calculated again, so the saved values of "
            f"{counted(worksheet.unverified, 'formula')} may be out of date. Open it, recalculate it and save it."
        )
    if outside:
        sheet.notes.append(f"Not read: {counted(outside, 'cell')} with no title above: {some(first_outside, outside)}.")
    return _Read(worksheet.name, sheet, len(sheet.rows), widest, labelled)


def _figures_in(top: list[Row], headers: Headers) -> tuple[int, bool]:
    """Give the most cells in any row that holds a figure, and whether one such row starts with a fact's title."""
    figured = [cells for _, cells in top if holds_figures(cells.values())]
    labels = [cells[min(cells)] for cells in figured if len(cells) > 1]
    return max(map(len, figured), default=0), headers.names_facts(labels)


def _hidden_notes(worksheet: Worksheet, sheet: Sheet) -> Iterator[str]:
    """Name a table's hidden rows and columns."""
    if hidden := sorted(worksheet.hidden_rows.intersection((sheet.rows - 1).tolist())):
        yield f"Hidden or filtered out, and read like the rest: {sheet.some_rows([row + 1 for row in hidden])}."
    if columns := [
        letters(at) for at, title in enumerate(sheet.titles) if at in worksheet.hidden_columns and title.strip()
    ]:
        yield f"Hidden, and read like the rest: {plural(len(columns), 'column')} {some(columns, len(columns))}."


def _joined(sheets: dict[str, Sheet], file: str, budget: _Budget) -> Sheet:
    """Join worksheets into one table, matching columns by title. A column that one lacks is blank in its rows."""
    titles: dict[tuple[str, int], str] = {}
    lower: dict[tuple[str, int], str] = {}
    pages = []
    for sheet in sheets.values():
        keys = [key_of(title) for title in sheet.titles]
        pages.append({(key, keys[:at].count(key)): at for at, key in enumerate(keys)})
        titles |= {key: sheet.titles[at] for key, at in pages[-1].items() if key not in titles}
        lower |= {key: sheet.lower[at] for key, at in pages[-1].items() if key not in lower}
    budget.spend(sum(len(sheet.rows) * (len(titles) - len(sheet.titles)) for sheet in sheets.values()))
    blank = pl.Series([""], dtype=pl.Categorical)
    columns = [
        pl.concat(
            sheet.columns[own[key]] if key in own else blank.new_from_index(0, len(sheet.rows))
            for own, sheet in zip(pages, sheets.values(), strict=True)
        )
        for key in titles
    ]
    rows = np.concatenate([page * PAGE + sheet.rows for page, sheet in enumerate(sheets.values())])
    joined = Sheet(file, list(titles.values()), columns, rows, next(iter(sheets.values())).header_row)
    joined.pages, joined.lower = list(sheets), list(lower.values())
    joined.letters = [[letters(own[key]) if key in own else "-" for key in titles] for own in pages]
    _gather_remarks(joined, sheets)
    return joined


def _gather_remarks(joined: Sheet, sheets: dict[str, Sheet]) -> None:
    """Carry the notes and the skipped rows of each worksheet over to the table that they make."""
    for page, (name, sheet) in enumerate(sheets.items()):
        joined.banners |= {page * PAGE + row for row in sheet.banners}
        joined.skipped += ((page * PAGE + row, what) for row, what in sheet.skipped)
        joined.unsure |= {page * PAGE + row: text for row, text in sheet.unsure.items()}
        joined.notes += (say("Worksheet {}: {}", quoted(name), note) for note in sheet.notes)
    joined.notes.append(f"Worksheets {some(map(quoted, sheets), len(sheets))} share a header, and are one table.")
