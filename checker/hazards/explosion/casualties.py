"""How many people an explosion kills. Each situation has a share of the year, and no two overlap."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from checker.probability.distributions import Samples

_NEGLIGIBLE = 1e-12  # the chance, in one explosion, below which a number of deaths gets no point of its own

Chance = Callable[[Samples | float], Samples]  # of harm to one person at a distance in m, in each sample


class Situation(NamedTuple):
    """So many people at each distance, in m."""

    share: float
    people: Sequence[tuple[float, int]]


class Explosions(NamedTuple):
    """Those of one kind, such as the ones that the room holds: how many a year, and what each does to a person."""

    frequency: Samples
    death: Chance


class Toll(NamedTuple):
    """`fn` holds n, and the frequency of n or more deaths. `deaths` is the yearly figure in each sample."""

    fn: list[tuple[int, float]]
    deaths: Samples
    individual: float


def harmed(situations: Sequence[Situation], chance: Chance) -> Samples:
    """The mean number of people whom one explosion harms."""
    return np.asarray(sum(people * chance(distance) for distance, people in _mean_people(situations).items()))


def toll(situations: Sequence[Situation], kinds: Sequence[Explosions], presence: float, most_bands: int | None) -> Toll:
    """Work out the F-N curve, the deaths a year and the risk to the most exposed person.

    People die independently. The most exposed person spends their `presence` in the worst places first. For the curve,
    samples that do like harm are worked together, in up to `most_bands` for each kind.
    """
    exactly = np.zeros(1 + max(sum(count for _, count in situation.people) for situation in situations))
    distances, individual = list(_mean_people(situations)), 0.0
    known: dict[tuple[tuple[int, float], ...], Samples] = {}
    bands = [band for kind in kinds for band in _bands(kind, distances, most_bands)]
    for frequency, chance in bands:
        worst = []
        for share, people in situations:
            groups = tuple((count, chance[distance]) for distance, count in people if count)
            deaths = known[groups] = known[groups] if groups in known else _deaths(groups)
            exactly[: len(deaths)] += frequency * share * deaths
            worst.append((max((p for _, p in groups), default=0.0), share))
        left = presence
        for p, share in sorted(worst, reverse=True):
            individual += frequency * p * min(share, left)
            left -= min(share, left)
    at_least = np.cumsum(exactly[::-1])[::-1]
    points = np.flatnonzero(exactly > _NEGLIGIBLE * sum(frequency for frequency, _ in bands))
    yearly = np.asarray(sum(kind.frequency * harmed(situations, kind.death) for kind in kinds))
    return Toll([(int(n), float(at_least[n])) for n in points if n], yearly, individual)


def _mean_people(situations: Sequence[Situation]) -> dict[float, float]:
    """The mean number of people at each distance, over the year."""
    people: dict[float, float] = defaultdict(float)
    for share, groups in situations:
        for distance, count in groups:
            people[distance] += share * count
    return people


def _bands(kind: Explosions, distances: Sequence[float], most: int | None) -> list[tuple[float, dict[float, float]]]:
    """Group samples of like harm into up to `most` bands: each one's frequency, and chance of death by distance."""
    severity, frequency = np.broadcast_arrays(sum(map(kind.death, distances)), kind.frequency)
    levels, band = np.unique(severity, return_inverse=True)
    if most and len(levels) > most:
        band = band * most // len(levels)
    weights = np.bincount(band, frequency)
    sums = {distance: np.bincount(band, frequency * kind.death(distance)) for distance in distances}
    return [
        (float(weights[at]) / len(frequency), {d: float(own[at] / weights[at]) for d, own in sums.items()})
        for at in np.flatnonzero(weights)
    ]


def _deaths(groups: Sequence[tuple[int, float]]) -> Samples:
    """The chance of each number of deaths among groups of people, each group with its own chance."""
    chances = {p for _, p in groups if p}
    binomials = (_binomial(sum(count for count, own in groups if own == p), p) for p in sorted(chances))
    return reduce(np.convolve, binomials, np.ones(1))


def _binomial(count: int, p: float) -> Samples:
    """The chance of each number of deaths among `count` people, who each die with the chance `p`."""
    k = np.arange(count + 1)
    if p == 1:
        return np.asarray(k == count, dtype=float)
    ways = np.concatenate([[0], np.cumsum(np.log(k[:0:-1] / k[1:]))])
    return np.asarray(np.exp(ways + k * np.log(p) + (count - k) * np.log1p(-p)))
