"""The library's functions. `checker` itself offers them."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, overload

from checker.compliance.findings.checking import check_in_place
from checker.compliance.findings.results import CheckResult
from checker.compliance.packs.files import Folders, pack_files
from checker.compliance.packs.library import open_library
from checker.errors import InputError, Problem
from checker.fleet.source import DataFrame, Fleet
from checker.installation.model import Installation
from checker.probability import DEFAULT_SAMPLES, DEFAULT_SEED
from checker.probability.sampling import Sampler
from checker.storage.files import write_whole

if TYPE_CHECKING:  # a fleet needs polars, and the risk models are slow to load, so each function imports its own
    from checker.fleet.intake.loading import Loaded
    from checker.fleet.results import FleetCheck, FleetComparison, FleetRisk
    from checker.hazards.assessment import RiskResult
    from checker.options.design.results import Designs
    from checker.options.results import Comparison


@overload
def check(
    installation: Installation,
    codes: Iterable[str] | None = None,
    *,
    rules: Folders = None,
    since: Installation | None = None,
) -> CheckResult: ...
@overload
def check(
    installation: Fleet | DataFrame, codes: Iterable[str] | None = None, *, rules: Folders = None, since: None = None
) -> FleetCheck: ...
def check(
    installation: Installation | Fleet | DataFrame,
    codes: Iterable[str] | None = None,
    *,
    rules: Folders = None,
    since: Installation | None = None,
) -> CheckResult | FleetCheck:
    """Check it against its own codes, or against `codes`.

    `rules` names folders of your own packs, and `since` is an earlier revision to set it beside.
    """

    library = open_library(rules := pack_files(rules))
    if not isinstance(installation, Installation):
        from checker.fleet.checking import check_sites

        return check_sites(_loaded(installation, codes, rules, since), library=library)

    library = library.holding(installation)
    return check_in_place(installation, library.packs_for(installation, codes), library, since)


@overload
def assess(
    installation: Installation,
    codes: Iterable[str] | None = None,
    *,
    rules: Folders = None,
    seed: int = ...,
    samples: int = ...,
) -> RiskResult: ...
@overload
def assess(
    installation: Fleet | DataFrame,
    codes: Iterable[str] | None = None,
    *,
    rules: Folders = None,
    seed: int = ...,
    samples: int = ...,
) -> FleetRisk: ...
def assess(
    installation: Installation | Fleet | DataFrame,
    codes: Iterable[str] | None = None,
    *,
    rules: Folders = None,
    seed: int = DEFAULT_SEED,
    samples: int = DEFAULT_SAMPLES,
) -> RiskResult | FleetRisk:
    """Quantify the risk from every hazard that it gives the facts for. A fleet's sites are ranked by their means."""
    if not isinstance(installation, Installation):
        from checker.fleet.risk import rank_sites

        return rank_sites(_loaded(installation, codes, rules), Sampler(seed, samples))

    from checker.options.assessing import assessed

    packs = open_library(rules).packs_for(installation, codes)
    return assessed(installation, packs, Sampler(seed, samples), sensitivity=True)


@overload
def compare(
    installation: Installation,
    codes: Iterable[str] | None = None,
    *,
    rules: Folders = None,
    seed: int = ...,
    samples: int = ...,
) -> Comparison: ...
@overload
def compare(
    installation: Fleet | DataFrame,
    codes: Iterable[str] | None = None,
    *,
    rules: Folders = None,
    seed: int = ...,
    samples: int = ...,
    budget: float | None = None,
) -> FleetComparison: ...
def compare(
    installation: Installation | Fleet | DataFrame,
    codes: Iterable[str] | None = None,
    *,
    rules: Folders = None,
    seed: int = DEFAULT_SEED,
    samples: int = DEFAULT_SAMPLES,
    budget: float | None = None,
) -> Comparison | FleetComparison:
    """Rank its options, or without them the built-in measures, and recommend the best that complies.

    For a fleet, find each site's cheapest compliant upgrade, and the best set of upgrades within any `budget`.
    """
    if not isinstance(installation, Installation):
        from checker.fleet.upgrading.upgrades import plan_upgrades

        return plan_upgrades(_loaded(installation, codes, rules), Sampler(seed, samples), budget)
    _refuse_budget(budget)

    from checker.options.comparison import compare_options

    library = open_library(rules).holding(installation)
    packs = library.packs_for(installation, codes)
    return compare_options(installation, packs, Sampler(seed, samples), library.benchmarks([installation.benchmark]))


def design(
    brief: Installation,
    codes: Iterable[str] | None = None,
    *,
    rules: Folders = None,
    seed: int = DEFAULT_SEED,
    samples: int = DEFAULT_SAMPLES,
) -> Designs:
    """Find the whole designs that comply with all its codes at once, price them, and recommend one.

    The result's `installation()` gives that design, or a named one, to check or report on.
    """
    from checker.options.design.designing import design_options

    if not isinstance(brief, Installation):
        raise InputError(Problem("a design is for one installation; for a fleet's upgrades, use compare"))
    library = open_library(rules).holding(brief)
    packs = library.packs_for(brief, codes)
    return design_options(brief, packs, Sampler(seed, samples), library.benchmarks([brief.benchmark]))


def report(
    installation: Installation | Fleet | DataFrame,
    out: str | os.PathLike[str],
    codes: Iterable[str] | None = None,
    *,
    rules: Folders = None,
    since: Installation | None = None,
    part: str | None = None,
    units: str | None = None,
    paper: str | None = None,
    seed: int = DEFAULT_SEED,
    samples: int = DEFAULT_SAMPLES,
    budget: float | None = None,
    appendix: bool = True,
) -> FleetCheck | None:
    """Write the design-review submission as .html, .pdf or .docx. An earlier report stays until this one is whole.

    `part` is `submission`, for the authority, or `study`, for the client; without it, both are written.
    With `appendix` false, the study is without its assumptions, its working and its further options.
    `units` is `si` or `us`; without it, those of the jurisdiction. `paper` is `a4` or `letter`; without it,
    Letter goes with US units. A small folder is one project, with a chapter for each file; a larger one, a
    table, or the part `fleet` gives a fleet's summary. For those the check is returned, since it holds any bad rows.
    """
    from checker.report.rendering import Layout
    from checker.report.writing import of_installation, of_sites

    layout = Layout.of(Path(out), units, paper, part, appendix)
    rules, sampler = pack_files(rules), Sampler(seed, samples)
    library = open_library(rules)
    if isinstance(installation, Installation):
        _refuse_budget(budget)
        written = of_installation(installation, codes, since, library, layout, sampler)
    else:
        written = of_sites(_loaded(installation, codes, rules, since), library, layout, sampler, budget)
    write_whole(Path(out), written.content, inputs=written.inputs)
    return written.check


def report_content(
    installation: Installation,
    format: str,
    codes: Iterable[str] | None = None,
    *,
    rules: Folders = None,
    part: str | None = None,
    units: str | None = None,
    paper: str | None = None,
    appendix: bool = True,
) -> bytes:
    """What `report` would write as `html`, `pdf` or `docx`."""
    from checker.report.rendering import Layout
    from checker.report.writing import of_installation

    layout = Layout.of(Path(f"report.{format}"), units, paper, part, appendix)
    sampler = Sampler(DEFAULT_SEED, DEFAULT_SAMPLES)
    return of_installation(installation, codes, None, open_library(rules), layout, sampler).content


def _loaded(fleet: Fleet | DataFrame, codes: Iterable[str] | None, rules: Folders, since: object = None) -> Loaded:
    """Load a fleet or a data frame with its codes. `since` is refused, as it is for one installation only."""
    from checker.fleet.intake.loading import load_fleet

    if since is not None:
        raise InputError(Problem("compares two revisions of one installation, not of a fleet", "since"))
    return load_fleet(fleet if isinstance(fleet, Fleet) else Fleet(fleet), codes, rules)


def _refuse_budget(budget: float | None) -> None:
    """Refuse a budget, which only a fleet can have."""
    if budget is not None:
        raise InputError(Problem("is shared among the sites of a fleet; give a table or a folder", "budget"))
