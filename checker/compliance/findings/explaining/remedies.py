"""The changes that settle several findings at once, found by trying each failure's routes on the whole design."""

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from checker.compliance.findings.explaining.routes import in_one_phrase
from checker.compliance.findings.results import Cited, CodeResult, Finding, Remedy
from checker.compliance.language.evaluator import Evaluator
from checker.compliance.packs.judging import Verdicts
from checker.compliance.packs.pack import Pack
from checker.compliance.verdicts import FAIL, NOT_APPLICABLE, PASS
from checker.installation.columns import PAIRS, Array, Sites
from checker.installation.design import LISTS, Design
from checker.installation.paths.changes import changed
from checker.phrase import say

_MOST_TRIED = 24
_MOST_ENTRIES = 2000  # over all the designs that are tried, since each copies the lists


def leading_remedies(design: Design, packs: Sequence[Pack], codes: Sequence[CodeResult]) -> tuple[Remedy, ...]:
    """Find the changes that settle several findings at once, the best first.

    Each cures a failure and settles some other finding too, and none brings a failure of its own.
    """
    tried = list(_candidates(design, codes))
    if not tried:
        return ()
    evaluator = Evaluator(Sites.of([design, *(other for _, _, other in tried)]))
    cited, before, after = _compared([Verdicts(pack, evaluator) for pack in packs], codes, len(tried))
    unsettled = np.array([finding is not None for finding in cited])
    harmless = ~((after == FAIL) & (before != FAIL)).any(axis=1)
    sizes, leads = [len(changes) for _, changes, _ in tried], list[Remedy]()
    while True:
        cures = (after == PASS) & (before == FAIL) & unsettled
        removes = (after == NOT_APPLICABLE) & unsettled
        leading = harmless & cures.any(axis=1) & ((cures | removes).sum(axis=1) > 1)
        if not leading.any():
            return tuple(leads)
        failures = ((cures | removes) & (before == FAIL)).sum(axis=1)
        best = max(np.flatnonzero(leading), key=lambda at: (failures[at], removes[at].sum(), -sizes[at]))
        cured, removed = (
            tuple(c for c, hit in zip(cited, rows[best], strict=True) if c and hit) for rows in (cures, removes)
        )
        leads.append(Remedy(say("Provide {}.", tried[best][0]), tried[best][1], cured, removed))
        unsettled &= ~(cures[best] | removes[best])


def _candidates(design: Design, codes: Sequence[CodeResult]) -> Iterator[tuple[str, dict[str, object], Design]]:
    """List the changes worth trying, the most often asked for first: their words, their facts and the new design."""
    offered = [each for code in codes for finding in code.findings for each in _offered(finding)]
    texts = dict(reversed(offered))
    entries = 1 + sum(len(design.entries(over)) for over in LISTS if over != PAIRS)
    counted = Counter(changes for changes, _ in offered)
    for changes, _ in counted.most_common(min(_MOST_TRIED, _MOST_ENTRIES // entries)):
        try:
            other = changed(design, dict(changes))
        except ValueError:  # the model refuses it, as it would a figure past a fact's range
            continue
        # A unit that moves may leave a stated distance unaccounted for, and the findings would no longer line up.
        if not other.lists_exposures or len(other.entries(PAIRS)) == len(design.entries(PAIRS)):
            yield texts[changes], dict(changes), other


def _offered(finding: Finding) -> Iterator[tuple[tuple[tuple[str, object], ...], str]]:
    """The changes that would cure a failed requirement, each as the facts that it sets and in words."""
    if finding.standing != "fail" or finding.level != "requirement":
        return
    for route in finding.routes:
        if route.available and route.set:
            exact = [each for each in finding.remedy_routes if each.set == route.set]
            yield tuple(route.set.items()), in_one_phrase(exact[:1]) if exact else route.lacking


def _compared(
    judged: Sequence[Verdicts], codes: Sequence[CodeResult], count: int
) -> tuple[list[Cited | None], Array, Array]:
    """Each requirement's finding if it is unsettled, with its verdict as described and under each change."""
    cited: list[Cited | None] = []
    rows = []
    for verdicts, code in zip(judged, codes, strict=True):
        rows += [verdicts.rows[rule.id].reshape(count + 1, -1) for rule in verdicts.requirements]
        cited += (
            Cited(code.code, f.rule, f.clause, f.subject, f.verdict)
            if f.standing in ("fail", "unknown", "review")
            else None
            for f in code.findings
            if f.level == "requirement"
        )
    table = np.hstack(rows)
    return cited, table[0], table[1:]
