"""Small phrases that every result uses."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from checker.installation.paths.stated import as_text
from checker.report.document import Heading, Marked, Tone
from checker.report.names import label
from checker.report.units import Units

_TONES: dict[str, Tone] = {
    **dict.fromkeys(("complies", "pass", "attested"), "good"),
    **dict.fromkeys(("fails", "fail"), "bad"),
    **dict.fromkeys(("incomplete", "unknown", "review", "departure", "departures"), "open"),
}
ONLY_LISTED = "Outdoors, only the exposures that are listed or drawn were checked."


def verdict(word: str, below: str = "") -> Marked:
    """The word carries the meaning; the tone only repeats it."""
    return Marked(word.replace("_", " ").capitalize(), _TONES.get(word, "neutral"), below)


def qualified(word: str, superseded: object) -> Marked:
    """Compliance with an edition that is no longer in force is never shown in green."""
    mark = verdict(word, "superseded edition" * bool(superseded))
    return replace(mark, tone="open") if superseded and mark.tone == "good" else mark


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def unchecked(clauses: int) -> str:
    return f"{counted(clauses, 'clause')} {'was' if clauses == 1 else 'were'} not checked."


def changed(changes: Mapping[str, Any], units: Units) -> list[str]:
    """Each as `wall rating: 3 h`."""
    values = {
        path: "unknown" if to is None else units.fact(in_hours(path, as_text(to))) or "none"
        for path, to in changes.items()
    }
    return [f"{label(path)}: {value}" for path, value in values.items()]


def in_hours(path: str, text: str) -> str:
    """A new fire rating that is written as three figures, for a reader who does not use them."""
    figures = re.fullmatch(r"(-|\d+)/(\d+)/(-|\d+)", text) if path.endswith("_rating") else None
    if not figures:
        return text
    held, insulated = (
        own.isdigit() and (f"{int(own) / 60:g} h" if int(own) >= 60 and not int(own) % 30 else f"{own} min")
        for own in figures.groups()[1:]
    )
    rest = "" if insulated == held else f", insulated for {insulated}" if insulated else ", not insulated"
    return f"{held}{rest} ({text})"


def title(name: str | None, id: str) -> Heading:
    return Heading(1, f"{name} ({id})" if name else id)
