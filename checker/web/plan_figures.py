"""What the texts that place a plan's shapes mean, so that the page's script reads no quantity itself."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from checker.installation.fields.kinds import Magnitude, Number
from checker.installation.fields.settling import settled
from checker.installation.fields.written import written
from checker.installation.model import Installation
from checker.installation.outdoors.plan import PointList
from checker.storage.tree import Document, Place


def figures_of(data: dict[str, Any]) -> list[tuple[Any, Any]]:
    """Pair each value of the plan and its backdrop with its meaning: metres, degrees or a count.

    A list of points means its pairs of texts, each of which has an entry too. What cannot be read has no entry.
    """
    document, faults = settled(Installation, Document(data))
    doubtful = {place for place, _ in faults}
    found: list[tuple[Any, Any]] = []
    for place, kind in (each for each in _places(data) if each[0] not in doubtful):
        with suppress(ValueError):
            value = kind.read(_value_at(document.data, place))
            if isinstance(value, tuple):
                found += ((each.text, each.value) for point in value for each in point)
                value = [[each.text for each in point] for point in value]
            found.append((_value_at(data, place), getattr(value, "value", value)))
    return found


def _places(data: dict[str, Any]) -> Iterator[tuple[Place, Magnitude | Number | PointList]]:
    """Find the numbers, the quantities and the lists of points."""
    for value in written(Installation, data, by_path=()):
        if value.path.startswith(("plan.", "project.backdrop.")) and isinstance(value.kind, Magnitude | Number):
            yield value.place, value.kind
    plan = data.get("plan")
    for key, shapes in plan.items() if isinstance(plan, dict) else ():
        for at, shape in enumerate(shapes if isinstance(shapes, list) else ()):
            names = shape.keys() & {"outline", "line"} if isinstance(shape, dict) else ()
            yield from ((("plan", key, at, name), PointList()) for name in names)


def _value_at(data: Any, place: Place) -> Any:
    for step in place:
        data = data[step]
    return data
