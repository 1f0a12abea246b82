"""What one value cannot show alone: which mark is the decimal, whether it is possible, and how many units it counts."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from pydantic import BaseModel

from checker.errors import quoted
from checker.installation.fields.kinds import UNKNOWN_WORDS, Magnitude, Number, Words
from checker.installation.fields.plausible import range_of
from checker.installation.fields.separators import decimal_mark, settle
from checker.installation.fields.written import Written, written
from checker.quantities.notation import units_in
from checker.storage.tree import Document, Place

_RATING = "transformers.rating"


def settled(model: type[BaseModel], document: Document) -> tuple[Document, list[tuple[Place, str]]]:
    """Respell a document's numbers so that each has one meaning, and find those that are ambiguous or impossible."""
    document = replace(document, notes=dict(document.notes))
    everything = list(written(model, document.data))
    for value in everything:  # the model keeps its own word, so this is the last sight of the author's
        if isinstance(value.kind, Words) and (note := value.kind.remark(str(value.raw).strip())):
            document.notes[value.place] = note
    values = [(value, value.kind) for value in everything if isinstance(value.kind, Magnitude | Number)]
    typed = {
        value.place: (value.path, kind, value.raw.strip())
        for value, kind in values
        if isinstance(value.raw, str) and value.place not in document.numbers
    }
    mark, faults = decimal_mark(typed.values()), []
    for value, kind in values:
        try:
            text = _respell(document, value, kind, mark) if value.place in typed else str(value.raw).strip()
            limits = range_of(value.path, kind)
            if not value.part and any(map(limits.impossible, si_value(value._replace(raw=text)))):
                raise ValueError(limits.fault(str(value.raw)))
        except ValueError as error:
            faults.append((value.place, str(error)))
    return document, faults


def _respell(document: Document, value: Written, kind: Magnitude | Number, mark: str | None) -> str:
    """Put a typed number's unambiguous spelling in the document, and return it."""
    text = value.raw.strip()
    spelt, note = settle(value.path, kind, text, mark)
    if note:
        document.notes[value.place] = note
    if value.path == _RATING and value.place[-1] == "rating":
        spelt = _counted(document, value.place, spelt)
    if spelt != text:
        document.data = with_value(document.data, value.place, spelt)
    return spelt


def si_value(value: Written) -> Iterator[float]:
    """Yield a written value's number in SI base units, if it can be read."""
    try:
        read = value.kind.read(value.raw)
    except ValueError:
        return
    if read is not None:
        yield getattr(read, "value", read)


def _counted(document: Document, place: Place, text: str) -> str:
    """Take any count out of a rating, and return the rating of one unit. `2 x 8 MVA` gives its entry a count of two."""
    (count, rating), *others = units_in(text)
    if others:
        raise ValueError(f"{quoted(text)} is of units that differ; give each rating an entry of its own")
    if count is not None:
        entry = document.data
        for step in place[:-1]:
            entry = entry[step]
        stated = "" if entry.get("count") is None else str(entry["count"]).strip()
        if stated.lower() in UNKNOWN_WORDS:
            document.data = with_value(document.data, (*place[:-1], "count"), str(count))
        elif stated.removesuffix(".0") != str(count):
            raise ValueError(f"{quoted(text)} disagrees with a count of {stated[:20]}; correct one of them")
    return rating


def with_value(data: Any, place: Place, text: Any) -> Any:
    """Copy the data with one value set. The original may be a caller's own, so it is not changed."""
    if not place:
        return text
    copy: Any = dict(data) if isinstance(data, dict) else list(data)
    copy[place[0]] = with_value(data[place[0]], place[1:], text) if place[1:] else text
    return copy
