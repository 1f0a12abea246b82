"""Stated facts that others contradict. A rule is judged with them and without them, and the worse verdict stands."""

from collections.abc import Iterator, Sequence
from weakref import WeakKeyDictionary

from checker.compliance.language.evaluator import Evaluator
from checker.compliance.packs.pack import Contradiction
from checker.installation.columns import Array, Column
from checker.installation.fields.kinds import Rating

_DOUBTING: WeakKeyDictionary[Evaluator, dict[tuple[Contradiction, ...], Evaluator | None]] = WeakKeyDictionary()


def contradicted(known: Sequence[Contradiction], evaluator: Evaluator) -> Iterator[tuple[Contradiction, Array]]:
    """Each that holds somewhere, with the rows of the doubted fact where it does. A fact not stated is in no doubt."""
    for each in known:
        stated = ~evaluator.sites.blank(Column(each.doubts, "integrity" * isinstance(each.doubts.kind, Rating)))
        if stated.any() and (rows := stated & evaluator.span(each.when, each.doubts.over).least).any():
            yield each, rows


def doubting(known: tuple[Contradiction, ...], evaluator: Evaluator) -> Evaluator | None:
    """An evaluator of the same sites without the facts that are contradicted; None if there are none."""
    made = _DOUBTING.setdefault(evaluator, {})
    if known not in made:
        doubted: dict[str, Array] = {}
        for each, rows in contradicted(known, evaluator):
            doubted[each.doubts.path] = rows | doubted.get(each.doubts.path, False)
        made[known] = Evaluator(evaluator.sites.without(doubted)) if doubted else None
    return made[known]
