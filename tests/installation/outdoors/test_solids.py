"""What the plan's solids settle: levels, holes, shields, bunds, clearances and grids."""

import polars as pl
import pytest

import checker
from checker import InputError
from checker.installation.paths.changes import changed
from tests.installation.outdoors.solid_yards import BRICK, BUND, RATED, TANK, TIMBER, box, line, pairs, site, verdicts

WALL = line("W", (6, -3), (6, 7), 5, rating="2 h", thickness=0.2, concrete=True)
HUT = box("hut", 8, 0, 3, 4, 3, **TIMBER)


def unit_of(design):
    return design.entries("transformers")[0]


def test_a_pair_has_its_bearing_its_levels_and_its_walls_dimensions():
    step = {"base": "1 m"}
    design = site(transformers=[TANK | step], bunds=[BUND | step], firewalls=[WALL | step], buildings=[HUT])
    (pair,) = pairs(design).values()
    assert (pair.bearing, pair.base_above_unit, pair.top_above_unit, pair.firewall_concrete) == (90, -1, 2, True)
    keys = ("height", "above", "beyond", "past_containment", "clearance", "from_containment", "to_exposure")
    assert [getattr(pair, f"firewall_{key}").value for key in keys] == [5, 1, 3, 2, 1.9, 0.9, 1.9]


@pytest.mark.parametrize(("sill", "verdict"), [(8.79, "fail"), (8.8, "pass"), (8.81, "pass")])
def test_a_high_window_is_measured_up_the_slope(sill, verdict):
    """3.6 m across and 4.8 m up make 6 m."""
    window = line("window", (7.6, 1), (7.6, 2), 10, sill=sill)
    design = site({"pad_mounted": False}, buildings=[box("flats", 7.6, 0, 9, 9, 15, **BRICK)], openings=[window])
    assert verdicts(design, "cec", "outdoor-distance") == {"T1 to window": verdict}


@pytest.mark.parametrize(("sill", "away"), [(2.69, True), (2.7, False), (2.9, False), (3, False)])
def test_a_vent_that_could_be_in_the_roof_does_not_face_away(sill, away):
    vent = line("vent", (8.8, 1), (8.8, 2), 3, sill=sill)
    design = site({"pad_mounted": False}, buildings=[box("kiosk", 6, 0, 3, 3, 3, **BRICK)], openings=[vent])
    assert pairs(design)["T1 to vent"].faces_away == away
    assert (verdicts(design, "cec", "outdoor-distance").get("T1 to vent") == "fail") != away


@pytest.mark.parametrize(("base", "hidden"), [(-2, False), (0, True), (2, False)])
def test_a_wall_hides_nothing_if_it_is_sunk_too_low_or_hangs_in_the_air(base, hidden):
    pair = pairs(site(firewalls=[WALL | {"base": f"{base} m"}], buildings=[HUT | {"height": "4 m"}]))["T1 to hut"]
    assert pair.screened == hidden


def test_a_wall_on_an_upper_terrace_hides_what_stands_there():
    upper = {"base": "2 m"}
    assert pairs(site(firewalls=[WALL | upper], buildings=[HUT | upper]))["T1 to hut"].firewall_above.value == 3


@pytest.mark.parametrize(("sill", "hidden"), [(0, False), (1, False), (4.5, True), (5, True)])
def test_an_opening_in_a_firewall_is_a_hole_and_is_not_itself_hidden(sill, hidden):
    found = pairs(site(firewalls=[WALL], buildings=[HUT], openings=[line("vent", (6.2, -1), (6.2, 5), 6, sill=sill)]))
    assert (found["T1 to hut"].screened, found["T1 to vent"].screened) == (hidden, False)


def test_a_hole_is_named_in_the_remedy():
    design = site(bunds=[BUND], firewalls=[WALL], buildings=[HUT], openings=[line("door", (6, -1), (6, 5), 2)])
    findings = checker.check(design, "br-al-it37").codes[0].findings
    (failed,) = (f for f in findings if (f.subject, f.verdict) == ("T1 to hut", "fail"))
    assert "W with no opening in it" in failed.remedy


@pytest.mark.parametrize(
    ("facts", "hidden"),
    [(RATED, True), (BRICK, False), (TIMBER | {"fire_rating": "2 h"}, False), (RATED | {"base": 1}, False)],
)
def test_only_a_rated_building_that_stands_on_the_ground_is_a_shield(facts, hidden):
    design = site(buildings=[box("hall", 5, -9, 2, 20, 6, **facts), HUT])
    assert pairs(design)["T1 to hut"].screened == hidden


def test_a_building_hides_neither_itself_nor_its_own_door():
    found = pairs(
        site(buildings=[box("hall", 5, -9, 9, 20, 6, **RATED)], openings=[line("door", (5.2, 1), (5.2, 2), 2)])
    )
    assert [pair.screened for pair in found.values()] == [False, False]


@pytest.mark.parametrize(("code", "verdict"), [("br-al-it37", "review"), ("cec", "pass")])
def test_what_only_the_pool_sees_matters_to_a_code_that_measures_from_the_bund(code, verdict):
    design = site({"pad_mounted": False}, bunds=[box("B1", -1, -9, 6, 14)], firewalls=[WALL], buildings=[HUT])
    assert verdicts(design, code)["T1 to hut, past W"] == verdict


@pytest.mark.parametrize(("x", "verdict"), [(6.59, "fail"), (6.6, "pass"), (6.61, "pass")])
def test_a_wall_must_stand_clear_of_the_equipment_behind_it(x, verdict):
    design = site(bunds=[BUND], firewalls=[WALL], equipment=[box("E", x, 1, 1, 1, 2)])
    assert verdicts(design, "br-al-it37")["T1 to E"] == verdict


def test_a_canopy_overhangs_and_gives_the_vertical_clearance():
    design = site(buildings=[box("canopy", 3, 0, 9, 9, 1, base=4.1, overhangs=False, **TIMBER)])
    assert pairs(design)["T1 to canopy"].overhangs
    assert verdicts(changed(design, {"transformers.clearance_to_combustibles": "9 m"}), "cec", "liquid-air-space") == {
        "T1": "fail"
    }


def test_a_unit_on_a_roof_has_no_bund_on_the_ground_and_is_not_at_ground_level():
    roof = {"transformers": [TANK | {"base": "9 m"}], "buildings": [box("mall", -9, -9, 30, 30, 9, **BRICK)]}
    with pytest.raises(InputError, match="has no transformer in it"):
        site(bunds=[BUND], **roof)
    with pytest.raises(InputError, match='overlaps "mall"'):
        site(**roof | {"transformers": [TANK | {"base": "8.9 m"}]})
    assert verdicts(site(more={"room": {"level": "ground"}}, **roof), "cec", "roof-vault") == {
        "installation": "unknown"
    }
    assert list(pairs(site(more={"room": {"level": "roof"}}, **roof))) == ["T1 to mall"]


@pytest.mark.parametrize(
    ("bund", "litres"),
    [
        ({"volume": "9000 L"}, 9000),
        ({"depth": "0.5 m"}, 10_000),  # 36 m², less the unit's 16
        ({"depth": "0.1 m", "volume": "9000 L"}, 3600),
        ({"volume": "9000 L", "length": "4.99 m"}, 0),
        ({"volume": "9000 L", "length": "5 m"}, 9000),
    ],
)
def test_a_unit_has_what_its_own_bund_holds_if_it_is_wholly_within_it(bund, litres):
    design = site(
        {"rating": "9 MVA", "primary_voltage": "66 kV"},
        {"room": {"containment_volume": "20000 L"}},
        bunds=[BUND | bund],
    )
    assert unit_of(design).own_bund_volume.to("L") == pytest.approx(litres)
    assert verdicts(design, "es-rat", "outdoor-pit") == {"T1": "pass" if litres >= 9000 else "unknown"}


@pytest.mark.parametrize(
    ("typed", "used", "named"), [(None, 4, False), ("3 m", 3, False), ("4 m", 4, False), ("5 m", 4, True)]
)
@pytest.mark.parametrize("key", ["clearance_to_walls", "clearance_to_combustibles"])
def test_a_clearance_is_measured_and_a_better_one_that_is_typed_is_named(key, typed, used, named):
    design = site({key: typed}, buildings=[HUT])
    assert getattr(unit_of(design), key).value == used
    warnings = [warning for warning in checker.check(design, "cec").warnings if key in warning]
    tells_of_more = (key, typed) == ("clearance_to_combustibles", "3 m")
    assert ["The plan's figure is used" in each for each in warnings] == ([named] if named or tells_of_more else [])


@pytest.mark.parametrize(("distance", "verdict"), [("0.1 m", "unknown"), ("5 m", "pass")])
def test_a_clearance_earns_nothing_if_something_is_listed_nearer(distance, verdict):
    facts = {"location": "outdoor", "transformers.insulation": "mineral oil", "exposures.kind": "equipment"}
    facts |= {f"transformers.{way}clearance_to_combustibles": "5 m" for way in ("", "vertical_")}
    facts |= {"exposures.construction": "combustible", "exposures.distance": distance}
    design = changed(checker.load({"format": 2, "id": "s"}), facts)
    assert verdicts(design, "cec", "liquid-air-space") == {"#1": verdict}
    named = "transformers.clearance_to_combustibles" in " ".join(checker.check(design, "cec").warnings)
    assert named == (verdict == "unknown")


def test_a_row_of_a_fleet_on_a_roof_exposes_the_building_below():
    row = {"id": "s", "location": "outdoor", "transformers.insulation": "mineral oil", "exposures.distance": "90 m"}
    row |= {"exposures.distance_from_containment": "89 m"}
    table = pl.DataFrame([row | {"id": level, "room.level": level} for level in ("ground", "roof")])
    assert checker.check(checker.Fleet(table), "br-al-it37").table["verdict"].to_list() == ["incomplete", "fails"]


GRID = {"columns": 3, "column_spacing": "10 m", "rows": 2, "row_spacing": "12 m"}


def test_a_grid_is_the_same_as_its_units_stated_one_by_one():
    once = site({"count": 6}, transformers=[TANK | GRID], bunds=[BUND | GRID], firewalls=[WALL | GRID])
    places = list(enumerate(((x, y) for y in (0, 12) for x in (0, 10, 20)), 1))
    each = site(
        transformers=[box(f"T1-{n}", x, y, 4, 4, 4) for n, (x, y) in places],
        bunds=[box(f"B1-{n}", x - 1, y - 1, 6, 6) for n, (x, y) in places],
        firewalls=[WALL | line(f"W-{n}", (x + 6, y - 3), (x + 6, y + 7), 5) for n, (x, y) in places],
    )
    assert once == each == checker.load(once.model_dump(mode="json", exclude_none=True))


@pytest.mark.parametrize(
    ("unit", "shape", "fault"),
    [
        ({"count": 5}, GRID, r"transformers\[0\].count: is 6 on the plan"),
        ({}, {"columns": 2}, "column_spacing: is required with columns"),
        ({}, {"row_spacing": "9 m"}, "rows: is required with row_spacing"),
        ({}, GRID | {"row_spacing": "3 m"}, r"plan.transformers\[0\]: overlaps"),
        ({}, GRID | {"rows": 70}, "makes 210 transformers"),
        ({}, GRID | {"rows": 1000, "columns": 1000}, "makes 1,000,000 shapes"),
        ({}, {"joined": "skid"}, "is not on the plan"),
    ],
)
def test_a_bad_grid_or_joint_is_refused_at_its_own_entry(unit, shape, fault):
    with pytest.raises(InputError, match=fault):
        site(unit, transformers=[TANK | shape])


def test_an_opening_is_measured_from_the_ground():
    with pytest.raises(InputError, match="sill: is above its height"):
        site(openings=[line("window", (8, 1), (8, 2), 1.5, sill=12)])
    with pytest.raises(InputError, match="is below its building's base"):
        site(buildings=[HUT | {"base": "3 m"}], openings=[line("door", (8, 1), (8, 2), 2)])


def test_a_name_that_reads_like_a_part_past_a_wall_is_still_held_to_the_plan():
    name = "hut, past gate"
    listed = {"exposures": [{"id": name, "distance": "40 m"}]}
    with pytest.raises(checker.InputError, match="is worked out from the plan"):
        site(more=listed, buildings=[box(name, 7, 0, 4, 4, 4)])
