"""A check: verdicts, then failures with their remedies, then what to supply next."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import starmap

from checker.compliance.findings.results import CheckResult, Cited, CodeResult, Finding, IdleDecision
from checker.compliance.packs.library import open_library
from checker.compliance.packs.places import not_held_in
from checker.phrase import CodeName, FactName, Phrase, capital, counted, join, listed, say
from checker.report.document import Block, Cell, Entry, Heading, Marked, Paragraph, Table, bulleted, section
from checker.report.phrases import none_held, title
from checker.report.sections import beside
from checker.report.sections.alike import Found, merged_by_code
from checker.report.sections.findings import cite, code_name, concerns_in_brief, entry, left_unchecked, obligation
from checker.report.sections.headline import headline
from checker.report.sections.revisions import changes
from checker.report.sections.still_open import still_open
from checker.report.view import View

_OUTCOMES = {
    "fails": "failed",
    "incomplete": "incomplete",
    "departures": "with departures",
    "complies": "met",
    "not_covered": "not covered",
    "by_others": "left to others",
}
_MOST_CONCERNS = 12


def alone(result: CheckResult, view: View) -> Iterator[Block]:
    """What `check` prints."""
    yield title(result.name, result.id)
    yield from verdicts(result)
    if not result.codes:
        how = say("under codes, or use --code: {}.", listed(map(CodeName, open_library().ids())))
        yield Paragraph(
            none_held(result, "List others " + how) if result.place else "Give a jurisdiction, list some " + how
        )
    yield from beside.concerns(result, 2, view.most(_MOST_CONCERNS, None))
    yield from beside.main_hazard(result, view)
    yield from bulleted("Doubts about the input", result.warnings)
    yield from unmatched(result, view)
    if result.changes:
        yield from section(2, "Changes", *changes(result.changes, view))
    yield from section(2, "Start here", *leading(result))
    found = [(code, finding) for code in result.codes for finding in code.findings]
    required = _requirements_shown(result, found, view)
    yield from _in_detail("Failures", [(c, f) for c, f in required if f.standing == "fail"], view)
    hazard = [(code, finding) for code in result.judged[len(result.codes) :] for finding in code.findings]
    yield from _decided([*found, *hazard], view)
    yield from still_open([*required, *((code, f) for code, f in hazard if f.missing)], view)
    yield from section(2, beside.BY_OTHERS, *beside.by_others(result))
    yield from _every_other(found, view) if view.full else _advice_in_brief(found)
    yield from not_held(result)
    if result.codes:
        yield from _limits(result, view)


def _requirements_shown(result: CheckResult, found: Found, view: View) -> Found:
    """The requirements to show. The short view leaves out those that a leading remedy would take away."""
    folded = {(c.code, c.rule, c.subject) for remedy in result.remedies for c in remedy.removes if not view.full}
    return [
        (code, f)
        for code, f in found
        if f.level == "requirement" and (f.proposed_departure or (code.code, f.rule, f.subject) not in folded)
    ]


def _decided(found: Found, view: View) -> Iterator[Block]:
    """The findings that people have decided: accepted departures, and attestations."""
    yield from _in_detail("Departures, accepted but not compliant", [(c, f) for c, f in found if f.departure], view)
    yield from bulleted("Attested", starmap(_attested, merged_by_code((c, f) for c, f in found if f.attestation)))


def _attested(code: CodeResult, finding: Finding) -> Phrase:
    """Word an attested finding: its duty, the attestation, and any concerns that bear on it."""
    line = say("{} {}", _duty(code, finding), finding.reason)
    return (
        say("{} Concerns that bear on it: {}", line, concerns_in_brief(finding.concerns)) if finding.concerns else line
    )


def _every_other(found: Found, view: View) -> Iterator[Block]:
    """The findings that only the full view sets out: unknowns, advice, passes, and rules that do not apply."""
    unknown = [(c, f) for c, f in found if f.level == "requirement" and f.standing == "unknown"]
    theirs = _duties((c, f) for c, f in found if f.level == "requirement" and f.standing == "by_others")
    advice = [(c, f) for c, f in found if f.level == "advice" and f.verdict in ("fail", "review", "unknown")]
    outside = merged_by_code((c, f) for c, f in found if f.verdict == "not_applicable")
    excluded = (say("{} ({}): {}", cite(c, f), f.rule, f.reason) for c, f in outside)
    yield from _in_detail("Unknown", unknown, view)
    yield from bulleted("What is left to others", theirs)
    yield from _in_detail("Advice, which never fails a code", advice, view)
    yield from _in_detail("Passes", [(c, f) for c, f in found if f.standing == "pass"], view)
    yield from bulleted("Not applicable", excluded)


def _advice_in_brief(found: Found) -> Iterator[Block]:
    """List the advice that is not followed, and the advice to consider, a line for each."""
    for heading, word in (("Advice not followed", "fail"), ("Advice to consider", "review")):
        lines = _duties((c, f) for c, f in found if f.level == "advice" and f.standing == word)
        yield from bulleted(f"{heading}, which never fails a code", lines)


def _limits(result: CheckResult, view: View) -> Iterator[Block]:
    """What the check did not cover: clauses left out, facts that no rule read, and each pack's scope."""
    yield from section(2, "Not checked", *not_checked(result.codes, view))
    yield from bulleted("Stated, but read by no rule that applies", _unused(result, view))
    yield Heading(2, "Scope")
    yield Table(None, [(code_name(code.code), Marked(code.scope, "neutral", bold=False)) for code in result.codes])
    more = "" if view.full else " --all shows every finding, with its source."
    yield Paragraph(f"The shipped packs are model-labelled; no engineer has certified them.{more}", small=True)


def _duty(code: CodeResult, finding: Finding) -> Phrase:
    """Cite a finding, and say what its rule asks."""
    return say("{}: {}", cite(code, finding), obligation(finding.required, finding.level))


def _duties(found: Iterable[tuple[CodeResult, Finding]]) -> Iterator[Phrase]:
    """Cite each finding and say what its rule asks, with like findings merged."""
    return starmap(_duty, merged_by_code(found))


def _in_detail(heading: str, found: Found, view: View) -> list[Block]:
    """Set out these findings in full under a heading, with like findings merged."""
    return section(2, heading, *(entry(code, finding, view) for code, finding in merged_by_code(found)))


def _unused(result: CheckResult, view: View) -> list[str]:
    """List the stated facts that no rule read: with their values, or in the short view only by name."""
    if view.full:
        return [say("{}: {}", FactName(fact.path), fact.value or "") for fact in result.unused]
    return [join(", ", (FactName(fact.path) for fact in result.unused)) + "."] if result.unused else []


def left_out(code: CodeResult, reasons: bool = True) -> list[str]:
    """Word each clause of a code that was not checked, and with `reasons` say why."""
    lines: list[str] = []
    for part in left_unchecked(code):
        line = say("{}: {}", part.clause, part.says)
        lines.append(say("{} {}", line, part.why) if reasons and part.why else line)
    return lines


def not_checked(codes: Sequence[CodeResult], view: View) -> Iterator[Block]:
    """Tabulate the clauses that were not checked, by code."""
    lines = ((code.code, at, line) for code in codes for at, line in enumerate(left_out(code, view.full)))
    yield Table(None, [("" if at else code_name(code), line) for code, at, line in lines])


def not_held(result: CheckResult) -> list[Block]:
    """Tabulate the codes that govern in the place and were not checked, with how to check them."""
    rows = [(capital(each.title), each.says) for each in result.not_held]
    return section(2, not_held_in(result.place), Table(None, rows))


def leading(result: CheckResult) -> Iterator[Entry]:
    """The changes that settle several findings at once."""

    def clauses(cited: Iterable[Cited]) -> str:
        """List the cited clauses, naming each code once."""
        by_code: dict[str, dict[str, None]] = defaultdict(dict)
        for each in cited:
            by_code[each.code][each.clause] = None
        return join("; ", (say("{} {}", CodeName(code), ", ".join(own)) for code, own in by_code.items()))

    for remedy in result.remedies:
        kinds = Counter("failure" if each.verdict == "fail" else "open question" for each in remedy.removes)
        gone = kinds and listed((counted(number, kind) for kind, number in sorted(kinds.items())), "and")
        removes = say("{}, whose rules would no longer apply: {}", gone, clauses(remedy.removes)) if gone else None
        yield Entry(remedy.text, [("Cures", clauses(remedy.cures)), ("Removes", removes)])


def verdicts(result: CheckResult) -> Iterator[Block]:
    """The headline, and each code's verdict with a count of its requirements."""
    yield headline(result, _outcomes(result.codes))
    tallies = [code.tally() for code in result.codes]
    columns = ["fail", "unknown", "review", "pass"]
    columns += [key for key in ("attested", "departure", "by_others") if any(tally[key] for tally in tallies)]
    rows: list[list[Cell]] = [
        [
            code_name(code.code),
            beside.code_mark(code),
            *(str(tally[key] or "-") for key in columns),
            ", ".join(code.flags),
        ]
        for code, tally in zip(result.codes, tallies, strict=True)
    ]
    yield Table(
        ["Code", "Verdict", *(key.removeprefix("by_").capitalize() for key in columns), ""],
        rows,
        align="<<" + ">" * len(columns),
    )


def _outcomes(codes: Sequence[CodeResult]) -> str:
    """Count several codes by their verdicts, the worst first."""
    counts = Counter("by_others" if code.is_left_to_others else code.verdict for code in codes)
    summary = ", ".join(f"{counts[word]} {said}" for word, said in _OUTCOMES.items() if word in counts)
    return f" Of {len(codes)} codes: {summary}." if len(codes) > 1 else ""


def unmatched(result: CheckResult, view: View) -> list[Block]:
    """List the attestations and departures that decide no finding."""
    lines = map(idle, result.idle_decisions) if view.paged else result.unmatched
    return bulleted("Attestations and departures that have no effect", lines)


def idle(decision: IdleDecision) -> str:
    """Say that a decision has no effect, for a reader who has no file before them."""
    kind = "Attestation" if decision.kind == "attestations" else "Departure"
    return say("{} has no effect: {}.", f"{kind} {decision.index + 1}", decision.reason)
