"""Ng's barrier: it holds in the share of samples whose equivalent time is within the weakest element's rating."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.hazards.equivalent_time import equivalent_time, ventilation_factor
from checker.hazards.fire.facts import Facts
from checker.hazards.fire.fuel import contents_energy, fuel_energy, fuel_sizes
from checker.hazards.fire.inputs import Inputs
from checker.probability.distributions import Samples

WOOD_LIKE = "Time equivalence was derived for wood-like fuel; a pool of burning liquid may be more severe."

_DIRECT = 15_000  # so few pairs of a room and a sample are simply worked out
_MARGIN = 1e-9  # for rounding, in a bound


class Openings(NamedTuple):
    """Samples of the open areas in m², and of the factor k_b."""

    walls: Samples
    roof: Samples
    conversion: Samples

    @classmethod
    def of(cls, inputs: Inputs) -> "Openings":
        """Draw the openings and the conversion factor from the inputs."""
        return cls(*map(inputs.draw, ("wall_openings", "roof_openings", "conversion_factor")))

    def time(self, density: Samples, area: Any, height: Any) -> Samples:
        """The equivalent time in s, from J/m², m² and m. It rises with the first two and falls with the last."""
        return equivalent_time(
            density, self.conversion, ventilation_factor(height, self.walls / area, self.roof / area)
        )


def weakest(facts: Facts) -> Samples:
    """The rating in s of the weakest of the walls, the ceiling and the floor."""
    return np.asarray(np.min(list(facts.elements.values()), axis=0))


def barrier_holds(facts: Facts, inputs: Inputs) -> Samples:
    """The chance that each room's barrier outlasts its fire. Every room meets the same samples.

    Like rooms are taken together: a sample that the worst of them could outlast, or that the best could not, is settled
    for all. The rooms are then halved, and only the other samples go on.
    """
    inputs.warn(True, WOOD_LIKE)
    fuels, area, height, rating = fuel_sizes(facts, inputs), facts.floor, facts.number("room.height"), weakest(facts)
    drawn = [contents_energy(inputs.draw), *(fuel_energy(liquid, inputs, inputs.draw) for liquid in fuels)]
    samples = np.array(np.broadcast_arrays(*drawn, *Openings.of(inputs)))
    rooms, place = np.unique(
        np.array([np.ones(len(area)), *fuels.values(), area, height, rating]), axis=1, return_inverse=True
    )
    sizes, (area, height, rating) = rooms[:-3], rooms[-3:]
    burden = sizes / (area * np.maximum(rating, _MARGIN))  # the equivalent time over the rating goes by this
    # Each row changes by about the share by which it changes that ratio, to show which is best to halve by.
    loads = burden * samples[:-3].mean(axis=1, keepdims=True)
    shape = np.array(
        [
            *(loads / np.maximum(loads.sum(axis=0), _MARGIN)),
            *np.log([loads.sum(axis=0) + _MARGIN, area**0.3, height**0.3]),
        ]
    )
    held = np.zeros(len(area), dtype=np.int64)

    def count_holds(group: NDArray[np.intp], samples: Samples) -> None:
        """Add to `held`, for each room of a group, the number of these samples that its barrier outlasts."""
        energy, openings = samples[:-3], Openings(*samples[-3:])
        if len(group) == 1 or len(group) * samples.shape[1] <= _DIRECT:
            floor = area[group, None]
            time = openings.time(sizes[:, group].T @ energy / floor, floor, height[group, None])
            held[group] += np.count_nonzero(time <= rating[group, None], axis=1)
            return
        own, floor, tall = burden[:, group], area[group], height[group]
        outlasted = openings.time(own.max(axis=1) @ energy, floor.max(), tall.min()) < 1 - _MARGIN
        breached = openings.time(own.min(axis=1) @ energy, floor.min(), tall.max()) > 1 + _MARGIN
        held[group] += np.count_nonzero(outlasted)
        if (rest := samples.compress(~(outlasted | breached), axis=1)).size:
            spread = shape[:, group]
            order = np.argsort(spread[np.ptp(spread, axis=1).argmax()])
            for half in np.array_split(group[order], 2):
                count_holds(half, rest)

    unrated = rating == 0  # they have no ratio, and hold only against a fire with no fuel
    for room in np.flatnonzero(unrated & (samples[0].min() * samples[-1].min() == 0)):
        count_holds(np.array([room]), samples)
    if not unrated.all():
        count_holds(np.flatnonzero(~unrated), samples)
    return np.asarray(held[place.ravel()] / samples.shape[1])
