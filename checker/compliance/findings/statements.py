"""What became of the facts that a file states: those that others contradict or settle, and those that no rule reads."""

from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from checker.compliance.findings.results import CodeResult, FactValue
from checker.compliance.language.evaluator import Evaluator
from checker.compliance.packs.contradictions import (
    Contradiction,
    Settling,
    paths_in,
    shared_contradictions,
    with_sources,
)
from checker.compliance.packs.doubt import contradicted, settled
from checker.compliance.packs.judging import Verdicts
from checker.compliance.packs.pack import Pack
from checker.installation.columns import PAIRS, Array
from checker.installation.design import Design
from checker.installation.fields.section import entry_names
from checker.installation.outdoors.following import FOLLOWS, NOTHING_ELSE, ONLY_NEAREST
from checker.installation.outdoors.sides import denied_by_the_other_side
from checker.installation.outdoors.units import overruled
from checker.installation.outdoors.unlisted import ABOVE, NEIGHBOUR, TO_COMBUSTIBLES, UNSHIELDED
from checker.installation.paths.facts import design_facts
from checker.installation.paths.stated import as_text
from checker.phrase import FactName, facts_listed, join, say
from checker.quantities.prose import prose

_CONTRADICTED = "{}{} So {} relaxes no rule until one of them is corrected."
_SETTLED = "{}{} So {}, which is not stated, is taken as {}."
_SHIELDED = "{} is false, yet what is listed nearest has a firewall. List what has none, or correct it."
_NOTHING_SO_NEAR = "Nothing that is listed stands as near as {} says. List what does, or correct that distance."
_NOTHING_BURNS_SO_NEAR = (
    "Nothing listed that could burn is as near as {} says, so a combustible there is checked too. List it, or "
    "correct that distance."
)


def conflicts(design: Design, packs: Sequence[Pack], evaluator: Evaluator) -> Iterator[str]:
    """Warn of each stated fact that other facts contradict, and of each missing one that they settle.

    A shared contradiction is named even if none of the packs reads its fact, since the benchmark or a hazard may.
    """
    yield from overruled(design)
    shared = shared_contradictions(_stated_paths(design)) if packs else []
    yield from _doubts(design, list(dict.fromkeys((*_contradictions(packs), *shared))), evaluator)
    for each, settles, rows in _settled_and_read(packs, evaluator):
        fact, value = FactName(each.doubts.path), as_text(settles.value)
        yield say(_SETTLED, _whose(design, each, rows), prose(each.says), fact, value)
    if design.lists_exposures and any(rule.over == PAIRS for pack in packs for rule in pack.rules):
        yield from denied_by_the_other_side(design.entries(PAIRS))
        for path in dict.fromkeys(pair.stated_by for pair in design.entries(PAIRS) if pair.id != NEIGHBOUR.id):
            if path == UNSHIELDED:
                yield say(_SHIELDED, FactName(path))
            elif path in (TO_COMBUSTIBLES, ABOVE):
                yield say(_NOTHING_BURNS_SO_NEAR, FactName(path))
            elif path:
                yield say(_NOTHING_SO_NEAR, FactName(path))


def _doubts(design: Design, known: Sequence[Contradiction], evaluator: Evaluator) -> Iterator[str]:
    """Word each conflict once, with all the facts that it puts in doubt."""
    doubted: dict[tuple[str, str], dict[str, None]] = {}
    for each, rows in contradicted(known, evaluator):
        doubted.setdefault((_whose(design, each, rows), each.says), {})[each.doubts.path] = None
    for (whose, says), (first, *others) in doubted.items():
        warning = say(_CONTRADICTED, whose, prose(says), FactName(first))
        yield say("{} Nor does {}.", warning, facts_listed(others, "or")) if others else warning


def _stated_paths(design: Design) -> set[str]:
    """List the facts that a design states, or that its plan gives."""
    entries = cache(design.entries)
    facts = design_facts().values()
    return {fact.path for fact in facts if any(fact.value_in(holder) is not None for holder in entries(fact.over))}


def _settled_and_read(packs: Sequence[Pack], evaluator: Evaluator) -> list[tuple[Contradiction, Settling, Array]]:
    """List the missing facts that others settle, and that a rule which could apply would otherwise ask for."""
    if not (found := list(settled(_contradictions(packs), evaluator))):
        return []
    asked = set()
    for pack in packs:
        verdicts = Verdicts(pack, evaluator, doubt=False)
        asked |= {path for rule in pack.rules for path, _, _ in verdicts.missing(rule)}
    return [(each, settles, rows) for each, settles, rows in found if each.doubts.path in asked]


def _whose(design: Design, each: Contradiction, rows: Array) -> str:
    """Name the entries of a list that a warning is about, to stand before it. The installation is not named."""
    if not each.doubts.over:
        return ""
    names = entry_names(design.entries(each.doubts.over)) or [each.doubts.over]
    return ", ".join(names[row] for row in np.flatnonzero(rows)) + ": "


def unused(
    design: Design, packs: Sequence[Pack], codes: Sequence[CodeResult], evaluator: Evaluator
) -> Iterator[FactValue]:
    """List the stated facts that no rule read."""
    if not packs:
        return
    read = _with_yard_facts(design, _read_by_rules(packs, codes, evaluator))
    for fact in (fact for fact in design_facts().values() if fact.path not in read):
        values = (fact.value_in(holder) for holder in (getattr(design, fact.over) if fact.over else (design,)))
        if given := dict.fromkeys(as_text(value) for value in values if value is not None):
            yield FactValue(fact.path, None, fact.label, join(", ", given))


def _read_by_rules(packs: Sequence[Pack], codes: Sequence[CodeResult], evaluator: Evaluator) -> set[str]:
    """The paths of the facts that the rules read. A rule that does not apply has read only those that show so."""
    read = {"transformers.count"}
    tops = [each.when for each, _ in contradicted(_contradictions(packs), evaluator)]
    tops += (settles.when for _, settles, _ in _settled_and_read(packs, evaluator))
    for pack, code in zip(packs, codes, strict=True):
        live = {finding.rule for finding in code.findings if finding.verdict != "not_applicable"}
        tops += (top for rule in pack.rules if rule.id in live for top in (rule.applies, rule.require, rule.review))
        read |= {fact.path for finding in code.findings for fact in finding.provided}
    return read | paths_in(tops)


def _with_yard_facts(design: Design, paths: set[str]) -> set[str]:
    """Add to some facts those that they are worked out from, and those that bear on the list of exposures."""
    read = set(paths)
    if design.lists_exposures and not read.isdisjoint(FOLLOWS):
        read |= {NOTHING_ELSE, ONLY_NEAREST, *(pair.stated_by for pair in design.entries(PAIRS) if pair.stated_by)}
    return with_sources(read)


def _contradictions(packs: Sequence[Pack]) -> list[Contradiction]:
    """The contradictions that the packs look for, each once, though packs share most of them."""
    return list(dict.fromkeys(each for pack in packs for each in pack.contradictions))
