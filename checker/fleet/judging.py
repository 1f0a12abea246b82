"""Judging one chunk of a fleet's sites: each site's rows of the result, and the counts that its summary needs."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import NamedTuple

import numpy as np
import polars as pl

from checker.compliance.findings.checking import Outcome, outcome_of
from checker.compliance.findings.hazard.main_hazard import MainHazard
from checker.compliance.findings.results import CodeResult
from checker.compliance.language.evaluator import Evaluator
from checker.compliance.packs.doubt import contradicted
from checker.compliance.packs.judging import Verdicts
from checker.compliance.packs.pack import Pack
from checker.compliance.verdicts import FAIL, RANKS, REVIEW, UNKNOWN, earned
from checker.compliance.verdicts import VERDICTS as BEST_TO_WORST
from checker.fleet.holding_back import hold_back
from checker.fleet.intake.loading import Loaded
from checker.fleet.marks import Marks, mark, names_where
from checker.fleet.register import Register
from checker.fleet.remits import remit_of, taken_out
from checker.fleet.results import INVALID, FleetCheck
from checker.installation.columns import Array

VERDICTS = (*sorted(BEST_TO_WORST), INVALID)  # as a summary lists them
HELD_BACK = "held back"  # counted beside the verdicts
_VERDICT = pl.Enum(VERDICTS)


@dataclass
class Tally:
    """The numbers of sites that have each verdict, failure, missing fact and clause that is left out."""

    verdicts: Counter[str] = field(default_factory=Counter)
    failures: Counter[tuple[str, str]] = field(default_factory=Counter)  # by code and rule
    wanted: Counter[str] = field(default_factory=Counter)
    settles: Counter[str] = field(default_factory=Counter)
    by_others: Counter[str] = field(default_factory=Counter)  # by discipline
    left_out: Counter[tuple[str, str, str]] = field(default_factory=Counter)  # by code, clause and what it says

    def add(self, other: "Tally") -> None:
        """Add another tally's counts to this one's."""
        for name, counts in vars(self).items():
            counts.update(getattr(other, name))


class _Part(NamedTuple):
    """One chunk's rows of the result, its counts, and its sites by the contradiction that they have."""

    rows: pl.DataFrame
    tally: Tally
    conflicts: Marks


def _words(ranks: Array) -> pl.Series:
    """Turn ranks, from the best to the worst, into verdicts."""
    return pl.Series("verdict", BEST_TO_WORST, dtype=_VERDICT).gather(ranks)


def _missing(verdicts: Verdicts) -> dict[str, Array]:
    """Mark, for each fact's path, the sites whose requirements wait on it."""
    rows: dict[tuple[str, str], Array] = {}
    for rule in verdicts.requirements:
        for path, column, lacking in verdicts.missing(rule):
            key = path, column.fact.over
            rows[key] = rows[key] | lacking if key in rows else lacking
    missing = {path: verdicts.sites.rows(over).gather(np.logical_or, at) for (path, over), at in rows.items()}
    return dict(sorted(missing.items()))


def check_chunk(packs: Sequence[Pack], benchmarks: Mapping[str, Pack], register: Register) -> _Part:
    """Check some sites, each against those of the packs that it names. `benchmarks` are those that any site names."""
    count, evaluator, remit = len(register), Evaluator(register.sites()), remit_of(register, benchmarks)
    judged, chosen = [remit.judge(pack, evaluator) for pack in packs], [register.names(pack.code) for pack in packs]
    outcomes = _with_decisions(packs, benchmarks, register)
    worst, unchecked = np.zeros(count, dtype=np.int8), np.ones(count, dtype=bool)
    frames, tally, held = [], Tally(), np.zeros(count, dtype=bool)
    wanted, settles, conflicts, theirs = Marks(), Marks(), Marks(), Marks()
    for pack, verdicts, named in zip(packs, judged, chosen, strict=True):
        failed = {rule.id: (verdicts.at_sites(rule) == FAIL) & named for rule in verdicts.requirements}
        ranks, left = RANKS[verdicts.worst], _left_to_others(verdicts, named)
        decided = {site: code for site, own in outcomes.items() for code in own.codes if code.code == pack.code}
        proposed = _apply_decisions(decided, ranks, failed, left)
        tally.failures.update({(pack.code, rule): int(np.count_nonzero(sites)) for rule, sites in failed.items()})
        missing = _missing(verdicts)
        for path, sites in hold_back(verdicts, register.unread, ranks).items():
            mark(missing, path, sites)
            held |= sites & named
        undecided = named & (ranks == BEST_TO_WORST.index("incomplete"))
        lacks_one = undecided & (sum(missing.values(), np.zeros(count, dtype=np.int16)) == 1)
        for path, sites in missing.items():
            mark(wanted, path, sites & undecided)
            mark(settles, path, sites & lacks_one)
        for discipline, sites in left.items():
            mark(theirs, discipline, sites)
        worst, unchecked = np.where(named, np.maximum(worst, ranks), worst), unchecked & ~named
        clauses, doubted = _limits(verdicts, named, tally, conflicts)
        lists = (names_where(count, flags) for flags in (failed, missing, clauses, doubted, proposed, left))
        frames.append(_rows(packs, pack.code, _words(ranks), *lists).filter(named))
    frames.append(_rows(packs, None, _words(worst)).filter(unchecked))
    is_open, concerns = _main_hazards(MainHazard(judged, remit, chosen) if packs else None, outcomes, count)
    worst = earned(worst, is_open)
    tally.verdicts[HELD_BACK] = int(np.count_nonzero(held))
    tally.verdicts.update(dict(zip(BEST_TO_WORST, np.bincount(worst).tolist(), strict=False)))
    for counts, marks in ((tally.wanted, wanted), (tally.settles, settles), (tally.by_others, theirs)):
        counts.update({name: int(np.count_nonzero(sites)) for name, sites in marks.items()})
    rows = pl.concat(frames).sort("site", maintain_order=True)
    of_sites = pl.DataFrame({"site_verdict": _words(worst), "separation_open": is_open, "concerns": concerns})
    return _Part(rows.hstack(of_sites[rows["site"]]), tally, conflicts)


def _limits(verdicts: Verdicts, named: Array, tally: Tally, conflicts: Marks) -> tuple[Marks, Marks]:
    """Mark the sites by the clauses that a code leaves out, and by the facts that it doubts. Both are counted too."""
    pack, evaluator, clauses, doubted = verdicts.pack, verdicts.evaluator, Marks(), Marks()
    for part in pack.left_out:
        sites = evaluator.sites.anywhere(evaluator.span(part.when).most, part.when.over, "") & named
        mark(clauses, part.clause, sites)
        tally.left_out[pack.code, part.clause, part.says] = int(np.count_nonzero(sites))
    for each, held in contradicted(pack.contradictions, evaluator):
        sites = evaluator.sites.anywhere(held, each.doubts.over, "") & named
        mark(conflicts, each.says, sites)
        mark(doubted, each.doubts.path, sites)
    return clauses, doubted


def _left_to_others(verdicts: Verdicts, named: Array) -> Marks:
    """Mark, by discipline, the sites that leave an open requirement to others."""
    left = Marks()
    for rule in verdicts.requirements:
        if rule.discipline in verdicts.others:
            rows = verdicts.rows[rule.id]
            is_open = verdicts.sites.anywhere((rows == REVIEW) | (rows == UNKNOWN), rule.over, "")
            mark(left, rule.discipline, is_open & named & verdicts.theirs(rule))
    return dict(sorted(left.items()))


def _with_decisions(packs: Sequence[Pack], benchmarks: Mapping[str, Pack], register: Register) -> dict[int, Outcome]:
    """Check on its own each file that has attestations or departures, and give the outcomes by site."""
    return {
        site: outcome_of(*taken_out(register, packs, site), benchmarks)
        for site, file in enumerate(register.files)
        if file.attestations or file.departures
    }


def _apply_decisions(decided: Mapping[int, CodeResult], ranks: Array, failed: Marks, left: Marks) -> Marks:
    """Correct one code's columns at the sites that people have `decided`. Return the proposed departures, by rule."""
    proposed = Marks()
    for site, code in decided.items():
        ranks[site] = BEST_TO_WORST.index(code.verdict)
        for rule, sites in failed.items():
            sites[site] = any(f.rule == rule and f.standing == "fail" for f in code.findings)
        theirs = {f.discipline for f in code.findings if f.standing == "by_others" and f.level == "requirement"}
        for discipline, sites in left.items():
            sites[site] = discipline in theirs
        for finding in code.findings:
            if finding.departure_status == "proposed":
                proposed.setdefault(finding.rule, np.zeros(len(ranks), dtype=bool))[site] = True
    return proposed


def _main_hazards(hazard: MainHazard | None, outcomes: Mapping[int, Outcome], count: int) -> tuple[Array, Array]:
    """Mark the sites whose separation is open once attestations are applied, and count each site's concerns."""
    if hazard is None:
        return np.zeros(count, dtype=bool), np.zeros(count, dtype=np.int64)
    is_open, concerns = hazard.open_sites.copy(), hazard.concern_counts()
    for site, outcome in outcomes.items():
        is_open[site], concerns[site] = outcome.separation_open, len(outcome.concerns)
    return is_open, concerns


def _rows(packs: Sequence[Pack], code: str | None, verdict: pl.Series, *lists: pl.Series) -> pl.DataFrame:
    """Make one code's rows of the result.

    `lists` are in the order of `FleetCheck.LISTS`; without them each is empty.
    """
    return (
        pl.DataFrame(verdict)
        .with_row_index("site")
        .select(
            "site",
            pl.lit(code, dtype=pl.Enum([pack.code for pack in packs])).alias("code"),
            "verdict",
            *(pl.lit(texts, dtype=pl.String).alias(name) for name, texts in zip_longest(FleetCheck.LISTS, lists)),
        )
    )


def invalid_rows(loaded: Loaded) -> pl.DataFrame:
    """Make the result's rows for sites with bad input: one for each of the site's codes, or else of the fleet's."""
    register, sites = loaded.register, loaded.invalid["site"].to_numpy()
    verdict = pl.Series("verdict", [INVALID] * len(sites), dtype=_VERDICT)
    known, frames = sites[sites < len(register)], []
    unnamed = np.ones(len(sites), dtype=bool)
    for code in (*(pack.code for pack in loaded.packs), None):
        named = (
            np.append(register.names(code)[known], np.ones(len(sites) - len(known), dtype=bool)) if code else unnamed
        )
        frames.append(_rows(loaded.packs, code, verdict).with_columns(loaded.invalid).filter(named))
        unnamed = unnamed & ~named
    return pl.concat(frames).with_columns(
        site_verdict="verdict", separation_open=pl.lit(None, pl.Boolean), concerns=pl.lit(None, pl.Int64)
    )
