"""The transformers as rules and risk models see them: with what the plan shows of each."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Protocol

from checker.installation.apparatus.transformer import Transformer
from checker.installation.fields.section import entry_names
from checker.installation.indoors.room import Room
from checker.installation.indoors.vault import Vault
from checker.installation.outdoors.exposure import ROUNDING, Exposure
from checker.installation.outdoors.plan import PLINTH, Plan
from checker.installation.outdoors.remembering import remembered
from checker.installation.outdoors.yard import Yard
from checker.installation.safeguards.pollution import Spills
from checker.phrase import FactName, say
from checker.quantities.units import Quantity

if TYPE_CHECKING:
    from checker.installation.outdoors.placement import Placement

_OVERRULED = "{}: {} is given as {}, but the plan shows only {}. The plan's figure is used."
_LIFTED = "{}: {} of {} puts it higher than it is drawn. What it exposes is measured from there; give its shape a base."
_UNCONTAINED = "{}: not wholly within a bund on the plan, so not contained."
_STONE = "{}: stone takes up some of the bund, so its depth does not show what it holds. Give the bund its volume."
_CAPPED = "{}: the bund's depth holds less than its volume, and governs. If it drains to a pit, give no depth."
_MOST_NAMED = 5
_TO_COMBUSTIBLES, _OWN_BUND = "clearance_to_combustibles", "own_bund_volume"


class Outdoors(Protocol):
    """The sections of a design that its units and pairs are read from."""

    @property
    def location(self) -> str | None: ...
    @property
    def room(self) -> Room: ...
    @property
    def vault(self) -> Vault: ...
    @property
    def spills(self) -> Spills: ...
    @property
    def transformers(self) -> Sequence[Transformer]: ...
    @property
    def exposures(self) -> Sequence[Exposure]: ...
    @property
    def plan(self) -> Plan: ...
    @property
    def yard(self) -> Yard: ...


def placements_of(plan: Plan) -> Mapping[str, "Placement"]:
    """Measure each unit on a plan, by its id. Shapely is loaded only where there is a plan."""
    if not plan.transformers:
        return {}
    from checker.installation.outdoors.placement import placements
    from checker.installation.outdoors.solids import solids_of

    return placements(solids_of(plan))


def units_of(design: Outdoors) -> Sequence[Transformer]:
    """List the transformers, each with the height, the bund and the clearances that the plan gives it."""
    if not design.plan.transformers:
        return design.transformers
    return _as_drawn(design.transformers, design.exposures, design.plan, design.yard, design.room.containment_volume)


@remembered
def _as_drawn(
    units: Sequence[Transformer], entries: Sequence[Exposure], plan: Plan, yard: Yard, held: Quantity | None
) -> Sequence[Transformer]:
    """Fill in each unit from the plan. The clearance to other units is not known where some are placed otherwise."""
    placements, placed = placements_of(plan), []
    apart_is_drawn = len(placements) == len(units) and not any(e.id in placements and e.distance for e in entries)
    shows_roof = any(each.drawn["on_roof"] for each in placements.values())
    for name, unit in zip(entry_names(units), units, strict=True):
        facts: dict[str, Any] = {}
        if placement := placements.get(name):
            facts = {key: v for key, v in (placement.drawn | placement.measured).items() if getattr(unit, key) is None}
            if shows_roof:
                facts |= _on_the_ground(unit, placement)
            if not apart_is_drawn:
                facts.pop("clearance_to_units", None)
            for key in _left_open(name, placement, entries, plan, yard):
                facts.pop(key, None)
            if _is_full_of_stone(unit, placement, yard):
                facts[_OWN_BUND] = _among_stone(placement.most[_OWN_BUND], unit.liquid_volume, held)
            facts |= _too_favourable(unit, placement)
        placed.append(unit.model_copy(update=facts))
    return tuple(placed)


def _on_the_ground(unit: Transformer, placement: "Placement") -> dict[str, bool]:
    """Give the fact that a unit is on no roof, if it is drawn at ground level and says nothing of it."""
    is_low = not (placement.drawn["on_roof"] or placement.drawn["raised"])
    return {"on_roof": False} if is_low and unit.on_roof is None else {}


def _is_full_of_stone(unit: Transformer, placement: "Placement", yard: Yard) -> bool:
    """Tell whether all that is known of a unit's bund is a depth, of which stone takes up an unknown share."""
    empty = placement.most.get(_OWN_BUND)
    return bool(
        yard.base == "curbed stone" and placement.by_depth and empty and empty.value and not unit.own_bund_volume
    )


def _among_stone(empty: Quantity, liquid: Quantity | None, held: Quantity | None) -> Quantity | None:
    """Give what a bund of stone holds: the containment's stated volume, `held`, up to that of the `empty` bund.

    Without that figure it is unknown, unless even the empty bund is too small.
    """
    if held and held.value:
        return min(empty, held, key=lambda volume: volume.value)
    return empty if liquid and empty.value < liquid.value else None


def _left_open(unit: str, placement: "Placement", entries: Sequence[Exposure], plan: Plan, yard: Yard) -> Sequence[str]:
    """List the clearances that a plan cannot give a unit, since the file shows that something else may be nearer."""
    if yard.nothing_else_near is False:
        return "clearance_to_walls", _TO_COMBUSTIBLES, "vertical_clearance_to_combustibles"
    shown = placement.measured.get(_TO_COMBUSTIBLES)
    nearer = [entry for entry in entries if shown and entry.unit in (None, unit) and _may_burn_within(entry, shown)]
    drawn = {shape.id for _, shape in plan.shapes()} if nearer else set()
    return [_TO_COMBUSTIBLES] if any(entry.id not in drawn for entry in nearer) else []


def _may_burn_within(entry: Exposure, reach: Quantity) -> bool:
    """Tell whether an entry is listed nearer than this, and is a building or plant whose construction is not given."""
    gap = entry.distance or entry.distance_from_containment
    undescribed = entry.kind in (None, "building", "equipment") and entry.construction is None
    return bool(undescribed and gap and gap.value < reach.value)


def _too_favourable(unit: Transformer, placement: "Placement") -> dict[str, Quantity]:
    """Find the figures that a unit states as more than the plan allows, each with the plan's own."""
    slack = _undrawn_lengths(unit, placement)
    return {
        key: shown
        for key, shown in placement.most.items()
        if (typed := getattr(unit, key)) and typed.value > shown.value + slack.get(key, 0.0) + 1e-6
    }


def _undrawn_lengths(unit: Transformer, placement: "Placement") -> dict[str, float]:
    """Give the metres by which some of a unit's figures may exceed the plan's, for what a plan does not show.

    The nearest thing may stand at the front, if that space is so small. A unit that is drawn on the floor may have a
    plinth. The live parts of an enclosed one are not on its tank.
    """
    slack, front, side = {}, unit.working_space_depth, placement.most.get("side_clearance")
    if front and side and front.value <= side.value:
        slack["side_clearance"] = math.inf
    if not placement.most["enclosure_height"].value:
        slack |= {"enclosure_height": PLINTH, "live_part_height": PLINTH}
    if unit.enclosed:
        slack["live_part_height"] = math.inf
    return slack


def _higher_than_drawn(unit: Transformer, placement: "Placement") -> tuple[float, str]:
    """Give the metres by which a unit's own figures put it above its shape, and the key of the one that shows most.

    The underside of one on a plinth shows nothing, since its shape may take in the plinth. No bare live part is above
    a shape's top.
    """
    rises = {}
    if (underside := unit.enclosure_height) and underside.value > PLINTH:
        rises["enclosure_height"] = underside.value - placement.foot
    if (live := unit.live_part_height) and not unit.enclosed:
        rises["live_part_height"] = live.value - placement.foot - placement.drawn["height"].value
    return max(((rise, key) for key, rise in rises.items() if rise > ROUNDING), default=(0.0, ""))


@remembered
def as_high_as_stated(units: Sequence[Transformer], plan: Plan) -> Plan:
    """Give the plan on which pairs are measured, with each unit lifted as far as its own figures put it.

    A stated height earns nothing that the plan denies, but it counts against a firewall or a window above.
    """
    placements = placements_of(plan)
    rises = {u.id: _higher_than_drawn(u, placements[u.id])[0] for u in units if u.id and u.id in placements}
    if not any(rises.values()):
        return plan
    from checker.installation.outdoors.measuring import quantity
    from checker.installation.outdoors.solids import metres

    bases = ((shape, metres(shape.base) + rises.get(shape.id, 0.0)) for shape in plan.transformers)
    lifted = tuple(shape.model_copy(update={"base": quantity(base, plan.length_unit)}) for shape, base in bases)
    return plan.model_copy(update={"transformers": lifted})


def _lifted(design: Outdoors) -> Iterator[str]:
    """Name each unit whose own figures put it higher than it is drawn."""
    placements, found = placements_of(design.plan), defaultdict(list)
    for unit in (unit for unit in design.transformers if unit.id in placements):
        rise, key = _higher_than_drawn(unit, placements[str(unit.id)])
        if rise:
            found[key, getattr(unit, key)].append(str(unit.id))
    for (key, given), names in found.items():
        yield say(_LIFTED, _some_of(names), FactName(f"transformers.{key}"), str(given))


def _capped(placements: Mapping[str, "Placement"]) -> Iterator[str]:
    """Name the units whose bund's stated volume is not used."""
    if names := [name for name, placement in placements.items() if placement.capped]:
        yield say(_CAPPED, _some_of(names))


def overruled(design: Outdoors) -> Iterator[str]:
    """Name each stated figure that is more favourable than the plan, and each unit whose bund earns it nothing."""
    placements, found = placements_of(design.plan), defaultdict(list)
    uncontained, in_stone = [], []
    for unit in (unit for unit in design.transformers if unit.id in placements):
        placement = placements[str(unit.id)]
        for key, shown in _too_favourable(unit, placement).items():
            if str(typed := getattr(unit, key)) != str(shown):
                found[key, str(typed), str(shown)].append(str(unit.id))
        if (held := placement.most.get("own_bund_volume")) and not held.value and unit.insulation != "dry":
            uncontained.append(str(unit.id))
        if (
            _is_full_of_stone(unit, placement, design.yard)
            and unit.liquid_volume
            and not design.room.containment_volume
        ):
            in_stone.append(str(unit.id))
    for (key, given, drawn), names in found.items():
        yield say(_OVERRULED, _some_of(names), FactName(f"transformers.{key}"), given, drawn)
    yield from _lifted(design)
    yield from _capped(placements)
    if uncontained:
        yield say(_UNCONTAINED, _some_of(uncontained))
    if in_stone:
        yield say(_STONE, _some_of(in_stone))


def _some_of(names: Sequence[str]) -> str:
    first, rest = ", ".join(names[:_MOST_NAMED]), len(names) - _MOST_NAMED
    return f"{first} and {rest} more" if rest > 0 else first
