"""Remedies, applied as they are printed."""

import random
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import checker
from checker.compliance.findings.checking import verdicts_of
from checker.compliance.language.wording import safe_limit
from checker.installation.paths.changes import changed
from checker.installation.paths.stated import stated
from checker.quantities.units import parse_quantity
from checker.report.units import Units
from tests.compliance.test_cases import CASES
from tests.rules.trial import CODES, LIBRARY, examples
from tests.support import blank, findings, judge, site


@given(st.floats(1e-6, 1e6), st.sampled_from(["L", "gal", "m3"]))
def test_a_printed_limit_is_on_the_safe_side_and_close(value, unit):
    least, most = (parse_quantity(safe_limit(value, unit, op)).value for op in (">=", "<="))
    assert value * (1 - 1e-10) <= least <= value * 1.002
    assert value * 0.998 <= most <= value * (1 + 1e-10)


def test_an_exact_limit_is_not_rounded_away():
    assert [safe_limit(0.6, "L", op) for op in (">=", "<=")] == ["600 L", "600 L"]


@pytest.mark.parametrize("code", CODES)
def test_applying_a_remedy_cures_its_finding(code):
    """From the pack's own failing examples, with facts removed at random."""
    pack, chance = LIBRARY.pack(code), random.Random(4)
    failing = [example.design for example in examples(code) if example.expect == "fail"]
    for design in chance.sample(failing, min(len(failing), 12)):
        whole = blank().model_copy(update=dict(design))
        paths = [path for path in stated(design) if path.startswith(("room.", "vault.", "electrical."))]
        installation = changed(whole, {path: None for path in paths if chance.random() < 0.15})
        for at, finding in enumerate(verdicts_of(installation, [pack])[0][0].findings):
            for route in (route for route in finding.routes if route.set and finding.verdict == "fail"):
                after = checker.check(changed(installation, route.set), [code])
                assert after.warnings or after.codes[0].findings[at].verdict in ("pass", "not_applicable"), route
                worked_out = re.findall(r"at (?:least|most) ([\d.]+ \S+) \((?!\d)", route.lacking)
                assert " or " in route.lacking or set(worked_out) <= set(route.set.values()), route


@pytest.mark.parametrize(
    ("require", "governs", "text"),
    [
        ("room.sill_height >= 100 mm (4 in)", "first", "4 in"),
        ("room.sill_height >= 305 mm (12 in)", "first", "12.1 in"),
        ("room.sill_height >= 305 mm (12 in)", "smaller", "12 in"),
        ("room.sill_height <= 25 mm (1 in)", "first", "0.984 in"),
        ("room.sill_height >= 1.5 m", "first", "4.93 ft"),
        ("room.sill_height >= 2 ft", "first", "2 ft"),
        ("room.containment_volume >= max(transformers.liquid_volume)", "first", "660 gal"),
    ],
)
def test_a_remedy_in_the_united_states_sets_a_us_figure_that_cures(tmp_path, require, governs, text):
    facts = {"jurisdiction": "US", "room.sill_height": "2 in", "room.containment_volume": "0 L"}
    facts["transformers"] = [{"liquid_volume": "660 gal"}]
    pack = {"paired_figures": {"governs": governs, "why": "Tests."}}
    (route,) = judge(tmp_path, require, facts, **pack).routes
    assert list(route.set.values()) == [text]
    assert judge(tmp_path, require, facts | route.set, **pack).verdict == "pass"


def test_a_remedy_rounds_up_and_asks_only_for_what_is_lacking(tmp_path):
    facts = {"transformers.liquid_volume": "320 gal", "room.containment_volume": "1211 L", "room.drain": True}
    found = judge(tmp_path, "room.drain and room.containment_volume >= max(transformers.liquid_volume)", facts)
    assert found.remedy == "Provide a containment volume of at least 1212 L (largest liquid volume)."
    assert found.routes[0].set == {"room.containment_volume": "1212 L"}


def test_a_curb_that_removes_the_need_for_a_vault_leads():
    installation = checker.load(CASES / "ester-lacks-only-a-curb.yaml")
    result = checker.check(installation)
    (lead,) = result.remedies
    assert lead.set == {"room.containment_volume": "1136 L"}
    assert [cited.clause for cited in lead.cures] == ["450.23(A)"]
    assert {"450.42", "450.43(A)"} <= {cited.clause for cited in lead.removes}
    failure = next(finding for finding in result.codes[0].findings if finding.clause == "450.23(A)")
    assert "1136 L" in failure.remedy.split(";")[0]
    assert checker.check(changed(installation, lead.set)).verdict != "fails"


def test_each_leading_remedy_does_what_it_says():
    installation = site()
    leads = checker.check(installation).remedies
    assert leads
    for lead in leads:
        after = checker.check(changed(installation, lead.set))
        verdicts = {(code.code, f.rule, f.subject): f.verdict for code in after.codes for f in code.findings}
        for cited, verdict in ((lead.cures, "pass"), (lead.removes, "not_applicable")):
            assert {verdicts[each.code, each.rule, each.subject] for each in cited} <= {verdict}


@pytest.mark.parametrize(("volume", "kva"), [("301.4 gal", 1000), ("1141 L", 1000), ("5050 L", 5000), ("20 L", 10)])
def test_either_printed_figure_of_a_remedy_cures_it(volume, kva):
    unit = {"transformers.liquid_volume": volume, "transformers.rating": f"{kva} kVA"}
    facts = unit | {"room.containment_volume": "1 L"}
    (failure,) = findings(site(facts), "nfpa-70", clause="450.43(B)", verdict="fail")
    for figure in re.search(r"at least (\S+ L) \(about (\S+ gal)", Units(us=True).worded(failure.remedy)).groups():
        cured = site(facts | {"room.containment_volume": figure.replace(",", "")})
        assert findings(cured, "nfpa-70", rule=failure.rule)[0].verdict == "pass"


def test_a_remedy_offers_no_route_that_only_adds_to_another():
    (failure,) = findings(
        checker.load(CASES / "ester-lacks-only-a-curb.yaml"), "nfpa-70", clause="450.23(A)", verdict="fail"
    )
    assert "containment volume of at least 1136 L" in failure.remedy
    assert "suppression" not in failure.remedy
