"""The assumptions and prices of the fire spread model that a user may override. The defaults are with the hazard."""

from typing import Annotated

from checker.installation.fields.estimates import Amount, Estimate, Probability, Uncertain
from checker.installation.fields.kinds import Magnitude, Number, Words, about
from checker.installation.fields.section import Section
from checker.quantities.units import Quantity

Growth = Annotated[str | None, Words("slow", "medium", "fast", "ultra fast", also={"ultrafast": "ultra fast"})]

_BASIS = Words("floor area", "root of floor area", "volume", "insured value")
_SUPPLY = Words("normal", "independent", "double independent")
_Time = Annotated[Estimate | None, Uncertain(Magnitude("min"))]
_Flux = Annotated[Quantity | None, Magnitude("kW/m2", nonzero=True)]
_Area = Annotated[Estimate | None, Uncertain(Magnitude("m2"))]
_Factor = Annotated[Quantity | None, Magnitude("", nonzero=True)]


class SpreadAssumptions(Section):
    """Overrides of the fire spread model's defaults. Only `detection` has none."""

    ignition_basis: Annotated[str | None, _BASIS] = about("ignition basis", "What ignitions go by.", "floor area")
    ignition_rate: Annotated[Estimate | None, Uncertain(Magnitude("/m2/yr"))] = about(
        "ignition rate", "By floor area.", "1e-5 /m2/yr"
    )
    root_ignition_rate: Annotated[Estimate | None, Uncertain(Magnitude("/m/yr"))] = about(
        "ignition rate", "By the root of floor area, as for industry.", "1e-3 /m/yr"
    )
    occupancy: Annotated[str | None, Words("dwelling", "office", "retail")] = about(
        "occupancy", "Chooses the fit of ignitions to volume or insured value.", "retail"
    )
    ignition_intercept: Annotated[float | None, Number(-50, 0)] = about(
        "ignition intercept", "b1 in exp(b1) x^b2 ignitions a year, for a volume in m3 or a value.", -8.979
    )
    ignition_exponent: Annotated[float | None, Number(0, 2)] = about("ignition exponent", "b2 in that fit.", 0.4447)
    ignition_value_unit: _Factor = about("unit of value", "The money that counts as 1 in that fit.", 1)
    local_fire: Probability = about("local fire", "An ignition is not put out while it is small.", "4 %")

    growth: Growth = about("fire growth", "How fast a fire grows.", "fast")
    growth_coefficient: Annotated[Estimate | None, Uncertain(Magnitude("kW/s2", nonzero=True))] = about(
        "growth coefficient", "Of the t2 fire, in place of that of `growth` in every compartment.", "0.047 kW/s2"
    )
    oxygen_time: _Time = about("oxygen time", "A room whose air lasts this long can flash over unvented.", "200 s")
    heat_release: _Flux = about("heat release", "The mean that burning fuel gives off.", "250 kW/m2")
    heat_release_sd: _Flux = about("scatter of heat release", "Its standard deviation between fires.", "50 kW/m2")

    detection: Annotated[str | None, Words("none", "smoke", "heat", also={"thermal": "heat"})] = about(
        "detection", "Automatic fire detection throughout the compartments.", "smoke"
    )
    detection_fails: Probability = about("detection fails", "It does not call the brigade.", "25 %")
    intervention_time: _Time = about("intervention time", "From ignition until the brigade attacks.", "15 min")
    controllable_area: _Area = about("controllable area", "The mean area of fire that it can control.", "200 m2")
    controllable_area_sd: Annotated[Quantity | None, Magnitude("m2", nonzero=True)] = about(
        "scatter of controllable area", "Its standard deviation between fires.", "40 m2"
    )
    water_supply: Annotated[str | None, _SUPPLY] = about("water supply", "That of the sprinklers.", "normal")
    sprinklers_fail: Probability = about("sprinklers fail", "In place of the figure for the water supply.", "2 %")

    combustion_factor: _Factor = about("combustion factor", "The share m of the fire load that burns.", 0.8)
    fire_load_factor: _Factor = about("fire load factor", "The product of the Eurocode's delta factors.", 1)
    conversion_factor: Annotated[Quantity | None, Magnitude("min*m2/MJ", nonzero=True)] = about(
        "conversion factor", "The factor k_b for the compartments' linings.", "0.07 min*m2/MJ"
    )
    indirect_loss: Amount = about(
        "indirect loss", "If the whole building burns; shared by floor area, and left out unless given.", 192500
    )


class SpreadPrices(Section):
    """Prices of compartment walls, and of sprinklers for the whole building."""

    masonry_per_m2: Amount = about("masonry wall", "Rated 2 h; also for a wall of no stated material.", 180)
    metal_stud_per_m2: Amount = about("metal stud wall", "Rated 2 h.", 120)
    rating_factor: Amount = about("rating factor", "Scales both prices, in place of the factor for each rating.", 1.05)
    sprinklers_per_m2: Amount = about("sprinklers", "Installed, for each m2 of floor.", 37)
    water_supply: Amount = about("water supply", "Installed, once for the building.", 51000)
    sprinkler_upkeep: Amount = about("sprinkler upkeep", "Each year.", 1300)
