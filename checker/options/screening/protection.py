"""Which options take protection away, and which facts a requirement reads."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

import numpy as np

from checker.compliance.language.nodes import RATING, Node
from checker.compliance.packs.pack import Rule
from checker.installation.columns import Array, Column, Sites, encode
from checker.installation.fields.kinds import LEAST, MOST, Rating
from checker.installation.paths.facts import Fact, design_facts
from checker.options.measures.units import flammability
from checker.quantities.ratings import CRITERIA

_TYPE = "transformers.insulation"
_WHOLE = "room.fire_rating"  # it acts through the wall, the ceiling and the floor
_ALIKE = ("and", "or", "any", "all", "term", "rated", "claimed", "+", "*", "min", "max", "total", "largest", "smallest")
# For each operation, whether a rise in each argument raises its value, or lowers it.
_SENSES = {"not": (-1,), "negative": (-1,), "if": (0, 1, 1)}
_SENSES |= dict.fromkeys((">=", ">", "-", "/"), (1, -1)) | dict.fromkeys(("<=", "<"), (-1, 1))

Sense = tuple[Column, tuple[str, ...], int]  # a rise in the column, or a move into these words, helps (1) or harms


class Protection:
    """Finds the protective facts that each option makes worse or better than the design as described.

    Site 0 is the design as described, and the others are options. Only the `sections` named differ among them.
    """

    def __init__(self, sites: Sites, sections: Iterable[str]) -> None:
        """Compare every protective fact of each option with that of the design as described."""
        self.sites, self.sections = sites, set(sections)
        self._moves: dict[Sense, Array] = {}
        lost: dict[str, Array] = {}
        self.adds = np.zeros(sites.count, dtype=bool)
        safer_unit = np.zeros(sites.count, dtype=bool)
        if "transformers" in self.sections:
            lost[_TYPE], safer_unit = self._moved("transformers", -flammability(sites), -2)
            self.adds |= safer_unit
        for fact in design_facts().values():
            if not fact.worst or fact.path in (_TYPE, _WHOLE) or fact.path.partition(".")[0] not in self.sections:
                continue
            for criterion in CRITERIA if isinstance(fact.kind, Rating) else ("",):
                # What was known of a unit is not lost by buying a safer one.
                forgiven = safer_unit & (fact.over == "transformers") | (criterion not in ("", "integrity"))
                worse, better = self._moved(fact.over, *self._merit(Column(fact, criterion)), forgiven)
                lost[fact.path] = lost.get(fact.path, False) | worse
                self.adds |= better
        self._taken = [(path, worse) for path, worse in lost.items() if worse.any()]

    def taken_away(self, site: int) -> tuple[str, ...]:
        """The protective facts that the option makes worse, or makes unknown."""
        return tuple(path for path, worse in self._taken if worse[site])

    def worsened(self, rule: Rule, site: int) -> list[str]:
        """The facts that the rule reads and the option makes worse. The rule itself says which way, if no fact does."""
        read, senses = _reading(rule.applies, rule.require, rule.review)
        found = [path for path in self.taken_away(site) if path in read]
        found += (sense[0].fact.path for sense in senses if self._against(sense)[site])
        return list(dict.fromkeys(found))

    def _against(self, sense: Sense) -> Array:
        """The sites at which a fact moves the way that harms a requirement."""
        if sense not in self._moves:
            column, words, way = sense
            self._moves[sense] = np.zeros(self.sites.count, dtype=bool)
            if column.fact.path.partition(".")[0] in self.sections:
                self._moves[sense] = self._moved(column.fact.over, way * self._values(column, words), -np.inf, True)[0]
        return self._moves[sense]

    def _values(self, column: Column, words: tuple[str, ...] = ()) -> Array:
        """A fact's column as numbers, NaN where missing. With `words`, it is 1 where the fact is one of them."""
        values = self.sites.column(column)
        return np.where(self.sites.blank(column), np.nan, np.isin(values, encode(column, words)) if words else values)

    def _merit(self, column: Column) -> tuple[Array, float]:
        """A protective fact's column, signed so that more is better, and the value than which none is worse."""
        if (worst := column.fact.worst) == LEAST:
            return self._values(column), 0
        if worst == MOST:
            return -self._values(column), -1 if self.sites.column(column).dtype.kind == "i" else -np.inf
        return -self._values(column, (worst,)), -1

    def _moved(self, over: str, merit: Array, floor: float, may_be_unknown: Any = False) -> tuple[Array, Array]:
        """The sites that are worse than the first, and those that are better.

        Entries are compared in turn. A list of another length is compared by its worst entry. It is worse to
        make a fact unknown, or to give the worst value to one that was.
        """
        rows = self.sites.rows(over)
        sizes = np.bincount(rows.owner)
        in_turn = rows.spread(sizes == sizes[0])
        worst = rows.spread(rows.gather(np.minimum, merit))
        place = np.arange(rows.count) - rows.starts[rows.owner]
        before, after = np.where(in_turn, merit[np.where(in_turn, place, 0)], worst[0]), np.where(in_turn, merit, worst)
        unsure = (np.isnan(after) & (before > floor)) | (np.isnan(before) & (after <= floor))
        lost = rows.gather(np.logical_or, unsure) & ~np.asarray(may_be_unknown)
        moved = ~np.isclose(after, before, rtol=1e-9, atol=0)
        worse, better = (rows.gather(np.logical_or, moved & way) for way in (after < before, after > before))
        return worse | lost, better


def facts_read(rule: Rule) -> frozenset[str]:
    """The paths of all the facts that a rule reads."""
    return _reading(rule.applies, rule.require, rule.review)[0]


@cache
def _reading(applies: Node, require: Node, review: Node) -> tuple[frozenset[str], list[Sense]]:
    """The paths of all that a rule reads; and the sense of each fact that it requires and that declares none."""
    read = frozenset(n.data.fact.path for part in (applies, require, review) for n in part.walk() if n.op == "column")
    senses = dict.fromkeys(senses_in(require))
    one_way = [(column, words, sense) for column, words, sense in senses if (column, words, -sense) not in senses]
    return read, [each for each in one_way if not _declared(each[0].fact)]


def _declared(fact: Fact) -> bool:
    """Whether the fact itself says which way is worse."""
    return bool(fact.worst) or fact.path == _TYPE


def senses_in(condition: Node) -> Iterator[Sense]:
    """Each fact in a condition, with whether raising it helps the condition to hold (1) or harms (-1)."""
    return _senses(condition, 1, set())


def _senses(node: Node, sense: int, seen: set[tuple[Node, int]]) -> Iterator[Sense]:
    """Each fact in an expression, with whether raising it helps to meet the requirement (1) or harms (-1)."""
    if not sense or (node, sense) in seen:
        return
    seen.add((node, sense))
    if node.op == "in":
        yield node.args[0].data, node.data, sense
    elif node.op == "column" and node.type != RATING:
        yield node.data, (), sense
    elif node.op in _ALIKE or node.op in _SENSES:
        for arg, own in zip(node.inputs, _SENSES.get(node.op, [1] * len(node.inputs)), strict=True):
            yield from _senses(arg, sense * own, seen)
