"""Apparatus in an earthquake: what holds it down, and what it can stand."""

from dataclasses import replace
from typing import Annotated, ClassVar, Self

from pydantic import model_validator

from checker.installation.fields.kinds import LEAST, Magnitude, Number, Text, Words, about
from checker.installation.fields.section import Distance, Hazards, Section, YesNo
from checker.installation.premises.survey import BreakerSurvey
from checker.quantities.units import Quantity, parse_quantity, parse_unit
from checker.storage.models import raise_faults


class WeightOrMass(Magnitude):
    """A force, which may be written as the mass that weighs so much."""

    def parse(self, text: str) -> Quantity:
        """Read a force, or a mass as its weight under standard gravity."""
        try:
            weight = parse_quantity(text).to("kg") * parse_quantity("1 g").value
        except ValueError:
            return super().parse(text)
        if weight <= 0:
            raise ValueError("must be more than zero")
        return replace(parse_quantity(text), value=weight, dimension=parse_unit(self.unit).dimension)

    def hint(self) -> str:
        return "a force or a mass, such as in kN or kg"


Weight = Annotated[Quantity | None, WeightOrMass("kN", nonzero=True)]
Force = Annotated[Quantity | None, Magnitude("kN")]
Capacity = Annotated[Quantity | None, Magnitude("g", most=980.665, nonzero=True)]  # up to 100 g
Dispersion = Annotated[Quantity | None, Magnitude("", least=0.01, most=3)]
Money = Annotated[float | None, Number()]

_KINDS = Words(
    *("circuit breaker", "disconnect switch", "surge arrester", "instrument transformer", "transformer", "reactor"),
    *("capacitor bank", "bushing", "switchgear", "control panel", "battery rack", "generator", "tank", "pipe"),
    *("duct", "cable tray", "bus duct", "conduit", "substation", "other"),
    also={"breaker": "circuit breaker", "disconnector": "disconnect switch", "lightning arrester": "surge arrester"}
    | dict.fromkeys(("current transformer", "voltage transformer"), "instrument transformer"),
    phrase="a {words}",
)


class Apparatus(Section):
    """What transformers and other equipment share."""

    weighed_by: ClassVar[Hazards] = ("seismic",)

    weight: Weight = about("weight Wp", "Of one unit, with its contents.", "2400 kg", fixed=True, weighed_by=())
    elevation: Distance = about(
        "elevation hx", "Height above the building's base; 0 m on the ground.", "0 m", weighed_by=()
    )
    mounting: Annotated[str | None, Words("rigid", "flexible")] = about(
        "mounting",
        "Rigid only if the period of the unit on its connection is shown to be 0.06 s or less.",
        "flexible",
        weighed_by=(),
    )
    anchored: YesNo = about(
        "anchorage", "It is fixed against sliding and overturning; friction does not count.", worst=LEAST
    )
    anchor_type: Annotated[str | None, Words("ductile", "shallow", "non-ductile", phrase="{words} anchors")] = about(
        "anchor type",
        "Shallow: embedded less than 8 diameters. Non-ductile: adhesive or power-actuated.",
        "ductile",
        worst="non-ductile",
        weighed_by=(),
    )
    anchorage_capacity: Force = about(
        "anchorage capacity",
        "The lateral force at its centre of mass that the anchorage is designed for.",
        "20 kN",
        worst=LEAST,
        weighed_by=(),
    )
    model: Annotated[str | None, Text()] = about(
        "model", "Its fragility by name, from the catalogue or from risk.seismic.models.", "ATB 330 kV GE"
    )
    nominal_resistance: Capacity = about("nominal resistance", "Or the acceleration that it is rated for.", "0.26 g")
    median_capacity: Capacity = about("median capacity", "Or the median of a lognormal fragility.", "0.6 g")
    dispersion: Dispersion = about("dispersion", "The logarithmic standard deviation of that fragility.", 0.4)
    amplification: Annotated[Quantity | None, Magnitude("", most=20, nonzero=True)] = about(
        "amplification", "Acceleration at its feet over that of the ground, for a unit on an upper floor.", 2
    )
    failure_cost: Money = about("failure cost", "Money lost if an earthquake wrecks one unit.", 250000)

    @model_validator(mode="after")
    def _has_one_fragility(self) -> Self:
        """Refuse an item whose fragility is given in more than one way."""
        first, *others = [key for key in ("model", "nominal_resistance", "median_capacity") if getattr(self, key)] or [
            ""
        ]
        fix = "keep one (an option removes the other by setting it to null)"
        raise_faults(((key,), f"{first} gives the fragility too; {fix}") for key in others)
        return self


class Equipment(Apparatus):
    """One item of apparatus other than the transformers listed."""

    weighed_by: ClassVar[Hazards] = ()

    id: Annotated[str | None, Text()] = about("name", "Its name in findings and in options.", "CB1")
    kind: Annotated[str | None, _KINDS] = about("kind", "What it is.", "circuit breaker", fixed=True)
    indoors: YesNo = about("place in the building", "It is in or on the building, not in the yard.", fixed=True)
    hazardous_contents: YesNo = about(
        "hazardous contents", "It holds toxic, explosive or firefighting matter, or liquid flashing below 38 °C."
    )
    survey: BreakerSurvey = BreakerSurvey.model_construct()
