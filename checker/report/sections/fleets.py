"""A fleet's results in summary. The detail for each site is left to the tables that the commands write."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from pathlib import Path

from checker.compliance.verdicts import VERDICTS
from checker.errors import quoted
from checker.fleet.index_statistics import IndexStatistics
from checker.fleet.results import INVALID, ColumnReading, Estimated, FleetCheck, FleetComparison, FleetResult, FleetRisk
from checker.phrase import CodeName, FactName, Phrase, counted, join, listed, say
from checker.quantities.numbers import rounded
from checker.quantities.prose import prose
from checker.reading.sheet import some
from checker.report.document import Block, Bullets, Heading, More, Paragraph, Table, bulleted, section
from checker.report.drawings import fleet as fleet_charts
from checker.report.phrases import ONLY_LISTED, rests_on_superseded, unchecked, verdict
from checker.report.sections import assumptions, survey
from checker.report.sections.beside import BY_OTHERS, NOT_LAW
from checker.report.sections.findings import obligation
from checker.report.view import View

_MOST = 10, 15  # rows, in the short view and on a page
_SETTLES = "A fact would settle a site where an incomplete code lacks no other."


def alone(result: FleetResult, written: Path | None, view: View) -> Iterator[Block]:
    """What `check`, `risk` and `compare` print."""
    yield Heading(1, f"{result.name}: {counted(result.sites, 'site')}")
    match result:
        case FleetCheck():
            yield from check_blocks(result, view)
        case FleetRisk():
            yield from (*risk_blocks(result, view), *caveats([result], view))
        case FleetComparison():
            yield from (*upgrade_blocks(result, view), *caveats([result], view))
    yield from columns(result)
    yield Paragraph(f"Wrote {written}" if written else "For every site, add --format csv or -o FILE.xlsx.", small=True)


def faults(result: FleetResult, most: int | None) -> Iterator[str]:
    """List the faults in the input, up to `most`, and count the sites that they leave out."""
    yield from map(str, islice(result.faults(), most))
    if most and result.problems.height > most:
        yield f"and {result.problems.height - most:,} more; `checker check --all` lists them"
    if result.bad_rows:
        yield f"Bad rows or files: {result.bad_rows:,}. Sites left out: {result.invalid:,} of {result.sites:,}."


def left_out(result: FleetResult) -> Iterator[str]:
    """Name the rows and worksheets that were not read and may hold a site."""
    if result.left_out:
        names = some(result.left_out, len(result.left_out))
        yield f"Not read, and may hold a site: {names}. If there is none, say so with ignore in a mapping."


def _not_read(check: FleetCheck) -> Iterator[str]:
    """Say what was not read, where that bears on the verdicts."""
    if check.held_back:
        titles = [quoted(each.title) for each in check.columns if each.how == "doubtful"]
        unread = f" Not read: {some(titles, len(titles))}." if titles else ""
        yield f"A doubt about the table is all that keeps {counted(check.held_back, 'site')} incomplete.{unread}"
    yield from left_out(check)


def reading(result: FleetResult, most: int) -> list[Block]:
    """How the input was read: its columns, the notes on it and its faults."""
    return [*columns(result), *notes(result, most)]


def notes(result: FleetResult, most: int) -> list[Block]:
    """List the notes on how the input was read, what was left out, and up to `most` faults."""
    return section(2, "How the input was read", Bullets([*result.notes, *left_out(result), *faults(result, most)]))


def columns(result: FleetResult) -> list[Block]:
    """The table of which fact each column was read as. It is left out if every title is a fact's path."""
    shown = [each for each in result.columns if each.path]
    if all(each.how == "path" for each in shown):
        return []
    rows = [
        (
            each.column,
            each.title,
            *(("not read", "") if each.how == "doubtful" else (Phrase(FactName(each.path or "")), _sample(each))),
        )
        for each in shown
    ]
    return section(2, "How the columns were read", Table(("", "Title", "Read as", "Such as"), rows, (5, 27, 33, 35)))


def _sample(column: ColumnReading) -> str:
    """Show a column's first two texts, each with how it was read where that says more."""
    texts = (
        text if meaning and meaning.lower() == text.lower() else f"{text} = {meaning or 'a bad cell'}"
        for text, meaning in zip(column.samples[:2], column.read_as, strict=False)
    )
    return "; ".join(texts)


def caveats(results: Sequence[Estimated], view: View) -> Iterator[Block]:
    """The warnings and the assumptions of these results."""
    warnings = list(dict.fromkeys(warning for result in results for warning in result.warnings))
    shown = warnings[: view.most(*_MOST)]
    yield from section(2, "Bear in mind", Bullets(shown), More(len(warnings) - len(shown)))
    yield from assumptions.blocks((each for result in results for each in result.assumptions), view, 150)


def limits(check: FleetCheck) -> Iterator[str]:
    """What a reader must not miss beside the verdicts."""
    yield from _not_read(check)
    if check.separation_open:
        yield f"At {counted(check.separation_open, 'site')}, nothing yet settles a unit's separation from what is near."
    if check.concerned:
        yield f"Concerns stand against {counted(check.concerned, 'site')}."
    if check.by_others:
        parts = (f"{discipline} clauses at {counted(sites, 'site')}" for discipline, sites in check.by_others.items())
        yield f"{BY_OTHERS}: {listed(parts, 'and')}."
    if old := [code.code for code in check.codes if code.superseded]:
        yield rests_on_superseded("This", old)
    if count := len(check.not_checked):
        yield unchecked(count)
    if check.only_listed:
        yield ONLY_LISTED


def check_blocks(check: FleetCheck, view: View) -> Iterator[Block]:
    """Set out a fleet's verdicts, and then what its sites have in common."""
    yield from (*verdict_blocks(check, view), *pattern_blocks(check, view))


def verdict_blocks(check: FleetCheck, view: View) -> Iterator[Block]:
    """How many sites have each verdict, under each code and under all."""
    rows: dict[str, Mapping[str, int]] = {
        Phrase(CodeName(code.code), " (superseded)" if code.superseded else ""): code.verdicts for code in check.codes
    }
    if list(rows.values()) != [check.verdicts]:
        rows["All codes"] = check.verdicts
    words = [word for word in (*reversed(VERDICTS), INVALID) if any(sites[word] for sites in rows.values())]
    sentences = list(limits(check))
    if not view.paged:  # a page has its chart
        counts = (f"{word.replace('_', ' ')} {check.verdicts[word]:,}" for word in words if check.verdicts[word])
        sentences.insert(0, f"Sites by their worst code: {'; '.join(counts) or 'none'}.")
    if sentences:
        yield Paragraph(join(" ", sentences))
    if words:
        yield fleet_charts.verdicts({view.worded(name): sites for name, sites in rows.items()}, words)
    cells = [(name, *(f"{sites[word]:,}" for word in words)) for name, sites in rows.items()]
    yield Table(("Code", *(verdict(word).text for word in words)), cells, align="<" + ">" * len(words))


def _concerned(check: FleetCheck, view: View) -> Iterator[Block]:
    """The sites that have the most concerns."""
    if shown := check.most_concerns[: view.most(*_MOST)]:
        rows = [(site.id, verdict(site.verdict).text, f"{site.concerns:,}") for site in shown]
        yield Heading(2, "Sites with the most concerns")
        yield Table(("Site", "Verdict", "Concerns"), rows, (55, 28, 17), "<<>")
        yield from (More(check.concerned - len(rows)), Paragraph(NOT_LAW, small=True))


def pattern_blocks(check: FleetCheck, view: View) -> Iterator[Block]:
    """The sites with concerns, the commonest failures, the facts to gather, and what was not checked."""
    yield from _concerned(check, view)
    failures = [
        (f"{f.sites:,}", say("{} {}", CodeName(f.code), f.clause), obligation(prose(f.required)))
        for f in check.failures
    ]
    table = Table(("Sites", "Clause", "Required"), failures, (10, 30, 60), "><<")
    yield from section(2, "Commonest failures", *view.cut(table, *_MOST))
    if facts := [
        (Phrase(FactName(fact.path)), f"{fact.settles:,}" if fact.settles else "-", f"{fact.sites:,}")
        for fact in check.missing
    ]:
        yield Heading(2, "Missing facts that would settle the most sites")
        table = Table(("Fact", "Would settle", "Wanted at"), facts, (55, 28, 17), "<>>")
        yield from view.cut(table.trimmed(), *_MOST)
        settles = any(fact.settles for fact in check.missing)
        yield Paragraph(_SETTLES if settles else "No one fact would settle a site by itself.", small=True)
    conflicts = []
    for each in check.contradictions:
        others = " and others" if each.sites > len(each.ids) else ""
        conflicts.append(
            say("{} At {}: {}{}.", prose(each.says), counted(each.sites, "site"), ", ".join(each.ids), others)
        )
    yield from bulleted("Facts that contradict each other", conflicts)
    left = [(f"{c.sites:,}", say("{} {}", CodeName(c.code), c.clause), prose(c.says)) for c in check.not_checked]
    table = Table(("Sites", "Clause", "What it covers"), left, (10, 30, 60), "><<")
    yield from section(2, "Not checked", *view.cut(table, 5, None))


def risk_blocks(risk: FleetRisk, view: View) -> Iterator[Block]:
    """The fleet's total risk, its riskiest sites, and the facts that the others lack."""
    text = f"Sites that could be assessed: {risk.assessed:,} of {risk.sites:,}."
    if risk.assessed:
        text += (
            f" Together: {rounded(risk.annual_loss)} {risk.currency} and {rounded(risk.deaths_per_year)} deaths a year."
        )
    yield Paragraph(text)
    ranked = risk.table.filter(risk.table["rank"].is_not_null() | (risk.table["status"] == "assessed"))
    if risk.annual_loss and len(losses := ranked["annual_loss"].drop_nulls().to_numpy()) > 1:
        yield fleet_charts.losses(losses, risk.currency)
    titles = {"annual_loss": f"Loss a year, {risk.currency}", "deaths_per_year": "Deaths a year"}
    titles |= {"barrier_holds": "Barrier holds", "seismic_index": "Seismic index, at least"}
    shown = [key for key in titles if key in ranked and ranked[key].count()]
    top = ranked.select("rank", "id", *shown)[: view.most(*_MOST)].rows()
    rows = [
        (str(rank or "-"), id, *(rounded(each, 2 if view.paged else 3) for each in rest)) for rank, id, *rest in top
    ]
    table = Table(("Rank", "Site", *(titles[key] for key in shown)), rows, align="><" + ">" * len(shown))
    yield from section(2, "Highest risk", table, More(ranked.height - len(rows)))
    yield from (*survey.blocks(risk, view), *survey.where_sites_are(risk, view))
    lacking = [(Phrase(FactName(path)), f"{sites:,}") for path, sites in risk.lacking.items()]
    yield from section(2, "Facts that the fire model lacks", Table(("Fact", "Sites"), lacking, (80, 20), "<>"))
    if risk.seismic_index:
        yield from _index(risk.seismic_index)


def _index(index: IndexStatistics) -> Iterator[Block]:
    """The statistics of the seismic risk index across the fleet."""
    yield Heading(2, "Seismic risk index")
    yield Paragraph(f"Sites with a whole survey: {index.sites:,}. Those without, left out here: {index.incomplete:,}.")
    if not (index.risk and index.levels and index.correlations):
        return
    levels = listed((f"{sites:,} {level}" for level, sites in index.levels.items()), "and")
    correlations = listed((f"{rounded(r, 2)} with {name}" for name, r in index.correlations.items()), "and")
    yield Paragraph(
        f"The index has a mean of {rounded(index.risk.mean)} and a standard deviation of {rounded(index.risk.sd)}. "
        f"By level the sites are {levels}. Its correlation is {correlations}."
    )
    names = [p.path.replace(".survey.", ": ").replace("_", " ") for p in index.parameters]
    yield from (fleet_charts.index_spread(index), fleet_charts.index_shares(index, names))
    weights = list(index.parameters[0].levels_by_weight)
    rows = [
        (
            *(name, rounded(p.score.mean), f"{p.share.mean:.0%}", rounded(p.correlation, 2), rounded(p.weight)),
            " / ".join(f"{p.levels_by_weight[weight]['high']:,}" for weight in weights),
        )
        for name, p in zip(names, index.parameters, strict=True)
    ]
    header = ("Parameter", "Mean score", "Share", "Correlation", "Weight", f"High at weight\n{' / '.join(weights)}")
    yield Table(header, rows, align="<>>>>>")
    yield Paragraph(
        prose(
            "Correlations are with the vulnerability. The last column counts the sites of high risk if that weight "
            "alone were changed. After Jaigirdar (2005), chapter 4."
        ),
        small=True,
    )


def upgrade_blocks(plan: FleetComparison, view: View) -> Iterator[Block]:
    """The cheapest compliant upgrades, and the best set of them within the budget."""
    money = plan.currency
    yield Paragraph(plan.in_words(f"{rounded(plan.initial_cost)} {money}"))
    rows = [(each.name, f"{each.sites:,}", rounded(each.initial_cost)) for each in plan.upgrades]
    table = Table(("Upgrade", "Sites", f"Initial cost, {money}"), rows, (55, 20, 25), "<>>")
    yield from section(2, "Cheapest compliant upgrades", *view.cut(table, *_MOST))
    if not (programme := plan.programme):
        return
    yield Heading(2, f"The best upgrades within {rounded(programme.budget, 12)} {money}")
    if not programme.sites:
        yield Paragraph("No compliant upgrade within it avoids a loss that can be worked out.")
        return
    figures = {
        f"Initial cost, {money}": programme.initial_cost,
        f"Further cost a year, {money}": programme.annual_cost,
        f"Loss avoided a year, {money}": programme.loss_avoided,
        "Most that any set within the budget could avoid": programme.loss_avoided_bound,
        "Deaths avoided a year": programme.deaths_avoided,
    }
    totals = [
        ("Sites upgraded", f"{programme.sites:,}"),
        *((label, rounded(value)) for label, value in figures.items()),
    ]
    yield Table(None, totals, (3, 1), "<>")
    if programme.sites > 1:
        yield fleet_charts.spending(plan, money)
