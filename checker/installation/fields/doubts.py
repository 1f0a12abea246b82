"""What a result should say of the values that it was given: those that are unlikely, and how some were read."""

import re
from collections.abc import Iterator
from typing import Any

from checker.errors import quoted
from checker.installation.fields.kinds import Magnitude, Number, Text
from checker.installation.fields.plausible import range_of
from checker.installation.fields.settling import si_value
from checker.installation.fields.written import Written, written
from checker.installation.model import Installation
from checker.phrase import FactName, say
from checker.storage.tree import Place

_MOST = 20
_IMPERIAL = ("GB", "IE", "CA", "AU", "NZ")  # where an unmarked gallon may well be the imperial one


def doubts(installation: Installation) -> tuple[str, ...]:
    """Word a warning for each value that is unlikely, or that could have been read in another way."""
    origin, data = installation._origin, installation.model_dump(mode="json", exclude_none=True, exclude_unset=True)
    imperial = (installation.jurisdiction or "").startswith(_IMPERIAL)
    found = [(_named(origin.data, place), note) for place, note in origin.notes.items()]
    for value in written(Installation, data):
        found += ((_named(data, value.place), remark) for remark in _remarks(value, imperial))
        if isinstance(value.kind, Text) and value.place in origin.cut:
            found.append((_named(data, value.place), origin.cut[value.place]))
    sentences = [say("{}: {}.", FactName(path), remark) for path, remark in dict.fromkeys(found)]
    rest = len(sentences) - _MOST
    return tuple(sentences if rest < 2 else [*sentences[:_MOST], f"{rest:,} more values are in doubt in such ways."])


def _remarks(value: Written, imperial: bool) -> Iterator[str]:
    """Say what is unlikely about one value, or how it was read. Where gallons may be `imperial`, say so too."""
    text = str(value.raw)
    if remark := value.kind.remark(text):
        yield remark
    if isinstance(value.kind, Magnitude | Number) and not value.part:
        limits = range_of(value.path, value.kind)
        if any(map(limits.unlikely, si_value(value))):
            yield limits.remark(text)
        if imperial and re.fullmatch(r"(?i)[\d., ]+gal(lon)?s?\.?", text):
            yield f'{quoted(text)} is read as US gallons; write "imp gal" for imperial ones, or "US gal"'


def _named(data: Any, place: Place) -> str:
    """Write a place as a dotted path, with each entry of a list by its name."""
    steps = []
    for step in place:
        data = data[step]
        name = (data.get("id") or data.get("name")) if isinstance(data, dict) else None
        steps.append(str(name or f"#{step + 1}") if isinstance(step, int) else step)
    return ".".join(steps)
