"""The probability that a component is failed at a time. Rates and times are in any one unit.

These are the built-in functions of the Open-PSA Model Exchange Format, with their arguments in its order.
"""

import math

import numpy as np


def exponential(rate: float, time: float) -> float:
    """The probability of at least one event at a constant rate, 1 - exp(-rate × time)."""
    return -math.expm1(-rate * time)


def weibull(scale: float, shape: float, shift: float, time: float) -> float:
    """The chance of failure by Weibull's law, 1 - exp(-((time - shift) / scale) ^ shape), and 0 before the shift."""
    if time <= shift:
        return 0.0
    return exponential(1.0, math.exp(min(700.0, shape * math.log((time - shift) / scale))))


def repairable(on_demand: float, rate: float, repair_rate: float, time: float) -> float:
    """The chance of being failed if repair starts at once. It moves from `on_demand` to rate / (rate + repair_rate)."""
    both = rate + repair_rate
    return on_demand * math.exp(-both * time) + (rate / both * exponential(both, time) if both else 0.0)


def tested(rate: float, interval: float, first_test: float, time: float) -> float:
    """The chance of being failed, where a test finds every failure and repair takes no time.

    At a test's own instant, it is the value just before.
    """
    return exponential(rate, time if time <= first_test else (time - first_test) % interval or interval)


def tested_and_repaired(rate: float, repair_rate: float, interval: float, first_test: float, time: float) -> float:
    """The chance of being failed, where a test finds every failure and repair takes time."""
    return tested_imperfectly(rate, 0, repair_rate, interval, first_test, 0, 0, True, 1, 0, time)


def tested_imperfectly(
    rate: float,
    rate_in_test: float,
    repair_rate: float,
    interval: float,
    first_test: float,
    broken_by_test: float,
    duration: float,
    available_in_test: float,
    detected: float,
    badly_restarted: float,
    time: float,
) -> float:
    """The chance of being unavailable, where tests take time and may miss a failure or cause one.

    It is a Markov chain over three states: working, failed unseen, and under repair.
    """
    if duration > interval:
        raise ValueError("a test cannot last longer than the interval between tests")
    if time <= first_test:
        return exponential(rate, time)

    def from_repair(span: float) -> list[float]:
        """The chance of each state after this time, for a component that starts under repair."""
        slower, gap = min(rate, repair_rate), abs(rate - repair_rate)
        working = repair_rate * math.exp(-slower * span) * (exponential(gap, span) / gap if gap else span)
        working *= 1 - badly_restarted
        return [working, max(0.0, exponential(repair_rate, span) - working), math.exp(-repair_rate * span)]

    def waiting(span: float) -> list[list[float]]:
        """The chances of passing from each state to each, over this time between tests."""
        return [[math.exp(-rate * span), exponential(rate, span), 0], [0, 1, 0], from_repair(span)]

    def testing(span: float) -> list[list[float]]:
        """The chances of passing from each state to each, over this time in a test."""
        fails = broken_by_test + (1 - broken_by_test) * exponential(rate_in_test, span)
        return [[1 - fails, fails * (1 - detected), fails * detected], [0, 1 - detected, detected], from_repair(span)]

    cycles, since = divmod(time - first_test, interval)
    if cycles > 1e9:
        raise ValueError("there are more than a billion tests in that time")
    cycle = np.array(testing(duration)) @ waiting(interval - duration)
    state = np.array(waiting(first_test)[0]) @ np.linalg.matrix_power(cycle, int(cycles))
    if since > duration:
        return min(1.0, float((state @ testing(duration) @ waiting(since - duration))[1:].sum()))
    out_for_test = 0.0 if available_in_test else state[0] * testing(since)[0][0]
    return min(1.0, float((state @ testing(since))[1:].sum() + out_for_test))
