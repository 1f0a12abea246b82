"""Units on platforms and roofs, and parts that are set in a building's face."""

import pytest

import checker
from tests.installation.outdoors.solid_yards import BRICK, BUND, RATED, TIMBER, box, line, pairs, site, verdicts
from tests.installation.outdoors.test_hopeful_yards import HALL, metres
from tests.installation.outdoors.test_told_of import FM, IT37, listed

UNFENCED = {"room": {"qualified_access_only": False}, "guarding": {"barrier": "none", "danger_signs": True}}
BARE = metres(enclosure_height=4, live_part_height=7) | {"enclosed": False, "primary_voltage": "20 kV"}


@pytest.mark.parametrize(("code", "rule"), [("cec", "live-parts"), ("es-rat", "fence")])
@pytest.mark.parametrize(("base", "verdict"), [(4, "pass"), (2, "fail"), (0, "fail")])
def test_a_plan_bears_out_a_platform_that_is_as_high_as_its_unit_is_tall(code, rule, base, verdict):
    design = site(BARE, UNFENCED, transformers=[box("T1", 0, 0, 2, 2, 4, base=base)])
    assert list(verdicts(design, code, rule).values()) == [verdict]


@pytest.mark.parametrize(("raised", "verdict"), [(True, "pass"), (None, "fail")])
def test_a_listed_unit_may_say_that_it_has_such_a_platform(raised, verdict):
    design = listed(HALL, units=[BARE | {"height": "4 m", "raised": raised}], **UNFENCED)
    assert list(verdicts(design, "cec", "live-parts").values()) == [verdict]


@pytest.mark.parametrize(("code", "rule"), [(IT37, "oil-to-equipment"), (FM, "between-units")])
@pytest.mark.parametrize(
    ("unit", "verdict"),
    [
        (metres(enclosure_height=1, live_part_height=4), "pass"),
        (metres(live_part_height=4.8) | {"enclosed": True}, "pass"),
        (metres(live_part_height=4.8), "fail"),
        (metres(enclosure_height=3), "fail"),
    ],
)
def test_a_firewall_must_top_a_unit_where_its_own_figures_put_it(code, rule, unit, verdict):
    wall = line("W", (6, -2), (6, 6), 4.3, rating="2 h")
    design = site(unit, bunds=[BUND], firewalls=[wall], equipment=[box("E", 8, 0, 2, 4, 2)])
    assert verdicts(design, code, rule)["T1 to E"] == verdict
    assert any("higher than it is drawn" in each for each in checker.check(design, code).warnings) == (
        verdict == "fail"
    )


@pytest.mark.parametrize(("platform", "verdict"), [(0, "pass"), (4.5, "fail")])
def test_a_platform_that_is_not_drawn_still_brings_a_window_nearer(platform, verdict):
    plan = {"buildings": [box("H", 3, -5, 10, 10, 12, **BRICK)], "openings": [line("w", (3, 0), (3, 1), 9, sill=7.5)]}
    unit = metres(enclosure_height=platform) | {"pad_mounted": False}
    design = site(unit, transformers=[box("T1", 0, 0, 1, 1, 1.5)], **plan)
    assert verdicts(design, "cec", "outdoor-distance") == {"T1 to w": verdict}


def test_a_roof_units_heights_may_be_given_from_the_ground():
    plan = {"buildings": [box("H", -5, -5, 20, 20, 10, **BRICK)], "equipment": [box("E", 6, 0, 2, 2, 2, base=10)]}
    design = site(metres(enclosure_height=10), transformers=[box("T1", 0, 0, 2, 2, 2, base=10)], **plan)
    assert pairs(design)["T1 to E"].base_above_unit == 0


@pytest.mark.parametrize(
    ("second", "base", "verdicts_given"),
    [
        (box("T2", 40, 0, 2, 2, 2), "other", ["fail"]),
        (box("T2", 40, 0, 2, 2, 2), "draining pad", ["pass"]),
        (box("T2", 8, 0, 2, 2, 2, base=10), "other", []),
    ],
)
def test_a_unit_on_a_roof_does_not_excuse_the_base_of_one_on_the_ground(second, base, verdicts_given):
    units, hall = [box("T1", 0, 0, 2, 2, 2, base=10), second], box("H", -5, -5, 20, 20, 10, **BRICK)
    design = site(more={"room": {"level": "roof"}, "yard": {"base": base}}, transformers=units, buildings=[hall])
    assert list(verdicts(design, "cec", "base").values()) == verdicts_given


@pytest.mark.parametrize(("code", "rule"), [("cec", "outdoor-distance"), (IT37, "oil-to-buildings")])
@pytest.mark.parametrize(("x", "base", "verdict"), [(9, 0, "fail"), (9, 3, "fail"), (9.3, 0, "pass")])
def test_a_rated_face_does_not_hide_timber_that_is_set_in_it(code, rule, x, base, verdict):
    buildings = [box("hall", 9, -8, 10, 20, 8, **RATED), box("timber", x, 0, 0.5, 4, 3, base=base, **TIMBER)]
    design = site({"pad_mounted": False}, bunds=[BUND], buildings=buildings)
    assert verdicts(design, code, rule)["T1 to timber"] == verdict
