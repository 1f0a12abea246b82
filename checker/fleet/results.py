"""What `check`, `assess` and `compare` return for a fleet: a summary, and a table with the detail."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, ClassVar

import polars as pl

from checker.errors import Problem
from checker.fleet.index_statistics import IndexStatistics
from checker.fleet.survey.results import Screening
from checker.hazards.results import Assumption
from checker.storage.results import Result

INVALID = "invalid"  # in place of a verdict, for a site with a bad row
SEPARATOR = ";"  # between the items of a list in one cell
PROBLEMS = pl.Schema({"file": pl.String, "row": pl.Int64, "column": pl.String, "id": pl.String, "message": pl.String})


@dataclass(frozen=True)
class ColumnReading:
    """How a table's column was read. `how` is by its `path`, by the `mapping` or by a usual `title`; or else it is
    `ignored`, `unread`, or `doubtful`, and then `path` is what it might hold. `read_as` is None for a bad cell.
    `strange` holds the first few texts that could not be read. A doubtful column whose cells fit is `proposed`, and
    `read_as` shows what accepting it would give. The columns that locate the sites are `coordinates`.
    """

    column: str
    title: str
    how: str
    samples: tuple[str, ...]
    path: str | None = None
    unit: str | None = None
    read_as: tuple[str | None, ...] = ()
    why: str | None = None
    strange: tuple[str, ...] = ()
    proposed: bool = False


@dataclass(frozen=True)
class FleetResult(Result):
    """What every result for a fleet holds.

    `table` has the rows that `--format csv` prints, and `problems` a row for each fault. Both are DataFrames.

    `sites` counts the `invalid` ones too. `notes` say how the file was read, and name any column that was not.
    `coordinates` has the `id`, `latitude` and `longitude` of each site that has a place; it is None if no site has.
    `left_out` names each row or worksheet that was not read and may hold a site.
    """

    LISTS: ClassVar[tuple[str, ...]] = ("failed", "missing", "not_checked", "contradicted", "proposed", "by_others")

    name: str | None
    sites: int
    invalid: int
    bad_rows: int
    notes: tuple[str, ...]
    problems: pl.DataFrame = field(compare=False, repr=False)
    table: pl.DataFrame = field(compare=False, repr=False)
    columns: tuple[ColumnReading, ...] = field(default=(), kw_only=True)
    coordinates: pl.DataFrame | None = field(default=None, kw_only=True, compare=False, repr=False)
    left_out: tuple[str, ...] = field(default=(), kw_only=True)

    def summary(self) -> dict[str, Any]:
        """Give the result as plain data, without its tables."""
        data = Result.to_dict(replace(self, problems=pl.DataFrame(), table=pl.DataFrame()))
        return {key: value for key, value in data.items() if key not in ("problems", "table", "coordinates")}

    def located(self) -> pl.DataFrame:
        """Give the table with each site's `latitude` and `longitude`, if the fleet has any."""
        if self.coordinates is None:
            return self.table
        return self.table.join(self.coordinates, on="id", how="left", maintain_order="left")

    def with_lists(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Split the lists in some of the table's rows, which the table holds as joined text."""
        items = (pl.col(name).str.extract_all(f"[^{SEPARATOR}]+").fill_null([]) for name in self.LISTS if name in rows)
        return rows.with_columns(items)

    def to_dict(self) -> dict[str, Any]:
        """Give the whole result as plain data, with its tables as lists of rows."""
        return self.summary() | {"problems": self.problems.to_dicts(), "table": self.with_lists(self.table).to_dicts()}

    def faults(self) -> Iterator[Problem]:
        """Give each row of `problems` as an InputError would give it."""
        for file, row, column, _, message in self.problems.iter_rows():
            in_table = row is not None and (column is None or column.startswith("column ") or file is None)
            place = (f"row {row}" if in_table else None, column)
            yield Problem(message, ", ".join(filter(None, place)), file, row)


@dataclass(frozen=True)
class CodeCount:
    code: str
    title: str
    scope: str
    superseded: bool
    verdicts: Mapping[str, int]


@dataclass(frozen=True)
class Failure:
    code: str
    rule: str
    clause: str
    required: str
    sites: int


@dataclass(frozen=True)
class MissingFact:
    """A fact that `sites` wait on under an incomplete code. For `settles` of them, that code lacks nothing else."""

    path: str
    sites: int
    settles: int


@dataclass(frozen=True)
class UncheckedClause:
    """A clause that a pack leaves out, and the number of `sites` at which it may apply."""

    code: str
    clause: str
    says: str
    sites: int


@dataclass(frozen=True)
class Conflict:
    """Stated facts that contradict each other at so many `sites`. `ids` are those of the first few."""

    says: str
    sites: int
    ids: tuple[str, ...]


@dataclass(frozen=True)
class ConcernedSite:
    id: str
    verdict: str
    concerns: int


@dataclass(frozen=True)
class FleetCheck(FleetResult):
    """A fleet's verdicts. `verdicts` counts the sites by their own, and `verdict` is the worst of all.

    `by_others` counts, by discipline, the sites that leave open requirements to others. `separation_open` counts those
    whose main hazard nothing settles, and `concerned` those that have concerns.
    """

    verdict: str
    verdicts: Mapping[str, int]
    codes: tuple[CodeCount, ...]
    failures: tuple[Failure, ...]
    missing: tuple[MissingFact, ...]
    not_checked: tuple[UncheckedClause, ...] = ()
    contradictions: tuple[Conflict, ...] = ()
    held_back: int = field(default=0, kw_only=True)  # sites that are incomplete only since the table is in doubt
    only_listed: bool = False  # some site is a yard, checked against just the exposures that it gives
    by_others: Mapping[str, int] = field(default_factory=dict)
    separation_open: int = 0
    concerned: int = 0
    most_concerns: tuple[ConcernedSite, ...] = ()

    def by_concerns(self) -> "FleetCheck":
        """Sort the table so that the sites with the most concerns come first."""
        return replace(self, table=self.table.sort("concerns", descending=True, nulls_last=True, maintain_order=True))


@dataclass(frozen=True)
class Estimated(FleetResult):
    """A fleet's result that rests on the risk models. Figures are means for a year, and money is in `currency`."""

    currency: str
    seed: int
    samples: int
    assumptions: tuple[Assumption, ...]
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class FleetRisk(Estimated):
    """A fleet's sites, ranked by risk.

    The totals are over the sites that were `assessed`. `lacking` counts the others by the facts that they lack, and
    `screening` ranks those on assumptions.
    """

    LISTS: ClassVar[tuple[str, ...]] = ("missing", "survey_facts")

    assessed: int
    annual_loss: float | None
    deaths_per_year: float | None
    lacking: Mapping[str, int]
    seismic_index: IndexStatistics | None
    screening: Screening | None = None


@dataclass(frozen=True)
class Programme:
    """The upgrades that avoid the most loss for a budget. No other set avoids more than `loss_avoided_bound`."""

    budget: float
    sites: int
    initial_cost: float
    annual_cost: float
    loss_avoided: float
    deaths_avoided: float
    loss_avoided_bound: float


@dataclass(frozen=True)
class UpgradeCount:
    name: str
    sites: int
    initial_cost: float


@dataclass(frozen=True)
class FleetComparison(Estimated):
    """The cheapest compliant upgrades of a fleet's sites.

    Of the `failing` sites, `fixable` have an upgrade that fixes every failure; the cheapest cost `initial_cost`.

    At `unpriced` more of them, such an upgrade needs a measure that has no price.
    """

    failing: int
    fixable: int
    initial_cost: float
    upgrades: tuple[UpgradeCount, ...]
    programme: Programme | None
    unpriced: int = 0

    def in_words(self, cost: str) -> str:
        """Say how many sites fail and how many an upgrade fixes. `cost` is their price, as it is to be printed."""
        if not self.failing:
            return "No site is known to fail."
        parts = [f"Sites that fail: {self.failing:,}."]
        if self.fixable:
            parts.append(
                f"An upgrade fixes every failure at {self.fixable:,} of them, for {cost} in all; "
                "open items may stay open."
            )
        if self.fixable < self.failing:
            where = "At the others" if self.fixable else "At each,"
            parts.append(f"{where} no priced measure is enough, or pricing lacks a fact.")
        if self.unpriced:
            parts.append(f"Measures with no price would fix {self.unpriced:,}; see unpriced_upgrade.")
        return " ".join(parts)
