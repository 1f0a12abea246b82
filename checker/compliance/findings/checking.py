"""Checking one installation: its findings, people's decisions on them, and what has changed since a revision."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.compliance.findings.explaining.explanation import code_result
from checker.compliance.findings.explaining.remedies import leading_remedies
from checker.compliance.findings.hazard.concerns import beside_reviews, concerns_of
from checker.compliance.findings.hazard.main_hazard import MainHazard, main_hazard_pack
from checker.compliance.findings.hazard.separation import main_hazard_result
from checker.compliance.findings.hazard.unmeasured import signed_for, unmeasured_concerns
from checker.compliance.findings.people.decisions import decided, idle_message
from checker.compliance.findings.people.validity import read_by, status_warnings
from checker.compliance.findings.reach import within_reach
from checker.compliance.findings.remit import Remit, unnamed_parties
from checker.compliance.findings.results import (
    Change,
    Changes,
    CheckResult,
    CodeResult,
    Concern,
    IdleDecision,
    LeftToOthers,
    MovedVerdict,
)
from checker.compliance.findings.statements import conflicts, unused
from checker.compliance.language.evaluator import Evaluator
from checker.compliance.packs.library import Library, is_shipped
from checker.compliance.packs.pack import Pack
from checker.compliance.packs.places import name_of
from checker.compliance.packs.traps import trap_warnings
from checker.compliance.verdicts import VERDICTS, CodeVerdict, earned, worst
from checker.installation.columns import Sites
from checker.installation.fields.doubts import doubts
from checker.installation.model import Installation
from checker.installation.paths.specified import commitments_of
from checker.installation.paths.stated import as_text, stated


class Outcome(NamedTuple):
    """What an installation's verdict rests on, once people's decisions are applied. `idle` had no effect."""

    codes: tuple[CodeResult, ...]
    main_hazard: CodeResult | None
    concerns: tuple[Concern, ...]
    idle: tuple[IdleDecision, ...]
    also_read: frozenset[str] = frozenset()  # the facts that the benchmark and the main hazard used

    @property
    def separation_open(self) -> bool:
        """Whether some unit's separation is still unsettled."""
        return self.main_hazard is not None and self.main_hazard.verdict == "incomplete"

    @property
    def verdict(self) -> CodeVerdict:
        """The installation's verdict: the worst of its codes, and at best `incomplete` while a separation is open."""
        of_codes = VERDICTS.index(worst(code.verdict for code in self.codes))
        return VERDICTS[int(earned(np.array(of_codes), np.array(self.separation_open)))]

    @property
    def holding(self) -> tuple[CodeResult, ...]:
        """The codes, and the main hazard if any of them covers the installation."""
        return (*self.codes, self.main_hazard) if self.main_hazard and self.verdict != "not_covered" else self.codes


def check_in_place(
    installation: Installation, packs: Sequence[Pack], library: Library, since: Installation | None = None
) -> CheckResult:
    """Check an installation, and name the codes that also govern in its jurisdiction and were not checked."""
    if since:
        library.check_custom_facts(since)
    result, where = check_installation(installation, packs, since, library), installation.jurisdiction
    others = library.not_held(where, [pack.code for pack in packs])
    return replace(result, place=where and name_of(where), not_held=others)


def check_installation(
    installation: Installation, packs: Sequence[Pack], since: Installation | None = None, library: Library | None = None
) -> CheckResult:
    """Check an installation against packs, and say what has changed `since` an earlier revision.

    That revision is checked under the same packs, so that only the design's changes move a verdict.
    A `library` is needed only if the benchmark is a user's own pack.
    """
    benchmarks = library.benchmarks([installation.benchmark]) if library else {}
    installation = within_reach(installation, packs, benchmarks)
    since = since and since.model_copy(update={"plan": since.plan.reaching(installation.plan.reach)})
    evaluator = Evaluator(Sites.of([installation]))
    outcome = outcome_of(installation, packs, benchmarks, since, evaluator)
    codes, idle = outcome.codes, outcome.idle
    own = (warning for pack in packs if not is_shipped(pack) for warning in trap_warnings(pack))
    result = CheckResult(
        id=installation.id,
        name=installation.name,
        verdict=outcome.verdict,
        codes=codes,
        unmatched=tuple(map(idle_message, idle)),
        idle_decisions=idle,
        remedies=leading_remedies(installation, packs, codes),
        warnings=(
            *conflicts(installation, packs, evaluator),
            *doubts(installation),
            *status_warnings(installation, idle),
            *unnamed_parties(installation),
            *own,
        ),
        unused=tuple(
            f for f in unused(installation, packs, codes, evaluator) if not _is_read(f.path, outcome.also_read)
        ),
        only_listed=bool(packs and installation.lists_exposures),
        concerns=outcome.concerns,
        by_others=tuple(_left_to_others(codes)),
        main_hazard=outcome.main_hazard,
        specified=commitments_of(installation),
    )
    if since is None:
        return result
    moved = tuple(_moved(verdicts_of(since, packs)[0], codes))
    return replace(result, changes=Changes(since.project.revision, tuple(_changed(since, installation)), moved))


def outcome_of(
    installation: Installation,
    packs: Sequence[Pack],
    benchmarks: Mapping[str, Pack] = {},
    since: Installation | None = None,
    evaluator: Evaluator | None = None,
) -> Outcome:
    """Judge an installation under its codes, its benchmark and its main hazard, and apply people's decisions."""
    if not packs:
        return Outcome((), None, (), decided(installation, packs, [], since)[1])
    evaluator, remit = evaluator or Evaluator(Sites.of([installation])), Remit.of([installation], benchmarks)
    judged = [remit.judge(pack, evaluator) for pack in packs]
    results, hazard = [code_result(installation, verdicts) for verdicts in judged], MainHazard(judged, remit)
    if own := main_hazard_result(installation, hazard):
        packs, results = [*packs, main_hazard_pack()], [*results, own]
    concerns = concerns_of(installation, hazard)
    after, idle = decided(installation, packs, results, since)
    unmeasured = tuple(unmeasured_concerns(installation, hazard))
    codes = [beside_reviews(code, concerns + unmeasured) for code in after]
    concerns += signed_for(unmeasured, after)
    main_hazard = codes.pop() if own else None
    also_read = frozenset(path for rule in hazard.rules_used() for path in read_by(rule))
    return Outcome(tuple(codes), main_hazard, concerns, idle, also_read)


def verdicts_of(
    installation: Installation, packs: Sequence[Pack]
) -> tuple[tuple[CodeResult, ...], tuple[IdleDecision, ...]]:
    """Each code's result once people's decisions are applied, and the decisions that decide none of their findings."""
    evaluator, remit = Evaluator(Sites.of([installation])), Remit.of([installation])
    return decided(installation, packs, [code_result(installation, remit.judge(p, evaluator)) for p in packs], None)


def _is_read(path: str, read: frozenset[str]) -> bool:
    """Whether a stated fact is among those read. A room's one rating is read as that of its walls."""
    return ("room.wall_rating" if path == "room.fire_rating" else path) in read


def _left_to_others(codes: Sequence[CodeResult]) -> Iterator[LeftToOthers]:
    """Gather the open requirements that are others', by discipline, party and code."""
    clauses: dict[tuple[str, str, str], dict[str, None]] = {}
    for code in codes:
        for f in code.findings:
            if f.by_others and f.standing == "by_others" and f.level == "requirement":
                clauses.setdefault((f.discipline, f.by_others, code.code), {})[f.clause] = None
    return (LeftToOthers(*key, tuple(own)) for key, own in clauses.items())


def _changed(old: Installation, new: Installation) -> Iterator[Change]:
    """List the values that differ between two revisions. One that is only written in another unit does not."""
    before, after = stated(old), stated(new)
    for path in after | before:
        if before.get(path) != after.get(path):
            yield Change(path, *(as_text(side[path]) if path in side else None for side in (before, after)))


def _moved(old: Sequence[CodeResult], new: Sequence[CodeResult]) -> Iterator[MovedVerdict]:
    """List the verdicts, of codes and of findings, that differ between two revisions."""
    for was, now in zip(old, new, strict=True):
        if was.verdict != now.verdict:
            yield MovedVerdict(now.code, None, None, None, was.verdict, now.verdict)
        before, after = ({(f.rule, f.clause, f.subject): f.standing for f in code.findings} for code in (was, now))
        for key in after | before:
            pair = before.get(key, "not_applicable"), after.get(key, "not_applicable")
            if pair[0] != pair[1]:
                yield MovedVerdict(now.code, *key, *pair)
