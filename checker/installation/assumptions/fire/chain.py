"""The assumptions that only the event chain uses."""

from typing import Annotated

from checker.installation.fields.estimates import Amount, Estimate, Frequency, Probability, Uncertain
from checker.installation.fields.kinds import Magnitude, Text, about
from checker.installation.fields.section import Facts, Section
from checker.quantities.units import Quantity

Time = Annotated[Estimate | None, Uncertain(Magnitude("h"))]
Discharge = Annotated[Quantity | None, Magnitude("mm/min")]
Factor = Annotated[Estimate | None, Uncertain(Magnitude("", least=1))]
Share = Annotated[Quantity | None, Magnitude("%", most=1)]


class Damage(Section):
    """The whole cost of repair, by how far the fire gets."""

    unit: Amount = about("repair after a stopped fire", "The fire stays at one unit.", 300000)
    room: Amount = about(
        "repair after a burnout", "The room burns out, with its units; outdoors, one unit does.", 2000000
    )
    building: Amount = about(
        "repair after a fire that spreads", "The fire leaves the room; the room is included.", 40000000
    )


class Outage(Section):
    """How long the load is off, by how far the fire gets."""

    unit: Time = about(
        "outage after a stopped fire", "The time until the load is fed again, if the fire stays at one unit.", "2 h"
    )
    room: Time = about(
        "outage after a burnout",
        "The time until the load is fed again, if the room or an outdoor unit burns out.",
        "12 h",
    )
    building: Time = about(
        "outage after a fire that spreads", "The time until the load is fed again, if the fire spreads.", "24 h"
    )


class SustainedFire(Section):
    """The chance that a fire goes on burning, where mineral oil's is 100 %."""

    less_flammable: Probability = about(
        "sustained fire in ester or silicone",
        "The chance that a fire goes on burning, where mineral oil's is 100 %.",
        "30 %",
    )
    dry: Probability = about(
        "sustained fire in a dry unit",
        "The chance that a fire goes on burning in a unit with no liquid that burns.",
        "20 %",
    )


class SprinklersSave(Section):
    """The share of the harm beyond the room that the building's sprinklers prevent."""

    deaths: Probability = about(
        "deaths that building sprinklers prevent", "The share of those beyond the room.", "87 %"
    )
    injuries: Probability = about(
        "injuries that building sprinklers prevent", "The share of those beyond the room.", "27 %"
    )
    damage: Probability = about("damage that building sprinklers prevent", "The share of that beyond the room.", "60 %")


class PcbCleanUp(Section):
    """The whole cost of decontamination after a fire in a unit that holds PCBs, by how far it gets."""

    unit: Amount = about("PCB clean-up after a stopped fire", "The fire stays at one unit.", 500000)
    room: Amount = about("PCB clean-up after a burnout", "The room burns out; outdoors, one unit does.", 3000000)
    building: Amount = about("PCB clean-up after a fire that spreads", "The room's is included.", 30000000)


class IfUnstated(Section):
    """What is assumed of protection that the file does not describe."""

    part_weak: Probability = about("chance of a weak part", "For a door, seal or damper with no stated rating.", "80 %")
    even_chance: Probability = about(
        "chance either way", "For a closer, containment, gas or ignition of which nothing is known.", "50 %"
    )
    pcb_content: Annotated[Quantity | None, Magnitude("ppm", most=1)] = about(
        "assumed PCB content", "For an older unit that is stated to be untested.", "500 ppm"
    )
    door_weak: Probability = about("chance of a weak door", "For an interior door with no stated rating.", "80 %")
    seals_weak: Probability = about("chance of weak seals", "For penetration seals with no stated rating.", "80 %")
    dampers_weak: Probability = about("chance of weak dampers", "For dampers with no stated rating.", "80 %")
    weak_rating: Share = about("rating of a weak part", "As a share of the lowest rating that is stated.", "33 %")
    no_closer: Probability = about("chance of no door closer", "The interior door does not close itself.", "50 %")
    no_containment: Probability = about("chance of no containment", "The room holds back no liquid.", "50 %")
    density_suffices: Probability = about(
        "chance of enough water", "Sprinklers or spray with no stated density are designed for the fire.", "80 %"
    )
    gas_held: Probability = about(
        "chance that gas is held in", "For a room whose vents or fans are not described.", "50 %"
    )


class ChainAssumptions(Facts):
    """Those that only the event chain uses."""

    compartment: Annotated[str | None, Text()] = about(
        "compartment", "The id of the compartment that is the transformer room.", "vault", weighed_by=()
    )
    failure_constant: Frequency = about("failure constant", "K in the failure rate of each unit.", "7.8e-5 /yr")
    normal_life: Annotated[Quantity | None, Magnitude("yr", nonzero=True)] = about(
        "normal life", "The age at which a unit is worn, allowing for its duty and place.", "60 yr"
    )
    ageing: Amount = about(
        "allowance for unknown age", "Failures of a unit of unknown age, over those of a healthy one.", 1.4
    )
    fire_share: Probability = about(
        "share of failures that start a fire", "Of all the failures of a unit, small ones included.", "2 %"
    )
    step_up_factor: Factor = about("factor for step-up duty", "On the fires of a power unit.", 2)
    high_voltage_factor: Factor = about(
        "factor for the highest voltages", "On the fires of a unit of 750 kV. It falls evenly to 1 at 300 kV.", 2
    )
    resin_bushings_prevent: Probability = about("fires that resin bushings prevent", "In a power unit.", "10 %")
    monitoring_prevents: Probability = about("fires that gas monitoring prevents", "Where every unit has it.", "15 %")
    stays_small: Probability = about(
        "fires that stay small", "The share of oil fires that never grow beyond their unit.", "60 %"
    )
    sustained_fire: SustainedFire = SustainedFire.model_construct()
    burning_rate: Annotated[Quantity | None, Magnitude("kg/m2/s")] = about(
        "burning rate", "Of a large pool of the liquid.", "0.039 kg/m2/s"
    )
    absorption: Annotated[Quantity | None, Magnitude("/m", nonzero=True)] = about(
        "absorption", "The constant by which a small pool burns more slowly.", "0.7 /m"
    )
    spill_depth: Annotated[Quantity | None, Magnitude("mm", nonzero=True)] = about(
        "spill depth", "The least depth of a pool.", "5 mm"
    )
    solid_fire_heat: Annotated[Quantity | None, Magnitude("kW", nonzero=True)] = about(
        "solid fire heat", "The heat release of a fire with no pool.", "1000 kW"
    )
    opening_height: Annotated[Quantity | None, Magnitude("m", nonzero=True)] = about(
        "opening height", "The mean height of the vents and other openings.", "1 m"
    )
    scatter: Annotated[Quantity | None, Magnitude("", nonzero=True)] = about(
        "scatter", "The standard deviation of the logarithm of a fire's severity over what the room can take.", 0.5
    )
    working_density: Discharge = about("working density", "Water gets no credit up to this discharge.", "6 mm/min")
    design_density: Discharge = about("design density", "Water gets its full credit from this.", "10 mm/min")
    gas_vent_limit: Annotated[Quantity | None, Magnitude("/m", nonzero=True)] = about(
        "open vents that defeat gas", "Gas gets no credit from this many m2 for each m3 of the room.", "0.1 /m"
    )
    brigade_limit: Annotated[Quantity | None, Magnitude("MJ", nonzero=True)] = about(
        "brigade limit", "The fuel in a room that halves the brigade's chance of control.", "500000 MJ"
    )
    control_time: Annotated[Quantity | None, Magnitude("min", nonzero=True)] = about(
        "time to control", "The mean time that the brigade takes over a grown fire, once it is there.", "40 min"
    )
    barrier_sound: Probability = about(
        "soundness of the barrier",
        "The chance that no flaw or blast defeats a barrier's or a firewall's rating.",
        "90 %",
    )
    if_unstated: IfUnstated = IfUnstated.model_construct()
    door_left_open: Probability = about("door left open", "A door that does not close itself is open.", "30 %")
    liquid_escapes: Probability = about(
        "liquid escapes", "With no containment, burning liquid takes the fire out of the room.", "60 %"
    )
    vault_deaths: Amount = about("deaths at the unit", "In any fire, before those of the building's occupants.", 0.0021)
    vault_injuries: Amount = about(
        "injuries at the unit", "In any fire, before those of the building's occupants.", 0.057
    )
    occupant_dies: Probability = about(
        "chance that an occupant dies", "For each occupant, if the fire enters the building.", "0.03 %"
    )
    hard_escape: Factor = about(
        "factor for a hard escape", "On the occupants' casualties, for each thing that makes escape hard.", 1.5
    )
    deaths_slope: Annotated[Quantity | None, Magnitude("", least=1, most=10)] = about(
        "slope of the tail of deaths", "The chance that a fire kills N or more falls as N to this power.", 2.25
    )
    injuries_per_death: Amount = about("injuries per death", "Among the occupants.", 12)
    undetected_factor: Factor = about("undetected factor", "Casualties with no alarm, over those with one.", 1.26)
    smoke_share: Probability = about(
        "smoke share", "Harm to occupants from a fire that stays in the room, over that from one that leaves.", "3 %"
    )
    people_per_area: Annotated[Estimate | None, Uncertain(Magnitude("/m2"))] = about(
        "people per area", "Used if building.occupants is not stated.", "0.03 /m2"
    )
    occupants: Amount = about(
        "assumed occupants", "The people in the building, if neither they nor its floor area is stated.", 50
    )
    building_sprinklers_save: SprinklersSave = SprinklersSave.model_construct()
    damage: Damage = Damage.model_construct()
    unit_cost: Amount = about("cost of a 1 MVA unit", "Money to replace a unit of 1 MVA.", 40000)
    unit_cost_exponent: Annotated[Quantity | None, Magnitude("", nonzero=True, most=1)] = about(
        "exponent of a unit's cost", "A unit's cost goes as its rating to this power.", 0.8
    )
    unit_cost_per_kva: Amount = about("unit cost", "Money to replace a unit of any size, for each kVA.", 60)
    room_cost_per_m2: Amount = about("room cost", "Money to restore the room and its switchgear, for each m2.", 7000)
    building_cost_per_m2: Amount = about("building cost", "The building and its contents, for each m2 of floor.", 5000)
    building_share: Probability = about(
        "share of the building that is lost",
        "Of the value of the building and its contents, if the fire leaves the room.",
        "15 %",
    )
    storey_share: Probability = about(
        "share of a storey that is lost", "Of its value, in a fire that spreads. `building_share` replaces it.", "15 %"
    )
    load_factor: Probability = about("load factor", "The mean load, in kW, over the units' rating.", "40 %")
    outage: Outage = Outage.model_construct()
    grid_carries: Probability = about(
        "load that the grid carries", "The share, when a firm transmission site loses its partner unit too.", "80 %"
    )
    replacement_time: Time = about("time to replace a unit", "For which a generator is off.", "500 day")
    generation_value: Amount = about("value of generation", "Money lost for each kWh, net of any fuel saved.", 0.03)
    clean_up_per_litre: Amount = about("clean-up", "Money for each litre of liquid that is spilt.", 100)
    pcb_clean_up: PcbCleanUp = PcbCleanUp.model_construct()
    pcb_spill_per_litre: Amount = about("PCB spill", "Money for each litre of askarel that is spilt.", 350)
    pcb_soot: Amount = about("PCB soot", "Money to clean a building that the smoke of askarel has entered.", 17000000)
    smoke_escapes: Probability = about("smoke escapes", "Smoke leaves the room, though the fire does not.", "44 %")
    pcb_limit: Annotated[Quantity | None, Magnitude("ppm", most=1)] = about(
        "PCB limit", "From this content, a spill needs decontamination.", "50 ppm"
    )
    containment_saves: Probability = about(
        "clean-up that containment saves", "The share of the cost, for liquid that is held back.", "50 %"
    )
