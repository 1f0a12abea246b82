"""Who is within reach of the blast, and how many it kills and injures."""

import math
from typing import NamedTuple

import numpy as np

from checker.hazards.assumptions import Assumptions
from checker.hazards.explosion.casualties import Chance, Explosions, Situation, Toll, harmed, toll
from checker.hazards.explosion.chances import anywhere_within, by_probit, by_steps
from checker.hazards.explosion.inputs import Notes, assumption, number
from checker.hazards.explosion.radii import Blast, outside
from checker.hazards.explosion.results import RoomCredit
from checker.hazards.explosion.room import shelter_of
from checker.hazards.wording import figure
from checker.installation.assumptions.explosion import in_order
from checker.phrase import say
from checker.probability.distributions import Samples

_BANDS = 100
_EVERYONE, _NOBODY = (by_steps([(math.inf, chance)], np.ones(1)) for chance in (1.0, 0.0))


class Harm(NamedTuple):
    """For a year. `unchecked` counts the explosions, each by the share of people that the room leaves exposed.

    `by_paper` is the deaths by the method of Gordon and Enright.
    """

    toll: Toll
    injuries: Samples | None
    unchecked: Samples
    by_paper: float
    room: RoomCredit | None = None


def upper_bound(inputs: Assumptions, blast: Blast | None, frequency: Samples) -> tuple[Harm, Notes]:
    """The yearly harm by the method of Gordon and Enright: everyone within the lethal radius dies."""
    situations, presence = _situations(inputs), number(inputs, "individual_presence")
    death, notes = _death_by_paper(inputs, blast)
    found = toll(situations, [Explosions(frequency, death)], presence, None)
    return Harm(found, None, frequency, float((frequency * harmed(situations, death)).mean())), notes


def best_estimate(inputs: Assumptions, blast: Blast | None, frequency: Samples) -> tuple[Harm, Notes]:
    """The yearly harm by probits, with credit for a room that holds or vents the blast."""
    situations, presence = _situations(inputs), number(inputs, "individual_presence")
    by_paper = float((frequency * harmed(situations, _death_by_paper(inputs, blast)[0])).mean())
    death, injury, notes = _death_and_injury_chances(inputs, blast)
    shelter, on_room = shelter_of(inputs, blast)

    unchecked = frequency * (1 - shelter.protects) if shelter else frequency
    kinds = [(unchecked, math.inf)]  # how often, and the distance to which people can be harmed
    if shelter:
        held, radius = frequency * shelter.protects, shelter.credit.radius_m
        kinds.append((held, radius))
    deaths = [Explosions(often, _placed(inputs, death, reach)) for often, reach in kinds]
    injuries = np.asarray(sum(often * harmed(situations, _placed(inputs, injury, reach)) for often, reach in kinds))
    found = toll(situations, deaths, presence, _BANDS)
    if shelter and (everyone := harmed(situations, _EVERYONE)).any():
        unchecked = unchecked + held * harmed(situations, _placed(inputs, _EVERYONE, radius)) / everyone
    return Harm(found, injuries, unchecked, by_paper, shelter.credit if shelter else None), notes + on_room


def _death_by_paper(inputs: Assumptions, blast: Blast | None) -> tuple[Chance, Notes]:
    """The chance of death by distance, as Gordon and Enright have it. With no distances, everyone present dies."""
    if blast is None or not inputs.given("occupancy_by_distance"):
        return _EVERYONE, _unused_distance_notes(inputs)
    zones, notes = _lethal_zones(inputs, blast)
    return by_steps(zones, np.cbrt(blast.tnt)), notes + _lethal_reach_notes(inputs, blast, zones)


def _death_and_injury_chances(inputs: Assumptions, blast: Blast | None) -> tuple[Chance, Chance, Notes]:
    """The chance of death by distance, and that of living with an injury."""
    if blast is None:
        return _EVERYONE, _NOBODY, ["With no arc energy, all within reach are taken to die, which is an upper bound."]
    size, notes = np.cbrt(blast.tnt * inputs.draw("blast_yield")), Notes()
    if inputs.given("lethality"):
        zones, notes = _lethal_zones(inputs, blast)
        death = by_steps(zones, size)
    else:
        death = by_probit(blast.curve, size, inputs.value("death_probit"))
        if inputs.given("blast_table"):
            notes.append("Beyond the end of your blast table, people are given its last overpressure.")
    if inputs.given("injuries"):
        return death, _NOBODY, notes
    hurt = by_probit(blast.curve, size, inputs.value("injury_probit"))
    return death, lambda distance: (1 - death(distance)) * hurt(distance), notes


def _placed(inputs: Assumptions, chance: Chance, reach: float) -> Chance:
    """Fit a chance of harm to where people are.

    Nobody beyond `reach` is harmed. People with no distance of their own are anywhere in the occupied radius.
    """

    def within(distance: Samples | float) -> Samples:
        """The chance of harm at a distance, which is zero beyond the reach."""
        return chance(distance) * (distance <= reach)

    if inputs.given("occupancy_by_distance") or (chance is _EVERYONE and reach == math.inf):
        return within
    mean = anywhere_within(inputs.draw("occupied_radius"), _nearest(inputs), within)
    return lambda _: mean


def _nearest(inputs: Assumptions) -> float:
    """The nearest that people come to the unit, in m: the exclusion radius, or zero."""
    return number(inputs, "exclusion_radius") if inputs.given("exclusion_radius") else 0.0


def _situations(inputs: Assumptions) -> list[Situation]:
    """Each way in which the place is occupied, with nobody inside the exclusion radius."""
    if not inputs.given("occupancy_by_distance"):
        return [Situation(share.value, [(0.0, count)]) for count, share in inputs.value("occupancy").items()]
    edge = _nearest(inputs)
    return [
        Situation(each["share"].value, [(max(edge, at.value), count) for at, count in each["people"].items()])
        for each in inputs.value("occupancy_by_distance")
    ]


def _unused_distance_notes(inputs: Assumptions) -> Notes:
    """Warn if the file gives distances that count for nothing, since it does not say where people are."""
    if not (inputs.given("exclusion_radius") or inputs.given("lethality")):
        return []
    return [
        say(
            "Everyone under {} is taken to die. An exclusion radius or a lethality counts only with {}.",
            assumption("occupancy"),
            assumption("occupancy_by_distance"),
        )
    ]


def _lethal_zones(inputs: Assumptions, blast: Blast) -> tuple[list[tuple[float, float]], Notes]:
    """Each lethal zone, as the scaled distance that it reaches and the chance of death within it."""
    curve, lethality, notes = blast.curve, in_order(inputs.value("lethality")), Notes()
    for level, _ in lethality:
        if curve.scaled_distance(level) is None:
            bound = "to reach everyone" if level < curve.pressure[-1] else "to reach to the curve's start"
            notes.append(say("The lethal {} is {}. It is taken {}.", figure(level, "bar"), outside(curve), bound))
    return [(curve.reach(level), chance) for level, chance in lethality], notes


def _lethal_reach_notes(inputs: Assumptions, blast: Blast, zones: list[tuple[float, float]]) -> Notes:
    """Say how far out deaths are counted."""
    reach = max((z for z, chance in zones if chance), default=0.0) * float(np.cbrt(blast.tnt).mean())
    if reach == math.inf:
        return []
    beyond = ", which is beyond the exclusion radius" if 0 < _nearest(inputs) <= reach else ""
    return [say("At the mean arc energy, deaths are counted out to {}{}.", figure(reach, "m", 3), beyond)]
