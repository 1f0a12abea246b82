"""The value of each leading input at which another option would be chosen, with all else as it is."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Literal

from checker.options.deciding.weighing import Weights
from checker.options.measures.measure import Measure
from checker.options.results import Flip
from checker.options.screening.candidates import Candidate

_FARTHEST = 1000.0  # a flip beyond this multiple of an input, or below this fraction of it, is not shown
_HIGHEST_RATE, _HIGHEST_FACTOR = 0.3, 100.0  # nobody would argue for more
_TRIFLING = 0.05  # of the least price
_LEVEL = 1e-6  # a rival this near is level already, and nothing need change for it
Slope = Callable[[Candidate], float]


@dataclass(frozen=True)
class _Contest:
    """The chosen option, the rivals that can be ranked beside it, and each option's merit by name."""

    chosen: Candidate
    rivals: Sequence[Candidate]
    merits: Mapping[str, float]

    def lead(self, other: Candidate) -> float:
        """By how much the chosen option's merit is ahead of another's."""
        return max(0.0, self.merits[self.chosen.name] - self.merits[other.name])

    def crossings(self, slope: Slope) -> Iterator[tuple[float, str]]:
        """The nearest multiple of an input above 1, and below it, at which a rival draws level, with that rival.

        `slope` gives the part of an option's merit that is in proportion to the input.
        """
        own, gains = slope(self.chosen), [(slope(other), other) for other in self.rivals]
        found = [(1 + self.lead(o) / (gain - own), o.name) for gain, o in gains if abs(gain - own) > 1e-9 * abs(own)]
        yield from sorted(each for each in found if 1 < each[0] <= _FARTHEST)[:1]
        yield from sorted(each for each in found if 1 / _FARTHEST <= each[0] < 1)[-1:]


def flips(chosen: Candidate, options: Sequence[Candidate], weights: Weights) -> Iterator[Flip]:
    """The values of the leading inputs at which the choice would go to another of these options with no obstacle.

    An option's merit is a straight line in each input, so nothing need be assessed again.
    """
    merits = {option.name: weights.merit(option) for option in options}
    rivals = [option for option in options if option.measure.unpriced.keys() == chosen.measure.unpriced.keys()]
    contest = _Contest(chosen, rivals, merits)
    yield from _by_hazard(contest, weights)
    yield from _by_valuation(contest, weights)
    yield from _by_own_cost(contest, weights.discounting.annuity)
    if chosen is weights.base:
        yield from _by_rival_cost(contest)
    if chosen.measure.priced:
        yield from _prices_wanted(options, {name: merit - merits[chosen.name] for name, merit in merits.items()})


def _by_hazard(contest: _Contest, weights: Weights) -> Iterator[Flip]:
    """The flips in each hazard's frequency, or in its loss where it has no frequency."""

    def relieved(hazard: str, option: Candidate) -> float:
        """The present value of the burden that an option avoids in one hazard."""
        return weights.discounting.annuity * weights.relief(option, hazard)

    for hazard in weights.hazards:
        frequency = weights.base.total("frequency", [hazard])
        what: Literal["frequency", "loss"] = "frequency" if frequency else "loss"
        now = frequency or weights.base.total("annual_loss", [hazard]) or 0.0
        for times, to in contest.crossings(partial(relieved, hazard)):
            yield Flip(what, hazard, now, now * times, to)


def _by_valuation(contest: _Contest, weights: Weights) -> Iterator[Flip]:
    """The flips in the disproportion factor, the value of a life and the discount rate."""
    annuity, factor = weights.discounting.annuity, weights.factor
    for times, to in contest.crossings(lambda o: annuity * factor * (weights.harm(weights.base) - weights.harm(o))):
        if 1 <= factor * times <= _HIGHEST_FACTOR:
            yield Flip("disproportion factor", None, factor, factor * times, to)
    for times, to in contest.crossings(lambda o: annuity * factor * weights.life * weights.lives_saved(o)):
        yield Flip("value of life", None, weights.life, weights.life * times, to)
    for times, to in contest.crossings(lambda o: weights.merit(o) + (o.measure.initial_cost or 0.0)):
        if 0 <= (rate := weights.discounting.rate_of_return(1.0, annuity * times) or 0.0) <= _HIGHEST_RATE:
            yield Flip("discount rate", None, weights.discounting.rate, rate, to)


def _by_own_cost(contest: _Contest, annuity: float) -> Iterator[Flip]:
    """The price and the upkeep of each chosen measure at which the best option without it draws level."""
    for name, part in _parts(contest.chosen).items():
        second = min((other for other in contest.rivals if name not in _parts(other)), key=contest.lead, default=None)
        if second and (ahead := contest.lead(second)) > _LEVEL * abs(contest.merits[contest.chosen.name]):
            if (cost := part.initial_cost or 0.0) > 0:
                yield Flip("initial cost", name, cost, cost + ahead, second.name)
            if upkeep := part.annual_cost:
                yield Flip("annual cost", name, upkeep, upkeep + ahead / annuity, second.name)


def _by_rival_cost(contest: _Contest) -> Iterator[Flip]:
    """The price to which the next best option would have to fall."""
    if second := min((o for o in contest.rivals if o is not contest.chosen), key=contest.lead, default=None):
        cost = second.measure.initial_cost or 0.0
        if cost / _FARTHEST < (level := cost - contest.lead(second)) < cost:
            yield Flip("initial cost", second.name, cost, level, second.name)


def _parts(option: Candidate) -> dict[str, Measure]:
    """An option's measures by name. One that is not itemised is its own only part."""
    return {part.name: part for part in option.measure.parts or [option.measure]}


def _prices_wanted(rivals: Sequence[Candidate], gains: Mapping[str, float]) -> list[Flip]:
    """For each set of measures with no price, the most that they could cost and still be chosen.

    A sum that is trifling beside every price that is known could buy nothing, and is not shown.
    """
    parts = (part for option in rivals if option.measure.priced for part in _parts(option).values())
    known = [cost for part in parts if (cost := part.initial_cost or 0.0) > 0]
    best: dict[str, Flip] = {}
    for option in sorted(rivals, key=lambda option: -gains[option.name]):
        if not option.measure.priced and gains[option.name] > _TRIFLING * min(known, default=1.0):
            wanted = " + ".join(option.measure.unpriced) or option.name
            best.setdefault(wanted, Flip("initial cost", wanted, None, gains[option.name], option.name))
    return list(best.values())
