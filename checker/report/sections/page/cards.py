"""A check as the web page lays it out: a card for each code, whose findings fold and have their actions."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, replace
from typing import Any

from checker.compliance.findings.explaining.routes import in_one_phrase
from checker.compliance.findings.hazard.main_hazard import main_hazard_pack
from checker.compliance.findings.people.decisions import own_decisions
from checker.compliance.findings.people.judged import Judged
from checker.compliance.findings.people.validity import status_of
from checker.compliance.findings.results import CheckResult, CodeResult, Finding, IdleDecision, RemedyRoute
from checker.compliance.packs.pack import Pack
from checker.compliance.verdicts import FINDINGS, with_unread_input
from checker.installation.model import Installation
from checker.installation.paths.homes import Homes
from checker.installation.paths.stated import stated
from checker.phrase import FactName, Phrase, capital, counted, join, parts_of, say
from checker.report.document import Block, Marked, More, Paragraph
from checker.report.names import label as label_of
from checker.report.phrases import NOTHING_CHECKED, new_value, verdict
from checker.report.sections import beside
from checker.report.sections.alike import like_findings, merged_concerns
from checker.report.sections.check import idle, leading, left_out
from checker.report.sections.findings import (
    Part,
    clause_and_subject,
    concern_line,
    in_words,
    joined,
    subject_of,
    with_twins,
)
from checker.report.sections.headline import caveats, conclusion, headline_on_trial
from checker.report.sections.page.questions import questions
from checker.report.sections.page.subjects import fact_label
from checker.report.series import ranged
from checker.report.view import View

_FOLDED = {
    "unknown": "waiting on facts",
    "by_others": "left to others",
    "pass": "met",
    "not_applicable": "not applicable",
}
_DECISIONS = {"review": "attestation", "attested": "attestation", "fail": "departure", "departure": "departure"}
_RENEWING = {
    "attestation": "Saving attests the facts as they are now.",
    "departure": "Any approval must be given again.",
}
_MOST_ROUTES, _MOST_UNFOLDED = 6, 3
_BACKGROUND = ("Not here", "Note", "Source")


class _Facts:
    """The stated facts that findings rest on, by the paths that evidence and decisions name them with."""

    def __init__(self, result: CheckResult, installation: Installation, packs: Sequence[Pack], view: View) -> None:
        self.stated, self.view = stated(installation), view
        self.homes, self.evidence = Homes(installation), installation.evidence
        self.decided = own_decisions(installation, [*packs, main_hazard_pack()][: len(result.judged)], result.judged)

    def of(self, finding: Finding) -> list[dict[str, Any]]:
        """List the stated facts of one finding, each with the evidence that shows it."""
        by_path = {self.homes.of(fact.path, fact.subject): fact for fact in finding.provided}
        return [
            {
                "path": path,
                "label": _sentence_case(f"{fact.label} ({fact.subject})" if fact.subject else fact.label),
                "value": self.view.worded(fact.value or ""),
                "shown_by": self.evidence.get(path, fact.evidence),
            }
            for path, fact in by_path.items()
            if path in self.stated
        ]


def of(
    result: CheckResult,
    installation: Installation,
    packs: Sequence[Pack],
    view: View,
    unread: int,
    trying: bool,
    foreseen: Sequence[str] = (),
) -> dict[str, Any]:
    """Lay out a whole check for the page, which may be `trying` changes.

    If some values were `unread`, they were left out of the check, so nothing can be said to comply.
    `foreseen` holds what the risk model adds to the concerns.
    """
    facts = _Facts(result, installation, packs, view)
    cards = [_card(code, facts, view) | {"verdict": _code_verdict(code, unread)} for code in result.judged]
    rows = {(row["about"]["code"], row["about"]["rule"], row["subject"]): row for card in cards for row in _rows(card)}
    return {
        "verdict": asdict(beside.with_concerns(_verdict(result.verdict, unread), result.concerns or foreseen)),
        **_headline(result, view, unread, trying, foreseen),
        "concerns": concerns(result, foreseen, view),
        "warnings": list(map(view.worded, result.warnings)),
        "idle": [] if unread else [_idle(decision, view) for decision in result.idle_decisions],
        "remedies": [
            {
                "text": view.worded(entry.title),
                "lines": {label: view.worded(text) for label, text in entry.lines if text},
                "set": remedy.set,
            }
            for remedy, entry in zip(result.remedies, leading(result), strict=True)
        ],
        "codes": cards[: len(result.codes)],
        "main_hazard": cards[len(result.codes) :],
        "questions": [
            question._asdict() | {"finding": question.finding and rows[question.finding]}
            for question in questions(result, installation)
        ],
    }


def concerns(result: CheckResult, foreseen: Sequence[str], view: View) -> dict[str, Any]:
    """Word what the benchmark and the risk model hold against a design."""
    lines = (*map(beside.cited_concern, merged_concerns(result.concerns)), *foreseen)
    return {
        "title": beside.CONCERNS,
        "lines": [_with_labels(line, view) for line in lines],
        "note": beside.NOT_LAW if result.concerns else "",
    }


def to_decide(
    finding: Finding, result: CheckResult, installation: Installation, pack: Pack, view: View
) -> dict[str, Any]:
    """List the facts that a decision will record, as data and in words.

    A decision that has been made already is `at` a place in its list, and may have `lapsed`. A departure
    also has a `status`.
    """
    facts = Judged(installation).of(next(rule for rule in pack.rules if rule.id == finding.rule), finding)
    decided = own_decisions(installation, [pack], [code for code in result.judged if code.code == pack.code])
    at, why = decided.get((pack.code, finding.rule, finding.subject), (None, None))
    return {
        "about": _about(pack.code, finding),
        "cited": view.worded(say("{} of {}: {}", clause_and_subject(finding), pack.short_title, finding.required)),
        "facts": facts,
        "summary": f"It lapses if any of {counted(len(facts), 'fact')} changes",
        "lines": [f"{capital(label_of(path))}: {view.worded(text or 'not stated')}" for path, text in facts.items()],
        "at": at,
        "status": status_of(installation.departures[at]) if at is not None and finding.verdict == "fail" else None,
        "lapsed": why and f"{capital(_with_labels(why, view))}. {_RENEWING[_DECISIONS[finding.standing]]}",
    }


def counted_only(block: Block) -> Block:
    """Word a count of rows left out without a pointer to the JSON, which the page does not have."""
    return Paragraph(f"And {block.count:,} more.", small=True) if isinstance(block, More) and block.count else block


def _verdict(word: str, unread: int) -> Marked:
    """Mark a verdict. With values `unread`, it is at best incomplete."""
    return verdict(with_unread_input(word) if unread else word)


def _code_verdict(code: CodeResult, unread: int) -> dict[str, Any]:
    """Give a code's verdict for its card. With values `unread`, it is at best incomplete."""
    return asdict(_verdict(code.verdict, unread) if unread else beside.code_mark(code))


def _headline(result: CheckResult, view: View, unread: int, trying: bool, foreseen: Sequence[str]) -> dict[str, str]:
    """The verdict's first sentence, and apart from it the sentences that qualify it."""
    if unread:
        limits = f"The findings are without {'it' if unread == 1 else 'them'}."
        return {"headline": f"{counted(unread, 'value')} on the form must be mended.", "limits": limits}
    if not result.codes:
        return {"headline": NOTHING_CHECKED, "limits": ""}
    first = headline_on_trial(result.verdict) if trying else conclusion(result)
    return {"headline": first, "limits": view.worded(join(" ", caveats(result, foreseen)))}


def _with_labels(text: str, view: View) -> str:
    """Word a sentence with labels for its facts, where the page will not make their paths into links."""
    parts = (label_of(part.path) if isinstance(part, FactName) else part for part in parts_of(text))
    return view.worded(Phrase(*parts))


def _idle(decision: IdleDecision, view: View) -> dict[str, Any]:
    """A decision that has no effect, with its place in the installation."""
    return {"text": _with_labels(idle(decision), view), "place": [decision.kind, decision.index]}


def _rows(card: Mapping[str, Any]) -> list[dict[str, Any]]:
    """Every finding of a card."""
    return [row for group in card["groups"] for row in group["findings"]]


def _card(code: CodeResult, facts: _Facts, view: View) -> dict[str, Any]:
    """One code's card: its title, its scope, and its findings in groups."""
    groups = []
    for word in dict.fromkeys(finding.standing for finding in sorted(code.findings, key=_most_pressing_first)):
        alike = like_findings(finding for finding in code.findings if finding.standing == word)
        rows = [row for same in alike for row in _like_rows(code, same, facts, view)]
        summary = f"{len(rows)} {_FOLDED[word]}" if word in _FOLDED else None
        groups.append({"key": word, "summary": summary, "findings": rows})
    left = list(map(view.worded, left_out(code)))
    return {
        "code": code.code,
        "name": code.short_title,
        "title": code.title,
        "flags": code.flags,
        "notes": [view.worded(code.scope)],
        "not_checked": {"summary": f"Scope, and {len(left)} not checked" if left else "Scope", "clauses": left},
        "groups": groups,
    }


def _like_rows(code: CodeResult, same: Sequence[Finding], facts: _Facts, view: View) -> list[dict[str, Any]]:
    """Give like findings a row each, since each is decided on its own. Many fold into a line that they are `among`."""
    among = ranged(finding.subject for finding in same) if len(same) > _MOST_UNFOLDED else None
    return [_row(code, finding, facts, view) | {"among": among} for finding in same]


def _most_pressing_first(finding: Finding) -> tuple[bool, int, bool]:
    """A key that sorts findings: the folded last, the worst first, and a failure before an accepted departure."""
    return finding.standing in _FOLDED, -FINDINGS.index(finding.verdict), bool(finding.departure)


def _row(code: CodeResult, finding: Finding, facts: _Facts, view: View) -> dict[str, Any]:
    """One finding as the page shows it: its lines, the routes that can be tried, and the decision that it allows."""
    if proposed := finding.proposed_departure:
        finding = replace(finding, proposed_departure=replace(proposed, reason=_with_labels(proposed.reason, view)))
    said, subject = in_words(finding, view.units, formulas=True), subject_of(finding)
    required, routes = joined(said.pop("Required")), _routes_to_try(finding, view)
    if routes and len(routes) == len(finding.remedy_routes):
        del said["Remedy"]  # the routes say it all
    lines = {label: _linked(parts, facts, view) for label, parts in said.items() if parts}
    return {
        "about": _about(code.code, finding),
        "subject": finding.subject,
        "open": finding.standing in ("fail", "review") and finding.level == "requirement",
        "verdict": asdict(verdict(finding.standing)),
        "clause": finding.clause,
        "flags": list(filter(None, (subject, "advice" if finding.level == "advice" else None))),
        "required": view.worded(required),
        "question": view.worded(_question(finding)),
        "concerns": [_with_labels(concern_line(concern), view) for concern in finding.concerns],
        "lines": {label: parts for label, parts in lines.items() if label not in _BACKGROUND},
        "background": {label: parts for label, parts in lines.items() if label in _BACKGROUND},
        "routes": routes,
        "decision": _DECISIONS.get(finding.standing),
        "decided": (code.code, finding.rule, finding.subject) in facts.decided,
        "facts": facts.of(finding),
    }


def _about(code: str, finding: Finding) -> dict[str, str]:
    """The keys by which a decision names a finding."""
    subject = subject_of(finding)
    return {"code": code, "rule": finding.rule} | ({"subject": subject} if subject else {})


def _linked(parts: Sequence[Part], facts: _Facts, view: View) -> list[dict[str, Any]]:
    """Word the parts of a line, each with the path of any field that it links to."""
    return [
        {
            "text": view.worded(text),
            "after": view.worded(after),
            "path": fact and facts.homes.of(fact.path, fact.subject),
        }
        for text, after, fact in parts
    ]


def _routes_to_try(finding: Finding, view: View) -> list[dict[str, Any]]:
    """List the routes out of a failure that the page can apply to the design, the easiest first."""
    routes = [route for route in finding.remedy_routes if finding.verdict == "fail" and route.set]
    return [
        {
            "text": _sentence_case(view.worded(with_twins(in_one_phrase([route]), finding, view.units))),
            "changes": _unsaid(route, view),
            "set": route.set,
        }
        for route in routes[:_MOST_ROUTES]
    ]


def _unsaid(route: RemedyRoute, view: View) -> str:
    """List all that a route sets, if its own words name fewer facts, as "a vault built to the code" does."""
    changes = route.set or {}
    if len(changes) <= len(route.changes):
        return ""
    return "; ".join(f"{fact_label(path)}: {view.worded(new_value(path, to))}" for path, to in changes.items())


def _question(finding: Finding) -> str:
    """What a person must judge, or has judged; nothing for any other finding."""
    if finding.attestation:
        return finding.attestation.question
    return finding.reason if finding.standing == "review" else ""


def _sentence_case(text: str) -> str:
    return text[:1].upper() + text[1:]
