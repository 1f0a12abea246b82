"""The commented starter file, built from the model."""

import json
import textwrap
from collections.abc import Callable, Iterable, Iterator, Sequence

from checker.installation.columns import PAIRS
from checker.installation.fields.kinds import Flag, Kind, Words
from checker.installation.model import FORMAT, Installation
from checker.installation.paths.facts import Fact, fields_of

# What most codes turn on and most people know, in the order in which to ask for it.
COMMON = (
    "location",
    *("transformers.insulation", "transformers.rating", "transformers.primary_voltage"),
    *("room.fire_rating", "room.suppression", "transformers.liquid_volume"),
    *("room.interior_door", "room.door_rating", "room.construction", "room.level", "room.detection"),
    *("room.ventilation", "room.containment_volume", "room.width", "room.length", "room.height"),
    *("building.use", "building.occupants", "building.sprinklered"),
)
_HEAD = """\
# An installation for substation-checker. Fill in what you know, then run: checker check FILE
# A blank is unknown, and the check says which blanks matter. Quantities need units, SI or US.
# docs/facts.md lists every other fact.
"""
_UNITS = "transformers"
_OF_AN_EXPOSURE = ("exposures.kind", "exposures.construction", "exposures.distance")  # where a rule asks for the list
_WIDTH, _COMMENTS_AT = 118, 28

InUnits = Callable[[str, Kind], str]  # words an example of a kind of value


def starter(
    id: str,
    jurisdiction: str | None = None,
    codes: Sequence[str] = (),
    needed: Iterable[str] = (),
    in_units: InUnits = lambda example, kind: example,
) -> str:
    """Write a starter file that asks for the common facts and for those `needed`.

    `in_units` puts an example in the reader's units.
    """
    facts = {fact.path: fact for fact in fields_of(Installation)}
    wanted = set(needed)
    if PAIRS in wanted:
        wanted.update(_OF_AN_EXPOSURE)
    paths = dict.fromkeys([*COMMON, *(path for path in facts if path in wanted)])
    lines = [_HEAD, f"format: {FORMAT}", f"id: {json.dumps(id, ensure_ascii=False)}"]
    lines += _noted(
        f"jurisdiction: {jurisdiction or ''}", "Such as NZ or US-WA. It gives the codes, units and currency."
    )
    lines += _noted(f"codes: [{', '.join(codes)}]", "In place of the jurisdiction's; `checker rules list` names them.")
    for section in dict.fromkeys(path.partition(".")[0] for path in paths):
        own = [facts[path] for path in paths if path.partition(".")[0] == section]
        lines += _section(section, own, in_units)
    return "\n".join(lines) + "\n"


def _section(key: str, facts: Sequence[Fact], in_units: InUnits) -> Iterator[str]:
    """Write one section's lines.

    An entry of a list would claim that there is such a thing, so all but a transformer's are comments.
    """
    over, lines, parents = facts[0].over, list[str](), [key]
    margin = "  " if over else ""
    if facts[0].path != key:
        yield ""
        lines.append(f"{key}:")
        if over:
            lines.append("  - id: T1" if over == _UNITS else "  - id:")
    for fact in sorted(facts, key=lambda fact: fact.path.split(".")[:-1]):
        *own, name = fact.path.split(".")
        lines += (f"{margin}{'  ' * at}{own[at]}:" for at in range(len(own)) if own[: at + 1] != parents[: at + 1])
        lines += _noted(f"{margin}{'  ' * len(own)}{name}:", _help(fact, in_units))
        parents = own
    yield from (f"# {line}" if over not in ("", _UNITS) else line for line in lines)


def _noted(line: str, note: str) -> list[str]:
    """Put a note beside a line, as a wrapped comment."""
    first = f"{line.rstrip():<{_COMMENTS_AT - 1}} # "
    return textwrap.wrap(note, _WIDTH, initial_indent=first, subsequent_indent=f"{'':<{_COMMENTS_AT}}# ")


def _help(fact: Fact, in_units: InUnits) -> str:
    """Say what a fact means and what to write for it."""
    if isinstance(fact.kind, Words | Flag) or fact.example is None:
        return f"{fact.meaning} Write {fact.kind.hint()}."
    return f"{fact.meaning} Such as {in_units(str(fact.example), fact.kind)}."
