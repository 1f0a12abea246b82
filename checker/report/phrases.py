"""Small phrases that every result uses."""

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
    values = {path: "unknown" if to is None else units.fact(as_text(to)) or "none" for path, to in changes.items()}
    return [f"{label(path)}: {value}" for path, value in values.items()]


def title(name: str | None, id: str) -> Heading:
    return Heading(1, f"{name} ({id})" if name else id)
