"""One installation's report, or a project's with a chapter for each installation."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import count
from pathlib import Path

from checker.compliance.packs.library import Library
from checker.installation.model import Installation
from checker.report.document import Block, Heading, Report, section
from checker.report.names import Names
from checker.report.parts import study, submission
from checker.report.parts.cover import covered, detail, only_a_project
from checker.report.parts.work import Work
from checker.report.references import References
from checker.report.rendering import Layout
from checker.report.sections.submission import basis, limits, summary, written
from checker.report.view import View

_SUBTITLES = {"submission": "design-review submission", "study": "study of risk and options"}


def build_report(
    every: Sequence[Work], library: Library, layout: Layout, folder: str = "", table: Mapping[str, Path] = {}
) -> Report:
    """Put together the report of one installation, or of a project with a chapter for each.

    A file that states no design only gives the project's details. `table` has the files of sites that have none.
    """
    files = sorted((work.installation for work in every), key=lambda file: not only_a_project(file))
    works = [work for work in every if not only_a_project(work.installation)] or list(every)
    view = View(layout.units, names=Names(titles_in(library), labels=True))
    cover = covered(files, folder if len(works) > 1 else works[0].name, layout)
    references = References(copy for file in files for copy in file.project.own_copies)
    for work in works:
        for pack in work.packs:
            references.code(pack)

    front, body = _contents(works, files, layout, view, references)
    if any(isinstance(block, Heading) and block.level == 0 for block in body):
        body.append(Heading(0, "References and record"))
    body += references.blocks(view)
    inputs = {**table, **inputs_of(every)}
    for pack in limits.benchmarks_cited([work.check for work in works], works[0].library):
        inputs |= pack.files()
    body += basis.record(inputs, works[0].sampler, [work.installation for work in works])
    cover, is_short = _subtitled(cover, works, layout.part), layout.part == "study" and len(works) == 1
    return replace(cover, front=front, blocks=list(numbered(body)), has_contents=not is_short)


def _subtitled(cover: Report, works: Sequence[Work], part: str | None) -> Report:
    """Add to the cover what kind of report it is, and a lone installation's name if the title is another."""
    kind = _SUBTITLES.get(part or "", "design-review submission and study")
    if len(works) > 1:
        return replace(cover, subtitle=f"Transformer installations: {kind}")
    details = list(cover.cover)
    if (name := works[0].installation.name) and name != cover.title:
        details.insert(0, ("Installation", name))
    return replace(cover, subtitle=f"Transformer installation: {kind}", cover=details)


def _contents(
    works: Sequence[Work], files: Sequence[Installation], layout: Layout, view: View, references: References
) -> tuple[list[Block], list[Block]]:
    """The worded blocks of the first page and of the body, for the part that is asked for, or else for both."""
    signing = detail(files, "author"), detail(files, "checker")
    introduction, client = _introduction(works, files), replace(view, for_client=True)
    if layout.part == "study":
        front = list(study.lead(works[0], client)) if len(works) == 1 else []
        body = [*introduction, *_study(works, client, layout.appendix, led=bool(front)), *basis.signatures(*signing)]
        body += _appendix(works, client) if layout.appendix else []
        return client.blocks(front, references.cite), client.blocks(body, references.cite)
    checks = [work.check for work in works]
    benchmarks = limits.benchmarks_cited(checks, works[0].library)
    if len(works) == 1:
        front = list(summary.alone(works[0].installation, checks[0], view, references, works[0].foreseen, benchmarks))
    else:
        front = list(summary.project(checks, [work.foreseen for work in works], references, benchmarks))
    for pack in benchmarks:
        references.code(pack)
    chapters = _chapters(works, (_submission(work, len(works) > 1, view, references) for work in works))
    body = [*introduction, *chapters, *basis.declaration(checks, *signing)]
    front, body = view.blocks(front, references.cite), view.blocks(body, references.cite)
    if layout.part == "submission":
        return front, body
    studied = [Heading(0, "Study, for the client", new_page=True), *_study(works, client, layout.appendix)]
    studied += _appendix(works, client) if layout.appendix else []
    return front, [Heading(0, "Submission, for the authority"), *body, *client.blocks(studied, references.cite)]


def _introduction(works: Sequence[Work], files: Sequence[Installation]) -> list[Block]:
    """The engineer's introductions. All that a project's own file says goes here, since it has no chapter."""
    blocks: list[Block] = []
    for file in files:
        has_chapter = any(file is work.installation for work in works)
        blocks += written.blocks(file, "introduction") if has_chapter else written.blocks(file)
    return section(1, "Introduction", *blocks)


def _study(works: Sequence[Work], view: View, with_appendix: bool, led: bool = False) -> Iterator[Block]:
    """Each installation's study. Unless the cover has `led` with it, each opens with its own first page."""
    bodies = (study.sections(work, [] if led else list(study.lead(work, view)), view, with_appendix) for work in works)
    return _chapters(works, bodies)


def _appendix(works: Sequence[Work], view: View) -> Iterator[Block]:
    """The study's appendix, on a new page, with a chapter for each of several installations."""
    yield Heading(0, "Appendix to the study", new_page=True)
    yield from _chapters(works, (study.appendix(work, view) for work in works))


def inputs_of(works: Iterable[Work]) -> dict[str, Path]:
    """List the files that were read, by name. Files of one name in different folders go by their whole paths."""
    files: dict[str, Path] = {}
    for name, path in (each for work in works for each in work.inputs().items()):
        files[name if files.get(name, path) == path else f"Input {path.as_posix()}"] = path
    return files


def titles_in(library: Library) -> Callable[[str], str | None]:
    """Give a look-up of a code's short title by its id, with or without an edition."""

    def title(code: str) -> str | None:
        try:
            return library.namings[library.resolve(code)].short_title or library.pack(code).title
        except LookupError:
            return None

    return cache(title)


def numbered(blocks: Iterable[Block]) -> Iterator[Block]:
    """Number the headings of sections, and those one level below."""
    sections, below, number = count(1), count(1), 0
    for block in blocks:
        if isinstance(block, Heading) and block.level == 1:
            number, below = next(sections), count(1)
            yield replace(block, text=f"{number}. {block.text}")
        elif isinstance(block, Heading) and block.level == 2:
            yield replace(block, text=f"{number}.{next(below)} {block.text}")
        else:
            yield block


def _submission(work: Work, chapter: bool, view: View, references: References) -> Iterator[Block]:
    """One installation's submission. As a `chapter`, it opens with its own verdict."""
    if chapter:
        yield from section(1, "Verdict", *summary.alone(work.installation, work.check, view, None, work.foreseen))
    yield from submission.sections(work, view, references)


def _chapters(works: Sequence[Work], contents: Iterable[Iterable[Block]]) -> Iterator[Block]:
    """Give each of several installations a chapter, with its headings a level down. One alone needs none."""
    for at, (work, blocks) in enumerate(zip(works, contents, strict=True)):
        if len(works) > 1:
            yield Heading(1, work.name, new_page=bool(at))
            blocks = (replace(b, level=b.level + 1) if isinstance(b, Heading) else b for b in blocks)
        yield from blocks
