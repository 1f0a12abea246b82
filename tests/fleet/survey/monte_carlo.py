"""The screening by brute force: draw every missing fact at random, write it in a table, and assess each row as a site.

It shares with the screening only the file of assumptions and the fire model.
"""

from statistics import NormalDist
from typing import NamedTuple

import numpy as np
import polars as pl

import checker
from checker.fleet.survey.unknowns import unknowns
from checker.quantities.units import parse_quantity

RATING, VOLUME = "transformers.rating", "transformers.liquid_volume"
_SI = {"m": "m", "m2": "m2", "L": "m3"}


class Answer(NamedTuple):
    """`effects` has Jansen's estimate of each fact's total effect on the logarithm of the loss."""

    mean: float
    low: float
    high: float
    effects: dict


def _si(text):
    return parse_quantity(text).value


def _words(unknown, rating, places, without=()):
    sizes = np.log([_si(each) for each in unknowns().share_ratings])
    shares = {word: np.interp(np.log(rating), sizes, np.broadcast_to(own, 3)) for word, own in unknown.shares.items()}
    whole = 100 - sum(shares.pop(word) for word in without)
    return pl.Series([*shares, None]).gather(np.searchsorted(np.cumsum(list(shares.values())) / whole, places))


def _amounts(unknown, rating, places):
    low, high = np.log([_si(end) for end in unknown.range])
    spread = NormalDist((low + high) / 2, (high - low) / 2 / 1.6449)
    scale = (rating / _si(unknowns().range_rating)) ** unknown.exponent
    values = scale * np.exp([spread.inv_cdf(place) for place in places])
    return pl.Series(values).cast(str) + f" {_SI[unknown.range[0].split()[1]]}"


def _missing(units):
    """The facts to draw. A site that gives a room's size is indoors."""
    stated = {path for unit in units for path in unit}
    paths = [
        path
        for path, unknown in unknowns().facts.items()
        if any(path not in unit for unit in units) and not stated & set(unknown.unless)
        if not unknown.only_if or any(unknown.only_if.items() & unit.items() for unit in units)
    ]
    return [path for path in paths if path != "location" or not stated & set(unknowns().located_by["indoor"])]


def _losses(units, places, base):
    """Assess a copy of the site for each draw. `places` has each fact's draws, from 0 to 1."""
    count, rows = len(next(iter(places.values()))), []
    for unit in units:
        table = pl.DataFrame({"id": np.arange(count).astype(str)})
        table = table.with_columns(**{path: pl.lit(text) for path, text in ({"location": "indoor"} | unit).items()})
        for path in (path for path in places if path not in unit):
            unknown, own = unknowns().facts[path], [unit] if path.startswith("transformers.") else units
            rating = sum(_si(each[RATING]) for each in own)
            if unknown.range:
                cells = _amounts(unknown, rating, places[path])
            else:
                without = [word for word, other in unknown.ruled_out_by.items() if other in unit]
                cells = _words(unknown, rating, places[path], without)
            there = pl.col("location") == unknown.where if unknown.where else True
            table = table.with_columns(pl.when(there).then(cells).alias(path))
        rows.append(table)
    content = pl.concat(rows, how="diagonal").write_csv().encode()
    result = checker.assess(checker.Fleet("draws.csv", content=content, base=base))
    assert result.assessed == count, result.problems
    return result.table.sort(pl.col("id").cast(int))["annual_loss"].to_numpy()


def monte_carlo(units, draws, redraws, base=None):
    """`units` has a dict of texts for each row of one site. The first `redraws` are run again for each fact."""
    random, paths = np.random.default_rng(1), _missing(units)
    places = {path: (random.permutation(draws) + random.random(draws)) / draws for path in paths}
    known = (None,) if "location" in paths else (None, units[0].get("location", "indoor"))
    asked = [path for path in paths if unknowns().facts[path].where in known]
    for path, own in places.items():
        places[path] = np.concatenate([own, *(random.random(redraws) if path == at else own[:redraws] for at in asked)])
    losses, again = np.split(_losses(units, places, base), [draws])
    effects = (np.log(again.reshape(-1, redraws) / losses[:redraws]) ** 2).mean(axis=1) / 2
    return Answer(losses.mean(), *np.percentile(losses, [5, 95]), dict(zip(asked, effects, strict=True)))
