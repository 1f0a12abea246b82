import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import checker
from checker.quantities.units import parse_quantity
from tests.support import blank, data, finding, findings, site

HOURS = {"nz-cas1": 1, "nzfs-letter": 4, "nfpa-70": 3, "nfpa-850": 3, "bca": 2, "fm-5-4:2005": 3}
DRY = {"transformers.insulation": "dry", "transformers.liquid_volume": None}
ESTER = {
    "transformers.insulation": "natural ester",
    "transformers.liquid_listed": True,
    "room.suppression": "sprinkler",
}


def separation(installation, code):
    return {f.verdict for f in findings(installation, code, topic="separation")} - {"not_applicable"}


@pytest.mark.parametrize(("code", "hours"), HOURS.items())
def test_what_each_code_asks_of_the_example(code, hours):
    assert "fail" in separation(site(), code)
    assert "fail" in separation(site({"room.fire_rating": f"{60 * hours - 1} min"}), code)
    assert separation(site({"room.fire_rating": f"{hours} h"}), code) == {"pass"}


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        (
            DRY
            | {
                "transformers.rating": "300 kVA",
                "transformers.insulation_class": 220,
                "transformers.enclosed": True,
                "room.fire_rating": "none",
            },
            "complies",
        ),
        (
            DRY
            | {
                "transformers.primary_voltage": "13.8 kV",
                "room.fire_rating": "1 h",
                "room.construction": "stud and wallboard",
            },
            "complies",
        ),
        (ESTER, "complies"),
        (ESTER | {"transformers.primary_voltage": "38 kV"}, "fails"),
        (ESTER | {"transformers.liquid_listed": None}, "incomplete"),
        ({"transformers.rating": "150 kVA", "transformers.liquid_volume": "100 L"}, "fails"),
    ],
)
def test_cases_that_practitioners_have_settled(changes, verdict):
    unquestioned = {
        "room.ventilation_adequate": True,
        "vault.required": False,
        "transformers.access": "readily accessible",
    }
    closed = {"room.door_rating": "1 h", "room.penetration_rating": "1 h", "room.vents_to_indoors": False}
    sealed = {"transformers.ventilated": False}
    assert checker.check(site(unquestioned | closed | sealed | changes), ["nfpa-70"]).verdict == verdict


def test_an_upper_floor_vault_with_a_two_hour_floor_fails():
    upstairs = site(
        {"room.level": "upper", "room.floor_on_earth": None, "room.fire_rating": "3 h", "room.floor_rating": "2 h"}
    )
    assert finding(upstairs, "nfpa-70", "vault-walls").verdict == "pass"
    assert finding(upstairs, "nfpa-70", "vault-floor").verdict == "fail"


def test_a_failure_shows_what_was_provided_and_every_route():
    found = finding(site(), "nfpa-70", "vault-door-rating")
    assert [(fact.path, fact.value) for fact in found.provided] == [
        ("room.door_rating", "-/30/30"),
        ("room.suppression", "none"),
    ]
    assert found.remedy == (
        "Provide a door rating of at least 3 h; or a door rating of at least 1 h with suppression by sprinkler, "
        "water spray, co2 or halon."
    )


def test_a_route_that_the_duty_rules_out_is_listed_but_not_offered():
    found = finding(site(), "nfpa-70", "vault-walls")
    assert [(route.exception, route.available) for route in found.routes] == [
        (None, True),
        (None, True),
        ("450.26 Exception 1", False),
    ]
    assert "reinforce" not in found.remedy
    assert "reinforce" in finding(site({"transformers.rating": "100 kVA"}), "nfpa-70", "vault-walls").remedy


def test_a_computed_limit_is_shown_with_its_working():
    found = finding(site({"room.vent_area": "1 m2"}), "nfpa-70", "vent-area")
    assert "at least 1.425 m2" in found.remedy
    working = {step.name: (step.value, step.unit) for step in found.working}
    assert (working["total_rating"], working["vent_area_si"]) == ((750, "kVA"), (pytest.approx(1.425), "m2"))


def test_not_applicable_names_the_condition():
    found = finding(site(), "nfpa-70", "dry-room")
    assert (found.subject, found.reason) == ("T1", "Applies only with dry insulation.")


@pytest.mark.parametrize(
    ("changes", "verdict", "missing"),
    [
        ({"room.suppression": None}, "fail", ()),
        ({"room.suppression": None, "room.fire_rating": "3 h"}, "pass", ()),
        ({"room.suppression": None, "room.fire_rating": "2 h"}, "unknown", ("room.suppression",)),
        ({"room.fire_rating": None}, "unknown", ("room.fire_rating",)),
        ({"room.fire_rating": None, "room.wall_rating": "3 h"}, "unknown", ("room.ceiling_rating",)),
    ],
)
def test_an_unknown_lists_only_what_could_settle_it(changes, verdict, missing):
    found = finding(site(changes), "nfpa-70", "vault-walls")
    assert (found.verdict, found.missing) == (verdict, missing)
    assert "transformers" in finding(site({"transformers": None}), "nfpa-70", "vault-walls").missing


def test_a_missing_fact_names_the_unit_that_lacks_it():
    units = [
        {"id": "A", "insulation": "mineral oil", "rating": "750 kVA", "liquid_volume": "600 L"},
        {"id": "B", "insulation": "silicone"},
    ]
    found = finding(site({"transformers": units}), "nfpa-70", "vault-sill-volume")
    assert ("transformers.liquid_volume", "B") in [(fact.path, fact.subject) for fact in found.wanted]
    assert ("transformers.liquid_volume", "A") not in [(fact.path, fact.subject) for fact in found.wanted]


def test_nothing_checked_is_never_a_pass():
    assert checker.check(blank()).verdict == "not_covered"
    assert (
        checker.check(site({"location": "outdoor", "room.interior_door": None}), ["nz-cas1"]).verdict == "not_covered"
    )
    result = checker.check(blank(), list(HOURS))
    assert {code.verdict for code in result.codes} == {"incomplete"}
    assert not [f for code in result.codes for f in code.findings if f.verdict in ("pass", "fail")]


UNITS = {
    "room.floor_thickness": (["99 mm", "100 mm", "4 in"], ["m", "cm", "in", "ft"]),
    "room.sill_height": (["99.9 mm", "100 mm"], ["m", "in", "ft"]),
    "room.vent_area": (["1.424 m2", "1.425 m2", "0.21375 m2"], ["mm2", "in2", "ft2"]),
    "room.containment_volume": (["379 L", "599 L", "600 L"], ["m3", "gal", "ft3"]),
    "room.fire_rating": (["59 min", "60 min", "180 min"], ["h", "s"]),
    "room.suppression_density": (["10 mm/min", "15 mm/min"], ["gpm/ft2", "L/min/m2"]),
    "transformers.rating": (["112.5 kVA", "750 kVA"], ["VA", "MVA"]),
    "transformers.primary_voltage": (["1 kV", "35 kV"], ["V"]),
    "transformers.liquid_volume": (["378.5 L", "379 L", "600 L"], ["m3", "gal"]),
}


@settings(max_examples=40)
@given(
    st.fixed_dictionaries({path: st.tuples(*map(st.sampled_from, choices)) for path, choices in UNITS.items()}),
    st.sampled_from(["none", "sprinkler"]),
)
def test_changing_a_unit_never_changes_a_verdict(picks, suppression):
    def verdicts(facts):
        result = checker.check(checker.load(data(facts | {"room.suppression": suppression})))
        return [(f.rule, f.verdict) for code in result.codes for f in code.findings]

    converted = {path: f"{parse_quantity(value).to(unit):.12g} {unit}" for path, (value, unit) in picks.items()}
    assert verdicts(converted) == verdicts({path: value for path, (value, _) in picks.items()})
