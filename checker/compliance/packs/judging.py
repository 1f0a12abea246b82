"""A pack's verdicts for every site at once. No words here: explanations are built on demand."""

from collections.abc import Iterator, Mapping
from functools import cached_property

import numpy as np

from checker.compliance.language.evaluator import Evaluator
from checker.compliance.language.spans import where_both, where_either
from checker.compliance.packs.doubt import doubting, settling
from checker.compliance.packs.pack import Pack, Rule
from checker.compliance.verdicts import FAIL, NOT_APPLICABLE, PASS, UNKNOWN
from checker.installation.columns import PAIRS, Array, Column
from checker.installation.indoors.room import ELEMENTS
from checker.installation.outdoors.following import NOTHING_ELSE
from checker.installation.paths.facts import design_facts


class Verdicts:
    """The verdict of each of a pack's rules at every site.

    `rows[rule.id]` has one for each entry of the list that the rule is over, or else for each site.
    `others` marks, by discipline, the sites at which its rules are left to another party.
    """

    def __init__(
        self, pack: Pack, evaluator: Evaluator, *, doubt: bool = True, others: Mapping[str, Array] = {}
    ) -> None:
        """Judge every rule. With `doubt`, settled facts are filled in, and contradicted ones relax nothing."""
        self.pack, self.sites, self.others = pack, evaluator.sites, others
        self.evaluator = settling(pack.contradictions, evaluator) if doubt else evaluator
        self.requirements = [rule for rule in pack.rules if rule.level == "requirement"]
        self.rows = {rule.id: self._judge(rule) for rule in pack.rules}
        self._hold_back_empty_passes()

        # Where the verdict is worse without a fact that others contradict, that verdict stands.
        self._as_stated, self._doubted, self.in_doubt = self.rows, None, False
        if doubt and (without := doubting(pack.contradictions, evaluator)):
            self._doubted = Verdicts(pack, without, doubt=False, others=others)
            self._doubted.in_doubt = True
            self.rows = {id: np.maximum(rows, self._doubted.rows[id]) for id, rows in self.rows.items()}

    @property
    def undoubted(self) -> Evaluator:
        """The evaluator of the facts that no others contradict."""
        return (self._doubted or self).evaluator

    def _hold_back_empty_passes(self) -> None:
        """Turn passes into unknowns at each site where none of the engineer's own requirements is known to apply.

        A rule that is met passes even if it may not apply. But if none is known to apply, nothing is known to have
        been checked, and those passes wait on the facts that would show it.
        """
        covered = np.zeros(self.sites.count, dtype=bool)
        for rule in self.requirements:
            applies, over = self.evaluator.span(rule.applies).least, rule.applies.over
            if (present := self.sites.present(rule.over)) is not None:
                applies, over = self.evaluator.span(rule.applies, rule.over).least & present, rule.over
            applies = self.sites.rows(over).gather(np.logical_or, applies)
            covered = where_either(covered, where_both(applies, ~self.theirs(rule)))
        if not covered.all():
            for rule in self.requirements:
                rows = self.rows[rule.id]
                rows[(rows == PASS) & ~self.sites.rows(rule.over).spread(covered | self.theirs(rule))] = UNKNOWN

    def theirs(self, rule: Rule) -> Array:
        """Mark the sites at which a rule is left to others. If it is at none, one value stands for all."""
        return self.others.get(rule.discipline, np.asarray(False))

    def behind(self, rule: Rule, row: int) -> "Verdicts":
        """Give the verdicts that explain one row: those without the contradicted facts, if they are worse there."""
        return self._doubted if self._doubted and self._as_stated[rule.id][row] < self.rows[rule.id][row] else self

    def _judge(self, rule: Rule) -> Array:
        """Work out one rule's verdict in each row, from whether it applies, is met, and goes to review."""
        applies = self.evaluator.span(rule.applies, rule.over)
        if not applies.most.any():
            return np.full(self.sites.rows(rule.over).count, NOT_APPLICABLE)
        met, review = (self.evaluator.span(node, rule.over) for node in (rule.require, rule.review))
        # The verdicts are numbers in order of severity, and over a fleet arithmetic is many times quicker than
        # choosing. From UNKNOWN, one step up is FAIL and one down is REVIEW; NOT_APPLICABLE is zero.
        short = where_both(applies.least, ~met.most)
        rows = np.full(self.sites.rows(rule.over).count, UNKNOWN)
        rows += _ones(where_both(short, ~review.most))
        rows -= _ones(where_both(short, review.least))
        rows -= _ones(met.least) * (UNKNOWN - PASS)
        rows *= _ones(applies.most)
        if (present := self.sites.present(rule.over)) is not None:
            rows *= _ones(present)
        return rows

    def at_sites(self, rule: Rule) -> Array:
        """The rule's worst verdict at each site."""
        return self.sites.rows(rule.over).gather(np.maximum, self.rows[rule.id])

    def counted(self, rule: Rule) -> Array:
        """The rule's verdict at each site as it counts toward the code's: if left to others, only a failure does."""
        verdicts = self.at_sites(rule)
        if rule.discipline not in self.others:
            return verdicts
        return np.asarray(verdicts * _ones((verdicts == FAIL) | ~self.theirs(rule)))

    @cached_property
    def worst(self) -> Array:
        """Each site's worst requirement, which indexes CODE_VERDICTS."""
        worst = np.full(self.sites.count, NOT_APPLICABLE)
        for rule in self.requirements:
            np.maximum(worst, self.counted(rule), out=worst)
        return worst

    def missing(self, rule: Rule, rows: Array | None = None) -> Iterator[tuple[str, Column, Array]]:
        """Find the facts that could settle a rule's unknowns: each path, its column, and the rows that lack it.

        Nothing is asked for a rule that is left to others.
        """
        unknown = self.rows[rule.id] == UNKNOWN
        unknown = unknown if rows is None else unknown & rows
        if rule.discipline in self.others:
            unknown = unknown & ~self.sites.rows(rule.over).spread(self.theirs(rule))
        if self._doubted:
            own = self._as_stated[rule.id] == UNKNOWN
            yield from self._doubted.missing(rule, unknown & ~own)
            unknown &= own
        if not unknown.any():
            return
        unmet = ~self.evaluator.span(rule.require, rule.over).least
        for node, where in (
            (rule.applies, unknown),
            (rule.require, unknown),
            (rule.review, where_both(unknown, unmet)),
        ):
            for column, lacking in self.evaluator.wanted(node, where, rule.over):
                yield from self._facts_to_ask(column, lacking)

    def _facts_to_ask(self, column: Column, lacking: Array) -> Iterator[tuple[str, Column, Array]]:
        """Name what the user must state to fill a column: the fact, its whole list, or the room's one fire rating."""
        path = column.fact.path
        if column.fact.over == PAIRS and (others := lacking & self.sites.stands_in).any():
            yield from self._anything_else(column, others)
            lacking = lacking & ~others
        if column.fact.over:
            other, instead = column.fact.over, self.sites.unlisted(column.fact.over)
        elif path.removeprefix("room.") in ELEMENTS:
            other, instead = "room.fire_rating", self.sites.elements_unstated
        else:
            yield path, column, lacking
            return
        for name, at in ((path, lacking & ~instead), (other, lacking & instead)):
            if at.any():
                yield name, column, at

    def _anything_else(self, column: Column, rows: Array) -> Iterator[tuple[str, Column, Array]]:
        """Ask about exposures that are not listed.

        The file can say that there is nothing else, or list it. Where it says that there is more, only listing will do.
        """
        sites, claim = self.sites, Column(design_facts()[NOTHING_ELSE])
        there = sites.rows(PAIRS).spread(~sites.blank(claim)) | sites.following.nearer_than_listed
        if (at := rows & ~there).any():
            yield NOTHING_ELSE, claim, sites.anywhere(at, PAIRS, "")
        if (at := rows & there).any():
            yield PAIRS, column, at


def _ones(where: Array) -> Array:
    """View truths as 1 and 0, without copying them."""
    return np.asarray(where).view(np.int8)
