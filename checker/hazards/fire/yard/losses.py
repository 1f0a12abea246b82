"""The money that an outdoor fire costs. One unit burns out in its bund, where a room would with all its units."""

import numpy as np

from checker.hazards.fire.facts import UNITS, Facts
from checker.hazards.fire.harm.losses import Losses
from checker.hazards.fire.harm.outage import Outage, outage_costs
from checker.hazards.fire.harm.pricing import ByExtent
from checker.hazards.fire.inputs import Inputs
from checker.hazards.fire.room.fire import containment
from checker.hazards.fire.tree import uncontrolled_share
from checker.hazards.fire.yard.fire import YardFire
from checker.hazards.fire.yard.heating import VALUE
from checker.hazards.fire.yard.origins import Neighbours, Origins
from checker.hazards.fire.yard.passing import unfed_share
from checker.installation.columns import Array
from checker.phrase import FactName, say
from checker.probability.event_tree import Sequence

_DAMAGES = "property_damage", "damage.room", "damage.building"


class _BayLosses(Losses):
    """The costs of a fire that takes one outdoor unit and its bay."""

    def __init__(self, facts: Facts, inputs: Inputs, fire: YardFire) -> None:
        self.fire = fire
        super().__init__(facts, inputs, beyond_room=False)

    def _burnt_out(self, largest: Array, every: Array) -> Array:
        """Choose the largest unit's figure for a burnout, since outdoors only one unit burns."""
        return largest

    def _outage(self) -> ByExtent:
        """Give no cost for the outage, which is counted for the whole yard."""
        return {}

    def _held(self, spilt: Array, volumes: Array) -> Array:
        """The m³ of a spill that stay in the containment. It goes unit by unit, since `spilt` may be a mean."""
        held = np.nan_to_num(containment(Facts(self.facts.sites)))
        return self.facts.largest(np.minimum(volumes, self.facts.sites.rows(UNITS).spread(held)))

    def _floor(self, wanted: Array) -> Array:
        """The m² of ground that a burnout ruins: the unit's bund."""
        return self.facts.largest(np.pi * self.fire.pools.bund_radius**2)


class YardLosses(_BayLosses):
    """The costs of an outdoor fire, with what it spreads to.

    A unit with no value costs what its own burnout would. Anything else with none takes the stated damage.
    """

    def __init__(self, facts: Origins, inputs: Inputs, fire: YardFire) -> None:
        self._units = facts.largest(fire.units)
        self._next = _BayLosses(Neighbours(facts, fire.unpriced), inputs, fire) if self._units.any() else None
        super().__init__(facts, inputs, fire)

    def add_off_site(self, paths: list[Sequence]) -> None:
        """Add to the repair what burns beyond the boundaries, in each fire that nobody controls.

        It takes nothing else with it, so the fire's extent and its outage stay as they are. A stated `barrier_holds`
        is also the chance that nothing burns there.
        """
        value, inputs, repair = self.facts.largest(self.fire.off_site), self.inputs, self.parts["repair"]
        if not value.any():
            return
        in_burnout = value * inputs.unstated("barrier_holds") * uncontrolled_share(paths, "room")
        repair["room"], repair["building"] = repair["room"] + in_burnout, repair["building"] + value
        inputs.warn(
            (value > 0) & ~np.all(np.broadcast_arrays(*map(inputs.unstated, _DAMAGES)), axis=0),
            say("What burns beyond a boundary adds its {} to the stated damage.", FactName(VALUE)),
        )

    def _of_next_units(self, part: str) -> Array:
        """One part of the cost of the neighbouring units that the fire sets alight."""
        return self._units * self._next.parts[part]["room"] if self._next else np.zeros(1)

    def _beyond(self, room: Array, stated: Array) -> Array:
        """The whole repair of a fire that spreads.

        `damage.building` is a total, so it is the least that a fire costs once it is through an opening.
        """
        facts, fire, inputs = self.facts, self.fire, self.inputs
        value, others, opening = map(facts.largest, (fire.value, fire.others, fire.opening))
        self.pricing.lacks("an exposure", VALUE, facts.any(fire.unvalued) & inputs.unstated("damage.building"))
        rest = np.fmax(inputs.stated("damage.building") - room, 0) if (others + opening).any() else 0.0
        exposed = np.maximum(value + np.minimum(others, 1) * rest, opening * rest)
        total = np.asarray(room + self._of_next_units("repair") + exposed)
        if not inputs.unstated("damage.building").all() and (others + opening).any() and inputs.averaged:
            inputs.warn(
                total > inputs.stated("damage.building") * (1 + 1e-9),
                say(
                    "A fire that spreads costs more than {}, since the units and the exposures' values add to it.",
                    FactName("risk.fire.damage.building"),
                ),
            )
        return total

    def _outage(self) -> ByExtent:
        """The cost of the outage at each extent. A fire that spreads trips the whole of a sole supply."""
        facts, units, none = self.facts, self.fire.reached, np.zeros(1)
        own, spreads = facts.largest(self._rating), np.maximum(self.fire.spreads, np.finfo(float).tiny)
        share, unfed = own / np.maximum(facts.whole.total(self._rating), 1.0), none
        if own.any() and units.chance.size:
            unfed = facts.largest(unfed_share(Facts(facts.sites), units, self.inputs.mean("load_factor")) / spreads)
        others = np.bincount(units.origin, units.chance * units.of_units(facts, self._rating), len(spreads))
        outage = Outage(
            sole={"unit": share, "room": share, "building": np.ones(1)},
            firm={"unit": none, "room": none, "building": unfed},
            burnt={"unit": own, "room": own, "building": own + facts.largest(others / spreads)},
        )
        return outage_costs(facts, self.pricing, outage)

    def _clean_up(self) -> ByExtent:
        """The cost of cleaning up at each extent. A fire that spreads adds that of the units which it sets alight."""
        costs = super()._clean_up()
        return costs | {"building": costs["room"] + self._of_next_units("clean-up")}
