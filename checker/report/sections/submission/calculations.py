"""A code's calculations, set out line by line."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from checker.compliance.findings.results import CheckResult, Finding, Step
from checker.installation.paths.facts import design_facts
from checker.report.document import Block, Cell, Heading, Marked, Table
from checker.report.names import capital
from checker.report.sections.findings import applied, evidence_of, labelled, mark, required, result
from checker.report.units import Units
from checker.report.view import View

_MOST_CLAUSES = 4


@dataclass
class Sheet:
    """One calculation, and the findings that share it, by their clauses."""

    number: int
    code: str
    finding: Finding
    findings: dict[str, Finding] = field(default_factory=dict)

    @property
    def answer(self) -> Step:
        """The last value that is worked out."""
        steps = self.finding.working
        return next((step for step in reversed(steps) if not _is_constant(step)), steps[-1])


def key_of(finding: Finding) -> object:
    return finding.working, tuple((fact.path, fact.value) for fact in finding.provided)


def sheets(check: CheckResult) -> dict[object, Sheet]:
    """In the schedule's order. A working of one or two lines with no arithmetic needs none, and stays there."""
    found: dict[object, Sheet] = {}
    for code in check.codes:
        for finding in applied(code):
            if len(finding.working) > 2 or any(map(_has_arithmetic, finding.working)):
                sheet = found.setdefault(key_of(finding), Sheet(len(found) + 1, code.code, finding))
                where = f"{code.code} " * (code.code != sheet.code) + finding.clause
                sheet.findings[where + f" for {finding.subject}" * (finding.subject != "installation")] = finding
    return found


def blocks(found: Mapping[object, Sheet], view: View) -> Iterator[Block]:
    """The stated facts, then each step that no earlier calculation has set out, then the finding."""
    units, places = view.units, {path: at for at, path in enumerate(design_facts())}
    first_in: dict[tuple[str, Step], int] = {}
    for sheet in found.values():
        finding, clauses = sheet.finding, list(sheet.findings)
        used = ", ".join(clauses[:_MOST_CLAUSES]) + " and others" * (len(clauses) > _MOST_CLAUSES)
        yield Heading(3, f"Calculation {sheet.number}: {sheet.answer.label}, {sheet.code}, {used}")
        rows: list[list[Cell]] = [
            [labelled(f, finding), "Stated" + f" ({evidence_of(f)})" * bool(f.evidence), units.fact(f.value or "")]
            for f in sorted(finding.provided, key=lambda fact: places.get(fact.path, 0))
        ]
        steps: dict[int, list[Step]] = {sheet.number: []}
        for step in finding.working:
            number = first_in.setdefault((sheet.code, step), sheet.number)
            steps.setdefault(sheet.number if step is sheet.answer else number, []).append(step)
        for number in sorted(steps)[:-1]:
            values = "; ".join(f"{step.label} = {result(step, finding, Units())}" for step in steps[number])
            rows.append([f"As in calculation {number}", values, ""])
        rows += (_line(step, sheet, units) for step in steps[sheet.number])
        rows += ([Marked("Finding", below=at), required(own, units), mark(own)] for at, own in sheet.findings.items())
        yield Table(("Quantity", "How it is found", "Value"), rows, (27, 52, 21), "<<>")


def _has_arithmetic(step: Step) -> bool:
    return any(sign in step.figures for sign in (" × ", " / ", " + ", " - ", " ^ "))


def _is_constant(step: Step) -> bool:
    return bool(re.fullmatch(r"[\d.]+( \S+)?", step.formula)) and step.formula != step.label


def _line(step: Step, sheet: Sheet, units: Units) -> list[Cell]:
    """The figures stay in the units that the formula is written for."""
    plain, last = Units(), step is sheet.answer
    value, own = result(step, sheet.finding, units), result(step, sheet.finding, plain)
    sources = {"table": "From the code's table", step.label: "From the facts above"}
    how = "Fixed, for this case" if _is_constant(step) else sources.get(step.formula)
    worked = step.figures != step.formula and (_has_arithmetic(step) or step.figures.startswith(("min(", "max(")))
    return [
        Marked(capital(step.label), bold=last),
        Marked(how or plain.within(step.formula), below=f"= {plain.within(step.figures)}" * worked, bold=False),
        Marked(value, below=own * (own not in value), bold=last),
    ]
