"""Whether a person's decision still decides anything."""

from collections.abc import Collection, Iterator
from typing import Any

from checker.compliance.findings.people.dates import why_postdated
from checker.compliance.findings.people.placeholders import (
    is_no_approval,
    is_no_ground,
    is_no_name,
    is_no_sign_off,
    is_refusal,
)
from checker.compliance.findings.results import IdleDecision
from checker.compliance.packs.pack import Rule
from checker.errors import quoted
from checker.installation.columns import PAIRS
from checker.installation.design import Design
from checker.installation.fields.section import entry_names
from checker.installation.indoors.room import ELEMENTS
from checker.installation.model import Installation
from checker.installation.outdoors.following import FOLLOWS
from checker.installation.paths.changes import changed
from checker.installation.paths.facts import design_facts
from checker.installation.paths.stated import as_text, stated
from checker.installation.submission import Attestation, Decision, Departure
from checker.phrase import FactName, listed, say


def status_of(departure: Departure) -> str:
    """Give a departure's status: as it states, or else as its approval and justification read."""
    if departure.status:
        return departure.status
    if is_refusal(departure.approval or ""):
        return "refused"
    return "proposed" if why_void(departure) else "accepted"


def why_void(decision: Attestation | Departure) -> str | None:
    """Say why a decision counts for nothing: it is not accepted, or holds a placeholder such as "tbc". Else None."""
    if isinstance(decision, Attestation):
        texts = ("name", decision.by, is_no_name), ("reason", decision.why, is_no_sign_off)
    elif decision.status:
        return None if decision.status == "accepted" else f"its status is {decision.status}"
    elif not decision.approval:
        return "it has no approval"
    elif is_refusal(decision.approval):
        return f"the approval says {quoted(decision.approval)}"
    elif not decision.justification:
        return "it has neither a status nor a justification"
    else:
        texts = ("approval", decision.approval, is_no_approval), ("justification", decision.justification, is_no_ground)
    for what, text, is_void in texts:
        if is_void(text):
            return f"the {what} says {quoted(text)}, which decides nothing"
    return None


def status_warnings(installation: Installation, idle: Collection[IdleDecision]) -> Iterator[str]:
    """Name each departure whose status had to be read from its approval's words, or which those words deny."""
    without_effect = {each.index for each in idle if each.kind == "departures"}
    for index, departure in enumerate(installation.departures):
        if index in without_effect:
            continue
        which = f"The departure from {quoted(departure.rule)}"
        approval = departure.approval or ""
        if approval and not departure.status:
            yield (
                f"{which} states no status (proposed, accepted or refused), "
                f"and its wording is read as {status_of(departure)}."
            )
        elif departure.status == "accepted" and is_refusal(approval):
            yield f"{which} has the status accepted, though its approval says {quoted(approval)}. Check its status."


def is_carried_over(decision: Decision, since: Installation | None) -> bool:
    """Whether an earlier revision has the same decision. Only stating the status that it had does not renew it."""
    return bool(since and _with_status(decision) in map(_with_status, (*since.attestations, *since.departures)))


def _with_status(decision: Decision) -> dict[str, Any]:
    """A decision's keys, with a departure's status filled in."""
    return dict(decision) | ({"status": status_of(decision)} if isinstance(decision, Departure) else {})


def why_not_current(
    decision: Attestation | Departure, rule: Rule, now: Installation, since: Installation | None
) -> str | None:
    """Say why a decision does not hold at present: it is dated in the future, or it has lapsed. Else None."""
    return why_postdated(decision, now.project) or why_lapsed(decision, rule, now, since)


def why_lapsed(decision: Decision, rule: Rule, now: Installation, since: Installation | None) -> str | None:
    """Say why a decision has lapsed, or give None if it still holds.

    It lapses when a fact that it records changes, or when it is carried over a change to what its rule reads.
    """
    try:
        moved = list(_differences(changed(now, decision.facts), now)) if decision.facts else []
    except ValueError:  # such as the fact of a unit that has gone
        moved = ["the facts that it records do not fit this design"]
    if since and is_carried_over(decision, since):
        # A rule that is all judgement does not say which facts were judged, unless the decision does.
        moved += _differences(since, now, read_by(rule) if rule.ways or decision.facts else None)
    return say("it has lapsed, since {}", listed(dict.fromkeys(moved), "and")) if moved else None


def read_by(rule: Rule) -> set[str]:
    """The paths of the facts that a rule reads, and of those that they may be worked out from."""
    read = {node.data.fact.path for node in rule.nodes() if node.op == "column"}
    return read | {source for path in read for source in FOLLOWS.get(path, ())}


def _differences(old: Design, new: Design, among: Collection[str] | None = None) -> Iterator[str]:
    """Word each fact that differs between two designs; with `among`, only those that are read by these paths."""
    before, after = described(old), described(new)
    for path in before | after:
        section, general = path.partition(".")[0], read_as(path, new)
        wanted = section != "risk" if among is None else not general.isdisjoint(among)
        was, now = (as_text(side[path]) if path in side else "not stated" for side in (before, after))
        if section in Design.model_fields and wanted and before.get(path) != after.get(path) and was != now:
            yield say("{} was {} and is {}", FactName(path), was, now)


def described(design: Design) -> dict[str, Any]:
    """Every stated value by its path, with the pairs that rules see in place of the listed exposures.

    So a shape that moves on a plan shows as a distance that changes.
    """
    facts = {path: value for path, value in stated(design).items() if not path.startswith(f"{PAIRS}.")}
    pairs = design.entries(PAIRS) if design.exposures or design.plan.given else ()
    for name, pair in zip(entry_names(pairs), pairs, strict=True):
        facts |= {f"{PAIRS}.{name}.{key}": v for key, v in pair if f"{PAIRS}.{key}" in design_facts() and v is not None}
    return facts


def read_as(path: str, design: Design) -> set[str]:
    """The paths by which a rule can read a stated value: `transformers.rating` for `transformers.T1.rating`."""
    if path == "room.fire_rating":
        return {f"room.{element}" for element in ELEMENTS}
    section, *steps = path.split(".")
    listed_here = isinstance(getattr(design, section, None), tuple)
    return {".".join((section, *steps[at:])) for at in range(len(steps))} if listed_here else {path}
