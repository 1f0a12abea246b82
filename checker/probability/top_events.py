"""Solving a fault tree: a top event's probability, its frequency, its cut sets and what matters most to it."""

import math
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

from checker.errors import InputError, quoted
from checker.probability.diagrams import CutSets, Diagram
from checker.probability.fault_tree import MAX_EVENTS, MISSION_TIME, FaultTree, fault
from checker.storage.results import Result

NODE_LIMITS = (500_000, 4_000_000)  # every order is tried within the first, which is quick, before any within the last


@dataclass(frozen=True)
class CutSet:
    events: tuple[str, ...]
    probability: float


@dataclass(frozen=True)
class Importance:
    """With P the top event's probability, P1 that given the event and P0 that without it.

    `birnbaum` is P1 - P0, `fussell_vesely` (P - P0) / P, `achievement_worth` P1 / P and `reduction_worth` P / P0.
    A ratio that has no finite value is None.
    """

    event: str
    label: str | None
    probability: float
    birnbaum: float
    fussell_vesely: float | None
    achievement_worth: float | None
    reduction_worth: float | None


@dataclass(frozen=True)
class TopEvent:
    """A tree that is not coherent, in which a failure can prevent the top event, has no minimal cut sets.

    `taken_at_mean` names the events in whose values a distribution stands for its mean, and `taken_as_false` the house
    events that have no value.
    """

    name: str
    label: str | None
    probability: float
    minimal_cut_sets: int | None
    likeliest: tuple[CutSet, ...]
    importance: tuple[Importance, ...]
    taken_at_mean: tuple[str, ...]
    taken_as_false: tuple[str, ...]


@dataclass(frozen=True)
class TreeResult(Result):
    """`mission_time_h` is None if no event depends on it."""

    mission_time_h: float | None
    top_events: tuple[TopEvent, ...]


def _ratio(top: float, bottom: float) -> float | None:
    """The quotient; None if it has no finite value."""
    return top / bottom if bottom and math.isfinite(top / bottom) else None


def _diagrams(tree: FaultTree, top: str, houses: dict[str, bool]) -> tuple[list[str], Diagram, CutSets | None]:
    """Build a gate's diagram and cut sets, in the first order of the basic events that fits, which is returned too."""
    for limit in NODE_LIMITS:
        for gates, events in tree.orders(top):
            with suppress(MemoryError):
                names = [name for name in events if name not in houses]
                diagram = Diagram({name: tree.gates[name].formula for name in gates}, names, houses, limit)
                return names, diagram, CutSets(diagram, limit) if diagram.coherent else None
    message = f"{quoted(top)} needs more than {NODE_LIMITS[-1]:,} diagram nodes, the limit; split the tree"
    raise InputError(fault(tree.gates[top].place, message))


class Solution:
    """One gate of a sound tree."""

    def __init__(self, tree: FaultTree, top: str) -> None:
        """Build the gate's diagram and work out its probability. Refuse events with no value, or too many events."""
        self.name, self.gate, self.time = top, tree.gates[top], tree.mission_time or MISSION_TIME
        events = {name: tree.events[name] for name in tree.below([top])[1]}
        if blank := [fault(e.place, f"{quoted(n)} has no value; give it one") for n, e in events.items() if e.missing]:
            raise InputError(*blank)
        if len(events) > MAX_EVENTS:
            raise InputError(fault(self.gate.place, f"has more than {MAX_EVENTS:,} events, which is the limit"))
        self.taken_at_mean = tuple(name for name, event in events.items() if event.at_mean)
        self.taken_as_false = tuple(name for name, event in events.items() if event.blank)
        houses = {name: bool(event.state) for name, event in events.items() if event.state is not None or event.blank}
        chances = {name: event.chance(self.time) for name, event in events.items()}
        names, self.diagram, self.cut_sets = _diagrams(tree, top, houses)
        self.events, self.chances = [(name, events[name]) for name in names], [chances[name] for name in names]
        self.probability = self.diagram.probability(self.chances)

    def frequency(self) -> float | None:
        """The top event's frequency in /s; None unless every cut set has just one event with a rate.

        It is the sum of each rate × the chance that it gets through.
        """
        rates = {index: event.rate for index, (_, event) in enumerate(self.events) if event.rate is not None}
        if not (self.cut_sets and self.cut_sets.each_holds_one(set(rates))):
            return None
        given = self.diagram.conditionals([0.0 if at in rates else p for at, p in enumerate(self.chances)])[0]
        return math.fsum(rate * given[index] for index, rate in rates.items())

    def result(self, shown: int) -> TopEvent:
        """The top event's figures, with the `shown` likeliest cut sets and each event's importance."""
        sets = islice(self.cut_sets.likeliest(self.chances), shown) if self.cut_sets else ()
        names = [name for name, _ in self.events]
        likeliest = tuple(
            CutSet(tuple(sorted(names[at] for at in members)), float(math.prod(self.chances[at] for at in members)))
            for members in sets
        )
        top, figures = self.probability, (part.tolist() for part in self.diagram.conditionals(self.chances))
        importance = [
            Importance(name, event.label, p, gap, _ratio(p * gap, top), _ratio(given, top), _ratio(top, without))
            for (name, event), p, given, without, gap in zip(self.events, self.chances, *figures, strict=True)
        ]
        importance.sort(key=lambda item: (-float(f"{item.fussell_vesely or 0:.9g}"), item.event))
        count = self.cut_sets.count() if self.cut_sets else None
        taken = self.taken_at_mean, self.taken_as_false
        return TopEvent(self.name, self.gate.label, top, count, likeliest, tuple(importance), *taken)


def solve(tree: FaultTree, tops: list[str], shown: int) -> TreeResult:
    """Solve each of these top events, listing its `shown` likeliest cut sets."""
    timed = any(event.timed for event in tree.events.values())
    hours = (tree.mission_time or MISSION_TIME) / 3600 if timed else None
    return TreeResult(hours, tuple(Solution(tree, top).result(shown) for top in tops))
