"""What people have to hand in a fire. Automatic systems are among the room's facts."""

from typing import Annotated, ClassVar

from checker.installation.fields.kinds import LEAST, MOST, Magnitude, Number, about
from checker.installation.fields.section import Distance, Hazards, Section, Volume, YesNo
from checker.quantities.units import Quantity

_Class = Annotated[int | None, Number(0, 1000, whole=True)]
_Flow = Annotated[Quantity | None, Magnitude("L/min")]


class Firefighting(Section):
    """Access, extinguishers, water and warnings."""

    weighed_by: ClassVar[Hazards] = ("fire",)

    vehicle_access: YesNo = about("access for fire engines", "Emergency vehicles have a road in.", worst=LEAST)
    signs: YesNo = about("fire signs", "Signs mark the fire equipment and the ways out.", worst=LEAST)
    portable_extinguishers: YesNo = about("portable extinguishers", "There are some on the site.", worst=LEAST)
    extinguisher_class_a: _Class = about(
        "extinguisher's class A rating", "Of the best portable one: 21 for 21A-113B; 0 if it has none.", 21, worst=LEAST
    )
    extinguisher_class_b: _Class = about(
        "extinguisher's class B rating", "Of the same one: 113 for 21A-113B; 0 if there is none.", 113, worst=LEAST
    )
    extinguisher_distance: Distance = about(
        "distance to the extinguisher", "From the installation to that extinguisher.", "5 m", worst=MOST
    )
    crew_extinguishers: YesNo = about(
        "extinguishers with a roving crew",
        "It is unstaffed, and the crew that tends it carries two rated 89B or more. Counts only when stated.",
        worst=LEAST,
    )
    wheeled_extinguisher: _Class = about(
        "wheeled extinguisher's B:C rating",
        "Of the wheeled powder extinguishers at the units: 80 for 80-B:C; 0 if there are none.",
        80,
        worst=LEAST,
    )
    hose_cooling: YesNo = about("cooling by hose lines", "Hose lines are installed to cool the units.", worst=LEAST)
    hose_flow: _Flow = about("water for hoses", "What the supply gives, besides any spray.", "1900 L/min", worst=LEAST)
    water_duration: Annotated[Quantity | None, Magnitude("h")] = about(
        "duration of the water supply", "How long it keeps up that flow.", "2 h", worst=LEAST
    )
    spray_flow: _Flow = about(
        "water for the spray", "The design flow of all the spray that runs at once.", "3800 L/min", worst=LEAST
    )
    water_allowance: Volume = about(
        "allowance for water",
        "What the containment's design adds to the liquid for rain, fire water and any separator.",
        "5000 L",
        fixed=True,
    )
    foam: YesNo = about("foam protection", "Fixed or mobile foam covers the tanks or their basins.", worst=LEAST)
    alarm: YesNo = about("fire alarm", "The substation has a fire alarm system.", worst=LEAST)
    discharge_warning: YesNo = about(
        "warning before discharge", "An alarm gives people time to leave before a fixed system acts.", worst=LEAST
    )
    emergency_lighting: YesNo = about("emergency lighting", "It comes on by itself if the supply fails.", worst=LEAST)
