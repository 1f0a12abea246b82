"""One site's fire risk in full: the model over columns on a table of one row, with its samples and its working."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from checker.hazards.equivalent_time import MOST_ROOF_RATIO, WALL_RATIO_RANGE
from checker.hazards.fire.columns import FireModel
from checker.hazards.fire.facts import FUELS, Facts
from checker.hazards.fire.fuel import fire_load
from checker.hazards.fire.harm.outage import ROLE, ROLE_ASSUMED, roles
from checker.hazards.fire.harm.toll import fire_curve
from checker.hazards.fire.methods import CHAIN, NG
from checker.hazards.fire.ng import method as ng
from checker.hazards.fire.ng.barrier import Openings, barrier_holds, weakest
from checker.hazards.fire.results import Burnout, FireRisk, Outcome, Reach, Unvalued
from checker.hazards.fire.room.barrier import Barrier
from checker.hazards.fire.room.chain import Chain, event_chain
from checker.hazards.fire.room.enclosure import HYDROCARBON_RISE
from checker.hazards.fire.room.fire import RoomFire
from checker.hazards.fire.tree import ENDS, EXTENTS, Harm, per_fire
from checker.hazards.fire.yard.fire import YardFire
from checker.hazards.fire.yard.working import exposures, pool_fires
from checker.hazards.results import NotAssessed
from checker.hazards.setting import Setting
from checker.hazards.wording import as_written, percent
from checker.installation.columns import Array, Sites
from checker.installation.fields.section import entry_names
from checker.installation.model import Installation
from checker.phrase import FactName, Phrase, facts_listed, say
from checker.probability.event_tree import Sequence
from checker.probability.sampling import Sampler, Summary, summarise

_ONLY_ROW = np.zeros(1, dtype=int)


def assess_fire(installation: Installation, setting: Setting) -> FireRisk | NotAssessed:
    """One site's fire risk, with its samples and its working, or what it lacks."""
    sites, model = Sites.of([installation]), FireModel(installation, setting.sampler)
    if not model.covers(sites)[0]:
        return NotAssessed(
            say(
                "The ng-2007 method is for transformers in a room, and these are outdoors. The event chain covers "
                "them: use format 2, or set {}.",
                FactName("risk.fire.method"),
            )
        )
    if missing := tuple(path for path, without in model.lacking(sites).items() if without[0]):
        if installation.location is None and installation.lists_exposures:
            missing = ("location",)  # for it would be asked about a room that it does not seem to have
        return NotAssessed(Phrase("The fire model needs facts that the file does not give."), missing)

    facts, inputs = Facts(sites), model.inputs
    figures = _FIGURES[inputs.method.name](installation, facts, model)
    model.warn(facts)
    role_assumed = ROLE_ASSUMED in inputs.warnings
    first = [ROLE_ASSUMED] if role_assumed else []
    warnings = [*first, *inputs.guess_warnings(), *inputs.warnings, *_volume_warnings(installation)]
    warnings += inputs.valuation.warnings()
    return FireRisk(
        **figures,
        assumptions=inputs.used(),
        warnings=tuple(dict.fromkeys(warnings)),
        method=inputs.method.name,
        unstated=(ROLE, *inputs.guessed) if role_assumed else tuple(inputs.guessed),
    )


def mean_annual_loss(installation: Installation, sampler: Sampler) -> float:
    """The mean annual loss that `assess_fire` gives, without its samples and its working."""
    return float(FireModel(installation, sampler).means(Sites.of([installation])).annual_loss[0])


def fires_leaving(installation: Installation, sampler: Sampler) -> tuple[Array, Array] | None:
    """By the event chain: samples of the fires a year, and of those that leave the room. None if it lacks a fact."""
    sites, model = Sites.of([installation]), FireModel(installation, sampler)
    if installation.location == "outdoor" or np.any(list(model.lacking(sites).values())):
        return None
    chains = [event_chain(Facts(sites), each) for each in (model.inputs.at_means(_ONLY_ROW), model.inputs)]
    leaving = (_leaving(chain.frequency, chain.paths) for chain in chains)
    return _centred(*(chain.frequency for chain in chains)), _centred(*leaving)


def _leaving(frequency: Array, paths: list[Sequence]) -> Array:
    """The fires a year that leave the room."""
    return np.asarray(frequency * sum(path.probability for path in paths if ENDS[path.end].extent == "building"))


def _by_chain(installation: Installation, facts: Facts, model: FireModel) -> dict[str, Any]:
    """The fields of the result, by the event chain.

    It runs once at the inputs' means, for the means; and once on their samples, for the spread.
    """
    chain, leading = model.chain(facts, _ONLY_ROW)
    sampled = event_chain(leading, model.inputs, chain.fire, model.counted)
    model.inputs.warn(
        any(model.counted),
        "The damage to the listed compartments is counted under fire spread. That to the rest of the building, and "
        "every casualty, is counted under fire.",
    )
    fire, loss = chain.fire, chain.mean.loss
    yearly = Harm(
        *(
            _centred(chain.frequency * mean, sampled.frequency * samples)
            for mean, samples in zip(chain.mean, sampled.mean, strict=True)
        )
    )
    escapes = _centred(*(_leaving(each.frequency, each.paths) for each in (chain, sampled)))
    own: dict[str, Any] = dict.fromkeys(("rating_min", "equivalent_time_min", "fire_load_mj_per_m2")) | {"weakest": ()}
    if isinstance(fire, YardFire):
        own["pools"] = tuple(pool_fires(installation, fire, model.inputs))
        own["exposures"] = tuple(exposures(installation, fire, model.inputs))
    else:
        own |= _of_room(facts, fire, chain.barrier)
        if own["rating_min"] == 0:
            model.inputs.warn(True, _unrated_warning(own["weakest"]))
    outcomes, slope = _outcomes(chain.paths, chain.harms), model.inputs.mean("deaths_slope").item()
    return {
        **_yearly_fields(
            _centred(chain.frequency, sampled.frequency), yearly, _centred(loss, sampled.mean.loss), escapes
        ),
        "barrier_holds": chain.holds.item(),
        "outcomes": outcomes,
        "fn": fire_curve(chain.frequency.item(), outcomes, chain.occupants.item(), slope),
        "tolerability_withheld": bool(chain.unjudged.any()),
        "supply_role": roles(leading, model.inputs).likeliest(),
        "occupants": chain.occupants.item(),
        "extents": tuple(_extents(chain)),
        "unvalued": tuple(Unvalued(*key) for key in chain.unvalued),
        **own,
    }


def _unrated_warning(parts: tuple[str, ...]) -> Phrase:
    """The warning that these parts of the barrier have no rating, and so hold no fire."""
    advice = (
        "Each must be mended before the barrier counts" if len(parts) > 1 else "Until it is mended, no other counts"
    )
    return say("A part with no rating holds no fire. {}: see {}.", advice, facts_listed(parts))


def _of_room(facts: Facts, fire: RoomFire, room: Barrier | None) -> dict[str, Any]:
    """The fields of the result that describe a room's burnout and its barrier."""
    own: dict[str, Any] = {}
    if not np.isnan(fire.rise).any():
        rise = np.minimum(fire.rise, HYDROCARBON_RISE)
        figures = fire.pool_area, fire.open_release / 1e6, fire.release / 1e6, fire.duration / 60, rise
        own["burnout"] = Burnout(*(figure.item() for figure in (*figures, 1 - fire.no_flashover)))
    if room:
        own |= {
            "rating_min": room.rating.item() / 60,
            "equivalent_time_min": summarise(fire.equivalent_time / 60),
            "fire_load_mj_per_m2": summarise(fire.energy / facts.floor / 1e6),
            "weakest": _weakest_parts(room.parts, room.rating),
            "outlasts": room.outlasts.item(),
        }
    return own


def _centred(mean: Array, samples: Array) -> Array:
    """Scale samples to the exact mean, which they would have but for sampling error."""
    return np.asarray(samples * (mean / samples.mean()) if samples.size > 1 and samples.mean() > 0 else mean)


def _extents(chain: Chain) -> Iterator[Reach]:
    """The share of fires that get just to each extent, with the harm and the costs of one."""
    for extent in EXTENTS:
        own = [path for path in chain.paths if ENDS[path.end].extent == extent]
        if chance := sum(path.probability.item() for path in own):
            deaths, injuries, loss = (figure.item() / chance for figure in per_fire(own, chain.harms))
            costs = {name: part[extent].item() for name, part in chain.costs.items()}
            costs["people"] = max(loss - sum(costs.values()), 0.0)
            valued = not np.isnan(loss)
            yield Reach(extent, chance, deaths, injuries, loss if valued else None, costs if valued else {})


def _by_ng(installation: Installation, facts: Facts, model: FireModel) -> dict[str, Any]:
    """The fields of the result, by Ng's method."""
    inputs = model.inputs
    frequency, other, judged = ng.frequency(inputs), ng.other_loss(inputs), not inputs.given("barrier_holds")
    holds = barrier_holds(facts, inputs) if judged else inputs.draw("barrier_holds")
    paths, harms = ng.paths(facts, inputs, holds), ng.harms(inputs, other)
    harm, outcomes = per_fire(paths, harms), tuple(replace(each, extent=None) for each in _outcomes(paths, harms))
    figures = {
        **_yearly_fields(
            frequency, Harm(*(frequency * figure for figure in harm)), harm.loss, _leaving(frequency, paths)
        ),
        **dict.fromkeys(("rating_min", "equivalent_time_min", "fire_load_mj_per_m2")),
        "barrier_holds": float(holds.mean()),
        "outcomes": outcomes,
        "fn": fire_curve(float(frequency.mean()), outcomes),
        "weakest": (),
    }
    if not judged:
        return figures
    density, openings, rating = fire_load(facts, inputs, inputs.draw) / facts.floor, Openings.of(inputs), weakest(facts)
    walls, roof = openings.walls / facts.floor, openings.roof / facts.floor
    outside = np.mean((walls < WALL_RATIO_RANGE[0]) | (walls > WALL_RATIO_RANGE[1]) | (roof > MOST_ROOF_RATIO))
    inputs.warn(
        bool(outside),
        say(
            "In {} of the samples the openings are outside the range of the equivalent-time formula "
            "({} to {} of the floor area in the walls). The longer time is taken.",
            percent(float(outside)),
            percent(WALL_RATIO_RANGE[0], 1),
            percent(WALL_RATIO_RANGE[1]),
        ),
    )
    inputs.warn(
        (facts.number("room.door_rating", "integrity") < rating) & (installation.room.interior_door is not False),
        "The door is rated below the room. The model credits the room's rating, so it flatters this.",
    )
    return figures | {
        "rating_min": rating.item() / 60,
        "equivalent_time_min": summarise(openings.time(density, facts.floor, facts.number("room.height")) / 60),
        "fire_load_mj_per_m2": summarise(density / 1e6),
        "weakest": _weakest_parts(facts.elements, rating),
    }


_FIGURES = {CHAIN: _by_chain, NG: _by_ng}


def _weakest_parts(parts: Mapping[str, Array], rating: Array) -> tuple[str, ...]:
    """The paths of the parts whose rating is the barrier's."""
    return tuple(path for path, seconds in parts.items() if seconds == rating)


def _yearly_fields(frequency: Array, yearly: Harm, loss_per_fire: Array, escapes: Array) -> dict[str, Any]:
    """The fields of the result that both methods fill in the same way."""
    return {
        "frequency": summarise(frequency),
        "annual_loss": _in_money(yearly.loss),
        "deaths_per_year": summarise(yearly.deaths),
        "injuries_per_year": summarise(yearly.injuries),
        "_loss_samples": None if np.isnan(yearly.loss[0]) else yearly.loss,
        "_samples": {"deaths": yearly.deaths, "injuries": yearly.injuries, "escapes": escapes},
        "loss_per_fire": _in_money(loss_per_fire),
    }


def _in_money(loss: Array) -> Summary | None:
    """Summarise a loss; None if it could not be put in money."""
    return None if np.isnan(loss[0]) else summarise(loss)


def _outcomes(paths: list[Sequence], harms: Mapping[str, Harm]) -> tuple[Outcome, ...]:
    """Each way through the tree, with its mean probability and harm."""
    means = {end: [float(figure.mean()) for figure in harm] for end, harm in harms.items()}
    return tuple(
        Outcome(
            number=number,
            events=dict(path.path),
            probability=float(path.probability.mean()),
            deaths=means[path.end][0],
            injuries=means[path.end][1],
            loss=None if np.isnan(loss := means[path.end][2]) else loss,
            extent=ENDS[path.end].extent,
        )
        for number, path in enumerate(paths, 1)
    )


def _volume_warnings(installation: Installation) -> Iterator[Phrase]:
    """Warn of each unit whose stated liquid is outside the range that the file assumes in its place."""
    assumed = installation.risk.fire.liquid_volume
    if not assumed or assumed.family in ("normal", "lognormal"):
        return
    least, most = assumed.parameters[0].value, assumed.parameters[-1].value
    for name, unit in zip(entry_names(installation.transformers), installation.transformers, strict=True):
        if unit.insulation in FUELS and unit.liquid_volume and not least <= unit.liquid_volume.value <= most:
            yield say(
                "{} holds {}, but {}, which replaces that, disagrees.",
                name,
                as_written(unit.liquid_volume),
                FactName("risk.fire.liquid_volume"),
            )
