"""A yard's plan drawn to scale, with its distances or with its heat flux."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Container, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from checker.installation.fields.section import pair_name
from checker.installation.outdoors.exposure import Pair
from checker.installation.outdoors.following import DISTANCE, FROM_CONTAINMENT
from checker.installation.outdoors.plan import Plan
from checker.quantities.numbers import significant
from checker.report.document import Drawn, chart
from checker.report.drawings.sheet import Sheet
from checker.report.drawings.style import GREEN, GREY, RED
from checker.report.series import MOST_APART, gathered, pattern
from checker.report.units import Units

if TYPE_CHECKING:
    from checker.installation.outdoors.solids import Solids

_AROUND = 4.0  # metres shown round a typical unit and what it fails against
_CODE_COLOURS = ("#6b3fa0", "#0e7c86", "#a0527a", "#5c6b1f")
_FLUX_COLOURS = (RED, "#d9730d", "#b8930a", GREY)
_BACKED = {"facecolor": "white", "edgecolor": "none", "pad": 0.8, "alpha": 0.85}


class Gap(NamedTuple):
    """A pair, the distances in metres that each code needs of it by each path, and its worst finding."""

    pair: Pair
    needs: Mapping[tuple[str, str], float]
    verdict: str | None

    @property
    def name(self) -> str:
        return pair_name(self.pair.unit, self.pair.id or "")

    @staticmethod
    def length(metres: float, units: Units) -> str:
        """Word a distance, rounded down, so that one which falls short never looks enough."""
        return f"{significant(math.floor(units.convert(metres, 'm') * 10 + 1e-4) / 10, 9)} {units.name('m')}"


class Contour(NamedTuple):
    """How far from a unit's bund its fire gives this flux."""

    unit: str
    kw_per_m2: float
    metres: float


def typical_unit(plan: Plan, gaps: Sequence[Gap]) -> str | None:
    """Pick a unit to show closely, on a plan with too many to dimension: the first of those that fail most."""
    if len(plan.transformers) <= MOST_APART:
        return None
    failures = Counter(gap.pair.unit for gap in gaps if gap.verdict == "fail")
    return max((unit.id for unit in plan.transformers), key=lambda name: failures[name])


@chart
def distances_chart(plan: Plan, gaps: Sequence[Gap], units: Units, around: str | None = None) -> Drawn:
    """Draw the plan, or the part `around` one unit, with the distances that matter most and what the codes require.

    A plan of many units has a line for every failure, and the figure of only the least of each kind of distance.
    """
    from checker.installation.outdoors.solids import solids_of

    named = solids_of(plan).named
    drawn = [g for g in gaps if g.pair.unit in named and g.pair.target in named and around in (None, g.pair.unit)]
    shown, crowded = worth_showing(drawn), not around and len(plan.transformers) > MOST_APART
    sheet = Sheet(plan, units, _window(plan, around, shown) if around else None)
    if around:
        shown = [gap for gap in shown if sheet.window.contains(line_of(sheet.solids, gap))]
    figured = least_of_each_kind(shown, typical_unit(plan, gaps)) if crowded else shown
    ringed = [] if crowded else [gap for gap in shown if gap.needs and not is_underfoot(sheet.solids, gap)]
    _draw_required_arcs(sheet, ringed)
    _draw_distances(sheet, shown, {gap.name for gap in figured})
    return sheet.finished(_caption(around, crowded, bool(ringed), any(gap.verdict == "fail" for gap in drawn)))


def _caption(around: str | None, crowded: bool, ringed: bool, fails: bool) -> str:
    """Say what a drawing of distances shows, and how to read it."""
    caption = f"{around} and what is near it" if around else "The yard's plan"
    caption += ", to scale, with the clear distances that matter most."
    if crowded:
        caption += " Of like distances, only the least has its figure, here or in the close view."
    if ringed:
        caption += " Dashed lines are the distances that the codes require."
    if fails:
        caption += " Those that fail are in red."
    return caption


def _window(plan: Plan, unit: str, gaps: Sequence[Gap]) -> Any:
    """Frame a unit's pool, the distances that it must keep, and the nearest part of all that it fails against."""
    from shapely import shortest_line, union_all

    from checker.installation.outdoors.solids import solids_of

    solids = solids_of(plan)
    pool = (solids.pool(solids.named[unit]) or solids.named[unit]).figure
    reach = max((metres for gap in gaps for metres in gap.needs.values()), default=_AROUND)
    failing = (shortest_line(pool, solids.named[str(g.pair.target)].figure) for g in gaps if g.verdict == "fail")
    return union_all([pool.buffer(reach), *failing]).buffer(_AROUND).envelope


def least_of_each_kind(gaps: Sequence[Gap], typical: str | None) -> list[Gap]:
    """Pick the shortest of each group of like distances, but for the failures in the `typical` unit's close view."""
    groups = gathered(gaps, lambda gap: gap.name, lambda gap: (pattern(gap.name), gap.verdict, *gap.needs.items()))
    least = (min(same, key=lambda gap: (_clear_distance(gap), gap.pair.unit != typical)) for same in groups)
    return [gap for gap in least if gap.verdict != "fail" or gap.pair.unit != typical]


def _clear_distance(gap: Gap) -> float:
    """Give a pair's distance in metres, or infinity if it is unknown, so that it sorts last."""
    return float(gap.pair.distance.value) if gap.pair.distance else math.inf


def _governing(gap: Gap) -> tuple[str, float]:
    """Give the path and the metres of the greatest distance that a pair must keep."""
    (_, path), metres = max(gap.needs.items(), key=lambda need: need[1], default=(("", DISTANCE), 0))
    return path, metres


def _start(solids: Solids, gap: Gap, path: str) -> Any:
    """Give the figure that a distance is measured from: the unit's, or its pool's."""
    unit = solids.named[str(gap.pair.unit)]
    return ((solids.pool(unit) or unit) if path == FROM_CONTAINMENT else unit).figure


def line_of(solids: Solids, gap: Gap) -> Any:
    """Give the line along which a pair's governing distance is measured."""
    from shapely import shortest_line

    return shortest_line(_start(solids, gap, _governing(gap)[0]), solids.named[str(gap.pair.target)].figure)


def is_underfoot(solids: Solids, gap: Gap) -> bool:
    """Tell whether a pair is of a unit and the roof that it stands on."""
    roof = solids.roof_under(solids.named[str(gap.pair.unit)])
    return roof is not None and roof.id == gap.pair.target


def _draw_required_arcs(sheet: Sheet, gaps: Sequence[Gap]) -> None:
    """Draw each distance that a code requires, as an arc toward the thing."""
    codes = list(dict.fromkeys(code for gap in gaps for code, _ in gap.needs))
    for gap in gaps:
        for (code, path), metres in gap.needs.items():
            arc = arc_of(sheet.solids, gap, path, metres)
            colour = _CODE_COLOURS[codes.index(code) % len(_CODE_COLOURS)]
            sheet.trace(arc, f"Required by {code[:30]}", color=colour, linewidth=0.9, linestyle="--")


def _draw_distances(sheet: Sheet, gaps: Sequence[Gap], figured: Container[str]) -> None:
    """Draw the distances that are `figured`, and every failure. Two things have one line between them."""
    lines = set[frozenset[Any]]()
    for gap in sorted(gaps, key=lambda gap: (gap.verdict != "fail", gap.name not in figured)):
        ends = frozenset((gap.pair.unit, gap.pair.target))
        if ends not in lines and (gap.name in figured or gap.verdict == "fail"):
            text = figure_of(sheet.solids, gap, sheet.units) if gap.name in figured else ""
            _draw_distance(sheet, line_of(sheet.solids, gap), text, gap)
            lines.add(ends)


def figure_of(solids: Solids, gap: Gap, units: Units, with_need: bool = False) -> str:
    """Word a distance, with any rise to the thing, and with what is needed if it fails or that is asked for."""
    pair, (path, needed) = gap.pair, _governing(gap)
    given = getattr(pair, path.partition(".")[2])
    lines = [gap.length(given.value if given else line_of(solids, gap).length, units)]
    if is_underfoot(solids, gap):
        lines.append("on its roof")
    if pair.vertical_clearance and pair.vertical_clearance.value:
        lines.append(f"{gap.length(pair.vertical_clearance.value, units)} above")
    if pair.id != pair.target:
        lines.append("past the wall")
    if needed and (with_need or gap.verdict == "fail"):
        lines.append(f"needs {units.show(needed, 'm')}")
    return "\n".join(lines)


def arc_of(solids: Solids, gap: Gap, path: str, metres: float) -> Any:
    """Give the part of the line at a required distance from a unit, or its bund, which faces the thing."""
    from shapely import Point, shortest_line

    start, target = _start(solids, gap, path), solids.named[str(gap.pair.target)].figure
    ring = start.buffer(max(metres, 1e-3)).exterior
    near, far = np.array(shortest_line(start, target).coords)
    toward = near + (far - near) * metres / (np.hypot(*(far - near)) or 1)
    return ring.intersection(ring.interpolate(ring.project(Point(toward))).buffer(1.5 + 0.4 * metres))


def worth_showing(gaps: Sequence[Gap]) -> list[Gap]:
    """Pick the gaps to draw: every failure, and each unit's nearest unscreened thing of each kind."""
    nearest: dict[tuple[Any, ...], Gap] = {}
    for gap in sorted(gaps, key=_clear_distance):
        if not gap.pair.screened and gap.pair.id == gap.pair.target and (gap.needs or not any(g.needs for g in gaps)):
            nearest.setdefault((gap.pair.unit, gap.pair.kind), gap)
    failures = sorted((gap for gap in gaps if gap.verdict == "fail"), key=lambda gap: gap.pair.remainder)
    return [*failures, *(g for g in nearest.values() if g.verdict != "fail")]


def _draw_distance(sheet: Sheet, line: Any, text: str, gap: Gap) -> None:
    """Draw one clear distance with any figure, coloured by its verdict."""
    colour = {"fail": RED, "pass": GREEN}.get(gap.verdict or "", GREY)
    label = {"fail": "Distance that fails", "pass": "Distance that passes"}.get(gap.verdict or "", "Clear distance")
    points = sheet.points(line.coords)
    width = 1.4 if gap.verdict == "fail" else 0.8
    drawn = sheet.axes.plot(
        *points, color=colour, linewidth=width, marker="o", markersize=2.5, zorder=6, label=sheet.key_label(label)
    )
    if gap.verdict == "fail":
        sheet.uncovered += drawn
    if not text:
        return
    weight = "bold" if gap.verdict == "fail" else "normal"
    style: dict[str, Any] = {"color": colour, "fontsize": 6.5, "fontweight": weight, "bbox": _BACKED}
    sheet.label("failures" if gap.verdict == "fail" else "distances", text, points.mean(axis=1), **style)


@chart
def flux_chart(plan: Plan, contours: Sequence[Contour], units: Units) -> Drawn:
    """Draw the plan with the heat contours of each unit's fire."""
    sheet = Sheet(plan, units)
    levels = sorted({contour.kw_per_m2 for contour in contours}, reverse=True)
    for contour in sorted(contours, key=lambda contour: -contour.kw_per_m2):
        if contour.unit in sheet.spills and contour.metres > 0:
            colour = _FLUX_COLOURS[min(levels.index(contour.kw_per_m2), len(_FLUX_COLOURS) - 1)]
            label = f"{significant(contour.kw_per_m2)} {units.name('kW/m2')}"
            sheet.trace(sheet.spills[contour.unit].buffer(contour.metres).exterior, label, color=colour, linewidth=1)
    return sheet.finished(
        "How far the heat of each unit's bund fire reaches, one fire at a time and in still air. "
        "The contours leave out the shade of firewalls and buildings."
    )
