"""What is assumed of each fact that a site does not state, the few levels at which it is tried, and its draws."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from statistics import NormalDist
from typing import Literal

import numpy as np

from checker.fleet.survey.expansion import Levels
from checker.hazards.results import Assumption
from checker.installation.columns import UNITS, Array, Column, Sites, column_stating, encode
from checker.installation.paths.facts import design_facts
from checker.phrase import Phrase, join, say
from checker.quantities.prose import prose
from checker.quantities.units import parse_quantity
from checker.storage.models import Strict, validate
from checker.storage.tree import read_document

LOCATION, RATING, COUNT = "location", f"{UNITS}.rating", f"{UNITS}.count"
# The draws are a Korobov lattice. A search found this multiplier to spread fifteen facts, and each two, evenly.
DRAWS, _MULTIPLIER = 509, 129

_FLAGS = {"true": "yes", "false": "no"}
# A range is tried at the three Gauss-Hermite points, which are so many standard deviations from its middle.
_POINTS, _POINT_CHANCES = np.array([0, -(3**0.5), 3**0.5]), np.array([4, 1, 1]) / 6


class Unknown(Strict):
    """What is assumed of one fact. `unknowns.yaml` explains the keys."""

    where: Literal["indoor", "outdoor"] | None = None
    shares: dict[str, tuple[float, ...]] = {}
    ruled_out_by: dict[str, str] = {}
    range: tuple[str, ...] = ()
    exponent: float = 0
    unless: tuple[str, ...] = ()
    only_if: dict[str, str] = {}
    source: str
    strength: Literal["data", "estimate", "assumed"]


class Unknowns(Strict):
    share_ratings: tuple[str, ...]
    range_rating: str
    located_by: dict[str, tuple[str, ...]]
    facts: dict[str, Unknown]


@cache
def unknowns() -> Unknowns:
    """Read from `unknowns.yaml` what is assumed of each fact that a site does not state."""
    return validate(Unknowns, read_document(Path(__file__).with_name("unknowns.yaml")))


def column_of(path: str) -> Column:
    """Give the column that shows whether the fact at a path is stated."""
    return column_stating(design_facts()[path])


def _rows_with(sites: Sites, over: str, marked: Array) -> Array:
    """Mark the sites with a marked row in a list, leaving out entries whose count is 0."""
    present = sites.present(over) if over else None
    return sites.anywhere(marked if present is None else marked & present, over, "")


def lack(sites: Sites, path: str) -> Array:
    """Mark the sites at which a fact is missing, if only for one unit."""
    return _rows_with(sites, design_facts()[path].over, sites.blank(column_of(path)))


def state_any(sites: Sites, paths: tuple[str, ...]) -> Array:
    """Mark the sites that state any of these facts."""
    stated = np.zeros(sites.count, dtype=bool)
    for path in paths:
        stated |= _rows_with(sites, design_facts()[path].over, ~sites.blank(column_of(path)))
    return stated


def bears_on(sites: Sites, unknown: Unknown) -> Array:
    """Mark the sites of which a fact may be assumed, by its `unless` and its `only_if`."""
    called_for = np.full(sites.count, not unknown.only_if)
    for path, word in unknown.only_if.items():
        column = column_of(path)
        marked = sites.column(column) == encode(column, [column.fact.kind.read(word)])
        called_for |= _rows_with(sites, column.fact.over, marked)
    return np.asarray(called_for & ~state_any(sites, unknown.unless))


def _ratings(sites: Sites, over: str) -> Array:
    """Give each unit's rating in VA, or for a site's fact that of all its units."""
    ratings = sites.column(column_of(RATING))
    if over:
        return ratings
    return sites.rows(UNITS).gather(np.add, np.nan_to_num(ratings * sites.column(column_of(COUNT))))


@cache
def _percentages(path: str) -> dict[str | None, Array]:
    """Give the share of each of a fact's words at each of `share_ratings`. None is for what they leave unstated.

    The likeliest word comes first, as that of the central case.
    """
    sizes = len(unknowns().share_ratings)
    named = {word: np.broadcast_to(own, sizes) for word, own in unknowns().facts[path].shares.items()}
    found: dict[str | None, Array] = {word: named[word] for word in sorted(named, key=lambda word: -named[word].sum())}
    rest = 100 - np.sum(list(named.values()), axis=0)
    return found | {None: rest} if rest.any() else found


def shares(sites: Sites, path: str) -> dict[str | None, Array]:
    """Give the chance of each of a fact's words at each site.

    The units that lack a fact are taken to be alike in it, and the largest of them sets the chances.
    """
    over, lacking = design_facts()[path].over, sites.blank(column_of(path))
    if over:
        lacking = lacking & (sites.column(column_of(COUNT)) != 0)
    size = sites.rows(over).gather(np.maximum, np.fmax(_ratings(sites, over) * lacking, 1))
    anchors = np.log([parse_quantity(rating).value for rating in unknowns().share_ratings])
    chances = {word: np.interp(np.log(size), anchors, own) for word, own in _percentages(path).items()}
    for word, rows in _ruled_out(sites, path).items():
        chances[word] = chances[word] * _rows_with(sites, over, lacking & ~rows)
    total = sum(chances.values())
    return {word: chance / total for word, chance in chances.items()}


def _ruled_out(sites: Sites, path: str) -> dict[str, Array]:
    """Mark, by word, the rows in which another fact shows that this one cannot be that word."""
    return {word: sites.column(column_of(other)) > 0 for word, other in unknowns().facts[path].ruled_out_by.items()}


def level_values(sites: Sites, column: Column) -> Array:
    """Give a fact's value with a row for each site or for each unit, and a column for each of its levels.

    A unit for which a word is ruled out has the likeliest word in its place.
    """
    fact = column.fact
    unknown = unknowns().facts[fact.path]
    if unknown.shares:
        words = list(_percentages(fact.path))
        codes = encode(column, [word and fact.kind.read(word) for word in words])
        values = np.tile(codes, (sites.rows(fact.over).count, 1))
        for word, rows in _ruled_out(sites, fact.path).items():
            values[rows, words.index(word)] = codes[0]
        return values
    low, high = (parse_quantity(end).value for end in unknown.range)
    scale = (_ratings(sites, fact.over) / parse_quantity(unknowns().range_rating).value) ** unknown.exponent
    return np.outer(scale, np.sqrt(low * high) * np.sqrt(high / low) ** (_POINTS / NormalDist().inv_cdf(0.95)))


def levels(sites: Sites, path: str, assumed: Array) -> Levels:
    """Give the chances of a fact's levels at the sites for which it is `assumed`, and how each counts in the draws."""
    chances = np.column_stack(list(shares(sites, path).values())) if unknowns().facts[path].shares else _POINT_CHANCES
    in_draws = _in_draws(path)
    return Levels(np.where(assumed[:, None], chances, np.arange(len(in_draws)) == 0), in_draws)


@cache
def _in_draws(path: str) -> Array:
    """Tell how much each level of a fact counts in each draw, with a row for each level.

    A draw of words is wholly one of them, by their mean shares. One of a range lies on the parabola through its points.
    """
    step = pow(_MULTIPLIER, list(unknowns().facts).index(path), DRAWS)
    places = ((np.arange(DRAWS) * step + step**2) % DRAWS + 0.5) / DRAWS  # shifted, so that no draw is every extreme
    if unknowns().facts[path].shares:
        ends = np.cumsum([own.mean() / 100 for own in _percentages(path).values()])
        return np.eye(len(ends))[:, np.searchsorted(ends, places)]
    away = np.array([NormalDist().inv_cdf(place) for place in places]) / _POINTS[-1]
    return np.array([1 - away**2, away * (away - 1) / 2, away * (away + 1) / 2])


def draw_weights(count: int, facts: Mapping[str, Levels]) -> Array:
    """Weigh the draws, which are the same for all `count` sites, by each site's own chances of the words in them."""
    weights = np.ones((count, DRAWS))
    for path, own in facts.items():
        if unknowns().facts[path].shares:
            sites = np.flatnonzero(own.others.any(axis=1))
            weights[sites] *= (own.chances[sites] / own.in_draws.mean(axis=1)).take(own.in_draws.argmax(axis=0), 1)
    return np.asarray(weights / weights.sum(axis=1, keepdims=True))


def as_assumption(path: str) -> Assumption:
    """Record what is assumed of a fact, for a reader."""
    unknown = unknowns().facts[path]
    return Assumption(path, unknown.where, _in_words(unknown), "default", prose(unknown.source), unknown.strength)


def _in_words(unknown: Unknown) -> Phrase:
    """Word what is assumed of a fact: its range, or the share of each of its words."""
    if unknown.range and not unknown.exponent:
        return join(" to ", map(prose, unknown.range))
    if unknown.range:
        spread = "{} to {} at {}, growing as the rating to the power {}"
        return say(spread, *map(prose, unknown.range), unknowns().range_rating, f"{unknown.exponent:g}")
    parts = (
        f"{_FLAGS.get(word, word)} {' / '.join(f'{share:g}' for share in own)}%" for word, own in unknown.shares.items()
    )
    if all(len(own) == 1 for own in unknown.shares.values()):
        return join("; ", parts)
    return say("At {}: {}", " / ".join(unknowns().share_ratings), join("; ", parts))
