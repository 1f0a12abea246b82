"""Each assumption from the user's file or else from cited defaults, with a record of those that were used."""

from functools import cache
from pathlib import Path
from typing import Any, Literal

from checker.errors import InputError
from checker.hazards.derived import derive
from checker.hazards.money import NoExchangeRate as NoExchangeRate
from checker.hazards.money import conversion, currency_of, index_of
from checker.hazards.results import THE_FILE, Assumption
from checker.hazards.wording import as_written
from checker.installation.fields.estimates import Estimate, Uncertain
from checker.installation.fields.kinds import Magnitude, Number
from checker.installation.model import Installation
from checker.installation.paths.facts import Fact, fields_of
from checker.phrase import Phrase, say
from checker.probability.distributions import Distribution, Samples
from checker.probability.sampling import Sampler
from checker.quantities.numbers import significant
from checker.quantities.prose import prose
from checker.quantities.units import Quantity
from checker.storage.models import Strict, validate
from checker.storage.tree import read_document


class Default(Strict):
    value: Any = None
    cases: dict[str, Any] = {}
    source: str
    strength: Literal["data", "estimate", "assumed"]
    currency: str | None = None
    year: int | None = None


class _DefaultsFile(Strict):
    defaults: dict[str, Default]


@cache
def _defaults(file: Path) -> dict[str, Default]:
    """Read a file of defaults, by key."""
    return validate(_DefaultsFile, read_document(file)).defaults


@cache
def _facts_by_path() -> dict[str, Fact]:
    return {fact.path: fact for fact in fields_of(Installation)}


@cache
def _key(file: Path, path: str, variants: tuple[str, ...]) -> str:
    """The key of a path's default in the file: that of the first variant that has one, or else the bare path."""
    return next((key for variant in variants if (key := f"{path} ({variant})") in _defaults(file)), path)


@cache
def _default(file: Path, key: str, case: str | None) -> tuple[Any, Assumption, int | None]:
    """Read one default: its value, its record and the year of its money.

    It may be a range where the file's own must be one number.
    """
    default, path = _defaults(file)[key], key.partition(" ")[0]
    case, kind = case if default.cases else None, _facts_by_path()[path].kind
    raw = default.cases[case] if case else default.value
    value = (Uncertain(Magnitude("")) if isinstance(kind, Number) and isinstance(raw, dict) else kind).read(raw)
    text, money = _text(value, stated=False), ""
    if default.currency:
        money = f"{default.currency} ({default.year})"
        text = say("{} {}", text, money)
    record = Assumption(path, case, text, "default", prose(default.source), default.strength, _data=value, _money=money)
    return value, record, default.year


class Assumptions:
    """One area's assumptions, each from the installation or else from a cited default. `used` records those that are
    read.

    `file` holds the defaults by path. Names are given without `prefix`.

    A default whose key is "path (variant)" wins over that of the bare path, for the first of `variants` that has one.
    """

    def __init__(self, installation: Installation, file: Path, prefix: str, sampler: Sampler) -> None:
        self.installation, self.file, self.prefix, self.sampler = installation, file, prefix, sampler
        self.currency = currency_of(installation)
        self.variants: tuple[str, ...] = (installation.profile.name,)
        self.used: dict[tuple[str, str | None], Assumption] = {}
        self.default_years: set[int] = set()
        self._given: dict[str, Any] = {}
        self._distributions: dict[tuple[str, str | None], Distribution] = {}
        self._rates: dict[tuple[str, int | None, str | None], float] = {}

    def given(self, name: str) -> Any:
        """What the installation gives, or None. Asking does not count as using it."""
        if name not in self._given:
            self._given[name] = _facts_by_path()[self.prefix + name].value_in(self.installation)
        return self._given[name]

    def default_key(self, name: str) -> str:
        """The key under which the file of defaults has this assumption, allowing for the variants."""
        return _key(self.file, self.prefix + name, self.variants)

    def known(self, name: str) -> bool:
        """Whether the file or a default gives it."""
        return self.given(name) is not None or self.default_key(name) in _defaults(self.file)

    def value(self, name: str, case: str | None = None) -> Any:
        """The value as it is written, with no change of currency."""
        path = self.prefix + name
        if (value := self.given(name)) is not None:
            source = self._derived(name)[1] if _is_derived(value) else THE_FILE
            self.used[path, None] = Assumption(path, None, _text(value, stated=True), "user", source, None, _data=value)
            return value
        value, record, year = _default(self.file, self.default_key(name), case)
        self.used[path, record.case] = record
        if year:
            self.default_years.add(year)
        return value

    def distribution(self, name: str, case: str | None = None) -> Distribution:
        """The assumption as a distribution, in SI units."""
        if (name, case) not in self._distributions:
            self._distributions[name, case] = self._read_distribution(name, case)
        return self._distributions[name, case]

    def _read_distribution(self, name: str, case: str | None) -> Distribution:
        value = self.value(name, case)
        if _is_derived(value):
            return self._derived(name)[0]
        if isinstance(value, Estimate):
            return Distribution(value.family, tuple(p.value for p in value.parameters), value.least, value.most)
        return Distribution("fixed", (value.value if isinstance(value, Quantity) else float(value),))

    def _derived(self, name: str) -> tuple[Distribution, Phrase]:
        """An assumption that comes from a record, an age or a fault tree: its distribution, and how it was found."""
        return derive(self.given(name), self.installation, self.prefix + name)

    def draw(self, name: str, case: str | None = None) -> Samples:
        """Samples of the assumption, in SI units."""
        return self.sampler.draw(self.prefix + name, self.distribution(name, case))

    def mean(self, name: str, case: str | None = None) -> float:
        """The mean of the assumption, in SI units."""
        return self.sampler.mean(self.prefix + name, self.distribution(name, case))

    def amount(self, name: str, case: str | None = None) -> Samples:
        """A sum of money, in the installation's currency. Raises NoExchangeRate."""
        return self.exchange_rate(name) * self.draw(name, case)

    def price(self, name: str) -> float:
        """The mean of a price, in the installation's currency.

        Nothing can be ranked without it, so a missing exchange rate is bad input.
        """
        try:
            return self.exchange_rate(name, self.installation.economics.prices.currency) * self.mean(name)
        except NoExchangeRate as error:
            raise InputError(
                self.installation.problem(("economics", "currency"), say("the price {}", error.reason))
            ) from error

    def exchange_rate(self, name: str, own_currency: str | None = None) -> float:
        """What turns this amount into the installation's currency. Raises NoExchangeRate."""
        currency, year = own_currency, None
        if self.given(name) is None:
            default = _defaults(self.file)[self.default_key(name)]
            currency, year = default.currency, default.year
        if currency is None:
            return 1.0
        if (key := (currency, year, index_of(self.prefix + name))) not in self._rates:
            self._rates[key], used = conversion(self.installation, self.prefix + name, currency, year)
            self.used |= {(each.name, each.case): each for each in used}
        return self._rates[key]


def _is_derived(value: object) -> bool:
    """Whether a value is to be worked out from a record, an age or a fault tree."""
    return isinstance(value, Estimate) and bool(value.inputs)


def _text(value: object, *, stated: bool) -> Phrase:
    """A value as the list of assumptions shows it."""
    return Phrase(significant(value, 12) if isinstance(value, float) else as_written(value, stated=stated))
