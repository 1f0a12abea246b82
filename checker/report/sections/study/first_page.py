"""The page that leads the study: the verdict, the concerns, the recommended design, its cost and what it buys."""

from collections.abc import Iterator, Sequence

from checker.compliance.findings.results import CheckResult
from checker.errors import InputError
from checker.hazards.assessment import RiskResult
from checker.installation.model import Installation
from checker.options.results import Comparison
from checker.phrase import counted, join, listed
from checker.report.document import Banner, Block, Bullets, Heading, Paragraph
from checker.report.phrases import NO_CODE
from checker.report.sections import beside
from checker.report.sections.alike import merged_concerns
from checker.report.sections.findings import concern_line
from checker.report.sections.headline import conclusion, headline
from checker.report.sections.study import chances, choice, codes
from checker.report.sections.submission import outline
from checker.report.view import View

_MOST_FAILURES, _MOST_CONCERNS, _MOST_REMEDIES = 2, 4, 3


def blocks(
    installation: Installation,
    check: CheckResult,
    risk: RiskResult,
    comparison: Comparison | InputError,
    view: View,
    foreseen: Sequence[str] = (),
) -> Iterator[Block]:
    """Answer a client's first questions: does it comply, what is against it, what to do, and what could happen."""
    yield from outline.in_brief(installation)
    yield Heading(3, "Does it comply?")
    yield _verdict(check, foreseen)
    yield Heading(3, beside.CONCERNS)
    yield from _concerns(check, [*codes.not_met(check, view, _MOST_FAILURES), *_intolerable(comparison)], foreseen)
    yield Heading(3, "What should be done?")
    yield from choice.recommendation(comparison, check, view, has_concerns=bool(check.concerns or foreseen))
    if isinstance(comparison, InputError) or not (comparison.recommended and comparison.options[1:]):
        yield from codes.remedies(check, view, _MOST_REMEDIES)
    yield Heading(3, "What could happen?")
    yield Bullets(chances.in_brief(risk))
    limits = "The risks and costs are estimates, whose limits are given at the end of the study."
    if isinstance(comparison, Comparison) and any(option.bill for option in comparison.options):
        limits += f" {choice.what_costs_cover(installation)}"
    yield Paragraph(limits, small=True)


def _verdict(check: CheckResult, foreseen: Sequence[str]) -> Banner:
    """The study's one verdict, with what keeps it from being better and how far it reaches."""
    sentences = [conclusion(check)]
    if not check.codes:
        sentences.append(f"{NO_CODE}.")
    tallies = [code.tally() for code in check.codes]
    if failed := sum(tally["fail"] for tally in tallies):
        sentences.append(f"It does not meet {counted(failed, 'requirement')}.")
    if unsettled := sum(tally["unknown"] + tally["review"] for tally in tallies):
        sentences.append(
            f"{counted(unsettled, 'requirement')} {'is' if unsettled == 1 else 'are'} still to be settled."
        )
    sentences += beside.about_separation(check)
    if check.superseded:
        sentences.append("It rests on an edition that is superseded.")
    if check.not_held or any(code.not_checked for code in check.codes):
        sentences.append(f"Not every clause and code in force was checked: see “{codes.HEADING}”.")
    return Banner(headline(check, foreseen=foreseen).mark, join(" ", sentences))


def _intolerable(comparison: Comparison | InputError) -> Iterator[str]:
    """Say by which criteria, if any, the risk to life of the design as described is intolerable."""
    judged = {} if isinstance(comparison, InputError) else comparison.options[0].tolerability
    if criteria := [f'"{name}"' for name, word in judged.items() if word == "intolerable"]:
        yield f"The risk to life is intolerable by the criteria {listed(criteria, 'and')}."


def _concerns(check: CheckResult, gravest: Sequence[str], foreseen: Sequence[str]) -> Iterator[Block]:
    """The `gravest` concerns, the first few shortfalls from good practice, and what the risk model foresees."""
    distinct = merged_concerns(check.concerns)
    lines: list[str] = list(map(concern_line, distinct[:_MOST_CONCERNS]))
    if rest := len(distinct) - len(lines):
        lines.append(f"And {rest:,} more, which the submission lists.")
    if gravest or lines or foreseen:
        yield Bullets([*gravest, *lines, *foreseen])
    else:
        yield Paragraph("The check against the codes raises none.")
    if lines:
        yield Paragraph(beside.NOT_LAW, small=True)
