"""What could happen, how often, and how sure those figures are."""

from collections.abc import Iterator, Sequence

from checker.hazards.assessment import RiskResult
from checker.hazards.results import HazardRisk
from checker.installation.model import Installation
from checker.phrase import FactName, Key, capital, counted, join, listed, parts_of, without_advice
from checker.quantities.numbers import rounded
from checker.report.digits import has_spread, once_in, plain
from checker.report.document import Block, Bullets, Heading, Paragraph, section
from checker.report.hazards import presentation
from checker.report.names import label
from checker.report.sections.submission.limits import UNCERTIFIED
from checker.report.view import View

_MOST_DRIVERS = 3
_ROOM_FOR_WARNINGS = 900  # characters


def in_brief(risk: RiskResult) -> list[str]:
    """A line for each hazard: how often it strikes, and what that costs."""
    lines = [_event(name, own, risk.currency) for name, own in risk.assessed().items()]
    if risk.not_assessed:
        left = listed((presentation(name).NOUN for name in risk.not_assessed), "and")
        lines.append(f"Not assessed, and so in no figure here: {left}.")
    return lines


def blocks(risk: RiskResult, installation: Installation, view: View) -> Iterator[Block]:
    """Set out each hazard: its figures in a few sentences, and what its own presentation adds for a client."""
    assessed = risk.assessed()
    for name, own in assessed.items():
        hazard = presentation(name)
        if len(assessed) > 1:
            yield Heading(3, capital(hazard.NOUN))
        yield Paragraph(
            join(" ", [_event(name, own, risk.currency), *_toll(own, risk.currency), *hazard.in_brief(own)])
        )
        yield from hazard.client_blocks(own, installation, risk.currency, view)


def _event(name: str, risk: HazardRisk, currency: str) -> str:
    """Say how often one hazard strikes, and what it costs each time or else in a year."""
    own, loss = presentation(name), risk.annual_loss
    if not risk.frequency:
        if loss:
            return f"{capital(own.NOUN)} would cost about {currency} {plain(loss.mean, 2)} a year, averaged over time."
        return f"For {own.NOUN}, the facts give no yearly figure."
    text = f"{own.EVENT} is expected {once_in(risk.frequency.mean)}."
    if loss and risk.frequency.mean and own.LOSS_IS_OF_EVENTS:
        text += f" One would cost about {currency} {rounded(loss.mean / risk.frequency.mean, 2)}."
    return text


def _toll(risk: HazardRisk, currency: str) -> Iterator[str]:
    """Say what a hazard costs in an average year, and how often it kills."""
    if (loss := risk.annual_loss) and risk.frequency:
        ends = f", and could well be from {plain(loss.p5, 2)} to {plain(loss.p95, 2)}" if has_spread(risk) else ""
        yield f"Averaged over time, the loss is {currency} {plain(loss.mean, 2)} a year{ends}."
    if risk.deaths_per_year and risk.deaths_per_year.mean:
        yield f"On average it would take a life {once_in(risk.deaths_per_year.mean)}."


def how_sure(risk: RiskResult, warnings: Sequence[str], others: int, with_appendix: bool) -> Iterator[Block]:
    """Say how far the study can be trusted: what moves its figures, its warnings, and the limits of its methods.

    It counts the `warnings` that it does not show with the `others`, which only the appendix has.
    """
    yield Paragraph(
        "The risk figures are screening estimates. They are better at ranking designs than at foretelling a loss, and "
        "many rest on default values, which the site's own records would improve on." + _drivers(risk)
    )
    shown: list[str] = []
    for warning in (each for each in map(without_advice, warnings) if not _is_about_the_input(each)):
        if sum(map(len, (*shown, warning))) <= _ROOM_FOR_WARNINGS:
            shown.append(warning)
    if rest := len(warnings) - len(shown) + others:
        where = "The appendix has" if with_appendix else "The study's appendix, which is issued apart, has"
        shown.append(f"{where} {counted(rest, 'further note')} on what was assumed or left out.")
    yield Bullets(shown)
    limits = [limit for name in risk.assessed() for limit in presentation(name).LIMITS]
    yield from section(3, "Limits of the methods", Bullets([*limits, UNCERTIFIED]))


def _drivers(risk: RiskResult) -> str:
    """Name the assumptions that move the losses most."""
    swings = [swing for own in risk.assessed().values() if has_spread(own) for swing in own.sensitivity]
    widest = sorted(swings, key=lambda swing: -abs(swing.at_p95 - swing.at_p5))[:_MOST_DRIVERS]
    return f" They move most with these: {'; '.join(label(swing.name) for swing in widest)}." if widest else ""


def _is_about_the_input(warning: str) -> bool:
    """Whether a warning names a fact or a key, and so is for whoever describes the installation."""
    return any(isinstance(part, FactName | Key) for part in parts_of(warning))
