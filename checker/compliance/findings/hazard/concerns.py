"""What the benchmark would ask of one installation, where the chosen codes give no figure."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.compliance.findings.explaining.case import Case, cases_of
from checker.compliance.findings.explaining.grounds import grounds_of, provided
from checker.compliance.findings.explaining.routes import is_available
from checker.compliance.findings.explaining.settings import known
from checker.compliance.findings.explaining.shortfalls import Shortfall, Shortfalls
from checker.compliance.findings.hazard.bearing import SEPARATING
from checker.compliance.findings.hazard.main_hazard import MainHazard
from checker.compliance.findings.results import CodeResult, Concern, FactValue, Finding
from checker.compliance.language.comparisons import bare
from checker.compliance.language.nodes import Node
from checker.compliance.language.wording import BriefWording, alternatives, safe_limit, unit_for
from checker.compliance.packs.library import good_practice
from checker.compliance.packs.pack import Pack
from checker.installation.columns import PAIRS, UNITS
from checker.installation.model import Installation
from checker.phrase import Amount, Phrase, join, parts_of, say
from checker.quantities.prose import prose

_MOST_FACTS = 3


def benchmark_name(pack: Pack) -> str:
    """Name a benchmark in a sentence."""
    return good_practice().called if pack.code == good_practice().code else pack.short_title


def concerns_of(design: Installation, hazard: MainHazard) -> tuple[Concern, ...]:
    """Word each thing that the benchmark fails, those on separation first."""
    return tuple(
        _concern(case, "containment" if each.matter == "containment" else "separation")
        for each in hazard.shortcomings
        for case in cases_of(design, each.verdicts, [each.rule])
        if each.rows[case.row]
    )


def beside_reviews(code: CodeResult, concerns: Sequence[Concern]) -> CodeResult:
    """Give each review, attested or not, the concerns that bear on it."""
    findings = (
        replace(f, concerns=tuple(each for each in concerns if bears_on(each, f)))
        if concerns and (f.verdict == "review" or f.attestation)
        else f
        for f in code.findings
    )
    return replace(code, findings=tuple(findings))


def bears_on(concern: Concern, finding: Finding) -> bool:
    """Whether a concern is about a review's subject and its matter. Containment bears on separation too."""
    topics = (*SEPARATING, "scope", concern.matter)
    subjects = ("installation", concern.subject, concern.unit)
    same_subject = finding.subject in subjects or concern.subject == "installation"
    return finding.discipline != "structural" and finding.topic in topics and same_subject


def _unit_of(case: Case) -> str | None:
    """Name the transformer that a case is about, if it is about just one."""
    over = case.rule.over
    return case.named(PAIRS)[case.row][1].unit if over == PAIRS else case.subject if over == UNITS else None


def _concern(case: Case, matter: str) -> Concern:
    """Set what one rule of the benchmark asks beside what the design has."""
    rule, pack = case.rule, case.verdicts.pack
    about, asks, has = contrast(case)
    if case.verdict == "review":
        asks = say("{}, or a judgement that less will do", asks)
    says = say("{} would ask {}; this has {}.", benchmark_name(pack), asks, has)
    return Concern(pack.code, rule.clause, case.subject, says, rule.id, matter, about, prose(rule.says), _unit_of(case))


def contrast(case: Case) -> tuple[str, str, str]:
    """Find what falls short on the rule's plainest route: its name, what is asked of it, and what the design has."""
    short = list(_unmet(case))
    if not short:
        return case.rule.topic, case.wording.condition(case.rule.require), _facts(case, case.rule.require)
    first = short[0]
    if bare(first.node).op == "column" and (stated := _stated(case, first.node)):
        return (stated[0].label, "for one", "none") if first.holds else (stated[0].label, "for none", "one")
    if (fact := _limited(first)) and (stated := _stated(case, first.node)):
        alike = [each for each in short if _limited(each) == fact]
        limit = min(alike, key=lambda each: _least(case, each))
        if _least(case, limit):
            return stated[0].label, _figure(case, limit, stated[0]), stated[0].value or ""
    wording = BriefWording(case.value, case.typed_in, case.truth)
    return case.rule.topic, wording.condition(first.node, first.holds), _facts(case, first.node)


def _unmet(case: Case) -> Iterator[Shortfall]:
    """List conditions that are known to be missed: the first on the rule's first route, then any that alone will do."""
    routes = [each for _, way in case.rule.ways[:1] for each in alternatives(way) if is_available(case, each)]
    begun = False
    for checklist in (each for route in routes for each in Shortfalls(case, keep_duty=True).checklists(route)):
        missed = [each for choice in checklist for each in choice if _is_missed(case, each)]
        if missed and (not begun or len(checklist) == 1):
            begun = True
            yield from missed if len(checklist) == 1 else missed[:1]


def _is_missed(case: Case, shortfall: Shortfall) -> bool:
    """Whether a condition is known not to be met at its first row, and is not merely unknown."""
    return known(case.verdicts.evaluator, shortfall.node, shortfall.rows[0]) is (not shortfall.holds)


def _limited(shortfall: Shortfall) -> str | None:
    """The path of the fact that must reach a least figure, if the condition is of that form."""
    node = shortfall.node
    if not shortfall.holds or ">=" not in (node.op, node.data if node.op == "rated" else None):
        return None
    left, right = map(bare, node.args[-2:])
    return left.data.fact.path if left.op == "column" and not isinstance(right.type, str) else None


def _least(case: Case, shortfall: Shortfall) -> float:
    """The least that a limit can be, whatever the missing facts are."""
    limit = shortfall.node.args[-1]
    least = case.verdicts.evaluator.span(limit).least
    return float(least.item(shortfall.rows[0].within(limit.over, case.verdicts.sites) * least.ndim))


def _figure(case: Case, shortfall: Shortfall, stated: FactValue) -> Phrase:
    """Word a limit, and again in the unit of the `stated` value if that differs.

    One that missing facts could raise is given by its least.
    """
    limit, least = shortfall.node.args[-1], _least(case, shortfall)
    unit = case.typed_in(limit) or unit_for(limit)
    figure = safe_limit(least, unit, ">=")
    match parts_of(stated.value or ""):
        case (Amount() as own,) if own.unit != unit:
            figure = say("{} ({})", figure, str(safe_limit(least, own.unit, ">=", digits=3)))
    is_known = known(case.verdicts.evaluator, limit, shortfall.rows[0]) is not None
    return figure if is_known else say("at least {}", figure)


def _stated(case: Case, node: Node) -> list[FactValue]:
    """The stated facts that decide a condition, each once."""
    return list(dict.fromkeys(provided(case, grounds_of(case, node))))


def _facts(case: Case, node: Node) -> str:
    """Word the first few stated facts that decide a condition."""
    facts = [say("{}: {}", fact.label, fact.value or "") for fact in _stated(case, node)[:_MOST_FACTS]]
    return join(", ", facts) if facts else "less"
