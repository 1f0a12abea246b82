"""How often each option is the best, as prices and the risk models' inputs vary."""

from collections.abc import Callable, Iterable, Sequence

import numpy as np

from checker.options.deciding.weighing import Weights
from checker.options.measures.catalogue import Repricer
from checker.options.screening.candidates import Candidate
from checker.probability.distributions import Distribution, Samples
from checker.probability.sampling import Sampler


class _Means(Sampler):
    """A sampler that notes each uncertain price which is asked for, and adds `shifts` to their means."""

    def __init__(self, like: Sampler, shifts: dict[str, float]) -> None:
        super().__init__(like.seed, like.samples)
        self.shifts = shifts
        self.uncertain: dict[str, Distribution] = {}

    def mean(self, name: str, distribution: Distribution) -> float:
        if not distribution.constant:
            self.uncertain[name] = distribution
        return distribution.mean + self.shifts.get(name, 0.0)


def cost_swings(repricers: Iterable[Repricer], annuity: float, sampler: Sampler) -> Callable[[str], Samples]:
    """A function from an option's name to samples of its life-cycle cost less the mean.

    Costs are taken to be linear in each price, so each price is shifted once.
    """
    terms = []
    for reprice in repricers:
        level = reprice(means := _Means(sampler, {}))
        for price, distribution in means.uncertain.items():
            deviations = sampler.draw(price, distribution) - distribution.mean
            if step := float(deviations.std()):
                terms.append((level, reprice(_Means(sampler, {price: step})), deviations / step))

    def swing(name: str) -> Samples:
        """Samples of one option's life-cycle cost, less its mean."""
        own = ((was[name], now[name], steps) for was, now, steps in terms if name in was and name in now)
        return sum(
            ((now.present_cost(annuity) - was.present_cost(annuity)) * steps for was, now, steps in own), np.zeros(1)
        )

    return swing


def unvalued_losses(options: Iterable[Candidate]) -> list[str]:
    """The parts of the fire loss that have no value in any of these options."""
    fires = (option.risk.hazards.get("fire") for option in options)
    return list(dict.fromkeys(each.part for fire in fires if fire for each in fire.unvalued))


def chances_best(
    rivals: Sequence[Candidate], weights: Weights, repricers: Iterable[Repricer], sampler: Sampler
) -> dict[str, float]:
    """By name, the share of samples in which each has the greatest merit. All share their random numbers.

    In every sample, deaths and injuries take the share of a hazard's loss that they take of its mean. There are
    no shares while a loss has no value, since the samples would then vary everything but what may decide.
    """
    if weights.by_cost_alone or unvalued_losses([weights.base, *rivals]):
        return {}
    if len(rivals) < 2:
        return {rival.name: 1.0 for rival in rivals}
    annuity = weights.discounting.annuity
    swing, least, winners = cost_swings(repricers, annuity, sampler), np.full(1, np.inf), np.zeros(1, dtype=int)
    rivals = sorted(rivals, key=lambda rival: -weights.lives_saved(rival))  # a tie goes to the first
    for index, rival in enumerate(rivals):
        total = swing(rival.name) - weights.merit(rival)
        for hazard in weights.hazards:
            risk = rival.risk.assessed()[hazard]
            if risk._loss_samples is not None and risk.annual_loss and risk.annual_loss.mean:
                total = total + annuity * weights.burden(rival, hazard) * (
                    risk._loss_samples / risk.annual_loss.mean - 1
                )
        least, winners = np.minimum(least, total), np.where(total < least, index, winners)
    chances = np.bincount(winners, minlength=len(rivals)) / winners.size
    return dict(zip((rival.name for rival in rivals), chances.tolist(), strict=True))
