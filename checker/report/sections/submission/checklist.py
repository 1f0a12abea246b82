"""What an inspector must find on site for the verdict to hold."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import starmap

from checker.compliance.findings.results import CheckResult, FactValue
from checker.installation.columns import PAIRS
from checker.installation.design import Design
from checker.installation.fields.section import entry_names
from checker.installation.outdoors.following import DISTANCE, FIREWALL, FROM_CONTAINMENT
from checker.installation.paths.facts import design_facts
from checker.installation.paths.stated import as_text
from checker.phrase import CodeName, capital, join, say
from checker.report.document import Block, Cell, Marked, Paragraph, Table
from checker.report.sections.alike import but_for_distance, distance_of, one_fact
from checker.report.sections.findings import clause_order, evidence_of
from checker.report.series import MOST_APART, gathered

_MOST_CLAUSES = 4
_BUILT_OF = "exposures.construction"
_SAYS_WHAT_IT_IS = "exposures.kind"  # nobody inspects a building to see that it is one


def blocks(check: CheckResult, design: Design) -> Iterator[Block]:
    """Tabulate the facts that the verdict rests on, and a yard's distances, with a box to tick for each."""
    resting = _relied_on(check)
    if not any(resting.values()):
        yield Paragraph("No requirement has passed on the facts given, so there is nothing to inspect yet.")
        return
    yield Paragraph(
        "The verdict rests on these facts. Tick each that is found as described. If one differs, the design must be "
        "checked again."
    )
    relying: dict[FactValue, str] = {
        fact: join("; ", starmap(_clauses, own.items())) or "Decides which clauses apply"
        for fact, own in resting.items()
    }
    listed = {(fact.path, fact.subject) for fact in resting}
    relying |= {fact: "The layout" for fact in _layout(design) if (fact.path, fact.subject) not in listed}
    clauses = {fact: relying[fact] for fact in _in_walking_order(list(relying)) if fact.path != _SAYS_WHAT_IT_IS}
    rows: list[list[Cell]] = [
        [
            f"{fact.subject}: {fact.label}" if fact.subject else capital(fact.label),
            Marked(fact.value or "", below=evidence_of(fact)),
            relied_on_by,
            "☐",
        ]
        for fact, relied_on_by in _items(clauses)
    ]
    yield Table(("Item", "As described", "Relied on by", "Found"), rows, (38, 18, 36, 8), "<<<>")
    yield Table(("Inspected by", "Signature", "Date"), [("", "", "")], (42, 40, 18), look="form")


def _layout(design: Design) -> Iterator[FactValue]:
    """A yard's distances and firewalls, and what each thing is built of. They are inspected whoever judged them."""
    pairs, seen = design.entries(PAIRS), set[object]()
    for name, pair in zip(entry_names(pairs), pairs, strict=True):
        both = frozenset((pair.unit, pair.id))
        for path, about in ((DISTANCE, both), (FROM_CONTAINMENT, both), (FIREWALL, both), (_BUILT_OF, pair.id)):
            fact = design_facts()[path]
            value = fact.value_in(pair)
            if value is not None and (key := (path, about, as_text(value))) not in seen and str(value) != "none":
                seen.add(key)
                yield FactValue(path, name, fact.label, as_text(value))


def _items(clauses: Mapping[FactValue, str]) -> Iterator[tuple[FactValue, str]]:
    """Give each fact with its clauses. A few like things have a box each to tick, and many have one between them."""
    groups = gathered(clauses, lambda f: f.subject or "", lambda f: (but_for_distance(f), clauses[f]), distance_of)
    group_of = {fact: same for same in groups for fact in same}
    for fact, relying in clauses.items():
        if len(same := group_of[fact]) <= MOST_APART:
            yield fact, relying
        elif fact == same[0]:
            yield one_fact(same), relying


def _relied_on(check: CheckResult) -> dict[FactValue, dict[str, set[str]]]:
    """The facts behind each pass and departure, with their clauses by code. One that excludes a rule has no clause."""
    resting: dict[FactValue, dict[str, set[str]]] = {}
    for code in check.codes:
        for finding in (each for each in code.findings if each.level == "requirement"):
            if finding.verdict == "pass" or finding.departure or finding.proposed_departure:
                for fact in finding.provided:
                    resting.setdefault(fact, {}).setdefault(code.code, set()).add(finding.clause)
            elif finding.verdict == "not_applicable":
                for fact in finding.provided:
                    resting.setdefault(fact, {})
    return resting


def _in_walking_order(facts: Sequence[FactValue]) -> list[FactValue]:
    """Sort facts by their section and then their entry, so that an inspector sees each thing once."""
    places = {path: at for at, path in enumerate(design_facts())}
    heads = list(dict.fromkeys(path.partition(".")[0] for path in places))
    subjects = list(dict.fromkeys(fact.subject for fact in facts))

    def by_section_and_entry(fact: FactValue) -> tuple[int, int, int]:
        head = fact.path.partition(".")[0]
        section = heads.index(head) if head in heads else len(heads)
        return section, subjects.index(fact.subject), places.get(fact.path, 0)

    return sorted(facts, key=by_section_and_entry)


def _clauses(code: str, relying: set[str]) -> str:
    """Name the first few of one code's clauses, and count the rest."""
    clauses = sorted(sorted(relying), key=clause_order)
    more = f" and {len(clauses) - _MOST_CLAUSES} more" if len(clauses) > _MOST_CLAUSES else ""
    return say("{}: {}{}", CodeName(code), ", ".join(clauses[:_MOST_CLAUSES]), more)
