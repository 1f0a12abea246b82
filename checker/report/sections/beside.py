"""What stands beside a verdict: the concerns, what is left to others, and a separation that no code settles."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.compliance.findings.hazard.separation import how_to_attest
from checker.compliance.findings.results import CheckResult, CodeResult, Concern, Finding, LeftToOthers
from checker.phrase import CodeName, Phrase, capital, counted, join, listed, say
from checker.report.document import Block, Bullets, Cell, Marked, Paragraph, Table, section
from checker.report.phrases import qualified
from checker.report.sections.alike import merged, merged_concerns
from checker.report.sections.findings import concern_line
from checker.report.view import View

NOT_LAW = (
    "Where the chosen codes give no figure, the design is set beside a benchmark of good practice. That is not law, "
    "and it changes no code's verdict."
)
CONCERNS, BY_OTHERS = "Concerns", "Left to others, and not shown to be met"
_MOST_UNITS = 4


def with_concerns(mark: Marked, concerns: object) -> Marked:
    """Qualify a verdict that would be plain green, if there are concerns."""
    return replace(mark, text=f"{mark.text}, with concerns", tone="open") if concerns and mark.tone == "good" else mark


def code_mark(code: CodeResult, superseded: bool = False) -> Marked:
    """Mark a code's verdict. One whose requirements are all others' says so."""
    return Marked("By others", "neutral") if code.is_left_to_others else qualified(code.verdict, superseded)


def about_separation(result: CheckResult) -> Iterator[str]:
    """Name the units whose separation is open, or rests on no code."""
    if units := _named_or_counted(open_separations(result)):
        yield f"Nothing yet settles the separation of {units} from what is near."
    if units := _named_or_counted([finding for finding in _separations(result) if finding.standing == "pass"]):
        yield f"The separation of {units} rests on a benchmark of good practice, and not on a code."


def sentences(result: CheckResult, foreseen: Sequence[str] = ()) -> Iterator[str]:
    """Qualify a verdict with its main hazard, its concerns as they are listed, and what it leaves to others."""
    yield from about_separation(result)
    if count := len(merged_concerns(result.concerns)) + len(foreseen):
        yield f"{counted(count, 'concern')} {'stands' if count == 1 else 'stand'} against the design."
    if result.by_others:
        yield left_to_others(result.by_others)


def left_to_others(left: Sequence[LeftToOthers]) -> str:
    """Count the open clauses that are others', by discipline and party."""
    counts: dict[tuple[str, str], int] = {}
    for each in left:
        counts[each.discipline, each.party] = counts.get((each.discipline, each.party), 0) + len(each.clauses)
    parts = (f"{counted(count, f'{discipline} clause')} ({party})" for (discipline, party), count in counts.items())
    return f"{BY_OTHERS}: {listed(parts, 'and')}."


def by_others(result: CheckResult) -> list[Block]:
    """Tabulate each party's open clauses."""
    rows: list[list[Cell]] = [
        [capital(each.discipline), each.party, say("{}: {}", CodeName(each.code), ", ".join(each.clauses))]
        for each in result.by_others
    ]
    return [Table(("Discipline", "Party", "Open clauses"), rows, (16, 28, 56))] if rows else []


def cited_concern(concern: Concern) -> Phrase:
    """Word a concern, with the benchmark's clause."""
    line = concern_line(concern)
    return say("{} See its {}.", line, concern.clause) if concern.clause else line


def concerns(result: CheckResult, level: int, most: int | None = None, foreseen: Sequence[str] = ()) -> list[Block]:
    """List up to `most` of the benchmark's concerns, and then what the risk model has `foreseen`."""
    distinct = merged_concerns(result.concerns)
    lines: list[str] = list(map(cited_concern, distinct[:most]))
    if rest := len(distinct) - len(lines):
        lines.append(f"And {rest:,} more.")
    note = [Paragraph(NOT_LAW, small=True)] if result.concerns else []
    return section(level, CONCERNS, Bullets([*lines, *foreseen]), *note)


def open_separations(result: CheckResult) -> list[Finding]:
    """The findings of the units whose separation nothing settles."""
    return [finding for finding in _separations(result) if finding.verdict in ("unknown", "review")]


def separation_line(finding: Finding) -> Phrase:
    """Say why a unit's separation is open, and what would settle it."""
    return say("{}: {}", finding.subject, join(" ", filter(None, (finding.reason, finding.remedy))))


def main_hazard(result: CheckResult, view: View) -> list[Block]:
    """List each unit whose separation is open. Where there is a file to hand, show how to attest it."""
    unsettled = open_separations(result)
    reviews = [finding for finding in unsettled if finding.verdict == "review" and not view.paged]
    how = [Paragraph(f"To attest it, add under attestations: {how_to_attest(first)}") for first in reviews[:1]]
    return section(2, "The main hazard is not settled", Bullets(list(map(separation_line, merged(unsettled)))), *how)


def _separations(result: CheckResult) -> Sequence[Finding]:
    """The findings on each unit's separation from what is near, which is the main hazard."""
    return result.main_hazard.findings if result.main_hazard else ()


def _named_or_counted(findings: Sequence[Finding]) -> str:
    """Name the units that these findings are about, or count them if they are many."""
    names = [finding.subject for finding in findings]
    if len(names) > _MOST_UNITS:
        return counted(len(names), "unit")
    return listed(names, "and") if names else ""
