"""The functions that an expression can use, and what each asks of its arguments."""

import math
import operator
from collections.abc import Callable
from functools import reduce
from itertools import pairwise
from typing import NamedTuple

from checker.probability import failure_laws as laws


class Range(NamedTuple):
    words: str
    holds: Callable[[float], bool]


class Form(NamedTuple):
    """`ranges` has one for each argument, or is None where there may be any number of any numbers."""

    compute: Callable[..., float]
    ranges: tuple[Range, ...] | None = None


ANY = Range("a number", math.isfinite)
CHANCE = Range("from 0 to 1", lambda x: 0 <= x <= 1)
SIZE = Range("0 or more", lambda x: x >= 0)
POSITIVE = Range("more than 0", lambda x: x > 0)
WHOLE = Range("a whole number", lambda x: x == int(x))
FACTOR = Range("1 or more", lambda x: x >= 1)
LEVEL = Range("between 0 and 1", lambda x: 0 < x < 1)


def _uniform_mean(low: float, high: float) -> float:
    if low > high:
        raise ValueError("its lower bound comes first")
    return (low + high) / 2


def _histogram(low: float, *bins: float) -> float:
    """The mean of the bins' values, each weighted by its bin's width. A bin is an upper bound and then a value."""
    widths, values = [upper - lower for lower, upper in pairwise((low, *bins[::2]))], bins[1::2]
    if not widths or min(widths) <= 0:
        raise ValueError("its lower bound comes first, and then bins whose upper bounds rise")
    return math.fsum(width * value for width, value in zip(widths, values, strict=True)) / math.fsum(widths)


# A distribution stands for its mean.
MEANS = {
    "uniform-deviate": [Form(_uniform_mean, (ANY, ANY))],
    "normal-deviate": [Form(lambda mean, _sigma: mean, (ANY, SIZE))],
    "lognormal-deviate": [
        Form(lambda mu, sigma: math.exp(mu + sigma**2 / 2), (ANY, SIZE)),
        Form(lambda mean, _error_factor, _level: mean, (POSITIVE, FACTOR, LEVEL)),
    ],
    "gamma-deviate": [Form(operator.mul, (POSITIVE, POSITIVE))],
    "beta-deviate": [Form(lambda alpha, beta: alpha / (alpha + beta), (POSITIVE, POSITIVE))],
    "histogram": [Form(_histogram)],
}
WITH_REPAIR = {
    "GLM": [Form(laws.repairable, (CHANCE, SIZE, SIZE, SIZE))],
    "periodic-test": [
        Form(laws.tested, (SIZE, POSITIVE, SIZE, SIZE)),
        Form(laws.tested_and_repaired, (SIZE, SIZE, POSITIVE, SIZE, SIZE)),
        Form(laws.tested_imperfectly, (SIZE, SIZE, SIZE, POSITIVE, SIZE, CHANCE, SIZE, ANY, CHANCE, CHANCE, SIZE)),
    ],
}
_OF_ONE = ("acos", "asin", "atan", "cos", "sin", "tan", "cosh", "sinh", "tanh", "exp", "log", "log10", "sqrt")
_COMPARISONS = {"eq": "eq", "df": "ne", "lt": "lt", "gt": "gt", "leq": "le", "geq": "ge"}

FUNCTIONS: dict[str, list[Form]] = {
    **MEANS,
    **WITH_REPAIR,
    "exponential": [Form(laws.exponential, (SIZE, SIZE))],
    "Weibull": [Form(laws.weibull, (POSITIVE, POSITIVE, SIZE, SIZE))],
    **{name: [Form(getattr(math, name), (ANY,))] for name in (*_OF_ONE, "ceil", "floor")},
    **{tag: [Form(getattr(operator, name), (ANY, ANY))] for tag, name in _COMPARISONS.items()},
    "pi": [Form(lambda: math.pi, ())],
    "neg": [Form(operator.neg, (ANY,))],
    "abs": [Form(abs, (ANY,))],
    "not": [Form(operator.not_, (ANY,))],
    "pow": [Form(math.pow, (ANY, ANY))],
    "mod": [Form(math.fmod, (WHOLE, WHOLE))],
    "add": [Form(lambda *terms: math.fsum(terms))],
    "sub": [Form(lambda *terms: reduce(operator.sub, terms))],
    "mul": [Form(lambda *terms: math.prod(terms))],
    "div": [Form(lambda *terms: reduce(operator.truediv, terms))],
    "min": [Form(lambda *terms: min(terms))],
    "max": [Form(lambda *terms: max(terms))],
    "mean": [Form(lambda *terms: math.fsum(terms) / len(terms))],
    "and": [Form(lambda *terms: all(terms))],
    "or": [Form(lambda *terms: any(terms))],
}
