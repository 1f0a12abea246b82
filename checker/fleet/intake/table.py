"""From a sheet's rows to sites. A site with a bad row is set aside, and every other is kept."""

import re
from collections.abc import Callable, Iterable, Sequence

import numpy as np
import polars as pl

from checker.errors import InputError, quoted
from checker.fleet.intake.cells import ERROR, Cells, distinct
from checker.fleet.intake.columns import read_columns, value_notes, withheld_notes
from checker.fleet.intake.identity import NO_ID, find_sites, ids_of_rows
from checker.fleet.intake.several import spread_units
from checker.fleet.intake.unsettled import Grouping, count_once, unsettled
from checker.fleet.register import Register, beneath
from checker.fleet.results import PROBLEMS
from checker.installation.columns import Array
from checker.installation.fields.place import Jurisdiction
from checker.installation.model import Installation
from checker.installation.paths.facts import Fact
from checker.phrase import counted
from checker.reading.headers import UNITS, Headers
from checker.reading.sheet import PAGE, Sheet
from checker.reading.titles import OF_A_ROW

# Facts that the model checks against each other, so that no cell shows the fault on its own.
_LINKED = (
    ("room.floor_on_earth", "room.level"),
    ("site.spectral_acceleration.sa_2_0", "site.spectral_acceleration.sa_5_0"),
    ("building.houses_equipment",),
    ("grid.",),
    ("risk.explosion.",),
)
_EXCLUSIVE = ("model", "nominal_resistance", "median_capacity")  # of a transformer

_MOST_UNITS = next(limit.max_length for limit in Installation.model_fields[UNITS].metadata)

Resolve = Callable[[Sequence[str], str | None], tuple[str, ...]]  # by names or else by place; raises LookupError


class Table:
    """A sheet's rows gathered into sites.

    `register` holds every site that has an id, in the order of their first rows; `bad` marks those at fault.
    """

    def __init__(self, sheet: Sheet, headers: Headers, base: Installation, resolve: Resolve, custom: Sequence[Fact]):
        """Read the sheet's columns, gather its rows into sites over the `base`, and record each bad row's faults."""
        self.sheet, matched = sheet, headers.of(sheet)
        found = find_sites(sheet, headers, matched)
        read = read_columns(sheet, headers, matched, custom, found.located)
        if "id" not in read.read:
            read.read["id"] = ids_of_rows(sheet)
        numbers = sheet.rows
        spread_units(sheet, read.read, base.transformers[0].count if base.transformers else None)
        sheet.notes += value_notes(sheet, read)
        cells = {path: each.cells for path, each in read.read.items()}
        unread = {path: each.faults for path, each in read.read.items()}
        self.column, self.readings = read.at, tuple(read.readings)
        self._faults: list[pl.DataFrame] = []
        of_units = [path for path in cells if path.startswith(OF_A_ROW)]
        if of_units and len(base.transformers) > 1:
            message = "the table has a row for each transformer, so its base may describe only one"
            raise InputError(base.problem((UNITS,), message))

        self._group(cells["id"], unread["id"])
        for path, faults in unread.items():
            self._report_texts(path, cells[path], faults)
        self._report_rows_without_site(cells, of_units)
        self._report_ragged_rows()
        self._report_ids_in_two_worksheets(cells.get(f"{UNITS}.id"))

        columns = {path: each for path, each in cells.items() if path not in ("id", "format")}
        for path, each in columns.items():
            at_fault = np.isin(each.places, list(unread[path])) if unread[path] else False
            known = each._replace(places=np.where(at_fault, 0, each.places))
            columns[path] = (
                known._replace(places=known.places[self.order]) if path in of_units else self._agreed(path, known)
            )
        grouping = Grouping(sheet, self.order, self.starts, self.counts)
        count_once(grouping, read, columns)
        listed = self._listed(columns, of_units, base)
        code_sets, code_set = self._codes(columns.get("codes"), columns.get("jurisdiction"), base, resolve)
        of_facts = {*read.at.values(), *read.doubts}
        self.register = Register(
            self.ids,
            code_sets,
            code_set,
            listed,
            beneath(base, [*columns, *read.withheld]),
            columns,
            coordinates=grouping.first_known(numbers, found.coordinates),
            unread=unsettled(grouping, matched, read, found.parted),
            whereabouts={sheet.title(at): grouping.first_text(at) for at in matched.places if at not in of_facts},
        )
        sheet.notes += withheld_notes(read, base)
        self._check_linked_facts()
        problems = pl.concat([pl.DataFrame(schema=PROBLEMS), *self._faults]).unique(maintain_order=True)
        problems = problems.sort("row", maintain_order=True)
        self.problems, self.bad_rows = problems.with_columns(pl.col("row") % PAGE), problems["row"].n_unique()

    def _group(self, ids: Cells, faults: dict[int, str]) -> None:
        """Group the rows into sites by their ids.

        `order` lists the rows site by site, and `starts` where each site's begin. `site` is -1 without an id.
        """
        keys = np.nan_to_num(ids.values[""]).astype(np.int64)
        for at in ids.texts.str.contains(r"^\d([.,]\d+)?E\+\d\d$").arg_true():
            faults[at] = (
                f"{quoted(ids.texts[at])} is a long id that a spreadsheet has rounded; format the column as text"
            )
        for at in ids.texts.str.to_lowercase().is_in(NO_ID).arg_true():
            keys[at], faults[at] = 0, f"{quoted(ids.texts[at])} names no site; give each row the id of its site"
        keys[ids.texts.str.contains(ERROR).arg_true()] = 0
        keys = keys[ids.places]
        named = np.flatnonzero(keys)
        _, first, group = np.unique(keys[named], return_index=True, return_inverse=True)
        self.site = np.full(len(keys), -1)
        self.site[named] = np.argsort(np.argsort(first))[group]
        self.order = named[np.argsort(self.site[named], kind="stable")]
        self.counts = np.bincount(self.site[named], minlength=len(first))
        self.starts = np.cumsum(self.counts) - self.counts
        self.ids = ids.texts.gather(ids.places[self.order[self.starts]]).rename("id")
        self.bad = np.zeros(len(first), dtype=bool)
        self.strays: list[str] = []  # the ids that only ragged rows have

    def _report(self, rows: Array, path: str | None, messages: Sequence[str] | pl.Series) -> None:
        """Record a fault in each of these rows, and set their sites aside."""
        sites = self.site[rows]
        self.bad[sites[sites >= 0]] = True
        ids = self.ids.gather(pl.Series(sites).replace(-1, None))
        self._add(self.sheet.rows[rows], ids, path, messages)

    def _add(self, rows: Array, ids: pl.Series, path: str | None, messages: Sequence[str] | pl.Series) -> None:
        """Record faults by their rows' numbers, with the column of `path`."""
        if not len(rows):
            return
        column: str | pl.Series | None = path
        if path in self.column:
            places = [self.sheet.place(self.column[path], page) for page in range(max(1, len(self.sheet.pages)))]
            column = pl.Series(places).gather(rows // PAGE)
        found = {"file": self.sheet.file, "row": rows, "column": column, "id": ids, "message": messages}
        self._faults.append(pl.DataFrame(found, schema=PROBLEMS))

    def _report_texts(self, path: str, cells: Cells, faults: dict[int, str]) -> None:
        """Record a fault in each row that has one of a column's bad texts."""
        if faults:
            rows = np.flatnonzero(np.isin(cells.places, list(faults)))
            self._report(rows, path, pl.Series(cells.places[rows]).replace_strict(faults, return_dtype=pl.String))

    def _report_rows_without_site(self, cells: dict[str, Cells], of_units: list[str]) -> None:
        """Record a fault in each row that states facts and has no id."""

        def filled(paths: Iterable[str], rows: Array) -> Array:
            """Mark those of the rows that give any of these facts."""
            return np.asarray(np.any([np.zeros(len(rows)), *(cells[path].places[rows] for path in paths)], axis=0))

        rows = np.flatnonzero(cells["id"].places == 0)
        rows = rows[filled(cells, rows)]
        # A transformer whose row says nothing new of its site most likely belongs to the one above, then not whole.
        above = np.maximum.accumulate(np.where(self.site >= 0, np.arange(len(self.site)), 0))
        continuing = rows
        for places in (each.places for path, each in cells.items() if path not in of_units):
            own, theirs = places[continuing], places[above[continuing]]
            continuing = continuing[(own == 0) | (theirs == 0) | (own == theirs)]
        continuing = continuing[filled(set(of_units) - {f"{UNITS}.primary_voltage"}, continuing)]
        self.site[continuing] = self.site[above[continuing]]
        self._report(rows, "id", ["is blank; give each row the id of its site"] * len(rows))

    def _report_ids_in_two_worksheets(self, names: Cells | None) -> None:
        """Record a fault for an id in two worksheets. Unless its units are named, it may be two sites or a copy."""
        if self.sheet.pages:
            rows = self.sheet.rows[self.order]
            first = np.repeat(rows[self.starts], self.counts)
            named = (
                np.repeat(np.logical_and.reduceat(names.places[self.order] > 0, self.starts), self.counts)
                if names and len(rows)
                else False
            )
            again = np.flatnonzero((rows // PAGE != first // PAGE) & ~np.asarray(named))
            fix = "give each site an id of its own, or name one worksheet as `sheet` in a mapping"
            self._report(
                self.order[again], "id", [f"is also in row {self.sheet.row(at)}; {fix}" for at in first[again]]
            )

    def _report_ragged_rows(self) -> None:
        """Record a fault in each row with too many cells or too few, and set aside any site that it may be of."""
        width, at, ids, messages = len(self.sheet.titles), self.column.get("id"), list[list[str]](), []
        for row in self.sheet.ragged.values():
            fix = f"put quotes around a cell that holds {quoted(self.sheet.separator)}"
            fix = fix if len(row) > width else "give every column a cell, even if it is blank"
            messages.append(f"has {counted(len(row), 'cell')} where the header has {width}; {fix}")
            if at is None:
                ids.append([])
                continue
            shift = len(row) - width if at else 0  # the id may have moved with the cells before it
            ids.append([cell.strip() for cell in row[max(0, at + min(shift, 0)) : at + max(shift, 0) + 1]])
        if ids:
            suspects = pl.Series([name for names in ids for name in names], dtype=pl.String).cast(pl.Categorical)
            self.bad |= self.ids.is_in(distinct(suspects)[1].to_list()).to_numpy()
            sure = pl.Series([names[0] or None if names and not at else None for names in ids], dtype=pl.String)
            self.strays = sure.filter(~sure.is_in(self.ids.to_list())).unique(maintain_order=True).to_list()
            self._add(np.array(list(self.sheet.ragged)), sure, None, messages)

    def _agreed(self, path: str, cells: Cells) -> Cells:
        """Take each site's value from the first of its rows to give one. A row that disagrees is at fault."""
        places = cells.places[self.order]
        if len(places) == len(self.starts):
            return cells._replace(places=places)
        given = np.where(places > 0, np.arange(len(places)), len(places) - 1)
        first = np.minimum(np.minimum.reduceat(given, self.starts), self.starts + self.counts - 1)
        source = np.repeat(first, self.counts)
        rows = np.flatnonzero((places > 0) & (places != places[source]))
        ours, theirs = (
            np.array([each[at] for each in cells.values.values()]) for at in (places[rows], places[source[rows]])
        )
        rows = rows[((ours != theirs) & ~(np.isnan(ours) & np.isnan(theirs))).any(axis=0)]
        texts = (cells.texts.gather(places[at]) for at in (rows, source[rows]))
        messages = [
            f"{quoted(own)} disagrees with {quoted(other)} in row {self.sheet.row(at)}; the rows of one site must agree"
            for own, other, at in zip(*texts, self.sheet.rows[self.order[source[rows]]], strict=True)
        ]
        self._report(self.order[rows], path, messages)
        return cells._replace(places=places[first])

    def _listed(self, columns: dict[str, Cells], of_units: list[str], base: Installation) -> Array:
        """Count each site's transformers. Each row is one, unless it is its site's only row and describes none."""
        if not of_units and len(base.transformers) > 1:
            return np.full(len(self.counts), len(base.transformers))
        crowded = self.order[self.starts[self.counts > _MOST_UNITS] + _MOST_UNITS]
        self._report(crowded, "id", [f"has more than {_MOST_UNITS} transformers, which is the limit"] * len(crowded))
        if names := columns.get(f"{UNITS}.id"):
            pairs = pl.DataFrame({"site": self.site[self.order], "name": names.values[""][names.places]})
            again = np.flatnonzero(
                ~pairs.select(pl.struct("*").is_first_distinct()).to_series().to_numpy() & (names.places > 0)
            )
            texts = names.texts.gather(names.places[again])
            messages = [
                f"{quoted(text)} is in an earlier row of this site; give each transformer one row" for text in texts
            ]
            self._report(self.order[again], f"{UNITS}.id", messages)
        described = (self.counts > 1) | bool(base.transformers)
        for path in of_units:
            described |= columns[path].places[self.starts] > 0
        return np.where(described, self.counts, 0)

    def _codes(
        self, named: Cells | None, places: Cells | None, base: Installation, resolve: Resolve
    ) -> tuple[list[tuple[str, ...]], Array]:
        """Find each site's codes: its own, or else the base's, or else those of its jurisdiction."""
        try:
            resolve(base.codes, None)
        except LookupError as error:
            raise InputError(base.problem(("codes",), str(error))) from error
        keys = np.zeros(len(self.ids), dtype=np.int64)
        for cells in filter(None, (named, places)):
            keys = keys * len(cells.texts) + cells.places
        _, first, code_set = np.unique(keys, return_index=True, return_inverse=True)
        sets: list[tuple[str, ...]] = []
        for at, site in enumerate(first):
            names = list(filter(str.strip, re.split("[,;\n]", ((named and named.text(site)) or "").strip("[]"))))
            place = Jurisdiction().read(places.text(site)) if places else base.jurisdiction
            try:
                sets.append(resolve(names or base.codes, place))
            except LookupError as error:
                sets.append(())
                self._report_sites(np.flatnonzero(code_set == at), "codes", str(error))
        return sets, code_set

    def _report_sites(self, sites: Array, path: str, message: str) -> None:
        """Record one fault in the first row of each of these sites."""
        self._report(self.order[self.starts[sites]], path, [message] * len(sites))

    def _check_linked_facts(self) -> None:
        """Have the model check the facts that must agree with each other, once for each combination that occurs."""
        register = self.register
        groups = [
            (sites, paths) for linked in _LINKED if (paths := register.has(*linked)) for sites in register.alike(paths)
        ]
        if paths := register.has(*(f"{UNITS}.{fact}" for fact in _EXCLUSIVE)):
            given = sum(getattr(unit, fact) is not None for unit in register.base.transformers for fact in _EXCLUSIVE)
            twice = given + np.sum([register.columns[path].places > 0 for path in paths], axis=0) > 1
            groups += ((site, paths) for site in np.unique(register.units.owner[twice]).reshape(-1, 1))
        groups += ((site, list(register.columns)) for site in self._with_linked_pairs().reshape(-1, 1))
        for sites, paths in groups:
            try:
                register.installation(sites[0], paths)
            except InputError as error:
                for problem in error.problems:
                    self._report_sites(sites, re.sub(r"\[\d+]", "", problem.path), problem.message)

    def _with_linked_pairs(self) -> Array:
        """Find the sites whose rows may be at odds with the base's plan, or whose exposures may be their own units."""
        register = self.register
        if register.base.plan.given and register.has(*OF_A_ROW):
            return np.arange(len(register))
        return np.unique(register.units.owner[register.linked_rows()])
