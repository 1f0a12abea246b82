"""What to bear in mind when reading a comparison."""

from collections.abc import Iterator, Sequence

from checker.compliance.findings.checking import verdicts_of
from checker.compliance.packs.pack import Pack
from checker.options.confidence.robustness import unvalued_losses
from checker.options.deciding.decision import Decision
from checker.options.deciding.ranking import best_of
from checker.options.deciding.reasons import why_not_assessed
from checker.options.deciding.weighing import Weights
from checker.options.screening.candidates import Candidate
from checker.phrase import Amount, FactName, Part, facts_listed, listed, parts_of, say
from checker.quantities.numbers import rounded

_MOST_FACTS = 6


def about_methods(base: Candidate, decision: Decision) -> Iterator[str]:
    """A warning where the choice rests on one of the papers' methods that the file took by default."""
    design = base.design
    fire, explosion = design.risk.fire, base.risk.hazards.get("explosion")
    charges_every_fire = "fire" in base.risk.hazards and (fire.property_damage or fire.interruption) and not fire.method
    bounds_deaths = explosion and explosion.fn and explosion.radii and not design.risk.explosion.method
    none_tolerable = {obstacle.kind for obstacle in decision.blockers} == {"intolerable"}
    risk_matters = len(decision.rivals) > 1 or none_tolerable
    if design.profile.caution and risk_matters and (charges_every_fire or bounds_deaths):
        yield design.profile.caution


def about_criteria(chosen: Candidate | None) -> Iterator[str]:
    """A warning where the choice is intolerable under some of the default criteria."""
    if chosen and any(judged.verdict == "intolerable" for judged in chosen.tolerability):
        yield say(
            "The default criteria differ on whether the risk to life is tolerable.{advice} Give {} to say which bind.",
            FactName("economics.criteria"),
        )


def good_practice(decision: Decision, weights: Weights, currency: str) -> Iterator[str]:
    """Say what it would add to meet the benchmark, where the codes allow a choice that falls short of it."""
    chosen = decision.chosen
    if chosen and chosen.benchmark == "open" and weights.base.benchmark == "missed":
        yield f'"{chosen.name}" fails none of the benchmark of good practice, but is not shown to meet all of it.'
    if not chosen or chosen.benchmark != "missed":
        return
    short = f'"{chosen.name}" falls short of the benchmark of good practice, which asks more than the codes do.'
    if not (better := [option for option in decision.rivals if option.benchmark != "missed"]):
        yield f"{short} So does every other option that could be chosen."
        return
    best = best_of(better, weights)
    added = rounded(best.measure.initial_cost - chosen.measure.initial_cost, 2)
    fares = "meets it" if best.benchmark == "met" else "fails none of it"
    yield f'{short} "{best.name}" {fares}, and would add {currency} {added} to the initial cost.'


def about_options(candidates: Sequence[Candidate], weights: Weights) -> Iterator[str]:
    """Warnings of the options that are not ranked, and of what the ranking does not see."""
    base, options = candidates[0], candidates[1:]
    yield from _not_ranked(base, options)
    unseen = (o for o in options if o.measure.changes and not o.measure.parts and _same_risk(o, weights))
    if names := [f'"{option.name}"' for option in unseen]:
        yield f"These figures give no credit or blame to {listed(names, 'or')}: the methods do not see the change."
    yield from _missing_prices(options)
    yield from _measured_against_guesses(base, options)
    if base.design.attestations:
        yield "An attestation counts only for an option that leaves alone the facts which were judged."
    if base.design.departures:
        yield "Every option, the design as described included, is judged without departures."
    for hazard in base.risk.hazards:
        if weights.hazards and hazard not in weights.hazards:
            yield f"The {hazard} risk cannot be put in money, so the ranking leaves it out."
    yield from _fixed_by_the_file(base, options)


def _not_ranked(base: Candidate, options: Sequence[Candidate]) -> Iterator[str]:
    """A warning for each option that has no cost, or for which a hazard could not be assessed."""
    for option in options:
        if option.measure.initial_cost is None:
            yield f'"{option.name}" is not ranked: it has no initial_cost.'
        for hazard in base.risk.hazards:
            if hazard in option.risk.not_assessed:
                yield say('"{}" is not ranked. {}', option.name, why_not_assessed(option, hazard))


def _missing_prices(options: Sequence[Candidate]) -> Iterator[str]:
    """A warning for each set of missing prices, with the measures that wait on it."""
    unpriced = {name: paths for option in options for name, paths in option.measure.unpriced.items()}
    for paths in dict.fromkeys(unpriced.values()):
        names = [f'"{name}"' for name, own in unpriced.items() if own == paths]
        them = "them" if len(names) > 1 else "it"
        yield say("{} cannot be priced.{advice} To rank {}, give {}.", listed(names, "and"), them, facts_listed(paths))


def _measured_against_guesses(base: Candidate, options: Sequence[Candidate]) -> Iterator[str]:
    """A warning of the facts that the file leaves out and that a recommendable option would settle."""
    recommendable = (option for option in options if not option.obstacles and not option.measure.saving_only)
    if guesses := dict.fromkeys(path for option in recommendable for path in _guesses_settled(base, option)):
        yield say(
            "An option that settles {} is measured against a guess, since the file leaves that out. It gains less if "
            "what is there is already good.",
            facts_listed(guesses, "or"),
        )


def _fixed_by_the_file(base: Candidate, options: Sequence[Candidate]) -> Iterator[str]:
    """A warning for each input of the fire model that the file fixes, though an option changes what it follows from."""
    for name, cause in (("barrier_holds", "_rating"), ("liquid_density", "insulation"), ("liquid_heat", "insulation")):
        path = f"risk.fire.{name}"
        others = (
            other for option in options if path not in option.measure.settings for other in option.measure.settings
        )
        if getattr(base.design.risk.fire, name) and any(other.endswith(cause) for other in others):
            yield say("{} is fixed by the file, so it stays the same in options that would change it.", FactName(path))


def against_a_guess(base: Candidate, decision: Decision) -> Iterator[str]:
    """Sentences for the reason, if the choice leaves out a loss, or replaces what was only assumed."""
    if len(decision.rivals) > 1 and (parts := unvalued_losses([base, *decision.rivals])):
        yield say("The loss leaves out {}, so how sure the choice is cannot be said.", listed(parts, "and"))
    by_risk = decision.by in ("risk", "disproportion", "tolerability")
    if decision.chosen and by_risk and (paths := _guesses_settled(base, decision.chosen)):
        yield say("Its gain is measured against a guess.{advice} Give {} before you act on it.", facts_listed(paths))


def _guesses_settled(base: Candidate, option: Candidate) -> list[str]:
    """The facts that the fire model had to assume for the design as described, and not for the option."""
    before, after = (each.risk.hazards.get("fire") for each in (base, option))
    return [path for path in before.unstated if path not in after.unstated] if before and after else []


def about_risks(base: Candidate, chosen: Candidate) -> list[str]:
    """The risk models' warnings for the design as described, and those for the choice that say something more."""
    own, later = ([w for risk in option.risk.assessed().values() for w in risk.warnings] for option in (base, chosen))
    said = [_gist(warning) for warning in own]
    return [*own, *(warning for warning in later if not any(_gist(warning) <= gist for gist in said))]


def _gist(warning: str) -> set[Part]:
    """A warning's words, facts and codes, without its quantities."""
    return {part for part in parts_of(warning) if not isinstance(part, Amount)}


def held_back(
    chosen: Candidate | None, candidates: Sequence[Candidate], weights: Weights, packs: Sequence[Pack]
) -> Iterator[str]:
    """A warning that names the facts which stand between a better option and a recommendation."""
    waiting = [option for option in candidates if _waits_only_on_facts(option, weights)]
    if chosen:
        waiting = [option for option in waiting if weights.merit(option) > weights.merit(chosen)]
    if not waiting:
        return
    fewest = min(len(option.obstacles) for option in waiting)
    option = best_of([option for option in waiting if len(option.obstacles) == fewest], weights)
    if paths := _facts_awaited(option, packs):
        shown: list[Part] = [FactName(path) for path in paths[:_MOST_FACTS]]
        if len(paths) > _MOST_FACTS:
            shown.append(f"{len(paths) - _MOST_FACTS} more")
        better = "would be better" if chosen else "might do"
        yield say(
            '"{}" {}, if it were shown to meet the codes. That waits on {}.', option.name, better, listed(shown, "and")
        )


def _waits_only_on_facts(option: Candidate, weights: Weights) -> bool:
    """Whether an option could be recommended, were its open requirements shown to be met."""
    only_unsettled = {obstacle.kind for obstacle in option.obstacles} == {"unsettled"}
    return only_unsettled and option.measure.priced and weights.can_rank(option) and not option.takes_away


def _facts_awaited(option: Candidate, packs: Sequence[Pack]) -> list[str]:
    """The missing facts of the requirements that rule an option out."""
    rules = {(obstacle.code, obstacle.rule) for obstacle in option.obstacles}
    codes = verdicts_of(option.design, [pack for pack in packs if any(pack.code == code for code, _ in rules)])[0]
    findings = (finding for code in codes for finding in code.findings if (code.code, finding.rule) in rules)
    return list(dict.fromkeys(path for finding in findings for path in finding.missing))


def _same_risk(option: Candidate, weights: Weights) -> bool:
    """Whether an option's loss and risk to life are exactly those of the design as described."""
    was, now = (each.total("annual_loss", weights.hazards) for each in (weights.base, option))
    return bool(was) and was == now and not weights.lives_saved(option)
