"""One installation's risk indices: those of the parts that it surveys."""

from collections.abc import Iterator, Sequence

import numpy as np

from checker.hazards.seismic.index import LEVELS, Scores, score, tables
from checker.hazards.seismic.results import Parameter, Range, RiskIndex
from checker.installation.apparatus.equipment import Equipment
from checker.installation.design import apparatus
from checker.installation.fields.section import Section
from checker.installation.model import Installation
from checker.installation.paths.facts import design_facts
from checker.probability.distributions import Samples


def indices(installation: Installation) -> Iterator[RiskIndex]:
    """The risk index of the substation, the building and each breaker that the file surveys.

    A survey that gives only what another index borrows from it does not call for its own.
    """
    breakers = {
        name: item
        for _, name, item in apparatus(installation)
        if isinstance(item, Equipment) and _stated_keys(item.survey)
    }
    building, site = _stated_keys(installation.building.survey), _stated_keys(installation.site.survey)
    borrowed = {"geology", "strategic_importance"} if building or breakers else set()
    if substation := bool(site - borrowed):
        yield from _indices("substation", installation, {"substation": installation})
    if building - ({"design_year", "structure"} if substation else set()):
        yield from _indices("building", installation, {"building": installation})
    if breakers:
        yield from _indices("breaker", installation, dict(breakers))


def _stated_keys(survey: Section) -> set[str]:
    return {key for key, value in survey if value is not None}


def _indices(name: str, installation: Installation, subjects: dict[str, Section]) -> Iterator[RiskIndex]:
    """Work out the index of this name for each subject, with each parameter's share and gain."""

    def column(path: str) -> Samples:
        """A fact's value for each subject; NaN where it is missing."""
        fact = design_facts()[path]
        values = (fact.value_in(subject if fact.over else installation) for subject in subjects.values())
        return np.array([getattr(value, "value", value) for value in values], dtype=float)

    columns = {path: column(path) for path in tables().indices[name].paths}
    scores = score(name, columns.__getitem__)
    working = [(path, scores.share(path), scores.gain(path)) for path in scores.index.weights]
    for row, subject in enumerate(subjects):
        missing = [path for path, values in columns.items() if np.isnan(values[row])]
        parameters = [
            Parameter(path, scores.index.weights[path], *(_range(ends, row) for ends in (scores.scores[path], *rest)))
            for path, *rest in working
        ]
        yield _result(name, subject, scores, row, parameters, missing)


def _range(ends: Samples, row: int) -> Range:
    """One subject's least and most of a figure."""
    return Range(*ends[:, row].tolist())


def _result(
    name: str, subject: str, scores: Scores, row: int, parameters: Sequence[Parameter], missing: Sequence[str]
) -> RiskIndex:
    """One subject's risk index, with first the parameters that would gain the most."""
    (lowest, highest), (surely, maybe) = scores.level[:, row], scores.critical[:, row]
    return RiskIndex(
        index=name,
        subject=subject,
        exposure=_range(scores.exposure, row),
        vulnerability=_range(scores.vulnerability, row),
        consequence=_range(scores.consequence, row),
        risk=_range(scores.risk, row),
        levels=LEVELS[lowest : highest + 1],
        critical=bool(surely) if surely == maybe else None,
        parameters=tuple(sorted(parameters, key=lambda each: (-each.gain.least, -each.gain.most))),
        missing=tuple(missing),
    )
