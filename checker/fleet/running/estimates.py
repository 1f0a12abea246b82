"""What `risk` and `compare` share: chunks that carry their assumptions, and the choice of a way to run them."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

import polars as pl

from checker.fleet.checking import common
from checker.fleet.intake.loading import Loaded
from checker.fleet.register import Register
from checker.fleet.running.chunks import in_chunks
from checker.hazards.fire.columns import FireModel
from checker.hazards.fire.inputs import BY_SITE, PREFIX
from checker.hazards.money import currency_of
from checker.hazards.results import Assumption
from checker.installation.assumptions.risk import Risk
from checker.installation.columns import Array
from checker.installation.model import Installation
from checker.installation.paths.stated import stated
from checker.phrase import listed
from checker.probability.sampling import Sampler
from checker.reading.sheet import refusal


class Figures(NamedTuple):
    """Some sites' rows of a result, with what they assume. A row's `site` is its place in the chunk."""

    rows: pl.DataFrame
    assumptions: Iterable[Assumption]
    warnings: Iterable[str]


def joined(parts: Iterable[tuple[Any, Figures]]) -> Figures:
    """Join the figures of groups of sites, so that each `site` becomes its place among them all."""
    frames, assumptions, warnings = [], dict[Assumption, None](), dict[str, None]()
    for sites, part in parts:
        frames.append(part.rows.with_columns(pl.Series("site", sites, dtype=pl.UInt32).gather(part.rows["site"])))
        assumptions |= dict.fromkeys(part.assumptions)
        warnings |= dict.fromkeys(part.warnings)
    return Figures(pl.concat(frames) if frames else pl.DataFrame(), list(assumptions), list(warnings))


def fire_models(register: Register, sampler: Sampler) -> Iterator[tuple[Array, Register, Installation, FireModel]]:
    """Make a fire model for each group of sites that share their assumptions and economics.

    Each comes with its sites' places, their register, and the base as their shared columns change it.
    """
    paths = [path for path in register.has(PREFIX, "economics.", "jurisdiction") if not _is_by_site(path)]
    for sites in register.alike(paths):
        part, shared = register.take(sites) if paths else register, register.installation(sites[0], paths)
        yield sites, part, shared, FireModel(shared, sampler, own_assumptions(part))


def own_assumptions(register: Register) -> dict[str, Array]:
    """Give the fire model's assumptions that a table states site by site."""
    columns = {path: cells for path, cells in register.columns.items() if _is_by_site(path)}
    return {path.removeprefix(PREFIX): cells.values[""][cells.places] for path, cells in columns.items()}


def _is_by_site(path: str) -> bool:
    """Whether a path is one of the fire model's assumptions that may differ from site to site in one run."""
    return path.startswith(PREFIX) and path.removeprefix(PREFIX) in BY_SITE


def beyond_fire(register: Register) -> bool:
    """Tell whether a site could have a loss from another hazard than fire, so that each must be run on its own."""
    base = register.base
    described = base.entries("compartments") or base.risk.seismic.hazard_curve
    others = tuple(f"risk.{name}." for name in Risk.model_fields if name not in ("fire", "seismic", "spread"))
    assumed = any(f"risk.{path}".startswith(others) for path in stated(base.risk))  # which is all that those may need
    return bool(register.files or described or assumed or register.has("grid.", *others))


def run(loaded: Loaded, work: Callable[[Register], Figures], slow: bool, schema: dict[str, Any]) -> Figures:
    """Run `work` over every good site, and give its rows with the sites' ids."""
    _currency(loaded)
    figures = joined(in_chunks(loaded, work, slow, wide=True))
    rows = figures.rows if figures.rows.width else pl.DataFrame(schema=schema)
    return figures._replace(rows=rows.fill_nan(None).with_columns(loaded.register.ids.gather(rows["site"])))


def _currency(loaded: Loaded) -> str:
    """Find the fleet's one currency, and refuse a fleet that has several."""
    register = loaded.register.take(loaded.good)
    paths = register.has("economics.currency", "jurisdiction")
    kinds = register.files or [register.installation(sites[0], paths) for sites in register.alike(paths) if len(sites)]
    currencies = sorted({currency_of(site) for site in kinds or [register.base]})
    if len(currencies) > 1:
        raise refusal(loaded.name, f"sites in {listed(currencies, 'and')} cannot be ranked together; use one currency")
    return currencies[0]


def estimated(loaded: Loaded, table: pl.DataFrame, figures: Figures, sampler: Sampler) -> dict[str, Any]:
    """Gather the fields of `Estimated`."""
    return common(loaded, table) | {
        "currency": _currency(loaded),
        "seed": sampler.seed,
        "samples": sampler.samples,
        "assumptions": tuple(sorted(figures.assumptions, key=lambda each: (each.name, each.case or "", each.value))),
        "warnings": tuple(sorted(figures.warnings)),
    }
