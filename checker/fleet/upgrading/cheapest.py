"""Trying the built-in measures on many sites at once, each measure only where it could still be the answer."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache, reduce
from typing import NamedTuple

import numpy as np

from checker.compliance.findings.remit import Remit
from checker.compliance.language.evaluator import Evaluator
from checker.compliance.packs.pack import Pack
from checker.compliance.verdicts import FAIL, NOT_APPLICABLE
from checker.fleet.holding_back import worst_held_back
from checker.installation.columns import Array, Sites
from checker.options.measures.catalogue import AT_THE_UNITS, combinations
from checker.options.measures.changes import altered_at
from checker.options.measures.market import Market
from checker.options.measures.measure import Measure, combined
from checker.options.screening.obstacles import CodeScreen, with_main_hazard


class Found(NamedTuple):
    """The `places` of the sites at which a measure has no obstacle, with their worst verdicts after it."""

    order: int
    measure: Measure
    places: Array
    worst: Array
    unpriced: Array  # how many of its measures have no price there


class Search:
    """Finds the measures that the codes allow at each of many sites.

    `named` marks, for each pack, the sites that are checked against it. `unread` is as a register has it.
    """

    def __init__(
        self,
        sites: Sites,
        market: Market,
        packs: Sequence[Pack],
        named: Sequence[Array],
        remit: Remit,
        unread: Mapping[str, Array],
    ) -> None:
        """Judge the sites as they are described, and list the combinations of measures to try."""
        self.sites, self.named = Sites(sites.count, cache(sites.listed), cache(sites.stated)), named
        evaluator, self.unread = Evaluator(self.sites), unread
        self.remit, self.screens = remit, [CodeScreen(remit.judge(pack, evaluator)) for pack in packs]
        self.worst = np.full(sites.count, NOT_APPLICABLE)
        for screen, applied in zip(self.screens, named, strict=True):
            np.maximum(self.worst, worst_held_back(screen.verdicts, unread), out=self.worst, where=applied)
        self.worst = with_main_hazard(self.worst, [screen.verdicts for screen in self.screens], remit, named)
        found = combinations(self.sites, market, AT_THE_UNITS, weaker=False)
        self._parts = {order: list(parts.values()) for order, parts in enumerate(found, 1)}
        self._beyond = cache(self._unfixable)

    def every(self) -> Iterator[Found]:
        """Each measure, wherever it has a price and no obstacle."""
        for order, parts in self._parts.items():
            measure, unpriced = combined(parts), _unpriced(parts)
            if found := self._tried(order, measure, measure.offered & (unpriced == 0), unpriced):
                yield found

    def cheapest(self, wanted: Array, barred: dict[int, Array]) -> Iterator[Found]:
        """For each failing site that is `wanted`, the cheapest measure that fixes it and is not `barred` there.

        `barred` is by the catalogue's order. Where none with a price does, it is the first of those that lack the
        fewest prices.
        """
        wanted = wanted & (self.worst == FAIL)
        best = np.full((4, self.sites.count), np.inf)  # lacking prices, initial cost, annual cost, order
        found = []
        for order in sorted(self._parts, key=lambda order: _likely_rank(self._parts[order])):
            parts = self._parts[order]
            hopeful = np.all([wanted, *(part.offered for part in parts)], axis=0) & ~self._beyond(_paths(parts))
            if not (at := np.flatnonzero(hopeful & ~barred.get(order, np.False_))).size:
                continue
            measure, unpriced = combined(parts), _unpriced(parts)
            priced = unpriced[at] == 0
            costs = (np.where(priced, cost[at].round(6), 0.0) for cost in (measure.initial_cost, measure.annual_cost))
            rank = np.array([unpriced[at], *costs, np.full(len(at), order)])
            hopeful[:] = False
            hopeful[at] = _ranks_before(rank, best[:, at])
            if own := self._tried(order, measure, hopeful, unpriced):
                best[:, own.places] = rank[:, np.searchsorted(at, own.places)]
                found.append(own)
        for own in found:
            if (kept := best[-1, own.places] == own.order).any():
                yield Found(own.order, own.measure, own.places[kept], own.worst[kept], own.unpriced[kept])

    def _tried(self, order: int, measure: Measure, where: Array, unpriced: Array) -> Found | None:
        """Check a measure at the sites `where`, and keep those at which it has no obstacle; None if there are none."""
        places = np.flatnonzero(where & ~self._beyond(_paths([measure])))
        if not places.size:
            return None
        evaluator = Evaluator(altered_at(self.sites, places, measure.changes))
        saves = np.minimum(measure.initial_cost[places], measure.annual_cost[places]) < 0
        clear, worst = np.ones(len(places), dtype=bool), np.full(len(places), NOT_APPLICABLE)
        remit, judged, chosen = self.remit.take(places), [], []
        unread = {path: marks[places] for path, marks in self.unread.items()}
        for screen, named in zip(self.screens, self.named, strict=True):
            if (applied := named[places]).any() and clear.any():
                judged.append(after := remit.judge(screen.verdicts.pack, evaluator))
                chosen.append(applied)
                clear &= ~(applied & screen.ruled_out(places, after, saves))
                np.maximum(worst, worst_held_back(after, unread), out=worst, where=applied)
        worst = with_main_hazard(worst, judged, remit, chosen) if clear.any() else worst
        return Found(order, measure, places[clear], worst[clear], unpriced[places[clear]]) if clear.any() else None

    def _unfixable(self, paths: frozenset[str]) -> Array:
        """The sites with a failure that no change to these facts can fix."""
        stuck = np.zeros(self.sites.count, dtype=bool)
        for screen, applied in zip(self.screens, self.named, strict=True):
            stuck |= applied & screen.unfixable_by(paths)
        return stuck


def _paths(parts: Sequence[Measure]) -> frozenset[str]:
    """The facts that these measures change."""
    return frozenset(change.path for part in parts for change in part.changes)


def _unpriced(parts: Sequence[Measure]) -> Array:
    """For each site, how many of these measures have no price."""
    count = np.zeros(len(parts[0].offered), dtype=np.int8)
    for part in parts:
        count += reduce(np.logical_or, part.missing_prices.values(), np.False_)
    return count


def _likely_rank(parts: Sequence[Measure]) -> tuple[int, float]:
    """A guess at how a combination will rank, from the first site that each part suits.

    Trying the likely ones first only spares work: any order gives the same answer.
    """
    firsts = [(part, int(part.offered.argmax())) for part in parts]
    unpriced = sum(int(_unpriced([part])[at]) for part, at in firsts)
    return unpriced, sum(float(part.initial_cost[at]) for part, at in firsts)


def _ranks_before(ranks: Array, others: Array) -> Array:
    """For each site's column of figures, whether the first that differs is less in `ranks` than in `others`."""
    less = np.zeros(ranks.shape[1], dtype=bool)
    for own, other in zip(ranks[::-1], others[::-1], strict=True):
        less = (own < other) | ((own == other) & less)
    return less
