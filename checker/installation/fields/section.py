"""What every section of an installation has in common."""

from collections.abc import Sequence
from typing import Annotated, Any, ClassVar

from pydantic import Field, model_validator

from checker.installation.fields.kinds import Flag, Magnitude, Rating, Text, kind_of
from checker.quantities.ratings import FireRating
from checker.quantities.units import Quantity
from checker.storage.models import Strict

Name = Annotated[str, Text(required=True)]
YesNo = Annotated[bool | None, Flag()]
Size = Annotated[Quantity | None, Magnitude("m", nonzero=True)]
Distance = Annotated[Quantity | None, Magnitude("m")]
Thickness = Annotated[Quantity | None, Magnitude("mm")]
Area = Annotated[Quantity | None, Magnitude("m2")]
Volume = Annotated[Quantity | None, Magnitude("L")]
ElementRating = Annotated[FireRating | None, Rating()]
ClosureRating = Annotated[FireRating | None, Rating(closure=True)]
Hazards = tuple[str, ...] | None
Custom = Annotated[dict[str, Any], Field(description="Facts that your own rule packs declare.")]


class Facts:
    """Some of a section's facts, declared apart so that each subject has a file. The section inherits them.

    It is no model of its own, since nothing is ever read as one.
    """

    # The hazards that a reader would expect to weigh the facts which are declared here. Each must use such a fact,
    # or say that it did not; which of the two is found by trial. Under `risk.NAME`, None stands for that hazard.
    weighed_by: ClassVar[Hazards] = None


class Section(Strict, Facts):
    """One heading of a file, with its facts."""

    @model_validator(mode="before")
    @classmethod
    def _skip_empty_sections(cls, data: Any) -> Any:
        """Drop each heading with nothing under it, which says no more than one that is left out."""
        if not isinstance(data, dict):
            return data
        fields = cls.model_fields
        return {k: v for k, v in data.items() if v is not None or k not in fields or kind_of(fields[k])}


def entry_names(entries: Sequence[Any]) -> list[str]:
    """Each entry's id, or else its place in the list. An exposure of one unit is named with that unit."""
    ids = (getattr(entry, "id", None) or f"#{number}" for number, entry in enumerate(entries, 1))
    return [pair_name(getattr(entry, "unit", None), id) for entry, id in zip(entries, ids, strict=True)]


def pair_name(unit: object, id: str) -> str:
    """Name an exposure with its unit, as `T1 to Office`; with no unit, by its own id."""
    return f"{unit} to {id}" if unit else id
