"""Small phrases that every result uses."""

import math
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise, starmap
from typing import Any

from checker.installation.outdoors.plan import Firewall
from checker.installation.paths.stated import as_text
from checker.quantities.units import write
from checker.report.document import Heading, Marked, Tone
from checker.report.names import label
from checker.report.units import Units

_TONES: dict[str, Tone] = {
    **dict.fromkeys(("complies", "pass", "attested"), "good"),
    **dict.fromkeys(("fails", "fail"), "bad"),
    **dict.fromkeys(("incomplete", "unknown", "review", "departure", "departures"), "open"),
}
ONLY_LISTED = "Outdoors, only the exposures that are listed or drawn were checked."
NO_CODE = "No code is named"
NOTHING_CHECKED = f"{NO_CODE}, so nothing has been checked."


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


def none_held(place: str) -> str:
    return f"No code now in force in {place} can be checked here."


def changed(changes: Mapping[str, Any], units: Units) -> list[str]:
    """Each as `wall rating: 3 h`."""
    values = {path: units.fact(new_value(path, to)) for path, to in changes.items()}
    return [f"{label(path)}: {value}" for path, value in values.items()]


def new_value(path: str, to: Any) -> str:
    """What an option sets. A whole firewall is given by its size, and then by its place."""
    if path.startswith("plan.firewalls.") and isinstance(to, dict):
        with suppress(ValueError):  # other paths may give the rest of it
            return _wall(Firewall.model_validate(to | {"id": "wall"}))
    return "unknown" if to is None else in_hours(path, as_text(to)) or "none"


def _wall(wall: Firewall) -> str:
    line = wall.line or ()
    length = write(sum(starmap(math.dist, pairwise(wall.corners()))), line[0][0].unit, 3)
    sizes = {"rated {}": wall.rating, "{} long": length, "{} high": wall.height, "{} thick": wall.thickness}
    stated = ", ".join(words.format(size) for words, size in sizes.items() if size)
    return f"{stated}, from {' to '.join(f'({x}, {y})' for x, y in line)}"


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
