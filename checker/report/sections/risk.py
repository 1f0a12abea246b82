"""Residual risk: what every hazard shares, around what each adds."""

from collections.abc import Callable, Iterator
from dataclasses import astuple
from textwrap import shorten

import numpy as np

from checker.hazards.assessment import RiskResult
from checker.hazards.results import HazardRisk, NotAssessed
from checker.installation.model import Installation
from checker.phrase import FactName, Phrase, capital, facts_listed, say
from checker.probability.sampling import Summary
from checker.quantities.numbers import rounded
from checker.report.digits import has_spread, supported
from checker.report.document import Block, Bullets, Drawn, Heading, Paragraph, Table, bulleted, chart, section
from checker.report.drawings.style import BLUE, INK, PALE, new_chart, plain_numbers
from checker.report.hazards import presentation
from checker.report.names import label, meaning
from checker.report.phrases import title
from checker.report.sections import assumptions
from checker.report.view import View

_MOST_SWINGS = 8
_RATES = ("Events a year", "Deaths a year", "Injuries a year")
_NO_SPREAD = (
    "Where no spread is shown, the inputs that matter most were held at one value. The figure is no surer for that."
)


def alone(result: RiskResult, installation: Installation, view: View) -> Iterator[Block]:
    """What `risk` prints."""
    yield title(result.name, result.id)
    yield from bulleted("Check these values", result.warnings)
    yield from blocks(result, installation, view)
    if result.hazards:
        yield from assumptions.blocks((a for risk in result.assessed().values() for a in risk.assumptions), view)
        yield Paragraph(f"{result.samples:,} samples, seed {result.seed}.", small=True)


def blocks(result: RiskResult, installation: Installation, view: View) -> Iterator[Block]:
    """Each hazard's figures, its working and what drives its loss; and then the hazards that were not assessed."""
    for name, risk in result.assessed().items():
        own = presentation(name)
        yield Heading(2, f"{name.capitalize()} risk")
        yield from _figures(risk, own.figures(risk, result.currency, view), result.currency, view)
        yield from own.risk_blocks(risk, installation, result.currency, view)
        if risk.sensitivity and (has_spread(risk) or not view.paged):
            yield from _drivers(risk, result.currency, view)
        yield from section(3, "Bear in mind", Bullets(risk.warnings))
    lacking = [_not_assessed(name, why, view) for name, why in result.not_assessed.items()]
    yield from bulleted("Not assessed, and so in no figure", lacking)


def _figures(risk: HazardRisk, more: dict[str, Summary | None], currency: str, view: View) -> Iterator[Block]:
    """The table of a hazard's yearly figures, and of any `more` of its own, each with its spread."""
    figures = {
        "Events a year": risk.frequency,
        f"Loss a year, {currency}": risk.annual_loss,
        "Deaths a year": risk.deaths_per_year,
        "Injuries a year": risk.injuries_per_year,
    } | more
    rows = [
        (row, *_cells(summary, view.chance if row in _RATES else view.figure, view))
        for row, summary in figures.items()
        if summary
    ]
    table = Table(("", "Mean", "SD", "5%", "Median", "95%"), rows, (30, 14, 14, 14, 14, 14), "<>>>>>")
    yield table.trimmed() if rows else table
    if any(cells[3] == "-" for cells in rows):
        yield Paragraph(_NO_SPREAD, small=True)


def _cells(summary: Summary, written: Callable[[float, int], str], view: View) -> list[str]:
    """A figure's mean, SD, 5%, median and 95%. A page shows no spread that is too small to mean anything."""
    if view.paged and supported(summary) != 2:
        return [written(summary.mean, 3), "-", "-", "-", "-"]
    mean, sd, *others = (written(figure, supported(summary)) for figure in astuple(summary))
    return [mean, "-" if view.for_client else sd, *others]


def _drivers(risk: HazardRisk, currency: str, view: View) -> Iterator[Block]:
    """The distribution of the loss, and the inputs that move it most."""
    yield Heading(3, f"What drives the loss a year, {currency}")
    if np.size(risk._loss_samples) > 1:
        yield _loss_histogram(risk, currency)
    digits = supported(risk.annual_loss, 4)
    swings = [(Phrase(FactName(s.name)), rounded(s.at_p5, digits), rounded(s.at_p95, digits)) for s in risk.sensitivity]
    table = Table(("Input", "At its 5%", "At its 95%"), swings, align="<>>")
    yield _tornado_chart(risk, currency).otherwise(*view.cut(table, 5))


def _not_assessed(hazard: str, why: NotAssessed, view: View) -> Phrase:
    """Say why a hazard was not assessed, and which facts to supply. A page names no whole section."""
    text = say("{}. {}", hazard.capitalize(), why.reason)
    missing = [path for path in why.missing if not view.paged or meaning(path)]
    return text + say(" Supply {}.", facts_listed(missing)) if missing and not view.for_client else text


@chart
def _loss_histogram(risk: HazardRisk, currency: str) -> Drawn:
    """Chart how the expected yearly loss is spread over the samples, with its mean, 5% and 95%."""
    assert risk.annual_loss
    figure, axes = new_chart(2.0, f"Expected loss a year, {currency}", "Share of samples, %")
    samples = risk._loss_samples
    low, high = np.quantile(samples, [0, 0.999])
    edges = np.linspace(low, max(high, low * (1 + 1e-9) + 1e-300), 51)
    axes.stairs(100 * np.histogram(samples, edges)[0] / samples.size, edges, fill=True, color=BLUE, alpha=0.55)
    marks = {
        "5%": (risk.annual_loss.p5, ":"),
        "Mean": (risk.annual_loss.mean, "-"),
        "95%": (risk.annual_loss.p95, "--"),
    }
    for name, (value, style) in marks.items():
        axes.axvline(value, color=INK, linestyle=style, linewidth=0.9, label=name)
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1))
    plain_numbers(axes.xaxis)
    return Drawn(figure, "The distribution of the expected loss, as the uncertain inputs vary.")


@chart
def _tornado_chart(risk: HazardRisk, currency: str) -> Drawn:
    """Chart how far the yearly loss moves when each input is held low, and then high."""
    assert risk.annual_loss
    mean = risk.annual_loss.mean
    swings = [swing for swing in risk.sensitivity[:_MOST_SWINGS] if swing.at_p5 != swing.at_p95][::-1]
    figure, axes = new_chart(0.9 + 0.21 * len(swings), f"Expected loss a year, {currency}")
    names = [shorten(capital(label(swing.name)), 56, placeholder="…") for swing in swings]
    rows = range(len(swings))
    axes.barh(
        rows, [s.at_p5 - mean for s in swings], 0.65, mean, color=PALE, edgecolor=INK, lw=0.4, label="Input at its 5%"
    )
    axes.barh(
        rows, [s.at_p95 - mean for s in swings], 0.65, mean, color=BLUE, edgecolor=INK, lw=0.4, label="Input at its 95%"
    )
    axes.set_yticks(rows, names)
    axes.axvline(mean, color=INK, linewidth=0.8)
    axes.use_sticky_edges = False
    axes.locator_params(axis="x", nbins=6)
    plain_numbers(axes.xaxis)
    figure.legend(loc="outside upper right", ncols=2)
    return Drawn(
        figure,
        "What drives the loss: each input held low, then high, while the others vary. An input that varies from one "
        "event to the next is averaged in the distribution, so its swing can be the wider.",
    )
