"""A transformer, or several that are alike."""

from typing import Annotated, ClassVar

from checker.installation.apparatus.circuits import Circuits
from checker.installation.apparatus.condition import Condition
from checker.installation.apparatus.equipment import Apparatus
from checker.installation.apparatus.siting import UnitSiting
from checker.installation.fields.kinds import LEAST, MOST, Magnitude, Number, Text, Words, about
from checker.installation.fields.nameplate import ThermalClass
from checker.installation.fields.section import Custom, Distance, Facts, Hazards, Thickness, YesNo
from checker.installation.outdoors.setting import UnitSetting
from checker.installation.safeguards.guarding import UnitGuarding
from checker.quantities.units import Quantity

INSULATION = Words(
    *("mineral oil", "silicone", "natural ester", "synthetic ester", "nonflammable", "askarel", "dry"),
    also={"non flammable": "nonflammable", "dry type": "dry", "silicone oil": "silicone"},
)
OF_THE_LIQUID = (  # what is known of one liquid says nothing of the next
    *("liquid_listed", "listing_restrictions_met", "liquid_approved", "flash_point", "non_propagating"),
    "unit_approved",
)
_SPECIAL_USE = Words(
    *("none", "electric furnace", "particle accelerator", "mobile mining", "motor control", "fire pump", "research"),
    *("current transformer", "apparatus component", "X-ray", "high frequency", "electrostatic coating"),
    *("class 2", "class 3", "sign lighting", "discharge lighting", "power-limited fire alarm"),
    also={"testing": "research", "development": "research", "outline lighting": "sign lighting"},
    phrase="{words} duty",
)
_ACCESS = Words(
    *("readily accessible", "in the open", "hollow space", "obstructed"),
    also={"above ceiling": "hollow space", "closed in": "obstructed"},
    phrase="a place that is {words}",
)


class _Unit(Facts):
    """A transformer's own facts."""

    weighed_by: ClassVar[Hazards] = ("fire",)

    id: Annotated[str | None, Text()] = about("name", "Its name in findings and in options.", "T1")
    count: Annotated[int | None, Number(0, 10_000, whole=True)] = about(
        "count",
        "How many like units this entry stands for; without it, one. With 0 there is none.",
        1,
        fixed=True,
        weighed_by=(),
    )
    insulation: Annotated[str | None, INSULATION] = about(
        "insulation", "The insulating liquid, or dry.", "mineral oil", fixed=True, weighed_by=()
    )
    rating: Annotated[Quantity | None, Magnitude("kVA", nonzero=True)] = about(
        "rating", "Rated power of one unit.", "750 kVA", fixed=True, weighed_by=()
    )
    primary_voltage: Annotated[Quantity | None, Magnitude("kV", nonzero=True)] = about(
        "voltage", "Rated voltage; for a step-up unit, that of its high side.", "11 kV", fixed=True, weighed_by=()
    )
    liquid_volume: Annotated[Quantity | None, Magnitude("L", liquid=True)] = about(
        "liquid volume",
        "Liquid in one unit, by volume or by mass.",
        "600 L",
        fixed=True,
        weighed_by=("fire", "explosion"),
    )
    age: Annotated[Quantity | None, Magnitude("yr")] = about("age", "Time since it was built.", "20 yr", fixed=True)
    containment_area: Annotated[Quantity | None, Magnitude("m2", nonzero=True)] = about(
        "containment area", "Plan area of the bund or pan around one unit.", "12 m2"
    )
    liquid_listed: YesNo = about(
        "listed liquid", "The liquid is listed as less-flammable, with a fire point of 300 °C or more.", worst=LEAST
    )
    liquid_approved: YesNo = about(
        "liquid approved by the insurer",
        "The insurer approves it as less-flammable.",
        worst=LEAST,
    )
    unit_approved: YesNo = about(
        "unit approved by the insurer",
        "The insurer approves the whole unit, with its liquid and its protection. Counts only when stated.",
        worst=LEAST,
    )
    listing_restrictions_met: YesNo = about(
        "compliance with the liquid's listing", "Every restriction in the liquid's listing is met.", worst=LEAST
    )
    flash_point: Annotated[Quantity | None, Magnitude("degC")] = about(
        "flash point", "Of the liquid. It is lower than the fire point.", "300 °C", worst=LEAST
    )
    non_propagating: YesNo = about(
        "non-propagating liquid", "The liquid is shown to stop burning once the source of flame is gone.", worst=LEAST
    )
    pcb_content: Annotated[Quantity | None, Magnitude("ppm", most=1)] = about(
        "PCB content", "Polychlorinated biphenyls in the liquid.", "2 ppm", worst=MOST
    )
    pcb_untested: YesNo = about(
        "unknown PCB content", "No test or maker's record gives it. Counts only when stated.", fixed=True
    )
    made_after_pcb_ban: YesNo = about(
        "manufacture after the PCB ban", "It was made after 2 July 1979. Counts only when stated.", fixed=True
    )
    insulation_class: Annotated[int | None, ThermalClass(90, 300, whole=True)] = about(
        "insulation class", "Class of a dry unit's insulation system, not its temperature rise.", 220, worst=LEAST
    )
    enclosed: YesNo = about(
        "full enclosure", "The unit is completely enclosed, apart from its vents: no live part is exposed.", worst=LEAST
    )
    weatherproof: YesNo = about("weatherproof enclosure", "The unit has a weatherproof enclosure.", worst=LEAST)
    fire_barrier: YesNo = about(
        "fire barrier", "A noncombustible, fire-resistant, heat-insulating barrier shields combustibles.", worst=LEAST
    )
    clearance_to_combustibles: Distance = about(
        "clearance to combustibles", "Horizontal distance to the nearest combustible material.", "2 m", worst=LEAST
    )
    vertical_clearance_to_combustibles: Distance = about(
        "vertical clearance to combustibles",
        "Vertical distance to the nearest combustible material.",
        "4 m",
        worst=LEAST,
    )
    clearance_to_walls: Distance = about("clearance to walls", "Distance to the nearest wall.", "1 m", worst=LEAST)
    ventilated: YesNo = about("ventilating openings", "A dry unit's case has ventilating openings.", fixed=True)
    required_clearance: Distance = about(
        "marked clearance", "What the nameplate asks for its vents, on the side of that wall.", "150 mm", fixed=True
    )
    vents_blocked: YesNo = about("blocked vents", "Something else stands within the marked clearances.", worst=MOST)
    access: Annotated[str | None, _ACCESS] = about(
        "access",
        "Readily accessible, with no tools, climbing or portable ladder; out of reach but in the open, on a wall or"
        " structure; in a hollow space that can be opened, as above a suspended ceiling; or obstructed.",
        "readily accessible",
        worst="obstructed",
    )
    relief_vent: YesNo = about(
        "pressure-relief vent", "The tank has a pressure-relief vent.", worst=LEAST, weighed_by=("fire", "explosion")
    )
    relief_vent_piped: YesNo = about(
        "flue from the relief vent", "That vent is piped to a safe place outside.", worst=LEAST
    )
    gas_absorber: YesNo = about(
        "arc gas absorber",
        "The unit can absorb the gases of an internal arc.",
        worst=LEAST,
        weighed_by=("fire", "explosion"),
    )
    on_plinth: YesNo = about("plinth", "The unit and its switchgear stand on plinths or platforms.", worst=LEAST)
    cable_entry: Annotated[str | None, Words("top", "side", "bottom")] = about(
        "cable entry",
        "Where cables enter the unit and its switchgear; the lowest, if they differ.",
        "top",
        worst="bottom",
    )
    special_use: Annotated[str | None, _SPECIAL_USE] = about(
        "special use",
        "A duty for which codes have rules of their own. It earns an exception only when stated.",
        "none",
        fixed=True,
    )
    contact_safeguards: YesNo = about(
        "safeguards against contact", "On a research or test unit, people are kept from live parts.", worst=LEAST
    )
    leaks_drain_to_ground: YesNo = about("leak drainage", "On mining plant, leaks drain to the ground.", worst=LEAST)
    safe_egress: YesNo = about("safe egress", "On mining plant, people have a safe way out.", worst=LEAST)
    steel_barrier: Thickness = about(
        "steel barrier", "On mining plant, thickness of the steel that shields people.", "6 mm", worst=LEAST
    )
    custom: Custom = {}


class Transformer(
    Apparatus, UnitSetting, UnitSiting, UnitGuarding, Condition, Circuits, _Unit
):  # so its own facts come first
    """One transformer, or with `count` several that are alike."""
