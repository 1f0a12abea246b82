"""The event tree of a transformer fire (Ng 2007, figure 7-1), which every method feeds."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

import numpy as np

from checker.hazards.fire.inputs import Inputs
from checker.installation.columns import Array
from checker.probability.event_tree import Fork, Sequence, sequences

Extent = Literal["unit", "room", "building"]
EXTENTS: tuple[Extent, ...] = ("unit", "room", "building")


class End(NamedTuple):
    """Where a way through the tree ends.

    `casualties` is its key under `deaths_per_fire` and `injuries_per_fire`.
    """

    detected: bool
    extent: Extent
    casualties: str


_STATES: dict[str, tuple[Extent, str]] = {
    "sprinklered": ("unit", "sprinklered"),
    "saved": ("unit", "confined"),
    "confined": ("room", "confined"),
    "spread": ("building", "spread"),
}
ENDS = {
    f"{alarm}_{state}": End(alarm == "detected", extent, f"{alarm}_{casualties}")
    for alarm in ("detected", "undetected")
    for state, (extent, casualties) in _STATES.items()
}


class Chances(NamedTuple):
    """`fuels` marks the sites by their most flammable unit. `sustained` and `room_saved` are left out of the tree
    if None. `brigade_copes` scales the brigade's default chances, which are for a fire of ordinary size.
    `barrier_waits` is the chance that the barrier lasts until a brigade that can control the fire has done so.
    Outdoors, a brigade that is not early is `too_late`, and the barrier is the distance to what could ignite.
    """

    detection: Array
    suppression: Array
    fuels: Mapping[str, Array]
    barrier_holds: Array
    sustained: Array | None = None
    room_saved: Array | None = None
    brigade_copes: Array | float = 1.0
    too_late: bool = False
    barrier_waits: Array | None = None


class Harm(NamedTuple):
    """The harm that one fire does. The loss counts the people too, and is NaN if it cannot be put in money."""

    deaths: Array
    injuries: Array
    loss: Array


def outcomes(chances: Chances, inputs: Inputs) -> list[Sequence]:
    """Build the event tree on these chances, and list every way through it."""

    def controlled(alarm: str, arrival: str, raced: bool) -> Fork | str:
        """The branch that follows control by the brigade.

        A fire too small for flashover gives the brigade time, and may leave the room whole.
        """
        node: Fork | str = f"{alarm}_confined"
        if chances.room_saved is None:
            return node
        small, saves = chances.room_saved, (alarm, arrival) == ("detected", "early")
        if raced and (waits := chances.barrier_waits) is not None:
            node = Fork("barrier_holds", waits if saves else 1 - (1 - small) * (1 - waits), node, f"{alarm}_spread")
        return Fork("room_saved", small, "detected_saved", node) if saves else node

    def brigade(alarm: str, arrival: str) -> Fork:
        """The fork on whether the brigade controls the fire, with what follows either way."""
        uncontrolled = Fork("barrier_holds", chances.barrier_holds, f"{alarm}_confined", f"{alarm}_spread")
        name = f"brigade_controls.{alarm}_{arrival}"
        controls, given = np.zeros(1), inputs.given(name)
        if given or not (chances.too_late and arrival == "late"):
            controls = inputs.by_case(name, chances.fuels) * (1.0 if given else chances.brigade_copes)
        return Fork("brigade_controls", controls, controlled(alarm, arrival, raced=not given), uncontrolled)

    def after_detection(alarm: str) -> Fork:
        """The forks that follow detection or its failure: suppression, and then the brigade's arrival."""
        early = inputs.draw("brigade_early")
        unsuppressed = Fork("brigade_early", early, brigade(alarm, "early"), brigade(alarm, "late"))
        return Fork("suppression_works", chances.suppression, f"{alarm}_sprinklered", unsuppressed)

    tree = Fork("detection_works", chances.detection, after_detection("detected"), after_detection("undetected"))
    if chances.sustained is not None:  # a fire that dies by itself does the least harm of any
        tree = Fork("fire_sustained", chances.sustained, tree, "detected_sprinklered")
    return sequences(tree)


def by_end(paths: list[Sequence]) -> dict[str, Array]:
    """The chance of each end."""
    ends: dict[str, Array] = {}
    for path in paths:
        ends[path.end] = ends.get(path.end, 0) + path.probability
    return ends


def uncontrolled_share(paths: list[Sequence], extent: Extent) -> Array:
    """The share of the fires of this extent that the brigade did not control."""
    own = [path for path in paths if ENDS[path.end].extent == extent]
    uncontrolled = sum(path.probability for path in own if not dict(path.path).get("brigade_controls", True))
    return np.asarray(uncontrolled / np.maximum(sum(path.probability for path in own), np.finfo(float).tiny))


def per_fire(paths: list[Sequence], harms: Mapping[str, Harm]) -> Harm:
    """The mean harm of one fire: each end's harm, weighted by its chance."""
    ends = by_end(paths)
    return Harm(*(np.asarray(sum(chance * harms[end][at] for end, chance in ends.items())) for at in range(3)))


def fuel_classes(flammable: Array, liquid: Array) -> dict[str, Array]:
    """Mark the sites by their most flammable unit, from those with a flammable one and those with any liquid that
    burns.
    """
    return {"flammable": flammable, "less flammable": liquid & ~flammable, "dry": ~liquid}
