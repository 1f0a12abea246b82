"""From a brief to its whole designs: each one priced, assessed, and ranked by the one decision."""

from collections.abc import Mapping, Sequence
from dataclasses import fields, replace
from typing import cast

from checker.compliance.findings.checking import outcome_of
from checker.compliance.packs.pack import Pack
from checker.compliance.verdicts import FAIL
from checker.hazards.assessment import Hazards, RiskResult
from checker.hazards.valuation import Valuation
from checker.installation.model import AS_DESCRIBED, Installation
from checker.installation.paths.changes import changed
from checker.options.comparison import comparison_of
from checker.options.deciding.decision import decide
from checker.options.deciding.weighing import Weights
from checker.options.design.asking import Search, searched
from checker.options.design.cautions import (
    bund_not_sized,
    fire_not_assessed,
    for_the_worst_case,
    good_practice,
    margins_lacking,
    others_waiting,
    unknown_protection,
    waits_on,
)
from checker.options.design.drafts import Board, Draft
from checker.options.design.finding import (
    Found,
    conflict,
    failures_of_brief,
    find,
    name_of,
    name_parts,
    whole_of,
    with_extras,
)
from checker.options.design.offers import Offers
from checker.options.design.practice import practice_for
from checker.options.design.results import Designs
from checker.options.design.schemes import bare, is_built, nothing_provided, refuse_empty, schemes_for
from checker.options.design.search import Brief, Judged, RuleName
from checker.options.design.setting_out import set_out
from checker.options.design.writing import as_installation
from checker.options.measures.measure import Measure
from checker.options.results import Comparison
from checker.options.screening.assessment import with_intolerable
from checker.options.screening.benchmark import sizing_packs
from checker.options.screening.candidates import Candidate, Obstacle
from checker.phrase import CodeName, join, listed, say
from checker.probability.sampling import Sampler

_NOT_WHOLE = Obstacle("", "whole", "", "Every choice that a clause needs is made.", "fails")


def design_options(
    installation: Installation, packs: Sequence[Pack], sampler: Sampler, benchmarks: Mapping[str, Pack] = {}
) -> Designs:
    """Find the distinct ways in which a brief can comply with all its codes at once, and recommend one."""
    refuse_empty(installation)
    offers = _offers_for(installation, packs, sampler, benchmarks)
    search, base = searched(offers.brief, offers.price), offers.base
    weights = Weights.of(base, Valuation(base.design, sampler)).or_by_cost()
    designs = _worth_listing(offers, search.found, weights)

    as_described = next((each for each in designs if each.name == AS_DESCRIBED), None)
    unfinished = replace(
        base,
        obstacles=failures_of_brief(offers.brief) or (_NOT_WHOLE,),
        risk=_without_warnings(base.risk) if designs else base.risk,
    )
    others = [each for each in designs if each is not as_described]
    if weights.by_cost_alone:  # there is no net present value to list them by
        others.sort(key=lambda each: -weights.merit(each))
    weighed = [as_described or unfinished, *others, *_held_back(offers, search.found)]
    result = comparison_of(weighed, offers.catalogue(designs), packs, sampler, benchmarks, or_by_cost=True)
    if designs:
        result = _with_cautions(result, offers, search, designs)
    else:
        result = _in_conflict(result, conflict(offers.brief, min(search.found, key=lambda each: len(each.failures))))
    return _as_designs(result, installation, designs, offers)


def _offers_for(
    installation: Installation, packs: Sequence[Pack], sampler: Sampler, benchmarks: Mapping[str, Pack]
) -> Offers:
    """Set up the search: the bare brief with its bunds set out, its schemes, and what the designs are held to."""
    start, built = bare(installation), is_built(installation)
    bunds = set_out(Brief(Board(start, [Measure(AS_DESCRIBED)], built), packs, benchmarks))
    start = changed(start, bunds.settings)
    catalogue = schemes_for(start, sampler, sizing_packs(start, packs, benchmarks))
    brief = Brief(Board(start, catalogue.measures, built), packs, benchmarks, practice=practice_for(packs))
    brief = brief._replace(let_stand=_let_stand(brief))
    return Offers(brief, catalogue, sampler, nothing_provided(installation), bunds)


def _held_back(offers: Offers, found: Sequence[Found]) -> list[Candidate]:
    """The cheapest design of all, if it is not whole. It is not listed, but the result says what it waits on."""
    cheapest = min((each for each in found if not each.failures), key=lambda f: offers.price(f.draft), default=None)
    if not cheapest or cheapest in whole_of(found):
        return []
    return [replace(each, obstacles=cheapest.unproven) for each in offers.candidates([cheapest])]


def _with_cautions(result: Comparison, offers: Offers, search: Search, designs: Sequence[Candidate]) -> Comparison:
    """Add what the recommended design waits on, and the warnings that only a design has."""
    chosen = next((each for each in designs if each.name == result.recommended), None)
    warnings = [
        *others_waiting(offers, [each for each in designs if each is not chosen]),
        *for_the_worst_case(search.missing),
        *unknown_protection(offers.board.brief),
        *margins_lacking(designs),
    ]
    reasons = [result.reason]
    if chosen:
        warnings += good_practice(offers, chosen, result.currency)
        reasons += [*fire_not_assessed(offers.base), *bund_not_sized(chosen)]
        reasons += waits_on(offers, chosen, designs, result.currency)
    return replace(result, reason=join(" ", reasons), warnings=(*warnings, *result.warnings))


def _without_warnings(risk: RiskResult) -> RiskResult:
    """The risk of a brief that nobody will build, whose warnings would mislead beside those of a design."""
    return replace(
        risk, hazards=cast(Hazards, {name: replace(own, warnings=()) for name, own in risk.assessed().items()})
    )


def _let_stand(brief: Brief) -> frozenset[RuleName]:
    """The rules for which nothing stated is altered.

    They are those attested, and those that the brief leaves open: of good practice, or in a built one of any code.
    """
    board = brief.board
    judged = Judged(brief if board.built else brief._replace(packs=(), whole_benchmark=False), [Draft(0, {})])
    names = {
        (verdicts.pack.code, rule.id)
        for verdicts, rule, _, verdict in judged.unsettled(0)
        if verdict != FAIL and (board.built or verdicts in judged.practice)
    }
    if board.brief.attestations:
        codes = outcome_of(board.brief, brief.packs, brief.benchmarks).codes
        names.update((code.code, each.rule) for code in codes for each in code.findings if each.attestation)
    return frozenset(names)


def _worth_listing(offers: Offers, found: Sequence[Found], weights: Weights) -> list[Candidate]:
    """Assess the designs that ask only what the clauses do, and add one that asks more if the decision calls for it."""
    if not (whole := whole_of(found)):
        return []
    assessed = offers.candidates(whole)
    least = _cheapest_of_each_kind(offers, [each for each in assessed if offers.found[each.name].is_least])

    def best() -> Candidate | None:
        """The design that the decision would choose among those assessed so far."""
        return decide(with_intolerable(assessed, weights), weights).chosen

    first = best()
    extras = list(with_extras(offers.board, offers.found[(first or assessed[0]).name].draft))
    if extras := [each for each in extras if not first or weights.could_beat(offers.measure(each, ""), first)]:
        assessed += offers.candidates(whole_of([*whole, *find(offers.brief_of(first or assessed[0]), extras)]))
    names = {each.name for each in (*least, best() or (least or assessed)[0])}
    return with_intolerable([each for each in assessed if each.name in names], weights)


def _cheapest_of_each_kind(offers: Offers, designs: Sequence[Candidate]) -> list[Candidate]:
    """Of designs that differ only in how far a unit moves or how large a wall is, keep the cheapest."""
    kinds: dict[object, Candidate] = {}
    for each in sorted(designs, key=lambda each: each.measure.initial_cost):
        draft = offers.found[each.name].draft
        scheme = offers.board.schemes[draft.scheme]
        layout = frozenset(path.rpartition(".")[0] if path.startswith("plan.") else path for path in scheme.settings)
        units = scheme.part_names if any(path.endswith(".insulation") for path in scheme.settings) else ()
        kinds.setdefault((layout, units, name_of(offers.board, draft._replace(scheme=0))), each)
    named: dict[frozenset[str], Candidate] = {}  # a scheme and a choice can provide the same thing, such as spray
    for each in kinds.values():
        named.setdefault(frozenset(name_parts(offers.board, offers.found[each.name].draft)), each)
    return list(named.values())


def _in_conflict(result: Comparison, clauses: Sequence[Obstacle]) -> Comparison:
    """The result when no design meets every requirement."""
    cited = listed(dict.fromkeys(say("{} {}", CodeName(each.code), each.clause) for each in clauses), "and")
    reason = say("No design that can be built from these givens meets every requirement. See {}.", cited)
    return replace(result, reason=reason, blockers=tuple(clauses))


def _asks(result: Comparison, offers: Offers) -> tuple[str, ...]:
    """The facts that the recommended design waits on, the costly ones and those that its fire risk needs first."""
    unassessed = offers.base.risk.not_assessed.get("fire")
    for_risk = unassessed.missing if unassessed else ()
    asked = offers.found[result.recommended].asked if result.recommended else {}
    missing = [path for code in result.open for each in code.findings for path in each.missing]
    if asked:  # the choices that their clauses read wait on them too
        missing = [path for path in missing if path not in offers.board.choices]
    return tuple(dict.fromkeys([*asked, *for_risk, *missing]))


def _as_designs(result: Comparison, brief: Installation, designs: Sequence[Candidate], offers: Offers) -> Designs:
    """Keep only the whole designs of a comparison, and add what each specifies."""
    specified = {each.name: offers.specified(each) for each in designs}
    own = {field.name: getattr(result, field.name) for field in fields(result)}
    own["options"] = tuple(option for option in result.options if option.name in specified)
    packs = offers.brief.packs
    return Designs(
        **own,
        specified=specified,
        asks=_asks(result, offers),
        _installations={
            each.name: as_installation(brief, each.design, specified[each.name], packs) for each in designs
        },
    )
