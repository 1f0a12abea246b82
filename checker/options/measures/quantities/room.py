"""The work in a room: its enclosure, closures, ventilation, detection, suppression and containment."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from checker.hazards.fire.facts import Facts
from checker.installation.assumptions.economics import PricesByRating
from checker.installation.columns import UNITS, Array, Sites
from checker.options.measures.bill import Line
from checker.options.measures.changes import among, column, gained, given, rating, risen
from checker.options.measures.market import PRICES, Market
from checker.options.measures.quantities.units import how_many
from checker.phrase import FactName, say

MINUTES = [int(name.removeprefix("fr")) for name in PricesByRating.model_fields]
RATED = 60.0 * np.array(MINUTES)
_KIND = "room.suppression"
_WATER, _OTHER_SYSTEMS = ("sprinkler", "water spray"), ("co2", "halon", "water mist", "clean agent", "foam")
_CLOSING = ("room.door_self_closing", "room.door_tight_fitting")
_HARDWARE = (
    *("room.door_locked", "room.door_exit_hardware", "room.door_panic_hardware"),
    *("vault.opens_from_inside", "vault.doors_dust_sealed", "vault.doors_smoke_tight"),
)
_CONTROLS = ("vault.ventilation_stops", "vault.thermostat", "vault.temperature_alarm", "vault.on_building_alarm")
_MAKE_UP = (  # what the walls, the ceiling and the floor are each made of
    ("room.construction", "room.wall_thickness"),
    ("vault.roof_thickness",),
    ("room.floor_thickness",),
)
_DRAINS = ("room.drain", "room.sump_with_suction", "vault.trapped_drain")
_ASSUMED_SIZE = say("The room's size is not given, so it is priced by {}.", FactName(f"{PRICES}.rates.room_area"))


def size(sites: Sites, market: Market, where: Array) -> tuple[Array, Array, Array]:
    """The room's floor area, perimeter and height. One that is needed `where` it is not given has an assumed size."""
    width, length, height = (column(sites, f"room.{side}") for side in ("width", "length", "height"))
    if (unknown := where & np.isnan(width * length * height)).any() and market.from_quantities:
        market.warn(_ASSUMED_SIZE, where=unknown)
        units = sites.rows(UNITS).gather(np.add, how_many(sites))
        side = np.sqrt(market.prices.mean("rates.room_area") * np.maximum(units, 1))
        width, length = (np.where(np.isnan(own), side, own) for own in (width, length))
        height = np.where(np.isnan(height), market.prices.mean("rates.room_height"), height)
    return width * length, 2 * (width + length), height


def enclosure(before: Sites, after: Sites, market: Market) -> Iterator[Line]:
    """The bill for the walls, ceiling and floor that get another rating or are rebuilt.

    A slab that is not described is taken to be like the walls.
    """
    (wall, *slabs), (new_wall, *new_slabs) = (Facts(sites).elements.values() for sites in (before, after))
    slabs = [np.where(np.isnan(slab), wall, slab) for slab in slabs]
    walled, *slabbed = (
        market.indoors
        & np.isfinite(new)
        & ~np.isinf(old)
        & ((new != old) | (market.built & _differs(before, after, made)))
        for old, new, made in zip((wall, *slabs), (new_wall, *new_slabs), _MAKE_UP, strict=True)
    )
    if not (anything := np.any([walled, *slabbed], axis=0)).any():
        return
    floor, perimeter, height = size(after, market, anything)
    labour, doorways = 1 + market.prices.mean("labour"), market.prices.mean("doors") * market.prices.mean("door_area")
    per_m2, price = [labour * market.price(f"wall_per_m2.fr{minutes}") for minutes in MINUTES], f"{PRICES}.wall_per_m2"
    area = np.where(walled, np.maximum(0, perimeter * height - doorways), 0.0)
    yield Line("Rated walls", area, "m²", _added_cost(market, per_m2, wall, new_wall), price)
    for name, old, new, changes in zip(("ceiling", "floor"), slabs, new_slabs, slabbed, strict=True):
        # The papers price walls alone. That would make it free to raise a ceiling or a floor between good walls.
        area = np.where(changes & (market.today | ~walled), floor, 0.0)
        yield Line(f"Rated {name}", area, "m²", _added_cost(market, per_m2, old, new), price)


def doors(before: Sites, after: Sites, market: Market) -> Iterator[Line]:
    """The bill for the doors, fitted, where their rating changes."""
    old, new = (rating(sites, "room.door_rating") for sites in (before, after))
    changes = market.indoors & ~np.isnan(new[1]) & ((new[1] != old[1]) | (new[2] > np.nan_to_num(old[2])))
    if changes.any():
        each = [(1 + market.prices.mean("labour")) * market.price(f"door.fr{minutes}") for minutes in MINUTES]
        added = _added_cost(market, each, old[1], new[1])
        yield Line("Fire doors", changes * market.prices.mean("doors"), "each", added, f"{PRICES}.door")


def _added_cost(market: Market, prices: list[float], old: Array, new: Array) -> Array:
    """The rate for going from one rating to another.

    Prices run straight between those at MINUTES, and level beyond them. In a built room, what is there has been paid
    for, and what is not described earns nothing back.
    """
    return np.interp(new, RATED, prices) - np.where(market.built | np.isnan(old), 0.0, np.interp(old, RATED, prices))


def seals(before: Sites, after: Sites, market: Market) -> Iterator[Line]:
    """The bill for seals, dampers, and the fittings that keep a door shut."""
    sealed, damped = (_is_raised(before, after, f"room.{part}_rating") for part in ("penetration", "damper"))
    fittings = _count_gained(before, after, _CLOSING)
    if market.is_lump("seals"):
        yield from market.line("Seals, dampers and door fittings", sealed | damped | (fittings > 0), "room", "seals")
        return
    if sealed.any():
        yield from market.line(
            "Penetration seals", sealed * market.prices.mean("rates.penetrations"), "each", "rates.seal"
        )
    if damped.any():
        yield from market.line("Fire dampers", damped * market.prices.mean("rates.dampers"), "each", "rates.damper")
    if fittings.any():
        yield from market.line(
            "Door closers and edge seals", fittings * market.prices.mean("doors"), "each", "rates.fitting"
        )


def services(before: Sites, after: Sites, market: Market) -> Iterator[Line]:
    """The bill for vents, fans, ducts, drains, door hardware, controls and protection against an explosion."""
    inside = market.indoors
    yield from market.line("Louvred vents", inside * risen(before, after, "room.vent_area"), "m²", "rates.vent_per_m2")
    yield from market.line("Fans", gained(before, after, "room.ventilation", "mechanical"), "set", "rates.fans")
    ducts = gained(before, after, "room.ducts_fire_resistant", True) | _is_raised(before, after, "vault.duct_rating")
    yield from market.line("Fire-rated ducts", ducts, "set", "rates.ducts")
    yield from market.line("Drain and sump", inside & (_count_gained(before, after, _DRAINS) > 0), "each", "rates.sump")
    if (hardware := _count_gained(before, after, _HARDWARE)).any():
        yield from market.line("Door hardware", hardware * market.prices.mean("doors"), "each", "rates.fitting")
    yield from market.line("Controls and alarms", _count_gained(before, after, _CONTROLS), "each", "rates.fitting")
    if (blast := gained(before, after, "room.explosion_protection", "venting", "containment")).any():
        floor = np.where(blast, size(after, market, blast)[0], 0.0)
        yield from market.line("Explosion protection", floor, "m² of floor", "rates.blast_per_m2")


def detection(before: Sites, after: Sites, market: Market) -> Iterator[Line]:
    """The bill for detectors of each new kind, with a panel where there was none."""
    kinds = sum(gained(before, after, "room.detection", kind, "smoke and heat") * 1.0 for kind in ("smoke", "heat"))
    if not np.any(kinds):
        return
    new = gained(before, after, "room.detection", "smoke", "heat", "smoke and heat")
    if market.is_lump("detection"):
        lines = list(market.line("Detection", kinds > 0, "room", "detection"))
    else:
        each = np.ceil(size(after, market, np.asarray(kinds > 0))[0] / market.prices.mean("rates.detector_area"))
        lines = [
            *market.line("Alarm panel", new, "each", "rates.panel"),
            *market.line("Detectors, wired", np.nan_to_num(kinds * each), "each", "rates.detector"),
        ]
    yield from lines
    yield from market.upkeep("detection", new, lines)


def suppression(before: Sites, after: Sites, market: Market) -> Iterator[Line]:
    """The bill for a room's new system, or the saving on one left out. Denser sprinklers cost as much as new ones."""
    fitted, removed = (market.indoors & gained(*pair, _KIND, *_WATER) for pair in ((before, after), (after, before)))
    kept = market.indoors & among(before, _KIND, *_WATER) & among(after, _KIND, *_WATER)
    denser = kept & (column(after, "room.suppression_density") > column(before, "room.suppression_density"))
    if (fitted | removed | denser).any():
        yield from _sprinklers(after, market, 1.0 * (fitted | denser) - (removed & ~market.built))
        yield from market.line("Upkeep of sprinklers", 1.0 * fitted - removed, "room", "sprinkler_upkeep", yearly=True)
    if (other := market.indoors & gained(before, after, _KIND, *_OTHER_SYSTEMS)).any():
        floor, _, height = size(after, market, other)
        lines = [
            *market.line("Release panel and controls", other, "set", "rates.flooding"),
            *market.line("Gas, mist or foam", np.where(other, floor * height, 0.0), "m³", "rates.flooding_per_m3"),
        ]
        yield from lines
        yield from market.share_as_upkeep(other, lines)


def _sprinklers(sites: Sites, market: Market, systems: Array) -> Iterator[Line]:
    """The bill for so many sprinkler systems, by the type of the units and the area of the floor."""
    dry = sites.rows(UNITS).gather(np.logical_and, among(sites, f"{UNITS}.insulation", "dry"))
    dry = dry | (sites.listed(UNITS) == 0)
    for name, own in (("sprinklers", systems * ~dry), ("sprinklers_dry", systems * dry)):
        if not own.any():
            continue
        yield from market.line("Sprinklers, with their valve set", own, "room", name)
        if market.prices.given("sprinklers_per_m2") or (market.today and not market.prices.given(name)):
            further = column(sites, "room.width") * column(sites, "room.length") - market.prices.mean("sprinkler_area")
            yield from market.line("Further sprinklers", own * np.fmax(further, 0), "m²", "sprinklers_per_m2")


def containment(before: Sites, after: Sites, market: Market) -> Iterator[Line]:
    """The bill for a curb round the room, a liquid-tight floor, and a pit for what the curb cannot hold."""
    more = risen(before, after, "room.containment_volume")
    higher, tight = risen(before, after, "room.sill_height") > 0, gained(before, after, "vault.liquid_tight", True)
    if not (changes := market.indoors & ((more > 0) | higher | tight)).any():
        return
    if market.is_lump("bund"):
        yield from market.line("Bund", changes, "room", "bund")
        return
    floor, perimeter, _ = size(after, market, changes)
    behind_curb = floor * np.nan_to_num(column(after, "room.sill_height"))
    pit = np.clip(np.nan_to_num(column(after, "room.containment_volume")) - behind_curb, 0, more)
    yield from market.line("Curb", np.where(changes & (higher | (more > pit)), perimeter, 0.0), "m", "rates.curb_per_m")
    yield from market.line("Liquid-tight floor", np.where(changes & tight, floor, 0.0), "m²", "rates.lining_per_m2")
    yield from market.line("Catch pit", np.where(changes, pit, 0.0), "m³", "rates.pit_per_m3")


def _is_raised(before: Sites, after: Sites, path: str) -> Array:
    """The sites at which any criterion of a fire rating is higher than it was known to be."""
    return np.asarray(np.any(rating(after, path) > np.nan_to_num(rating(before, path)), axis=0))


def _differs(before: Sites, after: Sites, paths: tuple[str, ...]) -> Array:
    """Whether any of these facts was given, and now has another value."""
    changes = [given(before, path) & (column(before, path) != column(after, path)) for path in paths]
    return np.asarray(np.any(changes, axis=0))


def _count_gained(before: Sites, after: Sites, paths: tuple[str, ...]) -> Any:
    """How many of these features each site gains."""
    return np.sum([gained(before, after, path, True) for path in paths], axis=0)
