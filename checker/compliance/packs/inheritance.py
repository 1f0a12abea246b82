"""A pack's text merged with that of the pack it extends, each part remembering where it was written."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from checker.compliance.packs.format import TOPICS, ExamplesFormat, PackFormat
from checker.compliance.packs.released import is_ours
from checker.errors import InputError, Problem, choose_from, quoted
from checker.storage.tree import Document, Place

_NAMED = ("terms", "tables", "setups", "not_encoded", "informative", "facts", "contradictions", "follows", "unbelied")
_UNDER_A_RULE = ("terms", "tables")
_INHERITED = ("scope", "discipline", "paired_figures", "applies", "exports", "clauses")
_LOGIC = {"applies", "governs", "require", "exceptions", "review"}
WHOLE_RULE = {"clause", "topic", "basis", "says"}  # what a new rule must state, and a changed one need not


class Written(NamedTuple):
    """A value in a pack's file, with the place where it is written."""

    value: Any
    document: Document
    place: Place

    def below(self, key: str) -> "Written":
        """One key of this value, with its own place."""
        return Written(getattr(self.value, key), self.document, (*self.place, key))

    def problem(self, message: str, *below: str | int) -> Problem:
        """Place a fault at this value, or at a key below it."""
        return self.document.problem((*self.place, *below), message)


Rules = dict[str, dict[str, Written]]  # by id and key


class ExamplesFile(NamedTuple):
    """The file of examples that lies beside a pack."""

    content: ExamplesFormat
    document: Document


@dataclass(eq=False, repr=False)
class PackText:
    """All that a pack states or inherits, not yet compiled. `head` is what its own file states."""

    head: PackFormat
    document: Document
    parent: "PackText | None"
    examples_document: Document | None = None
    keys: dict[str, Written] = field(default_factory=dict)
    named: dict[str, dict[str, Written]] = field(default_factory=dict)  # by kind, such as "terms", and name
    rules: Rules = field(default_factory=dict)
    dropped: Rules = field(default_factory=dict)  # by it or by an ancestor; an heir may still name them
    used: dict[str, "PackText"] = field(default_factory=dict)  # the packs whose terms it calls, by their short names
    # The new names of shipped parts that made room for a user's own; see `namesakes`.
    aside: dict[tuple[str, str], str] = field(default_factory=dict)  # for its heir, by "rules" or "names", and name
    renamed: dict[tuple[str | None, str], str] = field(default_factory=dict)  # by the file that calls it, and name

    @property
    def code(self) -> str:
        """The pack's `id:edition`."""
        return f"{self.head.id.lower()}:{self.head.edition}"

    def lineage(self) -> list["PackText"]:
        """List this pack, the one that it extends, and so on."""
        return [self, *self.parent.lineage()] if self.parent else [self]

    def shipped_base(self) -> "PackText | None":
        """Find the shipped pack that this one is, or else the nearest that it builds on."""
        return next((text for text in self.lineage() if is_ours(text.document)), None)

    def meant(self, name: str, document: Document) -> str:
        """Give the name under which this pack holds the term or table that one of its files calls."""
        short, dot, rest = name.partition(".")
        return self.renamed.get((document.file, short), short) + dot + rest

    def states(self, written: Written) -> bool:
        """Whether the value is written in this pack's own files, and not inherited."""
        return written.document is self.document or written.document is self.examples_document

    def own(self, kind: str) -> dict[str, Written]:
        """The terms, tables or other named parts that this pack's own files define."""
        return {name: written for name, written in self.named[kind].items() if self.states(written)}


def merged(
    head: PackFormat,
    document: Document,
    parent: PackText | None,
    used: dict[str, PackText],
    examples: ExamplesFile | None = None,
) -> PackText:
    """Lay a pack's own text, and its file of examples, over the text of the pack that it extends."""
    text = PackText(head, document, parent, examples.document if examples else None)
    if parent:
        text.keys, text.used, text.renamed = dict(parent.keys), dict(parent.used), parent.renamed
    text.used |= used
    for key in _INHERITED:
        if key in head.model_fields_set:
            text.keys[key] = Written(getattr(head, key), document, (key,))
    problems = [*_merge_named(text, examples), *_merge_rules(text)]
    if examples:
        problems += _attach_examples(text, examples)
    if problems:
        raise InputError(*problems)
    return text


def _definitions(text: PackText, kind: str, examples: ExamplesFile | None) -> Iterator[tuple[str, Written]]:
    """Each named part of one kind that the pack defines: at its top level, under a rule, or among its examples."""
    holders: list[tuple[object, Document, Place]] = [(text.head, text.document, ())]
    if kind in _UNDER_A_RULE:
        holders += [(rule, text.document, ("rules", index)) for index, rule in enumerate(text.head.rules)]
    if kind == "setups" and examples:
        holders.append((examples.content, examples.document, ()))
    for holder, document, place in holders:
        for name, value in getattr(holder, kind).items():
            yield name, Written(value, document, (*place, kind, name))


def _merge_named(text: PackText, examples: ExamplesFile | None) -> list[Problem]:
    """Fill `text.named`. A name belongs to the whole pack wherever it is written, so it can be defined only once."""
    problems = []
    for kind in _NAMED:
        own: dict[str, Written] = {}
        for name, written in _definitions(text, kind, examples):
            if (first := own.setdefault(name, written)) is not written:
                problems.append(_repeated(written, first))
        inherited = text.parent.named[kind] if text.parent else {}
        if text.head.clauses and kind in ("not_encoded", "informative"):
            inherited = {clause: entry for clause, entry in inherited.items() if clause in text.head.clauses}
        text.named[kind] = {name: entry for name, entry in (inherited | own).items() if entry.value is not None}
    return problems


def _repeated(written: Written, first: Written) -> Problem:
    """Word the fault of giving one thing twice."""
    where = f"line {first.document.line(first.place)}"
    if first.document is not written.document:
        where += f" of {first.document.file}"
    return written.problem(f"is already given on {where}; keep one of them")


def _merge_rules(text: PackText) -> list[Problem]:
    """Fill `text.rules` with the inherited rules that are kept, as the pack changes them, and with its new ones."""
    head, document = text.head, text.document
    rules, gone = (text.parent.rules, text.parent.dropped) if text.parent else ({}, {})
    text.rules, problems = _inherited(head, document, rules, gone)
    text.dropped = {id: keys for id, keys in (gone | rules).items() if id not in text.rules}
    seen = set()
    for index, rule in enumerate(head.rules):
        given = rule.model_fields_set - set(_UNDER_A_RULE)
        own = {key: Written(getattr(rule, key), document, ("rules", index, key)) for key in given}
        if rule.id in seen:
            problems.append(own["id"].problem(f"{quoted(rule.id)} is already taken; choose another id"))
        seen.add(rule.id)
        base = text.rules.get(rule.id) or ({} if given >= WHOLE_RULE else gone.get(rule.id, {}))
        if base and "require" in given and "says" not in given:
            problems.append(own["require"].problem("changes the requirement, so restate `says` too"))
        base = _still_valid(base, given, head)
        if head.source and "source" not in base:
            base = base | {"source": Written(head.source, document, ("source",))}
        text.rules[rule.id] = base | own
    return problems


def _still_valid(inherited: dict[str, Written], given: set[str], head: PackFormat) -> dict[str, Written]:
    """The keys of an inherited rule that still hold once the pack has given its own."""
    if "governs" in inherited and "governs" not in given and given & {"applies", "require"}:  # it is encoded now
        inherited = {"applies" if key == "governs" else key: value for key, value in inherited.items()}
    if not given & _LOGIC:
        return inherited
    # The parent's words and source vouch only for the parent's logic.
    unvouched = ("unconfirmed",) if head.inherited else ("source", "note", "unconfirmed")
    return {key: value for key, value in inherited.items() if key not in unvouched}


def _attach_examples(text: PackText, examples: ExamplesFile) -> list[Problem]:
    """Give each rule the setup and the examples that the file of examples has for it."""
    problems = []
    for id, entry in examples.content.rules.items():
        if id not in text.rules:
            message = f"{quoted(id)} is not a rule of this pack; {choose_from(id, text.rules)}"
            problems.append(examples.document.problem(("rules", id), message))
            continue
        for key in sorted(entry.model_fields_set):
            written = Written(getattr(entry, key), examples.document, ("rules", id, key))
            if (first := text.rules[id].get(key)) and text.states(first):
                problems.append(_repeated(written, first))
            text.rules[id][key] = written
    return problems


def _inherited(head: PackFormat, document: Document, rules: Rules, gone: Rules) -> tuple[Rules, list[Problem]]:
    """Take over the parent's rules: leave out those dropped, mark those unconfirmed, and set what vouches for them."""
    choices = [*rules, *(f"topic:{topic}" for topic in TOPICS)]
    problems = [
        document.problem((key, index), f"{quoted(id)} is not an inherited rule; {choose_from(id, known)}")
        for key, known in (("drop", choices), ("unconfirmed", rules))
        for index, id in enumerate(getattr(head, key))
        if id not in known and id not in gone
    ]
    vouching = {key: Written(value, document, ("inherited", key)) for key, value in head.inherited or ()}
    doubt = {"unconfirmed": Written(True, document, ("unconfirmed",))}
    kept = {
        id: keys | vouching | (doubt if id in head.unconfirmed else {})
        for id, keys in rules.items()
        if id not in head.drop and ("topic" not in keys or f"topic:{keys['topic'].value}" not in head.drop)
    }
    return kept, problems
