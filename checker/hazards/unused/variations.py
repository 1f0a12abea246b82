"""Copies of an installation in which one stated fact has another value."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from checker.installation.fields.kinds import Flag, Magnitude, Number, Rating, Words
from checker.installation.model import Installation
from checker.installation.paths.facts import Fact
from checker.quantities.ratings import FireRating, parse_rating
from checker.quantities.units import Quantity, write

Variation = Callable[[Any], Any]  # from a stated value to the one that is tried

_FAR = 1e3  # a factor that takes a number past any limit that it could meet
_IN_PLACE_OF_ZERO = 10.0  # in SI units, since no factor moves a zero
_LONGEST_RATING, _NO_RATING = parse_rating("24 h"), parse_rating("none")


def is_stated(site: Installation, fact: Fact) -> bool:
    """Whether the file gives this fact; for a fact of a list, whether any entry does."""
    holders = getattr(site, fact.over) if fact.over else (site,)
    return any(fact.value_in(holder) is not None for holder in holders)


def changes_for(fact: Fact, *, only_larger: bool = False) -> list[Variation]:
    """The changes to try: every other word, the opposite answer, or a far larger and a far smaller figure.

    A fact of any other kind, such as a name, has none.
    """
    kind = fact.kind
    if isinstance(kind, Flag):
        return [lambda answer: not answer]
    if isinstance(kind, Words):
        return [partial(_replace_with, word) for word in kind.words]
    if isinstance(kind, Rating):
        return [partial(_replace_with, rating) for rating in (_NO_RATING, _LONGEST_RATING)]
    if not isinstance(kind, Magnitude | Number):
        return []
    factors = [_FAR] if only_larger else [_FAR, 1 / _FAR]
    if kind.least < 0:
        factors.append(-1)
    return [partial(_scaled, kind, factor) for factor in factors]


def varied(site: Installation, path: str, changes: Sequence[Variation]) -> Iterator[Installation]:
    """The site with each change made in turn, wherever it states the fact. The copies are not validated."""
    return (_changed(site, path.split("."), change) for change in changes)


def _changed(holder: Any, steps: Sequence[str], change: Variation) -> Any:
    """Copy a section with the fact at the path `steps` changed, in every entry that states it."""
    if holder is None:
        return None
    if not steps:
        return change(holder)
    if isinstance(holder, tuple):
        return tuple(_changed(entry, steps, change) for entry in holder)
    return holder.model_copy(update={steps[0]: _changed(getattr(holder, steps[0]), steps[1:], change)})


def _replace_with(other: str | FireRating, _stated: object) -> str | FireRating:
    return other


def _scaled(kind: Magnitude | Number, factor: float, stated: Quantity | float) -> Quantity | float:
    """The figure times the factor, held within what the fact allows."""
    value = stated.value if isinstance(stated, Quantity) else stated
    if value == 0 and factor > 1:
        value = _IN_PLACE_OF_ZERO
    value = min(max(value * factor, kind.least), kind.most)
    if isinstance(stated, Quantity):
        return replace(stated, value=value, text=write(value, stated.unit, 12))
    return value
