"""The ways in which a draft could come to meet a rule, read from the rule's own conditions."""

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import product
from typing import NamedTuple

import numpy as np

from checker.compliance.language.evaluator import Evaluator
from checker.compliance.language.nodes import Node
from checker.compliance.packs.pack import Rule
from checker.installation.columns import PAIRS, UNITS, Array, Column, Sites
from checker.installation.indoors.room import ELEMENTS
from checker.options.design.choices import Choice, encoded
from checker.options.design.drafts import Board, Draft, Grades, Key, repeated

_MOST_WAYS = 12  # the easiest are kept, since alternatives multiply
_REVIEW, _UNMET = 100, 10_000  # what each leaves open, where a question counts 1
_GIVING_UP = 50  # the effort of settling a rule by providing nothing, where providing something counts 1
_ELEMENTS = {f"room.{name}" for name in ELEMENTS}


class Way(NamedTuple):
    """Choices to make, and how much they leave `open`."""

    grades: Grades
    open: int = 0


MET = [Way({})]


class Steps:
    """Tries every value of a choice on every draft at once, to find those that settle a simple condition."""

    def __init__(self, board: Board, sites: Sites) -> None:
        self.board, self.sites = board, sites
        self._trials: dict[str, Evaluator] = {}

    def settling(self, node: Node, holds: bool, choice: Choice, site: int, place: int) -> Array:
        """Mark the grades at which a condition is known to hold, or known not to, at one entry of one draft."""
        trial, count = self._trial(choice), len(choice.values)
        span, rows = trial.span(node), trial.sites.rows(node.over)
        sure = np.broadcast_to(span.least if holds else ~span.most, rows.count)
        return np.asarray(sure[rows.starts[site * count : (site + 1) * count] + place])

    def _trial(self, choice: Choice) -> Evaluator:
        """An evaluator of each draft with each value of a choice."""
        path, count = choice.fact.path, len(choice.values)
        if path not in self._trials:
            copies = repeated(self.sites, np.repeat(np.arange(self.sites.count), count))

            def stated(column: Column) -> Array:
                """A column of the copies, in which the choice takes each of its values in turn."""
                if column.fact.path != path:
                    return copies.stated(column)
                return copies.rows(choice.fact.over).spread(
                    np.tile(encoded(choice, column.criterion), self.sites.count)
                )

            self._trials[path] = Evaluator(Sites(copies.count, copies.listed, stated))
        return self._trials[path]


class Ways:
    """Finds the ways open to one draft, which is at `site` in the table that `evaluator` reads.

    Of several ways, only those that leave the least open are kept, and of those only the ones that differ in their
    principal choices. A `place` is that of an entry in the draft's own list.
    """

    def __init__(self, steps: Steps, evaluator: Evaluator, draft: Draft, site: int) -> None:
        self.steps, self.board, self.evaluator, self.draft, self.site = steps, steps.board, evaluator, draft, site
        self._found: dict[tuple[int, bool, int], list[Way]] = {}

    def to_settle(self, rule: Rule, place: int) -> list[Way]:
        """List the ways to meet a rule or put it out of play; failing those, to leave it to a person, or unmet."""

        def ways(node: Node, holds: bool) -> list[Way]:
            """The ways to make one of the rule's conditions hold, or not hold."""
            return self._to_meet(node, holds, self._within(rule.over, place, node.over))

        met, excused = ways(rule.require, True), [way for way in ways(rule.applies, False) if not way.open]
        if met or excused:
            return self._best([*met, *excused])
        reviewed = self.all_of([ways(rule.applies, True), ways(rule.review, True), [Way({}, _REVIEW)]])
        return reviewed or [Way({}, _UNMET)]

    def all_of(self, parts: Iterable[list[Way]]) -> list[Way]:
        """Combine one way from each part. Where two choose the same fact, the higher grade stands."""
        whole = MET
        for part in parts:
            if part is not MET:
                whole = self._best(_joined(first, second) for first, second in product(whole, part))
            if not whole:
                break
        return whole

    def _to_meet(self, node: Node, holds: bool, place: int) -> list[Way]:
        """List the ways to make a condition hold, or not hold. There are none if it is out of reach."""
        if self._truth(node, place) is holds:
            return MET
        if (key := (node.key, holds, place)) not in self._found:
            self._found[key] = self._by_parts(node, holds, place)
        return self._found[key]

    def _by_parts(self, node: Node, holds: bool, place: int) -> list[Way]:
        """List the ways to settle a condition, from the ways to settle each of its parts."""

        def part(arg: Node, wanted: bool = holds) -> list[Way]:
            """The ways to give one of the condition's parts the truth that is wanted."""
            return self._to_meet(arg, wanted, self._within(node.over, place, arg.over))

        match node.op:
            case "term" | "not":
                return part(node.args[0], holds == (node.op == "term"))
            case "claimed":  # a claim that is not made is false, and is not asked about
                return [way for way in part(node.args[0]) if not way.open]
            case "and" | "or":
                return self._combined(map(part, node.args), every=(node.op == "and") == holds)
            case "any" | "all":
                each = node.args[0]
                parts = (self._to_meet(each, holds, at) for at in self._places(each.over))
                return self._combined(parts, every=(node.op == "all") == holds)
            case "if":
                test, yes, no = node.args
                routes = ([part(test, True), part(yes)], [part(test, False), part(no)], [part(yes), part(no)])
                return self._combined(map(self.all_of, routes), every=False)
        return self._by_one_step(node, holds, place)

    def _combined(self, parts: Iterable[list[Way]], every: bool) -> list[Way]:
        """The ways to meet `every` one of the parts, or else the best ways to meet any."""
        return self.all_of(parts) if every else self._best(way for part in parts for way in part)

    def _by_one_step(self, node: Node, holds: bool, place: int) -> list[Way]:
        """Settle a simple condition by the least value of one choice, or else leave it as a question."""
        found, unmade = [], []
        for choice, keys in self._choices_in(node, place):
            grades = self.board.open_grades(self.draft, keys[0])
            if not grades or (node.op == "in" and not holds and self._provides(choice, keys[0])):
                continue  # one kind of protection is not swapped for another just to escape a rule
            settling = np.flatnonzero(self.steps.settling(node, holds, choice, self.site, place)[grades])
            if settling.size:
                found.append(Way(dict.fromkeys(keys, grades.start + int(settling[0]))))
            elif self.board.value(self.draft, keys[0]) is None:
                unmade.append(Way(dict.fromkeys(keys, 0)))
        if found:
            return self._best(found)
        if len(unmade) > 1:  # one choice is the limit of another, so the limit is chosen first
            return unmade[-1:]
        return [Way({}, 1)] if self._truth(node, place) is None else []

    def _choices_in(self, node: Node, place: int) -> Iterator[tuple[Choice, list[Key]]]:
        """Each choice that a condition reads, with its keys. A room's one rating stands for its elements' own."""
        paths = (
            "room.fire_rating" if path in _ELEMENTS and not self.board.stated(self.draft.scheme, (path, 0)) else path
            for path in _paths_in(node)
        )
        for path in dict.fromkeys(paths):
            if choice := self.board.choices.get(path):
                over = choice.fact.over
                places = self._places(over) if over and not node.over else [self._within(node.over, place, over)]
                if keys := [(path, at) for at in places if self.board.open_grades(self.draft, (path, at))]:
                    yield choice, keys

    def _provides(self, choice: Choice, key: Key) -> bool:
        """Whether the draft already has some protection of this kind."""
        return self.board.value(self.draft, key) not in (None, choice.fact.worst)

    def _truth(self, node: Node, place: int) -> bool | None:
        """Whether a condition holds at one entry of the draft; None if that is not known."""
        (least, most), row = self.evaluator.span(node), self._row(node.over, place)
        return True if least.item(row * least.ndim) else None if most.item(row * most.ndim) else False

    def _row(self, over: str, place: int) -> int:
        """The row of the table that holds one entry of the draft."""
        return int(self.steps.sites.rows(over).starts[self.site]) + place if over else self.site

    def _places(self, over: str) -> list[int]:
        """The places of the entries of a list that are really there."""
        sites = self.steps.sites
        places, present = range(max(int(sites.listed(over)[self.site]), 1)), sites.present(over)
        return [at for at in places if present is None or present[self._row(over, at)]]

    def _within(self, own: str, place: int, over: str) -> int:
        """Find the matching place in another list: the same, that of a pair's unit, or that of the site."""
        if (own, over) == (PAIRS, UNITS):
            return int(self.steps.sites.unit_rows[self._row(PAIRS, place)]) - self._row(UNITS, 0)
        return place if over else 0

    def _best(self, ways: Iterable[Way]) -> list[Way]:
        """Keep the ways that leave the least open, less any whose principal choices only add to another's."""
        if len(ways := list(ways)) < 2:
            return ways
        least = min(way.open for way in ways)
        kept: list[tuple[Grades, Way]] = []
        for way in sorted((way for way in ways if way.open == least), key=self._effort):
            own = self._principal(way)
            if not any(all(own.get(key, -1) >= grade for key, grade in other.items()) for other, _ in kept):
                kept.append((own, way))
        return [way for _, way in kept[:_MOST_WAYS]]

    def _principal(self, way: Way) -> Grades:
        """A way's principal choices that provide something."""
        return {key: g for key, g in way.grades.items() if self.board.choices[key[0]].principal and self._adds(key, g)}

    def _adds(self, key: Key, grade: int) -> bool:
        """Whether a choice at this grade provides something."""
        return grade > 0 or not self.board.choices[key[0]].starts_with_nothing

    def _effort(self, way: Way) -> tuple[int, int, int]:
        """Rank a way by its principal choices, and then by how many others it makes."""
        principal = self._principal(way)
        others = sum(1 if self._adds(key, grade) else _GIVING_UP for key, grade in way.grades.items())
        return len(principal), sum(principal.values()), others


def _joined(first: Way, second: Way) -> Way:
    """Take two ways together. Where both choose a fact, the higher grade stands."""
    grades = dict(first.grades)
    for key, grade in second.grades.items():
        grades[key] = max(grade, grades.get(key, 0))
    return Way(grades, first.open + second.open)


@cache
def _paths_in(node: Node) -> list[str]:
    """The paths of the facts that a condition reads."""
    return list(dict.fromkeys(each.data.fact.path for each in node.walk() if each.op == "column"))
