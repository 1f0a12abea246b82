"""A check as JUnit XML or SARIF, so that a design can be gated in CI."""

import re
from collections.abc import Iterable
from importlib.metadata import version
from pathlib import Path
from typing import Any
from urllib.parse import quote
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from checker.compliance.findings.results import CheckResult, CodeResult, Finding
from checker.installation.design import LISTS
from checker.installation.fields.section import entry_names
from checker.installation.model import Installation
from checker.report.sections.beside import NOT_LAW, cited_concern
from checker.report.sections.check import left_out
from checker.report.sections.findings import in_words, joined
from checker.report.sections.headline import HEADLINES, headline
from checker.report.units import Units
from checker.storage.tree import Place

_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_NOTHING = HEADLINES["not_covered"]


def _message(finding: Finding) -> str:
    """Word a finding as plain text: its clause and subject, and then each labelled line."""
    lines = (f"{label}: {joined(parts)}" for label, parts in in_words(finding, Units(typeset=False)).items() if parts)
    return "\n".join((f"{finding.clause} ({finding.subject})", *lines))


def _limits(result: CheckResult, codes: Iterable[CodeResult]) -> list[str]:
    """What a reader must know beside the findings of these codes."""
    left = (f"Not checked: {code.code} {line}" for code in codes for line in left_out(code))
    concerns = (f"Concern: {cited_concern(concern)}" for concern in result.concerns)
    return [headline(result).text, *concerns, *result.warnings, *result.unmatched, *left]


def _line(installation: Installation, finding: Finding) -> int:
    """Find the line of the first fact that a finding turns on, or of the section that lacks a missing fact."""
    place: Place = ("codes",)
    if facts := finding.wanted or finding.provided:
        head, *rest = facts[0].path.split(".")
        place = (head, *rest)
        if head in LISTS and facts[0].subject:
            names = entry_names(getattr(installation, head))  # none are listed where a grid or a plan stands for them
            own = [at for at, name in enumerate(names) if f" to {facts[0].subject}".endswith(f" to {name}")]
            place = (head, own[0], *rest) if own else ("plan" if head == "exposures" else "grid",)
    return installation.problem(place, "").line or 1


def junit(result: CheckResult, installation: Installation, file: Path) -> str:
    """Write a check as JUnit XML.

    A failure fails. An unknown or a review is an error, since a skipped test would let the gate open. Each says why
    both in its message and in its body, since CI servers show one or the other. What is left to others, and
    each concern, is skipped, since it holds no verdict.
    """

    def add(parent: Element, tag: str, body: str = "", /, **attributes: object) -> Element:
        """Add an XML element, replacing any character that XML cannot hold."""
        element = SubElement(
            parent, tag, {key: _NOT_XML.sub("\ufffd", str(value)) for key, value in attributes.items()}
        )
        element.text = _NOT_XML.sub("\ufffd", body) or None
        return element

    root = Element("testsuites", name=_NOT_XML.sub("\ufffd", result.id))
    for code in result.judged:
        suite = add(root, "testsuite", name=code.code)
        for finding in code.findings:
            name = f"{finding.clause} {finding.rule} ({finding.subject})"
            case = add(suite, "testcase", classname=code.code, name=name, file=file, line=_line(installation, finding))
            if finding.verdict != "pass":
                waived = finding.standing in ("not_applicable", "departure", "by_others") or finding.level == "advice"
                tag = "skipped" if waived else "failure" if finding.verdict == "fail" else "error"
                text, kind = _message(finding), {} if waived else {"type": finding.verdict}
                add(case, tag, text, message=text.replace("\n", " | "), **kind)
        add(suite, "system-out", "\n".join(_limits(result, [code])))
    if result.concerns:
        suite = add(root, "testsuite", name="concerns")
        for concern in result.concerns:
            name, text = f"{concern.clause} {concern.rule} ({concern.subject})", cited_concern(concern)
            add(add(suite, "testcase", classname="concerns", name=name, file=file), "skipped", text, message=text)
    if result.verdict == "not_covered":
        case = add(add(root, "testsuite", name="coverage"), "testcase", classname="coverage", name="a code applies")
        add(case, "error", _NOTHING, message=_NOTHING, type="not_covered")
    for element in (root, *root):
        for key, tag in {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}.items():
            element.set(key, str(len(element.findall(f".//{tag}"))))
    indent(root)
    return str(tostring(root, encoding="us-ascii", xml_declaration=True), "ascii")


def _suppression(finding: Finding) -> dict[str, Any]:
    """An accepted departure as SARIF's suppression of a result."""
    if not finding.departure:
        return {}
    return {"suppressions": [{"kind": "inSource", "justification": finding.departure.justification}]}


def sarif(result: CheckResult, installation: Installation, file: Path) -> dict[str, Any]:
    """Write a check as SARIF 2.1.0.

    A failure is an error, an unknown or a review a warning, and advice, a concern or what is left to others a note.
    An accepted departure is a note too, since not every reader honours its suppression.
    """
    uri = file.as_uri() if file.is_absolute() else quote(file.as_posix())

    def sarif_result(id: str, level: str, text: str, line: int) -> dict[str, Any]:
        location = {"physicalLocation": {"artifactLocation": {"uri": uri}, "region": {"startLine": line}}}
        return {"ruleId": id, "level": level, "message": {"text": text}, "locations": [location]}

    rules, results = {}, []
    for code in result.judged:
        for finding in code.findings:
            if finding.verdict in ("pass", "not_applicable"):
                continue
            id = f"{code.code}/{finding.rule}"
            rules[id] = {
                "id": id,
                "shortDescription": {"text": f"{code.code} {finding.clause}"},
                "fullDescription": {"text": finding.required},
                "help": {"text": f"{finding.required} Source: {finding.source} (basis: {finding.basis})."},
            }
            waived = finding.level == "advice" or finding.departure or finding.standing == "by_others"
            level = "note" if waived else "error" if finding.verdict == "fail" else "warning"
            results.append(
                sarif_result(id, level, f"{code.code} {_message(finding)}", _line(installation, finding))
                | {"properties": {"verdict": finding.verdict, "missing": list(finding.missing)}}
                | _suppression(finding)
            )
    for concern in result.concerns:
        id = f"concern/{concern.code}/{concern.rule}"
        rules[id] = {"id": id, "shortDescription": {"text": NOT_LAW}, "fullDescription": {"text": concern.required}}
        results.append(sarif_result(id, "note", f"Concern: {cited_concern(concern)}", 1))
    if result.verdict == "not_covered":
        results.append(sarif_result("not-covered", "warning", _NOTHING, 1))
    if any("suppressions" in each for each in results):  # SARIF wants the key on every result, or on none
        results = [each | {"suppressions": each.get("suppressions", [])} for each in results]
    driver = {"name": "substation-checker", "version": version("substation-checker"), "rules": list(rules.values())}
    notes = [{"level": "note", "message": {"text": text}} for text in _limits(result, result.codes)]
    invocation = {"executionSuccessful": True, "toolExecutionNotifications": notes}
    run = {
        "tool": {"driver": driver},
        "invocations": [invocation],
        "results": results,
        "properties": {"verdict": result.verdict},
    }
    return {"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run]}
