"""The outdoor facts that follow from others, over columns.

The `yard` facts describe the nearest exposure, listed exposures give the `yard` facts, and a spill is never further
from anything than its unit is.
"""

from collections.abc import Callable
from functools import cached_property
from typing import Any, Protocol

import numpy as np

from checker.installation.outdoors.exposure import KIND, ROUNDING
from checker.installation.outdoors.unlisted import TO_STRUCTURES, TO_WALLS, UNSHIELDED, Array

DISTANCE, FROM_CONTAINMENT = "exposures.distance", "exposures.distance_from_containment"
FIREWALL = "exposures.firewall_rating"
KIND_OF, NOTHING_ELSE, ONLY_NEAREST = "exposures.kind", "yard.nothing_else_near", "exposures.nearest"
CLEARANCE, BEHIND = "exposures.firewall_clearance", "exposures.firewall_to_exposure"
FOLLOWS = {  # the facts that each of these may be worked out from
    DISTANCE: (FROM_CONTAINMENT, TO_STRUCTURES),
    FROM_CONTAINMENT: (DISTANCE, TO_STRUCTURES),
    FIREWALL: (UNSHIELDED,),
    TO_STRUCTURES: (FROM_CONTAINMENT, DISTANCE),
    UNSHIELDED: (FIREWALL,),
}


class _Pairs(Protocol):
    def spread(self, values: Array) -> Array: ...
    def gather(self, combine: np.ufunc, values: Array) -> Array: ...


class Following:
    """Fills in and bounds the missing outdoor facts of many sites, from those that are stated."""

    def __init__(
        self,
        stated: Callable[..., Array],
        pairs: _Pairs,
        stands_in: Array,
        units: Array,
        floors: Callable[[str], Array],
    ) -> None:
        """`stated` gives the column of a path, or of a rating's criterion. A missing word or flag is below 0.

        `stands_in` marks the pairs that are for anything else, and `units` has the row of each pair's unit. For either
        distance, `floors` gives the least that it is at a pair for a plan's far or undrawn things, and 0 at any other.
        """
        self.floors = floors
        self.stated, self.pairs, self.stands_in, self.units = stated, pairs, stands_in, units

    @cached_property
    def undescribed(self) -> Array:
        """The pairs that give neither a kind nor a distance, and so take the `yard` facts."""
        blank = np.isnan(self.stated(DISTANCE)) & np.isnan(self.stated(FROM_CONTAINMENT))
        return np.asarray(blank & (self.stated(KIND_OF) < 0) & ~self.stands_in)

    def filled(self, path: str, values: Array) -> Array:
        """Fill in a fact from the others.

        Where a stated `yard` fact is better than the exposures show, the worse holds.
        """
        if path == FROM_CONTAINMENT:
            return np.where(self.undescribed, self.pairs.spread(self.stated(TO_STRUCTURES)), values)
        if path == FIREWALL:
            none = self.undescribed & self.pairs.spread(self.stated(UNSHIELDED) == 0)
            return np.where(none & np.isnan(values), 0.0, values)
        if path == TO_STRUCTURES:
            least, most = self._nearest
            return np.where(least == most, np.fmin(values, least), np.where(most < values, np.nan, values))
        if path == UNSHIELDED:
            nearest = self.stated(FROM_CONTAINMENT) == self.pairs.spread(self._nearest[1])
            walls = self.stated(FIREWALL, "integrity")
            none, some = (self.pairs.gather(np.logical_or, nearest & held) for held in (walls == 0, walls > 0))
            return np.where(none, 0, np.where(some & (values < 0), 1, values)).astype(np.int8)
        return values

    def limits(self, path: str) -> tuple[Any, Any]:
        """Give the least and the most that a distance can be, where it is missing."""
        if path == DISTANCE:
            spill = np.nan_to_num(self.filled(FROM_CONTAINMENT, self.stated(FROM_CONTAINMENT)))
            return np.maximum(spill, self._no_nearer(DISTANCE)), np.inf
        if path == FROM_CONTAINMENT:
            least = np.maximum(self._no_nearer(path), self.floors(path))
            return least, np.nan_to_num(self.stated(DISTANCE), nan=np.inf)
        return 0.0, self._nearest[1] if path == TO_STRUCTURES else np.inf

    def _no_nearer(self, path: str) -> Any:
        """Find the least distance of anything unlisted: that of its unit's nearest exposure, or else the yard's own."""
        if not self.stands_in.any():
            return 0.0
        nearest, gaps = self.stated(ONLY_NEAREST) == 1, np.fmax(self.stated(path), self.stated(FROM_CONTAINMENT))
        gaps = np.where(gaps > self.stated(DISTANCE), self.stated(DISTANCE), gaps)
        least = np.full(self.units.max() + 1, np.nan)
        np.fmin.at(least, self.units[nearest], np.nan_to_num(gaps[nearest]))
        listed = ~np.isnan(least[self.units])  # one that is listed nearer shows that it is not the nearest
        np.fmin.at(least, self.units[listed], np.fmin(gaps, self.stated(DISTANCE))[listed])
        own, yard = least[self.units], self.pairs.spread(np.minimum(self.stated(TO_STRUCTURES), self._listed[1]))
        floor = np.nan_to_num(np.where(self.nearer_than_listed | np.isnan(own), yard, own))
        return np.where(self._far, self.floors(path), np.where(self.stands_in & ~self._wall_is_nearer, floor, 0.0))

    @cached_property
    def _wall_is_nearer(self) -> Array:
        """The pairs whose unit's clearance to walls is less than that to its nearest exposure, and to any firewall."""
        clearance = self.stated(TO_WALLS)[self.units] + ROUNDING
        if np.isnan(clearance).all():
            return np.zeros(len(clearance), dtype=bool)
        gap = np.fmax(self.stated(DISTANCE), self.stated(FROM_CONTAINMENT))
        walled = (self.stated(FIREWALL, "integrity") > 0) | (self.stated("exposures.screened") == 1)
        nearer = (self.stated(ONLY_NEAREST) == 1) & (clearance < gap)
        borne_out = walled & ~(clearance < self.stated(CLEARANCE))
        return np.isin(self.units, self.units[nearer]) & ~np.isin(self.units, self.units[borne_out])

    @cached_property
    def _far(self) -> Array:
        """The pairs for a plan's far things."""
        return np.asarray(self.floors(DISTANCE) > 0)

    @cached_property
    def no_boundary(self) -> Array:
        """The pairs for anything else whose unit has its boundary listed."""
        boundaries = self.units[self.stated(KIND_OF) == KIND.words.index("boundary")]
        return np.asarray(self.stands_in & np.isin(self.units, boundaries))

    @cached_property
    def nearer_than_listed(self) -> Array:
        """The pairs of the sites whose stated distance to structures is that of none which is listed."""
        return np.asarray(self.pairs.spread(self.stated(TO_STRUCTURES) + ROUNDING < self._listed[1]) & ~self._far)

    @cached_property
    def _nearest(self) -> tuple[Array, Array]:
        """The least and the most that a site's spills can lie from any structure."""
        least, most = self._listed
        if self.stands_in.any():
            others = np.where(self.stands_in, self._no_nearer(FROM_CONTAINMENT), np.inf)
            least = np.minimum(least, self.pairs.gather(np.minimum, others))
        return least, most

    @cached_property
    def _listed(self) -> tuple[Array, Array]:
        """The least and the most that a site's spills can lie from its nearest listed structure."""
        other = self.stands_in | (self.stated(KIND_OF) == KIND.words.index("boundary"))
        spill = self.stated(FROM_CONTAINMENT)
        gaps = np.where(np.isnan(spill), self.floors(FROM_CONTAINMENT), spill), np.fmin(spill, self.stated(DISTANCE))
        least, most = (self.pairs.gather(np.minimum, np.where(other | np.isnan(gap), np.inf, gap)) for gap in gaps)
        return np.where(np.isinf(least), 0, least), most
