"""One finding in words, for the terminal, the report, the page and CI alike."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from checker.compliance.findings.explaining.routes import in_one_phrase, shortlist
from checker.compliance.findings.results import (
    CodeResult,
    Concern,
    Departed,
    FactValue,
    Finding,
    NotChecked,
    Proposed,
    Step,
)
from checker.phrase import Amount, CodeName, Phrase, capital, join, parts_of, say
from checker.quantities.numbers import rounded
from checker.quantities.units import parse_quantity
from checker.report.document import Entry, Marked
from checker.report.phrases import verdict
from checker.report.sections.alike import merged, merged_concerns
from checker.report.units import Units
from checker.report.view import View

_ONLY_IN_FULL = ("Not here", "Note", "Source")
_LONGEST_EVIDENCE = 120
_MOST_AT_FAULT, _MOST_CONCERNS = 5, 4
# In its first sentence, and not in a closing comparison such as "as its walls must be".
_OBLIGES = re.compile(r"(?:[^.]|\.(?! ))*?\b(?:must|shall|should|may|(?:is|are) required to)\b(?!(?: be)?[.,;])")


class Part(NamedTuple):
    """A phrase. If its `text` names a `fact`, the page links it to that field."""

    text: str
    after: str = ""
    fact: FactValue | None = None


def joined(parts: Iterable[Part], by: str = "; ") -> Phrase:
    """Run the parts of a line together."""
    return join(by, (Phrase(part.text, part.after) for part in parts))


def code_name(code: str) -> Phrase:
    """A code's id as a text of its own, which a report shows as its title."""
    return Phrase(CodeName(code))


def subject_of(finding: Finding) -> str | None:
    """The transformer or other entry that a finding is about; None if it is about the whole installation."""
    return None if finding.subject == "installation" else finding.subject


def clause_and_subject(finding: Finding) -> str:
    """A finding's clause, with any entry that it is about: `450.23(A), T1`."""
    return f"{finding.clause}, {finding.subject}" if subject_of(finding) else finding.clause


def cite(code: CodeResult, finding: Finding) -> Phrase:
    """Name a finding by its code, clause and subject."""
    return say("{} {}", CodeName(code.code), clause_and_subject(finding))


def clause_order(clause: str) -> list[int | str]:
    """A key that sorts clauses: 450.9 before 450.13, and (viii) before (ix). Those with no number come last."""
    if not re.search(r"\d", clause):
        return ["~"]
    parts = re.split(r"(\d{1,9})", clause.replace("ix)", "viiii)"))
    return [int(part) if at % 2 else part for at, part in enumerate(parts)]


def applied(code: CodeResult) -> list[Finding]:
    """List a code's findings that apply, in clause order, with like findings merged."""
    found = merged(finding for finding in code.findings if finding.verdict != "not_applicable")
    return sorted(found, key=lambda finding: clause_order(finding.clause))


def left_unchecked(code: CodeResult) -> list[NotChecked]:
    """What a code leaves unchecked. A clause that is all judgement is not among it once someone has attested it."""
    attested = {(finding.clause, finding.required) for finding in code.findings if finding.attestation}
    return [part for part in code.not_checked if (part.clause, part.says) not in attested]


def labelled(fact: FactValue, finding: Finding) -> str:
    """A fact's label to start a line, with its entry's name where that is not the finding's own."""
    return capital(fact.label) if fact.subject in (None, finding.subject) else f"{fact.subject} {fact.label}"


def evidence_of(fact: FactValue) -> str:
    """A fact's evidence, or a pointer to the table of facts where it is long."""
    text = fact.evidence or ""
    return text if len(text) <= _LONGEST_EVIDENCE else "evidence under Facts as stated"


def provided(finding: Finding, evidence: bool = True) -> list[str]:
    """Word each fact that the finding rests on, as `Wall rating: 3 h (Drawing A-101)`."""
    lines: list[str] = []
    for fact in finding.provided:
        line = say("{}: {}", labelled(fact, finding), fact.value or "")
        lines.append(say("{} ({})", line, evidence_of(fact)) if evidence and fact.evidence else line)
    return lines


def at_fault(finding: Finding, least: int) -> Finding:
    """Cut a finding's facts down to those that a remedy would change, with enough others to make up `least`."""
    keys = {path.rpartition(".")[2] for route in finding.routes if route.available for path in route.set or ()}
    short = [fact for fact in finding.provided if fact.path.rpartition(".")[2] in keys][:_MOST_AT_FAULT]
    others = [fact for fact in finding.provided if fact not in short][: max(0, least - len(short))]
    return replace(finding, provided=tuple(fact for fact in finding.provided if fact in (*short, *others)))


def mark(finding: Finding) -> Marked:
    """Mark a finding's verdict, with notes below on advice and on departures."""
    notes = {
        "advice only": finding.level == "advice",
        "accepted": finding.departure,
        f"departure {finding.departure_status}": finding.proposed_departure,
    }
    own = verdict(finding.standing, ", ".join(note for note, applies in notes.items() if applies))
    unheeded = finding.level == "advice" and finding.verdict == "fail"
    return replace(own, text="Not followed", tone="neutral") if unheeded else own


def concern_line(concern: Concern) -> Phrase:
    """Word a concern after its place and what it measures."""
    where = capital(concern.about) if concern.subject == "installation" else f"{concern.subject}, {concern.about}"
    return say("{}: {}", where, concern.says)


def concerns_in_brief(concerns: Sequence[Concern]) -> Phrase:
    """Word the first few of some concerns, and count the rest."""
    distinct = merged_concerns(concerns)
    lines: list[str] = [concern_line(concern) for concern in distinct[:_MOST_CONCERNS]]
    rest = len(distinct) - len(lines)
    return join(" ", [*lines, f"And {rest:,} more."] if rest else lines)


def obligation(says: str, level: str = "requirement") -> str:
    """Word a rule as a duty. A pack may give it as a plain statement, which would read as if it were met."""
    if _OBLIGES.match(says):
        return says
    return say("The design {} meet this: {}", "should" if level == "advice" else "must", says)


def with_twins(text: str, finding: Finding, units: Units) -> Phrase:
    """Give a US reader, beside each SI figure, the US figure that the finding's code prints with it anywhere."""
    if not units.us:
        return Phrase(text)
    printed = Phrase(*(route.text for route in finding.routes), *(step.figures for step in finding.working))
    twins = {_figure(part): part.twin for part in printed.parts if isinstance(part, Amount) and part.twin}
    parts = list(parts_of(text))
    for at, part in enumerate(parts):
        if isinstance(part, Amount) and not part.twin:
            parts[at] = replace(part, twin=twins.get(_figure(part), ""))
    return Phrase(*parts)


def _figure(amount: Amount) -> str:
    """An amount as a text that is the same however it is written: `1.0 m` and `1 m`, or `900 mm` and `0.9 m`."""
    try:
        quantity = parse_quantity(f"{amount.number} {amount.unit}")
    except ValueError:
        return str(amount)
    return f"{quantity.value:.6g} {quantity.dimension}"


def required(finding: Finding, units: Units) -> Phrase:
    """Word what a finding's rule requires."""
    return with_twins(obligation(finding.required, finding.level), finding, units)


def remedy(finding: Finding, units: Units, lead: str = "Provide") -> Phrase:
    """Word a finding's remedy for a table's cell, with each route on a line of its own."""
    routes = finding.remedy_routes
    text = say("{} {}.", lead, in_one_phrase(routes, gap="\n")) if routes else finding.remedy
    return with_twins(text or "", finding, units)


def result(step: Step, finding: Finding, units: Units) -> str:
    """Word a step's value. A limit that is missed takes more digits, if it would else look equal to the design's."""
    stated = {_first_figure(fact.value or "", units) for fact in finding.provided}
    for digits in range(3, 7):
        shown = _step_value(step, finding, units, digits)
        if finding.verdict != "fail" or stated.isdisjoint((shown, shown.replace(",", ""))):
            break
    return shown


def _step_value(step: Step, finding: Finding, units: Units, digits: int) -> str:
    """Word a step's value in the reader's units. A figure that is the code's own stays as the code prints it.

    In its own unit it has one more digit where the first is a 1.
    """
    own_digits = digits + 1 if f"{abs(step.value):e}".startswith("1") else digits
    own = with_twins(Phrase(Amount(rounded(step.value, own_digits), step.unit)), finding, units)
    needs_converting = any(isinstance(part, Amount) and units.converts(part) for part in own.parts)
    return units.show(step.value, step.unit, digits) if needs_converting and step.figures != own else units.worded(own)


def _first_figure(value: str, units: Units) -> str:
    """A stated value as the reader first sees it, without any second figure."""
    match parts_of(value):
        case (Amount() as figure,) if units.converts(figure):
            return units.show(parse_quantity(str(figure)).to(figure.unit), figure.unit)
    return units.worded(value)


def in_words(finding: Finding, units: Units, formulas: bool = False) -> dict[str, list[Part]]:
    """Word every labelled line that a finding can have. One with nothing to say has no parts."""

    def said(*texts: str | None) -> list[Part]:
        """Make a part of each text that is not empty, with the code's own US figures for a US reader."""
        return [Part(with_twins(text, finding, units)) for text in texts if text]

    failed = finding.verdict == "fail"
    ruled_out = (under_exception(r.exception, r.text) for r in finding.routes if failed and not r.available)
    return {
        "Required": [Part(required(finding, units))],
        "Provided": [_named(fact, finding, _value_and_evidence(fact)) for fact in finding.provided],
        "Working": [Part(_equation(step, finding, units, formulas)) for step in finding.working],
        "Supply": [_named(fact, finding) for fact in finding.wanted],
        "Result": [] if failed or finding.wanted else said(finding.reason),
        "Party": said(finding.by_others),
        "Concerns": [Part(concerns_in_brief(finding.concerns))] if finding.concerns else [],
        "Remedy": said(finding.remedy),
        "Accepted": _accepted(finding.departure),
        "Refused" if finding.departure_status == "refused" else "Proposed": _proposed(finding.proposed_departure),
        "Not here": said(*ruled_out),
        "Note": said(finding.note),
        "Source": [Part(f"{finding.source} (basis: {finding.basis}; rule {finding.rule})")],
    }


def _accepted(departure: Departed | None) -> list[Part]:
    """Word an accepted departure: its justification and its approval."""
    if not departure:
        return []
    return [Part(f"{departure.justification or 'A departure'} ({departure.approval or 'no reference is stated'})")]


def _proposed(departure: Proposed | None) -> list[Part]:
    """Word a departure that is not accepted: its justification, and the reason that it does not count."""
    if not departure:
        return []
    case = departure.justification.rstrip(". ") or "no justification is stated"
    return [Part(say("A departure: {}. {}", case, departure.reason))]


def under_exception(exception: str | None, route: str) -> str:
    """Word a route after the name of the exception that gives it, if there is one."""
    return say("{}: {}", exception, route) if exception else route


def _named(fact: FactValue, finding: Finding, after: str = "") -> Part:
    """Name a fact by its label, and by its entry where that is not the finding's own."""
    return Part(fact.label if fact.subject in (None, finding.subject) else f"{fact.subject} {fact.label}", after, fact)


def _value_and_evidence(fact: FactValue) -> Phrase:
    value = say(": {}", fact.value or "")
    return say("{} [{}]", value, fact.evidence) if fact.evidence else value


def _equation(step: Step, finding: Finding, units: Units, formula: bool) -> Phrase:
    """Word a step as `label = value`, or with its `formula` between them."""
    sides = [step.label, step.formula] if formula and step.formula != step.label else [step.label]
    return join(" = ", [*sides, result(step, finding, units)])


def entry(code: CodeResult, finding: Finding, view: View) -> Entry:
    """Set out one finding as labelled lines. Each route of its remedy has a line of its own."""
    lines: list[tuple[str, str]] = []
    for label, parts in in_words(finding, view.units).items():
        if label == "Remedy" and len(finding.remedy_routes) > 1:
            lines += ((word, with_twins(text, finding, view.units)) for word, text in _route_lines(finding))
        elif view.full or label not in _ONLY_IN_FULL:
            lines.append((label, joined(parts)))
    return Entry(say("{}: {}", cite(code, finding), finding.topic), lines, verdict(finding.standing))


def _route_lines(finding: Finding) -> list[tuple[str, str]]:
    """List a remedy's routes as labelled lines: what they share, each in turn, and a count of the rest."""
    short = shortlist(finding.remedy_routes)
    first, *others = short.routes
    lines: list[tuple[str, str]] = [("Remedy", say("Provide {}", first))]
    if short.shared:
        lines = [("Remedy", say("Provide {}, and", short.shared)), ("  either", first)]
    lines += (("  or", route) for route in others)
    if short.more:
        lines.append(("  or", f"{short.others}, which the JSON output lists"))
    return lines
