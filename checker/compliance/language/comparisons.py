"""Comparing words and fire ratings, in terms of the simpler nodes."""

from collections.abc import Iterable
from functools import lru_cache

from checker.compliance.language.nodes import (
    CONDITION,
    RATING,
    WORD,
    Node,
    compared,
    constant,
    joined,
    negated,
    type_name,
)
from checker.compliance.language.syntax import RuleError
from checker.installation.columns import Column
from checker.installation.indoors.room import ELEMENTS
from checker.installation.paths.facts import Fact, design_facts
from checker.quantities.ratings import CRITERIA, TIME
from checker.quantities.units import Quantity

_MIRROR = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
_OPPOSITE = {"<": ">=", "<=": ">"}


def bare(node: Node) -> Node:
    """Unwrap a term to the expression that it stands for."""
    while node.op == "term":
        node = node.args[0]
    return node


def one_of(node: Node, words: Iterable[str]) -> Node:
    """Build the test that a fact is one of these words."""
    node = bare(node)
    if node.type != WORD:
        raise RuleError(f"only a fact that takes words can be tested against words, not {type_name(node.type)}")
    try:
        chosen = tuple(dict.fromkeys(node.data.fact.kind.parse(word) for word in words))
    except ValueError as error:
        joined_words = any(" and " in word for word in node.data.fact.kind.words)
        fix = '; a choice that holds "and" needs quotes or brackets' if joined_words else ""
        raise RuleError(f"{node.data.name}: {error}{fix}") from error
    return Node("in", CONDITION, node, data=chosen)


def rated(op: str, left: Node, right: Node) -> Node:
    """Build a comparison of fire ratings. One is at least another when it is so on every criterion of the other."""
    if op not in _MIRROR:
        raise RuleError("compare a fire rating with >=, >, < or <=")
    left = bare(left)
    if left.type != RATING or left.op != "column":
        if bare(right).op != "column" or right.type != RATING:
            raise RuleError("one side of this comparison must be a fact that is a fire rating")
        return rated(_MIRROR[op], right, left)
    if right.type not in (RATING, TIME):
        raise RuleError(f"units do not match: a fire rating and {type_name(right.type)}")
    if op in _OPPOSITE:
        return negated(rated(_OPPOSITE[op], left, right))
    return Node("rated", CONDITION, _criteria(op, left.data.fact, bare(right)), left, right, data=op)


@lru_cache(maxsize=256)
def criterion(fact: Fact, name: str) -> Node:
    """Build the node for one criterion of a fire rating, such as its integrity, as a time."""
    if fact.path == "room.fire_rating":
        raise RuleError("room.fire_rating stands for three elements here; name the wall, ceiling or floor")
    return Node("column", TIME, data=Column(fact, name))


def _criteria(op: str, fact: Fact, limit: Node) -> Node:
    """Spell out a comparison with a fire rating as one comparison of times for each criterion."""
    if fact.path == "room.fire_rating":  # in a rule, the whole enclosure; a floor on earth separates nothing
        facts = design_facts()
        wall, ceiling, floor = (_criteria(op, facts[f"room.{element}"], limit) for element in ELEMENTS)
        on_earth = Node("column", CONDITION, data=Column(facts["room.floor_on_earth"]))
        return joined("and", wall, ceiling, joined("or", on_earth, floor))
    limits = _limits_by_criterion(fact, limit)
    return joined("and", *(compared(op, criterion(fact, name), least) for name, least in limits.items()))


def _limits_by_criterion(fact: Fact, limit: Node) -> dict[str, Node]:
    """Give the time that a limit asks on each criterion. A door or other closure is mostly held to integrity alone."""
    if limit.type == RATING and limit.op == "constant":
        seconds = {name: getattr(limit.data, name) for name in CRITERIA}
        if "F" in limit.data.text.upper() and _is_closure(fact):
            seconds = {"integrity": limit.data.integrity}
        if not any(seconds.values()):
            raise RuleError(f"{limit.data} asks for nothing; to ask for some rating, write > 0 min")
        return {name: constant(Quantity(s, TIME, limit.data.text)) for name, s in seconds.items() if s}
    names = ("integrity",) if _is_closure(fact) else CRITERIA
    if limit.type != RATING:
        return dict.fromkeys(names, limit)
    if _is_closure(limit.data.fact):
        names = ("integrity",)
    return {name: criterion(limit.data.fact, name) for name in names}


def _is_closure(fact: Fact) -> bool:
    """Whether a fact is the fire rating of a door, a damper or another closure."""
    return getattr(fact.kind, "closure", False)
