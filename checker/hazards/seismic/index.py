"""Hydro-Québec's seismic risk index, for any number of sites at once (Jaigirdar 2005, equations 3.1 and 3.2).

vulnerability = exposure × Σ(score × weight) / Σ weight, and risk = vulnerability × consequence.

Every figure is a pair of rows, its least and its most: a missing fact could be anything on its scale.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from checker.installation.premises.survey import Score
from checker.probability.distributions import Samples
from checker.storage.models import Strict, validate
from checker.storage.tree import read_document

ZONE = "site.acceleration_zone"
LEVELS = ("low", "moderate", "high")
_ROUNDING = 1 + 1e-9  # a figure on a limit is not above it


class Index(Strict):
    consequence: str
    weights: dict[str, float]

    @property
    def paths(self) -> tuple[str, ...]:
        """Every fact that it reads."""
        return (ZONE, *self.weights, self.consequence)


class Tables(Strict):
    exposure: tuple[float, ...]
    top_pga: tuple[float, ...]
    critical_vulnerability: float
    levels: dict[str, float]
    indices: dict[str, Index]


@cache
def tables() -> Tables:
    """Read the shipped weights and limits of the indices."""
    return validate(Tables, read_document(Path(__file__).with_suffix(".yaml")))


@dataclass(frozen=True)
class Scores:
    """Each array has the shape (2, sites). `level` indexes LEVELS, and `scores` are by path."""

    index: Index
    scores: Mapping[str, Samples]
    exposure: Samples
    consequence: Samples
    vulnerability: Samples
    risk: Samples
    critical: NDArray[np.bool_]
    level: NDArray[np.intp]

    def share(self, path: str) -> Samples:
        """One parameter's share of the vulnerability, which is least when all the others are at their worst."""
        own = self.index.weights[path] * self.scores[path]
        others = sum(weight * self.scores[other][::-1] for other, weight in self.index.weights.items() if other != path)
        return np.asarray(own / (own + others))

    def gain(self, path: str) -> Samples:
        """The fall in risk if this parameter alone were brought to the best score."""
        part = self.index.weights[path] / sum(self.index.weights.values())
        return self.exposure * self.consequence * part * (self.scores[path] - Score.least)


def score(name: str, column: Callable[[str], Samples]) -> Scores:
    """Work out the `substation`, `building` or `breaker` index.

    `column` gives a fact by its path, with NaN where missing.

    A survey fact's value is already its score. For breakers, give every column a row for each breaker.
    """
    data, index = tables(), tables().indices[name]
    zone = _least_and_most(column(ZONE), 0, len(data.exposure) - 1)
    exposure = np.array(data.exposure)[zone.astype(np.intp)]
    consequence = _least_and_most(column(index.consequence), Score.least, Score.most)
    scores = {path: _least_and_most(column(path), Score.least, Score.most) for path in index.weights}
    weighted = sum(weight * scores[path] for path, weight in index.weights.items())
    vulnerability = exposure * weighted / sum(index.weights.values())
    risk = vulnerability * consequence
    level = np.searchsorted([data.levels[word] * _ROUNDING for word in LEVELS[1:]], risk)
    critical = vulnerability > data.critical_vulnerability * _ROUNDING
    return Scores(index, scores, exposure, consequence, vulnerability, risk, critical, level)


def _least_and_most(values: Samples, least: float, most: float) -> Samples:
    """Two rows: each value twice, or the two ends of its scale where it is missing."""
    return np.array([np.fmax(values, least), np.fmin(values, most)], dtype=float)
