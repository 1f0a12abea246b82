"""Why a wall on a plan is no firewall for a pair, and what would make it one."""

import math
from typing import NamedTuple

from checker.installation.outdoors.exposure import Pair
from checker.installation.outdoors.plan import Plan
from checker.installation.outdoors.shading import shortfall
from checker.quantities.units import parse_unit


class InSight(NamedTuple):
    cause: str
    cure: str


def in_sight(plan: Plan, pair: Pair) -> InSight | None:
    """None unless a wall is drawn between the two, and the pair has no firewall all the same."""
    if pair.firewall_above or not pair.firewall_rating or pair.firewall_rating.integrity:
        return None
    shapes = {shape.id: shape for place, shape in plan.shapes() if place[0] != "bunds"}
    unit = next((shape for shape in plan.transformers if shape.id == pair.unit), None)
    if not unit or pair.target not in shapes or not (short := shortfall(plan.firewalls, unit, shapes[pair.target])):
        return None
    wall, hides = short.wall.id, f"so that it hides all of {pair.target}"
    if math.isnan(short.height):
        return InSight(f"{wall} leaves a part of {pair.target} in sight", f"{wall} carried round, {hides}")
    height, longer = (_above(metres, plan.length_unit) for metres in (short.height, short.longer))
    ways = ["over its top"] * bool(short.height) + ["round its end"] * bool(short.longer)
    changes = [f"raised to at least {height}"] * bool(short.height) + [f"made {longer} longer"] * bool(short.longer)
    cause = f"{wall} leaves a part of {pair.target} in sight, {' and '.join(ways)}"
    return InSight(cause, f"{wall} {' and '.join(changes)}, {hides}")


def _above(metres: float, unit: str) -> str:
    """The next tenth of the unit."""
    return f"{math.floor(metres / float(parse_unit(unit).factor) * 10 + 1e-6) / 10 + 0.1:.1f} {unit}"
