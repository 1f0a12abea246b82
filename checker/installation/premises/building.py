"""The building that holds the room, or stands beside the yard."""

from typing import Annotated

from checker.installation.apparatus.equipment import Force, Money, Weight
from checker.installation.fields.kinds import LEAST, MOST, Magnitude, Number, Text, Words, about
from checker.installation.fields.section import Area, Distance, Section, Size, YesNo
from checker.installation.premises.survey import BuildingSurvey
from checker.quantities.units import Quantity

_TYPES = ("I", "II", "III", "IV", "V")
_GRADES = ("ductile", "moderately ductile", "conventional")
_CONSTRUCTION_TYPE = Words(
    *_TYPES,
    phrase="a Type {words} building",
    also={
        f"{prefix}{spelling}": word
        for number, word in enumerate(_TYPES, 1)
        for spelling in (number, word.lower())
        for prefix in ("", "type ")
    },
)
_SYSTEM = Words(
    *(
        f"{grade} steel moment frame"
        for grade in ("ductile", "moderately ductile", "limited ductility", "conventional")
    ),
    *(f"{grade} steel braced frame" for grade in ("moderately ductile", "limited ductility", "conventional")),
    *(f"{grade} steel plate wall" for grade in ("limited ductility", "conventional")),
    *(f"{grade} {material} wall" for material in ("concrete", "masonry") for grade in _GRADES),
    *("unreinforced masonry", "concrete moment frame", "coupled wall", "other"),
    phrase="{words} construction",
)
_IRREGULARITY = Words(
    *("none", "stiffness", "mass", "geometry", "in-plane offset", "out-of-plane offset", "weak storey", "torsion"),
    *("non-orthogonal", "gravity demand", "sloped column", "several"),
    also={"regular": "none"},
)
_USE = Words(
    *("residential", "hospital", "office", "retail", "assembly", "industrial", "data centre", "unoccupied"),
    also={"data center": "data centre"},
    phrase="{words} use",
)
_Flux = Annotated[Quantity | None, Magnitude("kW/m2")]
_Factor = Annotated[Quantity | None, Magnitude("", least=1, most=5)]


class Building(Section):
    """The building that holds the room, or stands beside the yard."""

    use: Annotated[str | None, _USE] = about(
        "building use", "What the building is mainly for.", "office", fixed=True, weighed_by=("fire",)
    )
    occupants: Annotated[int | None, Number(0, 1_000_000, whole=True)] = about(
        "occupants", "People in the building while it is in use.", 200, fixed=True, weighed_by=("fire",)
    )
    storeys: Annotated[int | None, Number(1, whole=True)] = about("storeys", "Number of storeys.", 6)
    escape_height: Distance = about(
        "escape height", "Height of the top floor above the final exit.", "18 m", weighed_by=("fire",)
    )
    floor_area: Area = about("floor area", "Area of one storey.", "800 m2")
    width: Size = about("building width", "Outside width.", "50 m")
    length: Size = about("building length", "Outside length.", "100 m")
    height: Size = about("building height", "Height from the base to the roof.", "21.6 m")
    sleeping_above: YesNo = about(
        "sleeping above", "People sleep on a floor above the room.", fixed=True, weighed_by=("fire",)
    )
    sprinklered: YesNo = about(
        "building sprinklers",
        "The building as a whole has automatic sprinklers.",
        worst=LEAST,
        weighed_by=("fire", "spread"),
    )
    construction_type: Annotated[str | None, _CONSTRUCTION_TYPE] = about(
        "building type", "NFPA 220 construction type; I and II are noncombustible.", "I", fixed=True
    )
    dedicated: YesNo = about(
        "detached supply-only building",
        "The building is detached, and used only to supply electricity. Counts only when stated.",
        fixed=True,
    )
    endangers_others: YesNo = about(
        "fire hazard to other property", "The building or its contents could set fire to other property.", worst=MOST
    )
    distance_to_others: Distance = about(
        "distance to other buildings",
        "Distance to the nearest other building.",
        "3 m",
        worst=LEAST,
        weighed_by=("fire",),
    )
    boundary_distance: Distance = about(
        "distance to the boundary", "From the nearest external wall to other property.", "3 m", worst=LEAST
    )
    boundary_radiation: _Flux = about(
        "radiation at the boundary", "From a fire in the building, by its fire design.", "20 kW/m2", worst=MOST
    )
    radiation_beyond_boundary: _Flux = about(
        "radiation past the boundary", "From the same fire, 1 m beyond the boundary.", "12 kW/m2", worst=MOST
    )
    boundary_wall_combustible: YesNo = about(
        "combustible wall by the boundary", "An external wall within 1 m of it has combustible materials.", worst=MOST
    )
    boundary_wall_ignition_time: Annotated[Quantity | None, Magnitude("min")] = about(
        "time to ignite that wall", "Of its materials, tested under 30 kW/m2.", "30 min", worst=LEAST
    )
    cladding_fire_spread: Distance = about(
        "fire spread up the cladding", "Above the fire, by test or design; 0 m if it cannot burn.", "2 m", worst=MOST
    )
    combustibles_temperature: Annotated[Quantity | None, Magnitude("degC")] = about(
        "temperature of nearby combustibles",
        "The hottest surface of combustible building materials, with the units at their design load.",
        "50 °C",
        worst=MOST,
    )
    hardstanding_distance: Distance = about(
        "distance from a fire engine",
        "By a clear path from where one can stand, to the firefighters' way in or to a water inlet if that is further.",
        "15 m",
        worst=MOST,
    )
    importance: Annotated[str | None, Words("low", "normal", "high", "post-disaster")] = about(
        "importance", "Importance category. Canada lists substations as post-disaster.", "post-disaster", fixed=True
    )
    seismic_system: Annotated[str | None, _SYSTEM] = about(
        "seismic system", "What resists lateral force. Braces act in tension and compression.", "unreinforced masonry"
    )
    weight: Weight = about("building weight W", "Seismic weight of the building.", "1262 kN")
    floor_weight: Weight = about("floor weight", "Weight of the lightest upper floor that carries equipment.", "400 kN")
    wall_length: Size = about("wall length Ds", "Length of the resisting wall or frame, along the force.", "12.75 m")
    lateral_capacity: Force = about(
        "lateral capacity",
        "Design base shear resistance, in the weaker direction.",
        "500 kN",
        worst=LEAST,
        weighed_by=("seismic",),
    )
    irregularity: Annotated[str | None, _IRREGULARITY] = about(
        "irregularity", "The type of structural irregularity, if any.", "none", worst="weak storey"
    )
    softer_storey: YesNo = about(
        "storey softer than the one above", "Some storey is less stiff than the one above it.", worst=MOST
    )
    isolated_or_damped: YesNo = about("isolation or damping", "It has base isolation or added dampers.", fixed=True)
    dynamic_analysis: YesNo = about("dynamic analysis", "It was designed by dynamic analysis.")
    houses_equipment: YesNo = about(
        "other equipment", "It holds apparatus besides the transformers. Counts only when stated as false.", fixed=True
    )
    ductility_factor: _Factor = about("stated Rd", "Rd, used only where a pack has none for the system.", 2)
    overstrength_factor: _Factor = about("stated Ro", "Ro, likewise.", 1.4)
    force_modification_factor: _Factor = about("stated R", "The single factor R of older editions, likewise.", 2)
    fragility_model: Annotated[str | None, Text()] = about(
        "fragility model", "A name from risk.seismic.models, in place of the curve from its lateral capacity."
    )
    failure_cost: Money = about(
        "failure cost", "Money lost if an earthquake wrecks the building.", 2000000, weighed_by=("seismic",)
    )
    survey: BuildingSurvey = BuildingSurvey.model_construct()
