"""The room or vault that holds the transformers."""

from typing import Annotated, ClassVar, Self

from pydantic import model_validator

from checker.installation.fields.kinds import LEAST, MOST, Magnitude, Words, about
from checker.installation.fields.section import (
    Area,
    ClosureRating,
    Distance,
    ElementRating,
    Hazards,
    Section,
    Size,
    Thickness,
    Volume,
    YesNo,
)
from checker.quantities.units import Quantity
from checker.storage.models import raise_faults

ELEMENTS = ("wall_rating", "ceiling_rating", "floor_rating")  # each falls back on fire_rating
RAISED_LEVELS = ("upper", "roof")  # a floor here is not on earth

_LEVEL = Words("ground", "upper", "roof", "basement", "underground", also={"upper floor": "upper"})
_SUPPRESSION = Words(
    *("none", "sprinkler", "water spray", "co2", "halon", "water mist", "clean agent", "foam"),
    also={"sprinklers": "sprinkler", "carbon dioxide": "co2"},
    phrase="{label} by {words}",
)
_EXPLOSION = Words("none", "venting", "containment", phrase="explosion {words}")
_SWITCHGEAR = Words("none", "same room", "separate room", phrase="switchgear in a {words}")


class Room(Section):
    """The room or vault that holds the transformers."""

    weighed_by: ClassVar[Hazards] = ("fire",)

    level: Annotated[str | None, _LEVEL] = about("level", "Where the room is.", "ground", fixed=True)
    width: Size = about("room width", "Inside width.", "4 m")
    length: Size = about("room length", "Inside length.", "6 m")
    height: Size = about("room height", "Floor to ceiling.", "3.6 m")
    external_wall: YesNo = about("external wall", "At least one wall faces the open air.", worst=LEAST)

    construction: Annotated[str | None, Words("concrete", "masonry", "stud and wallboard")] = about(
        "construction",
        "What the walls and ceiling are made of; the weakest, if they differ.",
        "concrete",
        worst="stud and wallboard",
        weighed_by=("fire", "explosion"),
    )
    reinforced: YesNo = about(
        "reinforcement",
        "The concrete of the walls, ceiling and floor is reinforced.",
        worst=LEAST,
        weighed_by=("fire", "explosion"),
    )
    wall_thickness: Thickness = about(
        "wall and ceiling thickness",
        "The thinnest of the walls and the ceiling.",
        "150 mm",
        worst=LEAST,
        weighed_by=("fire", "explosion"),
    )
    fire_rating: ElementRating = about(
        "room fire rating",
        "Fire rating of walls, ceiling and floor, unless one is given on its own.",
        "3 h",
        worst=LEAST,
    )
    wall_rating: ElementRating = about("wall rating", "Fire rating of the weakest wall.", "3 h", worst=LEAST)
    ceiling_rating: ElementRating = about("ceiling rating", "Fire rating of the ceiling or roof.", "3 h", worst=LEAST)
    floor_rating: ElementRating = about("floor rating", "Fire rating of the floor.", "3 h", worst=LEAST)
    floor_on_earth: YesNo = about(
        "floor on earth", "The floor rests on the earth, with no void or storey below.", fixed=True
    )
    floor_thickness: Thickness = about(
        "concrete floor thickness",
        "Thickness of the concrete floor; 0 mm if it is not concrete.",
        "150 mm",
        worst=LEAST,
    )
    surroundings: Annotated[str | None, Words("fire resistant", "noncombustible", "combustible")] = about(
        "surroundings",
        "How the structure around the transformers is classified.",
        "fire resistant",
        worst="combustible",
    )

    interior_door: YesNo = about("interior door", "A door leads in from inside the building.", worst=MOST)
    door_rating: ClosureRating = about(
        "door rating", "Fire rating of the weakest interior door.", "-/180/30", worst=LEAST
    )
    door_self_closing: YesNo = about("self-closing door", "Every interior door closes by itself.", worst=LEAST)
    door_tight_fitting: YesNo = about("tight-fitting door", "Every interior door fits its frame tightly.", worst=LEAST)
    door_locked: YesNo = about("locked doors", "Every door has a lock and is kept locked.", worst=LEAST)
    door_opens_outward: YesNo = about("outward-opening doors", "Personnel doors swing toward the way out.", worst=LEAST)
    door_opening_angle: Annotated[Quantity | None, Magnitude("deg", most=360)] = about(
        "door opening angle", "The least angle to which a personnel door opens.", "90 deg", worst=LEAST
    )
    door_exit_hardware: YesNo = about(
        "listed fire exit hardware", "Personnel doors have listed fire exit hardware.", worst=LEAST
    )
    door_panic_hardware: YesNo = about(
        "listed panic hardware", "Personnel doors have listed panic hardware.", worst=LEAST
    )
    qualified_access_only: YesNo = about(
        "restricted access", "Only qualified persons can get in to the room or yard.", worst=LEAST
    )
    exterior_door: YesNo = about("exterior door", "A door leads in directly from outside.", worst=LEAST)
    exterior_door_width: Size = about("exterior door width", "Clear width of that door.", "800 mm", worst=LEAST)
    exterior_door_height: Size = about("exterior door height", "Clear height of that door.", "2100 mm", worst=LEAST)

    detection: Annotated[str | None, Words("none", "smoke", "heat", "smoke and heat")] = about(
        "detection", "Automatic fire detection in the room.", "smoke", worst="none"
    )
    detection_monitored: YesNo = about(
        "monitored alarm", "The alarm reaches the fire service and the network operator.", worst=LEAST
    )
    suppression: Annotated[str | None, _SUPPRESSION] = about(
        "suppression", "Automatic suppression over the transformers.", "none", worst="none"
    )
    suppression_density: Annotated[Quantity | None, Magnitude("mm/min")] = about(
        "discharge density",
        "Design discharge of the sprinklers or spray, over the floor; outdoors, over the unit.",
        "10.2 mm/min",
        worst=LEAST,
    )
    firefighting_flow: Annotated[Quantity | None, Magnitude("L/min")] = about(
        "firefighting flow", "Water expected in the room in a fire, from hoses or a fixed system.", "250 L/min"
    )
    oil_fire_contained: YesNo = about(
        "measures against oil fire spread",
        "Suitable measures stop an oil fire from igniting anything else.",
        worst=LEAST,
    )
    explosion_protection: Annotated[str | None, _EXPLOSION] = about(
        "explosion protection",
        "Vents direct to the outside, or a room built to hold the pressure.",
        "none",
        worst="none",
        weighed_by=("fire", "explosion"),
    )
    wall_strength: Annotated[Quantity | None, Magnitude("bar")] = about(
        "wall strength",
        "The overpressure that the weakest wall is designed to hold.",
        "0.8 bar",
        worst=LEAST,
        weighed_by=("fire", "explosion"),
    )
    blast_zones_marked: YesNo = about(
        "marked blast zones",
        "Zones of limited access are marked on the floor.",
        worst=LEAST,
        weighed_by=("fire", "explosion"),
    )
    loose_objects_controlled: YesNo = about(
        "control of loose objects",
        "Tools and loose parts that a blast could throw are secured and accounted for.",
        worst=LEAST,
        weighed_by=("fire", "explosion"),
    )
    gas_monitoring: YesNo = about(
        "on-line gas monitoring",
        "The oil of every unit has on-line multi-gas analysis.",
        worst=LEAST,
        weighed_by=("fire", "explosion"),
    )
    rapid_depressurisation: YesNo = about(
        "rapid pressure relief",
        "Every liquid-filled unit has rapid pressure relief with nitrogen injection.",
        worst=LEAST,
        weighed_by=("fire", "explosion"),
    )

    ventilation: Annotated[str | None, Words("none", "natural", "mechanical")] = about(
        "ventilation", "Natural air flow to the outdoors, or fans.", "natural", worst="none"
    )
    ventilation_adequate: YesNo = about(
        "adequate ventilation", "The ventilation is designed to carry off the full-load losses.", worst=LEAST
    )
    vent_area: Area = about(
        "net vent area", "All openings together, net of screens and louvres.", "1.5 m2", worst=LEAST
    )
    vent_arrangement: Annotated[str | None, Words("high and low", "high", "other")] = about(
        "vent arrangement",
        "About half the area near the floor and the rest high, or all of it in or near the roof.",
        "high and low",
        worst="other",
    )
    vents_covered: YesNo = about("vent covers", "Every opening has a durable grating, screen or louvre.", worst=LEAST)
    vents_to_indoors: YesNo = about(
        "vents to the indoors", "An opening leads to the inside of the building.", worst=MOST
    )
    damper_rating: ClosureRating = about(
        "damper rating", "Fire rating of the automatic dampers on those openings, or `none`.", "1.5 h", worst=LEAST
    )
    vent_ducts: YesNo = about("ventilation ducts", "The ventilation runs through ducts.")
    ducts_fire_resistant: YesNo = about(
        "fire-resistant ducts", "Those ducts are of fire-resistant material.", worst=LEAST
    )
    exhaust_to_outside: YesNo = about("exhaust to the outside", "The room's air goes directly outside.", worst=LEAST)
    harsh_atmosphere: YesNo = about("dusty or corrosive air", "The air around is dusty or corrosive.", worst=MOST)
    pressurised: YesNo = about("pressurised room", "The room is kept above the pressure outside it.", worst=LEAST)

    sill_height: Thickness = about("sill height", "Height of the lowest door sill or curb.", "150 mm", worst=LEAST)
    containment_volume: Volume = about(
        "containment volume",
        "Liquid that the sills, bund or catch basin hold; 0 L if none. Where each unit has its own, give what each "
        "holds, not their sum. If those differ, give the largest unit's here, and each of the others with its unit.",
        "3200 L",
        worst=LEAST,
    )
    separate_containment: YesNo = about(
        "containment for each unit", "Each unit's spill is kept from the other units and equipment.", worst=LEAST
    )
    drain: YesNo = about("drain", "A drain or other means carries off oil and water.", worst=LEAST)
    floor_slopes_to_drain: YesNo = about("floor fall to the drain", "The floor falls toward that drain.", worst=LEAST)
    flood_protected: YesNo = about("flood protection", "Below ground, the room is kept from flooding.", worst=LEAST)
    sump_with_suction: YesNo = about(
        "sump with suction connection", "A sump can be pumped out without entering the room.", worst=LEAST
    )

    penetration_rating: ClosureRating = about(
        "penetration seal rating",
        "Fire rating of the weakest seal; `none` if one is open; the wall's own if nothing passes through.",
        "3 h",
        worst=LEAST,
    )
    highest_cable_penetration: Distance = about(
        "cable penetration height",
        "Height of the highest cable penetration in an interior wall; 0 m if there is none.",
        "0.8 m",
        worst=MOST,
    )
    ceiling_penetrations: YesNo = about(
        "penetrations to the floor above", "Anything passes to a floor above.", worst=MOST
    )
    foreign_services: YesNo = about(
        "foreign pipes or ducts",
        "A pipe or duct enters that serves neither the installation, its cooling nor its fire protection.",
        worst=MOST,
    )
    combustibles_stored: YesNo = about("stored combustibles", "Combustible material is stored in the room.", worst=MOST)
    noncombustibles_stored: YesNo = about("other stored materials", "Anything else is stored in the room.", worst=MOST)

    switchgear: Annotated[str | None, _SWITCHGEAR] = about(
        "switchgear", "Where the substation's switchgear is.", "separate room", worst="same room"
    )
    switchgear_partition_rating: ElementRating = about(
        "switchgear partition rating", "Fire rating of that partition, with its openings and seals.", "1 h", worst=LEAST
    )
    switchgear_suppression: Annotated[str | None, _SUPPRESSION] = about(
        "switchgear room suppression", "Automatic suppression in a separate switchgear room.", "none", worst="none"
    )

    @model_validator(mode="after")
    def _floor_agrees_with_level(self) -> Self:
        """Refuse a floor on earth in a room on an upper floor or a roof."""
        if self.floor_on_earth and self.level in RAISED_LEVELS:
            raise_faults([(("floor_on_earth",), f'cannot be true when level is "{self.level}"; correct one')])
        return self
