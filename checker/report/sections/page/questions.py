"""What the page asks next: the missing facts in a useful order, and then what a person must judge."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.compliance.findings.hazard.main_hazard import main_hazard_pack
from checker.compliance.findings.remit import HANDED_OVER, UNNAMED
from checker.compliance.findings.results import CheckResult, CodeResult, FactValue, Finding
from checker.installation.model import Installation
from checker.installation.paths.homes import Homes
from checker.phrase import counted, listed
from checker.reading.starter import COMMON
from checker.report.sections.page.subjects import subject_of

_ALWAYS_FIRST = COMMON[:4]  # the place, and the nameplate
_ALONE = COMMON[:7]  # which settle most of what else is asked
_ORDER = {path: at for at, path in enumerate((*_ALONE, "exposures", *COMMON[7:]))}  # after the liquid
_SECTIONS = {  # what to ask where no one field would answer
    "exposures": "List every building, opening, other unit and boundary that a fire could reach, or draw a plan.",
    "plan": "The plan lacks something to measure from, such as a unit's bund.",
}

_Required = Sequence[tuple[CodeResult, Finding]]


class Question(NamedTuple):
    """It asks for the fact at `path`, or else for a judgement on a `finding`: its code, rule and subject.

    Questions with the same `subject` are asked together.
    """

    key: str
    why: str
    path: str | None = None
    note: str = ""
    finding: tuple[str, str, str] | None = None
    subject: str = ""


def questions(result: CheckResult, installation: Installation) -> list[Question]:
    """List what to ask next: the first facts, who answers for other disciplines, the rest, and each judgement."""
    required = [(code, f) for code in result.judged for f in code.findings if f.level == "requirement"]
    facts = list(_missing_facts([each for each in required if each[1].standing != "by_others"], Homes(installation)))
    first = next((at for at, question in enumerate(facts) if question.subject), len(facts))
    return [*facts[:first], *_parties(required), *facts[first:], *_judgements(required)]


def _missing_facts(required: _Required, homes: Homes) -> Iterator[Question]:
    """Ask for each fact that could settle a requirement.

    The common facts lead, since they give the earliest verdict. A rule that may not apply asks first whether it
    does. The rest keep to one section at a time, and within it those that bear on most clauses come first.
    """
    clauses: dict[str, dict[str, None]] = defaultdict(dict)
    facts: dict[str, FactValue] = {}
    pressing = set()
    for code, finding in required:
        for fact in finding.wanted:
            home = homes.of(fact.path, fact.subject)
            facts[home], clauses[home][_cited(code, finding)] = fact, None
            if fact.path in (*(finding.ask_first or finding.missing), *_ALWAYS_FIRST):
                pressing.add(home)
    paths = (*_ORDER, *(fact.path for fact in facts.values()))
    sections = list(dict.fromkeys(path.partition(".")[0] for path in paths))

    def order(home: str) -> tuple[int, ...]:
        """A key that sorts facts: the pressing, then the common, then by section, then by most clauses."""
        path = facts[home].path
        common = _ORDER.get(path, _ORDER.get(path.partition(".")[0], len(_ORDER)))
        return home not in pressing, common, sections.index(path.partition(".")[0]), -len(clauses[home])

    for home in sorted(facts, key=order):
        fact, (first, *others) = facts[home], clauses[home]
        more = f", and {counted(len(others), 'more clause')}" if others else ""
        note = f"{fact.value} does not give the {fact.label}." if fact.value else _SECTIONS.get(home, "")
        alone = fact.path in _ALONE or home in _SECTIONS
        yield Question(home, f"For {first}{more}.", home, note, subject="" if alone else subject_of(home))


def _parties(required: _Required) -> Iterator[Question]:
    """Ask who answers for each discipline that has open requirements, and that is not yet handed to anyone."""
    for discipline in HANDED_OVER:
        own = [(code, f) for code, f in required if f.discipline == discipline and f.verdict in ("unknown", "review")]
        own = [(code, f) for code, f in own if f.by_others in (None, UNNAMED) and not f.attestation]
        if own:
            path, codes = f"by_others.{discipline}", listed(dict.fromkeys(code.short_title for code, _ in own), "and")
            clauses = {(code.code, f.clause) for code, f in own}
            yours = len({(code.code, f.clause) for code, f in own if not f.by_others})
            otherwise = f"you answer for {'them' if yours == len(clauses) else yours}"
            if not yours:
                otherwise = f"they are left to {UNNAMED}"
            note = f"{counted(len(clauses), 'open clause')} of {codes}. If you name nobody, {otherwise}."
            yield Question(path, "A clause that the facts fail still fails.", path, note, subject=subject_of(path))


def _judgements(required: _Required) -> Iterator[Question]:
    """Ask for a judgement on each requirement that awaits a review."""
    for code, finding in required:
        if finding.standing == "review":
            names = code.code, finding.rule, finding.subject
            yield Question(" ".join(names), f"For {_cited(code, finding)}.", finding=names)


def _cited(code: CodeResult, finding: Finding) -> str:
    """Name a finding's clause and code, or call it the main hazard."""
    return "the main hazard" if code.code == main_hazard_pack().code else f"{finding.clause} of {code.short_title}"
