"""Rules over pairs of a unit and an exposure, and a table typed in from the user's own standard."""

import weakref
from itertools import permutations

import numpy as np
import polars as pl
import pytest

import checker
from checker.errors import InputError
from checker.installation.columns import Sites
from checker.installation.paths.changes import changed
from checker.report.phrases import ONLY_LISTED
from checker.report.sections.fleets import limits
from checker.report.sections.headline import headline
from tests.installation.outdoors.filled import DISTANCES, own_pack
from tests.support import ROOT

OIL = {"id": "T1", "insulation": "mineral oil", "liquid_volume": "9000 L"}
WALL = {"id": "house", "kind": "building", "construction": "noncombustible", "fire_rating": "none"}
OPEN = {"firewall_rating": "none"}
FIREWALL = {
    "firewall_rating": "2 h",
    "firewall_above": "0.3 m",
    "firewall_beyond": "0.6 m",
    "bund_past_firewall": False,
}


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return own_pack(tmp_path_factory.mktemp("packs"))


def site(*exposures, units=(OIL,), **more):
    return checker.load(
        {"format": 2, "id": "s", "location": "outdoor", "transformers": units, "exposures": exposures} | more
    )


def found(design, pack, code="ours"):
    findings = checker.check(design, code, rules=pack).codes[0].findings
    return {f.subject: f for f in sorted(findings, key=lambda f: f.verdict != "pass") if f.verdict != "not_applicable"}


@pytest.mark.parametrize(
    ("volume", "needs"),
    [("1999 L", 4.6), ("2000 L", 7.6), ("2001 L", 7.6), ("19999 L", 7.6), ("22000 L", 15.24), ("50000 L", 15.24)],
)
def test_each_band_and_the_stricter_row_between_two(pack, volume, needs):
    def at(metres):
        exposure = WALL | OPEN | {"distance_from_containment": f"{metres:.3f} m"}
        return found(site(exposure, units=[OIL | {"liquid_volume": volume}]), pack)["T1 to house"]

    assert [at(needs + step).verdict for step in (-0.01, 0, 0.01)] == ["fail", "pass", "pass"]
    assert any("stricter" in step.label for step in at(needs).working) == (volume in ("2000 L", "22000 L"))
    assert at(needs).source == "Standard X, 2020, our copy"


@pytest.mark.parametrize(
    ("unit", "exposure"),
    [
        ({"liquid_volume": "50001 L"}, WALL),
        ({"insulation": "askarel"}, WALL),
        ({}, {"id": "house", "kind": "equipment"}),
    ],
)
@pytest.mark.parametrize("distance", ["0.1 m", "500 m"])
def test_a_blank_cell_is_a_review(pack, unit, exposure, distance):
    design = site(exposure | OPEN | {"distance_from_containment": distance}, units=[OIL | unit])
    assert found(design, pack)["T1 to house"].verdict == "review"


@pytest.mark.parametrize("kind", ["building", "opening", "transformer", "boundary"])
@pytest.mark.parametrize(
    ("spoilt", "verdict"),
    [
        ({}, "pass"),
        ({"firewall_rating": "119 min"}, "fail"),
        ({"firewall_above": "0.29 m"}, "fail"),
        ({"firewall_beyond": "0.59 m"}, "fail"),
        ({"firewall_above": None}, "unknown"),
        ({"bund_past_firewall": None}, "unknown"),
        ({"distance_from_containment": "0 m"}, "unknown"),
    ],
)
def test_a_firewall_must_be_rated_and_reach_far_enough(pack, kind, spoilt, verdict):
    exposure = WALL | {"kind": kind, "distance_from_containment": "2 m"} | FIREWALL | spoilt
    assert found(site(exposure), pack)["T1 to house"].verdict == verdict


def test_walls_whose_figures_are_blank_go_to_review(tmp_path):
    pack, near = own_pack(tmp_path, walls="| | |\n"), WALL | {"distance_from_containment": "5 m"}
    cases = near | OPEN, near | FIREWALL, near | OPEN | {"fire_rating": "4 h"}
    assert [found(site(case), pack)["T1 to house"].verdict for case in cases] == ["fail", "review", "review"]


def test_a_rated_wall_takes_its_own_column(pack):
    cases = (("2 h", "4.6 m"), ("2 h", "4.59 m"), ("119 min", "4.6 m"))
    exposures = (WALL | OPEN | {"fire_rating": rating, "distance_from_containment": gap} for rating, gap in cases)
    assert [found(site(each), pack)["T1 to house"].verdict for each in exposures] == ["pass", "fail", "fail"]


@pytest.mark.parametrize(
    ("row", "fault"),
    [
        ("mineral oil | 2000 | 1 | 1 | 1 | 1 | 1 | 1 | 1", 'row 5: "2000" is not a band'),
        ("mineral oil | > 2 L and > 9 L | 1 | 1 | 1 | 1 | 1 | 1 | 1", "two limits on one side"),
        ("mineral oil | < 9 m | 1 | 1 | 1 | 1 | 1 | 1 | 1", "is not a band"),
        ("mineral oil | 9 L to 2 L | 1 | 1 | 1 | 1 | 1 | 1 | 1", "put the smaller figure first"),
        ("mineral oil |  | 1 | 1 | 1 | 1 | 1 | 1 | 1", "has figures but a blank key"),
        ("mineral oil | any | 1 | 1", "has 4 cells where the heading has 9"),
        ("mineral oil | any | 2 h | 1 | 1 | 1 | 1 | 1 | 1", "row 5, Rated wall"),
        ("mineral oil | > 2.000 L | 1 | 1 | 1 | 1 | 1 | 1 | 1", "write 2000 or 2"),
        ("petrol | any | 1 | 1 | 1 | 1 | 1 | 1 | 1", "is not one of the choices"),
    ],
)
def test_a_slip_in_the_grid_is_named(tmp_path, row, fault):
    with pytest.raises(InputError, match=fault):
        checker.check(site(WALL), "ours", rules=own_pack(tmp_path, DISTANCES + row))


def test_a_typed_table_answers_to_its_title(pack):
    assert checker.check(site(WALL), "Standard X:2020", rules=pack).codes[0].code == "ours:own"


def test_hours_in_a_column_of_minutes_are_refused(tmp_path):
    with pytest.raises(InputError, match="write 2 h, or 2 min"):
        checker.check(site(WALL), "ours", rules=own_pack(tmp_path, walls="120 | 2 | 0.3 | 0.6"))


@pytest.mark.parametrize(
    "band", ["2000 to 9000 L", "2000 L - 9 m3", "2000\u20139000 L", ">2000L, <=9000L", "Less than 9001 L"]
)
def test_a_band_is_read_as_it_is_printed_and_a_dash_is_a_blank(tmp_path, band):
    pack = own_pack(tmp_path, f"mineral oil | {band} | n/a | 5 | - | | | |")

    def verdict(volume, **more):
        exposure = WALL | OPEN | {"distance_from_containment": "5 m"} | more
        return found(site(exposure, units=[OIL | {"liquid_volume": volume}]), pack)["T1 to house"].verdict

    assert [verdict("9000 L"), verdict("9001 L")] == ["pass", "review"]
    assert verdict("9000 L", construction="combustible") == "review"


def test_like_units_are_asked_how_far_apart_they_stand(pack):
    gap = {"id": "T2", "unit": "T1", "kind": "transformer", "distance_from_containment": "90 m"}
    findings = found(site(gap, units=[OIL | {"count": 2}, OIL | {"id": "T2"}]), pack)
    assert findings["T1 to the next unit"].verdict == "unknown"


def test_a_spill_is_no_further_than_its_unit(pack):
    verdicts = [found(site(WALL | OPEN | {"distance": gap}), pack)["T1 to house"].verdict for gap in ("7 m", "8 m")]
    assert verdicts == ["fail", "unknown"]
    behind = site(WALL | OPEN | {"distance": "2 m", "distance_from_containment": "20 m"})
    assert found(behind, pack)["T1 to house"].verdict == "fail"


def test_what_is_not_listed_is_asked_for(pack):
    far, two = WALL | {"distance_from_containment": "90 m"}, [OIL, OIL | {"id": "T2"}]
    assert found(site(), pack)["T1 to its surroundings"].missing == ("exposures",)
    assert checker.check(site(far), "ours", rules=pack).verdict == "complies"
    assert found(site(far | {"unit": "T1"}, units=two), pack)["T2 to its surroundings"].verdict == "unknown"
    for units in (two, [OIL | {"count": 2}]):
        assert found(site(far, units=units), pack)["T1 to the next unit"].verdict == "unknown"


def row_of(count, *pairs, more=()):
    far = OPEN | {"kind": "transformer", "distance": "92 m", "distance_from_containment": "90 m"}
    gaps = [far | {"unit": f"T{a}", "id": f"T{b}"} for pair in pairs for a, b in permutations(pair)]
    return site(*gaps, *(far | each for each in more), units=[OIL | {"id": f"T{n + 1}"} for n in range(count)])


@pytest.mark.parametrize(
    ("design", "unknown"),
    [
        (row_of(3, "12", "23"), {"T1 to T3", "T3 to T1"}),
        (row_of(3, "12", "23", "13"), set()),
        (row_of(4, "12", "23", "34"), {"T1 to the other units", "T2 to T4", "T3 to T1", "T4 to the other units"}),
        (row_of(4, "12", "23", "34", more=[{}]), set()),
        (row_of(4, "12", "23", "34", more=[{"id": "the other units"}]), set()),
        (row_of(2, more=[{"id": "the utility's"}]), {"T1 to T2", "T2 to T1"}),
        (row_of(2, more=[{"id": "shed", "kind": None}]), {"T1 to the next unit", "T2 to the next unit"}),
    ],
)
def test_two_units_with_no_distance_between_them_are_unknown(pack, design, unknown):
    findings = found(design, pack)
    assert {name for name in findings if findings[name].verdict != "pass" and "shed" not in name} == unknown
    assert checker.check(design, "ours", rules=pack).verdict == ("incomplete" if unknown else "complies")


def test_a_unit_called_by_a_number_is_not_taken_for_all_the_rest(pack):
    gap = {"id": "#2", "unit": "#1", "kind": "transformer", "distance": "90 m"}
    assert "#1 to #3" in found(site(gap, units=[OIL | {"id": f"#{n}"} for n in (1, 2, 3)]), pack)


def test_a_result_says_that_only_the_listed_exposures_were_checked(pack):
    assert ONLY_LISTED in headline(checker.check(site(WALL), "ours", rules=pack)).text
    assert ONLY_LISTED not in headline(checker.check(site(WALL, location="indoor"), "nfpa-70")).text
    table = pl.DataFrame({"id": ["a"], "location": ["outdoor"], "exposures.distance": ["9 m"]})
    said = [ONLY_LISTED in limits(checker.check(each, "ours", rules=pack)) for each in (table, table[:, :2])]
    assert said == [True, False]


def test_two_units_are_as_far_apart_from_either_side(pack):
    small = OIL | {"liquid_volume": "500 L"}
    gap = {"id": "T2", "unit": "T1", "kind": "transformer", "distance": "3 m", "distance_from_containment": "2 m"}
    findings = found(site(gap | OPEN, units=[small, OIL | {"id": "T2"}]), pack)
    assert {name: finding.verdict for name, finding in findings.items()} == {"T1 to T2": "pass", "T2 to T1": "fail"}


def test_every_remedy_cures_its_own_pair(pack):
    listed = site(
        WALL | OPEN | {"distance": "3 m", "distance_from_containment": "2 m"}, units=[OIL, OIL | {"id": "T2"}]
    )
    for design in (listed, checker.load(ROOT / "examples" / "yard.yaml")):
        failures = [finding for finding in found(design, pack).values() if finding.verdict == "fail"]
        assert len(failures) == 2
        for finding, route in ((each, route) for each in failures for route in each.routes):
            after = checker.check(changed(design, route.set), "ours", rules=pack).codes[0].findings
            assert [f.verdict for f in after if (f.rule, f.subject) == (finding.rule, finding.subject)] == ["pass"]


def plain_pack(folder):
    rule = "require: exposures.distance_from_containment >= 6 m or common.shielded, clause: '1', topic: clearance"
    head = "id: plain\nedition: 1\ntitle: Plain\nscope: Yards.\nsource: Made up\n"
    (folder / "plain.yaml").write_text(f"{head}rules: [{{id: gap, basis: text, says: Keep apart., {rule}}}]")
    return folder


def test_the_yard_facts_and_the_exposures_give_each_other(tmp_path):
    for distance, verdict in (("5 m", "fail"), ("6 m", "pass")):
        design = site(yard={"distance_to_structures": distance, "firewall": False})
        assert found(design, plain_pack(tmp_path), "plain")["T1 to its surroundings"].verdict == verdict

    def small(*exposures, **yard):
        design = site(*exposures, units=[OIL | {"liquid_volume": "500 L"}], yard=yard)
        return next(f for f in checker.check(design, "nfpa-850").codes[0].findings if f.clause == "5.2.4.6").verdict

    near, far = (WALL | {"distance_from_containment": gap} for gap in ("1 m", "2 m"))
    assert [small(far), small(near | OPEN), small(near | FIREWALL)] == ["pass", "fail", "review"]
    assert small(near | OPEN, distance_to_structures="9 m", firewall=True) == "fail"
    assert small(far, {"id": "shed", "kind": "building"}) == "unknown"


@pytest.mark.parametrize("named", [False, True])
def test_a_fleets_row_gives_its_nearest_exposure(pack, named):
    random = np.random.default_rng(4)
    choices = {
        "transformers.insulation": ["mineral oil", "natural ester", "dry"],
        "transformers.count": ["1", "2", None],
        "exposures.kind": ["building", "transformer", "boundary", None],
        "exposures.construction": ["combustible", "noncombustible", None],
        "exposures.distance_from_containment": ["1 m", "8 m", "40 m", "40 m", None],
        "exposures.firewall_rating": ["none", None],
    } | ({"exposures.id": ["#1", "shed", None]} if named else {})
    table = {path: [own[at] for at in random.integers(len(own), size=150)] for path, own in choices.items()}
    table |= {"id": [f"s{n}" for n in np.sort(random.integers(90, size=150))], "location": ["outdoor"] * 150}
    table["transformers.liquid_volume"] = [
        None if unit == "dry" else "9000 L" for unit in table["transformers.insulation"]
    ]
    table["exposures.id"] = [name and name.replace("#1", "kiosk") for name in table.get("exposures.id", [None] * 150)]
    whole = {id: (None, "yes", "yes", "no")[int(id[1:]) % 4] for id in table["id"]}
    table["yard.nothing_else_near"] = [whole[id] for id in table["id"]]
    frame = pl.DataFrame(table if named else {k: v for k, v in table.items() if k != "exposures.id"})
    fleet = dict(checker.check(frame, "ours", rules=pack).table.select("id", "verdict").iter_rows())
    for (id,), rows in frame.group_by("id"):
        parts = [
            [{k.split(".")[1]: v for k, v in row.items() if k.startswith(key) and v} for row in rows.to_dicts()]
            for key in ("transformers", "exposures")
        ]
        exposures = [each | {"unit": f"#{number}", "nearest": True} for number, each in enumerate(parts[1], 1) if each]
        design = site(*exposures, units=parts[0], yard={"nothing_else_near": whole[id]})
        assert checker.check(design, "ours", rules=pack).verdict == fleet[id], id
    assert {"complies", "fails", "incomplete"} <= set(fleet.values())


SHAPE = {"id": "T1", "x": "0 m", "y": "0 m", "length": "4 m", "width": "4 m", "height": "3 m"}


@pytest.mark.parametrize(
    ("more", "fault"),
    [
        ({"exposures": [{"unit": "T9"}]}, r'exposures\[0\].unit: "T9" is not among the transformers'),
        ({"exposures": [WALL, WALL]}, "is already taken"),
        (
            {
                "transformers": [OIL, OIL | {"id": "T2"}],
                "exposures": [
                    {"id": a, "unit": b, "distance": gap} for a, b, gap in [("T1", "T2", "9 m"), ("T2", "T1", "2 m")]
                ],
            },
            r"exposures\[0\].distance: is only 2 m from the other unit's side",
        ),
        ({"plan": {"transformers": [SHAPE]}, "transformers": [OIL | {"height": "5 m"}]}, "is only 3 m on the plan"),
        ({"plan": {"transformers": [SHAPE | {"id": "T9"}]}}, "is not among the transformers"),
        ({"plan": {"transformers": [SHAPE | {"height": None}]}}, "height: is required"),
        ({"plan": {"transformers": [SHAPE], "buildings": [SHAPE | {"id": "B"}]}}, 'overlaps "B"'),
        (
            {"plan": {"transformers": [SHAPE], "bunds": [{"id": "B", "outline": "9 m, 9 m; 9 m, 12 m; 12 m, 9 m"}]}},
            "no transformer",
        ),
        ({"plan": {"bunds": [{"id": "B", "outline": "0 m, 0 m; 2 m, 2 m; 0 m, 2 m; 2 m, 0 m"}]}}, "crosses itself"),
        ({"plan": {"boundaries": [{"id": "B", "line": "0, 0; 2, 2"}]}}, "needs a unit"),
        ({"plan": {"boundaries": [{"id": "B", "line": "1 m, 1 m; 1 m, 1 m"}]}}, "has no length"),
        ({"plan": {"transformers": [SHAPE]}, "transformers": [OIL | {"count": 2}]}, "stands for several units"),
        (
            {
                "plan": {"transformers": [SHAPE], "buildings": [SHAPE | {"id": "B", "x": "5 m"}]},
                "exposures": [{"id": "B", "distance": "50 m"}],
            },
            "is worked out from the plan",
        ),
    ],
)
def test_a_fault_in_a_yard_is_named(more, fault):
    with pytest.raises(InputError, match=fault):
        site(**more)


def test_a_decision_lapses_when_a_shape_moves(pack):
    def drawn(x, **more):
        house = SHAPE | {"id": "house", "x": x, "construction": "combustible"}
        departure = {"code": "ours", "rule": "to-buildings", "justification": "A study.", "approval": "Letter 12"}
        return site(plan={"transformers": [SHAPE], "buildings": [house]}, departures=[departure | more])

    def verdict(design, **since):
        return checker.check(design, "ours", rules=pack, **since).verdict

    judged = {"exposures.T1 to house.distance": "5.12 m"}
    assert [verdict(drawn(x, facts=judged)) for x in ("9.1234 m", "8 m")] == ["departures", "fails"]
    assert [verdict(drawn(x), since=drawn("9 m")) for x in ("9 m", "8 m")] == ["departures", "fails"]


def test_a_site_whose_rows_disagree_does_not_stop_its_fleet(pack):
    table = {"id": ["bad", "bad", "good", "good", "self"], "transformers.id": ["T1", "T2", "T1", "T2", "T1"]}
    table |= {
        "exposures.id": ["T2", "T1", "T2", "T1", "T1"],
        "exposures.distance": ["20 m", "2 m", "2 m", "2 m", "2 m"],
    }
    shared = {"location": "outdoor", "exposures.kind": "transformer", "exposures.firewall_rating": "none"}
    shared |= {"transformers.insulation": "mineral oil", "transformers.liquid_volume": "9000 L"}
    result = checker.check(
        pl.DataFrame(table | {path: [text] * 5 for path, text in shared.items()}), "ours", rules=pack
    )
    assert dict(result.table.select("id", "verdict").iter_rows())["good"] == "fails"
    assert result.problems["id"].to_list() == ["bad", "self"]


def test_a_zero_in_the_table_passes_nothing(tmp_path):
    pack = own_pack(tmp_path, "mineral oil | any | 0 | 0 | 0 | 0 | 0 | 0 | 0\n")
    assert found(site(WALL | OPEN | {"distance_from_containment": "1 m"}), pack)["T1 to house"].verdict == "review"


def test_columns_are_freed_without_the_collector():
    """A fleet's chunks would otherwise pile up in memory."""
    sites = Sites.of([site(WALL)])
    assert not sites.unlisted("exposures").any()
    alive = weakref.ref(sites)
    del sites
    assert alive() is None
