"""A yard's plan as a DXF, with a layer for each kind of thing and one for the distances that fail."""

import io
from collections import Counter
from collections.abc import Iterable
from typing import Any

from ezdxf import zoom
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from shapely import get_coordinates, union_all

from checker.installation.backdrop import Backdrop
from checker.installation.model import Installation
from checker.installation.outdoors.solids import Body, metres, solids_of
from checker.report.document import visible
from checker.report.drawings.plan import Gap, figure_of, line_of
from checker.report.units import Units

_COLOURS = {  # of each layer, by the numbers that CAD programs share
    "transformers": 5,
    "bunds": 40,
    "buildings": 7,
    "openings": 4,
    "equipment": 8,
    "firewalls": 6,
    "boundaries": 3,
    "names": 7,
    "failures": 1,
}
_UNITS = {0.0254: 1, 0.3048: 2, 0.001: 4, 0.01: 5, 1.0: 6}  # $INSUNITS, by the metres in one


def as_dxf(installation: Installation, gaps: Iterable[Gap], units: Units) -> bytes:
    """Draw an installation's plan, and these distances on it."""
    solids, (unit, origin) = solids_of(installation.plan), _frame(installation.project.backdrop, units)
    document = new("R2010", units=_UNITS.get(unit, 0))
    space = document.modelspace()
    for name, colour in _COLOURS.items():
        document.layers.add(name.upper(), color=colour)
    bodies = [body for own in solids.lists.values() for body in own.all]
    whole = union_all([body.figure.envelope for body in bodies]).envelope
    height = min(max(whole.length / 400, 0.2), 1.0) / unit
    texts_at = Counter[tuple[float, float]]()

    def points(figure: Any) -> list[list[float]]:
        """Convert a figure's corners to the drawing's units and origin."""
        placed: list[list[float]] = ((get_coordinates(figure) - origin) / unit).round(9).tolist()
        return placed

    def draw_outline(figure: Any, layer: str) -> None:
        corners = points(figure)
        closed = len(corners) > 3 and corners[0] == corners[-1]
        space.add_lwpolyline(corners[:-1] if closed else corners, close=closed, dxfattribs={"layer": layer.upper()})

    def write(text: str, figure: Any, layer: str) -> None:
        """Write a text at the middle of a figure, below any text that is there already."""
        middle = figure.point_on_surface() if figure.area else figure.interpolate(0.5, normalized=True)
        words = space.add_text(_literal(text), height=height, dxfattribs={"layer": layer.upper()})
        x, y = points(middle)[0]
        below = 1.5 * height * texts_at[x, y]  # a wall and its door may share one line
        words.set_placement((x, y - below), align=TextEntityAlignment.MIDDLE_CENTER)
        texts_at[x, y] += 1

    for body in bodies:
        draw_outline(_outline(body), body.key)
        write(body.id, _outline(body) if body.key == "bunds" else body.figure, "names")
    for gap in gaps:
        draw_outline(line := line_of(solids, gap), "failures")
        write(figure_of(solids, gap, units).replace("\n", ", "), line, "failures")
    low, _, high, *_ = points(whole.buffer(2).envelope)
    zoom.window(space, low, high)
    document.write(text := io.StringIO())
    return document.encode(text.getvalue())


def _frame(backdrop: Backdrop, units: Units) -> tuple[float, tuple[float, float]]:
    """Give the metres in one of the drawing's units, and where its origin is on the plan.

    A plan that was traced from a DXF takes that one's, so that it lies over it. Any other is in metres or feet.
    """
    if backdrop.scale and backdrop.is_dxf:
        return backdrop.scale.value, (metres(backdrop.x), metres(backdrop.y))
    return 0.3048 if units.us else 1.0, (0.0, 0.0)


def _outline(body: Body) -> Any:
    """Give the line round a body, which for a wall takes in its thickness."""
    figure: Any = body.figure
    if thickness := metres(getattr(body.shape, "thickness", None)):
        wall = figure.buffer(thickness / 2, cap_style="flat", join_style="mitre")
        figure = figure if wall.interiors else wall
    return figure.exterior if figure.area else figure


def _literal(text: str) -> str:
    """Spell a text on one line, so that a CAD program takes none of it for a control code."""
    text = " ".join(visible(text).split()).replace("^", "^ ").replace("\\", "\\U+005C")
    return text.replace("%", "%%%") if "%%" in text else text
