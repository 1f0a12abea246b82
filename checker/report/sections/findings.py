"""One finding in words, for the terminal, the report, the page and CI alike."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from checker.compliance.findings.results import CodeResult, FactValue, Finding, Step
from checker.report.document import Entry, Marked
from checker.report.names import capital
from checker.report.phrases import verdict
from checker.report.units import Units
from checker.report.view import View

ORDER = ("fail", "departure", "review", "unknown", "attested", "pass", "not_applicable")  # the most pressing first
_ONLY_IN_FULL = ("Not here", "Note", "Source")
_LONGEST_EVIDENCE = 120
_MOST_AT_FAULT = 5
# In its first sentence, and not in a closing comparison such as "as its walls must be".
_OBLIGES = re.compile(r"(?:[^.]|\.(?! ))*?\b(?:must|shall|should|may|(?:is|are) required to)\b(?!(?: be)?[.,;])")


class Part(NamedTuple):
    """A phrase. If its `text` names a `fact`, the page links it to that field."""

    text: str
    after: str = ""
    fact: FactValue | None = None


def joined(parts: Iterable[Part], by: str = "; ") -> str:
    return by.join(part.text + part.after for part in parts)


def cite(code: CodeResult, finding: Finding) -> str:
    subject = "" if finding.subject == "installation" else f", {finding.subject}"
    return f"{code.code} {finding.clause}{subject}"


def clause_order(clause: str) -> list[int | str]:
    """450.9 comes before 450.13, and (viii) before (ix). Clauses with no number keep their order, after the rest."""
    if not re.search(r"\d", clause):
        return ["~"]
    parts = re.split(r"(\d{1,9})", clause.replace("ix)", "viiii)"))
    return [int(part) if at % 2 else part for at, part in enumerate(parts)]


def applied(code: CodeResult) -> list[Finding]:
    """In clause order. Units with the same finding on the same facts share it."""
    alike: dict[object, list[Finding]] = {}
    for f in code.findings:
        if f.verdict != "not_applicable":
            facts = tuple((fact.path, fact.value, fact.evidence) for fact in (*f.provided, *f.wanted))
            decided = f.attestation, f.departure, f.proposed_departure
            alike.setdefault((f.rule, f.verdict, f.remedy, f.working, facts, decided), []).append(f)
    return sorted(map(_shared, alike.values()), key=lambda finding: clause_order(finding.clause))


def _shared(same: Sequence[Finding]) -> Finding:
    first, subjects = same[0], ", ".join(finding.subject for finding in same)
    facts, wanted = (
        tuple(replace(fact, subject=None) if fact.subject == first.subject else fact for fact in own)
        for own in (first.provided, first.wanted)
    )
    return replace(first, subject=subjects, provided=facts, wanted=wanted)


def labelled(fact: FactValue, finding: Finding) -> str:
    return capital(fact.label) if fact.subject in (None, finding.subject) else f"{fact.subject} {fact.label}"


def evidence_of(fact: FactValue) -> str:
    """A long account stands once, in the table of facts."""
    text = fact.evidence or ""
    return text if len(text) <= _LONGEST_EVIDENCE else "evidence under Facts as stated"


def provided(finding: Finding, units: Units, evidence: bool = True) -> list[str]:
    """Each fact that the finding rests on, as `Wall rating: 3 h (Drawing A-101)`."""
    return [
        f"{labelled(fact, finding)}: {units.fact(fact.value or '')}"
        + f" ({evidence_of(fact)})" * bool(evidence and fact.evidence)
        for fact in finding.provided
    ]


def at_fault(finding: Finding, least: int) -> Finding:
    """With only the facts that a remedy would change, and as many of the first others as make up `least`."""
    keys = {path.rpartition(".")[2] for route in finding.routes if route.available for path in route.set or ()}
    short = [fact for fact in finding.provided if fact.path.rpartition(".")[2] in keys][:_MOST_AT_FAULT]
    others = [fact for fact in finding.provided if fact not in short][: max(0, least - len(short))]
    return replace(finding, provided=tuple(fact for fact in finding.provided if fact in (*short, *others)))


def mark(finding: Finding) -> Marked:
    flags = ["advice only"] * (finding.level == "advice") + ["accepted"] * bool(finding.departure)
    own = verdict(finding.standing, ", ".join(flags + ["departure proposed"] * bool(finding.proposed_departure)))
    unheeded = finding.level == "advice" and finding.verdict == "fail"
    return replace(own, text="Not followed", tone="neutral") if unheeded else own


def obligation(says: str, level: str = "requirement") -> str:
    """A pack may word a rule as a plain statement, which would read as if it were met."""
    return says if _OBLIGES.match(says) else f"The design {'should' if level == 'advice' else 'must'} meet this: {says}"


def _printed(finding: Finding) -> str:
    """Text that holds the finding's limits in both units, where its code prints both."""
    return "; ".join([*(route.text for route in finding.routes), *(step.figures for step in finding.working)])


def required(finding: Finding, units: Units) -> str:
    return units.within(obligation(finding.required, finding.level), _printed(finding))


def result(step: Step, finding: Finding, units: Units) -> str:
    """To three digits, or to four where the first is a 1. A figure that is the code's own stays as it prints it.

    A limit that is missed takes more digits, if it would else look equal to what the design has.
    """
    stated = {units.fact(fact.value or "").partition(" (")[0] for fact in finding.provided}
    for digits in range(3, 7):
        own = Units(typeset=units.typeset).show(step.value, step.unit, digits + (f"{abs(step.value):e}"[0] == "1"))
        both = units.within(own, _printed(finding))
        shown = units.show(step.value, step.unit, digits) if "(about " in both and step.figures != own else both
        if finding.verdict != "fail" or stated.isdisjoint((shown, shown.replace(",", ""))):
            break
    return shown


def in_words(finding: Finding, units: Units, formulas: bool = False) -> dict[str, list[Part]]:
    """Every labelled line that a finding can have; one with nothing to say has no parts."""

    printed = _printed(finding)

    def said(*texts: str | None) -> list[Part]:
        return [Part(units.within(text, printed)) for text in texts if text]

    def named(fact: FactValue, after: str = "") -> Part:
        return Part(f"{fact.subject} " * (fact.subject not in (None, finding.subject)) + fact.label, after, fact)

    failed, departure, proposed = finding.verdict == "fail", finding.departure, finding.proposed_departure
    steps = (
        f"{s.label} = {f'{units.within(s.formula)} = ' * (formulas and s.formula != s.label)}"
        + result(s, finding, units)
        for s in finding.working
    )
    ruled_out = (f"{r.exception}: " * bool(r.exception) + r.text for r in finding.routes if failed and not r.available)
    reason = [Part(finding.reason)] if finding.attestation else said(finding.reason)  # a person's words stay as typed
    return {
        "Required": [Part(required(finding, units))],
        "Provided": [
            named(fact, f": {units.fact(fact.value or '')}" + f" [{fact.evidence}]" * bool(fact.evidence))
            for fact in finding.provided
        ],
        "Working": list(map(Part, steps)),
        "Supply": list(map(named, finding.wanted)),
        "Result": [] if failed or finding.wanted else reason,
        "Remedy": said(finding.remedy),
        "Accepted": [Part(f"{departure.justification} ({departure.approval})")] if departure else [],
        "Proposed": [Part(f"A departure: {proposed.justification.rstrip('. ')}. {proposed.reason}")]
        if proposed
        else [],
        "Not here": said(*ruled_out),
        "Note": said(finding.note),
        "Source": [Part(f"{finding.source} (basis: {finding.basis}; rule {finding.rule})")],
    }


def entry(code: CodeResult, finding: Finding, view: View) -> Entry:
    said = in_words(finding, view.units).items()
    lines = [(label, joined(parts)) for label, parts in said if view.full or label not in _ONLY_IN_FULL]
    return Entry(f"{cite(code, finding)}: {finding.topic}", lines, verdict(finding.standing))
