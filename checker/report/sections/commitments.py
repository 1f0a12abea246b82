"""Commitments: the facts that a design specifies, which someone has yet to build."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from checker.installation.model import Installation
from checker.installation.paths.specified import Commitment, code_and_clause, commitments_of
from checker.phrase import CodeName, FactName, Phrase, counted, join, say
from checker.report.document import Block, Cell, Paragraph, Table, section
from checker.report.phrases import new_value
from checker.report.view import View

_NOTE = "These are specified, not found on site or on a drawing. The result holds only if they are built so."


def blocks(commitments: Sequence[Commitment], level: int = 2, heading: str = "Commitments") -> Iterator[Block]:
    """Tabulate what is specified, with the clauses that ask for it."""
    rows: list[Sequence[Cell]] = [
        (Phrase(FactName(each.path)), new_value(each.path, each.value), cited(each.clauses)) for each in commitments
    ]
    if rows:
        table = Table(("Item", "Specified", "Asked for by"), rows, (36, 22, 42))
        yield from section(level, heading, Paragraph(_NOTE, small=True), table)


def after(result: Callable[[View], Iterable[Block]], installation: Installation) -> Callable[[View], Iterable[Block]]:
    """Follow a result's blocks with the commitments that it rests on."""
    return lambda view: [*result(view), *blocks(commitments_of(installation))]


def in_brief(installation: Installation) -> Iterator[Block]:
    """Count the commitments that a result rests on."""
    if count := len(commitments_of(installation)):
        yield Paragraph(f"It holds only if what is specified is built: {counted(count, 'commitment')}.", small=True)


def cited(clauses: Sequence[str]) -> Phrase:
    """Cite clauses, naming each code once. A reason that names no code stands as it is."""
    by_code: dict[str, list[str]] = {}
    for text in clauses:
        if found := code_and_clause(text):
            code, clause = found
            by_code.setdefault(code, []).append(clause)
        else:
            by_code[text] = []
    return join("; ", (say("{} {}", CodeName(code), ", ".join(own)) if own else code for code, own in by_code.items()))
