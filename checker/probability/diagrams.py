"""A gate as a binary decision diagram, and what can be read off it exactly (Rauzy 1993)."""

import heapq
import math
import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache, reduce
from operator import and_, or_, xor
from threading import Lock
from typing import Any

import numpy as np
from oxidd.bdd import BDDFunction, BDDManager
from oxidd.zbdd import ZBDDManager

from checker.probability.distributions import Samples
from checker.probability.fault_tree import Formula

# Unless told otherwise, OxiDD reserves 1 GB of address space for each stack. It recurses only once a variable.
os.environ.setdefault("OXIDD_STACK_SIZE", str(16 << 20))

# A variable, and the places of the nodes for it true and for it false. Places 0 and 1 are false and true.
Node = tuple[int, int, int]


@cache
def _manager(kind: Any, limit: int, _process: int) -> tuple[Any, Lock]:
    """The library's manager for one kind of diagram, with its lock.

    It is kept until it overflows: one that is dropped soon after it is made leaves its threads behind.
    """
    return kind(limit, limit // 4, 1), Lock()


@contextmanager
def _emptied(kind: Any, limit: int, variables: int) -> Iterator[Any]:
    """Borrow a manager, cleared of earlier diagrams and with enough variables.

    One that overflows is not lent again. The library then clears it on a thread of its own, so the next diagram
    could find it still full.
    """
    manager, lock = _manager(kind, limit, os.getpid())
    with lock:
        manager.gc()
        manager.add_vars(max(0, variables - manager.num_vars()))
        try:
            yield manager
        except MemoryError:
            _manager.cache_clear()
            raise


def _flattened(root: Any, false: Any, true: Any, variables: int) -> tuple[list[Node], list[Any], int]:
    """List a diagram's nodes, each after its children, with the library's handles to them and the root's place."""
    places = {false: 0, true: 1}
    nodes = [(variables, 0, 0), (variables, 1, 1)]
    pending = [root] if root not in places else []
    while pending:
        high, low = pending[-1].cofactors()
        if (yes := places.get(high)) is None:
            pending.append(high)
        elif (no := places.get(low)) is None:
            pending.append(low)
        else:
            function = pending.pop()
            places[function] = len(nodes)
            nodes.append((function.node_var(), yes, no))
    return nodes, list(places), places[root]


def _built(formula: Formula, known: Mapping[str | bool, BDDFunction]) -> BDDFunction:
    """The diagram of a formula, from those of its inputs."""
    inputs = [_built(item, known) if isinstance(item, Formula) else known[item] for item in formula.inputs]
    inputs.sort(key=lambda item: -(item.node_level() or 0))  # from the bottom up, each step is small
    if formula.operator == "not":
        return ~inputs[0]
    if formula.operator != "at_least":
        return reduce({"and": and_, "or": or_, "xor": xor}[formula.operator], inputs)
    counted = formula.least if formula.most is None else formula.most + 1
    at_least = [known[True]] + [known[False]] * counted
    for item in inputs:
        at_least[1:] = [item.ite(at_least[k], at_least[k + 1]) for k in range(counted)]
    return at_least[-1] if formula.most is None else at_least[formula.least] & ~at_least[-1]


class Diagram:
    """The last of `gates`, each of which comes after its inputs. Raises MemoryError past `limit` nodes."""

    def __init__(
        self, gates: Mapping[str, Formula], events: Sequence[str], houses: Mapping[str, bool], limit: int
    ) -> None:
        """Build each gate's diagram in turn, keep the last one's nodes, and find whether it is coherent."""
        self.variables = len(events)
        with _emptied(BDDManager, limit, self.variables) as manager:
            known: dict[str | bool, BDDFunction] = {False: manager.false(), True: manager.true()}
            known |= {name: known[state] for name, state in houses.items()}
            known |= {name: manager.var(index) for index, name in enumerate(events)}
            for gate, formula in gates.items():
                known[gate] = _built(formula, known)
            self.nodes, handles, self.root = _flattened(known[gate], known[False], known[True], self.variables)
            self.coherent = not any(formula.negates() for formula in gates.values()) or all(
                handles[no].imp(handles[yes]).valid() for _, yes, no in reversed(self.nodes)
            )

    def _node_probabilities(self, chances: Sequence[float]) -> list[float]:
        values = [0.0, 1.0]
        for variable, yes, no in self.nodes[2:]:
            values.append(chances[variable] * values[yes] + (1 - chances[variable]) * values[no])
        return values

    def probability(self, chances: Sequence[float]) -> float:
        """The gate's probability for independent events, by Shannon's expansion."""
        return min(1.0, self._node_probabilities(chances)[self.root])

    def conditionals(self, chances: Sequence[float]) -> tuple[Samples, Samples, Samples]:
        """For each event, the probability given that it happens, given that it does not, and their difference.

        Paths that skip the event are summed apart, so that no small figure is the difference of two large ones.
        """
        reached = [0.0] * len(self.nodes)
        reached[self.root] = 1.0
        for place in range(len(self.nodes) - 1, 1, -1):
            variable, yes, no = self.nodes[place]
            reached[yes] += reached[place] * chances[variable]
            reached[no] += reached[place] * (1 - chances[variable])
        levels, highs, lows = np.array(self.nodes).T
        values, reach, p = (
            np.array(self._node_probabilities(chances)),
            np.array(reached),
            np.array([*chances, 0.0])[levels],
        )
        size = self.variables + 1
        given, without = (np.bincount(levels, reach * values[side], size)[:-1] for side in (highs, lows))
        jumps, each = np.unique(np.tile(levels, 2) * size + levels[np.r_[highs, lows]], return_inverse=True)
        shares = np.bincount(each, np.r_[reach * p * values[highs], reach * (1 - p) * values[lows]])
        skipping = np.zeros(self.variables)
        skipping[: levels[self.root]] = values[self.root]
        for jump, share in zip(jumps.tolist(), shares.tolist(), strict=True):
            skipping[jump // size + 1 : jump % size] += share
        return skipping + given, skipping + without, np.subtract(given, without, dtype=float)


class CutSets:
    """The minimal cut sets of a coherent diagram, held as a zero-suppressed diagram and never listed."""

    def __init__(self, diagram: Diagram, limit: int) -> None:
        with _emptied(ZBDDManager, limit, diagram.variables) as manager:
            singles = [manager.singleton(variable) for variable in range(diagram.variables)]
            families = [manager.empty(), manager.base()]
            for variable, yes, no in diagram.nodes[2:]:
                # In a coherent tree, a set that needs this event is minimal unless it is a cut set without it.
                families.append(singles[variable].make_node(families[yes] - families[no], families[no]))
            self.nodes, _, self.root = _flattened(families[diagram.root], families[0], families[1], diagram.variables)

    def count(self) -> int:
        """The number of minimal cut sets."""
        counts = [0, 1]
        for _, yes, no in self.nodes[2:]:
            counts.append(counts[yes] + counts[no])
        return counts[self.root]

    def each_holds_one(self, variables: set[int]) -> bool:
        """Whether every set has exactly one of these events."""
        counts: list[set[int]] = [set(), {0}]
        for variable, yes, no in self.nodes[2:]:
            counts.append({min(2, count + (variable in variables)) for count in counts[yes]} | counts[no])
        return counts[self.root] <= {1}

    def likeliest(self, chances: Sequence[float]) -> Iterator[list[int]]:
        """The sets, likeliest first. Each is one walk down the best branches; those passed over wait in a heap."""
        costs = [-math.log(chance) if chance else 1e6 for chance in chances]
        best = [math.inf, 0.0]
        for variable, yes, no in self.nodes[2:]:
            best.append(min(costs[variable] + best[yes], best[no]))
        waiting: list[tuple[float, float, int, list[int]]] = [(best[self.root], 0.0, self.root, [])]
        while waiting and waiting[0][0] < math.inf:
            _, cost, place, members = heapq.heappop(waiting)
            while place > 1:
                variable, yes, no = self.nodes[place]
                taken = (cost + costs[variable] + best[yes], cost + costs[variable], yes, [*members, variable])
                left = (cost + best[no], cost, no, members)
                (_, cost, place, members), other = sorted((taken, left))
                heapq.heappush(waiting, other)
            yield members
