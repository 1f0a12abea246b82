"""A check's verdict in a sentence, with the limits that a reader must not miss."""

from collections.abc import Sequence
from dataclasses import replace

from checker.compliance.findings.results import CheckResult
from checker.compliance.packs.places import not_held_at
from checker.phrase import CodeName, Phrase, join, listed, say
from checker.report.document import Banner
from checker.report.phrases import NO_CODE, ONLY_LISTED, qualified, unchecked
from checker.report.sections import beside
from checker.report.sections.findings import left_unchecked

_CONCLUSIONS = {
    "fails": "does not comply",
    "incomplete": "is not yet shown to comply",
    "departures": "complies but for departures that have been accepted as alternative solutions",
    "complies": "meets every encoded requirement of the codes that cover it",
}
HEADLINES = {word: f"The design {conclusion}." for word, conclusion in _CONCLUSIONS.items()} | {
    "fails": f"The design as described {_CONCLUSIONS['fails']}.",
    "not_covered": "No requirement applied to this design, so nothing has been shown to comply.",
}


def headline(result: CheckResult, more: str = "", foreseen: Sequence[str] = ()) -> Banner:
    """The verdict, with the limits that a reader must not miss.

    `more` follows its first sentence, and `foreseen` holds what the risk model adds to its concerns.
    """
    first = Phrase(conclusion(result), more if result.codes else f" {NO_CODE}.")
    mark = qualified(result.verdict, result.superseded and not _rests_on_a_current_edition(result))
    mark = beside.with_concerns(replace(mark, below=""), result.concerns or foreseen)
    return Banner(mark, join(" ", [first, *caveats(result, foreseen)]))


def conclusion(result: CheckResult) -> str:
    """A verdict's first sentence. It claims nothing for what is left to others."""
    if result.by_others and result.verdict in ("complies", "departures"):
        return f"Apart from what is left to others, the design {_CONCLUSIONS[result.verdict]}."
    if result.by_others and result.verdict == "not_covered":
        return (
            "Only requirements that are left to others may apply to this design, so nothing has been shown to comply."
        )
    return HEADLINES[result.verdict]


def headline_on_trial(word: str) -> str:
    """The first sentence of a verdict on changes that are only being tried."""
    return f"With these changes, the design {_CONCLUSIONS[word]}." if word in _CONCLUSIONS else HEADLINES[word]


def caveats(result: CheckResult, foreseen: Sequence[str] = ()) -> list[str]:
    """The sentences that qualify a verdict: what stands beside it, superseded editions, and what was not checked."""
    sentences = [*beside.sentences(result, foreseen), *superseded_editions(result)]
    if left := sum(len(left_unchecked(code)) for code in result.codes):
        sentences.append(unchecked(left))
    if result.only_listed:
        sentences.append(ONLY_LISTED)
    return sentences + not_held_by([result])


def superseded_editions(result: CheckResult) -> list[str]:
    """Say which superseded editions a verdict rests on, if any."""
    if not (old := result.superseded):
        return []
    rests = "rests in part" if _rests_on_a_current_edition(result) else "rests"
    editions = "a superseded edition" if len(old) == 1 else "superseded editions"
    return [say("This {} on {}: {}.", rests, editions, listed(map(CodeName, old), "and"))]


def _rests_on_a_current_edition(result: CheckResult) -> bool:
    return any(code.verdict == result.verdict and not code.old_edition for code in result.codes)


def not_held_by(checks: Sequence[CheckResult]) -> list[str]:
    """Say which codes govern these installations and were not checked."""
    return not_held_at(((check.place, check.not_held) for check in checks), "installations")
