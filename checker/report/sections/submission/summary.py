"""A submission's first page: the verdict and its limits."""

from collections import Counter
from collections.abc import Iterator, Sequence

from checker.compliance.findings.people.validity import status_warnings
from checker.compliance.findings.results import CheckResult, CodeResult, Finding
from checker.compliance.packs.pack import Pack
from checker.compliance.verdicts import worst_of_sites
from checker.installation.model import Installation
from checker.phrase import CodeName, FactName, counted, join, parts_of, say
from checker.report.document import Banner, Block, Bullets, Cell, Marked, Paragraph, Table, section
from checker.report.phrases import NO_CODE, ONLY_LISTED, unchecked, verdict
from checker.report.references import References
from checker.report.sections import beside, commitments
from checker.report.sections.alike import merged, merged_concerns
from checker.report.sections.findings import (
    applied,
    at_fault,
    clause_and_subject,
    code_name,
    left_unchecked,
    provided,
    required,
)
from checker.report.sections.headline import HEADLINES, headline, not_held_by
from checker.report.sections.submission import limits
from checker.report.sections.submission.description import VALUES
from checker.report.view import View

_COLUMNS = ("pass", "attested", "departure", "fail", "unknown", "review", "by_others")
MOST_CONCERNS = 6
_MOST_FAILURES = 5  # so that this stays one page


def alone(
    installation: Installation,
    check: CheckResult,
    view: View,
    references: References | None,
    foreseen: Sequence[str] = (),
    benchmarks: Sequence[Pack] = (),
) -> Iterator[Block]:
    """Summarise one installation. As a chapter it has no `references`, and leaves its limits to the project's page.

    `foreseen` holds what the risk model adds to its concerns, and `benchmarks` the packs that the others quote.
    """
    yield _headline(check, foreseen)
    yield from commitments.in_brief(installation)
    yield from beside.concerns(check, 3, MOST_CONCERNS, foreseen)
    yield _tallies(check.codes)
    if references:
        sentences = limits.sentences(check.codes, benchmarks, references, check.superseded)
        yield from section(3, "Limits of this verdict", Bullets(list(sentences)))
    yield from section(3, "Doubts about the input", Bullets(_doubts(installation, check)))
    found = [(code, f) for code in check.codes for f in applied(code) if f.level == "requirement"]
    failed = sorted(((code, f) for code, f in found if f.verdict == "fail"), key=lambda each: bool(each[1].departure))
    rows = [_failure(code, finding, view) for code, finding in failed[:_MOST_FAILURES]]
    yield from section(3, "What is not met", Table(("Clause", "Requirement", "This design"), rows, (22, 46, 32)))
    if len(failed) > len(rows):
        yield Paragraph(f"And {len(failed) - len(rows)} more, in the compliance schedule.", small=True)
    yield from section(3, "What is still open", Bullets(list(_open([f for _, f in found], check))))


def _doubts(installation: Installation, check: CheckResult) -> list[str]:
    """The doubts about the design. Departures with no status share a line, since their warnings give ids."""
    no_status = tuple(departure for departure in installation.departures if not departure.status)
    about_status = set(status_warnings(installation.model_copy(update={"departures": no_status}), ()))
    doubts = [doubt for doubt in check.warnings if doubt not in about_status and not _is_for_the_study(doubt)]
    if about_status.intersection(check.warnings):
        doubts.append("Where a departure has no recorded status, its status is read from the wording of its approval.")
    return doubts


def _is_for_the_study(doubt: str) -> bool:
    """Whether a doubt is about an assumption or an option, and not about the design. It opens with its fact."""
    first = parts_of(doubt)[0]
    return isinstance(first, FactName) and first.path.startswith((*VALUES, "options."))


def project(
    checks: Sequence[CheckResult],
    foreseen: Sequence[Sequence[str]],
    references: References,
    benchmarks: Sequence[Pack] = (),
) -> Iterator[Block]:
    """Summarise several installations. One that no code covers keeps the whole from complying.

    `foreseen` holds, for each, what the risk model adds to its concerns.
    """
    whole = worst_of_sites(check.verdict for check in checks)
    marks = [headline(check, foreseen=own).mark for check, own in zip(checks, foreseen, strict=True)]
    deciding = (own for check, own in zip(checks, marks, strict=True) if check.verdict == whole)
    mark = next((own for own in deciding if own.tone != "good"), verdict(whole))
    yield Banner(mark, _project_headline(whole, checks))
    yield from section(3, beside.CONCERNS, Bullets(_first_concerns(checks, foreseen)))
    yield from section(3, "Limits of this verdict", Bullets(_project_limits(checks, benchmarks, references)))
    rows = [_installation_row(check, own) for check, own in zip(checks, marks, strict=True)]
    header = ("Installation", "Verdict", "Failures", "Accepted departures", "Open")
    yield from section(3, "The installations", Table(header, rows, (50, 16, 11, 13, 10), "<<>>>"))


def _project_headline(whole: str, checks: Sequence[CheckResult]) -> str:
    """Word a project's verdict. Where only some installations are not covered, it says how many."""
    installations, uncovered = counted(len(checks), "installation"), sum(c.verdict == "not_covered" for c in checks)
    if whole == "not_covered" and uncovered < len(checks):
        return f"{HEADLINES['incomplete']} No requirement applied to {uncovered:,} of its {installations}."
    return f"{HEADLINES[whole]} This is the worst verdict of {installations}."


def _first_concerns(checks: Sequence[CheckResult], foreseen: Sequence[Sequence[str]]) -> list[str]:
    """Count each installation's concerns, and give the first of them."""
    lines: list[str] = []
    for check, own in zip(checks, foreseen, strict=True):
        if found := [*map(beside.cited_concern, merged_concerns(check.concerns)), *own]:
            count = counted(len(found), "concern")
            lines.append(say("{} has {}. {}", check.name or check.id, count, found[0]))
    if len(lines) > MOST_CONCERNS:
        lines[MOST_CONCERNS:] = [f"And {len(lines) - MOST_CONCERNS} more. Each chapter opens with its own."]
    return lines


def _project_limits(checks: Sequence[CheckResult], benchmarks: Sequence[Pack], references: References) -> list[str]:
    """The sentences that qualify the verdict on several installations."""
    codes = [code for check in checks for code in check.codes]
    sentences = list(limits.sentences(codes, benchmarks, references))
    if left := {(code.code, part.clause) for code in codes for part in left_unchecked(code)}:
        sentences.append(unchecked(len(left)))
    if theirs := [each for check in checks for each in check.by_others]:
        sentences.append(beside.left_to_others(theirs))
    if any(check.only_listed for check in checks):
        sentences.append(ONLY_LISTED)
    return sentences + not_held_by(checks)


def _installation_row(check: CheckResult, mark: Marked) -> list[Cell]:
    """One installation's row: its name and codes, its verdict, and its failures, departures and open items."""
    tally = sum((code.tally() for code in check.judged), Counter[str]())
    counts = (tally["fail"], tally["departure"], tally["unknown"] + tally["review"])
    named = Marked(check.name or check.id, below=join("; ", (CodeName(code.code) for code in check.codes)) or NO_CODE)
    return [named, mark, *(str(number or "-") for number in counts)]


def _headline(check: CheckResult, foreseen: Sequence[str]) -> Banner:
    """The verdict's banner, with a count of the failures for which a departure is proposed."""
    failed = [f for code in check.codes for f in code.findings if f.standing == "fail" and f.level == "requirement"]
    proposed = sum(finding.departure_status == "proposed" for finding in failed)
    if not proposed:
        return headline(check, foreseen=foreseen)
    some = "each" if proposed == len(failed) else proposed
    which = "the one requirement" if len(failed) == 1 else f"{some} of the {len(failed)} requirements"
    more = f" A departure is proposed, and not yet accepted, for {which} that it does not meet."
    return headline(check, more, foreseen)


def _tallies(codes: Sequence[CodeResult]) -> Table:
    """Tabulate each code's verdict, with a count of its requirements by outcome."""
    tallies = [code.tally() for code in codes]
    keys = [key for key in _COLUMNS if key in ("pass", "fail") or any(tally[key] for tally in tallies)]
    rows: list[list[Cell]] = [
        [
            code_name(code.code),
            beside.code_mark(code, code.superseded),
            *(str(n or "-") for n in (*(tally[key] for key in keys), len(left_unchecked(code)))),
        ]
        for code, tally in zip(codes, tallies, strict=True)
    ]
    header = ("Code", "Verdict", *(verdict(key).text for key in keys), "Not checked")
    return Table(header, rows, (28, 16, *[11] * (len(keys) + 1)), "<<" + ">" * (len(keys) + 1))


def _failure(code: CodeResult, finding: Finding, view: View) -> list[Cell]:
    """One failure's row: its clause, what is required, and the facts at fault with any departure."""
    departure = f"Departure {finding.departure_status}" if finding.departure_status else ""
    facts = provided(at_fault(finding, 3), evidence=False)
    more = "; and more" if len(finding.provided) > len(facts) else ""
    return [
        Marked(clause_and_subject(finding), below=code_name(code.code)),
        required(finding, view.units),
        Marked(join("\n", facts) + more, below=departure, bold=False),
    ]


def _open(findings: Sequence[Finding], check: CheckResult) -> Iterator[str]:
    """Count what is unknown, what awaits a review, and the decisions that have no effect."""
    tally = sum((code.tally() for code in check.codes), Counter[str]())
    if tally["unknown"]:
        gates = [fact.label for f in findings for fact in f.wanted if fact.path in (f.ask_first or f.missing)]
        first = [label for label, _ in Counter(gates).most_common(4)]
        yield (
            f"{counted(tally['unknown'], 'requirement')} cannot be settled on the facts given."
            + (f" The missing facts that matter most: {'; '.join(first)}." if first else "")
        )
    if tally["review"]:
        yield f"{counted(tally['review'], 'requirement')} must be judged by a person."
    yield from map(beside.separation_line, merged(beside.open_separations(check))[:2])
    if check.unmatched:
        yield f"Attestations or departures that have no effect: {len(check.unmatched)}."
