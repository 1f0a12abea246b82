"""A fleet's sites once they are read, or any part of them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
import polars as pl

from checker.fleet.intake.cells import Cells, values_of
from checker.fleet.row_pairs import RowPairs
from checker.installation.columns import PAIRS, UNIT_PLACE, Array, Column, Rows, Sites, encode
from checker.installation.indoors.room import ELEMENTS
from checker.installation.model import Installation
from checker.installation.outdoors.implied import RESERVED_NAMES
from checker.installation.outdoors.unlisted import NEAREST
from checker.reading.headers import UNITS, table_facts
from checker.reading.installation import load
from checker.reading.titles import OF_A_ROW


@dataclass(frozen=True)
class Register:
    """The sites of a table are `columns` over a `base`. Those of a folder are whole `files`.

    A column has a row for each site, or for each transformer; a site that lists none has one, blank.

    `coordinates` has each site's latitude and longitude in degrees, NaN where it has none; it is None if no site has.
    `unread` marks, by a fact's path, the sites for which a column that is not read may give it. Under `transformers`
    are those whose list of transformers is itself in doubt. `whereabouts` has, by the owner's title, each site's text
    in a column such as `Town`, which gives no fact.
    """

    ids: pl.Series
    code_sets: Sequence[tuple[str, ...]]
    code_set: Array  # each site's place in code_sets
    listed: Array  # each site's number of rows that are transformers
    base: Installation
    columns: dict[str, Cells] = field(default_factory=dict)
    files: Sequence[Installation] = ()
    coordinates: Array | None = None
    unread: dict[str, Array] = field(default_factory=dict)
    whereabouts: dict[str, pl.Series] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.ids)

    @cached_property
    def units(self) -> Rows:
        """Group the transformers' rows by site."""
        return Rows(self.listed)

    def names(self, code: str) -> Array:
        """Mark the sites that are to be checked against a code."""
        return np.array([code in codes for codes in self.code_sets], dtype=bool)[self.code_set]

    def places(self) -> pl.DataFrame | None:
        """List the `id`, `latitude` and `longitude` of the sites that have them; None if no site has."""
        if self.coordinates is None:
            return None
        places = pl.DataFrame({"id": self.ids, "latitude": self.coordinates[:, 0], "longitude": self.coordinates[:, 1]})
        return places.fill_nan(None).drop_nulls().unique("id", maintain_order=True)

    def has(self, *prefixes: str) -> list[str]:
        """List the paths of the columns that start with any of the prefixes."""
        return [path for path in self.columns if path.startswith(prefixes)]

    def take(self, sites: Array) -> "Register":
        """Make a register of only the sites at these places."""
        part = Rows(self.listed[sites])
        units = (self.units.starts[sites] - part.starts)[part.owner] + np.arange(part.count)
        return replace(
            self,
            ids=self.ids.gather(sites),
            code_set=self.code_set[sites],
            listed=self.listed[sites],
            columns={path: cells.take(units if _of_units(path) else sites) for path, cells in self.columns.items()},
            files=[self.files[site] for site in sites] if self.files else (),
            coordinates=None if self.coordinates is None else self.coordinates[sites],
            unread={path: marks[sites] for path, marks in self.unread.items()},
            whereabouts={title: texts.gather(sites) for title, texts in self.whereabouts.items()},
        )

    def alike(self, paths: Sequence[str]) -> Iterator[Array]:
        """Group the sites that give the same texts for these facts of a site."""
        if not paths:
            yield np.arange(len(self))
            return
        keys = pl.DataFrame({path: self.columns[path].places for path in paths}).with_row_index("site")
        for sites in keys.group_by(paths, maintain_order=True).agg("site")["site"]:
            yield sites.to_numpy()

    def sites(self) -> Sites:
        """Give the sites as the columns that rules and risk models read."""
        if self.files:
            return Sites.of(self.files)
        table = _TableSites(self)
        return Sites(len(self), table.listed, table.stated)

    def given(self, column: Column) -> Array:
        """Give a fact from its column, or else from the base, with a row for each site or for each transformer."""
        fact = column.fact
        if cells := self.columns.get(fact.path):
            values = cells.values if fact.path in table_facts() else values_of(fact, cells.texts)[0]
            return values[column.criterion][cells.places]
        holders = () if fact.over == PAIRS else self.base.entries(fact.over)
        shared = encode(column, [fact.value_in(holder) for holder in holders] or [None])
        return np.tile(shared, self.units.count if _of_units(fact.path) and len(shared) == 1 else len(self))

    def filled(self, paths: Sequence[str]) -> Array:
        """Mark the transformers whose rows give any of these facts."""
        rows = np.zeros(self.units.count, dtype=bool)
        for path in paths:
            if path in self.columns:
                rows |= self.columns[path].places > 0
        return rows

    def linked_rows(self) -> Array:
        """Mark the rows whose exposure's name may refer to something else, such as another row's transformer."""
        if not (exposed := self.columns.get(f"{PAIRS}.id")):
            return np.zeros(self.units.count, dtype=bool)
        names = list(RESERVED_NAMES)
        if units := self.columns.get(f"{UNITS}.id"):
            names += units.texts.drop_nulls().to_list()
        linked = exposed.texts.is_in(names) | exposed.texts.str.starts_with("#")  # an unnamed unit goes by its place
        return np.asarray(linked.fill_null(False).to_numpy()[exposed.places] & (exposed.places > 0))

    def installation(self, site: int, paths: Sequence[str] | None = None) -> Installation:
        """Build one site as its own file would describe it; with `paths`, the base with only those of its columns."""
        if self.files:
            return self.files[site]
        data = self.base.model_dump(mode="json", exclude_none=True)
        if whole := paths is None:
            data["id"] = self.ids[int(site)]
        paths = list(self.columns) if paths is None else paths
        if any(map(_of_units, paths)) or (whole and len(self.base.transformers) < 2):
            shared = data[UNITS][0] if data[UNITS] else {}
            data[UNITS] = [shared | {"custom": dict(shared.get("custom", {}))} for _ in range(self.listed[site])]
        nearest: list[dict[str, Any]] = [{} for _ in data[UNITS]]
        for path in paths:
            if _of_units(path):
                for number, entry in enumerate(data[UNITS] if path.startswith(UNITS) else nearest):
                    _put(entry, path.partition(".")[2], self.columns[path].text(self.units.starts[site] + number))
            else:
                _put(data, path, self.columns[path].text(site))
        data[PAIRS] += _nearest_exposures(data[UNITS], nearest)
        installation = load(data | {"codes": self.code_sets[self.code_set[site]]})
        installation._origin = self.base._origin  # so that files which the base names are found
        return installation


class _TableSites:
    """A table's columns as `Sites` asks for them.

    A list whose entries refer to each other by name or by shape is taken from each site's own installation.
    """

    def __init__(self, register: Register) -> None:
        self.register, base = register, register.base
        self.from_installations = {
            PAIRS: bool(base.exposures or base.plan.given or register.linked_rows().any()),
            "compartments": bool(register.has("grid.") or (register.has("building.") and base.entries("compartments"))),
            "walls": bool(base.walls),  # which of them are the room's depends on each site's room
        }

    @cached_property
    def installations(self) -> Sites:
        """The sites as columns, made by building each one's whole installation."""
        return Sites.of([self.register.installation(site) for site in range(len(self.register))])

    @cached_property
    def pairs(self) -> RowPairs:
        """The pairs of a unit and an exposure that the table's rows give."""
        register = self.register
        filled, named = register.filled(register.has(PAIRS)), register.filled([f"{PAIRS}.id"])
        return RowPairs(register.units, register.given, filled, named)

    def listed(self, over: str) -> Array:
        """Count each site's entries in a list."""
        if self.from_installations.get(over):
            return self.installations.listed(over)
        if over == PAIRS:
            return self.pairs.counts
        if over == UNITS:
            return self.register.listed
        return np.full(len(self.register), len(self.register.base.entries(over)))

    def stated(self, column: Column) -> Array:
        """Give a fact as it was written, with a row for each site or for each entry of its list."""
        fact = column.fact
        if self.from_installations.get(fact.over):
            values = self.installations.stated(column)
            return self._among_rows(values) if fact.path in (UNIT_PLACE.name, f"{PAIRS}.exposed_place") else values
        if fact.over == PAIRS:
            return self.pairs.stated(column)
        values = self.register.given(column)
        if fact.over == UNITS and self.register.base.plan.transformers:  # the plan governs a row as it does a file
            values = values.copy()
            values[self._unit_rows] = self.installations.stated(column)
        return values

    @cached_property
    def _unit_rows(self) -> Array:
        """The rows that are units of the sites' installations, which leave out those with a count of 0."""
        units = self.register.units
        kept = self.register.given(Column(table_facts()[f"{UNITS}.count"])) != 0
        kept[units.starts] |= ~units.gather(np.logical_or, kept)
        return np.flatnonzero(kept)

    def _among_rows(self, places: Array) -> Array:
        """Turn places among an installation's units into places among its rows, which keep units with a count of 0."""
        units, rows, pairs = self.register.units, self._unit_rows, self.installations.rows(PAIRS)
        first = pairs.spread(np.searchsorted(rows, units.starts))
        found = rows[first + np.nan_to_num(places).astype(int)] - pairs.spread(units.starts)
        return np.where(np.isnan(places), np.nan, found)


def _nearest_exposures(units: list[dict[str, Any]], exposures: list[dict[str, Any]]) -> Iterator[dict[str, Any]]:
    """Write each row's exposure as an entry of a file. A unit whose count is 0 exposes nothing."""
    count = table_facts()[f"{UNITS}.count"].kind
    for number, (unit, exposure) in enumerate(zip(units, exposures, strict=True), 1):
        if exposure and count.read(unit.get("count")) != 0:
            yield {"id": NEAREST, "unit": unit.get("id") or f"#{number}", "nearest": True} | exposure


def _of_units(path: str) -> bool:
    """Tell whether a column has a row for each transformer, and not for each site."""
    return path.startswith(OF_A_ROW)


def _put(data: dict[str, Any], path: str, text: str | None) -> None:
    """Set a fact in nested data by its dotted path, or remove it if there is no text."""
    *parents, key = path.split(".")
    for parent in parents:
        data = data.setdefault(parent, {})
    if text is None:
        data.pop(key, None)
    else:
        data[key] = text


def beneath(base: Installation, paths: Sequence[str]) -> Installation:
    """Copy the base without the facts that have a column. A column for the room's rating replaces its parts' too.

    The base's unit loses its name to the rows, unless a plan draws it by that name.
    """
    data = base.model_dump(
        mode="json", exclude_none=True, exclude={"evidence", "specified", "attestations", "departures"}
    )
    parts = [f"room.{element}" for element in ELEMENTS if "room.fire_rating" in paths]
    for path in (*paths, *parts, f"{UNITS}.id" if any(map(_of_units, paths)) else "name"):
        section, _, fact = path.partition(".")
        if path == f"{UNITS}.id" and base.plan.transformers:
            continue
        if section == UNITS:
            for unit in data[UNITS]:
                _put(unit, fact, None)
        elif section not in ("id", "codes", "format", PAIRS):
            _put(data, path, None)
    stripped = load(data)
    stripped._origin = base._origin
    return stripped
