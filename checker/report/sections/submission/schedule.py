"""The compliance schedule: each code's clauses in order, each in one place with all that is said of it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from checker.compliance.findings.explaining.explanation import SIMPLY_MET
from checker.compliance.findings.results import CheckResult, CodeResult, Finding, NotChecked
from checker.compliance.packs.pack import Pack
from checker.phrase import CodeName, Key, capital, counted, join, listed, parts_of, say
from checker.report.document import Banner, Block, Cell, Heading, Marked, Paragraph, Table, section
from checker.report.phrases import NOTHING_CHECKED
from checker.report.references import References
from checker.report.sections import beside, findings
from checker.report.sections.findings import (
    applied,
    at_fault,
    clause_order,
    code_name,
    left_unchecked,
    provided,
    subject_of,
)
from checker.report.sections.submission.calculations import Sheet, key_of, outcome_in_brief
from checker.report.units import Units
from checker.report.view import View

_KEY = (
    "A requirement passes or fails only where the stated facts settle it. It is unknown where a fact that is not "
    "stated could turn it, and for review where a person must judge. Each is reworded here: the code's text governs."
)
_HEADER = ("Clause", "Requirement", "This design", "Finding")
_MOST_FACTS = 4  # beside a calculation, which has them all

Row = list[Cell]


def blocks(
    check: CheckResult, packs: Sequence[Pack], sheets: Mapping[object, Sheet], view: View, references: References
) -> Iterator[Block]:
    """Set out each code's schedule: its verdict, its findings, and the clauses that have none."""
    yield Paragraph(_KEY if check.codes else NOTHING_CHECKED)
    for code, pack in zip(check.codes, packs, strict=True):
        yield Heading(2, code_name(code.code))
        yield _banner(code, references.code(pack))
        yield Paragraph(code.scope, small=True)
        yield from _clauses(code, pack, sheets, view.units, references, _set_out_elsewhere(code, check.codes))
    if hazard := check.main_hazard:
        yield from (Heading(2, hazard.short_title), Paragraph(hazard.scope, small=True))
        rows = [_row(f, "" if at else f.clause, "", None, view.units) for at, f in enumerate(applied(hazard))]
        yield Table(_HEADER, rows, (14, 36, 38, 12.5))


def _banner(code: CodeResult, reference: str) -> Banner:
    """A code's verdict beside its title."""
    text = f"{code.title} {reference}." + (" It is superseded." if code.superseded else "")
    return Banner(replace(beside.code_mark(code, code.superseded), below=""), text)


def _set_out_elsewhere(code: CodeResult, codes: Sequence[CodeResult]) -> dict[str, str]:
    """Find the clauses that a code leaves out and that another part of the same code sets out, each with that part.

    That part either lists the same omission earlier, or is named as checking the clause and has a finding on it.
    """
    own, earlier = {finding.clause for finding in code.findings}, codes[: codes.index(code)]
    places: dict[str, str] = {}
    for part in (part for part in left_unchecked(code) if part.clause not in own):
        named = {each.text for each in parts_of(part.why or "") if isinstance(each, Key)}
        for other in codes:
            lists_it = other in earlier and part in other.not_checked
            checks_it = other.code.partition(":")[0] in named and _has_finding_on(other, part.clause)
            if lists_it or checks_it:
                places.setdefault(part.clause, other.code)
    return places


def _has_finding_on(code: CodeResult, clause: str) -> bool:
    """Whether a code has a finding on a clause, or on one of its subclauses."""
    return any(finding.clause == clause or finding.clause.startswith(f"{clause}(") for finding in code.findings)


def _clauses(
    code: CodeResult,
    pack: Pack,
    sheets: Mapping[object, Sheet],
    units: Units,
    references: References,
    elsewhere: Mapping[str, str],
) -> Iterator[Block]:
    """Give each clause one place: among the findings, or else not checked, left to others, or not applying."""
    found, left = applied(code), sorted(left_unchecked(code), key=lambda part: clause_order(part.clause))
    own = {finding.clause for finding in found if finding.standing != "by_others"}
    rows: list[Row] = []
    for clause, same in groupby((finding for finding in found if finding.clause in own), lambda f: f.clause):
        noted: set[str] = set()  # a rule's note is not repeated for another unit or pair
        for finding in same:
            shown = replace(finding, note=None) if finding.rule in noted else finding
            source = _source(finding, pack, references)
            rows.append(_row(shown, "" if noted else clause, source, sheets.get(key_of(finding)), units))
            noted.add(finding.rule)
        rows += (["", _left_out(p), "", Marked("Not checked", "neutral")] for p in left if p.clause == clause)
    wide = any(len(word) > 15 for clause in own for word in clause.split())
    yield Table(_HEADER, rows, (18 if wide else 14, 36, 37, 13.5))
    yield from _without_findings(code, found, left, own, elsewhere)


def _without_findings(
    code: CodeResult, found: Sequence[Finding], left: Sequence[NotChecked], own: set[str], elsewhere: Mapping[str, str]
) -> Iterator[Block]:
    """List the clauses that have no row of their `own`: not checked, left to others, or not applying."""
    theirs = [finding for finding in found if finding.clause not in own]
    unchecked = {part.clause for part in left}
    here = [part for part in left if part.clause not in own and part.clause not in elsewhere]
    yield from _not_checked(here, {f.clause for f in theirs})
    if elsewhere:
        others = listed(map(CodeName, dict.fromkeys(elsewhere.values())), "and")
        count = counted(len(elsewhere), "more clause")
        yield Paragraph(say("Not checked here, and set out under {}: {}.", others, count), small=True)
    yield from _left_to_others([finding for finding in theirs if finding.clause not in unchecked])
    yield from _not_applicable(code, unchecked | {finding.clause for finding in found})


def _source(finding: Finding, pack: Pack, references: References) -> str:
    """Cite a finding's source, where that differs from its code's."""
    own = references.code(pack, finding.source)
    return "" if own == references.code(pack) else f"Source {own}"


def _row(finding: Finding, clause: str, source: str, sheet: Sheet | None, units: Units) -> Row:
    """One finding's row: the `clause` if it is the first under it, what is required, what there is, and the verdict."""
    said = findings.in_words(finding, units)
    lines = provided(finding)
    if sheet:
        if len(lines) > _MOST_FACTS:
            lines = provided(at_fault(finding, least=0 if finding.wanted or finding.margins else 1))
        lines += outcome_in_brief(sheet, finding, units, lines)
    else:
        by_value = {(step.value, step.unit): part for step, part in zip(finding.working, said["Working"], strict=True)}
        lines += (capital(part.text) for part in by_value.values())
    if own := finding.attestation:
        lines += [f"Attested by {own.by}{f', {own.date}' if own.date else ''}.", f"Grounds: {own.why}"]
    return [
        Marked(clause, below="\n".join(filter(None, (subject_of(finding), source)))),
        Marked(findings.joined(said["Required"]), below=findings.joined(said["Note"]), bold=False),
        Marked(join("\n" if len(lines) < 11 else "; ", lines), below=_outcome(finding, said, units), bold=False),
        findings.mark(finding),
    ]


def _outcome(finding: Finding, said: Mapping[str, list[findings.Part]], units: Units) -> str:
    """Say what follows from the facts: what is missing, what would comply, or on what grounds it is met."""
    if finding.standing == "by_others":
        return f"Not shown to be met. It is left to {finding.by_others}."
    if finding.wanted:
        return say("Not stated: {}.", findings.joined(said["Supply"]))
    if finding.departure:
        return "Not met. The case for the departure is under Departures."
    if finding.verdict == "fail":
        return "Not met. " + findings.remedy(finding, units, lead="To comply, it needs")
    if finding.reason == SIMPLY_MET:
        return ""
    lines = [] if finding.attestation else [findings.joined(said["Result"])]
    if finding.concerns:
        lines.append(say("Concerns: {}", findings.concerns_in_brief(finding.concerns)))
    return join("\n", lines)


def _left_out(part: NotChecked) -> str:
    """Say what is not checked. Why is the software's affair, unless that names the code which does check it."""
    names_a_code = any(isinstance(each, Key) and "." not in each.text for each in parts_of(part.why or ""))
    return say("{} {}", part.says, part.why or "") if names_a_code else part.says


def _not_checked(left: Sequence[NotChecked], theirs: set[str]) -> list[Block]:
    """Tabulate the clauses that were not checked. Of those that are also `theirs`, the rest is left to others."""
    rows: list[Row] = []
    for clause, parts in groupby(left, lambda part: part.clause):
        rest = ["The rest of it is left to others."] if clause in theirs else []
        rows.append([Marked(clause), join(" ", [*map(_left_out, parts), *rest])])
    return section(3, "Not checked", Table(None, rows, (22, 78)))


def _left_to_others(theirs: Sequence[Finding]) -> list[Block]:
    """List the open clauses that others answer for, by discipline and party."""
    clauses: dict[tuple[str, str], dict[str, None]] = {}
    for finding in theirs:
        clauses.setdefault((finding.discipline, finding.by_others or ""), {})[finding.clause] = None
    rows: list[Row] = [
        [Marked(capital(discipline), below=capital(party)), ", ".join(own)]
        for (discipline, party), own in clauses.items()
    ]
    return section(3, beside.BY_OTHERS, Table(None, rows, (22, 78)))


def _not_applicable(code: CodeResult, shown: set[str]) -> Iterator[Block]:
    """List the clauses that are not yet `shown`, grouped by the conditions that exclude them."""
    conditions: dict[str, dict[str, None]] = {}
    for finding in sorted(code.findings, key=lambda finding: clause_order(finding.clause)):
        if finding.clause not in shown and finding.applies_only_with:
            conditions.setdefault(finding.clause, {})[finding.applies_only_with] = None
    clauses: dict[str, list[str]] = {}
    for clause, own in conditions.items():
        clauses.setdefault(join("; or ", own), []).append(clause)
    rows = [(", ".join(own), capital(condition)) for condition, own in clauses.items()]
    yield Table(("Clauses that do not apply here", "They apply only with"), rows, (50, 50))
