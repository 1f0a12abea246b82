"""From the syntax tree of an expression to checked nodes."""

import ast
import math
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, Protocol

from checker.compliance.language.comparisons import bare, criterion, one_of, rated
from checker.compliance.language.grids import filled
from checker.compliance.language.nodes import (
    CONDITION,
    FALSE,
    RATING,
    TRUE,
    WORD,
    Node,
    Type,
    compared,
    condition,
    constant,
    dimension,
    either,
    joined,
    negated,
    over_one_list,
)
from checker.compliance.language.syntax import Literal, Pair, RuleError, parse
from checker.errors import quoted, suggestion
from checker.installation.columns import Column
from checker.installation.fields.kinds import Flag, Magnitude, Rating, Words
from checker.installation.paths.facts import Fact
from checker.quantities.ratings import CRITERIA, FireRating
from checker.quantities.units import PLAIN, Quantity, parse_unit, product

FUNCTIONS = ("sum", "max", "min", "any", "all", "claimed", "filled", "sqrt", "ln", "exp")
_ORDER = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}
_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}


class Scope(Protocol):
    """What the names in a pack's expressions mean."""

    facts: Mapping[str, Fact]

    def names(self) -> list[str]:
        """List every term and table that an expression can name."""

    def term(self, name: str) -> Node | None:
        """Find what a bare name stands for; None if there is no such term."""

    def look_up(self, name: str, keys: list[Node]) -> Node | None:
        """Compile a call of a term or a table with these keys; None if there is no such name."""

    def governing(self, pair: Pair) -> Quantity:
        """Choose the figure that governs in a pair such as `100 mm (4 in)`."""


def compile_expression(source: Any, scope: Scope) -> Node:
    """Compile an expression to a checked node.

    It is text, or in YAML `any: [...]`, `all: [...]`, `not: ...` or `if`, `then`, `else` around more of the same.
    """
    match source:
        case str():
            tree, literals = parse(source)
            return _Compiler(scope, literals).build(tree)
        case {"any": [_, *_] as parts} if len(source) == 1:
            return joined("or", *(compile_expression(part, scope) for part in parts))
        case {"all": [_, *_] as parts} if len(source) == 1:
            return joined("and", *(compile_expression(part, scope) for part in parts))
        case {"not": part} if len(source) == 1:
            return negated(compile_expression(part, scope))
        case {"if": test, "then": yes, "else": no} if len(source) == 3:
            return either(*(compile_expression(part, scope) for part in (test, yes, no)))
    raise RuleError("write an expression, or `any:` or `all:` with a list, or `not:`, or `if:`, `then:` and `else:`")


@lru_cache(maxsize=2048)
def _column(fact: Fact) -> Node:
    """Build the node that reads a fact."""
    return Node("column", _type_of(fact), data=Column(fact))


def _type_of(fact: Fact) -> Type:
    """A fact's type in an expression: a condition, a word, a fire rating, or the dimension of a number."""
    match fact.kind:
        case Flag():
            return CONDITION
        case Words():
            return WORD
        case Rating():
            return RATING
        case Magnitude(unit=unit):
            return parse_unit(unit).dimension
    return PLAIN


class _Compiler:
    """Builds the nodes of one expression, whose `literals` were lifted out before it was parsed."""

    def __init__(self, scope: Scope, literals: dict[str, Literal]) -> None:
        self.scope, self.literals = scope, literals

    def build(self, tree: ast.expr) -> Node:
        """Compile one branch of the syntax tree."""
        match tree:
            case ast.Name(id=name) if name in self.literals:
                return self.literal(self.literals[name])
            case ast.Name() | ast.Attribute():
                return self.named(_dotted(tree))
            case ast.Constant(value=bool(value)):
                return TRUE if value else FALSE
            case ast.BoolOp(op=op, values=values):
                return joined("and" if isinstance(op, ast.And) else "or", *map(self.build, values))
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return negated(self.build(operand))
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                node = self.build(operand)
                return Node("negative", dimension(node), node)
            case ast.BinOp(left=left, op=ast.Pow(), right=right):
                return _power(self.build(left), self.build(right))
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _ARITHMETIC:
                return _arithmetic(_ARITHMETIC[type(op)], self.build(left), self.build(right))
            case ast.Compare(left=left, ops=ops, comparators=rights):
                return joined("and", *map(self.comparison, ops, [left, *rights], rights))
            case ast.IfExp(test=test, body=yes, orelse=no):
                return either(self.build(test), self.build(yes), self.build(no))
            case ast.Call(
                func=ast.Name() | ast.Attribute() as name, args=args, keywords=[] | [ast.keyword(arg="where")]
            ):
                where = condition(self.build(tree.keywords[0].value)) if tree.keywords else None
                return self.call(_dotted(name), [self.build(arg) for arg in args], where)
        raise RuleError("is not part of the rule language; check its brackets and operators")

    def literal(self, value: Literal) -> Node:
        """Compile a figure, a pair of figures or a fire rating."""
        if isinstance(value, FireRating):
            return Node("constant", RATING, data=value)
        if isinstance(value, Pair):
            return constant(self.scope.governing(value))
        if isinstance(value, Quantity):
            return constant(value)
        raise RuleError("words can stand only after `is`, `==` or `in`")

    def named(self, name: str) -> Node:
        """Compile a name: a fact, one criterion of a fire rating, or a term."""
        facts = self.scope.facts
        if name in ("true", "false"):
            return TRUE if name == "true" else FALSE
        if name in facts:
            return _column(facts[name])
        path, _, last = name.rpartition(".")
        if last in CRITERIA and path in facts and isinstance(facts[path].kind, Rating):
            return criterion(facts[path], last)
        if node := self.scope.term(name):
            return node
        fix = suggestion(name, [*facts, *self.scope.names()]) or "define it under terms, or correct it"
        raise RuleError(f"{quoted(name)} is not a known fact or term; {fix}")

    def comparison(self, op: ast.cmpop, left_tree: ast.expr, right_tree: ast.expr) -> Node:
        """Compile one comparison of numbers, fire ratings, words or truths."""
        left = self.build(left_tree)
        if type(op) in _ORDER:
            right = self.build(right_tree)
            return (rated if RATING in (left.type, right.type) else compared)(_ORDER[type(op)], left, right)
        name = right_tree.id if isinstance(right_tree, ast.Name) else ""
        words = self.literals.get(name, name)
        if isinstance(op, ast.In | ast.NotIn):
            if not isinstance(words, list):
                raise RuleError("`in` needs a list of words, such as [sprinkler, water spray]")
            node = one_of(left, words)
        elif left.type == WORD:
            if not words or isinstance(words, list):
                raise RuleError("compare it with one word, or use `in` with a list")
            node = one_of(left, [str(words)])
        else:
            right = self.build(right_tree)
            if left.type == CONDITION and right in (TRUE, FALSE):
                node = left if right is TRUE else negated(left)
            else:
                node = (rated if RATING in (left.type, right.type) else compared)("==", left, right)
        return negated(node) if isinstance(op, ast.NotEq | ast.IsNot | ast.NotIn) else node

    def call(self, name: str, args: list[Node], where: Node | None) -> Node:
        """Compile a call of a function, a table, or a term that takes values."""
        match name, args, where:
            case (("sum" | "max" | "min" | "any" | "all"), [node], _):
                return self.aggregate(name, node, where)
            case _, _, Node():
                raise RuleError("`where` belongs in sum, max, min, any or all of one value")
            case (("max" | "min"), [_, _, *_], _):
                return Node(name, dimension(*args), *args)
            case "claimed", [node], _:
                if node.claims:
                    raise RuleError("claimed(...) cannot hold another")
                return Node("claimed", CONDITION, condition(node))
            case "filled", [node], _ if name not in self.scope.names():
                return filled(node)
            case (("ln" | "exp"), [node], _):
                return Node(name, dimension(node, constant(Quantity(1, PLAIN, "1"))), node)
            case "sqrt", [node], _:
                return _power(node, constant(Quantity(0.5, PLAIN, "0.5")))
        if name in FUNCTIONS and name not in self.scope.names():
            raise RuleError(f"{name}(...) cannot take {len(args)} values")
        if found := self.scope.look_up(name, args):
            return found
        fix = suggestion(name, [*FUNCTIONS, *self.scope.names()]) or f"the functions are {', '.join(FUNCTIONS)}"
        raise RuleError(f"{quoted(name)} is not a function, a table or a term; {fix}")

    def aggregate(self, name: str, node: Node, where: Node | None) -> Node:
        """Compile sum, max, min, any or all over a list. With no match, sum and max give zero, and min no limit."""
        over = over_one_list(node, where or node)
        if not over and name != "sum":
            raise RuleError(f"{name}(...) of one value runs over the transformers, so it needs a fact about them")
        if name in ("any", "all"):
            if where:
                node = joined("and", where, node) if name == "any" else joined("or", negated(where), node)
            return Node(name, CONDITION, condition(node))
        type = dimension(node)
        if name == "sum" and (count := f"{over or 'transformers'}.count") in self.scope.facts:
            node = Node("*", type, node, self.named(count), data="count")
        if where:
            otherwise = Quantity(math.inf, type, "no limit") if name == "min" else Quantity(0.0, type, "0")
            node = Node("if", type, where, node, constant(otherwise), data="where")
        return Node({"sum": "total", "max": "largest", "min": "smallest"}[name], type, node)


def _dotted(tree: ast.expr) -> str:
    """Write out a dotted path, such as `room.width`."""
    if isinstance(tree, ast.Attribute):
        return f"{_dotted(tree.value)}.{tree.attr}"
    if isinstance(tree, ast.Name):
        return tree.id
    raise RuleError("only a fact's path can hold a dot")


def _arithmetic(op: str, left: Node, right: Node) -> Node:
    """Build a sum, difference, product or quotient, and work out its dimension."""
    if op in "+-":
        return Node(op, dimension(left, right), left, right)
    return Node(op, product(dimension(left), dimension(right), 1 if op == "*" else -1), left, right)


def _power(base: Node, exponent: Node) -> Node:
    """Build a power. The exponent must be a constant that leaves whole units."""
    exponent = bare(exponent)
    if exponent.op != "constant" or exponent.type != PLAIN or not 0 < exponent.data.value <= 10:
        raise RuleError("an exponent must be a plain number above 0, and at most 10")
    powers = [power * exponent.data.value for power in dimension(base)]
    if any(power % 1 for power in powers):
        raise RuleError("this power leaves a fractional unit; divide by the unit first, as in (x / 1 m) ** 0.75")
    return Node("**", tuple(map(int, powers)), base, exponent)
