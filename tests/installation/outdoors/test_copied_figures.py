"""A figure that is typed for the wrong thing earns no pass, and the sound yard beside it keeps its own."""

import pytest

import checker
from tests.installation.outdoors.filled import own_pack
from tests.installation.outdoors.solid_yards import BUND, RATED, box, line, site, verdicts
from tests.installation.outdoors.test_hopeful_yards import HALL, metres
from tests.installation.outdoors.test_spills import apart
from tests.installation.outdoors.test_told_of import COMBUSTIBLE, FM, IT37, NEAR, WALL, listed
from tests.rules.own_tables.test_own_tables import typed

FM_2020 = "fm-5-4-outdoor"
HELD = {"containment_volume": "12000 L"}
PLANT = NEAR | WALL | {"id": "X"}


@pytest.fixture(scope="module")
def tables(tmp_path_factory):
    """A typed table in its first form, and one in its present form."""
    return [own_pack(tmp_path_factory.mktemp("first"))], [typed(tmp_path_factory.mktemp("table"), edits=[])]


@pytest.mark.parametrize(
    ("wall", "verdict"),
    [
        ({}, "unknown"),
        (metres(firewall_clearance=3, firewall_height=9), "unknown"),
        (metres(firewall_clearance=1, firewall_height=9), "pass"),
        ({"screened": True}, "pass"),
        ({"fire_rating": "1 h"}, "pass"),
    ],
)
def test_a_buildings_own_rating_is_no_firewall(wall, verdict):
    hall = HALL | apart(3, 2) | {"fire_rating": "2 h", "firewall_rating": "2 h"} | wall
    assert verdicts(listed(hall), "cec", "outdoor-distance") == {"T1 to X": verdict}


@pytest.mark.parametrize(
    ("hall", "verdict"),
    [({}, "unknown"), ({"fire_rating": "1 h"}, "pass"), ({"firewall_rating": "2 h", "screened": True}, "pass")],
)
def test_nor_is_it_a_firewall_for_the_buildings_door(hall, verdict):
    door = {"id": "door", "kind": "opening", "distance": "3 m", "firewall_rating": "2 h"}
    design = listed(HALL | RATED | apart(3, 2) | hall, door)
    assert verdicts(design, "cec", "outdoor-distance") == {"T1 to door": verdict}


def test_a_drawn_firewall_may_stand_against_a_building_of_its_rating():
    hall = box("X", 7, 0, 4, 4, 4, construction="combustible", fire_rating="2 h")
    design = site(buildings=[hall], firewalls=[line("W", (6.95, -6), (6.95, 10), 6, rating="2 h")])
    assert verdicts(design, "cec", "outdoor-distance") == {"T1 to X": "pass"}


@pytest.mark.parametrize(("screened", "verdict"), [(True, "unknown"), (None, "unknown"), (False, "fail")])
def test_an_unrated_wall_that_may_not_hide_is_asked_about(screened, verdict):
    window = {"id": "X", "kind": "opening", "firewall_rating": "none", "screened": screened}
    window |= metres(distance=3, firewall_height=1.8, height=7)
    design = listed(window, units=[{"height": "2.5 m", "pad_mounted": False}])
    assert verdicts(design, "cec", "outdoor-distance") == {"T1 to X": verdict}


@pytest.mark.parametrize(("code", "rule"), [("cec", "live-parts"), ("es-rat", "fence")])
@pytest.mark.parametrize(
    ("base", "roof", "verdict"), [(0, 0, "fail"), (2.9, 0, "fail"), (4, 0, "pass"), (9, 9, "fail"), (13, 9, "pass")]
)
def test_a_unit_is_raised_only_as_far_as_it_is_drawn(code, rule, base, roof, verdict):
    unit = metres(enclosure_height=4, live_part_height=5.5) | {"enclosed": False, "primary_voltage": "20 kV"}
    more = {"room": {"qualified_access_only": False}, "guarding": {"barrier": "none", "danger_signs": True}}
    below = [box("X", -5, -5, 12, 12, roof)] if roof else []
    design = site(unit, more, transformers=[box("T1", 0, 0, 2, 2, 2, base=base)], buildings=below)
    assert list(verdicts(design, code, rule).values()) == [verdict]


@pytest.mark.parametrize(
    ("unit", "overruled"),
    [
        (metres(enclosure_height=1, live_part_height=5), False),
        (metres(enclosure_height=1.1), True),
        (metres(live_part_height=5.1), True),
        (metres(live_part_height=9) | {"enclosed": True}, False),
    ],
)
def test_a_plan_may_leave_out_a_plinth(unit, overruled):
    assert any("The plan's figure" in each for each in checker.check(site(unit), "cec").warnings) == overruled


@pytest.mark.parametrize(
    ("unit", "room"), [({"containment_area": "121 m2"}, {}), ({"own_bund_volume": "12000 L"}, {}), ({}, HELD)]
)
@pytest.mark.parametrize(("tank", "bund", "verdict"), [(16, 16, "unknown"), (18, 16, "pass"), (23, 23, "pass")])
def test_the_tanks_distance_is_not_that_of_a_bund_however_it_is_stated(tables, unit, room, tank, bund, verdict):
    design = listed(HALL | apart(tank, bund), units=[unit], room=room)
    assert verdicts(design, FM, "to-buildings") == {"T1 to X": verdict}
    assert verdicts(design, IT37, "oil-to-buildings") == {"T1 to X": verdict}
    assert verdicts(design, "ours", "to-buildings", rules=tables[0]) == {"T1 to X": verdict}


@pytest.mark.parametrize(("tank", "bund", "verdict"), [(1.6, 1.6, "incomplete"), (2.6, 1.6, "complies")])
def test_nor_is_it_a_small_units_distance_from_its_spill(tank, bund, verdict):
    design = listed(HALL | apart(tank, bund), units=[{"liquid_volume": "900 L"}], room=HELD)
    assert checker.check(design, "nfpa-850").codes[0].verdict == verdict


@pytest.mark.parametrize("clearance", ["clearance_to_walls", "clearance_to_units"])
@pytest.mark.parametrize(
    ("tank", "spill", "margin", "verdict"),
    [(16, 16, None, "unknown"), (16, 16, "0 m", "pass"), (18, 16, None, "pass"), (50, 50, None, "pass")],
)
def test_nor_is_a_clearance_the_yards_distance(clearance, tank, spill, margin, verdict):
    yard = {"distance_to_structures": f"{spill} m", "firewall": False}
    design = listed(units=[{clearance: f"{tank} m", "containment_margin": margin}], yard=yard, room=HELD)
    assert verdicts(design, FM, "to-buildings") == {"T1 to its surroundings": verdict}


def test_a_bunds_area_does_not_show_how_near_it_comes_to_a_far_combustible():
    design = listed(HALL | apart(60, 58), units=[{"clearance_to_combustibles": "40 m", "containment_area": "36 m2"}])
    assert verdicts(design, IT37, "oil-to-buildings")[COMBUSTIBLE] == "unknown"


def test_a_drawn_bund_goes_by_its_shape_and_not_its_area():
    trench = box("B", -0.5, -0.5, 35, 5)
    design = site({"clearance_to_combustibles": "45 m"}, bunds=[trench], buildings=[box("X", 90, 0, 4, 4, 4)])
    assert verdicts(design, IT37, "oil-to-buildings")[COMBUSTIBLE] == "unknown"


@pytest.mark.parametrize(("height", "passes"), [(3, True), (12, False)])
def test_no_pack_lets_a_low_wall_hide_tall_plant(tables, height, passes):
    design = listed(PLANT | metres(height=height, firewall_above=0.4, firewall_clearance=3), units=[metres(height=3)])
    assert (verdicts(design, FM_2020, "between-units")["T1 to X"] == "pass") == passes
    assert (verdicts(design, "ours", "between-units", rules=tables[0])["T1 to X"] == "pass") == passes


@pytest.mark.parametrize(("held", "verdict"), [(9000, None), (900, "unknown"), (0, "unknown")])
def test_no_wall_stops_the_liquid_that_a_bund_cannot_hold(tables, held, verdict):
    design = listed(PLANT, room={"containment_volume": f"{held} L"})
    assert verdicts(design, FM_2020, "liquid-past-the-barrier").get("T1 to X") == verdict
    assert verdicts(design, IT37, "oil-past-the-firewall").get("T1 to X") == verdict
    assert verdicts(design, "ours", "liquid-past-the-firewall", rules=tables[1]).get("T1 to X") == verdict


@pytest.mark.parametrize(("own", "verdict"), [(400000, "pass"), (10000, "unknown")])
def test_a_units_own_bund_must_have_room_for_its_spray(own, verdict):
    more = {"room": {"containment_volume": "400000 L", "suppression": "water spray"}}
    design = site(more=more | {"firefighting": {"spray_flow": "2000 L/min"}}, bunds=[BUND | {"volume": f"{own} L"}])
    assert verdicts(design, FM_2020, "containment-volume") == {"installation": verdict}


@pytest.mark.parametrize(
    ("hall", "area", "verdict"),
    [
        (apart(3, 0), 100, "pass"),
        (apart(1, 0), 100, "unknown"),
        (apart(0, 0) | {"overhangs": True}, 100, "pass"),
        (apart(3, 0), 20, "unknown"),
    ],
)
def test_a_containment_reaches_no_further_than_there_is_room(hall, area, verdict):
    design = listed(HALL | hall, units=[{"containment_margin": "3 m", "containment_area": f"{area} m2"}], room=HELD)
    assert verdicts(design, FM, "containment-reach") == {"T1": verdict}


@pytest.mark.parametrize("things", ["buildings", "equipment"])
@pytest.mark.parametrize(
    ("tank", "spill", "margin", "verdict"),
    [(1.6, 1.6, None, "unknown"), (1.6, 1.6, "0 m", "pass"), (3, 1.6, None, "pass"), (5, 5, None, "pass")],
)
def test_a_tanks_drawn_distance_is_not_that_of_its_undrawn_bund(things, tank, spill, margin, verdict):
    unit = {"liquid_volume": "1000 L", "containment_margin": margin}
    more = {"room": HELD, "yard": metres(distance_to_structures=spill)}
    design = site(unit, more, **{things: [box("X", 4 + tank, 0, 4, 4, 4)]})
    assert verdicts(design, "nfpa-850")["T1"] == verdict
