"""Small phrases that every result uses."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise, starmap
from typing import Any

from checker.compliance.findings.results import CheckResult
from checker.compliance.packs.places import WHICH_PART
from checker.installation.outdoors.plan import Firewall
from checker.installation.paths.stated import as_text
from checker.phrase import CodeName, Phrase, counted, join, listed, say
from checker.quantities.prose import amount
from checker.quantities.ratings import parse_rating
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
    """Mark a verdict with its tone. The word carries the meaning, and the tone only repeats it."""
    return Marked(word.replace("_", " ").capitalize(), _TONES.get(word, "neutral"), below)


def qualified(word: str, superseded: object) -> Marked:
    """Mark a verdict, with a note if its edition is superseded. Compliance with such an edition is never green."""
    if not superseded:
        return verdict(word)
    mark = verdict(word, "superseded edition")
    return replace(mark, tone="open") if mark.tone == "good" else mark


def unchecked(clauses: int) -> str:
    """Say how many clauses were not checked."""
    return f"{counted(clauses, 'clause')} {'was' if clauses == 1 else 'were'} not checked."


def none_held(result: CheckResult, instead: str) -> str:
    """Say why a place picked no code, and what to do `instead`. Where its parts each have their own, ask which."""
    questions = (each.says for each in result.not_held if each.title == WHICH_PART)
    return next(questions, f"No code now in force in {result.place} can be checked here. " + instead)


def rests_on_superseded(subject: str, codes: Sequence[str]) -> Phrase:
    """Say that a result rests on editions that are no longer in force."""
    verb = "is" if len(codes) == 1 else "are"
    return say("{} rests on {}, which {} superseded.", subject, listed(map(CodeName, codes), "and"), verb)


def changed(changes: Mapping[str, Any], units: Units) -> list[str]:
    """Word each change that an option makes, as `wall rating: 3 h`."""
    return [say("{}: {}", label(path), units.worded(new_value(path, to))) for path, to in changes.items()]


def new_value(path: str, to: Any) -> str:
    """Word the value that an option sets. A whole firewall is given by its size, and then by its place."""
    if to is None:
        return "unknown"
    if path.startswith("plan.firewalls.") and isinstance(to, dict):
        with suppress(ValueError):  # other paths may give the rest of it
            return _wall(Firewall.model_validate(to | {"id": "wall"}))
    return in_hours(path, as_text(_with_amounts(to))) or "none"


def _with_amounts(value: Any) -> Any:
    """Mark the quantities in a value that is still as a file would write it."""
    if isinstance(value, dict):
        return {key: _with_amounts(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_with_amounts(item) for item in value]
    return amount(value, stated=True) if isinstance(value, str) else value


def _wall(wall: Firewall) -> Phrase:
    """Word a firewall by its rating and size, and then by the points that it runs through."""
    line = wall.line or ()
    length = amount(write(sum(starmap(math.dist, pairwise(wall.corners()))), line[0][0].unit, 3), stated=True)
    sizes = {"rated {}": wall.rating, "{} long": length, "{} high": wall.height, "{} thick": wall.thickness}
    stated = join(", ", (say(words, as_text(size)) for words, size in sizes.items() if size))
    return say("{}, from {}", stated, join(" to ", (say("({}, {})", as_text(x), as_text(y)) for x, y in line)))


def in_hours(path: str, text: str) -> str:
    """Give a fire rating of three figures, such as `-/90/30`, in hours too, for a reader who does not use them."""
    if not path.endswith("_rating") or text.count("/") != 2:
        return text
    try:
        rating = parse_rating(text)
    except ValueError:
        return text
    if not rating.integrity:
        return text
    words = _hours_or_minutes(rating.integrity)
    if not rating.insulation:
        words += ", not insulated"
    elif rating.insulation != rating.integrity:
        words += f", insulated for {_hours_or_minutes(rating.insulation)}"
    return f"{words} ({text})"


def _hours_or_minutes(seconds: float) -> str:
    minutes = seconds / 60
    return f"{minutes / 60:g} h" if minutes >= 60 and not minutes % 30 else f"{minutes:g} min"


def title(name: str | None, id: str) -> Heading:
    """Head a result with the installation's name and id."""
    return Heading(1, f"{name} ({id})" if name else id)
