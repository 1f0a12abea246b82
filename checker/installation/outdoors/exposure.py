"""What an outdoor unit's fire could reach."""

import math
from collections.abc import Container
from typing import Annotated, ClassVar

from checker.installation.fields.kinds import LEAST, MOST, Magnitude, Number, Text, Words, about
from checker.installation.fields.section import Distance, ElementRating, Hazards, Section, Size, YesNo
from checker.quantities.units import Quantity

KIND = Words(
    *("building", "opening", "transformer", "equipment", "boundary"),
    also={"wall": "building", "door": "opening", "window": "opening", "vent": "opening", "property line": "boundary"}
    | {"stairway": "opening", "fire escape": "opening"},
    phrase="an exposed {words}",
)
_CONSTRUCTION = Words(
    "noncombustible",
    "combustible",
    also={"non combustible": "noncombustible", "concrete": "noncombustible", "masonry": "noncombustible"},
    phrase="a {words} face",
)
_Reach = Annotated[Quantity | None, Magnitude("m", -math.inf)]  # below zero if the wall falls short
_PAST = ", past "
ROUNDING = 0.1  # metres by which two statements of one distance may differ
MEASURED = (  # the facts that a plan settles
    *("kind", "height", "distance", "distance_from_containment"),
    *("firewall_rating", "screened", "firewall_above", "firewall_beyond", "firewall_clearance"),
    *("firewall_to_exposure", "firewall_from_containment", "firewall_past_containment", "firewall_height"),
    *("bund_past_firewall", "past_firewall", "faces_away", "vertical_clearance", "firewall_concrete"),
)


class Exposed(Section):
    """What an exposed thing is like, wherever it stands."""

    weighed_by: ClassVar[Hazards] = ("fire",)

    construction: Annotated[str | None, _CONSTRUCTION] = about(
        "exposed construction", "What the face toward the unit is made of.", "noncombustible", worst="combustible"
    )
    fire_rating: ElementRating = about(
        "rating of the exposed wall", "Of the face toward the unit; `none` if it has none.", "2 h", worst=LEAST
    )
    habitable: YesNo = about("habitable building", "People can live or work in it.", fixed=True)
    overhangs: YesNo = about("overhang above the unit", "Its eaves or roof reach over a unit.", worst=MOST)
    value: Annotated[float | None, Number()] = about("exposed value", "The loss if it burns.", 4000000)


class _Named(Section):
    id: Annotated[str | None, Text()] = about("name", "Its name in findings.", "control building")
    unit: Annotated[str | None, Text()] = about("unit", "The transformer that exposes it; without it, each one.", "T1")
    kind: Annotated[str | None, KIND] = about(
        "kind of exposure",
        "An opening is a door, window, vent, stairway or fire escape. List each apart from its wall.",
        "building",
        fixed=True,
    )


class Exposure(Exposed, _Named):  # in this order, its names come first
    """A building, an opening, other plant or the boundary, and how it stands to a unit."""

    weighed_by: ClassVar[Hazards] = ("fire",)

    height: Size = about("exposed height", "Of its top, above the unit's base.", "6 m", fixed=True)
    distance: Distance = about(
        "distance from the unit", "Clear and horizontal, from the tank and its coolers.", "8 m", worst=LEAST
    )
    distance_from_containment: Distance = about(
        "distance from the containment", "The same, from the inner edge of the unit's bund.", "6 m", worst=LEAST
    )
    vertical_clearance: Distance = about(
        "vertical clearance",
        "From the top of the unit up to its sill or underside; 0 m if it starts no higher. Counts only when stated.",
        "4 m",
        fixed=True,
    )
    firewall_rating: ElementRating = about(
        "firewall rating", "Of a noncombustible wall that hides it from the unit; else `none`.", "2 h", worst=LEAST
    )
    screened: YesNo = about(
        "noncombustible screen", "Such a wall hides it, rated or not. Counts only when stated.", worst=LEAST
    )
    firewall_above: _Reach = about(
        "firewall's reach above the unit", "Over its highest bushing or conservator.", "0.3 m", worst=LEAST
    )
    firewall_beyond: _Reach = about(
        "firewall's reach past the unit", "Sideways, at the end that reaches less.", "0.6 m", worst=LEAST
    )
    firewall_clearance: Distance = about("firewall's clearance", "From the unit to that wall.", "1 m", worst=LEAST)
    firewall_to_exposure: Distance = about(
        "firewall's clearance behind", "From that wall to what it hides.", "1 m", worst=LEAST
    )
    firewall_from_containment: Distance = about(
        "firewall's distance from the containment", "From the bund's inner edge to that wall.", "5 m", worst=LEAST
    )
    firewall_past_containment: _Reach = about(
        "firewall's reach past the containment",
        "Sideways from the bund's edge, at the end that reaches less.",
        "8 m",
        worst=LEAST,
    )
    firewall_height: Distance = about("firewall's height", "Of its top, above the unit's base.", "7 m", worst=LEAST)
    firewall_concrete: YesNo = about(
        "concrete firewall", "That wall is of concrete block or reinforced concrete.", worst=LEAST
    )
    bund_past_firewall: YesNo = about(
        "bund past the firewall",
        "The unit's bund runs under or round that wall, or has a line of sight past it.",
        fixed=True,
    )
    past_firewall: YesNo = about(
        "part in sight past a firewall",
        "It is what stays in sight of a thing whose nearest part is behind a wall. Counts only when stated.",
        fixed=True,
    )
    parts_listed: YesNo = about(
        "parts in sight listed",
        "What stays in sight of it past that wall is listed too. A plan shows that, and so does a part of its kind"
        " that is named after it, or after nothing else.",
        fixed=True,
        weighed_by=(),
    )
    wall_spray_density: Annotated[Quantity | None, Magnitude("mm/min")] = about(
        "density of the spray on the wall",
        "Of automatic water spray on the face toward the unit. Counts only when stated.",
        "8 mm/min",
        worst=LEAST,
    )
    wall_spray_past_containment: _Reach = about(
        "wall spray's reach past the containment",
        "Sideways from the bund's edge, at the end that reaches less.",
        "8 m",
        worst=LEAST,
    )
    wall_spray_height: Distance = about(
        "height of the spray on the wall",
        "Of the wetted area's top, above the unit's base. For a drawn unit it is above the ground, as a sill is.",
        "6 m",
        worst=LEAST,
    )
    shares_spray: YesNo = about(
        "cover by the units' spray",
        "Any water spray on the site's units covers this transformer too. That is so of the site's own liquid-filled"
        " units; for any other it counts only when stated.",
        fixed=True,
        weighed_by=(),
    )
    roof_covering_depth: Distance = about(
        "depth of Class A roof",
        "How far in from the face toward the unit its roof has a Class A covering; 0 m if it has none.",
        "3 m",
        worst=LEAST,
    )
    faces_away: YesNo = about(
        "opening that faces away",
        "The unit and its bund are behind the wall that it is in. Counts only when stated.",
        fixed=True,
    )
    nearest: YesNo = about(
        "only the nearest",
        "Other things may stand further off, unlisted, as with a table's row. Counts only when stated.",
        fixed=True,
        weighed_by=(),
    )


class Pair(Exposure):
    """One unit and one thing that it exposes, as rules and risk models see them."""

    unit_place: int = 0  # among the transformers
    exposed_place: int | None = None  # the same, of a transformer that is the exposure
    target: str | None = None  # the id of the whole thing, where a firewall hides only a part of it
    source: str | None = None  # the path of the entry that describes it
    stands_in: bool = False  # for things of any kind that may be there besides those that are listed
    stated_by: str | None = None  # the path of a distance that nothing listed accounts for
    beyond: float = 0.0  # metres; a pair that stands in for a plan's far things is no nearer to the unit
    bund_beyond: float = 0.0  # nor to its bund
    underfoot: bool = False  # it is the undrawn building on whose roof the unit stands
    material: bool = False  # it is the unlisted thing that a clearance to combustibles tells of
    denied: str | None = None  # the key of a fact that takes a worse value from the other unit's side
    # From a plan:
    bearing: float | None = None  # degrees clockwise from y, from the unit's middle to its nearest point
    base_above_unit: float | None = None  # metres from the unit's base up to its foot or sill; negative if down
    top_above_unit: float | None = None  # the same, to its top

    @property
    def remainder(self) -> bool:
        """Whether it is what stays in sight of the thing in the pair before it."""
        return self.target not in (None, self.id)


UNDESCRIBED = Pair.model_construct(id="its surroundings")


def part_past(thing: str, wall: str) -> str:
    """Name the part of a drawn thing that stays in sight past a wall."""
    return f"{thing}{_PAST}{wall}"


def thing_named(id: str | None, drawn: Container[str]) -> str:
    """Give the id of the thing that an entry is about: its own id, unless that names a part past a wall."""
    thing = id or ""
    while thing not in drawn and _PAST in thing:
        thing = thing.rpartition(_PAST)[0]
    return thing
