"""A departure's risk: the design as described against one that follows the clause, on the same samples."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from checker.compliance.findings.checking import verdicts_of
from checker.compliance.findings.results import Finding, Route
from checker.compliance.packs.pack import Pack
from checker.hazards.assessment import RiskResult
from checker.installation.model import Installation
from checker.installation.paths.changes import changed
from checker.options.assessing import assessed
from checker.probability.sampling import Sampler, Summary, summarise

Figure = Literal["deaths", "injuries", "escapes", "loss"]
Departed = Sequence[tuple[Pack, Finding]]


@dataclass(frozen=True)
class Difference:
    """One yearly figure of one hazard. `added` is this design's less the other's, sample by sample.

    `higher` is the share of the samples in which this design's is the higher.
    """

    hazard: str
    measure: Figure
    described: float
    following: float
    added: Summary
    higher: float

    @property
    def none(self) -> bool:
        """Whether the two designs do not differ in this figure."""
        return max(abs(self.added.mean), self.added.sd) <= 1e-9 * self.described


@dataclass(frozen=True)
class Contrast:
    """The design as described against one that follows the clauses.

    `set` makes the design follow the clauses. `risk` is that of the design as described.
    """

    set: dict[str, Any]
    differences: tuple[Difference, ...]
    risk: RiskResult


def contrast(
    installation: Installation, departed: Departed, packs: Sequence[Pack], sampler: Sampler
) -> Contrast | None:
    """Compare the risk of a design that departs from clauses with that of one that follows them.

    None if no plain change to the design is found, on checking it, to cure these failures.
    """
    changes: dict[str, Any] = {}
    design = described = installation.model_copy(update={"attestations": (), "departures": ()})
    for pack, finding in departed:
        design, own = _meeting(design, pack, finding)
        changes |= own
    for pack in {pack.code: pack for pack, _ in departed}.values():
        clauses = {finding.clause for own, finding in departed if own is pack}
        failed = {(f.rule, f.subject) for f in _findings(described, pack) if f.verdict == "fail"}
        for f in _findings(design, pack):  # such as the door that higher-rated walls would leave behind
            brought = f.verdict == "fail" and (f.rule, f.subject) not in failed
            if f.level == "requirement" and (brought or (f.verdict == "review" and f.clause in clauses)):
                design, own = _meeting(design, pack, f)
                changes |= own
    if not all(_cured(design, *each) for each in departed):
        return None
    this, other = (assessed(each, packs, sampler) for each in (installation, design))
    return Contrast(changes, tuple(_differences(this, other)), this)


def _meeting(design: Installation, pack: Pack, finding: Finding) -> tuple[Installation, dict[str, Any]]:
    """The design with the first changes that cure the finding, if it needs any and any do."""
    for route in () if _cured(design, pack, finding) else _routes(finding):
        with suppress(ValueError):  # the model may refuse it, as it would a figure past a fact's range
            if _cured(other := changed(design, route.set or {}), pack, finding):
                return other, route.set or {}
    return design, {}


def _routes(finding: Finding) -> list[Route]:
    """The routes that could cure a finding: the clause's own before its exceptions, each in the code's order."""
    return sorted((route for route in finding.routes if route.available and route.set), key=lambda r: bool(r.exception))


def _findings(design: Installation, pack: Pack) -> Sequence[Finding]:
    """A design's findings under one code."""
    return verdicts_of(design, [pack])[0][0].findings


def _cured(design: Installation, pack: Pack, finding: Finding) -> bool:
    """Whether this design passes the finding's rule, or is outside it."""
    same = (f.verdict for f in _findings(design, pack) if (f.rule, f.subject) == (finding.rule, finding.subject))
    return all(verdict in ("pass", "not_applicable") for verdict in same)


def _differences(this: RiskResult, other: RiskResult) -> Iterator[Difference]:
    """Each yearly figure that both designs have, compared sample by sample."""
    for hazard, risk in this.assessed().items():
        if (rival := other.assessed().get(hazard)) is None:
            continue
        pair = [each._samples | {"loss": each._loss_samples} for each in (risk, rival)]
        for measure in ("deaths", "injuries", "escapes", "loss"):
            ours, theirs = (samples.get(measure) for samples in pair)
            if ours is not None and theirs is not None and np.isfinite(added := np.atleast_1d(ours - theirs)).all():
                means = float(np.mean(ours)), float(np.mean(theirs))
                higher = float(np.mean(added > 1e-9 * means[0]))
                yield Difference(hazard, measure, *means, summarise(added), higher)
