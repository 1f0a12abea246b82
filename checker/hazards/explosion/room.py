"""What a room that holds or vents the pressure does for the people outside it."""

import math
from typing import NamedTuple

import numpy as np

from checker.hazards.assumptions import Assumptions
from checker.hazards.explosion.inputs import BAR, PREFIX, Notes, enclosure_volume, number
from checker.hazards.explosion.radii import Blast, energy_lacks
from checker.hazards.explosion.results import RoomCredit
from checker.hazards.wording import as_written
from checker.installation.indoors.room import Room
from checker.phrase import facts_listed, say
from checker.probability.distributions import Samples

_GAMMA = 1.4  # the ratio of the specific heats of air


class Shelter(NamedTuple):
    """`protects` is the chance that nobody beyond `credit.radius_m` is harmed."""

    protects: Samples
    credit: RoomCredit


def closed_pressure(energy: Samples, volume: float, most: float) -> Samples:
    """The rise in Pa when `energy` J heat a closed `volume` of air in m³, (γ − 1) E / V, up to `most` Pa."""
    return np.minimum((_GAMMA - 1) * energy / volume, most)


def shelter_of(inputs: Assumptions, blast: Blast | None) -> tuple[Shelter | None, Notes]:
    """The credit for a room that holds or vents the blast; None if there is no such room."""
    room, notes = inputs.installation.room, Notes()
    kind, strength = room.explosion_protection, room.wall_strength
    if kind in (None, "none") or inputs.installation.location == "outdoor":
        return None, notes
    pressure, lacking = _pressure(inputs, blast, vented=kind == "venting")
    if strength is None:
        lacking.append("room.wall_strength")
    stands = np.zeros(1) if pressure is None or strength is None else 1.0 * (pressure <= strength.value * (1 + 1e-9))
    if lacking and not stands.all():
        stands = np.maximum(stands, inputs.draw("unproven_room"))
        notes.append(
            say(
                "The room is not shown to stand, so it gets only part of its credit.{advice} Give {}.",
                facts_listed(lacking),
            )
        )
    elif not stands.any():
        notes.append(
            say(
                "The walls' strength of {} is below the pressure in the room, so the room gets no credit.",
                as_written(strength),
            )
        )
    notes += _about_vents(room)
    radius = _room_radius(inputs)
    protects = stands * inputs.draw("room_protects", kind)
    bar = None if pressure is None else float(pressure.mean()) / BAR
    credit = RoomCredit(str(kind), bar, strength.value / BAR if strength else None, float(protects.mean()), radius)
    return Shelter(protects, credit), notes


def _about_vents(room: Room) -> Notes:
    """Say what the credit for this room takes for granted about its vents."""
    if room.explosion_protection == "venting":
        return ["The explosion vents are taken to lead away from people. The flame from them is not modelled."]
    if room.explosion_protection == "containment" and room.vent_area and room.vent_area.value:
        return ["The room's vents are taken to shut in a blast. A room with open vents does not contain one."]
    return []


def _room_radius(inputs: Assumptions) -> float:
    """The distance in m within which people are in the room: as given, or else half of its diagonal."""
    room = inputs.installation.room
    if room.width and room.length and not inputs.given("room_radius"):
        return math.hypot(room.width.value, room.length.value) / 2
    return number(inputs, "room_radius")


def _pressure(inputs: Assumptions, blast: Blast | None, vented: bool) -> tuple[Samples | None, list[str]]:
    """The highest pressure on the walls in Pa, if all of the vapour burns; and the paths that would settle it."""
    volume, on_volume = enclosure_volume(inputs, "")
    closed = None
    if blast and volume:
        closed = closed_pressure(blast.released, volume, number(inputs, "scenarios.closed_pressure"))
    if not vented:
        return closed, energy_lacks(inputs) + [path for lack in on_volume for path in lack.paths]
    if not inputs.given("vent"):
        return closed, [PREFIX + "vent"]
    reduced = np.full(1, inputs.value("vent")["reduced_pressure"].value)
    return reduced if closed is None else np.minimum(closed, reduced), []
