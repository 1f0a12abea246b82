"""Which of a yard's exposures fail their codes, and how far off each would have to be."""

from collections.abc import Iterable, Sequence

import numpy as np

from checker.compliance.findings.remit import Remit
from checker.compliance.language.evaluator import Evaluator
from checker.compliance.packs.pack import Pack
from checker.compliance.verdicts import FAIL, PASS, REVIEW, UNKNOWN
from checker.installation.columns import PAIRS, UNITS, Array, Sites
from checker.installation.model import Installation
from checker.installation.outdoors.following import DISTANCE, FROM_CONTAINMENT
from checker.installation.paths.changes import changed
from checker.options.measures.changes import Change, altered, as_settings, by_path, column, given

_FURTHEST = 100.0  # m; no longer move is looked for
_OPEN = (REVIEW, UNKNOWN)
_APART = (DISTANCE, FROM_CONTAINMENT)
_CLEARANCES = ("clearance_to_walls", "clearance_to_combustibles", "side_clearance")
_FINE = 0.005  # m


class Faults:
    """The requirements of some codes on one site's exposures. `now` marks the pairs that fail any.

    `to_be_sure`, an unknown that more distance would settle counts as a failure.
    """

    def __init__(self, design: Installation, packs: Sequence[Pack], to_be_sure: bool = False) -> None:
        self.design, self.packs, self.to_be_sure, self.remit = design, packs, to_be_sure, Remit.of([design])
        self.sites = _without_clearances(Sites.of([design]))
        self._before = self._findings(self.sites)
        self.doubts = to_be_sure & (self._before == UNKNOWN)
        if self.doubts.any():
            self.doubts &= self._findings(altered(self.sites, self.parted(_FURTHEST))) <= PASS
        self.now = np.asarray(self._failing(self._before).any(axis=0))

    def _findings(self, sites: Sites) -> Array:
        """The finding of each requirement on exposures, in a row, for each pair."""
        evaluator, rows = Evaluator(sites), list[Array]()
        for verdicts in (self.remit.judge(pack, evaluator) for pack in self.packs):
            rows += (verdicts.rows[rule.id] for rule in verdicts.requirements if rule.over == PAIRS)
        return np.reshape(rows, (len(rows), sites.rows(PAIRS).count))

    def _failing(self, found: Array) -> Array:
        """Mark the findings that count as failures: those that fail, and the unknowns among the `doubts`."""
        same_pairs = found.shape == self.doubts.shape
        return np.asarray((found == FAIL) | ((found == UNKNOWN) & (self.doubts if same_pairs else False)))

    def once(self, changes: Iterable[Change]) -> "Faults":
        """The faults that are left once these changes are made."""
        return Faults(changed(self.design, as_settings(by_path(changes, self.design))), self.packs, self.to_be_sure)

    def any_in(self, design: Installation) -> bool:
        """Whether any exposure of another design fails a requirement."""
        return bool(self._failing(self._findings(Sites.of([design]))).any())

    def after(self, changes: Iterable[Change]) -> Array:
        """The pairs that fail once their columns are changed, or that then have a new open question."""
        found = self._findings(altered(self.sites, changes))
        opened = np.isin(found, _OPEN) & ~np.isin(self._before, _OPEN)
        return np.asarray((self._failing(found) | opened).any(axis=0))

    def parted(self, metres: Array | float) -> list[Change]:
        """The changes to the columns that put each pair so many metres further apart."""
        return [Change(path, column(self.sites, path) + metres, given(self.sites, path)) for path in _APART]

    def further_needed(self, changes: Sequence[Change] = ()) -> Array:
        """By how many metres each pair must part to fail nothing, with any other `changes` to the columns.

        It is below zero for a pair with room to spare, and endless where distance is no cure.
        """

        def fail_at(metres: Array) -> Array:
            """Mark the pairs that fail, or have a new open question, once each is so many metres further apart."""
            return self.after([*changes, *self.parted(metres)])

        nearest = np.nan_to_num(np.fmin(*(column(self.sites, path) for path in _APART)))
        low = np.where(self.now, 0.0, -np.minimum(nearest, _FURTHEST))
        high = np.where(self.now, _FURTHEST, 0.0)
        hopeless = fail_at(high)
        while (high - low).max() > _FINE:
            fails = fail_at(middle := (low + high) / 2)
            low, high = np.where(fails, middle, low), np.where(fails, high, middle)
        whole = np.ceil(low * 100) / 100  # a limit is most often a whole number of centimetres away
        return np.where(hopeless, np.inf, np.where(fail_at(whole), np.ceil(high * 100) / 100, whole))


def _without_clearances(sites: Sites) -> Sites:
    """The sites without the units' own clearances, which change with a move and would otherwise belie it."""
    every = np.ones(sites.rows(UNITS).count, dtype=bool)
    return altered(sites, [Change(f"{UNITS}.{name}", np.full(len(every), np.nan), every) for name in _CLEARANCES])
