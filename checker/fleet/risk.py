"""Sites ranked by their mean risk."""

import math
from collections.abc import Iterable, Sequence
from functools import partial

import numpy as np
import polars as pl

from checker.compliance.language.evaluator import Evaluator
from checker.compliance.packs.exports import exported
from checker.compliance.packs.pack import Pack
from checker.fleet.index_statistics import index_statistics
from checker.fleet.intake.loading import Loaded
from checker.fleet.marks import names_where
from checker.fleet.register import Register
from checker.fleet.remits import taken_out
from checker.fleet.results import INVALID, SEPARATOR, FleetRisk
from checker.fleet.running.estimates import Figures, beyond_fire, estimated, fire_models, joined, run
from checker.fleet.survey.screening import screen
from checker.hazards.assessment import assess_installation
from checker.hazards.fire.columns import FireModel
from checker.hazards.seismic.index import LEVELS, ZONE, Scores, score, tables
from checker.hazards.setting import Setting
from checker.installation.columns import Sites
from checker.options.measures.changes import column
from checker.probability.sampling import Sampler

_FIGURES = ("annual_loss", "deaths_per_year", "fire_frequency", "loss_per_fire", "barrier_holds")
_SCHEMA = {"site": pl.UInt32, "status": pl.String, "hazards": pl.String}
_SCHEMA |= dict.fromkeys(_FIGURES, pl.Float64) | {"missing": pl.String, "unvalued": pl.String}
_STATUS = ("not_covered", "incomplete", "assessed")


def _fire_chunk(seed: int, samples: int, register: Register) -> Figures:
    """Work out the mean fire risk of many sites at once."""
    groups = fire_models(register, Sampler(seed, samples))
    return joined((sites, _fires(part.sites(), model)) for sites, part, _, model in groups)


def _fires(sites: Sites, model: FireModel) -> Figures:
    """Make the rows of sites that share one fire model."""
    fire = model.means(sites)
    assessed = ~np.isnan(fire.barrier_holds)
    columns = (
        np.arange(sites.count),
        pl.Series(_STATUS).gather(assessed.astype(int) + model.covers(sites)),
        names_where(sites.count, {"fire": assessed}),
        *(fire.annual_loss, fire.deaths_per_year, fire.frequency, fire.loss_per_fire, fire.barrier_holds),
        names_where(sites.count, dict(sorted(model.lacking(sites).items()))),
        names_where(sites.count, dict(sorted(model.unvalued.items()))),
    )
    return Figures(pl.DataFrame(dict(zip(_SCHEMA, columns, strict=True)), _SCHEMA), model.used(), model.warnings())


def _every_hazard(packs: Sequence[Pack], seed: int, samples: int, register: Register) -> Figures:
    """Assess each site on its own, since only the fire model runs over many at once."""
    sampler = Sampler(seed, samples)

    def alone(site: int) -> Figures:
        """Assess one site for every hazard, and give its row with the assumptions and warnings."""
        installation, own = taken_out(register, packs, site)
        figures = exported(own, Evaluator(Sites.of([installation])))
        result = assess_installation(installation, Setting(sampler, figures, brief=True))
        risks = {name: risk for name, risk in result.assessed().items() if risk.annual_loss or risk.deaths_per_year}
        row: dict[str, object] = {"site": 0, "hazards": _listed(risks), "status": "not_covered"}
        for figure in ("annual_loss", "deaths_per_year"):
            means = [each.mean for risk in risks.values() if (each := getattr(risk, figure))]
            row[figure] = sum(means) if means else None
        if fire := result.hazards.get("fire"):
            row |= {
                "fire_frequency": fire.frequency and fire.frequency.mean,
                "loss_per_fire": fire.loss_per_fire and fire.loss_per_fire.mean,
                "barrier_holds": fire.barrier_holds,
                "unvalued": _listed(sorted({each.needs for each in fire.unvalued})),
            }
        if (why := result.not_assessed.get("fire")) and why.missing:
            row |= {"status": "incomplete", "missing": _listed(sorted(why.missing))}
        if risks:
            row["status"] = "assessed"
        return Figures(
            pl.DataFrame([row], _SCHEMA),
            [each for risk in risks.values() for each in risk.assumptions],
            [warning for risk in risks.values() for warning in risk.warnings],
        )

    return joined(([site], alone(site)) for site in range(len(register)))


def _listed(names: Iterable[str]) -> str | None:
    """Join names for one cell, which is blank if there are none."""
    return SEPARATOR.join(names) or None


def _seismic(register: Register) -> Scores | None:
    """Score every site's seismic risk index, if any site has been surveyed."""
    sites = register.sites()
    surveyed = (path for path in tables().indices["substation"].paths if path != ZONE)
    if not len(register) or all(np.isnan(column(sites, path)).all() for path in surveyed):
        return None
    return score("substation", partial(column, sites))


def rank_sites(loaded: Loaded, sampler: Sampler) -> FleetRisk:
    """Rank a fleet's sites by their mean loss a year, then by deaths, and then by seismic index."""
    slow, setting = beyond_fire(loaded.register), (sampler.seed, sampler.samples)
    work = partial(_every_hazard, loaded.packs, *setting) if slow else partial(_fire_chunk, *setting)
    figures = run(loaded, work, slow, _SCHEMA)
    rows, keys = figures.rows.sort("site"), list(_FIGURES[:2])
    if not rows["unvalued"].count():
        rows = rows.drop("unvalued")
    if scores := _seismic(loaded.register.take(loaded.good)):
        level = pl.Series(LEVELS).gather(scores.level[0]).scatter(np.flatnonzero(np.ptp(scores.level, axis=0)), None)
        rows = rows.with_columns(seismic_index=scores.risk[0], seismic_index_most=scores.risk[1], seismic_level=level)
        keys.append("seismic_index")
    rows = rows.sort([*keys, "id"], descending=[True] * len(keys) + [False], nulls_last=True)
    by = pl.col(next((key for key in keys if rows[key].count()), keys[0]))
    rows = rows.with_columns(rank=pl.when(by.is_not_null()).then(pl.int_range(1, pl.len() + 1)))
    figures, screening = screen(loaded, figures._replace(rows=rows), sampler)
    table = pl.concat([figures.rows, loaded.invalid.with_columns(status=pl.lit(INVALID))], how="diagonal")
    lacking = rows["missing"].drop_nulls().value_counts()
    counts: dict[str, int] = {}
    for paths, sites in lacking.iter_rows():
        counts |= {path: counts.get(path, 0) + sites for path in paths.split(SEPARATOR)}
    loss, deaths = (math.fsum(rows[key].drop_nulls()) if rows[key].count() else None for key in _FIGURES[:2])
    return FleetRisk(
        **estimated(loaded, table.select("id", "rank", pl.exclude("id", "rank", "site")), figures, sampler),
        assessed=int((rows["status"] == "assessed").sum()),
        annual_loss=loss,
        deaths_per_year=deaths,
        lacking=dict(sorted(counts.items(), key=lambda item: (-item[1], item[0]))),
        seismic_index=index_statistics(scores) if scores else None,
        screening=screening,
    )
