"""What a new decision records."""

import pytest

import checker
from checker.compliance.findings.people.judged import Judged
from checker.compliance.findings.people.validity import why_lapsed
from checker.installation.paths.changes import changed
from checker.installation.submission import Attestation
from tests.rules.trial import LIBRARY
from tests.support import ROOT, blank

VAULT = {
    "location": "indoor",
    "transformers": [
        {
            "id": "T1",
            "insulation": "mineral oil",
            "liquid_volume": "400 gal",
            "rating": "1 MVA",
            "primary_voltage": "11 kV",
        }
    ],
    "room": {"fire_rating": "3 h", "interior_door": True, "door_rating": "3 h", "sill_height": "2 in"},
}


def decisions(installation, codes=None):
    judged = Judged(installation)
    for code in checker.check(installation, codes).codes:
        rules = {rule.id: rule for rule in LIBRARY.pack(code.code).rules}
        for finding in (finding for finding in code.findings if finding.verdict in ("fail", "review")):
            facts = judged.of(rules[finding.rule], finding)
            yield rules[finding.rule], Attestation(code=code.code, rule=finding.rule, facts=facts, by="A", why="B")


@pytest.mark.parametrize(
    ("rule", "changes", "lapses"),
    [
        ("oil-vault", {"room.door_rating": "none"}, True),
        ("oil-vault", {"room.door_rating": None}, True),
        ("oil-vault", {"room.wall_rating": "none"}, True),
        ("oil-vault", {"room.penetration_rating": "none"}, True),
        ("oil-vault", {"transformers.liquid_volume": "4000 gal"}, True),
        ("oil-vault", {"building.occupants": 40, "room.detection": "smoke"}, False),
        ("vault-sill-height", {"room.sill_height": "1 in"}, True),
        ("vault-sill-height", {"room.door_rating": "2 h"}, False),
    ],
)
def test_it_lapses_with_what_was_judged(rule, changes, lapses):
    vault = blank(VAULT)
    own, decision = next(each for each in decisions(vault, ["osha-1910", "nfpa-70"]) if each[0].id == rule)
    assert bool(why_lapsed(decision, own, changed(vault, changes), None)) == lapses


@pytest.mark.parametrize("name", ["yard", "substation-yard", "transformer-bay", "mixed-use", "hospital-vault"])
def test_it_stands_while_nothing_changes(name):
    installation = checker.load(ROOT / "examples" / f"{name}.yaml")
    made = list(decisions(installation, ["cec", "br-al-it37", "nfpa-70", "nfpa-850"]))
    assert made
    assert {why_lapsed(decision, rule, installation, None) for rule, decision in made} == {None}
