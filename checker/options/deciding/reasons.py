"""Which step of the decision settled the choice, and the sentences that say so."""

from collections.abc import Iterator, Sequence

from checker.options.deciding.ranking import rankable
from checker.options.deciding.weighing import Weights
from checker.options.results import DecidedBy, Flip
from checker.options.screening.candidates import Candidate
from checker.phrase import Phrase, facts_listed, listed, say
from checker.quantities.numbers import rounded

_MOST_UNPRICED = 3
Reason = tuple[DecidedBy, str]


def what_decided(
    chosen: Candidate, rivals: Sequence[Candidate], options: Sequence[Candidate], weights: Weights
) -> Reason:
    """The first of the decision's steps without which another option would have been chosen.

    `rivals` are the options that it was chosen from, and `options` all that were tried.
    """
    if weights.by_cost_alone:
        return _by_cost_alone(len(rivals))
    if intolerable := _displaced_as_intolerable(chosen, rivals, options, weights):
        return _by_tolerability(intolerable, len(rivals), weights)
    if len(rivals) == 1:
        return _by_elimination(chosen, options, weights)
    if (best_value := max(rivals, key=weights.value)) is not chosen:
        return _by_disproportion(chosen, best_value, weights)
    return _by_value(chosen, rivals, weights)


def _by_cost_alone(rivals: int) -> Reason:
    """The reason when no risk could be weighed against the costs."""
    if rivals == 1:
        return "cost", "No other option both has a price and can be recommended."
    return "cost", f"Cost alone decides it. It is the cheapest to own of the {rivals} options that can be recommended."


def _displaced_as_intolerable(
    chosen: Candidate, rivals: Sequence[Candidate], options: Sequence[Candidate], weights: Weights
) -> Candidate | None:
    """Find the option that would have come first, or been the only rival, but for its intolerable risk.

    Where the chosen option had no rival, this is the best of the others, even if it is of worse value than the chosen.
    """
    allowed = rankable((option for option in options if option.allowed_but_for_risk), weights)
    if len(rivals) == 1:
        allowed = [option for option in allowed if option is not chosen]
    first = max(allowed, key=weights.value, default=chosen)
    return first if first.obstacles else None


def _by_tolerability(intolerable: Candidate, rivals: int, weights: Weights) -> Reason:
    """The reason when an intolerable risk to life ruled out a better option, or the only rival."""
    return "tolerability", say(
        "The risk to life decides it: that of {whose} is intolerable{under}. This is {rest} left.",
        whose=_called(intolerable, weights),
        under=" under every default set of criteria" if len(intolerable.tolerability) > 1 else "",
        rest="the only option" if rivals == 1 else f"the best of the {rivals} options",
    )


def _by_elimination(chosen: Candidate, options: Sequence[Candidate], weights: Weights) -> Reason:
    """The reason when no other option could be ranked beside it."""
    if not weights.base.stopped_by_codes:
        return "cost", "No other option both has a price and can be recommended."
    decides, fault = _what_stops(weights.base)
    if not chosen.measure.unpriced:
        return "codes", f"{decides}: no other option with a price fixes every {fault}."
    reason = f"{decides}: it fixes every {fault}."
    if any(not option.obstacles and option is not chosen for option in options):
        reason += " So do others with no price, and one of them may be cheaper."
    return "codes", reason


def _what_stops(base: Candidate) -> tuple[str, str]:
    """Give the words that open a reason, naming the codes or good practice, and the noun for a breach of them."""
    if base.stopped_by_benchmark_alone:
        return "Good practice decides it", "shortfall"
    return "The codes decide it", "failure"


def _by_disproportion(chosen: Candidate, best_value: Candidate, weights: Weights) -> Reason:
    """The reason when a safer option is taken over the one with the best net present value."""
    whose = _called(best_value, weights)
    if (ratio := weights.disproportion(chosen, best_value)) is None:
        return "disproportion", f"The risk to life decides it: it saves lives, and costs no more than {whose}."
    return "disproportion", (
        f"The risk to life decides it. Over {whose}, it costs {rounded(ratio, 2)} times the value of the deaths and "
        f"injuries that it avoids. That is within the factor of {rounded(weights.factor)}, so it is reasonably "
        "practicable."
    )


def _by_value(chosen: Candidate, rivals: Sequence[Candidate], weights: Weights) -> Reason:
    """The reason when it has the best net present value: the loss that it avoids, its upkeep, or its price."""
    base, annuity = weights.base, weights.discounting.annuity
    decides, fault = _what_stops(base)
    which = f"that fix every {fault}" if base.stopped_by_codes else "that can be recommended"
    among = f"of the {len(rivals)} options {which}"
    cheapest = min(rivals, key=lambda option: option.measure.present_cost(annuity))
    if cheapest is not chosen and chosen is base:
        return "risk", "The risk decides it: each cheaper option adds more loss than it saves, and no dearer one pays."
    if cheapest is not chosen:
        return "risk", (
            "The risk decides it: the loss that it avoids is worth more than it costs. It has the best net present "
            f"value {among}."
        )
    if chosen.measure.initial_cost > min(option.measure.initial_cost for option in rivals):
        return "upkeep", f"Its lower upkeep makes it the cheapest to own {among}; risk does not decide this."
    worth_it = "is worth its cost"
    if weights.harm(base) > 0 and weights.factor > 1:
        worth_it += f", even with deaths and injuries counted {rounded(weights.factor)} times"
    if chosen is base:
        return "cost", f"Cost decides it. No measure with a price {worth_it}."
    rest = f"It is the cheapest {among}. No further measure with a price {worth_it}."
    if base.stopped_by_codes:
        return "codes", f"{decides}. {rest}"
    return "cost", f"Cost decides it. {rest}"


def _called(option: Candidate, weights: Weights) -> str:
    """What a sentence calls an option."""
    return "the design as described" if option is weights.base else f'"{option.name}"'


def provisos(chosen: Candidate) -> Iterator[str]:
    """Sentences on what the chosen option gives up, or leaves unpriced, unchecked or intolerable."""
    if chosen.takes_away:
        yield say("It gives up some protection: see {}.", facts_listed(chosen.takes_away))
    if unpriced := chosen.measure.unpriced:
        yield say("No option with a price will do, so its cost leaves out the {}.", listed(unpriced, "and the"))
    if set(chosen.verdicts.values()) <= {"not_covered"}:
        yield "No code covers it, so its compliance is unchecked."
    if above := [f'"{judged.criteria.name}"' for judged in chosen.tolerability if judged.verdict == "intolerable"]:
        yield say("Its risk is still intolerable under the default criteria {}.", listed(above, "and"))


def caveats(flips: Sequence[Flip], currency: str) -> Iterator[str]:
    """Sentences on what the choice hangs on that no source gives: an assumed credit, or a missing price."""
    if credit := next((flip for flip in flips if flip.input == "credit"), None):
        yield (
            "The choice hangs on an assumed credit for less-flammable or dry units: without it, "
            f'"{credit.to}" would be better.'
        )
    for price in [flip for flip in flips if flip.now is None][:_MOST_UNPRICED]:
        whose, most = "it" if price.of == price.to else f"the {price.of}", f"{currency} {rounded(price.at, 2)}"
        yield f'"{price.to}" has no price, and is better if {whose} adds under {most} to the initial cost.'


def why_not_assessed(option: Candidate, hazard: str) -> Phrase:
    """Why a hazard did not run for an option, and the facts that it needs."""
    why = option.risk.not_assessed[hazard]
    return say("{} Give {}.", why.reason, facts_listed(why.missing)) if why.missing else Phrase(why.reason)
