"""The recommended design for a client: what it is, what it costs, what it buys, and the options beside it."""

from collections.abc import Iterator, Sequence

from checker.compliance.findings.results import CheckResult
from checker.errors import InputError
from checker.installation.model import Installation
from checker.options.results import Comparison, OptionResult
from checker.phrase import counted, join, say
from checker.quantities.numbers import rounded
from checker.report.digits import net, once_in, plain
from checker.report.document import Banner, Block, Bullets, Cell, Marked, Paragraph, Table, Tone, section
from checker.report.phrases import changed
from checker.report.sections import decision, options
from checker.report.view import View

_NOTHING_TO_COMPARE = "There was no other design to compare."
_MOST_WARNINGS = 2
_MOST_CHANGES, _MOST_OPTIONS, _MOST_TURNS, _MOST_BLOCKERS, _MOST_ITEMS = 6, 6, 3, 2, 10


def recommendation(
    comparison: Comparison | InputError, check: CheckResult, view: View, has_concerns: bool
) -> Iterator[Block]:
    """Say which design is recommended and why, what it costs and what it buys."""
    if isinstance(comparison, InputError):
        yield Paragraph(say("No options were compared: {}.", join("; ", (p.message for p in comparison.problems))))
        return
    if not comparison.options[1:]:
        yield Paragraph(_NOTHING_TO_COMPARE)
        return
    option, base = decision.chosen(comparison), comparison.options[0]
    if option is None:
        yield Banner(Marked("No recommendation", "bad"), comparison.reason)
        yield from _nearest_gain(comparison)
    elif option is base:
        tone: Tone = "good" if check.verdict == "complies" and not has_concerns else "neutral"
        ending = "and settle what is still open" if check.verdict == "incomplete" else "at no further cost"
        yield Banner(Marked("Recommended", tone), f"Keep the design as described, {ending}.")
        yield Paragraph(comparison.reason)
        yield from _nearest_gain(comparison)
    else:
        yield Banner(
            Marked("Recommended", "good"), say('The option "{}". {}', option.name, _what_it_changes(option, view))
        )
        yield Paragraph(join(" ", [comparison.reason, *_provisos(comparison, check)]))
        yield _before_and_after(base, option, comparison.currency)
    yield Bullets(warnings_on_the_choice(comparison))


def warnings_on_the_choice(comparison: Comparison) -> list[str]:
    """The first few warnings that name the recommended option."""
    return [each for each in comparison.warnings if f'"{comparison.recommended}"' in each][:_MOST_WARNINGS]


def _what_it_changes(option: OptionResult, view: View) -> str:
    """Say in a sentence the first few facts that an option changes."""
    changes = changed({path: to for path, to in option.set.items() if to is not None}, view.units)
    more = "; and more" if len(changes) > _MOST_CHANGES else ""
    return say("It changes this: {}{}.", join("; ", changes[:_MOST_CHANGES]), more)


def _provisos(comparison: Comparison, check: CheckResult) -> Iterator[str]:
    """Say how the options were judged, where that differs from the verdict, and what the choice leaves to be done."""
    if any(finding.departure for code in check.codes for finding in code.findings):
        yield "The accepted departures are for the present design alone, so the options are judged without them."
    if left := sum(len(code.findings) for code in comparison.open):
        yield f"With this change, {counted(left, 'requirement')} would have to be settled."


def _before_and_after(base: OptionResult, option: OptionResult, currency: str) -> Table:
    """Set the recommended design's costs and risks beside those of the design as described."""
    rows: list[list[Cell]] = [["Cost to build", "", Marked(_cost_to_build(option, currency))]]
    if option.annual_cost:
        rows.append(["Upkeep each year", "", _more_or_less(option.annual_cost, currency)])
    if "fails" in base.verdicts.values():
        failed = (sum(word == "fails" for word in each.verdicts.values()) for each in (base, option))
        rows.append(["Codes with a requirement that is not met", *(str(count or "none") for count in failed)])
    losses = {
        "Loss from one fire": (base.loss_per_fire, option.loss_per_fire),
        "Loss in an average year": (base.annual_loss, option.annual_loss),
    }
    for name, pair in losses.items():
        if None not in pair:
            rows.append([name, *(f"{currency} {plain(loss, 2)}" for loss in pair)])
    if base.deaths_per_year and option.deaths_per_year is not None:
        rows.append(["A death is expected", once_in(base.deaths_per_year), once_in(option.deaths_per_year)])
    return Table(("Its cost, and what it buys", "As described", "Recommended"), rows, (36, 32, 32))


def _cost_to_build(option: OptionResult, currency: str) -> str:
    """Word an option's initial cost over the design as described, or as much of it as has a price."""
    if option.unpriced or option.initial_cost is None:
        return f"over {_more_or_less(option.priced_part, currency)}" if option.priced_part else "not priced"
    return _more_or_less(option.initial_cost, currency) if option.initial_cost else "no more"


def _more_or_less(cost: float, currency: str) -> str:
    """Word a difference in cost, as `USD 1,200 more`."""
    return f"{currency} {rounded(abs(cost), 2)} {'more' if cost > 0 else 'less'}"


def _nearest_gain(comparison: Comparison) -> Iterator[Block]:
    """Say which option avoids the most loss for its cost, among those that cut the loss by a tenth."""
    was, currency = comparison.options[0].annual_loss or 0, comparison.currency

    def cost_of_loss_avoided(option: OptionResult) -> float:
        cost = (option.initial_cost or 0) + comparison.annuity_factor * (option.annual_cost or 0)
        return cost / (was - (option.annual_loss or 0))

    priced = (option for option in comparison.options if option.npv is not None and not option.takes_away)
    if safer := [option for option in priced if option.annual_loss is not None and option.annual_loss < 0.9 * was]:
        best = min(safer, key=cost_of_loss_avoided)
        upkeep = f" and {_more_or_less(best.annual_cost, currency)} a year to keep" if best.annual_cost else ""
        yield Paragraph(
            f'Of the measures that cut the loss by a tenth or more, the best buy is "{best.name}". It would cost '
            f"{_cost_to_build(best, currency)} to build{upkeep}, and cut the loss in an average year from {currency} "
            f"{plain(was, 2)} to {plain(best.annual_loss, 2)}."
        )


def blocks(comparison: Comparison, installation: Installation) -> Iterator[Block]:
    """The best few options side by side, the recommended one's bill, and what would change the choice."""
    currency, ranked = comparison.currency, options.ranked(comparison)
    shown = [each for each in ranked if each in ranked[:_MOST_OPTIONS] or each is comparison.options[0]]
    first = f"The table has {len(shown)}. " if len(shown) < len(ranked) else ""
    yield Paragraph(
        f"{counted(len(ranked), 'design')} were compared. {first}Sums are in {currency}, and costs are over the design "
        "as described. The net gain is the loss avoided over the installation's life, less the costs, in today's money."
    )
    header = ("Option", "Standing", "Cost to build", "Upkeep a year", "Loss a year", "Net gain", "A death is expected")
    rows = [_row(each, comparison) for each in shown]
    yield Table(header, rows, (23, 16, 10, 9, 9, 10, 23), "<<>>>><").trimmed()
    if any(each.bill for each in shown):
        yield Paragraph(_key(shown, installation), small=True)
    if (option := decision.chosen(comparison)) and option.bill:
        yield from section(3, f"What the recommended design's cost is made of, {currency}", _bill(option))
    blockers = list(map(decision.blocker, comparison.blockers[:_MOST_BLOCKERS]))
    yield from section(3, "What stands in the way of the nearest option", Bullets(blockers))
    turns = [decision.turning_point(flip, currency) for flip in comparison.flips[:_MOST_TURNS]]
    yield from section(3, "What would change the choice", Bullets(turns))


def what_costs_cover(installation: Installation) -> str:
    """Say whether the costs are those of altering an installation, or of designing it otherwise."""
    if installation.economics.stage == "built":
        return "Costs are those of altering what is built."
    return "Costs are those at the design stage, and not of altering what is built."


def _key(shown: Sequence[OptionResult], installation: Installation) -> str:
    """Say how to read the names and the costs of built-in options."""
    text = f"{what_costs_cover(installation)} They are rounded estimates, and no substitute for a quote."
    if any("room.fire_rating" in each.set for each in shown):
        text = f"A time in an option's name is the fire rating of the room. {text}"
    return text


def _row(option: OptionResult, comparison: Comparison) -> list[Cell]:
    """Give one option's row: its standing, costs, loss, net gain and risk to life."""
    cost = f"over {rounded(option.priced_part, 2)}" if option.priced_part else rounded(option.initial_cost, 2)
    return [
        Marked(option.name, bold=option.name == comparison.recommended),
        decision.status_for_client(option, comparison),
        cost,
        rounded(option.annual_cost or None, 2),
        plain(option.annual_loss, 2),
        plain(net(option.npv), 2),
        once_in(option.deaths_per_year, about="") if option.deaths_per_year else "-",
    ]


def _bill(option: OptionResult) -> Table:
    """The option's items with their costs. Past the first few, they share a line."""
    rows: list[list[Cell]] = [
        [each.item, rounded(each.quantity), each.unit, rounded(each.rate), rounded(each.cost)]
        for each in option.bill[:_MOST_ITEMS]
    ]
    if rest := option.bill[_MOST_ITEMS:]:
        rows.append([counted(len(rest), "other item"), "", "", "", rounded(sum(each.cost for each in rest))])
    rows.append([Marked("In all"), "", "", "", Marked(rounded(sum(each.cost for each in option.bill)))])
    return Table(("Item", "Quantity", "Unit", "Rate", "Cost"), rows, (46, 14, 12, 14, 14), "<><>>")
