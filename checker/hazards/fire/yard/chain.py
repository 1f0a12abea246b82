"""The event chain of a yard: that of each unit, put together for its site."""

from dataclasses import replace

import numpy as np

from checker.hazards.fire.facts import UNITS, Facts
from checker.hazards.fire.inputs import Inputs
from checker.hazards.fire.room.chain import Chain, event_chain
from checker.hazards.fire.tree import ENDS, EXTENTS, Harm
from checker.hazards.fire.yard.fire import yard_fire
from checker.hazards.fire.yard.origins import Origins
from checker.installation.columns import Array, Rows
from checker.phrase import FactName, say

_WORST_UNIT = say(
    "{} does not say which unit burns, so the loss is that of the costliest unit's fire, and the "
    "casualties are those of the worst. Protecting another unit may then get no credit.",
    FactName("risk.fire.frequency"),
)


def yard_chain(facts: Facts, inputs: Inputs) -> tuple[Chain, Origins]:
    """Run the event chain for each outdoor unit, and put the answers together for each site.

    `facts` has every site, and `inputs` are at their means. It also returns each site's unit with the most loss.
    """
    origins = Origins(facts.sites, np.flatnonzero(facts.number(f"{UNITS}.count") != 0))
    each = event_chain(origins, inputs.at_means(origins.owner), yard_fire(facts, inputs))
    rows = Rows(np.bincount(origins.owner))
    if rows.one_each:
        return each, origins

    def gather(combine: np.ufunc, values: Array) -> Array:
        """Combine the values of each site's units into one for the site."""
        return rows.gather(combine, np.broadcast_to(values, rows.count))

    def mean(values: Array, weights: Array) -> Array:
        """Each site's weighted mean over its units; where none has any weight, the greatest value."""
        total, weight = gather(np.add, values * weights), gather(np.add, weights)
        return np.where(weight > 0, total / np.maximum(weight, np.finfo(float).tiny), gather(np.maximum, values))

    summed = np.broadcast_to(inputs.unstated("frequency"), facts.count)
    inputs.warn(~summed & (np.bincount(origins.owner) > 1), _WORST_UNIT)
    size = np.where(np.isnan(each.mean.loss), each.mean.deaths, each.mean.loss) * each.frequency
    leading = np.lexsort((-np.broadcast_to(size, rows.count), origins.owner))[rows.starts]
    shares = np.where(rows.spread(summed), each.frequency, np.bincount(leading, minlength=rows.count))
    ends = {end: shares * sum(path.probability for path in each.paths if path.end == end) for end in each.harms}
    extents = {extent: sum(ends[end] for end in ends if ENDS[end].extent == extent) for extent in EXTENTS}
    judged = sum(path.probability for path in each.paths if "barrier_holds" in dict(path.path))
    together = each._replace(
        frequency=np.where(summed, gather(np.add, each.frequency), gather(np.maximum, each.frequency)),
        holds=mean(each.holds, shares * judged),
        occupants=gather(np.maximum, each.occupants),
        unjudged=gather(np.logical_or, each.unjudged),
        costs={
            name: {at: mean(part[at], np.asarray(extents[at])) for at in EXTENTS} for name, part in each.costs.items()
        },
        unvalued={key: gather(np.logical_or, sites) for key, sites in each.unvalued.items()},
        paths=[replace(path, probability=mean(path.probability, shares)) for path in each.paths],
        harms={end: Harm(*(mean(figure, ends[end]) for figure in harm)) for end, harm in each.harms.items()},
        mean=Harm(*(np.where(summed, mean(figure, shares), gather(np.maximum, figure)) for figure in each.mean)),
    )
    return together, Origins(facts.sites, origins.units[leading])
