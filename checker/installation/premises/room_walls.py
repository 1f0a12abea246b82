"""The transformer room among the building's compartments, and the listed walls that are its own.

`room` is the home of those walls' rating and construction. A listed wall of the room takes both from there, and states
its own only where it is better than the weakest. One that is stated to be worse contradicts `room`, and the shared
contradictions say so.
"""

import math
import re
from collections.abc import Sequence
from typing import Protocol

from checker.installation.apparatus.transformer import Transformer
from checker.installation.assumptions.risk import Risk
from checker.installation.fields.section import entry_names
from checker.installation.indoors.room import Room
from checker.installation.premises.layout import MATERIAL, Divided, Space, Wall, compartments_of, walls_as_stated
from checker.quantities.ratings import FireRating

_ROOM_NAME = re.compile("transformer|substation|vault", re.IGNORECASE)
_MOST_ROOMS = 2  # a compartment with more than this many times the room's floor is not the room, but holds it


class WithRoom(Divided, Protocol):
    """The sections of a design that show which compartment is the transformer room."""

    @property
    def location(self) -> str | None: ...
    @property
    def room(self) -> Room: ...
    @property
    def transformers(self) -> Sequence[Transformer]: ...
    @property
    def risk(self) -> Risk: ...


def has_room(design: WithRoom) -> bool:
    """Whether there are transformers that are not said to be outdoors."""
    return bool(design.transformers) and design.location != "outdoor"


def place_of_room(design: WithRoom) -> int | None:
    """Find the place of the transformer room among the compartments.

    It is the one that the file names, or else the only one with such a room's name, or with the room's plan.
    """
    if not (has_room(design) and (spaces := compartments_of(design))):
        return None
    names = entry_names(spaces)
    if (named := design.risk.fire.compartment) is not None:
        return names.index(named) if named in names else None
    sized = {at for at, space in enumerate(spaces) if _same_plan(space, design.room)}
    called = {at for at, name in enumerate(names) if _ROOM_NAME.search(name)}
    return next((min(found) for found in (sized & called, called, sized) if len(found) == 1), None)


def _same_plan(space: Space, room: Room) -> bool:
    """Whether a compartment has the room's width and length, either way round."""
    plans = [sorted(side.value for side in (each.width, each.length) if side) for each in (space, room)]
    return all(len(plan) == 2 for plan in plans) and all(map(math.isclose, *plans))


def around_room(space: Space, room: Room) -> float:
    """The m² of the room's compartment that lie outside the room; zero if it is the room itself."""
    if not (space.width and space.length and room.width and room.length):
        return 0.0
    area, floor = space.width.value * space.length.value, room.width.value * room.length.value
    return area - floor if area > _MOST_ROOMS * floor else 0.0


def marked_walls(design: WithRoom) -> Sequence[Wall]:
    """List the building's walls as rules see them: as they are stated, with those of the transformer room marked.

    Nothing is copied from `room`, so that a column of its ratings can be varied without leaving a stale copy here.
    """
    if not design.walls:
        return walls_as_stated(design)
    name = _name_of_room(design)
    return [wall.model_copy(update={"of_room": True}) if _encloses(wall, name) else wall for wall in design.walls]


def walls_of(design: WithRoom) -> Sequence[Wall]:
    """List the building's walls, with those of the transformer room filled in from `room`."""
    return [_filled_in(wall, design.room) if wall.of_room else wall for wall in marked_walls(design)]


def _name_of_room(design: WithRoom) -> str | None:
    """The id of the listed compartment that is the room itself, and not a larger space around it."""
    if (place := place_of_room(design)) is None or around_room(design.compartments[place], design.room):
        return None
    return design.compartments[place].id


def _encloses(wall: Wall, room_name: str | None) -> bool:
    """Whether a wall is one of the room's: as it says itself, or else as its compartments show."""
    return room_name in wall.between if wall.of_room is None else wall.of_room


def _filled_in(wall: Wall, room: Room) -> Wall:
    """Give a wall of the room the rating and material that it leaves to `room`, unless it needs neither."""
    if wall.failure_probability is not None:
        return wall
    rating, material = wall.rating or rating_of_walls(room), wall.material or MATERIAL.read(room.construction)
    return wall.model_copy(update={"rating": rating, "material": material})


def rating_of_walls(room: Room) -> FireRating | None:
    """The fire rating of the room's walls: their own, or else that of the whole room."""
    return room.wall_rating or room.fire_rating


def is_below_room(wall: Wall, room: Room) -> bool:
    """Whether a wall is rated below what `room` says of its weakest wall."""
    weakest = rating_of_walls(room)
    return bool(weakest and wall.rating and wall.rating.duration < weakest.duration)


def rebuilt_with_room(design: WithRoom, before: Room) -> tuple[Wall, ...]:
    """List the walls once `room` has changed. Its own walls drop what they stated, if the change has overtaken it."""
    room, name = design.room, _name_of_room(design)
    old, new = rating_of_walls(before), rating_of_walls(room)
    raised = new is not None and (old is None or new.duration > old.duration)
    rebuilt = MATERIAL.read(room.construction) == "masonry" != MATERIAL.read(before.construction)

    def following(wall: Wall) -> Wall:
        """Clear a wall's own rating or material where the room's new one has overtaken it."""
        if raised and is_below_room(wall, room):
            wall = wall.model_copy(update={"rating": None})
        return wall.model_copy(update={"material": None}) if rebuilt else wall

    return tuple(following(wall) if _encloses(wall, name) else wall for wall in design.walls)
