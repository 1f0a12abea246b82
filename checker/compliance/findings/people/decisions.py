"""Attestations and departures, matched to the findings that they decide."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Literal

from checker.compliance.findings.hazard.main_hazard import MAIN_HAZARD
from checker.compliance.findings.people.references import Reading, edition_named, editions_meant, is_widened, readings
from checker.compliance.findings.people.validity import is_carried_over, status_of, why_not_current, why_void
from checker.compliance.findings.results import Attested, CodeResult, Departed, Finding, IdleDecision, Proposed
from checker.compliance.packs.pack import Pack
from checker.compliance.verdicts import CODE_VERDICTS, FINDINGS, CodeVerdict, worst
from checker.errors import quoted
from checker.installation.model import Installation
from checker.installation.submission import Attestation, Decision, Departure
from checker.phrase import CodeName, Key, listed, say

_KINDS: tuple[Literal["attestations", "departures"], ...] = ("attestations", "departures")


class _NoEffectError(Exception):
    """A decision decides no finding, for the `reason` given."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason


def decided(
    installation: Installation, packs: Sequence[Pack], codes: Sequence[CodeResult], since: Installation | None = None
) -> tuple[tuple[CodeResult, ...], tuple[IdleDecision, ...]]:
    """Apply each attestation and departure to the codes' results, and list those that decide no finding."""
    findings = {code.code: list(code.findings) for code in codes}
    rules = {(pack.code, rule.id): rule for pack in packs for rule in pack.rules}
    idle = []
    for kind in _KINDS:
        for index, decision in sorted(enumerate(getattr(installation, kind)), key=lambda each: _overrules(each[1])):
            written_in = since if since and is_carried_over(decision, since) else installation
            try:
                for code, at in _matches(decision, written_in, packs, codes):
                    finding = findings[code][at]
                    rule = rules[code, finding.rule]
                    fault = why_void(decision) or why_not_current(decision, rule, installation, since)
                    findings[code][at] = _apply(decision, finding, fault)
            except _NoEffectError as error:
                idle.append(IdleDecision(kind, index, installation.problem((kind, index), "").line, error.reason))
    results = (
        replace(code, findings=tuple(own), verdict=worst(map(_counts_as, own)))
        for code, own in zip(codes, findings.values(), strict=True)
    )
    return tuple(results), tuple(sorted(idle, key=lambda each: (each.kind, each.index)))


def idle_message(idle: IdleDecision) -> str:
    """Say that a decision has no effect, naming its place in the file."""
    line = f" (line {idle.line})" if idle.line else ""
    return say("{} has no effect: {}", f"{idle.kind}[{idle.index}]{line}", idle.reason)


def own_decisions(
    installation: Installation, packs: Sequence[Pack], codes: Sequence[CodeResult]
) -> dict[tuple[str, str, str], tuple[int, str | None]]:
    """Find the decisions that each decide just one finding, keyed by its code, rule and subject.

    Each is given as its place in its list, and why it has lapsed if it has. Of several on one finding it is the last,
    unless an earlier one prevails.
    """
    findings = {code.code: code.findings for code in codes}
    rules = {(pack.code, rule.id): rule for pack in packs for rule in pack.rules}
    found = []
    lists: list[Sequence[Attestation | Departure]] = [installation.attestations, installation.departures]
    for index, decision in (each for own in lists for each in enumerate(own)):
        with suppress(_NoEffectError):
            (code, at), *others = _matches(decision, installation, packs, codes)
            if not others:
                finding = findings[code][at]
                lapsed = why_not_current(decision, rules[code, finding.rule], installation, None)
                weight = _overrules(decision), not (lapsed or why_void(decision))
                found.append((weight, index, (code, finding.rule, finding.subject), lapsed))
    return {key: (index, lapsed) for _, index, key, lapsed in sorted(found)}


def _matches(
    decision: Decision, file: Installation, packs: Sequence[Pack], codes: Sequence[CodeResult]
) -> list[tuple[str, int]]:
    """Find the findings that a decision in this file decides, each by its code and its place there."""
    results = {code.code: code for code in codes}
    places, reasons = [], []
    for pack in _named_packs(decision, file, packs):
        findings = results[pack.code].findings
        try:
            places += [(pack.code, at) for at in _decided_in(pack, findings, decision, file)]
        except _NoEffectError as error:
            reasons.append(error.reason)
    if not places:
        raise _NoEffectError(reasons[0])
    return places


def _named_packs(decision: Decision, file: Installation, packs: Sequence[Pack]) -> list[Pack]:
    """Find the checked editions under which a decision was made. There must be one."""
    named = [(pack, edition) for pack in packs if (edition := edition_named(decision.code, pack)) is not None]
    if not named and decision.code == MAIN_HAZARD:
        raise _NoEffectError(say("this check leaves nothing of the main hazard to decide"))
    if not named:
        raise _NoEffectError(say("{} is not among the codes checked", quoted(decision.code)))
    meant = [
        (pack, [f"{pack.code.partition(':')[0]}:{edition}"] if edition else editions_meant(pack, file))
        for pack, edition in named
    ]
    if fitting := [pack for pack, codes in meant if pack.code in codes]:
        return fitting
    (pack, edition), older = named[0], meant[0][1][0]
    if edition:
        template = "{} is not among the codes checked; {} is, so name the edition under codes, or decide it again"
        raise _NoEffectError(say(template, quoted(decision.code), CodeName(pack.code)))
    doubt = "{} names no edition, so it may have been decided under {}, and {} is checked"
    fix = "To keep it under that edition, list {} under {}; if it holds under this one, make its {} {}"
    raise _NoEffectError(
        say(
            "{}. {}",
            say(doubt, quoted(decision.code), CodeName(older), CodeName(pack.code)),
            say(fix, quoted(older), Key("codes"), Key("code"), quoted(pack.code)),
        )
    )


def _decided_in(pack: Pack, findings: Sequence[Finding], decision: Decision, file: Installation) -> list[int]:
    """Find the places of the findings that a decision decides in one code.

    They share one rule, to which every reading of the decision's words must lead.
    """
    wanted = "review" if isinstance(decision, Attestation) else "fail"
    own = {at: finding for at, finding in enumerate(findings) if decision.subject in (None, finding.subject)}
    open_rules = list(dict.fromkeys(finding.rule for finding in own.values() if _undecided(finding) == wanted))
    possible = readings(decision.rule, pack, file)
    choices = [_chosen(reading, open_rules) for reading in possible]
    if not any(choices):
        named = [finding for finding in own.values() if any(finding.rule in reading for reading in possible)]
        raise _NoEffectError(_nothing_to_decide(decision, pack, named, wanted))
    if len(choices[0]) > 1 or any(choice != choices[0] for choice in choices):
        raise _NoEffectError(_which_rule(decision, pack, possible, choices))
    (rule,) = choices[0]
    if is_widened(decision, rule, pack, file):
        template = "rule {} asks more than it did in an earlier release; judge it again, and record the {} judged"
        raise _NoEffectError(say(template, rule, Key("facts")))
    return [at for at, finding in own.items() if finding.rule == rule and _undecided(finding) == wanted]


def _chosen(reading: Reading, open_rules: Sequence[str]) -> list[str]:
    """Choose the open rules that a reading names: those with that very clause if there are any, or else its parts."""
    named = [rule for rule in open_rules if rule in reading]
    return [rule for rule in named if reading[rule]] or named


def _nothing_to_decide(decision: Decision, pack: Pack, named: Sequence[Finding], wanted: str) -> str:
    """Say that a decision names no finding, or none with the verdict that it can decide."""
    if not named:
        subject = f" for {quoted(decision.subject)}" if decision.subject else ""
        return say("{} has no rule or clause {}{}", CodeName(pack.code), quoted(decision.rule), subject)
    clause = next((finding.clause for finding in named if finding.rule == decision.rule), quoted(decision.rule))
    found = listed(dict.fromkeys(finding.verdict for finding in named), "and")
    return f"it can decide only a finding of {wanted}, and {clause} gives {found}"


def _which_rule(decision: Decision, pack: Pack, possible: Sequence[Reading], choices: Sequence[list[str]]) -> str:
    """Say which rules a decision's clause could mean, and how to name one."""
    clause, code = quoted(decision.rule), quoted(pack.code)
    if all(choice == choices[0] for choice in choices):
        return f"{clause} covers several findings of {code}; name one rule: {listed(choices[0])}"
    now = {rule.id: f"now {rule.clause}" for rule in pack.rules}
    ids = dict.fromkeys(id for reading, choice in zip(possible, choices, strict=True) for id in choice or reading)
    rules = listed(f"{id} ({now.get(id, 'since removed')})" for id in ids)
    return (
        f"the rules under {clause} have changed between releases, so it could mean {rules}. "
        f"Name the code as {code}, and by its id the rule that was decided"
    )


def _undecided(finding: Finding) -> str:
    """A finding's verdict before any attestation."""
    return "review" if finding.attestation else finding.verdict


def _overrules(decision: Decision) -> bool:
    """Whether a decision is a stated refusal, which stands whatever else is decided for the same finding."""
    return isinstance(decision, Departure) and decision.status == "refused"


def _apply(decision: Attestation | Departure, finding: Finding, fault: str | None) -> Finding:
    """Record a decision on a finding. With a `fault`, a departure is not accepted, and an attestation is idle."""
    if isinstance(decision, Departure):
        return _departed(decision, finding, fault)
    if fault:
        raise _NoEffectError(fault)
    attested = Attested(decision.by, decision.why, decision.date, question=finding.reason)
    when = f" ({decision.date})" if decision.date else ""
    reason = f"Attested by {decision.by}{when}: {decision.why}"
    return replace(finding, verdict="pass", attestation=attested, reason=reason, remedy=None, remedy_routes=())


def _departed(departure: Departure, finding: Finding, fault: str | None) -> Finding:
    """Record a departure on a finding: as accepted, or else as proposed or refused, with the reason."""
    justification, approval = departure.justification or "", departure.approval or ""
    case = departure.objective, departure.method, departure.acceptance_criterion, departure.evidence
    if not fault:
        return replace(finding, departure=Departed(justification, approval, *case), proposed_departure=None)
    if finding.departure and not _overrules(departure):
        return finding
    reason: str = say("It is not accepted: {}.", fault)
    if refused := status_of(departure) == "refused":
        reason = f"The authority refused it: {approval.rstrip('.')}." if approval else "The authority refused it."
        if finding.departure:
            reason += " That sets aside another departure, which is stated as accepted."
    awaited = departure.status == "proposed" or not (departure.status or approval)
    return replace(finding, departure=None, proposed_departure=Proposed(justification, reason, *case, awaited, refused))


def _counts_as(finding: Finding) -> CodeVerdict:
    """The verdict of a code with only this finding. Advice never counts, and what is others' only if it fails."""
    if finding.level == "advice" or (finding.by_others and finding.verdict != "fail"):
        return "not_covered"
    return "departures" if finding.departure else CODE_VERDICTS[FINDINGS.index(finding.verdict)]
