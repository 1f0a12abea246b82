"""Assessing a catalogue in two rounds, where the best of the first says which combinations are worth the second."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from checker.hazards.valuation import Valuation
from checker.installation.model import Installation
from checker.options.deciding.ranking import best_of, rankable
from checker.options.deciding.weighing import Weights
from checker.options.measures.catalogue import Catalogue, with_building_measures
from checker.options.measures.measure import Measure
from checker.options.screening.assessment import with_risk_obstacles
from checker.options.screening.candidates import Candidate
from checker.options.screening.pruning import without_repeats
from checker.probability.sampling import Sampler

_MANY_UNITS = 10  # on a plan; past that, each option has thousands of pairs to check


def in_two_rounds(
    installation: Installation,
    catalogue: Catalogue,
    assessed: Callable[[Sequence[Measure]], list[Candidate]],
    sampler: Sampler,
) -> tuple[list[Candidate], Catalogue]:
    """Give the options with their obstacles, the design as described first, and the catalogue of what was tried.

    The best measure at the units is tried again with each measure against fire spread. On a large plan, a combination
    or an all-round separation is tried only if it could beat the best of the rest by leaving no loss at all.
    """
    later = _put_off(installation, catalogue.measures)
    candidates = assessed([each for each in catalogue.measures if each not in later])
    weights = Weights.of(candidates[0], Valuation(installation, sampler))
    clear = [each for each in with_risk_obstacles(candidates, weights) if not each.obstacles and each.measure.priced]
    if best := _best(clear, weights):
        later, catalogue = _that_could_beat(best, later, catalogue, weights)
    if "spread" in weights.hazards and (first := _best([each for each in clear if each.measure.parts], weights)):
        count, catalogue = len(catalogue.measures), with_building_measures(catalogue, first.measure)
        later += catalogue.measures[count:]
    if later:
        beside = [best.measure] if best and best.measure.changes else []  # so that both rounds hold to one standard
        second = [each for each in assessed([*beside, *later]) if each.measure in later]
        candidates = without_repeats([*candidates, *second])
    return with_risk_obstacles(candidates, weights), catalogue


def _put_off(installation: Installation, measures: Sequence[Measure]) -> list[Measure]:
    """The built-in measures that wait for the second round."""
    if len(installation.plan.transformers) <= _MANY_UNITS:
        return []
    return [each for each in measures if len(each.parts) > 1 or any(part.all_round for part in each.parts)]


def _that_could_beat(
    best: Candidate, measures: Sequence[Measure], catalogue: Catalogue, weights: Weights
) -> tuple[list[Measure], Catalogue]:
    """Keep the measures that could beat an option, and add to the catalogue a warning of any others."""
    kept = [each for each in measures if weights.could_beat(each, best)]
    if count := len(measures) - len(kept):
        warning = f'The list leaves out {count} of the options: none would beat "{best.name}", even if it left no loss.'
        catalogue = replace(catalogue, warnings=[*catalogue.warnings, warning])
    return kept, catalogue


def _best(options: Sequence[Candidate], weights: Weights) -> Candidate | None:
    """The best of those options that can be ranked; None if none can."""
    return best_of(rivals, weights) if (rivals := rankable(options, weights)) else None
