"""A term's formula as a calculation sheet sets it out: only the branch that was taken, in words and in figures."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from checker.compliance.findings.results import StepKind
from checker.compliance.language.nodes import Node
from checker.compliance.language.syntax import OneOfPair
from checker.compliance.language.wording import SIGNS, Wording, amount, unfolded, unit_for
from checker.installation.paths.facts import Fact
from checker.phrase import Phrase, join, say
from checker.quantities.customary import US_UNITS

_NAMED = ("term", "column", "total", "largest", "smallest", "interpolate")
_KINDS: dict[str, StepKind] = {"constant": "fixed", "min": "extreme", "max": "extreme"}


def worked(term: Node, known: Callable[[Node], Any], over: str, typed_in: str) -> tuple[str, str, StepKind]:
    """Set out a term: its formula in words, the same in figures, and what kind of step it is.

    `known` gives a node's value at the entry of the list `over` that is in hand. Where the term comes to one of the
    code's own figures, that is given as the code prints it. Other figures keep any unit that they were `typed_in`.
    """
    words, figures = (_Sheet(known, over, in_figures, typed_in) for in_figures in (False, True))
    taken = words.taken(term.args[0])
    formula = words.number(taken)
    if term.data.table:
        return "table", formula if taken.op == "constant" else "", "table"
    if taken.op == "constant" and words.grounds:
        return say("{} for {}", formula, words.grounds[-1]), formula, "taken"
    in_figures = figures.number(taken)
    if figures.has_arithmetic:
        return formula, in_figures, "arithmetic"
    return formula, in_figures, _KINDS.get(taken.op, "taken")


def typed_unit(
    number: Node,
    truth: Callable[[Node], bool | None],
    stated_units: Callable[[Fact], Iterable[str]],
    *,
    customary: bool,
    worked_out: bool,
) -> str:
    """The US unit of a number that is just one stated fact or one cell of a table, and was typed in it.

    Where such units are `customary`, it may also be a figure of the code's, or be `worked_out` from several.
    """

    def units(node: Node, kept: bool) -> Iterator[str]:
        """List the units that a number's figures were typed in. Unless they are `kept`, constants give an empty one."""
        if node.op == "term":
            yield from units(node.args[0], kept or node.data.table)
        elif node.op == "if" and (taken := truth(node.args[0])) is not None:
            yield from units(node.args[1 if taken else 2], kept)
        elif node.op == "column":
            yield from stated_units(node.data.fact)
        elif node.op == "constant" and getattr(node.data, "value", None):  # of two printed figures, both stay
            yield node.data.unit if kept and not isinstance(node.data, OneOfPair) else ""
        elif worked_out and customary:
            yield from (unit for arg in node.args if arg.type == node.type for unit in units(arg, kept))

    found = set(units(number, customary))
    return found.pop() if len(found) == 1 and found <= set(US_UNITS.values()) else ""


class _Sheet(Wording):
    """Words a formula for one subject, in names or `in_figures`, and notes the tests that chose its branches."""

    def __init__(self, known: Callable[[Node], Any], over: str, in_figures: bool, unit: str) -> None:
        super().__init__()
        self.known, self.over, self.in_figures, self.unit = known, over, in_figures, unit
        self.grounds: list[str] = []
        self.has_arithmetic = False

    def here(self, node: Node) -> Any:
        """A node's value for this subject, or None if it has no single one."""
        return self.known(node) if node.over in ("", self.over) else None

    def taken(self, node: Node) -> Node:
        """Follow conditionals to the branch that is taken, and note in `grounds` each test that held."""
        node = unfolded(node)
        while node.op == "if" and node.data != "where" and (test := self.here(node.args[0])) is not None:
            if test:
                self.grounds.append(Wording().condition(node.args[0]))
            node = unfolded(node.args[1 if test else 2])
        return node

    def number(self, node: Node, binding: int = 0) -> Phrase:
        """Word a formula by the branch that is taken, in names or in figures, and note whether it has arithmetic."""
        node = self.taken(node)
        if node.op in ("min", "max"):
            return say("{}({})", node.op, join(", ", map(self.number, node.args)))
        if node.op in _NAMED:
            value = self.here(node) if self.in_figures and not isinstance(node.type, str) else None
            return Wording().number(node, binding) if value is None else amount(value, self.unit or unit_for(node))
        if node.op in SIGNS and node.data != "count":
            self.has_arithmetic = True
        return super().number(node, binding)
