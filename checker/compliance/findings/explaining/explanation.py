"""Explaining one site's verdicts: what was required, what was provided, and each way to comply."""

from collections.abc import Sequence
from typing import Any, NamedTuple, cast

from checker.compliance.findings.explaining.case import Case, cases_of, facts_in
from checker.compliance.findings.explaining.grounds import grounds_of, provided, wanted, working
from checker.compliance.findings.explaining.margins import margins
from checker.compliance.findings.explaining.route_text import route_text
from checker.compliance.findings.explaining.routes import Alternative, in_one_phrase, remedy_routes, ways_of
from checker.compliance.findings.remit import party_for
from checker.compliance.findings.results import CodeResult, FactValue, Finding, Margin, NotChecked
from checker.compliance.language.nodes import Node
from checker.compliance.language.wording import conjuncts
from checker.compliance.packs.judging import Verdicts
from checker.compliance.verdicts import CODE_VERDICTS
from checker.installation.model import Installation
from checker.phrase import facts_listed, say
from checker.quantities.prose import prose

SIMPLY_MET = "Met."
_LEFT_TO_OTHERS = "It is left to others, and is not shown to be met."


class _Reason(NamedTuple):
    """Why a verdict is what it is, and the conditions whose facts show it."""

    text: str
    shown: Sequence[Node]
    applies_only_with: str | None = None


def code_result(design: Installation, verdicts: Verdicts) -> CodeResult:
    """Explain one code's verdicts on one installation, and list the clauses that its pack leaves out."""
    pack = verdicts.pack
    left_out = (part for part in pack.left_out if verdicts.evaluator.span(part.when).most.any())
    return CodeResult(
        code=pack.code,
        title=pack.title,
        scope=prose(pack.scope),
        superseded=pack.superseded,
        verdict=CODE_VERDICTS[verdicts.worst[0]],
        findings=tuple(map(finding_of, cases_of(design, verdicts))),
        not_checked=tuple(NotChecked(part.clause, prose(part.says), part.why and prose(part.why)) for part in left_out),
        short_title=pack.short_title,
        superseded_parent=pack.superseded_parent(),
    )


def finding_of(case: Case) -> Finding:
    """Explain one rule's verdict on one subject."""
    rule = case.rule
    party = party_for(case.design, rule.discipline) if case.is_theirs else None
    open_to_them = party and case.verdict in ("unknown", "review")
    ways = [] if open_to_them else ways_of(case)
    lacking = tuple(dict.fromkeys(wanted(case))) if case.verdict == "unknown" else ()
    missing = tuple(dict.fromkeys(fact.path for fact in lacking))
    reason = _Reason(_LEFT_TO_OTHERS, ()) if open_to_them else _reason(case, ways, lacking)
    grounds = [list(grounds_of(case, node)) for node in reason.shown]
    routes = remedy_routes(ways)
    return Finding(
        rule=rule.id,
        clause=rule.clause,
        topic=rule.topic,
        level=cast(Any, rule.level),
        basis=cast(Any, rule.basis),
        source=rule.source,
        subject=case.subject,
        verdict=case.verdict,
        required=prose(rule.says),
        reason=reason.text,
        remedy=say("Provide {}.", in_one_phrase(routes)) if routes else _remedy_by_review(case),
        note=rule.note and prose(rule.note),
        provided=tuple(dict.fromkeys(fact for each in grounds for fact in provided(case, each))),
        working=tuple(dict.fromkeys(step for each in grounds for step in working(case, each))),
        routes=tuple(way.route for way in ways),
        missing=missing,
        wanted=lacking,
        ask_first=_deciding_whether_it_applies(case, missing),
        remedy_routes=routes,
        applies_only_with=reason.applies_only_with,
        discipline=rule.discipline,
        by_others=party,
        margins=_margins(case, reason),
    )


def _margins(case: Case, reason: _Reason) -> tuple[Margin, ...]:
    """Each worked result against its limit. A rule that does not apply has none."""
    if case.verdict == "not_applicable":
        return ()
    return tuple(dict.fromkeys(margin for node in reason.shown for margin in margins(case, node)))


def _reason(case: Case, ways: Sequence[Alternative], lacking: Sequence[FactValue]) -> _Reason:
    """Say why the rule has its verdict."""
    shown = [way.condition for way in ways if way.route.available] or [way.condition for way in ways]
    match case.verdict:
        case "not_applicable":
            return _why_excluded(case)
        case "pass":
            return _why_met(case, ways)
        case "review":
            return _Reason(prose(str(case.rule.ask)), shown)
        case "fail":
            return _Reason("Not met.", shown or [case.rule.review])
    return _Reason(_why_unknown(case, lacking), shown)


def _why_excluded(case: Case) -> _Reason:
    """Name the first condition of the rule's scope that the subject does not meet."""
    unmet = [part for part in conjuncts(case.rule.applies) if case.truth(part) is False][:1]
    condition = route_text(case, unmet[0]) if unmet else "a count above 0"
    return _Reason(say("Applies only with {}.", condition), unmet, condition)


def _why_met(case: Case, ways: Sequence[Alternative]) -> _Reason:
    """Name the exception that is met, if any. A conditional rule can be met with no one route known to be."""
    met = next((way for way in ways if way.route.met), None)
    by = f" by {met.route.exception}" if met and met.route.exception else ""
    proviso = "" if case.truth(case.rule.applies) else ", if it applies"
    text = f"Met{by}{proviso}." if by or proviso else SIMPLY_MET
    return _Reason(text, [met.condition if met else case.rule.require])


def _why_unknown(case: Case, lacking: Sequence[FactValue]) -> str:
    """Name the missing facts, or say that the pack itself has no answer."""
    if not lacking:
        return "The pack has no figure for this case: it is outside a table, or a formula is undefined."
    reason = say("Depends on {}.", facts_listed(dict.fromkeys(fact.path for fact in lacking)))
    if case.verdicts.in_doubt:
        return reason + " A stated fact does not count here while others contradict it."
    return reason


def _remedy_by_review(case: Case) -> str | None:
    """The remedy for a failure that has no route: the most that a design can reach is a review."""
    if case.verdict != "fail":
        return None
    return "The code gives no figure to meet, so any design needs a review. " + prose(str(case.rule.ask))


def _deciding_whether_it_applies(case: Case, missing: Sequence[str]) -> tuple[str, ...]:
    """The missing facts that settle whether the rule applies at all."""
    if not missing or case.truth(case.rule.applies):
        return ()
    scope = {fact.path for fact in facts_in(case.rule.applies)}
    return tuple(path for path in missing if path in scope)
