"""A review never hides a missed figure of the benchmark, and a duct through a separation is an opening in it."""

import pytest
import yaml

import checker
from checker.report.sections.headline import headline
from tests.support import data

UNIT = {
    "id": "T1",
    "insulation": "mineral oil",
    "rating": "2 MVA",
    "primary_voltage": "11 kV",
    "liquid_volume": "2000 L",
}
FLATS = {"id": "flats", "kind": "building", "construction": "combustible", "distance_from_containment": "1 m"}
YARD = {"format": 2, "location": "outdoor", "codes": ["gb-esqcr"], "transformers": [UNIT], "exposures": [FLATS]}
ROOM = {
    "format": 2,
    "location": "indoor",
    "transformers": [UNIT],
    "room": {
        "fire_rating": "4 h",
        "penetration_rating": "4 h",
        "interior_door": False,
        "suppression": "none",
        "vents_to_indoors": False,
        "vent_ducts": True,
    },
}


def check(base, changes=None, codes=None):
    return checker.check(checker.load(data(changes, base)), codes)


@pytest.mark.parametrize(
    ("base", "changes", "rule"),
    [
        (YARD, {"exposures": [FLATS | {"past_firewall": True}]}, "to-buildings"),
        (YARD, {"room.containment_volume": "10 L"}, "yard-containment"),
        (ROOM, {"codes": ["gb-adb"], "building.dedicated": True, "room.fire_rating": "none"}, "room-for-oil"),
    ],
)
def test_a_missed_figure_is_a_concern_though_the_benchmark_would_allow_a_judgement(base, changes, rule):
    (concern,) = [each for each in check(base, changes).concerns if each.rule == rule]
    assert "or a judgement that less will do" in concern.says


def test_a_route_that_names_no_change_comes_last():
    (finding,) = [each for each in check(YARD, codes=["fm-5-4:2025"]).codes[0].findings if each.rule == "to-buildings"]
    *plain, last = (route.exception for route in finding.remedy_routes)
    assert last == "Metric figures" and plain and not any(plain)


@pytest.mark.parametrize(
    ("code", "rule", "minutes", "suppression"),
    [
        ("bca", "dampers", 120, "none"),
        ("nz-cas1", "seals-and-dampers", 60, "none"),
        ("nz-network-1", "dampers", 120, "none"),
        ("nz-network-2", "seals-and-dampers", 120, "none"),
        ("nz-network-2", "seals-and-dampers", 60, "sprinkler"),
        ("nzfs-letter", "dampers", 240, "none"),
        ("nfpa-850", "dampers", 180, "none"),
        ("nfpa-850", "dampers", 60, "sprinkler"),
        ("fm-5-4:2005", "oil-closures", 180, "none"),
    ],
)
def test_a_duct_through_other_rooms_needs_the_separations_rating_or_a_damper(code, rule, minutes, suppression):
    def is_settled(duct, damper=None):
        changes = {"vault.duct_rating": f"{duct} min", "room.damper_rating": damper, "room.suppression": suppression}
        (finding,) = [each for each in check(ROOM, changes, [code]).codes[0].findings if each.rule == rule]
        return finding.verdict in ("pass", "not_applicable")

    assert is_settled(minutes) and is_settled(0, "4 h") and not is_settled(minutes - 1)


REVIEWS = ("notice", "fire-precautions", "risk-of-interference", "enclosed-spaces")
SIGNED = {"by": "The engineer", "why": "Calculation FE-2."}
GUARDED = YARD | {
    "utility": {"network_substation": True},
    "guarding": {"barrier": "fence", "fence_height": "2.4 m", "danger_signs": True},
    "room": {"qualified_access_only": True},
}
ATTESTED = {"attestations": [{"code": "gb-esqcr", "rule": rule} | SIGNED for rule in REVIEWS]}
UNMEASURED = [
    ({"exposures": [], "yard.distance_to_structures": "0.5 m"}, "this has 0.5 m."),
    ({"exposures": [{"id": "thing", "distance": "1 m"}]}, "does not give exposures.kind"),
    ({"transformers.insulation": None}, "would ask at least 25 ft (7.62 m); this has 1 m."),
    ({"exposures": []}, "does not give exposures."),
    ({"benchmark": "nfpa-13"}, "gives no figure"),
]


@pytest.mark.parametrize(("changes", "words"), UNMEASURED)
def test_an_attestation_is_not_plain_green_where_the_benchmark_could_not_be_run(changes, words):
    before, after = check(GUARDED, changes), check(GUARDED, changes | ATTESTED)
    (concern,) = after.concerns
    assert words in concern.says and not before.concerns
    assert (after.verdict, headline(after).mark.tone) == ("complies", "open")
    for result in (before, after):
        (review,) = [each for each in result.codes[0].findings if each.rule == "fire-precautions"]
        assert review.concerns == (concern,) and not review.missing


def test_a_fleet_counts_where_the_benchmark_could_not_be_run(tmp_path):
    far = {"exposures": [FLATS | {"distance_from_containment": "50 m"}]}
    sites = [*(changes for changes, _ in UNMEASURED), far, {"exposures": [], "benchmark": "none"}]
    for number, changes in enumerate(sites):
        site = data(changes | ATTESTED | {"id": f"s{number}"}, GUARDED)
        (tmp_path / f"s{number}.yaml").write_text(yaml.safe_dump(site), encoding="utf-8")
    assert checker.check(checker.Fleet(tmp_path)).table.sort("id")["concerns"].to_list() == [1, 1, 1, 1, 1, 0, 0]


@pytest.mark.parametrize("code", ["ieee-979", "nzbc"])
def test_one_attestation_of_an_outdoor_review_settles_the_separation(code):
    result = check(YARD, {"attestations": [{"code": code, "rule": "outdoors"} | SIGNED]}, [code])
    assert (result.verdict, result.main_hazard, len(result.concerns)) == ("complies", None, 1)


def test_a_fitting_that_is_lacking_is_named_once():
    door = {"room.interior_door": True, "room.door_rating": "4 h", "room.door_self_closing": False}
    (concern,) = check(ROOM, door, ["nfpa-13"]).concerns
    assert (concern.about, concern.says) == ("self-closing door", "FM 5-4 would ask for one; this has none.")
