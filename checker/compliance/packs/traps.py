"""What a pack's author is unlikely to have meant. Lint names these, and so does a check under a user's own pack."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from checker.compliance.language.evaluator import Evaluator
from checker.compliance.language.grids import Grid
from checker.compliance.language.nodes import Node
from checker.compliance.language.spans import COMPARISONS
from checker.compliance.language.wording import Wording, conjuncts
from checker.compliance.packs.inheritance import WHOLE_RULE, PackText
from checker.compliance.packs.pack import Pack, Rule
from checker.errors import Problem
from checker.installation.columns import Array, Column, Sites, encode
from checker.installation.fields.kinds import Flag, Words
from checker.phrase import CodeName, Key, Phrase, listed, say

_MOST_CASES = 2000
_RENAME = say("rename it, or list it under {} if you mean that", Key("redefines"))


def traps(pack: Pack) -> list[Problem]:
    """Find inherited rules that the pack changes as if by accident, and rules or cells that can never apply."""
    parent = pack.text.parent
    accidents = (
        [*_rewritten(pack, parent), *_taken_ids(pack.text, parent), *_namesakes(pack.text, parent)] if parent else []
    )
    return [*accidents, *_unreachable(pack), *_idle_in_grids(pack)]


def trap_warnings(pack: Pack) -> list[Phrase]:
    """Word each trap for a result: its place in the pack, and then its message with the typed parts kept."""
    return [say("{}: {}", str(replace(trap, message="")), trap.message) for trap in traps(pack)]


def _rewritten(pack: Pack, parent: PackText) -> Iterator[Problem]:
    """Name each term or table that takes an inherited name, and so changes the inherited rules that use it."""
    for kind in ("terms", "tables"):
        for name, written in pack.text.own(kind).items():
            if name not in parent.named[kind] or name in pack.text.head.redefines:
                continue
            if changed := [rule.id for rule in pack.rules if rule.id in parent.rules and _uses(rule, name)]:
                message = say(
                    "{name} is already defined by {parent}, so this rewrites the inherited {rules} {ids}; {fix}",
                    name=name,
                    parent=CodeName(str(pack.text.head.extends)),
                    rules="rules" if len(changed) > 1 else "rule",
                    ids=listed(changed, "and"),
                    fix=_RENAME,
                )
                yield written.problem(message)


def _taken_ids(text: PackText, parent: PackText) -> Iterator[Problem]:
    """Name each rule that reads as a new one but has an inherited id, and so keeps that rule's conditions."""
    for rule in text.head.rules:
        old, given = parent.rules.get(rule.id), rule.model_fields_set
        if not (old and given >= WHOLE_RULE) or rule.id in text.head.redefines:
            continue
        keys = text.rules[rule.id]
        kept = [Key(key) for key in ("applies", "exceptions", "review") if key in keys and key not in given]
        same_clause = "clause" in old and old["clause"].value == rule.clause
        if kept and not same_clause:
            template = "{} is already a rule of {}, so this takes its place and keeps its {}; {}"
            extended = CodeName(str(text.head.extends))
            yield keys["id"].problem(say(template, rule.id, extended, listed(kept, "and"), _RENAME))


def _namesakes(text: PackText, parent: PackText) -> Iterator[Problem]:
    """Name each rule, term or table that is kept apart from a shipped one of its name, and so does not change it."""
    extended = CodeName(str(text.head.extends))
    fix = say("rename yours, or list it under {} if you mean to change that one", Key("redefines"))
    for rule in text.head.rules:
        if new := parent.aside.get(("rules", rule.id)):
            template = "{} is also a rule of {}. Both are checked, that one as {}; {}"
            yield text.rules[rule.id]["id"].problem(say(template, rule.id, extended, new, fix))
    for name, written in (text.own("terms") | text.own("tables")).items():
        if ("names", name) in parent.aside:
            yield written.problem(say("{} is also defined by {}, whose rules keep their own; {}", name, extended, fix))


def _uses(rule: Rule, name: str) -> bool:
    """Whether a rule reads the term or table of this name."""
    return any(node.op == "term" and node.data.name == name for node in rule.nodes())


def _unreachable(pack: Pack) -> Iterator[Problem]:
    """Name each of the pack's own rules whose `applies` can never hold."""
    for rule in pack.rules:
        id = pack.text.rules[rule.id]["id"]
        if id.document is pack.text.document and never_holds(rule.applies):
            parts = listed((Wording().condition(part, nested=True) for part in conjuncts(rule.applies)), "and")
            shared = pack.text.keys.get("applies")
            fix = say("correct its {}", Key("applies"))
            if shared and shared.value is not None:
                fix += ", or the pack's" if shared.document is id.document else ", or restate the one that it inherits"
            yield id.problem(say("rule {} can never apply, since it needs {}; {}", rule.id, parts, fix))


def _idle_in_grids(pack: Pack) -> Iterator[Problem]:
    """Name each column that is added to an inherited grid and never read, and each grid with rows but no key."""
    inherited = pack.text.parent.named["tables"] if pack.text.parent else {}
    for name, written in pack.text.own("tables").items():
        grid = Grid(written.value.grid)
        for column in grid.columns if name in inherited else ():
            if f"{name}.{column}" not in pack.mentioned:
                yield written.problem(f"no rule reads the column {column}, so it can never apply; remove it")
        if len(grid.lines) > 1 and len(grid.columns) == len(grid.head):
            yield written.problem("has no key to tell its rows apart, so only the largest figures apply; keep one row")


def never_holds(node: Node) -> bool:
    """Whether it is false whatever the facts are. Cases are split one fact at a time, and the false ones dropped.

    Each list is tried with a second entry of which nothing is known, so that `any` and `all` can still go either way,
    and then with one alone, for a rule that counts them.
    """
    return _never_with(2, node) and _never_with(1, node)


def _never_with(length: int, node: Node) -> bool:
    """Whether a condition is false in every case, when each list has this many entries.

    Past the limit on cases it is taken to be able to hold.
    """
    cases: dict[Column, Array] = {}
    count = 1
    for column, values in ((None, np.zeros(1)), *_samples(node)):
        cases = {other: np.repeat(own, len(values)) for other, own in cases.items()}
        if column:
            cases[column] = np.tile(values, count)
        count *= len(values)
        if count > _MOST_CASES:
            return False
        sites = _sites(cases, count, length)
        rows = sites.rows(node.over)
        alive = np.broadcast_to(Evaluator(sites).span(node).most, rows.count)[rows.starts]
        cases, count = {other: own[alive] for other, own in cases.items()}, int(alive.sum())
        if not count:
            return True
    return False


def _sites(cases: dict[Column, Array], count: int, length: int) -> Sites:
    """Make a site of each case. Only the first entry of each list has the case's facts."""

    def stated(column: Column) -> Array:
        """Give a fact's values: each case's in the first entry of its list, and blank elsewhere."""
        entries = length if column.fact.over else 1
        values = np.repeat(encode(column, [None]), count * entries)
        if column in cases:
            values[::entries] = cases[column]
        return values

    return Sites(count, lambda _: np.full(count, length), stated)


def _samples(node: Node) -> Iterator[tuple[Column, Array]]:
    """Choose values to try for each fact: one from every case that the condition tells apart.

    A number that is used other than against a figure is left unknown.
    """
    figures: dict[Column, list[float]] = defaultdict(list)
    elsewhere = set()
    for part in node.walk():
        sides = {arg.op: arg.data for arg in part.args}
        if part.op == "column" and isinstance(kind := part.data.fact.kind, Words | Flag):
            figures[part.data] = list(range(len(kind.words) if isinstance(kind, Words) else 2))
        elif part.op in COMPARISONS and sides.keys() == {"column", "constant"} and sides["constant"]:
            figures[sides["column"]].append(sides["constant"].value)
        else:
            elsewhere |= {arg.data for arg in part.inputs if arg.op == "column"}
    for column, values in figures.items():
        if isinstance(column.fact.kind, Words | Flag):
            yield column, np.array(values, dtype=np.int8)
        elif column not in elsewhere:
            yield column, _around(sorted(set(values)))


def _around(figures: Sequence[float]) -> Array:
    """Give the figures, a value between each two, and one beyond each end."""
    between = [(low + high) / 2 for low, high in pairwise(figures)]
    margin = max(map(abs, figures)) / 2 or 1
    return np.array([figures[0] - margin, *figures, *between, figures[-1] + margin])
