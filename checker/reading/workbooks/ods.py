"""OpenDocument spreadsheets, which hold each cell's text as it is shown beside its value."""

import math
import re
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from checker.reading.sheet import MAX_COLUMNS, MAX_ROWS, UNCALCULATED, number_text
from checker.reading.workbooks.number_formats import names_unit
from checker.reading.workbooks.worksheet import Merge, Row, Worksheet, elements, local

_TABLE, _OFFICE, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "style")
)
_BREAKS = {"s": " ", "tab": "\t", "line-break": "\n"}
_SHOWN = re.compile(r"(\D*)(\d(?:[\d.,'’\s]*\d)?)(?:[Ee][+-]\d+)?(\D.*)?")


def ods_worksheets(archive: zipfile.ZipFile) -> Iterator[Worksheet]:
    """Give the worksheets of an OpenDocument spreadsheet.

    A table's name is known only at its end, so its rows are held until then; one that repeats is held once.
    """
    hidden_styles: set[str | None] = set()
    worksheet, rows, row, column = Worksheet(""), list[tuple[range, dict[int, str], bool]](), 0, 0
    for element in elements(archive, "content.xml"):
        tag = element.tag.removeprefix(_TABLE)
        hidden = element.get(f"{_TABLE}visibility", "visible") != "visible"
        if tag == f"{_STYLE}style" and any(each.get(f"{_TABLE}display") == "false" for each in element):
            hidden_styles.add(element.get(f"{_STYLE}name"))
        elif tag == "table-column":
            first, column = column, column + _count(element, "columns-repeated")
            worksheet.hidden_columns.update(range(first, min(column, MAX_COLUMNS)) if hidden else ())
        elif tag == "table-row":
            first, row = row, row + _count(element, "rows-repeated")
            if cells := _cells(element, first, worksheet):
                rows.append((range(first, row), cells, hidden))
            element.clear()
        elif tag == "table":
            worksheet.name = element.get(f"{_TABLE}name", "")
            worksheet.hidden = element.get(f"{_TABLE}style-name", "") in hidden_styles
            worksheet.rows = _repeated(rows, worksheet)
            yield worksheet
            worksheet, rows, row, column = Worksheet(""), [], 0, 0


def _repeated(rows: list[tuple[range, dict[int, str], bool]], worksheet: Worksheet) -> Iterator[Row]:
    """Give each row as many times as it is repeated."""
    for places, cells, hidden in rows:
        for place in places:
            if hidden:
                worksheet.hidden_rows.add(place)
            yield place, dict(cells)


def _count(element: Element, what: str) -> int:
    """Read how many rows or columns an element repeats over or spans."""
    return max(1, min(int(element.get(f"{_TABLE}number-{what}", 1)), MAX_ROWS + 1))


def _cells(element: Element, row: int, worksheet: Worksheet) -> dict[int, str]:
    """Read a row's texts by column, and record its merges."""
    cells, column = dict[int, str](), 0
    for cell in element:
        first, column = column, column + _count(cell, "columns-repeated")
        if cell.tag == f"{_TABLE}table-cell" and (text := _text(cell)).strip():
            cells |= dict.fromkeys(range(first, max(first + 1, min(column, MAX_COLUMNS + 1))), text)
            down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
            if down * across > 1:
                worksheet.merge(Merge(row, first, row + down - 1, first + across - 1))
    return cells


def _words(element: Element) -> str:
    """Gather an element's text, with its spaces, tabs and breaks."""
    text = element.text or ""
    for each in element:
        if local(each.tag) in _BREAKS:
            text += _BREAKS[local(each.tag)]
        text += _words(each) + (each.tail or "")
    return text


def _text(cell: Element) -> str:
    """Give a cell's text, with its number in full."""
    text = "\n".join(_words(child) for child in cell if local(child.tag) == "p")
    type, value = cell.get(f"{_OFFICE}value-type"), cell.get(f"{_OFFICE}value")
    if cell.get(f"{_TABLE}formula") and not len(cell) and type is None:
        return UNCALCULATED
    if type in ("date", "boolean"):
        return cell.get(f"{_OFFICE}{type}-value", text)
    if value is None or type == "string":
        return text or cell.get(f"{_OFFICE}string-value", "")
    if type == "percentage":
        return f"{number_text(100 * float(value))}%"
    return number_text(float(value)) if type == "currency" else _number(float(value), text)


def _number(value: float, text: str) -> str:
    """Write a value in full, between the words that its format shows around it."""
    if any(map(str.isalpha, text)) and not any(map(str.isdigit, text)):
        return text
    fraction = re.fullmatch(r"[\d ]+/\d+(\D*)", text)
    if fraction:
        return number_text(value) + fraction[1].rstrip()
    if value < 0:  # shown with a sign or in brackets
        size = _number(-value, re.sub(r"[-−()]", "", text).strip())
        return f"-{size}" if size[0].isdigit() else number_text(value)
    match = _SHOWN.fullmatch(text)
    if not match:
        return number_text(value)
    prefix, digits, suffix = match[1], match[2], match[3] or ""
    if value.is_integer() and re.sub(r"\D", "", text).lstrip("0") == str(int(value)) and not re.search("[.,]", digits):
        return text  # such as S-001
    if not any(map(str.isalpha, prefix + suffix)):
        return number_text(value)
    return _among_words(value, prefix, digits, suffix)


def _among_words(value: float, prefix: str, digits: str, suffix: str) -> str:
    """Write a value in place of the digits that are shown for it. It is scaled as they are only if a unit follows."""
    plain = re.sub(r"[^\d.,]", "", digits)
    readings = [plain.replace(",", ""), plain.replace(".", "").replace(",", ".")]
    numbers = [float(each) for each in readings if each.count(".") < 2 and float(each)]
    for scale in (1, 1000, 1_000_000) if value else ():  # a format may show thousands or millions
        if any(abs(math.log10(value / scale / number)) < 0.4 for number in numbers):
            return (
                prefix + number_text(value / scale) + suffix if scale == 1 or names_unit(suffix) else number_text(value)
            )
    if not numbers:
        return prefix + number_text(value) + suffix
    return prefix + digits + suffix if names_unit(suffix) or prefix else number_text(value)
