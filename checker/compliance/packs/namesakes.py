"""Keeping a user's rule, term or table apart from a shipped one that was given the same name later.

In a pack that extends another, an inherited name normally changes what it names. That cannot be what the author
meant if the name was free when the pack was written. The shipped part then takes another name, and both hold.
"""

import re
from collections.abc import Iterator
from dataclasses import replace

from checker.compliance.packs.format import PackFormat, RuleFormat
from checker.compliance.packs.inheritance import WHOLE_RULE, ExamplesFile, PackText, Written
from checker.compliance.packs.released import ReleasedPack, is_ours, releases
from checker.storage.tree import Document

_CALLED = ("terms", "tables")


def making_room(parent: PackText, head: PackFormat, document: Document, examples: ExamplesFile | None) -> PackText:
    """Give the text that a pack extends, with each shipped part renamed whose name the pack has for its own."""
    base = parent.shipped_base()
    if is_ours(document) or not base or not (held := _as_released(parent, head)):
        return parent
    text = replace(parent, named={kind: dict(parts) for kind, parts in parent.named.items()}, aside={})
    prefix = base.head.id
    ids = {rule.id: f"{prefix}.{rule.id}" for rule in head.rules if _is_own_rule(rule, head, parent, held)}
    names = {name: f"{name}_of_{prefix.replace('-', '_')}" for name in _own_names(head, parent, held)}
    setups = _set_aside(text, "setups", [*head.setups, *(examples.content.setups if examples else ())], head, held[0])
    _set_aside(text, "contradictions", list(head.contradictions), head, held[0])
    _rename_rules(text, ids, setups)
    _rename_called(text, names)
    text.aside = {("rules", id): new for id, new in ids.items()} | {("names", name): new for name, new in names.items()}
    return text


def edition_replaced_by(newest: PackText) -> str | None:
    """Find the released edition that a bare id once meant, if the newest edition does not build on it.

    A user's pack that gives the bare id stays on that edition, since it may name rules and terms that the newest lacks.
    """
    if not is_ours(newest.document):
        return None
    built_on = {text.code for text in newest.lineage()}
    codes = (release.newest(newest.head.id) for release in releases())
    return next((code for code in codes if code and code not in built_on), None)


def _as_released(parent: PackText, head: PackFormat) -> list[ReleasedPack]:
    """Find what the shipped pack below this one held at each release, the oldest first."""
    while parent.parent and not is_ours(parent.document):
        head, parent = parent.head, parent.parent
    bare = str(head.extends).lower() == parent.head.id  # which may have meant an older edition
    codes = ((release, release.newest(parent.head.id) if bare else parent.code) for release in releases())
    return [release.packs[code] for release, code in codes if code and code in release.packs]


def _is_own_rule(rule: RuleFormat, head: PackFormat, parent: PackText, held: list[ReleasedPack]) -> bool:
    """Whether a rule with a shipped rule's id is the pack's own, and not a change to that one.

    It is a change if it cannot stand alone, or if the shipped rule was always there to be changed. Where that came
    with a later release, a whole rule changes it by citing the same clause.
    """
    ours = parent.rules.get(rule.id)
    if not ours or not is_ours(ours["id"].document) or rule.id in (*head.redefines, *head.drop, *head.unconfirmed):
        return False
    whole = rule.model_fields_set >= WHOLE_RULE and (rule.source or head.source)
    if not whole or (rule.require is None and rule.review is None) or rule.id in held[0].rules:
        return False
    return all(pack.rules.get(rule.id) != rule.clause for pack in held)


def _own_names(head: PackFormat, parent: PackText, held: list[ReleasedPack]) -> Iterator[str]:
    """Name each term, table or used pack that is the pack's own, though a shipped pack has the same name.

    One that the pack never calls can only be there to change a released one.
    """
    ours = {name for kind in _CALLED for name, written in parent.named[kind].items() if is_ours(written.document)}
    if base := parent.shipped_base():
        short_names = {name for text in base.lineage() for name in text.head.uses}
        ours |= {name for name, used in base.used.items() if parent.used.get(name) is used and name in short_names}
    defined = [name for holder in (head, *head.rules) for kind in _CALLED for name in getattr(holder, kind)]
    called = _words_in_expressions(head)
    for name in (*defined, *head.uses):
        released = any(name in pack.names for pack in held)
        if name in ours and name not in (*head.redefines, *held[0].names) and (name in called or not released):
            yield name


def _words_in_expressions(head: PackFormat) -> set[str]:
    """Gather the words in the expressions that a pack's own file holds."""
    sources = [head.applies, head.exports]
    sources += (term.means for term in head.terms.values())
    sources += (entry.when for entry in (*head.not_encoded.values(), *head.contradictions.values()) if entry)
    for rule in head.rules:
        sources += (term.means for term in rule.terms.values())
        sources += [
            rule.applies,
            rule.governs,
            rule.require,
            *rule.exceptions.values(),
            rule.review and rule.review.when,
        ]
    return set(re.findall(r"(?<![\w.])\w+", str(sources)))


def _set_aside(text: PackText, kind: str, own: list[str], head: PackFormat, first: ReleasedPack) -> dict[str, str]:
    """Rename the shipped setups or contradictions that came later under these names, and give their new names."""
    parts, always = text.named[kind], getattr(first, kind)
    names = {
        name: f"{name} (shipped)"
        for name in own
        if name in parts and is_ours(parts[name].document) and name not in (*head.redefines, *always)
    }
    text.named[kind] = {names.get(name, name): written for name, written in parts.items()}
    return names


def _rename_rules(text: PackText, ids: dict[str, str], setups: dict[str, str]) -> None:
    """Give inherited rules their new ids, and the new names of their setups."""

    def renamed(key: str, written: Written) -> Written:
        """Give a rule's `id` or `setup` its new name, if it has one. Any other key is left as it is."""
        names = {"id": ids, "setup": setups}.get(key)
        return written._replace(value=names.get(written.value, written.value)) if names else written

    text.rules = {
        ids.get(id, id): {key: renamed(key, written) for key, written in keys.items()}
        for id, keys in text.rules.items()
    }


def _rename_called(text: PackText, names: dict[str, str]) -> None:
    """Give inherited terms, tables and used packs their new names, which inherited expressions will then mean."""
    for kind in _CALLED:
        text.named[kind] = {names.get(name, name): written for name, written in text.named[kind].items()}
    text.used = {names.get(name, name): used for name, used in text.used.items()}
    if exports := text.keys.get("exports"):
        text.keys = text.keys | {"exports": exports._replace(value=tuple(names.get(n, n) for n in exports.value))}
    files = [
        document.file for each in text.lineage() for document in (each.document, each.examples_document) if document
    ]
    text.renamed = {(file, name): new for file in files for name, new in names.items()} | text.renamed
