"""Keeping a drawing's labels clear of one another."""

from collections.abc import Container, Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.text import Annotation

from checker.report.drawings.style import GREY

_GRID = ((x, y) for x in range(-48, 49, 8) for y in range(-52, 53, 4))
_STEPS = sorted(_GRID, key=lambda step: abs(complex(*step)))  # in points
_LEADER = {"arrowstyle": "-", "color": GREY, "linewidth": 0.5, "shrinkB": 0}


def spread_out(axes: Axes, labels: Sequence[Annotation], fixed: Container[Annotation]) -> bool:
    """Each in turn takes the nearest place that is clear of those before it and of other things' shapes.

    Their offsets are in points. One that has moved off its point gets a leader, and a `fixed` one never leaves it.
    One that finds no place is taken away, and the answer is whether any was.
    """
    axes.figure.figure.draw_without_rendering()
    pixels, frame, taken = axes.figure.dpi / 72, axes.get_window_extent(), list[Any]()
    shapes = [patch.get_window_extent() for patch in axes.patches]
    for label in labels:
        extent, point = label.get_window_extent().padded(pixels), axes.transData.transform(label.xy)
        others = [] if label in fixed else [shape for shape in shapes if not shape.padded(pixels).contains(*point)]
        for x, y in _STEPS:
            box = extent.translated(x * pixels, y * pixels)
            if label in fixed and not box.padded(-pixels).contains(*point):
                continue
            if frame.count_contains(box.corners()) == 4 and not box.count_overlaps([*taken, *others]):
                taken.append(box)
                label.xyann = (label.xyann[0] + x, label.xyann[1] + y)
                if (x or y) and not box.padded(2 * pixels).contains(*point):
                    leader = _LEADER | {"patchA": label}
                    axes.annotate("", label.xy, label.xyann, textcoords="offset points", arrowprops=leader, zorder=7)
                break
        else:
            label.remove()
    return len(taken) < len(labels)
