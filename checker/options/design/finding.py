"""The distinct whole designs for a brief, with their names and clauses, and what stands in the way of the rest."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from checker.compliance.findings.people.validity import read_by
from checker.compliance.packs.judging import Verdicts
from checker.compliance.packs.pack import Rule
from checker.compliance.verdicts import FAIL, PASS, UNKNOWN
from checker.installation.columns import PAIRS, Array
from checker.installation.indoors.room import ELEMENTS
from checker.options.design.drafts import Board, Draft
from checker.options.design.hopes import Hopes
from checker.options.design.search import Brief, Judged, completed, pared
from checker.options.measures.yard.pit import STONE_PIT
from checker.options.screening.candidates import Obstacle
from checker.quantities.prose import prose

_RATINGS = ("room.fire_rating", *(f"room.{name}" for name in ELEMENTS))
_CALLED = {
    "room.detection": "{} detection",
    "room.explosion_protection": "explosion {}",
    "room.containment_volume": "bund",
}
_EXTRAS = ("room.suppression", "room.detection", "room.fire_rating")


class Found(NamedTuple):
    """A draft that no choice can take further.

    `clauses` has, by the path of each choice and the name of each part of its scheme, the clauses that ask for it.
    `failures` are the requirements that it fails, and `unproven` those that it should be shown to meet and is not. It
    does not provide for the clauses that wait on what it has `asked` for.
    """

    draft: Draft
    clauses: Mapping[str, Sequence[str]]
    failures: tuple[Obstacle, ...]
    unproven: tuple[Obstacle, ...]
    asked: Hopes = {}

    @property
    def is_least(self) -> bool:
        """Whether some clause asks for everything in it."""
        return all(self.clauses.values())


def find(brief: Brief, starts: Sequence[Draft]) -> list[Found]:
    """Complete each draft in every distinct way, and pare each down."""
    leans = pared(brief, completed(brief, starts))
    without = [_without_each_part(brief.board, lean.draft) for lean in leans]
    drafts = [Draft(0, {}), *(lean.draft for lean in leans)]
    judged = Judged(brief, [*drafts, *(trial for own in without for trial in own.values())])
    trials, standings = iter(range(len(drafts), judged.sites.count)), _Standings(judged, len(drafts))
    return [
        Found(
            lean.draft,
            {**lean.clauses, **{part: judged.broken(next(trials), site) for part in parts}},
            standings.failures(site),
            standings.unproven(site),
            brief.asked,
        )
        for site, (lean, parts) in enumerate(zip(leans, without, strict=True), 1)
    ]


def whole_of(found: Sequence[Found]) -> list[Found]:
    """Keep the designs that fail nothing, less any that leaves unproven all that another does, and more."""
    passing = [each for each in found if not each.failures]
    return [each for each in passing if not any(set(other.unproven) < set(each.unproven) for other in passing)]


class _Standings:
    """What each of the first `count` drafts of a table fails or leaves unproven. The first is the brief."""

    def __init__(self, judged: Judged, count: int) -> None:
        self.judged, self.count = judged, count
        self._failed_topics = {rule.topic for _, rule, _, verdict in self._unsettled(0) if verdict == FAIL}
        self._open_before = {
            (own.pack.code, rule.id) for own, rule, _, verdict in self._unsettled(0) if verdict != FAIL
        }

    def _unsettled(self, site: int) -> Iterator[tuple[Verdicts, Rule, int, int]]:
        """The requirements that a draft has yet to pass, less those of good practice."""
        return (each for each in self.judged.unsettled(site) if each[0] not in self.judged.practice)

    def failures(self, site: int) -> tuple[Obstacle, ...]:
        """The requirements that a draft fails."""
        failed = (_obstacle(own, rule, "fails") for own, rule, _, verdict in self._unsettled(site) if verdict == FAIL)
        return tuple(dict.fromkeys(failed))

    def unproven(self, site: int) -> tuple[Obstacle, ...]:
        """The requirements that a draft should be shown to meet, and is not."""
        found = (each for each in self._unsettled(site) if self._is_unproven(site, *each))
        return tuple(dict.fromkeys(_obstacle(own, rule, "unsettled") for own, rule, *_ in found))

    def _is_unproven(self, site: int, verdicts: Verdicts, rule: Rule, place: int, verdict: int) -> bool:
        """Whether a draft only turns a failure into a question, or leaves a distance open that another settles.

        A review that no design escapes by meeting the rule is a person's to settle, and is not held against it.
        """
        if verdict == FAIL:
            return False
        another_passes = bool((verdicts.at_sites(rule)[1 : self.count] == PASS).any())
        if rule.topic in self._failed_topics and (verdicts.pack.code, rule.id) not in self._open_before:
            row = self.judged.sites.rows(rule.over).starts[site] + place
            return another_passes or not _at(verdicts.undoubted.span(rule.review, rule.over).least, row)
        return another_passes and rule.over == PAIRS and verdict == UNKNOWN and not self.judged.board.built


def _at(truths: Array, row: int) -> bool:
    """Read one row of a condition, which may have one value for them all."""
    return bool(truths[row] if truths.ndim else truths)


def failures_of_brief(brief: Brief) -> tuple[Obstacle, ...]:
    """The requirements that the brief fails before any choice is made."""
    return _Standings(Judged(brief, [Draft(0, {})]), 1).failures(0)


def _obstacle(verdicts: Verdicts, rule: Rule, kind: Literal["fails", "unsettled"]) -> Obstacle:
    return Obstacle(verdicts.pack.code, rule.id, rule.clause, prose(rule.says), kind)


def _without_each_part(board: Board, draft: Draft) -> dict[str, Draft]:
    """By the name of each part of a draft's scheme, the same choices made without that part."""
    places = {scheme.part_names: at for at, scheme in enumerate(board.schemes)}
    names = board.schemes[draft.scheme].part_names
    rests = {name: tuple(other for other in names if other != name) for name in names}
    return {name: draft._replace(scheme=places.get(rest, 0)) for name, rest in rests.items()}


def with_extras(board: Board, draft: Draft) -> Iterator[Draft]:
    """The draft with each next step of protection that no clause asks for, for the decision to weigh."""
    for path in _EXTRAS:
        choice = board.choices[path]
        value = board.value(draft, (path, 0))
        grades = [grade for grade in board.open_grades(draft, (path, 0)) if grade or not choice.starts_with_nothing]
        if path in _RATINGS:
            steps = grades
        else:
            steps = grades[:1] if value == choice.fact.worst and board.brief.location == "indoor" else []
        yield from (Draft(draft.scheme, {**draft.grades, (path, 0): grade}, draft.held | {path}) for grade in steps)


def name_of(board: Board, draft: Draft) -> str:
    """Name a design by its scheme and its principal choices, such as `ester + 1 h + sprinklers`."""
    return " + ".join(name_parts(board, draft)) or "details alone"


def name_parts(board: Board, draft: Draft) -> list[str]:
    """List the measures of a design's scheme, and then its principal choices."""
    parts = list(board.schemes[draft.scheme].part_names)
    for path, choice in board.choices.items():
        grade = draft.grades.get((path, 0))
        if choice.principal and grade is not None and (grade or not choice.starts_with_nothing):
            value = choice.values[grade]
            parts.append("sprinklers" if value == "sprinkler" else _CALLED.get(path, "{}").format(value))
    if STONE_PIT in parts and "bund" in parts:
        parts.remove("bund")
    if board.built and ("room.construction", 0) in draft.grades:
        parts.append("new walls")
    return list(dict.fromkeys(parts))


def conflict(brief: Brief, nearest: Found) -> tuple[Obstacle, ...]:
    """List the requirements that the nearest design fails, and then those that ask for the choices which they read."""
    rules = {(pack.code, rule.id): rule for pack in brief.packs for rule in pack.rules}
    read = {path for each in nearest.failures if (rule := rules.get((each.code, each.rule))) for path in read_by(rule)}
    if not read.isdisjoint(_RATINGS):
        read.update(_RATINGS)
    against = {clause for path in read for clause in nearest.clauses.get(path, ())}
    opposed = (
        Obstacle(code, rule.id, rule.clause, prose(rule.says), "fails")
        for (code, _), rule in rules.items()
        if f"{code} {rule.clause}" in against and not read.isdisjoint(read_by(rule))
    )
    return tuple(dict.fromkeys([*nearest.failures, *opposed]))
