"""The compliance schedule: each code's findings, in the order of its clauses."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from checker.compliance.findings.results import CheckResult, CodeResult, Finding
from checker.compliance.packs.pack import Pack
from checker.report.document import Banner, Block, Cell, Heading, Marked, Paragraph, Table, section
from checker.report.names import capital
from checker.report.phrases import NOTHING_CHECKED, qualified
from checker.report.references import References
from checker.report.sections import findings
from checker.report.sections.findings import applied, at_fault, clause_order, provided
from checker.report.sections.submission.calculations import Sheet, key_of
from checker.report.units import Units
from checker.report.view import View

_KEY = (
    "A requirement passes or fails only where the stated facts settle it. It is unknown where a fact that is not "
    "stated could turn it, and for review where a person must judge. Each is reworded here: the code's text governs."
)
_MOST_FACTS = 4  # beside a calculation, which has them all


def blocks(
    check: CheckResult, packs: Sequence[Pack], sheets: Mapping[object, Sheet], view: View, references: References
) -> Iterator[Block]:
    yield Paragraph(_KEY if check.codes else NOTHING_CHECKED)
    units = view.units
    for code, pack in zip(check.codes, packs, strict=True):
        yield Heading(2, code.code)
        shown = applied(code)
        told = bool(shown) and all(finding.basis == "secondary" for finding in shown)
        standing = " It is superseded." * code.superseded + " It is known here only at second hand." * told
        yield Banner(
            replace(qualified(code.verdict, code.superseded), below=""),
            f"{code.title} {references.code(pack)}.{standing}",
        )
        yield Paragraph(units.within(code.scope), small=True)
        rows = []
        for at, finding in enumerate(shown):
            again = at and shown[at - 1].rule == finding.rule  # for another unit or pair, so its note is not repeated
            source = f"Source {references.code(pack, finding.source)}" if finding.source != pack.rules[0].source else ""
            source += " (second-hand)" * (finding.basis == "secondary" and not told)
            own = replace(finding, note=None) if again else finding
            rows.append(_row(own, source.strip(), sheets.get(key_of(finding)), units))
        wide = any(len(word) > 15 for finding in shown for word in finding.clause.split())
        yield Table(("Clause", "Requirement", "This design", "Finding"), rows, (18 if wide else 14, 36, 38, 12.5))
        left = sorted(code.not_checked, key=lambda part: clause_order(part.clause))
        unchecked = [(Marked(part.clause), units.within(f"{part.says} {part.why or ''}".strip())) for part in left]
        yield from section(3, "Not checked", Table(None, unchecked, (19, 81)))
        yield from _not_applicable(code, units)


def _row(finding: Finding, source: str, sheet: Sheet | None, units: Units) -> list[Cell]:
    said = findings.in_words(finding, units)
    lines = provided(finding, units)
    if sheet:
        last = sheet.answer
        lines = lines if len(lines) <= _MOST_FACTS else provided(at_fault(finding, int(not finding.wanted)), units)
        lines.append(f"{capital(last.label)} = {findings.result(last, finding, units)} (calculation {sheet.number})")
    else:
        by_value = {(step.value, step.unit): part for step, part in zip(finding.working, said["Working"], strict=True)}
        lines += (capital(part.text) for part in by_value.values())
    if finding.wanted:
        then = f"Not stated: {findings.joined(said['Supply'])}."
    elif finding.verdict == "fail":
        then = "Not met. " + re.sub("^Provide ", "To comply, it needs ", findings.joined(said["Remedy"]))
    elif finding.attestation:
        then = f"Attested by {finding.attestation.by}."
    else:
        then = findings.joined(said["Result"]).removeprefix("Met.")
    about = [finding.subject] * (finding.subject != "installation") + [source] * bool(source)
    return [
        Marked(finding.clause, below="\n".join(about)),
        Marked(findings.joined(said["Required"]), below=findings.joined(said["Note"]), bold=False),
        Marked(("\n" if len(lines) < 11 else "; ").join(lines), below=then, bold=False),
        findings.mark(finding),
    ]


def _not_applicable(code: CodeResult, units: Units) -> Iterator[Block]:
    """A rule that applies to some unit or pair is in the schedule, and so is not listed here for the others."""
    live = {finding.rule: finding.clause for finding in code.findings if finding.verdict != "not_applicable"}
    excluded: dict[str, dict[str, None]] = {}
    for finding in sorted(code.findings, key=lambda finding: clause_order(finding.clause)):
        if finding.rule not in live:
            clause = finding.clause + " in part" * (finding.clause in live.values())
            excluded.setdefault(finding.reason, {})[clause] = None
    reasons = (
        f"{', '.join(clauses)} ({units.within(reason).removeprefix('Applies ').rstrip('.')})"
        for reason, clauses in excluded.items()
    )
    if excluded:
        yield Paragraph(f"Rules that do not apply here: {'; '.join(reasons)}.", small=True)


def attestations(check: CheckResult) -> Iterator[Block]:
    rows: list[list[Cell]] = [
        [Marked(f.clause, below=code.code), own.question, own.why, Marked(own.by, below=own.date or "", bold=False)]
        for code in check.codes
        for f in applied(code)
        if (own := f.attestation)
    ]
    yield Table(("Clause", "What had to be judged", "Grounds", "Judged by"), rows, (18, 31, 32, 19))
