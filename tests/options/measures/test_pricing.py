"""The price of the difference between two designs."""

import pytest

import checker
from checker.installation.paths.changes import changed
from checker.options.measures.catalogue import catalogue_for
from checker.options.measures.pricing import cost_of
from checker.probability.sampling import Sampler
from tests.hazards.fire.yard.test_yard_fire import PLAN, YARD
from tests.support import blank, data, site

UNIT = {"id": "T1", "insulation": "mineral oil", "rating": "1500 kVA", "liquid_volume": "1200 L"}
BRIEF = {"format": 2, "location": "indoor", "transformers": [UNIT], "economics.currency": "USD"}
VAULT = {
    "room.fire_rating": "3 h",
    "room.door_rating": "3 h",
    "room.door_self_closing": True,
    "room.penetration_rating": "3 h",
    "room.damper_rating": "90 min",
    "room.vent_area": "3 m2",
    "room.detection": "smoke",
    "room.sill_height": "100 mm",
    "room.containment_volume": "3000 L",
}


def priced(before, changes):
    cost = cost_of(before, changed(before, changes), Sampler())
    return cost, {item.item: item for item in cost.bill}


def test_a_vault_is_bought_whole_for_a_brief():
    cost, bill = priced(blank(BRIEF | {"room": {"width": "4 m", "length": "6 m", "height": "3 m"}}), VAULT)
    assert {item: line.quantity for item, line in bill.items()} == pytest.approx(
        {
            "Rated walls": 20 * 3 - 3.2,
            "Rated ceiling": 24,
            "Rated floor": 24,
            "Fire doors": 2,
            "Penetration seals": 6,
            "Fire dampers": 2,
            "Door closers and edge seals": 2,
            "Louvred vents": 3,
            "Alarm panel": 1,
            "Detectors, wired": 1,
            "Curb": 20,
            "Catch pit": 0.6,
        }
    )
    assert cost.initial_cost == pytest.approx(sum(line.quantity * line.rate for line in cost.bill))
    assert cost.annual_cost == pytest.approx(0.05 * (bill["Alarm panel"].cost + bill["Detectors, wired"].cost))
    assert not cost.missing_prices


def test_a_room_of_no_stated_size_is_priced_at_an_assumed_one_and_says_so():
    cost, bill = priced(blank(BRIEF), VAULT)
    assert bill["Rated ceiling"].quantity == pytest.approx(24)
    assert any("size is not given" in warning for warning in cost.warnings)


def test_no_change_costs_nothing():
    for before in (site({"format": 2}), blank(BRIEF), checker.load(data({}, YARD)), checker.load(data({}, PLAN))):
        cost, _ = priced(before, {})
        assert (cost.bill, cost.initial_cost, cost.annual_cost) == ((), 0, 0)


def test_a_rate_can_be_replaced_and_a_price_for_the_whole_wins():
    curb = {"room.sill_height": "100 mm"}
    facts = BRIEF | {"room": {"width": "4 m", "length": "6 m", "height": "3 m"}, "economics.prices.rates.curb_per_m": 7}
    assert priced(blank(facts), curb)[0].initial_cost == 140
    assert priced(blank(facts | {"economics.prices.bund": 900}), curb)[0].initial_cost == 900
    assert priced(blank(facts | {"format": 1}), curb)[0].missing_prices == ("economics.prices.bund",)


def test_a_dry_unit_pays_for_its_losses_unless_its_own_upkeep_is_given():
    def yearly(prices):
        return priced(blank(BRIEF | {"economics.prices": prices}), {"transformers.insulation": "dry"})[0].annual_cost

    wasted = yearly({"rates": {"energy_per_kwh": 1}}) - yearly({"rates": {"energy_per_kwh": 0}})
    assert wasted == pytest.approx(1500 * 0.00098 * 8766)
    assert yearly({"transformer_upkeep": {"dry": 100, "mineral_oil": 100}}) == 0


@pytest.mark.parametrize("base", [None, YARD])
def test_a_built_in_measure_costs_what_its_changes_do(base):
    before = checker.load(data({}, base)) if base else site({"format": 2})
    measures = [each for each in catalogue_for(before, Sampler()).measures if each.priced and len(each.parts) == 1]
    for measure in (each for each in measures if each.name != "ester retrofill"):
        cost, _ = priced(before, measure.settings)
        assert (cost.initial_cost, cost.annual_cost) == pytest.approx((measure.initial_cost, measure.annual_cost))


def test_a_drawn_wall_goes_by_its_area():
    wall = {"line": "-30 m, 0 m; -30 m, 10 m", "height": "5 m", "rating": "2 h"}
    assert (
        priced(checker.load(data({}, PLAN)), {"plan.firewalls.new": wall})[1]["Firewall, on its footing"].quantity == 50
    )
