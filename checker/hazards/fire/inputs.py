"""The fire model's assumptions as arrays, with a record of those that it used and of what to bear in mind."""

from collections.abc import Callable, Mapping
from copy import copy
from typing import Any

import numpy as np

from checker.hazards.assumptions import Assumptions
from checker.hazards.fire.methods import fire_method
from checker.hazards.results import Assumption
from checker.hazards.valuation import Valuation
from checker.installation.columns import Array
from checker.installation.model import Installation
from checker.installation.paths.stated import stated
from checker.phrase import Phrase, facts_listed, say
from checker.probability.sampling import Sampler

PREFIX = "risk.fire."
# A table may give these for each of its sites. They have no default, or one that serves only where they are blank.
BY_SITE = (
    *("frequency", "barrier_holds", "property_damage", "interruption"),
    *("damage.unit", "damage.room", "damage.building"),
)
# These have no default of their own.
_SHARED = {f"if_unstated.{part}_weak": "if_unstated.part_weak" for part in ("door", "seals", "dampers")}
_SHARED |= dict.fromkeys(
    ("if_unstated.no_closer", "if_unstated.no_containment", "if_unstated.gas_held", "unplaced_ignites"),
    "if_unstated.even_chance",
)


class Inputs:
    """The fire model's assumptions, as arrays.

    Each value is a set of samples, which suits one site; or, from `at_means`, one mean, which suits any number.
    """

    def __init__(self, shared: Installation, sampler: Sampler, own: Mapping[str, Array]) -> None:
        self.method, self.valuation = fire_method(shared), Valuation(shared, sampler)
        self._sources = [Assumptions(shared, file, PREFIX, sampler) for file in self.method.defaults]
        self._own, self.averaged = own, False
        paths = stated(shared.risk.fire)
        self._given = {*paths, *(path.partition(".")[0] for path in paths)}  # a table is given if any row of it is
        self._drawn: dict[tuple[str, str | None], tuple[Array, Array]] = {}
        self.warnings: dict[Phrase, None] = {}
        self.guessed: dict[str, None] = {}

    def at_means(self, rows: Array) -> "Inputs":
        """A view of the inputs at their means, for the sites at `rows`. It shares this one's records."""
        other = copy(self)
        other._own, other.averaged = {name: values[rows] for name, values in self._own.items()}, True
        return other

    def _source(self, name: str) -> Assumptions:
        """The first set of assumptions that has a value for this input, or else the last."""
        return next((source for source in self._sources if source.known(name)), self._sources[-1])

    def _once(self, ask: Callable[[str, str | None], Array], name: str, case: str | None, averaged: bool) -> Array:
        """Draw an input the first time that it is asked for, and give its samples or their mean."""
        if (name, case) not in self._drawn:
            samples = ask(name, case)
            self._drawn[name, case] = samples, samples.mean(keepdims=True) if samples.size > 1 else samples
        return self._drawn[name, case][averaged]

    def given(self, name: str) -> bool:
        """Whether the file gives this input, or any row of it."""
        return name in self._given

    def draw(self, name: str, case: str | None = None) -> Array:
        """An input's samples in SI units, or their mean in a view from `at_means`."""
        return self._once(lambda *key: self._source(name).draw(*key), name, case, self.averaged)

    def mean(self, name: str, case: str | None = None) -> Array:
        """An input's mean, even among samples. It is for an input in which the result is not linear."""
        return self._once(lambda *key: self._source(name).draw(*key), name, case, True)

    def value(self, name: str) -> Any:
        """An input as it is written, for one that is not a single number."""
        return self._source(name).value(name)

    def price(self, name: str, case: str | None = None) -> Array:
        """A price, in the installation's currency. Raises NoExchangeRate."""
        return self._once(lambda *key: self._source(name).amount(*key), name, case, self.averaged)

    def worth(self, name: str, case: str | None = None) -> Array:
        """One of the values under `economics`, such as that of a life. Raises NoExchangeRate."""
        return self._once(self.valuation.amount, name, case, self.averaged)

    def times(self, weights: Array, name: str, case: str | None = None) -> Array:
        """The input times each site's weight. It is not drawn, and so not recorded, if no site has any."""
        return weights * self.draw(name, case) if weights.any() else np.zeros(1)

    def guess(self, sites: Array, path: str, name: str) -> Array:
        """A chance under `if_unstated` for these sites, which lack the fact at `path`; zero for the rest."""
        if sites.any():
            self.guessed[path] = None
        return self.times(sites, self.own_or_shared(f"if_unstated.{name}"))

    def own_or_shared(self, name: str) -> str:
        """The name of the input that serves for this one: itself, unless it is left to a default that it shares."""
        return name if self.given(name) else _SHARED.get(name, name)

    def guess_warnings(self, *, named: bool = True) -> list[Phrase]:
        """Warn that protection was assumed, if any was.

        A fleet's warning is not `named`, since the facts would differ from one chunk of sites to the next.
        """
        if not self.guessed:
            return []
        advice = say("{advice} Give {}.", facts_listed(self.guessed)) if named else " Each site's own run names it."
        return [say("Protection that the file does not describe is assumed to be poor to middling.{}", advice)]

    def by_case(self, name: str, cases: Mapping[str, Array]) -> Array:
        """An input for each site, taken from the case that marks that site; zero if none does."""
        return np.asarray(sum(self.times(sites, name, case) for case, sites in cases.items()))

    def stated(self, name: str) -> Array:
        """What the file or the table gives; NaN where neither does."""
        return self._own[name] if name in self._own else self.draw(name) if self.given(name) else np.full(1, np.nan)

    def unstated(self, name: str) -> Array:
        """Mark the sites for which neither the file nor the table gives an input. Asking does not count as using it."""
        return np.isnan(self._own[name]) if name in self._own else np.array([not self.given(name)])

    def warn(self, sites: Array | bool, warning: str) -> None:
        """Record a warning, if it applies to any site."""
        if np.any(sites):
            self.warnings[Phrase(warning)] = None

    def used(self) -> tuple[Assumption, ...]:
        """The assumptions that have been read so far, each once."""
        used = {key: each for source in (*self._sources, self.valuation) for key, each in source.used.items()}
        return tuple(used.values())
