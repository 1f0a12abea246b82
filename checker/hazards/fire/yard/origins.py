"""Outdoors one unit burns at a time, so each is looked at as a site of its own."""

import numpy as np

from checker.hazards.fire.facts import UNITS, Facts
from checker.hazards.fire.yard.passing import Reached
from checker.installation.columns import Array, Sites


class Origins(Facts):
    """A row for each of the entries at `units`, with its site's facts. What is gathered is that entry's alone."""

    def __init__(self, sites: Sites, units: Array) -> None:
        self.units, self.owner = units, sites.rows(UNITS).owner[units]
        super().__init__(sites, self.owner)

    @property
    def whole(self) -> Facts:
        """The same rows, gathered over all of the units of each one's site."""
        return Facts(self.sites, self.owner)

    def _gather(self, combine: np.ufunc, values: Array) -> Array:
        """Take each row's own unit's value, with nothing to combine."""
        return np.asarray(values * self._counted)[self.units]


class Neighbours(Origins):
    """The unit that each one sets alight, on average."""

    def __init__(self, origins: Origins, reached: Reached) -> None:
        super().__init__(origins.sites, origins.units)
        self._reached = reached

    def largest(self, values: Array) -> Array:
        """For each origin, the mean value among the units that it sets alight, weighted by their chances."""
        units, count = self._reached, self.sites.rows(UNITS).count
        total, chance = (
            np.bincount(units.origin, units.chance * each, count) for each in (units.of_units(self, values), 1)
        )
        return np.asarray(total / np.maximum(chance, np.finfo(float).tiny))[self.units]
