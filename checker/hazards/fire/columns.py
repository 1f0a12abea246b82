"""Mean fire risk over columns: for one site, for its options, or for a fleet."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from checker.hazards.fire.facts import Facts, lacking_for_barrier, lacking_for_tree
from checker.hazards.fire.inputs import Inputs
from checker.hazards.fire.methods import CHAIN, NG
from checker.hazards.fire.ng import method as ng
from checker.hazards.fire.ng.barrier import barrier_holds
from checker.hazards.fire.room.chain import Chain, event_chain
from checker.hazards.fire.yard.chain import yard_chain
from checker.hazards.fire.yard.fire import lacking_in_yard
from checker.hazards.results import Assumption
from checker.hazards.spread.origin import counted_by_spread
from checker.installation.columns import Array, Sites
from checker.installation.model import Installation
from checker.phrase import Phrase
from checker.probability.sampling import Sampler

_BY_SITE = Phrase(
    "Each site's own run lists the stated facts that were not used, and any warnings about its room alone."
)


class FireMeans(NamedTuple):
    """The mean fire figures of each site.

    NaN for a site that was not assessed. The loss counts deaths and injuries; ng-2007 knows no occupants, and
    no repair of a unit.
    """

    frequency: Array
    barrier_holds: Array
    loss_per_fire: Array
    deaths_per_fire: Array
    injuries_per_fire: Array
    occupants: Array
    unit_repair: Array

    @property
    def annual_loss(self) -> Array:
        return np.asarray(self.frequency * self.loss_per_fire)

    @property
    def deaths_per_year(self) -> Array:
        return np.asarray(self.frequency * self.deaths_per_fire)

    @property
    def injuries_per_year(self) -> Array:
        return np.asarray(self.frequency * self.injuries_per_fire)


class FireModel:
    """The fire model for sites that share the assumptions and economics of `shared`.

    `own` has the `BY_SITE` assumptions that differ from site to site. The model records what it rests on. `unvalued`
    marks, by path, the sites of the last run whose loss lacks a part for want of that fact.
    """

    def __init__(self, shared: Installation, sampler: Sampler, own: Mapping[str, Array] | None = None) -> None:
        self.inputs = Inputs(shared, sampler, own or {})
        self._steps = _STEPS[self.inputs.method.name]
        self.counted = counted_by_spread(shared)
        self.unvalued: dict[str, Array] = {}
        self._trees: dict[int, Array] = {}

    def used(self) -> list[Assumption]:
        """The assumptions that the model has read so far."""
        return list(self.inputs.used())

    def warnings(self) -> list[Phrase]:
        """The warnings for all the sites that have run so far."""
        inputs = self.inputs
        found = [*inputs.guess_warnings(named=False), *inputs.warnings, *inputs.valuation.warnings(), _BY_SITE]
        return found if self.used() else []

    def lacking(self, sites: Sites) -> dict[str, Array]:
        """By path, the sites that cannot be assessed without it."""
        facts, inputs = Facts(sites), self.inputs
        lacks, outdoors = lacking_for_tree(facts), facts.among("location", "outdoor")
        for path, without in lacking_for_barrier(facts, inputs.given("liquid_volume")).items():
            lacks[path] = without & inputs.unstated("barrier_holds") & ~outdoors
        if inputs.method.covers_yards and outdoors.any():
            for path, without in lacking_in_yard(facts, inputs.given("liquid_volume")).items():
                lacks[path] = lacks.get(path, False) | (without & outdoors)
        covered = self.covers(sites)
        return {path: without & covered for path, without in lacks.items()}

    def covers(self, sites: Sites) -> Array:
        """Mark the sites that the method can assess: every room, and yards if it covers them."""
        return np.asarray(~Facts(sites).among("location", "outdoor") | self.inputs.method.covers_yards)

    def means(self, sites: Sites, wanted: Array | bool = True) -> FireMeans:
        """The mean risk of each `wanted` site that has its facts."""
        run = wanted & self.covers(sites) & ~np.any(list(self.lacking(sites).values()), axis=0)
        figures, self.unvalued = np.full((len(FireMeans._fields), sites.count), np.nan), {}
        outdoors = Facts(sites).among("location", "outdoor")
        for rows in (np.flatnonzero(run & ~outdoors), np.flatnonzero(run & outdoors)):
            if rows.size:
                whole = outdoors[rows[0]] or rows.size == sites.count  # a yard's facts must be those of every site
                facts = Facts(sites.take(rows)) if whole else Facts(sites, rows)
                self.warn(facts)
                found = self._steps.means(self, facts, rows, sites.count)
                for figure, values in zip(figures, found, strict=True):
                    figure[rows] = values
        return FireMeans(*figures)

    def warn(self, facts: Facts) -> None:
        """Warn of what the method makes of these sites' kinds of unit and protection."""
        inputs = self.inputs
        self._steps.warn(facts, inputs)
        inputs.warn(
            facts.among("room.detection", "heat") & (not inputs.given("detection_works")),
            "Heat detection is given the reliability of smoke detection, the only one in the source.",
        )
        inputs.warn(
            facts.any(facts.of_type("nonflammable", "askarel")),
            "A unit whose liquid does not burn has the fire of a dry one. Toxic products are not modelled.",
        )

    def chain(self, facts: Facts, rows: Array) -> tuple[Chain, Facts]:
        """Run the event chain at the inputs' means, for sites that are all indoors or all outdoors.

        It also returns the facts on which to run the samples.
        """
        if facts.among("location", "outdoor").any():
            return yard_chain(facts, self.inputs.at_means(rows))
        return event_chain(facts, self.inputs.at_means(rows), counted=self.counted), facts

    def _by_chain(self, facts: Facts, rows: Array, count: int) -> FireMeans:
        """The means of the sites at `rows`, out of `count`, by the event chain."""
        chain, _ = self.chain(facts, rows)
        for (_, path), without in chain.unvalued.items():
            self.unvalued.setdefault(path, np.zeros(count, dtype=bool))[rows] |= without
        deaths, injuries, loss = chain.mean
        return FireMeans(
            chain.frequency, chain.holds, loss, deaths, injuries, chain.occupants, chain.costs["repair"]["unit"]
        )

    def _by_ng(self, facts: Facts, rows: Array, count: int) -> FireMeans:
        """The means of the sites at `rows` by Ng's method, which reports the means of its samples.

        Each kind of tree is sampled once.
        """
        sites, means = facts.sites, self.inputs.at_means(rows)
        holds = np.broadcast_to(means.stated("barrier_holds"), len(rows)).copy()
        if (judged := np.isnan(holds)).any():
            holds[judged] = barrier_holds(Facts(sites, rows[judged]), self.inputs)
        kinds, first, place = np.unique(ng.kinds(Facts(sites, rows), means), return_index=True, return_inverse=True)
        for kind, at in zip(kinds.tolist(), first, strict=True):
            if kind not in self._trees:
                self._trees[kind] = ng.breached_and_held(Facts(sites, rows[[at]]), self.inputs)
        breached, held = np.array([self._trees[kind] for kind in kinds.tolist()]).transpose(1, 2, 0)[:, :, place]
        deaths, injuries, loss = breached + holds * (held - breached)
        unknown = np.full(1, np.nan)
        return FireMeans(ng.frequency(means), holds, loss + ng.other_loss(means), deaths, injuries, unknown, unknown)


class _Steps(NamedTuple):
    """How one method works out the means of some sites, and warns of its own limits."""

    means: Callable[[FireModel, Facts, Array, int], FireMeans]
    warn: Callable[[Facts, Inputs], None] = lambda facts, inputs: None


_STEPS = {CHAIN: _Steps(FireModel._by_chain), NG: _Steps(FireModel._by_ng, ng.warn)}
