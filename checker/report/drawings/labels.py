"""Keeping a drawing's labels clear of one another."""

from collections.abc import Container, Iterator, Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.text import Annotation
from matplotlib.transforms import Bbox

from checker.report.drawings.style import GREY

_GRID = ((x, y) for x in range(-80, 81, 8) for y in range(-80, 81, 4))
_STEPS = sorted(_GRID, key=lambda step: abs(complex(*step)))  # in points
_NEAR = [(x, y) for x, y in _STEPS if abs(x) <= 48 and abs(y) <= 52]
_LEADER = {"arrowstyle": "-", "linewidth": 0.5, "shrinkA": 0, "shrinkB": 0}


def spread_out(
    axes: Axes,
    labels: Sequence[Annotation],
    *,
    fixed: Container[Annotation],
    vital: Container[Annotation],
    clear_of: Sequence[Line2D | Patch],
) -> bool:
    """Move a drawing's labels apart, and tell whether any had to be dropped.

    Each in turn takes the nearest place that is clear of those before it, and of the things to keep `clear_of`.

    A name also keeps off other things' shapes, and may lie inside its own. Offsets are in points. One that has moved
    off its point gets a leader, and a `fixed` one never leaves it. A `vital` one may go further, and covers a
    thing sooner than be lost. One that finds no place is taken away, and the answer is whether any was.
    """
    axes.figure.figure.draw_without_rendering()
    pixels, frame, taken = axes.figure.dpi / 72, axes.get_window_extent(), list[Bbox]()
    shapes = [patch.get_window_extent() for patch in axes.patches]
    outlines = [(thing.get_path().transformed(thing.get_transform()), isinstance(thing, Patch)) for thing in clear_of]

    def places(label: Annotation, point: Any) -> Iterator[tuple[int, int, Bbox]]:
        """Yield each offset at which a label would be clear, the nearest first, with the box that it would fill."""
        extent, name = label.get_window_extent().padded(pixels), label not in fixed and label not in vital
        others = [shape for shape in shapes if name and not shape.padded(pixels).contains(*point)]
        things = [(path, solid and not (name and path.contains_point(point))) for path, solid in outlines]
        for steps, avoided in ((_STEPS, things), (_STEPS, [])) if label in vital else ((_NEAR, things),):
            for x, y in steps:
                box = extent.translated(x * pixels, y * pixels)
                if label in fixed and not box.padded(-pixels).contains(*point):
                    continue
                free = frame.count_contains(box.corners()) == 4 and not box.count_overlaps([*taken, *others])
                if free and not any(path.intersects_bbox(box, filled) for path, filled in avoided):
                    yield x, y, box

    for label in labels:
        point = axes.transData.transform(label.xy)
        if not (place := next(places(label, point), None)):
            label.remove()
            continue
        x, y, box = place
        taken.append(box)
        label.xyann = (label.xyann[0] + x, label.xyann[1] + y)
        if (x or y) and (label in vital or not box.padded(2 * pixels).contains(*point)):
            leader = _LEADER | {"patchA": label, "color": label.get_color() if label in vital else GREY}
            axes.annotate("", label.xy, label.xyann, textcoords="offset points", arrowprops=leader, zorder=7)
    return len(taken) < len(labels)
