"""The work in a yard: firewalls, moves, rated faces, pits and water spray."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from checker.installation.columns import PAIRS, UNITS, Array, Sites
from checker.installation.fields.section import entry_names
from checker.installation.outdoors.following import DISTANCE, FROM_CONTAINMENT
from checker.installation.outdoors.plan import Firewall, Opening, Plan, Point, Structure
from checker.options.measures.bill import Line
from checker.options.measures.changes import among, column, gained, given, risen
from checker.options.measures.market import Market
from checker.options.measures.quantities.units import how_many

_SPRAY, _DENSITY = "room.suppression", "room.suppression_density"
_BUND_AREA = f"{UNITS}.containment_area"
_BUND_DEPTH = 1.0  # m; that for which the price of a new bund was worked out
_GROWTH = 0.3  # a unit's side goes by this power of its rating
_SIDES = 4  # no unit needs more walls than this
_FACE = 3  # a listed building's face is taken to be this many units wide
_STOREY = 2.1  # m; the height of an opening whose sill is not given is no more than this


def unit_side(sites: Sites, market: Market) -> Array:
    """The length of each unit's side, in metres, as estimated from its rating."""
    megavolt_amperes = np.nan_to_num(column(sites, f"{UNITS}.rating") / 1e6, nan=1)
    return np.asarray(market.prices.mean("rates.unit_side") * megavolt_amperes**_GROWTH)


def firewalls(market: Market, units: Array, area: Array) -> Iterator[Line]:
    """The bill for firewalls: by their area at each site, or by the number of units if the price is a lump sum."""
    if market.is_lump("firewall"):
        return market.line("Firewalls", units, "transformer", "firewall")
    return market.line("Firewall, on its footing", area, "m²", "rates.firewall_per_m2")


def listed_wall_area(after: Sites, market: Market, walled: Array) -> Array:
    """Each site's area of wall toward the `walled` pairs. An opening is taken to share its building's wall."""
    if not walled.any() or market.is_lump("firewall"):
        return np.zeros(after.count)
    side, reach = unit_side(after, market), market.prices.mean("firewall_reach")
    height = np.where(given(after, f"{UNITS}.height"), column(after, f"{UNITS}.height"), side)
    above, beyond = (np.nan_to_num(column(after, f"{PAIRS}.firewall_{way}"), nan=reach) for way in ("above", "beyond"))
    areas = walled * (height[after.unit_rows] + above) * (side[after.unit_rows] + 2 * beyond)
    largest = most_for_each_unit(after, areas)
    together = np.bincount(after.unit_rows, areas * ~among(after, f"{PAIRS}.kind", "opening"), len(side))
    return after.rows(UNITS).gather(np.add, how_many(after) * np.clip(together, largest, _SIDES * largest))


def drawn_wall_area(before: Plan, after: Plan) -> float:
    """The area of wall that is added to a plan. A wall whose rating changes is built anew."""
    old = {(wall.id, wall.rating): _wall_area(wall) for wall in before.firewalls}
    return sum(max(0.0, _wall_area(wall) - old.get((wall.id, wall.rating), 0.0)) for wall in after.firewalls)


def moves(sites: Sites, market: Market, metres: Array) -> Iterator[Line]:
    """The bill for moving each unit so many metres: more yard and cable, and if it is built a new base and the lift."""
    rows, count = sites.rows(UNITS), how_many(sites)
    length = rows.gather(np.add, metres * count)
    if market.is_lump("distance_per_m"):
        yield from market.line("Moving units and their bunds", length, "m", "distance_per_m")
    elif length.any():
        bay = _bay_area(sites, market)
        ground = rows.gather(np.add, metres * count * np.sqrt(bay))
        lifted = market.built * rows.gather(np.add, (metres > 0) * count * bay)
        yield from market.line("More yard", ground, "m²", "rates.yard_per_m2")
        yield from market.line("Longer cables", length, "m", "rates.cable_per_m")
        yield from market.line("New base and bund", lifted, "m²", "rates.pit_per_m2")
        yield from market.line("Lifting and reconnecting", lifted, "m² of bay", "rates.relocation_per_m2")


def rated_faces(market: Market, facade: Array, openings: Array) -> Iterator[Line]:
    """The bill for giving a fire rating to so many m² of facade, and of doors and windows."""
    yield from market.line("Rated facade", facade, "m²", "rates.facade_per_m2")
    yield from market.line("Rated doors and glazing", openings, "m²", "rates.glazing_per_m2")


def listed_face_areas(sites: Sites, market: Market, rated: Array) -> tuple[Array, Array]:
    """Each site's area of facade, and of openings, in the `rated` pairs."""
    if not rated.any():
        return np.zeros(sites.count), np.zeros(sites.count)
    rows, opening = sites.rows(PAIRS), among(sites, f"{PAIRS}.kind", "opening")
    side = unit_side(sites, market)[sites.unit_rows]
    height = np.where(given(sites, f"{PAIRS}.height"), column(sites, f"{PAIRS}.height"), 2 * side)
    facade = rows.gather(np.add, (rated & ~opening) * height * _FACE * side)
    return facade, rows.gather(np.add, (rated & opening) * market.prices.mean("door_area"))


def drawn_face_areas(before: Plan, after: Plan) -> tuple[float, float]:
    """The area of facade, and of openings, whose rating changes on a plan. A facade is a building's longest side."""
    old = {shape.id: shape.fire_rating for _, shape in before.shapes() if isinstance(shape, Structure | Opening)}
    facade = openings = 0.0
    for _, shape in after.shapes():
        if not isinstance(shape, Structure | Opening) or shape.fire_rating == old.get(shape.id) or not shape.height:
            continue
        if isinstance(shape, Opening):
            clear = shape.height.value - shape.sill.value if shape.sill else min(shape.height.value, _STOREY)
            openings += sum(_segment_lengths(shape.corners())) * clear
        else:
            facade += max(_segment_lengths((*shape.corners(), shape.corners()[0]))) * shape.height.value
    return facade, openings


def pits(before: Sites, after: Sites, market: Market) -> Iterator[Line]:
    """The bill for bunds, stone, flame traps and separators. A yard that holds its liquid needs only the stone."""
    more = market.outdoors * risen(before, after, "room.containment_volume")
    stone, pad = (
        market.outdoors & gained(before, after, "yard.base", base) for base in ("curbed stone", "draining pad")
    )
    trapped = gained(before, after, "spills.flame_trap", True) | gained(before, after, "room.drain", True)
    trapped &= ~among(before, "spills.flame_trap", True)  # a trap comes with its drain
    known = [after.rows(UNITS).gather(np.logical_or, given(each, _BUND_AREA)) for each in (before, after)]
    drawn = known[1] & ~known[0]
    if not (market.outdoors & ((more > 0) | stone | pad | trapped | drawn)).any():
        yield from _separator(before, after, market)
        return
    rows, count = after.rows(UNITS), how_many(after) * ~among(after, f"{UNITS}.insulation", "dry")
    area = rows.gather(np.add, count * _bay_area(after, market))
    bunded = (column(before, "room.containment_volume") > 0) | bool(market.shared.plan.bunds)
    new = ~bunded & (stone | pad | drawn | (more > 0))
    yield from market.line("Concrete bund", new * area, "m²", "rates.pit_per_m2")
    yield from market.line("Catch pit", np.maximum(0, more - new * area * _BUND_DEPTH), "m³", "rates.pit_per_m3")
    yield from market.line("Stone bed", stone * area, "m²", "rates.stone_per_m2")
    yield from market.line(
        "Flame trap and drain", (market.outdoors & trapped) * rows.gather(np.add, count), "each", "rates.sump"
    )
    yield from _separator(before, after, market)


def _separator(before: Sites, after: Sites, market: Market) -> Iterator[Line]:
    """The bill for an oil separator, where one is added."""
    return market.line("Oil separator", gained(before, after, "spills.oil_separator", True), "each", "rates.separator")


def spray(before: Sites, after: Sites, market: Market) -> Iterator[Line]:
    """The bill for spray over each liquid-filled unit, with one supply. A denser system costs as much as a new one."""
    systems = ("water spray", "sprinkler", "water mist", "foam")
    fitted = market.outdoors & gained(before, after, _SPRAY, *systems)
    bought = fitted | (market.outdoors & (column(after, _DENSITY) > column(before, _DENSITY)))
    if not bought.any():
        return
    liquid = given(after, f"{UNITS}.insulation") & ~among(after, f"{UNITS}.insulation", "dry")
    units = bought * after.rows(UNITS).gather(np.add, liquid * how_many(after))
    if market.is_lump("water_spray"):
        lines = list(market.line("Water spray", units, "transformer", "water_spray"))
    else:
        pipe = units * market.prices.mean("rates.spray_pipe")
        lines = [
            *market.line("Deluge valve set", units, "each", "rates.deluge_valve"),
            *market.line("Spray pipe, with nozzles", pipe, "m", "rates.pipe_per_m"),
            *market.line("Release panel", bought, "each", "rates.panel"),
            *market.line("Fire pumps", bought, "set", "rates.pumps"),
            *market.line("Water tank and main", bought, "set", "rates.water_supply"),
        ]
    yield from lines
    yield from market.upkeep("water_spray", units * fitted, lines)


def listed_separation(before: Sites, after: Sites, market: Market) -> Iterator[Line]:
    """The bill for the firewalls, moves and rated faces by which the listed exposures differ."""
    outside = after.rows(PAIRS).spread(market.outdoors)
    walled = risen(before, after, f"{PAIRS}.firewall_rating", "integrity") > 0
    for way in ("above", "beyond"):
        walled |= risen(before, after, f"{PAIRS}.firewall_{way}") > 0
    walled = outside & (walled | after.rows(PAIRS).spread(gained(before, after, "yard.firewall", True)))
    units = after.rows(UNITS).gather(np.add, how_many(after) * most_for_each_unit(after, walled))
    yield from firewalls(market, units, listed_wall_area(after, market, walled))
    further = np.fmax(*(column(after, path) - column(before, path) for path in (DISTANCE, FROM_CONTAINMENT)))
    yield from moves(after, market, most_for_each_unit(after, outside * np.nan_to_num(further)))
    rated = outside & (risen(before, after, f"{PAIRS}.fire_rating", "integrity") > 0)
    yield from rated_faces(market, *listed_face_areas(after, market, rated))


def drawn_separation(sites: Sites, market: Market, after: Plan) -> Iterator[Line]:
    """The bill for the firewalls, moves and rated faces by which a plan differs from that of the one site."""
    before = market.shared.plan
    area = drawn_wall_area(before, after)
    yield from firewalls(market, np.array([len(after.transformers) if area else 0]), np.array([area]))
    was = {unit.id: unit.corners()[0] for unit in before.transformers}
    steps = {unit.id: math.dist(was[unit.id], unit.corners()[0]) for unit in after.transformers if unit.id in was}
    yield from moves(sites, market, np.array([steps.get(id, 0.0) for id in entry_names(market.shared.transformers)]))
    facade, openings = drawn_face_areas(before, after)
    yield from rated_faces(market, np.array([facade]), np.array([openings]))


def most_for_each_unit(sites: Sites, amounts: Array) -> Array:
    """For each unit, the greatest amount among its pairs, and no less than zero."""
    most = np.zeros(sites.rows(UNITS).count)
    np.maximum.at(most, sites.unit_rows, amounts)
    return most


def _bay_area(sites: Sites, market: Market) -> Array:
    """The area of each unit's bund: as it is known, or else the unit and its margin, or a firewall's reach."""
    known = column(sites, _BUND_AREA)
    if not np.isnan(known).any():
        return known
    reach = np.nan_to_num(column(sites, f"{UNITS}.containment_margin"), nan=market.prices.mean("firewall_reach"))
    return np.where(np.isnan(known), (unit_side(sites, market) + 2 * reach) ** 2, known)


def _wall_area(wall: Firewall) -> float:
    return sum(_segment_lengths(wall.corners())) * (wall.height.value if wall.height else 0.0)


def _segment_lengths(corners: Sequence[Point]) -> list[float]:
    return [math.dist(*run) for run in pairwise(corners)]
