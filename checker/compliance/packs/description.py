"""A pack in words, apart from any installation."""

from dataclasses import dataclass
from typing import Any, Literal

from checker.compliance.language.nodes import FALSE, TRUE
from checker.compliance.language.wording import Wording, alternatives
from checker.compliance.packs.coverage import Account, accounts
from checker.compliance.packs.pack import Pack, Rule
from checker.phrase import Phrase, say
from checker.quantities.prose import prose
from checker.storage.results import Result


@dataclass(frozen=True)
class RuleInWords:
    """One rule in words. `kind` is `review` for a rule that can give neither a pass nor a fail."""

    rule: str
    clause: str
    topic: str
    level: str
    basis: str
    kind: Literal["checked", "review"]
    source: str
    required: str
    applies: str | None
    routes: tuple[str, ...]
    review: str | None
    note: str | None


@dataclass(frozen=True)
class PackInWords(Result):
    code: str
    title: str
    scope: str
    superseded: bool
    extends: str | None
    paired_figures: str | None
    not_encoded: dict[str, str]
    terms: dict[str, str]
    rules: tuple[RuleInWords, ...]
    coverage: tuple[Account, ...]
    short_title: str
    in_force: tuple[str, ...]


def describe_pack(pack: Pack) -> PackInWords:
    """Put a pack into words: its scope, terms and rules, and its account of each clause."""
    pairs = pack.text.keys["paired_figures"].value if "paired_figures" in pack.text.keys else None
    words = Wording()
    return PackInWords(
        code=pack.code,
        title=pack.title,
        scope=prose(pack.scope),
        superseded=pack.superseded,
        extends=pack.text.head.extends,
        paired_figures=say("The {} governs. {}", pairs.governs, prose(pairs.why)) if pairs else None,
        not_encoded={part.clause: part.sentences() for part in pack.left_out},
        terms={
            f'{name} ("{term.value.says}")' if term.value.says else name: _on_one_line(term.value.means)
            for name, term in pack.text.named["terms"].items()
        },
        rules=tuple(_describe_rule(rule, words) for rule in pack.rules),
        coverage=accounts(pack),
        short_title=pack.short_title,
        in_force=pack.text.head.in_force,
    )


def _describe_rule(rule: Rule, words: Wording) -> RuleInWords:
    """Put one rule into words: where it applies, each route to meet it, and any question for a review."""
    when = "" if rule.review in (TRUE, FALSE) else say("With {}: ", words.condition(rule.review))
    return RuleInWords(
        rule=rule.id,
        clause=rule.clause,
        topic=rule.topic,
        level=rule.level,
        basis=rule.basis,
        kind="checked" if rule.ways else "review",
        source=rule.source,
        required=prose(rule.says),
        applies=None if rule.applies is TRUE else words.condition(rule.applies),
        routes=tuple(
            say("{}: {}", name, words.condition(way)) if name else words.condition(way)
            for name, node in rule.ways
            for way in alternatives(node)
        ),
        review=rule.ask and Phrase(when, prose(rule.ask)),
        note=rule.note and prose(rule.note),
    )


def _on_one_line(source: Any, nested: bool = False) -> str:
    """Write an expression on one line, with YAML's `any`, `all`, `not` and `if` spelt out."""
    match source:
        case {"if": test, "then": yes, "else": no}:
            text = f"if {_on_one_line(test, True)} then {_on_one_line(yes, True)} else {_on_one_line(no, True)}"
        case {"not": part}:
            text = f"not {_on_one_line(part, True)}"
        case {"any": parts} | {"all": parts}:
            text = (" or " if "any" in source else " and ").join(_on_one_line(part, True) for part in parts)
        case _:
            text = str(source)
    return f"({text})" if nested and (" or " in text or " if " in f" {text}") else text
