"""The charts of an explosion."""

import textwrap
from collections.abc import Sequence
from itertools import cycle
from typing import TYPE_CHECKING

import numpy as np

from checker.hazards.explosion.results import Criteria, ExplosionRisk, FNPoint, Loads
from checker.installation.model import Installation
from checker.phrase import say
from checker.quantities.prose import prose
from checker.report.document import Drawn, chart
from checker.report.drawings.style import AMBER, BLUE, GREEN, GREY, INK, RED, new_chart, plain_numbers
from checker.report.units import Units

if TYPE_CHECKING:
    from matplotlib.axes import Axes

LOOKS = ((INK, "o"), (BLUE, "s"), (GREEN, "^"), (AMBER, "D"), (RED, "v"), (GREY, "x"))


def _label(text: str, width: int) -> str:
    """Wrap a label to at most three lines."""
    return textwrap.fill(text, width, max_lines=3, placeholder="...")


def _finish(axes: "Axes", legend: bool = True) -> None:
    """Give a chart its plain numbers, its grid and its legend."""
    plain_numbers(axes.xaxis)
    plain_numbers(axes.yaxis)
    axes.grid()
    if legend:
        lines = list(axes.lines)
        labels = [_label(str(line.get_label()), 26) for line in lines]
        axes.legend(lines, labels, loc="upper left", bbox_to_anchor=(1.01, 1), handlelength=3, labelspacing=0.8)


@chart
def pressure_chart(risk: ExplosionRisk, units: Units) -> Drawn:
    """Chart the blast's overpressure against distance, marking the radius of each effect."""
    figure, axes = new_chart(3.2, f"Distance, {units.name('m')}", f"Overpressure, {units.name('bar')}")
    distance, pressure = risk._profile
    axes.loglog(units.convert(distance, "m"), units.convert(pressure, "bar"), color=BLUE)
    for radius in risk.radii:
        if radius.distance_m:
            point = (units.convert(radius.distance_m, "m"), units.convert(radius.overpressure_bar, "bar"))
            axes.plot(*point, "o", color=INK, markersize=4)
            label = f"{units.show(radius.overpressure_bar, 'bar')} at {units.show(radius.distance_m, 'm')}"
            axes.annotate(label, point, xytext=(7, 2), textcoords="offset points")
    _finish(axes, legend=False)
    return Drawn(
        figure,
        say("Overpressure against distance, from {}, with the congestion factor.", prose(risk.blast_curve or "")),
    )


@chart
def zone_chart(risk: ExplosionRisk, installation: Installation, units: Units) -> Drawn:
    """Draw the blast's zones of effect as circles round the transformer, with any exclusion zone."""
    from matplotlib.patches import Circle

    label = f"Distance from the transformer, {units.name('m')}"
    figure, axes = new_chart(3.7, label, label)
    zones = [(radius, units.convert(radius.distance_m, "m")) for radius in risk.radii if radius.distance_m]
    edge = 1.05 * zones[0][1]
    for index, (radius, size) in enumerate(zones):
        title = f"{units.show(radius.overpressure_bar, 'bar')} within {units.show(radius.distance_m or 0, 'm')}"
        effect = _label(radius.effect, 36)
        shade = str(0.94 - 0.62 * index / max(1, len(zones) - 1))
        text = f"{title}\n{effect}" if len(zones) <= 6 else title
        axes.add_patch(Circle((0, 0), size, facecolor=shade, edgecolor=INK, linewidth=0.6, label=text))
    if exclusion := installation.risk.explosion.exclusion_radius:
        size, text = units.convert(exclusion.value, "m"), f"Exclusion zone, {units.show(exclusion.value, 'm')}"
        axes.add_patch(Circle((0, 0), size, fill=False, edgecolor=RED, linestyle="--", linewidth=1.4, label=text))
        edge = max(edge, 1.05 * size)
    axes.plot(0, 0, "+", color="white")
    axes.set(xlim=(-edge, edge), ylim=(-edge, edge), aspect="equal", anchor="W")
    axes.legend(loc="center left", bbox_to_anchor=(1.03, 0.5), labelspacing=0.9)
    return Drawn(figure, "The zones of effect in plan, to scale. Walls and tunnels are not allowed for.")


@chart
def fn_chart(curves: Sequence[tuple[str, tuple[FNPoint, ...]]], criteria: Sequence[Criteria]) -> Drawn:
    """Chart how often N or more people die in each design, against the lines of the tolerability criteria."""
    from matplotlib.ticker import LogLocator

    figure, axes = new_chart(3.2, "Deaths, N", "Frequency of N or more, a year")
    most = max(10, *(2 * fn[-1].n for _, fn in curves), *(2 * each.at_deaths for each in criteria))
    axes.set(xscale="log", yscale="log", xlim=(0.9, most))
    for (name, fn), (colour, marker) in zip(curves, LOOKS, strict=False):
        n, frequency = [1, *(p.n for p in fn)], [fn[0].frequency, *(p.frequency for p in fn)]
        marks = slice(1, None, 1 + len(fn) // 15)
        axes.plot(
            n, frequency, drawstyle="steps-pre", color=colour, marker=marker, markersize=4, markevery=marks, label=name
        )
    lines = {(c.intolerable, c.at_deaths, c.slope): (f"intolerable above: {c.name}", RED) for c in criteria}
    lines |= {
        (c.acceptable, c.at_deaths, c.slope): ("broadly acceptable below", GREEN) for c in criteria if c.acceptable
    }
    for ((limit, at, slope), (text, colour)), dashes in zip(lines.items(), cycle(("--", "-.", ":")), strict=False):
        if slope is None:
            axes.plot(at, limit, "*", color=colour, markersize=9, label=text)
        else:
            ends = np.array([1, most])
            axes.plot(ends, limit * (ends / at) ** slope, dashes, color=colour, linewidth=1, label=text)
    axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5) if most <= 1000 else (1,)))
    _finish(axes)
    return Drawn(figure, "The F-N curve: how often N or more people die, against the tolerability criteria.")


@chart
def exceedance_chart(layouts: Sequence[tuple[str, Loads]], units: Units) -> Drawn:
    """Chart how often each overpressure is reached in each layout, with the target frequency and the wall strength."""
    figure, axes = new_chart(3.0, f"Overpressure, {units.name('bar')}", "Frequency of this or more, a year")
    axes.set_yscale("log")
    for (name, loads), (colour, marker) in zip(layouts, LOOKS, strict=False):
        points = loads.exceedance
        pressure = units.convert(np.array([0, *(point.overpressure_bar for point in points)]), "bar")
        frequency = [points[0].frequency, *(point.frequency for point in points)]
        text = f"{name} (screening estimate)" if loads.pressures_from == "screening estimate" else name
        axes.plot(
            pressure,
            frequency,
            drawstyle="steps-pre",
            color=colour,
            marker=marker,
            markersize=4,
            markevery=slice(1, None),
            label=text,
        )
    first = layouts[0][1]
    axes.axhline(first.target_frequency or 0, color=GREY, linestyle="--", linewidth=1, label="target frequency")
    if first.wall_strength_bar is not None:
        axes.axvline(units.convert(first.wall_strength_bar, "bar"), color=RED, linestyle=":", label="wall strength")
    axes.set_xlim(left=0)
    _finish(axes)
    return Drawn(figure, "The exceedance curve. The design load is where it steps down through the target frequency.")
