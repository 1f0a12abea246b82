"""The format of Excel 97 to 2003."""

import io
import struct
from collections.abc import Iterator
from typing import Any

import xlrd  # type: ignore[import-untyped, unused-ignore]
from xlrd.compdoc import CompDocError  # type: ignore[import-untyped, unused-ignore]

from checker.reading.workbooks.number_formats import BUILT_IN, shown
from checker.reading.workbooks.worksheet import Merge, Row, Worksheet


def xls_worksheets(content: bytes) -> Iterator[Worksheet]:
    """Give the worksheets of an .xls workbook. Raise ValueError if it is damaged."""
    try:
        book = xlrd.open_workbook(
            file_contents=content, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
        )
        for at in range(book.nsheets):
            sheet = book.sheet_by_index(at)
            worksheet = Worksheet(sheet.name, bool(sheet.visibility), _rows(book, sheet))
            worksheet.hidden_rows = {row for row, about in sheet.rowinfo_map.items() if about.hidden}
            worksheet.hidden_columns = {column for column, about in sheet.colinfo_map.items() if about.hidden}
            for top, bottom, left, right in sheet.merged_cells:
                worksheet.merge(Merge(top, left, bottom - 1, right - 1))
            yield worksheet
            book.unload_sheet(at)
    except (xlrd.XLRDError, CompDocError, struct.error, AssertionError, TypeError, AttributeError) as error:
        raise ValueError from error


def _rows(book: Any, sheet: Any) -> Iterator[Row]:
    """Give each row that holds something, with its texts by column."""
    for row in range(sheet.nrows):
        texts = {column: _text(book, cell) for column, cell in enumerate(sheet.row(row)) if cell.value != ""}
        if cells := {column: text for column, text in texts.items() if text.strip()}:
            yield row, cells


def _text(book: Any, cell: Any) -> str:
    """Give the text that a cell shows: an error, TRUE or FALSE, its words, or its number in its format."""
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "TRUE" if cell.value else "FALSE"
    if cell.ctype == xlrd.XL_CELL_TEXT:
        return str(cell.value)
    key = book.xf_list[cell.xf_index].format_key
    own = book.format_map[key].format_str if key in book.format_map else None
    return shown(float(cell.value), own or BUILT_IN.get(key, ""), bool(book.datemode))
