"""The options' cost against their risk."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from checker.options.results import Comparison, OptionResult
from checker.report.document import Drawn, chart
from checker.report.drawings.style import BLUE, GREEN, GREY, INK, new_chart, plain_numbers

_MOST_LABELS = 8
_PLOT_POINTS = (420, 145)  # roughly, the size of the chart's axes
_SIDES = np.array([(0, 11), (0, -12), (10, 0), (-10, 0)])


@chart
def cost_against_risk(comparison: Comparison, ranked: Sequence[OptionResult]) -> Drawn:
    """Plot each option's life-cycle cost against its yearly loss, numbering the best as they are `ranked`."""
    points = [
        (number, option, (option.initial_cost or 0) + comparison.annuity_factor * (option.annual_cost or 0))
        for number, option in enumerate(ranked, 1)
        if option.npv is not None
    ]
    money = comparison.currency
    figure, axes = new_chart(
        2.9, f"Life-cycle cost over the design as described, {money}", f"Expected loss a year, {money}"
    )
    groups: dict[str, tuple[Callable[[OptionResult], object], dict[str, Any]]] = {
        "Ruled out": (lambda o: o.obstacles, {"marker": "x", "color": GREY, "s": 18, "lw": 0.9}),
        "Can be recommended": (lambda o: not o.obstacles, {"marker": "o", "color": BLUE, "s": 26}),
        "As described": (lambda o: o is comparison.options[0], {"marker": "s", "fc": "none", "ec": INK, "s": 75}),
        "Recommended": (lambda o: o.name == comparison.recommended, {"marker": "*", "color": GREEN, "s": 170}),
    }
    for label, (belongs, style) in groups.items():
        if own := [(cost, option.annual_loss or 0) for _, option, cost in points if belongs(option)]:
            axes.scatter([x for x, _ in own], [y for _, y in own], label=label, **style)
    axes.margins(0.06, 0.16)
    places = np.array([(cost, option.annual_loss or 0) for _, option, cost in points])
    on_page = places * _PLOT_POINTS / np.ptp([axes.get_xlim(), axes.get_ylim()], axis=1)
    taken = list(on_page)
    for at, (number, option, _) in enumerate(points[:_MOST_LABELS]):
        if not option.obstacles:  # its number goes on the side that is clearest of marks and other numbers
            room = np.linalg.norm(on_page[at] + _SIDES[:, None] - taken, axis=2).min(axis=1)
            side = _SIDES[room.round(3).argmax()]
            taken.append(on_page[at] + side)
            axes.annotate(
                str(number), tuple(places[at]), tuple(side), textcoords="offset points", ha="center", va="center"
            )
    axes.grid()
    plain_numbers(axes.xaxis)
    plain_numbers(axes.yaxis)
    figure.legend(loc="outside upper center", ncols=4)
    return Drawn(figure, "Cost against residual risk. Lower left is better; the numbers are those of the table.")
