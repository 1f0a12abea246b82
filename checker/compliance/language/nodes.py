"""Checked expressions. Building a node checks its types, so that a pack that loads cannot fail to run."""

from collections.abc import Iterator
from itertools import count
from typing import Any, NamedTuple

from checker.compliance.language.syntax import RuleError
from checker.installation.columns import PAIRS, UNITS
from checker.quantities.units import Dimension, Quantity, describe

MAX_SIZE = 20_000  # with every term and table written out
MAX_DEPTH = 120

CONDITION, WORD, RATING = "a condition", "a word", "a fire rating"
Type = Dimension | str

AGGREGATES = ("total", "largest", "smallest", "any", "all")
_KEYS: dict[tuple[object, ...], int] = {}
_NEW_KEYS = count()
_KEEP_SENSE = ("and", "or", "any", "all", "term")


class Label(NamedTuple):
    """What a term is called; `says` is its author's phrase for findings."""

    name: str
    says: str | None = None
    unit: str | None = None
    table: bool = False


class Node:
    """An operation on other nodes.

    | op | data |
    |---|---|
    | `constant` | a Quantity, a FireRating, a bool, or None for a figure that no source gives |
    | `column` | a Column |
    | `in` | the words that make it true |
    | `term` | a Label; the one argument is the definition |
    | `rated` | the comparison; the arguments are its criteria spelt out, then its two sides |
    | `interpolate` | the knots; the arguments are x, then a value per knot |

    A node has a value for each entry of the list that it is `over`, or else for each site. `claims` holds
    +1 if a `claimed(...)` below can make the node true, and -1 if one can make it false. Nodes that must
    have the same value share a `key`, in whatever pack they stand, and so are worked out once.
    """

    __slots__ = ("args", "claims", "data", "depth", "key", "op", "over", "size", "type")

    def __init__(self, op: str, type: Type, *args: "Node", data: Any = None) -> None:
        """Build a node, and refuse it if it is past the limit on size or depth."""
        self.op, self.type, self.args, self.data = op, type, args, data
        self.over: str = data.fact.over if op == "column" else _list_of(op, args)
        self.size = self.depth = 1
        for arg in args:
            self.size += arg.size
            self.depth = max(self.depth, 1 + arg.depth)
        if self.size > MAX_SIZE or self.depth > MAX_DEPTH:
            raise RuleError(
                f"with its terms written out it is past the limit of {MAX_SIZE:,} parts or {MAX_DEPTH} levels"
            )
        self.key: int = _key_of(op, type, args, data)
        self.claims = _claims_of(op, type, args)

    @property
    def inputs(self) -> tuple["Node", ...]:
        """The arguments that its value is worked out from."""
        return self.args[:1] if self.op == "rated" else self.args

    def walk(self) -> Iterator["Node"]:
        """This node and every one that it is worked out from, each once, in reading order."""
        return walk(self)


def _list_of(op: str, args: tuple[Node, ...]) -> str:
    """Name the list for each of whose entries an operation has a value; nothing if it has one for each site."""
    return "" if op in AGGREGATES else over_one_list(*args)


def _key_of(op: str, type: Type, args: tuple[Node, ...], data: Any) -> int:
    """Give the number that is shared by all nodes that must have the same value."""
    if op in ("term", "rated"):
        return args[0].key
    meaning = (data.name, data.fact.kind) if op == "column" else data
    return _KEYS.setdefault((op, type, meaning, *[arg.key for arg in args]), next(_NEW_KEYS))


def _claims_of(op: str, type: Type, args: tuple[Node, ...]) -> tuple[int, ...]:
    """Work out which ways a `claimed(...)` below can move an operation: +1 toward true, and -1 toward false."""
    claims = {1} if op == "claimed" else set()
    for position, arg in enumerate(args):
        if not arg.claims:
            continue
        if op == "not":
            claims |= {-sense for sense in arg.claims}
        elif op in _KEEP_SENSE or (op == "if" and position > 0 and type == CONDITION):
            claims.update(arg.claims)
        else:
            claims |= {1, -1}
    return tuple(claims)


def walk(*tops: Node) -> Iterator[Node]:
    """These nodes and every one that they are worked out from, each once, in reading order."""
    seen, stack = set(), list(reversed(tops))
    while stack:
        node = stack.pop()
        if node not in seen:
            seen.add(node)
            yield node
            stack += reversed(node.inputs)


def over_one_list(*nodes: Node) -> str:
    """Name the one list that these nodes are about, if any. Units go with pairs; any other mixture is refused."""
    lists = {node.over for node in nodes if node.over}
    if lists == {UNITS, PAIRS}:
        return PAIRS
    if len(lists) > 1:
        raise RuleError(f"mixes facts about {' and '.join(sorted(lists))}; put one inside sum, max, min, any or all")
    return lists.pop() if lists else ""


TRUE = Node("constant", CONDITION, data=True)
FALSE = Node("constant", CONDITION, data=False)


def type_name(type: Type) -> str:
    """Name a type for a message, such as `a condition`."""
    return type if isinstance(type, str) else describe(type)


def constant(quantity: Quantity) -> Node:
    """Build the node for a fixed figure."""
    return Node("constant", quantity.dimension, data=quantity)


def condition(node: Node) -> Node:
    """Refuse a node that is not a condition."""
    if node.type != CONDITION:
        raise RuleError(f"a condition is needed here, not {type_name(node.type)}; compare it with something")
    return node


def dimension(*nodes: Node) -> Dimension:
    """Give the one dimension that these numbers share, or refuse them."""
    first = nodes[0].type
    for node in nodes:
        if isinstance(node.type, str):
            fix = "; compare it, or take its .integrity" if node.type == RATING else ""
            raise RuleError(f"a number is needed here, not {node.type}{fix}")
        if node.type != first:
            raise RuleError(f"units do not match: {type_name(first)} and {type_name(node.type)}")
    assert not isinstance(first, str)
    return first


def joined(op: str, *parts: Node) -> Node:
    """Join conditions with `and` or `or`, flattening any that are already so joined."""
    if len(parts) == 1:
        return condition(parts[0])
    neutral = TRUE if op == "and" else FALSE
    flat = [arg for part in parts for arg in (part.args if condition(part).op == op else (part,))]
    flat = [part for part in flat if part is not neutral]
    if len(flat) > 1:
        return Node(op, CONDITION, *flat)
    return flat[0] if flat else neutral


def negated(node: Node) -> Node:
    """Build `not node`."""
    return Node("not", CONDITION, condition(node))


def compared(op: str, left: Node, right: Node) -> Node:
    """Build a comparison of two numbers of one dimension."""
    dimension(left, right)
    return Node(op, CONDITION, left, right)


def either(test: Node, yes: Node, no: Node) -> Node:
    """Build `yes if test else no`."""
    type = CONDITION if yes.type == no.type == CONDITION else dimension(yes, no)
    return Node("if", type, condition(test), yes, no)
