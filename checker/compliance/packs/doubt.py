"""Stated facts that others contradict. A rule is judged with them and without them, and the worse verdict stands."""

from collections.abc import Iterator, Sequence
from weakref import WeakKeyDictionary

import numpy as np

from checker.compliance.language.evaluator import Evaluator
from checker.compliance.packs.pack import Contradiction
from checker.installation.columns import Array, Column
from checker.installation.fields.kinds import Rating

_DOUBTING: WeakKeyDictionary[Evaluator, dict[tuple[Contradiction, ...], Evaluator | None]] = WeakKeyDictionary()


def contradicted(known: Sequence[Contradiction], evaluator: Evaluator) -> Iterator[tuple[Contradiction, Array]]:
    """Each that holds somewhere, with the rows of the doubted fact where it does."""
    for each in known:
        if not isinstance(each.doubts.kind, Rating) and evaluator.sites.blank(Column(each.doubts)).all():
            continue  # no site states the fact, so there is nothing to doubt
        rows = evaluator.span(each.when, each.doubts.over).least
        if rows.any():
            yield each, np.broadcast_to(rows, evaluator.sites.rows(each.doubts.over).count)


def doubting(known: tuple[Contradiction, ...], evaluator: Evaluator) -> Evaluator | None:
    """An evaluator of the same sites without the facts that are contradicted; None if there are none."""
    made = _DOUBTING.setdefault(evaluator, {})
    if known not in made:
        doubted: dict[str, Array] = {}
        for each, rows in contradicted(known, evaluator):
            doubted[each.doubts.path] = rows | doubted.get(each.doubts.path, False)
        made[known] = Evaluator(evaluator.sites.without(doubted)) if doubted else None
    return made[known]
