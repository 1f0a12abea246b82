"""The missing givens for whose sake a design provides more, and whether to ask for them first."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from checker.options.design.drafts import Board, Draft, Key
from checker.options.design.finding import Found, find, whole_of
from checker.options.design.hopes import Hopes, hopes_against, hoping, is_belied, most_modest
from checker.options.design.search import Brief, Judged

_MUCH = 0.25  # the share of the cheapest design's price past which a missing given is asked for

Hanging = dict[Key, Hopes]  # by a principal choice, the answers that would let it be less


class Search(NamedTuple):
    """What was `found` for a brief, and the `missing` givens that could make some design less."""

    found: Sequence[Found]
    missing: Sequence[str] = ()


def searched(brief: Brief, price: Callable[[Draft], float]) -> Search:
    """Find the designs that hold whatever the missing givens are. If that costs much, add those that wait on them."""
    found = find(brief, [Draft(at, {}) for at in range(len(brief.board.schemes))])
    if not (drafts := [each.draft for each in whole_of(found) if each.is_least]):
        return Search(found)
    worth_asking, hanging = (1 - _MUCH) * min(map(price, drafts)), _hanging(brief, drafts)
    hopeful = [
        (draft.scheme, own)
        for draft, own in zip(drafts, hanging, strict=True)
        if own and price(_at_the_least(brief.board, draft, own)) < worth_asking
    ]
    if hopeful:
        asking = brief._replace(asked=_hopes_of([own for _, own in hopeful]))
        waiting = whole_of(find(asking, [Draft(scheme, {}) for scheme in dict(hopeful)]))
        found += (each for each in waiting if each.is_least and price(each.draft) < worth_asking)
    return Search(found, list(_hopes_of(hanging)))


def _hopes_of(hanging: Sequence[Hanging]) -> Hopes:
    """Merge the hoped-for answers of every choice in several drafts."""
    return {path: hope for own in hanging for hopes in own.values() for path, hope in hopes.items()}


def _at_the_least(board: Board, draft: Draft, hanging: Hanging) -> Draft:
    """The draft with only the principal choices that it needs whatever the missing facts are."""
    kept = (key for key in draft.grades if board.choices[key[0]].principal and key not in hanging)
    return draft._replace(grades={key: draft.grades[key] for key in kept})


def _hanging(brief: Brief, drafts: Sequence[Draft]) -> list[Hanging]:
    """Find each draft's principal choices that could be a step less, but for clauses that may not apply."""
    lesser = [dict(_lesser(brief.board, draft)) for draft in drafts]
    judged = Judged(brief, [*drafts, *(trial for own in lesser for trial in own.values())])
    trials, found = iter(range(len(drafts), judged.sites.count)), []
    for site, own in enumerate(lesser):
        found.append({key: hopes for key in own if (hopes := _awaited(judged, next(trials), site))})
    return found


def _lesser(board: Board, draft: Draft) -> Iterator[tuple[Key, Draft]]:
    """The draft with each principal choice one step less, or left unmade if it can go no lower."""
    for key, grade in draft.grades.items():
        if board.choices[key[0]].principal:
            others = {other: own for other, own in draft.grades.items() if other != key}
            can_fall = grade - 1 in board.open_grades(draft._replace(grades=others), key)
            yield key, draft._replace(grades=others | {key: grade - 1} if can_fall else others)


def _awaited(judged: Judged, trial: int, site: int) -> Hopes:
    """Find the fewest answers that would lift every rule which a trial breaks; none if one is sure to apply."""
    broken, kindest = judged.worse(trial, site), dict[str, bool | float]()
    rows = {rule.over: judged.sites.rows(rule.over).owner == trial for _, rule in broken}
    for verdicts, rule in broken:
        own = {
            path: hope
            for path, hope in hopes_against(rule, verdicts.evaluator, rows[rule.over])
            if path not in judged.board.choices
        }
        if not own or verdicts not in judged.codes:
            return {}
        kindest |= own

    def lift_all(answers: Hopes) -> bool:
        """Whether these answers would keep every broken rule from applying."""
        evaluator = hoping(judged.sites, answers)
        return not any((evaluator.span(rule.applies, rule.over).most & rows[rule.over]).any() for _, rule in broken)

    if not lift_all(kindest):
        return {}
    hopes = most_modest(kindest, lift_all)
    return {} if is_belied(hopes, judged.sites, trial, [each.pack for each in judged.codes]) else hopes
