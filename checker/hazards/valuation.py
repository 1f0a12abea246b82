"""Putting harm in money."""

from pathlib import Path

from checker.hazards.assumptions import Assumptions
from checker.hazards.money import in_todays_money, local_currency, tables
from checker.installation.model import Installation
from checker.phrase import FactName, Phrase, say
from checker.probability.distributions import Samples
from checker.probability.sampling import Sampler


class Valuation(Assumptions):
    """The assumptions under `economics`. Their defaults are those of the jurisdiction, or else of the currency."""

    def __init__(self, installation: Installation, sampler: Sampler) -> None:
        super().__init__(installation, Path(__file__).with_suffix(".yaml"), "economics.", sampler)
        if in_todays_money(installation):
            own = tables().currencies.get(self.currency)
            country = own.countries[0] if own and len(own.countries) == 1 else ""
            self.variants = ((installation.jurisdiction or country)[:2], "elsewhere")

    def amount(self, name: str, case: str | None = None) -> Samples:
        """Samples of the value of a life, an injury or lost load, in the installation's currency. Raises
        NoExchangeRate.

        The `case` of lost load is `residential` or `other`. Where no source values an injury, it is a share of a life.
        """
        if name == "value_of_injury" and self.given(name) is None:
            unsourced = in_todays_money(self.installation) and self.default_key(name) == self.prefix + name
            if unsourced or self.given("injury_share"):
                return self.draw("injury_share") * self.amount("value_of_life")
        return super().amount(name, case)

    def warnings(self) -> list[Phrase]:
        """Warn if the currency is assumed, because neither it nor a known jurisdiction is stated."""
        if self.installation.economics.currency or local_currency(self.installation.jurisdiction):
            return []
        return [
            say(
                "No currency is stated, so all money is taken to be {}.{advice} Give {}.",
                self.currency,
                FactName("economics.currency"),
            )
        ]
