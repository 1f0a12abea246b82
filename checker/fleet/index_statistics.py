"""What a fleet's seismic risk indices have in common (Jaigirdar 2005, chapter 4)."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from statistics import NormalDist

import numpy as np

from checker.hazards.seismic.index import LEVELS, Scores, tables
from checker.probability.distributions import Samples

WEIGHTS_TRIED = (1, 5, 10)  # section 4.6
_BAND_TOPS = tuple(range(4, 53, 4))  # table 4.4


@dataclass(frozen=True)
class Spread:
    """The mean, standard deviation and range of a figure over the sites. `sd` is None for a single site."""

    mean: float
    sd: float | None
    least: float
    most: float


@dataclass(frozen=True)
class Band:
    """The sites with an index above the band before and `up_to` this, and those that a normal curve expects."""

    up_to: float | None
    sites: int
    expected: float | None


@dataclass(frozen=True)
class ParameterStatistics:
    """How one surveyed parameter bears on the fleet's vulnerability.

    `share` is of the vulnerability, and `correlation` is with it; None where either does not vary.

    `levels_by_weight` counts the sites at each level if this weight alone were another.
    """

    path: str
    weight: float
    score: Spread
    share: Spread
    correlation: float | None
    levels_by_weight: Mapping[str, Mapping[str, int]]


@dataclass(frozen=True)
class IndexStatistics:
    """Statistics of a fleet's seismic risk index.

    Of the `sites` whose survey is whole; the `incomplete` ones are left out. `correlations` are with the index.
    """

    sites: int
    incomplete: int
    vulnerability: Spread | None = None
    consequence: Spread | None = None
    risk: Spread | None = None
    critical: int = 0
    levels: Mapping[str, int] | None = None
    distribution: tuple[Band, ...] = ()
    correlations: Mapping[str, float | None] | None = None
    parameters: tuple[ParameterStatistics, ...] = ()


def index_statistics(scores: Scores) -> IndexStatistics:
    """Work out the statistics of the seismic risk index, over the sites whose survey is whole."""
    whole = scores.risk[0] == scores.risk[1]
    count, incomplete = int(whole.sum()), int((~whole).sum())
    if not count:
        return IndexStatistics(0, incomplete)
    vulnerability, consequence, risk = (
        each[0, whole] for each in (scores.vulnerability, scores.consequence, scores.risk)
    )
    total, scale = sum(scores.index.weights.values()), scores.exposure[0, whole] * consequence
    parameters = []
    for path, weight in scores.index.weights.items():
        own = scores.scores[path][0, whole]
        # The index is a weighted mean, so one more of a weight adds one more of its score.
        tried = {
            str(new): _sites_by_level((risk * total + (new - weight) * own * scale) / (total + new - weight))
            for new in WEIGHTS_TRIED
        }
        share = _spread(scores.share(path)[0, whole])
        parameters.append(
            ParameterStatistics(path, weight, _spread(own), share, _correlation(own, vulnerability), tried)
        )
    spread = _spread(risk)
    observed = np.bincount(np.searchsorted(_nudged(_BAND_TOPS), risk), minlength=len(_BAND_TOPS) + 1).tolist()
    expected = expected_counts(count, spread.mean, spread.sd) if spread.sd else [None] * len(observed)
    return IndexStatistics(
        sites=count,
        incomplete=incomplete,
        vulnerability=_spread(vulnerability),
        consequence=_spread(consequence),
        risk=spread,
        critical=int(scores.critical[0, whole].sum()),
        levels=_sites_by_level(risk),
        distribution=tuple(Band(*band) for band in zip((*_BAND_TOPS, None), observed, expected, strict=True)),
        correlations={
            "vulnerability": _correlation(vulnerability, risk),
            "consequence": _correlation(consequence, risk),
        },
        parameters=tuple(sorted(parameters, key=lambda parameter: -parameter.share.mean)),
    )


def expected_counts(sites: int, mean: float, sd: float) -> list[float | None]:
    """Count the sites that a normal distribution expects in each band of the index (table 4.4)."""
    below = [0, *map(NormalDist(mean, sd).cdf, _BAND_TOPS), 1]
    return [sites * (high - low) for low, high in pairwise(below)]


def _nudged(limits: tuple[float, ...]) -> Samples:
    """Raise limits by a hair, so that a figure on a limit is not above it."""
    return np.array(limits) * (1 + 1e-9)


def _sites_by_level(risk: Samples) -> dict[str, int]:
    """Count the sites at each level of risk."""
    level = np.searchsorted(_nudged(tuple(tables().levels[word] for word in LEVELS[1:])), risk)
    return dict(zip(LEVELS, np.bincount(level, minlength=len(LEVELS)).tolist(), strict=True))


def _spread(values: Samples) -> Spread:
    """Work out a figure's mean, standard deviation and range over the sites."""
    sd = None if len(values) < 2 else float(values.std(ddof=1)) if np.ptp(values) else 0.0
    return Spread(float(values.mean()), sd, float(values.min()), float(values.max()))


def _correlation(x: Samples, y: Samples) -> float | None:
    """Give Pearson's correlation, or None if either figure does not vary."""
    return float(np.corrcoef(x, y)[0, 1]) if min(np.ptp(x), np.ptp(y)) > 1e-9 else None
