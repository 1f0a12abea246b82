"""Completing drafts until their codes ask no more, and then taking out whatever no clause needs."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from checker.compliance.findings.remit import Remit
from checker.compliance.language.evaluator import Evaluator
from checker.compliance.packs.judging import Verdicts
from checker.compliance.packs.pack import Pack, Rule
from checker.compliance.verdicts import FAIL, PASS, REVIEW, UNKNOWN
from checker.installation.columns import Array
from checker.installation.paths.specified import citation
from checker.options.design.drafts import Board, Draft
from checker.options.design.hopes import Hopes, hoping
from checker.options.design.ways import Steps, Way, Ways
from checker.options.screening.benchmark import Benchmarking

_MOST_ROUNDS = 12  # a choice brings new rules into play, but shipped packs settle in about four rounds
_MOST_DRAFTS = 16  # of one scheme, in one round
_VERDICT, _KNOWN_SHORT = 10_000, 100  # in a rule's shortfall, where a choice that is still to make counts 1
_CLOSURES = ("doors", "penetrations")  # the topics that must keep up with a room whose rating is raised
THE_DECISION = "the decision"  # cited in place of a clause, for a choice that goes beyond them all

RuleName = tuple[str, str]  # a code, and the id of one of its rules


class Brief(NamedTuple):
    """What every draft is held to.

    The benchmark counts where no code gives a figure, or with `whole_benchmark` on all its matters. Nothing stated is
    altered for a rule that is `let_stand`, unless it fails. The rules of `practice` are met where they are known to
    apply. A code's rule is not provided for if the answers hoped for, to the facts that are `asked`, would lift it; the
    whole benchmark then stands in.
    """

    board: Board
    packs: Sequence[Pack]
    benchmarks: Mapping[str, Pack] = {}
    let_stand: frozenset[RuleName] = frozenset()
    whole_benchmark: bool = False
    practice: Sequence[Pack] = ()
    asked: Hopes = {}


class Judged:
    """Some drafts, with every requirement's verdict on each."""

    def __init__(self, brief: Brief, drafts: Sequence[Draft]) -> None:
        """Judge the drafts as one table, and keep the rules that some draft has yet to pass."""
        self.board, self.sites = brief.board, brief.board.table(drafts)
        evaluator = Evaluator(self.sites)
        self._hoping = hoping(self.sites, brief.asked) if brief.asked else None
        remit = Remit.of([brief.board.brief], brief.benchmarks).take(np.zeros(len(drafts), dtype=int))
        self.codes = [remit.judge(pack, evaluator) for pack in brief.packs]
        self.practice = [Verdicts(pack, evaluator, doubt=False) for pack in brief.practice]
        everywhere = brief.whole_benchmark or bool(brief.asked)
        judged = [*self.codes, *Benchmarking.of(self.codes, remit, evaluator).verdicts(everywhere), *self.practice]
        self.rules = [
            (verdicts, rule, rows)
            for verdicts in judged
            for rule in verdicts.requirements
            if (rows := self._counted(verdicts, rule)).max() > PASS
        ]

    def _counted(self, verdicts: Verdicts, rule: Rule) -> Array:
        """A rule's verdict in each row. One that is left to others counts only if it fails."""
        if (rows := verdicts.rows[rule.id]).max() <= PASS:
            return rows
        if verdicts in self.practice:
            return np.where(verdicts.evaluator.span(rule.applies, rule.over).least, rows, PASS)
        if (rows == UNKNOWN).any():  # one that is met may still be held back, while no rule is known to apply
            met = (each.span(rule.require, rule.over).least for each in (verdicts.evaluator, verdicts.undoubted))
            rows = np.where(np.logical_and(*met), PASS, rows)
        if self._hoping and verdicts in self.codes:
            rows = np.where(self._hoping.span(rule.applies, rule.over).most | (rows == FAIL), rows, PASS)
        return np.where(verdicts.theirs(rule).any() & (rows != FAIL), PASS, rows)

    def unsettled(self, site: int) -> Iterator[tuple[Verdicts, Rule, int, int]]:
        """Each requirement that a draft has yet to pass, with the place of its entry and its verdict there."""
        for verdicts, rule, rows in self.rules:
            starts = self.sites.rows(rule.over).starts
            own = rows[starts[site] : starts[site + 1] if site + 1 < len(starts) else None].tolist()
            yield from ((verdicts, rule, place, verdict) for place, verdict in enumerate(own) if verdict > int(PASS))

    @cached_property
    def shortfalls(self) -> Array:
        """How far each draft is from passing each rule, with a row for each rule.

        Of two unknowns, the nearer is the one that could still be met, and then the one with fewer choices to make.
        """
        found = np.zeros((len(self.rules), self.sites.count), dtype=np.int64)
        for at, (verdicts, rule, rows) in enumerate(self.rules):
            short = _VERDICT * np.maximum(rows.astype(np.int64) - REVIEW + 1, 0)
            if (unknown := rows == UNKNOWN).any():
                short += _KNOWN_SHORT * (unknown & ~verdicts.evaluator.span(rule.require, rule.over).most)
                for column, lacking in verdicts.evaluator.wanted(rule.require, unknown, rule.over):
                    if column.fact.path in self.board.choices:
                        found[at] += self.sites.rows(column.fact.over).gather(np.logical_or, lacking)
            found[at] += self.sites.rows(rule.over).gather(np.add, short)
        return found

    def worse(self, site: int, against: int) -> list[tuple[Verdicts, Rule]]:
        """List the rules under which one draft fares worse than another."""
        return [self.rules[at][:2] for at in np.flatnonzero(self.shortfalls[:, site] > self.shortfalls[:, against])]

    def broken(self, site: int, against: int) -> list[str]:
        """Cite the clauses under which one draft fares worse than another."""
        return list(dict.fromkeys(citation(own.pack.code, rule.clause) for own, rule in self.worse(site, against)))


def completed(brief: Brief, drafts: Sequence[Draft]) -> list[Draft]:
    """Make choices in each draft until none would settle any more. A draft branches where its ways differ."""
    done: list[Draft] = []
    for _ in range(_MOST_ROUNDS):
        if not drafts:
            break
        judged = Judged(brief, drafts)
        steps, further = Steps(brief.board, judged.sites), list[Draft]()
        for site, draft in enumerate(drafts):
            for way in _ways_on(brief, judged, steps, draft, site):
                (further if way.grades else done).append(draft._replace(grades={**draft.grades, **way.grades}))
        drafts = _distinct(further)
    return _distinct([*done, *drafts])


def _ways_on(brief: Brief, judged: Judged, steps: Steps, draft: Draft, site: int) -> list[Way]:
    """The ways to take one draft on, under all its unsettled requirements at once."""
    finders: dict[Evaluator, Ways] = {}
    parts = []
    for verdicts, rule, place, verdict in judged.unsettled(site):
        finder = finders.setdefault(verdicts.evaluator, Ways(steps, verdicts.evaluator, draft, site))
        ways = finder.to_settle(rule, place)
        keeps_up = rule.topic in _CLOSURES and ("room.fire_rating", 0) in draft.grades
        if verdict != FAIL and (verdicts.pack.code, rule.id) in brief.let_stand and not keeps_up:
            ways = [way for way in ways if all(brief.board.stated(draft.scheme, key) is None for key in way.grades)]
        if ways:
            parts.append(ways)
    return finder.all_of(parts) if parts else [Way({})]


def _distinct(drafts: Iterable[Draft]) -> list[Draft]:
    """Each draft once, and only so many of a scheme."""
    by_scheme: dict[int, dict[object, Draft]] = {}
    for draft in drafts:
        by_scheme.setdefault(draft.scheme, {}).setdefault(draft.identity, draft)
    return [draft for own in by_scheme.values() for draft in list(own.values())[:_MOST_DRAFTS]]


class Lean(NamedTuple):
    """A draft from which nothing can be taken, with the clauses that ask for each of its choices."""

    draft: Draft
    clauses: Mapping[str, Sequence[str]]


Easing = tuple[str, int | None]  # a choice, and by how many grades it is lowered; None to leave it unmade


def pared(brief: Brief, drafts: Sequence[Draft]) -> list[Lean]:
    """Lower or drop each choice of each draft for as long as no clause fares worse."""
    done: dict[object, Lean] = {}
    while drafts:
        easings = [list(_easings(brief.board, draft)) for draft in drafts]
        trials = [[_eased(draft, [each]) for each in own] for draft, own in zip(drafts, easings, strict=True)]
        slack = []
        for draft, own, broken in zip(drafts, easings, broken_by(brief, drafts, trials), strict=True):
            clauses: dict[str, list[str]] = {}
            harmless: dict[str, Easing] = {}
            for easing, cited in zip(own, broken, strict=True):
                clauses[easing[0]] = list(dict.fromkeys([*cited, *clauses.get(easing[0], [])]))
                if not cited:
                    harmless.setdefault(easing[0], easing)
            for path in draft.held & harmless.keys():
                clauses[path].append(THE_DECISION)
                del harmless[path]
            if harmless:
                slack.append((draft, list(harmless.values())))
            else:
                done.setdefault(draft.identity, Lean(draft, clauses))
        drafts = _distinct(_eased_together(brief, slack))
    return list(done.values())


def _easings(board: Board, draft: Draft) -> Iterator[Easing]:
    """Each way to ask less of one choice, the boldest first. Principal choices come before the others."""
    for path in sorted({path for path, _ in draft.grades}, key=lambda path: (not board.choices[path].principal, path)):
        yield path, None
        own = ((key, grade) for key, grade in draft.grades.items() if key[0] == path)
        room = min(
            grade - board.choices[path].grades_above(board.stated(draft.scheme, key)).start for key, grade in own
        )
        yield from ((path, by) for by in (64, 16, 6, 5, 4, 3, 2, 1) if by <= room)


def _eased(draft: Draft, easings: Iterable[Easing]) -> Draft:
    """The draft with these choices lowered, or left unmade."""
    by = dict(easings)
    kept = {key: grade - lower for key, grade in draft.grades.items() if (lower := by.get(key[0], 0)) is not None}
    return draft._replace(grades=kept)


def _eased_together(brief: Brief, slack: Sequence[tuple[Draft, list[Easing]]]) -> Iterator[Draft]:
    """Take as many of each draft's easings, in order, as do no harm together. Each does none alone."""
    trials = [[_eased(draft, own[:count]) for count in range(len(own), 1, -1)] for draft, own in slack]
    broken = broken_by(brief, [draft for draft, _ in slack], trials)
    for (draft, own), together, cited in zip(slack, trials, broken, strict=True):
        harmless = (trial for trial, clauses in zip(together, cited, strict=True) if not clauses)
        yield next(harmless, _eased(draft, own[:1]))


def broken_by(brief: Brief, drafts: Sequence[Draft], trials: Sequence[Sequence[Draft]]) -> list[list[list[str]]]:
    """For each trial of each draft, cite the clauses under which it fares worse than that draft."""
    if not any(trials):
        return [[] for _ in drafts]
    judged = Judged(brief, [*drafts, *(trial for own in trials for trial in own)])
    sites = iter(range(len(drafts), judged.sites.count))
    return [[judged.broken(next(sites), at) for _ in own] for at, own in enumerate(trials)]
