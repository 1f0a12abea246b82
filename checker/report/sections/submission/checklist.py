"""What an inspector must find on site for the verdict to hold."""

from collections.abc import Iterator

from checker.compliance.findings.results import CheckResult, FactValue
from checker.installation.paths.facts import design_facts
from checker.report.document import Block, Cell, Marked, Paragraph, Table
from checker.report.names import capital
from checker.report.sections.findings import clause_order, evidence_of
from checker.report.view import View

_MOST_CLAUSES = 4
_SAYS_WHAT_IT_IS = "exposures.kind"  # nobody inspects a building to see that it is one


def blocks(check: CheckResult, view: View) -> Iterator[Block]:
    """The facts that the passes and the departures rest on, and those by which a requirement does not apply."""
    resting: dict[FactValue, dict[str, set[str]]] = {}
    for code in check.codes:
        for finding in (each for each in code.findings if each.level == "requirement"):
            relied_on = finding.verdict == "pass" or finding.departure or finding.proposed_departure
            for fact in finding.provided if relied_on or finding.verdict == "not_applicable" else ():
                by_code = resting.setdefault(fact, {})
                if relied_on:
                    by_code.setdefault(code.code, set()).add(finding.clause)
    if not any(resting.values()):
        yield Paragraph("No requirement has passed on the facts given, so there is nothing to inspect yet.")
        return
    yield Paragraph(
        "The verdict rests on these facts. Tick each that is found as described. If one differs, the design must be "
        "checked again."
    )
    places = {path: at for at, path in enumerate(design_facts())}
    heads = list(dict.fromkeys(path.partition(".")[0] for path in places))
    subjects = list(dict.fromkeys(fact.subject for fact in resting))

    def order(fact: FactValue) -> tuple[int, int, int]:
        head = fact.path.partition(".")[0]
        return (
            heads.index(head) if head in heads else len(heads),
            subjects.index(fact.subject),
            places.get(fact.path, 0),
        )

    rows: list[list[Cell]] = [
        [
            f"{fact.subject}: {fact.label}" if fact.subject else capital(fact.label),
            Marked(view.units.fact(fact.value or ""), below=evidence_of(fact)),
            "; ".join(map(_clauses, resting[fact].items())) or "Decides which clauses apply",
            "☐",
        ]
        for fact in sorted(resting, key=order)
        if fact.path != _SAYS_WHAT_IT_IS
    ]
    yield Table(("Item", "As described", "Relied on by", "Found"), rows, (28, 21, 42, 9), "<<<>")
    yield Table(("Inspected by", "Signature", "Date"), [("", "", "")], (42, 40, 18), look="form")


def _clauses(under: tuple[str, set[str]]) -> str:
    clauses = sorted(sorted(under[1]), key=clause_order)
    more = f" and {len(clauses) - _MOST_CLAUSES} more" * (len(clauses) > _MOST_CLAUSES)
    return f"{under[0]}: {', '.join(clauses[:_MOST_CLAUSES])}{more}"
