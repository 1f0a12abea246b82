"""The units that a fire reaches: its neighbours, and those to which they pass it on."""

from typing import NamedTuple

import numpy as np

from checker.hazards.fire.facts import UNITS, Facts
from checker.hazards.fire.yard.heating import KIND
from checker.installation.columns import PAIRS, Array, Column
from checker.installation.fields.kinds import Number
from checker.installation.paths.facts import Fact

_EXPOSED_UNIT = Column(Fact(f"{PAIRS}.exposed_place", Number(), "", "Which of its site's transformers is exposed."))
MOST_STEPS = 4  # from one unit to the next
_NEGLIGIBLE = 1e-4  # a chance too small to follow further
UNNAMED = -1


class Reached(NamedTuple):
    """A row for each unit that a fire at `origin` can set alight, with the chance of that.

    `origin` and `unit` are rows of the transformers, and `pair` a row of the pairs. Either of the last two is UNNAMED
    if there is none.
    """

    origin: Array
    unit: Array
    pair: Array
    chance: Array

    def take(self, rows: Array) -> "Reached":
        """Keep only these rows."""
        return Reached(*(column[rows] for column in self))

    def of_units(self, facts: Facts, values: Array) -> Array:
        """A value of each unit that is reached. One that has no name is the site's largest."""
        units = facts.sites.rows(UNITS)
        values = np.broadcast_to(np.where(values > 0, values, 0.0), units.count)
        largest = units.spread(Facts(facts.sites).largest(values))
        return np.where(self.unit == UNNAMED, largest[self.origin], values[self.unit])


def reached(facts: Facts, ignites: Array) -> Reached:
    """Follow each unit's fire from unit to unit. `ignites` has the chance that each pair's exposure does so.

    A unit's chance is that of the likeliest way to it.
    """
    sites = facts.sites
    pairs = np.flatnonzero(facts.among(KIND, "transformer") & (ignites > 0))
    first, place = sites.rows(PAIRS).spread(sites.rows(UNITS).starts)[pairs], sites.stated(_EXPOSED_UNIT)[pairs]
    unit = np.where(np.isnan(place), UNNAMED, first + place).astype(int)
    direct = Reached(sites.unit_rows[pairs], unit, pairs, ignites[pairs])
    named, unnamed = direct.take(unit != UNNAMED), direct.take(unit == UNNAMED)
    return _concatenated(_passed_on(named), unnamed, *_along_like_units(unnamed, facts.number(f"{UNITS}.count")))


def _passed_on(direct: Reached) -> Reached:
    """Add the ways through other units to these direct ones, which are in the order of their origins."""
    found, steps = direct, direct.take(direct.chance > _NEGLIGIBLE)
    for _ in range(MOST_STEPS - 1 if steps.chance.size else 0):
        start, end = (np.searchsorted(steps.origin, found.unit, side) for side in ("left", "right"))
        way = np.repeat(np.arange(len(start)), end - start)
        step = np.arange(len(way)) + np.repeat(end - np.cumsum(end - start), end - start)
        chance = found.chance[way] * steps.chance[step]
        further = Reached(found.origin[way], steps.unit[step], np.full(len(way), UNNAMED), chance)
        found = _likeliest(
            _concatenated(found, further.take((further.origin != further.unit) & (chance > _NEGLIGIBLE)))
        )
    return found


def _likeliest(ways: Reached) -> Reached:
    """Keep one row for each origin and unit, with the greatest chance, and with their pair if they have one."""
    ways = ways.take(np.lexsort((ways.unit, ways.origin)))
    first = np.flatnonzero(np.diff(ways.origin, prepend=-1) | np.diff(ways.unit, prepend=-1))
    pair, chance = (np.maximum.reduceat(column, first) for column in (ways.pair, ways.chance))
    return Reached(ways.origin[first], ways.unit[first], pair, chance)


def _along_like_units(unnamed: Reached, counts: Array) -> list[Reached]:
    """The third and later units of an entry with a count. They stand in a row, each as near as its nearest unit."""
    next_one, found = np.zeros(len(counts)), []
    np.maximum.at(next_one, unnamed.origin, unnamed.chance)
    for steps in range(2, MOST_STEPS + 1):
        rows = np.flatnonzero((counts > steps) & (next_one > 0))
        found.append(Reached(rows, rows, np.full(len(rows), UNNAMED), next_one[rows] ** steps))
    return found


def _concatenated(*parts: Reached) -> Reached:
    return Reached(*(np.concatenate(columns) for columns in zip(*parts, strict=True)))


def unfed_share(facts: Facts, units: Reached, load_factor: Array) -> Array:
    """For a fire at each unit, the mean share of a firm network's load that the surviving units cannot carry.

    None is lost until a second unit burns. The likelier units burn whenever a less likely one does.
    """
    rating = np.nan_to_num(facts.number(f"{UNITS}.rating"))
    units = units.take(np.lexsort((-units.chance, units.origin)))
    total = facts.sites.rows(UNITS).spread(facts.total(rating))[units.origin]
    lost = units.of_units(facts, rating)
    so_far, first = np.cumsum(lost), np.searchsorted(units.origin, units.origin)
    left = total - rating[units.origin] - (so_far - (so_far - lost)[first])
    unfed = np.clip(1 - left / np.maximum(total * load_factor, 1.0), 0, 1)
    next_chance = np.where(np.diff(units.origin, append=-1) == 0, np.roll(units.chance, -1), 0.0)
    return np.bincount(units.origin, unfed * (units.chance - next_chance), len(rating))
