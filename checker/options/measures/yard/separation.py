"""Separating an outdoor unit from what is near it, by a firewall or by more distance.

What is listed has its facts changed, on conditions that are stated. What is on a plan is redrawn.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from checker.installation.columns import PAIRS, UNDERFOOT, UNITS, Array, Sites
from checker.installation.fields.section import entry_names
from checker.installation.outdoors.following import DISTANCE, FROM_CONTAINMENT
from checker.installation.outdoors.pairs import outdoor_faults
from checker.installation.outdoors.plan import MOST_SHAPES
from checker.options.measures.changes import Change, altered, among, column, from_settings, given
from checker.options.measures.market import PRICES, Market
from checker.options.measures.measure import Measure, billed
from checker.options.measures.quantities import yard
from checker.options.measures.quantities.units import how_many
from checker.options.measures.yard.cures import MOVED
from checker.options.measures.yard.drawing import plan_changes
from checker.options.measures.yard.listed import MUST_FIT, further_apart, in_the_yard, to_a_centimetre
from checker.phrase import FactName, say
from checker.quantities.units import Quantity

FIREWALL = "firewall"
_YARD_WALL, _WALL = "yard.firewall", f"{PAIRS}.firewall_rating"
_ABOVE, _BEYOND, _CLEARANCE = (f"{PAIRS}.firewall_{way}" for way in ("above", "beyond", "clearance"))
_BUND_PAST, _BEHIND = f"{PAIRS}.bund_past_firewall", f"{PAIRS}.firewall_to_exposure"
_SHORT = 1 - 1e-9
_MUST_HIDE = (
    '"firewall" holds only for a wall that hides the whole of each exposure from the unit. Its reach is the least '
    "that it needs: a taller or wider exposure takes more. Draw a plan to have the wall sized."
)
_TOO_TALL = say(
    "No firewall is tried toward a listed exposure that is taller than {}. Draw a plan to see whether a lower wall "
    "hides it.",
    FactName(f"{PRICES}.firewall_height"),
)
_DRAWN = (
    '"firewall" is drawn on the plan, each line being the face toward the unit. Access, cooling and electrical '
    "clearances are not checked."
)


def separation(sites: Sites, market: Market) -> Iterator[Measure]:
    """Offer a firewall, and each clear distance, toward the exposures that are near enough to need it.

    One whose distance is not known is left alone. A site with a plan must come alone.
    """
    if not market.outdoors.any():
        return
    gap = np.fmin(column(sites, FROM_CONTAINMENT), column(sites, DISTANCE))
    gap = np.where(sites.rows(PAIRS).spread(market.outdoors) & (sites.stated(UNDERFOOT) != 1), gap, np.nan)
    if (design := market.shared).plan.transformers:
        units = {unit.id for unit in design.plan.transformers}
        shapes = {shape.id for place, shape in design.plan.shapes() if place[0] != "bunds"}
        gap = np.where([pair.unit in units and pair.target in shapes for pair in design.entries(PAIRS)], np.nan, gap)
    distances = sorted(market.prices.value("clear_distances"), key=lambda distance: distance.value)
    yield from _firewall(sites, market, distances[-1].value, gap)
    for distance in distances:
        yield from _distance(sites, market, distance, gap)


def distance_name(distance: Quantity) -> str:
    """The name of the measure that gives this clear distance."""
    return f"more distance ({distance})"


def _firewall(sites: Sites, market: Market, within: float, gap: Array) -> Iterator[Measure]:
    """Offer walls that hide every exposure `within` so many metres. `gap` is each listed pair's distance."""
    near = (gap < within * _SHORT) & ~among(sites, f"{PAIRS}.kind", "boundary")
    plan, drawn = market.shared.plan, dict[str, float]()
    if not (near.any() or plan.transformers):
        return
    rating, reach, tallest = (market.prices.value(f"firewall_{name}") for name in ("rating", "reach", "height"))
    changes, walled = _listed_walls(sites, market, near, rating, reach.value, tallest.value)
    area = yard.listed_wall_area(altered(sites, changes), market, walled)
    if plan.transformers:
        from checker.options.measures.yard.firewalls import Wanted, with_firewalls  # with shapely

        new_plan, drawn = with_firewalls(plan, Wanted(rating, reach.value, tallest.value, within), plan.length_unit)
        after = market.shared.model_copy(update={"plan": new_plan})
        if len(new_plan.firewalls) > MOST_SHAPES or any(outdoor_faults(after)):
            market.warn("No firewall is tried: the plan cannot hold all the walls that it would take.")
            return
        market.warn(_DRAWN, where=new_plan != plan)
        changes += plan_changes(plan, new_plan)
        area = area + yard.drawn_wall_area(plan, new_plan)
    units = sites.rows(UNITS).gather(np.add, _for_each_unit(sites, market, 1.0 * walled, drawn) * how_many(sites))
    if units.any():
        yield replace(billed(FIREWALL, changes, units > 0, yard.firewalls(market, units, area)), all_round=True)


def _listed_walls(
    sites: Sites, market: Market, near: Array, rating: Quantity, reach: float, tallest: float
) -> tuple[list[Change], Array]:
    """The changes that give the listed pairs a sound wall, and the pairs that get one.

    Those are the pairs with no wall, or with one that is stated to fall short in any way. How deep the unit is is not
    known, so only a wall as high as the exposure is sure to hide it.
    """
    apart, spill, rated = column(sites, DISTANCE), column(sites, FROM_CONTAINMENT), column(sites, _WALL, "integrity")
    weak, leaks = ~(rated >= rating.value * _SHORT), among(sites, _BUND_PAST, True) & (spill != 0)
    # It stands at the bund's edge, or else as far off as it reaches.
    edge = to_a_centimetre(np.fmax(apart - spill, column(sites, f"{UNITS}.containment_margin")[sites.unit_rows]))
    clearance = np.fmin(np.fmax(edge, reach), apart)
    least = np.where(among(sites, _BUND_PAST, False) | (spill == 0), np.fmin(reach, apart), clearance)
    misplaced = leaks | (column(sites, _CLEARANCE) < least * _SHORT)
    short = np.fmin(column(sites, _ABOVE), column(sites, _BEYOND)) < reach * _SHORT
    in_yard = sites.unlisted(PAIRS) & sites.rows(PAIRS).spread(among(sites, _YARD_WALL, True))
    walled = near & ~in_yard & (weak | short | misplaced)
    top = np.where((rated > 0) & ~misplaced, np.nan, column(sites, f"{PAIRS}.height"))  # NaN if it is hidden already
    market.warn(_TOO_TALL, where=walled & (top > tallest))
    walled &= ~(top > tallest)
    market.warn(_MUST_HIDE, where=walled)
    above = np.fmax(reach, to_a_centimetre(top - column(sites, f"{UNITS}.height")[sites.unit_rows]))
    listed = walled & ~sites.unlisted(PAIRS)
    placed = misplaced | ~given(sites, _CLEARANCE)
    behind = np.round(apart - np.where(placed, clearance, column(sites, _CLEARANCE)), 6)
    before_plant = listed & among(sites, f"{PAIRS}.kind", "transformer", "equipment") & (behind >= 0)
    changes = [
        Change(_WALL, str(rating), listed & weak),
        Change(f"{PAIRS}.screened", True, listed & among(sites, f"{PAIRS}.screened", False)),
        Change(_BUND_PAST, False, listed & (spill != 0) & ~among(sites, _BUND_PAST, False)),
        Change(_ABOVE, above, listed & ~(column(sites, _ABOVE) >= above)),
        Change(_BEYOND, np.full(len(near), reach), listed & ~(column(sites, _BEYOND) >= reach)),
        Change(_CLEARANCE, clearance, listed & placed),
        Change(_BEHIND, behind, before_plant & (placed | ~given(sites, _BEHIND))),
        Change(_YARD_WALL, True, in_the_yard(sites, _YARD_WALL, walled)),
    ]
    return changes, walled


def _distance(sites: Sites, market: Market, distance: Quantity, gap: Array) -> Iterator[Measure]:
    """Offer to move each unit this far from its exposures. It moves with its bund, so both distances grow alike."""
    name, plan = distance_name(distance), market.shared.plan
    on_plan, drawn = list[Change](), dict[str, float]()
    near = gap < distance.value * _SHORT
    moved = np.where(near, distance.value - gap, 0.0)
    if plan.transformers:
        from checker.options.measures.yard.moves import restated, with_distance  # with shapely

        if not (found := with_distance(plan, distance.value, plan.length_unit)):
            market.warn(f'"{name}" is not tried: no room for it was found inside the plan\'s boundary.')
            return
        new_plan, drawn = found
        if (step := max(drawn.values())) and not np.isnan(gap).all():  # it may be toward what is not drawn
            if (gap - step < distance.value * _SHORT).any():
                market.warn(f'"{name}" is not tried: it could come too near what is listed. Draw that too.')
                return
            market.warn("What is listed and not drawn is taken to come nearer by the whole of any move.")
            near, moved = ~np.isnan(gap), np.where(np.isnan(gap), 0.0, -step)
        market.warn(MOVED, where=step > 0)
        on_plan = [*plan_changes(plan, new_plan), *from_settings(restated(market.shared, new_plan))]
    market.warn(MUST_FIT, where=moved > 0)
    changes = [*further_apart(sites, near, moved, distance), *on_plan]
    metres = _for_each_unit(sites, market, moved, drawn)
    if (offered := sites.rows(UNITS).gather(np.add, metres * how_many(sites)) > 0).any():
        yield replace(billed(name, changes, offered, yard.moves(sites, market, metres)), all_round=True)


def _for_each_unit(sites: Sites, market: Market, needs: Array, drawn: Mapping[str, float]) -> Array:
    """For each unit, the most that any of its listed pairs `needs`, or that is `drawn` for its id on the plan."""
    most = yard.most_for_each_unit(sites, needs)
    if not drawn:
        return most
    return np.asarray(np.maximum(most, [drawn.get(unit, 0) for unit in entry_names(market.shared.transformers)]))
