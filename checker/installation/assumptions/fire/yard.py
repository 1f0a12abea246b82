"""The assumptions that the event chain uses only outdoors."""

from typing import Annotated

from checker.installation.assumptions.explosion import PROBIT, Rows
from checker.installation.assumptions.fire.chain import Share
from checker.installation.fields.compound import Table
from checker.installation.fields.kinds import Magnitude, Text, Words, about
from checker.installation.fields.section import Facts
from checker.quantities.units import Quantity

COMPASS = ("N", "NE", "E", "SE", "S", "SW", "W", "NW")
_FLUX = Magnitude("kW/m2", nonzero=True)


class YardAssumptions(Facts):
    """Those that the event chain uses only outdoors."""

    bund_size: Annotated[Quantity | None, Magnitude("", nonzero=True)] = about(
        "bund size factor", "The area of a bund that is not described, over the liquid's volume to the power 2/3.", 10
    )
    bund_overhang: Share = about(
        "bund overhang",
        "How far a bund reaches from its unit, as a share of its radius, if that is not stated.",
        "50 %",
    )
    ground_depth: Annotated[Quantity | None, Magnitude("mm", nonzero=True)] = about(
        "depth on the ground", "Of liquid that escapes the bund, with what soaks in.", "50 mm"
    )
    critical_flux: Annotated[Quantity | None, _FLUX] = about(
        "critical heat flux", "That which ignites an exposure in half of the longest fires.", "12.6 kW/m2"
    )
    ignition_time: Annotated[Quantity | None, Magnitude("s")] = about(
        "time to ignite", "Of an exposure, at twice its critical heat flux.", "104 s"
    )
    wind_speed: Annotated[Quantity | None, Magnitude("m/s")] = about("wind speed", "The mean, 10 m up.", "3.3 m/s")
    wind_rose: Annotated[Rows, Table(Words(*COMPASS), Magnitude("%", most=1), len(COMPASS))] = about(
        "wind rose", "The share of the time for which the wind comes from each point. North is along the plan's y."
    )
    burns_over_stone: Share = about(
        "oil that burns over stone", "The share of a spill that burns before it sinks into a drained pit.", "5 %"
    )
    exposure_time: Annotated[Quantity | None, Magnitude("min", nonzero=True)] = about(
        "time under fire", "How long a firewall or a rated wall must last before it is cooled.", "60 min"
    )
    firewall_rating: Annotated[Quantity | None, Magnitude("min")] = about(
        "assumed firewall rating", "That of `yard.firewall`.", "120 min"
    )
    unit_height: Annotated[Quantity | None, Magnitude("m")] = about(
        "assumed unit height", "That of a unit beside a firewall, if it is not stated.", "6 m"
    )
    unplaced_ignites: Share = about("ignition at an unknown distance", "An exposure with no distance ignites.", "50 %")
    flux_levels: Annotated[Rows, Table(_FLUX, Text(required=True), 8)] = about(
        "heat flux levels", "The fluxes whose reach is wanted, each with its effect."
    )
    heat_probit: Annotated[Rows, PROBIT] = about(
        "probit for death by heat", "Its `constant`, and its `slope` on the logarithm of s × (W/m2)^(4/3)."
    )
    escape_time: Annotated[Quantity | None, Magnitude("s", nonzero=True)] = about(
        "escape time", "How long someone at the boundary stays in the heat.", "20 s"
    )
