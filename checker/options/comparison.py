"""Checking, assessing and pricing every option, and choosing among them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from checker.compliance.findings.checking import Outcome, outcome_of
from checker.compliance.findings.hazard.main_hazard import MAIN_HAZARD
from checker.compliance.findings.results import CodeResult
from checker.compliance.packs.pack import Pack
from checker.hazards.results import Assumption
from checker.hazards.setting import Setting
from checker.hazards.valuation import Valuation
from checker.installation.model import AS_DESCRIBED, Installation
from checker.options.confidence import cautions
from checker.options.confidence.credit import credit_flips
from checker.options.confidence.flips import flips
from checker.options.confidence.robustness import chances_best
from checker.options.deciding.decision import Decision, decide
from checker.options.deciding.figures import option_result
from checker.options.deciding.ranking import best_of, rankable
from checker.options.deciding.reasons import caveats
from checker.options.deciding.weighing import Weights
from checker.options.measures.catalogue import Catalogue, catalogue_for
from checker.options.measures.measure import Measure
from checker.options.results import Comparison, Flip, OptionResult, Saving, Studies
from checker.options.screening.assessment import assess_measures
from checker.options.screening.benchmark import sizing_packs
from checker.options.screening.candidates import Candidate
from checker.options.screening.rounds import in_two_rounds
from checker.options.studies.explosion import study_explosion
from checker.options.studies.spread import study_spread
from checker.phrase import join
from checker.probability.sampling import Sampler


def compare_options(
    installation: Installation,
    packs: Sequence[Pack],
    sampler: Sampler,
    benchmarks: Mapping[str, Pack] = {},
    *,
    stand_in: bool = True,
) -> Comparison:
    """Check, assess and price every option for one installation, and recommend one.

    With `stand_in`, the benchmark rules an option out where no code gives a figure, and the codes size a yard's cures.
    A fleet has neither, so that its answer is the same however its sites are read.
    """
    sizing = sizing_packs(installation, packs, benchmarks) if packs and stand_in else []

    def assessed(measures: Sequence[Measure]) -> list[Candidate]:
        """Check and assess the design as described, and then these measures."""
        return assess_measures(installation, [Measure(AS_DESCRIBED), *measures], packs, sampler, benchmarks, stand_in)

    catalogue = catalogue_for(installation, sampler, sizing)
    candidates, catalogue = in_two_rounds(installation, catalogue, assessed, sampler)
    return comparison_of(candidates, catalogue, packs, sampler, benchmarks)


def comparison_of(
    candidates: Sequence[Candidate],
    catalogue: Catalogue,
    packs: Sequence[Pack],
    sampler: Sampler,
    benchmarks: Mapping[str, Pack],
    *,
    or_by_cost: bool = False,
) -> Comparison:
    """Choose among options that have been screened, and say how sure the choice is. The first is as described.

    With `or_by_cost`, the cheapest to own is chosen where no risk could be assessed.
    """
    installation = candidates[0].design
    candidates = [_with_attestations(each, installation, packs, benchmarks) for each in candidates]
    base, valuation = candidates[0], Valuation(installation, sampler)
    weights = Weights.of(base, valuation)
    if or_by_cost:
        weights = weights.or_by_cost()
    decision = decide(candidates, weights)
    best, chosen = decision.chosen, decision.chosen or base
    options = _option_results(candidates, decision, catalogue, weights, sampler)
    turns = _flips(candidates, decision, weights, sampler)
    outcome = _outcome(chosen, installation, packs, benchmarks)
    codes = outcome.codes
    used = [each for option in candidates for risk in option.risk.assessed().values() for each in risk.assumptions]
    warnings = [
        *cautions.about_methods(base, decision),
        *cautions.about_criteria(best),
        *cautions.held_back(best, candidates, weights, packs),
        *cautions.good_practice(decision, weights, valuation.currency),
        *cautions.about_options(candidates, weights),
        *catalogue.warnings,
        *valuation.warnings(),
        *cautions.about_risks(base, chosen),
    ]
    return Comparison(
        id=installation.id,
        name=installation.name,
        currency=valuation.currency,
        seed=sampler.seed,
        samples=sampler.samples,
        annuity_factor=weights.discounting.annuity,
        recommended=best.name if best else None,
        reason=join(
            " ", [decision.reason, *cautions.against_a_guess(base, decision), *caveats(turns, valuation.currency)]
        ),
        open=tuple(_open_requirements(outcome.holding)) if best else (),
        blockers=decision.blockers,
        best_by_code={pack.code: _best_under(pack.code, candidates, weights) for pack in packs},
        options=options,
        studies=_studies(candidates, weights, Setting(sampler)),
        assumptions=_distinct([*weights.assumptions, *catalogue.assumptions, *used]),
        warnings=tuple(dict.fromkeys(warnings)),
        decided_by=decision.by,
        disproportion_factor=weights.factor,
        flips=turns,
        savings=tuple(sorted(_savings(chosen, candidates, weights), key=lambda saving: -saving.saves)),
        not_checked={code.code: code.not_checked for code in codes if code.not_checked},
        superseded=tuple(dict.fromkeys(code.old_edition for code in codes if code.old_edition)),
    )


def _outcome(option: Candidate, base: Installation, packs: Sequence[Pack], benchmarks: Mapping[str, Pack]) -> Outcome:
    """Judge an option with no departures, and with the attestations whose facts it leaves alone."""
    return outcome_of(option.design.model_copy(update={"departures": ()}), packs, benchmarks, since=base)


def _with_attestations(
    option: Candidate, base: Installation, packs: Sequence[Pack], benchmarks: Mapping[str, Pack]
) -> Candidate:
    """Give an option that could be chosen, or the design as described, the verdicts that its attestations earn."""
    in_play = option.design is base or not option.obstacles
    if not (base.attestations and in_play and "incomplete" in option.verdicts.values()):
        return option
    outcome = _outcome(option, base, packs, benchmarks)
    verdicts = {code.code: code.verdict for code in outcome.codes}
    if outcome.verdict == "incomplete" and "incomplete" not in verdicts.values():
        verdicts[MAIN_HAZARD] = "incomplete"
    return replace(option, verdicts=verdicts)


def _option_results(
    candidates: Sequence[Candidate], decision: Decision, catalogue: Catalogue, weights: Weights, sampler: Sampler
) -> tuple[OptionResult, ...]:
    """Each option's row of the comparison, with its chance of being the best."""
    by_name = {candidate.name: candidate for candidate in candidates}
    chances = chances_best(decision.rivals, weights, catalogue.repricers, sampler)
    return tuple(
        option_result(each, by_name[each.measure.versus or AS_DESCRIBED], weights, chances.get(each.name))
        for each in candidates
    )


def _flips(candidates: Sequence[Candidate], decision: Decision, weights: Weights, sampler: Sampler) -> tuple[Flip, ...]:
    """What would turn the choice, if there is one."""
    if not (chosen := decision.chosen) or weights.by_cost_alone:
        return ()
    clear = [c for c in candidates if not c.obstacles and c.total("annual_loss", weights.hazards) is not None]
    return (*credit_flips(chosen, decision.rivals, weights, sampler), *flips(chosen, clear, weights))


def _distinct(assumptions: Iterable[Assumption]) -> tuple[Assumption, ...]:
    """Each assumption once, as it is first spelt: an option's copy of the file's 5000 may be spelt 5000.0."""
    values: dict[Assumption, list[object]] = {}  # by an assumption's other fields, the values that it has had
    found = []
    for each in dict.fromkeys(assumptions):
        earlier = values.setdefault(replace(each, value=""), [])
        if each._data is None or each._data not in earlier:
            earlier.append(each._data)
            found.append(each)
    return tuple(found)


def _studies(candidates: Sequence[Candidate], weights: Weights, setting: Setting) -> Studies:
    """The hazards' own studies of the options that have a price."""
    studies, hazards = Studies(), candidates[0].risk.hazards
    priced = [candidate for candidate in candidates if not candidate.measure.unpriced]
    if "explosion" in hazards and (explosion := study_explosion(priced, weights)):
        studies["explosion"] = explosion
    if "spread" in hazards and (spread := study_spread(priced, weights.discounting, setting)):
        studies["spread"] = spread
    return studies


def _best_under(code: str, candidates: Sequence[Candidate], weights: Weights) -> str | None:
    """The name of the option that would be chosen if this were the only code."""
    allowed = (c for c in candidates if all(o.code != code and o.code in c.verdicts for o in c.obstacles))
    return best_of(rivals, weights).name if (rivals := rankable(allowed, weights)) else None


def _savings(chosen: Candidate, candidates: Sequence[Candidate], weights: Weights) -> Iterator[Saving]:
    """The options that are cheaper than the chosen one, and are ruled out only for being less safe."""
    annuity = weights.discounting.annuity
    for option in candidates:
        saves = chosen.measure.present_cost(annuity) - option.measure.present_cost(annuity)
        set_apart = option.obstacles and all(obstacle.kind in ("weakens", "riskier") for obstacle in option.obstacles)
        if set_apart and option.measure.priced and chosen.measure.priced and saves > 0:
            was, now = (each.total("annual_loss", weights.hazards) for each in (chosen, option))
            lives = weights.lives_saved(chosen) - weights.lives_saved(option) if option.tolerability else None
            yield Saving(option.name, saves, None if was is None or now is None else now - was, lives)


def _open_requirements(codes: Sequence[CodeResult]) -> Iterator[CodeResult]:
    """Each code with only its unknown and review requirements, if it has any."""
    for code in codes:
        findings = tuple(f for f in code.findings if f.level == "requirement" and f.standing in ("unknown", "review"))
        if findings:
            yield replace(code, findings=findings)
