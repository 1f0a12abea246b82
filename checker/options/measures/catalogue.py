"""The measures to compare: a file's own options, or else the built-in ones in every combination."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, partial
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from checker.compliance.packs.pack import Pack
from checker.hazards.fire.methods import fire_method
from checker.hazards.results import Assumption
from checker.installation.columns import Sites
from checker.installation.model import Installation
from checker.options.measures.changes import altered, from_settings
from checker.options.measures.market import Kind, Market
from checker.options.measures.measure import Measure, billed, combined
from checker.options.measures.room.bund import bund
from checker.options.measures.room.detection import detection
from checker.options.measures.room.enclosure import closures, ratings
from checker.options.measures.room.suppression import sprinklers
from checker.options.measures.room.walls import unseen_weakening
from checker.options.measures.spread.sprinklers import building_sprinklers
from checker.options.measures.spread.walls import partitions
from checker.options.measures.units import units
from checker.options.measures.yard.cures import Cure, curable, cures, cures_once
from checker.options.measures.yard.faults import Faults
from checker.options.measures.yard.pit import STONE_PIT, stone_pit
from checker.options.measures.yard.separation import FIREWALL, distance_name, separation
from checker.options.measures.yard.spray import water_spray
from checker.phrase import facts_listed, say
from checker.probability.sampling import Sampler


class Group(NamedTuple):
    """Kinds of measure that are tried in every combination, with at most one measure of each kind.

    A kind sees the columns as those before it in its chain leave them. Chains do not bear on each other.
    """

    chains: Sequence[Sequence[Kind]]
    named_in_order: Sequence[Kind]
    itemised: bool  # whether a result speaks of each part of a combination, or only of the whole


AT_THE_UNITS = Group(
    chains=((units, sprinklers, water_spray, bund, stone_pit), (ratings, closures, separation), (detection,)),
    named_in_order=(ratings, closures, separation, detection, sprinklers, water_spray, units, bund, stone_pit),
    itemised=True,
)
IN_THE_BUILDING = Group(
    chains=((partitions, building_sprinklers),), named_in_order=(partitions, building_sprinklers), itemised=False
)

Source = Callable[[Market], Iterator[Measure]]  # a kind of measure, with the sites that it is to see
Repricer = Callable[[Sampler], Mapping[str, Measure]]  # by each option's name, one of its parts at other prices


@dataclass
class Catalogue:
    """One site's options, with the prices that they rest on and any warnings.

    Each of the `repricers` prices some parts afresh without the rest, and an option's cost is the sum of its parts'.
    """

    measures: list[Measure] = field(default_factory=list)
    assumptions: list[Assumption] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    repricers: list[Repricer] = field(default_factory=list)


def catalogue_for(installation: Installation, sampler: Sampler, packs: Sequence[Pack] = ()) -> Catalogue:
    """The file's own options, or else the built-in measures for whatever it describes. `packs` size a yard's cures."""
    if installation.options:
        return _own_options(installation)
    if not installation.entries("compartments"):
        return built_in(installation, sampler, AT_THE_UNITS, packs=packs)
    if not installation.transformers:
        return built_in(installation, sampler, IN_THE_BUILDING)
    return built_in(installation, sampler, AT_THE_UNITS, IN_THE_BUILDING, packs=packs)


def with_building_measures(catalogue: Catalogue, first: Measure) -> Catalogue:
    """The catalogue, and after it one measure at the units together with each of those in the building."""
    others = [each for each in catalogue.measures if first.parts and not each.parts and not each.weakens]
    both = {other.name: combined([*first.parts, other]) for other in others}

    def repriced(reprice: Repricer, prices: Sampler) -> dict[str, Measure]:
        """Price some parts afresh, under the names of the new combinations too."""
        parts = reprice(prices)
        shares = ((whole.name, name) for other, whole in both.items() for name in (first.name, other))
        return {**parts, **{whole: parts[name] for whole, name in shares if name in parts}}

    repricers: list[Repricer] = [partial(repriced, each) for each in catalogue.repricers]
    return replace(catalogue, measures=[*catalogue.measures, *both.values()], repricers=repricers)


def combinations(sites: Sites, market: Market, group: Group, *, weaker: bool) -> Iterator[dict[Source, Measure]]:
    """The parts of each combination, by what made them. None takes protection away, unless `weaker` allows it."""
    for choices in product(*(_chain(sites, market, kinds, True, weaker) for kinds in group.chains)):
        if parts := {kind: part for choice in choices for kind, part in choice.items()}:
            yield dict(parts[kind] for kind in group.named_in_order if kind in parts)


def _chain(
    sites: Sites, market: Market, kinds: Sequence[Kind], where: Any, weaker: bool
) -> list[dict[Kind, tuple[Source, Measure]]]:
    """Every choice of at most one measure of each kind that suits some site `where`. The first is to take none."""
    if not kinds:
        return [{}]
    without = _chain(sites, market, kinds[1:], where, weaker)
    choices, source = list(without), partial(kinds[0], sites)
    for measure in source(market):
        offered = np.broadcast_to(where & measure.offered, sites.count)
        if not weaker:
            offered = offered & np.logical_not(measure.weakens)
        if not offered.any():
            continue
        later = without
        if any(change.rows is not None for change in measure.changes):
            later = _chain(altered(sites, measure.changes), market, kinds[1:], offered, weaker)
        initial, annual = (np.broadcast_to(cost, sites.count) for cost in (measure.initial_cost, measure.annual_cost))
        part = replace(measure, offered=offered, initial_cost=initial, annual_cost=annual)
        choices += ({kinds[0]: (source, part), **rest} for rest in later)
    return choices


def built_in(
    installation: Installation, sampler: Sampler, *groups: Group, packs: Sequence[Pack] = (), to_be_sure: bool = False
) -> Catalogue:
    """Each group's combinations for one site.

    `to_be_sure`, a yard's cures also settle the distances that fail only if a missing fact turns out badly.
    """
    sites = altered(Sites.of([installation]), ())  # which reads each fact once
    for_site = cache(partial(Measure.for_site, design=installation))
    market, catalogue = Market(installation, sites, sampler), Catalogue()
    used_in: dict[Source, dict[str, str]] = {}  # by source and option, the name of the part that it made
    faults = curable(market, packs, to_be_sure) if AT_THE_UNITS in groups else None
    for group in groups:
        taken = {measure.name for measure in catalogue.measures}
        if faults and group is AT_THE_UNITS:
            tried = _with_cures(sites, market, faults)
        else:
            tried = combinations(sites, market, group, weaker=True)
        for parts in tried:
            measure = combined([for_site(part) for part in parts.values()])
            if not group.itemised:
                measure = replace(measure, parts=())
            if measure.name in taken:
                measure = replace(measure, name=f"{measure.name} (building)")
            catalogue.measures.append(measure)
            for source, part in parts.items():
                used_in.setdefault(source, {})[measure.name] = part.name

    def repriced(source: Source, prices: Sampler) -> dict[str, Measure]:
        """By each option's name, the part that this source made for it, at other prices."""
        made = source(Market(installation, sites, prices))
        parts = {part.name: replace(part, changes=()).for_site(installation) for part in made}
        return {option: parts[name] for option, name in used_in[source].items() if name in parts}

    catalogue.repricers = [partial(repriced, source) for source in used_in]
    catalogue.assumptions = market.assumptions()
    catalogue.warnings = [*_untried(market, groups), *market.warnings, *market.price_warnings()]
    return catalogue


def _with_cures(sites: Sites, market: Market, faults: Faults) -> Iterator[dict[Source, Measure]]:
    """A yard's combinations, with its cures as further ways to separate the units; and then those that ester needs."""
    found = cures(faults, market)

    def separations(sites: Sites, market: Market) -> Iterator[Measure]:
        """The usual ways to separate the units, and then the cures."""
        yield from separation(sites, market)
        yield from _as_measures(found, market)

    def swapped(kinds: Sequence[Kind]) -> list[Kind]:
        """These kinds of measure, with `separations` in place of the usual one."""
        return [separations if kind is separation else kind for kind in kinds]

    group = Group(list(map(swapped, AT_THE_UNITS.chains)), swapped(AT_THE_UNITS.named_in_order), itemised=True)
    outdone, tried = _outdone(found, market), set[tuple[str, ...]]()
    for parts in combinations(sites, market, group, weaker=True):
        if not outdone(names := tuple(part.name for part in parts.values())):
            tried.add(names)
            yield parts
    liquids: Source = partial(units, sites)
    for liquid in liquids(market):
        lesser: Source = partial(_as_measures, cures_once(liquid.changes, faults, market))
        yield from ({lesser: cure, liquids: liquid} for cure in lesser(market) if (cure.name, liquid.name) not in tried)


def _as_measures(found: Sequence[Cure], market: Market) -> Iterator[Measure]:
    """Price each cure as a measure for the one site."""
    return (billed(cure.name, cure.changes, np.ones(1, dtype=bool), cure.bill(market)) for cure in found)


def _outdone(found: Sequence[Cure], market: Market) -> Callable[[Sequence[str]], bool]:
    """A test of whether to leave out a yard's combination, by the names of its parts.

    The cheapest whole cure is tried with everything. A dearer way to separate the units is tried alone and with a pit.
    """
    whole = [billed(cure.name, (), True, cure.bill(market)) for cure in found if cure.whole]
    if not (priced := [measure for measure in whole if measure.priced]):
        return lambda names: False
    cheapest = min(priced, key=lambda measure: float(np.sum(measure.initial_cost)))
    ways = {cure.name for cure in found} | {FIREWALL, *map(distance_name, market.prices.value("clear_distances"))}
    dearer = ways - {cheapest.name}
    return lambda names: not dearer.isdisjoint(names) and not set(names) <= {*dearer, STONE_PIT}


def _untried(market: Market, groups: Sequence[Group]) -> Iterator[str]:
    """Warnings of the measures that could not be tried at one site."""
    if AT_THE_UNITS in groups and not (market.indoors | market.outdoors).all():
        method = fire_method(market.shared).name
        yield f"By {method} the built-in measures are for a room. List your own, or use format 2."
    for measure, facts in market.lacking.items():
        if paths := [path for path, lacking in facts.items() if lacking.any()]:
            yield say("No change of {} is tried: pricing it needs {}.", measure, facts_listed(paths))


def _own_options(installation: Installation) -> Catalogue:
    """The options that the file lists. One with an initial cost and no annual cost has the upkeep as described."""
    catalogue = Catalogue()
    for option in installation.options:
        annual = option.annual_cost
        if annual is None and option.initial_cost is not None:
            annual = 0.0
        measure = Measure(
            option.name, from_settings(option.set), True, option.initial_cost, annual, versus=option.versus
        )
        if warning := unseen_weakening(installation, measure):
            catalogue.warnings.append(warning)
            measure = replace(measure, weakens=True)
        catalogue.measures.append(measure)
    return catalogue
