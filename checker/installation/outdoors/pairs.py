"""Every pair of a unit and what it exposes: from the plan, from the list, and those that must exist though unlisted."""

import math
from collections import defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from typing import Any

from checker.errors import choose_from, quoted
from checker.installation.apparatus.transformer import Transformer
from checker.installation.fields.section import entry_names
from checker.installation.outdoors.exposure import MEASURED, ROUNDING, UNDESCRIBED, Exposed, Exposure, Pair, thing_named
from checker.installation.outdoors.grids import in_the_file
from checker.installation.outdoors.implied import Known, implied_pairs, is_for_own_units
from checker.installation.outdoors.parts import with_a_listed_part
from checker.installation.outdoors.plan import Line, Plan, Shape
from checker.installation.outdoors.remembering import remembered
from checker.installation.outdoors.sides import add_reverse_pairs
from checker.installation.outdoors.units import Outdoors, as_high_as_stated, placements_of
from checker.installation.outdoors.unlisted import BELOW, COMBUSTIBLE, OVERHEAD, UNDERFOOT, said_to_be_on_a_roof
from checker.installation.outdoors.yard import Yard
from checker.installation.paths.stated import as_text
from checker.quantities.units import Quantity
from checker.storage.tree import Place

MOST_PAIRS = 60_000
_CLEARANCES = ("clearance_to_walls", "clearance_to_combustibles", "vertical_clearance_to_combustibles")
_OF_THE_WHOLE = (  # what is said of a thing holds for each part of it
    *("construction", "fire_rating", "habitable", "value", "roof_covering_depth", "shares_spray"),
    *("wall_spray_density", "wall_spray_past_containment", "wall_spray_height"),
)
_OWN_SPRAY = "cannot be false of the site's own unit; room.suppression is for all of them, so state what they all have"
_ON_THE_PLAN = {
    "distance_from_containment": "draw the unit's bund",
    "firewall_rating": "give the firewall its rating",
    "firewall_concrete": "say whether the firewall or building is concrete",
}


def pairs_of(design: Outdoors) -> Sequence[Pair]:
    """List every pair of a unit and what it exposes, unit by unit. A unit's unlisted pairs follow its listed ones."""
    where = design.room.level, design.location
    sections = design.transformers, design.exposures, design.plan, design.yard, *where, _held(design)
    return _kept_pairs(*sections) if design.plan.transformers else _pairs(*sections)


def _held(design: Outdoors) -> float:
    """Give the m³ that the containment holds. One that is not described is taken to hold everything."""
    if design.vault.liquid_tight is False or design.spills.containment_tight is False or design.yard.open_drains:
        return 0.0
    return math.inf if design.room.containment_volume is None else design.room.containment_volume.value


def _escaping(unit: Transformer, plan: Plan, held: float) -> float:
    """Give the m³ of a unit's liquid that are more than the yard's containment holds, or its own bund."""
    placement = placements_of(plan).get(str(unit.id))
    own = unit.own_bund_volume, placement.most.get("own_bund_volume") if placement else None
    least = min([held, *(volume.value for volume in own if volume)])
    return max(unit.liquid_volume.value - least, 0.0) if unit.liquid_volume else 0.0


def _pairs(
    units: Sequence[Transformer],
    entries: Sequence[Exposure],
    plan: Plan,
    yard: Yard,
    level: str | None,
    location: str | None,
    held: float,
) -> tuple[Pair, ...]:
    """Gather the drawn, the listed and the implied pairs, and give each its unit."""
    names: list[Any] = list(entry_names(units)) or [None]
    escapes = {unit.id: _escaping(unit, plan, held) for unit in units}
    lifted = as_high_as_stated(units, plan) if plan.transformers else plan
    drawn, ordered = _drawn(lifted, entries, escapes), _in_order(entries)
    own = {name: _described(ordered, name, drawn.get(name, ())) for name in names}
    places: dict[Any, int] = {unit.id: place for place, unit in enumerate(units) if unit.id is not None}
    silent = [not listed for listed in own.values()]
    add_reverse_pairs(own, places, drawn, entries)
    outdoors, each_on_roof = location == "outdoor", [bool(unit.on_roof) for unit in units] or [False]
    stated = [[_undrawn(unit, key, plan) if outdoors else None for unit in units] or [None] for key in _CLEARANCES]
    said = said_to_be_on_a_roof(level == "roof", location == "indoor", outdoors, each_on_roof)
    roofs = [up and not _shows_roof(plan, name) for up, name in zip(said, names, strict=True)]
    known = Known(silent, roofs, drawn, *stated)
    implied = implied_pairs(units, entries, yard, list(own.values()), known)
    return tuple(_placed(units, lifted, own, implied, places, escapes))


_kept_pairs = remembered(_pairs)


def _placed(
    units: Sequence[Transformer],
    plan: Plan,
    own: Mapping[Any, Mapping[Any, Pair]],
    implied: Sequence[Sequence[Pair]],
    places: Mapping[Any, int],
    escapes: Mapping[str | None, float],
) -> Iterator[Pair]:
    """Give each pair its unit, and the facts that follow from which unit and which thing it is about."""
    wet, drawn = [unit.insulation not in (None, "dry") for unit in units], placements_of(plan)
    for place, (name, listed) in enumerate(own.items()):
        parted = with_a_listed_part(listed.values())
        for pair in [*listed.values(), *implied[place]] or [UNDESCRIBED]:
            target = pair.target or pair.id
            exposed = places.get(target) if pair.id in listed else None
            facts = {"unit": name, "unit_place": place, "target": target, "exposed_place": exposed}
            if pair.kind == "transformer" and pair.shares_spray is None:
                if exposed is not None:
                    facts["shares_spray"] = wet[exposed] or None
                elif target in places or is_for_own_units(pair, units, place, listed, drawn):
                    facts["shares_spray"] = all(wet) or None
            if exposed is not None and pair.firewall_above:
                facts["height"] = pair.height or units[exposed].height  # it may show over the wall
            if name in drawn:
                facts |= _off_the_plan(pair, plan, name, contained=not escapes[name])
            yield pair.model_copy(update=facts | _by_its_name(pair, parted))


def _off_the_plan(pair: Pair, plan: Plan, unit: str, *, contained: bool) -> dict[str, Any]:
    """Set what a pair states, and no plan shows, against a drawn unit.

    If the unit's liquid is `contained`, an undrawn combustible is at least so far from it, whichever side it stands on.
    """
    facts: dict[str, Any] = {}
    if pair.material and pair.distance and contained:
        facts["bund_beyond"] = round(max(0.0, pair.distance.value - placements_of(plan)[unit].widest_margin), 6)
    if pair.wall_spray_height:
        facts["wall_spray_height"] = _above_the_unit(pair.wall_spray_height, plan, unit, str(pair.target or pair.id))
    return facts


def _above_the_unit(level: Quantity, plan: Plan, unit: str, thing: str) -> Quantity:
    """Turn a height above the ground into one above a drawn unit's base.

    Where the unit or the thing is sunken, the height may have been taken from there, and so is counted from there.
    """
    from checker.installation.outdoors.measuring import quantity
    from checker.installation.outdoors.solids import solids_of

    bodies = solids_of(plan).named
    lowest = min(0.0, *(bodies[id].ground for id in (unit, thing) if id in bodies))
    raised = bodies[unit].base - lowest
    return quantity(max(0.0, level.value - raised), plan.length_unit) if raised else level


def _shows_roof(plan: Plan, unit: str) -> bool:
    """Tell whether a plan has this unit, and draws any unit on a roof."""
    placements = placements_of(plan)
    return unit in placements and any(placement.drawn["on_roof"] for placement in placements.values())


def _by_its_name(pair: Pair, parted: Container[str | None]) -> dict[str, Any]:
    """Give the facts that hold of the building below a unit or of an unlisted combustible, however it is described.

    The ids in `parted` are those of the things that have a listed part.
    """
    if pair.id in (COMBUSTIBLE.id, OVERHEAD.id):
        return {"construction": COMBUSTIBLE.construction, "material": True}
    if pair.id == BELOW.id:
        return UNDERFOOT | {"height": pair.height or BELOW.height}
    return {"parts_listed": True} if pair.id in parted and pair.parts_listed is None else {}


def _undrawn(unit: Transformer, key: str, plan: Plan) -> Quantity | None:
    """Give a clearance that a unit states, unless the plan shows something of that kind as near as that."""
    stated: Quantity | None = getattr(unit, key)
    placement = placements_of(plan).get(str(unit.id)) if stated else None
    shown = placement.most.get(key) if placement else None
    return None if stated and shown and shown.value <= stated.value + ROUNDING else stated


def _drawn(plan: Plan, entries: Sequence[Exposure], escapes: Mapping[str | None, float]) -> dict[str, Sequence[Pair]]:
    """Measure the pairs of each unit on a plan. Shapely is loaded only where there is one.

    `escapes` has the m³ of each unit's liquid that its containment cannot hold.
    """
    if not plan.transformers:
        return {}
    from checker.installation.outdoors.measuring import drawn_pairs
    from checker.installation.outdoors.solids import solids_of

    solids, named = solids_of(plan), defaultdict(set)
    for entry in entries:
        named[entry.unit].add(thing_named(entry.id, solids.named))
    return {
        u.id: drawn_pairs(solids, u, plan.reach, named[None] | named[u.id], escapes.get(u.id, 0.0))
        for u in solids.units
    }


def _in_order(entries: Sequence[Exposure]) -> list[tuple[str, str, Exposure]]:
    """Give each entry after its id and its name. Those that name a unit come last, and so override the others."""
    numbered = enumerate(zip(entry_names(entries), entries, strict=True), 1)
    named = [(entry.id or f"#{number}", name, entry) for number, (name, entry) in numbered]
    return sorted(named, key=lambda each: each[2].unit is not None)


def _described(
    entries: Sequence[tuple[str, str, Exposure]], unit: str | None, drawn: Sequence[Pair]
) -> dict[str | None, Pair]:
    """Gather one unit's drawn and listed pairs, by id. An entry adds to the plan, but denies no overhang on it."""
    pairs, stated = {pair.id: pair for pair in drawn}, dict[str | None, dict[str, Any]]()
    measured, overhead = set(pairs), {pair.id for pair in drawn if pair.overhangs}
    for id, name, entry in entries:
        if entry.unit in (None, unit) and (id != unit or not entry.id or entry.unit):
            facts = {key: value for key, value in entry if value is not None} | {"id": id}
            if id in overhead:
                facts["overhangs"] = True
            if id in measured and entry.firewall_rating and entry.firewall_rating.integrity:
                facts.setdefault("screened", True)  # an option supposes a wall that the plan lacks
            below = pairs.get(id) or Pair.model_construct(source=f"exposures.{name}")
            pairs[id] = below.model_copy(update=facts)
            stated[id] = stated.get(id, {}) | facts
    return pairs | {
        part.id: pairs[part.id].model_copy(update=_of_its_whole(part, stated)) for part in drawn if part.remainder
    }


def _of_its_whole(part: Pair, stated: Mapping[str | None, Mapping[str, Any]]) -> dict[str, Any]:
    """Give what the entries say of a thing, for a part of it past a wall, unless they say otherwise of that part."""
    whole, own = stated.get(part.target, {}), stated.get(part.id, {})
    return {key: whole[key] for key in _OF_THE_WHOLE if key in whole and key not in own}


def outdoor_faults(design: Outdoors) -> Iterator[tuple[Place, str]]:
    """Find what is wrong with the exposures and the plan: unknown units, repeated ids, bad shapes, too many pairs."""
    names, seen = entry_names(design.transformers), set()
    for at, entry in enumerate(design.exposures):
        if entry.unit is not None and entry.unit not in names:
            fix = choose_from(entry.unit, names) if names else "describe it under transformers too"
            yield ("exposures", at, "unit"), f"{quoted(entry.unit)} is not among the transformers; {fix}"
        elif entry.id and entry.id == entry.unit and not entry.id.startswith("#"):  # the unnamed go by their places
            yield ("exposures", at, "id"), "is the unit's own name; name what the unit exposes"
        elif entry.shares_spray is False and entry.id in names:
            yield ("exposures", at, "shares_spray"), _OWN_SPRAY
        elif entry.id and (entry.id, entry.unit) in seen:
            yield (
                ("exposures", at, "id"),
                f"{quoted(entry.id)} is already taken; choose another id, or give each a unit",
            )
        seen.add((entry.id, entry.unit))
    if (pairs := sum(1 if entry.unit else len(names) for entry in design.exposures)) > MOST_PAIRS:
        yield ("exposures",), _too_many(pairs)
    elif design.plan.given:
        yield from ((("plan", *place), text) for place, text in _plan_faults(design, pairs))


def _plan_faults(design: Outdoors, listed: int) -> Iterator[tuple[Place, str]]:
    """Find what is wrong with a plan's names and shapes, or that its pairs and those `listed` are too many."""
    from checker.installation.outdoors.measuring import count_pairs
    from checker.installation.outdoors.solids import solids_of

    solids, counts = solids_of(design.plan), (unit.count for unit in design.transformers)
    yield from design.plan.faults(list(zip(entry_names(design.transformers), counts, strict=True)))
    if solids.faults:
        yield from solids.faults
    elif (pairs := listed + count_pairs(solids)) > MOST_PAIRS:
        yield (), _too_many(pairs)


def _too_many(pairs: int) -> str:
    return f"makes {pairs:,} pairs of a unit and an exposure; the limit is {MOST_PAIRS:,}"


def measured_twice(design: Outdoors) -> Iterator[tuple[Place, str]]:
    """Find the facts that a file states twice and differently, as on the plan and in an entry.

    An option may suppose what the plan does not show, or change a distance from one side. The design may not.
    """
    yield from _exposures_at_odds(design)
    yield from in_the_file(design.plan, _units_at_odds(design))


def _exposures_at_odds(design: Outdoors) -> Iterator[tuple[Place, str]]:
    """Find the exposures that differ from the plan, or whose distance differs from the other unit's side."""
    drawn = {shape.id: shape for place, shape in design.plan.shapes() if place[0] != "bunds"}
    units = {shape.id for shape in design.plan.transformers}
    apart = {(entry.unit, entry.id): entry.distance for entry in design.exposures if entry.unit and entry.distance}
    for at, entry in enumerate(design.exposures):
        shape = drawn.get(thing_named(entry.id, drawn))
        measures = shape is not None and entry.unit in (None, *units)
        if shape:
            yield from ((("exposures", at, key), fault) for key, fault in _unlike_shape(entry, shape, measures))
        if not measures and _exceeds(entry.distance, back := apart.get((entry.id or "", entry.unit))):
            yield ("exposures", at, "distance"), f"is only {back} from the other unit's side; correct one of them"


def _unlike_shape(entry: Exposure, shape: Shape | Line, measures: bool) -> Iterator[tuple[str, str]]:
    """Find an entry's facts that the plan gives otherwise, or that it `measures` itself."""
    for key, typed in entry:
        if typed is not None and measures and key in MEASURED:
            yield key, f"is worked out from the plan; {_ON_THE_PLAN.get(key, 'change the plan')} instead"
        elif key in (*Exposed.model_fields, "height") and _differ(typed, shown := getattr(shape, key, None)):
            yield key, f"is {as_text(shown)} on the plan; correct one of them"


def _units_at_odds(design: Outdoors) -> Iterator[tuple[Place, str]]:
    """Find the transformers whose height or bund differs from the plan's."""
    placements = placements_of(design.plan)
    for at, (name, unit) in enumerate(zip(entry_names(design.transformers), design.transformers, strict=True)):
        for key, shown in placements[name].drawn.items() if name in placements else ():
            if _differ(typed := getattr(unit, key), shown):
                only = "only " if _exceeds(typed, shown) else ""
                yield ("transformers", at, key), f"is {only}{as_text(shown)} on the plan; correct one of them"


def _differ(typed: Any, shown: Any) -> bool:
    """Tell whether two statements of one fact disagree. A missing one disagrees with nothing."""
    if isinstance(typed, Quantity):
        return _exceeds(typed, shown) or _exceeds(shown, typed)
    return typed is not None and shown is not None and bool(typed != shown)


def _exceeds(length: Quantity | None, other: Quantity | None) -> bool:
    """Tell whether one length is greater than another by more than rounding."""
    return bool(length and other and length.value > other.value * 1.01 + 0.01)
