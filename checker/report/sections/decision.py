"""The recommendation: what decided it, what would turn it, and what was set apart from it."""

from collections.abc import Callable, Iterator, Sequence

from checker.installation.model import AS_DESCRIBED
from checker.options.results import Comparison, Flip, Obstacle, OptionResult
from checker.phrase import CodeName, FactName, Phrase, counted, facts_listed, join, listed, say
from checker.probability.sampling import Summary
from checker.quantities.numbers import rounded
from checker.quantities.prose import prose
from checker.report.digits import how_often, plain, share, supported
from checker.report.document import Banner, Block, Bullets, Cell, Marked, Paragraph, Table, section
from checker.report.phrases import new_value, rests_on_superseded, unchecked
from checker.report.view import View

_RULED_OUT = {"fails": "concern", "unsettled": "unfixed", "intolerable": "too risky", "riskier": "riskier"}
_EVENTS = {"fire": "a fire", "explosion": "an explosion", "seismic": "earthquake damage", "spread": "a building fire"}
_FOR_A_CLIENT = {
    "concern": "Leaves a concern",
    "unfixed": "Leaves a doubt",
    "too risky": "Too risky",
    "riskier": "Raises the risk",
    "weaker": "Less protection",
}


def digits(comparison: Comparison) -> int:
    """How many digits the spread of the loss supports, for every figure that rests on a loss."""
    base = comparison.options[0]
    return supported(Summary(base.annual_loss or 0.0, base.annual_loss_sd or 0.0, 0.0, 0.0, 0.0))


def status(option: OptionResult) -> Marked:
    """One word for whether an option complies, or else for what rules it out."""
    if failed := sum(word == "fails" for word in option.verdicts.values()):
        return Marked(f"fails {failed}", "bad", bold=False)
    if option.obstacles:
        return Marked(_RULED_OUT.get(option.obstacles[0].kind, "weaker"), "bad", bold=False)
    if "incomplete" in option.verdicts.values():
        return Marked("open", "open", bold=False)
    complies = "complies" in option.verdicts.values()
    return Marked("complies" if complies else "unchecked", "good" if complies else "neutral", bold=False)


def status_for_client(option: OptionResult, comparison: Comparison) -> Marked:
    """Tell a client whether an option could be chosen. It is no verdict, since a study has only the one."""
    if option.name == comparison.recommended:
        return Marked("Recommended", "good", bold=False)
    if option.name == AS_DESCRIBED:
        return Marked("The present design", bold=False)
    if not option.obstacles:
        return Marked("Possible", bold=False)
    return Marked(_FOR_A_CLIENT.get(status(option).text, "Short of a code"), "bad", bold=False)


def recommendation(comparison: Comparison) -> Iterator[Block]:
    """The recommended option, the reason for it, and what it is worth."""
    if (option := chosen(comparison)) is None:
        yield Banner(Marked("No recommendation", "bad"), comparison.reason)
        return
    yield Banner(Marked("Recommended", "good"), option.name)
    still_open = sum(len(code.findings) for code in comparison.open)
    text = Phrase(comparison.reason)
    if still_open:
        text += f" It is not yet shown to comply: {counted(still_open, 'requirement')} still open."
    if left := sum(map(len, comparison.not_checked.values())):
        text += f" {unchecked(left)}"
    if comparison.superseded:
        text += " " + rests_on_superseded("It", comparison.superseded)
    yield Paragraph(text)

    sentences = []
    if option.npv is not None and option.set:
        sentences.append(_worth(option, option.npv, comparison))
    if sum(other.chance_best is not None for other in comparison.options) > 1:
        sentences.append(
            f"It stays the best in {share(option.chance_best or 0)} of the samples, as prices and inputs vary within "
            "their stated ranges."
        )
    if sentences:
        yield Paragraph(" ".join(sentences))


def _worth(option: OptionResult, npv: float, comparison: Comparison) -> str:
    """Say what an option's net present value is, and what it is made of."""
    initial, upkeep = option.initial_cost or 0, (option.annual_cost or 0) * comparison.annuity_factor
    parts = {"loss": -npv - initial - upkeep, "upkeep": upkeep, "to build": initial}
    changes = [
        f"{rounded(abs(round(amount, 2)), digits(comparison))} {'more' if amount > 0 else 'less'} {what}"
        for what, amount in parts.items()
        if round(amount, 2)
    ]
    worth = f"Its net present value is {rounded(npv, digits(comparison))} {comparison.currency}"
    return f"{worth}: {listed(changes, 'and')}." if changes else f"{worth}."


def particulars(comparison: Comparison, view: View) -> Iterator[Block]:
    """What the recommended option changes, what blocks the others, and what would change the choice."""
    option = chosen(comparison)
    changes = [(Phrase(FactName(path)), new_value(path, to)) for path, to in (option.set.items() if option else ())]
    yield from view.cut(Table(("What it changes", "To"), changes, (45, 55)), 14)
    yield from bill(option, comparison.currency, view) if option else ()
    yield from what_stands_against(comparison)


def what_stands_against(comparison: Comparison) -> Iterator[Block]:
    """What blocks the nearest option, and what would change the choice."""
    yield from section(3, "What blocks it", Bullets(list(map(blocker, comparison.blockers))))
    header = ("Input", "Now", "Turns at", "In favour of")
    flips = Table(header, [_flip(flip, comparison.currency) for flip in comparison.flips], align="<>><")
    yield from section(2, "What would change the choice", flips)


def bill(option: OptionResult, currency: str, view: View) -> Iterator[Block]:
    """The table of an option's quantities and rates."""
    rows: list[Sequence[Cell]] = [
        (each.item, rounded(each.quantity), each.unit, rounded(each.rate), rounded(each.cost)) for each in option.bill
    ]
    table = Table(("Item", "Quantity", "Unit", "Rate", "Cost"), rows, align="<><>>")
    if rows:
        yield from section(2, f"Its bill, {currency}", *view.cut(table, 14))


def unpriced(comparison: Comparison, view: View) -> Iterator[Block]:
    """The options that have no price. The simplest with each set of measures comes before a second with any."""
    by_measures: dict[tuple[str, ...], list[OptionResult]] = {}
    for o in sorted(comparison.options, key=lambda o: (bool(o.obstacles), o.name.count(" + "), -(o.worth_paying or 0))):
        by_measures.setdefault(o.unpriced, []).append(o)
    options = sorted(
        (o for o in comparison.options if o.unpriced),
        key=lambda o: (bool(o.obstacles), by_measures[o.unpriced].index(o), -(o.worth_paying or 0)),
    )
    rows: list[Sequence[Cell]] = [
        (
            *(o.name, status_for_client(o, comparison) if view.for_client else status(o)),
            view.figure(o.annual_loss, digits(comparison)),
            *(rounded(o.priced_part or None), rounded(o.worth_paying, 2)),
        )
        for o in options
    ]
    table = Table(("Option", "Status", "Loss a year", "Its priced part", "Worth paying, at most"), rows, align="<<>>>")
    note = Paragraph("Worth paying is for the whole option, over the design as described.", small=True)
    if rows:
        yield from section(2, f"Options with no price, {comparison.currency}", *view.cut(table.trimmed(), 6, 10), note)


def savings(comparison: Comparison, view: View) -> Iterator[Block]:
    """The options that save money by giving up safety."""
    if not comparison.savings:
        return
    rows = [
        (each.option, rounded(each.saves, 2), view.figure(each.added_loss, 2), view.chance(each.added_deaths, 2))
        for each in comparison.savings
    ]
    table = Table(("Option", "Saves over its life", "Loss added a year", "Deaths added a year"), rows, align="<>>>")
    allowed = "These fail no requirement that was checked, but they" if comparison.best_by_code else "These"
    note = (
        f"{allowed} take protection away or raise the risk to life, so none is recommended. The figures are against "
        f'"{comparison.recommended or comparison.options[0].name}".'
    )
    if any(each.added_deaths == 0 for each in comparison.savings):
        note += " Where no risk is added, the model may simply not see what is lost."
    heading = f"Savings that give up safety, {comparison.currency}"
    yield from section(2, heading, Paragraph(note), *view.cut(table.trimmed(), 5, 10))


def not_checked(comparison: Comparison, view: View) -> Iterator[Block]:
    """The clauses that were not checked. Only a terminal says what each asks."""
    lines: list[str] = []
    for code, parts in comparison.not_checked.items():
        if not view.paged:
            lines += (say("{} {}: {}", CodeName(code), part.clause, part.says) for part in parts)
        else:
            lines.append(say("{}: {}", CodeName(code), join(", ", (part.clause for part in parts))))
    yield from section(2, "Not checked, in whole or in part", Bullets(lines))


def chosen(comparison: Comparison) -> OptionResult | None:
    """Find the recommended option, if there is one."""
    return next((option for option in comparison.options if option.name == comparison.recommended), None)


def blocker(obstacle: Obstacle) -> str:
    """Say what keeps an option from being recommended."""
    facts = say(" It worsens {}.", facts_listed(obstacle.facts)) if obstacle.facts else ""
    if not obstacle.code:
        return ("It raises the risk to life." if obstacle.kind == "riskier" else "It takes protection away.") + facts
    if obstacle.kind == "intolerable":
        return f'The risk to life is intolerable under the criteria "{obstacle.clause}".'
    return say(
        "{} {} ({}): {}{}",
        CodeName(obstacle.code),
        obstacle.clause or "",
        obstacle.kind,
        prose(obstacle.required),
        facts,
    )


def turning_point(flip: Flip, currency: str) -> str:
    """Say in a sentence at what value of one input another option would be chosen."""
    rises = flip.now is not None and flip.at >= flip.now
    if flip.input == "frequency" and flip.at > 0:
        often = f"{'more' if rises else 'less'} often than {how_often(flip.at)}"
        return f'If {_EVENTS.get(flip.of or "", flip.of)} came {often}, "{flip.to}" would be better.'
    subject = {
        "loss": f"the yearly loss from {flip.of}, in {currency},",
        "value of life": f"the value of a life, in {currency},",
        "initial cost": f'the price of "{flip.of}", in {currency},',
        "annual cost": f'the yearly upkeep of "{flip.of}", in {currency},',
        "credit": f"the fires that go on burning in {_credited(flip)} units, as a share of those in oil,",
    }.get(flip.input, f"the {flip.input}")
    _, now, turns_at, _ = _flip(flip, currency, plain)
    at_present = "" if flip.now is None else f" and not {now}"
    return f'If {subject} were {turns_at}{at_present}, "{flip.to}" would be better.'


def _credited(flip: Flip) -> str:
    """Name the kind of unit whose credit against oil would change the choice: dry, or less-flammable."""
    return "dry" if str(flip.of).endswith("dry") else "less-flammable"


def _flip(flip: Flip, currency: str, written: Callable[[float, int], str] = rounded) -> tuple[str, str, str, str]:
    """The row for one input that would change the choice: its name, its value, where it turns, and to what."""
    label = {
        "frequency": f"Frequency of {flip.of}, a year",
        "loss": f"Loss from {flip.of}, {currency} a year",
        "value of life": f"Value of life, {currency}",
        "initial cost": f"Price of {flip.of}, {currency}",
        "annual cost": f"Upkeep of {flip.of}, {currency} a year",
        "credit": f"Fires that go on burning, {_credited(flip)} over oil",
    }.get(flip.input, flip.input.capitalize())
    # Two digits, unless more are needed to tell the two apart.
    places = next((n for n in (2, 3) if rounded(flip.now, n) != rounded(flip.at, n)), 4)

    def text(value: float) -> str:
        """Word the input's value, as a percentage if it is a discount rate or a credit."""
        return (
            f"{rounded(100 * value, places)}%" if flip.input in ("discount rate", "credit") else written(value, places)
        )

    side = "over" if flip.now is not None and flip.at >= flip.now else "under"
    return label, "no price" if flip.now is None else text(flip.now), f"{side} {text(flip.at)}", flip.to
