"""Why a wall on a plan is no firewall for a pair, and what would make it one."""

import math
from typing import TYPE_CHECKING, NamedTuple

from checker.installation.outdoors.exposure import Pair
from checker.installation.outdoors.plan import Plan
from checker.phrase import Amount, join, say
from checker.quantities.units import parse_unit

if TYPE_CHECKING:
    from checker.installation.outdoors.shortfalls import Shortfall


class InSight(NamedTuple):
    """What a wall leaves in sight, and the change to the wall that would hide it."""

    cause: str
    cure: str


def in_sight(plan: Plan, pair: Pair) -> InSight | None:
    """Explain why a wall that is drawn between a pair is no firewall for it. None if it is one, or there is none."""
    has_no_wall = pair.firewall_rating and not pair.firewall_rating.integrity and not pair.firewall_above
    if not (has_no_wall or pair.remainder):
        return None
    from checker.installation.outdoors.shortfalls import shortfall  # with shapely
    from checker.installation.outdoors.solids import solids_of

    solids = solids_of(plan)
    unit, target = (solids.named.get(id or "") for id in (pair.unit, pair.target))
    if not (unit and target and unit.key == "transformers" and (short := shortfall(solids, unit, target))):
        return None
    return _in_words(short, target.id, plan.length_unit)


def _in_words(short: "Shortfall", target: str, unit: str) -> InSight:
    """Say where a wall lets the target be seen, and how much higher or longer it must be."""
    wall = short.wall
    cause, hides = f"{wall} leaves a part of {target} in sight", f"so that it hides all of {target}"
    if short.hole:
        return InSight(f"{wall} has {short.hole} in it", f"{wall} with no opening in it, {hides}")
    if math.isnan(short.height):
        return InSight(cause, f"{wall} carried round, {hides}")
    ways, changes = [], []
    if short.height:
        ways.append("over its top")
        changes.append(say("raised to at least {}", _rounded_up(short.height, unit)))
    if short.longer:
        ways.append("round its end")
        changes.append(say("made {} longer", _rounded_up(short.longer, unit)))
    return InSight(f"{cause}, {' and '.join(ways)}", say("{} {}, {}", wall, join(" and ", changes), hides))


def _rounded_up(metres: float, unit: str) -> Amount:
    """A least length, taken up to the next tenth of the unit."""
    tenths = math.floor(metres / float(parse_unit(unit).factor) * 10 + 1e-6) + 1
    return Amount(f"{tenths / 10:.1f}", unit, "least")
