"""What the earthquake model answers. Probabilities are at the site's PGA, and None where a fact is lacking."""

from dataclasses import dataclass, field
from typing import Any

from pydantic.json_schema import SkipJsonSchema

from checker.hazards.results import HazardRisk


@dataclass(frozen=True)
class BaseShear:
    """One code's design force, and the building's reliability against it."""

    code: str
    kn: float
    reliability_index: float | None
    failure_probability: float | None


@dataclass(frozen=True)
class StateRisk:
    """The chance of ending in this damage state and no worse."""

    name: str
    probability: float


@dataclass(frozen=True)
class PartRisk:
    name: str
    moment_kn_m: float
    failure_probability: float


@dataclass(frozen=True)
class ZoneRisk:
    """At the strongest shaking of a seismic zone."""

    zone: int
    pga_g: float
    failure_probability: float
    adequate: bool


@dataclass(frozen=True)
class ItemRisk:
    """For one unit, but that `annual_loss` is for all of them; the substation's is that of its outages."""

    id: str
    fragility: str | None = None
    failure_probability: float | None = None
    reliability_index: float | None = None
    annual_frequency: float | None = None
    annual_loss: float | None = None
    states: tuple[StateRisk, ...] = ()
    parts: tuple[PartRisk, ...] = ()
    zones: tuple[ZoneRisk, ...] = ()
    missing: tuple[str, ...] = ()
    # Accelerations in g and the failure probability at each, for charts. It is not part of the JSON.
    _curve: SkipJsonSchema[Any] = field(default=None, compare=False, repr=False)

    @property
    def highest_zone(self) -> int | None:
        """The highest seismic zone for which the item is adequate."""
        return max((zone.zone for zone in self.zones if zone.adequate), default=None)


@dataclass(frozen=True)
class Range:
    """The two are equal when no fact is missing."""

    least: float
    most: float


@dataclass(frozen=True)
class Parameter:
    """`share` is of the vulnerability; `gain` is the fall in risk if this alone scored 1."""

    path: str
    weight: float
    score: Range
    share: Range
    gain: Range


@dataclass(frozen=True)
class RiskIndex:
    """`levels` holds each that the risk could have, and `critical` is None if the vulnerability may or may not be."""

    index: str
    subject: str
    exposure: Range
    vulnerability: Range
    consequence: Range
    risk: Range
    levels: tuple[str, ...]
    critical: bool | None
    parameters: tuple[Parameter, ...]
    missing: tuple[str, ...]


@dataclass(frozen=True)
class SeismicRisk(HazardRisk):
    """`frequency` is that of losing the substation's service. Deaths and injuries are not modelled."""

    pga_g: float | None
    base_shear: tuple[BaseShear, ...]
    equipment: tuple[ItemRisk, ...]
    building: ItemRisk | None
    substation: ItemRisk | None
    indices: tuple[RiskIndex, ...]

    @property
    def items(self) -> tuple[ItemRisk, ...]:
        """The equipment, the building and the whole, where each has a curve."""
        return tuple(item for item in (*self.equipment, self.building, self.substation) if item and item.fragility)
