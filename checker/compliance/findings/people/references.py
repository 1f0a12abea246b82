"""What a decision's code and rule refer to, today and at each release for which its file can have been written."""

import re
from collections.abc import Iterator, Mapping

from checker.compliance.packs.library import is_shipped, open_library
from checker.compliance.packs.pack import Pack
from checker.compliance.packs.places import squeezed
from checker.compliance.packs.released import Release, is_ours, releases, releases_reading
from checker.installation.model import Installation
from checker.installation.submission import Attestation, Decision

Reading = dict[str, bool]  # the ids of the rules that a text names, and whether it is each one's whole clause


def edition_named(name: str, pack: Pack) -> str | None:
    """Find which edition of a pack's code a name stands for: "" if it gives none, and None if it is another code."""
    id, _, edition = pack.code.partition(":")
    if squeezed(name) == squeezed(id):
        return ""
    if squeezed(name) == squeezed(pack.code):
        return edition
    called, its_edition = open_library().called(name)
    if called == id:
        return its_edition
    if squeezed(name) == squeezed(pack.short_title):
        return edition
    return "" if squeezed(name) in map(squeezed, pack.text.head.aliases) else None


def editions_meant(pack: Pack, file: Installation) -> list[str]:
    """List the codes that a decision which names this pack without an edition can have been made under.

    The file's `codes` show that. A bare id there meant the newest edition of the oldest release that can have read
    the file. So did one that was given with the command, unless an edition which that release held is being checked.
    """
    id = pack.code.partition(":")[0]
    first = next((release for release in releases_reading(file.format) if release.newest(id)), None)
    bare = first.newest(id) if first and is_shipped(pack) else None
    named = [edition for name in file.codes if (edition := edition_named(name, pack)) is not None]
    if not named:
        return [bare] if first and bare and pack.code not in first.packs else [pack.code]
    return list(dict.fromkeys(f"{id}:{edition}" if edition else bare or pack.code for edition in named))


def readings(text: str, pack: Pack, file: Installation) -> list[Reading]:
    """List each set of rules that a decision's `rule` can have named: today's, and those of earlier numberings."""
    if any(rule.id == text for rule in pack.rules):
        return [{text: True}]
    found = [_named(text, {rule.id: rule.clause for rule in pack.rules})]
    for release in releases_reading(file.format):
        found.append(_named(text, _clauses_at(release, pack), release.clause_names_its_parts))
    found += (_named(text, {id: clause}) for id, clause in _former_clauses(pack))
    return [reading for reading in found if reading]


def is_widened(decision: Decision, rule: str, pack: Pack, file: Installation) -> bool:
    """Whether an attestation may have answered a narrower question than its rule now asks.

    One that records the facts that were judged shows what it covers.
    """
    base = pack.text.shipped_base()
    if not base or decision.facts or not isinstance(decision, Attestation):
        return False
    return any(rule in release.widened_since.get(base.code, ()) for release in releases_reading(file.format))


def _named(text: str, clauses: Mapping[str, str], parts: bool = True) -> Reading:
    """Find the rules that a text names: by id, by clause, or with `parts` by a clause that their own is a part of."""
    return {
        id: text in (id, clause)
        for id, clause in clauses.items()
        if text in (id, clause) or (parts and re.match(rf"{re.escape(text)}(\.?\(| )", clause))
    }


def _clauses_at(release: Release, pack: Pack) -> dict[str, str]:
    """Give the clause that each of a pack's rules had at a release, with the rules that have gone since.

    A clause that a user's pack gives is taken to be as it always was.
    """
    base = pack.text.shipped_base()
    if not base or base.code not in release.packs:
        return {}
    then = release.packs[base.code].rules
    clauses = {id: clause for id, clause in then.items() if id not in base.rules}
    for rule in pack.rules:
        if not is_ours(pack.text.rules[rule.id]["clause"].document):
            clauses[rule.id] = rule.clause
        elif clause := then.get(rule.id.removeprefix(f"{base.head.id}.")):
            clauses[rule.id] = clause
    return clauses


def _former_clauses(pack: Pack) -> Iterator[tuple[str, str]]:
    """List each rule's id with each number under its `formerly`, but for those that a release is known to have had.

    Those are read with their release, since a file's format may show that it is later.
    """
    renumbered = [(rule.id, clause) for rule in pack.rules for clause in rule.formerly]
    dated = {each for release in releases() for each in _clauses_at(release, pack).items()} if renumbered else set()
    return (each for each in renumbered if each not in dated)
