"""Fault trees as they are defined, whatever the file format, and the checks that make one sound."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from checker.errors import InputError, Problem, quoted, suggestion
from checker.probability.failure_laws import exponential

MISSION_TIME = 8760 * 3600.0  # s: a year, as Open-PSA tools count it
MAX_EVENTS = 5_000

Operator = Literal["and", "or", "at_least", "not", "xor"]


@dataclass(frozen=True)
class Formula:
    """An input is a formula, the name of a gate or an event, or a constant. `xor` is true for an odd number.

    `at_least` is true for `least` inputs or more, and for no more than `most` where that is given.
    """

    operator: Operator
    inputs: tuple["Formula | str | bool", ...]
    least: int = 0
    most: int | None = None

    def __post_init__(self) -> None:
        if not self.inputs or (self.operator == "not" and len(self.inputs) > 1):
            raise ValueError(f"{self.operator} needs {'just' if self.operator == 'not' else 'at least'} one input")
        if self.most is not None and not self.least <= self.most <= len(self.inputs):
            raise ValueError(f"from {self.least} to {self.most} of {len(self.inputs)} is not possible; correct it")
        if self.operator == "at_least" and self.most is None and not 1 <= self.least <= len(self.inputs):
            raise ValueError(f"at least {self.least} of {len(self.inputs)} is not possible; ask for 1 or more of them")
        if self.operator in ("at_least", "xor") and len(set(self.inputs)) < len(self.inputs):
            raise ValueError("an input is repeated, so it would count twice; keep one")

    def negates(self) -> bool:
        """Whether, by its form, a true input could make it false."""
        nested = (item.negates() for item in self.inputs if isinstance(item, Formula))
        return self.operator in ("not", "xor") or self.most is not None or any(nested)

    def names(self) -> Iterator[str]:
        """The names of the gates and events that it uses, at any depth."""
        for item in self.inputs:
            if isinstance(item, Formula):
                yield from item.names()
            elif isinstance(item, str):
                yield item


@dataclass(frozen=True)
class Gate:
    formula: Formula
    place: Problem  # where it is defined, with no message
    label: str | None = None
    is_member: bool = False  # of a common-cause group: it stands for a basic event, and is never a top event


@dataclass(frozen=True)
class Event:
    """A basic event has a `probability`, a `rate` in /s that acts for the mission time, or a `law` of that time in s.

    A house event has a `state`. One with none of them waits for its value.
    """

    place: Problem
    label: str | None = None
    probability: float | None = None
    rate: float | None = None
    state: bool | None = None
    law: Callable[[float], float] | None = None
    false_by_default: bool = False  # if no file gives it a value
    at_mean: bool = False  # a distribution in its value stands for its mean
    repaired: bool = False  # so its probability is that of being failed at a time, not of failing by then

    @property
    def blank(self) -> bool:
        """Whether no file gives it a value."""
        return self.probability is None and self.rate is None and self.state is None and self.law is None

    @property
    def missing(self) -> bool:
        """Whether it has no value, and no default to stand for one."""
        return self.blank and not self.false_by_default

    @property
    def timed(self) -> bool:
        """Whether its probability depends on the mission time."""
        return self.rate is not None or self.law is not None

    def chance(self, time: float) -> float:
        """Its probability at this mission time, in s."""
        if self.law:
            return self.law(time)
        return self.probability or 0.0 if self.rate is None else exponential(self.rate, time)


def fault(place: Problem, message: str) -> Problem:
    """A problem with this message, at the place of a definition."""
    return replace(place, message=message)


@dataclass
class FaultTree:
    """The gates and events of one or more files. `mission_time` is in seconds."""

    gates: dict[str, Gate] = field(default_factory=dict)
    events: dict[str, Event] = field(default_factory=dict)
    mission_time: float | None = None

    def define(self, name: str, item: Gate | Event) -> None:
        """Add a gate or an event to the tree.

        A name is defined once, but one file may give the value of an event that another leaves blank.
        """
        first = self.gates.get(name) or self.events.get(name)
        if isinstance(first, Event) and isinstance(item, Event) and (first.blank or item.blank):
            item = replace(item if first.blank else first, label=first.label or item.label)
        elif first:
            message = f"{quoted(name)} is already defined, at {first.place.file}:{first.place.line}; keep one"
            raise InputError(fault(item.place, message))
        if isinstance(item, Gate):
            self.gates[name] = item
        else:
            self.events[name] = item

    def tops(self) -> list[str]:
        """The gates that no gate uses."""
        used = {name for gate in self.gates.values() for name in gate.formula.names()}
        return [name for name, gate in self.gates.items() if name not in used and not gate.is_member]

    def below(self, tops: Iterable[str], rank: Callable[[str], float] = lambda _: 0) -> tuple[list[str], list[str]]:
        """List the gates under these tops, each after its inputs, and the events as they are met, depth first.

        Refuses an unsound tree.
        """
        gates: dict[str, None] = {}
        events: dict[str, None] = {}
        faults: list[Problem] = []
        path: dict[str, None] = {}
        pending = [iter(tops)]
        while pending:
            name = next(pending[-1], None)
            if name is None:
                pending.pop()
                if path:
                    gates[path.popitem()[0]] = None
            elif name in path:
                cycle = [*list(path)[list(path).index(name) :], name]
                shown = " -> ".join(cycle if len(cycle) < 12 else [*cycle[:5], "...", *cycle[-5:]])
                raise InputError(fault(self.gates[name].place, f"the gates form a cycle: {shown}; break it"))
            elif name in self.events:
                events[name] = None
            elif name not in self.gates and len(faults) < 20:
                fix = suggestion(name, [*self.gates, *self.events]) or "define it as a gate or an event"
                faults.append(fault(self.gates[next(reversed(path))].place, f"{quoted(name)} is not defined; {fix}"))
            elif name in self.gates and name not in gates:
                path[name] = None
                pending.append(iter(sorted(self.gates[name].formula.names(), key=rank)))
        if faults:
            raise InputError(*faults)
        return list(gates), list(events)

    def orders(self, top: str) -> Iterator[tuple[list[str], list[str]]]:
        """List the gates and events under a top, as `below` does, in each of several orders.

        A diagram's size hangs on the order, and none suits every tree.
        """
        gates, events = self.below([top])
        uses = Counter(name for gate in gates for name in self.gates[gate].formula.names())
        size = dict.fromkeys(events, 1.0)
        for gate in gates:
            size[gate] = sum(size[name] for name in self.gates[gate].formula.names())
        # A gate's own events, then its largest input; its smallest gate first; its most shared gate first; as written.
        yield self.below([top], lambda name: -math.inf if name in self.events and uses[name] == 1 else -size[name])
        yield self.below([top], lambda name: math.inf if name in self.events else size[name])
        yield self.below([top], lambda name: -uses[name] if name in self.gates else 1 / uses[name])
        yield gates, events
