"""Which facts a site's fire risk depends on, found by trying other values of each in one run over columns."""

from collections.abc import Iterable

import numpy as np

from checker.hazards.fire.columns import FireModel
from checker.installation.columns import NOT_GIVEN, Array, Column, Sites
from checker.installation.fields.kinds import Flag, Words
from checker.installation.model import Installation
from checker.installation.paths.facts import design_facts
from checker.probability.sampling import Sampler

_FACTORS = (1e-3, 1e3)  # far enough each way to pass any limit that a number could meet
_FOR_ZERO = 10.0  # in SI units
_BUND = "transformers.containment_area"  # it counts only if a wider pool would differ, not if a narrower one would
_SAMPLES = 100  # only their means are used, and only to see whether a figure moves


def depended_on(site: Installation, paths: Iterable[str]) -> set[str]:
    """Those of these stated facts that can change the loss or the casualties, while the rest stay as they are."""
    trials = [("", 0), *((path, turn) for path in paths for turn in range(_choices(path) or len(_FACTORS)))]
    one, rows = Sites.of([site]), dict[str, list[int]]()
    for row, (path, _) in enumerate(trials):
        rows.setdefault(path, []).append(row)

    def stated(column: Column) -> Array:
        own = one.stated(column)
        values = np.tile(own, (len(trials), 1))
        for turn, row in enumerate(rows.get(column.fact.path, ())):
            if _choices(column.fact.path):
                values[row] = np.where(own == NOT_GIVEN, own, turn)
            elif turn or column.fact.path != _BUND:
                values[row] = np.where((own == 0) & bool(turn), _FOR_ZERO, own) * _FACTORS[turn]
        return values.ravel()

    sites = Sites(len(trials), lambda over: one.listed(over).repeat(len(trials)), stated)
    means = FireModel(site, Sampler(samples=_SAMPLES)).means(sites)
    figures = np.array([means.annual_loss, means.deaths_per_year, means.injuries_per_year])
    same = np.isclose(figures, figures[:, :1], rtol=1e-12, atol=0, equal_nan=True).all(axis=0)
    return {path for (path, _), unmoved in zip(trials, same, strict=True) if not unmoved}


def _choices(path: str) -> int:
    """How many values a word or a flag can take; 0 for a number."""
    kind = design_facts()[path].kind
    return len(kind.words) if isinstance(kind, Words) else 2 * isinstance(kind, Flag)
