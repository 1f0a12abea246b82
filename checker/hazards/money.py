"""Bringing a sum of another year or currency to the money of an installation."""

import math
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from checker.hazards.results import THE_FILE, Assumption
from checker.installation.model import Installation
from checker.phrase import Amount, FactName, Phrase, say
from checker.quantities.numbers import significant
from checker.quantities.prose import prose
from checker.storage.models import Strict, validate
from checker.storage.tree import read_document

HOME_CURRENCY = "NZD"  # that of the papers' values, and so of a file that names neither a currency nor a place


class _Currency(Strict):
    per_euro: float
    countries: list[str]


class _Index(Strict):
    source: str
    levels: dict[int, float]
    prices: list[str]


class _Tables(Strict):
    year: int
    inflation_source: str
    inflation: dict[str, list[float]]
    indices: dict[str, _Index]
    rates_source: str
    currencies: dict[str, _Currency]


class NoExchangeRate(Exception):
    """An amount is in another currency, and neither the file nor the table has a rate for it."""

    def __init__(self, path: str, foreign: str, home: str) -> None:
        self.reason = say(
            "{amount} is in {foreign}, not {home}; give it in {home}, or give the worth of one {foreign} as {rate}",
            amount=FactName(path),
            foreign=foreign,
            home=home,
            rate=FactName(f"economics.exchange_rates.{foreign}"),
        )
        super().__init__(self.reason)

    def warning(self) -> Phrase:
        """The warning for a result whose losses are left unvalued for want of this rate."""
        return say("Losses are not given in money: the default {}.", self.reason)


@cache
def tables() -> _Tables:
    """The shipped tables of inflation and exchange rates."""
    return validate(_Tables, read_document(Path(__file__).with_suffix(".yaml")))


def local_currency(jurisdiction: str | None) -> str | None:
    """The currency of a jurisdiction's country; None if the table does not have it."""
    if not jurisdiction:
        return None
    return next((code for code, own in tables().currencies.items() if jurisdiction[:2].upper() in own.countries), None)


def currency_of(installation: Installation) -> str:
    """The currency of the results: as stated, or that of the jurisdiction, or else that of the papers."""
    return installation.economics.currency or local_currency(installation.jurisdiction) or HOME_CURRENCY


def in_todays_money(installation: Installation) -> bool:
    """Whether default sums are indexed to the table's year. If not, they stay as the papers printed them."""
    return installation.profile.todays_money or installation.jurisdiction is not None


def inflation(currency: str, year: int) -> float:
    """The factor by which consumer prices in a currency rose from that year to the table's."""
    rises = tables().inflation[currency]
    if not 0 <= (years := tables().year - year) <= len(rises):
        raise LookupError(f"the table has no prices in {currency} for {year}")
    return math.prod(1 + rise / 100 for rise in rises[len(rises) - years :])


@cache
def index_of(path: str) -> str | None:
    """The name of the index that the price at this path follows, if it is not consumer prices."""
    return next((name for name, index in tables().indices.items() if path.startswith(tuple(index.prices))), None)


def _indexed(installation: Installation, path: str, currency: str, year: int) -> tuple[float, Assumption]:
    """The factor that brings a default sum to the table's year, and the record of it."""
    years, source = f"{currency} of {year} to {tables().year}", prose(tables().inflation_source)
    index = tables().indices.get(name := index_of(path) or "")
    if not (index and installation.profile.todays_money and year in index.levels):
        text = say("× {}", Amount(f"{(factor := inflation(currency, year)):.3f}", ""))
        return factor, Assumption("economics.prices", years, text, "default", source, "data")
    last = max(index.levels)
    factor = index.levels[last] / index.levels[year] * inflation(currency, last)
    text, source = (
        say("× {}", Amount(f"{factor:.3f}", "")),
        say("{}; after {}, {}", prose(index.source), str(last), source),
    )
    return factor, Assumption("economics.prices", f"{name}, {years}", text, "default", source, "estimate")


def conversion(
    installation: Installation, path: str, currency: str, year: int | None
) -> tuple[float, list[Assumption]]:
    """The factor that turns the amount at `path` into the installation's money, and the assumptions behind it.

    An amount with no `year` is the file's own, and is not indexed. Raises NoExchangeRate.
    """
    home, rates = currency_of(installation), installation.economics.exchange_rates
    steps = []
    if year and (in_todays_money(installation) or currency not in (home, *rates)) and year != tables().year:
        steps.append(_indexed(installation, path, currency, year))
    if currency != home:
        steps += _exchanges(path, currency, home, rates)
    return math.prod((factor for factor, _ in steps), start=1.0), [used for _, used in steps]


def _exchanges(path: str, currency: str, home: str, rates: Mapping[str, float]) -> Iterator[tuple[float, Assumption]]:
    """The one or two exchange rates that lead to the home currency. One that the file gives wins over the table's."""
    tabled = tables().currencies
    if currency in rates:
        through = currency
    elif home in tabled:
        through = home
    else:
        through = next((code for code in rates if code in tabled), "")
    if through != currency:
        if not (through and currency in tabled):
            raise NoExchangeRate(path, currency, home)
        rate = tabled[through].per_euro / tabled[currency].per_euro
        text = say("{} {}", Amount(significant(rate, 4), ""), through)
        source = say("{}, the mean of {}", prose(tables().rates_source), str(tables().year))
        yield rate, Assumption(f"economics.exchange_rates.{currency}", None, text, "default", source, "data")
    if through != home:
        text = Phrase(Amount(significant(rates[through], 12), "", stated=True))
        yield rates[through], Assumption(f"economics.exchange_rates.{through}", None, text, "user", THE_FILE, None)
