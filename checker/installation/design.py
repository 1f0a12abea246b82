"""A design: the part of an installation that an option can change."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import Annotated, Any, Self, get_origin

from pydantic import Field, field_validator, model_validator

from checker.errors import choose_from, quoted
from checker.installation.apparatus.electrical import Electrical
from checker.installation.apparatus.equipment import Apparatus, Equipment
from checker.installation.apparatus.transformer import Transformer
from checker.installation.assumptions.risk import Risk
from checker.installation.assumptions.seismic import BUILDING, members
from checker.installation.fields.kinds import Words, about
from checker.installation.fields.section import Custom, Section, entry_names
from checker.installation.indoors.room import Room
from checker.installation.indoors.vault import Vault
from checker.installation.outdoors.exposure import Exposure
from checker.installation.outdoors.grids import MOST_UNITS, grid_faults, has_grids, in_the_file, spelt_out
from checker.installation.outdoors.pairs import outdoor_faults, pairs_of
from checker.installation.outdoors.plan import Plan
from checker.installation.outdoors.units import units_of
from checker.installation.outdoors.yard import Yard
from checker.installation.premises.building import Building
from checker.installation.premises.layout import Compartment, Grid, Wall, compartments_of, layout_faults
from checker.installation.premises.room_walls import marked_walls
from checker.installation.premises.site import Site
from checker.installation.premises.substation import Substation
from checker.installation.premises.supply import Supply
from checker.installation.premises.utility import Utility
from checker.installation.safeguards.firefighting import Firefighting
from checker.installation.safeguards.guarding import Guarding
from checker.installation.safeguards.pollution import Pcb, Spills
from checker.storage.models import raise_faults
from checker.storage.tree import Place

_LOCATION = Words("indoor", "outdoor", also={"indoors": "indoor", "outdoors": "outdoor"})
_WORKED_OUT: dict[str, Callable[[Any], Sequence[Any]]] = {
    "transformers": units_of,
    "exposures": pairs_of,
    "compartments": compartments_of,
    "walls": marked_walls,
}


class Design(Section):
    location: Annotated[str | None, _LOCATION] = about(
        "location", "Where the transformers stand.", "indoor", fixed=True
    )
    site: Site = Site.model_construct()
    building: Building = Building.model_construct()
    room: Room = Room.model_construct()
    vault: Vault = Vault.model_construct()
    electrical: Electrical = Electrical.model_construct()
    guarding: Guarding = Guarding.model_construct()
    substation: Substation = Substation.model_construct()
    firefighting: Firefighting = Firefighting.model_construct()
    utility: Utility = Utility.model_construct()
    supply: Supply = Supply.model_construct()
    spills: Spills = Spills.model_construct()
    pcb: Pcb = Pcb.model_construct()
    yard: Yard = Yard.model_construct()
    transformers: tuple[Transformer, ...] = Field(
        (), description="Every transformer in the room or yard.", max_length=MOST_UNITS
    )
    exposures: tuple[Exposure, ...] = Field((), description="What an outdoor unit's fire could reach.", max_length=500)
    plan: Plan = Plan.model_construct()
    equipment: tuple[Equipment, ...] = Field((), description="Other apparatus, for earthquake.", max_length=2000)
    compartments: tuple[Compartment, ...] = Field((), description="The building's fire compartments.", max_length=2500)
    walls: tuple[Wall, ...] = Field((), description="The walls that join the compartments.", max_length=10_000)
    grid: Grid = Grid.model_construct()
    custom: Custom = {}
    risk: Risk = Risk.model_construct()

    @property
    def lists_exposures(self) -> bool:
        """Whether it may be outdoors, and lists exposures or has a plan."""
        return self.location != "indoor" and bool(self.exposures or self.plan.given)

    def entries(self, over: str) -> Sequence[Any]:
        """The entries of one of the LISTS, as rules see them; for no list, the design itself."""
        if over in _WORKED_OUT:
            return _WORKED_OUT[over](self)
        return getattr(self, over) if over else (self,)

    @field_validator("transformers", "equipment", "compartments")
    @classmethod
    def _names_differ(cls, entries: Sequence[Any]) -> Sequence[Any]:
        """Refuse two entries of a list that have one name."""
        raise_faults(repeats(entry_names(entries), "id"))
        return entries

    @field_validator("transformers")
    @classmethod
    def _a_count_of_zero_is_no_unit(cls, units: tuple[Transformer, ...]) -> tuple[Transformer, ...]:
        """Drop the transformers whose count is 0.

        If that leaves none, one bare entry stays, since an empty list would mean that they are unknown.
        """
        if all(unit.count != 0 for unit in units):
            return units
        named = (unit.model_copy(update={"id": name}) for unit, name in zip(units, entry_names(units), strict=True))
        return tuple(unit for unit in named if unit.count != 0) or (
            Transformer.model_validate({"id": units[0].id, "count": 0}),
        )

    @model_validator(mode="after")
    def _sections_agree(self) -> Self:
        """Spell out the plan's rows and grids, so that everything else sees single shapes; then look for faults."""
        if has_grids(self.plan):
            raise_faults(grid_faults(self.transformers, self.plan))
            self.__dict__["transformers"], self.__dict__["plan"] = spelt_out(self.transformers, self.plan)
        outdoors = in_the_file(self.plan, outdoor_faults(self))
        raise_faults([*layout_faults(self), *outdoors, *_seismic_faults(self)])
        return self


LISTS = tuple(name for name, field in Design.model_fields.items() if get_origin(field.annotation) is tuple)


def repeats(names: list[str], key: str) -> Iterator[tuple[Place, str]]:
    """Find each name that an earlier entry already has, as a fault at that entry's `key`."""
    seen = set()
    for index, name in enumerate(names):
        if name in seen:
            yield (index, key), f"{quoted(name)} is already taken; choose another {key}"
        seen.add(name)


def apparatus(design: Design) -> Iterator[tuple[Place, str, Apparatus]]:
    """Every transformer and item of equipment, with its place and its name."""
    for over in ("transformers", "equipment"):
        for at, item in enumerate(design.entries(over)):
            if getattr(item, "count", None) != 0:
                yield (over, at), item.id or f"{over} #{at + 1}", item


def _seismic_faults(design: Design) -> Iterator[tuple[Place, str]]:
    """Find indoor equipment that the building denies, and arrangement names that are unknown, shared or repeated."""
    if design.building.houses_equipment is False and any(item.indoors for item in design.equipment):
        yield ("building", "houses_equipment"), "is false, yet some equipment is indoors; correct one of them"
    if not design.risk.seismic.arrangement:
        return
    names, seen = Counter([BUILDING, *(name for _, name, _ in apparatus(design))]), set()
    for place, name in members(design.risk.seismic.arrangement, ("risk", "seismic", "arrangement")):
        if name not in names:
            yield place, f"{quoted(name)} is not an item; {choose_from(name, list(names)[:50])}"
        elif names[name] > 1:
            yield place, f"two items are called {quoted(name)}; rename one"
        elif name in seen:
            yield place, f"{quoted(name)} appears twice; put an item that branches share in series with their group"
        seen.add(name)
