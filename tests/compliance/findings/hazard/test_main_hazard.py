"""The separation of a liquid that can burn must be settled, and the benchmark speaks where the codes give no figure."""

import json
from pathlib import Path

import polars as pl
import pytest
import yaml

import checker
from checker.report.automation import junit, sarif
from checker.report.sections.headline import headline
from tests.support import data, problems, write_pack

CROWDED = Path(__file__).parents[1] / "sites" / "crowded-yard.yaml"
OIL = {"id": "T1", "insulation": "mineral oil", "rating": "30 MVA", "primary_voltage": "69 kV"}
FLATS = {"id": "flats", "kind": "building", "construction": "combustible", "fire_rating": "none"}
YARD = {
    "format": 2,
    "location": "outdoor",
    "codes": ["bca"],
    "transformers": [OIL | {"liquid_volume": "20000 L"}],
    "exposures": [FLATS | {"distance": "0.5 m"}],
    "electrical": {"emergency_switchboard": False, "emergency_equipment": True, "emergency_partitioned": True},
}
ROOM = {
    "format": 2,
    "location": "indoor",
    "codes": ["ibc"],
    "transformers": [OIL | {"liquid_volume": "2000 L"}],
    "building": {"sprinklered": True},
}
ATTESTED = {"code": "main-hazard", "rule": "separation", "by": "The engineer", "why": "Calculation FE-2."}


def at(distance):
    return {"exposures": [FLATS | {"distance_from_containment": distance}]}


def check(changes=None, base=YARD, **keywords):
    return checker.check(checker.load(data(changes, base)), **keywords)


def separations(result):
    return [finding.standing for finding in result.main_hazard.findings] if result.main_hazard else []


CASES = {
    "on one rule about a switchboard": ({}, "incomplete", ["review"], 1),
    "just inside the benchmark": (at("99 ft"), "incomplete", ["review"], 1),
    "at the benchmark": (at("100 ft"), "complies", ["pass"], 0),
    "with no benchmark": (at("100 ft") | {"benchmark": "none"}, "incomplete", ["review"], 0),
    "where the benchmark lacks a fact": (
        at("60 ft") | {"transformers.liquid_volume": None},
        "incomplete",
        ["review"],
        0,
    ),
    "with nothing listed": ({"exposures": []}, "incomplete", ["review"], 0),
    "with more that is not listed": (at("100 ft") | {"yard.nothing_else_near": False}, "incomplete", ["review"], 0),
    "attested": ({"attestations": [ATTESTED]}, "complies", ["attested"], 1),
    "attested by nobody": ({"attestations": [ATTESTED | {"by": "tbc"}]}, "incomplete", ["review"], 1),
    "dry": ({"transformers": [{"id": "T1", "insulation": "dry"}]}, "complies", [], 0),
    "dry, yet holding liquid": ({"transformers.insulation": "dry"}, "incomplete", ["unknown"], 0),
    "of an unknown liquid": ({"transformers.insulation": None}, "incomplete", ["unknown"], 0),
    "under a code with a figure": ({"codes": ["br-al-it37"]} | at("1 m"), "incomplete", [], 0),
    "under no code about fire": ({"codes": ["gordon-enright"]}, "not_covered", [], 1),
}


@pytest.mark.parametrize(("changes", "verdict", "found", "concerns"), CASES.values(), ids=CASES)
def test_a_yard_complies_only_once_its_separation_is_settled(changes, verdict, found, concerns):
    result = check(changes)
    assert (separations(result), len(result.concerns)) == (found, concerns)
    assert result.verdict == verdict


def test_a_site_is_the_same_alone_and_in_a_fleet(tmp_path):
    alone = {}
    for number, (changes, *_) in enumerate(CASES.values()):
        site = data(changes | {"id": f"s{number}"}, YARD)
        (tmp_path / f"s{number}.yaml").write_text(yaml.safe_dump(site), encoding="utf-8")
        result = checker.check(checker.load(site))
        alone[result.id] = result.verdict, len(result.concerns)
    fleet = checker.check(checker.Fleet(tmp_path))
    assert {id: (word, count) for id, word, count in fleet.table["id", "site_verdict", "concerns"].rows()} == alone
    counts = fleet.by_concerns().table["concerns"].to_list()
    assert counts == sorted(counts, reverse=True) and fleet.concerned == sum(map(bool, counts))


def test_a_row_whose_nearest_exposure_meets_the_benchmark_settles_all_the_rest():
    rows = {"id": ["far", "near"], "exposures.distance_from_containment": ["100 ft", "60 ft"], "location": "outdoor"}
    rows |= {"exposures.kind": "building", "exposures.construction": "noncombustible"}
    rows |= {"transformers.insulation": "mineral oil", "transformers.liquid_volume": "20000 L"}
    assert checker.check(pl.DataFrame(rows), ["bca"]).table["separation_open"].to_list() == [False, True]


def test_each_unit_and_each_exposure_is_settled_on_its_own():
    door = {"id": "door", "kind": "opening", "distance": "7 m", "distance_from_containment": "7 m"}
    wall = FLATS | {"construction": "noncombustible", "distance": "1 m"}
    result = check({"codes": ["cec"], "exposures": [door, wall], "transformers.pad_mounted": False})
    assert [concern.subject for concern in result.concerns] == ["T1 to flats"]
    assert "from flats." in result.main_hazard.findings[0].reason
    two = {"transformers": [OIL, OIL | {"id": "T2"}], "attestations": [ATTESTED | {"subject": "T1"}]}
    assert separations(check(two)) == ["attested", "review"]


@pytest.mark.parametrize(
    ("room", "found", "says"),
    [
        ({"fire_rating": "1 h", "suppression": "none"}, "review", ["FM 5-4 would ask 3 h; this has 1 h."]),
        ({"fire_rating": "3 h"}, "review", []),
        ({"fire_rating": "3 h", "interior_door": False, "vents_to_indoors": False}, "pass", []),
    ],
)
def test_a_room_under_a_code_that_gives_it_no_rating(room, found, says):
    result = check({"room": room | {"penetration_rating": "3 h"}}, ROOM)
    assert (separations(result), [concern.says for concern in result.concerns]) == ([found], says)


def test_a_concern_gives_the_least_that_would_be_asked_in_the_units_of_the_file():
    def says(changes):
        return check(changes).concerns[0].says

    assert says({}) == "FM 5-4 would ask 100 ft (30.5 m); this has 0.5 m."
    assert says({"transformers.liquid_volume": None}) == "FM 5-4 would ask at least 25 ft (7.62 m); this has 0.5 m."


def test_an_attestation_that_the_codes_make_needless_says_so():
    (idle,) = check({"attestations": [ATTESTED], "codes": ["fm-5-4"]} | at("100 ft")).idle_decisions
    assert idle.reason == "this check leaves nothing of the main hazard to decide"


def test_an_attestation_lapses_with_the_facts_that_it_records():
    recorded = ATTESTED | {"facts": {"transformers.T1.liquid_volume": "200 L"}}
    assert check({"attestations": [recorded]}).verdict == "incomplete"


def test_the_benchmark_can_be_a_pack_of_your_own(tmp_path):
    write_pack(tmp_path, {"topic": "clearance", "require": "exposures.distance >= 2 m"}, short_title="Our standard")
    (concern,) = check({"benchmark": "own"}, rules=tmp_path).concerns
    assert concern.says == "Our standard would ask 2 m; this has 0.5 m."
    (problem,) = problems(check, {"benchmark": "own"})
    assert problem.path == "benchmark"


def test_compare_calls_no_option_compliant_that_check_would_not():
    options = [{"name": "moved", "set": {"exposures.flats.distance_from_containment": "100 ft"}, "initial_cost": 1}]
    installation = checker.load(data(at("1 m") | {"options": options}, YARD))
    near, moved = checker.compare(installation, samples=100).options
    assert ("incomplete" in near.verdicts.values(), set(moved.verdicts.values())) == (True, {"complies"})


def test_the_crowded_yard_complies_but_is_not_plain_green():
    installation = checker.load(CROWDED)
    result, words = checker.check(installation), "FM 5-4 would ask 100 ft; this has 6 ft."
    assert (result.verdict, headline(result).mark.tone) == ("complies", "open")
    assert {"subject": "T1 to Control house", "says": words}.items() <= result.to_dict()["concerns"][0].items()
    attested = [f for code in result.codes for f in code.findings if f.attestation]
    assert all(f"{f.subject} to Control house" in {each.subject for each in f.concerns} for f in attested)
    assert words in junit(result, installation, CROWDED) and words in json.dumps(sarif(result, installation, CROWDED))
    silent = checker.check(installation.model_copy(update={"benchmark": "none"}))
    assert [code.verdict for code in silent.codes] == [code.verdict for code in result.codes] and not silent.concerns


def test_a_report_opens_with_the_concerns_and_what_the_risk_model_finds(tmp_path):
    checker.report(checker.load(CROWDED), out := tmp_path / "yard.html", part="submission", samples=100)
    first_page = out.read_text(encoding="utf-8").partition("Limits of this verdict")[0]
    assert "FM 5-4 would ask 100 ft" in first_page and "likely to ignite Control house" in first_page


def test_a_ci_gate_stays_shut_on_an_open_separation():
    installation = checker.load(data({}, YARD))
    assert '<error message="Separation (T1)' in junit(checker.check(installation), installation, CROWDED)
