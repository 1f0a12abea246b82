"""Where each row is on the globe, from its columns. A projected system is never guessed at."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
import polars as pl

from checker.installation.columns import Array
from checker.reading.sheet import EXACT, Sheet
from checker.reading.titles import key_of, place_among, usual
from checker.reading.words import words_of

_DEGREES = r"[-+]?\d+(?:[.,]\d+)?"
_ANGLE = (
    rf"""^(?<degrees>{_DEGREES}) ?(?:[°º] ?(?:(?<minutes>[0-5]?\d(?:[.,]\d+)?) ?['′] ?"""
    r"""(?:(?<seconds>[0-5]?\d(?:[.,]\d+)?) ?(?:"|″|'') ?)?)?)?(?<side>[NSEW])?$"""
)
_ONE = r"""[-+]?\d[\d.°º'′"″]*(?: ?[NSEW])?"""
_PAIR = rf"^[(\[]? ?(?:({_ONE}) ?[,; ] ?({_ONE})|({_DEGREES})(?: ?; ?|,? )({_DEGREES})) ?[)\]]?$"
_POINT = rf"^(?:SRID=4326;)?POINT ?Z? ?\( ?({_DEGREES}) ({_DEGREES})(?: [-\d.]+)? ?\)$"
METRES_IN_A_DEGREE = 111_200


class Source(NamedTuple):
    """The columns that may give a position. `form` is `columns`, `lat, lon`, `lon, lat` or `point`."""

    form: str
    columns: tuple[int, ...]


def sources_among(titles: Mapping[int, str], stated: Sequence[str]) -> list[Source]:
    """List the columns that may give coordinates, the surest first. Titles that a mapping has `stated` stand alone."""
    if stated:
        keys = {key_of(title): at for at, title in titles.items()}
        own = tuple(keys[key] for key in map(key_of, stated) if key in keys)
        return [Source("columns" if len(own) == 2 else "lat, lon", own)] if len(own) == len(stated) else []
    return list(_by_title(titles))


def _by_title(titles: Mapping[int, str]) -> Iterator[Source]:
    """Find the columns whose titles suggest coordinates, the surest first."""
    words = {at: words_of(title) - set(usual()["beside_coordinates"]) for at, title in titles.items()}
    latitude, longitude = ([at for at in words if words[at] == {word}] for word in ("latitude", "longitude"))
    if len(latitude) == len(longitude) == 1:
        yield Source("columns", (latitude[0], longitude[0]))
    yield from (Source("point", (at,)) for at, title in titles.items() if place_among("geometry", title) is not None)
    for at, title in titles.items():
        if words[at] - {"coordinates"} == {"latitude", "longitude"} or place_among("pairs", title) is not None:
            yield Source("lon, lat" if re.search("(?i)(lon|lng).*lat", title) else "lat, lon", (at,))
        elif words[at] == {"coordinates"}:
            yield Source("lat, lon", (at,))


def read_coordinates(sheet: Sheet, sources: Sequence[Source]) -> tuple[Array | None, tuple[int, ...]]:
    """Give each row's latitude and longitude in degrees, NaN where it has none, and the columns that they came from.

    The first source is taken in which most positions are on the globe. Notes name what could not be read.
    """
    notes = []
    for source in sources:
        texts = [_tidied(sheet.columns[at]) for at in source.columns]
        given = np.any([texts.str.contains("[1-9]").to_numpy() for texts in texts], axis=0)
        degrees = _degrees(source.form, texts)
        good = given & (np.abs(degrees[:, 0]) <= 90) & (np.abs(degrees[:, 1]) <= 180)
        place = " and ".join(sheet.place(at) for at in source.columns)
        if 2 * good.sum() > given.sum():
            if len(bad := sheet.rows[given & ~good]):
                sheet.notes.append(f"In {place}, {sheet.some_rows(bad)}: no latitude and longitude can be read.")
            return np.where(good[:, None], degrees, np.nan), source.columns
        if given.any():
            notes.append(f"No coordinates are read from {place}: most cells are not degrees of latitude and longitude.")
    sheet.notes += notes
    return None, ()


def _tidied(column: pl.Series) -> pl.Series:
    """Give a column's texts trimmed, in capitals and with plain minus signs, ready to be read as angles."""
    texts = column.cast(pl.String).str.replace_all(EXACT, "").str.replace_all("−", "-")
    return texts.str.strip_chars().str.to_uppercase()


def _degrees(form: str, texts: list[pl.Series]) -> Array:
    """Read a source's cells as latitudes beside longitudes."""
    if form == "point":
        longitude, latitude = texts[0].str.extract_groups(_POINT).struct.unnest()
    elif form == "columns":
        latitude, longitude = texts
    else:
        parts = texts[0].str.extract_groups(_PAIR).struct.unnest().get_columns()
        pair = parts[0].fill_null(parts[2]), parts[1].fill_null(parts[3])
        latitude, longitude = pair if form == "lat, lon" else pair[::-1]
    return np.column_stack([_angles(latitude, "N", "S"), _angles(longitude, "E", "W")])


def _angles(texts: pl.Series, plus: str, minus: str) -> Array:
    """Read angles such as `-41.3`, `41,3 S` or `41°18'S`. A letter of the other axis, or beside a sign, gives NaN."""
    *figures, side = texts.str.extract_groups(_ANGLE).struct.unnest()
    degrees, minutes, seconds = (
        each.str.replace(",", ".").cast(pl.Float64, strict=False).to_numpy() for each in figures
    )
    size = np.abs(degrees) + np.nan_to_num(minutes) / 60 + np.nan_to_num(seconds) / 3600
    sign = side.fill_null("").replace_strict({"": 1.0, plus: 1.0, minus: -1.0}, default=np.nan).to_numpy()
    return np.where(np.signbit(degrees) & side.is_not_null().to_numpy(), np.nan, np.copysign(size, degrees) * sign)


def metres_between(one: Array, others: Array) -> Array:
    """Give the distances from one position to others, closely enough where they are near."""
    north, east = (others - one).T
    return np.asarray(METRES_IN_A_DEGREE * np.hypot(north, ((east + 180) % 360 - 180) * np.cos(np.radians(one[0]))))
