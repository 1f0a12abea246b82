"""Common-cause models, as the Open-PSA Model Exchange Format defines them.

Each gives, for each number k of a group's members, the probability of the event that fails one given set of just k of
them, as a share of one member's whole probability.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple


def beta_factor(members: int, factors: Sequence[float]) -> dict[int, float]:
    """The shares by the beta-factor model, in which a member fails alone or with all the others."""
    return {1: 1 - factors[0], members: factors[0]}


def multiple_greek_letters(members: int, factors: Sequence[float]) -> dict[int, float]:
    """The shares by the multiple Greek letter model.

    The factor of level k is the chance that a failure shared by k - 1 members or more is shared by k or more.
    """
    return {
        k: math.prod(factors[: k - 1]) * (1 - further) / math.comb(members - 1, k - 1)
        for k, further in enumerate([*factors, 0.0], 1)
    }


def alpha_factor(members: int, factors: Sequence[float]) -> dict[int, float]:
    """The shares by the alpha-factor model.

    The factor of level k is the share of failures that take k members. For tests that are not staggered.
    """
    total = math.fsum(k * alpha for k, alpha in enumerate(factors, 1))
    if not total:
        raise ValueError("its factors are all 0; give the share of failures at each level")
    return {k: k * alpha / total / math.comb(members - 1, k - 1) for k, alpha in enumerate(factors, 1)}


def phi_factor(members: int, factors: Sequence[float]) -> dict[int, float]:
    """The shares by the phi-factor model, whose factors are the shares themselves."""
    if abs(math.fsum(factors) - 1) > 1e-4:
        raise ValueError(f"its factors add up to {math.fsum(factors):.6g}; make them add up to 1")
    return dict(enumerate(factors, 1))


class Model(NamedTuple):
    shares: Callable[[int, Sequence[float]], dict[int, float]]
    first_level: int | None  # None for the number of members


MODELS = {
    "beta-factor": Model(beta_factor, None),
    "MGL": Model(multiple_greek_letters, 2),
    "alpha-factor": Model(alpha_factor, 1),
    "phi-factor": Model(phi_factor, 1),
}
