"""What the page is given once, as it opens."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from checker.compliance.packs.library import Library
from checker.compliance.packs.places import place_names
from checker.compliance.packs.typed import blank_grids
from checker.hazards.assessment import HAZARDS
from checker.installation.design import Design
from checker.installation.fields.attachments import MAX_ATTACHED
from checker.installation.paths.facts import Fact
from checker.reading.formats import TABLES
from checker.reading.starter import COMMON
from checker.reading.titles import table_facts
from checker.report.hazards import presentation
from checker.report.names import capital
from checker.storage.files import shipped
from checker.storage.tree import read_document
from checker.web.files import as_data
from checker.web.form import SHAPES, form_of
from checker.web.requests import MAX_FLEET_BYTES, installation_of

_ALSO_UP_FRONT = ("transformers.id", "transformers.count", "exposures.id", "exposures.kind", "exposures.distance")
_NAMING = {"id": "Site's id", "name": "Site's name", "transformers.id": "Transformer's name"}


def opening(library: Library) -> dict[str, Any]:
    """All that the page needs to open: the form, the places, the codes and the examples."""
    custom = [fact for code in library.own for fact in library.pack(code).facts.values()]
    return {
        "form": form_of(custom),
        "shapes": SHAPES,
        "design": list(Design.model_fields),
        "common": [*COMMON, *_ALSO_UP_FRONT],
        "places": sorted(([place, _place(place)] for place in place_names()), key=lambda each: each[1]),
        "codes": sorted(_codes(library), key=lambda code: (code["place"], code["superseded"], code["name"])),
        "hazards": [[capital(own.NOUN), own.INPUTS.split(".")] for own in map(presentation, HAZARDS)],
        "grids": {"si": blank_grids(us=False), "us": blank_grids(us=True)},
        "examples": _examples(),
        "table_facts": list(_columns([*table_facts().values(), *custom])),
        "table_endings": ",".join((*TABLES, ".txt")),
        "most_table_bytes": MAX_FLEET_BYTES,
        "most_attached_bytes": MAX_ATTACHED,
    }


def _place(jurisdiction: str) -> str:
    """Name a jurisdiction. A part of a country goes under the country."""
    return ": ".join(place_names()[place] for place in dict.fromkeys((jurisdiction[:2], jurisdiction)))


def _codes(library: Library) -> Iterator[dict[str, Any]]:
    """Describe each code for the page's picker: its titles, its place, and whether it is superseded."""
    for code, naming in library.namings.items():
        pack = library.pack(code)
        yield {
            "code": code,
            "name": pack.short_title,
            "title": pack.title,
            "superseded": pack.superseded,
            "country": (naming.place or "")[:2],
            "aliases": naming.aliases,
            "place": "Your own" if code in library.own else _place(naming.place) if naming.place else "Worldwide",
        }


def _columns(facts: Iterable[Fact]) -> Iterator[tuple[str, str, str]]:
    """What a column can be read as: its path, its label and its group, with the common facts first."""
    first = [*_NAMING, *COMMON]
    for fact in sorted(facts, key=lambda fact: first.index(fact.path) if fact.path in first else len(first)):
        group = " › ".join(step.replace("_", " ").capitalize() for step in fact.path.split(".")[:-1]) or "General"
        label = _NAMING.get(fact.path, fact.label[:1].upper() + fact.label[1:])
        yield fact.path, label, "Common" if fact.path in first else group


@cache
def _examples() -> dict[str, Any]:
    """The shipped example installations, as data for the form, by name."""
    paths = sorted(shipped("examples").glob("*.yaml"), key=lambda path: path.stem)
    return {path.stem: as_data(installation_of(read_document(path).data)) for path in paths}
