"""Changes on trial, as the web page says them: each fact that differs, and what goes with it."""

from collections.abc import Iterator, Mapping
from typing import Any

from checker.compliance.findings.results import CheckResult
from checker.installation.design import Design
from checker.installation.model import Installation
from checker.installation.paths.stated import as_text, stated
from checker.phrase import counted, listed
from checker.quantities.prose import amount
from checker.report.names import label
from checker.report.phrases import new_value
from checker.report.sections.page.subjects import fact_label
from checker.report.view import View

_DECISIONS = {"attested": "attestation", "departure": "departure"}
_MOST_CHANGES = 200


def changes(before: Design, after: Design, view: View) -> list[str]:
    """Word every fact that differs between two designs, with the value that it had."""
    old, new = stated(before), stated(after)
    paths = [path for path in old | new if old.get(path) != new.get(path) and not path.endswith((".id", ".unit"))]
    paths = [path for path in paths if path.partition(".")[0] in Design.model_fields]
    lines = []
    for path in paths[:_MOST_CHANGES]:
        was = f", from {view.worded(new_value(path, old[path]))}" if path in old else ""
        lines.append(f"{fact_label(path)}: {view.worded(new_value(path, new.get(path)))}{was}")
    if rest := len(paths) - len(lines):
        lines.append(f"And {counted(rest, 'more fact')}")
    return lines


def evidence_lost(before: Installation, after: Installation) -> Iterator[str]:
    """Name the facts whose evidence is set aside."""
    if lost := [label(path) for path in before.evidence if path not in after.evidence]:
        yield f"The evidence for {listed(lost, 'and')} is set aside."


def decisions_lost(before: CheckResult, after: CheckResult) -> Iterator[str]:
    """Name each attestation and accepted departure that no longer holds."""
    now = {(code.code, f.rule, f.subject): f.standing for code in after.judged for f in code.findings}
    for code in before.judged:
        for finding in code.findings:
            if (
                finding.standing in _DECISIONS
                and now.get((code.code, finding.rule, finding.subject)) != finding.standing
            ):
                yield f"The {_DECISIONS[finding.standing]} for {finding.clause} of {code.short_title} lapses."


def to_draw(changes: Mapping[str, Any], view: View) -> str:
    """Say what a change on trial asks of a plan, which only moving its shapes can give."""
    by_pair: dict[str, list[str]] = {}
    for path, value in changes.items():
        pair, _, key = path.removeprefix("exposures.").rpartition(".")
        by_pair.setdefault(pair, []).append(
            f"{label(f'exposures.{key}')} {view.worded(amount(as_text(value), stated=True))}"
        )
    if not by_pair:
        return ""
    first, *others = by_pair
    rest = f" Do likewise for {counted(len(others), 'more pair')}: {'; '.join(others)}." if others else ""
    return f"Move or add shapes until the plan gives this: for {first}, {listed(by_pair[first], 'and')}.{rest}"
