"""What has changed since an earlier revision."""

from collections.abc import Iterable, Iterator

from checker.compliance.findings.results import Change, Changes
from checker.phrase import FactName, Phrase, counted
from checker.report.document import Block, Cell, Marked, Paragraph, Table
from checker.report.phrases import verdict
from checker.report.sections.findings import code_name
from checker.report.view import View


def changes(found: Changes, view: View) -> Iterator[Block]:
    """Set out what changed since an earlier revision: the values, and the verdicts that moved."""
    earlier = f"revision {found.since_revision}" if found.since_revision else "the earlier file"
    yield Paragraph(
        f"Since {earlier}, checked under the same codes, {counted(len(found.facts), 'value')} changed and "
        f"{counted(len(found.verdicts), 'verdict')} moved."
    )
    yield changed_values(found.facts)
    moved: list[list[Cell]] = []
    for m in found.verdicts:
        which = [part for part in (None if view.paged else m.rule, m.subject) if part not in (None, "installation")]
        clause = f"{m.clause} ({', '.join(map(str, which))})" if which else m.clause
        moved.append([code_name(m.code), clause or Marked("the whole code"), verdict(m.before), verdict(m.after)])
    yield Table(("Code", "Clause", "Was", "Now"), moved, (22, 46, 16, 16))


def changed_values(facts: Iterable[Change]) -> Table:
    """Tabulate the values that changed between two revisions."""
    rows = [[Phrase(FactName(fact.path)), fact.before or "not stated", fact.after or "not stated"] for fact in facts]
    return Table(("Value", "Was", "Now"), rows, (40, 30, 30))
