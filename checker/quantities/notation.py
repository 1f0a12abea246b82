"""The trade's shorthand for a quantity: voltage pairs, dual ratings, feet and inches, and several units at once."""

import re
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from itertools import groupby

from checker.errors import quoted
from checker.quantities.numbers import NUMBER, DoubtfulText, check_one_value, parse_number, tidy
from checker.quantities.units import LONGEST, Dimension, Quantity, parse_quantity, parse_unit, write

# These two hold nothing that polars cannot match. A bare text wants a title's unit.
BARE = r"^(?:\(\d+\)|[<≤+\-−])? ?[\d.,½¼¾]([\d.,'’\s/xX×@+&;()Y½¼¾–-]*[\d.,)Y½¼¾])?([eE][+-]?\d+)?$"
SEVERAL = r"(?i)[x×*@+&;]|, |[a-z],|\d ?(no|off)|and|^\(\d+\)"  # may stand for more than one unit

VOLTAGE, POWER, LENGTH, TIME = (parse_unit(unit).dimension for unit in ("V", "VA", "m", "s"))

_VULGAR = str.maketrans({"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅓": " 1/3", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8"})
_MARKS = str.maketrans({"′": "'", "‘": "'", "″": '"', "”": '"', "“": '"', "⁄": "/", "×": "x", "⅞": " 7/8"}) | _VULGAR
_FRACTION = r"(?:\d{1,6}[- ])?\d\d?/(?:[2348]|16|32|64)(?![\d.,/])"
_AMOUNT = rf"{_FRACTION}|\d[\d.,]*"
_FEET = rf"""(?i)(?:({_AMOUNT}) ?(?:'|ft\.?|feet|foot)[ ,-]*)?(?:({_AMOUNT})[ -]?(?:"|''|ins?\.?|inch|inches))?"""
_HOURS = r"(?i)(\d\d?) ?(?:h|hrs?|hours?) ?([0-5]\d)(?: ?(?:min|mins|minutes))?"
_COOLING = r"(?i)\(?\b(?:[okl][nfd][aw][nf]|an|af|aa|oa|fa|ffa|foa)\b(?:[/ ](?=[a-z]))?\)?"
_WINDING = r"(?i)(?<![a-z])(?:grd ?y|gnd ?y|wye|delta|y|ac)\b|(?<=v)(?:ac|y)\b|Δ|(?:±|\+/-) ?[\d.,x ]+%"
_TIMES = r"(?i)(?<![\d.,/])(\d{1,3}) ?(?:[x*@]|nos?\.?(?: x)?|off) ?(?=\d)"
_GAP = "  "  # in place of a word that is dropped, so that the figures beside it cannot join into one
_MOST_COUNTED = 9  # a whole figure up to this may be a count of units or of phases
_LOW_VOLTAGES = (208, 230, 240, 380, 400, 415, 416, 420, 433, 440, 480, 600, 690)  # as in 11/415, for 11 kV to 415 V


def plain(text: str) -> str:
    """Put a keyboard's marks in place of a typesetter's."""
    return tidy(text.translate(_MARKS))


@lru_cache(maxsize=4096)
def parse_notation(text: str, dimension: Dimension) -> Quantity:
    """Read a quantity that should have this dimension. Of a pair of voltages or of ratings, it is the higher."""
    check_one_value(text)
    try:
        return parse_quantity(text)
    except ValueError:
        quantity = _shorthand(plain(text), dimension) if len(text) <= LONGEST else None
        if quantity is None:
            raise
    return replace(quantity, text=" ".join(text.split()))


def rating_remark(text: str) -> str:
    """Say which of several ratings was taken, if the text has several."""
    if not re.search(r"\d\D*[/(]\D*\d.*[Aa]", text) or re.match(r"\d+[- ]\d/", text):
        return ""
    rating = parse_notation(text, POWER)
    return f"{quoted(text)} is read as its highest rating, {write(rating.value, rating.unit, 6)}"


def units_in(text: str) -> list[tuple[int | None, str]]:
    """Split a rating such as `2 x 8 MVA`, `(3) 333 kVA` or `16, 10 MVA` into like units: how many, and one's rating.

    The count is None if the text is the rating of one unit, or cannot be read.
    """
    if len(text) > LONGEST or not re.search(SEVERAL, text):
        return [(None, text)]
    listing = re.sub(r"(?m)^\((\d{1,3})\)[ -]*(?=\d)", r"\1 x ", text)
    lines = [plain(line) for line in listing.splitlines() if line.strip()]
    if len(lines) > 1 and not all(re.match(_TIMES, line) for line in lines):
        return [(None, text)]
    listing = re.sub(r"(?i)^(.*va) ?x ?(\d{1,3})$", r"\2 x \1", " ".join(lines))
    parts = re.split(r"(?i), |(?<=[a-z]),|,(?=\d+ ?x)| ?[+&;] ?| and |(?<=[\da]) (?=\d+ ?x)", listing)
    if len(parts) == 1 and not re.match(_TIMES, listing):
        return [(None, text)]
    units: list[tuple[int, Quantity]] = []
    unit = ""
    for part in reversed(parts):
        times = re.match(_TIMES, part)
        rating = part[times.end() :] if times else part
        try:
            one = parse_notation(f"{rating} {unit}" if re.match(BARE, rating) else rating, POWER)
        except ValueError:
            return [(None, text)]
        if one.dimension != POWER or (times and not int(times[1])):
            return [(None, text)]
        unit = one.unit
        units.insert(0, (int(times[1]) if times else 1, one))
    return [(sum(count for count, _ in like), one.text) for one, like in groupby(units, key=lambda each: each[1])]


def _shorthand(text: str, dimension: Dimension) -> Quantity | None:
    """Read a quantity in one of the trade's notations, or give None if it is in none."""
    if dimension in (VOLTAGE, POWER) and (plate := _nameplate(text)):
        return plate[dimension]
    if dimension == VOLTAGE:
        return _high_side(text)
    if dimension == LENGTH and text and (match := re.fullmatch(_FEET, text)):
        feet, inches = (_amount(part or "0") for part in match.groups())
        if match[1] and inches >= 12:
            raise ValueError(f"{quoted(text)} has 12 or more inches after its feet; correct one of them")
        return (
            _quantity_of(12 * feet + inches, "in")
            if match[2] and not match[1]
            else _quantity_of(feet + inches / 12, "ft")
        )
    if dimension == TIME and (match := re.fullmatch(_HOURS, text)):
        return _quantity_of(Fraction(60 * int(match[1]) + int(match[2])), "min")
    # Without a whole number before it, 3/4 is a fraction only of an hour: of kVA or metres it is a pair.
    match = re.fullmatch(rf"({_FRACTION})[ -]?([A-Za-z].*)", text)
    if match and (re.search("[- ]", match[1]) or match[2].lower().startswith("h")):
        return _quantity_of(_amount(match[1]), match[2])
    return _higher_rating(text) if dimension == POWER else None


def _nameplate(text: str) -> dict[Dimension, Quantity] | None:
    """Read a rating beside its voltages, as in `630 kVA 10/0.4 kV`."""
    match = re.fullmatch(r"(?i)(\d[\d./]* ?(?:[km]va|k?v)),? (\d[\d./]* ?(?:[km]va|k?v))", text)
    if not match or match[1][-1].lower() == match[2][-1].lower():
        return None
    rating, voltages = sorted(match.groups(), key=lambda part: part[-1].lower())
    return {POWER: parse_notation(rating, POWER), VOLTAGE: parse_notation(voltages, VOLTAGE)}


def _amount(text: str) -> Fraction:
    """Read a decimal, or a number with a fraction such as `1 1/2`."""
    if "/" not in text:
        return parse_number(text)
    *whole, top, bottom = map(int, re.split("[- /]", text))
    if top >= bottom:
        raise ValueError(f"{quoted(text)} is not a fraction of one; write it as a decimal")
    return sum(whole) + Fraction(top, bottom)


def _quantity_of(number: Fraction, unit: str) -> Quantity:
    """Make a quantity from an exact number of this unit. It has no text yet."""
    factor, dimension = parse_unit(unit)
    return Quantity(float(number * factor), dimension, "", unit)


def _figures(text: str, between: str, dimension: Dimension) -> list[tuple[Quantity, bool]]:
    """Read a series such as `11/0.4 kV`: each figure, and whether it borrows its unit from the next."""
    figures: list[tuple[Quantity, bool]] = []
    unit = ""
    for part in reversed(re.split(between, text.strip(" /"))):
        match = re.fullmatch(rf"({NUMBER}) *([A-Za-z]*)", part.strip())
        if not match or re.match(r"0\d|[+-]", match[1]):  # a leading zero belongs to a date
            return []
        if not (unit := match[2] or unit):
            raise ValueError(f"{quoted(text)} needs a unit after its last figure; add one")
        figures.insert(0, (_quantity_of(parse_number(match[1]), unit), not match[2]))
    return figures if all(figure.dimension == dimension for figure, _ in figures) else []


def _high_side(text: str) -> Quantity | None:
    """Read the highest of a transformer's voltages, as in `11/0.4 kV`."""
    figures = _figures(re.sub(_WINDING, _GAP, text), r"(?i)[/:;x]|-+>?|→| to ", VOLTAGE)
    if not figures:
        return None
    (first, borrows), (last, _) = figures[0], figures[-1]
    high = max((figure for figure, _ in figures), key=lambda figure: figure.value)
    if borrows and first.value < last.value and (first.value < 100 or round(last.to("kV")) in _LOW_VOLTAGES):
        raise ValueError(f"{quoted(text)} may mix kV and V; give each figure its unit, or the high side alone")
    return high


def _higher_rating(text: str) -> Quantity | None:
    """Read the highest of a unit's ratings for its stages of cooling, as in `15/20 MVA`."""
    stages = re.sub(r"(?:^|(?<=[\dAa)])) *\(([^()]*)\)(?= *(?:[A-Za-z/(]|$))", r"/\1", re.sub(_COOLING, _GAP, text))
    figures = [figure for figure, _ in _figures(stages, "/", POWER)]
    if not figures:
        return None
    low, *_, high = sorted([*figures, figures[0]], key=lambda figure: figure.value)
    # Cooling raises a rating up to threefold. A smaller figure after it is a third winding's, and is not in brackets.
    most = 3 if "(" in text else 20
    if high.value > most * low.value or high.value > 3 * figures[0].value:
        message = f"{quoted(text)} has figures too far apart to be ratings of one unit; give the highest alone"
        if high.value > 20 * low.value:
            raise ValueError(message)
        counts = round(low.to(low.unit), 6) in range(_MOST_COUNTED + 1)
        raise DoubtfulText(message, None if counts else f"{high.to(high.unit):.12g} {high.unit}")
    return high
