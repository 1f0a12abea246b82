"""Putting the earthquake's answers together: base shear, damage, loss and the indices."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from checker.errors import InputError, quoted
from checker.hazards.assumptions import Assumptions
from checker.hazards.results import NotAssessed
from checker.hazards.seismic import fragility
from checker.hazards.seismic.anchorage import anchorage_warnings, anchorages
from checker.hazards.seismic.damage import Damage, named
from checker.hazards.seismic.items import Item, Items, Shears
from checker.hazards.seismic.results import BaseShear, ItemRisk, SeismicRisk
from checker.hazards.seismic.survey import indices
from checker.hazards.setting import Setting
from checker.hazards.valuation import Valuation
from checker.installation.assumptions.seismic import BUILDING
from checker.installation.design import apparatus
from checker.installation.model import Installation
from checker.phrase import CodeName, FactName, Phrase, facts_listed, say
from checker.probability.distributions import Samples
from checker.probability.sampling import summarise

DEFAULTS = Path(__file__).with_name("defaults.yaml")
_SITE_STUDY = Phrase("Site class F needs a site-specific study of the ground's response.")


def assess_substation(installation: Installation, setting: Setting) -> SeismicRisk | NotAssessed:
    """One site's earthquake risk, or what it lacks."""
    _refuse_shared_names(installation)
    assumptions = Assumptions(installation, DEFAULTS, "risk.seismic.", setting.sampler)
    shears = {code: figures["base_shear"] for code, figures in setting.figures.items() if "base_shear" in figures}
    source = Items(installation, assumptions)
    anchors = anchorages(installation, setting)
    items = [*source.equipment({name for name, each in anchors.items() if each.short}), source.building(shears)]
    base_shear, scored = tuple(_base_shears(shears, source)), tuple(indices(installation))
    if not (base_shear or scored or any(item.fragility for item in items)):
        return _not_assessed(installation, shears, items)

    damage = Damage(installation, assumptions)
    risks = [damage.of_item(item) for item in items]
    whole = damage.of_substation(items)
    frequency, outages = _outages(whole, damage)
    if whole and outages is not None:
        whole = replace(whole, annual_loss=float(outages.mean()))
    loss = _loss(items, risks, damage, outages)
    warnings = [
        *_code_warnings(installation, setting, shears),
        *_item_warnings(installation, items),
        *anchorage_warnings(anchors, items),
        *_unrated_warnings(items),
        *damage.warnings(),
        *_loss_warnings(items, damage, loss),
        *(Valuation(installation, setting.sampler).warnings() if loss is not None else ()),
    ]
    return SeismicRisk(
        frequency=None if frequency is None else summarise(frequency),
        annual_loss=None if loss is None else summarise(loss),
        deaths_per_year=None,
        injuries_per_year=None,
        assumptions=(*assumptions.used.values(), *source.sources.values()),
        warnings=tuple(map(Phrase, warnings)),
        _loss_samples=loss,
        pga_g=damage.site_pga,
        base_shear=base_shear,
        equipment=tuple(risks[:-1]),
        building=risks[-1] if items[-1].rated else None,
        substation=whole,
        indices=scored,
    )


def _outages(whole: ItemRisk | None, damage: Damage) -> tuple[Samples | None, Samples | None]:
    """Samples of how often a year the substation loses service, and of the yearly loss from that, where known."""
    if whole is None or whole.annual_frequency is None:
        return None, None
    frequency = damage.sampled(whole.annual_frequency)
    return frequency, frequency * damage.assumptions.draw("outage_loss") if damage.given.outage_loss else None


def _refuse_shared_names(installation: Installation) -> None:
    """Refuse an item whose id is that of another item, or of the building."""
    taken = {BUILDING}
    for place, name, _ in apparatus(installation):
        if name in taken:
            raise InputError(
                installation.problem((*place, "id"), f"{quoted(name)} is already taken; choose another id")
            )
        taken.add(name)


def _base_shears(shears: Shears, source: Items) -> Iterator[BaseShear]:
    """Each code's base shear, with the building's reliability against it if its capacity is given."""
    for code, shear in shears.items():
        if isinstance(shear, tuple):
            continue
        if source.installation.building.lateral_capacity:
            index = source.building_index()(shear)
            yield BaseShear(code, shear / 1000, float(index), float(fragility.failure_at(index)))
        else:
            yield BaseShear(code, shear / 1000, None, None)


def _loss(items: Sequence[Item], risks: Sequence[ItemRisk], damage: Damage, outages: Samples | None) -> Samples | None:
    """Samples of the yearly loss from repairs and outages.

    It is None unless everything that has a cost has a curve, so that no option gains by losing one.
    """
    losses = [risk.annual_loss for item, risk in zip(items, risks, strict=True) if item.cost is not None]
    if None in losses:
        return None
    repairs = damage.sampled(sum(filter(None, losses)))
    if not damage.given.outage_loss:
        return repairs if losses else None
    return None if outages is None else repairs + outages


def _not_assessed(installation: Installation, shears: Shears, items: Sequence[Item]) -> NotAssessed:
    """Say why no earthquake risk can be given, and which facts are missing."""
    missing = [path for shear in shears.values() if isinstance(shear, tuple) for path in shear]
    missing += (path for item in items[:-1] for path in item.missing)
    if installation.site.site_class == "F":
        return NotAssessed(_SITE_STUDY, tuple(dict.fromkeys(missing)))
    reason = Phrase("The earthquake model needs a base shear, a fragility or a survey.")
    return NotAssessed(reason, tuple(dict.fromkeys(missing)) or ("codes", "equipment"))


def _code_warnings(installation: Installation, setting: Setting, shears: Shears) -> Iterator[str]:
    """Warn of each base shear that is missing, only a guide or unconfirmed, and of what else the building needs."""
    if installation.site.site_class == "F":
        yield _SITE_STUDY
    for code, shear in shears.items():
        if isinstance(shear, tuple):
            cause = (
                say("It needs {}.", facts_listed(shear))
                if shear
                else "The pack has no figure for this site or building."
            )
            yield say("No base shear under {}. {}", CodeName(code), cause)
        elif setting.figures[code].get("needs_dynamic_analysis") == 1:
            yield say(
                "{} does not allow the static method for this building, so its base shear is only a guide.",
                CodeName(code),
            )
        elif setting.figures[code].get("unconfirmed") == 1:
            yield say(
                "The base shear under {} rests on a figure that no source confirms; `check` says which.", CodeName(code)
            )
    if shears and not installation.building.lateral_capacity:
        yield say("The building's reliability needs {}.", FactName("building.lateral_capacity"))


def _item_warnings(installation: Installation, items: Sequence[Item]) -> Iterator[str]:
    """Warn of what the items' failure figures still need, and of what they take for granted."""
    if not any(item.fragility for item in items):
        return
    site, given = installation.site, installation.risk.seismic
    if not site.pga:
        yield say("Failure probabilities at the site need {}.", FactName("site.pga"))
    elif site.site_class not in (None, "C"):
        yield say("{} is used as given, with no factor for site class {}.", FactName("site.pga"), str(site.site_class))
    if not given.hazard_curve:
        yield say("A yearly frequency and loss need {}.", FactName("risk.seismic.hazard_curve"))
    if not given.arrangement and sum(item.count for item in items if item.rated) > 1:
        yield say(
            "The substation is taken to need every item with a fragility.{advice} Give {} if not.",
            FactName("risk.seismic.arrangement"),
        )
    unanchored = {name for _, name, unit in apparatus(installation) if unit.anchored is False}
    if loose := [item.name for item in items if item.name in unanchored and item.fragility and not item.unanchored]:
        yield say("The fragility of {} is used as stated; it is not lowered for want of anchorage.", named(loose))


def _unrated_warnings(items: Sequence[Item]) -> Iterator[str]:
    """Warn of the items that have no fragility, grouped by what they lack."""
    by_cause: dict[tuple[str, ...], list[str]] = {}
    for item in items:
        if item.missing and (item.name != BUILDING or item.rated or item.cost is not None):
            by_cause.setdefault(item.missing, []).append(item.name)
    for missing, names in by_cause.items():
        other = ", or a model" if missing[0].endswith("nominal_resistance") else ""
        yield say("No fragility for {}.{advice} Give {}{}.", named(names), facts_listed(missing), other)


def _loss_warnings(items: Sequence[Item], damage: Damage, loss: Samples | None) -> Iterator[str]:
    """Warn of what the yearly loss leaves out, or say why there is none."""
    if not damage.hazard:
        return
    if free := [item for item in items if item.fragility and item.cost is None]:
        yield say(
            "Damage to {} is not valued.{advice} Give {}.",
            named([item.name for item in free]),
            facts_listed(dict.fromkeys(f"{item.section}.failure_cost" for item in free)),
        )
    if loss is not None:
        outage = (
            ""
            if damage.given.outage_loss
            else say(" Nor is lost service.{advice} Give {}.", FactName("risk.seismic.outage_loss"))
        )
        yield say("Deaths and injuries in an earthquake are not valued.{}", outage)
    elif damage.given.outage_loss or any(item.cost is not None for item in items):
        yield "No yearly loss is given, since something that has a cost has no fragility."
