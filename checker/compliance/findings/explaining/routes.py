"""A rule's routes to compliance, and its remedy: the routes that are open, each as a list of changes."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from checker.compliance.findings.explaining.case import Case, facts_in, is_duty
from checker.compliance.findings.explaining.route_text import route_text
from checker.compliance.findings.explaining.settings import Changes, Row, all_changes, fewest_changes, known
from checker.compliance.findings.explaining.shortfalls import Checklist, Choice, Shortfall, Shortfalls
from checker.compliance.findings.results import Provision, RemedyRoute, Route
from checker.compliance.language.grids import is_about_tables
from checker.compliance.language.nodes import FALSE, Node, joined
from checker.compliance.language.wording import BriefWording, all_of, alternatives, conjuncts, unfolded
from checker.installation.columns import PAIRS
from checker.installation.outdoors.following import FIREWALL
from checker.phrase import Phrase, join, listed, say

_MOST_ROUTES, _MOST_WORDS = 4, 70  # that are printed; the easiest route is printed however long it is
_MOST_IN_ONE_CHANGE = 45  # words, where a route cannot be split into changes
_MOST_NAMED = 4  # entries that one change names


class Alternative(NamedTuple):
    """One of a rule's alternative conditions, with its route and the flat routes by which it could be met.

    They `keep_duty` unless the only way is to change the installation's rating, voltage, type or position.
    """

    condition: Node
    route: Route
    remedies: tuple[RemedyRoute, ...] = ()
    keep_duty: bool = True


class Shortlist(NamedTuple):
    """A remedy as it is printed: what its routes share, the rest of each route, and how many are left out."""

    shared: str
    routes: list[Phrase]
    more: int

    @property
    def others(self) -> str:
        """The count of the routes that are left out, in words."""
        return "1 more route" if self.more == 1 else f"one of {self.more} more routes"


def ways_of(case: Case) -> list[Alternative]:
    """List each way to meet a rule, under its main text or an exception. A rule that does not apply has none."""
    if case.verdict == "not_applicable":
        return []
    return [_way(case, name, each) for name, node in case.rule.ways for each in alternatives(node) if each is not FALSE]


def is_available(case: Case, condition: Node) -> bool:
    """Whether the installation's duty leaves a way open."""
    return not any(is_duty(part) and case.truth(part) is False for part in conjuncts(condition))


def remedy_routes(ways: Sequence[Alternative]) -> tuple[RemedyRoute, ...]:
    """Gather a finding's remedy from its ways. A change of duty is offered only if nothing else will do.

    An exception that only names a group of alternatives says nothing of what to change, so it comes last.
    """
    available = [way for way in ways if way.route.available] or ways
    best = [way for way in available if way.keep_duty] or available
    vague = [route for way in best if _names_a_group(way) for route in way.remedies]
    routes = _easiest_first(route for way in best for route in way.remedies)
    return tuple(sorted(routes, key=lambda route: route in vague))


def shortlist(routes: Sequence[RemedyRoute]) -> Shortlist:
    """Pick the routes to print, and set apart the changes that they all share."""
    for count in range(min(len(routes), _MOST_ROUTES), 0, -1):
        texts = [{change.text for change in route.changes} for route in routes[:count]]
        shared = [change for change in routes[0].changes if count > 1 and all(change.text in own for own in texts)]
        said = {change.text for change in shared}
        rests = [_together([change for change in route.changes if change.text not in said]) for route in routes[:count]]
        if sum(len(text.split()) for text in (*said, *rests)) <= _MOST_WORDS:
            break
    return Shortlist(_together(shared) if shared else "", rests, len(routes) - count)


def in_one_phrase(routes: Sequence[RemedyRoute], gap: str = " ") -> Phrase:
    """Word a remedy's routes as one noun phrase: `a curb; or a vault`. With a line break as the `gap`, it is a list."""
    short = shortlist(routes)
    either = join(f";{gap}or ", [*short.routes, short.others] if short.more else short.routes)
    return say("{}, and one of these:{}{}", short.shared, gap, either) if short.shared else either


def _names_a_group(way: Alternative) -> bool:
    """Whether a way is an exception that has one phrase for several alternatives."""
    node = unfolded(way.condition)
    return bool(way.route.exception) and node.op == "term" and len(alternatives(node.args[0])) > 1


def _together(changes: Sequence[Provision]) -> Phrase:
    """List changes that are all needed. A comma sets off a choice, so that its `or` cannot be misread."""
    *most, last = (change.text for change in changes)
    if most and changes[-1].choice:
        return say("{}, and {}", join(", ", most), last)
    return all_of([*most, last])


def _way(case: Case, exception: str | None, condition: Node) -> Alternative:
    """Word one alternative of a rule, and find what it lacks. What the duty already meets goes without saying."""
    parts = conjuncts(condition)
    available = is_available(case, condition)
    of_the_design = [part for part in parts if not is_about_tables(part)]
    asked = [part for part in of_the_design if not (available and is_duty(part) and case.truth(part))] or parts
    text, met = route_text(case, joined("and", *asked)), case.truth(condition)
    if not case.is_unsettled:
        return Alternative(condition, Route(text, exception, met, available, "" if met else text))
    if met:
        return Alternative(condition, Route(text, exception, met, available))
    within_duty = Shortfalls(case, keep_duty=True).checklists(condition)
    checklists = within_duty or Shortfalls(case, keep_duty=False).checklists(condition)
    lists = [_provisions(case, checklist) for checklist in checklists]
    lists = lists or [[Provision(route_text(case, joined("and", *asked), _MOST_IN_ONE_CHANGE), None)]]
    remedies = _easiest_first(_remedy_route(_with_the_wall(case, condition, own), exception) for own in lists)
    changes = case.settings.to_meet(condition, case.here) or None
    route = Route(text, exception, met, available, in_one_phrase(remedies), changes)
    return Alternative(condition, route, remedies, bool(within_duty))


def _remedy_route(changes: Sequence[Provision], exception: str | None) -> RemedyRoute:
    """Make one route of some changes, with all the facts that they set."""
    return RemedyRoute(tuple(changes), exception, all_changes(change.set for change in changes) or None)


def _with_the_wall(case: Case, condition: Node, changes: list[Provision]) -> list[Provision]:
    """Lead with enlarging the wall that is drawn, where a route needs a firewall and that wall is too small.

    That is the whole route if the wall already meets the condition for the part that it hides.
    """
    if not (case.in_sight and any(fact.path == FIREWALL for fact in facts_in(condition))):
        return changes
    hidden_part = Row(PAIRS, case.row - 1)
    if case.named(PAIRS)[case.row][1].remainder and known(case.verdicts.evaluator, condition, hidden_part):
        return [Provision(case.in_sight.cure, all_changes(change.set for change in changes), redraws=True)]
    return [Provision(case.in_sight.cure, {}, redraws=True), *changes]


def _provisions(case: Case, checklist: Checklist) -> list[Provision]:
    """Word a checklist as changes, each once. Choices come last."""
    wording = BriefWording(case.value, case.typed_in, case.truth)
    simple = [choice[0] for choice in checklist if len(choice) == 1]
    choices = [_either(case, wording, choice) for choice in checklist if _is_open(choice, simple)]
    by_text: dict[str, Provision] = {}
    for change in (*_sharing_limits(case, wording, simple), *choices):
        earlier = by_text.get(change.text, change)
        by_text[change.text] = replace(change, set=all_changes((earlier.set, change.set)))
    return list(by_text.values())


def _is_open(choice: Choice, simple: Sequence[Shortfall]) -> bool:
    """Whether a choice remains to be made once the simple changes are."""
    return not any(shortfall in simple for shortfall in choice)


def _sharing_limits(case: Case, wording: BriefWording, shortfalls: Sequence[Shortfall]) -> Iterator[Provision]:
    """Word simple changes. Neighbours with one limit make one: `a wall rating and ceiling rating of at least 3 h`."""
    for (limit, holds, whose), group in groupby(
        shortfalls, key=lambda each: (wording.limit(each.node, each.holds), each.holds, _whose(case, each))
    ):
        alike = list(group)
        for own in [alike] if limit else [[each] for each in alike]:
            (text,) = wording.conditions([each.node for each in own], holds)
            yield Provision(text + whose, all_changes(_settings(case, each) for each in own))


def _either(case: Case, wording: BriefWording, choice: Choice) -> Provision:
    """Word a choice as one change, which sets the alternative that changes the fewest facts."""
    texts = list(dict.fromkeys(wording.condition(each.node, each.holds) + _whose(case, each) for each in choice))
    text = say("either {}", listed(texts)) if len(texts) > 1 else texts[0]
    return Provision(text, fewest_changes(_settings(case, each) for each in choice), len(texts) > 1)


def _settings(case: Case, shortfall: Shortfall) -> Changes | None:
    """The facts to set so that a shortfall is made good at each of its rows."""
    return all_changes(case.settings.to_meet(shortfall.node, row, shortfall.holds) for row in shortfall.rows)


def _whose(case: Case, shortfall: Shortfall) -> str:
    """Name the entries that a change is for, as ` for T1 and T2`, unless the finding leaves no doubt."""
    over = shortfall.node.over
    if not over or len(names := case.names(over)) < 2 or (shortfall.rows == (case.here,) and case.reaches(over)):
        return ""
    own = list(dict.fromkeys(names[row.within(over, case.verdicts.sites)] for row in shortfall.rows))
    if len(own) > _MOST_NAMED:
        own[_MOST_NAMED - 1 :] = [f"{len(own) - _MOST_NAMED + 1} more"]
    return say(" for {}", listed(own, "and"))


def _easiest_first(routes: Iterable[RemedyRoute]) -> tuple[RemedyRoute, ...]:
    """Sort routes by their effort, and drop any that repeats another or only adds to it."""
    distinct: dict[frozenset[str], RemedyRoute] = {}
    for route in sorted(routes, key=_effort):
        distinct.setdefault(frozenset(change.text for change in route.changes), route)
    return tuple(
        route
        for texts, route in distinct.items()
        if not any(others < texts or _sets_less(other, route) for others, other in distinct.items())
    )


def _effort(route: RemedyRoute) -> tuple[float, int]:
    """Rank a route by how many facts it sets. Enlarging a wall that is already drawn counts as one."""
    if any(change.redraws for change in route.changes):
        return 1, len(route.changes)
    return len(route.set or ()) or math.inf, len(route.changes)


def _sets_less(route: RemedyRoute, other: RemedyRoute) -> bool:
    """Whether the other route sets all that this one does, and more besides."""
    return bool(route.set and other.set and route.set.items() < other.set.items())
