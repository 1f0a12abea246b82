"""From an installation, a project's folder or a fleet to the bytes of its report."""

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from checker.compliance.packs.library import Library
from checker.errors import InputError, Problem
from checker.installation.model import Installation
from checker.probability.sampling import Sampler
from checker.report.parts.assembly import build_report, inputs_of
from checker.report.parts.cover import only_a_project
from checker.report.parts.work import Work
from checker.report.rendering import Layout, render

if TYPE_CHECKING:
    from checker.fleet.intake.loading import Loaded
    from checker.fleet.results import FleetCheck

USUAL_CHAPTERS, MOST_CHAPTERS = 20, 100  # up to the first, a folder is taken for a project without being told


class Written(NamedTuple):
    """A report's bytes, the files that it must not overwrite, and for a fleet its check."""

    content: bytes
    inputs: Iterable[Path]
    check: "FleetCheck | None" = None


def of_installation(
    installation: Installation,
    codes: Iterable[str] | None,
    since: Installation | None,
    library: Library,
    layout: Layout,
    sampler: Sampler,
) -> Written:
    """Write one installation's report."""
    if layout.part == "fleet":
        raise InputError(Problem("a fleet's summary needs a table or a folder", "part"))
    library = library.holding(installation)
    work, layout = (
        Work(installation, library.packs_for(installation, codes), library, sampler, since),
        layout.placed([installation]),
    )
    return Written(render(build_report([work], library, layout), layout), inputs_of([work]).values())


def of_sites(loaded: "Loaded", library: Library, layout: Layout, sampler: Sampler, budget: float | None) -> Written:
    """Write the report of several sites: a project's, with a chapter for each, or a fleet's summary.

    Unless the part is given, a small folder is a project if each of its files can be read and assessed.
    """
    from checker.fleet.review import review_fleet
    from checker.report.parts.fleet import fleet_report

    register = loaded.register
    library = library.holding(register.base, *register.files)
    if layout.part in ("submission", "study"):
        if budget is not None:
            raise InputError(Problem(f"is for a fleet's summary, not for a {layout.part}", "budget"))
        if len(register) > MOST_CHAPTERS:
            message = f"a {layout.part} has a chapter for each site, and {MOST_CHAPTERS} is the limit; leave it out"
            raise InputError(Problem(message, "part"))
        return _of_project(loaded, None, library, layout, sampler)
    if 0 < len(register.files) <= USUAL_CHAPTERS and not (layout.part or loaded.bad_rows or budget is not None):
        works = _works(loaded, library, sampler)
        if _can_be_assessed(works):
            return _of_project(loaded, works, library, layout, sampler)
    review, layout = review_fleet(loaded, sampler, budget, library), layout.placed(register.files or [register.base])
    content = render(fleet_report(review, loaded, library, layout, sampler), layout)
    return Written(content, [*review.inputs.values(), *register.base.files().values()], review.check)


def _works(loaded: "Loaded", library: Library, sampler: Sampler) -> list[Work]:
    """Make a `Work` for each site, as an installation of its own with its codes."""
    from checker.fleet.remits import site_alone

    return [Work(*site_alone(loaded, site), library, sampler) for site in range(len(loaded.register))]


def _can_be_assessed(works: Iterable[Work]) -> bool:
    """Whether every site's risk can be worked out with no fault in its input."""
    try:
        return all(work.risk for work in works)
    except InputError:
        return False


def _of_project(
    loaded: "Loaded", works: list[Work] | None, library: Library, layout: Layout, sampler: Sampler
) -> Written:
    """Write a report with a chapter for each site. A site that cannot be read stops it."""
    from checker.fleet.checking import check_sites

    if loaded.bad_rows:  # a submission must not quietly lack a room
        raise InputError(*check_sites(loaded, library=library).faults())
    works = works or _works(loaded, library, sampler)
    codes_wanted = not all(work.packs or only_a_project(work.installation) for work in works)
    check = check_sites(loaded, codes_wanted, library)
    layout = layout.placed(work.installation for work in works)
    table = {} if loaded.register.files else loaded.fleet.files()
    content = render(build_report(works, library, layout, loaded.name or "Project", table), layout)
    return Written(content, [*inputs_of(works).values(), *table.values()], check)
