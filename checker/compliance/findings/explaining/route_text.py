"""A route to compliance in words that need one reading: no brackets within brackets, and no wall of words."""

from collections.abc import Iterator

from checker.compliance.findings.explaining.case import Case, facts_in
from checker.compliance.language.nodes import Node
from checker.compliance.language.wording import BriefWording, all_of, alternatives, conjuncts
from checker.phrase import Phrase, join, listed, say

MOST_WORDS = 85
_MOST_FACTS = 6


def route_text(case: Case, condition: Node, most_words: int = MOST_WORDS) -> Phrase:
    """Word a route in full if that is easy to read, and else in the fullest form that is."""
    for text in _forms(case, condition):
        if len(text.split()) <= most_words and not nests_brackets(text):
            return text
    return _by_its_facts([condition])


def _forms(case: Case, condition: Node) -> Iterator[Phrase]:
    """Word a route in full; then as a flat list; then with its longest choices given only by their facts."""
    yield case.wording.condition(condition)
    wording, parts = BriefWording(case.value, case.typed_in, case.truth), conjuncts(condition)
    simple = [part for part in parts if len(alternatives(part)) == 1]
    choices = sorted(((_either(wording, part), part) for part in parts if part not in simple), key=lambda c: len(c[0]))
    for kept in range(len(choices), -1, -1):
        texts = [*wording.conditions(simple, True), *(text for text, _ in choices[:kept])]
        if rest := [part for _, part in choices[kept:]]:
            texts.append(_by_its_facts(rest))
        *most, last = texts
        yield say("{}; and {}", join("; ", most), last) if most else last


def _either(wording: BriefWording, choice: Node) -> Phrase:
    """Word a choice as `either a, or b`."""
    ways = [all_of(wording.conditions(conjuncts(way), True)) for way in alternatives(choice)]
    return say("either {}", join(", or ", ways))


def _by_its_facts(conditions: list[Node]) -> Phrase:
    """Name the facts that some conditions limit, and leave the limits to the clause."""
    labels = list(dict.fromkeys(fact.label for condition in conditions for fact in facts_in(condition)))
    if len(labels) > _MOST_FACTS:
        labels[_MOST_FACTS - 1 :] = [f"{len(labels) - _MOST_FACTS + 1} more facts"]
    return say("what the clause asks of {}", listed(labels, "and")) if labels else Phrase("what the clause asks")


def nests_brackets(text: str) -> bool:
    """Whether a bracket opens inside another."""
    return any(")" not in between for between in text.split("(")[1:-1])
