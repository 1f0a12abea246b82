"""The changes to a design that would meet a condition, with its wording's figures in the units of the place."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from checker.compliance.language.comparisons import bare
from checker.compliance.language.evaluator import Evaluator
from checker.compliance.language.nodes import Node
from checker.compliance.language.syntax import OneOfPair
from checker.compliance.language.wording import OPPOSITES, conjuncts, safe_limit, unit_for
from checker.installation.columns import Column, Sites
from checker.installation.fields.kinds import Magnitude, Number, Rating
from checker.installation.indoors.room import ELEMENTS
from checker.installation.model import Installation
from checker.installation.outdoors.following import BEHIND, CLEARANCE, DISTANCE, FOLLOWS, FROM_CONTAINMENT
from checker.installation.paths.facts import Fact, design_facts
from checker.quantities.customary import US_UNITS, is_customary_in
from checker.quantities.ratings import TIME
from checker.quantities.units import Quantity

Changes = dict[str, Any]


class Row(NamedTuple):
    """A place in one of the lists of a table that holds one site."""

    over: str
    place: int

    def within(self, over: str, sites: Sites) -> int:
        """Find the matching row of another list: this row, that of its transformer, or that of the site."""
        return self.place if over == self.over else int(sites.unit_rows[self.place]) if over else 0


def known(evaluator: Evaluator, node: Node, row: Row) -> Any:
    """An expression's value at a row, or None if the facts do not settle it."""
    (low, high), at = evaluator.span(node), row.within(node.over, evaluator.sites)
    least, most = low.item(at * low.ndim), high.item(at * high.ndim)
    return least if least == most and math.isfinite(least) else None


class Settings:
    """Finds the facts to set so that a condition is met. It never changes the duty, nor makes a claim for the user."""

    def __init__(
        self,
        design: Installation,
        evaluator: Evaluator,
        names: Callable[[str], list[str]],
        typed_in: Callable[[Node], str],
    ) -> None:
        self.design, self.evaluator, self._names, self._typed_in = design, evaluator, names, typed_in

    def to_meet(self, node: Node, row: Row, holds: bool = True) -> Changes | None:
        """Find the facts to set so that a condition holds, or does not; None if no plain change does it."""
        if known(self.evaluator, node, row) is holds:
            return {}
        match node.op:
            case "term":
                return self.to_meet(node.args[0], row, holds)
            case "not":
                return self.to_meet(node.args[0], row, not holds)
            case "column":
                return self._set(node.data.fact, row, holds)
            case "in":
                fact = node.args[0].data.fact
                words = node.data if holds else [word for word in fact.kind.words if word not in node.data]
                return self._set(fact, row, words[0]) if words else None
            case "and" | "or" | "any" | "all" | "if":
                return self._to_meet_parts(node, row, holds)
            case "rated" | ">=" | "<=" | ">" | "<":
                return self._to_limit(node, row, holds)
        return None

    def _to_meet_parts(self, node: Node, row: Row, holds: bool) -> Changes | None:
        """Meet every part of a compound condition, or its easiest part where one is enough."""
        if node.op in ("any", "all"):
            over = node.args[0].over
            parts = [(node.args[0], Row(over, at)) for at in range(self.evaluator.sites.rows(over).count)]
        elif node.op == "if":
            test = known(self.evaluator, node.args[0], row)
            branches = node.args[1:] if test is None else [node.args[1 if test else 2]]
            return all_changes(self.to_meet(branch, row, holds) for branch in branches)
        else:
            parts = [(arg, row) for arg in (conjuncts(node) if node.op == "and" else node.args)]
        changes = (self.to_meet(part, at, holds) for part, at in parts)
        return all_changes(changes) if (node.op in ("and", "all")) == holds else fewest_changes(changes)

    def _to_limit(self, node: Node, row: Row, holds: bool) -> Changes | None:
        """Set the fact on the left of a comparison to the limit on its right."""
        op, (left, right) = node.data if node.op == "rated" else node.op, map(bare, node.args[-2:])
        op = op if holds else OPPOSITES[op]
        if left.op != "column" or left.data.criterion or op not in (">=", "<="):
            return None
        fact, text = left.data.fact, self._figure(left, right, op, row)
        if text is None or (isinstance(fact.kind, Rating) and right.type not in (TIME, left.type)):
            return None
        if isinstance(fact.kind, Number) and fact.kind.whole:
            text = str((math.ceil if op == ">=" else math.floor)(float(text)))
        changes = self._set(fact, row, text)
        return changes and changes | self._knock_on(fact, row, text)

    def _figure(self, left: Node, right: Node, op: str, row: Row) -> str | None:
        """Write a limit as a user would type it, in the units of the place; None if it is not known."""
        printed = right.data if right.op == "constant" else None
        limit = None if isinstance(right.type, str) else known(self.evaluator, right, row)
        if limit is None:
            return None if printed is None else _governing(printed)
        if printed is None and (unit := self._typed_in(right)):
            return str(safe_limit(limit, unit, op))
        customary = isinstance(left.data.fact.kind, Magnitude) and is_customary_in(self.design.jurisdiction)
        if customary and (figure := _customary(limit, printed, unit_for(left), op)):
            return figure
        return str(safe_limit(limit, unit_for(left), op)) if printed is None else _governing(printed)

    def _knock_on(self, fact: Fact, row: Row, text: str) -> Changes:
        """The other facts that must change with this one for it to take effect."""
        if fact.path == "room.fire_rating":  # an element's own rating would stand in its way
            return {f"room.{name}": text for name in ELEMENTS if getattr(self.design.room, name)}
        if fact.path in (DISTANCE, FROM_CONTAINMENT):
            return self._with_the_bund(fact, row, text)
        if fact.path == BEHIND:
            return self._room_for_the_wall(fact, row, text)
        return {}

    def _set(self, fact: Fact, row: Row, value: Any) -> Changes | None:
        """Set one fact at a row, by its dotted path; None if it is part of the duty or its list is empty."""
        if fact.fixed or (fact.over and not self._names(fact.over)):
            return None
        if not fact.over:
            return {fact.path: value}
        name = self._names(fact.over)[row.within(fact.over, self.evaluator.sites)]
        return {fact.path.replace(".", f".{name}.", 1): value}

    def _room_for_the_wall(self, fact: Fact, row: Row, text: str) -> Changes:
        """Move a unit away, if its distance is too short for a firewall with this much space on each side."""
        behind, distance, sites = fact.kind.read(text), design_facts()[DISTANCE], self.evaluator.sites
        apart, before = (sites.stated(Column(design_facts()[path]))[row.place] for path in (DISTANCE, CLEARANCE))
        needed = behind.value + max(behind.value, before)
        if not apart < needed:  # which holds too where the distance is not stated
            return {}
        further = str(safe_limit(needed, behind.unit, ">="))
        return (self._set(distance, row, further) or {}) | self._with_the_bund(distance, row, further)

    def _with_the_bund(self, fact: Fact, row: Row, text: str) -> Changes:
        """Move a unit and its bund together: when one of their two distances grows, the other grows by as much."""
        other, sites, value = design_facts()[FOLLOWS[fact.path][0]], self.evaluator.sites, fact.kind.read(text)
        own, its = (sites.stated(Column(each))[row.place] for each in (fact, other))
        if own < value.value:
            moved = its + value.value - own
        elif other.path == DISTANCE:  # a unit is never nearer than its bund
            moved = value.value
        else:
            moved = its
        if not moved > its:  # which holds too where the other distance is not stated
            return {}
        return self._set(other, row, str(safe_limit(moved, value.unit, ">="))) or {}


def _figures(printed: object) -> Sequence[Quantity]:
    """List the figures that a pack prints for a limit: two for `100 mm (4 in)`, and none if it is worked out."""
    if isinstance(printed, OneOfPair):
        return printed.pair
    return [printed] if isinstance(printed, Quantity) else []


def _governing(printed: object) -> str:
    """Of `100 mm (4 in)`, the figure that is the limit."""
    return printed.own if isinstance(printed, OneOfPair) else str(printed)


def _customary(limit: float, printed: object, unit: str, op: str) -> str | None:
    """The US figure that the code prints, if it is within the limit; else the limit, rounded to its safe side."""
    for figure in _figures(printed):
        if figure.unit not in US_UNITS and (figure.value >= limit if op == ">=" else figure.value <= limit):
            return str(figure)
        unit = figure.unit if figure.unit in US_UNITS else unit
    return str(safe_limit(limit, US_UNITS[unit], op, 3)) if unit in US_UNITS else None


def all_changes(parts: Iterable[Changes | None]) -> Changes | None:
    """Merge sets of changes that are all needed; None if any cannot be made."""
    whole: Changes = {}
    for part in parts:
        if part is None:
            return None
        whole |= part
    return whole


def fewest_changes(parts: Iterable[Changes | None]) -> Changes | None:
    """Pick the alternative that changes the fewest facts; None if none can be made."""
    return min((part for part in parts if part), key=len, default=None)
