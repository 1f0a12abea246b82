"""An expression as a function of the mission time, in hours."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial

from checker.errors import InputError, quoted
from checker.phrase import listed
from checker.probability.open_psa.elements import MAX_DEPTH, Element
from checker.probability.open_psa.functions import ANY, FUNCTIONS, MEANS, WITH_REPAIR, Form
from checker.probability.open_psa.names import Definition, Names, Scope

_PLAIN_UNITS = ("float", "int", "bool", "demands", "hours", "hours-1")
_PAIRS = {"histogram": "bin", "switch": "case"}


@dataclass(frozen=True)
class Expression:
    at: Callable[[float], float]
    timed: bool = False  # it uses the mission time
    at_mean: bool = False  # it has a distribution, which stands for its mean
    repaired: bool = False
    is_time: bool = False  # it is the mission time itself
    rate: "Expression | None" = None  # where it is just a constant rate that acts for the mission time
    odd_unit: Element | None = None  # a part in years or the like, which some programs convert and others do not
    depth: int = 0


def combined(at: Callable[[float], float], parts: Sequence[Expression]) -> Expression:
    """An expression that is worked out by `at`, and takes on the traits of its parts."""
    return Expression(
        at,
        timed=any(part.timed for part in parts),
        at_mean=any(part.at_mean for part in parts),
        repaired=any(part.repaired for part in parts),
        odd_unit=next((part.odd_unit for part in parts if part.odd_unit), None),
        depth=1 + max((part.depth for part in parts), default=0),
    )


class Expressions:
    """Each parameter is read once and worked out once, however many times it is used."""

    def __init__(self, names: Names) -> None:
        self._names = names
        self._parameters: dict[str, Expression] = {}

    def probability(self, element: Element, scope: Scope, what: str) -> Expression:
        """Read an expression that is a probability. It refuses a value outside 0 to 1 when it is worked out."""
        expression = self._read(element, scope, 0)
        if odd := expression.odd_unit:
            unit = quoted(odd.attributes["unit"])
            raise odd.refuse(f"the unit {unit} is not supported; give times in hours, and rates in hours-1")

        def checked_value(hours: float) -> float:
            if not 0 <= (value := expression.at(hours)) <= 1:
                raise element.refuse(f"{what} is {'above 1' if value > 1 else 'below 0'}; give one from 0 to 1")
            return value

        return replace(expression, at=checked_value)

    def parameter(self, definition: Definition, depth: int = 0) -> Expression:
        """The expression that defines a parameter, which is read only once."""
        if definition.name not in self._parameters:
            expression = self._read(definition.element.body(1)[0], definition.scope, depth)
            expression = replace(expression, at=lru_cache(maxsize=1)(expression.at), depth=expression.depth + 1)
            self._parameters[definition.name] = _with_unit(expression, definition.element)
        return self._parameters[definition.name]

    def _read(self, element: Element, scope: Scope, depth: int) -> Expression:
        """Read an element as an expression: a parameter, the mission time, a number or a function."""
        if depth > MAX_DEPTH:
            raise _too_deep_error(element)
        if element.tag == "parameter":
            if not (found := self._names.find(element, scope)):
                raise element.refuse(f"the parameter {quoted(element.get('name'))} is not defined; define it")
            stated, asked = found.element.attributes.get("unit"), element.attributes.get("unit")
            if stated and asked and stated != asked:
                raise element.refuse(f"{quoted(found.name)} is in {quoted(stated)}, not {quoted(asked)}; correct one")
            expression = self.parameter(found, depth + 1)
        elif element.tag == "system-mission-time":
            element.body(0)
            expression = Expression(lambda hours: hours, timed=True, is_time=True)
        elif element.tag in ("float", "int", "bool"):
            value = _number(element)
            expression = Expression(lambda _: value)
        else:
            element.expect((*FUNCTIONS, "ite", "switch"))
            expression = _call(element, [self._read(part, scope, depth + 1) for part in _arguments(element)])
        if expression.depth > MAX_DEPTH:
            raise _too_deep_error(element)
        return _with_unit(expression, element)


def _too_deep_error(element: Element) -> InputError:
    return element.refuse(f"the parameters form a cycle, or a chain of more than {MAX_DEPTH}; break it")


def _with_unit(expression: Expression, element: Element) -> Expression:
    """Mark an expression whose element states a unit that is not supported."""
    is_plain = element.attributes.get("unit", "float") in _PLAIN_UNITS
    return expression if is_plain else replace(expression, odd_unit=element)


def _number(element: Element) -> float:
    """Read a <float>, an <int> or a <bool> as a finite number."""
    if element.tag == "bool":
        return float(element.state())
    element.body(0)
    text = element.get("value")
    try:
        if math.isfinite(float(text)):
            return float(text)
    except ValueError:
        pass
    raise element.refuse(f"{quoted(text)} is not a number")


def _arguments(element: Element) -> list[Element]:
    """The elements that are a function's arguments, with a histogram's bins and a switch's cases opened out.

    The bins follow the histogram's lower bound, and the cases precede the switch's default.
    """
    body = element.body(3 if element.tag == "ite" else None)
    if element.tag not in _PAIRS:
        return body
    if not body:
        raise element.refuse(f"<{element.tag}> is empty; give it a value and its <{_PAIRS[element.tag]}> elements")
    before, pairs, after = (body[:1], body[1:], []) if element.tag == "histogram" else ([], body[:-1], body[-1:])
    for pair in pairs:
        pair.expect([_PAIRS[element.tag]])
    return [*before, *(part for pair in pairs for part in pair.body(2)), *after]


def _call(element: Element, parts: list[Expression]) -> Expression:
    """The expression that applies an element's function to these arguments. Refuse any that do not fit it."""
    tag = element.tag
    if tag in ("ite", "switch"):
        return combined(partial(_choose, parts), parts)
    forms = FUNCTIONS[tag]
    form = next((form for form in forms if (parts if form.ranges is None else len(form.ranges) == len(parts))), None)
    if form is None:
        counts = listed("1 or more" if form.ranges is None else str(len(form.ranges)) for form in forms)
        raise element.refuse(f"<{tag}> takes {counts} arguments, and has {len(parts)}")
    if tag in (*WITH_REPAIR, "exponential", "Weibull") and any(part.is_time for part in parts[:-1]):
        raise element.refuse(f"<{tag}> takes the mission time as its last argument; move it there")
    whole = combined(partial(_compute, element, form, parts), parts)
    is_rate = tag == "exponential" and parts[1].is_time and not parts[0].timed
    return replace(
        whole,
        at_mean=whole.at_mean or tag in MEANS,
        repaired=whole.repaired or tag in WITH_REPAIR,
        rate=parts[0] if is_rate else None,
    )


def _choose(parts: list[Expression], hours: float) -> float:
    """The value of the first case whose condition holds, or else the default.

    `parts` are conditions, each followed by its value, and then the default. Only the chosen value is worked out.
    """
    cases = zip(parts[:-1:2], parts[1::2], strict=True)
    return next((value for condition, value in cases if condition.at(hours)), parts[-1]).at(hours)


def _compute(element: Element, form: Form, parts: list[Expression], hours: float) -> float:
    """Work out a function at this mission time. Refuse an argument out of range, or a result that is not finite."""
    values = [part.at(hours) for part in parts]
    for number, (value, wanted) in enumerate(zip(values, form.ranges or [ANY] * len(values), strict=True), 1):
        if not wanted.holds(value):
            raise element.refuse(f"argument {number} of <{element.tag}> is {value:g}; it must be {wanted.words}")
    try:
        if math.isfinite(result := float(form.compute(*values))):
            return result
        cause = "the result is too large"
    except (ArithmeticError, ValueError) as error:
        cause = str(error)
    raise element.refuse(f"<{element.tag}> has no value for {listed((f'{v:g}' for v in values[:11]), 'and')}: {cause}")
