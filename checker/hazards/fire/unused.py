"""Which of a site's stated facts about fire its result does not depend on."""

from collections.abc import Iterator

from checker.errors import listed
from checker.hazards.fire.facts import FUELS, SIDES, UNITS, WATER_SYSTEMS
from checker.hazards.fire.inputs import CHAIN, PREFIX, Inputs
from checker.installation.columns import PAIRS
from checker.installation.model import Installation
from checker.installation.paths.stated import stated
from checker.installation.room import ELEMENTS

# Every fact about the room or vault is accounted for. Of the others, these are the ones that bear on fire.
_OF_UNITS = (
    *("age", "containment_area", "liquid_listed", "listing_restrictions_met", "enclosed", "fire_barrier"),
    *("clearance_to_combustibles", "vertical_clearance_to_combustibles", "relief_vent", "relief_vent_piped"),
    *("gas_absorber", "liquid_approved", "flash_point", "non_propagating", "current_limiting_fuse"),
    *("thermal_protection", "clearance_to_units", "containment_margin", "leaks_drain_to_ground"),
)
_RATINGS = ("fire_rating", *ELEMENTS, "door_rating", "penetration_rating", "damper_rating")
_OF_WALLS = ("firewall_above", "firewall_beyond", "firewall_clearance")
_EXPOSED = (
    "construction",
    "fire_rating",
    "habitable",
    "value",
    "height",
    "distance_from_containment",
    "firewall_rating",
)
_OF_PAIRS = (*_EXPOSED, "distance", "overhangs", "screened", "faces_away", "bund_past_firewall", *_OF_WALLS)
_OF_SITE = {
    "building": ("use", "occupants", "sleeping_above", "sprinklered", "escape_height", "distance_to_others"),
    "firefighting": ("vehicle_access", "portable_extinguishers", "hose_cooling", "water_duration", "foam", "alarm"),
    "spills": ("containment_tight", "flame_trap"),
}


def not_used(site: Installation, inputs: Inputs, weakest: tuple[str, ...]) -> tuple[str, ...]:
    """`weakest` has the paths of the parts that set the barrier's rating; none if the file gives its chance."""
    paths = [f"{section}.{name}" for section in ("room", "vault") for name in stated(getattr(site, section))]
    paths += (f"{UNITS}.{name}" for name in _OF_UNITS if any(getattr(u, name) is not None for u in site.transformers))
    paths += (f"{at}.{name}" for at, names in _OF_SITE.items() for name in stated(getattr(site, at)) if name in names)
    paths += (f"yard.{name}" for name in stated(site.yard))
    paths += (f"{PAIRS}.{name}" for name in _OF_PAIRS if any(getattr(e, name) is not None for e in site.exposures))
    paths += (PREFIX + name for name in stated(site.risk.fire) if name not in ("method", "compartment"))
    used = {*(each.name for each in inputs.used()), *_by_any_method(site, weakest)}
    drawn = {each.name.removeprefix(PREFIX) for each in inputs.used()}
    if site.location == "outdoor":
        used = (used - {"room.suppression"}) | {*_in_any_place(site, drawn), *_in_yard(site, drawn)}
    elif inputs.method == CHAIN:
        used |= {*_in_any_place(site, drawn), *_in_room(site, weakest)}
    return tuple(path for path in paths if path not in used)


def unused_warnings(unused: tuple[str, ...], weakest: tuple[str, ...]) -> Iterator[str]:
    stronger = [path for path in unused if weakest and path.removeprefix("room.") in _RATINGS]
    if stronger:
        yield f"Only the barrier's weakest part counts, so these ratings are not used: {listed(stronger, 'and')}."
    if others := [path for path in unused if path not in stronger]:
        yield f"Stated, but not used in the fire risk: {listed(others, 'and')}."


def _by_any_method(site: Installation, weakest: tuple[str, ...]) -> Iterator[str]:
    yield from ("room.detection", "room.suppression", *weakest)
    if weakest:
        yield from SIDES
    if any(f"room.{name}" in weakest and getattr(site.room, name) is None for name in ELEMENTS):
        yield "room.fire_rating"
    if weakest and (site.room.floor_on_earth or "room.floor_rating" in weakest):
        yield "room.floor_on_earth"


def _in_any_place(site: Installation, drawn: set[str]) -> Iterator[str]:
    """By the event chain."""
    room, liquids = site.room, _liquids(site)
    holding = bool(liquids) and site.vault.liquid_tight is not False
    yield from _those(
        {
            "room.suppression_density": room.suppression in WATER_SYSTEMS,
            "vault.liquid_tight": bool(liquids),
            "room.containment_volume": holding,
            "room.sill_height": bool(holding and room.width and room.length) and room.containment_volume is None,
            f"{UNITS}.liquid_listed": bool(liquids - {"mineral oil"}),
            f"{UNITS}.age": "normal_life" in drawn,
            "building.use": True,
            "building.occupants": site.location != "outdoor" or "occupant_dies" in drawn or not site.building.occupants,
            "building.sleeping_above": "occupant_dies" in drawn
            and site.building.use not in ("hospital", "residential"),
            "building.sprinklered": bool({"occupant_dies", "building_share"} & drawn),
        }
    )


def _in_room(site: Installation, weakest: tuple[str, ...]) -> Iterator[str]:
    room = site.room
    sized = bool(room.width and room.length and room.height)
    yield from _those(
        {
            **dict.fromkeys(SIDES[:2], bool(room.width and room.length)),
            **dict.fromkeys(("room.height", "room.vent_area"), sized),
            **dict.fromkeys(("room.interior_door", "room.vents_to_indoors"), bool(weakest)),
            "room.door_self_closing": bool(weakest) and room.interior_door is not False,
            f"{UNITS}.containment_area": bool(_liquids(site)) and sized,
        }
    )


def _in_yard(site: Installation, drawn: set[str]) -> Iterator[str]:
    pairs = site.entries(PAIRS)
    unplaced = [pair for pair in pairs if pair.distance is None and pair.distance_from_containment is None]
    yield from (f"{PAIRS}.{name}" for name in _EXPOSED)
    yield from _those(
        {
            "room.suppression": "suppression_works" in drawn or site.room.suppression == "none",
            f"{UNITS}.containment_area": bool(_liquids(site)),
            f"{UNITS}.clearance_to_units": any(pair.kind == "transformer" for pair in unplaced),
            f"{PAIRS}.distance": "barrier_sound" in drawn
            or any(pair.distance and pair.distance_from_containment is None for pair in pairs),
            "yard.distance_to_structures": bool(unplaced),
            "yard.firewall": any(pair.kind is None for pair in unplaced),
            **{f"{PAIRS}.{name}": "barrier_sound" in drawn for name in _OF_WALLS},
        }
    )


def _liquids(site: Installation) -> set[str | None]:
    return {unit.insulation for unit in site.transformers} & set(FUELS)


def _those(conditions: dict[str, bool]) -> Iterator[str]:
    return (path for path, holds in conditions.items() if holds)
