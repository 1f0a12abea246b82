"""Details of a vault that only some codes ask."""

from typing import Annotated, ClassVar

from checker.installation.fields.kinds import LEAST, MOST, Magnitude, Number, about
from checker.installation.fields.section import Area, Distance, ElementRating, Hazards, Section, Thickness, YesNo
from checker.quantities.units import Quantity


class Vault(Section):
    """Further details of the room, where it serves as a vault."""

    weighed_by: ClassVar[Hazards] = ("fire",)

    required: YesNo = about("vault required", "The electrical rules or the authority call for a vault.", fixed=True)
    equipment_only: YesNo = about("equipment-only use", "It holds nothing but the electrical equipment.", worst=LEAST)
    on_building_alarm: YesNo = about(
        "link to the building alarm", "Its detectors set off the building's alarm.", worst=LEAST
    )
    liquid_tight: YesNo = about("liquid-tight floor", "Its floor, walls and sills hold liquid.", worst=LEAST)
    trapped_drain: YesNo = about(
        "trapped drain", "A trapped drain leads to a covered sump that holds the liquid.", worst=LEAST
    )
    opens_from_inside: YesNo = about("release from inside", "Its doors open readily from inside.", worst=LEAST)
    exits: Annotated[int | None, Number(whole=True)] = about("number of exits", "Separate ways out.", 2, worst=LEAST)
    roof_thickness: Thickness = about("concrete roof thickness", "Of its roof or ceiling slab.", "150 mm", worst=LEAST)
    tied_together: YesNo = about(
        "tied construction", "Walls, roof and floor are tied together against explosion.", worst=LEAST
    )
    highest_temperature: Annotated[Quantity | None, Magnitude("degC")] = about(
        "design temperature", "The highest air temperature that its ventilation allows.", "40 °C", worst=MOST
    )
    airflow: Annotated[Quantity | None, Magnitude("m3/min")] = about(
        "airflow", "Of its fans together.", "40 m3/min", worst=LEAST
    )
    inlet_height: Distance = about(
        "air inlet height", "Where the fresh-air inlet ends, above the floor.", "0.5 m", worst=MOST
    )
    vents_sized_by_losses: YesNo = about(
        "vents sized by losses", "Its vents are sized from a power-class unit's real losses. Counts only when stated."
    )
    vents_tamperproof: YesNo = about(
        "tamperproof fixings", "Common tools cannot remove its vent covers from outside.", worst=LEAST
    )
    combustible_dust: YesNo = about(
        "combustible dust", "It stands in a hazardous location of Class II, Division 1.", fixed=True
    )
    doors_dust_sealed: YesNo = about("dust seals on the doors", "Its interior doors keep dust out.", worst=LEAST)
    ventilation_separate: YesNo = about("separate ventilation", "Its ventilation serves nothing else.", worst=LEAST)
    ventilation_stops: YesNo = about("ventilation shut-off", "Its ventilation stops by itself in a fire.", worst=LEAST)
    thermostat: YesNo = about("fan thermostat", "A thermostat runs its fans.", worst=LEAST)
    temperature_alarm: YesNo = about("high-temperature alarm", "An alarm sounds if it overheats.", worst=LEAST)
    depth: Distance = about("depth below ground", "Of its floor, below the ground outside.", "3 m", worst=MOST)
    exit_lobby: YesNo = about(
        "exit through a lobby",
        "A way out leads outside through a lobby that joins no room but the switch room.",
        worst=LEAST,
    )
    opens_to_stair: YesNo = about(
        "door to an escape stair", "A door opens straight into a required stairway.", worst=MOST
    )
    stair_lobby: YesNo = about(
        "lobby to an escape stair", "A door leads to an escape stair through a protected lobby.", fixed=True
    )
    lobby_vent_area: Area = about("lobby vent area", "The permanent vents of that lobby.", "0.4 m2", worst=LEAST)
    lobby_smoke_control: YesNo = about("lobby smoke control", "Fans keep smoke out of that lobby.", worst=LEAST)
    access_room: YesNo = about("way out of an inner room", "Another room's only way out leads through it.", worst=MOST)
    escape_distance: Distance = about("escape distance", "The longest walk inside it to an exit.", "10 m", worst=MOST)
    doors_smoke_tight: YesNo = about("smoke seals on the doors", "Its interior doors keep smoke in.", worst=LEAST)
    duct_rating: ElementRating = about(
        "rating of the air ducts", "Where they cross other rooms; the wall's own if none does.", "90 min", worst=LEAST
    )
