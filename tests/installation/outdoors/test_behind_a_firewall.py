"""A firewall hides what is listed behind it, and does not answer for what a unit's own facts tell of."""

import pytest

import checker
from tests.installation.outdoors.solid_yards import BRICK, box, line, site, verdicts
from tests.rules.own_tables.test_own_tables import typed

PLAN = {
    "bunds": [box("B", -1.5, -1.5, 7, 7, volume="14000 L")],
    "buildings": [box("X", 9, 0, 6, 4, 4, **BRICK)],
    "firewalls": [line("W", (7.5, -20), (7.5, 24), 10, rating="4 h", concrete=True)],
}
ROW = "mineral oil | any | 5 | 8 | 15 | 15 | 8 | 8 | 3 | 6"


def verdict(folder, unit, **grids):
    table = typed(folder, **{"distances": [ROW]} | grids)
    return checker.check(site(unit, **PLAN), "ours", rules=[table]).codes[0].verdict


@pytest.mark.parametrize(("above", "expected"), [("5.9 m", "incomplete"), ("6 m", "complies")])
def test_a_stated_vertical_clearance_is_held_to_the_table_behind_a_firewall(tmp_path, above, expected):
    assert verdict(tmp_path, {"vertical_clearance_to_combustibles": above}) == expected


def test_a_stated_vertical_clearance_is_held_to_a_table_that_asks_no_distance(tmp_path):
    row = ROW.replace("| 5 | 8 |", "| no requirement | no requirement |")
    assert verdict(tmp_path, {"vertical_clearance_to_combustibles": "5 m"}, distances=[row]) == "incomplete"


@pytest.mark.parametrize(
    ("unit", "passes"),
    [
        ({}, True),
        ({"distance_to_fume_vents": "6 m"}, True),
        ({"distance_to_fume_vents": "2 m"}, False),
        ({"mounting_wall": "combustible"}, False),
        ({"mounting_wall": "noncombustible"}, False),
    ],
)
def test_a_firewall_does_not_answer_for_an_unlisted_wall_or_vent(tmp_path, unit, passes):
    assert verdict(tmp_path, unit) == ("complies" if passes else "incomplete")
    found = verdicts(site(unit, **PLAN), "br-al-it37", "oil-to-buildings")
    assert found == {"T1 to X": "pass" if passes else "unknown"}
