"""What shaking does to each item and to the whole: at the site's PGA, in each zone, and over the hazard curve."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from checker.hazards.assumptions import Assumptions
from checker.hazards.seismic import fragility
from checker.hazards.seismic.hazard_curve import HazardCurve
from checker.hazards.seismic.index import tables
from checker.hazards.seismic.items import Item
from checker.hazards.seismic.results import ItemRisk, PartRisk, StateRisk, ZoneRisk
from checker.hazards.wording import percent, some_of
from checker.installation.assumptions.seismic import members
from checker.installation.model import Installation
from checker.phrase import Amount, Phrase, say
from checker.probability.distributions import Samples

_CHART_POINTS = 200
_NOTABLE = 0.1  # share of a frequency that earns a warning


def named(names: Sequence[str]) -> Phrase:
    """List a few items by name, and count the rest."""
    return some_of(names, 7)


class Damage:
    """The damage that shaking does to each item and to the substation.

    Every curve is worked out once, at all the accelerations that are wanted of it.
    """

    def __init__(self, installation: Installation, assumptions: Assumptions) -> None:
        """Lay out the accelerations that are wanted: the site's, each zone's, the chart's and the hazard curve's."""
        self.given, self.assumptions = installation.risk.seismic, assumptions
        self.site_pga = installation.site.pga.to("g") if installation.site.pga else None
        points = [point.figures for point in self.given.hazard_curve]
        self.hazard = HazardCurve(points) if points else None
        chart = np.linspace(0, max(1.0, 1.5 * (self.site_pga or 0)), _CHART_POINTS)
        bands = self.hazard.pga if self.hazard else np.empty(0)
        groups = [np.array([self.site_pga or 0.0]), np.array(tables().top_pga), chart, bands]
        self.pga: Samples = np.concatenate(groups)
        ends = np.cumsum([len(group) for group in groups])
        self.zones, self.chart, self.bands = (slice(*ends[at : at + 2]) for at in range(3))
        self.factor = assumptions.draw("hazard_factor") if self.hazard else np.ones(1)
        self.failures: dict[str, Samples] = {}
        self._reached: dict[Hashable, Samples] = {}

    def of_item(self, item: Item) -> ItemRisk:
        """One item's chance of failure, its damage states and its yearly loss."""
        if not item.fragility:
            return ItemRisk(item.name, missing=item.missing)
        states, felt = item.fragility.states, self.pga * item.amplification
        if (alike := (states, item.amplification)) not in self._reached:
            self._reached[alike] = fragility.exceedances(state.curve(felt) for state in states)
        reached = self._reached[alike]
        ending = -np.diff(reached, axis=0, append=0.0) + 0.0
        failure = self.failures[item.name] = reached[item.fragility.fails_at]
        risk = self._result(item.name, item.fragility.name, failure)
        if item.cost is not None:
            costs = np.array([state.loss_share for state in states]) * item.cost * item.count
            risk = replace(risk, annual_loss=self._yearly(costs @ ending))
        if self.site_pga is None:
            return risk
        each = zip(states, ending[:, 0].tolist(), strict=True)
        return replace(
            risk,
            states=tuple(StateRisk(state.name, chance) for state, chance in each if len(states) > 1),
            parts=tuple(
                PartRisk(part.name, float(part.moment(felt[:1])[0]) / 1000, float(part.failure(felt[:1])[0]))
                for part in item.fragility.parts
            ),
        )

    def of_substation(self, items: Sequence[Item]) -> ItemRisk | None:
        """The chance that the substation loses service.

        Call it after `of_item` for each. With no arrangement, service needs every item that is rated.
        """
        group, name = self.given.arrangement, "items as arranged"
        if not group:
            group, name = {"series": [item.name for item in items if item.rated]}, "items in series"
        needed = {member for _, member in members(group)}
        if not needed:
            return None
        if lacking := [item for item in items if item.name in needed and not item.fragility]:
            return ItemRisk("substation", missing=tuple(dict.fromkeys(p for item in lacking for p in item.missing)))
        counts = {item.name: item.count for item in items}
        return self._result("substation", name, fragility.arranged(group, self.failures, counts))

    def _result(self, id: str, name: str, failure: Samples) -> ItemRisk:
        """Turn the chance of failure at each acceleration into that at the site, in each zone and in a year."""
        at_site = None if self.site_pga is None else float(failure[0])
        acceptable = self.assumptions.value("acceptable_failure").value
        by_zone = enumerate(zip(tables().top_pga, failure[self.zones].tolist(), strict=True))
        return ItemRisk(
            id=id,
            fragility=name,
            failure_probability=at_site,
            reliability_index=None if at_site is None else fragility.index_of(at_site),
            annual_frequency=self._yearly(failure),
            zones=tuple(ZoneRisk(zone, pga, chance, chance <= acceptable) for zone, (pga, chance) in by_zone),
            _curve=(self.pga[self.chart], failure[self.chart].copy()),
        )

    def _yearly(self, each_earthquake: Samples) -> float | None:
        """The mean for a year of a figure given at each acceleration; None without a hazard curve."""
        return self.hazard.frequency(each_earthquake[self.bands]) * float(self.factor.mean()) if self.hazard else None

    def sampled(self, mean: float) -> Samples:
        """A yearly figure in each sample of the hazard's uncertainty, from its mean."""
        return mean * self.factor / (self.factor.mean() or 1.0)

    def warnings(self) -> Iterator[str]:
        """Warn where the hazard curve stops too soon, at either end, for the items worked out so far."""
        if not self.hazard:
            return
        (first, _), (last, _) = self.hazard.points[0], self.hazard.points[-1]
        failures = {name: failure[self.bands] for name, failure in self.failures.items()}
        if names := [name for name, failure in failures.items() if self.hazard.share_beyond(failure) > _NOTABLE]:
            yield say(
                "Over {} of the failures of {} come from beyond the hazard curve's last point ({}), where its slope "
                "is carried on. Extend the curve.",
                percent(_NOTABLE),
                named(names),
                Amount(f"{last:g}", "g"),
            )
        if names := [name for name, failure in failures.items() if self.hazard.share_at_start(failure) > _NOTABLE]:
            yield say(
                "Shaking below the hazard curve's first point ({}) is not counted, yet could damage {}, so the "
                "frequency is too low. Extend the curve.",
                Amount(f"{first:g}", "g"),
                named(names),
            )
