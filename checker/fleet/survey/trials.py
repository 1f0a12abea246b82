"""Running the fire model on copies of sites, whose missing facts are filled in."""

from collections.abc import Callable, Mapping
from functools import cache

import numpy as np

from checker.fleet.survey.unknowns import LOCATION, column_of, level_values
from checker.installation.columns import Array, Column, Rows, Sites, encode

# Gives the mean loss a year of some trials. It is also told which of the original sites each is a copy of.
Model = Callable[[Sites, Array], Array]

_AT_ONCE = 40_000  # trials, which bounds the memory


class Trials:
    """The trials of some sites at one location, `where`. What a site states stays as it is.

    `assumed` marks, by path, the sites at which a fact is filled in. The model knows the sites by their `places`.
    """

    def __init__(self, sites: Sites, where: str, assumed: Mapping[str, Array], places: Array, model: Model) -> None:
        self._sites, self._where, self._assumed, self._places, self._model = sites, where, assumed, places, model

    def run(self, copied: Array, levels: Mapping[str, Array]) -> Array:
        """Give the loss of a copy of each site in `copied`, with each assumed fact at the level given for that copy."""
        losses = []
        for start in range(0, len(copied), _AT_ONCE):
            part = slice(start, start + _AT_ONCE)
            copies = self._copies(copied[part], {path: own[part] for path, own in levels.items()})
            losses.append(self._model(copies, self._places[copied[part]]))
        return np.concatenate(losses)

    def _copies(self, copied: Array, levels: Mapping[str, Array]) -> Sites:
        """Make the columns of the copies. A site may be copied many times."""
        sites = self._sites

        @cache
        def listed(over: str) -> Array:
            """Count each copy's entries in a list."""
            return np.asarray(sites.listed(over)[copied]) if over else np.ones(len(copied), dtype=int)

        @cache
        def rows(over: str) -> tuple[Array, Array]:
            """For each row of a list among the copies, give the row that it copies and the copy that it belongs to."""
            own = Rows(listed(over))
            return (sites.rows(over).starts[copied] - own.starts)[own.owner] + np.arange(own.count), own.owner

        def stated(column: Column) -> Array:
            """Give a fact's values for the copies: as stated, or at each copy's level where it is assumed."""
            if column.fact.path == LOCATION:
                return np.repeat(encode(column, [self._where]), len(copied))
            original, copy = rows(column.fact.over)
            if column.fact.path not in self._assumed:
                return sites.stated(column).take(original)
            values = self._at_each_level(column)
            return np.asarray(values.take(original * values.shape[1] + levels[column.fact.path][copy]))

        return Sites(len(copied), listed, _once(stated))

    def _at_each_level(self, column: Column) -> Array:
        """Give a fact's values with a column for each level. Where it is not assumed, they are all as stated."""
        sites, fact = self._sites, column.fact
        assumed = sites.blank(column_of(fact.path)) & sites.rows(fact.over).spread(self._assumed[fact.path])
        return np.where(assumed[:, None], level_values(sites, column), sites.stated(column)[:, None])


def _once(stated: Callable[[Column], Array]) -> Callable[[Column], Array]:
    """Keep each column once it is made."""
    made: dict[str, Array] = {}

    def kept(column: Column) -> Array:
        """Give a column, making it only the first time."""
        if column.name not in made:
            made[column.name] = stated(column)
        return made[column.name]

    return kept
