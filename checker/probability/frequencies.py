"""Failure frequencies from a record of service, and from age."""

import math

from checker.probability.distributions import Distribution


def rate_from_record(events: float, exposure: float) -> Distribution:
    """The posterior of a Poisson rate under Jeffreys' prior: gamma(events + ½, exposure). Zero events are allowed."""
    return Distribution("gamma", (events + 0.5, exposure))


def probability_from_record(events: float, demands: float) -> Distribution:
    """The posterior of a binomial probability under Jeffreys' prior: beta(events + ½, demands - events + ½)."""
    return Distribution("beta", (events + 0.5, demands - events + 0.5))


def rate_at_age(age: float, omega: float, alpha: float, mu: float, beta: float) -> float:
    """The failure rate at age t, (ω + α e^βt) / (1 + μ e^βt) (Ng 2007, equation 4-1).

    It is in the unit of ω and α, and infinite if it overflows.
    """
    decay = math.exp(-beta * age)  # above and below the line are divided by e^βt, which could overflow
    return (omega * decay + alpha) / (decay + mu) if decay + mu else math.inf
