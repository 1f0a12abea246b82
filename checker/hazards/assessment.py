"""Running every hazard that an installation gives the facts for."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import cast

from typing_extensions import TypedDict

from checker.hazards.explosion.model import assess_explosion
from checker.hazards.explosion.results import ExplosionRisk
from checker.hazards.fire.methods import fire_method
from checker.hazards.fire.model import assess_fire, mean_annual_loss
from checker.hazards.fire.results import FireRisk
from checker.hazards.money import currency_of
from checker.hazards.overlap import assess_explosion_beside_fire, less_counted_by_fire
from checker.hazards.results import HazardRisk, NotAssessed
from checker.hazards.reuse import Reused
from checker.hazards.seismic.model import assess_seismic
from checker.hazards.seismic.results import SeismicRisk
from checker.hazards.setting import Setting
from checker.hazards.spread.model import assess_spread
from checker.hazards.spread.results import SpreadRisk
from checker.hazards.unused.listing import with_unused
from checker.installation.fields.doubts import doubts
from checker.installation.model import Installation
from checker.probability.sampling import Sampler
from checker.probability.sensitivity import swings
from checker.storage.results import Result

HAZARDS: dict[str, Callable[[Installation, Setting], HazardRisk | NotAssessed]] = {
    "fire": assess_fire,
    "explosion": assess_explosion_beside_fire,
    "seismic": assess_seismic,
    "spread": assess_spread,
}


class Hazards(TypedDict, total=False):
    fire: FireRisk
    explosion: ExplosionRisk
    seismic: SeismicRisk
    spread: SpreadRisk


@dataclass(frozen=True)
class RiskResult(Result):
    """The hazards that ran, and for the rest what they lacked. Money is in `currency`.

    `warnings` is about the file's values; each hazard has those about its method.
    """

    id: str
    name: str | None
    currency: str
    seed: int
    samples: int
    hazards: Hazards
    not_assessed: Mapping[str, NotAssessed]
    warnings: tuple[str, ...] = ()

    def assessed(self) -> Mapping[str, HazardRisk]:
        """The hazards in the shape that they share."""
        return cast(Mapping[str, HazardRisk], self.hazards)


def assess_installation(
    installation: Installation, setting: Setting, *, sensitivity: bool = False, fire: FireRisk | None = None
) -> RiskResult:
    """Run every hazard on one installation.

    `sensitivity` adds what only a full result needs: the swings, and the doubts about the file's values.

    `fire` is its fire risk, if that has been worked out already.
    """
    sampler = setting.sampler
    answers = {
        name: fire if fire and name == "fire" else assess(installation, setting) for name, assess in HAZARDS.items()
    }
    for name, risk in answers.items():
        if sensitivity and isinstance(risk, HazardRisk) and risk.annual_loss and risk.annual_loss.sd:
            answers[name] = replace(risk, sensitivity=swings(_mean_loss(name, installation, setting), sampler))
    for name, risk in answers.items():
        if isinstance(risk, HazardRisk) and not setting.brief:
            answers[name] = with_unused(name, HAZARDS[name], installation, setting, risk)
    return RiskResult(
        id=installation.id,
        name=installation.name,
        currency=currency_of(installation),
        seed=sampler.seed,
        samples=sampler.samples,
        hazards=cast(Hazards, {name: risk for name, risk in answers.items() if isinstance(risk, HazardRisk)}),
        not_assessed={name: why for name, why in answers.items() if isinstance(why, NotAssessed)},
        warnings=doubts(installation) if sensitivity else (),
    )


def _mean_loss(hazard: str, installation: Installation, setting: Setting) -> Callable[[Sampler], float]:
    """One hazard's mean annual loss as a function of the sampler, by the quickest way that gives it.

    An explosion's loss also draws on the fire's many inputs, none of which needs the blast to be worked out again.
    """
    if hazard == "fire" and fire_method(installation).linear:
        return partial(mean_annual_loss, installation)
    if hazard == "explosion":
        alone = Reused(lambda sampler: assess_explosion(installation, setting._replace(sampler=sampler)))
        return lambda sampler: _mean_annual_loss_of(less_counted_by_fire(alone(sampler), installation, sampler))
    return lambda sampler: _mean_annual_loss_of(HAZARDS[hazard](installation, setting._replace(sampler=sampler)))


def _mean_annual_loss_of(risk: HazardRisk | NotAssessed) -> float:
    assert isinstance(risk, HazardRisk) and risk.annual_loss
    return risk.annual_loss.mean
