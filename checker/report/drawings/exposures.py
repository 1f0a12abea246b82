"""A yard that has no plan: each exposure at its stated distance from the unit."""

from collections.abc import Iterator, Sequence

from checker.installation.columns import PAIRS
from checker.installation.fields.section import entry_names
from checker.installation.model import Installation
from checker.installation.outdoors.exposure import Pair
from checker.installation.paths.stated import as_text
from checker.phrase import counted
from checker.report.document import Block, Drawn, Paragraph, chart
from checker.report.drawings.style import AMBER, BLUE, GREY, INK, PALE, new_chart
from checker.report.units import Units

_MOST = 14


def blocks(design: Installation, units: Units) -> Iterator[Block]:
    """Draw the nearest exposures of a yard that has no plan, or say why they cannot be drawn."""
    if design.location != "outdoor" or design.plan.given:
        return
    pairs = design.entries(PAIRS)
    measured = [(name, pair) for name, pair in zip(entry_names(pairs), pairs, strict=True) if pair.distance]
    nearest = sorted(measured, key=lambda each: each[1].distance.value)[:_MOST]
    if nearest:
        yield _drawing(nearest, len(pairs) - len(nearest), units)
    else:
        yield Paragraph("No drawing is made, since neither the yard's plan nor an exposure's distance is given.")


@chart
def _drawing(pairs: Sequence[tuple[str, Pair]], left_out: int, units: Units) -> Drawn:
    """Draw a row for each exposure, at its distance from the unit, with any bund and firewall rating."""
    figure, axes = new_chart(1.0 + 0.36 * len(pairs), f"Clear distance from the unit, {units.name('m')}")
    gaps = [units.convert(pair.distance.value if pair.distance else 0.0, "m") for _, pair in pairs]
    block = 0.06 * (max(gaps) or 1)
    for row, ((_, pair), gap) in enumerate(zip(pairs, gaps, strict=True)):
        axes.barh(row, -block, 0.6, color="#eaf1f8", edgecolor=BLUE, label="Transformer")
        axes.barh(row, block, 0.6, gap, color=PALE, edgecolor=INK, label="Exposure")
        if (clear := pair.distance_from_containment) and (reach := gap - units.convert(clear.value, "m")) > 0:
            axes.barh(row + 0.22, reach, 0.16, color="#fdf1d8", edgecolor=AMBER, label="Bund")
        wall = (
            f", with a firewall of {pair.firewall_rating}"
            if pair.firewall_rating and pair.firewall_rating.integrity
            else ""
        )
        axes.plot([0, gap], [row, row], color=GREY, lw=0.6)
        axes.text(gap + 1.3 * block, row, f"{units.worded(as_text(pair.distance))}{wall}", va="center", size=7)
    axes.set_yticks(range(len(pairs)), [name[:40] for name, _ in pairs])
    axes.set(xlim=(-1.2 * block, 25 * block), ylim=(len(pairs) - 0.5, -0.5))
    axes.grid(axis="x")
    handles, names = axes.get_legend_handles_labels()
    keys = dict(zip(names, handles, strict=True))
    figure.legend(keys.values(), keys, loc="outside upper center", ncols=3)
    caption = "Each exposure's distance, to scale. With no plan, sizes and directions are schematic."
    if left_out:
        caption += f" Not drawn, being farther or having no distance: {counted(left_out, 'more exposure')}."
    return Drawn(figure, caption)
