"""Distributions by their quantile functions, so that any of them can use the same random numbers."""

import math
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np
from numpy.typing import NDArray

Samples = NDArray[np.float64]


@dataclass(frozen=True)
class Distribution:
    """A family with its parameters.

    `fixed` (value), `uniform` (min, max), `triangular` and `pert` (min, mode, max), `beta` (alpha, beta),
    `gamma` (shape, rate), `normal` and `lognormal` (the mean and sd of the value itself, before it is cut off at
    `least` and `most`).
    """

    family: str
    parameters: tuple[float, ...]
    least: float = -math.inf
    most: float = math.inf

    @property
    def constant(self) -> bool:
        """Whether it has only one value."""
        if self.family in ("normal", "lognormal"):
            return self.parameters[1] == 0
        return self.family not in ("beta", "gamma") and self.parameters[0] == self.parameters[-1]

    def quantile(self, u: Samples) -> Samples:
        """The values below which the shares `u` of the distribution lie."""
        match self.family, self.parameters:
            case _, (value, *_) if self.constant:
                return np.full_like(u, value)
            case "uniform", (low, high):
                return low + u * (high - low)
            case "triangular", (low, mode, high):
                rising = low + np.sqrt(u * (high - low) * (mode - low))
                falling = high - np.sqrt((1 - u) * (high - low) * (high - mode))
                return np.where(u < (mode - low) / (high - low), rising, falling)
            case "pert", (low, mode, high):
                share = (mode - low) / (high - low)
                return low + (high - low) * _beta_quantile(u, 1 + 4 * share, 5 - 4 * share)
            case "beta", (alpha, beta):
                return _beta_quantile(u, alpha, beta)
            case "gamma", (shape, rate):
                return _gamma_quantile(u, shape) / rate
            case "normal", (mean, sd):
                return _normal_quantile(u, mean, sd, self.least, self.most)
            case "lognormal", (mean, sd):
                sigma = math.sqrt(math.log1p((sd / mean) ** 2)) or math.ulp(0)
                least = math.log(self.least) if self.least > 0 else -math.inf
                return np.exp(_normal_quantile(u, math.log(mean) - sigma**2 / 2, sigma, least, math.log(self.most)))
        raise ValueError(f"not a distribution: {self.family} {self.parameters}")

    @property
    def mean(self) -> float:
        """The mean: exact, but for a normal or a lognormal, which take the midpoint rule over their quantiles."""
        match self.family, self.parameters:
            case (("fixed" | "uniform" | "triangular"), points):
                return math.fsum(points) / len(points)
            case "pert", (low, mode, high):
                return (low + 4 * mode + high) / 6
            case "beta", (alpha, beta):
                return alpha / (alpha + beta)
            case "gamma", (shape, rate):
                return shape / rate
        return float(self.quantile((np.arange(100_000) + 0.5) / 100_000).mean())


def _beta_quantile(u: Samples, alpha: float, beta: float) -> Samples:
    from scipy.special import betaincinv  # slow to import, and most runs never need it

    return np.asarray(betaincinv(alpha, beta, u))


def _gamma_quantile(u: Samples, shape: float) -> Samples:
    from scipy.special import gammaincinv

    return np.asarray(gammaincinv(shape, u))


def _normal_quantile(u: Samples, mean: float, sd: float, least: float, most: float) -> Samples:
    """The quantiles of a normal distribution that is cut off at `least` and `most`."""
    below, upto = (math.erfc((mean - end) / sd / math.sqrt(2)) / 2 for end in (least, most))
    shares = below + u * (upto - below)
    z, within = np.where(shares < 0.5, -np.inf, np.inf), (shares > 0) & (shares < 1)
    z[within] = list(map(NormalDist().inv_cdf, shares[within].tolist()))
    return np.clip(mean + sd * z, least, most)
