"""Reducing a condition, however deeply it nests, to flat lists of what a design still lacks."""

from collections.abc import Iterable
from itertools import product
from typing import NamedTuple

from checker.compliance.findings.explaining.case import Case, is_duty
from checker.compliance.findings.explaining.settings import Row, known
from checker.compliance.language.grids import is_about_tables
from checker.compliance.language.nodes import Node
from checker.compliance.language.wording import conjuncts, unfolded

_MOST_LISTS = 32  # the shortest are kept, since alternatives multiply


class Shortfall(NamedTuple):
    """A simple condition that must come to hold, or cease to, at each of these rows."""

    node: Node
    holds: bool
    rows: tuple[Row, ...]


Choice = tuple[Shortfall, ...]  # making good any one of these will do
Checklist = tuple[Choice, ...]  # all of these are needed


class Shortfalls:
    """Finds what one subject lacks. With `keep_duty`, nothing is offered that would change the installation's duty."""

    def __init__(self, case: Case, keep_duty: bool) -> None:
        self.case, self.keep_duty = case, keep_duty

    def checklists(self, node: Node) -> list[Checklist]:
        """List the alternative checklists that would meet a condition. A lone choice becomes one list for each."""
        found: list[Checklist] = []
        for checklist in self._to_meet(node, True, (self.case.here,)):
            if len(checklist) == 1:
                found += (((shortfall,),) for shortfall in checklist[0])
            elif checklist:
                found.append(checklist)
        return found

    def _to_meet(self, node: Node, holds: bool, rows: tuple[Row, ...]) -> list[Checklist]:
        """The checklists for a condition: none if it is out of reach, and one empty list if it is met."""
        node = unfolded(node)
        truths = self._truths(node, rows)
        if truths == {holds}:
            return [()]
        if node.op == "constant" or (self.keep_duty and (not holds) in truths and is_duty(node)):
            return []
        if is_about_tables(node):  # the table is as it is; while its row is not known, the rest of the route stands
            return [] if (not holds) in truths else [()]
        match node.op:
            case "not":
                return self._to_meet(node.args[0], not holds, rows)
            case "and" | "or":
                args = conjuncts(node) if node.op == "and" else node.args
                parts = [self._to_meet(arg, holds, rows) for arg in args]
                return _all_of(parts) if (node.op == "and") == holds else _any_of(parts)
            case "if":
                return self._by_branch(node, holds, rows)
            case "any" | "all":
                return self._by_entry(node, holds)
        return [((Shortfall(node, holds, rows),),)]

    def _by_branch(self, node: Node, holds: bool, rows: tuple[Row, ...]) -> list[Checklist]:
        """Meet the branch of a conditional that is taken, or either branch with its test while that is open."""
        test, yes, no = node.args
        truths = self._truths(test, rows)
        return _any_of(
            _all_of([self._to_meet(test, taken, rows), self._to_meet(branch, holds, rows)])
            for taken, branch in ((True, yes), (False, no))
            if truths != {not taken}
        )

    def _by_entry(self, node: Node, holds: bool) -> list[Checklist]:
        """Meet a condition on a list: at every entry that falls short, or at any one if one is enough."""
        inner = node.args[0]
        rows = (Row(inner.over, at) for at in range(self.case.verdicts.sites.rows(inner.over).count))
        short = tuple(row for row in rows if self._truths(inner, (row,)) != {holds})
        if short and (node.op == "all") == holds:
            return self._to_meet(inner, holds, short)
        return _any_of(self._to_meet(inner, holds, (row,)) for row in short[:_MOST_LISTS])

    def _truths(self, node: Node, rows: tuple[Row, ...]) -> set[bool | None]:
        """The values that a condition takes at these rows; None stands for one that is not settled."""
        return {known(self.case.verdicts.evaluator, node, row) for row in rows}


def _all_of(parts: Iterable[list[Checklist]]) -> list[Checklist]:
    """Combine one checklist from each part, in every way."""
    whole: list[Checklist] = [()]
    for part in parts:
        whole = sorted((first + second for first, second in product(whole, part)), key=len)[:_MOST_LISTS]
    return whole


def _any_of(parts: Iterable[list[Checklist]]) -> list[Checklist]:
    """Gather the parts' checklists. Those of one item merge into one choice, so that they do not multiply."""
    lists = [checklist for part in parts for checklist in part]
    if () in lists:
        return [()]
    choice = tuple(shortfall for checklist in lists if len(checklist) == 1 for shortfall in checklist[0])
    longer = [checklist for checklist in lists if len(checklist) > 1]
    return [(choice,), *longer] if choice else longer
