"""The properties of a GeoJSON file's features, a row for each. Of a geometry, only its middle is kept."""

import json
import re
from typing import IO, Any

import numpy as np
import polars as pl

from checker.reading.frames import plain_text
from checker.reading.sheet import GEOMETRY, Sheet, check_size, refusal

MAX_BYTES = 200_000_000  # it is held whole

_IN_DEGREES = re.compile(r"CRS:?84|\b(4326|4979|4258|4269|4283|7844|4167|4674)\b")  # each within metres of WGS 84


def read_geojson(stream: IO[bytes], file: str) -> Sheet:
    """Read each feature as a row, numbered from 1. Its own id is a column, unless a property has that name."""
    if len(content := stream.read(MAX_BYTES + 1)) > MAX_BYTES:
        raise refusal(file, f"is larger than the limit of {MAX_BYTES // 10**6} MB for GeoJSON; save it as CSV")
    try:
        data = json.loads(content, object_hook=_with_middle)
        features = data["features"] if data["type"] == "FeatureCollection" else [data]
        rows = [dict(feature["properties"] or {}) for feature in features]
    except json.JSONDecodeError as error:
        raise refusal(file, f"is not JSON: {error.msg.lower()}", error.lineno) from error
    except (LookupError, TypeError, ValueError, RecursionError) as error:
        raise refusal(file, "is not GeoJSON in UTF-8: it needs features, each with properties") from error
    titles = list(dict.fromkeys(key for row in rows for key in row))
    check_size(file, len(rows), len(titles))
    columns = [_text_column([row.get(title) for row in rows]) for title in titles]
    if any("id" in feature for feature in features):
        titles.append("Feature ID")
        columns.append(_text_column([feature.get("id") for feature in features]))
    titles.append(GEOMETRY)
    system = json.dumps(data.get("crs"))
    in_degrees = data.get("crs") is None or _IN_DEGREES.search(system)
    columns.append(_text_column([_point(feature.get("geometry")) if in_degrees else None for feature in features]))
    sheet = Sheet(file, [_cell_text(title) for title in titles], columns, np.arange(1, len(rows) + 1))
    if not in_degrees:
        sheet.notes.append("No coordinates are read from the geometry, since its crs is not latitude and longitude.")
    return sheet


def _with_middle(item: dict[str, Any]) -> dict[str, Any]:
    """Cut a line or a polygon down to the middle of its extent as it is parsed, to save memory."""
    if item.get("type") in ("MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon"):
        points = item.get("coordinates")
        while isinstance(points, list) and points and all(_is_list_of_lists(each) for each in points):
            points = [point for part in points for point in part]
        if isinstance(points, list) and points and all(map(_is_position, points)):
            middle = [(min(each) + max(each)) / 2 for each in zip(*(point[:2] for point in points), strict=True)]
            return item | {"coordinates": middle}
    return item


def _is_list_of_lists(part: object) -> bool:
    return isinstance(part, list) and all(isinstance(each, list) for each in part)


def _is_position(point: Any) -> bool:
    """Tell whether a value is a list that starts with two numbers of a plausible size."""
    figures = point[:2] if isinstance(point, list) else ()
    return len(figures) == 2 and all(type(each) in (int, float) and abs(each) < 1e9 for each in figures)


def _point(geometry: object) -> str | None:
    """Write a geometry's position as a table's geometry column would have it."""
    position: Any = geometry.get("coordinates") if isinstance(geometry, dict) else None
    return f"POINT ({position[0]:.7f} {position[1]:.7f})" if _is_position(position) else None


def _cell_text(value: object) -> str:
    """Write a property's value as a cell's text, replacing what UTF-8 cannot hold."""
    return "" if value is None else plain_text(value).encode(errors="replace").decode()


def _text_column(values: list[Any]) -> pl.Series:
    return pl.Series(list(map(_cell_text, values)), dtype=pl.String).cast(pl.Categorical)
