"""The money that one fire costs, by how far it gets: repair, outage and clean-up."""

import numpy as np

from checker.hazards.fire.facts import UNITS, Facts
from checker.hazards.fire.fuel import spill_volumes
from checker.hazards.fire.harm.outage import Outage, outage_costs, partnered
from checker.hazards.fire.harm.pcbs import pcb_costs
from checker.hazards.fire.harm.people import building_area
from checker.hazards.fire.harm.pricing import ByExtent, Pricing
from checker.hazards.fire.inputs import Inputs
from checker.hazards.fire.room.fire import containment
from checker.hazards.fire.tree import EXTENTS
from checker.installation.columns import Array
from checker.phrase import FactName, say

_USES = ("residential", "hospital", "office", "retail", "assembly", "industrial", "data centre", "unoccupied")


class Losses:
    """The repair, outage and clean-up costs of one fire in a room, by its extent."""

    def __init__(
        self, facts: Facts, inputs: Inputs, beyond_room: bool = True, counted: tuple[float, float] = (0.0, 0.0)
    ) -> None:
        """Price each part of the loss, less what another model counts.

        That is all the damage beyond the room, unless `beyond_room`; or else that to the m² and value in `counted`.
        """
        self.facts, self.inputs, self._beyond_room, self._counted = facts, inputs, beyond_room, counted
        self.pricing, self._rating = Pricing(inputs, facts.count), facts.number(f"{UNITS}.rating")
        self.parts = {"repair": self._repair(), "outage": self._outage()}
        spill, pcbs = self._clean_up(), pcb_costs(facts, self.pricing)
        self.parts["clean-up"] = {extent: spill[extent] + pcbs[extent] for extent in EXTENTS}

    def _repair(self) -> ByExtent:
        """The repair at each extent: as the file gives it, or else from the units' ratings and the floor area."""
        inputs = self.inputs
        no_unit, no_room = inputs.unstated("damage.unit"), inputs.unstated("damage.room")
        unit, room = inputs.stated("damage.unit"), inputs.stated("damage.room")
        if no_room.any():
            room = np.where(no_room, inputs.stated("property_damage"), room)
            no_room = no_room & inputs.unstated("property_damage")
        building = inputs.stated("damage.building") if self._beyond_room else np.full(1, np.nan)
        inputs.warn(
            ((unit > room) | (np.fmax(unit, room) > building)) & inputs.averaged,
            say(
                "{} is less for a larger fire, so protection may seem to do harm. Each figure is a total.",
                FactName("risk.fire.damage"),
            ),
        )

        self.pricing.lacks(
            "the transformers", f"{UNITS}.rating", self.facts.whole.any(np.isnan(self._rating)) & (no_unit | no_room)
        )
        one, every = self._units_cost(no_unit, no_room)
        fabric = self.pricing.cost("the room", self._floor(no_room) * no_room, "room_cost_per_m2")
        # A figure of ours keeps its place in the order unit, room, building among those that the file gives.
        room = np.where(no_room, np.fmin(np.fmax(every, unit) + fabric, building), room)
        unit = np.where(no_unit, np.minimum(one, room), unit)
        building = self._beyond(room, building)
        inputs.warn(
            (building > room) & ~no_room & inputs.unstated("damage.building") & inputs.averaged,
            say(
                "The stated damage is that of a burnout. A fire that spreads costs more.{advice} Give {}.",
                FactName("risk.fire.damage.building"),
            ),
        )
        return {"unit": unit, "room": room, "building": building}

    def _units_cost(self, one_wanted: Array, every_wanted: Array) -> tuple[Array, Array]:
        """The cost of the largest unit, and of all that a burnout takes. A larger unit costs less for each kVA."""
        if not (one_wanted | every_wanted).any():
            return np.zeros(1), np.zeros(1)
        if self.inputs.given(price := "unit_cost_per_kva"):
            sizes = self._rating / 1e3
        else:
            price, sizes = "unit_cost", (self._rating / 1e6) ** self.inputs.mean("unit_cost_exponent")
        one = self.facts.largest(sizes)
        every = self._burnt_out(one, self.facts.total(sizes))
        return self.pricing.cost("the transformers", one * one_wanted, price), self.pricing.cost(
            "the transformers", every * every_wanted, price
        )

    def _burnt_out(self, largest: Array, every: Array) -> Array:
        """Choose the figure for a burnout: the largest unit's, or that of them all. In a room it takes all."""
        return every

    def _floor(self, wanted: Array) -> Array:
        """The m² of floor that a burnout ruins."""
        for side in ("room.width", "room.length"):
            self.pricing.lacks("the room", side, self.facts.missing(side) & wanted)
        return np.asarray(np.nan_to_num(self.facts.floor))

    def _beyond(self, room: Array, stated: Array) -> Array:
        """The whole repair of a fire that leaves the room."""
        if any(self._counted):
            stated = stated - self._counted_part(np.maximum(stated - room, 0))
        return np.where(np.isnan(stated), room + (self._rest_of_building() if self._beyond_room else 0), stated)

    def _counted_part(self, damage: Array) -> Array:
        """The part of a stated damage beyond the room that the spread model counts.

        It is the compartments' share by area, but no more than they are worth.
        """
        area, value = self._counted
        part = np.minimum(damage * area / np.fmax(self._area_beyond(), area), value)
        self.inputs.warn(
            (part >= damage * (1 - 1e-9)) & self.inputs.averaged,
            say(
                "{} adds nothing: the listed compartments are worth more, and take its place.",
                FactName("risk.fire.damage.building"),
            ),
        )
        return np.asarray(part)

    def _area_beyond(self) -> Array:
        """The building's floor area outside the room, in m²."""
        return np.asarray(building_area(self.facts) - np.nan_to_num(self.facts.floor))

    def _rest_of_building(self) -> Array:
        """The damage beyond the room and any compartments, from the building's area and use."""
        facts, inputs, counted = self.facts, self.inputs, self._counted[0]
        part, area = f"the building beyond the {'compartments' if counted else 'room'}", self._area_beyond() - counted
        wanted = inputs.unstated("damage.building") & ~facts.among("building.dedicated", True)
        self.pricing.lacks(part, "building.floor_area", np.isnan(area) & wanted)
        share, storeys = "storey_share", np.fmax(facts.number("building.storeys"), 1)
        if inputs.given("building_share"):
            share, storeys = "building_share", np.ones(1)
            self.pricing.lacks(part, "building.storeys", facts.missing("building.storeys") & ~np.isnan(area) & wanted)
        area = np.nan_to_num(np.maximum(area, 0)) * wanted / storeys
        uses = {use: facts.among("building.use", use) for use in _USES} | {"unknown": facts.missing("building.use")}
        value = sum(self.pricing.cost(part, area * sites, "building_cost_per_m2", use) for use, sites in uses.items())
        saved = inputs.times(facts.among("building.sprinklered", True) & (area > 0), "building_sprinklers_save.damage")
        return np.asarray(value * inputs.times(area > 0, share) * (1 - saved))

    def _outage(self) -> ByExtent:
        """The cost of the outage at each extent. One unit's fire trips them all, and a burnout takes its partners."""
        facts, none, whole = self.facts, np.zeros(1), np.ones(1)
        one, every = facts.largest(self._rating), facts.total(self._rating)
        outage = Outage(
            sole=dict.fromkeys(EXTENTS, whole),
            firm={"unit": none, "room": partnered(facts), "building": whole},
            burnt={"unit": one, "room": every, "building": every},
        )
        return outage_costs(facts, self.pricing, outage)

    def _clean_up(self) -> ByExtent:
        """The cost of cleaning up one unit's liquid, or that of them all. What the containment holds costs less."""
        facts, inputs = self.facts, self.inputs
        volumes = spill_volumes(facts, inputs)
        self.pricing.lacks("the clean-up", f"{UNITS}.liquid_volume", facts.any(np.isnan(volumes)))
        one, every = (
            self.pricing.cost(
                "the clean-up",
                1e3
                * inputs.times(
                    spilt - inputs.times(self._held(spilt, volumes), "containment_saves"), "liquid_released"
                ),
                "clean_up_per_litre",
            )
            for spilt in (facts.largest(volumes), facts.total(volumes))
        )
        return {"unit": one, "room": self._burnt_out(one, every), "building": every}

    def _held(self, spilt: Array, volumes: Array) -> Array:
        """The m³ of a spill that stay in the containment. `volumes` has each unit's liquid."""
        return np.asarray(np.minimum(spilt, np.nan_to_num(containment(self.facts))))
