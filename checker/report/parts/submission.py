"""The submission, for the authority. It holds no costs and no recommendation."""

from collections.abc import Iterator
from dataclasses import replace

from checker.report.document import Block, Heading, section
from checker.report.drawings import exposures, room
from checker.report.parts.work import Work
from checker.report.references import References
from checker.report.sections import beside, check, commitments
from checker.report.sections.alike import merged_concerns
from checker.report.sections.revisions import changes
from checker.report.sections.submission import (
    calculations,
    checklist,
    departures,
    description,
    levels,
    outline,
    plan,
    schedule,
    summary,
    written,
)
from checker.report.view import View


def sections(work: Work, view: View, references: References) -> Iterator[Block]:
    """Set out one installation's submission, from its description and drawings to its checklist and conclusion."""
    installation, result = work.installation, work.check
    yield Heading(1, "The installation")
    yield from outline.blocks(work.in_reach, view.units)
    yield from room.blocks(installation, view.units)
    yield from exposures.blocks(installation, view.units)
    yield from plan.blocks(work.in_reach, view, work.demands if installation.location != "indoor" else None)
    yield from levels.blocks(installation.plan, view)
    yield from written.blocks(installation, "installation")
    yield from description.facts(installation, result.unused)
    yield from commitments.blocks(result.specified, 1, "Schedule of commitments")
    if result.changes:
        facts = tuple(change for change in result.changes.facts if description.is_fact(change.path))
        yield Heading(1, "Changes since the earlier revision")
        yield from changes(replace(result.changes, facts=facts), view)
    sheets = calculations.sheets(result)
    yield Heading(1, "Compliance schedule")
    yield from written.blocks(installation, "compliance")
    yield from schedule.blocks(result, work.packs, sheets, view, references)
    if len(merged_concerns(result.concerns)) > summary.MOST_CONCERNS:  # or else the first page has them all
        yield from beside.concerns(result, 2, foreseen=work.foreseen)
    yield from section(1, "Calculations", *calculations.blocks(sheets, view))
    cases = departures.blocks(installation, result, work.packs, work.sampler, view)
    yield from section(1, "Departures", *written.blocks(installation, "departures"), *cases)
    yield from check.unmatched(result, view)
    yield from section(1, "Inspection checklist", *checklist.blocks(result, work.in_reach))
    yield from section(1, "Conclusion", *written.blocks(installation, "conclusion"))
