"""Assumptions that come from the owner's record, from age, or from a fault tree."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from math import inf, log1p
from typing import Any, NamedTuple

import numpy as np

from checker.errors import InputError, Problem, choose_from, quoted
from checker.hazards.trees import shipped_tree
from checker.hazards.wording import figure
from checker.installation.fields.estimates import Estimate
from checker.installation.model import Installation
from checker.phrase import Amount, Phrase, listed, say
from checker.probability.distributions import Distribution
from checker.probability.fault_tree import FaultTree, fault
from checker.probability.frequencies import probability_from_record, rate_at_age, rate_from_record
from checker.probability.tree_files import read_tree
from checker.probability.tree_yaml import read_event
from checker.quantities.units import YEAR
from checker.storage.files import read_text
from checker.storage.tree import Place

_MOST_RATE = 1e18


class _TreeQuery(NamedTuple):
    """What an assumption asks of a fault tree. Each file is a name and its text; each event has its place."""

    files: tuple[tuple[str, str], ...]
    top: str | None
    events: tuple[tuple[str, str, Problem], ...]
    mission_time: float | None
    place: Problem


def derive(estimate: Estimate, installation: Installation, path: str) -> tuple[Distribution, Phrase]:
    """Work out an assumption from its record, age or fault tree: its distribution in SI units, and how it was found.

    An estimate that cannot exceed 1 is a chance, and any other is a frequency.
    """
    given, is_chance = estimate.inputs, estimate.most == 1
    place = (*path.split("."), estimate.family)
    unit = "" if is_chance else "/yr"
    if estimate.family == "record":
        return _from_record(given, is_chance, unit)
    if estimate.family == "age":
        value = _factor(given) * rate_at_age(*(given[key].value for key in ("at", "omega", "alpha", "mu", "beta")))
        how = Phrase("Ng (2007), equation 4-1, with your constants")
    else:
        value, how = _from_tree(_tree_query(given, installation, place), is_chance)
    if value > _MOST_RATE:
        raise InputError(installation.problem(place, "gives no finite frequency; check its figures"))
    return Distribution("fixed", (value,)), say("{}: {}", how, figure(value, unit))


def _from_record(given: dict[str, Any], is_chance: bool, unit: str) -> tuple[Distribution, Phrase]:
    """The posterior from a count of events, in so many demands or unit-years."""
    if is_chance:
        posterior = probability_from_record(given["events"], given["demands"])
    else:
        posterior = rate_from_record(given["events"], given["unit_years"].value * YEAR / _factor(given))
    figures = (figure(each, unit, 3) for each in (posterior.mean, *posterior.quantile(np.array([0.05, 0.95]))))
    return posterior, say("your record, with Jeffreys' prior: mean {}, 90% credible interval {} to {}", *figures)


def _factor(given: dict[str, Any]) -> float:
    """The `factor` by which the file scales the frequency; 1 if it gives none."""
    return float(given["factor"].value) if "factor" in given else 1.0


def _tree_query(given: dict[str, Any], installation: Installation, place: Place) -> _TreeQuery:
    """Gather what an assumption asks of its fault tree, with the text of the tree's files."""
    files = [shipped_tree(name) or installation.beside(name, place) for name in given["files"]]
    events = given.get("events", {}).items()
    return _TreeQuery(
        files=tuple((str(file), read_text(file)) for file in dict.fromkeys(files)),
        top=given.get("top"),
        events=tuple((name, text, installation.problem((*place, "events", name), "")) for name, text in events),
        mission_time=given["mission_time"].value if "mission_time" in given else None,
        place=installation.problem(place, ""),
    )


@lru_cache(maxsize=32)  # the tornado and the options ask for the same tree many times
def _from_tree(query: _TreeQuery, is_chance: bool) -> tuple[float, Phrase]:
    """Solve a fault tree for its top event's probability, or for its frequency in /s, and say how."""
    from checker.probability.top_events import Solution  # it loads the library of decision diagrams

    tree = _tree_with_values(query)
    solution = Solution(tree, _top_event(tree, query))
    name = _described(solution.name, solution.taken_at_mean, solution.taken_as_false)
    repaired = [each for each, event in solution.events if event.repaired]
    when = say(" {} {}", "at" if repaired else "within", figure(solution.time, "h"))
    if is_chance:
        timed = any(event.timed for _, event in solution.events)
        return solution.probability, say("the exact probability of {}{}", name, when if timed else "")
    if (frequency := solution.frequency()) is not None:
        return frequency, say("{}, as the sum of each rate times the probability that it leads there", name)
    if repaired:  # the chance of being failed at one time says nothing of how often it fails
        cause = f"gives no frequency, since {quoted(repaired[0])} is repaired"
        raise InputError(fault(query.place, f"{cause}; give each cut set just one event with a rate"))
    frequency = -log1p(-solution.probability) / solution.time if solution.probability < 1 else inf
    chance = Amount(f"{solution.probability:.4g}", "")
    return frequency, say("{}, as the constant rate that gives its probability of {}{}", name, chance, when)


def _tree_with_values(query: _TreeQuery) -> FaultTree:
    """Read the tree, and give it the installation's own mission time and event values."""
    tree = read_tree(query.files)
    tree.mission_time = query.mission_time or tree.mission_time
    for name, text, place in query.events:
        try:
            if name not in tree.events:
                raise ValueError(f"is not an event of the tree; {choose_from(name, list(tree.events)[:50])}")
            tree.events[name] = replace(read_event(text, place), label=tree.events[name].label)
        except ValueError as error:
            raise InputError(fault(place, str(error))) from None
    return tree


def _top_event(tree: FaultTree, query: _TreeQuery) -> str:
    """The gate to solve: the one that is named, or the tree's only top. Every event below it must have a value."""
    top, tops = query.top, tree.tops()
    if top not in tree.gates and (top or len(tops) > 1):
        cause = f"{quoted(top)} is not one of its gates" if top else "it has several top events"
        raise InputError(fault(query.place, f"{cause}; give `top`, such as {listed(tops[:10])}"))
    top = top or tops[0]
    if blank := [name for name in tree.below([top])[1] if tree.events[name].missing]:
        raise InputError(fault(query.place, f"needs values under `events` for {listed(blank[:30], 'and')}"))
    return top


def _described(top: str, taken_at_mean: Sequence[str], taken_as_false: Sequence[str]) -> str:
    """Name the top event, with what was taken for granted in solving it."""
    taken = ["each distribution at its mean"] if taken_at_mean else []
    taken += [f"{quoted(house)} false, as it has no value" for house in taken_as_false]
    name = f"the fault tree's {quoted(top)}"
    return f"{name} ({'; '.join(taken)})" if taken else name
