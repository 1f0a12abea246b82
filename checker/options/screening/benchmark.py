"""The benchmark, standing in for a code wherever none gives a figure."""

from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from typing import Literal

import numpy as np

from checker.compliance.findings.hazard.main_hazard import MATTER_ROWS, MainHazard, Matter, main_hazard_pack
from checker.compliance.findings.remit import Remit
from checker.compliance.language.evaluator import Evaluator
from checker.compliance.packs.judging import Verdicts
from checker.compliance.packs.pack import Pack
from checker.compliance.verdicts import FAIL, NOT_APPLICABLE, PASS
from checker.installation.columns import PAIRS, UNITS, Array, Sites
from checker.installation.model import Installation
from checker.options.screening.candidates import Obstacle
from checker.options.screening.obstacles import CodeScreen
from checker.options.screening.protection import Protection


class Benchmarking(MainHazard):
    """Holds designs to the benchmark's rules on separation and containment."""

    @classmethod
    def of(cls, judged: Sequence[Verdicts], remit: Remit, evaluator: Evaluator) -> "Benchmarking":
        """Set it up for some codes' verdicts, of which there may be none."""
        return cls(judged or [Verdicts(main_hazard_pack()._replace(rules=()), evaluator)], remit)

    def verdicts(self, everywhere: bool = False) -> Iterator[Verdicts]:
        """Give the benchmark's verdicts where no code has a figure, or `everywhere` that a liquid can burn.

        Elsewhere its rules do not apply. A benchmark that is itself a chosen code has been judged already.
        """
        wanted = {matter: self._at_risk[matter] & self._burns(matter) for matter in MATTER_ROWS}
        if not everywhere:
            wanted = {matter: rows & ~self._has_figure(matter) for matter, rows in wanted.items()}
        chosen = {verdicts.pack.code for verdicts, _ in self._codes}
        for whole, matters, sites in self.benchmarks if any(rows.any() for rows in wanted.values()) else ():
            if whole.pack.code not in chosen:
                part = copy(whole)
                part.rows = {id: np.full_like(rows, NOT_APPLICABLE) for id, rows in whole.rows.items()}
                for matter, over in MATTER_ROWS.items():
                    for rule in getattr(matters, matter).whole:
                        rows = self._carried(wanted[matter] & self._spread(sites, matter), over, rule.over)
                        part.rows[rule.id][rows] = whole.rows[rule.id][rows]
                yield part

    def _has_figure(self, matter: Matter) -> Array:
        """The rows that some code has a figure for. One that sets any of a unit's distances has spoken on them all."""
        figure = self._covers[matter].figure
        if matter != "yard" or not figure.any():
            return figure
        return self.sites.spread(self.sites.anywhere(figure, PAIRS, UNITS), UNITS, PAIRS)

    def _carried(self, held: Array, own: str, over: str) -> Array:
        """Carry a mask from the rows of one list to those of another."""
        if not over or (own, over) == (PAIRS, UNITS):
            return self.sites.anywhere(held, own, over)
        return self.sites.spread(held, own, over)


def sizing_packs(design: Installation, packs: Sequence[Pack], benchmarks: Mapping[str, Pack]) -> list[Pack]:
    """List what a yard's cures must meet: its codes, and the benchmark's distances that stand in and are failed."""
    found = list(packs)
    if design.lists_exposures:
        evaluator, remit = Evaluator(Sites.of([design])), Remit.of([design], benchmarks)
        for verdicts in Benchmarking.of([remit.judge(pack, evaluator) for pack in packs], remit, evaluator).verdicts():
            of_pairs = (rule for rule in verdicts.requirements if rule.over == PAIRS)
            if failed := tuple(rule for rule in of_pairs if (verdicts.rows[rule.id] == FAIL).any()):
                found.append(verdicts.pack._replace(rules=failed))
    return found


class BenchmarkScreen:
    """Finds what the benchmark has against each option. Site 0 is the design as described.

    With no code chosen, nothing is checked, and the benchmark is not either.
    """

    def __init__(self, judged: Sequence[Verdicts], remit: Remit, protection: Protection) -> None:
        self.protection = protection
        benchmarking = Benchmarking(judged, remit) if judged else None
        self._standing_in = [CodeScreen(each) for each in benchmarking.verdicts()] if benchmarking else []
        self._whole = list(benchmarking.verdicts(everywhere=True)) if benchmarking else []

    def obstacles(self, site: int, reviews: bool = True) -> tuple[Obstacle, ...]:
        """What an option fails, or only turns into a question, where no code gives a figure.

        Without `reviews`, a question that is for a person to judge does not count.
        """
        return tuple(
            each
            for screen in self._standing_in
            for each in screen.obstacles(site, False, False, self.protection)
            if each.kind != "worsens" and (reviews or not screen.is_review(each.rule, site))
        )

    def outcome(self, site: int) -> Literal["met", "open", "missed"]:
        """How an option fares under the benchmark, even where a code has a figure of its own."""
        worst = max((verdicts.worst[site] for verdicts in self._whole), default=PASS)
        return "missed" if worst == FAIL else "met" if worst <= PASS else "open"
