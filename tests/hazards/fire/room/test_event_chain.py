"""The fire risk of format 2 answers to the design."""

import numpy as np
import polars as pl
import pytest

import checker
from benchmarks.fleet_sites import varied_fleet
from checker.hazards.assessment import assess_installation
from checker.hazards.fire.columns import FireModel
from checker.hazards.fire.model import assess_fire
from checker.hazards.setting import Setting
from checker.installation.columns import Sites
from checker.probability.sampling import Sampler
from tests.fleet.support import installations
from tests.hazards.assessing import assess
from tests.support import data, problems

approx = pytest.approx
SETTING = Setting(Sampler(samples=400))
HOSPITAL = {
    "format": 2,
    "location": "indoor",
    "economics": {"currency": "NZD"},
    "supply": {"role": "sole supply"},
    "building": {"use": "hospital", "occupants": 600, "storeys": 10, "floor_area": "4000 m2", "sprinklered": True},
    "room": {
        "width": "8 m",
        "length": "10 m",
        "height": "4 m",
        "floor_on_earth": True,
        "vent_area": "8 m2",
        "fire_rating": "3 h",
        "door_rating": "3 h",
        "door_self_closing": True,
        "penetration_rating": "3 h",
        "vents_to_indoors": False,
        "detection": "smoke",
        "suppression": "none",
        "containment_volume": "2000 L",
    },
    "transformers": [
        {"count": 2, "insulation": "mineral oil", "rating": "2 MVA", "primary_voltage": "11 kV"}
        | {"liquid_volume": "1400 L", "age": "20 yr"}
    ],
}
SPRINKLERS = {"room.suppression": "sprinkler", "room.suppression_density": "10.2 mm/min"}


def site(changes=None):
    return checker.load(data(changes, HOSPITAL))


def fire(changes=None):
    return assess("fire", site(changes), SETTING)


def loss(changes=None):
    return assess_fire(site(changes), SETTING).annual_loss.mean


def test_the_method_follows_the_format_unless_it_is_stated():
    assert (fire().method, fire({"format": 1}).method) == ("event chain", "ng-2007")
    assert fire({"format": 1, "risk.fire.method": "event chain"}).deaths_per_year == fire().deaths_per_year
    by_ng = fire({"risk.fire.method": "ng-2007"})
    assert by_ng.deaths_per_year == fire({"format": 1}).deaths_per_year
    assert sum("ng-2007 method ignores" in warning for warning in by_ng.warnings) == 1
    assert {"room.door_rating", "room.vent_area", "building.occupants"} <= set(by_ng.not_used)


def test_the_outcomes_and_extents_add_up_to_the_means():
    risk = fire(SPRINKLERS | {"transformers.insulation": "natural ester"})
    for ways in (risk.outcomes, risk.extents):
        assert sum(way.probability for way in ways) == approx(1)
        assert sum(way.probability * way.loss for way in ways) == approx(risk.loss_per_fire.mean)
        assert sum(way.probability * way.deaths for way in ways) * risk.frequency.mean == approx(
            risk.deaths_per_year.mean
        )
    assert [sum(reach.costs.values()) for reach in risk.extents] == approx([reach.loss for reach in risk.extents])
    assert risk.annual_loss.mean == approx(risk.frequency.mean * risk.loss_per_fire.mean)


def test_the_value_at_the_means_is_the_mean_of_the_samples(monkeypatch):
    installation, setting = site(SPRINKLERS | {"transformers.insulation": "silicone"}), Setting(Sampler(samples=50_000))
    mean = assess_fire(installation, setting).annual_loss.mean
    monkeypatch.setattr("checker.hazards.fire.model._centred", lambda mean, samples: samples)
    assert mean != assess_fire(installation, setting).annual_loss.mean == approx(mean, rel=0.01)


def test_a_loss_worked_by_hand():
    given = {
        "frequency": "1e-3 /yr",
        "stays_small": 0.5,
        "barrier_holds": 0.75,
        "detection_works": 0,
        "suppression_works": 0.9,
        "brigade_early": 0,
        "brigade_controls": {"undetected_late": 0.6},
        "liquid_released": 1,
        "damage": {"unit": 1e5, "room": 1e6, "building": 2e7},
        "clean_up_per_litre": 10,
        "load_factor": 0.5,
        "outage": {"unit": "1 h", "room": "10 h", "building": "20 h"},
        "undetected_factor": 1,
        "smoke_share": 0.1,
        "vault_deaths": 0.002,
        "vault_injuries": 0.05,
        "occupant_dies": 0.001,
        "injuries_per_death": 10,
    }
    values = {"currency": "NZD", "value_of_life": 1e7, "value_of_injury": 1e5, "value_of_lost_load": 20}
    risk = fire(SPRINKLERS | {"risk.fire": given, "economics": values, "building.sprinklered": False})
    people, hour = 0.002 * 1e7 + 0.05 * 1e5, 2000 * 20
    occupants, clean_up = 0.6 * 1e7 + 6 * 1e5, (2800 - 2000 / 2) * 10
    unit = 1e5 + hour + 1400 / 2 * 10 + people
    room = 1e6 + 10 * hour + clean_up + people + 0.1 * occupants
    building = 2e7 + 20 * hour + clean_up + people + occupants
    assert risk.annual_loss.mean == approx(1e-3 * (0.95 * unit + 0.045 * room + 0.005 * building))


def test_the_frequency_goes_by_the_units_size_and_age_and_spans_the_sources():
    one = {"transformers.count": 1}
    small, large = fire(one).frequency, fire(one | {"transformers.rating": "60 MVA"}).frequency
    assert (small.p5, small.p95, large.p5, large.p95) == approx((1e-5, 1e-4, 4e-5, 1e-3), rel=0.06)
    assert fire(one | {"transformers.age": "60 yr"}).frequency.mean / small.mean == approx(4.7 / 2.2, rel=0.01)
    assert fire({"transformers.count": 20}).frequency.mean == approx(20 * small.mean)
    undescribed = one | {"transformers.primary_voltage": None, "transformers.rating": None}
    assert fire(undescribed).frequency == large
    record = fire({"risk.fire.frequency": {"record": {"events": 20, "unit_years": 958833}}})
    assert record.frequency.sd / record.frequency.mean == approx(0.22, abs=0.01)
    assert "transformers.age" in record.not_used


def test_a_hospital_a_shed_and_a_cavern_have_believable_losses():
    small = {"transformers.count": 1, "transformers.rating": "500 kVA", "transformers.liquid_volume": "400 L"}
    shed = fire(
        small | {"building": {"use": "unoccupied", "dedicated": True}, "room.width": "3 m", "room.length": "4 m"}
    )
    large = {"transformers.rating": "60 MVA", "transformers.liquid_volume": "25000 L", "transformers.count": 1}
    cavern = fire(large | {"building": {"dedicated": True}, "transformers.primary_voltage": "110 kV"})
    assert (
        1e5 < shed.loss_per_fire.mean < 5e5 and 1e6 < fire().loss_per_fire.mean < 5e6 < cavern.loss_per_fire.mean < 5e7
    )
    assert (shed.occupants, shed.unvalued) == (0, ())
    assert cavern.extents[-1].probability > 0.7 * 0.375 and cavern.barrier_holds < 0.01 < 0.7 < fire().barrier_holds


def test_the_pool_is_the_bund_or_the_floor_and_the_vents_limit_its_heat():
    floor, bunded = fire().burnout, fire({"transformers.containment_area": "3 m2"}).burnout
    assert (floor.pool_area_m2, bunded.pool_area_m2) == (80, 6)
    assert fire({"transformers.containment_area": "3 m2", "room.containment_volume": "900 L"}).burnout == floor
    assert floor.heat_mw == approx(1.5 * (8 + 3.8 / 3), rel=1e-3) and floor.open_heat_mw > 140
    assert bunded.heat_mw == bunded.open_heat_mw < floor.heat_mw and bunded.duration_min > floor.duration_min


def test_the_equivalent_time_is_near_the_eurocodes_for_the_same_openings():
    by_eurocode = fire({"format": 1, "risk.fire.wall_openings": "9.27 m2"}).equivalent_time_min.mean
    assert fire().equivalent_time_min.mean == approx(by_eurocode, rel=0.2)


@pytest.mark.parametrize(
    "worse",
    [
        {"room.door_rating": "1 h"},
        {"room.door_self_closing": False},
        {"room.penetration_rating": "none"},
        {"room.penetration_rating": None},
        {"room.vents_to_indoors": True, "room.damper_rating": "90 min"},
        {"room.ceiling_rating": "2 h"},
        {"room.containment_volume": "1399 L"},
        {"room.containment_volume": None, "room.sill_height": "10 mm"},
        {"room.vent_area": "0.5 m2"},
        {"room.detection": "none"},
        {"transformers.count": 3},
        {"transformers.liquid_volume": "1500 L"},
        {"building.occupants": 601},
        {"building.sprinklered": False},
    ],
    ids=str,
)
def test_what_a_fire_engineer_knows_to_matter_raises_the_loss_and_the_deaths(worse):
    before, after = fire(), fire(worse)
    assert after.annual_loss.mean > before.annual_loss.mean
    assert after.deaths_per_year.mean > before.deaths_per_year.mean


def test_the_barrier_is_its_weakest_part():
    risk = fire({"room.door_rating": "-/60/30"})
    assert (risk.rating_min, risk.weakest) == (60, ("room.door_rating",))
    assert {"room.fire_rating", "room.penetration_rating"} <= set(risk.not_used)
    assert fire({"room.door_rating": "none", "room.interior_door": False}).barrier_holds == fire().barrier_holds


def test_water_gets_credit_only_from_a_working_density():
    none, weak, least, part, full, more = (
        loss(SPRINKLERS | {"room.suppression_density": f"{density} mm/min"}) for density in (0, 0.1, 6, 8, 10, 20)
    )
    assert loss() == none == weak == least > part > full == approx(more)
    assert all(full < loss({"room.suppression": kind}) < none for kind in ("water mist", "foam", "co2", "sprinkler"))


def test_a_controlled_fire_costs_far_less_than_a_burnout():
    owner = {"risk.fire": {"frequency": "2e-3 /yr", "property_damage": 2e7, "interruption": 8e7}}
    unit, room, building = fire(owner | SPRINKLERS).extents
    assert (room.costs["repair"], room.costs["outage"]) == (2e7, 8e7)
    assert unit.loss < room.loss / 50 and room.loss < building.loss
    assert loss(owner | SPRINKLERS) < loss(owner) / 6


def test_damage_that_falls_as_the_fire_grows_is_questioned():
    def questioned(**damage):
        return any("less for a larger fire" in warning for warning in fire({"risk.fire.damage": damage}).warnings)

    assert questioned(unit=2, room=1) and questioned(unit=2, building=1) and questioned(room=2, building=1)
    assert not questioned(unit={"uniform": [0, 3]}, room=2, building=2)


def test_the_credit_for_ester_is_assumed_and_can_be_taken_away():
    ester = {"transformers.insulation": "natural ester"}
    (credit,) = (each for each in fire(ester).assumptions if "sustained_fire" in each.name)
    assert credit.strength == "assumed" and any("is assumed" in warning for warning in fire(ester).warnings)
    assert fire(ester).extents[0].probability == approx(1 - 0.375 * 0.3, abs=1e-3)
    # Ester leaves 30% of the larger fires, but every fire still loses its unit, and that is a third of oil's loss.
    assert loss(ester) / loss() == approx(0.31 + 0.69 * 0.3, abs=0.02)
    assert loss(ester) < 0.6 * loss() < loss(ester | {"risk.fire.sustained_fire.less_flammable": 1}) < loss()
    assert loss(ester | {"transformers.liquid_listed": False}) > loss() * 0.8
    own = {"risk.fire.frequency": "1e-3 /yr"}
    assert loss(own | ester) / loss(own) == approx(loss(ester) / loss())


def test_hse_cost_benefit_example():
    """Its benefit of 9,283 over 25 years. The three classes of injury are folded into one."""
    given = {"frequency": "1e-5 /yr", "barrier_holds": 1, "stays_small": 0}
    given |= {"deaths_per_fire": {"undetected_confined": 20}, "injuries_per_fire": {"undetected_confined": 340}}
    values = {"currency": "GBP", "value_of_life": 1336800, "value_of_injury": 30582.35}
    bare = {"room": {"detection": "none", "suppression": "none"}, "transformers": [{"insulation": "mineral oil"}]}
    risk = fire(bare | {"building": None, "risk.fire": given, "economics": values})
    assert 25 * risk.annual_loss.mean == approx(9283.5, abs=0.01)


def test_cnaim_cost_of_a_33_kv_failure():
    """Its incipient, degraded and catastrophic failures are our three extents. It has no brigade."""
    given = {"detection_works": 1, "suppression_works": 0.45, "barrier_holds": 0.5 / 0.55, "brigade_early": 0}
    given |= {"brigade_controls": {"detected_late": 0}, "damage": {"unit": 39863, "room": 99657, "building": 398629}}
    given |= {"stays_small": 0}
    given |= {"vault_deaths": 0.000115 + 0.001960616, "vault_injuries": 0.000260274, "liquid_released": 375 / 2500}
    given |= {
        "load_factor": 0.55,
        "outage": dict.fromkeys(("unit", "room", "building"), f"{(2 + 0.8 * 400) * 0.0005} h"),
    }
    values = {"currency": "GBP", "value_of_life": 6.25 * 1810495, "value_of_injury": 6.25 * 9130}
    unit = {"insulation": "mineral oil", "rating": "15 MVA", "liquid_volume": "2500 L"}
    facts = {"transformers": [unit], "building.occupants": 0, "room.containment_volume": "0 L"}
    given, values = given | {"clean_up_per_litre": 43.35}, values | {"value_of_lost_load": 21.788}
    risk = fire(SPRINKLERS | facts | {"risk.fire": given, "economics": values})
    costs = {part: sum(each.probability * each.costs[part] for each in risk.extents) for part in risk.extents[0].costs}
    assert costs == approx({"repair": 87698, "people": 23502, "outage": 28940, "clean-up": 375 * 43.35}, abs=0.5)


def test_a_part_that_cannot_be_valued_is_named_and_the_rest_shown():
    risk = fire({"building.floor_area": None, "transformers.rating": None})
    assert {each.needs for each in risk.unvalued} == {"building.floor_area", "transformers.rating"}
    assert any("leaves out the outage" in warning for warning in risk.warnings)
    assert 0 < risk.annual_loss.mean < loss()
    assert fire().unvalued == ()


def test_a_currency_with_no_rate_gives_no_loss_of_zero():
    risk = fire({"economics.currency": "XOF"})
    assert (risk.annual_loss, risk.deaths_per_year) == (None, fire().deaths_per_year)
    assert fire({"economics.currency": "XOF", "risk.fire.property_damage": 1e9}).annual_loss.mean > 0


# From better to worse.
LADDERS = {
    "room.detection": ["smoke", "none"],
    "room.suppression_density": ["15 mm/min", "8 mm/min", "1 mm/min"],
    **{f"room.{part}_rating": ["4 h", "2 h", "30 min", "none"] for part in ("fire", "door", "penetration", "damper")},
    "room.door_self_closing": [True, None, False],
    "room.interior_door": [False, True],
    "room.vents_to_indoors": [False, None, True],
    "vault.ventilation_stops": [True, None, False],
    "room.containment_volume": ["30000 L", "1000 L", "100 L", "0 L"],
    "building.sprinklered": [True, False],
    "room.level": ["ground", None, "basement", "underground"],
    "room.gas_monitoring": [True, False],
    "supply.spare": [True, False],
    "building.occupants": [0, 10, 2000],
    "transformers.insulation": ["dry", "natural ester", "mineral oil"],
    "transformers.containment_area": ["1 m2", "8 m2", None],
    "transformers.count": [1, 2, 9],
    "transformers.age": ["1 yr", "55 yr", "90 yr"],
    "transformers.liquid_volume": ["300 L", "900 L", "25000 L"],
}
SETTINGS = {
    "room.suppression": ["water spray", "sprinkler", "foam", "water mist", "co2", "none"],
    "room.ventilation": [None, "natural", "mechanical"],
    "room.width": ["3 m", "12 m"],
    "room.vent_area": [None, "1 m2", "30 m2"],
    "building.use": [None, "office", "residential", "unoccupied"],
}
ASSUMED = [
    {},
    {"frequency": "1e-3 /yr", "property_damage": 5e4, "interruption": 1e3},
    {"damage": {"unit": 5e6}},
    {"damage": {"building": 1e5}},
]


@pytest.mark.parametrize("assumed", ASSUMED, ids=str)
def test_protection_never_raises_the_risk_and_units_oil_or_people_never_lower_it(assumed):
    random, model = np.random.default_rng(1), FireModel(site({"risk.fire": assumed}), SETTING.sampler)
    steps = []
    for _ in range(8):
        start = {path: choices[random.integers(len(choices))] for path, choices in (LADDERS | SETTINGS).items()}
        for path, ladder in LADDERS.items():
            rungs = sorted(random.choice(len(ladder), 2, replace=False))
            steps.append([site(start | {path: ladder[rung]}) for rung in rungs])
        steps.append([site(start), site(start | {"room.suppression": "none"})])
        for role in (None, "firm network", "generator"):  # in which another unit is protection
            path = random.choice([path for path in LADDERS if path != "transformers.count"])
            steps.append([site(start | {"supply.role": role, path: LADDERS[path][rung]}) for rung in (0, -1)])
        units = site(start).transformers
        more = ({"insulation": kind, "rating": "50 kVA", "liquid_volume": "40 L"} for kind in ("dry", "silicone"))
        steps += ((site(start), site(start | {"transformers": [*units, unit]})) for unit in more)
    better, worse = (model.means(Sites.of(designs)) for designs in zip(*steps, strict=True))
    for figure in ("annual_loss", "deaths_per_year", "injuries_per_year"):
        assert (getattr(better, figure) <= getattr(worse, figure) * (1 + 1e-12)).all()


def test_an_assumption_that_the_method_does_not_read_is_listed():
    assert "risk.fire.conversion_factor" in fire({"risk.fire.conversion_factor": "0.07 min*m2/MJ"}).not_used
    assert "risk.fire.damage.room" in fire({"format": 1, "risk.fire.damage.room": 1e6}).not_used


def test_a_sites_mean_is_the_same_alone_and_in_a_fleet():
    number = pl.col("id").rle_id()
    cycles = {
        "building.use": ["hospital", None, "residential", "unoccupied", "office"],
        "building.occupants": [None, "40", "900"],
        "supply.role": [None, "generator", "firm network", None, "sole supply", None, None],
        "transformers.step_up": [None, None, None, "true"],
        "transformers.health_score": [None, None, None, None, "7"],
        "building.floor_area (m2)": ["900", "70", None, "3000"],
        "transformers.pcb_content (ppm)": [None, None, "600", "2", None, None, None],
        "vault.ventilation_stops": [None, "true", "false"],
        "transformers.age (yr)": [None, "58", "5"],
        "transformers.containment_area (m2)": [None, "3"],
        "risk.fire.frequency": [None] * 6 + ["1e-3 /yr"],
        "risk.fire.barrier_holds": [None] * 10 + ["40 %"],
        "risk.fire.property_damage": [None, None, "3000000", None, "20000"],
        "risk.fire.method": [None] * 8 + ["ng-2007"],
        "economics.value_of_life": [None, "9000000"],
    }
    frame = varied_fleet(70, seed=3, unknown=0.03).with_columns(
        pl.lit(pl.Series(texts, dtype=pl.String)).gather(number % len(texts)).alias(title)
        for title, texts in cycles.items()
    )
    sites, table = installations(frame), checker.assess(frame, samples=400).table
    for row in table.iter_rows(named=True):
        alone = assess_fire(sites[row["id"]], SETTING)
        if row["status"] == "assessed":
            means = alone.annual_loss, alone.deaths_per_year, alone.frequency
            assert (row["annual_loss"], row["deaths_per_year"], row["fire_frequency"]) == approx(
                [each.mean for each in means], rel=1e-9, abs=0
            )
            assert row["unvalued"] == (";".join(sorted({each.needs for each in alone.unvalued})) or None)
        else:
            assert row["missing"] == (";".join(sorted(alone.missing)) or None)
    assert table["annual_loss"].count() > 35


def space(id, width, length, value):
    sizes = {"width": width, "length": length, "height": "4 m", "opening_width": "8 m", "opening_height": "3 m"}
    return {"id": id, "value": value, "ignition_frequency": "0 /yr", **sizes}


LINKED = {
    "compartments": [
        space("B1", "10 m", "8 m", 2e5) | {"ignition_frequency": "1e-3 /yr"},
        space("hall", "40 m", "50 m", 5e7),
        space("store", "30 m", "30 m", 1e7),
    ],
    "walls": [
        {"between": ["B1", "hall"], "failure_probability": 0.1},
        {"between": ["hall", "store"], "failure_probability": 0.3},
    ],
    "risk.spread.detection": "smoke",
}


def hazards(changes=None):
    return assess_installation(site(LINKED | (changes or {})), SETTING).hazards


def test_the_fire_that_leaves_the_room_starts_the_spread_and_is_counted_once():
    found = hazards()
    risk, spread = found["fire"], found["spread"]
    _, room, building = risk.extents
    leaving, (_, hall, store) = risk.frequency.mean * building.probability, spread.compartments
    assert (spread.transformer_room, spread.frequency.mean) == ("B1", approx(leaving))
    assert spread.annual_loss.mean == approx(leaving * hall.fuel_suffices * (5e7 + 0.3 * store.fuel_suffices * 1e7))
    assert spread.annual_loss.mean == approx(sum(each.annual_loss for each in spread.compartments))
    assert room.costs["repair"] < building.costs["repair"] < fire().extents[2].costs["repair"]
    for better in (SPRINKLERS, {"transformers.insulation": "dry"}, {"room.vent_area": "12 m2"}):
        assert hazards(better)["spread"].annual_loss.mean < spread.annual_loss.mean


def test_the_models_stay_apart_unless_a_compartment_is_the_room():
    assert hazards({"format": 1})["spread"].transformer_room is None
    apart = hazards({"room.width": "7 m"})
    assert apart["spread"].transformer_room is None and "risk.fire.compartment" in " ".join(apart["spread"].warnings)
    assert apart["fire"].annual_loss == fire({"room.width": "7 m"}).annual_loss
    assert hazards({"room.width": "7 m", "risk.fire.compartment": "B1"})["spread"].transformer_room == "B1"
    (problem,) = problems(hazards, {"risk.fire.compartment": "hal"})
    assert problem.path == "risk.fire.compartment" and '"hall"' in problem.message
