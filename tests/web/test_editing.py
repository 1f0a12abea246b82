"""What the server does for the form: drafts with faults, differences, and units."""

import base64
import itertools

import pytest

import checker
from checker.compliance.packs.library import open_library
from checker.installation.design import Design
from checker.installation.fields.kinds import Magnitude
from checker.installation.model import Installation
from checker.installation.paths.changes import changed
from checker.installation.paths.facts import fields_of
from checker.installation.paths.homes import Homes
from checker.web.designing import brief_of
from checker.web.difference import difference
from checker.web.measures import example_in, unit_in
from checker.web.start import opening
from tests.compliance.findings.hazard.test_main_hazard import YARD
from tests.support import ROOT, blank, data, site


def design(installation):
    return {key: getattr(installation, key) for key in Design.model_fields}


def test_a_difference_turns_any_example_into_any_other():
    examples = [checker.load(path) for path in sorted(ROOT.glob("examples/*.yaml"))]
    for before, after in itertools.pairwise([*examples, examples[0]]):
        assert design(changed(before, difference(before, after))) == design(after), (before.id, after.id)


def test_a_difference_holds_only_what_changed():
    before = site({"room.width": "25 ft", "room.height": "3 m"})
    after = changed(before, {"room.width": "7.62 m", "room.height": None, "transformers.rating": "2 MVA"})
    assert difference(before, after) == {"room.height": None, "transformers.T1.rating": "2 MVA"}


def test_every_unit_and_example_on_the_form_is_read():
    for fact in fields_of(Installation):
        if isinstance(kind := getattr(fact.kind, "measure", fact.kind), Magnitude):
            units = unit_in(kind, fact.example) or {}
            examples = example_in(fact.example, fact.kind) or {}
            for system, text in examples.items():
                assert kind.read(text) is not None
                assert text.endswith(units.get(system, "")), fact.path


@pytest.mark.parametrize(
    ("changes", "places"),
    [
        ({}, []),
        ({"id": None, "room": {"width": "4", "drian": 1}}, [["id"], ["room", "width"], ["room", "drian"]]),
        ({"evidence": {"room.width": "A-1"}}, [["evidence", "room.width"]]),
        ({"room": {"width": "x"}, "evidence": {"room.width": "A-1"}}, [["room", "width"]]),
        ({"options": [{}, {"name": "b"}, {}]}, [["options", 0, "name"], ["options", 2, "name"]]),
        ({"codes": ["nope", "bca"]}, [["codes", 0]]),
        ({"room": 3}, [["room"]]),
    ],
)
def test_a_draft_is_checked_without_its_faults_and_never_complies(client, changes, places):
    whole = {
        "format": 2,
        "id": "a",
        "codes": ["nfpa-850"],
        "location": "indoor",
        "transformers": [{"insulation": "dry", "rating": "100 kVA", "primary_voltage": "480 V"}],
    }
    answer = client.post("/page/check", json=whole | changes).json()
    assert sorted((fault["place"] for fault in answer["faults"]), key=str) == sorted(places, key=str)
    words = {each["verdict"]["text"] for each in (answer, *answer["codes"])}
    assert words == {
        "Incomplete" if places else checker.check(checker.load(whole)).verdict.replace("_", " ").capitalize()
    }


@pytest.mark.parametrize(
    "route",
    [
        "check",
        "plan",
        "plan/figures",
        "plan/backdrop",
        "plan/shape",
        "plan/dxf",
        "apply",
        "judged",
        "difference",
        "design",
        "design/amended",
        "fleet",
        "fleet/site",
        "fleet/mapping",
    ],
)
@pytest.mark.parametrize("body", ["", "[1]"])
def test_a_bad_request_gets_a_422(client, route, body):
    assert client.post(f"/page/{route}", content=body).status_code == 422


@pytest.mark.parametrize(
    ("rows", "headline"),
    [("N/A,500", "No site could be read."), ("A,500\nB,lots", "2 sites: 1 could not be read and 1 incomplete.")],
)
def test_a_fleet_with_bad_rows_is_at_best_incomplete(client, rows, headline):
    content = base64.b64encode(f"id,transformers.rating (kVA)\n{rows}\n".encode()).decode()
    table = {"name": "a.csv", "content": content, "base": {"format": 2, "id": "base", "codes": ["nfpa-70"]}}
    answer = client.post("/page/fleet", json=table).json()
    assert (answer["verdict"]["text"], answer["headline"]) == ("Incomplete", headline)
    assert client.post("/page/fleet/site", json=table | {"site": "B"}).status_code == 422


def test_a_question_about_an_exposure_is_asked_where_the_file_would_state_it():
    yard = checker.load(ROOT / "examples" / "yard.yaml")
    drawn = Homes(yard)
    assert drawn.of("exposures.value", "T1 to control building") == "plan.buildings.control building.value"
    assert drawn.of("exposures.distance_from_containment", "T1 to control building") == "plan"
    listed = Homes(
        blank({"transformers": [{"id": "T1"}, {"id": "T2"}], "exposures": [{"id": "shed", "kind": "building"}]})
    )
    assert listed.of("exposures.distance", "T2 to shed") == "exposures.shed.distance"
    assert listed.of("exposures.distance", "T2 to the next unit") == "exposures"


def test_the_facts_of_a_users_own_pack_are_on_the_form():
    library = open_library(ROOT / "examples" / "company-rules")
    declared = {path for code in library.own for path in library.pack(code).facts}

    def paths(spec, prefix):
        for own in spec.get("item", spec).get("fields", ()):
            yield from (prefix + own["key"], *paths(own, f"{prefix}{own['key']}."))

    assert declared
    assert declared <= set(paths(opening(library)["form"], ""))


def drawn(x=0):
    unit = {"id": "T1", "x": f"{x} m", "y": "0 m", "length": "6 m", "width": "4 m", "height": "5 m"}
    house = {"id": "the house", "x": "8 m", "y": "0 m", "length": "9 m", "width": "9 m", "height": "4 m"}
    return {
        "format": 2,
        "id": "a",
        "jurisdiction": "BR-AL",
        "location": "outdoor",
        "transformers": [{"id": "T1", "insulation": "mineral oil", "liquid_volume": "12000 L"}],
        "plan": {"transformers": [unit], "buildings": [house | {"construction": "combustible", "fire_rating": "none"}]},
    }


def failure(client, data):
    answer = client.post("/page/check", json=data).json()
    (row,) = (row for row in answer["codes"][0]["groups"][0]["findings"] if row["decision"] == "departure")
    return row


def test_a_remedy_on_a_plan_changes_its_shapes_and_says_what_is_left_to_draw(client):
    routes = failure(client, drawn())["routes"]
    answers = [client.post("/page/apply", json={"design": drawn(), "changes": own["set"]}).json() for own in routes]
    designs = [checker.load(answer["design"]) for answer in answers]
    assert all("T1 to the house" in answer["to_draw"] for answer in answers)
    assert {design.exposures for design in designs} == {()}
    assert {str(design.plan.buildings[0].fire_rating) for design in designs} == {"none", "2 h"}


def test_a_departure_lapses_when_a_shape_moves_and_says_so_in_words(client):
    row = failure(client, drawn())
    facts = client.post("/page/judged", params=row["about"], json=drawn()).json()["facts"]
    decided = {"departures": [row["about"] | {"facts": facts, "justification": "Sound.", "approval": "CBM 12"}]}
    assert checker.check(checker.load(drawn() | decided)).verdict == "incomplete"
    (proposed,) = failure(client, drawn(1) | decided)["lines"]["Proposed"]
    assert proposed["text"].endswith("lapsed, since T1 to the house distance from the unit was 2 m and is 1 m.")
    (idle,) = client.post("/page/check", json=drawn(-50) | decided).json()["idle"]
    assert row["clause"] in idle["text"]
    assert row["about"]["rule"] not in idle["text"]


def test_the_decision_that_is_edited_is_the_one_that_the_check_applies(client):
    vault = {"format": 2, "id": "a", "codes": ["nfpa-70"], "location": "indoor"}
    vault |= {"transformers": [{"insulation": "mineral oil", "rating": "2 MVA"}]}
    vault |= {"room": {"sill_height": "50.8 mm", "interior_door": True}}
    about = failure(client, vault)["about"]

    def standing(*sills):
        own = {"code": "NEC", "rule": about["rule"], "justification": "A trench holds the oil.", "approval": "CBM 12"}
        data = vault | {"departures": [own | {"facts": {"room.sill_height": sill}} for sill in sills]}
        answer = client.post("/page/judged", params=about, json=data).json()
        return failure(client, data)["decided"], answer["at"], answer["lapsed"]

    assert standing() == (False, None, None)
    assert standing("2 in") == standing("2 in", "3 in") == (True, 0, None)
    assert standing("3 in", "2 in") == (True, 1, None)
    lapsed = "It has lapsed, since sill height was 3 in and is 50.8 mm. Any approval must be given again."
    assert standing("3 in") == (True, 0, lapsed)


def test_an_attestation_that_is_edited_records_as_much_as_a_new_one(client):
    vault = {"format": 2, "id": "a", "location": "indoor", "building": {"sprinklered": True}}
    vault |= {"transformers": [{"insulation": "mineral oil", "rating": "2 MVA", "primary_voltage": "13.8 kV"}]}
    vault |= {"room": {"fire_rating": "2 h"}, "vault": {"required": True}}
    about = {"code": "osha-1910", "rule": "vault-fire"}
    new = client.post("/page/judged", params=about, json=vault).json()
    made = about | {"facts": new["facts"], "by": "The engineer of record", "why": "Two hours is enough."}
    assert "building.sprinklered" in new["facts"] and new["at"] is None
    assert client.post("/page/judged", params=about, json=vault | {"attestations": [made]}).json() == new | {"at": 0}


def test_changes_on_trial_are_worded_as_a_report_words_them(client):
    before = {"format": 2, "id": "a", "room": {"height": "3 m"}}
    after = before | {"room": {"door_rating": "-/180/30"}, "exposures": [{"id": "shed", "kind": "building"}]}
    said = client.post("/page/difference", json={"before": before, "after": after}).json()["said"]
    assert said == [
        "Room height: unknown, from 3 m",
        "Door rating: 3 h, insulated for 30 min (-/180/30)",
        "Shed kind of exposure: building",
    ]


@pytest.mark.parametrize(("units", "distances"), [(["T1"], ["9 m"]), (["T1", "T2"], ["2 m", "9 m"])])
def test_a_remedy_changes_a_listed_exposure_itself_unless_other_units_share_it(client, units, distances):
    design = {"format": 2, "id": "a", "transformers": [{"id": id} for id in units]}
    design["exposures"] = [{"id": "shed", "kind": "building", "distance": "2 m"}]
    answer = client.post("/page/apply", json={"design": design, "changes": {"exposures.T1 to shed.distance": "9 m"}})
    assert [entry["distance"] for entry in answer.json()["design"]["exposures"]] == distances


@pytest.mark.parametrize(("units", "unit"), [("si", "m"), ("us", "ft")])
def test_a_fault_suggests_the_readers_unit_and_leaves_their_own_text_alone(client, units, unit):
    data = {"format": 2, "id": "a", "room": {"width": "4", "length": "4 kg", "level": "such as in m"}}
    faults = client.post("/page/check", params={"units": units}, json=data).json()["faults"]
    said = {fault["path"]: fault["message"] for fault in faults}
    assert said["room.width"].endswith(f'such as "4 {unit}"')
    assert said["room.length"].endswith(f"such as in {unit}")
    assert said["room.level"].startswith('"such as in m"')


def test_a_remedy_says_all_that_it_will_change(client):
    unit = {"id": "T1", "insulation": "mineral oil", "rating": "1 MVA", "liquid_volume": "900 L"}
    vault = {"format": 2, "id": "a", "codes": ["nfpa-70"], "location": "indoor", "room": {"fire_rating": "1 h"}}
    vault["room"] |= {"suppression": "none", "interior_door": True, "door_rating": "1 h", "sill_height": "0 mm"}
    vault["transformers"] = [unit | {"primary_voltage": "11 kV"}]
    answer = client.post("/page/check", json=vault).json()
    routes = [route for row in answer["codes"][0]["groups"][0]["findings"] for route in row["routes"]]
    (whole,) = (route for route in routes if route["text"].startswith("A vault built"))
    assert len(whole["changes"].split("; ")) == len(whole["set"]) > 1
    remedies = answer["remedies"]
    assert remedies
    for remedy in remedies:
        after = client.post("/page/apply", json={"design": vault, "changes": remedy["set"]}).json()["design"]
        tried = client.post("/page/difference", json={"before": vault, "after": after}).json()
        assert remedy["changes"] == tried["said"]
        assert len(remedy["changes"]) == len(tried["set"])


def test_a_second_design_chooses_afresh_all_but_the_unit_and_what_has_evidence():
    chosen = {"room.fire_rating": "3 h", "room.door_rating": "3 h", "transformers.insulation": "silicone"}
    designed = site(chosen).model_copy(
        update={"specified": dict.fromkeys(chosen, ("the decision",)), "evidence": {"room.door_rating": "A-1"}}
    )
    brief = brief_of(designed)
    assert difference(designed, brief) == {"room.fire_rating": None}
    assert brief.specified.keys() == {"room.door_rating", "transformers.insulation"}


def test_a_design_that_fails_nothing_is_offered_with_what_stands_against_it(client):
    left = client.post("/page/design/amended", json={"design": data({}, YARD), "changes": {}}).json()
    assert left["summary"].startswith("It fails nothing") and "concerns" in left["summary"]
    assert any("likely to ignite flats" in line for line in left["concerns"]["lines"])


def test_a_shape_on_trial_goes_by_its_name(client):
    said = client.post("/page/difference", json={"before": drawn(), "after": drawn(-2)}).json()["said"]
    assert said == ["T1 position, x: -2 m, from 0 m"]
