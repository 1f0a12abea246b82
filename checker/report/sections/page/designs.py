"""The whole designs for a brief, as the web page sets them side by side, each with its specification."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict
from typing import Any

from checker.compliance.findings.results import CheckResult, CodeResult, Finding
from checker.installation.model import Installation
from checker.installation.paths.changes import as_written
from checker.installation.paths.specified import code_and_clause, commitments_of
from checker.options.design.results import Designs
from checker.options.results import OptionResult
from checker.phrase import CodeName, capital, counted, say
from checker.quantities.numbers import rounded
from checker.report.document import Block, bulleted
from checker.report.phrases import new_value
from checker.report.sections import decision
from checker.report.sections.commitments import cited
from checker.report.sections.page.cards import concerns
from checker.report.sections.page.subjects import fact_label, place_in_a_list, subject_of
from checker.report.view import View

_OPEN = ("unknown", "review")
_DIGITS = 2  # the prices are rough
_ACCEPTING = "These become commitments: the result holds only if they are built so. Amend any before you accept them."
_AMENDED = "The costs above are those of the design before it was amended."


def opening(designs: Designs) -> dict[str, Any]:
    """Say which design is recommended and why, and what the costs are of."""
    basis = f"Costs are in {designs.currency}, over the brief as it stands. Built-in prices are rough."
    chosen = f"“{capital(designs.recommended)}” is recommended. " if designs.recommended else ""
    return {
        "recommended": designs.recommended,
        "reason": chosen + designs.reason,
        "basis": basis,
        "accepting": _ACCEPTING,
    }


def afterword(designs: Designs) -> Iterator[Block]:
    """What blocks a design or would change the choice, and what to bear in mind."""
    yield from decision.what_stands_against(designs)
    yield from bulleted("Bear in mind", designs.warnings)


def card(option: OptionResult, designs: Designs) -> dict[str, Any]:
    """Give one design's name and its figures, and a mark if it is recommended or ruled out."""
    figures = {
        "To build": _money(option.initial_cost, "no price"),
        "Upkeep a year": _money(option.annual_cost, "no price"),
        "Loss in a fire": _money(option.loss_per_fire, "not known"),
        "Loss a year": _money(option.annual_loss, "not known"),
    }
    mark = None
    if option.name == designs.recommended:
        mark = {"text": "Recommended", "tone": "good"}
    elif option.obstacles:
        status = decision.status(option)
        mark = asdict(status) | {"text": capital(status.text)}
    return {"name": option.name, "title": capital(option.name), "mark": mark, "figures": figures}


def _money(amount: float | None, otherwise: str) -> str:
    """Word a sum to two digits, or give the words `otherwise` if it is not known."""
    return otherwise if amount is None else rounded(amount, _DIGITS)


def specification(design: Installation, brief: Installation, view: View) -> list[dict[str, Any]]:
    """List what a design specifies, each fact with its clauses, and with any other value that the brief `had`."""
    commitments = commitments_of(design)
    before = as_written(brief, dict.fromkeys(each.path for each in commitments))
    rows = []
    for each in sorted(commitments, key=lambda each: place_in_a_list(each.path)):
        said, old = view.worded(new_value(each.path, each.value)), before[each.path]
        had = view.worded(new_value(each.path, old)) if old is not None else said
        rows.append(
            {
                "path": each.path,
                "subject": "The plan" if each.path.startswith("plan.") else subject_of(each.path),
                "label": fact_label(each.path),
                "value": each.value,
                "said": said,
                "why": view.worded(_why(each.clauses)),
                "had": f"It replaces {had}." if had != said else "",
            }
        )
    return rows


def _why(clauses: Sequence[str]) -> str:
    """Cite the clauses that ask for a fact. One that names no code is the decision's own choice."""
    return say("For {}.", cited(clauses)) if any(map(code_and_clause, clauses)) else "No clause asks for it."


def what_is_left(result: CheckResult, unamended: CheckResult, foreseen: Sequence[str], view: View) -> dict[str, Any]:
    """Say what a design would fail or leave open, and what stands against it, with what the risk model has `foreseen`.

    Its `setbacks` are its failures, and what its amendments have opened. Each has the paths of the facts that it read.
    """
    required = [(code, f) for code in result.judged for f in code.findings if f.level == "requirement"]
    failed, unknown, reviews = (sum(f.standing == word for _, f in required) for word in ("fail", "unknown", "review"))
    sentences = [f"It fails {counted(failed, 'requirement')}." if failed else "It fails nothing that is checked."]
    if unknown:
        sentences.append(f"Facts that you have yet to give keep {counted(unknown, 'requirement')} open.")
    if reviews:
        sentences.append(f"You will be asked to judge {counted(reviews, 'requirement')}.")
    against = concerns(result, foreseen, view)
    if against["lines"]:
        sentences.append("Read the concerns that stand against it.")
    if result is not unamended:
        sentences.append(_AMENDED)
    was_open = {(c.code, f.rule, f.subject) for c in unamended.judged for f in c.findings if f.verdict in _OPEN}
    setbacks = [_setback("Fails", code, f, view) for code, f in required if f.standing == "fail"]
    for code, finding in required:
        if finding.verdict in _OPEN and (code.code, finding.rule, finding.subject) not in was_open:
            setbacks.append(_setback("No longer shown to meet", code, finding, view))
    return {"summary": " ".join(sentences), "setbacks": setbacks, "concerns": against}


def _setback(words: str, code: CodeResult, finding: Finding, view: View) -> dict[str, Any]:
    """Word a requirement that a design fails or leaves open, with the paths of the facts that it read."""
    text = say("{} {} {}: {}", words, CodeName(code.code), finding.clause, finding.required)
    return {"text": view.worded(text), "paths": [fact.path for fact in finding.provided]}
