"""A pack ready to run. Any fault in any rule, term or table stops it loading."""

import keyword
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from checker.compliance.language.compiler import FUNCTIONS
from checker.compliance.language.nodes import FALSE, TRUE, Node, joined, over_one_list
from checker.compliance.language.syntax import RuleError
from checker.compliance.packs.contradictions import Contradiction, contradictions_for, paths_in
from checker.compliance.packs.inheritance import PackText, Written
from checker.compliance.packs.scope import PackScope
from checker.errors import InputError
from checker.installation.paths.facts import Fact
from checker.phrase import Phrase, join, listed
from checker.quantities.prose import prose

UNACCOUNTED = "No rule of this pack encodes it."
_RESERVED = {*FUNCTIONS, "where", "true", "false"} - {"filled"}  # a released pack may have a term named `filled`


class Rule(NamedTuple):
    """One compiled rule. `require` includes the exceptions. `review` is where falling short of it needs judgement."""

    id: str
    clause: str
    topic: str
    level: str
    basis: str
    source: str
    says: str
    note: str | None
    ask: str | None
    applies: Node
    require: Node
    review: Node
    ways: tuple[tuple[str | None, Node], ...]  # the requirement itself, then each named exception
    over: str  # the list to each of whose entries it applies, if any
    covers: tuple[str, ...]  # its clause, and any others that it encodes
    encodes_nothing: bool  # it encodes nothing, and keeps the verdict open where a part that is not encoded governs
    discipline: str
    formerly: tuple[str, ...]  # the clause numbers that earlier releases gave it

    def nodes(self) -> Iterator[Node]:
        """Everything that its verdict is worked out from."""
        return (node for top in (self.applies, self.require, self.review) for node in top.walk())


class LeftOut(NamedTuple):
    """A clause that is not checked, wholly or in part, and where that could matter."""

    clause: str
    says: str
    why: str | None
    when: Node

    def sentences(self) -> Phrase:
        """Say what is left out, and then why."""
        return join(" ", (prose(text) for text in (self.says, self.why) if text))


class Pack(NamedTuple):
    """One edition of one code, compiled and ready to judge."""

    code: str  # id:edition
    title: str
    short_title: str
    scope: str
    superseded: bool
    rules: tuple[Rule, ...]
    terms: Mapping[str, Node]
    facts: Mapping[str, Fact]  # its own
    exports: tuple[str, ...]
    mentioned: frozenset[str]  # the terms and tables that something refers to
    left_out: tuple[LeftOut, ...]
    contradictions: tuple[Contradiction, ...]
    text: PackText

    def superseded_parent(self) -> str | None:
        """The superseded edition of another code whose rules it takes over."""
        text = self.text
        while parent := text.parent:
            if parent.head.id != text.head.id and parent.head.superseded:
                return f"{parent.head.id}:{parent.head.edition}"
            text = parent
        return None

    def files(self) -> dict[str, Path]:
        """Its own file and those of the packs that it extends or uses, by what each is."""
        files, texts = {}, [self.text]
        for text in texts:
            if text.document.file:  # a standard that is typed into an installation has none of its own
                files[f"Pack {text.head.id}:{text.head.edition}"] = Path(text.document.file)
            texts += (other for other in (text.parent, *text.used.values()) if other and other not in texts)
        return files


def compile_pack(text: PackText) -> Pack:
    """Compile every term and rule of a pack. Raises InputError with all the faults that are found."""
    scope = PackScope(text)
    _check_names(scope)
    for name in text.named["terms"]:
        scope.compile_term(name)
    applies = scope.condition(text.keys.get("applies"), TRUE, relaxes=-1)
    rules = [rule for keys in text.rules.values() if (rule := _compile_rule(keys, applies, scope))]
    exports = _exports(scope)
    left_out = tuple(_left_out(rules, scope))
    tops = [top for rule in rules for top in (rule.applies, rule.require, rule.review)]
    read = paths_in((*tops, *scope.terms.values()))
    contradictions = contradictions_for(read, scope)
    if "scope" not in text.keys:
        scope.problems.append(text.document.problem(("scope",), "is required; say what the pack covers"))
    if not text.rules:
        scope.problems.append(text.document.problem(("rules",), "a pack needs at least one rule"))
    if scope.problems:
        raise InputError(*scope.problems)
    head = text.head
    code = f"{head.id.lower()}:{head.edition}"
    return Pack(
        code=code,
        title=head.title,
        short_title=head.short_title or head.title,
        scope=text.keys["scope"].value,
        superseded=bool(head.superseded),
        rules=tuple(rules),
        terms=scope.terms,
        facts=scope.own_facts,
        exports=exports,
        mentioned=frozenset({*scope.mentioned, *exports}),
        left_out=left_out,
        contradictions=contradictions,
        text=text,
    )


def _check_names(scope: PackScope) -> None:
    """Record a fault for each term or table whose name an expression could not use."""
    for name, written in (scope.text.named["terms"] | scope.text.named["tables"]).items():
        taken = keyword.iskeyword(name) or name in _RESERVED or name in scope.facts
        if taken or not (name.isidentifier() and name.isascii() and name[0].isalpha()):
            scope.problems.append(written.problem("cannot be a name; use another, of letters, digits and _"))


def _exports(scope: PackScope) -> tuple[str, ...]:
    """List the terms that the pack exports, and record a fault for each that is not a number."""
    if (written := scope.text.keys.get("exports")) is None:
        return ()
    for index, name in enumerate(written.value):
        if (term := scope.terms.get(name)) is None or isinstance(term.type, str):
            scope.problems.append(written.problem("must name a term that is a number", index))
    return tuple(written.value)


def _left_out(rules: list[Rule], scope: PackScope) -> Iterator[LeftOut]:
    """List the clauses that are not checked.

    They include any of which the pack says nothing, as when an heir drops the rule that encoded it.
    """
    text = scope.text
    yield from (LeftOut(rule.clause, rule.says, rule.ask, rule.applies) for rule in rules if rule.encodes_nothing)
    for clause, written in text.named["not_encoded"].items():
        when = scope.condition(written.below("when"), TRUE, relaxes=-1)
        yield LeftOut(clause, written.value.says, written.value.why, when)
    accounted = {*text.named["not_encoded"], *text.named["informative"], *(c for rule in rules for c in rule.covers)}
    for clause in text.keys["clauses"].value if "clauses" in text.keys else ():
        if clause not in accounted:
            yield LeftOut(clause, UNACCOUNTED, None, TRUE)


def _lacking_keys(values: dict[str, Any]) -> list[str]:
    """List what every rule must state, and this one does not."""
    lacking = [key for key in ("clause", "topic", "basis", "says", "source") if key not in values]
    if "require" not in values and "review" not in values:
        lacking.append("require or review")
    return lacking


def _ways_to_comply(keys: dict[str, Written], scope: PackScope) -> list[tuple[str | None, Node]]:
    """Compile a rule's requirement, and then each exception with its name."""
    ways: list[tuple[str | None, Node]] = []
    if "require" in keys:
        ways.append((None, scope.condition(keys["require"], FALSE)))
    if "exceptions" in keys:
        exceptions, document, place = keys["exceptions"]
        for name, source in exceptions.items():
            ways.append((name, scope.condition(Written(source, document, (*place, name)), FALSE)))
    return ways


def _review(keys: dict[str, Written], scope: PackScope) -> tuple[Node, str | None]:
    """Compile the condition on which a shortfall goes to review, and give the question that is then asked."""
    if (written := keys.get("review")) is None:
        return FALSE, None
    if written.value.when is not None and "require" not in keys:
        scope.problems.append(written.problem("needs a `require`; else use `applies`", "when"))
    return scope.condition(written.below("when"), TRUE), written.value.ask


def _discipline(values: dict[str, Any], scope: PackScope) -> str:
    """Name whose work a rule is: as it says itself, or else as its topic or its pack does."""
    of_topic = {"seismic": "structural", "electrical": "electrical"}.get(values["topic"])
    of_pack = scope.text.keys.get("discipline")
    return str(values.get("discipline") or of_topic or (of_pack and of_pack.value) or "fire")


def _compile_rule(keys: dict[str, Written], pack_applies: Node, scope: PackScope) -> Rule | None:
    """Compile one rule. Its faults are recorded in the scope, and None is given if no rule can be made."""
    keys = {key: written for key, written in keys.items() if written.value is not None}
    values = {key: written.value for key, written in keys.items()}
    here = keys["id"]._replace(place=keys["id"].place[:-1])
    if lacking := _lacking_keys(values):
        scope.problems.append(here.problem(f"rule {values['id']} needs {listed(lacking, 'and')}"))
    ways = _ways_to_comply(keys, scope)
    review, ask = _review(keys, scope)
    if encodes_nothing := "governs" in values:
        pack_applies = TRUE
        if {"applies", "require"} & set(values):
            scope.problems.append(keys["governs"].problem("goes with a `review`, and no `applies` or `require`"))
    applies = scope.condition(keys.get("governs" if encodes_nothing else "applies"), TRUE, relaxes=-1)
    if lacking:
        return None
    if "unconfirmed" in values:
        ways, review, ask = [], TRUE, "No source confirms this for this edition. Check it in the edition's own text."
    try:
        return Rule(
            **{key: values[key] for key in ("id", "clause", "topic", "basis", "source", "says")},
            level=values.get("level", "requirement"),
            note=values.get("note"),
            ask=ask,
            applies=joined("and", pack_applies, applies),
            require=joined("or", *(node for _, node in ways)),
            review=review,
            ways=tuple(ways),
            covers=(values["clause"], *values.get("covers", ())),
            encodes_nothing=encodes_nothing,
            discipline=_discipline(values, scope),
            formerly=values.get("formerly", ()),
            over=over_one_list(pack_applies, applies, review, *(node for _, node in ways)),
        )
    except RuleError as error:
        scope.problems.append(here.problem(str(error)))
        return None
