"""No site complies with a code while the table may say more about what that verdict rests on than was read."""

from collections.abc import Iterator, Mapping

import numpy as np

from checker.compliance.language.nodes import Node, walk
from checker.compliance.packs.judging import Verdicts
from checker.compliance.verdicts import NOT_APPLICABLE, RANKS, UNKNOWN, VERDICTS
from checker.installation.columns import PAIRS, UNITS, Array, Column, Sites
from checker.installation.outdoors.following import FOLLOWS

_INCOMPLETE = VERDICTS.index("incomplete")


def hold_back(verdicts: Verdicts, unread: Mapping[str, Array], ranks: Array) -> dict[str, Array]:
    """Make `incomplete` each better verdict in `ranks` that rests on a fact which is `unread` at its site.

    Mark those sites, by the fact's path.
    """
    better = ranks < _INCOMPLETE
    if not unread or not better.any():
        return {}
    resting = {
        path: better for path in unread if path == UNITS or path.startswith(PAIRS)
    }  # every verdict rests on these
    for rule in verdicts.requirements:
        applies = better & (verdicts.at_sites(rule) != NOT_APPLICABLE)
        for path in _facts_in(rule.require, rule.review):
            resting[path] = resting.get(path, False) | applies
        resting |= dict.fromkeys(_facts_in(rule.applies), better)
    held = {path: sites & resting[path] for path, sites in unread.items() if path in resting}
    for sites in held.values():
        ranks[sites] = _INCOMPLETE
    return {path: sites for path, sites in held.items() if np.any(sites)}


def worst_held_back(verdicts: Verdicts, unread: Mapping[str, Array]) -> Array:
    """Give each site's worst finding, or an unknown where its verdict is held back."""
    worst = verdicts.worst
    if not unread:
        return worst
    ranks = RANKS[worst]
    hold_back(verdicts, unread, ranks)
    return np.where(ranks > RANKS[worst], UNKNOWN, worst)


def _facts_in(*expressions: Node) -> Iterator[str]:
    """Name the facts that some expressions read, and those that these may be worked out from."""
    for node in walk(*expressions):
        if node.op == "column":
            yield from _sources(node.data)


def _sources(column: Column) -> list[str]:
    """Name a fact and those that it may be worked out from. Indoors, that is found by seeing what is read for it."""
    if (path := column.fact.path) in FOLLOWS:
        return [path, *FOLLOWS[path]]
    empty, read = Sites.of([]), []

    def stated(other: Column) -> Array:
        """Note that a fact was read, and give no values for it."""
        read.append(other.fact.path)
        return empty.stated(other)

    Sites(0, empty.listed, stated).column(column)
    return read
