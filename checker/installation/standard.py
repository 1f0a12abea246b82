"""The user's own standard: its tables of outdoor distances, typed in from their copy."""

from typing import Annotated, Self

from pydantic import model_validator

from checker.installation.fields.kinds import Text, Words, about
from checker.installation.fields.section import Section
from checker.storage.models import raise_faults

GRIDS = ("distances", "protected", "walls", "firewalls")

Grid = Annotated[str | None, Text(most=20_000)]


class Standard(Section):
    """A standard that you own. Its tables are checked as one more code. Each is a grid, with `|` between its cells."""

    title: Annotated[str | None, Text(most=200)] = about(
        "title of the standard", "With its edition and its table's number, since findings cite it.", "IEEE 979-2012"
    )
    measured_from: Annotated[str | None, Words("containment", "unit")] = about(
        "distances measured from", "Where a liquid unit's distances start. Without it, at the containment."
    )
    distances: Grid = about("distances", "A row for each insulation and band of volume.")
    protected: Grid = about("distances with added protection", "For a unit that the standard lets stand nearer.")
    protected_by: Annotated[str | None, Words("marking", "water spray")] = about(
        "added protection",
        "What earns a unit those distances. Without it, marking the unit with `custom: {added_protection: true}`.",
    )
    walls: Grid = about("rated walls", "The rating that earns a building the distance to a rated wall.")
    firewalls: Grid = about("firewalls", "What a firewall needs to stand in for the distance.")

    @model_validator(mode="after")
    def _has_a_title(self) -> Self:
        """Refuse a standard that gives anything but has no title."""
        if not self.title and any(value for _, value in self):
            raise_faults([(("title",), "is required, since findings cite it; add it")])
        return self
