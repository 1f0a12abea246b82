"""US customary units: where they are used, and which stands for each SI unit."""

US_UNITS = {
    "mm": "in",
    "cm": "in",
    "m": "ft",
    "mm2": "in2",
    "m2": "ft2",
    "m3": "ft3",
    "L": "gal",
    "kg": "lb",
    "mm/min": "gpm/ft2",
    "L/min": "gpm",
    "m3/min": "cfm",
    "mm2/kVA": "in2/kVA",
    "m2/kVA": "ft2/kVA",
    "kg/m3": "lb/ft3",
    "MJ/kg": "Btu/lb",
    "MJ/m2": "Btu/ft2",
    "kN": "kip",
    "kN*m": "kip*ft",
    "N*m": "lbf*ft",
    "kPa": "psi",
    "bar": "psi",
}


def is_customary_in(jurisdiction: str | None) -> bool:
    """Whether a jurisdiction uses US customary units."""
    return (jurisdiction or "").startswith("US")
