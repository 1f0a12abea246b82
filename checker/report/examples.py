"""A field's example, in the reader's units. Its figures need not be exact, so a US reader gets round ones and no SI."""

from checker.installation.fields.kinds import Kind, Rating
from checker.phrase import Amount, Part, parts_of
from checker.quantities.customary import US_UNITS
from checker.quantities.prose import amount, prose
from checker.report.units import Units


def example_for(units: Units, example: str, kind: Kind) -> str:
    """Word an example of a kind of value. In US units a fire rating is one duration."""
    if units.us and isinstance(kind, Rating) and (seconds := kind.parse(example).integrity):
        return f"{seconds / 3600:g} h"
    return "".join(_part_in_units(units, part) for part in parts_of(prose(amount(example))))


def _part_in_units(units: Units, part: Part) -> str:
    """Word one part of an example. For a US reader an amount is converted, and rounded to one or two digits."""
    if not isinstance(part, Amount):
        return str(part)
    if not (units.us and part.number and part.unit in US_UNITS):
        return units.amount(part)
    value = float(part.number)
    digits = 1 if 3 <= units.convert(value, part.unit) < 10 else 2
    return units.show(value, part.unit, digits).replace(",", "")
