"""FM Data Sheet 5-4 of 2025: each cell of its tables in both units, worked cases, and designs that are plainly bad.

The figures are typed here from the sheet, apart from the pack. The sheet has no worked cases, so those are our reading.
"""

import pytest

import checker
from checker.compliance.language.evaluator import Evaluator
from checker.compliance.packs.judging import Verdicts
from checker.compliance.verdicts import FINDINGS
from checker.installation.columns import Sites
from checker.installation.paths.changes import changed
from tests.rules.trial import LIBRARY
from tests.support import blank

CODE = "fm-5-4:2025"
METRES = {3: 0.9, 5: 1.5, 15: 4.6, 25: 7.6, 50: 15.2, 100: 30.5}  # as printed beside each figure in feet
VOLUME, GAP = "transformers.liquid_volume", "exposures.distance_from_containment"
OIL = {"transformers.insulation": "mineral oil"}
ESTER = {"transformers.insulation": "natural ester", "transformers.liquid_approved": True}
APPROVED_UNIT = ESTER | {"transformers.unit_approved": True, "transformers.rating": "10 MVA"}
UNAPPROVED_ESTER = ESTER | {"transformers.liquid_approved": False}
YARD = OIL | {"location": "outdoor", "yard.nothing_else_near": True, "exposures.kind": "building"}
ROOM = OIL | {"location": "indoor", "room.floor_on_earth": True, "room.suppression": "none"}
NONCOMBUSTIBLE = {"exposures.construction": "noncombustible", "exposures.fire_rating": "none"}
COMBUSTIBLE = NONCOMBUSTIBLE | {"exposures.construction": "combustible"}
RATED = NONCOMBUSTIBLE | {"exposures.fire_rating": "2 h"}

# The volumes at each end of a row. One that the two units put in different rows takes the stricter.
SMALL = ("499 gal", "1.89 m3")
MEDIUM = ("500 gal", "501 gal", "1.9 m3", "4999 gal", "5000 gal", "18.9 m3")
LARGE = ("5001 gal", "19 m3", "19.1 m3")
UNDER, AT, OVER = ("9999 gal", "37.8 m3"), ("10000 gal",), ("10001 gal", "38 m3", "38.1 m3")


def verdicts(rule, facts, cases):
    """The rule's verdict for each case, which is a change to the facts."""
    pack, start = LIBRARY.pack(CODE), changed(blank(), facts)
    judged = Verdicts(pack, Evaluator(Sites.of([changed(start, case) for case in cases])))
    return [FINDINGS[at] for at in judged.at_sites(next(each for each in pack.rules if each.id == rule))]


def around(feet, metres=None):
    """Lengths below, at and above a limit in each unit, with the verdict of each."""
    metres = metres or METRES[feet]
    short = {f"{feet - 0.45:g} ft": "fail", f"{metres - 0.04:g} m": "fail"}
    return short | dict.fromkeys((f"{feet} ft", f"{feet + 0.1:g} ft", f"{metres} m", f"{metres + 0.01:g} m"), "pass")


def assert_limit(rule, facts, volumes, path, expected):
    cases = [{VOLUME: volume, path: value} for volume in volumes for value in expected]
    assert verdicts(rule, facts, cases) == [*expected.values()] * len(volumes)


@pytest.mark.parametrize(
    ("liquid", "volumes", "row"),
    [
        (APPROVED_UNIT, UNDER + OVER, (3, 3, 3)),
        (ESTER, UNDER, (5, 5, 25)),
        (ESTER, AT + OVER, (15, 15, 50)),
        (OIL, SMALL, (5, 15, 25)),
        (OIL, MEDIUM, (15, 25, 50)),
        (OIL, LARGE, (25, 50, 100)),
        (UNAPPROVED_ESTER, LARGE, (25, 50, 100)),
    ],
)
def test_distances_to_walls(liquid, volumes, row):
    for wall, feet in zip((RATED, NONCOMBUSTIBLE, COMBUSTIBLE), row, strict=True):
        assert_limit("to-buildings", YARD | liquid | wall, volumes, GAP, around(feet))


@pytest.mark.parametrize(
    ("liquid", "volumes", "x", "ys", "z"),
    [
        (ESTER, UNDER + AT, 5, (5, 25), 25),
        (ESTER, OVER, 15, (15, 50), 50),
        (OIL, SMALL, 5, (15, 25), 25),
        (OIL, MEDIUM, 15, (25, 50), 50),
        (OIL, LARGE, 25, (50, 100), 100),
    ],
)
def test_barriers_before_walls(liquid, volumes, x, ys, z):
    paths = ("exposures.firewall_from_containment", "exposures.firewall_past_containment", "exposures.firewall_height")
    barrier = {"exposures.firewall_rating": "2 h", "exposures.firewall_concrete": True, "exposures.height": "200 ft"}
    for wall, y in zip((NONCOMBUSTIBLE, COMBUSTIBLE), ys, strict=True):
        if x == y:  # a wall behind the barrier is then far enough without it, so the size is read from the term
            assert_terms(YARD | liquid | wall | {VOLUME: volumes[0]}, barrier_x=x, barrier_y=y, table_z=z)
            continue
        ample = dict(zip(paths, (f"{x + 0.1} ft", "200 ft", "200 ft"), strict=True)) | {GAP: f"{x + 1} ft"}
        for path, feet in zip(paths, (x, y, z), strict=True):
            assert_limit("to-buildings", YARD | liquid | wall | barrier | ample, volumes, path, around(feet))


def assert_terms(facts, **feet):
    evaluator, terms = Evaluator(Sites.of([changed(blank(), facts)])), LIBRARY.pack(CODE).terms
    found = {name: float(evaluator.span(terms[name]).least[0]) / 0.3048 for name in feet}
    assert found == pytest.approx(feet)


@pytest.mark.parametrize(
    ("liquid", "volumes", "feet"),
    [
        (APPROVED_UNIT, UNDER + OVER, 3),
        (ESTER, UNDER + AT, 5),
        (ESTER, OVER, 25),
        (OIL, SMALL, 5),
        (OIL, MEDIUM, 25),
        (OIL, LARGE, 50),
    ],
)
def test_distances_between_units(liquid, volumes, feet):
    assert_limit("between-units", YARD | liquid | {"exposures.kind": "transformer"}, volumes, GAP, around(feet))


@pytest.mark.parametrize(
    ("volumes", "heights", "reach"),
    [
        (("999 gal", "3.78 m3"), ("10 ft",), None),
        (("1000 gal", "1001 gal", "3.8 m3", "5000 gal"), ("24.5 ft", "7.49 m"), (15, 4.5)),
        (("1000 gal", "3.8 m3", "5000 gal"), ("25 ft", "25.1 ft", "7.5 m", "7.51 m"), None),
        (LARGE, ("10 ft", "49 ft", "14.99 m"), (25, 7.5)),
        (LARGE, ("50 ft", "50.1 ft", "15 m", "15.01 m"), None),
    ],
)
def test_exposed_roofs(volumes, heights, reach):
    """With the containment against the wall, the depth of exposed roof is the table's W."""
    expected = around(*reach) if reach else {"0 m": "not_applicable"}
    for height in heights:
        facts = YARD | NONCOMBUSTIBLE | {GAP: "0 m", "exposures.height": height}
        assert_limit("exposed-roof", facts, volumes, "exposures.roof_covering_depth", expected)


SPRINKLERS = {"room.suppression": "sprinkler", "room.suppression_density": "0.3 gpm/ft2", "room.drain": True}
SPRINKLERS |= {"room.height": "4 m", "firefighting.hose_flow": "500 gpm", "firefighting.water_duration": "1 h"}
UNDIVIDED = {"transformers.count": 2, "substation.unit_partition_rating": "none"}
FROM_100 = ("100 gal", "101 gal", "380 L", "381 L")


@pytest.mark.parametrize(
    ("rule", "facts", "volumes", "minutes"),
    [
        ("room-for-lesser-hazards", ESTER, ("99 gal", "20000 gal"), 60),
        ("room-for-lesser-hazards", {}, ("99 gal", "378 L"), 60),
        ("room-for-oil", {}, FROM_100, 180),
        ("room-for-oil", UNDIVIDED | {"substation.unit_partition_rating": "3 h"}, FROM_100, 180),
        ("room-for-oil", UNDIVIDED | SPRINKLERS, FROM_100, 180),
        ("room-for-oil", SPRINKLERS, FROM_100, 60),
    ],
)
def test_room_ratings(rule, facts, volumes, minutes):
    expected = {f"{minutes - 1} min": "fail", f"{minutes} min": "pass", f"{minutes + 1} min": "pass"}
    assert_limit(rule, ROOM | facts, volumes, "room.fire_rating", expected)


@pytest.mark.parametrize(
    ("heights", "short", "enough"),
    [
        (("15 ft", "4.6 m"), ("0.29 gpm/ft2", "11.9 mm/min"), ("0.3 gpm/ft2", "12 mm/min")),
        (("15.2 ft", "30 ft", "9.1 m"), ("0.36 gpm/ft2", "14.9 mm/min"), ("0.4 gpm/ft2", "15 mm/min")),
        (("30.1 ft", "40 ft", "12 m"), ("0.69 gpm/ft2", "28 mm/min"), ("0.7 gpm/ft2", "29 mm/min")),
        (("40.1 ft", "45 ft", "14 m"), ("0.79 gpm/ft2", "32 mm/min"), ("0.8 gpm/ft2", "33 mm/min")),
    ],
)
def test_densities_of_data_sheet_7_32_without_drainage(heights, short, enough):
    expected = dict.fromkeys(short, "fail") | dict.fromkeys(enough, "review")
    for height in heights:
        facts = ROOM | SPRINKLERS | {"room.fire_rating": "1 h", "room.drain": False, "room.height": height}
        assert_limit("room-for-oil", facts, ["200 gal"], "room.suppression_density", expected)


def test_the_faggiano_pair_fails_by_distance_and_by_its_wall():
    pair = YARD | {VOLUME: "18300 L", "exposures.kind": "transformer", "exposures.distance": "7.3 m"}
    wall = {"exposures.firewall_rating": "2 h", "exposures.firewall_beyond": "1 m"}
    wall |= {"exposures.bund_past_firewall": False}
    cases = [{}, wall | {"exposures.firewall_above": "0.26 m"}, wall | {"exposures.firewall_above": "0.3 m"}]
    assert verdicts("between-units", pair, cases) == ["fail", "fail", "pass"]


def test_300_gallons_ten_feet_from_a_wall():
    cases = [RATED, NONCOMBUSTIBLE, NONCOMBUSTIBLE | ESTER]
    assert verdicts("to-buildings", YARD | {VOLUME: "300 gal", GAP: "10 ft"}, cases) == ["pass", "fail", "pass"]


def test_a_barrier_need_only_top_a_low_building_by_its_parapet():
    facts = YARD | COMBUSTIBLE | {VOLUME: "6000 gal", "exposures.height": "30 ft"}
    assert_terms(facts, barrier_x=25, barrier_y=100, barrier_z=32.5)


def test_the_first_ten_feet_of_a_roof_behind_a_3_h_barrier():
    facts = YARD | NONCOMBUSTIBLE | {VOLUME: "3000 gal", GAP: "5 ft", "exposures.height": "20 ft"}
    facts |= {"exposures.firewall_rating": "3 h", "exposures.firewall_from_containment": "5 ft"}
    facts |= {"exposures.firewall_past_containment": "25 ft", "exposures.firewall_height": "22.5 ft"}
    assert_terms(facts, roof_w=15, roof_depth=10)
    assert verdicts("to-buildings", facts, [{}]) == ["pass"]
    cases = [{"exposures.roof_covering_depth": depth} for depth in ("9.5 ft", "10 ft")]
    assert verdicts("exposed-roof", facts, cases) == ["fail", "pass"]


def test_600_litres_of_oil_indoors_needs_3_h():
    cases = [{"room.fire_rating": rating} for rating in ("2 h", "3 h")]
    assert verdicts("room-for-oil", ROOM | {VOLUME: "600 L"}, cases) == ["fail", "pass"]


@pytest.mark.parametrize(
    ("facts", "failed"),
    [
        (
            YARD | {VOLUME: "20000 L", "exposures.construction": "combustible", "exposures.distance": "0.5 m"},
            {"to-buildings"},
        ),
        (
            YARD | {VOLUME: "6500 gal", "exposures.construction": "combustible", "exposures.distance": "10 ft"},
            {"to-buildings"},
        ),
        (
            YARD | {VOLUME: "6500 gal", "exposures.kind": "transformer", "exposures.distance": "10 ft"},
            {"between-units"},
        ),
        (
            ROOM | {VOLUME: "500 L", "room.fire_rating": "30 min", "room.containment_volume": "0 L"},
            {"room-for-oil", "room-containment"},
        ),
    ],
)
def test_a_plainly_bad_design_fails_on_few_facts(facts, failed):
    findings = checker.check(changed(blank(), facts), [CODE]).codes[0].findings
    assert {finding.rule for finding in findings if finding.verdict == "fail"} == failed


def test_mineral_oil_gains_nothing_by_being_called_approved():
    facts = YARD | NONCOMBUSTIBLE | {VOLUME: "6000 gal", GAP: "10 ft"}
    assert verdicts("to-buildings", facts, [APPROVED_UNIT | OIL, APPROVED_UNIT]) == ["fail", "pass"]
