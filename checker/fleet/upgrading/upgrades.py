"""Each site's cheapest compliant upgrade, and the best set of upgrades within a budget."""

import math
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np
import polars as pl

from checker.compliance.language.evaluator import Evaluator
from checker.compliance.packs.judging import Verdicts
from checker.compliance.packs.pack import Pack
from checker.compliance.verdicts import CODE_VERDICTS, FAIL, PASS, RANKS, worst
from checker.errors import InputError, Problem
from checker.fleet.checking import verdict_notes
from checker.fleet.holding_back import hold_back
from checker.fleet.intake.loading import Loaded
from checker.fleet.marks import names_where
from checker.fleet.register import Register
from checker.fleet.remits import remit_of, taken_out
from checker.fleet.results import INVALID, FleetComparison, Programme, UpgradeCount
from checker.fleet.running.estimates import Figures, beyond_fire, estimated, fire_models, joined, run
from checker.fleet.upgrading.budget import best_within
from checker.fleet.upgrading.cheapest import Found, Search
from checker.hazards.fire.columns import FireModel
from checker.installation.columns import Array, Sites
from checker.installation.model import AS_DESCRIBED, Installation
from checker.installation.paths.changes import changed
from checker.options.comparison import compare_options
from checker.options.measures.changes import altered
from checker.options.measures.market import Market
from checker.probability.sampling import Sampler

_FIGURES = ("initial_cost", "annual_cost", "loss_avoided", "deaths_avoided")
# A row for the site as described, then one for each upgrade that has no obstacle. `order` is the catalogue's,
# and `unpriced` counts the upgrade's measures that have no price.
_SCHEMA: dict[str, Any] = {"site": pl.UInt32, "order": pl.Int32, "upgrade": pl.String, "verdict": pl.String}
_SCHEMA |= dict.fromkeys(_FIGURES, pl.Float64) | {"unpriced": pl.Int8, "missing": pl.String}


def _all_at_once(packs: Sequence[Pack], seed: int, samples: int, every: bool, register: Register) -> Figures:
    """The upgrades of a chunk of sites, found over columns for each group that shares a fire model."""
    sampler = Sampler(seed, samples)
    groups = fire_models(register, sampler)
    return joined((sites, _upgrades(packs, part, shared, fire, sampler, every)) for sites, part, shared, fire in groups)


def _upgrades(
    packs: Sequence[Pack], register: Register, shared: Installation, fire: FireModel, sampler: Sampler, every: bool
) -> Figures:
    """The cheapest upgrade of each site that fails; with `every`, all the compliant ones too.

    None takes protection away, or raises the risk to life.
    """
    sites = register.sites()
    market = Market(shared, sites, sampler)
    named = [register.names(pack.code) for pack in packs]
    search = Search(sites, market, packs, named, remit_of(register), register.unread)
    sites, unfixed = search.sites, search.worst == FAIL
    was, lacking = fire.means(sites, every | unfixed), fire.lacking(sites)
    frames, barred = [], dict[int, Array]()

    def add(found: Found) -> Array:
        """Add a measure's rows at the sites where it does not raise the risk to life, and return those sites."""
        here, measure = np.zeros(sites.count, dtype=bool), found.measure
        here[found.places] = True
        now = fire.means(altered(sites, measure.changes), here)
        loss, deaths = was.annual_loss - now.annual_loss, was.deaths_per_year - now.deaths_per_year
        riskier = deaths < -1e-9 * was.deaths_per_year
        barred[found.order] = barred.get(found.order, np.False_) | riskier
        figures = (figure[found.places] for figure in (measure.initial_cost, measure.annual_cost, loss, deaths))
        safe = ~riskier[found.places]
        frames.append(
            _rows(found.places, found.order, measure.name, found.worst, *figures, found.unpriced).filter(safe)
        )
        here[found.places] = safe & (found.unpriced > 0)
        for path, unpriced in measure.missing_prices.items():
            lacking[path] = lacking.get(path, np.False_) | (here & unpriced)
        return np.asarray(found.places[safe])

    for found in search.every() if every else ():
        unfixed[add(found)] = False
    while unfixed.any():
        wanted, unfixed = unfixed, np.zeros(sites.count, dtype=bool)
        for found in list(search.cheapest(wanted, barred)):
            unfixed[np.setdiff1d(found.places, add(found), assume_unique=True)] = True

    warnings = [*market.warnings, *market.price_warnings(), *fire.warnings()]
    for path, untried in (each for facts in market.lacking.values() for each in facts.items()):
        lacking[path] = lacking.get(path, np.False_) | untried
        if untried.any():
            warnings.append("A measure is not tried where pricing it needs a fact; see the missing column.")
    described = _rows(np.arange(sites.count), 0, AS_DESCRIBED, search.worst, 0.0, 0.0, 0.0, 0.0, 0)
    described = described.with_columns(missing=names_where(sites.count, dict(sorted(lacking.items()))))
    return Figures(pl.concat([described, *frames]), [*market.assumptions(), *fire.used()], warnings)


def _rows(places: Array, order: int, name: str, findings: Array, *figures: Any) -> pl.DataFrame:
    """One upgrade's rows in _SCHEMA, from each site's worst finding after it and its figures."""
    columns = (places, order, name, pl.Series(CODE_VERDICTS).gather(findings), *figures, None)
    return pl.DataFrame(dict(zip(_SCHEMA, columns, strict=True)), _SCHEMA)


def _one_by_one(packs: Sequence[Pack], seed: int, samples: int, register: Register) -> Figures:
    """The upgrades of sites that columns cannot hold, from a whole comparison of each."""
    sampler = Sampler(seed, samples)

    def alone(site: int) -> Figures:
        """One site's rows: the design as described, and each option that has no obstacle."""
        installation, own = taken_out(register, packs, site)
        unread = {path: marks[[site]] for path, marks in register.unread.items() if marks[site]}
        result = compare_options(installation, own, sampler, stand_in=False)  # a fleet is held to its codes alone
        rows, first = [], result.options[0]
        for order, option in enumerate(result.options):
            if not order or (not option.obstacles and (option.initial_cost is not None or option.unpriced)):
                loss = _avoided(first.annual_loss, option.annual_loss)
                deaths = _avoided(first.deaths_per_year, option.deaths_per_year)
                avoided = (loss, deaths) if order else (0.0, 0.0)
                verdict = worst(option.verdicts.values())
                if unread and _is_held_back(changed(installation, option.set), own, unread):
                    verdict = worst([verdict, "incomplete"])
                costs = option.initial_cost, option.annual_cost
                rows.append((0, order, option.name, verdict, *costs, *avoided, len(option.unpriced), None))
        return Figures(pl.DataFrame(rows, _SCHEMA, orient="row"), result.assumptions, result.warnings)

    return joined(([site], alone(site)) for site in range(len(register)))


def _is_held_back(design: Installation, packs: Sequence[Pack], unread: Mapping[str, Array]) -> bool:
    """Tell whether any code's verdict on one design would rest on a fact that is `unread`."""
    evaluator = Evaluator(Sites.of([design]))
    return any(hold_back(Verdicts(pack, evaluator), unread, RANKS[[PASS]]) for pack in packs)


def _avoided(before: float | None, after: float | None) -> float | None:
    """How much an upgrade lowers a figure; None if it is not known both before and after."""
    return None if before is None or after is None else before - after


def plan_upgrades(loaded: Loaded, sampler: Sampler, budget: float | None) -> FleetComparison:
    """Find each failing site's cheapest compliant upgrade, and with a budget the set that avoids the most loss."""
    if budget is not None and not 0 <= budget < math.inf:
        raise InputError(Problem("must be an amount of money, 0 or more", "budget"))
    base = loaded.register.base  # its options, and the measures that redraw its plan, have no columns
    slow = beyond_fire(loaded.register) or bool(base.options or base.plan.transformers)
    setting = (loaded.packs, sampler.seed, sampler.samples)
    work = partial(_one_by_one, *setting) if slow else partial(_all_at_once, *setting, budget is not None)
    figures = run(loaded, work, slow, _SCHEMA)
    described = figures.rows.filter(pl.col("order") == 0)
    options = figures.rows.filter(pl.col("order") > 0, unpriced=0)
    failing = described.filter(pl.col("verdict") == "fails")["site"]
    cheapest = (
        options.filter(pl.col("site").is_in(failing.implode()))
        .sort(pl.col("initial_cost").round(6), pl.col("annual_cost").round(6), "order")
        .unique("site", keep="first")
    )
    answers = pl.concat([cheapest, described.filter(pl.col("verdict") != "fails")])
    table = described.select("site", "id", "verdict", "missing").join(
        answers.select("site", "upgrade", pl.col("verdict").alias("verdict_after"), *_FIGURES), on="site", how="left"
    )
    unpriced = (
        figures.rows.filter(pl.col("unpriced") > 0, pl.col("site").is_in(failing.implode()))
        .join(cheapest, on="site", how="anti")
        .sort("unpriced", "order")
        .unique("site", keep="first")
    )
    table = table.join(unpriced.select("site", unpriced_upgrade="upgrade"), on="site", how="left")
    programme, last = None, ("missing", "unpriced_upgrade")
    if budget is not None:
        funded, programme = _programme(options.sort("id", "order"), budget)
        chosen = funded.select("site", pl.col("upgrade", *_FIGURES).name.prefix("funded_"))
        table = table.join(chosen, on="site", how="left")
    table = pl.concat([table, loaded.invalid.with_columns(verdict=pl.lit(INVALID))], how="diagonal").sort("site")
    counts = (
        UpgradeCount(str(name), part.height, math.fsum(part["initial_cost"]))
        for (name,), part in cheapest.group_by("upgrade")
    )
    fields = estimated(loaded, table.select(pl.exclude("site", *last), *last), figures, sampler)
    fields["notes"] += verdict_notes(loaded.packs)
    return FleetComparison(
        **fields,
        failing=len(failing),
        fixable=cheapest.height,
        initial_cost=math.fsum(cheapest["initial_cost"]),
        upgrades=tuple(sorted(counts, key=lambda count: (-count.sites, count.name))),
        programme=programme,
        unpriced=unpriced.height,
    )


def _programme(options: pl.DataFrame, budget: float) -> tuple[pl.DataFrame, Programme]:
    """The upgrades that a budget should buy, and their totals.

    An option that saves money frees none for other sites, and one that avoids no loss is not bought.
    """
    useful = options.filter(pl.col("loss_avoided") > 0)
    sites, costs = useful["id"].rle_id().to_numpy(), np.maximum(useful["initial_cost"].to_numpy(), 0)
    chosen, bound = best_within(sites, costs, useful["loss_avoided"].to_numpy(), budget)
    funded = useful[chosen]
    initial, annual, loss, deaths = (math.fsum(funded[figure].drop_nulls()) for figure in _FIGURES)
    return funded, Programme(budget, funded.height, initial, annual, loss, deaths, max(bound, loss))
