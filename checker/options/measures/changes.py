"""A change to a fact, and how it is applied to the columns of many sites or written out for one."""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from checker.hazards.fire.facts import Facts
from checker.installation.columns import Array, Column, Sites, encode
from checker.installation.design import Design
from checker.installation.fields.section import entry_names
from checker.installation.paths.facts import design_facts
from checker.quantities.ratings import CRITERIA
from checker.quantities.units import write


def column(sites: Sites, path: str, criterion: str = "") -> Array:
    """A fact's values, with those that follow from other facts."""
    return sites.column(Column(design_facts()[path], criterion))


def given(sites: Sites, path: str, criterion: str = "") -> Array:
    """The rows at which a fact is known."""
    return ~sites.blank(Column(design_facts()[path], criterion))


def among(sites: Sites, path: str, *words: str | bool) -> Array:
    """The rows at which a fact is known to be one of these words."""
    return Facts(sites).among(path, *words)


def rating(sites: Sites, path: str, *, as_stated: bool = False) -> Array:
    """A fire rating in seconds, with a row for each criterion: structural adequacy, integrity and insulation."""
    read = sites.stated if as_stated else sites.column
    return np.array([read(Column(design_facts()[path], criterion)) for criterion in CRITERIA])


def gained(before: Sites, after: Sites, path: str, *words: str | bool) -> Array:
    """The rows at which a fact has become one of these words."""
    return among(after, path, *words) & ~among(before, path, *words)


def risen(before: Sites, after: Sites, path: str, criterion: str = "") -> Array:
    """How far a fact has risen in each row. One that was not known has risen from nothing."""
    return np.asarray(np.fmax(column(after, path, criterion) - np.nan_to_num(column(before, path, criterion)), 0))


class Change(NamedTuple):
    """The fact at `path` takes `value`, which is as a file would write it, or None for unknown.

    With `rows`, it changes those rows of the fact's column, and so suits any number of sites. The value may then be
    an array with each row's own in SI units, which for a fire rating has a row for each criterion. Without `rows`, it
    is for one site, and the path is any that an option may set, such as a shape on the plan.
    """

    path: str
    value: Any
    rows: Array | None = None

    def encoded(self, wanted: Column) -> Array:
        """The value as that column holds it."""
        if not isinstance(self.value, np.ndarray):
            return encode(wanted, [wanted.fact.kind.read(self.value)])
        return np.asarray(self.value[CRITERIA.index(wanted.criterion)] if wanted.criterion else self.value)

    def written(self, row: int) -> Any:
        """One row's value as a file would write it."""
        if not isinstance(self.value, np.ndarray):
            return self.value
        if self.value.ndim > 1:
            return "/".join(f"{seconds / 60:.0f}" if seconds else "-" for seconds in self.value[:, row])
        return write(self.value[row], getattr(design_facts()[self.path].kind, "unit", ""), 12)


def altered(sites: Sites, changes: Iterable[Change]) -> Sites:
    """The sites with their columns changed. Of two changes to one fact, the later wins."""
    changes = list(changes)

    @cache
    def stated(wanted: Column) -> Array:
        """A column with the changes made to it."""
        values = sites.stated(wanted)
        for change in changes:
            if change.path == wanted.fact.path and change.rows is not None:
                values = np.where(change.rows, change.encoded(wanted), values)
        return values

    return Sites(sites.count, sites.listed, stated)


def altered_at(sites: Sites, places: Array, changes: Iterable[Change]) -> Sites:
    """Only the sites at `places`, which are in rising order, with their columns changed."""
    rows = cache(lambda over: sites.rows(over).of_sites(places))
    narrowed = []
    for path, value, changed_rows in changes:
        if changed_rows is not None:
            own = rows(design_facts()[path].over)
            narrowed.append(
                Change(path, value[..., own] if isinstance(value, np.ndarray) else value, changed_rows[own])
            )
    return altered(sites.take(places), narrowed)


def by_path(changes: Iterable[Change], design: Design) -> list[Change]:
    """Changes that were made for this design alone, with each list's rows replaced by the names of its entries."""
    found = []
    for change in changes:
        if change.rows is None:
            found.append(change)
            continue
        over, rows = design_facts()[change.path].over, np.flatnonzero(change.rows).tolist()
        values = [change.written(row) for row in rows]
        if len(rows) == len(change.rows) and len(set(values)) == 1:
            found.append(Change(change.path, values[0]))
        elif rows:
            names, fact = entry_names(design.entries(over)), change.path.partition(".")[2]
            found += (Change(f"{over}.{names[row]}.{fact}", value) for row, value in zip(rows, values, strict=True))
    return found


def from_settings(settings: Mapping[str, Any]) -> list[Change]:
    """The changes that an option's `set` gives."""
    return [Change(path, value) for path, value in settings.items()]


def as_settings(changes: Iterable[Change]) -> dict[str, Any]:
    """Changes by dotted path, as an option's `set`.

    Where a grid takes the place of the listed compartments, a change to every compartment goes to the grid's.
    """
    settings = {change.path: change.value for change in changes}
    if settings.get("grid.rows") and settings.get("compartments") == []:
        return {path.replace("compartments.", "grid.compartment."): value for path, value in settings.items()}
    return settings
