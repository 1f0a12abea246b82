"""Which codes govern in a jurisdiction: the packs that say so, and those that there is no pack for."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from checker.compliance.packs.format import Naming
from checker.phrase import CodeName, Phrase, listed, say
from checker.quantities.prose import prose
from checker.storage.files import shipped
from checker.storage.tree import read_document

WHICH_PART = "the codes of its own part of the country"  # the title of what `ask` in places.yaml is about


@dataclass(frozen=True)
class NotHeld:
    """A code that governs in the installation's jurisdiction and was not checked. With a pack, it has a `code`."""

    title: str
    says: str
    code: str | None = None


@cache
def _places() -> dict[str, dict[str, dict[str, str]]]:
    """Read the jurisdictions, each with its name and the codes there that have no pack."""
    return dict(read_document(shipped("rules") / "places.yaml").data)


def place_names() -> dict[str, str]:
    """Each jurisdiction that is known, with its name."""
    return {place: str(entry["name"]) for place, entry in _places().items()}


def squeezed(name: str) -> str:
    """A code's name without its case, spaces and punctuation."""
    return re.sub(r"[\W_]", "", name.casefold())


def no_pack_for(name: str) -> str | None:
    """Say why a code that governs somewhere has no pack; None if no such code has this name."""
    lacking = (each for place in _places().values() for each in place.get("lacks", {}).items())
    return next((says for title, says in lacking if says and squeezed(title) == squeezed(name)), None)


def name_of(jurisdiction: str) -> str:
    """Name a jurisdiction as a sentence would, such as `the United States`."""
    names = place_names()
    country = names.get(jurisdiction[:2])
    name = names.get(jurisdiction) or (f"{jurisdiction} ({country})" if country else jurisdiction)
    return f"the {name}" if name.startswith("United ") or name.endswith(" Territory") else name


def in_force(namings: Mapping[str, Naming], jurisdiction: str) -> list[str]:
    """List the codes in force in a jurisdiction, those of the whole country first.

    Of one code's editions, the one that names the place most closely is taken.
    """
    found: dict[str, tuple[int, str]] = {}
    for code, naming in namings.items():
        places = [len(place) for place in naming.in_force if place in (jurisdiction, jurisdiction[:2])]
        if places and jurisdiction not in naming.not_in_force:
            id = code.partition(":")[0]
            found[id] = max(found.get(id, (0, "")), (max(places), code))
    return [code for _, code in sorted(found.values())]


def not_held_in(place: str | None) -> str:
    """Word the heading for the codes that are in force in a place and were not checked."""
    return f"Not checked, though in force in {place}"


def not_held_at(sites: Iterable[tuple[str | None, Sequence[NotHeld]]], noun: str) -> list[str]:
    """Write a sentence for each place, naming the codes in force there that were not checked.

    A code that was left out at only some of the sites there says so.
    """
    by_place: dict[str | None, list[Sequence[NotHeld]]] = {}
    for place, codes in sites:
        by_place.setdefault(place, []).append(codes)
    sentences: list[str] = []
    for place, own in by_place.items():
        counts = Counter(code.title for codes in own for code in codes)
        titles = [
            title if count == len(own) else say("{} (for some {})", title, noun) for title, count in counts.items()
        ]
        if titles:
            sentences.append(say("{}: {}.", not_held_in(place), listed(titles, "and")))
    return sentences


def not_held(namings: Mapping[str, Naming], jurisdiction: str, checked: Sequence[str]) -> Iterator[NotHeld]:
    """Find the codes that govern in a jurisdiction and were not checked.

    Any edition of a code counts as checking it.
    """
    ids = {code.partition(":")[0] for code in checked}
    for code in in_force(namings, jurisdiction):
        if code.partition(":")[0] not in ids:
            says = say("To check it, name {} among the codes.", CodeName(code))
            yield NotHeld(namings[code].short_title or Phrase(CodeName(code)), says, code)
    country = _places().get(jurisdiction[:2], {})
    if "ask" in country and (jurisdiction == jurisdiction[:2] or jurisdiction not in _places()):
        yield NotHeld(WHICH_PART, str(country["ask"]))
    entries = [_places()[place] for place in dict.fromkeys((jurisdiction[:2], jurisdiction)) if place in _places()]
    lacking = {title: says for entry in entries for title, says in entry.get("lacks", {}).items()}
    yield from (NotHeld(title, prose(says)) for title, says in lacking.items() if says)
    if not entries:
        yield NotHeld("the local codes", f"None are known for {jurisdiction}. A state goes with its country, as US-WA.")
