"""How many digits of an uncertain figure are worth printing."""

import math
from decimal import Decimal

from checker.hazards.results import HazardRisk
from checker.probability.sampling import Summary
from checker.quantities.numbers import rounded


def supported(spread: Summary | None, most: int = 3) -> int:
    """How many digits a figure's spread supports: two, unless it is within a few percent of the mean."""
    return 2 if spread and spread.sd > 0.05 * abs(spread.mean) else most


def has_spread(risk: HazardRisk) -> bool:
    """Whether the loss varies enough to show. One that hardly varies has had its real uncertainty left out."""
    return supported(risk.annual_loss) == 2


def once_in(frequency: float, about: str = "about ") -> str:
    """Word an estimate of a yearly frequency, for a reader who has no use for powers of ten."""
    return "less than once in a billion years" if frequency < 1e-9 else about + how_often(frequency)


def how_often(frequency: float) -> str:
    """Word a yearly frequency as so many times a year, or as a return period."""
    return (
        f"{rounded(frequency, 2)} times a year"
        if frequency > 0.5
        else f"once in {_in_millions_if_large(1 / frequency)} years"
    )


def one_in(chance: float | None, digits: int = 2) -> str:
    """Word a small chance or yearly frequency as `1 in 18,000`. One above a tenth stays a decimal."""
    if not chance or abs(chance) > 0.1:
        return rounded(chance, digits)
    if chance < 0:
        return f"less by {one_in(-chance, digits)}"
    return "under 1 in a billion" if chance < 1e-9 else f"1 in {_in_millions_if_large(1 / chance, digits)}"


def plain(value: float | None, digits: int = 3) -> str:
    """Round a figure, and write it with no power of ten."""
    if value is None or not math.isfinite(value) or 1e-3 <= abs(value) < 1e12:
        return rounded(value, digits)
    return f"{Decimal(f'{value:z.{digits}g}'):,f}"


def net(sum_of_money: float | None) -> float | None:
    """Round a difference between sums to the cent, so that equal sums differ by nothing."""
    return None if sum_of_money is None else round(sum_of_money, 2) + 0.0


def _in_millions_if_large(number: float, digits: int = 2) -> str:
    return f"{rounded(number / 1e6, digits)} million" if number >= 995_000 else rounded(number, digits)


def share(chance: float, least: str = "under 0.1%") -> str:
    """Word a chance as a percentage of at most two digits. Only a certainty is shown as none or all.

    `least` stands for any chance below one in a thousand.
    """
    if 0 < chance < 0.001 or 0.995 <= chance < 1 - 1e-12:
        return least if chance < 0.5 else "over 99%"
    return f"{chance:.1%}" if 0 < chance < 0.0995 else f"{chance:.0%}"
