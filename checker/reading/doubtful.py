"""Opening an installation whose file has a value that is only nearly in a notation. In a table, it is a bad cell."""

from dataclasses import replace
from typing import Any

from checker.errors import quoted
from checker.installation.fields.kinds import Kind, Magnitude, Number, Rating
from checker.installation.fields.section import pair_name
from checker.installation.fields.settling import with_value
from checker.installation.fields.written import written
from checker.installation.model import Installation
from checker.quantities.numbers import DoubtfulText
from checker.storage.tree import Document, Place

_BY_PATH = ("options.set", "attestations.facts", "departures.facts")


def without_doubtful(document: Document) -> Document:
    """Put its likely meaning in place of each doubtful value, or else make the fact unknown. A note names each."""
    data, notes = document.data, dict(document.notes)
    for value in written(Installation, document.data, _BY_PATH):
        if not isinstance(value.raw, str) or not isinstance(value.kind, Magnitude | Number | Rating):
            continue
        if not (doubt := _doubt_about(value.kind, value.raw)):
            continue
        likely = doubt.likely
        while likely and (further := _doubt_about(value.kind, likely)):
            likely = further.likely
        if likely and _fault_in(value.kind, likely) is None:
            notes[value.place] = f"{quoted(value.raw)} is read as {quoted(likely)}"
            data = with_value(data, value.place, likely)
        elif not likely and not value.part:
            notes[value.place] = f"{doubt}. Until then it is unknown"
            data = _without_evidence(with_value(data, value.place, None), value.place)
    return replace(document, data=data, notes=notes)


def _fault_in(kind: Kind, text: str) -> ValueError | None:
    """Give the error that reading a text as this kind raises, or None if it can be read."""
    try:
        kind.read(text)
    except ValueError as error:
        return error
    return None


def _doubt_about(kind: Kind, text: str) -> DoubtfulText | None:
    """Find the doubt for which a text is refused, if that is why. A kind may have put it in other words."""
    error = _fault_in(kind, text)
    causes = (error, error and error.__cause__)
    return next((cause for cause in causes if isinstance(cause, DoubtfulText)), None)


def _without_evidence(data: Any, place: Place) -> Any:
    """Drop the evidence for a fact that is now unknown, since only a stated fact may have any."""
    if not isinstance(evidence := data.get("evidence"), dict):
        return data
    paths = [".".join(map(str, place))]
    if len(place) == 3 and isinstance(place[1], int):
        head, at, key = place[0], place[1], place[2]
        entries = [entry if isinstance(entry, dict) else {} for entry in data[head]]
        paths = [f"{head}.{pair_name(entries[at].get('unit'), entries[at].get('id') or f'#{at + 1}')}.{key}"]
        if all(entry.get(key) is None for entry in entries):
            paths.append(f"{head}.{key}")
    return data | {"evidence": {path: text for path, text in evidence.items() if path not in paths}}
