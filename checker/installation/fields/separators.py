"""A point or a comma before exactly three digits: 1,500 and 1.500 are each either one and a half or fifteen hundred.

It is settled from the mark that the rest of the file uses for decimals, and from what is plausible for the fact.
"""

import re
from collections.abc import Iterable
from typing import NamedTuple

from checker.errors import quoted
from checker.installation.fields.kinds import Magnitude, Number
from checker.installation.fields.plausible import is_money, range_of
from checker.quantities.notation import units_in
from checker.quantities.units import LONGEST

UNSURE = ""
DOUBTFUL = r"(^|[^\d.,])[1-9]\d{0,2}[.,]\d{3}($|[^\d.,]|, )"  # polars can match it too

_FIGURE = re.compile(r"(?<![\d.,])(?<!\d[ '’\u00a0\u202f])([1-9]\d{0,2})([.,])(\d{3})(?![\d.]|,\d|[eE][+-]?\d)")
_DECIMALS = re.compile(r"(?:(?<![\d.,])0|\d[ '’.,]\d{3}(?=[.,]\d\d?\b))([.,])\d|\d([.,])(?:\d\d?|\d{4,})(?![\d.,])")
_THREE_DECIMALS = re.compile(r"(?:\d{4}|\d\.\d{3}(?=,)|\d,\d{3}(?=\.))([.,])\d{3}(?![\d.,])")  # 1000,000 or 1.000,000
_GROUPS = re.compile(r"\d([.,])\d{3}\1\d{3}")
_COARSE = (  # units of which nobody writes the thousandths
    r"(?i)[\d)] ?(k?va|v|volts?|l|ltrs?|lit(er|re)s?|((us|uk|imp\w*)\.? )?gal(lon)?s?"
    r"|kg|lbs?|mm|sf|ft[2²]|sq\.? ?ft)\.?$"
)
_OTHER = {".": ",", ",": "."}
_USUAL, _UNLIKELY, _IMPOSSIBLE = range(3)


class _Reading(NamedTuple):
    text: str
    grade: int


def decimal_mark(cells: Iterable[tuple[str, Magnitude | Number, str]]) -> str | None:
    """Find the decimal mark that some of a file's values prove, unless others prove the other.

    It is None if nothing tells, and UNSURE if something hints at a comma and proves nothing.
    """
    marks: set[str] = set()
    hinted = False
    for path, kind, text in cells:
        if len(text) > LONGEST:
            continue
        marks.update(one or other for one, other in _DECIMALS.findall(text))
        marks.update(_THREE_DECIMALS.findall(text))
        marks.update(_OTHER[mark] for mark in _GROUPS.findall(text))
        if figure := _FIGURE.search(text):
            decimal, thousands = _readings(path, kind, text, figure[2])
            if (decimal.grade, thousands.grade) == (_IMPOSSIBLE, _USUAL):
                marks.add(_OTHER[figure[2]])
            elif (decimal.grade, thousands.grade, figure[2]) == (_USUAL, _IMPOSSIBLE, "."):
                marks.add(".")  # a comma proves less: 3,600 m may be a slip for 3,600 mm
            hinted |= figure[2] == "," and decimal.grade < thousands.grade
    return marks.pop() if len(marks) == 1 else UNSURE if marks or hinted else None


def settle(path: str, kind: Magnitude | Number, text: str, mark: str | None) -> tuple[str, str]:
    """Spell a number so that it has one meaning, and give a note if the reader should know which was taken.

    `mark` is the file's own for decimals, where that is known. Raises ValueError where doubt remains.
    """
    if not (separator := _doubtful_separator(text)):
        return text, ""
    decimal, thousands = _readings(path, kind, text, separator)
    if decimal.grade == thousands.grade == _IMPOSSIBLE:  # for another reason, which whoever reads it will give
        return (text if separator == "." else thousands.text), ""
    unit = getattr(kind, "unit", "")
    if unit in ("m", "mm") and separator == "." and decimal.grade == _USUAL != thousands.grade:  # 1.829 m is 6 ft
        return text, _note(text, decimal, thousands, None) if mark == "," and thousands.grade == _UNLIKELY else ""
    taken = _choice(decimal, thousands, separator, mark)
    if taken is None and (separator, mark, thousands.grade) == (",", None, _USUAL) and re.search(_COARSE, text):
        return thousands.text, f"{quoted(text)} is read as {thousands.text}, since the file has no decimal commas"
    # 11,000 kV is more often volts under the wrong unit, or a date, than a decimal.
    if taken is None or (taken is decimal and (unit, separator) == ("kV", ",") and not mark):
        raise ValueError(f"{quoted(text)} is ambiguous; {_spellings(decimal, thousands)}")
    if taken is decimal:
        return _as_a_decimal(text, decimal, thousands, separator, mark)
    return _as_thousands(text, thousands, decimal, separator, mark)


def _doubtful_separator(text: str) -> str:
    """Find the point or comma that stands before exactly three digits, if there is one."""
    used = {figure[2] for figure in _FIGURE.finditer(text)} if len(text) <= LONGEST else set()
    if len(used) > 1:
        raise ValueError(
            f"{quoted(text)} is ambiguous, with both a point and a comma; write it without thousands marks"
        )
    return used.pop() if used else ""


def _as_a_decimal(text: str, taken: _Reading, other: _Reading, separator: str, mark: str | None) -> tuple[str, str]:
    """Spell a figure whose separator is taken as the decimal mark, with a note unless that is plain."""
    if separator == "." and other.grade != _USUAL and mark != ",":
        return (text if other.grade == _IMPOSSIBLE else taken.text), ""
    agreed = mark == separator
    if other.grade > taken.grade and agreed:
        return taken.text, ""
    return taken.text, _note(text, taken, other, mark if agreed else None)


def _as_thousands(text: str, taken: _Reading, other: _Reading, separator: str, mark: str | None) -> tuple[str, str]:
    """Spell a figure whose separator is taken to mark thousands, with a note unless that is plain."""
    agreed = mark == _OTHER[separator]
    if other.grade > taken.grade and (agreed or other.grade == _IMPOSSIBLE):
        return taken.text, ""
    return taken.text, _note(text, taken, other, mark if agreed else None)


def _note(text: str, taken: _Reading, other: _Reading, mark: str | None) -> str:
    """Say which reading of a number was taken, and why: by the file's decimal `mark`, or else by what is plausible."""
    why = f"{other.text} is {'not possible' if other.grade == _IMPOSSIBLE else 'unlikely'}"
    if mark:
        why = f"the file's other decimals have a {'point' if mark == '.' else 'comma'}"
    return f"{quoted(text)} is read as {taken.text}, since {why}"


def _spellings(decimal: _Reading, thousands: _Reading) -> str:
    """Advise how to write an ambiguous number."""
    for one, other in ((decimal, thousands), (thousands, decimal)):
        if one.grade == _IMPOSSIBLE:
            return f"{one.text} is not possible, so write {other.text} if that is meant"
    return f"write {thousands.text} or {decimal.text}"


def _choice(decimal: _Reading, thousands: _Reading, separator: str, mark: str | None) -> _Reading | None:
    """Choose the reading that follows the file's decimal mark, or else the more plausible. None means doubt."""
    if decimal.grade == _IMPOSSIBLE:
        return thousands if thousands.grade == _USUAL or mark != separator else None
    if thousands.grade == _IMPOSSIBLE:
        return decimal if separator == "." or mark == "," or (not mark and decimal.grade == _USUAL) else None
    if mark:
        own, other = (decimal, thousands) if mark == separator else (thousands, decimal)
        return own if own.grade <= other.grade else None
    if thousands.grade < decimal.grade:
        return thousands
    return decimal if separator == "." and decimal.grade < thousands.grade else None


def _readings(path: str, kind: Magnitude | Number, text: str, separator: str) -> tuple[_Reading, _Reading]:
    """Read the separator as a decimal mark, and as a mark of thousands, and grade how plausible each is."""
    spellings = _FIGURE.sub(_as_decimal, text), _FIGURE.sub(r"\1\3", text)
    decimal, thousands = (_grade(path, kind, spelling) for spelling in spellings)
    if is_money(path, kind):  # though a program may write any three decimals, it ends none with a zero
        decimal = max(decimal, _UNLIKELY if separator == "," or text.endswith("0") else _USUAL)
    elif separator == "." and not range_of(path, kind).texts:
        thousands = max(thousands, _UNLIKELY)
    return _Reading(spellings[0], decimal), _Reading(spellings[1], thousands)


def _as_decimal(figure: re.Match[str]) -> str:
    """Spell a figure as a decimal that cannot be taken for thousands: with fewer than three decimals, or more."""
    decimals = figure[3].rstrip("0")
    if len(decimals) == 3:
        decimals += "0"
    return f"{figure[1]}.{decimals}".rstrip(".")


def _grade(path: str, kind: Magnitude | Number, text: str) -> int:
    """Grade a value as usual, unlikely or impossible for its fact."""
    try:
        read = [kind.parse(one) for _, one in units_in(text)]
    except ValueError:
        return _IMPOSSIBLE
    limits, values = range_of(path, kind), [getattr(each, "value", each) for each in read]
    return max(_IMPOSSIBLE if limits.impossible(each) else int(limits.unlikely(each)) for each in values)
