"""Arithmetic and logic on what is known.

Every value is a span from the least to the most that it could be. A known value has no width. A missing
length spans zero to infinity. A condition spans False to True when it is unknown. So a result is settled
only if it is the same whatever the missing facts turn out to be.
"""

import math
import operator
from collections.abc import Callable, Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from checker.installation.columns import Array

# Values this close are equal, so that no verdict turns on the rounding of a unit conversion.
TOLERANCE = 1e-9
# Each with the way in which the tolerance moves its limit.
COMPARISONS = {">=": (operator.ge, -1), ">": (operator.gt, 1), "<": (operator.lt, -1), "<=": (operator.le, 1)}


class Span(NamedTuple):
    """The least and the most that a value could be, in each row."""

    least: Array
    most: Array

    @property
    def open(self) -> Array:
        """Where the value is not known."""
        return np.asarray(self.least != self.most)


def exactly(value: float | bool) -> Span:
    """The span of a value that is known."""
    return Span(np.asarray(value), np.asarray(value))


ANYTHING = Span(np.asarray(-np.inf), np.asarray(np.inf))


def rising(combine: Callable[[Array, Array], Array]) -> Callable[..., Span]:
    """Extend to spans an operation whose result never falls when an argument rises."""

    def operation(*spans: Span) -> Span:
        """Combine the spans' least ends, and their greatest ends."""
        least, most = zip(*spans, strict=True)
        return Span(reduce(combine, least), reduce(combine, most))

    return operation


def where_both(a: Array, b: Array) -> Array:
    """`a & b`. numpy is slow to set one truth value against many, so that case is settled here."""
    one, many = (b, a) if a.ndim else (a, b)
    if one.ndim:
        return a & b
    return many if one else np.zeros(many.shape, dtype=bool)


def where_either(a: Array, b: Array) -> Array:
    """`a | b`, with one truth value against many settled here as in `where_both`."""
    one, many = (b, a) if a.ndim else (a, b)
    if one.ndim:
        return a | b
    return np.ones(many.shape, dtype=bool) if one else many


both, one_or_other = rising(where_both), rising(where_either)


def never(a: Span) -> bool:
    """Whether a condition is known to be false in every row."""
    return not np.count_nonzero(a.most)


def always(a: Span) -> bool:
    """Whether a condition is known to be true in every row."""
    return bool(np.count_nonzero(a.least) == a.least.size)


def opposite(a: Span) -> Span:
    """`not a`."""
    return Span(~a.most, ~a.least)


def at_least(a: Span, b: Span) -> Span:
    """`a >= b`, within the tolerance."""
    return Span(a.least >= _nudged(b.most, -1), a.most >= _nudged(b.least, -1))


def above(a: Span, b: Span) -> Span:
    """`a > b`, by more than the tolerance."""
    return Span(a.least > _nudged(b.most, 1), a.most > _nudged(b.least, 1))


def against_figure(op: str, values: Array, blank: Array, bounds: tuple[float, float], figure: float) -> Span:
    """Compare a fact with a figure, without spelling out its span. Where it is `blank`, it lies within `bounds`."""
    compare, direction = COMPARISONS[op]
    limit = figure * (1 + direction * math.copysign(TOLERANCE, figure))
    met, at_bounds = compare(values, limit), [compare(bound, limit) for bound in bounds]
    return Span(met | blank if all(at_bounds) else met, met | blank if any(at_bounds) else met)


def among(codes: Array, blank: Array, member: Sequence[bool]) -> Span:
    """Test whether each word, given by its place among the choices, is one of those marked in `member`."""
    met = reduce(np.logical_or, (codes == place for place, marked in enumerate(member) if marked), np.zeros_like(blank))
    return Span(met | blank if all(member) else met, met | blank)


def _nudged(values: Array, direction: int) -> Array:
    """Move values up or down by the tolerance."""
    return np.asarray(values * (1 + direction * TOLERANCE * np.sign(values)))


def choice(test: Span, yes: Span, no: Span) -> Span:
    """`yes if test else no`; where the test is unknown, anything that either could be."""
    if yes.least.dtype == bool:
        least = where_both(where_either(~test.most, yes.least), where_either(test.least, no.least))
        return Span(least, where_either(where_both(test.most, yes.most), where_both(~test.least, no.most)))
    least = np.where(test.least, yes.least, np.where(test.most, np.minimum(yes.least, no.least), no.least))
    most = np.where(test.least, yes.most, np.where(test.most, np.maximum(yes.most, no.most), no.most))
    return Span(least, most)


def negative(a: Span) -> Span:
    return Span(-a.most, -a.least)


def add(a: Span, b: Span) -> Span:
    return _defined(a.least + b.least, a.most + b.most)


def subtract(a: Span, b: Span) -> Span:
    """`a - b`. A difference that is only rounding is zero, so that `a - b >= 0` agrees with `a >= b`."""

    def gap(x: Array, y: Array) -> Array:
        """`x - y`, or zero where they differ only by rounding."""
        return np.where(np.isfinite(y) & (np.abs(x - y) <= TOLERANCE * np.abs(y)), 0.0, x - y)

    return _defined(gap(a.least, b.most), gap(a.most, b.least))


def multiply(a: Span, b: Span) -> Span:
    """`a * b`. Zero times anything, even a missing value, is zero."""
    corners = [np.where((x == 0) | (y == 0), 0.0, x * y) for x in a for y in b]
    return Span(reduce(np.minimum, corners), reduce(np.maximum, corners))


def divide(a: Span, b: Span) -> Span:
    """`a / b`. Division by zero could be anything; by a missing size, anything of the right sign."""
    result = multiply(a, Span(1 / b.most, 1 / (b.least + 0.0)))
    return _unbounded_where((b.least <= 0) & (b.most >= 0) & ~((b.least == 0) & (b.most > 0)), result)


def power(a: Span, exponent: Span) -> Span:
    """Raise to a constant above zero. A fractional power of a negative number could be anything."""
    n = float(exponent.least)
    if n % 2 == 0:
        nearest = np.maximum(np.maximum(a.least, -a.most), 0)
        return Span(nearest**n, np.maximum(-a.least, a.most) ** n)
    return _unbounded_where((a.least < 0) & bool(n % 1), Span(a.least**n, a.most**n))


def logarithm(a: Span) -> Span:
    """Take the natural logarithm. That of a negative number could be anything."""
    return _unbounded_where((a.least < 0) | (a.most <= 0), Span(np.log(a.least), np.log(a.most)))


def interpolate(knots: Sequence[float], x: Span, values: Sequence[Span]) -> Span:
    """Interpolate on straight lines between the knots, and hold level beyond them.

    The extremes lie at the ends of x's span, or at a knot between them.
    """

    ends = [x.least] if np.array_equal(x.least, x.most) else [x.least, x.most]
    weights_at_ends = [[np.interp(end, knots, row) for row in np.eye(len(knots))] for end in ends]

    def line(weights: list[Array], heights: list[Array]) -> Array:
        """The height of the line at one point, from each knot's weight there."""
        return np.asarray(sum(np.where(w > 0, w * y, 0.0) for w, y in zip(weights, heights, strict=True)))

    def extreme(combine: np.ufunc, heights: list[Array]) -> Array:
        """The least or the greatest height of the line over x's span."""
        result = reduce(combine, (line(weights, heights) for weights in weights_at_ends))
        for knot, height in zip(knots, heights, strict=True):
            result = np.where((x.least <= knot) & (knot <= x.most), combine(result, height), result)
        return np.asarray(result)

    return _defined(extreme(np.minimum, [v.least for v in values]), extreme(np.maximum, [v.most for v in values]))


def _unbounded_where(undefined: Array, span: Span) -> Span:
    """Widen a span to anything in the rows where it is undefined."""
    return Span(np.where(undefined, -np.inf, span.least), np.where(undefined, np.inf, span.most))


def _defined(least: Array, most: Array) -> Span:
    """Make a span in which an end that is not a number, such as infinity less infinity, is unbounded."""
    return Span(np.where(np.isnan(least), -np.inf, least), np.where(np.isnan(most), np.inf, most))
