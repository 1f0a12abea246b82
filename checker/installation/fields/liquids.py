"""An insulating liquid as nameplates and laboratories state it: by its mass, and with traces below a limit."""

import re
from dataclasses import replace

from checker.errors import quoted
from checker.installation.fields.trade_words import trade_data
from checker.quantities.units import Quantity, parse_quantity, parse_unit, write

MASS = parse_unit("kg").dimension
BARE_TRACE = 1e-3  # no test finds so few ppm, so a bare number up to this can only be a share of one

_BELOW = r"(?i)(n\.?d\.? ?\(?)?(<=?|≤|less than|below) ?"
_UNBOUNDED = r"(?i)[>≥]|n\.?d\b|no[nt].?detect|(no|non).?pcb|pcb.?free"


def volume_of(mass: Quantity) -> Quantity:
    """Convert a mass of liquid to the largest volume that it can fill."""
    density = parse_quantity(trade_data()["lightest_liquid"]["density"])
    return replace(mass, value=mass.value / density.value, dimension=parse_unit("L").dimension, unit="L")


def mass_remark(text: str, volume: Quantity) -> str:
    """Say what volume a mass of liquid was read as, and at what density."""
    liquid = trade_data()["lightest_liquid"]
    return (
        f"{quoted(text)} is read as {write(volume.value, 'L', 3)}, at the {liquid['density']} of the lightest liquid "
        f"in {liquid['source']}; give the volume if it is known"
    )


def parse_trace(text: str) -> Quantity:
    """Read a trace as a share of the liquid. A laboratory's `<50 ppm` is just below a limit of 50 ppm."""
    bound = re.match(_BELOW, text)
    if not bound and re.match(_UNBOUNDED, text):
        raise ValueError(f'{quoted(text)} sets no upper limit; give the result, or its limit, such as "<2 ppm"')
    quantity = parse_quantity(text[bound.end() :].removesuffix(")") if bound else text)
    if not quantity.unit and (bound or quantity.value > BARE_TRACE):
        raise ValueError(f'{quoted(text)} needs a unit; write "{text} ppm" or "{text} %"')
    just_below = 1 - 1e-6 if bound and not re.search("[=≤]", bound[0]) else 1
    return replace(quantity, value=quantity.value * just_below, text=" ".join(text.split()))


def trace_remark(text: str) -> str:
    """Say how a trace that is given as below a limit was read; nothing for any other."""
    return f"{quoted(text)} is read as the most that it allows" if re.match(_BELOW, text) else ""
