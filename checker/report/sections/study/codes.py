"""Where a design stands with the codes. The verdict is on the first page, and no other is given here."""

from collections.abc import Iterator, Sequence

from checker.compliance.findings.results import CheckResult, CodeResult, Finding
from checker.phrase import join, say
from checker.report.document import Block, Bullets, Cell, Paragraph, Table, section
from checker.report.phrases import ONLY_LISTED
from checker.report.sections import beside
from checker.report.sections.findings import applied, cite, code_name, left_unchecked, remedy, required
from checker.report.sections.headline import not_held_by, superseded_editions
from checker.report.view import View

HEADING = "The codes"

_MOST_LINES = 5
_COLUMNS = {
    "Met": ("pass",),
    "Judged met by an engineer": ("attested",),
    "Accepted departures": ("departure",),
    "Not met": ("fail",),
    "To be settled": ("unknown", "review"),
    "Left to others": ("by_others",),
}


def blocks(check: CheckResult, view: View) -> Iterator[Block]:
    """Count each code's requirements by outcome, and name those that are not met or not settled."""
    if check.codes:
        yield Paragraph(
            "The table counts each code's requirements, once for each unit. The submission has them in full."
        )
        yield _counts(check)
    for heading, standings in (
        ("Not met", ("fail",)),
        ("Not met, with a departure that the authority has accepted", ("departure",)),
        ("Still to be settled", ("unknown", "review")),
    ):
        lines = [
            say("{}: {}", cite(code, f), required(f, view.units)) for code, f in _requirements_with(check, *standings)
        ]
        yield from section(3, heading, Bullets(_first_few(lines)))
    limits = superseded_editions(check)
    if check.by_others:
        limits.append(beside.left_to_others(check.by_others))
    if check.only_listed:
        limits.append(ONLY_LISTED)
    if limits := [*limits, *not_held_by([check])]:
        yield Paragraph(join(" ", limits))


def not_met(check: CheckResult, view: View, most: int) -> list[str]:
    """Word the first few requirements that are not met, and say where the others are."""
    failed = _requirements_with(check, "fail")
    lines: list[str] = [say("Not met, {}: {}", cite(code, f), required(f, view.units)) for code, f in failed[:most]]
    if failed[most:]:
        lines.append(f"More are not met: see “{HEADING}”.")
    return lines


def remedies(check: CheckResult, view: View, most: int) -> Iterator[Block]:
    """List the codes' own ways to comply, for a design with no recommended option."""
    lines = [
        say("{}: {}", cite(code, f), remedy(f, view.units) or required(f, view.units))
        for code, f in _requirements_with(check, "fail")
    ]
    if lines:
        yield Paragraph("To comply:" if len(lines) <= most else f"To comply, start with these of {len(lines)}:")
        yield Bullets(lines[:most])


def _requirements_with(check: CheckResult, *standings: str) -> list[tuple[CodeResult, Finding]]:
    """List the findings on requirements that have one of these standings, each with its code."""
    every = ((code, finding) for code in check.codes for finding in applied(code))
    return [(code, f) for code, f in every if f.standing in standings and f.level == "requirement"]


def _first_few(lines: Sequence[str]) -> Sequence[str]:
    """Keep the first few lines, and count the rest."""
    rest = len(lines) - _MOST_LINES
    return [*lines[:_MOST_LINES], f"And {rest:,} more, which the submission lists."] if rest > 0 else lines


def _counts(check: CheckResult) -> Table:
    """Tabulate how many of each code's requirements have each outcome, and how many clauses were not checked."""
    rows: list[list[Cell]] = []
    for code in check.codes:
        tally = code.tally()
        counts = [*(sum(tally[key] for key in keys) for keys in _COLUMNS.values()), len(left_unchecked(code))]
        name = code_name(code.code) if any(counts) else say("{} (nothing applies)", code_name(code.code))
        rows.append([name, *(str(count or "-") for count in counts)])
    header = ("Code", *_COLUMNS, "Clauses not checked")
    return Table(header, rows, (26, *[14] * len(header[1:])), "<" + ">" * len(header[1:])).trimmed()
