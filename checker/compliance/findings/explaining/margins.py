"""Where a finding's working ends: each result, set against its limit."""

import math
from collections.abc import Iterator

from checker.compliance.findings.explaining.case import Case
from checker.compliance.findings.explaining.grounds import deciding, grounds_of
from checker.compliance.findings.explaining.working import worked
from checker.compliance.findings.results import Figure, Margin
from checker.compliance.language.nodes import Node
from checker.compliance.language.wording import BOUNDS, OPPOSITES, Wording, unfolded, unit_for
from checker.quantities.prose import prose
from checker.quantities.units import parse_unit

_CONDITIONS = ("and", "or", "if", "term", "claimed", "not")


def margins(case: Case, node: Node, holds: bool = True) -> Iterator[Margin]:
    """Find the comparisons that decide a condition and have a worked value on either side."""
    if node.op in BOUNDS:
        if case.reaches(node.over) and (margin := _margin(case, node, holds)):
            yield margin
    elif node.op in _CONDITIONS:
        parts = deciding(case, node)
        for part in parts[1:] if node.op == "if" else parts:  # a test only chooses the branch
            yield from margins(case, part, not holds if node.op == "not" else holds)


def _margin(case: Case, comparison: Node, holds: bool) -> Margin | None:
    """Set out one comparison, if the facts settle it. Both sides take the unit of the one that is worked out."""
    met, op = case.truth(comparison), comparison.op if holds else OPPOSITES[comparison.op]
    derived = [side for side in comparison.args if side.op not in ("column", "constant")]
    if met is None or not derived or any(isinstance(side.type, str) for side in comparison.args):
        return None
    unit = case.typed_in(derived[-1], worked_out=False) or unit_for(derived[-1])
    left_is_greater = (BOUNDS[comparison.op] == "least") == met
    sides = list(zip(comparison.args, (left_is_greater, not left_is_greater), strict=True))
    value, limit = (_figure(case, side, unit, is_greater) for side, is_greater in sides)
    if not (value and limit):
        return None
    bounds = (
        _figure(case, step, unit, is_greater)
        for side, is_greater in sides
        if side.op == "term"
        for step in _open_steps(case, side.args[0])
    )
    governing = (each for each in bounds if each and each.value in (value.value, limit.value))
    return Margin(value, op, limit, met == holds, tuple(dict.fromkeys(governing)))


def _open_steps(case: Case, node: Node) -> Iterator[Node]:
    """The named steps that a number is the least or the greatest of, and that missing facts leave open."""
    node = unfolded(node)
    if case.value(node) is not None:
        return
    if node.op == "term":
        yield node
    elif node.op in ("min", "max", "if"):
        for part in deciding(case, node)[1:] if node.op == "if" else node.args:
            yield from _open_steps(case, part)


def _figure(case: Case, node: Node, unit: str, is_greater: bool) -> Figure | None:
    """One side's value. If missing facts leave that open, it is the end of its range that is nearest the other side."""
    name, label = _names(node)
    factor = float(parse_unit(unit).factor)
    if (value := case.value(node)) is not None:
        return Figure(name, label, value / factor, unit) if math.isfinite(value) else None
    span = case.verdicts.evaluator.span(node)
    ends = span.least if is_greater else span.most
    end = float(ends.item(case.here.within(node.over, case.verdicts.sites) * ends.ndim))
    if not math.isfinite(end):
        return None
    formula = worked(node, case.known, case.rule.over, "")[0] if node.op == "term" else ""
    facts = (each.node.data.fact for each in grounds_of(case, node) if each.node.op == "column")
    unstated = {fact.label for fact in facts if not any(case.stated(fact, every_unit=False))}
    return Figure(name, label, end / factor, unit, "least" if is_greater else "most", formula, tuple(sorted(unstated)))


def _names(node: Node) -> tuple[str, str]:
    """A number's name, as a fact or a step has it, and its label."""
    if node.op == "term":
        return node.data.name, prose(node.data.says or node.data.name.replace("_", " "))
    name = node.data.fact.path if node.op == "column" else ""
    return name, "" if node.op == "constant" else Wording().number(node)
