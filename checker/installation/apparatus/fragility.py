"""A fragility as it is written, whether by a user or in the catalogue."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated, ClassVar, Self

from pydantic import Field, model_validator

from checker.errors import choose_from, quoted
from checker.installation.apparatus.equipment import Capacity, Dispersion, Force, Weight
from checker.installation.fields.kinds import Magnitude, Text, about
from checker.installation.fields.section import Area, Distance, Hazards, Section, YesNo
from checker.installation.premises.site import Acceleration
from checker.quantities.units import Quantity
from checker.storage.models import raise_faults
from checker.storage.tree import Place

_Name = Annotated[str | None, Text()]
_Factor = Annotated[Quantity | None, Magnitude("", most=20, nonzero=True)]


class Complete(Section):
    """A section that means nothing without all of its keys, but for the `optional` ones."""

    weighed_by: ClassVar[Hazards] = ()

    optional: ClassVar[tuple[str, ...]] = ()

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        """Refuse a section that lacks a required key, or else has any of its own `faults`."""
        lacking = [key for key, value in self if value in (None, ()) and key not in self.optional]
        raise_faults([((key,), "is required; add it") for key in lacking] or self.faults())
        return self

    def faults(self) -> Iterator[tuple[Place, str]]:
        """Find the faults among a section's values, once all the required keys are given. Subclasses add their own."""
        yield from ()


class DamageState(Complete):
    """A lognormal curve (`median`, `dispersion`), or a two-sided one (`minimum`, `p16`, `median`, `p84`)."""

    optional = ("dispersion", "minimum", "p16", "p84", "loss_share")

    name: _Name = about("name", "The state's name.", "moderate")
    median: Capacity = about("median", "Acceleration at which half reach this state.", "0.3 g")
    dispersion: Dispersion = about("dispersion", "Logarithmic standard deviation.", 0.5)
    minimum: Acceleration = about("minimum", "Or the acceleration below which none do.", "0.1 g")
    p16: Capacity = about("16th percentile", "That at which 16% do.", "0.15 g")
    p84: Capacity = about("84th percentile", "That at which 84% do.", "0.45 g")
    loss_share: Annotated[Quantity | None, Magnitude("%", most=1)] = about(
        "loss share", "Share of the failure cost lost in this state; without it, all.", "40 %"
    )

    def faults(self) -> Iterator[tuple[Place, str]]:
        """Find fault with a curve that is neither lognormal nor two-sided, or whose points do not rise."""
        points = [point.value for point in (self.minimum, self.p16, self.median, self.p84) if point]
        if len(points) != (1 if self.dispersion else 4):
            yield (), "give either dispersion, or all of minimum, p16 and p84"
        elif not self.dispersion and not points[0] <= points[1] < points[2] < points[3]:
            yield (), "minimum, p16, median and p84 must rise in that order"


class Mass(Complete):
    """One lump of a stack."""

    mass: Weight = about("mass", "Its mass or weight.", "572 kg")
    height: Distance = about("height", "Height of its centre of gravity.", "10.4 m")
    area: Area = about("area", "Area facing the wind.", "1.3 m2")
    drag: _Factor = about("drag", "Drag factor: 1 if round, 2 if flat.", 1)


class Part(Complete):
    """A section of a stack that can break in bending."""

    name: _Name = about("name", "The part's name.", "lower insulator")
    height: Distance = about("height", "Height of the section.", "3.8 m")
    strength: Annotated[Quantity | None, Magnitude("kN*m", nonzero=True)] = about(
        "strength", "Its minimum failure moment.", "100 kN*m"
    )
    operating_moment: Annotated[Quantity | None, Magnitude("kN*m")] = about(
        "operating moment", "Moment from the impact of operation.", "1.5 kN*m"
    )


class Stack(Complete):
    """Masses one above another, and the loads on them. Write zero for a load that is absent."""

    masses: tuple[Mass, ...] = Field((), max_length=50)
    parts: tuple[Part, ...] = Field((), max_length=50)
    response_factor: _Factor = about("response factor", "Amplification at its frequency and damping.", 1.97)
    soil_factor: _Factor = about("soil factor", "Amplification by the soil.", 1.3)
    wind_speed: Annotated[Quantity | None, Magnitude("m/s", most=150)] = about("wind speed", "Design wind.", "31 m/s")
    terminal_height: Distance = about("terminal height", "Height of the upper terminal.", "10.7 m")
    terminal_arm: Distance = about("terminal arm", "Its distance from the axis.", "1.769 m")
    terminal_pull: Force = about("terminal pull", "Horizontal static load on it.", "1 kN")
    terminal_weight: Force = about("terminal weight", "Vertical static load on it.", "1.3 kN")

    def faults(self) -> Iterator[tuple[Place, str]]:
        """Find the parts that have no mass above them."""
        top = max(mass.height.value for mass in self.masses if mass.height)
        for at, part in enumerate(self.parts):
            if part.height and part.height.value >= top:
                yield ("parts", at, "height"), "is above every mass, so no earthquake loads it; check the heights"


class FragilityModel(Complete):
    """A fragility that items name as their `model`. It has one of `nominal_resistance`, `states` and `stack`."""

    optional = ("source", "nominal_resistance", "states", "fails_at", "stack", "floor_acceleration")

    name: _Name = about("name", "Its name. Of `X anchored` and `X unanchored`, an item may name just X.", "LTB 245")
    source: _Name = about("source", "Where it comes from.")
    nominal_resistance: Capacity = about("nominal resistance", "The acceleration that it is rated for.", "0.26 g")
    states: tuple[DamageState, ...] = Field((), description="From the lightest damage to the worst.", max_length=10)
    fails_at: _Name = about("failure state", "The state that takes it out of service; without it, the first.")
    stack: Stack | None = None
    floor_acceleration: YesNo = about("floor acceleration", "The curve is in floor acceleration, not the ground's.")

    def faults(self) -> Iterator[tuple[Place, str]]:
        """Find fault with a model that has no one form, an unknown failure state, or states out of order."""
        names = [str(state.name) for state in self.states]
        if sum(map(bool, (self.nominal_resistance, self.states, self.stack))) != 1:
            yield (), "give one of nominal_resistance, states and stack"
        if self.fails_at and self.fails_at not in names:
            yield ("fails_at",), f"{quoted(self.fails_at)} is not a state; {choose_from(self.fails_at, names)}"
        for at, (lighter, worse) in enumerate(pairwise(self.states), 1):
            if lighter.median and worse.median and worse.median.value < lighter.median.value:
                yield ("states", at, "median"), "is below that of the state before; list the lightest damage first"
