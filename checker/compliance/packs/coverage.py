"""A pack's account of every clause in its scope."""

from dataclasses import dataclass
from typing import Literal

from checker.compliance.packs.pack import Pack, Rule
from checker.phrase import join
from checker.quantities.prose import prose

Status = Literal["checked", "checked, or review", "review", "partly checked", "not checked", "asks nothing"]


@dataclass(frozen=True)
class Account:
    """How far one clause is checked. `says` is what is left out and why, or what a clause that asks nothing is."""

    clause: str
    status: Status
    rules: tuple[str, ...]
    says: str | None


def accounts(pack: Pack) -> tuple[Account, ...]:
    """Account for each clause, in the order of the pack's `clauses`. One is `checked` only if no part is left out."""
    listed = pack.text.keys["clauses"].value if "clauses" in pack.text.keys else ()
    return tuple(_account(pack, clause) for clause in dict.fromkeys((*listed, *named_clauses(pack))))


def named_clauses(pack: Pack) -> list[str]:
    """List the clauses that the pack cites in a rule, as not encoded, or as informative."""
    encoded = (clause for rule in pack.rules for clause in rule.covers)
    return [*encoded, *(part.clause for part in pack.left_out), *pack.text.named["informative"]]


def _account(pack: Pack, clause: str) -> Account:
    """Say how far one clause is checked, and by which rules."""
    citing = [rule for rule in pack.rules if clause in rule.covers]
    ids = tuple(rule.id for rule in citing)
    encoding = [rule for rule in citing if not rule.encodes_nothing]
    if left_out := _what_is_left_out(pack, clause, citing):
        return Account(clause, "partly checked" if encoding else "not checked", ids, left_out)
    if not encoding:
        return Account(clause, "asks nothing", ids, prose(pack.text.named["informative"][clause].value))
    if not any(rule.ways for rule in encoding):
        return Account(clause, "review", ids, None)
    return Account(clause, "checked, or review" if any(rule.ask for rule in encoding) else "checked", ids, None)


def _what_is_left_out(pack: Pack, clause: str, citing: list[Rule]) -> str:
    """Word the parts of a clause that are not checked, and why. It is empty if there are none."""
    clauses = {clause, *(rule.clause for rule in citing if rule.encodes_nothing)}
    return join(" ", (part.sentences() for part in pack.left_out if part.clause in clauses))
