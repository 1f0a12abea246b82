"""The study, for the client: a short body, and an appendix with the working that can be left out."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.errors import InputError
from checker.hazards.results import Assumption
from checker.options.results import Comparison
from checker.report.document import Block, Bullets, Heading, section
from checker.report.drawings.options import cost_against_risk
from checker.report.parts.work import Work
from checker.report.sections import assumptions, demands, options, risk
from checker.report.sections.revisions import changed_values
from checker.report.sections.study import chances, choice, codes, first_page
from checker.report.sections.submission import description, written
from checker.report.view import View


def lead(work: Work, view: View) -> Iterator[Block]:
    """The page that a client reads first."""
    yield from first_page.blocks(work.installation, work.check, work.risk, work.comparison, view, work.foreseen)


def sections(work: Work, brief: Sequence[Block], view: View, with_appendix: bool) -> Iterator[Block]:
    """The study's body. The `brief`, unless it is on the cover, has a page of its own."""
    first, *rest = _body(work, view, with_appendix)
    yield from section(1, "In brief", *brief)
    yield from (replace(first, new_page=bool(brief)) if isinstance(first, Heading) else first, *rest)


def _body(work: Work, view: View, with_appendix: bool) -> Iterator[Block]:
    """The sections that follow the brief."""
    yield from section(1, "The engineer's comments", *written.blocks(work.installation, "study"))
    yield from section(1, codes.HEADING, *codes.blocks(work.check, view))
    yield from section(1, "The risk that remains", *chances.blocks(work.risk, work.installation, view))
    if comparison := _with_rivals(work):
        yield from section(1, "The options", *choice.blocks(comparison, work.installation))
    of_hazards = [warning for hazard in work.risk.assessed().values() for warning in hazard.warnings]
    others = set(_warnings_on_options(work)).difference(choice.warnings_on_the_choice(comparison) if comparison else ())
    warnings = list(dict.fromkeys([*work.risk.warnings, *of_hazards]))
    sure = chances.how_sure(work.risk, warnings, len(others), with_appendix)
    yield from section(1, "How sure is this?", *sure)


def appendix(work: Work, view: View) -> Iterator[Block]:
    """The further options, the working of the risk, the codes side by side, and the assumptions."""
    further: list[Block] = []
    if comparison := _with_rivals(work):
        if sum(option.npv is not None for option in comparison.options) > 1:
            further.append(cost_against_risk(comparison, options.ranked(comparison)))
        further += [*options.ranking(comparison, view), *options.studies(comparison, view)]
    further += section(3, "Bear in mind", Bullets(_warnings_on_options(work)))
    yield from section(1, "Further options", *further)
    yield Heading(1, "How the risk is worked out")
    yield from section(3, "Doubtful values", Bullets(work.risk.warnings))
    yield from risk.blocks(work.risk, work.installation, view)
    yield from section(1, "The codes side by side", *demands.without_verdicts(work.demands, work.check))
    yield from section(1, "Assumptions that matter", *assumptions.that_matter(work.risk, view))
    if work.check.changes:
        changed = (change for change in work.check.changes.facts if change.path.startswith(description.VALUES))
        yield from section(1, "Assumptions changed since the earlier revision", changed_values(changed))
    used: list[Assumption] = [each for hazard in work.risk.assessed().values() for each in hazard.assumptions]
    used += () if isinstance(work.comparison, InputError) else work.comparison.assumptions
    yield from section(1, "Every assumption", *assumptions.table(used, view))


def _with_rivals(work: Work) -> Comparison | None:
    """The comparison, if there was any other design to compare."""
    comparison = work.comparison
    return comparison if isinstance(comparison, Comparison) and comparison.options[1:] else None


def _warnings_on_options(work: Work) -> list[str]:
    """The comparison's warnings, but for those that a hazard gives."""
    if isinstance(work.comparison, InputError):
        return []
    said = {warning for hazard in work.risk.assessed().values() for warning in hazard.warnings}
    return [each for each in work.comparison.warnings if each not in said]
