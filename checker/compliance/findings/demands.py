"""What each code demands of one installation, topic by topic, worked out from the rules themselves."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from checker.compliance.findings.explaining.case import Case, cases_of
from checker.compliance.findings.explaining.routes import is_available, ways_of
from checker.compliance.language.comparisons import bare
from checker.compliance.language.evaluator import Evaluator
from checker.compliance.language.nodes import RATING, Node
from checker.compliance.language.wording import BOUNDS, alternatives, conjuncts, unfolded, unit_for
from checker.compliance.packs.format import TOPICS
from checker.compliance.packs.judging import Verdicts
from checker.compliance.packs.pack import Pack
from checker.compliance.verdicts import FindingVerdict
from checker.installation.columns import Sites
from checker.installation.indoors.room import ELEMENTS
from checker.installation.model import Installation
from checker.installation.paths.facts import design_facts
from checker.quantities.prose import prose
from checker.quantities.units import parse_unit
from checker.storage.results import Result


@dataclass(frozen=True)
class Limit:
    """The least or the most that a route allows of one fact. A fire rating is given by its integrity."""

    path: str
    label: str
    bound: Literal["least", "most"]
    value: float
    unit: str


@dataclass(frozen=True)
class Way:
    text: str
    exception: str | None
    met: bool | None
    limits: tuple[Limit, ...]


@dataclass(frozen=True)
class Demand:
    """A rule that applies, or may if not `certain`. It has no routes if it is a matter of judgement.

    `needs` gives the limits that it sets with the rest of the design as it is.
    """

    rule: str
    clause: str
    level: str
    basis: str
    subject: str
    required: str
    verdict: FindingVerdict
    certain: bool
    routes: tuple[Way, ...]
    governs: bool
    needs: tuple[Limit, ...] = ()


@dataclass(frozen=True)
class Governing:
    """The strictest limit on a fact that several codes limit, with the rest of the design as it is."""

    limit: Limit
    codes: tuple[str, ...]


@dataclass(frozen=True)
class Topic:
    topic: str
    demands: Mapping[str, tuple[Demand, ...]]
    governing: tuple[Governing, ...]


@dataclass(frozen=True)
class Demands(Result):
    id: str
    name: str | None
    codes: tuple[str, ...]
    topics: tuple[Topic, ...]
    titles: Mapping[str, str]  # the short title of each code


def demands_of(installation: Installation, packs: Sequence[Pack]) -> Demands:
    """Work out what each code demands of an installation, and which code governs each fact."""
    evaluator = Evaluator(Sites.of([installation]))
    cases: dict[str, list[Case]] = defaultdict(list)
    for verdicts in (Verdicts(pack, evaluator) for pack in packs):
        for case in cases_of(installation, verdicts):
            if case.verdict != "not_applicable":
                cases[case.rule.topic].append(case)
    codes = tuple(pack.code for pack in packs)
    topics = tuple(_topic(topic, cases[topic], codes) for topic in TOPICS if cases[topic])
    return Demands(installation.id, installation.name, codes, topics, {pack.code: pack.short_title for pack in packs})


def _topic(topic: str, cases: list[Case], codes: Sequence[str]) -> Topic:
    """Set one topic's demands side by side, and find the strictest limit on each fact that several codes limit."""
    rivals: dict[tuple[str, str], list[tuple[Limit, Case]]] = defaultdict(list)
    for case in cases:
        for limit in _binding(case):
            rivals[limit.path, limit.bound].append((limit, case))
    governing, governors = [], set[Case]()
    for asked in rivals.values():
        if len({case.verdicts.pack.code for _, case in asked}) > 1:
            strictest = max((limit for limit, _ in asked), key=_strictness)
            winners = [case for limit, case in asked if limit == strictest]
            governing.append(Governing(strictest, tuple(dict.fromkeys(case.verdicts.pack.code for case in winners))))
            governors.update(winners)
    demands = {
        code: tuple(_demand(case, case in governors) for case in cases if case.verdicts.pack.code == code)
        for code in codes
    }
    return Topic(topic, demands, tuple(governing))


def _strictness(limit: Limit) -> float:
    """A number that is the greater for the stricter of two limits on one fact."""
    return limit.value if limit.bound == "least" else -limit.value


def _demand(case: Case, governs: bool) -> Demand:
    """Describe what one rule demands of one subject, by each route that its duty leaves open."""
    rule, routes = case.rule, []
    for way in ways_of(case):
        if way.route.available:
            limits = dict.fromkeys(limit for part in _parts(case, way.condition) if (limit := _limit(case, part)))
            routes.append(Way(way.route.text, way.route.exception, way.route.met, tuple(limits)))
    return Demand(
        rule=rule.id,
        clause=rule.clause,
        level=rule.level,
        basis=rule.basis,
        subject=case.subject,
        required=prose(rule.says),
        verdict=case.verdict,
        certain=bool(case.truth(rule.applies)),
        routes=tuple(routes),
        governs=governs,
        needs=tuple(_binding(case)),
    )


def _parts(case: Case, condition: Node) -> Iterator[Node]:
    """List what a condition needs all together. Of an `if` that the facts settle, only the branch taken counts."""
    for part in conjuncts(condition):
        choice = unfolded(part)
        if choice.op == "if" and (test := case.truth(choice.args[0])) is not None:
            yield from _parts(case, _way_left(case, choice.args[1 if test else 2]))
        else:
            yield part


def _way_left(case: Case, condition: Node) -> Node:
    """Drop the alternatives that are not met and set no limit, if that leaves just one."""
    left = [way for way in alternatives(condition) if case.truth(way) is not False or _limit(case, way)]
    return left[0] if len(left) == 1 else condition


def _limit(case: Case, part: Node) -> Limit | None:
    """Read a condition as a limit on one fact; None if it is not one, or the fact is part of the duty."""
    op = part.data if part.op == "rated" else part.op
    if op not in BOUNDS or (left := bare(part.args[-2])).op != "column":
        return None
    right = part.args[-1]
    fact = left.data.fact
    value = getattr(right.data, "integrity", None) if right.type == RATING else case.known(right)
    if not value or fact.fixed:
        return None
    if fact.path.removeprefix("room.") in ELEMENTS:
        fact = design_facts()["room.fire_rating"]
    unit = unit_for(left)
    return Limit(fact.path, fact.label, BOUNDS[op], float(f"{value / float(parse_unit(unit).factor):.12g}"), unit)


def _binding(case: Case) -> Iterator[Limit]:
    """List the limits that bind the design as it is: for each fact, the easiest that needs nothing else changed."""
    rule = case.rule
    if rule.level != "requirement" or not case.truth(rule.applies) or case.truth(rule.review):
        return
    conditions = [way for _, node in rule.ways for way in alternatives(node) if is_available(case, way)]
    inner = [each for way in conditions for each in _ways_in(way) if is_available(case, each)]
    routes = _limits_and_truths(case, inner)
    plain = _limits_and_truths(case, [way for way in conditions if len(_ways_in(way)) == 1])
    for path, bound in dict.fromkeys((limit.path, limit.bound) for route in routes for limit, _ in route if limit):
        if easiest := _easiest_limit(routes, path, bound):
            yield _easiest_limit(plain, path, bound) or easiest  # a group, as of rounded metric figures, comes second


def _ways_in(way: Node) -> list[Node]:
    """List the ways that a term with one phrase for several stands for. Any other way is only itself."""
    inner = alternatives(bare(way)) if way.op == "term" else [way]
    return [each for own in inner for each in _ways_in(own)] if len(inner) > 1 else [way]


def _limits_and_truths(case: Case, ways: Sequence[Node]) -> list[list[tuple[Limit | None, bool | None]]]:
    """Give each part of each way as its limit and whether it is met."""
    return [[(_limit(case, part), case.truth(part)) for part in _parts(case, way)] for way in ways]


def _easiest_limit(routes: list[list[tuple[Limit | None, bool | None]]], path: str, bound: str) -> Limit | None:
    """The easiest limit on one fact, among routes given as each part's limit and whether that part is met.

    None if a route that is otherwise met sets no limit on the fact.
    """
    asked = []
    for route in routes:
        own = [limit for limit, _ in route if limit and (limit.path, limit.bound) == (path, bound)]
        if len(routes) == 1 or all(met for limit, met in route if limit not in own):
            if not own:
                return None
            asked.append(max(own, key=_strictness))
    return min(asked, key=_strictness, default=None)
