"""A fleet's report: where it stands, its sites by name with the worst first, its risk and its upgrades."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.compliance.packs.library import Library
from checker.compliance.packs.pack import Pack
from checker.errors import InputError
from checker.fleet.intake.loading import Loaded
from checker.fleet.results import INVALID, Estimated, FleetCheck
from checker.fleet.review import Review
from checker.phrase import CodeName, Phrase, counted, join, say
from checker.probability.sampling import Sampler
from checker.quantities.prose import prose
from checker.report.document import Banner, Block, Bullets, Heading, Paragraph, Report, Table, section
from checker.report.names import Names
from checker.report.parts.assembly import numbered, titles_in
from checker.report.parts.cover import covered
from checker.report.phrases import verdict
from checker.report.references import References
from checker.report.rendering import Layout
from checker.report.sections import fleets, sites
from checker.report.sections.beside import with_concerns
from checker.report.sections.submission import basis
from checker.report.sections.submission.limits import AS_STATED, UNCERTIFIED
from checker.report.view import View

_MOST, _MOST_NAMED = 15, 8


def fleet_report(review: Review, loaded: Loaded, library: Library, layout: Layout, sampler: Sampler) -> Report:
    """Put together a fleet's report: its cover, first page, sections, signatures, references and record."""
    check, base = review.check, loaded.register.base
    order = sites.ranked(review)
    view, references = View(layout.units, names=Names(titles_in(library), labels=True)), References()
    cover = covered([base], check.name or "Fleet", layout)
    worst = order.filter(verdict="fails")["id"][:_MOST_NAMED].to_list()
    scopes = [(Phrase(CodeName(pack.code)), _scope(pack, references)) for pack in loaded.packs]
    front = view.blocks(_front(check, worst, loaded.not_held, view), references.cite)
    named = sites.blocks(order, review, loaded, view)
    body = view.blocks(_sections(review, named, view, Table(("Code", "Scope"), scopes, (22, 78))), references.cite)
    body += basis.signatures(base.project.author or "", base.project.checker or "")
    body += references.blocks(view)
    body += basis.record(review.inputs, sampler)
    body += View(layout.units).blocks(fleets.reading(check, _MOST))  # with paths, as a mapping names them
    subtitle = "Transformer installations: fleet summary"
    return replace(cover, subtitle=subtitle, front=front, blocks=list(numbered(body)))


def _scope(pack: Pack, references: References) -> Phrase:
    """Give a code's title, reference and scope, and say if it is superseded."""
    text = say("{} {}. {}", pack.title, references.code(pack), prose(pack.scope))
    return text + " It is superseded." if pack.superseded else text


def _front(check: FleetCheck, worst: list[str], not_held: Sequence[str], view: View) -> Iterator[Block]:
    """The first page: how many sites fail, the worst by name, and the limits of the verdicts."""
    count = check.verdicts["fails"]
    text = f"Of {counted(check.sites, 'site')}, {f'{count:,}' if count else 'none'} {'fails' if count < 2 else 'fail'}."
    if worst:
        names = [*worst, "and more"] if count > len(worst) else worst
        text += f" Worst first: {'; '.join(names)}."
    if check.invalid:
        text += f" Sites that could not be read, and so were not checked: {check.invalid:,}."
    if names := [f"{site.id} ({site.concerns:,})" for site in check.most_concerns[:_MOST_NAMED]]:
        text += f" Most concerns: {'; '.join(names)}."
    mark = verdict("incomplete" if check.verdict == INVALID else check.verdict)
    yield Banner(with_concerns(mark, check.concerned), text)
    yield from fleets.verdict_blocks(check, view)
    yield from section(3, "Limits of these verdicts", Bullets([UNCERTIFIED, AS_STATED, *not_held]))


def _sections(review: Review, named: Iterator[Block], view: View, scopes: Table) -> Iterator[Block]:
    """The body of a fleet's report: the sites, what they have in common, the risk, the upgrades and the basis."""
    check, risk, comparison, _ = review
    yield Heading(1, "The sites, worst first")
    yield from named
    yield from section(1, "Across the fleet", *fleets.pattern_blocks(check, view))
    yield Heading(1, "Risk")
    yield from [_stopped(risk)] if isinstance(risk, InputError) else fleets.risk_blocks(risk, view)
    yield Heading(1, "Upgrades")
    yield from [_stopped(comparison)] if isinstance(comparison, InputError) else fleets.upgrade_blocks(comparison, view)
    yield Heading(1, "Basis")
    yield scopes
    yield from fleets.caveats([each for each in (risk, comparison) if isinstance(each, Estimated)], view)


def _stopped(error: InputError) -> Paragraph:
    """Say which fault stopped a part of the report."""
    return Paragraph(say("Not worked out: {}.", join("; ", (problem.message for problem in error.problems))))
