"""Seeded Latin hypercube sampling, with common random numbers."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from checker.errors import InputError, Problem
from checker.probability import DEFAULT_SAMPLES, DEFAULT_SEED
from checker.probability.distributions import Distribution, Samples

MAX_SAMPLES = 1_000_000


class Sampler:
    """Each name has a stream of its own, fixed by the seed.

    So two designs get the same random numbers for the same input, whatever else either of them draws.
    """

    def __init__(self, seed: int = DEFAULT_SEED, samples: int = DEFAULT_SAMPLES) -> None:
        if seed < 0:
            raise InputError(Problem("must be 0 or more", "seed"))
        if not 2 <= samples <= MAX_SAMPLES:
            raise InputError(Problem(f"must be from 2 to {MAX_SAMPLES:,}", "samples"))
        self.seed, self.samples = seed, samples
        self._drawn: dict[tuple[str, Distribution], Samples] = {}

    def mean(self, name: str, distribution: Distribution) -> float:
        """The mean of an input that is not sampled. A subclass may shift it by its name."""
        return distribution.mean

    def draw(self, name: str, distribution: Distribution) -> Samples:
        """One value from each of `samples` equally likely strata, in random order; just one if it is constant."""
        if distribution.constant:
            return np.array(distribution.parameters[:1], dtype=float)
        if (name, distribution) not in self._drawn:
            if len(self._drawn) * self.samples > 50 * MAX_SAMPLES:
                self._drawn.clear()
            random = np.random.default_rng([self.seed, *name.encode()])
            u = (random.permutation(self.samples) + random.random(self.samples)) / self.samples
            self._drawn[name, distribution] = distribution.quantile(u)
        return self._drawn[name, distribution]


@dataclass(frozen=True)
class Summary:
    """The mean of an uncertain value, its standard deviation, and its 5th, 50th and 95th percentiles."""

    mean: float
    sd: float
    p5: float
    p50: float
    p95: float


def summarise(values: ArrayLike) -> Summary:
    """The mean, the standard deviation and the percentiles of some samples."""
    ordered = np.sort(np.asarray(values, dtype=float), axis=None)
    if ordered[0] == ordered[-1]:
        return Summary(float(ordered[0]), 0.0, *[float(ordered[0])] * 3)
    at = np.array([0.05, 0.5, 0.95]) * (ordered.size - 1)
    low = at.astype(int)
    percentiles = ordered[low] + (at - low) * (ordered[low + 1] - ordered[low])
    return Summary(float(ordered.mean()), float(ordered.std(ddof=1)), *percentiles.tolist())
