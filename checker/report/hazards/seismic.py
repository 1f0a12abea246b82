"""Earthquake risk: base shear, fragility, and Hydro-Québec's index."""

from collections.abc import Iterator, Sequence
from itertools import cycle

from checker.hazards.seismic.results import ItemRisk, Parameter, Range, RiskIndex, SeismicRisk
from checker.installation.model import Installation
from checker.installation.paths.facts import design_facts
from checker.phrase import CodeName, Phrase, facts_listed, listed, say
from checker.quantities.numbers import rounded
from checker.report.digits import share
from checker.report.document import Block, Drawn, Heading, Marked, More, Paragraph, Table, chart
from checker.report.drawings.style import AMBER, BLUE, GREEN, GREY, INK, PALE, RED, new_chart, plain_numbers
from checker.report.view import View

NOUN, EVENT, INPUTS = "earthquake", "An earthquake that puts the substation out of service", "site"
LOSS_IS_OF_EVENTS = False
LIMITS = (
    "Earthquake damage is judged from peak ground acceleration alone. Items fail independently under the same "
    "shaking; pull through conductors, liquefaction and fire after the earthquake are not modelled.",
    "A curve from a maker's rating understates the failures seen in the field below about 0.45 g (Jaigirdar 2005).",
    "The building's curve scales a code's base shear with the shaking. It is a screening figure, not an analysis.",
    "Hydro-Québec's index ranks substations against each other. It is neither a probability nor a loss.",
)

_MOST_ROWS, _MOST_CURVES, _MOST_DETAILS = 25, 6, 4
_LINES = ((BLUE, "-"), (RED, "--"), (GREEN, "-."), (AMBER, ":"), (GREY, (0, (6, 2, 1, 2, 1, 2))), (BLUE, (0, (8, 4))))


def in_brief(risk: SeismicRisk) -> Iterator[str]:
    """Tell a client which items are likeliest to fail in the design earthquake."""
    items = (item for item in risk.items if item is not risk.substation)
    if chances := {item.id: item.failure_probability for item in items if item.failure_probability is not None}:
        weakest = (f"{id}, {share(chances[id])}" for id in sorted(chances, key=lambda id: -chances[id])[:3])
        yield f"In the design earthquake, these are the likeliest to fail: {'; '.join(weakest)}."
        if risk.substation and (chance := risk.substation.failure_probability) is not None:
            yield f"The chance that the substation then goes out of service is {share(chance)}."


def risk_blocks(risk: SeismicRisk, installation: Installation, currency: str, view: View) -> Iterator[Block]:
    """Set out the base shear, the fragility, the hazard curve and the risk index, as far as each was worked out."""
    if risk.frequency:
        yield Paragraph(f"An event is {EVENT.lower()}.", small=True)
    if risk.base_shear:
        yield from _base_shear(risk, installation, view)
    if risk.items:
        yield from _fragility(risk, currency, view)
    if risk.items and installation.risk.seismic.hazard_curve:
        yield _hazard_chart(sorted(point.figures for point in installation.risk.seismic.hazard_curve))
    if risk.indices:
        yield from _indices(risk.indices, view)


def _cut_to_fit_legend(name: str) -> str:
    return name if len(name) <= 28 else f"{name[:27]}…"


def _base_shear(risk: SeismicRisk, installation: Installation, view: View) -> Iterator[Block]:
    """Tabulate each code's base shear and the building's reliability against it, with a chart if there are several."""
    units = view.units
    yield Heading(3, "Base shear, and the building's reliability against it")
    yield Paragraph("Each code's design force; its working is in that code's findings.")
    rows = [
        (
            Phrase(CodeName(s.code)),
            units.show(s.kn, "kN", view.digits(4)),
            rounded(s.reliability_index),
            _as_percentage(s.failure_probability, view),
        )
        for s in risk.base_shear
    ]
    yield Table(("Code", "Base shear", "Reliability index", "Building fails"), rows, (3, 2, 2, 2), "<>>>")
    if len(rows) > 1:
        yield _shear_chart(risk, installation, view)


@chart
def _shear_chart(risk: SeismicRisk, installation: Installation, view: View) -> Drawn:
    """Chart the base shear under each code, against the building's lateral capacity if that is stated."""
    units = view.units
    figure, axes = new_chart(0.9 + 0.3 * len(risk.base_shear), f"Base shear, {units.name('kN')}")
    shears = [units.convert(shear.kn, "kN") for shear in risk.base_shear]
    axes.barh([view.names.code(shear.code) for shear in risk.base_shear], shears, 0.55, color=PALE, edgecolor=BLUE)
    axes.invert_yaxis()
    plain_numbers(axes.xaxis)
    caption = "The base shear under each code"
    if capacity := installation.building.lateral_capacity:
        shown = units.show(capacity.to("kN"), "kN", 4)
        axes.axvline(units.convert(capacity.to("kN"), "kN"), color=INK, linestyle="--", label=f"Capacity, {shown}")
        figure.legend(loc="outside upper right")
        caption += f", against the building's lateral capacity of {shown}"
    return Drawn(figure, f"{caption}.")


def _fragility(risk: SeismicRisk, currency: str, view: View) -> Iterator[Block]:
    """The table of each item's chance of failure, and the curves of the weakest."""
    weakest = sorted(risk.items, key=lambda item: [-zone.failure_probability for zone in item.zones[3:]])
    most = view.most(_MOST_ROWS) or len(weakest)
    items = risk.items if len(weakest) <= most else weakest[:most]
    at = "" if risk.pga_g is None else f", at the site's {rounded(risk.pga_g)} g"
    order = ", the weakest first" if len(items) < len(weakest) else ""
    yield Heading(3, f"Fragility{at}{order}")
    header = ("Item", "Curve", "Fails", "Index", "Adequate to zone", "Failures a year", f"Loss a year, {currency}")
    rows = [
        (
            *(i.id, i.fragility or "-", _as_percentage(i.failure_probability, view), rounded(i.reliability_index)),
            *(
                "none" if i.highest_zone is None else str(i.highest_zone),
                view.chance(i.annual_frequency, _digits(view)),
                view.figure(i.annual_loss, _digits(view)),
            ),
        )
        for i in items
    ]
    yield Table(header, rows, (2, 4, 1.4, 1.3, 1.7, 1.7, 1.8), "<<>>>>>").trimmed()
    yield More(len(weakest) - len(items))
    yield _fragility_chart(risk, [item for item in weakest if item is not risk.substation][:_MOST_CURVES])
    if view.full:
        yield from _details(items, view)


def _details(items: Sequence[ItemRisk], view: View) -> Iterator[Block]:
    """The tables of damage states, of parts in series, and of adequacy by seismic zone."""
    states = [(i.id, state.name, _as_percentage(state.probability, view)) for i in items for state in i.states]
    yield Table(("Item", "Damage state", "Ends in it"), states, (2, 4, 2), "<<>")
    parts = [
        (item.id, part.name, view.units.show(part.moment_kn_m, "kN*m"), _as_percentage(part.failure_probability, view))
        for item in items
        for part in item.parts
    ]
    yield Table(("Item", "Part, in series", "Moment", "Fails"), parts, (2, 4, 2, 2), "<<>>")

    yield Heading(3, "Adequacy by seismic zone")
    yield Paragraph(
        "The chance of failure at the top of each zone. A star marks a zone for which the item is not adequate."
    )
    zones = [f"{zone.zone}\n{zone.pga_g:g} g" for zone in items[0].zones]
    yield Table(("Item", *zones), [_zone_row(item, view) for item in items], align="<" + ">" * len(zones))


def _zone_row(item: ItemRisk, view: View) -> list[str | Marked]:
    """Give an item's chance of failure in each seismic zone, starred where it is not adequate."""
    cells = [(_as_percentage(zone.failure_probability, view), zone.adequate) for zone in item.zones]
    return [item.id, *(text if adequate else Marked(f"*{text}") for text, adequate in cells)]


@chart
def _fragility_chart(risk: SeismicRisk, items: Sequence[ItemRisk]) -> Drawn:
    """Chart these items' chance of failure against ground acceleration, with the whole substation's."""
    figure, axes = new_chart(3, "Peak ground acceleration, g", "Probability of failure")
    lines, names = [], [_cut_to_fit_legend(item.id) for item in items]
    for item, (colour, style) in zip(items, cycle(_LINES)):
        lines += axes.plot(*item._curve, color=colour, linestyle=style, linewidth=1.3)
    if risk.substation and risk.substation.fragility and len(items) > 1:
        lines += axes.plot(*risk.substation._curve, color=INK, linewidth=4, alpha=0.3, zorder=1)
        names.append("whole substation")
    if risk.pga_g is not None:
        lines.append(axes.axvline(risk.pga_g, color=INK, linewidth=0.7))
        names.append(f"site, {rounded(risk.pga_g)} g")
    axes.set(xlim=(0, items[0]._curve[0][-1]), ylim=(0, 1.02))
    axes.grid()
    figure.legend(lines, names, loc="outside right upper", handlelength=3.5)
    return Drawn(figure, f"Fragility curves, weakest first: {listed((item.id for item in items), 'and')}.")


@chart
def _hazard_chart(points: Sequence[tuple[float, float]]) -> Drawn:
    """Chart how often each peak ground acceleration is exceeded at the site."""
    figure, axes = new_chart(2.4, "Peak ground acceleration, g", "Exceedances a year")
    axes.loglog(*zip(*points, strict=True), color=BLUE, marker="o", markersize=3)
    ticks = [step * 10.0**power for power in range(-4, 3) for step in (1, 2, 5)]
    axes.set_xticks([tick for tick in ticks if points[0][0] <= tick <= points[-1][0]] or [points[0][0], points[-1][0]])
    plain_numbers(axes.xaxis)
    plain_numbers(axes.yaxis)
    axes.grid()
    return Drawn(figure, "The hazard curve, as given. Each failure frequency is a fragility integrated over it.")


def _indices(indices: Sequence[RiskIndex], view: View) -> Iterator[Block]:
    """Hydro-Québec's index for each subject, and what drives the worst."""
    yield Heading(3, "Hydro-Québec's risk index")
    worst = sorted(indices, key=lambda index: (index.index == "breaker", -index.risk.most))
    header = ("Subject", "Exposure", "Vulnerability", "Consequence", "Risk", "Level")
    yield from view.cut(Table(header, list(map(_index_row, worst)), (2, 1.6, 2, 2, 2, 3), "<>>>><"), _MOST_ROWS)
    if view.full:
        yield Paragraph(
            "Vulnerability is the zone's exposure times the weighted mean score, and risk is that times the "
            "consequence. A range spans every value that the missing facts could have; critical refers to the "
            "vulnerability.",
            small=True,
        )
    for index in worst[: view.most(sum(each.index != "breaker" for each in worst), _MOST_DETAILS)]:
        yield Heading(3, f"What drives the index: {index.subject}")
        digits = _digits(view)
        rows = [
            (
                _parameter_label(p),
                _between(p.score),
                f"{p.weight:g}",
                f"{_between(p.share, 100, digits)}%",
                _between(p.gain, 1, digits),
            )
            for p in index.parameters
        ]
        yield from view.cut(
            Table(("Parameter", "Score", "Weight", "Share", "Fall in risk if fixed"), rows, align="<>>>>"), 6
        )
        if index.missing:
            yield Paragraph(say("Closing the range needs {}.", facts_listed(index.missing)))
    yield _gains(worst[0])


@chart
def _gains(index: RiskIndex) -> Drawn:
    """Chart how far the index would fall if each parameter alone were fixed."""
    figure, axes = new_chart(0.9 + 0.19 * len(index.parameters), "Fall in the risk index if this alone scored 1")
    names, least = [_parameter_label(each) for each in index.parameters], [each.gain.least for each in index.parameters]
    axes.barh(names, least, 0.65, color=BLUE)
    if index.missing:
        extra = [each.gain.most - each.gain.least for each in index.parameters]
        axes.barh(names, extra, 0.65, left=least, color="white", edgecolor=GREY, hatch="////", label="Facts missing")
        figure.legend(loc="outside upper right")
    axes.invert_yaxis()
    axes.set_xlim(left=0)
    axes.grid(axis="x")
    return Drawn(
        figure, f"What fixing each parameter would gain: {index.subject}, with a risk of {_between(index.risk)}."
    )


def _digits(view: View) -> int:
    """How many digits to show: the two that a fragility curve supports, or in a terminal a third, as published."""
    return 2 if view.paged else 3


def _as_percentage(probability: float | None, view: View) -> str:
    """Word a probability as a percentage, or as a bound if it is very near to none or all."""
    if probability is None:
        return "-"
    if not 1e-4 <= probability <= 0.999:
        return "<0.01%" if probability < 0.5 else ">99.9%"
    return (
        f"{view.figure(100 * probability, 3 if probability > 0.99 else _digits(view) if probability >= 0.01 else 2)}%"
    )


def _between(ends: Range, scale: float = 1.0, digits: int = 3) -> str:
    """Word a range, or one figure if its ends print alike."""
    return " to ".join(dict.fromkeys(rounded(scale * end, digits) for end in (ends.least, ends.most)))


def _index_row(index: RiskIndex) -> tuple[str, ...]:
    """Give one subject's row of the risk index: its exposure, vulnerability, consequence, risk and level."""
    level = " to ".join(dict.fromkeys((index.levels[0], index.levels[-1])))
    critical = {True: ", critical", None: ", maybe critical", False: ""}[index.critical]
    return (
        index.subject,
        *map(_between, (index.exposure, index.vulnerability, index.consequence, index.risk)),
        level + critical,
    )


def _parameter_label(parameter: Parameter) -> str:
    return design_facts()[parameter.path].label
