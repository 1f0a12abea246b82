"""What a check leaves open: the rules that a person must judge, and the facts to supply next."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.compliance.findings.results import CodeResult, FactValue, Finding
from checker.installation.paths.facts import design_facts
from checker.phrase import CodeName, FactName, Phrase, counted, join, say
from checker.quantities.prose import prose
from checker.report.document import Block, Table, bulleted, section
from checker.report.sections.alike import Found, merged_by_code
from checker.report.sections.findings import cite, concerns_in_brief, obligation
from checker.report.series import ranged
from checker.report.view import View

_MOST_FACTS = 12


def still_open(found: Found, view: View) -> Iterator[Block]:
    """List what a person must judge, and then the missing facts."""
    unsettled = merged_by_code((c, f) for c, f in found if f.standing == "unknown" and not f.missing)
    stuck = (say("{}: {}", cite(c, f), f.reason) for c, f in unsettled)
    yield from bulleted("For review", (*_reviews(found), *stuck))
    yield from _supply_next(found, view)


def _reviews(found: Found) -> Iterator[str]:
    """Word each rule that awaits a review, once for all the subjects that have the same reason."""
    by_rule: dict[tuple[str, str, str], list[tuple[CodeResult, Finding]]] = defaultdict(list)
    for code, finding in found:
        if finding.standing == "review":
            by_rule[code.code, finding.rule, finding.reason].append((code, finding))
    for (code, first), *others in by_rule.values():
        cited = cite(code, replace(first, subject=ranged([first.subject, *(f.subject for _, f in others)], "; ")))
        line = say("{}: {} {}", cited, obligation(first.required, first.level), first.reason)
        bearing = dict.fromkeys(each for finding in (first, *(f for _, f in others)) for each in finding.concerns)
        yield say("{} Concerns that bear on it: {}", line, concerns_in_brief(list(bearing))) if bearing else line


def _supply_next(found: Found, view: View) -> list[Block]:
    """Tabulate the missing facts, those that bear on most findings first.

    The short view leaves out what only a rule that may not apply would ask.
    """
    clauses: dict[str, list[str]] = defaultdict(list)
    wanted: dict[str, list[FactValue]] = defaultdict(list)
    for code, finding in found:
        for path in finding.missing:
            clauses[path].append(say("{} {}", CodeName(code.code.partition(":")[0]), finding.clause))
        for fact in finding.wanted:
            wanted[fact.path].append(fact)
    first = {path for _, finding in found for path in finding.ask_first or finding.missing}
    paths = sorted(clauses, key=lambda path: (path not in first, -len(clauses[path])))
    rows = [_fact_to_supply(path, wanted[path], list(dict.fromkeys(clauses[path])), view) for path in paths]
    most = min(len(first), _MOST_FACTS)
    if len(rows) == most + 1:  # "and 1 more" would take as much room
        most += 1
    return section(2, f"Supply next: {counted(len(rows), 'fact')}", *view.cut(Table(None, rows), most))


def _fact_to_supply(path: str, wanted: Sequence[FactValue], clauses: Sequence[str], view: View) -> tuple[str, str]:
    """Word one missing fact with the entries that lack it, and beside it why it is wanted."""
    subjects = ranged(fact.subject for fact in wanted if fact.subject)
    why: list[str] = [f"{fact.value} does not give the {fact.label}." for fact in wanted if fact.value][:1]
    if view.full and path in design_facts():
        why.append(prose(design_facts()[path].meaning))
    if view.full or len(clauses) < 3:
        why.append(join(", ", clauses))
    else:
        why.append(say("{}, and {} more clauses", clauses[0], str(len(clauses) - 1)))
    return Phrase(FactName(path), f" ({subjects})" if subjects else ""), join(" ", why)
