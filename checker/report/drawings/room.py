"""A room's plan and section, to scale. Only stated dimensions are drawn to it; the rest is marked as schematic."""

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from checker.installation.fields.kinds import shown
from checker.installation.fields.section import entry_names
from checker.installation.model import Installation
from checker.installation.paths.stated import as_text
from checker.phrase import listed
from checker.quantities.units import Quantity
from checker.report.document import Block, Drawn, Paragraph, chart
from checker.report.drawings.style import AMBER, BLUE, GREY, INK, WIDTH
from checker.report.units import Units

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_UNITS = 8
_MARGIN, _GAP, _TALLEST = 0.55, 0.95, 2.3  # inches: around the views, between them, and of either
_WALL = "#8b95a1"


def blocks(design: Installation, units: Units) -> Iterator[Block]:
    """Draw the room, or say which of its dimensions must first be stated."""
    room = design.room
    if room.length and room.width:
        yield _drawing(design, room.length, room.width, units)
    elif design.location != "outdoor" and (design.transformers or design.location):
        missing = [name for name, size in (("length", room.length), ("width", room.width)) if not size]
        yield Paragraph(f"No drawing is made, since the room's {listed(missing, 'and')} must first be stated.")


@chart
def _drawing(design: Installation, length: Quantity, width: Quantity, units: Units) -> Drawn:
    """Draw the room's plan, and its section if the height is stated, with a caption on what is only schematic."""
    from matplotlib.figure import Figure

    room = design.room
    wall = room.wall_thickness.value if room.wall_thickness else 0.0
    across = (length.value + 2 * wall) * (2 if room.height else 1)
    tallest = max(width.value, room.height.value if room.height else 0) + 2 * wall
    scale = min((WIDTH - 2 * _MARGIN - _GAP) / across, _TALLEST / tallest)  # inches on paper for a metre
    height = max(tallest * scale, 0.6) + 1.35
    figure = Figure(figsize=(WIDTH, height))
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, WIDTH), ylim=(0, height))
    axes.axis("off")
    gap = _GAP if room.height else 0.0
    left = (WIDTH - across * scale - gap) / 2 + wall * scale
    plan = _View(axes, left, 0.85 + wall * scale, scale, length, width, units)
    plan.shell("Plan", wall, wall, height)
    schematic = _plan(plan, design)
    if room.height:
        start = left + (length.value + 2 * wall) * scale + _GAP
        section = _View(axes, start, plan.y, scale, length, room.height, units)
        section.shell("Section", wall, room.floor_thickness.value if room.floor_thickness else 0.0, height)
        _section(section, design)
    _scale_bar(axes, scale, Units(units.us or str(length).endswith("ft")))

    unstated = {"the room's height": room.height, "the walls' thickness": room.wall_thickness}
    missing = [name for name, value in unstated.items() if not value]
    views = "plan and section" if room.height else "plan"
    caption = f"The room in {views}, to scale from its stated inside dimensions."
    if schematic:
        caption += f" Schematic, since they are not stated: {listed(schematic, 'and')}."
    if missing:
        caption += f" Not stated, so not drawn: {listed(missing, 'and')}."
    return Drawn(figure, caption)


class _View:
    """A rectangle of the room. `x`, `y`, `w` and `h` are its inside, in inches on the paper."""

    def __init__(self, axes: "Axes", x: float, y: float, scale: float, along: Quantity, up: Quantity, units: Units):
        self.axes, self.x, self.y, self.scale, self.units = axes, x, y, scale, units
        self.along, self.up, self.w, self.h, self.wall = along, up, along.value * scale, up.value * scale, 0.0

    def stated(self, value: object) -> str:
        """Word a stated value in the reader's units."""
        return str(self.units.worded(as_text(value)))

    def box(self, x: float, y: float, w: float, h: float, **look: Any) -> None:
        """Draw a rectangle, placed in inches from the view's lower left inside corner."""
        from matplotlib.patches import Rectangle

        look = {"lw": 0.8, "ec": INK, "fc": "none", **look}
        self.axes.add_patch(Rectangle((self.x + x, self.y + y), w, h, **look))

    def text(self, x: float, y: float, text: str, **look: Any) -> None:
        """Write a text, placed in inches from the view's lower left inside corner."""
        look = {"ha": "center", "va": "center", "size": 6.5, **look}
        self.axes.text(self.x + x, self.y + y, text, **look)

    def shell(self, title: str, wall: float, floor: float, page: float) -> None:
        """Draw the walls and the floor, with the title and the two dimensions."""
        self.wall, below = wall * self.scale, floor * self.scale
        self.box(-self.wall, -below, self.w + 2 * self.wall, self.h + self.wall + below, fc=_WALL)
        self.box(0, 0, self.w, self.h, fc="white", lw=0.8 if wall else 1.8)
        self.text(self.w / 2, page - self.y - 0.12, title, weight="bold", size=8)
        under, beside = -max(below, self.wall) - 0.33, -self.wall - 0.18
        self.dimension((0, self.w), (under, under))
        self.text(self.w / 2, under + 0.07, self.stated(self.along), size=7)
        self.dimension((beside, beside), (0, self.h))
        self.text(beside - 0.09, self.h / 2, self.stated(self.up), rotation=90, size=7)

    def dimension(self, xs: tuple[float, float], ys: tuple[float, float]) -> None:
        """Draw a dimension line, with a tick at each end."""
        points = [self.x + x for x in xs], [self.y + y for y in ys]
        self.axes.plot(*points, color=INK, lw=0.5, marker=(2, 0, -45), markersize=6, markeredgewidth=0.8)


def _plan(view: _View, design: Installation) -> list[str]:
    """Draw the transformers and the doors in plan, and list what of them is only schematic."""
    room, schematic = design.room, []
    clear = _clearance(view, design)
    if (names := _unit_names(design)) and min(view.w, view.h) > 0.5:
        _transformers(view, names, clear)
        schematic.append("the size and place of each transformer")
    if room.exterior_door:
        wide = room.exterior_door_width
        _door(view, -view.wall, wide.value * view.scale if wide else None, -1, "Exterior door", wide)
        schematic.append("the exterior door's place" if wide else "the exterior door's place and width")
    if room.interior_door or (room.interior_door is None and room.door_rating):
        name = "Interior door" if room.interior_door else "Rated door"
        _door(view, view.h, None, 1, name, room.door_rating)
        schematic.append(f"the {name.lower()}'s place and width")
    return schematic


def _clearance(view: _View, design: Installation) -> float:
    """Draw the least clearance to the walls, if every unit states one, and give it in inches on the paper."""
    stated = [unit.clearance_to_walls for unit in design.transformers if unit.clearance_to_walls]
    if not stated or len(stated) < len(design.transformers):
        return 0.0
    least = min(stated, key=lambda size: size.value)
    clear = least.value * view.scale
    if not 0 < 2 * clear < min(view.w, view.h):
        return 0.0
    view.box(clear, clear, view.w - 2 * clear, view.h - 2 * clear, ec=AMBER, ls=":")
    view.text(view.w / 2, clear + 0.08, f"{view.stated(least)} clear of the walls", color=AMBER, size=6)
    return clear


def _unit_names(design: Installation) -> list[str]:
    """A name for each transformer to draw, or one for them all if they are too many."""
    counts = [1 if unit.count is None else unit.count for unit in design.transformers]
    if sum(counts) > _MOST_UNITS:
        return [f"{sum(counts)} units"]
    named = zip(entry_names(design.transformers), counts, strict=True)
    return [f"{name}\n{at + 1} of {count}" if count > 1 else name for name, count in named for at in range(count)]


def _transformers(view: _View, names: list[str], clear: float) -> None:
    """Draw a box for each name, in one or two rows, inside the clearance."""
    columns = len(names) if len(names) < 4 else math.ceil(len(names) / 2)
    rows = math.ceil(len(names) / columns)
    w, h = (view.w - 2 * clear) / columns, (view.h - 2 * clear) / (rows + 0.4)
    side = 0.6 * min(w, h, 0.9)
    for at, name in enumerate(names):
        x, y = clear + w * (at % columns + 0.5), clear + h * (rows - at // columns - 0.3)
        view.box(x - side / 2, y - side / 2, side, side, ec=BLUE, fc="#eaf1f8", ls="--")
        view.text(x, y, name if len(name) < 10 else f"{name[:8]}…", color=BLUE)


def _door(view: _View, y: float, wide: float | None, side: int, name: str, detail: object) -> None:
    """Draw a door in the middle of a wall, with its name on the given `side`. One of unknown width is dashed."""
    size, thick = min(wide or min(0.4, view.w / 4), view.w), max(view.wall, 0.05)
    y -= (thick - view.wall) / 2
    view.box((view.w - size) / 2, y, size, thick, fc="white", ec=BLUE, ls="-" if wide else "--", zorder=3)
    words = f"{name}, {view.stated(detail)}" if detail else name
    view.text(view.w / 2, y + thick / 2 + side * (thick / 2 + 0.08), words, color=BLUE)


def _section(view: _View, design: Installation) -> None:
    """Write the ratings and the protection on the room's section, and draw its sill."""
    room = design.room

    def rated(name: str, rating: object, thickness: object) -> str:
        """Word an element's fire rating, or else the room's, with any thickness."""
        parts = [view.stated(part) for part in (rating or room.fire_rating, thickness) if part]
        return f"{name}: {', '.join(parts) or 'rating not stated'}"

    view.text(view.w / 2, view.h + view.wall + 0.09, rated("Ceiling", room.ceiling_rating, None))
    view.text(view.w + view.wall + 0.1, view.h / 2, rated("Walls", room.wall_rating, room.wall_thickness), rotation=90)
    below = room.floor_thickness.value * view.scale if room.floor_thickness else 0.0
    floor = rated("Floor", room.floor_rating, room.floor_thickness)
    if room.floor_on_earth:
        floor += ", on earth"
    view.text(view.w / 2, -below - 0.1, floor)
    inside = {"Detection": room.detection, "Suppression": room.suppression, "Ventilation": room.ventilation}
    notes = [f"{name}: {shown(value)}" for name, value in inside.items() if value]
    if room.containment_volume:
        notes.append(f"Containment: {view.stated(room.containment_volume)}")
    sill = min(room.sill_height.value * view.scale, view.h) if room.sill_height else 0.0
    if sill:
        view.box(0, 0, view.w, sill, fc="#fdf1d8", ec=AMBER, lw=0.5)
        view.text(view.w / 2, sill + 0.08, f"Sill: {view.stated(room.sill_height)}", color=AMBER)
    if view.w > 1.5 and view.h - sill > 0.13 * len(notes) + 0.3:
        view.text(view.w / 2, view.h - 0.08, "\n".join(notes), va="top", color=GREY, linespacing=1.4)


def _scale_bar(axes: "Axes", scale: float, units: Units) -> None:
    """Draw a scale bar of the longest round length that takes no more than an inch and a half."""
    unit = scale / units.convert(1.0, "m")
    power = 10.0 ** math.floor(math.log10(1.5 / unit))
    length = next(step * power for step in (5, 2, 1) if step * power * unit <= 1.5 + 1e-9)
    xs = [_MARGIN + length * unit * share for share in (0, 0.5, 1)]
    axes.plot(xs, [0.2] * 3, color=INK, lw=1, marker="|", markersize=5)
    for x, text in zip(xs, ("0", f"{length / 2:g}", f"{length:g} {units.name('m')}"), strict=True):
        axes.text(x, 0.07, text, ha="center", va="center", size=6.5)
