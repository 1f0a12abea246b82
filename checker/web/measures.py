"""The form's units and examples, in each system of units."""

import re
from collections.abc import Iterator

from checker.installation.design import Design
from checker.installation.fields.kinds import Kind, Magnitude
from checker.installation.paths.stated import stated
from checker.quantities.numbers import rounded
from checker.quantities.units import PLAIN, Quantity, parse_unit
from checker.reading.titles import suits
from checker.report.examples import example_for
from checker.report.units import Units

_SYSTEMS = {"si": Units(), "us": Units(us=True)}
_FIGURE = re.compile(r"(\d[\d.]*) ([^\s,;]+)")
_IN_TABLES = (
    *("m", "mm", "ft", "in", "m2", "ft2", "in2", "L", "m3", "gal", "impgal", "kg", "lb", "kN"),
    *("kVA", "MVA", "kV", "V", "mm/min", "gpm/ft2"),
)


def unit_in(kind: Magnitude, example: object = None) -> dict[str, str] | None:
    """The unit that a bare number is taken in: its example's. A plain number or a share has none."""
    if parse_unit(kind.unit).dimension == PLAIN:
        return None
    unit = figure[2] if (figure := _FIGURE.fullmatch(str(example))) else kind.unit
    return {name: units.name(unit) for name, units in _SYSTEMS.items()}


def example_in(example: object, kind: Kind) -> dict[str, str] | None:
    """A field's example in each system of units."""
    if example is None or isinstance(example, dict | list):
        return None
    return {name: example_for(units, str(example), kind) for name, units in _SYSTEMS.items()}


def table_units(kind: Magnitude) -> list[str] | None:
    """The units that a spreadsheet's column of this fact might be in."""
    return list(dict.fromkeys([kind.unit, *(unit for unit in _IN_TABLES if suits(unit, kind))])) if kind.unit else None


def in_other_units(design: Design, units: Units) -> Iterator[tuple[str, str]]:
    """Each fact that is written in the other system, by its path, with its figure in this one."""
    us, si = _SYSTEMS["us"], _SYSTEMS["si"]
    pairs = [(unit, us.name(unit)) for unit in _IN_TABLES if us.name(unit) != si.name(unit)]
    for path, value in stated(design).items():
        if isinstance(value, Quantity) and value.unit and value.dimension != PLAIN:
            written = si.name(value.unit)
            for metric, customary in pairs:
                if written == (si.name(metric) if units.us else customary):
                    yield path, f"{rounded(units.convert(value.to(metric), metric))} {units.name(metric)}"
                    break
