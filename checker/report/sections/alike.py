"""Like findings, facts and concerns of several units, merged so that each is reported once."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace
from itertools import groupby

from checker.compliance.findings.results import CodeResult, Concern, FactValue, Finding
from checker.installation.outdoors.following import DISTANCE, FROM_CONTAINMENT
from checker.phrase import Amount, parts_of, say
from checker.quantities.units import parse_quantity
from checker.report.series import MOST_APART, gathered, ranged

Found = Sequence[tuple[CodeResult, Finding]]  # findings, each with its code


def like_findings(findings: Iterable[Finding]) -> list[list[Finding]]:
    """Group one code's findings that differ only in their subjects or, if they are many, in their distances."""
    return gathered(findings, lambda f: f.subject, _all_but_distances, lambda f: tuple(map(distance_of, f.provided)))


def merged(findings: Iterable[Finding]) -> list[Finding]:
    """Merge each group of like findings into one that names them all."""
    return list(map(_as_one, like_findings(findings)))


def merged_by_code(found: Iterable[tuple[CodeResult, Finding]]) -> Found:
    """Merge the like findings of each code."""
    by_code = (list(own) for _, own in groupby(found, key=lambda each: each[0].code))
    return [(own[0][0], finding) for own in by_code for finding in merged(finding for _, finding in own)]


def _all_but_distances(f: Finding) -> Hashable:
    """Give all that a finding says, but for the names of its subjects and the distances between them."""
    facts = tuple(map(but_for_distance, f.provided)), tuple(map(but_for_distance, f.wanted))
    routes = tuple(tuple(change.text for change in route.changes) for route in f.remedy_routes)
    decided = f.attestation, f.departure, f.proposed_departure, f.by_others
    concerns = tuple(replace(concern, subject="", unit=None) for concern in f.concerns)
    return f.rule, f.verdict, f.reason, f.remedy, routes, f.working, facts, decided, concerns


def distance_of(fact: FactValue) -> float | None:
    """Give the metres of a pair's distance; None for any other fact."""
    match parts_of(fact.value or ""):
        case (Amount() as figure,) if fact.path in (DISTANCE, FROM_CONTAINMENT):
            return float(parse_quantity(str(figure)).value)
    return None


def but_for_distance(fact: FactValue) -> Hashable:
    """Give all that a fact says, but for its subject and a pair's distance."""
    return fact.path, fact.label, fact.evidence, fact.value if distance_of(fact) is None else ()


def one_fact(same: Sequence[FactValue]) -> FactValue:
    """Merge like facts into one that names all their subjects, with the range of a distance that differs."""
    ordered = sorted(same, key=lambda fact: distance_of(fact) or 0)
    least, most = ordered[0], ordered[-1]
    differs = distance_of(least) != distance_of(most)
    value = say("{} to {}", least.value or "", most.value or "") if differs else least.value
    return replace(least, subject=ranged(fact.subject for fact in same if fact.subject) or None, value=value)


def _as_one(same: Sequence[Finding]) -> Finding:
    """Merge like findings. A fact of each one's own subject then has the merged finding's subject."""
    provided = [one_fact(facts) for facts in zip(*(finding.provided for finding in same), strict=True)]
    wanted = [one_fact(facts) for facts in zip(*(finding.wanted for finding in same), strict=True)]
    return replace(
        same[0],
        subject=ranged(finding.subject for finding in same),
        provided=_without_repeats(provided),
        wanted=_without_repeats(wanted),
        concerns=tuple(dict.fromkeys(concern for finding in same for concern in finding.concerns)),
    )


def _without_repeats(facts: Sequence[FactValue]) -> tuple[FactValue, ...]:
    """State once a fact that many units of one finding share, as when their volumes are added up."""
    shared: dict[FactValue, list[FactValue]] = {}
    for fact in facts:
        shared.setdefault(replace(fact, subject=None), []).append(fact)
    once = {fact: one_fact(same) for same in shared.values() if len(same) > MOST_APART for fact in same[:1]}
    kept = (fact for fact in facts if fact in once or len(shared[replace(fact, subject=None)]) <= MOST_APART)
    return tuple(once.get(fact, fact) for fact in kept)


def merged_concerns(concerns: Iterable[Concern]) -> list[Concern]:
    """Merge the concerns that say the same of several subjects."""
    groups = gathered(concerns, lambda each: each.subject, lambda each: replace(each, subject="", unit=None))
    return [replace(same[0], subject=ranged(each.subject for each in same)) for same in groups]
