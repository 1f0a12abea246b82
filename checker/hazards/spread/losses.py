"""The expected loss from fires that start in any compartment and reach others by any route.

Dexters (2018), equations 56 to 65, with each compartment counted once however many routes lead to it.
"""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from checker.hazards.annuity import annuity_factor
from checker.hazards.assumptions import Assumptions
from checker.hazards.spread import cautions, needs, walls
from checker.hazards.spread.flashover import Enclosure
from checker.hazards.spread.growth import Course, course, fuel_suffices
from checker.hazards.spread.ignition import direct_loss, ignitions
from checker.hazards.spread.results import CompartmentRisk, SpreadRisk, WallRisk
from checker.hazards.spread.room_fires import RoomFires, room_fires
from checker.hazards.valuation import Valuation
from checker.installation.fields.section import entry_names
from checker.installation.model import Installation
from checker.installation.premises.layout import Compartment, compartments_of
from checker.installation.premises.room_walls import walls_of
from checker.phrase import FactName, say
from checker.probability.distributions import Samples
from checker.probability.reach import Network, Pairs, Trials, path_sums, reach
from checker.probability.sampling import Sampler, summarise
from checker.quantities.units import YEAR

_NONE = np.zeros(1)


def spread_assumptions(installation: Installation, sampler: Sampler) -> Assumptions:
    """The assumptions under `risk.spread`, with their defaults."""
    return Assumptions(installation, Path(__file__).with_name("defaults.yaml"), "risk.spread.", sampler)


class _Stakes(NamedTuple):
    """The money that is lost with each compartment, in the installation's currency."""

    values: list[float | None]  # the direct loss, where it is stated
    own: Samples  # that, with the compartment's own indirect loss
    shares: Samples  # its share of the floor area, and so of `shared`
    shared: Samples  # samples of the whole building's indirect loss

    @classmethod
    def of(cls, spaces: Sequence[Compartment], assumptions: Assumptions) -> "_Stakes":
        """Gather each compartment's direct and indirect losses, and the building's shared one."""
        values = [direct_loss(space) for space in spaces]
        own = np.array([value or 0.0 for value in values]) + [space.indirect_loss or 0.0 for space in spaces]
        areas = np.array([Enclosure.of(space).area for space in spaces])
        shared = assumptions.draw("indirect_loss") if assumptions.given("indirect_loss") else np.zeros(1)
        return cls(values, own, areas / areas.sum(), shared)

    @property
    def valued(self) -> bool:
        """Whether every compartment has a value."""
        return None not in self.values

    @property
    def mean(self) -> Samples:
        """The mean loss if each compartment burns, direct and indirect."""
        return np.asarray(self.own + self.shares * self.shared.mean())

    @property
    def indirect(self) -> Samples:
        """The indirect part of `mean`."""
        return np.asarray(self.mean - [value or 0.0 for value in self.values])

    @property
    def everything(self) -> Samples:
        """Samples of the loss if the whole building burns."""
        return np.asarray(self.own.sum() + self.shared)


class _Year(NamedTuple):
    """A year's fires. The first two are samples for the whole building; the rest are means for each compartment."""

    flashovers: Samples
    loss: Samples
    ignitions: Samples
    course: Course  # with `flashes_over` and `unchecked` for a year, and not for each ignition


def spread_risk(installation: Installation, sampler: Sampler) -> SpreadRisk:
    """The fire spread risk of an installation that lacks no fact. Raises NoExchangeRate."""
    assumptions, valuation = spread_assumptions(installation, sampler), Valuation(installation, sampler)
    spaces = compartments_of(installation)
    network, wall_risks = _network(installation, assumptions)
    joined, stakes = reach(network, sampler.seed, sampler.samples), _Stakes.of(spaces, assumptions)
    room = room_fires(installation, network, sampler)
    year = _year_of_fires(spaces, assumptions, stakes, joined, room)
    compartments = tuple(_compartment_risks(spaces, network, stakes, joined, room, year))
    annuity = _annuity(valuation)

    def present(amount: float) -> float | None:
        """The present value of a yearly amount; None unless every compartment has a value."""
        return float(amount * annuity) if stakes.valued else None

    warnings = [
        *cautions.about_layout(installation, compartments, wall_risks),
        *cautions.about_unstated(installation),
        *cautions.about_walls(spaces, wall_risks),
        *cautions.about_room(installation, room, stakes.valued),
        *cautions.about_room_walls(installation),
        *valuation.warnings(),
    ]
    if not stakes.valued:
        value = FactName(needs.compartment_path(installation, "value"))
        warnings.insert(0, say("Losses are not given in money.{advice} Give {}.", value))
    ceiling = year.flashovers * stakes.everything
    loss = np.minimum(year.loss, ceiling)  # which sampled routes could pass by chance
    burnouts, unchecked = np.array([each.burnouts_per_year for each in compartments]), year.course.unchecked
    paths = path_sums(network)
    overcount = paths and max(0.0, unchecked @ (paths.totals(stakes.mean) - joined.totals(stakes.mean)))
    return SpreadRisk(
        frequency=summarise(year.flashovers),
        annual_loss=summarise(loss) if stakes.valued else None,
        deaths_per_year=None,
        injuries_per_year=None,
        assumptions=(*assumptions.used.values(), *valuation.used.values()),
        warnings=tuple(warnings),
        _loss_samples=loss if stakes.valued else None,
        present_loss=present(loss.mean()),
        present_indirect_loss=present(float(burnouts @ stakes.indirect)),
        present_loss_path_sum=None if overcount is None else present(loss.mean() + overcount),
        present_loss_ceiling=present(ceiling.mean()),
        present_loss_error=present(joined.error(unchecked, stakes.mean)) if isinstance(joined, Trials) else None,
        trials=len(joined.clusters) if isinstance(joined, Trials) else None,
        annuity_factor=annuity,
        compartments=compartments,
        walls=wall_risks,
        transformer_room=None if room.origin is None else compartments[room.origin].id,
    )


def _year_of_fires(
    spaces: Sequence[Compartment], assumptions: Assumptions, stakes: _Stakes, joined: Pairs | Trials, room: RoomFires
) -> _Year:
    """Add up the fires that leave the transformer room and those that start in each compartment.

    It takes one compartment at a time, since every sample of every compartment would not fit in memory.
    """
    _, own, shares, shared = stakes
    own_beyond = joined.totals(own)
    shares_beyond = joined.totals(shares) if shared.any() else np.zeros(len(spaces))
    flashovers, means = room.leaving, []
    loss = room.leaving * (room.reached @ own + room.reached @ shares * shared)
    for at, (space, ignited) in enumerate(zip(spaces, ignitions(spaces, assumptions), strict=True)):
        fire = course(space, assumptions)
        fire = fire._replace(flashes_over=ignited * fire.flashes_over, unchecked=ignited * fire.unchecked)
        if at == room.origin and room.fills_compartment:  # its fires are the fire model's
            ignited, fire = room.started, fire._replace(possible=np.ones(1), flashes_over=_NONE, unchecked=_NONE)
        flashovers = flashovers + fire.flashes_over
        loss = loss + fire.flashes_over * (own[at] + shares[at] * shared)
        loss = loss + fire.unchecked * (own_beyond[at] + shares_beyond[at] * shared)
        means.append([each.mean() for each in (ignited, *fire)])
    ignited, *columns = np.array(means).T
    return _Year(flashovers, loss, ignited, Course(*columns))


def _compartment_risks(
    spaces: Sequence[Compartment],
    network: Network,
    stakes: _Stakes,
    joined: Pairs | Trials,
    room: RoomFires,
    year: _Year,
) -> Iterator[CompartmentRisk]:
    """Each compartment's mean figures: for the fires that start in it, and for those that reach it."""
    mean, leaving, if_burnt = year.course, room.leaving.mean(), stakes.mean
    flashovers = float(mean.flashes_over.sum() + leaving)
    burnouts = np.minimum(mean.flashes_over + joined.totals(mean.unchecked) + leaving * room.reached, flashovers)
    for at, name in enumerate(entry_names(spaces)):
        valued = stakes.values[at] is not None
        yield CompartmentRisk(
            id=name,
            area_m2=float(Enclosure.of(spaces[at]).area),
            ignitions_per_year=float(year.ignitions[at]),
            flashover_possible=float(mean.possible[at]),
            flashover_min=float(mean.flashover_time[at] / 60),
            fuel_suffices=network.nodes[at],
            brigade_first=float(mean.brigade_first[at]),
            response_fails=float(mean.response_fails[at]),
            flashovers_per_year=float(mean.flashes_over[at] + (leaving if at == room.origin else 0.0)),
            burnouts_per_year=float(burnouts[at]),
            reach_probability=float(burnouts[at] / flashovers) if flashovers else 0.0,
            loss_if_burnt=float(if_burnt[at]) if valued else None,
            annual_loss=float(burnouts[at] * if_burnt[at]) if valued else None,
        )


def _network(installation: Installation, assumptions: Assumptions) -> tuple[Network, tuple[WallRisk, ...]]:
    """Build the network of compartments and walls, with each wall's result.

    Fire passes a wall that fails, and a compartment that has the fuel to flash over.
    """
    spaces = compartments_of(installation)
    places = {space.id: at for at, space in enumerate(spaces)}
    links, risks = [], []
    for wall in walls_of(installation):
        a, b = (places[name] for name in wall.between)
        chance, time = walls.failure(wall, (spaces[a], spaces[b]), assumptions)
        links.append((a, b, chance))
        risks.append(WallRisk(wall.between, chance, None if time is None else time / 60))
    return Network(tuple(fuel_suffices(space, assumptions) for space in spaces), tuple(links)), tuple(risks)


def _annuity(valuation: Valuation) -> float:
    """The present value of 1 a year over the installation's life."""
    rate, years = valuation.value("discount_rate").value, valuation.value("life").value / YEAR
    return annuity_factor(rate, years, continuous=valuation.value("compounding") == "continuous")
