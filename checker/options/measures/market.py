"""What every kind of measure is given: prices, the stage of the work, and somewhere to leave warnings."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from checker.errors import InputError
from checker.hazards.assumptions import Assumptions
from checker.hazards.fire.methods import fire_method
from checker.hazards.money import in_todays_money, tables
from checker.hazards.results import Assumption
from checker.installation.columns import UNITS, Array, Sites
from checker.installation.model import Installation
from checker.options.measures.bill import Line, total
from checker.options.measures.changes import among, column
from checker.options.measures.measure import Measure
from checker.phrase import FactName, Phrase, listed, say
from checker.probability.sampling import Sampler

PRICES, SPREAD_PRICES = "economics.prices", "economics.prices.spread"
_FOLDER = Path(__file__).parent


class Market:
    """Prices, for sites that share their economics. It records the facts that were lacking, and any warnings."""

    def __init__(self, shared: Installation, sites: Sites, sampler: Sampler) -> None:
        """Open the price lists, and mark the sites that are indoors, outdoors and already built."""
        self.shared, self.sampler = shared, sampler
        self.prices = Assumptions(shared, _FOLDER / "prices.yaml", f"{PRICES}.", sampler)
        self.spread_prices = Assumptions(shared, _FOLDER / "spread/spread_prices.yaml", f"{SPREAD_PRICES}.", sampler)
        self.today = in_todays_money(shared)
        self.from_quantities = shared.profile.todays_money  # or only the papers' prices and the file's own are used
        self.indoors = ~among(sites, "location", "outdoor")
        self.outdoors = ~self.indoors & fire_method(shared).covers_yards  # or no measure there could be weighed
        aged = sites.rows(UNITS).gather(np.logical_or, column(sites, f"{UNITS}.age") > 0)
        self.stage = shared.economics.stage
        self.built = np.full(sites.count, self.stage == "built") if self.stage else aged
        self.lacking: dict[str, dict[str, Array]] = {}  # by measure and path, the sites that do not give it
        self.warnings: dict[str, None] = {}
        self.cited: list[Assumption] = []  # what the measures rest on, besides prices

    def price(self, name: str) -> float:
        """The mean of a price under `economics.prices`. It is NaN if neither the file nor a source gives it."""
        if not self.prices.known(name):
            return np.nan
        try:
            return self.prices.price(name)
        except InputError:
            if name.startswith("rates.") and self.prices.given(name) is None:
                return np.nan  # a file with its own prices need not give an exchange rate for the sake of these
            raise

    def is_lump(self, name: str) -> bool:
        """Whether a measure goes by this one price, and not by its quantities: the file gives it, or is of format 1."""
        return not self.from_quantities or self.prices.given(name) is not None

    @property
    def counts_losses(self) -> bool:
        """Whether electrical losses are priced apart from the upkeep of a dry unit."""
        own_energy = self.prices.given("rates.energy_per_kwh") is not None
        return self.from_quantities and (own_energy or not self.is_lump("transformer_upkeep.dry"))

    def line(self, item: str, quantity: Any, unit: str, name: str, *, yearly: bool = False) -> Iterator[Line]:
        """A line of a bill at the price of this name, if any site needs some."""
        if np.any(quantity):
            yield Line(item, 1.0 * quantity, unit, self.price(name), f"{PRICES}.{name}", yearly)

    def upkeep(self, system: str, quantity: Array, lines: Sequence[Line]) -> Iterator[Line]:
        """The upkeep of so many new systems: the file's own figure for each, or a share of the cost of these lines."""
        name, words = f"{system}_upkeep", system.replace("_", " ")
        if self.prices.given(name) is not None:
            yield from self.line(f"Upkeep of {words}", quantity, "each", name, yearly=True)
        elif self.from_quantities:
            yield from self.share_as_upkeep(quantity > 0, lines)
        elif np.any(total(lines) * quantity):
            self.warn(say("The upkeep of {} is left out.{advice} Give {}.", words, FactName(f"{PRICES}.{name}")))

    def share_as_upkeep(self, where: Array, lines: Sequence[Line]) -> Iterator[Line]:
        """The upkeep of a system, as a share of the cost of these lines."""
        if self.from_quantities and where.any():
            share = self.prices.mean("rates.upkeep")
            yield Line("Upkeep", where * total(lines), "of its cost", share, f"{PRICES}.rates.upkeep", yearly=True)

    def sites_giving(self, measure: str, facts: Mapping[str, Array], *, outdoors_too: bool = False) -> Array:
        """The indoor sites that give all the facts which pricing a measure needs. The others are noted as lacking."""
        suited = self.indoors | self.outdoors if outdoors_too else self.indoors
        self.lacking.setdefault(measure, {path: suited & ~stated for path, stated in facts.items()})
        return np.asarray(np.all([suited, *facts.values()], axis=0))

    def warn(self, warning: str, where: Any = True) -> None:
        """Keep a warning, if it holds at any site."""
        if np.any(where):
            self.warnings[warning] = None

    def assumptions(self) -> list[Assumption]:
        """Every price and table that has been used so far."""
        return [*self.prices.used.values(), *self.spread_prices.used.values(), *self.cited]

    def price_warnings(self) -> Iterator[str]:
        """Where the prices used so far come from, and what they leave out."""
        if self.prices.default_years:
            yield self._source_of_prices()
        if any(name.startswith(PRICES) and "dry_voltage" not in name for name, _ in self.prices.used):
            yield from self._left_out()
        if years := sorted(self.spread_prices.default_years):
            yield say(
                "Built-in prices of compartment walls and sprinklers are British, in euros of {}. Replace them "
                "under {}.",
                listed(map(str, years), "and"),
                FactName(SPREAD_PRICES),
            )
        if self.spread_prices.used and self.built.all():
            yield (
                "The building stands, so each new wall costs its whole price and nothing is refunded. Demolition is "
                "not priced."
            )
        elif self.spread_prices.used:
            yield "Costs are differences at the design stage: a wall that is left out saves its price."

    def _source_of_prices(self) -> Phrase:
        """A warning of where and when the built-in prices are from."""
        used, mixed = self.prices.used.values(), ""
        if any(each.origin == "user" and each.name.startswith(self.prices.prefix) for each in used):
            mixed = f", beside your own of {self.shared.economics.prices.year or 'an unstated year'}"
        years = listed(map(str, sorted(self.prices.default_years)), "and")
        if self.from_quantities:
            return say(
                "Built-in prices are from several countries and years, brought to {} of {} by price indices and "
                "exchange rates{}. Some are assumed. A quote may well differ by a factor of two."
                "{advice} Give yours under {}.",
                self.prices.currency,
                str(tables().year),
                mixed,
                FactName(PRICES),
            )
        if any(each.name == PRICES for each in used):  # the record of their conversion
            return say(
                "Built-in prices are mostly New Zealand's of {}, brought to {} of {} by consumer prices and exchange "
                "rates{}. A quote may well differ by a factor of two.{advice} Give yours under {}.",
                years,
                self.prices.currency,
                str(tables().year),
                mixed,
                FactName(PRICES),
            )
        return say("Built-in prices are New Zealand's in {}{}. Replace them under {}.", years, mixed, FactName(PRICES))

    def _left_out(self) -> Iterator[str]:
        """Warnings of the costs that the prices do not cover."""
        if self.built.any():
            yield (
                "A built room pays the whole price of each new lining, door and unit. Removal, access and the outage "
                "are not priced."
            )
        if not self.built.all():
            yield say(
                "Costs are differences at the design stage.{advice} For those of altering a room, give {}: built.",
                FactName("economics.stage"),
            )
        if self.from_quantities:
            if self.prices.given("transformer_upkeep.dry") is not None and not self.counts_losses:
                yield "Your upkeep of a dry unit is taken to include its further electrical losses."
        elif self.today:
            yield "A transformer's electrical losses are not priced."
        else:
            yield "Ceilings, floors and a transformer's electrical losses are not priced."


Kind = Callable[[Sites, Market], Iterator[Measure]]
