"""Deaths and injuries in one fire, by how far it gets and who is in the building."""

import numpy as np

from checker.hazards.fire.facts import Facts
from checker.hazards.fire.inputs import Inputs
from checker.hazards.fire.ramp import ramp
from checker.hazards.fire.tree import End, Extent
from checker.installation.columns import Array
from checker.phrase import FactName, say

_STOREY, _LONG_WAY_DOWN = 3.0, 60.0  # m
BEYOND_THE_MODEL = say(
    "The model knows nothing of smoke and escape underground, so its deaths may be far too few, and it does not call "
    "the risk to life tolerable.{advice} Give {} from a study of the site.",
    FactName("risk.fire.occupant_dies"),
)


def building_area(facts: Facts) -> Array:
    """The building's floor area in m², over all its storeys, or one if their number is not stated."""
    stated, plan = facts.number("building.floor_area"), facts.number("building.width") * facts.number("building.length")
    return np.asarray(np.where(np.isnan(stated), plan, stated) * np.fmax(facts.number("building.storeys"), 1))


def occupants(facts: Facts, inputs: Inputs, exposed: Array | bool) -> Array:
    """The people in the building: as stated; none if it is not occupied; or else assumed, from its area if that is
    known.
    """
    empty = facts.among("building.use", "unoccupied") | facts.among("building.dedicated", True)
    stated, area = facts.number("building.occupants"), building_area(facts)
    unknown = np.isnan(stated) & ~empty & exposed
    inputs.warn(
        unknown,
        say("The number of people in the building is assumed.{advice} Give {}.", FactName("building.occupants")),
    )
    by_area = inputs.times(np.nan_to_num(area) * unknown, "people_per_area")
    return np.asarray(np.nan_to_num(stated) + by_area + inputs.times(unknown & np.isnan(area), "occupants"))


def hindrances(facts: Facts) -> Array:
    """Count what makes it hard to escape from a fire in the room.

    Smoke from below ground rises through the ways out, and a level that is not stated counts as half of that. A door
    into the stair counts too, and so does a long way down, or up from underground.
    """
    underground = facts.among("room.level", "underground")
    below = (underground | facts.among("room.level", "basement")) + 0.5 * facts.missing("room.level")
    height = facts.number("building.escape_height")
    height = np.where(np.isnan(height), _STOREY * (facts.number("building.storeys") - 1), height)
    far = np.maximum(ramp(height, 0, _LONG_WAY_DOWN), underground)
    return np.asarray(below + far + facts.among("vault.opens_to_stair", True))


class Casualties:
    """The deaths and injuries in one fire, at each end of the tree.

    Every fire has those of a fire in a transformer vault. One that gets further adds some of the occupants.
    `unjudged` marks the occupied sites underground, for which the file gives no rate of its own.
    """

    def __init__(self, facts: Facts, inputs: Inputs, enters: Array | None = None) -> None:
        """Work out the deaths and injuries for each extent of fire.

        Outdoors, `enters` is the chance that a fire which spreads is in a building. No smoke gets there before.
        """
        exposed = True if enters is None else enters > 0
        self.inputs, self.occupants = inputs, occupants(facts, inputs, exposed)
        occupied = (self.occupants[: facts.count] > 0) & exposed  # one site's samples all agree on this
        patients, sleeping = facts.among("building.use", "hospital"), facts.among("building.sleeping_above", True)
        unsaid = facts.missing("building.use") & facts.missing("building.sleeping_above")
        inputs.warn(
            unsaid & occupied,
            say("The people in the building are taken to sleep there.{advice} Give {}.", FactName("building.use")),
        )
        asleep = (facts.among("building.use", "residential") | sleeping | unsaid) & ~patients
        cases = {"awake": ~asleep & ~patients, "asleep": asleep, "in care": patients}
        deaths = self.occupants * inputs.by_case("occupant_dies", {c: sites & occupied for c, sites in cases.items()})
        self.unjudged, smoke = np.zeros(1, dtype=bool), np.zeros(1)
        if enters is not None:
            deaths = deaths * enters
        else:
            smoke = inputs.times(occupied, "smoke_share")
            if inputs.given("hard_escape") or not inputs.given("occupant_dies"):
                count = hindrances(facts) * occupied
                deaths = deaths * (1 - count + inputs.times(count, "hard_escape"))
            self.unjudged = facts.among("room.level", "underground") & occupied & (not inputs.given("occupant_dies"))
            inputs.warn(self.unjudged, BEYOND_THE_MODEL)
        injuries = deaths * inputs.times(occupied, "injuries_per_death")
        sprinklered = facts.among("building.sprinklered", True) & occupied
        self._by_extent: dict[str, dict[Extent, Array]] = {}
        for kind, among_occupants in (("deaths", deaths), ("injuries", injuries)):
            at_unit = inputs.draw(f"vault_{kind}")
            # Sprinklers in the building stop the flames that leave the room, but not the smoke.
            flames = (1 - smoke) * (1 - inputs.times(sprinklered, f"building_sprinklers_save.{kind}"))
            self._by_extent[kind] = {
                "unit": at_unit,
                "room": at_unit + among_occupants * smoke,
                "building": at_unit + among_occupants * (smoke + flames),
            }

    def at(self, end: End, kind: str) -> Array:
        """The `deaths` or `injuries` at one end of the tree. A rate that the file gives for it replaces the whole of
        ours.
        """
        if self.inputs.given(name := f"{kind}_per_fire.{end.casualties}"):
            return self.inputs.draw(name)
        people = self._by_extent[kind][end.extent]
        return people if end.detected else people * self.inputs.draw("undetected_factor")
