"""Leaving out the combinations of built-in measures that would tell the reader nothing new."""

from collections.abc import Mapping, Sequence

from checker.options.measures.measure import Measure
from checker.options.screening.candidates import Candidate

_NOTABLE = 0.05  # of the loss as described
Parts = tuple[str, ...]  # a combination, by the names of its measures; the design as described has none


def is_needless(option: Measure, ruled_out: bool, passes: Mapping[Parts, bool], losses: Mapping[Parts, float]) -> bool:
    """Whether to leave out a combination that holds a measure with no price, and so cannot be ranked.

    Such a measure is shown alone, with what needs it to comply, with what it needs to comply, and with those that it
    does little without. `passes` says which combinations the codes allow, and `losses` gives their yearly fire loss.
    """
    parts = option.part_names
    if not option.unpriced or len(parts) == 1:
        return False
    if ruled_out:
        return True
    spare = [name for name in parts if passes.get(_without(name, parts))]  # the codes allow the rest without it
    if option.unpriced.keys().isdisjoint(spare):
        return False
    needs_the_rest = len(spare) == 1 and passes.get(tuple(option.unpriced)) is False
    return not needs_the_rest and not all(_does_more_together(name, parts, losses) for name in spare)


def _does_more_together(name: str, parts: Parts, losses: Mapping[Parts, float]) -> bool:
    """Whether one measure avoids far more loss with the rest than alone, as seals do once a bund holds the liquid."""
    rest = _without(name, parts)
    if not {(), parts, rest} <= losses.keys():
        return False
    alone = losses[()] - losses.get((name,), losses[()])
    return losses[rest] - losses[parts] > max(2 * alone, _NOTABLE * losses[()])


def without_repeats(candidates: Sequence[Candidate]) -> list[Candidate]:
    """Leave out each combination in which one measure changes no cost, no risk and nothing that the codes ask."""
    outcomes = {candidate.measure.part_names: _outcome(candidate) for candidate in candidates}

    def repeats(parts: Parts) -> bool:
        """Whether a combination fares just as it does without one of its measures."""
        return len(parts) > 1 and any(outcomes.get(_without(name, parts)) == outcomes[parts] for name in parts)

    return [candidate for candidate in candidates if not repeats(candidate.measure.part_names)]


def _outcome(option: Candidate) -> tuple[object, ...]:
    """All that could set an option apart from another: its costs, its verdicts and its risk."""
    own, hazards = option.measure, option.risk.hazards
    risks = (option.total(figure, hazards) for figure in ("annual_loss", "deaths_per_year"))
    return own.initial_cost, own.annual_cost, list(own.unpriced), option.verdicts, option.obstacles, *risks


def _without(name: str, parts: Parts) -> Parts:
    return tuple(part for part in parts if part != name)
