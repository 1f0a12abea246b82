"""Drafts: designs in the making, and many of them as one table of sites."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from checker.installation.columns import UNITS, Array, Column, Sites
from checker.installation.fields.section import entry_names
from checker.installation.model import Installation
from checker.installation.paths.changes import changed
from checker.options.design.choices import Choice, choices, encoded
from checker.options.measures.measure import Measure
from checker.quantities.customary import is_customary_in

Key = tuple[str, int]  # a fact's path, and the place of the unit that it is about; 0 for a fact of the site
Grades = Mapping[Key, int]
TYPE = "transformers.insulation"
_SMALL_UNIT = 1.0  # m each way, which a clearance leaves for the unit itself


class Draft(NamedTuple):
    """One of the schemes, by its place, with the choices made so far. Those `held` are there for their own sake."""

    scheme: int
    grades: Grades
    held: frozenset[str] = frozenset()

    @property
    def identity(self) -> tuple[int, frozenset[tuple[Key, int]]]:
        """What makes two drafts the same design: the scheme and the choices."""
        return self.scheme, frozenset(self.grades.items())


class Board:
    """A brief with its schemes, which are the measures that a draft starts from. The first changes nothing."""

    def __init__(self, brief: Installation, schemes: Sequence[Measure], built: bool) -> None:
        self.brief, self.schemes, self.built = brief, schemes, built
        self.starts = [changed(brief, scheme.settings) if scheme.changes else brief for scheme in schemes]
        self.choices = choices(is_customary_in(brief.jurisdiction), brief.location == "outdoor")
        self._space = _space_in(brief)
        sites = Sites.of(self.starts)
        self._sites = Sites(sites.count, cache(sites.listed), cache(sites.stated))

    def stated(self, scheme: int, key: Key) -> Any:
        """What a scheme states for a fact before any choice is made."""
        fact = self.choices[key[0]].fact
        return fact.value_in(self.starts[scheme].entries(fact.over)[key[1]])

    def value(self, draft: Draft, key: Key) -> Any:
        """A fact's value in a draft, whether chosen or stated."""
        grade = draft.grades.get(key)
        return self.stated(draft.scheme, key) if grade is None else self.choices[key[0]].read[grade]

    def open_grades(self, draft: Draft, key: Key) -> range:
        """The grades to which a draft may take a fact. Nothing is made worse than it is, or too large for the room."""
        grades, choice = self._better_grades(draft, key), self.choices[key[0]]
        if choice.fits not in self._space:
            return grades
        fitting = bisect_right(choice.read, self._space[choice.fits] + 1e-9, key=lambda length: length.value)
        return range(grades.start, min(grades.stop, fitting))

    def _better_grades(self, draft: Draft, key: Key) -> range:
        """The grades above a fact's present one, whatever the room's size; none if it may not be chosen."""
        choice = self.choices[key[0]]
        if key in draft.grades:
            return range(draft.grades[key] + 1, len(choice.values))
        if not self._suits(draft.scheme, choice, key[1]):
            return range(0)
        stated = self.stated(draft.scheme, key)
        fixed_in_place = choice.sets_out and (self.built or stated is not None)
        stays_unknown = self.built and stated is None and not self._is_new_work(draft, choice, key[1])
        return range(0) if fixed_in_place or stays_unknown else choice.grades_above(stated)

    def _suits(self, scheme: int, choice: Choice, place: int) -> bool:
        """Whether a choice is one that is made in this kind of place, and for this kind of unit."""
        if choice.where not in (None, self.brief.location) or (choice.drawn and self.brief.plan.given):
            return False
        if not choice.suits(self.starts[scheme].transformers, place):
            return False
        needs_new_unit = choice.new_only or (choice.bought and self.built)
        return not needs_new_unit or self._is_new_unit(scheme, place)

    def _is_new_unit(self, scheme: int, place: int) -> bool:
        """Whether a scheme gives the unit at this place another insulation."""
        before, after = (each.entries(UNITS)[place] for each in (self.brief, self.starts[scheme]))
        return bool(before.insulation != after.insulation)

    def _is_new_work(self, draft: Draft, choice: Choice, place: int) -> bool:
        """Whether a fact belongs to something that the draft alters. A tank that is only refilled is not new."""
        scheme = self.schemes[draft.scheme]
        if choice.bought or choice.part_of == TYPE:
            refilled = any(part.keeps_tanks for part in scheme.parts)
            of_the_liquid = bool(choice.units) and choice.fact.path != "transformers.unit_approved"
            return self._is_new_unit(draft.scheme, place) and (of_the_liquid or not refilled)
        return (choice.part_of, 0) in draft.grades or choice.part_of in scheme.settings

    def table(self, drafts: Sequence[Draft]) -> Sites:
        """Make columns of some drafts, a site for each."""
        schemes, source = np.array([draft.scheme for draft in drafts]), self._sites
        chosen: dict[str, list[tuple[int, int, int]]] = defaultdict(list)
        for site, draft in enumerate(drafts):
            for (path, place), grade in draft.grades.items():
                chosen[path].append((site, place, grade))
        plain = repeated(source, schemes)

        def stated(column: Column) -> Array:
            """A column of the schemes' facts, with each draft's choices written in."""
            values = plain.stated(column)
            if column.fact.path in chosen:
                sites, places, grades = np.array(chosen[column.fact.path]).T
                rows = plain.rows(column.fact.over).starts[sites] + places
                values[rows] = encoded(self.choices[column.fact.path], column.criterion)[grades]
            return values

        return Sites(len(drafts), plain.listed, cache(stated))

    def settings(self, draft: Draft) -> dict[str, Any]:
        """Write a draft's own choices as an option's `set`."""
        return {self.path_of(key): self.choices[key[0]].values[grade] for key, grade in sorted(draft.grades.items())}

    def path_of(self, key: Key) -> str:
        """A fact's dotted path, with the name of its unit if there are several."""
        names = entry_names(self.brief.entries(UNITS))
        if self.choices[key[0]].fact.over and len(names) > 1:
            return key[0].replace(".", f".{names[key[1]]}.", 1)
        return key[0]


def _space_in(brief: Installation) -> dict[str, float]:
    """The most metres that fit in the room, by the way in which they are measured, as far as its size is given."""
    room, space = brief.room, dict[str, float]()
    if brief.location == "indoor" and room.width and room.length:
        narrow, long = sorted((room.width.value, room.length.value))
        space |= {"around": (narrow - _SMALL_UNIT) / 2, "along": long - _SMALL_UNIT}
    if brief.location == "indoor" and room.height:
        space |= {"above": room.height.value - _SMALL_UNIT, "upright": room.height.value}
    return space


def repeated(sites: Sites, places: Array) -> Sites:
    """The sites at `places`, which may repeat. Each column that it gives is a fresh copy."""

    @cache
    def rows(over: str) -> Array:
        """The rows of one list that belong to the sites at `places`."""
        if not over:
            return places
        sizes = np.maximum(sites.listed(over), 1)[places]
        firsts = sites.rows(over).starts[places] - (np.cumsum(sizes) - sizes)
        return np.asarray(np.repeat(firsts, sizes) + np.arange(sizes.sum()))

    return Sites(len(places), lambda over: sites.listed(over)[places], lambda c: sites.stated(c)[rows(c.fact.over)])
