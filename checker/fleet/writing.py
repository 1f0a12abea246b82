"""A fleet's result as CSV, JSON, GeoJSON, XLSX or Parquet. No text in it becomes a formula."""

import codecs
import json
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from io import BytesIO
from tempfile import TemporaryDirectory
from traceback import clear_frames
from typing import IO, Any

import polars as pl

from checker.fleet.geojson import write_geojson
from checker.fleet.results import FleetResult

_ROWS_AT_ONCE = 10_000  # a row's lists are long, and a small buffer is used again
SHEET_ROWS = 1_048_575  # Excel's limit, less the header
_FORMULA = r"^[-=+@\t\r]"
_CONTROLS = {
    chr(code): ascii(chr(code))[1:-1]
    for code in (*range(9), *range(11, 32), *range(127, 160), *range(0x202A, 0x202F), *range(0x2066, 0x206A))
}


def write_csv(result: FleetResult, out: IO[bytes], marked: bool = True) -> None:
    """Write the table as CSV that is safe to open in a spreadsheet.

    Text that would be taken for a formula gets an apostrophe in front, and control codes are spelt out. Excel takes a
    file for UTF-8 only if it is `marked`. Plain ASCII needs no mark, and programs are spared it.
    """
    table = result.table
    texts = [name for name, type in table.schema.items() if type == pl.String or isinstance(type, pl.Enum)]
    own = [
        name for name in texts if name not in ("failed", "missing", "contradicted", "proposed", "by_others")
    ]  # plain names
    odd = [name for name in own if table[name].unique().cast(pl.String).str.contains("[^ -~]").any()]
    if marked and odd:
        out.write(codecs.BOM_UTF8)
    table = table.with_columns(pl.col(texts).cast(pl.String))
    risky = [name for name in texts if table[name].str.contains(_FORMULA).any()]
    for start in range(0, max(table.height, 1), _ROWS_AT_ONCE):
        rows = table.slice(start, _ROWS_AT_ONCE)
        if risky or odd:
            rows = rows.with_columns(pl.col(risky).str.replace(_FORMULA, "'$0"))
            rows = rows.with_columns(pl.col(odd).str.replace_many(_CONTROLS))
        content = BytesIO()  # polars would turn a full disk or a closed pipe into an error of its own
        rows.write_csv(content, include_header=not start)
        out.write(content.getbuffer())


def write_json(result: FleetResult, out: IO[bytes]) -> None:
    """Write the same data as `to_dict` gives, with each row on a line."""
    out.write(json.dumps(result.summary(), indent=2, allow_nan=False).removesuffix("\n}").encode())
    for key, table in (("problems", result.problems), ("table", result.table)):
        out.write(f',\n  "{key}": ['.encode())
        for number, rows in enumerate(table.iter_slices(_ROWS_AT_ONCE)):
            lines = result.with_lists(rows).write_ndjson().rstrip("\n").replace("\n", ",\n    ")
            out.write(f"{',' if number else ''}\n    {lines}".encode())
        out.write(b"\n  ]" if table.height else b"]")
    out.write(b"\n}\n")


def write_parquet(result: FleetResult, out: IO[bytes]) -> None:
    content = BytesIO()  # polars would turn a full disk into an error of its own
    result.table.with_columns(pl.selectors.enum().cast(pl.String)).write_parquet(content)
    out.write(content.getbuffer())


def write_xlsx(result: FleetResult, out: IO[bytes]) -> None:
    """Write a workbook: the table, on as many worksheets as it needs; then the summary, and any bad rows."""
    with workbook(out) as book:
        _fill(book, result)


@contextmanager
def workbook(out: IO[bytes]) -> Iterator[Any]:
    """Open a workbook to fill row by row, in which text stays text, and then write it out."""
    from xlsxwriter import Workbook  # type: ignore[import-untyped, unused-ignore]
    from xlsxwriter.exceptions import FileCreateError  # type: ignore[import-untyped, unused-ignore]

    options = {"constant_memory": True, "strings_to_formulas": False, "strings_to_urls": False, "use_zip64": True}
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:  # its drafts go, however the writing ends
        book = Workbook(content := BytesIO(), options | {"tmpdir": folder})
        yield book
        try:
            book.close()
        except FileCreateError as error:
            cause = error.args[0]
            clear_frames(cause.__traceback__)  # which closes the half-written archive while its buffer is still open
            raise cause from None
    out.write(content.getbuffer())


def _fill(book: Any, result: FleetResult) -> None:
    """Add the result's worksheets to a workbook, each with a frozen header and a filter."""
    bold = book.add_format({"bold": True})
    for name, table in (("Sites", result.table), *_summaries(result.summary()), ("Bad rows", result.problems)):
        for number, rows in enumerate(table.iter_slices(SHEET_ROWS), 1):
            sheet = book.add_worksheet(name if number == 1 else f"{name} {number}")
            sheet.write_row(0, 0, rows.columns, bold)
            sheet.freeze_panes(1, 1)
            sheet.autofilter(0, 0, rows.height, rows.width - 1)
            for at, column in enumerate(rows.head(1000)):
                longest = column.cast(pl.String).str.len_chars().fill_null(0).to_numpy().max()
                sheet.set_column(at, at, min(60, max(len(column.name), longest) + 3))
            writers = [_writer(sheet, type) for type in rows.dtypes]
            for row, cells in enumerate(rows.iter_rows(), 1):
                for at, cell in enumerate(cells):
                    if cell is not None:
                        writers[at](row, at, cell)


def _writer(sheet: Any, type: pl.DataType) -> Any:
    """Choose the worksheet's method that writes cells of a column's type."""
    if type.is_numeric():
        return sheet.write_number
    return sheet.write_boolean if type == pl.Boolean else sheet.write_string


def _summaries(summary: Mapping[str, Any]) -> Iterator[tuple[str, pl.DataFrame]]:
    """Lay out a summary as tables: one of its single values, and one for each of its lists of records."""
    flat = _flattened(summary)
    lists = {
        key: items for key, items in flat.items() if isinstance(items, list) and items and isinstance(items[0], dict)
    }
    singles = [
        (key, None if item is None else str(item))
        for key, value in flat.items()
        if key not in lists
        for item in (value if isinstance(value, list) else [value])
    ]
    yield "Summary", pl.DataFrame(singles, {"item": pl.String, "value": pl.String}, orient="row")
    for key, items in lists.items():
        table = pl.DataFrame(
            [{name: _cell(value) for name, value in _flattened(item).items()} for item in items],
            infer_schema_length=None,
        )
        yield key.rpartition(".")[2].replace("_", " ").capitalize(), table


def _cell(value: Any) -> Any:
    """Join a list into one cell's text. Any other value stays as it is."""
    return "; ".join("-" if each is None else str(each) for each in value) if isinstance(value, list | tuple) else value


def _flattened(data: Mapping[str, Any], prefix: str = "") -> dict[str, Any]:
    """Flatten nested data into one level, with dotted keys."""
    flat: dict[str, Any] = {}
    for key, value in data.items():
        flat |= _flattened(value, f"{prefix}{key}.") if isinstance(value, dict) else {prefix + key: value}
    return flat


WRITERS: dict[str, Callable[[FleetResult, IO[bytes]], None]] = {
    "csv": write_csv,
    "json": write_json,
    "geojson": write_geojson,
    "xlsx": write_xlsx,
    "parquet": write_parquet,
}
