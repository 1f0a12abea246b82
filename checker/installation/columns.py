"""Any number of sites as numpy columns: the only form in which rules and risk models see many sites."""

from collections.abc import Callable, Sequence
from functools import cache, cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from checker.installation.design import Design
from checker.installation.fields.kinds import Flag, Kind, Number, Rating, Words
from checker.installation.indoors.room import ELEMENTS, RAISED_LEVELS
from checker.installation.outdoors.following import DISTANCE, FOLLOWS, FROM_CONTAINMENT, Following
from checker.installation.paths.facts import Fact, design_facts
from checker.quantities.units import Quantity

Array = np.ndarray[Any, np.dtype[Any]]
NOT_GIVEN = -1
UNITS, PAIRS = "transformers", "exposures"  # an entry of the second list also has the facts of its unit

_SHORT_LIST = 12  # up to this length, combining entries place by place beats `reduceat`
_ELEMENTS = tuple(f"room.{element}" for element in ELEMENTS)


class Column(NamedTuple):
    """A fact, or one criterion of a fire rating."""

    fact: Fact
    criterion: str = ""

    @property
    def name(self) -> str:
        """The fact's path, followed by the criterion if there is one."""
        return f"{self.fact.path}.{self.criterion}" if self.criterion else self.fact.path


@lru_cache(maxsize=1024)
def column_stating(fact: Fact) -> Column:
    """Give the column that shows whether a fact is stated. Every fire rating has an integrity."""
    return Column(fact, "integrity" if isinstance(fact.kind, Rating) else "")


UNIT_PLACE = Column(Fact(f"{PAIRS}.unit_place", Number(), "", "Which of its site's transformers a pair is about."))
STANDS_IN = Column(Fact(f"{PAIRS}.stands_in", Number(), "", "The pair is for anything else that may be there."))
UNDERFOOT = Column(Fact(f"{PAIRS}.underfoot", Number(), "", "The pair is for the building that its unit stands on."))
_MATERIAL = Column(Fact(f"{PAIRS}.material", Number(), "", "The pair is for an unlisted combustible."))
_FLOORS = {
    path: Column(Fact(f"{PAIRS}.{key}", Number(), "", "The least distance of a plan's far things."))
    for path, key in ((DISTANCE, "beyond"), (FROM_CONTAINMENT, "bund_beyond"))
}


class Rows:
    """The entries of one list, grouped by site. A site that lists none has one, of which nothing is known."""

    def __init__(self, listed: Array) -> None:
        """`listed` counts each site's entries."""
        self._listed, self._sizes = listed, np.maximum(listed, 1)
        self.count = int(self._sizes.sum())
        self.one_each = self.count == len(listed)

    @cached_property
    def starts(self) -> Array:
        """The row of each site's first entry."""
        return np.cumsum(self._sizes) - self._sizes

    @cached_property
    def owner(self) -> Array:
        """The site of each row."""
        return np.repeat(np.arange(len(self._sizes)), self._sizes)

    @cached_property
    def unlisted(self) -> Array:
        """The rows of the sites that list no entry."""
        return self.spread(self._listed == 0)

    def spread(self, values: Array) -> Array:
        """Repeat each site's value for its entries."""
        return values if self.one_each or not values.ndim else values.take(self.owner)

    def of_sites(self, places: Array) -> Array:
        """Find the rows of the sites at `places`, which are in rising order."""
        if self.one_each:
            return places
        chosen = np.zeros(len(self._sizes), dtype=bool)
        chosen[places] = True
        return np.flatnonzero(self.spread(chosen))

    def gather(self, combine: np.ufunc, values: Array) -> Array:
        """Combine the entries' values into one for each site."""
        if self.one_each:
            return values
        if combine is np.add or not values.ndim or self._later is None:
            return combine.reduceat(np.broadcast_to(values, self.count), self.starts)
        combined = values.take(self.starts)
        for sites, rows in self._later:
            combined[sites] = combine(combined.take(sites), values.take(rows))
        return combined

    @cached_property
    def _later(self) -> list[tuple[Array, Array]] | None:
        """The sites that have a second entry, with those rows; then a third, and so on. None if the lists are long."""
        sizes = self._sizes
        if sizes.max() > _SHORT_LIST:
            return None
        return [(sites := np.flatnonzero(sizes > place), self.starts[sites] + place) for place in range(1, sizes.max())]


class Sites:
    """Columns with a row for each site, or for each entry of a list such as `transformers`.

    Numbers are SI floats, NaN where missing. Words and flags are small integers, -1 where missing.
    """

    def __init__(self, count: int, listed: Callable[[str], Array], stated: Callable[[Column], Array]) -> None:
        """`listed` counts each site's entries in a list; `stated` gives a column as it was written."""
        self.count, self.listed, self.stated = count, listed, stated
        self._rows: dict[str, Rows] = {}
        self._present: dict[str, Array | None] = {}
        self._columns: dict[tuple[str, Kind], Array] = {}
        self._blanks: dict[tuple[str, Kind], Array] = {}
        self._given: dict[Column, bool] = {}

    @classmethod
    def of(cls, designs: Sequence[Design]) -> "Sites":
        """Make columns of some designs, a site for each."""

        @cache
        def entries(over: str) -> list[Sequence[Any]]:
            """Each design's entries in one list."""
            return [design.entries(over) for design in designs]

        def stated(column: Column) -> Array:
            """Give a fact's values in all the designs. One whose list is empty has a blank row."""
            holders = (holder for own in entries(column.fact.over) for holder in own or (None,))
            return encode(column, [None if holder is None else column.fact.value_in(holder) for holder in holders])

        return cls(len(designs), lambda over: np.array([len(own) for own in entries(over)], dtype=int), stated)

    def take(self, places: Array) -> "Sites":
        """Keep only the sites at `places`, which are in rising order."""
        if len(places) == self.count:
            return self
        rows = cache(lambda over: self.rows(over).of_sites(places))
        return Sites(
            len(places), lambda over: self.listed(over)[places], lambda c: self.stated(c).take(rows(c.fact.over))
        )

    def rows(self, over: str) -> Rows:
        """Group a list's entries by site. With no list, there is one row for each site."""
        if over not in self._rows:
            self._rows[over] = Rows(self.listed(over) if over else np.ones(self.count, dtype=np.int8))
        return self._rows[over]

    @cached_property
    def unit_rows(self) -> Array:
        """For each pair, the row of its unit."""
        first = self.rows(PAIRS).spread(self.rows(UNITS).starts)
        return np.asarray(first + np.nan_to_num(self.stated(UNIT_PLACE)).astype(int))

    def spread(self, values: Array, own: str, over: str) -> Array:
        """Repeat the values of sites, or of the list `own`, for the entries of the list `over` that belong to each."""
        if own == over or not values.ndim:
            return values
        return values.take(self.unit_rows) if own else self.rows(over).spread(values)

    def anywhere(self, held: Array, over: str, own: str) -> Array:
        """Mark the sites, or the entries of `own`, at which a condition holds of some entry of the list `over`."""
        if own == over:
            return held
        if not own:
            return self.rows(over).gather(np.logical_or, held)
        rows = self.unit_rows[np.broadcast_to(held, self.rows(over).count)]
        return np.bincount(rows, minlength=self.rows(own).count) > 0

    def unlisted(self, over: str) -> Array:
        """Mark the entries that stand in for a list which was not given."""
        return self.following.undescribed if over == PAIRS else self.rows(over).unlisted

    @cached_property
    def stands_in(self) -> Array:
        """The pairs that are for anything else, besides what is listed."""
        return np.asarray(self.stated(STANDS_IN) == 1)

    @cached_property
    def material(self) -> Array:
        """The pairs that a clearance to combustibles tells of. Such a thing is no opening and no transformer."""
        return np.asarray(self.stated(_MATERIAL) == 1)

    @cached_property
    def following(self) -> Following:
        """The outdoor facts that follow from the stated ones."""
        written = self.stated  # not `self`: a cycle would keep every chunk's columns until the collector ran

        def stated(path: str, criterion: str = "") -> Array:
            """Give a fact's values as they were written, by its path."""
            return written(Column(design_facts()[path], criterion))

        def floors(path: str) -> Array:
            """The least that a distance can be for the pairs that stand for a plan's far things; 0 for the others."""
            return np.nan_to_num(written(_FLOORS[path]))

        return Following(cache(stated), self.rows(PAIRS), self.stands_in, self.unit_rows, cache(floors))

    def column(self, column: Column) -> Array:
        """Give a fact's values, with what follows from the other facts by definition. Nothing is ever assumed."""
        key = column.name, column.fact.kind
        if key not in self._columns:
            values, path = self.stated(column), column.fact.path
            if path in _ELEMENTS:
                whole = self.stated(Column(design_facts()["room.fire_rating"], column.criterion))
                values = np.where(np.isnan(values), whole, values)
            elif path == "room.floor_on_earth":
                level = Column(design_facts()["room.level"])
                raised = np.isin(self.stated(level), encode(level, RAISED_LEVELS))
                values = np.where(raised & (values == NOT_GIVEN), 0, values)
            elif path == f"{column.fact.over}.count":
                values = np.where(np.isnan(values) & ~self.rows(column.fact.over).unlisted, 1.0, values)
            elif path in FOLLOWS:
                values = self.following.filled(path, values)
            self._columns[key] = values
        return self._columns[key]

    def limits(self, column: Column) -> tuple[Any, Any]:
        """Give the least and the most that a number can be, where it is missing."""
        if column.fact.path in FOLLOWS:
            return self.following.limits(column.fact.path)
        return getattr(column.fact.kind, "least", 0.0), getattr(column.fact.kind, "most", np.inf)

    def present(self, over: str) -> Array | None:
        """Mark the entries of a list that are really there, as one with a count of 0 is not. None if all are."""
        if over not in self._present:
            count = design_facts().get(f"{over}.count")
            present = self.column(Column(count)) != 0 if count else None
            if over == PAIRS and (units := self.present(UNITS)) is not None:
                present = units.take(self.unit_rows)
            self._present[over] = None if present is None or present.all() else present
        return self._present[over]

    def blank(self, column: Column) -> Array:
        """Mark the rows in which a fact is missing."""
        key = column.name, column.fact.kind
        if key not in self._blanks:
            values = self.column(column)
            self._blanks[key] = np.isnan(values) if values.dtype.kind == "f" else values == NOT_GIVEN
        return self._blanks[key]

    def gives(self, column: Column) -> bool:
        """Whether a fact has a value in any row."""
        if column not in self._given:
            self._given[column] = not self.blank(column).all()
        return self._given[column]

    @cached_property
    def elements_unstated(self) -> Array:
        """The sites where no element has its own rating, so that `room.fire_rating` is the fact to ask for."""
        ratings = [self.stated(Column(design_facts()[path], "integrity")) for path in _ELEMENTS]
        return np.asarray(np.isnan(ratings).all(axis=0))


def encode(column: Column, values: Sequence[Any]) -> Array:
    """Turn a fact's values, None where missing, into a column."""
    kind = column.fact.kind
    if isinstance(kind, Words | Flag):
        choices = kind.words if isinstance(kind, Words) else (False, True)
        return np.array([NOT_GIVEN if v is None else choices.index(v) for v in values], dtype=np.int8)
    if column.criterion:
        values = [value and getattr(value, column.criterion) for value in values]
    return np.array([v.value if isinstance(v, Quantity) else v for v in values], dtype=float)
