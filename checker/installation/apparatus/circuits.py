"""A transformer's windings, overcurrent protection and disconnect."""

from typing import Annotated

from pydantic import field_validator

from checker.installation.fields.kinds import LEAST, MOST, Magnitude, Number, Words, about
from checker.installation.fields.section import Facts, YesNo
from checker.quantities.units import Quantity

_Voltage = Annotated[Quantity | None, Magnitude("V", nonzero=True)]
_Current = Annotated[Quantity | None, Magnitude("A", nonzero=True)]
_Device = Annotated[
    str | None,
    Words("none", "breaker", "adjustable breaker", "fuse", also={"circuit breaker": "breaker", "fuses": "fuse"}),
]
_CONNECTION = Words(
    *("two-wire", "delta-delta", "other"),
    also=dict.fromkeys(("wye", "delta-wye", "wye-wye", "wye-delta", "split-phase"), "other"),
    phrase="a {words} connection",
)


class Circuits(Facts):
    """A transformer's windings, overcurrent protection and disconnect."""

    phases: Annotated[int | None, Number(1, 3, whole=True)] = about("phases", "1 or 3.", 3, fixed=True)
    banked: YesNo = about(
        "bank of three",
        "Three like single-phase units work as one three-phase bank. Give its voltages between phases, and its devices"
        " in the lines. For an open delta, say no.",
        fixed=True,
    )
    secondary_voltage: _Voltage = about(
        "secondary voltage", "Rated voltage of the low side, between phases.", "480 V", fixed=True
    )
    voltage_to_ground: _Voltage = about(
        "voltage to ground", "Of the high side; if that is ungrounded, the voltage between phases.", "277 V", fixed=True
    )
    impedance: Annotated[Quantity | None, Magnitude("%", most=1, nonzero=True)] = about(
        "impedance", "Rated impedance, from the nameplate.", "5.75 %", fixed=True
    )
    step_up: YesNo = about("step-up duty", "It is fed from its low side, where its primary device is.", fixed=True)
    networked: YesNo = about("network duty", "It feeds a secondary network, and not a radial system.", fixed=True)
    primary_device: _Device = about("primary device", "What protects the side that is fed.", "breaker", worst="none")
    primary_protection: _Current = about("primary protection", "That device's rating or setting.", "70 A", worst=MOST)
    primary_size_below: _Current = about(
        "next smaller primary device", "Above 1000 V, the size on sale just below the one that is fitted.", "65 A"
    )
    secondary_device: _Device = about(
        "secondary device",
        "What protects the side that feeds the load: up to six devices in one place, such as a panel's main breaker."
        " Where kinds are mixed, give fuse.",
        "breaker",
        worst="none",
    )
    secondary_protection: _Current = about(
        "secondary protection", "The ratings or settings of those devices, added up.", "175 A", worst=MOST
    )
    secondary_size_below: _Current = about(
        "next smaller secondary device", "Likewise, for a secondary above 1000 V.", "150 A"
    )
    secondary_connection: Annotated[str | None, _CONNECTION] = about(
        "secondary connection",
        "Two-wire is single-phase with one voltage. Delta-delta has three wires and one voltage. A wye, or any winding"
        " with a centre tap, is other.",
        "other",
        fixed=True,
    )
    secondary_ampacity: _Current = about(
        "secondary conductor ampacity",
        "With several secondary devices, add up their sets of conductors. With none, give the smallest set.",
        "230 A",
        worst=LEAST,
    )
    pump_load: Annotated[Quantity | None, Magnitude("kVA", nonzero=True)] = about(
        "pump load", "Of the fire pump and pressure maintenance pump motors, at full load.", "55 kVA", fixed=True
    )
    pump_accessory_load: Annotated[Quantity | None, Magnitude("kVA")] = about(
        "pump accessory load", "Of the rest of the fire pump system that it feeds.", "2 kVA", fixed=True
    )
    locked_rotor_current: _Current = about(
        "locked-rotor current", "Of those pump motors, added up, at their own voltage.", "800 A", fixed=True
    )
    thermal_protection: YesNo = about(
        "thermal overload protection",
        "The maker fitted coordinated thermal protection that opens the primary. Counts only when stated.",
        worst=LEAST,
        weighed_by=("fire",),
    )
    supervised: YesNo = about("supervised location", "Only qualified persons monitor and service it.", worst=LEAST)
    disconnect: Annotated[str | None, Words("in sight", "remote", "none", phrase="a disconnect {words}")] = about(
        "disconnect", "Where its disconnect is. In sight means visible and within 15 m.", "in sight", worst="none"
    )
    disconnect_lockable: YesNo = about(
        "lockable disconnect", "It can be locked open, by means that stay in place without the lock.", worst=LEAST
    )
    disconnect_location_marked: YesNo = about(
        "marked disconnect location", "The unit is marked with where its disconnect is.", worst=LEAST
    )

    @field_validator("phases")
    @classmethod
    def _one_or_three(cls, phases: int | None) -> int | None:
        """Refuse a unit of two phases."""
        if phases == 2:
            raise ValueError("give 1 or 3; a unit connected between two phases is single-phase")
        return phases
