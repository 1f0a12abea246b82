"""Keeping the transformer room's walls in one place: under `room`, where the codes and the fire model read them.

Those that are listed under `walls`, for the spread of fire, follow `room`. No built-in measure changes them there, and
a file's own option that weakens them only there is never recommended.
"""

from itertools import product

from checker.errors import quoted
from checker.hazards.spread.origin import find_room
from checker.installation.model import Installation
from checker.installation.paths.changes import changed
from checker.installation.premises.layout import MATERIALS, Wall, compartments_of
from checker.installation.premises.room_walls import around_room, has_room, rating_of_walls, walls_of
from checker.options.measures.market import Market
from checker.options.measures.measure import Measure
from checker.phrase import FactName, Phrase, say


def could_be_the_room(installation: Installation) -> set[str | None]:
    """The ids of the compartments whose walls are, or could be, the transformer room's."""
    spaces, origin = compartments_of(installation), find_room(installation)
    if origin is not None and not installation.grid.rows:
        return {spaces[origin].id}
    if not has_room(installation):
        return set()
    return {space.id for space in spaces if not around_room(space, installation.room)}


def other_walls(market: Market) -> list[int]:
    """The places of the building's walls that are surely not the room's, with a warning if that leaves any out."""
    installation = market.shared
    walls, suspects = walls_of(installation), could_be_the_room(installation)
    others = [at for at, wall in enumerate(walls) if suspects.isdisjoint(wall.between)]
    if len(others) == len(walls):
        return others
    if find_room(installation) is None and not installation.grid.rows:
        path = FactName("risk.fire.compartment")
        market.warn(say("Walls that could be the transformer room's are left as they are.{advice} Give {}.", path))
    else:
        market.warn("The walls of the transformer room are changed only by the room's own measures.")
    return others


def unseen_weakening(installation: Installation, option: Measure) -> Phrase | None:
    """A warning, if the option weakens one of the room's walls under `walls` and leaves them alone under `room`."""
    if not (before := _room_walls(installation)):
        return None
    design = changed(installation, option.settings)
    after = _room_walls(design)
    pairs = zip(after, before, strict=True) if len(after) == len(before) else product(after, before)
    if _under_room(design) != _under_room(installation) or not any(_is_weaker(new, old) for new, old in pairs):
        return None
    return say(
        "{} weakens a wall of the transformer room only under walls, which the fire model does not read."
        "{advice} Set {} or {} to match.",
        quoted(option.name),
        FactName("room.wall_rating"),
        FactName("room.construction"),
    )


def _room_walls(design: Installation) -> list[Wall]:
    return [wall for wall in walls_of(design) if wall.of_room]


def _under_room(design: Installation) -> tuple[object, ...]:
    """The walls' rating and construction, as `room` gives them."""
    return rating_of_walls(design.room), design.room.construction


def _is_weaker(new: Wall, old: Wall) -> bool:
    """Whether the new wall is worse than the old in any one respect."""
    return any(now > was for now, was in zip(_flaws(new), _flaws(old), strict=True))


def _flaws(wall: Wall) -> tuple[float, ...]:
    """A wall's stated chance of failing, rating, material and penetrations, each as a number of which more is worse."""
    fails = wall.failure_probability.value if wall.failure_probability else 0.0
    return fails, -wall.rating.duration if wall.rating else 0.0, wall.material == MATERIALS[1], bool(wall.penetrations)
