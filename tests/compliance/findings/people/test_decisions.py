import pytest

import checker
from checker.installation.paths.changes import changed
from tests.compliance.test_cases import CASES
from tests.support import problems, site

CLOSED = {"room.penetration_rating": "1 h", "room.vents_to_indoors": False, "vault.on_building_alarm": True}
ATTEST = {"code": "nz-cas1", "rule": "doors", "by": "The reviewer", "why": "Tested as a set."}
DEPART = {"code": "nz-cas1:2005", "rule": "6.11.1", "justification": "Low risk.", "approval": "BC-1"}


def check(changes, **keywords):
    return checker.check(site({"codes": ["nz-cas1"]} | CLOSED | changes), **keywords)


@pytest.mark.parametrize(
    ("changes", "verdict", "tally"),
    [
        ({"attestations": [ATTEST]}, "fails", {"fail": 1, "attested": 1, "pass": 3}),
        ({"departures": [DEPART]}, "incomplete", {"departure": 1, "review": 1, "pass": 3}),
        ({"attestations": [ATTEST], "departures": [DEPART]}, "departures", {"departure": 1, "attested": 1, "pass": 3}),
        ({"attestations": [ATTEST], "room.fire_rating": "1 h"}, "complies", {"attested": 1, "pass": 4}),
    ],
)
def test_decisions_are_counted_apart(changes, verdict, tally):
    result = check(changes)
    counted = result.codes[0].tally()
    del counted["not_applicable"]
    assert (result.verdict, counted, result.unmatched) == (verdict, tally, ())
    assert all(finding.verdict == "fail" for finding in result.codes[0].findings if finding.departure)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"attestations": [ATTEST | {"rule": "separation"}]}, "gives fail"),
        ({"attestations": [ATTEST], "room.door_rating": None}, "gives unknown"),
        ({"attestations": [ATTEST | {"code": "bca"}]}, "not among the codes"),
        ({"attestations": [ATTEST | {"code": "nz-cas1:2001"}]}, "nz-cas1:2005 is, so name the edition"),
        ({"attestations": [ATTEST | {"subject": "T9"}]}, 'for "T9"'),
        ({"departures": [DEPART | {"rule": "doors"}]}, "gives review"),
        (
            {"codes": ["bca"], "departures": [DEPART | {"code": "bca:2025", "rule": "C3D14"}]},
            "name one rule: separation or door-rating",
        ),
    ],
)
def test_a_decision_that_fits_no_finding_is_reported_and_changes_nothing(changes, cause):
    result = check(changes)
    assert cause in result.unmatched[0]
    assert result.codes == check(changes | {"attestations": None, "departures": None}).codes


def test_evidence_stands_beside_its_fact():
    found = check({"evidence": {"room.fire_rating": "A-101"}}).codes[0].findings[0]
    assert [(fact.path, fact.evidence) for fact in found.provided] == [("room.fire_rating", "A-101")]
    assert site({"evidence": {"transformers.rating": "Plate"}}).evidence_for("transformers.rating", "T1") == "Plate"
    assert '"room.fire_rating"' in problems(site, {"evidence": {"room.fire_ratng": "A-101"}})[0].message


def test_what_changed_and_which_verdicts_moved():
    old = site(CLOSED | {"codes": ["nz-cas1"], "project.revision": "A", "room.drain": True})
    changes = check({"room.fire_rating": "1 h", "room.width": "4000 mm"}, since=old).changes
    assert [(fact.path, fact.before, fact.after) for fact in changes.facts] == [
        ("room.fire_rating", "30/30/30", "1 h"),
        ("room.drain", "yes", None),
        ("project.revision", "A", None),
    ]
    assert [(move.rule, move.before, move.after) for move in changes.verdicts] == [
        (None, "fails", "incomplete"),
        ("separation", "fail", "pass"),
    ]


@pytest.mark.parametrize(
    "word",
    [
        *("tbc", "T.B.C.", "?", "-", "n/a", "unknown", "To be confirmed", "J Smith (TBD)", "xxx", "TBC1", "t/b/c"),
        *("To be signed", "to do", "not sure", "don't know", "[name]", "<insert reason>", "Your name here", "#REF!"),
        *("XX-0000", "unconfirmed", "Details to follow.", "\uff34\uff22\uff23"),
    ],
)
@pytest.mark.parametrize("key", ["by", "why"])
def test_a_word_that_means_unknown_closes_no_review(key, word):
    result = check({"attestations": [ATTEST | {key: word}], "room.fire_rating": "1 h"})
    assert result.verdict == "incomplete"
    assert "decides nothing" in result.unmatched[0]


@pytest.mark.parametrize(
    ("why", "verdict"),
    [
        ("Pending fire engineer review", "incomplete"),
        ("Calculation in progress", "incomplete"),
        ("Under review by the fire marshal.", "incomplete"),
        ("Spacing to be reviewed by the fire engineer", "incomplete"),
        ("By others", "incomplete"),
        ("Tested by others; see report FR-12.", "complies"),
        ("The door is adequate, and is to be checked each year.", "complies"),
        ("Calculation FE-02 shows 60 min. The building consent is pending.", "complies"),
    ],
)
def test_a_reason_that_puts_the_judgement_off_closes_no_review(why, verdict):
    assert check({"attestations": [ATTEST | {"why": why}], "room.fire_rating": "1 h"}).verdict == verdict


@pytest.mark.parametrize(
    "words",
    [
        *({"by": name} for name in ("No Jin-woo", "A. Yet", "Open Fire Ltd", "Xi", "李明")),
        *({"why": why} for why in ("Smoke has to come through the lobby first.", "[1] tests this door; see [2]")),
    ],
)
def test_a_real_name_or_reason_is_not_taken_for_a_placeholder(words):
    assert check({"attestations": [ATTEST | words], "room.fire_rating": "1 h"}).verdict == "complies"


@pytest.mark.parametrize(
    ("approval", "accepted"),
    [
        *((text, False) for text in (None, "", "tbc", "?", "None", "Not yet approved - requested", "Pending council")),
        *((text, False) for text in ("Awaiting the authority", "no", "Refused 2026-03-01", "draft")),
        *((text, False) for text in ("To be issued", "[ref]", "BC-1 (expired)", "on hold", "Application lodged")),
        *((text, True) for text in ("Approved as requested, ref 114", "Letter of 3 May, not subject to conditions")),
        *((text, True) for text in ("BC-1", "No. 4471", "Consent 26/114, approved as proposed", "市 2026-4")),
    ],
)
def test_a_departure_with_no_approval_is_proposed_and_still_fails(approval, accepted):
    result = check({"attestations": [ATTEST], "departures": [DEPART | {"approval": approval}]})
    (failure,) = (finding for finding in result.codes[0].findings if finding.verdict == "fail")
    assert result.verdict == ("departures" if accepted else "fails")
    assert (bool(failure.departure), bool(failure.proposed_departure)) == (accepted, not accepted)


@pytest.mark.parametrize(
    ("judged", "verdict"),
    [
        ({"room.door_rating": "-/30/30", "transformers.rating": "0.75 MVA"}, "complies"),
        ({"room.door_rating": "-/45/30"}, "incomplete"),
        ({"room.drain": True}, "incomplete"),
        ({"transformers.T9.rating": "750 kVA"}, "incomplete"),
    ],
)
def test_an_attestation_lapses_when_the_facts_that_it_records_change(judged, verdict):
    result = check({"attestations": [ATTEST | {"facts": judged}], "room.fire_rating": "1 h"})
    assert result.verdict == verdict
    assert ["lapsed" in message for message in result.unmatched] == [True] * (verdict == "incomplete")


def test_a_recorded_fact_must_be_one():
    (problem,) = problems(site, {"attestations": [ATTEST | {"facts": {"room.door_ratng": "1 h"}}]})
    assert "door_rating" in problem.message


def test_a_decision_carried_over_a_change_to_its_facts_lapses_until_it_is_renewed():
    decided = {"codes": ["nz-cas1"], "attestations": [ATTEST], "departures": [DEPART]}
    old = site(CLOSED | decided)
    assert check(decided | {"project.revision": "B"}, since=old).verdict == "departures"
    weaker = decided | {"room.door_rating": "-/15/-"}
    assert "room.door_rating was -/30/30 and is -/15/-" in check(weaker, since=old).unmatched[0]
    assert check(weaker | {"attestations": [ATTEST | {"date": "2026-12-01"}]}, since=old).verdict == "departures"
    assert check(decided | {"room.fire_rating": "15 min"}, since=old).verdict == "fails"


def test_only_a_change_to_what_the_rule_reads_lapses_it():
    old, new = (checker.load(CASES / f"since-stale-attestation{end}.yaml") for end in ("-old", ""))
    assert "lapsed" in checker.check(new, since=old).unmatched[0]
    assert checker.check(changed(old, {"room.width": "5 m"}), since=old).unmatched == ()


def departed(**keys):
    """The result and the failure, for a departure with these keys."""
    result = check({"attestations": [ATTEST], "departures": [{"code": "nz-cas1:2005", "rule": "separation"} | keys]})
    return result, next(finding for finding in result.codes[0].findings if finding.verdict == "fail")


@pytest.mark.parametrize("approval", [None, "BC-1", "Consent 12, no outstanding conditions", "Pending"])
@pytest.mark.parametrize("status", ["proposed", "accepted", "refused"])
def test_a_stated_status_alone_gives_the_standing(status, approval):
    result, failure = departed(status=status, approval=approval)
    assert (failure.departure_status, result.verdict) == (status, "departures" if status == "accepted" else "fails")
    assert not any("status" in warning for warning in result.warnings)


@pytest.mark.parametrize("status", ["not accepted", "accepted in part", "pending", "Abgelehnt"])
def test_another_status_is_an_error(status):
    (problem,) = problems(site, {"departures": [DEPART | {"status": status}]})
    assert "departures[0].status" in str(problem)


@pytest.mark.parametrize(
    ("approval", "status"),
    [
        *((text, "refused") for text in ("Abgelehnt", "Antrag am 3.5. abgelehnt", "Ablehnungsbescheid 4", "Refusée")),
        *((text, "refused") for text in ("Demande rejetée", "DENEGADO", "Indeferido em 2026", "Refused 2026-03-01")),
        *((text, "proposed") for text in ("Noch nicht genehmigt", "Pas encore approuvé", "No aprobado", "Withdrawn")),
        *((text, "proposed") for text in ("Não aprovado", "BC-1, no outstanding conditions")),
        *((text, "accepted") for text in ("Genehmigt, Az. 12", "Nicht abgelehnt", "Aprobado", "Refuse room, BC-1")),
    ],
)
def test_with_no_status_the_approval_is_read_and_a_status_is_asked_for(approval, status):
    result, failure = departed(justification="Low risk.", approval=approval)
    assert failure.departure_status == status
    assert (
        sum(f"accepted or refused), and its wording is read as {status}." in warning for warning in result.warnings)
        == 1
    )


def test_a_status_that_is_not_known_is_proposed():
    assert departed(status="tbc", justification="Low risk.", approval="BC-1")[1].departure_status == "proposed"


def test_an_approval_with_neither_status_nor_justification_is_not_accepted():
    assert departed(approval="BC-1")[1].departure_status == "proposed"


def test_an_acceptance_whose_approval_says_refused_is_queried():
    result, _ = departed(status="accepted", approval="Refused, and allowed on appeal")
    assert result.verdict == "departures"
    assert any("Check its status" in warning for warning in result.warnings)


@pytest.mark.parametrize("statuses", [("accepted", "refused"), ("refused", "accepted")])
def test_a_refusal_prevails_over_an_acceptance_of_the_same_finding(statuses):
    result = check({"attestations": [ATTEST], "departures": [DEPART | {"status": status} for status in statuses]})
    assert result.verdict == "fails"


def test_stating_the_status_that_a_departure_had_does_not_renew_it():
    old = site(CLOSED | {"codes": ["nz-cas1"], "attestations": [ATTEST], "departures": [DEPART]})
    new = {"attestations": [ATTEST], "departures": [DEPART | {"status": "accepted"}]}
    assert check(new, since=old).verdict == "departures"
    assert check(new | {"room.fire_rating": "15 min"}, since=old).verdict == "fails"
