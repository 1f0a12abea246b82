"""Expressions in an engineer's words. A rule's routes are worded from its logic, so they cannot disagree."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Literal

from checker.compliance.language.nodes import Node, joined, negated
from checker.compliance.language.syntax import OneOfPair
from checker.installation.fields.kinds import as_word
from checker.phrase import Amount, Phrase, join, listed, say
from checker.quantities.numbers import significant
from checker.quantities.prose import prose
from checker.quantities.units import parse_unit, usual_unit

Value = Callable[[Node], float | None]  # a number's value, where it is known

_RELATIONS = {">=": "of at least", ">": "above", "<=": "of at most", "<": "below", "==": "of", "!=": "other than"}
OPPOSITES = {">=": "<", ">": "<=", "<=": ">", "<": ">=", "==": "!="}
BOUNDS: dict[str, Literal["least", "most"]] = {">=": "least", ">": "least", "<=": "most", "<": "most"}
SIGNS = {"+": "+", "-": "-", "*": "×", "/": "/", "**": "^"}
_BINDING = {"if": 0, "+": 1, "-": 1, "*": 2, "/": 2, "**": 3}


def unfolded(node: Node) -> Node:
    """Replace a term by its definition, unless the term has a phrase of its own."""
    while node.op == "term" and not node.data.says:
        node = node.args[0]
    return node


def conjuncts(node: Node) -> list[Node]:
    """Split a condition into the parts that must all hold."""
    node = unfolded(node)
    if node.op != "and":
        return [node]
    parts = [part for arg in node.args for part in conjuncts(arg)]
    limited = {part.args[0].key for part in parts if part.op == ">="}
    return [part for part in parts if not (_is_any_amount(part) and part.args[0].key in limited)]


def _is_any_amount(node: Node) -> bool:
    """Whether a condition is `more than 0`, which goes without saying beside a real limit."""
    return node.op == ">" and node.args[1].op == "constant" and getattr(node.args[1].data, "value", None) == 0


def alternatives(node: Node) -> list[Node]:
    """The separate ways in which a condition can be met."""
    node = unfolded(node)
    if node.op == "or":
        return [way for arg in node.args for way in alternatives(arg)]
    if node.op == "if":
        test, yes, no = node.args
        cases = ((test, yes), (negated(test), no))
        return [joined("and", case, way) for case, then in cases for way in alternatives(then)]
    return [node]


def unit_for(node: Node) -> str:
    """The unit in which a number is best shown."""
    if node.op == "term" and node.data.unit:
        return str(node.data.unit)
    if node.op == "column" and hasattr(node.data.fact.kind, "unit"):
        return str(node.data.fact.kind.unit)
    return "min" if isinstance(node.type, str) else usual_unit(node.type)


def amount(value: float, unit: str, digits: int = 4) -> Phrase:
    """Write an SI value in the given unit."""
    return Phrase(Amount(significant(value / float(parse_unit(unit).factor), digits), unit))


def safe_limit(value: float, unit: str, op: str, digits: int = 4) -> Phrase:
    """Write an SI limit in the given unit, rounded so that the printed figure itself is within the limit."""
    factor = float(parse_unit(unit).factor)
    if value and op in BOUNDS:
        step = min(10.0 ** (math.floor(math.log10(abs(value / factor))) + 1 - digits), 1) * factor
        steps = float(f"{value / step:.11g}")  # what is only the rounding of a conversion does not count
        value = (math.ceil(steps) if BOUNDS[op] == "least" else math.floor(steps)) * step
    return _as_limit(amount(value, unit, digits), op)


def _as_limit(figure: Phrase, op: str) -> Phrase:
    """Mark a figure as a least or a most, so that it is rounded to the safe side in other units."""
    return Phrase(*(replace(part, bound=BOUNDS.get(op)) if isinstance(part, Amount) else part for part in figure.parts))


def all_of(conditions: Sequence[str]) -> Phrase:
    """List conditions that are all needed: `a with b`, or `a, b and c`."""
    return join(" with ", conditions) if len(conditions) == 2 else listed(conditions, "and")


class Wording:
    """Words conditions and numbers. `value` gives a number's value, and `typed_in` any unit that it must keep."""

    def __init__(self, value: Value = lambda node: None, typed_in: Callable[[Node], str] = lambda node: "") -> None:
        self.value, self.typed_in = value, typed_in

    def condition(self, node: Node, holds: bool = True, nested: bool = False) -> Phrase:
        """Word a condition as a noun phrase, or its opposite if not `holds`. A `nested` list stands in brackets."""
        node = unfolded(node)
        match node.op:
            case "not":
                return self.condition(node.args[0], not holds, nested)
            case "claimed":
                return self.condition(node.args[0], holds, nested)
            case "constant":
                return Phrase("any installation" if node.data == holds else "nothing")
            case "term" | "column":
                label = node.data.says if node.op == "term" else node.data.fact.label
                return prose(label if holds else f"no {label.removeprefix('a ').removeprefix('an ')}")
            case "in":
                return prose(_one_of(node, holds))
            case "any" | "all":
                which = "a unit with" if (node.op == "any") == holds else "only units with"
                return say("{} {}", which, self.condition(node.args[0], holds, True))
            case "and" | "or" | "if":
                return self._compound(node, holds, nested)
        return self.conditions([node], holds)[0]

    def _compound(self, node: Node, holds: bool, nested: bool) -> Phrase:
        """Word an `and`, an `or` or an `if` as a list of its parts."""
        args = conjuncts(node) if node.op == "and" else node.args
        every = node.op != "if" and (node.op == "and") == holds
        if node.op == "if":
            test, yes, no = args
            parts = [
                say("{} given {}", self.condition(then, holds, True), self.condition(test, case, True))
                for then, case in ((yes, True), (no, False))
            ]
        elif every:
            parts = self.conditions(args, holds)
        else:
            parts = [self.condition(arg, holds, True) for arg in args]
        text = all_of(parts) if every else listed(parts)
        return say("({})", text) if nested and len(parts) > 1 else text

    def conditions(self, nodes: Sequence[Node], holds: bool) -> list[Phrase]:
        """Word conditions that are all needed. Neighbours with one limit share it: `walls and ceiling of 3 h`."""
        parts: list[Phrase] = []
        for limit, group in groupby(nodes, key=lambda node: self.limit(node, holds)):
            if limit:
                subjects = listed((self.number(node.args[-2]) for node in group), "and")
                parts.append(say("{} {}", _with_article(subjects), limit))
            else:
                parts += (self.condition(node, holds, True) for node in group)
        return parts

    def limit(self, node: Node, holds: bool) -> str:
        """Word what a comparison asks of its left side, as `of at least 3 h`. Any other condition gives nothing."""
        op = node.data if node.op == "rated" else node.op
        if op not in _RELATIONS:
            return ""
        op, (left, right) = op if holds else OPPOSITES[op], node.args[-2:]
        if unfolded(right).op == "constant":
            limit = _as_limit(self.number(right), op)
        elif (value := self.value(right)) is not None:
            limit = self.worked_limit(safe_limit(value, self.typed_in(right) or unit_for(left), op), right)
        else:
            limit = self.open_limit(right, op)
        return say("{} {}", _RELATIONS[op], limit)

    def worked_limit(self, figure: Phrase, formula: Node) -> Phrase:
        """Word a limit that has been worked out: its figure, and what that comes from."""
        return say("{} ({})", figure, self.number(formula))

    def open_limit(self, formula: Node, op: str) -> Phrase:
        """Word a limit whose figure is not known."""
        text = self.number(formula)
        is_named = unfolded(formula).op in ("term", "column", "total", "largest", "smallest")
        return say("the {}", text) if is_named and not text.startswith("the ") else text

    def number(self, node: Node, binding: int = 0) -> Phrase:
        """Word a number or a formula. It is bracketed if it binds less tightly than the `binding` around it."""
        node = unfolded(node)
        match node.op:
            case "constant":
                return prose("no figure" if node.data is None else str(node.data))
            case "term":
                return prose(node.data.says)
            case "column":
                return Phrase(f"{node.data.fact.label} {node.data.criterion}".strip())
            case "*" if node.data == "count":
                return self.number(node.args[0], binding)
            case "if" if node.data == "where":
                test = self.condition(node.args[0], True, True)
                return say("{} among units with {}", self.number(node.args[1], 3), test)
            case "if":
                test, yes, no = self.condition(node.args[0], True, True), *map(self.number, node.args[1:])
                text = say("{} with {}, else {}", yes, test, no)
            case op if op in SIGNS:
                left, right = self.number(node.args[0], _BINDING[op]), self.number(node.args[1], _BINDING[op] + 1)
                text = say("{} {} {}", left, SIGNS[op], right)
            case _:
                return self._function(node)
        return say("({})", text) if _BINDING[node.op] < binding else text

    def _function(self, node: Node) -> Phrase:
        """Word a function of numbers, such as a total or a logarithm."""
        match node.op:
            case "min" | "max":
                which = "least" if node.op == "min" else "greatest"
                return say("the {} of {}", which, listed(map(self.number, node.args), "and"))
            case "ln" | "exp":
                return say("{}({})", node.op, self.number(node.args[0]))
            case "negative":
                return say("-{}", self.number(node.args[0], 4))
            case "interpolate":
                return say("a table's value at {}", self.number(node.args[0]))
        return say("{} {}", node.op, self.number(node.args[0], 3))


class BriefWording(Wording):
    """Words a remedy's changes: only the branch that is taken, and no formula that needs brackets of its own."""

    def __init__(self, value: Value, typed_in: Callable[[Node], str], truth: Callable[[Node], bool | None]) -> None:
        super().__init__(value, typed_in)
        self.truth = truth

    def number(self, node: Node, binding: int = 0) -> Phrase:
        """Word a number by the branch that is taken."""
        return super().number(self._taken(node), binding)

    def worked_limit(self, figure: Phrase, formula: Node) -> Phrase:
        """Word a limit that has been worked out: its figure, with its formula only if that is simple and adds to it."""
        if printed := self._printed_pair(formula):
            return printed
        adds_to_figure = self._taken(formula).op not in ("if", "constant")
        return super().worked_limit(figure, formula) if adds_to_figure and self._is_simple(formula) else figure

    def open_limit(self, formula: Node, op: str) -> Phrase:
        """Word a limit whose figure is not known: by its formula, if that is simple."""
        if self._is_simple(formula):
            return super().open_limit(self._taken(formula), op)
        return Phrase("the figure that the rule sets")

    def _taken(self, node: Node) -> Node:
        """Follow conditionals to the branch that is taken, as far as the facts settle them."""
        node = unfolded(node)
        while node.op == "if" and node.data != "where" and (test := self.truth(node.args[0])) is not None:
            node = unfolded(node.args[1 if test else 2])
        return node

    def _printed_pair(self, formula: Node) -> Phrase | None:
        """The limit as its code prints it, if it comes to one figure that is given in two systems of units."""
        node = self._taken(formula)
        if node.op == "term":
            return self._printed_pair(node.args[0])
        if node.op in ("min", "max"):
            governing = [arg for arg in node.args if self.value(arg) == self.value(node)]
            return self._printed_pair(governing[0]) if governing else None
        return self.number(node) if isinstance(node.data, OneOfPair) else None

    def _is_simple(self, formula: Node) -> bool:
        """Whether a formula can be worded with no bracket, and no conditional within another."""
        formula = self._taken(formula)
        nested = formula.op == "if" and any(self._taken(branch).op == "if" for branch in formula.args[1:])
        return not nested and "(" not in self.number(formula)


def _with_article(noun: Phrase) -> Phrase:
    """Put `a` or `an` before a noun, unless its author gave it an article."""
    if noun.startswith(("a ", "an ", "the ")) or not noun[0].isalpha():
        return noun
    return say("an {}" if noun[0] in "aeio" else "a {}", noun)


def _one_of(node: Node, holds: bool) -> str:
    """Word the condition that a fact is one of some words, or is none of them."""
    fact = node.args[0].data.fact
    if node.data == ("none",):
        return f"{'no' if holds else 'some'} {fact.label}"
    words = listed(map(as_word, node.data))
    if not holds:
        return say("{} other than {}", fact.label, words)
    return say(fact.kind.phrase or "{words} {label}", words=words, label=fact.label)
