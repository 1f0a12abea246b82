"""A yard in feet: the reader's own figures, and a drawing whose failures can be read."""

import re

import pytest

import checker
from checker.installation.outdoors.following import FROM_CONTAINMENT
from checker.report.drawings.plan import Gap, distances_chart
from checker.report.drawings.style import RED, drawing
from checker.report.phrases import new_value
from checker.report.units import Units
from tests.support import write_pack


def box(id, x, y, length, width, **more):
    return {"id": id, "x": f"{x} ft", "y": f"{y} ft", "length": f"{length} ft", "width": f"{width} ft"} | more


PLAN = {
    "transformers": [
        box("T1", 0, 0, 12, 20, height="15 ft"),
        box("T2", 30, 0, 12, 20, height="15 ft"),
        box("SST", 95, -62, 5, 5, height="5 ft"),
    ],
    "bunds": [box("B1", -8, -8, 28, 36), box("B2", 22, -8, 28, 36), box("B3", 94, -63, 7, 7)],
    "buildings": [box("house", 40, -75, 48, 24, height="12 ft")],
    "openings": [{"id": "door", "line": "88 ft, -62 ft; 88 ft, -59 ft", "height": "7 ft"}],
    "boundaries": [{"id": "fence", "line": "-60 ft, -100 ft; 140 ft, -100 ft; 140 ft, 80 ft"}],
}
UNITS = [{"id": unit["id"], "insulation": "mineral oil", "liquid_volume": "6000 gal"} for unit in PLAN["transformers"]]
YARD = {"format": 2, "id": "yard", "location": "outdoor", "transformers": UNITS, "plan": PLAN}


@pytest.mark.parametrize(
    ("limit", "place", "shown"),
    [("table.gap(transformers.insulation)", None, "55 ft"), ("own", "US", "55 ft"), ("own", "NZ", "16.77 m")],
)
def test_a_figure_that_was_typed_in_feet_is_given_in_feet(tmp_path, limit, place, shown):
    keys = {
        "tables": {"table": {"says": "table", "grid": "Liquid | Gap (ft)\nmineral oil | 55"}},
        "terms": {"gap": "exposures.distance_from_containment", "own": {"says": "own gap", "means": "55 ft"}},
    }
    rules = write_pack(tmp_path, {"require": f"gap >= {limit}"}, **keys)
    (code,) = checker.check(checker.load(YARD | {"jurisdiction": place}), ["own"], rules=rules).codes
    (finding,) = (each for each in code.findings if each.subject == "T2 to house")
    assert f"at least {shown} (" in finding.remedy
    steps = {step.name: (round(step.value, 6), step.unit) for step in finding.working}
    assert steps["gap"] == (43, "ft") and ((55, "ft") in steps.values()) == (shown == "55 ft")


def test_a_limit_that_is_worked_out_from_gallons_is_given_in_gallons():
    site = checker.load(YARD | {"jurisdiction": "US", "room": {"containment_volume": "100 gal", "suppression": "none"}})
    (code,) = checker.check(site, ["spcc"]).codes
    assert any("at least 6000 gal (" in route.text for finding in code.findings for route in finding.routes)


def test_every_failure_has_a_label_and_no_label_hides_a_unit_a_door_or_a_failing_line():
    site, failing = checker.load(YARD), {("T1", "house"), ("T2", "house"), ("T1", "T2"), ("SST", "door")}
    pairs = [pair for pair in site.entries("exposures") if (pair.unit, pair.id) in failing]
    gaps = [Gap(pair, {("Code", FROM_CONTAINMENT): 15.24}, "fail") for pair in pairs]
    with drawing():
        figure = distances_chart(site.plan, gaps, Units(us=True)).draw().figure
        figure.draw_without_rendering()
        (axes,) = figure.axes
        boxes = {text.get_text(): text.get_window_extent() for text in axes.texts if "needs" in text.get_text()}
        lines = [line for line in axes.lines if line.get_color() == RED or line.get_linewidth() > 3]
        things = [*lines, *axes.patches[: len(UNITS)]]
        paths = [thing.get_path().transformed(thing.get_transform()) for thing in things]
    assert {re.sub(r" ft\nneeds 50 ft", "", text) for text in boxes} == {"47.4", "43", "10", "6"} and len(lines) == 5
    assert not [text for text, box in boxes.items() if any(path.intersects_bbox(box) for path in paths)]


def test_a_new_wall_is_given_by_its_size_and_its_place():
    wall = {"line": "0 ft, 0 ft; 30 ft, 40 ft", "height": "18 ft", "rating": "2 h"}
    shown = "rated 2 h, 50 ft long, 18 ft high, from (0 ft, 0 ft) to (30 ft, 40 ft)"
    assert new_value("plan.firewalls.W2", wall) == shown
    assert new_value("plan.firewalls.W2", {"height": "18 ft"}) == "(height: 18 ft)"
