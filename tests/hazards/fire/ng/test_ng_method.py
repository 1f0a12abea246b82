import numpy as np
import pytest

import checker
from checker.hazards.equivalent_time import ventilation_factor
from tests.hazards.assessing import without_swings
from tests.support import blank, site

STATED = {"risk": None, "room.fire_rating": "3 h"}  # the unit's own liquid volume counts


def fire(changes=None, **keywords):
    return without_swings(site(changes), **keywords).hazards["fire"]


def test_fourteen_outcomes_add_up():
    risk = fire({"room.suppression": "sprinkler", "room.fire_rating": "3 h"})
    assert len(risk.outcomes) == 14
    assert sum(o.probability for o in risk.outcomes) == pytest.approx(1)
    assert sum(o.probability * o.loss for o in risk.outcomes) == pytest.approx(risk.loss_per_fire.mean)
    assert risk.annual_loss.mean == pytest.approx(risk.loss_per_fire.mean * 20 / 958_833, rel=1e-3)
    assert risk.annual_loss.mean == pytest.approx(3e6 * risk.deaths_per_year.mean + 250e3 * risk.injuries_per_year.mean)


def test_equivalent_time_worked_by_hand():
    fixed = {
        "liquid_released": 1,
        "liquid_density": "860 kg/m3",
        "wall_openings": "2.4 m2",
        "roof_openings": "0 m2",
        "conversion_factor": "0.07 min*m2/MJ",
    }
    load = (0.6 * 860 * 45.9 + 0.16 * 720 * 19.8 + 0.0024 * 1710 * 16) / 24
    minutes = load * 0.07 * (6 / 3.6) ** 0.3 * (0.62 + 90 * 0.3**4)
    assert fire({"risk": {"fire": fixed}}).equivalent_time_min.mean == pytest.approx(minutes)


def test_openings_outside_the_range_take_the_longer_time():
    narrow, least, most, wide = ventilation_factor(3.0, np.array([0.005, 0.025, 0.25, 0.4]), 0.0)
    assert narrow > least > most == wide


@pytest.mark.parametrize(
    "worse",
    [
        {"transformers.liquid_volume": "900 L"},
        {"transformers.count": 2},
        {"room.width": "3 m"},
        {"room.ceiling_rating": "2 h"},
        {"room.floor_on_earth": False, "room.floor_rating": "2 h"},
    ],
)
def test_the_barrier_follows_this_room_and_these_units(worse):
    assert fire(STATED | worse).barrier_holds < fire(STATED).barrier_holds - 0.1


def test_overrides_are_used_and_recorded():
    risk = fire({"risk.fire.frequency": "1 %/yr", "risk.fire.barrier_holds": 1, "risk.fire.property_damage": 40400})
    assert risk.loss_per_fire.mean == pytest.approx(47898 + 40400, rel=1e-4)
    assert risk.annual_loss.mean == pytest.approx(risk.loss_per_fire.mean / 100)
    origins = {assumption.name: assumption.origin for assumption in risk.assumptions}
    assert (origins["risk.fire.frequency"], origins["risk.fire.detection_works"]) == ("user", "default")
    assert "risk.fire.wall_openings" not in origins
    assert all(assumption.source for assumption in risk.assumptions)


def test_a_system_gets_credit_only_if_it_is_there_and_has_a_figure():
    bare = fire().loss_per_fire
    assert fire({"risk.fire.suppression_works": 0.9}).loss_per_fire == bare
    assert fire({"room.suppression": "co2"}).loss_per_fire == bare
    assert fire({"room.suppression": "co2", "risk.fire.suppression_works": 0.9}).loss_per_fire.mean < bare.mean
    assert all(not o.probability for o in fire({"room.detection": "none"}).outcomes if o.events["detection_works"])


@pytest.mark.parametrize(
    "path",
    [
        "room.suppression",
        "room.detection",
        "room.height",
        "room.fire_rating",
        "transformers.insulation",
        "transformers.liquid_volume",
    ],
)
def test_a_missing_fact_is_named_and_never_assumed(path):
    result = checker.assess(site({"risk": None, path: None}))
    assert (result.hazards, result.not_assessed["fire"].missing) == ({}, (path,))


def test_outdoors_and_blank_installations_are_not_assessed():
    assert "outdoors" in checker.assess(site({"location": "outdoor"})).not_assessed["fire"].reason
    assert "transformers" in checker.assess(blank()).not_assessed["fire"].missing


def test_default_values_never_pass_for_another_currency():
    risk = fire({"economics": {"currency": "KES"}})
    assert (risk.loss_per_fire, risk.annual_loss) == (None, None)
    assert risk.deaths_per_year == fire().deaths_per_year
    assert any("exchange_rates.NZD" in warning for warning in risk.warnings)
    converted = fire({"economics": {"currency": "USD", "exchange_rates": {"NZD": 0.5}}})
    assert converted.loss_per_fire.mean == pytest.approx(fire().loss_per_fire.mean / 2)


def test_warnings():
    assert any("outside the range" in warning for warning in fire().warnings)
    assert any("door is rated below" in warning for warning in fire({"room.fire_rating": "3 h"}).warnings)
    assert any("disagrees" in warning for warning in fire({"transformers.liquid_volume": "2000 L"}).warnings)


def test_the_seed_decides_the_samples():
    first, again, other = (checker.assess(site(), seed=seed).hazards["fire"] for seed in (1, 1, 2))
    assert first == again != other
