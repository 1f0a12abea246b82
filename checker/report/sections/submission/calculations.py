"""A code's calculations, set out line by line."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from checker.compliance.findings.results import CheckResult, FactValue, Figure, Finding, Step
from checker.installation.paths.facts import design_facts
from checker.phrase import CodeName, capital, join, listed, say, trimmed
from checker.report.document import Block, Cell, Heading, Marked, Table
from checker.report.sections.findings import (
    applied,
    evidence_of,
    labelled,
    mark,
    provided,
    required,
    result,
    subject_of,
)
from checker.report.units import Units
from checker.report.view import View

_MOST_CLAUSES = 4
_RELATIONS = {  # by the sign that a rule asks for, and whether it holds
    ">=": {True: "not less than", False: "less than"},
    ">": {True: "more than", False: "not more than"},
    "<=": {True: "not more than", False: "more than"},
    "<": {True: "less than", False: "not less than"},
}


@dataclass
class Sheet:
    """One calculation, and the findings that share it, by their clauses."""

    number: int
    code: str
    finding: Finding
    findings: dict[str, Finding] = field(default_factory=dict)

    @property
    def answer(self) -> Step:
        """The step that is set against a limit, or else the last that is worked out."""
        steps, compared = self.finding.working, [figure.name for figure in _worked(self.finding)]
        if results := [step for step in steps if step.name in compared[:1]]:
            return results[-1]
        return next((step for step in reversed(steps) if step.kind != "fixed"), steps[-1])

    @property
    def title(self) -> str:
        """What it works out."""
        return next((figure.label for figure in _worked(self.finding) if figure.name), self.answer.label)


def _worked(finding: Finding) -> list[Figure]:
    """The figures that a finding's working ends in, limits first. A step that only renames a fact is none."""
    renamed = {step.name for step in finding.working if step.formula == step.label}
    sides = (side for margin in finding.margins for side in (margin.limit, margin.value))
    return [side for side in sides if side.label and side.name not in (*renamed, *(f.path for f in finding.provided))]


def key_of(finding: Finding) -> object:
    """A key that is equal for findings with the same working on the same facts, which share a sheet."""
    return finding.working, tuple((fact.path, fact.value) for fact in finding.provided)


def sheets(check: CheckResult) -> dict[object, Sheet]:
    """Gather the calculations in the schedule's order. A working of one or two lines with no arithmetic gets none."""
    found: dict[object, Sheet] = {}
    for code in check.codes:
        for finding in applied(code):
            if len(finding.working) > 2 or any(step.kind == "arithmetic" for step in finding.working):
                sheet = found.setdefault(key_of(finding), Sheet(len(found) + 1, code.code, finding))
                where = f"{finding.clause} for {finding.subject}" if subject_of(finding) else finding.clause
                sheet.findings[where if code.code == sheet.code else say("{} {}", CodeName(code.code), where)] = finding
    return found


def blocks(found: Mapping[object, Sheet], view: View) -> Iterator[Block]:
    """Set out each calculation: the stated facts, each step that no earlier one has shown, and the result."""
    units = view.units
    first_in: dict[tuple[str, Step], int] = {}
    for sheet in found.values():
        finding = sheet.finding
        yield _heading(sheet)
        rows = list(_stated(finding))
        steps: dict[int, list[Step]] = {sheet.number: []}
        for step in finding.working:
            number = first_in.setdefault((sheet.code, step), sheet.number)
            steps.setdefault(sheet.number if step is sheet.answer else number, []).append(step)
        for number in sorted(steps)[:-1]:
            values = join("; ", (say("{} = {}", step.label, result(step, finding, Units())) for step in steps[number]))
            rows.append([f"As in calculation {number}", values, ""])
        rows += (_line(step, sheet, units) for step in steps[sheet.number] if not _only_renames(step, finding))
        bounds = [*(figure for margin in finding.margins for figure in margin.bounds), *_worked(finding)]
        rows += (_bounded(figure, finding, units) for figure in dict.fromkeys(bounds) if figure.bound)
        rows += (_result(at, own, units) for at, own in sheet.findings.items())
        yield Table(("Quantity", "How it is found", "Value"), rows, (27, 52, 21), "<<>")


def outcome_in_brief(sheet: Sheet, finding: Finding, units: Units, said: Sequence[str]) -> list[str]:
    """The lines that end a finding's facts in the schedule: those compared and not yet `said`, and its result."""
    worked = _worked(finding)
    compared = {side.label for margin in finding.margins for side in (margin.value, margin.limit)}
    facts = provided(replace(finding, provided=tuple(fact for fact in finding.provided if fact.label in compared)))
    results = [_equation(figure, finding, units) for figure in dict.fromkeys(worked)]
    *most, last = results or [say("{} = {}", capital(sheet.answer.label), result(sheet.answer, finding, units))]
    return [*(fact for fact in facts if fact not in said), *most, say("{} (calculation {})", last, str(sheet.number))]


def _equation(figure: Figure, finding: Finding, units: Units) -> str:
    """Word a figure as `Label = value`, or as `Label is at least value` if only its bound is known."""
    return say("{} {} {}", capital(figure.label), "is" if figure.bound else "=", _value(figure, finding, units))


def _value(figure: Figure, finding: Finding, units: Units) -> str:
    """Word a figure as the facts or the working give it, or else by its bound."""
    if stated := [fact.value for fact in finding.provided if _is_fact(figure, fact) and fact.value]:
        return stated[0]
    steps = [step for step in finding.working if step.name == figure.name and step.kind != "table"]
    step = steps[-1] if steps and not figure.bound else Step(figure.name, figure.label, "", figure.value, figure.unit)
    text = result(step, finding, units)
    return say("at {} {}", figure.bound, text) if figure.bound else text


def _is_fact(figure: Figure, fact: FactValue) -> bool:
    """Whether a figure is this stated fact, by its path or by its label."""
    return fact.path == figure.name or fact.label == figure.label


def _bounded(figure: Figure, finding: Finding, units: Units) -> list[Cell]:
    """The row of a result that the stated facts do not fix, but do bound."""
    unstated = listed(figure.unstated, "and") if figure.unstated else "facts that are not stated"
    below = say("It cannot be worked out without {}. This is the {} that it could be.", unstated, figure.bound or "")
    how = Marked(Units().worded(figure.formula), below=below, bold=False)
    return [Marked(capital(figure.label)), how, Marked(_value(figure, finding, units))]


def _result(where: str, finding: Finding, units: Units) -> list[Cell]:
    """A calculation's last row: each result set against its limit, and the finding."""

    def with_its_label(figure: Figure) -> str:
        value = _value(figure, finding, units)
        return say("{}, {},", figure.label, value) if figure.label else value

    lines = [
        say(
            "{} is {} {}.",
            capital(with_its_label(m.value)),
            _RELATIONS[m.needs][m.met],
            trimmed(with_its_label(m.limit), end=","),
        )
        for m in finding.margins
    ]
    if unstated := dict.fromkeys(fact.label for fact in finding.wanted):
        lines.append(say("It cannot be settled without: {}.", join("; ", unstated)))
    return [Marked("Result", below=where), join("\n", lines) or required(finding, units), mark(finding)]


def _only_renames(step: Step, finding: Finding) -> bool:
    """Whether a step only repeats a stated fact under the same name."""
    return step.formula == step.label and any(fact.label == step.label for fact in finding.provided)


def _heading(sheet: Sheet) -> Heading:
    """Head a calculation with its number, what it works out, its code and its first few clauses."""
    clauses = join(", ", list(sheet.findings)[:_MOST_CLAUSES])
    if len(sheet.findings) > _MOST_CLAUSES:
        clauses += " and others"
    about = join(", ", (sheet.title, CodeName(sheet.code), clauses))
    return Heading(3, f"Calculation {sheet.number}: " + about)


def _stated(finding: Finding) -> Iterator[list[Cell]]:
    """A row for each stated fact of a calculation, in the order of the model."""
    places = {path: at for at, path in enumerate(design_facts())}
    for fact in sorted(finding.provided, key=lambda fact: places.get(fact.path, 0)):
        source = f"Stated ({evidence_of(fact)})" if fact.evidence else "Stated"
        yield [labelled(fact, finding), source, fact.value or ""]


def _line(step: Step, sheet: Sheet, units: Units) -> list[Cell]:
    """One step's row: its name, its formula and figures, and its value. The figures stay in the formula's own units."""
    as_written, last = Units(), step is sheet.answer and step.label == sheet.title
    value, own = result(step, sheet.finding, units), result(step, sheet.finding, as_written)
    has_figures = step.kind in ("arithmetic", "extreme") and step.figures != step.formula
    figures = "= " + as_written.worded(step.figures) if has_figures else ""
    return [
        Marked(capital(step.label), bold=last),
        Marked(_source(step) or as_written.worded(step.formula), below=figures, bold=False),
        Marked(value, below="" if own in value else own, bold=last),
    ]


def _source(step: Step) -> str | None:
    """Say where a step's value comes from, if it has no formula to show."""
    if step.formula == step.label:
        return "From the facts above"
    return {"table": "From the code's table", "fixed": "Fixed, for this case"}.get(step.kind)
