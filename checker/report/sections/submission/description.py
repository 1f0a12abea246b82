"""The installation as described: a table of its facts."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Any

from checker.compliance.findings.results import FactValue
from checker.installation.design import LISTS, Design
from checker.installation.fields.kinds import Number
from checker.installation.fields.section import entry_names
from checker.installation.model import Installation
from checker.installation.paths.facts import single_values
from checker.installation.paths.stated import as_text, stated
from checker.phrase import capital, join, say
from checker.report.document import Block, Cell, Heading, Marked, Paragraph, Table
from checker.report.names import label
from checker.report.series import gathered, ranged

VALUES = ("risk.", "economics.")  # what the study assumes, which is no fact of the design

_MOST_ACROSS, _MOST_ENTRIES = 4, 200
_APART = ("location", "risk", "plan")  # the sentences, the study and the drawing have these

Facts = dict[str, Marked]  # by label


def is_fact(path: str) -> bool:
    """Whether a path is a fact of the design, which a submission shows. Money and the study's assumptions are not."""
    head, *steps = path.split(".")
    known = (single_values().get(".".join([head, *steps[at:]])) for at in range(len(steps) + 1))
    kind = next((fact.kind for fact in known if fact), None)
    money = isinstance(kind, Number) and not kind.whole
    return head in Design.model_fields and not path.startswith(VALUES) and not money


def facts(installation: Installation, unused: Sequence[FactValue]) -> Iterator[Block]:
    """Tabulate every stated fact with its evidence, and name those that no rule read."""

    def fact_cells(key: str, entry: str | None, values: dict[str, Any]) -> Facts:
        """Give a cell, by its label, for each stated fact of one section or entry, but for those that are specified."""
        return {
            capital(label(f"{key}.{name}")): Marked(
                as_text(value), below=installation.evidence_for(f"{key}.{name}", entry) or ""
            )
            for name, value in values.items()
            if value is not None and is_fact(f"{key}.{name}") and not (entry and name == "id")
            if installation.specified.keys().isdisjoint((f"{key}.{name}", f"{key}.{entry}.{name}"))
        }

    single: Facts = {}
    for key in (key for key in Design.model_fields if key not in (*LISTS, *_APART)):
        value = getattr(installation, key)
        for name, cell in fact_cells(key, None, value if isinstance(value, dict) else stated(value)).items():
            single[f"{name} ({key})" if name in single else name] = cell
    yield Heading(3, "Facts as stated")
    key = "Any other fact is unknown, unless this report says how it is taken."
    yield Paragraph(f"{key} Evidence stands under a value." if installation.evidence else key, small=True)
    yield _two_across(single, "The installation")
    for key in LISTS:
        value = getattr(installation, key)
        named = list(zip(entry_names(value), value, strict=True))[:_MOST_ENTRIES]
        yield _entries(key.capitalize(), {name: fact_cells(key, name, stated(entry)) for name, entry in named})
        if len(value) > _MOST_ENTRIES:
            yield Paragraph(f"And {len(value) - _MOST_ENTRIES} more {key}, in the installation file.", small=True)
    if labels := dict.fromkeys(fact.label for fact in unused if is_fact(fact.path)):
        yield Paragraph(f"Stated, but read by no rule that applies: {', '.join(labels)}.", small=True)


def _two_across(facts: Facts, title: str) -> Table:
    """Tabulate facts in two columns of label and value."""
    pairs, half = list(facts.items()), (len(facts) + 1) // 2
    rows: list[list[Cell]] = [
        [*left, *right] for left, right in zip_longest(pairs[:half], pairs[half:], fillvalue=("", ""))
    ]
    return Table((title, "", "", ""), rows, (27, 23, 27, 23))


def _in_one_line(facts: Facts) -> str:
    """Run one entry's facts together, each with its evidence."""
    parts = []
    for name, cell in facts.items():
        part = say("{}: {}", name, cell.text)
        parts.append(say("{} ({})", part, cell.below) if cell.below else part)
    return join("; ", parts)


def _entries(title: str, entries: dict[str, Facts]) -> Table:
    """Tabulate a list's entries: a column for each, or a row for each where they are many. Like ones share it."""
    if len(entries) > _MOST_ACROSS:
        groups = gathered(entries, str, lambda name: tuple(entries[name].items()))
        entries = {ranged(same): entries[same[0]] for same in groups}
    if len(entries) == 1:
        ((name, own),) = entries.items()
        return _two_across(own, f"{title}: {name}")
    if len(entries) > _MOST_ACROSS:
        lines = map(_in_one_line, entries.values())
        return Table((title, ""), list(zip(map(Marked, entries), lines, strict=True)), (18, 82))
    labels = dict.fromkeys(name for own in entries.values() for name in own)
    rows: list[list[Cell]] = [[name, *(own.get(name, "-") for own in entries.values())] for name in labels]
    return Table((title, *entries), rows, (27, *[73 / max(len(entries), 1)] * len(entries)))
