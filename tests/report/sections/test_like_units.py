"""Like units are reported once, and nothing that differs is merged away."""

import random
import re
from dataclasses import replace

import pypdf
import pytest

import checker
from checker.installation.outdoors.following import FROM_CONTAINMENT
from checker.report.drawings.plan import distances_chart
from checker.report.drawings.style import drawing
from checker.report.references import References
from checker.report.sections import check
from checker.report.sections.alike import like_findings
from checker.report.sections.findings import applied
from checker.report.sections.submission import summary
from checker.report.series import ranged
from checker.report.units import Units
from checker.report.view import View
from tests.installation.outdoors.skids import skids
from tests.report.support import reported


@pytest.fixture(scope="module")
def site():
    return checker.load(skids())


@pytest.fixture(scope="module")
def result(site):
    return checker.check(site)


@pytest.mark.parametrize(
    ("names", "shown"),
    [
        ("T1|T2|T3", "T1, T2, T3"),
        ("T1|T2|T3|T4|T6|spare", "T1 to T4, T6, spare"),
        ("T10|T09|T11|T08", "T08 to T11"),
        ("b 1a|b 1b|b 2a|b 3a|b 4a", "b 1a to b 4a, b 1b"),
        ("T1 to P1|T2 to P2|T3 to P3|T4 to P4|T5 to P1", "T1 to P1 through T4 to P4, T5 to P1"),
        ("T1 to hut, past W1|T2 to hut", "T1 to hut, past W1; T2 to hut"),
    ],
)
def test_names_that_count_up_are_a_range(names, shown):
    assert ranged(names.split("|")) == shown


def test_ranges_name_exactly_the_units_that_they_are_given():
    chance = random.Random(1)
    for _ in range(100):
        numbers = chance.sample(range(30), chance.randint(1, 30))
        ends = re.findall(r"T(\d+)(?: to T(\d+))?", ranged(f"T{number}" for number in numbers))
        assert sorted(n for first, last in ends for n in range(int(first), int(last or first) + 1)) == sorted(numbers)


def test_the_terminal_gives_each_failure_of_twenty_skids_once(result):
    blocks = check.alone(result, View(full=False, paged=False))
    titles = [block.title for block in blocks if "Table 2" in getattr(block, "title", "")]
    assert len(titles) == 3 and "TX-1 to inverter-1 through TX-20 to inverter-20" in titles[0]
    assert result.codes[0].tally()["fail"] == 60


def test_a_merged_finding_gives_the_range_of_its_distances(result):
    (merged,) = (finding for finding in applied(result.codes[0]) if "office" in finding.subject)
    assert [fact.value for fact in merged.provided if fact.path == FROM_CONTAINMENT] == ["24.3 m to 121.24 m"]


def test_a_unit_that_differs_keeps_its_own_findings():
    data = skids(rows=2)
    data["transformers"].append(data["transformers"][0] | {"id": "TX-11", "liquid_volume": "2500 L"})
    alone = {"x": "120 m", "y": "20 m", "rows": None, "row_spacing": None, "columns": None, "column_spacing": None}
    data["plan"]["transformers"].append(data["plan"]["transformers"][0] | alone | {"id": "TX-11"})
    data["plan"]["bunds"].append(data["plan"]["bunds"][0] | alone | {"id": "B-11", "x": "119.7 m", "y": "19.7 m"})
    (code,) = checker.check(checker.load(data)).codes
    groups = like_findings(code.findings)
    assert sum(map(len, groups)) == len(code.findings) and all(len({f.verdict for f in same}) == 1 for same in groups)
    office = {finding.subject: finding.verdict for finding in applied(code) if "office" in finding.subject}
    assert office == {"TX-1 to office through TX-10 to office": "pass", "TX-11 to office": "fail"}


def test_twenty_skids_give_a_short_submission(site, tmp_path):
    checker.report(site, out := tmp_path / "r.pdf", part="submission", samples=200)
    pages = [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(out).pages]
    assert len(pages) <= 12
    for words in ("Transformers: TX-1 to TX-20", "TX-1 and what is near it", "over 8 m", "TX-1 to TX-20: insulation"):
        assert words in " ".join(pages)


def test_every_unit_on_a_crowded_plan_is_named_and_no_names_overlap(site):
    with drawing():
        figure = distances_chart(site.plan, (), Units()).draw().figure
        figure.draw_without_rendering()
        boxes = {text.get_text(): text.get_window_extent() for text in figure.axes[0].texts if text.get_text()}
    assert {f"TX-{number}" for number in range(1, 21)} <= set(boxes) and len(boxes) < 30
    assert all(box.count_overlaps(list(boxes.values())) == 1 for box in boxes.values())


def test_a_submission_says_what_stands_on_a_roof_and_what_is_a_hole_in_a_wall(tmp_path):
    box = {"x": "10 m", "y": "10 m", "length": "2 m", "width": "2 m"}
    plan = {
        "transformers": [box | {"id": "TX", "base": "12 m", "height": "2 m"}],
        "buildings": [box | {"id": "mall", "length": "20 m", "width": "20 m", "height": "12 m"}],
        "firewalls": [{"id": "W1", "line": "0 m, 0 m; 9 m, 0 m", "height": "5 m", "rating": "2 h"}],
        "openings": [{"id": "vent", "line": "2 m, 0 m; 3 m, 0 m", "sill": "1.5 m", "height": "2 m"}],
    }
    text = reported(tmp_path, checker.load(skids() | {"plan": plan}))
    for words in ("TX stands on the roof of mall.", "base 12 m", "sill 1.5 m", "a hole in W1", "on its roof"):
        assert words in text


def test_a_project_with_a_site_that_no_code_covers_does_not_read_as_compliant(result):
    checks = [replace(result, verdict=word) for word in ("complies", "not_covered")]
    banner = next(summary.project(checks, [(), ()], References()))
    assert banner.mark.tone != "good"
    assert banner.text == "The design is not yet shown to comply. No requirement applied to 1 of its 2 installations."
