"""Costs against harm: the test of gross disproportion, as one figure for each option.

An option is worth taking over another unless its further cost, net of the other losses that it avoids, is more than
the factor times the value of the deaths and injuries that it avoids. The option from which no such step is left is
the one with the greatest `merit`: its net present value, with deaths and injuries counted that many times.
"""

from dataclasses import dataclass, replace

from checker.hazards.money import NoExchangeRate
from checker.hazards.results import THE_FILE, Assumption
from checker.hazards.valuation import Valuation
from checker.options.deciding.discounting import Discounting
from checker.options.measures.measure import Measure
from checker.options.screening.candidates import Candidate
from checker.quantities.units import YEAR


@dataclass(frozen=True)
class Weights:
    """What puts every option on one scale: discounting, the values of a life and an injury, and the factor.

    `hazards` are those that count: the ones whose loss can be put in money for the design as described. With
    `by_cost_alone` there are none, and options are ranked by what they cost to own.
    """

    base: Candidate
    hazards: tuple[str, ...]
    discounting: Discounting
    factor: float
    life: float
    injury: float
    assumptions: tuple[Assumption, ...]
    by_cost_alone: bool = False

    @classmethod
    def of(cls, base: Candidate, valuation: Valuation) -> "Weights":
        """The weights for a design as described, from its file and its jurisdiction."""
        priced = {name: risk for name, risk in base.risk.assessed().items() if risk.annual_loss}
        discounting = Discounting(
            valuation.value("discount_rate").value,
            valuation.value("life").value / YEAR,
            continuous=valuation.value("compounding") == "continuous",
        )

        def money_for(name: str, figure: str) -> float:
            """The value of one death or injury; 0 if no hazard counts any, or it cannot be put in this currency."""
            try:
                return float(valuation.amount(name).mean()) if any(getattr(r, figure) for r in priced.values()) else 0.0
            except NoExchangeRate:
                return 0.0

        life, injury = money_for("value_of_life", "deaths_per_year"), money_for("value_of_injury", "injuries_per_year")
        own = []
        if (factor := base.design.risk.explosion.disproportion_factor) and not valuation.given("disproportion_factor"):
            path = "risk.explosion.disproportion_factor"
            own.append(Assumption(path, None, f"{factor:g}", "user", THE_FILE, None))
        else:
            factor = valuation.value("disproportion_factor")
        return cls(base, tuple(priced), discounting, factor, life, injury, (*valuation.used.values(), *own))

    def or_by_cost(self) -> "Weights":
        """These weights, but going by cost alone if the fire was not assessed and no other loss is in money."""
        return replace(self, by_cost_alone=not self.hazards and "fire" in self.base.risk.not_assessed)

    def can_rank(self, option: Candidate) -> bool:
        """Whether the figures that it would be ranked by are known."""
        return (option.measure.initial_cost if self.by_cost_alone else self.npv(option)) is not None

    def harm(self, option: Candidate, hazard: str | None = None) -> float:
        """The value of a year's deaths and injuries."""
        if hazard is None:
            return sum(self.harm(option, hazard) for hazard in self.hazards)
        deaths, injuries = (option.total(f"{figure}_per_year", [hazard]) or 0.0 for figure in ("deaths", "injuries"))
        risk = option.risk.assessed().get(hazard)
        each_injury = self.injury if not risk or risk._injury_value is None else risk._injury_value
        return deaths * self.life + injuries * each_injury

    def burden(self, option: Candidate, hazard: str) -> float:
        """A year's loss, with deaths and injuries counted `factor` times."""
        return (option.total("annual_loss", [hazard]) or 0.0) + (self.factor - 1) * self.harm(option, hazard)

    def relief(self, option: Candidate, hazard: str | None = None) -> float:
        """The burden that it avoids each year.

        Protection that saves lives is never held against an option, though a model's rates of injury may say so.
        """
        if hazard is None:
            return sum(self.relief(option, hazard) for hazard in self.hazards)
        avoided = self.burden(self.base, hazard) - self.burden(option, hazard)
        return max(avoided, 0.0) if option.only_adds and self.lives_saved(option) > 0 else avoided

    def merit(self, option: Candidate) -> float:
        """The net present value, with deaths and injuries counted `factor` times."""
        annuity = self.discounting.annuity
        return annuity * self.relief(option) - option.measure.present_cost(annuity)

    def could_beat(self, measure: Measure, option: Candidate) -> bool:
        """Whether a measure would be worth its further cost, if it took away all of an option's risk."""
        annuity = self.discounting.annuity
        most = annuity * sum(self.burden(option, hazard) for hazard in self.hazards)
        return measure.present_cost(annuity) - option.measure.present_cost(annuity) < most

    def npv(self, option: Candidate) -> float | None:
        """The net present value of whatever has a price; None if the loss or the cost is unknown."""
        was, now = (each.total("annual_loss", self.hazards) for each in (self.base, option))
        if was is None or now is None or option.measure.initial_cost is None:
            return None
        return self.discounting.annuity * (was - now) - option.measure.present_cost(self.discounting.annuity)

    def value(self, option: Candidate) -> float:
        """The `npv`, for sorting: zero if it is unknown."""
        return self.npv(option) or 0.0

    def lives_saved(self, option: Candidate) -> float:
        """The deaths that it avoids each year, in every hazard that has a risk to life both with it and without it."""
        pairs = [
            [each.total("deaths_per_year", [hazard]) for each in (self.base, option)] for hazard in option.risk.hazards
        ]
        was, now = (sum(pair[at] or 0.0 for pair in pairs if None not in pair) for at in (0, 1))
        return was - now if abs(was - now) > 1e-9 * was else 0.0

    def disproportion(self, option: Candidate, rival: Candidate) -> float | None:
        """Its further net cost, over the value of the deaths and injuries that it avoids; None if it avoids none."""
        harm = self.discounting.annuity * (self.harm(rival) - self.harm(option))
        own, other = self.npv(option), self.npv(rival)
        if own is None or other is None or not option.measure.priced or harm <= 1e-9 * self.harm(rival):
            return None
        return (other - own) / harm + 1
