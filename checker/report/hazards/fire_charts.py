"""The fire model's charts: the equivalent time against the rating, and the event tree."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from checker.hazards.fire.results import Outcome
from checker.probability.sampling import Summary
from checker.quantities.numbers import rounded
from checker.report.digits import share
from checker.report.document import Drawn, chart
from checker.report.drawings.style import BLUE, GREY, INK, PALE, RED, new_chart

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def chance_of(outcome: Outcome) -> str:
    """Word an outcome's chance. Ng's outcomes, which have no extent, keep the digits of the source."""
    return share(outcome.probability, least="<0.1%") if outcome.extent else f"{outcome.probability:.2%}"


@chart
def time_chart(time: Summary, rating: float) -> Drawn:
    """Chart the range of a fire's equivalent time against the barrier's rating, in minutes."""
    figure, axes = new_chart(1.25, "Time in the standard fire test, min")
    axes.barh(0, time.p95 - time.p5, 0.45, time.p5, color=PALE, edgecolor=BLUE, label="Equivalent time, 5% to 95%")
    axes.plot(time.p50, 0, "D", color=BLUE, label="Median")
    axes.axvline(rating, color=RED, linestyle="--", label="Rating")
    axes.set(yticks=[], ylim=(-0.5, 0.5), xlim=(0, 1.1 * max(time.p95, rating, 1)))
    axes.spines["left"].set_visible(False)
    figure.legend(loc="outside upper center", ncols=3)
    return Drawn(figure, "Equivalent time against the rating. The barrier holds when the time is below the rating.")


@chart
def event_tree_chart(
    outcomes: Sequence[Outcome], events: Mapping[str, str], lost: Mapping[str, str], currency: str, digits: int
) -> Drawn:
    """Draw a fire's event tree, with each outcome's chance and loss. `lost` has the word for each extent."""
    figure, axes = new_chart(0.9 + 0.2 * len(outcomes))
    columns, size = {"No.": 0.35, "Chance": 1.2, f"Loss per\nfire, {currency}": 2.25}, 7.5
    if outcomes[0].extent:
        columns, size = {"No.": 0.35, "Extent": 1.1, "Chance": 2.0, f"Loss per\nfire, {currency}": 3.1}, 6.5
    places = [len(events) + x for x in columns.values()]
    axes.set(xlim=(-0.25, places[-1] + 0.05), ylim=(len(outcomes) + 0.5, -1.2))
    axes.axis("off")
    for column, title in enumerate(events.values()):
        axes.text(column + 0.08, -0.1, title, va="bottom", weight="bold", size=size - 0.8)
    for x, title in zip(places, columns, strict=True):
        axes.text(x, -0.1, title, va="bottom", ha="right", weight="bold", size=size - 0.8)
    for outcome in outcomes:
        texts = (
            str(outcome.number),
            outcome.extent and lost[outcome.extent].lower(),
            chance_of(outcome),
            rounded(outcome.loss, digits),
        )
        colour = INK if outcome.probability else GREY
        for x, text in zip(places, filter(None, texts), strict=True):
            axes.text(x, outcome.number, text, va="center", ha="right", color=colour, size=size)
    middle = _branch(axes, outcomes, list(events), 0)
    axes.plot([-0.25, 0], [middle, middle], color=INK, linewidth=1)
    return Drawn(
        figure,
        f"The {len(outcomes)} outcomes of a fire, with each branch's mean probability. Dotted ones cannot happen here.",
    )


def _branch(axes: "Axes", outcomes: Sequence[Outcome], events: Sequence[str], column: int) -> float:
    """Draw these outcomes from the event at which they part, and give the height at which the branch starts."""
    if len(outcomes) == 1:
        return outcomes[0].number
    total, heights = sum(o.probability for o in outcomes), []
    for happens in (True, False):
        own = [outcome for outcome in outcomes if outcome.events[events[column]] is happens]
        end = next((at for at in range(column + 1, len(events)) if events[at] in own[0].events), len(events))
        chance, height = sum(outcome.probability for outcome in own), _branch(axes, own, events, end)
        axes.plot([column, end], [height, height], color=INK if chance else GREY, ls="-" if chance else ":", lw=0.9)
        label = ("yes" if happens else "no") + (f" {chance / total:.{2 if own[0].extent else 3}f}" if total else "")
        axes.text(column + 0.08, height - 0.1, label, va="bottom", size=6.5, color=INK if chance else GREY)
        heights.append(height)
    axes.plot([column, column], heights, color=INK if total else GREY, ls="-" if total else ":", lw=0.9)
    return sum(heights) / 2
