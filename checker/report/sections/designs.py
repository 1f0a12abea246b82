"""What `compare` and `design` print: the choice on two screens, or with `--all` in full."""

from collections.abc import Iterator

from checker.installation.model import Installation
from checker.installation.paths.specified import commitments_of
from checker.options.design.results import Designs
from checker.options.results import Comparison
from checker.report.document import Block, Bullets, section
from checker.report.phrases import title
from checker.report.sections import assumptions, commitments, decision, options, two_screens
from checker.report.sections.still_open import still_open
from checker.report.view import View


def compared(comparison: Comparison, installation: Installation, view: View) -> Iterator[Block]:
    """What `compare` prints."""
    if view.full:
        yield from options.alone(comparison, view)
        yield from commitments.blocks(commitments_of(installation))
    else:
        yield title(comparison.name, comparison.id)
        yield from two_screens.comparison(comparison, view)
        yield from commitments.in_brief(installation)


def alone(designs: Designs, option: str | None, view: View) -> Iterator[Block]:
    """What `design` prints. The schedule is that of the named option, or else of the recommended one."""
    name = option or designs.recommended
    specified = commitments_of(designs.installation(name)) if name else ()
    yield title(designs.name, designs.id)
    if not view.full:
        yield from two_screens.designs(designs, name, specified, view)
        return
    yield from decision.recommendation(designs)
    if designs.options:
        yield from options.ranking(designs, view)
    if name:
        yield from commitments.blocks(specified, heading=f'What "{name}" specifies')
        yield from decision.bill(next(each for each in designs.options if each.name == name), designs.currency, view)
    yield from decision.what_stands_against(designs)
    yield from still_open([(code, finding) for code in designs.open for finding in code.findings], view)
    yield from decision.not_checked(designs, view)
    yield from section(3, "Bear in mind", Bullets(designs.warnings))
    yield from assumptions.blocks(designs.assumptions, view)
