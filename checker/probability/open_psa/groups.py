"""A common-cause group: an event for each set of members that can fail together, and each member as a gate of them."""

import math
from collections.abc import Iterator
from functools import lru_cache, partial
from itertools import combinations

from checker.errors import choose_from, quoted
from checker.probability.common_cause import MODELS
from checker.probability.fault_tree import MAX_EVENTS
from checker.probability.open_psa.elements import Element
from checker.probability.open_psa.expressions import Expression, Expressions, combined
from checker.probability.open_psa.names import Definition


def causes(group: Definition, members: list[str], read: Expressions) -> Iterator[tuple[tuple[str, ...], Expression]]:
    """Each set of members, and the probability that it fails together."""
    element, name, size = group.element, quoted(group.name), len(members)
    if not (model := MODELS.get(element.get("model"))):
        kind = element.get("model")
        raise element.refuse(f"the model {quoted(kind)} is not supported; {choose_from(kind, MODELS)}")
    listing, distribution, given = element.body(3)
    listing.expect(["members"])
    distribution.expect(["distribution"])
    given.expect(["factors", "factor"])
    if size < 2 or len(set(members)) < size:
        raise listing.refuse(f"{name} needs two members or more, each named once")
    total = read.probability(distribution.body(1)[0], group.scope, f"the probability of {name}")
    by_level = _levels(given, model.first_level or size, size)
    factors = [read.probability(factor.body(1)[0], group.scope, f"a factor of {name}") for factor in by_level]
    levels = range(1, model.first_level + len(factors)) if model.first_level else (1, size)
    if any(math.comb(size, k) > MAX_EVENTS for k in levels) or sum(math.comb(size, k) for k in levels) > MAX_EVENTS:
        raise element.refuse(f"{name} makes more than {MAX_EVENTS:,} events, which is the limit; split the group")

    @lru_cache(maxsize=size)
    def chance_together(level: int, hours: float) -> float:
        """The probability, at this mission time, that one given set of `level` members fails together."""
        values, whole = [factor.at(hours) for factor in factors], total.at(hours)
        try:
            return model.shares(size, values)[level] * whole
        except ValueError as error:
            raise given.refuse(f"{name}: {error}") from None

    for level in levels:
        chance = combined(partial(chance_together, level), [total, *factors])
        yield from ((together, chance) for together in combinations(members, level))


def _levels(given: Element, first: int, last: int) -> list[Element]:
    """The factors from the first level up, with no gap. One with no level follows the one before it."""
    factors: dict[int, Element] = {}
    level = first - 1
    for factor in given.body() if given.tag == "factors" else [given]:
        factor.expect(["factor"])
        level = factor.whole_number("level") if "level" in factor.attributes else level + 1
        if not first <= level <= last:
            allowed = f"levels {first} to {last}" if first < last else f"level {last} alone"
            raise factor.refuse(f"this group has no level {level}; give factors for {allowed}")
        if factors.setdefault(level, factor) is not factor:
            raise factor.refuse(f"level {level} already has a factor; keep one")
    levels = range(first, max(factors, default=first) + 1)
    if missing := [level for level in levels if level not in factors]:
        raise given.refuse(f"level {missing[0]} has no factor; give it one")
    return [factors[level] for level in levels]
