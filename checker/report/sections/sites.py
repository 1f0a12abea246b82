"""A fleet's sites by name: the worst first, each with what fails and what to do."""

from collections.abc import Iterator
from typing import Any

import polars as pl

from checker.compliance.findings.checking import check_installation
from checker.compliance.findings.results import CheckResult
from checker.compliance.verdicts import VERDICTS
from checker.errors import InputError
from checker.fleet.intake.loading import Loaded
from checker.fleet.remits import site_alone
from checker.fleet.results import INVALID, SEPARATOR, FleetComparison, FleetRisk
from checker.fleet.review import Review
from checker.phrase import CodeName, counted, join, say
from checker.quantities.numbers import rounded
from checker.report.document import Block, Cell, Heading, Marked, Paragraph, Table, section
from checker.report.names import label
from checker.report.phrases import verdict
from checker.report.sections import beside
from checker.report.sections.findings import (
    applied,
    clause_and_subject,
    code_name,
    concerns_in_brief,
    provided,
    remedy,
    required,
)
from checker.report.view import View

_WORST_FIRST = (VERDICTS[-1], INVALID, *reversed(VERDICTS[:-1]))  # a site that cannot be read follows those that fail
_RANKS = {word: at for at, word in enumerate(_WORST_FIRST)}
_IN_FULL, _NAMED, _MOST_ITEMS = 25, 300, 6  # sites with their findings; sites in all; clauses or facts in one cell

Site = dict[str, Any]


def blocks(order: pl.DataFrame, review: Review, loaded: Loaded, view: View) -> Iterator[Block]:
    """Set out the worst failing sites in full, and the others in a table, in the `order` that `ranked` gives."""
    sites = order.head(_NAMED).to_dicts()
    failing = [site for site in sites[:_IN_FULL] if site["verdict"] == "fails"]
    yield Paragraph(
        "Sites that fail come first: those with the most failures, then the most concerns, then the highest risk."
    )
    for site in failing:
        at = int((loaded.register.ids == site["id"]).arg_max() or 0)
        installation, packs = site_alone(loaded, at)
        name = f"{installation.name} ({site['id']})" if installation.name else site["id"]
        yield Heading(3, name)
        yield from _in_full(check_installation(installation, packs), site, review, view)
    clauses = {(pack.code, rule.id): rule.clause for pack in loaded.packs for rule in pack.rules}
    rows = [_in_brief(site, clauses, review) for site in sites[len(failing) :]]
    table = Table(("Site", "Verdict", "What fails", "What to do"), rows, (18, 13, 29, 40))
    yield from section(2, "The other sites", table.trimmed() if rows else table) if failing else [table]
    if (rest := review.check.sites - len(sites)) > 0:
        yield Paragraph(f"And {counted(rest, 'more site')}, none worse. A check saved as a table has them all.", True)


def ranked(review: Review) -> pl.DataFrame:
    """A row for each site, the worst first."""
    failed = pl.col("failed").fill_null("")
    sites = review.check.table.group_by("id", maintain_order=True).agg(
        order=pl.col("site_verdict").cast(pl.String).replace_strict(_RANKS, return_dtype=pl.Int8).min(),
        failures=failed.str.count_matches(f"[^{SEPARATOR}]+").sum(),
        concerns=pl.col("concerns").max().fill_null(0),
        separation_open=pl.col("separation_open").any(),
        codes=pl.col("code").cast(pl.String),
        failed=failed,
        missing=pl.col("missing").filter(pl.col("verdict") == "incomplete").str.join(SEPARATOR),
    )
    sites = sites.with_columns(verdict=pl.col("order").replace_strict({at: word for word, at in _RANKS.items()}))
    keys = {"order": False, "failures": True, "concerns": True}
    if isinstance(review.risk, FleetRisk):
        sites = sites.join(review.risk.table.select("id", "rank", "annual_loss").unique("id"), on="id", how="left")
        keys["rank"] = False
    if isinstance(review.comparison, FleetComparison):
        upgrades = review.comparison.table.select("id", "upgrade", "initial_cost", "unpriced_upgrade").unique("id")
        sites = sites.join(upgrades, on="id", how="left")
    return sites.sort([*keys, "id"], descending=[*keys.values(), False], nulls_last=True)


def _in_full(check: CheckResult, site: Site, review: Review, view: View) -> Iterator[Block]:
    """Set out one failing site: what to do first, its expected loss, and each failure with its remedy."""
    units = view.units
    sentences = ["One change settles several findings. " + lead.text for lead in check.remedies[:1]]
    sentences.append(_upgrade(site, review))
    if site.get("annual_loss") is not None and not isinstance(review.risk, InputError):
        sentences.append(f"Its expected loss is {review.risk.currency} {rounded(site['annual_loss'], 2)} a year.")
    rows: list[list[Cell]] = [
        [
            Marked(clause_and_subject(f), below=code_name(code.code)),
            Marked(required(f, units), below=join("; ", provided(f, evidence=False)), bold=False),
            remedy(f, units),
        ]
        for code in check.codes
        for f in applied(code)
        if f.standing == "fail" and f.level == "requirement"
    ]
    if text := join(" ", filter(None, sentences)):
        yield Paragraph(text)
    yield Table(("Clause", "What fails, and what the site has", "What to do"), rows, (18, 46, 36))
    if check.concerns:
        yield Paragraph(say("Concerns, which are not law: {}", concerns_in_brief(check.concerns)))


def _in_brief(site: Site, clauses: dict[tuple[str, str], str], review: Review) -> list[Cell]:
    """One site's row: its verdict, the clauses that fail, and what to do next."""
    failures = [
        say("{}: {}", CodeName(code), _some([clauses[code, rule] for rule in rules.split(SEPARATOR)]))
        for code, rules in zip(site["codes"], site["failed"], strict=True)
        if rules
    ]
    facts = [label(path) for path in site["missing"].split(SEPARATOR) if path]
    judge = (
        "Settle its separation from what is near." if site["separation_open"] else "Have a person judge what is open."
    )
    action = {
        "fails": _upgrade(site, review) or "Check it on its own, for the ways to comply.",
        "incomplete": f"Find out: {_some(facts)}." if facts else judge,
        INVALID: "Correct its row or file. It was not checked.",
        "not_covered": "Name a code that covers it.",
    }
    concerns = counted(site["concerns"], "concern") if site["concerns"] else ""
    mark = beside.with_concerns(verdict(site["verdict"], concerns), concerns)
    return [Marked(site["id"] or "-"), mark, join("\n", failures), action.get(site["verdict"], "")]


def _upgrade(site: Site, review: Review) -> str:
    """Name the upgrade that cures all of a site's failures, if there is one."""
    if site.get("upgrade") and not isinstance(review.comparison, InputError):
        cost = f"{review.comparison.currency} {rounded(site['initial_cost'], 2)}"
        return f'The cheapest upgrade that cures every failure is "{site["upgrade"]}", at about {cost}.'
    return (
        f'The upgrade "{own}" cures every failure, but has no price.' if (own := site.get("unpriced_upgrade")) else ""
    )


def _some(items: list[str]) -> str:
    """List the first few distinct items, and count the rest."""
    items = list(dict.fromkeys(items))
    if len(items) > _MOST_ITEMS:
        items[_MOST_ITEMS:] = [f"and {len(items) - _MOST_ITEMS} more"]
    return "; ".join(items)
