"""The one evaluator: each node once, over every site at once."""

from collections.abc import Callable, Hashable, Iterator

import numpy as np

from checker.compliance.language import spans
from checker.compliance.language.nodes import AGGREGATES, CONDITION, Node
from checker.compliance.language.spans import Span
from checker.installation.columns import Array, Column, Sites
from checker.installation.outdoors.following import FOLLOWS, KIND_OF

_OPERATIONS: dict[str, Callable[..., Span]] = {
    "term": lambda a: a,
    "rated": lambda a: a,
    "claimed": lambda a: Span(a.least, a.least),
    "not": spans.opposite,
    ">=": spans.at_least,
    ">": spans.above,
    "<": lambda a, b: spans.opposite(spans.at_least(a, b)),
    "<=": lambda a, b: spans.opposite(spans.above(a, b)),
    "==": lambda a, b: spans.both(spans.at_least(a, b), spans.opposite(spans.above(a, b))),
    "+": spans.add,
    "-": spans.subtract,
    "*": spans.multiply,
    "/": spans.divide,
    "**": spans.power,
    "ln": spans.logarithm,
    "exp": lambda a: Span(np.exp(a.least), np.exp(a.most)),
    "negative": spans.negative,
    "min": spans.rising(np.minimum),
    "max": spans.rising(np.maximum),
    "if": spans.choice,
}
_OVER_UNITS: dict[str, np.ufunc] = {
    "total": np.add,
    "largest": np.maximum,
    "smallest": np.minimum,
    "any": np.logical_or,
    "all": np.logical_and,
}
_OF_NO_UNIT = {"total": 0.0, "largest": 0.0, "smallest": np.inf, "any": False, "all": True}


def _is_fact_against_figure(node: Node) -> bool:
    """Whether the node compares a fact with a figure, which is the commonest test and has a quick form."""
    if node.op not in spans.COMPARISONS:
        return False
    fact, figure = node.args
    if fact.op != "column" or figure.op != "constant":
        return False
    return figure.data is not None and fact.data.fact.path not in FOLLOWS


class Evaluator:
    """Works out expressions for a set of sites, and remembers each value."""

    def __init__(self, sites: Sites) -> None:
        self.sites = sites
        self._spans: dict[Hashable, Span] = {}
        self._opens: dict[Hashable, Array | None] = {}

    def span(self, node: Node, over: str = "") -> Span:
        """Give the least and the most that the node could be at each site, or at each entry of the list `over`."""
        span = self._spans.get(node.key)
        if span is None:
            span = self._spans[node.key] = self._work_out(node)
        if not over or over == node.over:
            return span
        return Span(self.sites.spread(span.least, node.over, over), self.sites.spread(span.most, node.over, over))

    def _work_out(self, node: Node) -> Span:
        """Work out a node's span from those of its arguments."""
        if node.op == "constant":
            return spans.ANYTHING if node.data is None else spans.exactly(getattr(node.data, "value", node.data))
        if node.op == "column":
            return self._fact(node)
        if node.op == "in":
            return self._among_words(node)
        if node.op in ("and", "or"):
            return self._joined(node)
        if node.op in AGGREGATES:
            return self._over_list(node)
        if _is_fact_against_figure(node):
            column, figure = (arg.data for arg in node.args)
            values, blank = self.sites.column(column), self.sites.blank(column)
            return spans.against_figure(node.op, values, blank, self.sites.limits(column), figure.value)
        args = [self.span(arg, node.over) for arg in node.inputs]
        with np.errstate(all="ignore"):
            if node.op == "interpolate":
                return spans.interpolate(node.data, args[0], args[1:])
            return _OPERATIONS[node.op](*args)

    def _joined(self, node: Node) -> Span:
        """Work out an `and` or an `or`. Once one part settles it in every row, the rest are not worked out."""
        parts = []
        for arg in node.args:
            part = self.span(arg, node.over)
            if spans.never(part) if node.op == "and" else spans.always(part):
                return part
            parts.append(part)
        return spans.both(*parts) if node.op == "and" else spans.one_or_other(*parts)

    def _fact(self, node: Node) -> Span:
        """Read a fact. Where it is missing, it spans all that it could be."""
        values = self.sites.column(node.data)
        if node.type == CONDITION:
            return Span(values == 1, values != 0)
        return Span(*(np.where(self.sites.blank(node.data), end, values) for end in self.sites.limits(node.data)))

    def _among_words(self, node: Node) -> Span:
        """Test whether a fact is one of the node's words."""
        column = node.args[0].data
        member = [word in node.data for word in column.fact.kind.words]
        span = spans.among(self.sites.column(column), self.sites.blank(column), member)
        if column.fact.path == KIND_OF and set(node.data) == {"boundary"} and self.sites.stands_in.any():
            return Span(span.least, span.most & ~self.sites.following.no_boundary)
        if column.fact.path == KIND_OF and set(node.data) <= {"opening", "transformer"} and self.sites.material.any():
            return Span(span.least, span.least | span.most & ~self.sites.material)
        return span

    def _over_list(self, node: Node) -> Span:
        """Combine the entries of a list into one value for each site. An entry that is not there changes nothing."""
        each = node.args[0]
        rows, ends = self.sites.rows(each.over), self.span(each)
        if (present := self.sites.present(each.over)) is not None:
            ends = Span(*(np.where(present, end, _OF_NO_UNIT[node.op]) for end in ends))
        with np.errstate(all="ignore"):
            return Span(*(rows.gather(_OVER_UNITS[node.op], end) for end in ends))

    def wanted(self, node: Node, rows: Array, over: str) -> Iterator[tuple[Column, Array]]:
        """Find the missing facts that keep the node open in the given rows, each with its own rows."""
        return self._wanted(node, rows, over, {})

    def _wanted(
        self, node: Node, rows: Array, over: str, seen: dict[Hashable, Array]
    ) -> Iterator[tuple[Column, Array]]:
        """Follow an open value down to its missing facts. `seen` has the rows in which each term was followed."""
        if (unsettled := self._open(node)) is None:
            return
        if over:
            rows = self.sites.anywhere(rows, over, node.over)
        rows = spans.where_both(rows, unsettled)
        if node.op == "term":  # formulas reach one term by many routes: follow it once for each row
            before = seen.get(node.key)
            seen[node.key], rows = (rows, rows) if before is None else (before | rows, rows & ~before)
        if not rows.any():
            return
        while node.op in ("term", "rated", "not"):  # each is open just where its argument is
            node = node.args[0]
        if node.op == "column":
            yield node.data, rows
        elif node.op == "in":
            yield node.args[0].data, rows
        elif node.op in AGGREGATES:
            each = node.args[0]
            rows, present = self.sites.rows(each.over).spread(rows), self.sites.present(each.over)
            yield from self._wanted(each, rows if present is None else rows & present, each.over, seen)
        elif bearing := self._bearing(node):
            for arg, matters in zip(node.inputs, bearing, strict=True):
                yield from self._wanted(arg, spans.where_both(rows, np.asarray(matters)), node.over, seen)
        else:
            for arg in node.inputs:
                yield from self._wanted(arg, rows, node.over, seen)

    def _open(self, node: Node) -> Array | None:
        """Find the rows where a node's value is not known; None if there are none."""
        if node.key not in self._opens:
            unsettled = self.span(node).open
            self._opens[node.key] = unsettled if unsettled.any() else None
        return self._opens[node.key]

    def _bearing(self, node: Node) -> list[Array | bool] | None:
        """Find the rows where each argument could change the node's value; None if each could anywhere."""
        if node.op not in ("if", "max", "min", "interpolate"):
            return None
        args, result = [self.span(arg, node.over) for arg in node.inputs], self.span(node)
        match node.op:
            case "if":
                return [True, args[0].most, ~args[0].least]
            case "max":
                return [arg.most > result.least for arg in args]
            case "min":
                return [arg.least < result.most for arg in args]
        x, edges = args[0], [-np.inf, *node.data, np.inf]
        return [True, *((x.most > a) & (x.least < b) for a, b in zip(edges, edges[2:], strict=False))]
