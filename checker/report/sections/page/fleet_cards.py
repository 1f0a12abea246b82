"""A fleet's check as the web page lays it out: its banner, how each column was read, and a row for each site."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict
from typing import Any

import polars as pl

from checker.compliance.packs.pack import Pack
from checker.compliance.verdicts import VERDICTS, with_unread_input
from checker.fleet.results import INVALID, SEPARATOR, ColumnReading, FleetCheck
from checker.phrase import counted, join, listed
from checker.report.phrases import NOTHING_CHECKED, verdict
from checker.report.sections.beside import with_concerns
from checker.report.sections.fleets import limits
from checker.report.view import View

MOST_SITES = 10_000
_WORST_FIRST = (INVALID, *reversed(VERDICTS))
_OUTCOMES = {
    INVALID: "could not be read",
    "fails": "failing",
    "incomplete": "incomplete",
    "departures": "with departures",
    "complies": "complying",
    "not_covered": "not covered",
}


def of(check: FleetCheck, packs: Sequence[Pack], view: View) -> dict[str, Any]:
    """Lay out a fleet's check for the page."""
    counts = {word: check.verdicts[word] for word in _WORST_FIRST if check.verdicts[word]}
    tally = [f"{count:,} {_OUTCOMES[word]}" for word, count in counts.items()]
    headline = f"{counted(check.sites, 'site')}: {listed(tally, 'and')}." if tally else "No site could be read."
    unchecked = f" {NOTHING_CHECKED}" if tally and not check.codes else ""
    overall = with_unread_input(check.verdict) if check.bad_rows else check.verdict
    left_out = f"The page lists the worst {MOST_SITES:,}; the download has every site."
    return {
        "verdict": asdict(with_concerns(verdict(overall), check.concerned)),
        "headline": headline + unchecked,
        "limits": view.worded(join(" ", limits(check))),
        "codes": [code.code for code in check.codes],
        "columns": list(map(_column, check.columns)),
        "verdicts": {word: asdict(verdict(word)) for word in counts},
        "sites": list(_sites(check, packs)),
        "left_out": left_out if check.sites > MOST_SITES else "",
    }


def _column(column: ColumnReading) -> dict[str, Any]:
    """Say how one column of the register was read, with a few of its cells."""
    doubtful = column.how == "doubtful"
    samples = [{"text": text} for text in column.samples]
    for sample, meaning in zip(samples, column.read_as, strict=False):
        if meaning is None:
            sample |= {"text": f"{sample['text']}: cannot be read", "tone": "bad"}
        elif meaning.lower() != sample["text"].lower():
            sample["text"] += f" → {meaning}"
    return {
        "column": column.column,
        "title": column.title,
        "path": None if doubtful else column.path,
        "unit": column.unit,
        "proposed": column.path if column.proposed else None,
        "how": column.how,
        "doubt": doubtful and f"Not read, since {(column.why or '').rstrip('.')}.",
        "samples": samples,
        "strange": column.strange,
    }


def _sites(check: FleetCheck, packs: Sequence[Pack]) -> Iterator[dict[str, Any]]:
    """A row for each site, the worst first, with the clauses that fail or why it could not be read."""
    words = list(_WORST_FIRST)
    names = {pack.code: pack.short_title for pack in packs}
    clauses = {(pack.code, rule.id): rule.clause for pack in packs for rule in pack.rules}
    faults = dict(check.problems.unique("id", keep="first").select("id", "message").iter_rows())
    rank = pl.col("site_verdict").cast(pl.String).replace_strict(words, range(len(words)))
    sites = check.table.group_by("id", maintain_order=True).agg(
        rank.min().alias("rank"), "code", "failed", "missing", pl.col("concerns").max().fill_null(0)
    )
    sites = sites.sort("rank", "concerns", descending=[False, True], maintain_order=True).head(MOST_SITES)
    for id, worst, codes, failed, missing, concerns in sites.iter_rows():
        by_code = {code: rules.split(SEPARATOR) for code, rules in zip(codes, failed, strict=True) if rules}
        cited = (
            f"{names[code]} {', '.join(dict.fromkeys(clauses[code, rule] for rule in rules))}"
            for code, rules in by_code.items()
        )
        yield {
            "id": id or "",
            "verdict": words[worst],
            "mark": asdict(with_concerns(verdict(words[worst]), concerns)),
            "rank": worst,
            "concerns": concerns,
            "failures": sum(map(len, by_code.values())),
            "detail": faults.get(id, "") if words[worst] == INVALID else "; ".join(cited),
            "missing": len({path for paths in missing if paths for path in paths.split(SEPARATOR)}),
            "opens": words[worst] != INVALID,
        }
