"""A plan's shapes on a sheet, to scale, with their names and a key."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from checker.installation.outdoors.plan import Plan, Shape
from checker.report.document import Drawn
from checker.report.drawings.style import AMBER, BLUE, GREY, INK, PALE, WIDTH, new_chart
from checker.report.series import MOST_APART, gathered, pattern
from checker.report.units import Units

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.lines import Line2D
    from matplotlib.patches import Patch
    from matplotlib.text import Annotation

    from checker.installation.outdoors.solids import Body

_STYLES: dict[str, tuple[str, dict[str, Any]]] = {  # in the order of the key
    "transformers": ("Transformer", {"facecolor": "#cfe0f2", "edgecolor": BLUE, "zorder": 4}),
    "bunds": ("Bund", {"facecolor": "#f6f0e2", "edgecolor": AMBER, "linewidth": 0.7, "zorder": 1}),
    "buildings": ("Building", {"facecolor": PALE, "edgecolor": INK, "zorder": 2}),
    "equipment": ("Other plant", {"facecolor": "white", "edgecolor": GREY, "zorder": 3}),
    "firewalls": ("Firewall", {"color": INK, "linewidth": 3.2, "solid_capstyle": "butt", "zorder": 5}),
    "openings": ("Opening", {"color": "#1aa0b8", "linewidth": 3.2, "solid_capstyle": "butt", "zorder": 5.5}),
    "boundaries": ("Boundary", {"color": GREY, "linewidth": 0.9, "linestyle": "-.", "zorder": 1}),
}
KIND_NAMES = {key: name for key, (name, _) in _STYLES.items()}
_OVERHEAD = {"facecolor": "none", "linestyle": "--", "zorder": 4.5}  # of what is above a unit, which stays in sight
_PRECEDENCE = ("failures", "transformers", "buildings", "firewalls", "equipment", "openings", "distances", "boundaries")
_CENTRED: dict[str, Any] = {"ha": "center", "va": "center", "zorder": 8, "clip_on": True}


class Sheet:
    """A plan's shapes, drawn in the reader's units, with the labels that are still to be placed."""

    def __init__(self, plan: Plan, units: Units, window: Any = None) -> None:
        """Draw and name a plan's shapes. With a `window`, only that rectangle of the plan is shown."""
        from checker.installation.outdoors.solids import solids_of

        solids = solids_of(plan)
        self.solids, self.units, self.window = solids, units, window
        self.scale, self.keyed = units.convert(1.0, "m"), set[str]()
        self.labels: dict[str, list[Annotation]] = {key: [] for key in _PRECEDENCE}
        self.uncovered: list[Line2D | Patch] = []  # what no label may hide
        self.figures = {name: body.figure for name, body in solids.named.items()}
        self.spills = {unit.id: (solids.pool(unit) or unit).figure for unit in solids.units}
        self.figure, self.axes = new_chart(4, units.name("m"), units.name("m"))
        self.has_typical_names = False
        for key in _STYLES:
            bodies = [body for body in solids.lists[key].all if window is None or window.intersects(body.figure)]
            for body in bodies:
                self._draw(body)
            for body in self._worth_naming(key, bodies):
                self._name(body)

    def _draw(self, body: Body) -> None:
        """Draw one shape. A bund on a roof lies over its building, and what is above a unit is only outlined."""
        label, style = _STYLES[body.key]
        if body.key == "bunds" and body.base > 0:
            style = style | {"zorder": 2.5}
        elif body.key in ("buildings", "equipment") and any(body.is_over(unit) for unit in self.solids.units):
            label, style = "Above a unit", style | _OVERHEAD
        draw = self.axes.fill if isinstance(body.shape, Shape) else self.axes.plot
        drawn = draw(*self.points(body.shape.corners()), label=self.key_label(label), **style)
        self.uncovered += drawn if body.key in ("transformers", "equipment", "openings", "firewalls") else ()

    def _worth_naming(self, key: str, bodies: Sequence[Body]) -> Iterator[Body]:
        """Pick the shapes to name: every unit and building, and of many like things only the last."""
        if key == "bunds":
            return
        for same in gathered(bodies, lambda body: body.id, lambda body: (pattern(body.id), body.base)):
            typical = key not in ("transformers", "buildings") and len(same) > MOST_APART
            self.has_typical_names |= typical
            yield from same[-1:] if typical else same

    def points(self, points: Any) -> Any:
        """Turn points in metres into arrays of x and y in the reader's units."""
        return np.array(points, dtype=float).T * self.scale

    def key_label(self, label: str) -> str | None:
        """Give a label for the key the first time only. A space keeps matplotlib from reading a leading underscore."""
        new = label not in self.keyed
        self.keyed.add(label)
        return f" {label}" if new else None

    def _name(self, body: Body) -> None:
        """Label a shape in its middle, or a line beside it, with its level if it starts above the ground."""
        shape, key = body.shape, body.key
        level = f"\n{'sill' if key == 'openings' else 'base'} {self.units.show(body.base, 'm', 4)}" if body.base else ""
        name, outline = body.id[:40], body.figure if self.window is None else body.figure.intersection(self.window)
        if isinstance(shape, Shape):
            middle = outline.centroid if outline.contains(outline.centroid) else outline.representative_point()
            weight = "bold" if key == "transformers" else "normal"
            crowded = key == "transformers" and len(self.solids.units) > MOST_APART and self.window is None
            small: dict[str, Any] = {"fontsize": 6.5} if key == "equipment" or crowded else {}
            self.label(key, name + level, self.points(middle.coords[0]), fontweight=weight, **small)
            return
        first, second = np.array(shape.corners()[:2])
        rating = getattr(shape, "rating", None)
        at = second if key == "firewalls" else (first + second) / 2
        text = f"{name}, {rating}" if rating and rating.integrity else name
        offset = (0, 7 if key == "firewalls" and second[1] >= first[1] else -7)
        if key == "openings" and (unit := self.solids.lists["transformers"].nearest(body)):
            side = 1 if unit.figure.centroid.y < at[1] else -1  # away from the distance that leads to it
            offset = (0, side * (11 if level else 7))
        self.label(key, text + level, self.points(at), offset, fontsize=6.5)

    def label(self, kind: str, text: str, at: Any, offset: tuple[int, int] = (0, 0), **style: Any) -> None:
        """Add a label, which `finished` will move clear of the others in the order of its `kind`."""
        self.labels[kind].append(self.axes.annotate(text, at, offset, textcoords="offset points", **style, **_CENTRED))

    def trace(self, curve: Any, label: str, **style: Any) -> None:
        """Draw a curve, which may be in several pieces."""
        for part in getattr(curve, "geoms", [curve]):
            self.axes.plot(*self.points(part.coords), label=self.key_label(label), zorder=3, **style)

    def finished(self, caption: str) -> Drawn:
        """Size the sheet, add its key and place its labels."""
        from checker.report.drawings.labels import spread_out

        axes: Axes = self.axes
        axes.set_aspect("equal")
        axes.margins(0.04)
        axes.grid(linewidth=0.4)
        shape, tallest = axes.dataLim.height / max(axes.dataLim.width, 1e-9), 5.6
        if self.window is not None:
            west, south, east, north = (edge * self.scale for edge in self.window.bounds)
            axes.set(xlim=(west, east), ylim=(south, north))
            shape, tallest = (north - south) / (east - west), 3.2
        self.figure.set_figheight(
            min(max((WIDTH - 0.6) * shape, 1.5), tallest) + 0.55 + 0.17 * math.ceil(len(self.keyed) / 3)
        )
        axes.ticklabel_format(style="plain", useOffset=False)  # survey coordinates are read whole
        self.figure.legend(loc="outside lower center", ncols=3, fontsize=7)
        labels = [label for each in self.labels.values() for label in each]
        fixed, vital = self.labels["distances"], self.labels["failures"]
        dropped = spread_out(axes, labels, fixed=fixed, vital=vital, clear_of=self.uncovered)
        if self.has_typical_names:
            caption += " Of many like things, only one is named."
        if dropped:
            caption += " Names and figures that do not fit are left out."
        return Drawn(self.figure, caption)
