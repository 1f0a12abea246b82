"""Measures for the transformers themselves: a unit of another type, or another liquid in the same tank."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from checker.installation.apparatus.transformer import OF_THE_LIQUID
from checker.installation.columns import UNITS, Array, Sites
from checker.options.measures.changes import Change, altered, among, column, given
from checker.options.measures.market import Market
from checker.options.measures.measure import Measure, billed
from checker.options.measures.quantities.units import new_units, retrofill

_TYPE = f"{UNITS}.insulation"
_LESS_FLAMMABLE = ("silicone", "natural ester", "synthetic ester")
_OF_THE_OLD_UNIT = (*OF_THE_LIQUID, "pcb_content", "insulation_class", "enclosed")
_LISTED = {"liquid_listed": True, "listing_restrictions_met": True}


def flammability(sites: Sites) -> Array:
    """Rank each unit: 2 for mineral oil, 1 for a less-flammable liquid, 0 if no liquid burns, NaN if not given."""
    rank = np.select([among(sites, _TYPE, "mineral oil"), among(sites, _TYPE, *_LESS_FLAMMABLE)], [2.0, 1.0])
    return np.where(given(sites, _TYPE), rank, np.nan)


def units(sites: Sites, market: Market) -> Iterator[Measure]:
    """Offer units of each other type, and an ester retrofill.

    A dry unit stays dry, since its replacement's liquid volume would be a guess. Outdoors, only ester is tried.
    An askarel unit gives way to a dry or an ester one.
    """
    rows = sites.rows(UNITS)
    facts = {path: rows.gather(np.logical_and, given(sites, path)) for path in (_TYPE, f"{UNITS}.rating")}
    tried = rows.spread(market.sites_giving("transformer", facts, outdoors_too=True)) & (
        column(sites, f"{UNITS}.count") != 0
    )
    rank = flammability(sites)
    inside = tried & rows.spread(market.indoors)
    askarel = tried & among(sites, _TYPE, "askarel") & market.from_quantities
    oil, liquid = tried & (rank == 2), inside & ((rank > 0) | askarel)

    back_to_oil = inside & among(sites, _TYPE, "silicone") & ~rows.spread(market.built)
    for measure in _replacement(sites, market, "mineral oil", "mineral oil", back_to_oil, {}):
        yield replace(measure, weakens=True)
    yield from _replacement(
        sites, market, "silicone", "silicone", oil & inside, _LISTED if market.today else {"liquid_listed": True}
    )
    if liquid.any():
        too_high = column(sites, f"{UNITS}.primary_voltage") > market.prices.mean("dry_voltage")
        yield from _replacement(sites, market, "dry", "dry", liquid & ~too_high, {"liquid_volume": "0 L"})
    if market.today:
        yield from _replacement(sites, market, "ester", "natural ester", oil | askarel, _LISTED)
        if market.stage != "design":
            yield from _retrofill(sites, market, oil)


def _replacement(
    sites: Sites, market: Market, name: str, type: str, replaced: Array, facts: dict[str, Any]
) -> Iterator[Measure]:
    """Offer new units of this type in place of those `replaced`.

    The facts of the old unit become unknown. In a built room, the old unit has been paid for.
    """
    if not replaced.any():
        return
    changes = _changes(sites, replaced, type, dict.fromkeys(_OF_THE_OLD_UNIT) | facts)
    changes += _approved(sites, market, replaced)
    lines = new_units(sites, altered(sites, changes), market)
    yield billed(name, changes, sites.rows(UNITS).gather(np.logical_or, replaced), lines)


def _retrofill(sites: Sites, market: Market, oil: Array) -> Iterator[Measure]:
    """Offer natural ester in place of the oil. The tank stays, and so does its upkeep."""
    rows, volume = sites.rows(UNITS), column(sites, f"{UNITS}.liquid_volume")
    if not (oil := oil & rows.spread(rows.gather(np.logical_and, ~oil | (volume > 0)))).any():
        return
    changes = _changes(sites, oil, "natural ester", dict.fromkeys(OF_THE_LIQUID) | _LISTED)
    changes += _approved(sites, market, oil)
    measure = billed("ester retrofill", changes, rows.gather(np.logical_or, oil), retrofill(sites, market, oil))
    yield replace(measure, keeps_tanks=True)


def _approved(sites: Sites, market: Market, units: Array) -> list[Change]:
    """Buy an outdoor unit's ester with an insurer's approval, without which it earns no shorter distance."""
    outdoors = units & sites.rows(UNITS).spread(market.outdoors)
    return [Change(f"{UNITS}.liquid_approved", True, outdoors)] if outdoors.any() else []


def _changes(sites: Sites, units: Array, type: str, facts: dict[str, Any]) -> list[Change]:
    """Give these units a new type and facts. A fact of None is taken from the units that state it."""
    paths = {_TYPE: type} | {f"{UNITS}.{fact}": value for fact, value in facts.items()}
    return [Change(path, value, units & (given(sites, path) | (value is not None))) for path, value in paths.items()]
