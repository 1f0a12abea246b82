"""Fire spread: the plan shaded by risk, and the regions in which each measure wins."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import TYPE_CHECKING

from checker.hazards.spread.flashover import Enclosure
from checker.hazards.spread.results import SpreadRisk
from checker.installation.model import Installation
from checker.installation.premises.layout import compartments_of
from checker.options.studies.spread import SpreadStudy
from checker.quantities.numbers import rounded
from checker.report.digits import plain, supported
from checker.report.document import Block, Drawn, Heading, More, Paragraph, Table, chart, section
from checker.report.drawings.style import BLUE, GREY, INK, WIDTH, new_chart, plain_numbers
from checker.report.units import Units
from checker.report.view import View

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.patches import Rectangle

NOUN = "fire spread between compartments"
EVENT, INPUTS = "A fire that takes a whole compartment", "compartments"
LIMITS = (
    "A compartment is lost whole if it flashes over, and not at all otherwise. Smoke and casualties are left out.",
    "Walls fail independently, each with one probability for both directions. Fire does not pass over a roof or "
    "around a facade unless that route is listed as a wall.",
    "The brigade gets one chance at each fire, and sprinklers are credited only where it starts.",
    "Thomas's flashover correlation and the equivalent time come from rooms far smaller than a warehouse.",
    "The wall, detection and sprinkler figures are those of NEN 6079 as Dexters (2018) reports them.",
)

_MOST_ROWS = 10, 20  # in the short view, and on a page
_KINDS = {
    "neither": ("Neither", "white", ""),
    "walls": ("Walls", "#f1d9a8", "//"),
    "sprinklers": ("Sprinklers", "#b9d3ec", ".."),
    "both": ("Walls and sprinklers", BLUE, ""),
}


def risk_blocks(risk: SpreadRisk, installation: Installation, currency: str, view: View) -> Iterator[Block]:
    """The loss over the life, the plan, and the tables of compartments and of walls."""
    units, digits = view.units, supported(risk.annual_loss)
    method = f"sampled in {risk.trials:,} trials" if risk.trials else "computed exactly"
    yield Paragraph(
        f"An event is a fire that flashes over. The chance that it reaches each compartment by any route is {method}."
    )
    if risk.present_loss is not None:
        yield Heading(3, f"Present loss over the life, {currency}")
        rows = [
            (label, rounded(amount, supported(risk.annual_loss, view.digits(5))))
            for label, amount in risk.present_losses()
        ]
        yield Table(None, rows, (3, 1), "<>")
    yield Heading(3, "Compartments, the greatest loss first")
    yield _plan(risk, installation, currency, units)
    header = ("", f"Area, {units.name('m2')}", "Flashover, min", "Brigade first", "Flashovers a year")
    rooms = [
        (
            each.id,
            rounded(units.convert(each.area_m2, "m2"), 4),
            rounded(each.flashover_min) if each.flashover_possible else "never",
            {0.0: "no", 1.0: "yes"}.get(each.brigade_first, f"{each.brigade_first:.0%}"),
            *(view.chance(x, digits) for x in (each.flashovers_per_year, each.burnouts_per_year)),
            view.figure(each.annual_loss, digits),
        )
        for each in risk.worst_first()
    ]
    yield from view.cut(
        Table((*header, "Burnt out a year", f"Loss a year, {currency}"), rooms, align="<>>>>>>"), *_MOST_ROWS
    )
    walls = [
        (" and ".join(wall.between), view.figure(wall.failure_probability), rounded(wall.equivalent_time_min))
        for wall in sorted(risk.walls, key=lambda wall: -wall.failure_probability)
    ]
    table = Table(("Between", "Failure probability", "Equivalent time, min"), walls, align="<>>")
    yield from section(3, "Walls, the weakest first", *view.cut(table, *_MOST_ROWS))


def study_blocks(study: SpreadStudy, currency: str, view: View) -> Iterator[Block]:
    """Whether walls or sprinklers pay better, and from what value at risk."""
    area, per = view.units.convert(1.0, "m2"), f"/{view.units.name('m2')}"

    def per_area(value: float | None) -> str:
        """Word a sum for each square metre as one for the reader's unit of area."""
        return rounded(None if value is None else value / area)

    yield Heading(3, "Walls or sprinklers")
    yield Paragraph(
        f"The value at risk is {per_area(study.value_per_m2)} {currency}{per}. "
        f"{study.brigade_in_words(view.units.show(study.least_area_m2, 'm2'))} "
        "What follows counts only the loss from spread, and ignores the codes."
    )
    if len({region.kind for division in study.divisions for region in division.regions}) > 1:
        yield _regions(study, area, currency + per)
    regions = [(region.option, per_area(region.from_per_m2)) for region in study.regions]
    yield Table(("Option with the greatest net utility", f"From {currency}{per}"), regions, (3, 1), "<>")
    measures = study.best_first()
    first = measures[: view.most(*_MOST_ROWS)]
    rows = [
        (
            m.option,
            rounded(m.net_utility),
            "-" if m.bc is None else f"{m.bc:.2f}",
            "-" if m.irr is None else f"{m.irr:.1%}",
            *(rounded(m.payback_years), per_area(m.pays_from_per_m2), per_area(m.overtaken_from_per_m2)),
        )
        for m in measures
        if m in first or m.kind == "sprinklers"
    ]
    header = ("Option", "Net utility", "B/C", "IRR", "Payback, years", f"Pays from {per}", f"Sprinklers win from {per}")
    table, rest = Table(header, rows, align="<>>>>>>"), More(len(measures) - len(rows))
    yield from section(3, f'Each option against "{study.reference}", in {currency}', table, rest)
    walls = [(wall.option, wall.versus, rounded(wall.worth), rounded(wall.extra_cost)) for wall in study.better_walls]
    table = Table(("Option", "Against", "Loss avoided", "Extra cost"), walls, align="<<>>")
    yield from section(3, f"What a better wall is worth, {currency}", *view.cut(table, *_MOST_ROWS))


def _corners(installation: Installation, rooms: Sequence[Enclosure]) -> tuple[list[tuple[float, float]], bool]:
    """Find each compartment's corner, and whether that is its real place. If not, they are packed as listed."""
    if columns := installation.grid.columns:
        return [(at % columns * room.length, at // columns * room.width) for at, room in enumerate(rooms)], True
    given = [(space.x.value, space.y.value) for space in installation.compartments if space.x and space.y]
    if len(given) == len(rooms):
        return given, True
    width = installation.building.width
    across = width.value if width else math.sqrt(sum(room.area for room in rooms))
    corners, x, y, reach = [], 0.0, 0.0, 0.0
    for room in rooms:
        if y + room.width > 1.001 * across:
            x, y = reach, 0.0
        corners.append((x, y))
        y, reach = y + room.width, max(reach, x + room.length)
    return corners, len(rooms) == 1


@chart
def _plan(risk: SpreadRisk, installation: Installation, currency: str, units: Units) -> Drawn:
    """Draw the compartments in plan, shaded by their loss, or else by how often they burn out."""
    from matplotlib.collections import LineCollection, PatchCollection
    from matplotlib.colors import LinearSegmentedColormap, Normalize
    from matplotlib.patches import Rectangle

    rooms = [Enclosure.of(space) for space in compartments_of(installation)]
    (corners, placed), unit = _corners(installation, rooms), units.convert(1.0, "m")
    boxes = [
        Rectangle((x * unit, y * unit), room.length * unit, room.width * unit)
        for (x, y), room in zip(corners, rooms, strict=True)
    ]
    right, bottom = max(box.get_bbox().x1 for box in boxes), max(box.get_bbox().y1 for box in boxes)
    inches = min((WIDTH - 0.8) / right, 4.0 / bottom)  # on the page, for each unit of length
    figure, axes = new_chart(bottom * inches + 1.3, f"Length, {units.name('m')}", f"Width, {units.name('m')}")
    valued = risk.present_loss is not None
    shades = [(each.annual_loss or 0.0) if valued else each.burnouts_per_year for each in risk.compartments]
    norm = Normalize(0, max(shades) or 1)
    colours = LinearSegmentedColormap.from_list("risk", ["white", "#dd8070"])
    floors = PatchCollection(boxes, cmap=colours, norm=norm, edgecolor=INK, linewidth=0.8, clip_on=False)
    floors.set_array(shades)
    axes.add_collection(floors)
    axes.set(xlim=(0, right), ylim=(bottom, 0), aspect="equal")
    label = f"Loss a year, {currency}" if valued else "Burnt out a year"
    plain_numbers(figure.colorbar(floors, label=label, location="bottom", shrink=0.7, aspect=35).ax.xaxis)

    centres = {}
    for each, box, shade in zip(risk.compartments, boxes, shades, strict=True):
        centres[each.id] = box.get_center()
        _name_compartment(axes, box, [each.id, plain(shade)], inches)
    caption = f"The plan, darker where the {'expected loss is greater' if valued else 'burnouts are more frequent'}."
    if not placed:
        routes = [[centres[name] for name in wall.between] for wall in risk.walls]
        axes.add_collection(LineCollection(routes, colors=INK, linewidths=0.7, linestyles="dashed"))
        caption += " Sizes are to scale, but places are not given: dashed lines join compartments that share a wall."
    return Drawn(figure, caption)


def _name_compartment(axes: "Axes", box: "Rectangle", lines: Sequence[str], inches: float) -> None:
    """Write in a compartment's box, across it or else up it, if there is room. `inches` is the plan's scale."""
    needs, wide, high = 0.068 * max(map(len, lines)), box.get_width() * inches, box.get_height() * inches
    fits_across, fits_up = needs < wide and high > 0.28, needs < high and wide > 0.28
    if fits_across or fits_up:
        backing = {"facecolor": "white", "edgecolor": "none", "pad": 1.2}
        x, y = box.get_center()
        turn = 0 if fits_across else 90
        axes.text(x, y, "\n".join(lines), ha="center", va="center", size=7, rotation=turn, bbox=backing)


@chart
def _regions(study: SpreadStudy, area: float, price: str) -> Drawn:
    """Chart which measure wins, by value at risk and number of compartments."""
    from matplotlib.patches import Patch

    figure, axes = new_chart(3.6, "Compartments, if walls are built", f"Value at risk, {price}")
    bands = [[next(run) for _, run in groupby(each.regions, lambda r: r.kind)] for each in study.divisions]
    marks = [study.value_per_m2, *(region.from_per_m2 for band in bands for region in band if region.from_per_m2)]
    low, high = min(marks) / area / 3, max(marks) / area * 3
    for at, band in enumerate(bands):
        edges = [low, *(max(low, region.from_per_m2 / area) for region in band[1:]), high]
        for region, start, end in zip(band, edges, edges[1:], strict=False):
            _, colour, hatch = _KINDS[region.kind]
            axes.bar(at, end - start, 0.8, start, color=colour, hatch=hatch, edgecolor=GREY, linewidth=0.6)
    now = axes.axhline(study.value_per_m2 / area, color=INK, linestyle="--", label="Value now")
    margin = max(0.6, 3 - len(bands) / 2)
    axes.set(yscale="log", ylim=(low, high), xlim=(-margin, len(bands) - 1 + margin))
    axes.set_xticks(range(len(bands)), [str(each.compartments) for each in study.divisions])
    plain_numbers(axes.yaxis)
    shown = {region.kind for band in bands for region in band}
    keys = [
        Patch(facecolor=colour, hatch=hatch, edgecolor=GREY, label=name)
        for kind, (name, colour, hatch) in _KINDS.items()
        if kind in shown
    ]
    figure.legend(handles=[*keys, now], loc="outside upper center", ncols=5, handleheight=1.4)
    return Drawn(figure, "The measure with the greatest net utility, by value at risk and number of compartments.")
