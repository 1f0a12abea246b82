"""Like things, which are reported once: how they are gathered, and how their names are written as ranges."""

import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import product
from typing import TypeVar

T = TypeVar("T")

_NUMBER = re.compile(r"([0-9]{1,9})")
_SHORTEST_RUN = 4  # fewer names are written out
_MOST_NUMBERS = 4  # in a name that can be part of a run
MOST_APART = 6  # like things whose figures differ keep a line each, up to this many


def pattern(name: str) -> tuple[str, ...]:
    """Give the words of a name without its numbers, which `TX-1` and `TX-20` share."""
    return tuple(_NUMBER.split(name)[::2])


def ranged(names: Iterable[str], by: str = ", ") -> str:
    """List names once each, with those that count up as a range: `TX-1 to TX-20, T7`.

    A pair's name has a "to" of its own, so pairs that count up in step are `T1 to P1 through T9 to P9`.
    """
    unique = list(dict.fromkeys(names))
    parts = map(_run_in_words, _runs(unique))
    return ("; " if any("," in name for name in unique) else by).join(parts)


def _run_in_words(run: Sequence[str]) -> str:
    """Word a run of names by its first and its last."""
    if len(run) == 1:
        return run[0]
    return f"{run[0]} {'through' if ' to ' in run[0] else 'to'} {run[-1]}"


def _runs(names: Sequence[str]) -> Iterator[list[str]]:
    """Split names into runs with no gap. A name that starts no long run stands alone."""
    left = set(names)
    for name in names:
        if name in left:
            run = max(_runs_through(name, left), key=len, default=[name])
            run = run if len(run) >= _SHORTEST_RUN else [name]
            left.difference_update(run)
            yield run


def _runs_through(name: str, among: set[str]) -> Iterator[list[str]]:
    """Give each run that a name is in, as some of its numbers count by one and the others stay."""
    count = len(pattern(name)) - 1
    if count <= _MOST_NUMBERS:
        for steps in filter(any, product((0, 1), repeat=count)):
            before = list(_counting(name, [-step for step in steps], among))
            yield [*reversed(before), name, *_counting(name, steps, among)]


def _counting(name: str, steps: Sequence[int], among: set[str]) -> Iterator[str]:
    """Count on from a name by these steps, for as long as the next is among the others."""
    while following := [each for each in _next_names(name, steps) if each in among]:
        name = following[0]
        yield name


def _next_names(name: str, steps: Sequence[int]) -> Iterator[str]:
    """Give the name that is one step on: with as many digits as this one, and then without any leading zeros."""
    parts = _NUMBER.split(name)
    numbers = [(int(digits) + step, len(digits)) for digits, step in zip(parts[1::2], steps, strict=True)]
    if all(0 <= number < 10**9 for number, _ in numbers):
        for padded in (True, False):
            parts[1::2] = [str(number).zfill(width if padded else 0) for number, width in numbers]
            yield "".join(parts)


def if_many(groups: Iterable[list[T]]) -> list[list[T]]:
    """Keep the large groups, and split each small one into its members."""
    return [part for same in groups for part in ([same] if len(same) > MOST_APART else [[each] for each in same])]


def gathered(
    things: Iterable[T],
    name: Callable[[T], str],
    same: Callable[[T], Hashable],
    figures: Callable[[T], Hashable] = lambda _: None,
) -> list[list[T]]:
    """Group the things that have the `same` key and the same `figures`, in the order of the first of each.

    Many things of one pattern of name are one group though their figures differ. Its line must then give their range.
    """
    keyed = [(thing, same(thing), pattern(name(thing)), figures(thing)) for thing in things]
    families: dict[Hashable, list[Hashable]] = {}
    for _, key, words, own in keyed:
        families.setdefault((key, words), []).append(own)
    varied = {family for family, own in families.items() if len(own) > MOST_APART and len(set(own)) > 1}
    groups: dict[Hashable, list[T]] = {}
    for thing, key, words, own in keyed:
        groups.setdefault((key, words, None) if (key, words) in varied else (key, None, own), []).append(thing)
    return list(groups.values())
