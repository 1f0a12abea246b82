"""Facts that others contradict or settle.

A rule is judged with the contradicted facts and without them, and the worse verdict stands. Both times, a fact that is
missing takes the value that the others leave it, if they leave it only one.
"""

from collections.abc import Iterator, Sequence
from weakref import WeakKeyDictionary

import numpy as np

from checker.compliance.language.evaluator import Evaluator
from checker.compliance.language.nodes import Node
from checker.compliance.packs.contradictions import Contradiction, Settling
from checker.installation.columns import PAIRS, UNITS, Array, Column, Sites, column_stating, encode
from checker.installation.paths.facts import Fact

_Change = tuple[Fact, bool | str | None, int]  # a fact, its new value, and the key of the condition that gives it that

_COUNT = f"{UNITS}.count"
_UNCOUNTED = np.inf  # stands for a count that is in doubt, since one that is taken away would mean a single unit

# Packs in which the same facts are doubted or settled share the work.
_CHANGED: WeakKeyDictionary[Evaluator, dict[frozenset[_Change], Evaluator]] = WeakKeyDictionary()


class _ChangedSites(Sites):
    """Sites in which a count of units that is in doubt is unknown."""

    def column(self, column: Column) -> Array:
        """Give a fact's values."""
        values = super().column(column)
        return np.where(values == _UNCOUNTED, np.nan, values) if column.fact.path == _COUNT else values


def contradicted(known: Sequence[Contradiction], evaluator: Evaluator) -> Iterator[tuple[Contradiction, Array]]:
    """Find the contradictions that hold, each with the rows where it does. A fact that is not stated is in no doubt."""
    for each in known:
        if evaluator.sites.gives(column_stating(each.doubts)):
            rows = ~_blank(each.doubts, evaluator) & _holds(each.when, each.doubts, evaluator)
            if rows.any():
                yield each, rows


def settled(known: Sequence[Contradiction], evaluator: Evaluator) -> Iterator[tuple[Contradiction, Settling, Array]]:
    """Find the missing facts that others settle, each with the rows where they do."""
    for each in known:
        if each.settles and (blank := _blank(each.doubts, evaluator)).any():
            rows = blank & _holds(each.settles.when, each.doubts, evaluator)
            if rows.any():
                yield each, each.settles, rows


def settling(known: Sequence[Contradiction], evaluator: Evaluator) -> Evaluator:
    """Give an evaluator of the same sites in which the facts that others settle are filled in."""
    changes: dict[_Change, Array] = {
        (each.doubts, settles.value, settles.when.key): rows for each, settles, rows in settled(known, evaluator)
    }
    return _changed(evaluator, changes) if changes else evaluator


def doubting(known: Sequence[Contradiction], evaluator: Evaluator) -> Evaluator | None:
    """Give an evaluator of the same sites as if the contradicted facts were not stated; None if there are none."""
    changes: dict[_Change, Array] = {
        (each.doubts, None, each.when.key): rows for each, rows in contradicted(known, evaluator)
    }
    return settling(known, _changed(evaluator, changes)) if changes else None


def _blank(fact: Fact, evaluator: Evaluator) -> Array:
    """Mark the rows in which a fact is not stated."""
    return evaluator.sites.blank(column_stating(fact))


def _holds(when: Node, fact: Fact, evaluator: Evaluator) -> Array:
    """Mark the rows of a fact in which a condition is known to hold. For a unit, one of its exposures is enough."""
    if (when.over, fact.over) == (PAIRS, UNITS):
        return evaluator.sites.anywhere(evaluator.span(when).least, PAIRS, UNITS)
    return evaluator.span(when, fact.over).least


def _changed(evaluator: Evaluator, changes: dict[_Change, Array]) -> Evaluator:
    """Make an evaluator in which each of some facts has a new value in some rows. None takes the fact away."""
    written = evaluator.sites.stated

    def stated(column: Column) -> Array:
        """Give a fact's stated values, with the changes made."""
        values = written(column)
        for (fact, value, _), rows in changes.items():
            if fact.path == column.fact.path and (value is None or fact.kind == column.fact.kind):
                values = np.where(rows, _UNCOUNTED if fact.path == _COUNT else encode(column, [value]), values)
        return values

    made, key = _CHANGED.setdefault(evaluator, {}), frozenset(changes)
    if key not in made:
        made[key] = Evaluator(_ChangedSites(evaluator.sites.count, evaluator.sites.listed, stated))
    return made[key]
