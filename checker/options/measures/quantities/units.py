"""The work on the transformers: new units or a new liquid, with their upkeep and their electrical losses."""

from collections.abc import Iterator

import numpy as np

from checker.installation.columns import UNITS, Array, Sites
from checker.options.measures.bill import Line
from checker.options.measures.changes import among, column, gained, given
from checker.options.measures.market import PRICES, Market
from checker.phrase import FactName, say

_TYPE = f"{UNITS}.insulation"
_TYPES = {  # by the name of each price, the units that it is for
    "mineral_oil": ("mineral oil",),
    "silicone": ("silicone",),
    "ester": ("natural ester", "synthetic ester"),
    "dry": ("dry",),
}
_HOURS = 8766  # in a year
_SMALLEST, _LARGEST = 0.1, 5.0  # a price is in proportion between these multiples of the size that it is for
_OUT_OF_RANGE = say(
    "A price is not used for a unit of under {} or over {} times the size that it is for."
    "{advice} Give your own under {}, "
    "with that size.",
    f"{_SMALLEST:g}",
    f"{_LARGEST:g}",
    FactName(PRICES),
)
_STRETCHED = say(
    "A price is stretched to a unit of under {} or over {} times the size that it is for."
    "{advice} Get a quote, and give it under {}, with that size.",
    f"{_SMALLEST:g}",
    f"{_LARGEST:g}",
    FactName(PRICES),
)


def how_many(sites: Sites) -> Array:
    """The number of units that each entry stands for."""
    return np.asarray(np.nan_to_num(column(sites, f"{UNITS}.count"), nan=1))


def new_units(before: Sites, after: Sites, market: Market) -> Iterator[Line]:
    """The bill for the units whose type changes.

    An old one has been paid for if the site is built, or if it holds askarel.
    """
    replaced = given(after, _TYPE) & (column(before, _TYPE) != column(after, _TYPE))
    if not replaced.any():
        return
    scale = _scale(market, column(after, f"{UNITS}.rating") / market.prices.mean("reference_rating"), replaced)
    askarel = replaced & among(before, _TYPE, "askarel")
    yield from _purchases(before, after, market, replaced, scale)
    for name, words in _TYPES.items():
        new, old = (replaced & among(sites, _TYPE, *words) for sites in (after, before))
        unit = f"{name.replace('_', ' ')} unit"
        if (more := 1.0 * new - (old | (askarel & (name == "mineral_oil")))).any():
            upkeep = _upkeep_name(market, name)
            yield _line(after, f"Upkeep of the {unit}", more, scale * market.price(upkeep), upkeep)._replace(
                yearly=True
            )
    if askarel.any():
        each = column(before, f"{UNITS}.liquid_volume") * 1000 * market.price("rates.pcb_disposal_per_litre")
        yield _line(after, "Disposal of the askarel unit", 1.0 * askarel, each, "rates.pcb_disposal_per_litre")
    yield from _losses(before, after, market, np.where(replaced & given(before, _TYPE), scale, 0.0))


def _purchases(before: Sites, after: Sites, market: Market, replaced: Array, scale: Array) -> Iterator[Line]:
    """The bill for the new units, less those no longer bought. Where either of a pair has no price, neither counts."""
    unbought = replaced & ~after.rows(UNITS).spread(market.built) & ~np.isnan(scale)
    trades = [
        (words.format(name.replace("_", " ")), name, sign, these, scale * _unit_price(market, name))
        for sites, where, sign, words in (
            (after, replaced, 1.0, "New {} unit"),
            (before, unbought, -1.0, "The {} unit that is not bought"),
        )
        for name, types in _TYPES.items()
        if (these := where & among(sites, _TYPE, *types)).any()
    ]
    unpriced = other = replaced & among(after, _TYPE, "nonflammable", "askarel")
    for *_, these, rates in trades:
        unpriced = unpriced | (these & np.isnan(rates))
    for item, name, sign, these, rates in trades:
        yield _line(after, item, sign * (these & (np.isnan(rates) | ~unpriced)), rates, f"transformer.{name}")
    if other.any():
        yield _line(after, "New unit", 1.0 * other, np.full(len(other), np.nan), "transformer")


def retrofill(sites: Sites, market: Market, oil: Array) -> Iterator[Line]:
    """The bill for natural ester in place of the `oil`. The tank stays, and so does its upkeep."""
    litres = column(sites, f"{UNITS}.liquid_volume") * 1000
    rate = np.full(len(litres), market.price("retrofill_per_litre"))
    if not market.prices.given("retrofill_per_litre"):
        size = np.where(oil, litres / 1000 / market.prices.mean("retrofill_volume"), 1.0)
        rate *= _scale(market, size, oil) / size
    yield _line(sites, "Ester retrofill", np.where(oil, litres, 0.0), rate, "retrofill_per_litre")._replace(unit="L")


def monitors(before: Sites, after: Sites, market: Market) -> Iterator[Line]:
    """The bill for gas monitors and rapid pressure relief, on each liquid-filled unit."""
    units = after.rows(UNITS).gather(np.add, how_many(after) * ~among(after, _TYPE, "dry"))
    monitored, relieved = (
        gained(before, after, f"room.{x}", True) for x in ("gas_monitoring", "rapid_depressurisation")
    )
    yield from market.line("Gas monitors", units * monitored, "each", "rates.gas_monitor")
    yield from market.line("Rapid pressure relief", units * relieved, "each", "rates.rapid_relief")


def _losses(before: Sites, after: Sites, market: Market, scale: Array) -> Iterator[Line]:
    """The bill for the energy that a dry unit wastes each year, over a liquid-filled one.

    A file's own upkeep of a dry unit is taken to include it, unless the file also gives the price of energy.
    """
    if not market.counts_losses:
        return
    more = np.nan_to_num(scale) * how_many(after) * (1.0 * among(after, _TYPE, "dry") - among(before, _TYPE, "dry"))
    if more.any():
        each = market.prices.mean("reference_rating") / 1000 * market.prices.mean("rates.dry_extra_loss") * _HOURS
        energy = after.rows(UNITS).gather(np.add, more * each)
        yield from market.line("Electrical losses", energy, "kWh", "rates.energy_per_kwh", yearly=True)


def _unit_price(market: Market, name: str) -> float:
    """The price of a unit of the reference rating. Unless it is given, an ester one is an oil one and a premium."""
    if name == "ester" and not market.is_lump("transformer.ester"):
        return market.price("transformer.mineral_oil") * (1 + market.prices.mean("rates.ester_premium"))
    return market.price(f"transformer.{name}")


def _upkeep_name(market: Market, name: str) -> str:
    """The name of the price of a unit's upkeep.

    A file's own for oil also serves for ester, or ester would seem to save it.
    """
    own, oil = f"transformer_upkeep.{name}", "transformer_upkeep.mineral_oil"
    return oil if name == "ester" and not market.is_lump(own) and market.is_lump(oil) else own


def _scale(market: Market, size: Array, where: Array) -> Array:
    """What a price is multiplied by, for a thing of so many times the size that it is for.

    Far from that size, it goes by a power of the size, or in format 1 is NaN.
    """
    near = np.clip(size, _SMALLEST * (1 - 1e-9), _LARGEST * (1 + 1e-9))
    if not (far := where & (size != near) & ~np.isnan(size)).any():
        return size
    market.warn(_STRETCHED if market.from_quantities else _OUT_OF_RANGE)
    if not market.from_quantities:
        return np.where(far, np.nan, size)
    return np.asarray(near * (size / near) ** market.prices.mean("rates.size_exponent"))


def _line(sites: Sites, item: str, amounts: Array, rates: Array, price: str) -> Line:
    """A line for each site, from the amount and the rate for one unit of each entry. Its rate is their mean."""
    rows, amounts = sites.rows(UNITS), amounts * how_many(sites)
    quantity, cost = rows.gather(np.add, amounts), rows.gather(np.add, np.where(amounts == 0, 0.0, amounts * rates))
    return Line(item, quantity, "each", cost / np.where(quantity == 0, 1.0, quantity), f"{PRICES}.{price}")
