"""The ranking of a fleet whose sites lack facts, their order of survey, and the plot of where they are."""

from collections.abc import Iterator

import polars as pl

from checker.fleet.results import SEPARATOR, FleetRisk
from checker.fleet.survey.results import Screening
from checker.phrase import FactName, Key, Phrase, counted, say
from checker.quantities.numbers import rounded
from checker.report.document import Block, Heading, More, Paragraph, Table, section
from checker.report.drawings.site_map import site_map
from checker.report.view import View

_MOST = 10, 15  # rows, in the short view and on a page
_RANGE = (
    "A range holds nine tenths of what the missing facts could give. It leaves out the fire model's own uncertainty, "
    "which is about a factor of four either way. No code's verdict rests on these assumptions."
)


def blocks(risk: FleetRisk, view: View) -> Iterator[Block]:
    """The sites ranked on assumptions, what to survey first, and what was assumed."""
    if not (screening := risk.screening):
        return
    if screening.sites:
        yield from _ranking(risk, screening, view)
        yield from _order(risk, view)
        yield from _assumed(screening, view)
    if screening.unranked:
        text = "Sites that cannot be ranked even on assumptions: {}. That needs each unit's {}, and the event chain."
        yield Paragraph(say(text, f"{screening.unranked:,}", FactName("transformers.rating")))


def _ranking(risk: FleetRisk, screening: Screening, view: View) -> Iterator[Block]:
    """Tabulate the sites by their yearly loss from fire, with its range, where missing facts are assumed."""
    yield Heading(2, "Ranked on assumptions")
    yield Paragraph(
        f"Sites whose missing facts are assumed, only to rank them: {screening.sites:,}. "
        f"Together they may lose about {rounded(screening.annual_loss, 2)} {risk.currency} a year to fire."
    )
    ranked = risk.table.drop_nulls("screening_rank").sort("screening_rank")
    rows = [
        (
            *(f"{site['screening_rank']:,}", site["id"], site["screening_basis"].capitalize()),
            *(rounded(site["screening_loss"], 2), _loss_range(site)),
        )
        for site in ranked[: view.most(*_MOST)].iter_rows(named=True)
    ]
    header = ("Rank", "Site", "Facts", f"Loss a year, {risk.currency}", "Its range")
    yield from (Table(header, rows, (8, 38, 12, 20, 22), "><<>>"), More(ranked.height - len(rows)))
    yield Paragraph(_RANGE, small=True)


def _loss_range(site: dict[str, float | None]) -> str:
    """Word the 5% to 95% range of a site's loss, or give a dash if it has none."""
    low, high = site["screening_loss_p5"], site["screening_loss_p95"]
    return "-" if low is None else f"{rounded(low, 2)} to {rounded(high, 2)}"


def _order(risk: FleetRisk, view: View) -> Iterator[Block]:
    """The sites with the widest ranges, each with the facts that would narrow it most."""
    sites = risk.table.filter(screening_basis="assumed").sort("survey_order")
    shown = sites.select("survey_order", "id", "screening_rank_highest", "screening_rank_lowest", "survey_facts")
    rows = [
        (f"{order:,}", id, f"{highest:,} to {lowest:,}", *_two(facts))
        for order, id, highest, lowest, facts in shown[: view.most(*_MOST)].iter_rows()
    ]
    table = Table(("Order", "Site", "Could rank", "Find out", "And"), rows, (8, 28, 14, 25, 25), "><><<")
    how = say(
        "The sites with the widest ranges come first. {} writes a workbook to fill in, which then serves as the fleet.",
        Key("checker risk --survey FILE.xlsx"),
    )
    yield from section(2, "Survey these first", table, More(sites.height - len(rows)), Paragraph(how, small=True))


def _two(facts: str) -> list[str]:
    """Give a cell for the first fact to survey, and one for any second."""
    return [*(Phrase(FactName(path)) for path in facts.split(SEPARATOR)), ""][:2]


def _assumed(screening: Screening, view: View) -> Iterator[Block]:
    """What is assumed of each missing fact. The short view only counts them."""
    if not view.full:
        facts = counted(len(screening.assumed_facts), "missing fact")
        yield Paragraph(f"The ranking assumes values for {facts}; --all lists them.", small=True)
        return
    rows = [
        (Phrase(FactName(each.name)), each.value, str(each.strength).capitalize(), each.source)
        for each in screening.assumed_facts
    ]
    table = Table(("Fact", "Taken to be", "Strength", "Source"), rows, (20, 35, 11, 34), records=True)
    yield from section(2, "What is assumed of a missing fact", table)


def where_sites_are(risk: FleetRisk, view: View) -> Iterator[Block]:
    """The plot of the sites that have coordinates, for a page."""
    if risk.coordinates is None or not view.paged:
        return
    assumed = bool(risk.screening and risk.screening.sites)
    sites = risk.located().select("latitude", "longitude", rank=pl.col("screening_rank" if assumed else "rank"))
    placed = sites.drop_nulls("latitude").cast(pl.Float64)
    if placed.height:
        yield Heading(2, "Where the sites are")
        yield site_map(placed, sites["rank"].count(), assumed)
        if unplaced := sites.height - placed.height:
            yield Paragraph(f"Sites with no coordinates, which are not shown: {unplaced:,}.", small=True)
