"""The earthquake's hazard curve, fragilities and arrangement. The defaults are with the hazard."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated, Any

from pydantic import Field, field_validator

from checker.installation.apparatus.equipment import Capacity
from checker.installation.apparatus.fragility import Complete, FragilityModel
from checker.installation.fields.estimates import Amount
from checker.installation.fields.kinds import Magnitude, about
from checker.installation.fields.section import Section
from checker.quantities.units import YEAR, Quantity
from checker.storage.models import raise_faults
from checker.storage.tree import Place

BUILDING = "building"  # its name in an arrangement
_MAX_NESTING = 10

_Share = Annotated[Quantity | None, Magnitude("%", most=1)]


class HazardPoint(Complete):
    """How often a peak ground acceleration at the site's surface is exceeded."""

    optional = ("frequency", "return_period")

    pga: Capacity = about("PGA", "Peak ground acceleration.", "0.35 g")
    frequency: Annotated[Quantity | None, Magnitude("/yr", nonzero=True)] = about(
        "frequency", "How often it is exceeded.", "4e-4 /yr"
    )
    return_period: Annotated[Quantity | None, Magnitude("yr", nonzero=True)] = about(
        "return period", "Or the mean time between.", "2475 yr"
    )

    def faults(self) -> Iterator[tuple[Place, str]]:
        """Find fault with a point that gives both a frequency and a return period, or neither."""
        if bool(self.frequency) == bool(self.return_period):
            yield (), "give either frequency or return_period"

    @property
    def figures(self) -> tuple[float, float]:
        """The PGA in g, and its exceedances a year."""
        assert self.pga
        if self.return_period:
            return self.pga.to("g"), YEAR / self.return_period.value
        assert self.frequency
        return self.pga.to("g"), self.frequency.value * YEAR


class SeismicAssumptions(Section):
    """The hazard curve, your own fragilities, and overrides of the earthquake model's defaults."""

    hazard_curve: tuple[HazardPoint, ...] = Field((), description="Two points or more.", max_length=500)
    hazard_factor: Amount = about("hazard factor", "Multiplies the curve's frequencies; a spread is its uncertainty.")
    models: tuple[FragilityModel, ...] = Field((), description="Fragilities of your own.", max_length=200)
    arrangement: dict[str, Any] = Field(
        {}, description="What service needs, as {series: [building, CB1, {parallel: [T1, T2]}]}; else every item."
    )
    outage_loss: Amount = about("outage loss", "Money lost when the substation is out; left out unless given.")
    acceptable_failure: _Share = about("acceptable failure", "Most that an item may risk at the top of a zone.", "2 %")
    resistance_cov: Annotated[Quantity | None, Magnitude("%", least=0.01, most=0.3)] = about(
        "resistance scatter", "Coefficient of variation of equipment's resistance.", "15 %"
    )
    building_resistance_cov: Annotated[Quantity | None, Magnitude("%", least=0.01, most=0.45)] = about(
        "building's resistance scatter", "That of the building's lateral capacity.", "20 %"
    )
    building_load_cov: _Share = about("building's load scatter", "That of the base shear.", "40 %")
    wind_share: _Share = about("wind share", "Share of a stack's wind load that acts with the earthquake.", "10 %")
    terminal_share: _Share = about("terminal share", "That of its terminal load.", "70 %")

    @field_validator("hazard_curve")
    @classmethod
    def _curve_falls(cls, points: tuple[HazardPoint, ...]) -> tuple[HazardPoint, ...]:
        """Refuse a hazard curve unless it has two points or more, and its frequency falls as the PGA rises."""
        if len(points) == 1:
            raise ValueError("one point is not a curve; give two or more")
        faults: list[tuple[Place, str]] = []
        for (_, weak), (at, strong) in pairwise(sorted(enumerate(points), key=lambda point: point[1].figures[0])):
            if strong.figures[0] <= weak.figures[0] * (1 + 1e-6):
                faults.append(((at, "pga"), f"{strong.pga} is given twice; keep one"))
            elif strong.figures[1] >= weak.figures[1]:
                fault = "rises" if strong.figures[1] > weak.figures[1] else "is level"
                fix = "stronger shaking is rarer, so the frequency must fall"
                faults.append(((at,), f"the hazard curve {fault} from {weak.pga} to {strong.pga}; {fix}"))
        raise_faults(faults)
        return points

    @field_validator("arrangement")
    @classmethod
    def _is_series_and_parallel(cls, arrangement: dict[str, Any]) -> dict[str, Any]:
        """Refuse an arrangement that is not made of names in series and parallel groups."""
        if arrangement:
            raise_faults(_group_faults(arrangement, ()))
        return arrangement


def _group_faults(group: Any, place: Place) -> Iterator[tuple[Place, str]]:
    """Find the faults in the form of one group of an arrangement, and of the groups within it."""
    if len(place) > 2 * _MAX_NESTING:
        yield place, f"is nested more than {_MAX_NESTING} groups deep, which is the limit"
    elif isinstance(group, dict) and list(group) in (["series"], ["parallel"]):
        ((kind, parts),) = group.items()
        if not isinstance(parts, list) or not parts:
            yield (*place, kind), "must list one name or more, as [CB1, CB2]"
        else:
            for at, part in enumerate(parts):
                yield from _group_faults(part, (*place, kind, at))
    elif not isinstance(group, str | int):
        yield place, "must be an item's id, {series: [...]} or {parallel: [...]}"


def members(group: Any, place: Place = ()) -> Iterator[tuple[Place, str]]:
    """Each name in an arrangement, with its place."""
    if not isinstance(group, dict):
        yield place, str(group)
        return
    for kind, parts in group.items():
        for at, part in enumerate(parts):
            yield from members(part, (*place, kind, at))
