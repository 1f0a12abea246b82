"""The main hazard of one installation, in words: why a unit's separation is open, and what would settle it."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from checker.compliance.findings.explaining.case import Case, cases_of
from checker.compliance.findings.explaining.explanation import finding_of
from checker.compliance.findings.hazard.concerns import benchmark_name
from checker.compliance.findings.hazard.main_hazard import MAIN_HAZARD, MainHazard, Matter, main_hazard_pack
from checker.compliance.findings.results import CodeResult, Finding
from checker.compliance.language.evaluator import Evaluator
from checker.compliance.packs.judging import Verdicts
from checker.compliance.verdicts import FAIL, REVIEW
from checker.installation.columns import PAIRS, UNITS, Array
from checker.installation.model import Installation
from checker.phrase import facts_listed, listed, say
from checker.quantities.prose import prose

_MOST_NAMED = 4
_HOW = "{}check it against a code that gives a figure for it, or attest it"


def main_hazard_result(design: Installation, hazard: MainHazard) -> CodeResult | None:
    """Give a finding for each unit whose separation the codes leave alone; None if there is no such unit."""
    left = hazard.left_by_codes["room"] | hazard.sites.anywhere(hazard.left_by_codes["yard"], PAIRS, UNITS)
    if not left.any():
        return None
    pack = main_hazard_pack()
    cases = (case for case in cases_of(design, Verdicts(pack, Evaluator(hazard.sites))) if left[case.row])
    findings = tuple(_finding(case, hazard) for case in cases)
    return CodeResult(pack.code, pack.title, prose(pack.scope), False, "incomplete", findings, (), pack.short_title)


def how_to_attest(finding: Finding) -> str:
    """Write the entry of a file's `attestations` that would settle a unit's separation."""
    return f'{{code: {MAIN_HAZARD}, rule: {finding.rule}, subject: "{finding.subject}", by: ..., why: ...}}'


def _finding(case: Case, hazard: MainHazard) -> Finding:
    """Explain one unit's separation: met by the benchmark, waiting on facts, or for a person to judge."""
    finding = replace(finding_of(case), routes=(), remedy_routes=(), remedy=None)
    if not hazard.open_units[case.row]:
        reason = say(
            "No chosen code gives a figure for it. It meets the benchmark, {}, which is not law.",
            _name_of_benchmark(hazard),
        )
        return replace(finding, verdict="pass", reason=reason, missing=(), wanted=(), ask_first=())
    if finding.verdict != "review":
        return finding
    pairs = hazard.open_rows["yard"] & (hazard.sites.unit_rows == case.row)
    unit = np.arange(len(hazard.open_units)) == case.row
    ways = _ways(hazard, "yard", pairs) if pairs.any() else _ways(hazard, "room", unit)
    reason = say("No chosen code settles its separation from {}. {}", _near(case, pairs), finding.reason)
    return replace(finding, reason=reason, remedy=say("To settle it, {}.", ways))


def _name_of_benchmark(hazard: MainHazard) -> str:
    return benchmark_name(hazard.benchmarks[0].verdicts.pack)


def _near(case: Case, pairs: Array) -> str:
    """Name what a unit's separation is open from."""
    names = list(dict.fromkeys(case.named(PAIRS)[row][1].id or "an exposure" for row in np.flatnonzero(pairs)))
    if len(names) > _MOST_NAMED:
        names[_MOST_NAMED - 1 :] = [f"{len(names) - _MOST_NAMED + 1} more"]
    return listed(names, "and") if names else "the rest of the building"


def _ways(hazard: MainHazard, matter: Matter, rows: Array) -> str:
    """Say what would settle these units or pairs, with the facts that the benchmark lacks if it may yet pass."""
    if not hazard.benchmarks:
        return _HOW.format("")
    if lacking := list(dict.fromkeys(_lacking(hazard, matter, rows))):
        return say(_HOW, say("show that it meets {} by giving {}, ", _name_of_benchmark(hazard), facts_listed(lacking)))
    return say(_HOW, say("make it meet {}, ", _name_of_benchmark(hazard)))


def _lacking(hazard: MainHazard, matter: Matter, rows: Array) -> Iterator[str]:
    """List the facts that keep the benchmark open in these rows. There are none if it fails or asks for a review."""
    verdicts, matters, _ = hazard.benchmarks[0]
    over = PAIRS if matter == "yard" else UNITS
    own = [(rule, hazard.sites.anywhere(rows, over, rule.over)) for rule in getattr(matters, matter).whole]
    if not any(np.isin(verdicts.rows[rule.id][at], (REVIEW, FAIL)).any() for rule, at in own):
        yield from (path for rule, at in own for path, _, _ in verdicts.missing(rule, at))
