"""The facts that the fire model reads, as columns with a row for each site."""

from functools import cached_property, reduce

import numpy as np

from checker.installation.columns import PAIRS, Array, Column, Sites, encode
from checker.installation.indoors.room import ELEMENTS
from checker.installation.paths.facts import design_facts
from checker.quantities.ratings import CRITERIA

UNITS = "transformers"
SIDES = ("room.width", "room.length", "room.height")
WATER_SYSTEMS = ("sprinkler", "water spray")
# The liquid whose properties each type takes. Any other type burns only its solid insulation.
FUELS = {
    "mineral oil": "mineral oil",
    "silicone": "silicone",
    "natural ester": "natural ester",
    "synthetic ester": "natural ester",
}


class Facts:
    """The facts of the sites at `rows`, as columns.

    A unit's fact has a row for every unit, until it is gathered for each site.
    """

    def __init__(self, sites: Sites, rows: Array | None = None) -> None:
        self.sites, self.count = sites, sites.count if rows is None else len(rows)
        self._rows = slice(None) if rows is None else rows
        self._among: dict[tuple[str, tuple[str | bool, ...]], Array] = {}

    @property
    def whole(self) -> "Facts":
        """The same rows, gathered over all of a site's units."""
        return self

    @staticmethod
    def column(path: str) -> Column:
        """The column of the fact at this path."""
        return Column(design_facts()[path])

    def number(self, path: str, criterion: str = "") -> Array:
        """A fact's values in SI units; NaN where it is missing."""
        return self._own_rows(path, self.sites.column(Column(design_facts()[path], criterion)))

    def missing(self, path: str) -> Array:
        """Mark the rows in which a fact is not known."""
        return self._own_rows(path, self.sites.blank(Column(design_facts()[path])))

    def among(self, path: str, *words: str | bool) -> Array:
        """Mark the rows in which a fact is one of these words."""
        if (path, words) not in self._among:
            values, codes = self.number(path), encode(Column(design_facts()[path]), words)
            self._among[path, words] = reduce(np.logical_or, (values == code for code in codes))
        return self._among[path, words]

    def _own_rows(self, path: str, values: Array) -> Array:
        """Narrow a site's fact to these sites. A unit's or a pair's fact keeps all its rows."""
        return values if path.startswith((UNITS, PAIRS)) else values[self._rows]

    def total(self, values: Array) -> Array:
        """Add up a value over each site's units, with `count` of each. A missing value adds nothing."""
        return self._gather(np.add, np.where(values > 0, values * self.number(f"{UNITS}.count"), 0.0))

    def largest(self, values: Array) -> Array:
        """The largest value among each site's units; zero if none has a value."""
        return self._gather(np.maximum, np.where(values > 0, values, 0.0))

    def any(self, flags: Array) -> Array:
        """Mark the sites at which some unit is marked."""
        return self._gather(np.logical_or, flags)

    def _gather(self, combine: np.ufunc, values: Array) -> Array:
        """Combine the values of each site's units into one for the site."""
        return self.sites.rows(UNITS).gather(combine, values * self._counted)[self._rows]

    @cached_property
    def _counted(self) -> Array:
        """Mark the entries that stand for a unit, as one with a count of 0 does not."""
        return np.asarray(self.number(f"{UNITS}.count") != 0)

    def of_type(self, *types: str) -> Array:
        """Mark the units whose insulation is one of these."""
        return self.among(f"{UNITS}.insulation", *types)

    def burning(self, liquid: str | None) -> Array:
        """The units that take this liquid's properties; for None, those in which no liquid burns."""
        return self.of_type(*(word for word in FUELS if FUELS[word] == liquid)) if liquid else ~self.of_type(*FUELS)

    @cached_property
    def floor(self) -> Array:
        """The room's floor area in m²."""
        return np.asarray(self.number("room.width") * self.number("room.length"))

    @cached_property
    def elements(self) -> dict[str, Array]:
        """By path, how long the wall, the ceiling and the floor last. A floor on earth lasts for ever."""
        seconds = {f"room.{name}": self.duration(f"room.{name}") for name in ELEMENTS}
        earth = self.among("room.floor_on_earth", True)
        return seconds | {"room.floor_rating": np.where(earth, np.inf, seconds["room.floor_rating"])}

    def duration(self, path: str) -> Array:
        """The s for which a wall, a ceiling or a floor lasts, as `FireRating.duration` gives it."""
        structure, integrity, insulation = (self.number(path, criterion) for criterion in CRITERIA)
        return np.asarray(np.fmin(np.fmin(np.where(structure > 0, structure, integrity), integrity), insulation))


def lacking_for_tree(facts: Facts) -> dict[str, Array]:
    """By path, the sites that no method can assess without it."""
    indoors = ~facts.among("location", "outdoor")
    lacks = {path: facts.missing(path) & indoors for path in ("room.detection", "room.suppression")}
    lacks[UNITS] = ~facts.any(facts.number(f"{UNITS}.count") > 0)
    return lacks | {f"{UNITS}.insulation": facts.any(facts.missing(f"{UNITS}.insulation")) & ~lacks[UNITS]}


def lacking_for_barrier(facts: Facts, volume_assumed: bool) -> dict[str, Array]:
    """By path, the sites whose barrier cannot be judged without it."""
    lacks, unstated = {path: facts.missing(path) for path in SIDES}, facts.sites.elements_unstated
    wall, ceiling, floor = facts.elements.values()
    lacks["room.fire_rating"] = np.isnan(wall) & unstated
    lacks |= {path: np.isnan(seconds) & ~unstated for path, seconds in facts.elements.items()}
    lacks["room.floor_on_earth"] = facts.missing("room.floor_on_earth") & (floor < np.minimum(wall, ceiling))
    if not volume_assumed:
        dry, typed = facts.burning(None), ~facts.missing(f"{UNITS}.insulation")
        for path, whose in ((f"{UNITS}.liquid_volume", ~dry), (f"{UNITS}.rating", typed & dry)):
            lacks[path] = facts.any(whose & ~(facts.number(path) > 0))
    return lacks
