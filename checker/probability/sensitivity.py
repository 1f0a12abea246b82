"""Which uncertain inputs drive a result."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from checker.probability.distributions import Distribution, Samples
from checker.probability.sampling import Sampler

LOW, HIGH = 0.05, 0.95


@dataclass(frozen=True)
class Swing:
    """The mean result with one input held at its 5th percentile, and at its 95th, while the rest still vary."""

    name: str
    at_p5: float
    at_p95: float


class _Holding(Sampler):
    """The same numbers as another sampler, but for one input that is held at a quantile."""

    def __init__(self, sampler: Sampler, held: str = "", share: float = 0.5) -> None:
        super().__init__(sampler.seed, sampler.samples)
        self.sampler, self.held, self.share = sampler, held, share
        self.uncertain: dict[str, None] = {}

    def draw(self, name: str, distribution: Distribution) -> Samples:
        if not distribution.constant:
            self.uncertain[name] = None
        if name == self.held:
            return distribution.quantile(np.array([self.share]))
        return self.sampler.draw(name, distribution)


def swings(model: Callable[[Sampler], float], sampler: Sampler) -> tuple[Swing, ...]:
    """How far each uncertain input that the model draws moves its result, the widest swing first."""
    model(probe := _Holding(sampler))
    found = (
        Swing(name, model(_Holding(sampler, name, LOW)), model(_Holding(sampler, name, HIGH)))
        for name in probe.uncertain
    )
    return tuple(sorted(found, key=lambda swing: -abs(swing.at_p95 - swing.at_p5)))
