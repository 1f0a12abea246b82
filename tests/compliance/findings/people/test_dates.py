"""A decision that cannot have been made yet, or that finds against the design, decides nothing."""

import pytest

from checker.compliance.findings.people.dates import RELEASE_YEAR
from tests.compliance.findings.people.test_decisions import ATTEST, DEPART, check


def attested(project=None, **changes):
    return check({"attestations": [ATTEST | changes], "room.fire_rating": "1 h", "project": project or {}})


@pytest.mark.parametrize("date", ["2099-01-01", "1 January 2099", "01/01/2099", "2099"])
def test_an_attestation_from_the_future_closes_nothing(date):
    result = attested(date=date)
    assert result.verdict == "incomplete"
    assert f'the date says "{date}"' in result.unmatched[0]


@pytest.mark.parametrize(
    ("project", "latest"),
    [
        ({}, RELEASE_YEAR + 5),
        ({"date": "2019-05-01"}, RELEASE_YEAR + 1),
        ({"date": "March 2060"}, 2061),
        ({"date": "2019-05-01", "revisions": [{"revision": "B", "date": "2060-03-01"}]}, 2061),
    ],
)
def test_the_present_is_taken_from_the_file_and_the_release(project, latest):
    assert attested(project, date=f"{latest}-12-31").verdict == "complies"
    assert attested(project, date=f"{latest + 1}-01-01").verdict == "incomplete"


@pytest.mark.parametrize("status", [None, "accepted"])
@pytest.mark.parametrize(
    ("approval", "verdict"),
    [
        ("Council letter of 2099-01-01", "fails"),
        ("Approved by the council, 3 March 2099", "fails"),
        ("BC-1, March 3, 2099, valid for a year", "fails"),
        ("BC-1 (03.01.2099)", "fails"),
        ("Consent 2099", "departures"),
        ("BC-2099-01-12", "departures"),
        ("BC-1, valid until 2099-01-01", "departures"),
        ("BC-1, if the doors are replaced by 1 May 2099", "departures"),
        ("BC-1 of 2024-02-01, for review on 2099-01-01", "departures"),
    ],
)
def test_an_approval_from_the_future_is_not_accepted_but_a_reference_or_an_expiry_is_no_date(approval, verdict, status):
    departure = DEPART | {"approval": approval, "status": status}
    assert check({"attestations": [ATTEST], "departures": [departure]}).verdict == verdict


@pytest.mark.parametrize(
    ("why", "verdict"),
    [
        ("Not acceptable.", "incomplete"),
        ("Does not comply: the door is unrated.", "incomplete"),
        ("Rejected", "incomplete"),
        ("Awaiting the test report", "incomplete"),
        ("Fail-safe closers are fitted.", "complies"),
        ("Failed closers were replaced, and the set was tested.", "complies"),
        ("Does not comply with the table, but is equivalent by test.", "complies"),
    ],
)
def test_a_reason_that_finds_against_the_design_passes_nothing(why, verdict):
    assert attested(why=why).verdict == verdict
