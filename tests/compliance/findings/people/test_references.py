"""A stored decision stays on the edition and the rule that it decided, or decides nothing."""

import json
from pathlib import Path

import pytest
import yaml

import checker
from checker.compliance.findings.people.references import readings
from checker.compliance.packs.library import open_library
from checker.compliance.packs.released import releases
from tests.compatibility.surface import RELEASES
from tests.support import blank, write_pack

STORED = Path(__file__).parents[2] / "stored"
ONTARIO = yaml.safe_load((STORED / "old-ontario-departure.yaml").read_text("utf-8"))
AUSTRALIA = yaml.safe_load((STORED / "old-company-site.yaml").read_text("utf-8")) | {"custom": {}}
APPROVED = {"justification": "A study.", "approval": "Permit 1"}


def accepted(result):
    return [(code.code, f.rule) for code in result.codes for f in code.findings if f.departure]


def ontario(rule, code="obc", rules=None, **keys):
    data = ONTARIO | {"codes": [code], "departures": [APPROVED | {"code": code, "rule": rule}]} | keys
    return checker.check(checker.load(data), rules=rules)


def test_the_stored_ontario_departure_lands_on_no_other_rule():
    result = checker.check(checker.load(STORED / "old-ontario-departure.yaml"))
    (message,) = result.unmatched
    assert (accepted(result), result.verdict) == ([], "fails")
    assert "vault-foreign-services (now 3.6.2.7.(5)) or vault-explosion (now 3.6.2.7.(8))" in message
    assert '"obc:2012"' in message


def test_nor_does_it_once_its_own_rule_is_met_or_its_status_is_stated():
    assert accepted(ontario("3.6.2.7.(5)", room=ONTARIO["room"] | {"explosion_protection": None})) == []
    assert accepted(ontario("", departures=[ONTARIO["departures"][0] | {"status": "accepted"}])) == []


@pytest.mark.parametrize(
    ("format", "named", "rule"),
    [
        (2, "3.6.2.7.(5)", "vault-foreign-services"),
        (1, "3.6.2.7.(8)", "vault-explosion"),
        (1, "vault-explosion", "vault-explosion"),
    ],
)
def test_a_decision_holds_where_the_file_shows_which_rule(format, named, rule):
    assert accepted(ontario(named, format=format)) == [("obc:2012", rule)]


def test_an_old_number_that_no_rule_has_taken_stays_on_its_rule(tmp_path):
    write_pack(tmp_path, {"clause": "2", "formerly": ["1"], "require": "room.fire_rating >= 3 h"})
    assert accepted(ontario("1", "own", tmp_path)) == [("own:1", "r")]


def test_a_number_that_has_moved_in_a_users_pack_decides_neither(tmp_path):
    rule = {"topic": "doors", "basis": "text", "says": "Says."}
    moved = rule | {"id": "a", "clause": "2", "formerly": ["1"], "require": "room.fire_rating >= 1 h"}
    write_pack(tmp_path, rules=[moved, rule | {"id": "b", "clause": "1", "require": "room.fire_rating >= 3 h"}])
    assert "could mean b (now 1) or a (now 2)" in ontario("1", "own", tmp_path).unmatched[0]


def test_a_users_pack_inherits_the_old_numbers(tmp_path):
    write_pack(tmp_path, {"require": "room.drain"}, extends="obc:2012")
    assert "could mean" in ontario("3.6.2.7.(5)", "own", tmp_path).unmatched[0]


def test_the_number_of_a_rule_that_has_gone_is_not_given_to_another():
    found = readings("3.6.2.7.(9)", open_library().pack("obc:2012"), blank({"format": 1, "id": "s"}))
    assert {"vault-secured": True} in found


@pytest.mark.parametrize(
    ("format", "codes", "named", "checked", "decided"),
    [
        (1, ["bca"], "bca", None, []),
        (1, ["NCC"], "NCC", None, []),
        (1, [], "bca", "bca", []),
        (1, ["bca"], "bca", "bca:2022", ["bca:2022"]),
        (1, ["bca:2022"], "bca", None, ["bca:2022"]),
        (1, ["bca:2025"], "bca", None, ["bca:2025"]),
        (1, ["bca"], "bca:2025", None, ["bca:2025"]),
        (1, ["bca"], "bca:2022", None, []),
        (2, ["bca"], "bca", None, ["bca:2025"]),
        (2, ["bca:2022"], "bca", "bca:2025", []),
        (2, ["bca:2007", "bca:2022"], "bca", None, ["bca:2007", "bca:2022"]),
    ],
)
def test_a_decision_stays_on_its_edition(format, codes, named, checked, decided):
    departures = [APPROVED | {"code": named, "rule": "separation"}]
    site = checker.load(AUSTRALIA | {"format": format, "codes": codes, "departures": departures})
    result = checker.check(site, checked)
    assert accepted(result) == [(code, "separation") for code in decided]
    assert bool(result.unmatched) != bool(decided)


def test_a_decision_is_not_carried_to_the_edition_of_a_new_revision():
    data = AUSTRALIA | {"format": 2, "departures": [APPROVED | {"code": "bca", "rule": "separation"}]}
    old, new = (checker.load(data | {"codes": [code]}) for code in ("bca:2022", "bca:2025"))
    assert accepted(checker.check(new, since=old)) == []


@pytest.mark.parametrize(
    ("format", "facts", "closed"), [(1, {}, False), (1, {"room.fire_rating": "2 h"}, True), (2, {}, True)]
)
def test_an_attestation_does_not_answer_a_question_that_has_since_grown(format, facts, closed):
    attestation = {
        "code": "gordon-enright",
        "rule": "fire-walls",
        "by": "The reviewer",
        "why": "Sound.",
        "facts": facts,
    }
    room = ONTARIO["room"] | {"level": "underground"}
    result = ontario("", "gordon-enright", format=format, room=room, departures=[], attestations=[attestation])
    assert any(finding.attestation for finding in result.codes[0].findings) == closed
    assert ["asks more" in message for message in result.unmatched] == ([] if closed else [True])


def test_the_record_holds_every_release_as_it_was():
    assert [release.commit for release in releases()] == list(RELEASES)
    for release in releases():
        packs = json.loads((RELEASES[release.commit] / "packs.json").read_text("utf-8"))
        assert set(packs) == set(release.packs)
        for code, held in packs.items():
            ours = release.packs[code]
            assert held["rules"] == (ours.rules if isinstance(held["rules"], dict) else list(ours.rules))
            assert {*held["terms"], *held["tables"]} <= set(ours.names)
            assert held["setups"] == ours.setups


@pytest.mark.parametrize("release", releases(), ids=lambda release: release.commit)
def test_every_released_clause_is_still_read_as_the_rules_that_it_named(release):
    """Every reading must lead to the rule that is decided, so this one bars any rule that the clause did not name."""
    file = blank({"format": release.newest_format, "id": "s"})
    for code, held in release.packs.items():
        pack = open_library().pack(code)
        for clause in set(held.rules.values()):
            meant = {id for id, own in held.rules.items() if own == clause}
            whole = [{id for id, exact in reading.items() if exact} for reading in readings(clause, pack, file)]
            assert meant in whole, (code, clause)


def test_no_released_id_has_been_given_to_a_requirement_on_other_facts():
    first = json.loads((STORED / "facts-first-required.json").read_text("utf-8"))
    reused = []
    for code, rules in first.items():
        for rule in open_library().pack(code).rules:
            read = {node.data.fact.path for node in rule.require.walk() if node.op == "column"}
            if read and rule.id in rules and read.isdisjoint(rules[rule.id]):
                reused.append((code, rule.id))
    assert reused == []
