"""Units as a table of exact factors. Values are held in SI base units.

A written value is converted as a fraction and rounded once, so 25 ft and 7.62 m are the same float.
"""

import re
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from checker.errors import quoted
from checker.quantities.numbers import NUMBER, check_one_value, parse_number, significant, tidy

# Volts, volt-amperes and degrees of angle are bases of their own, so that kW is never taken for kVA.
_BASES = ("m", "kg", "s", "V", "VA", "deg", "degC")
Dimension = tuple[int, ...]
PLAIN: Dimension = (0,) * len(_BASES)
LONGEST = 200  # characters in a written value

# Spellings: (factor, in terms of).
_DEFINITIONS = {
    "mm millimetre millimeter": ("1/1000", "m"),
    "cm centimetre centimeter": ("1/100", "m"),
    "metre meter": ("1", "m"),
    "km": ("1000", "m"),
    "in inch inches": ("0.0254", "m"),
    "ft foot feet": ("12", "in"),
    "yd yard": ("3", "ft"),
    "sqm": ("1", "m2"),
    "sqft sf": ("1", "ft2"),
    "sqin": ("1", "in2"),
    "cuft cf": ("1", "ft3"),
    "cbm": ("1", "m3"),
    "L litre liter ltr lt": ("1/1000", "m3"),
    "mL": ("1/1000", "L"),
    "kL": ("1000", "L"),
    "gal gallon usgal usg": ("231", "in3"),
    "impgal igal ig": ("4.54609", "L"),
    "sec second": ("1", "s"),
    "ms": ("1/1000", "s"),
    "min minute": ("60", "s"),
    "h hr hour std": ("60", "min"),
    "day": ("24", "h"),
    "yr year": ("365.25", "day"),
    "mg": ("1/1000000", "kg"),
    "kilogram": ("1", "kg"),
    "lb pound": ("0.45359237", "kg"),
    "tonne t": ("1000", "kg"),
    "g": ("9.80665", "m/s2"),
    "J": ("1", "kg*m2/s2"),
    "kJ": ("1000", "J"),
    "MJ": ("1000", "kJ"),
    "Btu": ("1055.05585262", "J"),
    "GJ": ("1000", "MJ"),
    "kWh": ("3600", "kJ"),
    "N newton": ("1", "kg*m/s2"),
    "kN": ("1000", "N"),
    "MN": ("1000", "kN"),
    "lbf": ("1", "lb*g"),
    "kip": ("1000", "lbf"),
    "Pa": ("1", "N/m2"),
    "kPa": ("1000", "Pa"),
    "MPa": ("1000", "kPa"),
    "bar": ("100", "kPa"),
    "mbar": ("100", "Pa"),
    "psi": ("1", "lbf/in2"),
    "psf": ("1", "lbf/ft2"),
    "A amp": ("1", "VA/V"),
    "kA": ("1000", "A"),
    "W": ("1", "J/s"),
    "kW": ("1000", "W"),
    "MW": ("1000", "kW"),
    "volt": ("1", "V"),
    "kV kilovolt": ("1000", "V"),
    "kVA": ("1000", "VA"),
    "MVA": ("1000", "kVA"),
    "gpm": ("1", "usg/min"),
    "lpm": ("1", "L/min"),
    "cfm": ("1", "ft3/min"),
    "degree °": ("1", "deg"),
    "°C ºC ℃": ("1", "degC"),
    "% percent": ("1/100", ""),
    "ppm": ("1/1000000", ""),
    "ppb": ("1/1000", "ppm"),
}
# Units of more than one word, as one.
_PHRASES = {
    r"\b(?:imp|imperial|uk)\.? ?gal(?:lon)?s?\b|\bgal(?:lon)?s?\.? ?\(?(?:imp|imperial|uk)\b\.?\)?": "impgal",
    r"\bu\.?s\.? ?gal(?:lon)?s?\b|\bgal(?:lon)?s?\.? ?\(?us\b\)?": "gal",
    r"\b(?:sq|square)[. ]+([a-z]+)\.?": r"\g<1>2",
    r"\b(?:cu|cubic)[. ]+([a-z]+)\.?": r"\g<1>3",
    r"\b[uµμ]g/g\b": "ppm",
    r" ?(?:/|\bper\b) ?": "/",
}
_OTHER_MEANING = {"mJ", "mW", "Mm", "ML", "Ms", "mN", "mPa", "Mg"}  # a change of case would change the prefix
_NAMES = {
    "": "a plain number",
    "m": "a length",
    "m2": "an area",
    "L": "a volume",
    "min": "a time",
    "kg": "a mass",
    "kV": "a voltage",
    "kVA": "an apparent power",
    "kW": "a real power",
    "MJ": "an energy",
    "kN": "a force",
    "kPa": "a pressure",
    "kA": "a current",
    "degC": "a temperature",
    "deg": "an angle",
    "g": "an acceleration",
    "/yr": "a frequency",
    "L/min": "a flow",
    "mm/min": "a discharge density",
    "kg/m3": "a density",
    "MJ/kg": "a heat of combustion",
}


class Unit(NamedTuple):
    factor: Fraction
    dimension: Dimension


@dataclass(frozen=True)
class Quantity:
    """A value in SI base units, with the text that it was written as."""

    value: float
    dimension: Dimension
    text: str = field(compare=False)
    unit: str = field(compare=False, default="")

    def to(self, unit: str) -> float:
        """The number of `unit`s."""
        target = parse_unit(unit)
        if target.dimension != self.dimension:
            raise ValueError(f"{self.text} cannot be given in {unit}")
        return self.value / float(target.factor)

    def __str__(self) -> str:
        return self.text


def product(left: Dimension, right: Dimension, power: int = 1) -> Dimension:
    """The dimension of left × right ** power."""
    return tuple(a + power * b for a, b in zip(left, right, strict=True))


_UNITS = {base.lower(): Unit(Fraction(1), tuple(int(base == b) for b in _BASES)) for base in _BASES}


def _unit_named(name: str) -> Unit | None:
    """Look up one unit's name, in any case and singular or plural. None if it is unknown or could mean another."""
    if name in _OTHER_MEANING:
        return None
    if name == "a":  # the ampere is upper case; "a" is often a year
        return None
    name = name.lower().rstrip(".")
    return _UNITS.get(name) or (_UNITS.get(name[:-1]) if name.endswith("s") and len(name) > 2 else None)


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """A unit such as `kVA`, `m²`, `sq ft`, `gpm/ft2` or `%/yr`. Each `/` divides by the next name only."""
    compact = tidy(text)
    if re.search("[ .(µμ]|/g|gal.|[kl]gal", compact.lower()):  # most units need none of these patterns compiled
        for phrase, name in _PHRASES.items():
            compact = re.sub(phrase, name, compact, flags=re.IGNORECASE)
    factor, dimension = Fraction(1), PLAIN
    for position, part in enumerate(re.split(r"(?=/)| ?\* ?| ", compact) if compact else ()):
        if not part and position == 0 and compact.startswith("/"):
            continue
        match = re.fullmatch(r"(/?)([^\d^/-]+)\^?(-?\d)?", part)
        unit = _unit_named(match[2]) if match and position < 8 else None
        if not match or not unit:
            raise ValueError(f"{quoted(text)} is not a known unit")
        power = int(match[3] or 1) * (-1 if match[1] else 1)
        factor, dimension = factor * unit.factor**power, product(dimension, unit.dimension, power)
    return Unit(factor, dimension)


def _define_units() -> None:
    """Fill the table of units with each spelling of each definition, in order."""
    for spellings, (factor, terms) in _DEFINITIONS.items():
        base = parse_unit(terms)
        unit = Unit(Fraction(factor) * base.factor, base.dimension)
        _UNITS.update(dict.fromkeys(spellings.lower().split(), unit))


_define_units()


@lru_cache(maxsize=4096)
def parse_quantity(text: str) -> Quantity:
    """A number with its unit, or with none: `600 L`, `3-hour`, `1.5 m²`, `2e-5 /yr`, `0.2`."""
    check_one_value(text)
    match = re.fullmatch(rf"({NUMBER})(?:-(?=[A-Za-z])| )?(?:1(?=/[A-Za-z]))?(\D.*)?", tidy(text[:LONGEST]))
    if not match or len(text) > LONGEST or re.search(r"^\W?\d| \d|^[x×]\d", match[2] or ""):
        raise ValueError(f"{quoted(text)} is not a number with a unit")
    number = parse_number(match[1])
    if (match[2] or "").lower() in ("°f", "degf"):  # temperatures are held in °C, and this scale has another zero
        number, unit = (number - 32) * 5 / 9, parse_unit("degC")
    else:
        unit = parse_unit(match[2] or "")
    return Quantity(float(number * unit.factor), unit.dimension, " ".join(text.split()), match[2] or "")


YEAR = parse_quantity("1 yr").value


def usual_unit(dimension: Dimension) -> str:
    """The unit in which an engineer would expect a value of this dimension."""
    for unit in _NAMES:
        if parse_unit(unit).dimension == dimension:
            return unit
    powers = sorted(((p, base) for base, p in zip(_BASES, dimension, strict=True) if p), reverse=True)
    parts = (f"{'*' if p > 0 else '/'}{base}{abs(p) if abs(p) > 1 else ''}" for p, base in powers)
    return "".join(parts).lstrip("*")


def describe(dimension: Dimension) -> str:
    """`a length`, `a volume`, and so on."""
    unit = usual_unit(dimension)
    return _NAMES.get(unit, f"a quantity in {unit}")


def write(value: float, unit: str, digits: int = 4) -> str:
    """An SI value as text in the given unit."""
    return f"{significant(value / float(parse_unit(unit).factor), digits)} {unit}".strip()
