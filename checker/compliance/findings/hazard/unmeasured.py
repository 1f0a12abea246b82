"""The concerns that say where the benchmark could not be run, so that its silence is not taken for approval."""

from collections.abc import Iterator, Sequence

import numpy as np

from checker.compliance.findings.explaining.case import Case, cases_of
from checker.compliance.findings.hazard.concerns import bears_on, benchmark_name, contrast
from checker.compliance.findings.hazard.main_hazard import Benchmark, MainHazard, Matter, main_hazard_pack
from checker.compliance.findings.results import CodeResult, Concern
from checker.compliance.packs.judging import Verdicts
from checker.compliance.packs.pack import Rule
from checker.compliance.verdicts import UNKNOWN
from checker.installation.columns import PAIRS, UNITS, Array
from checker.installation.fields.section import entry_names
from checker.installation.model import Installation
from checker.phrase import facts_listed, say
from checker.quantities.prose import prose

_MOST_FACTS = 4


def unmeasured_concerns(design: Installation, hazard: MainHazard) -> Iterator[Concern]:
    """Word a concern for each unit in a room, and each pair in a yard, that no figure has been set against."""
    for benchmark, matter, rows in hazard.unmeasured():
        for row in np.flatnonzero(rows):
            yield _concern(design, benchmark, matter, np.arange(len(rows)) == row)


def signed_for(concerns: Sequence[Concern], codes: Sequence[CodeResult]) -> tuple[Concern, ...]:
    """Keep the concerns that bear on a review which someone has attested, or departed from."""
    signed = [finding for code in codes for finding in code.findings if finding.attestation or finding.departure]
    return tuple(concern for concern in concerns if any(bears_on(concern, finding) for finding in signed))


def _concern(design: Installation, benchmark: Benchmark, matter: Matter, row: Array) -> Concern:
    """Say what the benchmark lacks for the one unit or pair that `row` marks, and what it may ask there."""
    verdicts, bearing = benchmark.verdicts, getattr(benchmark.matters, matter)
    over, name, index = PAIRS if matter == "yard" else UNITS, benchmark_name(verdicts.pack), int(row.argmax())
    entries = design.entries(over)
    subject = entry_names(entries)[index] if entries else "installation"
    unit = None if not entries else entries[index].unit if over == PAIRS else subject

    own = [
        (rule, verdicts.sites.anywhere(row, over, rule.over) if rule.over != over else row) for rule in bearing.whole
    ]
    waiting = [(rule, at) for rule, at in own if (verdicts.rows[rule.id][at] == UNKNOWN).any()]
    if not waiting:
        (rule,) = main_hazard_pack().rules
        says = say("{} gives no figure for this, so only a judgement settles it.", name)
        return Concern(
            verdicts.pack.code, "", subject, says, rule.id, "separation", "separation", prose(rule.says), unit
        )

    lacking = list(dict.fromkeys(path for rule, at in waiting for path, _, _ in verdicts.missing(rule, at)))
    among = "facts such as " if len(lacking) > _MOST_FACTS else ""
    says = say(
        "{} could not be run, since the file does not give {}{}.", name, among, facts_listed(lacking[:_MOST_FACTS])
    )
    rule, about = waiting[0][0], "separation"
    if missed := next(_missed(design, verdicts, waiting), None):
        rule, (about, asks, has) = missed.rule, contrast(missed)
        says = say("{} If it applies, it would ask {}; this has {}.", says, asks, has)
    return Concern(verdicts.pack.code, rule.clause, subject, says, rule.id, "separation", about, prose(rule.says), unit)


def _missed(design: Installation, verdicts: Verdicts, waiting: Sequence[tuple[Rule, Array]]) -> Iterator[Case]:
    """Find the rules that are known not to be met, and wait only on whether they apply or go to review."""
    for rule, at in waiting:
        for case in cases_of(design, verdicts, [rule]):
            if at[case.row] and case.truth(rule.require) is False:
                yield case
