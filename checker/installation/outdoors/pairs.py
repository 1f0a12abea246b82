"""Every pair of a unit and what it exposes: from the plan, from the list, and those that must exist though unlisted."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Protocol

from checker.errors import choose_from, quoted
from checker.installation.fields.section import entry_names
from checker.installation.outdoors.exposure import MEASURED, Exposure, Pair
from checker.installation.outdoors.plan import Plan
from checker.installation.transformer import Transformer
from checker.quantities.units import Quantity
from checker.storage.tree import Place

MOST_PAIRS = 2000
UNDESCRIBED = Pair.model_construct(id="its surroundings")
NEIGHBOUR = Pair.model_construct(id="the next unit", kind="transformer")
NEAREST, _THE_REST = "its nearest exposure", "the other units"  # the first is what a table's row gives
_MUTUAL = ("kind", "distance", "firewall_rating", "screened")  # the same, seen from either of two units
_ON_THE_PLAN = {"distance_from_containment": "draw the unit's bund", "firewall_rating": "give the firewall its rating"}


class Outdoors(Protocol):
    """The sections of a design that its pairs are read from."""

    @property
    def transformers(self) -> Sequence[Transformer]: ...
    @property
    def exposures(self) -> Sequence[Exposure]: ...
    @property
    def plan(self) -> Plan: ...


def _measured(plan: Plan) -> tuple[Mapping[str, Mapping[str, Any]], Mapping[str, Sequence[Pair]]]:
    """Shapely is loaded only for a plan."""
    if not plan.transformers:
        return {}, {}
    from checker.installation.outdoors.measuring import measured

    return measured(plan)


def units_of(design: Outdoors) -> Sequence[Transformer]:
    """With the height and the bund that the plan gives each, unless it states its own."""
    if not design.plan.transformers:
        return design.transformers
    drawn = _measured(design.plan)[0]
    return [
        unit.model_copy(update={key: getattr(unit, key) or value for key, value in drawn.get(name, {}).items()})
        for name, unit in zip(entry_names(design.transformers), design.transformers, strict=True)
    ]


def pairs_of(design: Outdoors) -> list[Pair]:
    """Unit by unit. A pair of which nothing is known stands in where a unit lists nothing, or not every other unit."""
    names: list[Any] = entry_names(design.transformers) or [None]
    drawn = _measured(design.plan)[1]
    own = {name: _described(design, name, drawn.get(name, ())) for name in names}
    places = {unit.id: place for place, unit in enumerate(design.transformers)}
    places.pop(None, None)
    for name, pair in [(unit, each) for unit in names for each in own[unit].values()]:
        if pair.kind in (None, "transformer") and pair.id in places and not (name in drawn and pair.id in drawn):
            pair = own[name][pair.id] = own[name][pair.id].model_copy(update={"kind": "transformer"})
            back = own[pair.id].get(name) or Pair.model_construct(id=name)
            mutual = {key: getattr(pair, key) for key in _MUTUAL if getattr(back, key) is None}
            own[pair.id][name] = back.model_copy(update=mutual)
    pairs: list[Pair] = []
    for place, name in enumerate(names):
        implied = _unplaced(design.transformers, place, own[name]) if own[name] else [UNDESCRIBED]
        for pair in (*own[name].values(), *implied):
            target = pair.target or pair.id
            exposed = places.get(target) if pair.id in own[name] else None
            placed = {"unit": name, "unit_place": place, "target": target, "exposed_place": exposed}
            pairs.append(pair.model_copy(update=placed))
    return pairs


def _unplaced(units: Sequence[Transformer], place: int, listed: Mapping[Any, Pair]) -> Iterator[Pair]:
    """One pair for the units that are not among those `listed` for the unit at `place`.

    A unit with an id is listed by it. Any other transformer may be one that has none, and a transformer listed with
    no name is the nearest of all the rest.
    """
    general = (pair for id, pair in listed.items() if id in (NEAREST, NEIGHBOUR.id, _THE_REST, UNDESCRIBED.id))
    others = [unit.id for at, unit in enumerate(units) if at != place or (unit.count or 1) > 1]
    beside = {id for id, pair in listed.items() if pair.kind == "transformer"}
    unnamed = any(id.startswith("#") and id not in entry_names(units) for id in beside)
    if unnamed or any(pair.kind in (None, "transformer") for pair in general):
        return
    nameless = {None, units[place].id} if units else set()
    left = [id for id in others if (beside <= set(others) if id in nameless else id not in listed)]
    if left and (not beside or set(left) <= nameless):
        yield NEIGHBOUR
    elif left:
        yield NEIGHBOUR.model_copy(update={"id": left[0] if len(left) == 1 else _THE_REST})


def _described(design: Outdoors, unit: str | None, drawn: Sequence[Pair]) -> dict[str | None, Pair]:
    """By id. An entry for every unit adds to the plan, and one for this unit adds to both."""
    pairs = {pair.id: pair for pair in drawn}
    entries = zip(range(1, len(design.exposures) + 1), entry_names(design.exposures), design.exposures, strict=True)
    for number, name, entry in sorted(entries, key=lambda each: each[2].unit is not None):
        id = entry.id or f"#{number}"
        if entry.unit in (None, unit) and (id != unit or not entry.id or entry.unit):
            facts = {key: value for key, value in entry if value is not None} | {"id": id}
            below = pairs.get(id) or Pair.model_construct(source=f"exposures.{name}")
            pairs[id] = below.model_copy(update=facts)
    return pairs


def outdoor_faults(design: Outdoors) -> Iterator[tuple[Place, str]]:
    names, seen = entry_names(design.transformers), set()
    for at, entry in enumerate(design.exposures):
        if entry.unit is not None and entry.unit not in names:
            fix = choose_from(entry.unit, names) if names else "describe it under transformers too"
            yield ("exposures", at, "unit"), f"{quoted(entry.unit)} is not among the transformers; {fix}"
        elif entry.id and entry.id == entry.unit and not entry.id.startswith("#"):  # the unnamed go by their places
            yield ("exposures", at, "id"), "is the unit's own name; name what the unit exposes"
        elif entry.id and (entry.id, entry.unit) in seen:
            yield (
                ("exposures", at, "id"),
                f"{quoted(entry.id)} is already taken; choose another id, or give each a unit",
            )
        seen.add((entry.id, entry.unit))
    plan = design.plan
    pairs = sum(1 if entry.unit else len(names) for entry in design.exposures)
    if (pairs := pairs + len(plan.transformers) * len(list(plan.shapes()))) > MOST_PAIRS:
        where = "plan" if plan.given else "exposures"
        yield (where,), f"makes {pairs:,} pairs of a unit and an exposure; the limit is {MOST_PAIRS:,}"
    elif plan.given:
        from checker.installation.outdoors.measuring import shape_faults

        units = [(name, unit.count) for name, unit in zip(names, design.transformers, strict=True)]
        yield from ((("plan", *place), text) for place, text in (*plan.faults(units), *shape_faults(plan)))


def measured_twice(design: Outdoors) -> Iterator[tuple[Place, str]]:
    """An option may suppose a distance that the plan does not show, or change it from one side. The design may not."""
    drawn, units = {shape.id for _, shape in design.plan.shapes()}, {shape.id for shape in design.plan.transformers}
    apart = {(entry.unit, entry.id): entry.distance for entry in design.exposures if entry.unit and entry.distance}
    for at, entry in enumerate(design.exposures):
        if (entry.id or "").partition(", past ")[0] in drawn and entry.unit in (None, *units):
            for key in (key for key in MEASURED if getattr(entry, key) is not None):
                yield (
                    ("exposures", at, key),
                    f"is worked out from the plan; {_ON_THE_PLAN.get(key, 'change the plan')} instead",
                )
        elif entry.distance and (back := apart.get((entry.id or "", entry.unit))) and _exceeds(entry.distance, back):
            yield ("exposures", at, "distance"), f"is only {back} from the other unit's side; correct one of them"
    measured = _measured(design.plan)[0]
    for at, (name, unit) in enumerate(zip(entry_names(design.transformers), design.transformers, strict=True)):
        for key in ("height", "containment_margin") if name in units else ():
            if _exceeds(getattr(unit, key), measured[name][key]):
                yield ("transformers", at, key), f"is only {measured[name][key]} on the plan; correct one of them"


def _exceeds(length: Quantity | None, other: Quantity | None) -> bool:
    """By more than rounding."""
    return bool(length and other and length.value > other.value * 1.01 + 0.01)
