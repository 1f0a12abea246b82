"""A remedy as flat routes, each a list of changes."""

from itertools import accumulate, product

import pytest

import checker
from checker.compliance.findings.checking import verdicts_of
from checker.compliance.findings.explaining.routes import shortlist
from checker.installation.paths.changes import changed
from checker.phrase import Amount
from checker.report.sections.findings import entry
from checker.report.view import View
from tests.rules.trial import CODES, LIBRARY, examples
from tests.support import ROOT, blank, judge


def deepest_bracket(text):
    return max(accumulate((char == "(") - (char == ")") for char in text))


def remedies(installation, packs):
    return [f for code in verdicts_of(installation, packs)[0] for f in code.findings if f.remedy]


def assert_readable(findings):
    for finding in findings:
        assert deepest_bracket(finding.remedy) <= 1, finding.remedy
        assert len(finding.remedy.split()) <= 90, finding.remedy
        assert "the the " not in finding.remedy


def test_every_examples_remedies_are_flat_and_short():
    results = [checker.check(checker.load(path)) for path in sorted((ROOT / "examples").glob("*.yaml"))]
    findings = [finding for result in results for code in result.codes for finding in code.findings if finding.remedy]
    assert findings
    assert_readable(findings)


@pytest.mark.parametrize("location", ["indoor", "outdoor"])
def test_every_packs_remedies_are_flat_and_short_where_almost_nothing_is_known(location):
    findings = remedies(changed(blank(), {"location": location}), [LIBRARY.pack(code) for code in CODES])
    assert len(findings) > 50
    assert_readable(findings)


@pytest.mark.parametrize("code", CODES)
def test_each_route_of_a_remedy_cures_its_failure(code):
    """On one failing example of each of the pack's rules."""
    pack = LIBRARY.pack(code)
    failing = {example.rule: example.design for example in examples(code) if example.expect == "fail"}
    for rule, design in failing.items():
        installation = blank().model_copy(update=dict(design))
        findings = verdicts_of(installation, [pack])[0][0].findings
        assert_readable(finding for finding in findings if finding.remedy)
        for at, finding in enumerate(findings):
            if finding.rule == rule and finding.verdict == "fail":
                for route in (route for route in finding.remedy_routes if route.set):
                    after = checker.check(changed(installation, route.set), [code])
                    assert after.warnings or after.codes[0].findings[at].verdict in ("pass", "not_applicable"), route


NESTED = (
    "room.drain and (room.sill_height >= 100 mm or (room.height >= 3 m and (room.length >= 5 m or room.width >= 4 m)))"
)
SHORT = {
    "room.drain": False,
    "room.sill_height": "0 mm",
    "room.height": "2 m",
    "room.length": "2 m",
    "room.width": "2 m",
}
ENOUGH = {
    "room.drain": True,
    "room.sill_height": "1 m",
    "room.height": "9 m",
    "room.length": "9 m",
    "room.width": "9 m",
}


def test_a_nested_condition_becomes_flat_routes_that_say_once_what_they_share(tmp_path):
    found = judge(tmp_path, NESTED, SHORT)
    assert [route.set for route in found.remedy_routes] == [
        {"room.drain": True, "room.sill_height": "100 mm"},
        {"room.drain": True, "room.height": "3 m", "room.length": "5 m"},
    ]
    assert [change.choice for change in found.remedy_routes[1].changes] == [False, False, True]
    assert found.remedy.count("drain") == 1
    assert "(" not in found.remedy
    assert Amount("100", "mm", "least") in found.remedy.parts


def test_routes_ask_only_for_what_is_lacking_whatever_is_already_met(tmp_path):
    for picks in product((SHORT, ENOUGH), repeat=len(SHORT)):
        facts = {path: pick[path] for path, pick in zip(SHORT, picks, strict=True)}
        found = judge(tmp_path, NESTED, facts)
        assert bool(found.remedy_routes) == (found.verdict == "fail")
        for route in found.remedy_routes:
            assert all(facts[path] == SHORT[path] for path in route.set)
            assert judge(tmp_path, NESTED, facts | route.set).verdict == "pass"


def test_routes_past_the_fourth_are_counted_and_each_printed_one_has_a_line(tmp_path):
    sizes = ("sill_height", "height", "length", "width")
    require = " or ".join([*(f"room.{size} >= 5 m" for size in sizes), "room.drain", "room.containment_volume >= 9 L"])
    found = judge(tmp_path, require, SHORT | {"room.containment_volume": "0 L"})
    assert (len(found.remedy_routes), shortlist(found.remedy_routes).more) == (6, 2)
    assert found.remedy.endswith("; or one of 2 more routes.")
    code = verdicts_of(blank(), [LIBRARY.pack(CODES[0])])[0][0]
    assert [label.strip() for label, _ in entry(code, found, View()).lines].count("or") == 4


def test_a_condition_on_every_unit_names_those_that_fall_short(tmp_path):
    units = [{"id": f"T{at}", "liquid_volume": volume} for at, volume in enumerate(("900 L", "10 L", "800 L"), 1)]
    found = judge(tmp_path, "all(transformers.liquid_volume <= 100 L)", {"transformers": units})
    assert found.remedy == "Provide a liquid volume of at most 100 L for T1 and T3."
