"""What a finding rests on: the stated facts, the values worked out from them, and the facts that are missing."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from checker.compliance.findings.explaining.case import Case
from checker.compliance.findings.explaining.working import worked
from checker.compliance.findings.results import FactValue, Step
from checker.compliance.language.nodes import Node
from checker.compliance.language.wording import unit_for
from checker.installation.indoors.room import ELEMENTS
from checker.installation.outdoors.following import FIREWALL, FOLLOWS
from checker.installation.paths.facts import Fact, design_facts
from checker.installation.paths.stated import as_text
from checker.phrase import say
from checker.quantities.prose import prose
from checker.quantities.units import parse_unit


class Ground(NamedTuple):
    """A part of a condition that decides it. Inside a sum or the like, it counts for `every_unit`."""

    node: Node
    every_unit: bool


def grounds_of(case: Case, top: Node) -> Iterator[Ground]:
    """Walk an expression in reading order, leaving out the branches that do not decide its value."""
    waiting = [Ground(top, every_unit=False)]
    while waiting:
        node, every_unit = ground = waiting.pop()
        for_this_subject = not (every_unit and node.over)
        if node.op == "claimed" and for_this_subject and not case.truth(node):
            continue
        yield ground
        inputs = deciding(case, node) if for_this_subject else node.inputs
        waiting += [Ground(arg, every_unit or bool(arg.over and not node.over)) for arg in reversed(inputs)]


def deciding(case: Case, node: Node) -> tuple[Node, ...]:
    """The inputs that decide a node: the branch taken, the first alternative met, or each condition missed."""
    args = node.inputs
    if node.op == "if" and (taken := case.truth(args[0])) is not None:
        return args[0], args[1 if taken else 2]
    if node.op == "or" and case.truth(node) is True:
        return tuple(arg for arg in args if case.truth(arg) is True)[:1]
    if node.op == "and" and case.truth(node) is False:
        return tuple(arg for arg in args if case.truth(arg) is False)
    return args


def provided(case: Case, grounds: Iterable[Ground]) -> Iterator[FactValue]:
    """The stated facts among the grounds. For one that is not stated, those that it follows from stand in."""
    for node, every_unit in grounds:
        if node.op != "column":
            continue
        fact = node.data.fact
        if fact.path.removeprefix("room.") in ELEMENTS and fact.value_in(case.design) is None:
            fact = design_facts()["room.fire_rating"]
        for source in (fact, *(design_facts()[path] for path in FOLLOWS.get(fact.path, ()))):
            if values := list(_with_evidence(case, source, every_unit)):
                yield from values
                break


def _with_evidence(case: Case, fact: Fact, every_unit: bool) -> Iterator[FactValue]:
    """A fact's stated values, each with the evidence that the file gives for it."""
    for subject, holder, value in case.stated(fact, every_unit):
        source = getattr(holder, "source", None)
        evidence = source and case.design.evidence.get(f"{source}.{fact.path.partition('.')[2]}")
        text: str = as_text(value)
        if fact.path == FIREWALL and not every_unit and case.in_sight:
            text = say("{}, as {}", text, case.in_sight.cause)
        yield FactValue(fact.path, subject, fact.label, text, evidence or case.design.evidence_for(fact.path, subject))


def working(case: Case, grounds: list[Ground]) -> Iterator[Step]:
    """The numbers among the grounds that the pack works out, each after those that it needs."""
    for node, every_unit in reversed(grounds):
        if node.op != "term" or isinstance(node.type, str) or (every_unit and node.over):
            continue
        if (value := case.known(node)) is not None:
            typed = case.typed_in(node, worked_out=False)
            unit, term = typed or unit_for(node), node.data
            formula, figures, kind = worked(node, case.known, case.rule.over, typed)
            label = prose(term.says or term.name.replace("_", " "))
            yield Step(term.name, label, formula, value / float(parse_unit(unit).factor), unit, figures, kind)


def wanted(case: Case) -> Iterator[FactValue]:
    """The missing facts that could settle the rule, with the entry that lacks each."""
    here = np.arange(len(case.verdicts.rows[case.rule.id])) == case.row
    for path, column, rows in case.verdicts.missing(case.rule, here):
        fact = column.fact
        if path == fact.over:
            yield FactValue(path, None, path, None)
        elif fact.over:
            entries = case.named(fact.over)
            yield from (FactValue(path, entries[row][0], fact.label, None) for row in np.flatnonzero(rows))
        elif column.criterion and (given := fact.value_in(case.design)):
            yield FactValue(path, None, f"{fact.label} for {column.criterion}", str(given))
        else:
            yield FactValue(path, None, design_facts().get(path, fact).label, None)
