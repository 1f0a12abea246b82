"""The mean fire risk of several designs in one run of the event chain, where their spread is not wanted."""

from collections.abc import Iterator, Sequence

import numpy as np

from checker.hazards.fire.columns import FireModel
from checker.hazards.fire.facts import Facts
from checker.hazards.fire.harm.toll import fire_curve
from checker.hazards.fire.inputs import Inputs
from checker.hazards.fire.methods import CHAIN, fire_method
from checker.hazards.fire.results import FireRisk, Outcome
from checker.hazards.fire.room.chain import Chain
from checker.hazards.fire.tree import by_end
from checker.hazards.spread.origin import counted_by_spread
from checker.installation.columns import Array, Sites
from checker.installation.model import Installation
from checker.probability.sampling import Sampler, Summary, summarise


def mean_risks(designs: Sequence[Installation], sampler: Sampler) -> list[FireRisk | None]:
    """The mean fire risk of each option of one installation.

    It is None for a design that is left to `assess_fire`: one that lacks a fact, or whose method needs samples. Each
    result has an outcome for each end of the tree, the assumptions of all that ran with it, and no working.
    """
    alike: dict[tuple[object, ...], list[int]] = {}
    for at, design in enumerate(designs):
        if fire_method(design).linear:
            key = id(design.risk.fire), design.location == "outdoor", counted_by_spread(design)
            alike.setdefault(key, []).append(at)
    risks: dict[int, FireRisk] = {}
    for places in alike.values():
        sites, model = Sites.of([designs[at] for at in places]), FireModel(designs[places[0]], sampler)
        if (rows := np.flatnonzero(~np.any(list(model.lacking(sites).values()), axis=0))).size:
            chain, _ = model.chain(Facts(sites.take(rows)), rows)
            risks.update(zip((places[row] for row in rows), _site_risks(chain, len(rows), model.inputs), strict=True))
    return [risks.get(at) for at in range(len(designs))]


def _site_risks(chain: Chain, count: int, inputs: Inputs) -> Iterator[FireRisk]:
    """Split one run of the chain into a result for each of its `count` sites."""

    def by_site(*columns: Array) -> Iterator[tuple[float, ...]]:
        """Turn columns into a row of plain numbers for each site."""
        return zip(*(np.broadcast_to(column, count).tolist() for column in columns), strict=True)

    ends = [by_site(chance, *chain.harms[end]) for end, chance in by_end(chain.paths).items()]
    slope = inputs.mean("deaths_slope").item()
    assumptions = inputs.used()
    for (frequency, holds, occupants, unjudged, deaths, injuries, loss), *own in zip(
        by_site(chain.frequency, chain.holds, chain.occupants, chain.unjudged, *chain.mean), *ends, strict=True
    ):
        outcomes = tuple(Outcome(number, {}, end[0], end[1], end[2], None) for number, end in enumerate(own, 1))
        yield FireRisk(
            frequency=_certain(frequency),
            annual_loss=_certain(frequency * loss),
            deaths_per_year=_certain(frequency * deaths),
            injuries_per_year=_certain(frequency * injuries),
            assumptions=assumptions,
            warnings=(),
            loss_per_fire=_certain(loss),
            barrier_holds=holds,
            rating_min=None,
            equivalent_time_min=None,
            fire_load_mj_per_m2=None,
            outcomes=outcomes,
            method=CHAIN,
            tolerability_withheld=bool(unjudged),
            fn=fire_curve(frequency, outcomes, occupants, slope),
        )


def _certain(value: float) -> Summary | None:
    """A summary with no spread; None for NaN."""
    return None if np.isnan(value) else summarise(value)
