"""Ranking the sites that lack facts among those that have them, and choosing what to survey first."""

import math
from collections.abc import Iterator, Mapping

import numpy as np
import polars as pl

from checker.fleet.intake.loading import Loaded
from checker.fleet.register import Register
from checker.fleet.results import SEPARATOR
from checker.fleet.running.estimates import Figures, fire_models, joined, own_assumptions
from checker.fleet.survey.results import Screening
from checker.fleet.survey.spread import Spread, assumed_at, spread_of
from checker.fleet.survey.unknowns import COUNT, RATING, as_assumption, lack, state_any, unknowns
from checker.hazards.fire.columns import FireModel
from checker.hazards.fire.methods import fire_method
from checker.hazards.results import Assumption
from checker.installation.columns import PAIRS, UNITS, Array, Sites
from checker.installation.fields.kinds import Text
from checker.installation.model import Installation
from checker.probability.sampling import Sampler
from checker.reading.titles import OF_A_ROW, table_facts

_AT_ONCE = 2500  # sites, each of which has some hundreds of draws
_SLIGHT = 0.05  # a second fact is asked for only if its effect is at least this share of the first's
_LOSS, _LOW, _HIGH = "screening_loss", "screening_loss_p5", "screening_loss_p95"
_SCHEMA = {"site": pl.UInt32, **dict.fromkeys((_LOSS, _LOW, _HIGH), pl.Float64), "survey_facts": pl.String}
_COLUMNS = (
    *("screening_rank", "screening_basis", _LOSS, _LOW, _HIGH, "screening_rank_highest", "screening_rank_lowest"),
    *("survey_order", "survey_facts"),
)


def screen(loaded: Loaded, risk: Figures, sampler: Sampler) -> tuple[Figures, Screening | None]:
    """Add the columns of the screening to the rows of a fleet's risk, if any site is incomplete.

    What the fire model itself assumed in the trials joins the assumptions of the `risk`.
    """
    thin = np.sort(risk.rows.filter(status="incomplete")["site"].to_numpy())
    if not len(thin):
        return risk, None
    register = loaded.register.take(thin)
    first, kind = _kinds(register)
    found = joined(_screened(register.take(first), sampler))
    own = found.rows.sort("site")[kind].with_columns(site=pl.Series(thin, dtype=pl.UInt32))
    rows = _ranked(risk.rows.join(own.fill_nan(None), on="site", how="left"))
    losses = rows.filter(screening_basis="assumed")[_LOSS]
    asked = rows["survey_facts"].drop_nulls().str.split(SEPARATOR).explode().value_counts()
    used = {each.name for each in found.assumptions}
    screening = Screening(
        sites=len(losses),
        unranked=len(thin) - len(losses),
        annual_loss=math.fsum(losses) if len(losses) else None,
        facts=dict(sorted(asked.iter_rows(), key=lambda item: (-item[1], item[0]))),
        assumed_facts=tuple(as_assumption(path) for path in unknowns().facts if path in used),
        _register=loaded.register.take(loaded.good),
    )
    of_model = [each for each in found.assumptions if each.name not in unknowns().facts]
    assumptions, warnings = dict.fromkeys([*risk.assumptions, *of_model]), {*risk.warnings, *found.warnings}
    return Figures(rows, assumptions, warnings), screening


def _kinds(register: Register) -> tuple[Array, Array]:
    """Find the sites that state the same, but for their names. Give the first of each kind, and each site's kind."""
    if register.files:
        return np.arange(len(register)), np.arange(len(register))
    by_name = register.has(f"{PAIRS}.id") or register.base.exposures or register.base.plan.given
    names = ("name", "project.") if by_name else ("name", "project.", f"{UNITS}.id")
    paths = [path for path in register.columns if not (path.startswith(names) and _is_text_fact(path))]
    of_rows = {path: register.columns[path].places for path in paths if path.startswith(OF_A_ROW)}
    units = pl.DataFrame({"site": register.units.owner, "row": _numbered(of_rows, register.units.count)})
    lists = units.group_by("site", maintain_order=True).agg(pl.col("row").cast(pl.String).str.join(" "))
    of_sites = {path: register.columns[path].places for path in paths if path not in of_rows}
    keys = of_sites | {UNITS: lists["row"].rank("dense").to_numpy(), "listed": register.listed}
    _, first, kind = np.unique(_numbered(keys, len(register)), return_index=True, return_inverse=True)
    return first, kind


def _is_text_fact(path: str) -> bool:
    return path in table_facts() and isinstance(table_facts()[path].kind, Text)


def _numbered(columns: Mapping[str, Array], count: int) -> Array:
    """Number the rows of some columns of whole numbers, so that equal rows have one number."""
    numbers = np.zeros(count, dtype=np.int64)
    for values in columns.values():
        numbers = np.unique(numbers * (int(values.max()) + 1) + values, return_inverse=True)[1]
    return numbers


def _screened(register: Register, sampler: Sampler) -> Iterator[tuple[Array, Figures]]:
    """Screen a register's sites, in batches that share the assumptions of their fire model."""
    for at, file in enumerate(register.files):
        yield np.array([at]), _batch(Sites.of([file]), file, {}, sampler)
    if register.files:
        return
    for places, part, shared, _ in fire_models(register, sampler):
        for start in range(0, len(part), _AT_ONCE):
            rows = np.arange(start, min(start + _AT_ONCE, len(part)))
            batch = part.take(rows)
            yield places[rows], _batch(batch.sites(), shared, own_assumptions(batch), sampler)


def _batch(sites: Sites, shared: Installation, own: Mapping[str, Array], sampler: Sampler) -> Figures:
    """Screen the sites of one batch. One with an unrated unit, or with none, is only asked for that."""
    unrated, empty = lack(sites, RATING), ~state_any(sites, (RATING,))  # a unit whose count is 0 is neither
    rated = np.flatnonzero(~unrated & ~empty & fire_method(shared).covers_yards)
    first = pl.Series([None, COUNT, RATING]).gather(np.where(unrated, 2, empty))
    rows = [pl.DataFrame({"survey_facts": first}).with_row_index("site")[np.setdiff1d(np.arange(sites.count), rated)]]
    used, warnings = list[Assumption](), list[str]()

    def losses(trials: Sites, copied: Array) -> Array:
        """Give each trial's mean loss a year, and note what the fire model assumed and warned of."""
        model = FireModel(shared, sampler, {name: values[rated][copied] for name, values in own.items()})
        loss = model.means(trials).annual_loss
        used.extend(model.used())
        warnings.extend(model.inputs.valuation.warnings())
        return loss

    if len(rated):
        sites = sites.take(rated)
        spread = spread_of(sites, losses)
        figures = {_LOSS: spread.mean, _LOW: spread.low, _HIGH: spread.high, "survey_facts": _first_facts(spread)}
        rows.append(pl.DataFrame({"site": rated, **figures}))
        used += (as_assumption(path) for path, marks in assumed_at(sites).items() if marks.any())
    table = pl.concat([pl.DataFrame(schema=_SCHEMA), *map(_typed, rows)], how="diagonal")
    return Figures(table, used, warnings)


def _typed(rows: pl.DataFrame) -> pl.DataFrame:
    """Keep the screening's columns, each cast to its type in _SCHEMA."""
    return rows.select(pl.col(name).cast(type) for name, type in _SCHEMA.items() if name in rows)


def _first_facts(spread: Spread) -> pl.Series:
    """Name, for each site, the one or two facts with the greatest effect; or none, if no fact has any."""
    paths, effects = pl.Series([*spread.effects, None]), np.column_stack(list(spread.effects.values()))
    top = np.argsort(-effects, axis=1, kind="stable")[:, :2]
    greatest = np.take_along_axis(effects, top, 1)
    first, second = np.where(greatest > _SLIGHT * greatest[:, :1], top, len(paths) - 1).T
    names = pl.concat_str(paths.gather(first), paths.gather(second), separator=SEPARATOR, ignore_nulls=True)
    return pl.select(names.replace("", None)).to_series()


def _ranked(rows: pl.DataFrame) -> pl.DataFrame:
    """Rank all the sites together, and order the survey by the width of each site's range.

    The rows of the sites that were assessed stay first, and keep their order.
    """
    loss, lacks = pl.col(_LOSS), pl.col("status") == "incomplete"
    basis = pl.when(loss.is_not_null()).then(pl.lit("assumed")).when(pl.col("annual_loss").is_not_null())
    first_missing = pl.col("missing").str.split(SEPARATOR).list.head(2).list.join(SEPARATOR)
    rows = rows.with_columns(
        loss.fill_null(pl.col("annual_loss")),
        screening_basis=basis.then(pl.lit("stated")),
        survey_facts=pl.when(lacks).then(pl.col("survey_facts").fill_null(first_missing)),
    )
    width = pl.when(lacks).then((pl.col(_HIGH) - pl.col(_LOW)).fill_null(-1))
    rows = _with_order(_with_order(rows, "survey_order", width), "screening_rank", loss)
    rows = rows.with_columns(
        screening_rank_highest=pl.min_horizontal(_rank_at(rows, _HIGH), pl.when(lacks).then("screening_rank")),
        screening_rank_lowest=pl.max_horizontal(_rank_at(rows, _LOW), pl.when(lacks).then("screening_rank")),
    )
    order = ["rank", pl.col("status") != "assessed", "screening_rank", "deaths_per_year", "id"]
    rows = rows.sort(order, descending=[False, False, False, True, False], nulls_last=True)
    return rows.select(pl.exclude(_COLUMNS), *_COLUMNS)


def _with_order(rows: pl.DataFrame, name: str, by: pl.Expr) -> pl.DataFrame:
    """Number the rows that have a value of `by`, from the greatest. Ties go by the rank, and then by id."""
    rows = rows.sort([by, "rank", "id"], descending=[True, False, False], nulls_last=True)
    return rows.with_columns(pl.when(by.is_not_null()).then(pl.int_range(1, pl.len() + 1)).alias(name))


def _rank_at(rows: pl.DataFrame, end: str) -> pl.Series:
    """Give the rank that each site would have at one end of its range, if the others stayed at their means."""
    means, own = np.sort(rows[_LOSS].drop_nulls().to_numpy()), rows[end].to_numpy()
    others_above = len(means) - np.searchsorted(means, own, side="right") - (rows[_LOSS].to_numpy() > own)
    return pl.Series(others_above + 1).scatter(np.flatnonzero(np.isnan(own)), None)
