"""The `risk.fire` section: the method, the assumptions that both methods share, and those of the event chain."""

from typing import Annotated

from checker.installation.assumptions.fire.chain import ChainAssumptions
from checker.installation.assumptions.fire.yard import YardAssumptions
from checker.installation.fields.estimates import Amount, Estimate, Frequency, Probability, Uncertain
from checker.installation.fields.kinds import Magnitude, Words, about
from checker.installation.fields.section import Facts, Section
from checker.quantities.units import Quantity

Volume = Annotated[Estimate | None, Uncertain(Magnitude("L"))]
Area = Annotated[Estimate | None, Uncertain(Magnitude("m2"))]
Density = Annotated[Estimate | None, Uncertain(Magnitude("kg/m3"))]
Heat = Annotated[Estimate | None, Uncertain(Magnitude("MJ/kg"))]
_METHOD = Words("ng-2007", "event chain", also={"ng": "ng-2007"})


class BrigadeControl(Section):
    """The chance that the brigade controls the fire."""

    detected_early: Probability = about("control", "Detection works; action within 10 min.", "80 %")
    detected_late: Probability = about("control", "Detection works; action after 10 min.", "78 %")
    undetected_early: Probability = about("control", "Detection fails; action within 10 min.", "76 %")
    undetected_late: Probability = about("control", "Detection fails; action after 10 min.", "67 %")


class Casualties(Section):
    """People per fire, by what worked."""

    detected_sprinklered: Amount = about("rate", "Detection and sprinklers work.")
    detected_confined: Amount = about("rate", "Detection works; the brigade or the barrier confines the fire.")
    detected_spread: Amount = about("rate", "Detection works; the fire leaves the room.")
    undetected_sprinklered: Amount = about("rate", "Detection fails; sprinklers work.")
    undetected_confined: Amount = about("rate", "Detection fails; the brigade or the barrier confines it.")
    undetected_spread: Amount = about("rate", "Detection fails; the fire leaves the room.")


class _Assumptions(Facts):
    """The choice of method, and the assumptions of Ng (2007), most of which the event chain shares."""

    method: Annotated[str | None, _METHOD] = about(
        "method", "The event chain in format 2, and ng-2007 in format 1, unless stated.", "event chain", weighed_by=()
    )
    frequency: Frequency = about("fire frequency", "Transformer fires in this installation.", "5e-5 /yr")
    barrier_holds: Probability = about(
        "barrier holds", "The room outlasts an uncontrolled fire; replaces the equivalent-time result.", 0.6
    )
    detection_works: Probability = about("detection works", "The detection raises the alarm.", "85 %")
    suppression_works: Probability = about("suppression works", "The suppression controls the fire.", "93 %")
    brigade_early: Probability = about("brigade early", "The brigade acts within 10 min of the call.", "41 %")
    brigade_controls: BrigadeControl = BrigadeControl.model_construct()
    deaths_per_fire: Casualties = Casualties.model_construct()
    injuries_per_fire: Casualties = Casualties.model_construct()
    property_damage: Amount = about(
        "property damage", "Money to repair a burnt-out room. ng-2007 adds it to every fire.", 40400
    )
    interruption: Amount = about(
        "interruption", "Money lost in downtime after the room burns out. ng-2007 adds it to every fire."
    )
    liquid_volume: Volume = about(
        "liquid volume",
        "Liquid in each unit, in place of its stated volume; for a dry unit, that of an equal oil unit.",
        "600 L",
    )
    liquid_released: Probability = about("liquid released", "Share of the liquid that burns.", "100 %")
    liquid_density: Density = about("liquid density", "Density of the liquid.", "860 kg/m3")
    liquid_heat: Heat = about("liquid heat", "Heat of combustion of the liquid.", "45.9 MJ/kg")
    dry_fuel_share: Probability = about("dry fuel share", "A dry unit's fuel, as a share of an oil unit's.")
    reference_rating: Annotated[Quantity | None, Magnitude("kVA", nonzero=True)] = about(
        "reference rating", "The rating whose oil the default liquid volume describes.", "750 kVA"
    )
    wood_volume: Volume = about("wood volume", "Boards and furniture in the room.", "0.16 m3")
    wood_density: Density = about("wood density", "Density of the wood.", "720 kg/m3")
    wood_heat: Heat = about("wood heat", "Heat of combustion of the wood.", "19.8 MJ/kg")
    cable_volume: Volume = about("cable volume", "Cable insulation in the room.", "0.0024 m3")
    cable_density: Density = about("cable density", "Density of the cable insulation.", "1710 kg/m3")
    cable_heat: Heat = about("cable heat", "Heat of combustion of the cable insulation.", "16 MJ/kg")
    wall_openings: Area = about(
        "wall openings", "Area open in the walls during the fire; the event chain adds room.vent_area.", "0.5 m2"
    )
    roof_openings: Area = about("roof openings", "Area open in the ceiling during the fire.", "0.05 m2")
    conversion_factor: Annotated[Estimate | None, Uncertain(Magnitude("min*m2/MJ"))] = about(
        "conversion factor", "The factor k_b for the room's linings.", "0.07 min*m2/MJ"
    )


class FireAssumptions(
    Section, YardAssumptions, ChainAssumptions, _Assumptions
):  # in this order, the method comes first
    """Overrides of the fire model's defaults. Most are one value or a distribution."""
