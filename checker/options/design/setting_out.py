"""Setting out the bunds of a new yard, which walls are then put round and distances measured from."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from checker.compliance.language.evaluator import Evaluator
from checker.compliance.packs.pack import Rule
from checker.compliance.verdicts import UNKNOWN
from checker.installation.columns import PAIRS, UNITS, Array, Sites
from checker.installation.fields.section import entry_names
from checker.installation.model import Installation
from checker.installation.outdoors.following import FROM_CONTAINMENT
from checker.options.design.drafts import Draft
from checker.options.design.search import Brief, Judged
from checker.options.measures.changes import Change, altered
from checker.options.measures.yard.drawing import Ruler
from checker.options.screening.protection import facts_read
from checker.quantities.units import Quantity

_MARGIN = "transformers.containment_margin"
_LEAST_MARGIN = 1.0  # m, where no clause gives one: the bay that a bund is priced by


class Bunds(NamedTuple):
    """The facts that place the bunds, as an option's `set`, and the clauses that wait on them."""

    settings: Mapping[str, Any] = {}
    clauses: Sequence[str] = ()


def set_out(brief: Brief) -> Bunds:
    """Put a bund round each liquid-filled unit, if a clause waits on its edge and the brief does not place any."""
    site = brief.board.brief
    if site.location != "outdoor" or brief.board.built or _places_a_bund(site):
        return Bunds()
    waiting = {
        (verdicts.pack.code, rule.id): rule
        for verdicts, rule, _, verdict in Judged(brief, [Draft(0, {})]).unsettled(0)
        if verdict >= UNKNOWN and facts_read(rule) & {_MARGIN, FROM_CONTAINMENT}
    }
    if not waiting:
        return Bunds()
    margins = dict(_least_margins(brief, [rule for rule in waiting.values() if rule.over == UNITS]))
    settings = _drawn(site, margins) if site.plan.given else _listed(site, margins)
    return Bunds(dict(settings), tuple(dict.fromkeys(f"{code} {rule.clause}" for (code, _), rule in waiting.items())))


def _places_a_bund(site: Installation) -> bool:
    """Whether the file already sizes a bund, draws one, or measures a distance from one."""
    sized = any(unit.containment_margin or unit.containment_area for unit in site.transformers)
    return bool(sized or site.plan.bunds or any(each.distance_from_containment for each in site.exposures))


def _least_margins(brief: Brief, rules: Sequence[Rule]) -> Iterator[tuple[str, Quantity]]:
    """Give each liquid-filled unit's name, and the least reach of its bund that meets as many rules as the largest.

    The reaches tried are the brief's choices that are no less than `_LEAST_MARGIN`.
    """
    units, sites = brief.board.brief.transformers, Sites.of([brief.board.brief])
    sizes = [size for size in brief.board.choices[_MARGIN].read if size.value >= _LEAST_MARGIN]

    @cache
    def met(size: Quantity) -> Array:
        """For each unit, how many of the rules a bund of this reach is known to meet."""
        evaluator = Evaluator(altered(sites, [Change(_MARGIN, str(size), np.ones(len(units), dtype=bool))]))
        return sum((evaluator.span(rule.require, UNITS).least for rule in rules), np.zeros(len(units)))

    for at, name in enumerate(entry_names(units)):
        if units[at].insulation != "dry":
            yield name, next(size for size in sizes if met(size)[at] >= met(sizes[-1])[at])


def _listed(site: Installation, margins: Mapping[str, Quantity]) -> Iterator[tuple[str, Any]]:
    """State each bund's reach, and how near that brings it to each exposure."""
    yield from ((f"{UNITS}.{name}.containment_margin", str(margin)) for name, margin in margins.items())
    for name, exposure in zip(entry_names(site.exposures), site.exposures, strict=True):
        reaches = [margin.value for unit, margin in margins.items() if exposure.unit in (None, unit)]
        if reaches and exposure.distance:
            left = max(exposure.distance.value - max(reaches), 0)
            yield f"{PAIRS}.{name}.distance_from_containment", f"{math.floor(left * 100 + 1e-6) / 100:g} m"


def _drawn(site: Installation, margins: Mapping[str, Quantity]) -> Iterator[tuple[str, Any]]:
    """Draw each bund, joined to its unit."""
    from checker.installation.outdoors.solids import figure  # with shapely

    ruler = Ruler(site.plan)
    for unit in (unit for unit in site.plan.transformers if unit.id in margins):
        reach = math.ceil(margins[str(unit.id)].value / ruler.tenth - 1e-6) * ruler.tenth
        if unit.angle or unit.outline or not all(ruler.holds(at) for corner in unit.corners() for at in corner):
            reach += ruler.hundredth  # so that rounding its corners takes nothing off
        edge = list(figure(unit).convex_hull.buffer(reach, join_style="mitre").exterior.coords)[:-1]
        shape = {"outline": ruler.line(complex(*corner) for corner in edge), "joined": unit.id}
        yield f"plan.bunds.{unit.id} bund", shape | ({"base": str(unit.base)} if unit.base else {})
