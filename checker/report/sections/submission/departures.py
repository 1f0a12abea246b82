"""Each departure's case, and beside it this design's risk against that of one that follows the clause."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from checker.compliance.findings.results import CheckResult, Departed, Finding, Proposed
from checker.compliance.packs.pack import Pack
from checker.installation.model import Installation
from checker.phrase import CodeName, WorkName, counted, join, listed, say
from checker.probability.sampling import Sampler
from checker.quantities.numbers import rounded
from checker.report.digits import plain, share
from checker.report.document import Block, Entry, Heading, Marked, Paragraph, Table
from checker.report.phrases import changed
from checker.report.sections.findings import clause_order, provided, required, subject_of
from checker.report.view import View

if TYPE_CHECKING:
    from checker.hazards.assessment import RiskResult
    from checker.options.departures import Contrast, Difference

_MEASURES = {"deaths": "deaths", "injuries": "injuries", "escapes": "fires that spread"}
_LEFT_OUT = "Not stated."
_NO_CHANGE = "The risk models give the same figures for both, since they leave this out or something else governs."

Found = list[tuple[Pack, Finding]]


def blocks(
    installation: Installation, check: CheckResult, packs: Sequence[Pack], sampler: Sampler, view: View
) -> Iterator[Block]:
    """Set out each departure's case and its risk, and then the risk of them all together."""
    cases = _cases(check, packs)
    if not cases:
        return
    from checker.options.departures import contrast  # with the risk models, which most submissions do without

    yield Paragraph(
        "A departure is an alternative solution to a requirement that is not met. One that is proposed counts as a "
        "failure until the authority accepts it, and one that is refused remains a failure."
    )
    contrasts = [contrast(installation, found, packs, sampler) for found in cases.values()]
    for number, (((code_id, _, case), found), own) in enumerate(zip(cases.items(), contrasts, strict=True), 1):
        yield Heading(2, say("Departure {}: {}, {}", str(number), CodeName(code_id), found[0][1].clause))
        yield _case(case, [finding for _, finding in found], view)
        yield Heading(3, "Risk against a design that follows the clause")
        yield from _compared_once(own, contrasts[: number - 1], view)
    every = [each for found in cases.values() for each in found]
    together = contrast(installation, every, packs, sampler) if len(cases) > 1 else None
    if together and all(not own or own.set != together.set for own in contrasts):
        yield Heading(2, "All the departures together")
        yield from _compared(together, view)
    if shown := [own for own in (*contrasts, together) if own and not all(each.none for each in own.differences)]:
        yield _method(shown[0].risk)


def _cases(check: CheckResult, packs: Sequence[Pack]) -> dict[tuple[str, str, Departed | Proposed], Found]:
    """Group the findings that have a departure by their code, their rule and the case that is made for it."""
    cases: dict[tuple[str, str, Departed | Proposed], Found] = {}
    for code, pack in zip(check.codes, packs, strict=True):
        for finding in sorted(code.findings, key=lambda finding: clause_order(finding.clause)):
            if case := finding.departure or finding.proposed_departure:
                cases.setdefault((code.code, finding.rule, case), []).append((pack, finding))
    return cases


def _as_built(finding: Finding) -> str:
    """Word the facts that a finding rests on, after the name of any entry that it is about."""
    facts = join("; ", provided(finding))
    return say("{}. {}", finding.subject, facts) if subject_of(finding) else facts


def _case(case: Departed | Proposed, findings: Sequence[Finding], view: View) -> Entry:
    """Set out the case for one departure, and where it stands with the authority."""
    lines = [
        ("Requirement", required(findings[0], view.units)),
        ("Its objective", case.objective or _LEFT_OUT),
        ("This design", join("\n", dict.fromkeys(map(_as_built, findings)))),
        ("Justification", case.justification or _LEFT_OUT),
        ("Method", case.method or _LEFT_OUT),
        ("Acceptance criterion", case.acceptance_criterion or _LEFT_OUT),
        ("Evidence", case.evidence or _LEFT_OUT),
    ]
    if isinstance(case, Departed):
        title = f"Approval: {case.approval}" if case.approval else "The approval's reference is not stated."
        return Entry(title, lines, Marked("Accepted", "open"))
    if case.refused:
        return Entry(case.reason, lines, Marked("Refused", "bad"))
    return Entry(
        "It awaits the authority's acceptance." if case.awaited else case.reason, lines, Marked("Proposed", "bad")
    )


def _compared_once(own: "Contrast | None", earlier: Sequence["Contrast | None"], view: View) -> Iterator[Block]:
    """Compare the risks, unless an earlier departure has been set against the same design."""
    if same := [number for number, other in enumerate(earlier, 1) if own and other and other.set == own.set]:
        yield Paragraph(f"The same change meets this clause, so the comparison is that of departure {same[0]}.")
    else:
        yield from _compared(own, view)


def _compared(contrast: "Contrast | None", view: View) -> Iterator[Block]:
    """Set this design's risk beside that of one that follows the clause, or say why that cannot be done."""
    if contrast is None:
        yield Paragraph("No plain change to the design was found that meets the clause, so there is none to compare.")
        return
    changes = join("; ", changed(contrast.set, view.units))
    other = say("The design that follows the clause differs only in this: {}.", changes)
    moved = [difference for difference in contrast.differences if not difference.none]
    if not moved:
        why = _NO_CHANGE if contrast.differences else "The facts given are too few to work out the risk of either."
        yield Paragraph(say("{} {} That is no evidence for or against the departure.", other, why))
        return
    yield Paragraph(say("{} {}", other, _conclusion(moved)))
    header = ("Expected", "This design", "Following the clause", "Difference", "Its range, 5% to 95%")
    yield Table(
        header,
        [_row(each) for each in moved if each.following or each.measure != "loss"],
        (39, 12, 15, 12, 22),
        "<>>>>",
    )
    if blind := [name for name in contrast.risk.hazards if all(difference.hazard != name for difference in moved)]:
        yield Paragraph(f"No difference is found in the risk from: {listed(blind, 'and')}.", small=True)


def _method(risk: "RiskResult") -> Paragraph:
    """Say how the two designs were compared, and how far the figures can be trusted."""
    used = {each for hazard in risk.assessed().values() for each in hazard.assumptions if each.origin == "default"}
    model = ""
    if fire := risk.hazards.get("fire"):
        model = say(
            "The fire model {} the event tree of {}. ", "is built on" if fire.extents else "is", WorkName("Ng (2007)")
        )
    return Paragraph(
        f"Both designs are run on the same {risk.samples:,} samples, so a range is that of the difference itself. It "
        "holds the uncertainty in the inputs, and not that in the model. The index is the expected loss of life, "
        "health and property, with the design that follows the clause as 100. "
        + model
        + f"These are screening figures, which rest on {counted(len(used), 'default value')}, "
        f"{sum(each.strength == 'assumed' for each in used)} of them assumed; the study's appendix lists them. "
        "They do not show that people can escape.",
        small=True,
    )


def _conclusion(moved: Sequence["Difference"]) -> str:
    """Say how much higher or lower this design's risk is: to life if that differs, or else by the first measure."""
    lead = next((difference for difference in moved if difference.measure == "deaths"), moved[0])
    what = {"deaths": "risk to life", "loss": "expected loss"}.get(lead.measure) or f"rate of {_MEASURES[lead.measure]}"
    ratio = lead.described / lead.following if lead.following else float("inf")
    if ratio == float("inf"):
        size = "higher"
    elif ratio >= 2:
        size = f"{rounded(ratio, 2)} times as high"
    else:
        size = f"{share(abs(ratio - 1))} {'higher' if ratio > 1 else 'lower'}"
    often = {0.0: "none", 1.0: "all"}.get(lead.higher) or share(lead.higher)
    sure = f" It is the higher in {often} of the samples." if lead.added.sd else ""
    return f"Against it, this design's {what} in the {lead.hazard} model is {size}.{sure}"


def _row(difference: "Difference") -> list[str]:
    """One measure's row, for both designs and their difference. A loss is an index, as a submission holds no money."""
    scale, name = 1e6, _MEASURES.get(difference.measure, "")
    if name:
        name += " in a million years"
    else:
        scale, name = 100 / difference.following, "index of all harm"
    pair, added = (scale * difference.described, scale * difference.following), difference.added
    digits = 2 if abs(pair[0] - pair[1]) > 0.1 * max(pair) and difference.measure in _MEASURES else 3
    mean, low, high = (_with_sign(scale * value) for value in (added.mean, added.p5, added.p95))
    spread = f"{low} to {high}" if added.sd > 1e-9 * abs(added.mean) else "no input varies it"
    return [f"{difference.hazard.capitalize()}: {name}", *(plain(value, digits) for value in pair), mean, spread]


def _with_sign(value: float) -> str:
    return f"+{plain(value, 2)}" if value > 0 else plain(value, 2)
