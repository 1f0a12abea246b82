"""Slips in a drawn yard earn no pass, and what the plan works out is never held against the user."""

import pytest

import checker
from checker.errors import InputError
from checker.installation.outdoors.units import units_of
from tests.installation.outdoors.solid_yards import BRICK, BUND, TANK, box, line, pairs, site, verdicts
from tests.installation.outdoors.test_told_of import FM, IT37, NEAR, WALL, listed

WIDE = box("B1", -2.5, -2.5, 9, 9, volume="12000 L")
BARRIER = line("W", (11.2, -13.3), (11.2, 17.3), 6, rating="2 h", concrete=True)


def test_a_part_that_only_the_pool_sees_is_no_contradiction():
    design = site(bunds=[WIDE], buildings=[box("X", 12, -14.1, 6, 32.2, 4, **BRICK)], firewalls=[BARRIER])
    assert pairs(design)["T1 to X, past W"].bund_past_firewall
    assert verdicts(design, FM, "to-buildings") == {"T1 to X": "pass", "T1 to X, past W": "pass"}
    assert not checker.check(design, FM).warnings


def test_a_bund_that_runs_round_a_short_wall_is_no_contradiction():
    outline = "-1 m, -1 m; 5 m, -1 m; 5 m, 6 m; 9 m, 6 m; 9 m, 8 m; -1 m, 8 m"
    wall = line("W", (5.5, -1), (5.5, 5), 6, rating="2 h", concrete=True)
    design = site(bunds=[{"id": "B", "outline": outline}], buildings=[box("X", 10, 0, 4, 4, 4)], firewalls=[wall])
    assert pairs(design)["T1 to X"].bund_past_firewall
    assert not checker.check(design, FM).warnings


def test_what_is_said_of_a_thing_holds_for_its_part_past_a_wall():
    plan = {"bunds": [WIDE], "buildings": [box("X", 12, -30, 6, 60, 5)], "firewalls": [BARRIER]}
    whole, part = {"id": "X", "roof_covering_depth": "9 m"} | BRICK, {"id": "X, past W", "construction": "combustible"}
    assert verdicts(site(None, {"exposures": [whole]}, **plan), IT37, "oil-to-buildings")["T1 to X, past W"] == "pass"
    seen = pairs(site(None, {"exposures": [part, whole]}, **plan))["T1 to X, past W"]
    assert (seen.construction, str(seen.roof_covering_depth)) == ("combustible", "9 m")


def test_a_sill_that_was_measured_from_a_raised_floor_is_refused():
    def window(sill, **base):
        return site(buildings=[box("X", 8, 0, 6, 8, 6, **base)], openings=[line("w", (8, 1), (8, 2), 2.4, sill=sill)])

    with pytest.raises(InputError, match="sill: is below its building's base"):
        window(0.9, base=2)
    assert "T1 to w" in pairs(window(2, base=2))
    assert "T1 to w" in pairs(window(-0.5))


@pytest.mark.parametrize(("wall", "litres"), [({}, 23000), ({"thickness": 0.4}, 22000), ({"base": 1}, 23000)])
def test_a_firewall_takes_up_room_in_a_bund(wall, litres):
    design = site(
        transformers=[TANK, box("T2", 7, 0, 4, 4, 4)],
        bunds=[box("B", -1, -1, 13, 6, depth=0.5)],
        firewalls=[line("W", (5.5, -0.5), (5.5, 4.5), 5, rating="2 h", **wall)],
    )
    assert units_of(design)[0].own_bund_volume.value == pytest.approx(litres / 1000)


@pytest.mark.parametrize(("at", "verdict"), [(6.7, "pass"), (6.5, "fail"), (5, "pass")])
def test_a_bund_that_is_drawn_into_a_firewall_ends_at_its_face(at, verdict):
    wall = line("W", (at, -3), (at, 7), 6, rating="2 h", thickness=0.4)
    design = site(bunds=[WIDE], firewalls=[wall], buildings=[box("X", -6, 0, 2, 2, 3, **BRICK)])
    assert verdicts(design, FM, "containment-reach") == {"T1": verdict}


@pytest.mark.parametrize(("volume", "named"), [("7200 L", False), ("12000 L", True)])
def test_a_volume_that_the_depth_overrules_is_named(volume, named):
    warnings = checker.check(site(bunds=[BUND | {"depth": "0.2 m", "volume": volume}]), "es-rat").warnings
    assert any("depth holds less" in each for each in warnings) == named


@pytest.mark.parametrize(("parts", "verdict"), [(["Y"], "unknown"), (["X", "Y"], "pass")])
def test_one_listed_part_does_not_answer_for_two_things_that_rise_over_a_wall(parts, verdict):
    top = NEAR | {"distance": "12 m", "distance_from_containment": "11 m", "past_firewall": True}
    tall = [NEAR | WALL | {"id": id, "height": "12 m"} for id in "XY"]
    design = listed(*tall, *(top | {"id": f"top of {id}"} for id in parts), units=[{"height": "3 m"}])
    assert verdicts(design, IT37, "oil-to-equipment")["T1 to X"] == verdict


@pytest.mark.parametrize(("parts", "verdict"), [(["Y"], "unknown"), (["X", "Y"], "pass")])
def test_one_listed_part_does_not_answer_for_two_windows_over_a_wall(parts, verdict):
    window = {"kind": "opening", "distance": "3 m", "height": "5 m", "firewall_rating": "2 h"}
    wall = {"firewall_above": "0.3 m", "firewall_clearance": "2 m"}
    top = window | {"distance": "7 m", "firewall_rating": "none", "past_firewall": True}
    entries = [window | wall | {"id": id} for id in "XY"] + [top | {"id": f"top of {id}"} for id in parts]
    design = listed(*entries, units=[{"height": "2 m"}])
    assert verdicts(design, "cec", "outdoor-distance")["T1 to X"] == verdict


TALL = NEAR | WALL | {"height": "12 m"}
PART = NEAR | {"distance": "12 m", "distance_from_containment": "11 m", "past_firewall": True}


@pytest.mark.parametrize(
    ("parts", "verdict"),
    [
        ([{"id": "top of bay 2"}, {"id": "end of bay 2"}], "unknown"),
        ([{"id": "top of bay 2"}, {"id": "top of Bay"}], "pass"),
        ([{"id": "top of bay 2"}, {"id": "bushings"}], "pass"),
        ([{"id": "top of bay 2"}, {"id": "bushings", "unit": "T2"}], "unknown"),
        ([{"id": "top of bay 2"}, {"id": "upper storey", "kind": "building"}], "unknown"),
        ([{"id": "bushings"}], "unknown"),
    ],
)
def test_a_listed_part_answers_only_for_its_own_thing(parts, verdict):
    things = [TALL | {"id": id, "unit": "T1"} for id in ("bay", "bay 2")]
    design = listed(*things, *(PART | {"unit": "T1"} | part for part in parts), units=[{"height": "3 m"}] * 2)
    assert verdicts(design, IT37, "oil-to-equipment")["T1 to bay"] == verdict


def test_a_drawn_part_does_not_answer_for_a_listed_thing():
    plan = {"bunds": [WIDE], "equipment": [box("E", 12, -30, 6, 60, 3)], "firewalls": [BARRIER]}
    tall = TALL | {"id": "X", "kind": "equipment", "distance": "6 m", "firewall_clearance": "3 m"}
    found = verdicts(site(None, {"exposures": [tall]}, **plan), IT37, "oil-to-equipment")
    assert (found["T1 to X"], found["T1 to E"], found["T1 to E, past W"]) == ("unknown", "pass", "pass")


@pytest.mark.parametrize(
    ("unit", "bund", "litres"), [(0, 0, 6000), (0.5, 0, 6000), (0, -0.3, 6000), (1.3, 0, 6000), (1.4, 0, 10800)]
)
def test_a_plinth_takes_up_room_in_a_bund_however_it_is_drawn(unit, bund, litres):
    design = site(transformers=[TANK | {"base": f"{unit} m"}], bunds=[BUND | {"depth": "0.3 m", "base": f"{bund} m"}])
    assert units_of(design)[0].own_bund_volume.value == pytest.approx(litres / 1000)


@pytest.mark.parametrize(
    ("said", "verdict"), [({"concrete": True}, "pass"), ({}, "unknown"), ({"concrete": False}, "fail")]
)
def test_a_rated_building_is_a_concrete_barrier_if_it_says_so(said, verdict):
    front = box("R", 11.2, -14, 1, 32, 8, **BRICK | {"fire_rating": "2 h"} | said)
    design = site(bunds=[WIDE], buildings=[front, box("X", 13, 0, 4, 4, 4, **BRICK)])
    assert verdicts(design, FM, "to-buildings")["T1 to X"] == verdict


@pytest.mark.parametrize(("code", "rule"), [(FM, "spray-containment"), ("fm-5-4-outdoor", "containment-volume")])
@pytest.mark.parametrize(("held", "verdict"), [("12000 L", "unknown"), ("400000 L", "pass")])
def test_a_drawn_bund_must_hold_the_spray_of_which_only_the_flow_is_stated(code, rule, held, verdict):
    more = {"room": {"containment_volume": "400000 L"}, "firefighting": {"spray_flow": "1500 L/min"}}
    assert verdicts(site(None, more, bunds=[WIDE | {"volume": held}]), code, rule) == {"installation": verdict}
