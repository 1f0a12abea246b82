"""An F-N curve and an individual risk against criteria. A value on a line is not above it."""

from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any, get_args

import numpy as np

from checker.errors import choose_from, quoted
from checker.hazards.explosion.results import Criteria, FNPoint, Tolerability, Verdict
from checker.hazards.results import THE_FILE
from checker.installation.assumptions.explosion import CRITERIA
from checker.installation.fields.kinds import fold
from checker.quantities.prose import prose
from checker.quantities.units import YEAR, Quantity
from checker.storage.tree import read_document

_ABOVE = 1 + 1e-9


def _criteria(keys: Mapping[str, Any], source: str) -> Criteria:
    """Build a set of criteria from its keys in a file, with the frequencies for a year."""
    values: dict[str, Any] = {key: v.value * YEAR if isinstance(v, Quantity) else v for key, v in keys.items()}
    return Criteria(source=source, **values)


@cache
def _shipped() -> dict[Criteria, bool]:
    """Read each shipped set of criteria, with whether it is shown when none is picked."""
    entries = read_document(Path(__file__).with_name("criteria.yaml")).data["criteria"]
    return {
        _criteria(CRITERIA.read({key: entry.get(key) for key in CRITERIA.kinds}), prose(entry["source"])): "shown"
        in entry
        for entry in entries
    }


def criteria_for(picked: Mapping[str, Any] | None) -> list[Criteria]:
    """The criteria that the file picks, or else those shown by default. Raises LookupError for an unknown name."""
    if picked is None:
        return [criteria for criteria, shown in _shipped().items() if shown]
    if len(picked) > 1:
        return [_criteria(picked, THE_FILE)]
    if found := [criteria for criteria in _shipped() if fold(criteria.name) == fold(picked["name"])]:
        return found
    fix = choose_from(picked["name"], (criteria.name for criteria in _shipped()))
    raise LookupError(f"{quoted(picked['name'])} is not a set of criteria; {fix}")


def _runs_above(fn: Sequence[FNPoint], limit: float | None, criteria: Criteria) -> tuple[tuple[int, int], ...]:
    """The runs of whole numbers of deaths at which the curve is above the line through `limit`."""
    if limit is None or not fn:
        return ()
    n = np.arange(1, fn[-1].n + 1)
    curve = np.array([point.frequency for point in fn])[np.searchsorted([point.n for point in fn], n)]
    above = curve > _ABOVE * limit * (n / criteria.at_deaths) ** (criteria.slope or 0)
    if criteria.slope is None:
        above &= n == criteria.at_deaths
    edges = np.flatnonzero(np.diff(above, prepend=False, append=False))
    return tuple((int(first) + 1, int(last)) for first, last in edges.reshape(-1, 2))


def _verdict(intolerable: bool, acceptable: bool) -> Verdict:
    """Name the band of a risk. One that is neither intolerable nor acceptable is ALARP."""
    return "intolerable" if intolerable else "broadly acceptable" if acceptable else "ALARP"


def judge(fn: Sequence[FNPoint], individual_risk: float, criteria: Criteria) -> Tolerability:
    """Judge an F-N curve and an individual risk against one set of criteria.

    With no lower limit, a societal risk is broadly acceptable only if there is none, and an individual risk never is.
    """
    upper, lower = _runs_above(fn, criteria.intolerable, criteria), _runs_above(fn, criteria.acceptable, criteria)
    slight = not lower if criteria.acceptable is not None else not any(point.frequency for point in fn)
    societal, individual = _verdict(bool(upper), slight), None
    if most := criteria.individual_intolerable:
        least = criteria.individual_acceptable
        individual = _verdict(individual_risk > most * _ABOVE, least is not None and individual_risk <= least * _ABOVE)
    worse = max(societal, individual or societal, key=get_args(Verdict).index)
    return Tolerability(criteria, worse, societal, individual, upper, lower)
