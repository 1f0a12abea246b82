"""The least move, face and wall that the codes accept; and the bills of the options that hold them."""

from pathlib import Path

import pytest
import yaml

import checker
from checker.installation.paths.changes import changed
from checker.options.measures.yard.moves import with_gaps
from tests.hazards.fire.yard.test_yard_fire import YARD
from tests.support import data, write_pack

CASES, EXAMPLES = Path(__file__).parents[2] / "cases", Path(__file__).parents[4] / "examples"


def case(name):
    return yaml.safe_load((CASES / f"{name}.yaml").read_text())


def compare(facts, *codes, **keywords):
    result = checker.compare(checker.load(facts), *codes, samples=20, **keywords)
    return result, {option.name: option for option in result.options}


def test_a_pad_mount_is_moved_just_far_enough_and_not_walled_in():
    result, options = compare(facts := case("compare-11m-wall"))
    assert (result.recommended, options[result.recommended].set) == (
        "least move (3.8 m)",
        {"plan.transformers.T1.y": "-7.8 m"},
    )
    assert checker.check(changed(checker.load(facts), {"plan.transformers.T1.y": "-7.7 m"})).verdict == "fails"
    assert options["least firewall"].initial_cost < options["firewall"].initial_cost


def test_a_fixed_unit_is_not_moved():
    facts = case("compare-11m-wall")
    facts["plan"]["transformers"][0]["fixed"] = True
    result, _ = compare(facts)
    assert result.recommended == "least firewall"
    assert not any(path.startswith("plan.transformers") for option in result.options for path in option.set)


def test_a_unit_takes_the_rest_of_its_skid_along():
    facts = case("compare-11m-wall")
    size = {"length": "1 m", "width": "1 m", "height": "1 m"}
    facts["plan"]["equipment"] = [{"id": "inverter", "x": "3.5 m", "y": "-4 m", "joined": "T1"} | size]
    assert compare(facts)[1]["least move (3.8 m)"].set == {
        "plan.transformers.T1.y": "-7.8 m",
        "plan.equipment.inverter.y": "-7.8 m",
    }


def test_a_row_moves_with_its_walls_or_the_house_gets_a_rated_face():
    result, options = compare(case("compare-row"))
    move, facade = options["least move (2.2 m)"], options["2 h facade"]
    assert not move.obstacles and not facade.obstacles and "firewall" not in result.recommended
    assert move.set["plan.firewalls.W1.line"] == "18.5 m, 29.7 m; 18.5 m, 42.7 m"
    assert move.initial_cost == pytest.approx(3 * 2.2 * 4000)
    assert [(item.item, item.quantity) for item in facade.bill] == [("Rated facade", 24 * 4.5)]
    assert options["stone pit"].annual_loss < 0.6 * options["as described"].annual_loss


def test_a_users_own_rule_sizes_the_cures_of_a_listed_exposure(tmp_path):
    rule = {"require": "exposures.distance_from_containment >= 7.25 m or exposures.fire_rating >= 3 h"}
    facts = data({"exposures.fire_rating": "none"}, YARD)
    _, options = compare(facts, ["own"], rules=write_pack(tmp_path, rule))
    assert options["least move (1.25 m)"].set["exposures.distance_from_containment"] == "7.25 m"
    assert not options["least move (1.25 m)"].obstacles and not options["3 h facade"].obstacles


def test_an_askarel_unit_can_be_replaced_and_its_disposal_is_paid_for():
    _, options = compare(case("askarel-binghamton"))
    assert [item.item for item in options["dry"].bill] == ["New dry unit", "Disposal of the askarel unit"]
    assert not options["dry"].obstacles and options["dry"].annual_loss < options["as described"].annual_loss / 10


@pytest.mark.parametrize("name", ["mixed-use", "yard"])
def test_every_option_of_an_example_has_a_ratio_and_a_bill_that_adds_up(name):
    _, *options = compare(EXAMPLES / f"{name}.yaml")[0].options
    assert len(options) > 20
    for option in options:
        assert option.bc is not None
        assert sum(item.quantity * item.rate for item in option.bill) == pytest.approx(option.initial_cost)


@pytest.mark.parametrize(("keys", "goes_along"), [({}, True), ({"x": "4 m"}, False), ({"fixed": False}, False)])
def test_equipment_with_no_aisle_before_it_is_taken_to_share_the_skid(keys, goes_along):
    inverter = {"id": "inverter", "x": "3.8 m", "y": "-4 m", "length": "1 m", "width": "1 m", "height": "1 m"}
    facts = case("compare-11m-wall")
    facts["plan"]["equipment"] = [inverter | keys]
    plan = checker.load(facts).plan
    after, _ = with_gaps(plan, {("T1", "flats"): 2.0}, with_walls=False)
    assert after.transformers != plan.transformers
    assert (after.equipment != plan.equipment) == goes_along


def test_a_rated_facade_shortens_the_move(tmp_path):
    rule = {"require": "exposures.distance >= 30 m or exposures.distance >= 10 m and exposures.fire_rating >= 2 h"}
    shop = {"id": "shop", "kind": "building", "fire_rating": "none", "distance": "8 m", "value": 1e6}
    _, options = compare(
        data({"exposures": [shop], "benchmark": "none"}, YARD), ["own"], rules=write_pack(tmp_path, rule)
    )
    both = options["2 h facade + least move (2 m)"]
    assert not both.obstacles and not options["least move (22 m)"].obstacles
    assert {"Rated facade", "Longer cables"} <= {item.item for item in both.bill}


def test_a_rated_facade_and_a_wall_each_cure_their_own_exposure(tmp_path):
    rule = {"applies": "exposures.kind is not boundary", "require": "exposures.distance >= 6 m or rated or walled"}
    terms = {"rated": "exposures.kind is building and exposures.fire_rating >= 1 h"}
    terms["walled"] = "exposures.firewall_rating >= 2 h"
    facts = case("compare-11m-wall") | {"benchmark": "none"}
    del facts["plan"]["openings"]
    facts["plan"]["equipment"] = [
        {"id": "tank", "x": "7 m", "y": "-5 m", "length": "1 m", "width": "1 m", "height": "1 m"}
    ]
    _, options = compare(facts, ["own"], rules=write_pack(tmp_path, rule, terms=terms))
    assert options["1 h facade"].obstacles and not options["1 h facade + least firewall"].obstacles


def test_a_crowded_yard_gets_the_cure_that_ester_needs():
    result, options = compare(case("crowded-yard"))
    assert result.recommended == "1 h facade + ester" and options["ester"].obstacles
    assert any("is not shown to meet all of it" in warning for warning in result.warnings)


def test_a_large_plan_leaves_out_only_options_that_could_not_win(monkeypatch):
    whole, all_options = compare(case("compare-row"))
    monkeypatch.setattr("checker.options.screening.rounds._MANY_UNITS", 2)
    result, options = compare(case("compare-row"))
    assert result.recommended == whole.recommended and " + " in result.recommended
    assert options.keys() < all_options.keys()
    assert any("even if it left no loss" in warning for warning in result.warnings)
