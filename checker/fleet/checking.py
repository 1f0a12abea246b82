"""Checking a fleet, and summing up what its sites' failures and unknowns have in common."""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np
import polars as pl

from checker.compliance.packs.library import Library, open_library
from checker.compliance.packs.pack import Pack
from checker.compliance.verdicts import VERDICTS as BEST_TO_WORST
from checker.compliance.verdicts import worst_of_sites
from checker.fleet.intake.loading import Loaded
from checker.fleet.judging import HELD_BACK, VERDICTS, Tally, check_chunk, invalid_rows
from checker.fleet.remits import benchmarks_of
from checker.fleet.results import (
    INVALID,
    CodeCount,
    ConcernedSite,
    Conflict,
    Failure,
    FleetCheck,
    MissingFact,
    UncheckedClause,
)
from checker.fleet.running.chunks import in_chunks
from checker.installation.columns import PAIRS, Array
from checker.phrase import CodeName, Key, counted, say

_SAMPLES, _MOST_CONCERNED = 5, 15
_COLUMNS = (
    *("id", "code", "verdict", "failed", "missing", "not_checked", "contradicted", "proposed", "superseded"),
    *("by_others", "site_verdict", "separation_open", "concerns"),
)


def common(loaded: Loaded, table: pl.DataFrame) -> dict[str, Any]:
    """Gather the fields that every fleet's result has."""
    return {
        "name": loaded.name,
        "sites": len(loaded.good) + loaded.invalid.height,
        "invalid": loaded.invalid.height,
        "bad_rows": loaded.bad_rows,
        "notes": loaded.notes,
        "columns": loaded.columns,
        "left_out": loaded.left_out,
        "problems": loaded.problems,
        "table": table,
        "coordinates": loaded.register.places(),
    }


def verdict_notes(packs: Sequence[Pack]) -> tuple[str, ...]:
    """Say what the verdicts rest on, for a result that gives only the verdicts."""
    if not packs:
        return ()
    superseded = (say("The verdicts rest on {}, which is superseded.", CodeName(p.code)) for p in packs if p.superseded)
    rest = say(
        "A verdict covers only what is encoded. {} lists each site's clauses that are not checked.",
        Key("checker check"),
    )
    return (*superseded, *_parent_notes(packs), rest)


def _parent_notes(packs: Sequence[Pack]) -> tuple[str, ...]:
    """Name each pack that builds on a superseded edition."""
    return tuple(
        say("{} builds on {}, which is superseded.", CodeName(pack.code), CodeName(old))
        for pack in packs
        if (old := pack.superseded_parent())
    )


def _no_code_notes(packs: Sequence[Pack], sites: int) -> tuple[str, ...]:
    """Ask for codes, if the fleet names none or some of its `sites` have none."""
    fix = "Give --code, a codes column, or codes in a base installation."
    if not packs:
        return (f"No code is named. {fix}",)
    if sites:
        return (f"No code is named for {counted(sites, 'site')}, so nothing is checked there. {fix}",)
    return ()


def _fleet_verdict(loaded: Loaded, tally: Tally) -> str:
    """Give the worst of the sites' verdicts. What was left out may hold a site of which nothing is known."""
    if loaded.problems.height or loaded.invalid.height:
        return INVALID
    found = [word for word in BEST_TO_WORST if tally.verdicts[word]]
    return worst_of_sites([*found, "incomplete"] if loaded.left_out else found)


def check_sites(loaded: Loaded, codes_wanted: bool = True, library: Library | None = None) -> FleetCheck:
    """Check every site of a fleet, and sum up. If codes are wanted, a note asks for those of any site that has none.

    A `library` is needed only if a site's benchmark is a user's own pack.
    """
    table, tally, conflicts = _check_chunks(loaded, benchmarks_of(loaded.register, library or open_library()))
    packs, register = loaded.packs, loaded.register
    counts = Counter({(code, word): n for code, word, n in table.group_by("code", "verdict").len().iter_rows()})
    superseded = pl.col("code").is_in([pack.code for pack in packs if pack.superseded])
    fields = common(loaded, table.with_columns(superseded=superseded).select(_COLUMNS))
    concerned = table.filter(pl.col("concerns") > 0).unique("site", maintain_order=True)
    fields["notes"] += _parent_notes(packs)
    if codes_wanted:
        fields["notes"] += _no_code_notes(packs, counts[None, "not_covered"])
    return FleetCheck(
        **fields,
        verdict=_fleet_verdict(loaded, tally),
        verdicts={word: tally.verdicts[word] for word in VERDICTS} | {INVALID: loaded.invalid.height},
        codes=tuple(
            CodeCount(p.code, p.title, p.scope, p.superseded, {word: counts[p.code, word] for word in VERDICTS})
            for p in packs
        ),
        held_back=tally.verdicts[HELD_BACK],
        failures=_commonest_failures(packs, tally),
        missing=_facts_to_collect(tally),
        not_checked=_unchecked_clauses(packs, tally),
        only_listed=bool(register.has(PAIRS)) or any(site.lists_exposures for site in (register.base, *register.files)),
        contradictions=tuple(
            Conflict(says, len(sites), tuple(register.ids.gather(sites).sort().head(_SAMPLES)))
            for says, parts in sorted(conflicts.items())
            if len(sites := np.concatenate(parts))
        ),
        by_others={discipline: sites for discipline, sites in sorted(tally.by_others.items()) if sites},
        separation_open=table.filter("separation_open")["site"].n_unique(),
        concerned=concerned.height,
        most_concerns=_most_concerns(concerned),
    )


def _most_concerns(sites: pl.DataFrame) -> tuple[ConcernedSite, ...]:
    """List the few sites that have the most concerns."""
    most = sites.top_k(_MOST_CONCERNED, by=["concerns", "id"], reverse=[False, True])
    rows = most.sort("concerns", "id", descending=[True, False]).select("id", "site_verdict", "concerns").iter_rows()
    return tuple(ConcernedSite(*row) for row in rows)


def _check_chunks(loaded: Loaded, benchmarks: Mapping[str, Pack]) -> tuple[pl.DataFrame, Tally, dict[str, list[Array]]]:
    """Check the fleet chunk by chunk. Return its rows, its counts, and the places of each contradiction's sites."""
    frames, tally, conflicts = [], Tally(), dict[str, list[Array]]()
    for sites, part in in_chunks(loaded, partial(check_chunk, loaded.packs, benchmarks)):
        places = pl.Series("site", sites, dtype=pl.UInt32).gather(part.rows["site"])
        frames.append(part.rows.with_columns(places, loaded.register.ids.gather(places)))
        tally.add(part.tally)
        for says, held in part.conflicts.items():
            conflicts.setdefault(says, []).append(sites[held])
    table = pl.concat([*frames, invalid_rows(loaded)], how="diagonal")
    if loaded.invalid.height:
        table = table.sort("site", maintain_order=True)
    return table, tally, conflicts


def _commonest_failures(packs: Sequence[Pack], tally: Tally) -> tuple[Failure, ...]:
    """List the rules that fail, first those that fail at the most sites."""
    failures = (
        Failure(pack.code, rule.id, rule.clause, rule.says, sites)
        for pack in packs
        for rule in pack.rules
        if (sites := tally.failures[pack.code, rule.id])
    )
    return tuple(sorted(failures, key=lambda failure: -failure.sites))


def _facts_to_collect(tally: Tally) -> tuple[MissingFact, ...]:
    """List the missing facts, first those that would settle the most sites."""
    facts = (MissingFact(path, sites, tally.settles[path]) for path, sites in tally.wanted.items() if sites)
    return tuple(sorted(facts, key=lambda fact: (-fact.settles, -fact.sites, fact.path)))


def _unchecked_clauses(packs: Sequence[Pack], tally: Tally) -> tuple[UncheckedClause, ...]:
    """List the clauses that the packs leave out and that may apply at some site."""
    clauses = dict.fromkeys((pack.code, part.clause, part.says) for pack in packs for part in pack.left_out)
    return tuple(UncheckedClause(*key, tally.left_out[key]) for key in clauses if tally.left_out[key])
