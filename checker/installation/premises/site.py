"""The ground, and how it shakes."""

from collections.abc import Iterator
from typing import Annotated, Any, Self

from pydantic import ConfigDict, model_validator

from checker.installation.fields.kinds import Magnitude, Number, Words, about
from checker.installation.fields.section import Section, YesNo
from checker.installation.premises.survey import SiteSurvey
from checker.quantities.units import Quantity, parse_quantity
from checker.storage.models import raise_faults
from checker.storage.tree import Place

Acceleration = Annotated[Quantity | None, Magnitude("g", most=98.0665)]  # 10 g
Zone = Annotated[int | None, Number(0, 6, whole=True)]

_PERIODS = {0.2: "sa_0_2", 0.5: "sa_0_5", 1.0: "sa_1_0", 2.0: "sa_2_0", 5.0: "sa_5_0", 10.0: "sa_10_0"}


class Spectrum(Section):
    """5%-damped spectral accelerations. A key may be written as its period: `0.2 s: 0.69 g`."""

    model_config = ConfigDict(json_schema_extra={"patternProperties": {r"^\.?\d": {"type": ["string", "null"]}}})

    sa_0_2: Acceleration = about("Sa(0.2)", "At 0.2 s; the key may be written `0.2 s`.", "0.69 g", fixed=True)
    sa_0_5: Acceleration = about("Sa(0.5)", "At 0.5 s.", "0.34 g", fixed=True)
    sa_1_0: Acceleration = about("Sa(1.0)", "At 1 s.", "0.14 g", fixed=True)
    sa_2_0: Acceleration = about("Sa(2.0)", "At 2 s.", "0.048 g", fixed=True)
    sa_5_0: Acceleration = about("Sa(5.0)", "At 5 s; never above that at 2 s.", "0.013 g", fixed=True)
    sa_10_0: Acceleration = about("Sa(10.0)", "At 10 s.", "0.005 g", fixed=True)

    @model_validator(mode="before")
    @classmethod
    def _periods_name_fields(cls, data: Any) -> Any:
        """Turn each key that is written as a period, such as `0.2 s`, into its field's name."""
        if not isinstance(data, dict):
            return data
        named = {key: value for key, value in data.items() if key in cls.model_fields}
        by_period: dict[str, Any] = {}
        faults: list[tuple[Place, str]] = []
        for key, value in _rejoined({str(key): value for key, value in data.items() if key not in named}):
            if (field := _field_at(key)) is None:
                faults.append(((key,), "unknown key; the periods are 0.2 s, 0.5 s, 1 s, 2 s, 5 s and 10 s"))
            elif field in by_period:
                faults.append(((key,), "this period is given twice; keep one"))
            else:
                by_period[field] = value
        raise_faults(faults)
        return named | by_period

    @model_validator(mode="after")
    def _falls_at_long_periods(self) -> Self:
        """Refuse a spectrum that is higher at 5 s than at 2 s."""
        if self.sa_2_0 and self.sa_5_0 and self.sa_5_0.value > self.sa_2_0.value:
            raise ValueError(f"rises from {self.sa_2_0} at 2 s to {self.sa_5_0} at 5 s; check both values")
        return self


def _rejoined(data: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    """Rejoin each period, such as `0.2 s`, that a dotted path has split at its point."""
    for key, value in data.items():
        if key.isdecimal() and isinstance(value, dict):
            yield from ((f"{key}.{rest}", item) for rest, item in value.items())
        else:
            yield key, value


def _field_at(period: str) -> str | None:
    """Name the spectrum's field for a period; None if the text is not one of its periods."""
    try:
        return _PERIODS.get(parse_quantity(period).to("s"))
    except ValueError:
        return None


class Site(Section):
    """The ground, and how it shakes."""

    site_class: Annotated[str | None, Words(*"ABCDEF", phrase="site class {words}")] = about(
        "site class", "The ground, from A (hard rock) to F (needs a site study).", "C", fixed=True
    )
    pga: Acceleration = about("PGA", "Peak ground acceleration of the design earthquake.", "0.35 g", fixed=True)
    spectral_acceleration: Spectrum = Spectrum.model_construct()
    spectrum_includes_soil: YesNo = about(
        "spectrum for the site's own ground", "The spectrum is for this site's ground, not for reference class C."
    )
    zonal_velocity_ratio: Annotated[Quantity | None, Magnitude("", most=1)] = about(
        "zonal velocity ratio v", "The ratio v of the 1995 Canadian maps.", 0.1, fixed=True
    )
    acceleration_zone: Zone = about(
        "acceleration zone Za", "Za of those maps, which is also the zone of the risk index.", 4, fixed=True
    )
    velocity_zone: Zone = about("velocity zone Zv", "Zv of those maps.", 2, fixed=True)
    foundation_factor: Annotated[Quantity | None, Magnitude("", least=1, most=2)] = about(
        "foundation factor F", "The soil factor that goes with those maps: 1, 1.3, 1.5 or 2.", 1.3, fixed=True
    )
    survey: SiteSurvey = SiteSurvey.model_construct()
