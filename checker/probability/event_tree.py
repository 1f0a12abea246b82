"""Event trees whose branch probabilities may be arrays of samples."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from checker.probability.distributions import Samples


@dataclass(frozen=True)
class Fork:
    """An event, its probability given the path so far, and either way the next event or the name of an end."""

    event: str
    probability: ArrayLike
    yes: "Fork | str"
    no: "Fork | str"


@dataclass(frozen=True)
class Sequence:
    """One way through a tree: each event met and whether it happened, and where that ends."""

    path: tuple[tuple[str, bool], ...]
    probability: Samples
    end: str


def sequences(tree: Fork) -> list[Sequence]:
    """Every way through the tree, `yes` before `no`. Their probabilities sum to one."""
    return list(_walk(tree, (), np.ones(1)))


def _walk(node: Fork | str, path: tuple[tuple[str, bool], ...], so_far: Samples) -> Iterator[Sequence]:
    """Every way on from this node, which `path` reaches with the probability `so_far`."""
    if not isinstance(node, Fork):
        yield Sequence(path, so_far, node)
        return
    chance = np.asarray(node.probability, dtype=float)
    if not 0 <= chance.min() <= chance.max() <= 1:
        raise ValueError(f"the probability of {node.event} is outside 0 to 1")
    yield from _walk(node.yes, (*path, (node.event, True)), so_far * chance)
    yield from _walk(node.no, (*path, (node.event, False)), so_far * (1 - chance))
