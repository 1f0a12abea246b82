"""The values that a result rests on."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from checker.hazards.assessment import RiskResult
from checker.hazards.results import Assumption, HazardRisk
from checker.hazards.wording import as_written, parameters_of
from checker.installation.fields.estimates import FAMILIES, Estimate
from checker.installation.fields.kinds import as_word
from checker.phrase import Amount, FactName, Part, Phrase, capital, counted, join, say
from checker.quantities.numbers import significant
from checker.quantities.prose import prose
from checker.report.digits import plain
from checker.report.document import Block, Cell, Heading, Marked, Paragraph, Table
from checker.report.names import label, meaning
from checker.report.view import View

_MATTERS, _MOST = 0.1, 5  # a swing as a share of the mean loss; and how many of them for each hazard
_HOW_TO_REPLACE = "Each can be replaced in the installation file, under the name given here."
_STRENGTHS = {
    "data": "A default, from data.",
    "estimate": "A default: its source's own estimate.",
    "assumed": "A default that is only assumed.",
    None: "Given for this project.",
}
_SHAPES = {
    "fixed": "{value}",
    "uniform": "{min} to {max}",
    "triangular": "{min} to {max}, most likely {mode}",
    "pert": "{min} to {max}, most likely {mode}",
    "normal": "{mean} on average (normal, standard deviation {sd})",
    "lognormal": "{mean} on average (lognormal, standard deviation {sd})",
    "beta": "beta [{alpha}, {beta}]",
}


def blocks(each: Iterable[Assumption], view: View, paged: int | None = None) -> Iterator[Block]:
    """List the assumptions under a heading. The short view only counts them."""
    used = list(dict.fromkeys(each))
    if used and view.full:
        yield Heading(2, "Assumptions")
        yield from table(used, view, paged)
    elif used:
        own = counted(len({a.name for a in used if a.origin == "user"}), "value")
        defaults = counted(sum(a.origin == "default" for a in used), "cited default")
        yield Paragraph(f"Rests on {defaults} and {own} from the file; --all lists them.", small=True)


def table(each: Iterable[Assumption], view: View, paged: int | None = None) -> Iterator[Block]:
    """The table of assumptions with their sources: the user's own first, and then by section."""
    used = sorted(dict.fromkeys(each), key=lambda a: (a.origin != "user", a.name.split(".")[:3]))
    if not used:
        return
    yield Paragraph(
        "A default is data (counted or measured), an estimate (its source's own judgement) or assumed (ours). "
        + ("Each can be replaced by the project's own." if view.paged else _HOW_TO_REPLACE),
        small=True,
    )
    rows: list[list[Cell]] = []
    for at, own in enumerate(used):
        repeats = view.paged and at > 0 and own.source == used[at - 1].source and len(own.source) > 60
        source = prose(own.source) if own.origin == "default" else own.source
        name = Marked(Phrase(FactName(own.name)), below=_case(own, view), bold=False)
        rows.append(
            [name, _value(own) if view.paged else own.value, _origin(own, view), "As above." if repeats else source]
        )
    yield from view.cut(
        Table(("Assumption", "Value", "Origin", "Source"), rows, (24, 21, 12, 43), records=True), 0, paged
    )


def _case(assumption: Assumption, view: View) -> str:
    """Which of a default's cases was taken: as its key in a terminal, and in words on a page."""
    case = assumption.case or ""
    return as_word(case.replace("_", " ")) if view.paged else case


def _origin(assumption: Assumption, view: View) -> Cell:
    """Say whether an assumption is the user's or a default, and how strong a default's source is."""
    if assumption.origin == "user":
        return Marked("User-given")
    return str(assumption.strength).capitalize() if view.paged else f"Default ({assumption.strength})"


def that_matter(result: RiskResult, view: View) -> Iterator[Block]:
    """The assumptions that move a loss most, and any frequency held fixed, since the loss goes in step with it."""
    rows = [row for name, risk in result.assessed().items() for row in _rows_that_matter(name, risk, result.currency)]
    if rows:
        yield Paragraph(
            "These move the figures most, so better knowledge of them would do most to firm up the study. "
            "The next table gives their sources."
        )
        yield Table(("Assumption", "Taken as", "Why it matters"), rows, (38, 28, 34))


def _rows_that_matter(hazard: str, risk: HazardRisk, currency: str) -> Iterator[list[Cell]]:
    """The rows for one hazard's assumptions that matter."""

    def taken(name: str) -> list[Cell]:
        """Give the cells for an assumption's name and meaning, and for the value taken and its strength."""
        own = next((a for a in risk.assumptions if name in (a.name, f"{a.name}.{a.case}")), None)
        named = Marked(capital(label(name)), below=prose(meaning(own.name if own else name)))
        return [named, Marked(_value(own), below=_STRENGTHS[own.strength], bold=False) if own else "-"]

    if risk.frequency and not risk.frequency.sd:
        for own in (a for a in risk.assumptions if a.name.endswith("frequency")):
            yield [*taken(own.name), f"It is held fixed, and the {hazard} risk rises and falls in step with it."]
    for swing in risk.sensitivity[:_MOST]:
        low, high = sorted((swing.at_p5, swing.at_p95))
        if risk.annual_loss and high - low > _MATTERS * risk.annual_loss.mean:
            ends = f"{plain(low, 2)} to {plain(high, 2)} {currency} a year"
            yield [*taken(swing.name), f"Over its likely range, the {hazard} loss goes from {ends}."]


def _value(assumption: Assumption) -> str:
    """Word an assumption's value for a page. One that is a single quantity comes first in the reader's units."""
    if assumption._data is None:
        return assumption.value
    parts = [_grouped(part) for part in Phrase(_in_words(assumption._data)).parts]
    if len(parts) == 1 and isinstance(parts[0], Amount):
        parts[0] = replace(parts[0], stated=True)
    return Phrase(*parts, f" {assumption._money}" if assumption._money else "")


def _in_words(value: object) -> Part:
    """Word a value without the braces and brackets of a file."""
    match value:
        case Estimate() if value.inputs:
            return say("{} with {}", value.family, _in_words(value.inputs))
        case Estimate():
            names = FAMILIES.get(value.family, ("value",))
            return say(_SHAPES[value.family], **dict(zip(names, parameters_of(value, stated=False), strict=True)))
        case dict():
            return join(", ", (say("{}: {}", _in_words(key), _in_words(item)) for key, item in value.items()))
        case tuple() if any(isinstance(item, tuple) for item in value):
            return join("; ", map(_in_words, value))
        case tuple():
            return join(", ", map(_in_words, value))
        case bool() | str():
            return as_word(str(value).replace("_", " "))
        case int() | float():
            return Amount(significant(value, 12), "")
    return as_written(value, stated=False)


def _grouped(part: Part) -> Part:
    """Mark the thousands in an amount of five digits or more."""
    if isinstance(part, Amount):
        whole, point, decimals = part.number.partition(".")
        if whole.isdecimal() and len(whole) > 4:
            return replace(part, number=f"{int(whole):,}{point}{decimals}")
    return part
