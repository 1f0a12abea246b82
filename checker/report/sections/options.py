"""The options: their costs, their risks and their ratios."""

from collections.abc import Iterator, Sequence

from checker.options.results import Comparison, OptionResult
from checker.phrase import CodeName, FactName, Phrase, counted, say
from checker.quantities.numbers import rounded
from checker.report.digits import net, share
from checker.report.document import Block, Bullets, Cell, Heading, Marked, More, Paragraph, Table, section
from checker.report.drawings.options import cost_against_risk
from checker.report.hazards import presentation
from checker.report.phrases import title, verdict
from checker.report.sections import assumptions, decision
from checker.report.sections.decision import digits, status
from checker.report.sections.still_open import still_open
from checker.report.view import View

_MOST_CLEAR, _MOST_RULED_OUT = (6, 15), (1, 10)  # in the short view, and on a page
_MOST_WEAKER = 3  # the short view shows ruled-out options that take protection away only if they are this few
_STATUSES = (
    "Open: it fails no requirement, but some are unsettled. Unfixed: it only turns a failure into an open question, "
    "or opens one to save money. Concern: it fails the benchmark where no code gives a figure. "
    "Weaker: it takes protection away. Riskier: it raises the risk to life."
)


def alone(comparison: Comparison, view: View) -> Iterator[Block]:
    """What `compare --all` prints."""
    yield title(comparison.name, comparison.id)
    yield from opening(comparison, view)
    yield from ranking(comparison, view)
    yield from afterword(comparison, view)
    counts = [(Phrase(CodeName(code.code)), counted(len(code.findings), "requirement")) for code in comparison.open]
    yield from section(2, f'Still open for "{comparison.recommended}"', Table(None, counts))
    yield from still_open([(code, finding) for code in comparison.open for finding in code.findings], view)
    yield from assumptions.blocks(comparison.assumptions, view)


def opening(comparison: Comparison, view: View) -> Iterator[Block]:
    """The recommendation, its particulars, and the chart of cost against risk."""
    yield from decision.recommendation(comparison)
    yield from decision.particulars(comparison, view)
    if sum(option.npv is not None for option in comparison.options) > 1:
        yield cost_against_risk(comparison, ranked(comparison))


def ranked(comparison: Comparison) -> list[OptionResult]:
    """Order the options: the recommended, those with no obstacle, the ruled out, the weaker, and the unpriced."""

    def place_in_order(option: OptionResult) -> int:
        if option.name == comparison.recommended:
            return -1
        if option.unpriced:
            return 3
        if not option.obstacles:
            return 0
        return 2 if option.takes_away else 1

    return sorted(comparison.options, key=lambda o: (place_in_order(o), o.npv is None, -(o.npv or 0)))


def shown_options(comparison: Comparison, view: View) -> list[OptionResult]:
    """The options of the main table. The unpriced, and savings that take protection away, have their own."""
    apart = {saving.option for saving in comparison.savings}
    options = [o for o in ranked(comparison) if o.name == comparison.recommended or not (o.unpriced or o.name in apart)]
    weaker = [o for o in options if o.obstacles and o.takes_away]
    if not view.full and len(weaker) > _MOST_WEAKER:
        options = [o for o in options if o not in weaker]
    first = _first_few(options, view)
    return [o for o in options if o in first or o is comparison.options[0]]


def _first_few(options: Sequence[OptionResult], view: View) -> list[OptionResult]:
    """The first that can be recommended, and the first that are ruled out: more of those, if there is nothing else."""
    clear = [o for o in options if not o.obstacles][: view.most(*_MOST_CLEAR)]
    most = view.most(*_MOST_RULED_OUT) if clear or view.full else _MOST_CLEAR[0]
    return clear + [o for o in options if o.obstacles][:most]


def costs(comparison: Comparison, shown: Sequence[OptionResult], view: View) -> Table:
    """The table of these options' costs and losses."""
    options, places = ranked(comparison), digits(comparison)
    rows: list[Sequence[Cell]] = [
        (
            str(options.index(o) + 1) if view.paged else "",  # the number is the chart's
            Marked(o.name, bold=o.name == comparison.recommended),
            decision.status_for_client(o, comparison) if view.for_client else status(o),
            *(f"{rounded(o.priced_part)}+" if o.priced_part else rounded(o.initial_cost), rounded(o.annual_cost)),
            *(view.figure(figure, places) for figure in (o.loss_per_fire, o.annual_loss, net(o.npv))),
        )
        for o in shown
    ]
    header = ("#", "Option", "Status", "Initial cost", "Annual cost", "Loss per fire", "Loss a year", "NPV")
    return Table(header, rows, align="><<>>>>>").trimmed()


def ranking(comparison: Comparison, view: View) -> Iterator[Block]:
    """The tables of the options' costs, risks to life and ratios."""
    shown = shown_options(comparison, view)
    names = {o.name: Marked(o.name, bold=o.name == comparison.recommended) for o in shown}
    yield Heading(2, f"Options, {comparison.currency}")
    yield costs(comparison, shown, view)
    yield More(sum(o not in shown and not o.unpriced for o in comparison.options) - len(comparison.savings))
    key = "Costs and net present value (NPV) are over the design as described."
    yield Paragraph(key if view.for_client else f"{key} {_STATUSES}", small=True)
    yield from decision.unpriced(comparison, view)
    yield from decision.savings(comparison, view)
    every = not view.paged or not comparison.recommended or len(comparison.options) <= _MOST_CLEAR[1]
    contenders = [o for o in shown if every or not o.obstacles or not o.versus]
    yield from _safety(comparison, contenders, names, view)
    yield from _ratios(comparison, contenders, names, view)


def _safety(
    comparison: Comparison, options: Sequence[OptionResult], names: dict[str, Marked], view: View
) -> Iterator[Block]:
    """The table of each option's risk to life."""
    rows: list[Sequence[Cell]] = [
        (
            names[o.name],
            view.chance(o.deaths_per_year, 2),
            next(
                (
                    word
                    for word in ("intolerable", "withheld", "ALARP", "broadly acceptable")
                    if word in o.tolerability.values()
                ),
                "",
            ),
            "pays anyway" if (o.disproportion or 1) <= 0 else rounded(o.disproportion, 2),
            rounded(o.worth_paying, 2),
        )
        for o in options
        if o.deaths_per_year is not None
    ]
    header = ("Option", "Deaths a year", "Tolerability", "Net cost over harm avoided", "Worth paying, at most")
    note = (
        f"Against the design as described, a net cost of over {rounded(comparison.disproportion_factor)} times the "
        "value of the deaths and injuries avoided is grossly disproportionate."
    )
    if len(comparison.options[0].tolerability) > 1:
        note += " Tolerability is by the strictest of the default criteria"
        note += "." if view.for_client else say("; give {} to pick yours.", FactName("economics.criteria"))
    if view.for_client and any("ALARP" in row for row in rows):
        note += " ALARP is tolerable only if the risk is as low as reasonably practicable."
    if len(rows) > 1:
        yield from section(2, "Risk to life", Table(header, rows, align="<><>>").trimmed(), Paragraph(note, small=True))


def _ratios(
    comparison: Comparison, options: Sequence[OptionResult], names: dict[str, Marked], view: View
) -> Iterator[Block]:
    """The table of each option's benefit over cost."""
    rows: list[Sequence[Cell]] = [
        (
            names[o.name],
            "-" if o.bc is None else f"{o.bc:z.2f}" if abs(o.bc) < 1 else rounded(o.bc, digits(comparison)),
            "-" if o.bc_per_fire is None else rounded(round(o.bc_per_fire, 1) + 0.0, digits(comparison)),
            "any" if o.break_even_frequency == 0 else view.chance(o.break_even_frequency, digits(comparison)),
            "-" if o.chance_best is None else share(o.chance_best),
            "" if o.versus in (None, comparison.options[0].name) else f"against {o.versus}",
        )
        for o in options
        if (o.versus and (o.bc is not None or o.loss_per_fire is not None)) or o.chance_best is not None
    ]
    titles = ("B/C at the real frequency", "B/C with a fire every year", "Break-even fires a year", "Stays best")
    rows = [row for row in rows if any(cell != "-" for cell in row[1:-1])]
    yield from section(2, "Benefit over cost", Table(("Option", *titles, ""), rows, align="<>>>><").trimmed())
    if rows:
        key = (
            "B/C with a fire every year is the published convention. Break-even is the number of fires a year from "
            "which the option pays."
        )
        if any(o.chance_best is not None for o in options):
            key += " Stays best is the share of samples in which it would be chosen."
        yield Paragraph(key, small=True)


def studies(comparison: Comparison, view: View) -> Iterator[Block]:
    """Each hazard's own study of the options."""
    for hazard, study in comparison.studies.items():
        detail = presentation(hazard).study_blocks(study, comparison.currency, view)
        yield from section(2, f"{hazard.capitalize()}: the decision in detail", *detail)


def afterword(comparison: Comparison, view: View) -> Iterator[Block]:
    """What follows the ranking: each hazard's study, the best option by code, and the caveats."""
    yield from studies(comparison, view)
    by_name = {option.name: option for option in comparison.options}
    best: list[Sequence[Cell]] = [
        (
            Phrase(CodeName(code)),
            name,
            verdict(by_name[name].verdicts[code]),
            rounded(net(by_name[name].npv), digits(comparison)),
        )
        if name
        else (Phrase(CodeName(code)), "none", "", "")
        for code, name in comparison.best_by_code.items()
    ]
    table = Table(("Code", "Option", "Verdict", f"NPV, {comparison.currency}"), best, (25, 40, 18, 17), "<<<>")
    yield from section(2, "The best under each code on its own", table)
    yield from decision.not_checked(comparison, view)
    yield from section(3, "Bear in mind", Bullets(comparison.warnings))
