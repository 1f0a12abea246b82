"""The pairs of a table's sites as columns: each row's nearest exposure, and then what `unlisted` adds to it."""

from collections.abc import Callable

import numpy as np

from checker.installation.columns import UNIT_PLACE, UNITS, Array, Column, Rows, encode
from checker.installation.outdoors.exposure import KIND, UNDESCRIBED
from checker.installation.outdoors.following import (
    DISTANCE,
    FIREWALL,
    FROM_CONTAINMENT,
    KIND_OF,
    NOTHING_ELSE,
    ONLY_NEAREST,
)
from checker.installation.outdoors.unlisted import (
    ABOVE,
    ANYTHING_ELSE,
    BELOW,
    COMBUSTIBLE,
    NEIGHBOUR,
    OVERHEAD,
    TO_COMBUSTIBLES,
    TO_STRUCTURES,
    TO_UNITS,
    UNSHIELDED,
    ListedPairs,
    Unlisted,
    Yards,
    YardUnits,
    said_to_be_on_a_roof,
    unlisted,
)
from checker.reading.titles import table_facts

_TRANSFORMER, _BOUNDARY = KIND.words.index("transformer"), KIND.words.index("boundary")
_BUILDING = KIND.words.index("building")
_OWN, _OTHER_UNIT, _BELOW, _COMBUSTIBLE, _OVERHEAD, _ANYTHING_ELSE = range(6)  # a unit's pairs, in their order
_ROLES = (UNDESCRIBED, NEIGHBOUR, BELOW, COMBUSTIBLE, OVERHEAD, ANYTHING_ELSE)
_COUNT, _SHARES_SPRAY = f"{UNITS}.count", "exposures.shares_spray"
_VERTICAL = "exposures.vertical_clearance"
_TOLD_BY = {DISTANCE: (_COMBUSTIBLE, TO_COMBUSTIBLES), _VERTICAL: (_OVERHEAD, ABOVE)}  # a role, and the unit's fact


class RowPairs:
    """Each site's pairs, as its own file would have them. No row's exposure may be another row's unit."""

    def __init__(self, units: Rows, given: Callable[[Column], Array], filled: Array, named: Array) -> None:
        """`given` reads a column of the table. Rows that are `filled` give an exposure, and `named` ones its name."""
        self._units, self._given = units, given
        present = self._fact(_COUNT) != 0
        self._described = filled & present
        self._several = units.spread(units.gather(np.add, np.nan_to_num(self._fact(_COUNT), nan=1)) > 1)
        self._present, kind = present.copy(), self._fact(KIND_OF)
        # An exposure with no name stands for the site's other units, if it may be one.
        self._for_other_units = ~named & ((kind == _TRANSFORMER) | (kind < 0))
        found = self._find_unlisted()
        self._at_clearance = found.at_clearance
        # A unit whose count is 0 has no pairs, but a site keeps one blank pair if that leaves it none.
        present[units.starts] |= ~units.gather(np.logical_or, present)
        roles = [
            present,
            found.other_unit,
            found.building_below,
            found.combustible,
            found.overhead,
            found.anything_else,
        ]
        self._row, self._role = np.nonzero(np.column_stack(roles))
        self.counts = np.bincount(units.owner[self._row], minlength=len(units.starts))  # of each site's pairs

    def stated(self, column: Column) -> Array:
        """Give a fact of the exposures, with a row for each pair."""
        row, fact = self._row, column.fact
        if column == UNIT_PLACE:
            return np.asarray(row - self._units.starts[self._units.owner[row]], dtype=float)
        values = encode(column, [fact.value_in(pair) for pair in _ROLES])[self._role]
        own = (self._role == _OWN) & self._described[row]
        if fact.path == ONLY_NEAREST:
            values[own] = 1
        elif own.any():
            values[own] = self._given(column)[row[own]]
        if fact.path == DISTANCE:
            placed = (self._role == _OTHER_UNIT) & self._at_clearance[row]
            values[placed] = self._fact(TO_UNITS)[row[placed]]
        if fact.path in _TOLD_BY:
            role, clearance = _TOLD_BY[fact.path]
            if (told := self._role == role).any():
                values[told] = self._fact(clearance)[row[told]]
        if fact.path == _SHARES_SPRAY:
            values[(values < 0) & self._for_own_wet_units(own)] = 1
        return values

    def _for_own_wet_units(self, own: Array) -> Array:
        """Mark the pairs that stand for a site's other units, where all of its units hold liquid."""
        units, row, insulation = self._units, self._row, f"{UNITS}.insulation"
        wet = ~self._present | (self._fact(insulation) >= 0) & ~self._is(insulation, "dry")
        listed = self._for_other_units[row]
        others = np.where(listed, own & (self._fact(KIND_OF) == _TRANSFORMER)[row], self._role == _OTHER_UNIT)
        return np.asarray(others & (self._several & units.spread(units.gather(np.logical_and, wet)))[row])

    def _fact(self, path: str, criterion: str = "") -> Array:
        """Read a fact's column from the table, or one criterion of it if it is a fire rating."""
        return self._given(Column(table_facts()[path], criterion))

    def _is(self, path: str, word: str) -> Array:
        """Mark the sites at which a fact is this word."""
        column = Column(table_facts()[path])
        return np.asarray(self._given(column) == encode(column, [word]))

    def _find_unlisted(self) -> Unlisted:
        """Find the exposures that the rows' other facts imply but do not list, as `unlisted` does for a file."""
        units, rows, kind = self._units, np.flatnonzero(self._described), self._fact(KIND_OF)
        face = "exposures.construction"
        undescribed = (self._fact(face) < 0) & (kind != _TRANSFORMER) & (kind != _BOUNDARY)
        pairs = ListedPairs(
            unit=rows,
            is_transformer=kind[rows] == _TRANSFORMER,
            is_boundary=kind[rows] == _BOUNDARY,
            is_building=kind[rows] == _BUILDING,
            distance=self._fact(DISTANCE)[rows],
            from_containment=self._fact(FROM_CONTAINMENT)[rows],
            vertical_clearance=self._fact(_VERTICAL)[rows],
            may_burn=(self._is(face, "combustible") | undescribed)[rows],
            has_firewall=self._fact(FIREWALL, "integrity")[rows] > 0,
            only_nearest=np.ones(len(rows), dtype=bool),
        )
        indoors, outdoors = (units.spread(self._is("location", word)) for word in ("indoor", "outdoor"))
        roof_level = units.spread(self._is("room.level", "roof"))
        on_roof = said_to_be_on_a_roof(roof_level, indoors, outdoors, self._fact(f"{UNITS}.on_roof") == 1)
        beside, above = (np.where(outdoors, self._fact(path), np.nan) for path in (TO_COMBUSTIBLES, ABOVE))
        others = self._several & ~self._for_other_units
        return unlisted(
            pairs,
            YardUnits(units.owner, self._fact(TO_UNITS), beside, above, others, np.zeros_like(others), on_roof),
            Yards(self._fact(TO_STRUCTURES), self._fact(UNSHIELDED), self._fact(NOTHING_ELSE)),
        )
