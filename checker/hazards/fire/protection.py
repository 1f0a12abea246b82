"""The chances that detection and suppression work."""

from collections.abc import Mapping

import numpy as np

from checker.hazards.fire.facts import SIDES, WATER_SYSTEMS, Facts
from checker.hazards.fire.inputs import Inputs
from checker.installation.columns import Array
from checker.phrase import FactName, say

_SYSTEMS = {
    "sprinkler": ("sprinkler",),
    "water spray": ("water spray",),
    "water mist": ("water mist",),
    "foam": ("foam",),
    "gas": ("co2", "halon", "clean agent"),
}
_GASES = {"co2": ("co2",), "halon or clean agent": ("halon", "clean agent")}
_FIRES = {"flammable": "an oil fire", "less flammable": "a fire in a less-flammable liquid", "dry": "a dry unit's fire"}
_DENSITY, _STOPS = "room.suppression_density", "vault.ventilation_stops"


def detection_works(facts: Facts, inputs: Inputs) -> Array:
    """The chance that the fire is detected; zero where there is no detection."""
    return inputs.times(~facts.among("room.detection", "none") & ~facts.missing("room.detection"), "detection_works")


def suppression_works(facts: Facts, inputs: Inputs, fuels: Mapping[str, Array]) -> Array:
    """The chance that suppression controls the fire, by the kind of system and how well it suits the room.

    `fuels` marks the sites by their most flammable unit.
    """
    systems = {case: facts.among("room.suppression", *words) for case, words in _SYSTEMS.items()}
    for case in ("water mist", "gas"):  # which need a room to hold them
        systems[case] = systems[case] & ~facts.among("location", "outdoor")
    works = inputs.by_case("suppression_works", systems) * _water_suffices(facts, inputs, fuels)
    return works * _gas_held(facts, inputs, systems["gas"]) if systems["gas"].any() else works


def _credit_if_unstated(inputs: Inputs, unknown: Array, path: str, name: str) -> Array:
    """A factor on the suppression's credit: 1, or the chance that is assumed where the fact at `path` is missing.

    A file's own `suppression_works` already allows for that.
    """
    unknown = unknown & (not inputs.given("suppression_works"))
    return np.asarray(~unknown + inputs.guess(unknown, path, name))


def _water_suffices(facts: Facts, inputs: Inputs, fuels: Mapping[str, Array]) -> Array:
    """The share of its credit that a water system earns by its discharge density.

    Water gets no credit up to the fuel's working density, and all of it from the design density.
    """
    water, density = facts.among("room.suppression", *WATER_SYSTEMS), facts.number(_DENSITY)
    credit = _credit_if_unstated(inputs, water & np.isnan(density), _DENSITY, "density_suffices")
    for fuel, sites in fuels.items():
        if not (stated := sites & water & ~np.isnan(density)).any():
            continue
        least, full = inputs.mean("working_density", fuel), inputs.mean("design_density", fuel)
        own = np.clip((density - least) / (full - least), 0, 1) if full > least else density >= least
        inputs.warn(
            stated & (own == 0), f"The discharge is too light for {_FIRES[fuel]}, so the suppression gets no credit."
        )
        inputs.warn(
            stated & (own > 0) & (own < 1),
            say(
                "The discharge is below {} for {}, so the suppression gets only part of its credit.",
                FactName("risk.fire.design_density"),
                _FIRES[fuel],
            ),
        )
        credit = np.where(stated, own, credit)
    return credit


def _gas_held(facts: Facts, inputs: Inputs, gas: Array) -> Array:
    """The share of its credit that a gas system earns by how well the room holds the gas.

    Gas is lost through vents that are not said to shut, by their area over the room's volume, and to fans.
    """
    undamped = ~facts.among("room.vents_to_indoors", False) & (facts.number("room.damper_rating", "integrity") == 0)
    vented, area = gas & (~facts.among(_STOPS, True) | undamped), facts.number("room.vent_area")
    area = np.where(np.isnan(area) & facts.among("room.ventilation", "none"), 0.0, area)
    size = np.where(area == 0, 0.0, area / (facts.floor * facts.number("room.height")))
    held = np.ones(facts.count)
    for case, words in _GASES.items():
        if (sites := vented & (size > 0) & facts.among("room.suppression", *words)).any():
            held = np.where(sites, np.maximum(1 - size / inputs.mean("gas_vent_limit", case), 0), held)
    inputs.warn(
        held < 1,
        say(
            "Gas escapes through open vents, so the suppression loses some or all of its credit."
            "{advice} If they all shut "
            "before it is released, give {}.",
            FactName(_STOPS),
        ),
    )
    fans = gas & facts.among("room.ventilation", "mechanical")
    running = fans & facts.among(_STOPS, False)
    inputs.warn(running, "Fans that run on in a fire blow the gas out, so the suppression gets no credit.")
    unsaid = facts.missing(_STOPS) & (fans | (vented & np.isnan(size)))
    held = held * _credit_if_unstated(inputs, unsaid, _STOPS, "gas_held")
    unsized = vented & np.isnan(size) & ~unsaid & ~running
    for path in ("room.vent_area", *SIDES):  # the first that is missing
        held = held * _credit_if_unstated(inputs, unsized & facts.missing(path), path, "gas_held")
        unsized = unsized & ~facts.missing(path)
    return np.asarray(held * ~running)
