"""Parquet files and DataFrames, whose typed values become text so that one reader judges them all."""

from collections.abc import Sequence
from typing import IO, Any

import numpy as np
import polars as pl

from checker.errors import quoted
from checker.reading.sheet import EXACT, MAX_BYTES, Sheet, check_size, number_text, refusal


def read_parquet(stream: IO[bytes], file: str) -> Sheet:
    """Read a Parquet file as a sheet of texts, a column at a time and within the size limits."""
    content = stream.read()
    try:
        table = pl.scan_parquet(content)
        schema = table.collect_schema()
        check_size(file, table.select(pl.len()).collect().item(), len(schema))
        columns, size = [], 0.0
        for at in range(len(schema)):
            column = table.select(pl.nth(at)).collect().to_series()
            if (size := size + column.estimated_size()) > 2 * MAX_BYTES:
                raise refusal(file, f"unpacks to more than the limit of {2 * MAX_BYTES // 10**9} GB; split it")
            columns.append(_as_text(column, file))
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError) as error:
        raise refusal(file, "is not a Parquet file, or is damaged") from error
    return _sheet(file, schema.names(), columns)


def read_frame(frame: Any) -> Sheet:
    """Read a polars or pandas DataFrame as a sheet. Rows are numbered from 1."""
    if isinstance(frame, pl.LazyFrame):
        frame = frame.collect()
    if not (hasattr(frame, "columns") and hasattr(frame, "shape")):
        raise TypeError(f"expected an installation, a fleet or a DataFrame, not {type(frame).__name__}")
    check_size(None, *frame.shape)
    if isinstance(frame, pl.DataFrame):
        return _sheet(None, frame.columns, [_as_text(column, None) for column in frame])
    if any(name is not None and name not in frame.columns for name in frame.index.names):
        frame = frame.reset_index()
    columns = []
    for _, column in frame.items():
        if column.dtype.kind in "fiub" and isinstance(column.dtype, np.dtype):
            series = pl.Series(column.to_numpy())
        else:
            cells = zip(column.tolist(), column.isna().tolist(), strict=True)
            series = pl.Series([None if blank else plain_text(value) for value, blank in cells], dtype=pl.String)
        columns.append(_as_text(series, None))
    return _sheet(None, [str(title) for title in frame.columns], columns)


def plain_text(value: object) -> str:
    """Write a typed value as a cell's text."""
    if isinstance(value, list | tuple):
        return ",".join(map(str, value))
    return number_text(value) if isinstance(value, float) else str(value)


def _as_text(column: pl.Series, file: str | None) -> pl.Series:
    """Turn a column of any type into text, blank where it has no value."""
    try:
        if column.dtype.is_float():
            column = (
                column.fill_nan(None).cast(pl.String).str.strip_suffix(".0").str.replace(r"\.\d{3}$", f"${{0}}{EXACT}")
            )
        elif column.dtype == pl.List(pl.String):
            column = column.list.join(",")
        elif column.dtype.is_nested() or column.dtype in (pl.Object, pl.Duration, pl.Binary):
            column = pl.Series([None if value is None else plain_text(value) for value in column], dtype=pl.String)
        return column.cast(pl.String).fill_null("").cast(pl.Categorical)
    except pl.exceptions.PolarsError as error:
        raise refusal(file, f"the column {quoted(column.name)} holds neither text nor numbers") from error


def _sheet(file: str | None, titles: Sequence[str], columns: list[pl.Series]) -> Sheet:
    """Make a sheet of these columns, with its rows numbered from 1."""
    return Sheet(file, list(titles), columns, np.arange(1, 1 + (len(columns[0]) if columns else 0)))
