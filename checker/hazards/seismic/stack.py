"""Bending in a stack of masses under earthquake, wind, terminal and operating loads (Jaigirdar 2005, section 5.2)."""

from typing import Any

from checker.installation.apparatus.fragility import Part, Stack

_HALF_AIR_DENSITY = 0.625  # kg/m³, as in the source's wind pressure 0.625 v²


def moments(stack: Stack, part: Part, wind_share: float, terminal_share: float) -> tuple[float, float]:
    """A part's bending moment in N·m for each g of shaking, and that of the other loads (equations 5.2.1 to 5.2.4)."""
    whole, section = _si(stack), _si(part)
    above = [(mass, arm) for mass in map(_si, stack.masses) if (arm := mass["height"] - section["height"]) > 0]
    earthquake = whole["response_factor"] * whole["soil_factor"] * sum(mass["mass"] * arm for mass, arm in above)
    wind = _HALF_AIR_DENSITY * whole["wind_speed"] ** 2 * sum(mass["area"] * mass["drag"] * arm for mass, arm in above)
    rise = whole["terminal_height"] - section["height"]
    terminal = whole["terminal_pull"] * rise + whole["terminal_weight"] * whole["terminal_arm"] if rise >= 0 else 0.0
    return earthquake, wind_share * wind + terminal_share * terminal + section["operating_moment"]


def _si(section: Any) -> dict[str, float]:
    """A section's quantities by key, in SI units. A mass is held as its weight."""
    return {key: value.value for key, value in section if hasattr(value, "value")}
