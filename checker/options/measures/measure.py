"""A measure: the one way to vary a design, whether of a room, a yard, a building's compartments or a whole fleet."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce
from typing import Any

import numpy as np

from checker.installation.design import Design
from checker.options.measures.bill import Line, missing_prices, total
from checker.options.measures.changes import Change, as_settings, by_path


@dataclass(frozen=True, eq=False)
class Measure:
    """Changes to a design, with their cost. A file's own option, a built-in measure and a combination are each one.

    Each figure is an array with a value for each site, or one plain value. Costs are over the design as described,
    and None where a file's own option does not give them. They leave out whatever has no price.
    """

    name: str
    changes: Sequence[Change] = ()
    offered: Any = True  # the sites that it suits
    initial_cost: Any = 0.0
    annual_cost: Any = 0.0
    missing_prices: Mapping[str, Any] = field(default_factory=dict)  # by the price's path, the sites that lack it
    weakens: Any = False  # the sites at which it takes protection away
    may_weaken: bool = False  # it can be recommended even so
    parts: Sequence["Measure"] = ()  # the built-in measures that it is itemised as
    versus: str | None = None  # the option that its ratios are against, if not the design as described
    keeps_tanks: bool = False  # it changes the units' liquid, and not the units
    all_round: bool = False  # it separates the units from everything near, and not only from what fails
    lines: Sequence[Line] = ()  # the bill of a built-in measure that was made for one site

    def for_site(self, design: Design) -> "Measure":
        """A built-in measure that was made for this design alone, with plain figures and its changes by dotted path."""
        return replace(
            self,
            changes=by_path(self.changes, design),
            offered=True,
            initial_cost=float(np.sum(self.initial_cost)),
            annual_cost=float(np.sum(self.annual_cost)),
            missing_prices={path: True for path, where in self.missing_prices.items() if np.any(where)},
            weakens=bool(np.any(self.weakens)),
        )

    # The rest is for a measure of one site.

    @cached_property
    def settings(self) -> dict[str, Any]:
        """Its changes, as an option's `set` would give them."""
        return as_settings(self.changes)

    @cached_property
    def part_names(self) -> tuple[str, ...]:
        return tuple(part.name for part in self.parts)

    @cached_property
    def unpriced(self) -> dict[str, tuple[str, ...]]:
        """The paths of the prices that are missing, by the name of the part that needs them."""
        return {part.name: tuple(part.missing_prices) for part in self.parts if part.missing_prices}

    @property
    def priced(self) -> bool:
        """Whether it has an initial cost, with no price missing."""
        return self.initial_cost is not None and not self.missing_prices

    @property
    def saving_only(self) -> bool:
        """Whether it may be listed as a saving, but never recommended."""
        return bool(self.weakens) and not self.may_weaken

    def present_cost(self, annuity: float) -> float:
        """The initial cost and the discounted upkeep of whatever has a price."""
        return float((self.initial_cost or 0.0) + annuity * (self.annual_cost or 0.0))


def billed(name: str, changes: Sequence[Change], offered: Any, lines: Iterable[Line], weakens: Any = False) -> Measure:
    """A built-in measure that costs what these lines add up to. For many sites, only the totals are kept."""
    lines = list(lines)
    lacking = {path: offered & where for path, where in missing_prices(lines).items()}
    costs = total(lines), total(lines, yearly=True)
    return Measure(name, changes, offered, *costs, lacking, weakens, lines=lines if np.size(offered) == 1 else ())


def combined(parts: Sequence[Measure]) -> Measure:
    """Several measures taken together, at the sites that all of them suit."""
    return Measure(
        name=" + ".join(part.name for part in parts),
        changes=[change for part in parts for change in part.changes],
        offered=reduce(np.logical_and, (part.offered for part in parts)),
        initial_cost=sum(part.initial_cost for part in parts),
        annual_cost=sum(part.annual_cost for part in parts),
        missing_prices={path: where for part in parts for path, where in part.missing_prices.items()},
        weakens=reduce(np.logical_or, (part.weakens for part in parts)),
        may_weaken=all(part.may_weaken for part in parts),
        parts=parts,
        lines=[line for part in parts for line in part.lines],
    )
