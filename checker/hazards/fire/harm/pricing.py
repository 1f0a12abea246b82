"""Putting a fire's losses in money, with a record of those that cannot be."""

from collections.abc import Callable

import numpy as np

from checker.hazards.assumptions import NoExchangeRate
from checker.hazards.fire.inputs import Inputs
from checker.hazards.fire.tree import Extent
from checker.installation.columns import Array

ByExtent = dict[Extent, Array]


class Pricing:
    """Prices the losses of `count` sites.

    A part that cannot be valued adds nothing. `unvalued` marks those sites, by the part and the path that it needs.
    """

    def __init__(self, inputs: Inputs, count: int) -> None:
        self.inputs, self._count = inputs, count
        self.unvalued: dict[tuple[str, str], Array] = {}

    def priced(self, part: str, amount: Array, path: str, price: Callable[[], Array]) -> Array:
        """The cost of an amount of something, at a price that is asked for only if some site needs it."""
        if not amount.any():
            return np.zeros(1)
        try:
            return amount * price()
        except NoExchangeRate:
            self.lacks(part, path, np.ones(1, dtype=bool))
            return np.zeros(1)

    def cost(self, part: str, amount: Array, name: str, case: str | None = None) -> Array:
        """The cost of an amount of something, at one of the fire model's own prices."""
        return self.priced(part, amount, f"risk.fire.{name}", lambda: self.inputs.price(name, case))

    def lacks(self, part: str, path: str, sites: Array) -> None:
        """Record that a part of the loss cannot be valued at these sites, for want of `path`."""
        if sites.any():
            self.unvalued[part, path] = np.broadcast_to(sites, self._count)
