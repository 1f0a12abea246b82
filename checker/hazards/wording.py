"""Values as the typed parts of a sentence."""

from collections.abc import Sequence

from checker.installation.fields.estimates import Estimate
from checker.phrase import Amount, Part, Phrase, join, listed, say
from checker.quantities.numbers import significant
from checker.quantities.units import Quantity, parse_unit


def figure(value: float, unit: str, digits: int = 4) -> Amount:
    """A computed SI value, in the given unit."""
    return Amount(significant(value / float(parse_unit(unit).factor), digits), unit)


def percent(share: float, decimals: int = 0) -> Amount:
    """A share from 0 to 1, as a percentage."""
    return Amount(f"{share:.{decimals}%}", "")


def as_written(value: object, *, stated: bool = True) -> Part:
    """A value of a file as one line of YAML would have it, with each quantity as an `Amount`.

    It is `stated` if it is the user's, and not a default.
    """
    if isinstance(value, Quantity):
        return _quantity(value, stated)
    if isinstance(value, Estimate):
        return _estimate(value, stated)
    if isinstance(value, dict):
        rows = (say("{}: {}", *(as_written(cell, stated=stated) for cell in row)) for row in value.items())
        return Phrase("{", join(", ", rows), "}")
    if isinstance(value, tuple):
        return say("[{}]", join(", ", (as_written(item, stated=stated) for item in value)))
    return str(value)


def parameters_of(estimate: Estimate, *, stated: bool = True) -> list[Part]:
    """A distribution's parameters, in the order of `FAMILIES`."""
    return [
        _quantity(each, stated) if each.unit else Amount(significant(each.value, 12), "", stated=stated)
        for each in estimate.parameters
    ]


def _estimate(estimate: Estimate, stated: bool) -> Phrase:
    """An estimate in words: its family with its parameters or inputs, or just its value if it is fixed."""
    if estimate.inputs:
        return say("{} {}", estimate.family, as_written(estimate.inputs, stated=stated))
    values = join(", ", parameters_of(estimate, stated=stated))
    return values if estimate.family == "fixed" else say("{} [{}]", estimate.family, values)


def _quantity(quantity: Quantity, stated: bool) -> Part:
    """A quantity as an `Amount`. One that is not a number and then a unit, such as `5 ft 6 in`, stays as text."""
    number, _, unit = quantity.text.partition(" ")
    return Amount(number, unit, stated=stated) if unit == quantity.unit else quantity.text


def some_of(names: Sequence[str], most: int) -> Phrase:
    """List up to `most` names. In a longer list, the last place counts the rest."""
    if len(names) > most:
        names = [*names[: most - 1], f"{len(names) - most + 1:,} more"]
    return listed(names, "and")
