"""The event chain outdoors: the pool, the flux on each exposure, what ignites, and the loss."""

import io
import math
from itertools import pairwise

import numpy as np
import polars as pl
import pytest

import checker
from checker.cli.output import show
from checker.hazards.fire.columns import FireModel
from checker.hazards.fire.model import assess_fire
from checker.hazards.setting import Setting
from checker.installation.columns import Sites
from checker.installation.outdoors.exposure import Exposure
from checker.probability.sampling import Sampler
from checker.report.sections.risk import alone
from checker.storage.tree import read_document
from tests.hazards.assessing import assess
from tests.hazards.fire.yard.yards import box
from tests.support import ROOT, data

approx = pytest.approx
SETTING = Setting(Sampler(samples=200))
UNIT = {"id": "T1", "insulation": "mineral oil", "rating": "60 MVA", "primary_voltage": "110 kV"}
UNIT |= {"liquid_volume": "25000 L", "containment_area": "60 m2"}
BUILDING = {"id": "control", "kind": "building", "construction": "noncombustible", "height": "6 m", "value": 4e6}
BUILDING |= {"distance": "8 m", "distance_from_containment": "6 m"}
YARD = {"format": 2, "location": "outdoor", "economics": {"currency": "NZD"}, "transformers": [UNIT]}
YARD |= {"exposures": [BUILDING], "supply": {"role": "sole supply"}}
PLAN = read_document(ROOT / "examples" / "yard.yaml").data
WALL = {"firewall_rating": "2 h", "firewall_above": "1 m", "firewall_clearance": "3 m"}


def site(facts=None, **exposure):
    return checker.load(data({"exposures": [BUILDING | exposure]} | (facts or {}), YARD))


def fire(facts=None, **exposure):
    return assess_fire(site(facts, **exposure), SETTING)


def not_used(facts=None, **exposure):
    return assess("fire", site(facts, **exposure), SETTING).not_used


def loss(facts=None, **exposure):
    return fire(facts, **exposure).annual_loss.mean


def flux(facts=None, **exposure):
    return fire(facts, **exposure).exposures[0].heat_flux_kw_per_m2


def summed(pool, distance, height, hidden=0.0):
    """The flux on an upright target, from every patch of the flame's side that it can see."""
    radius, steps = math.sqrt(pool.pool_area_m2 / math.pi), (np.arange(300) + 0.5) / 300
    angle, up = np.meshgrid(2 * np.pi * steps, hidden + (pool.flame_height_m - hidden) * steps)
    x, y, z = radius * np.cos(angle) - radius - distance, radius * np.sin(angle), up - height
    facing = np.maximum(-x * np.cos(angle) - y * np.sin(angle), 0)
    view = (facing * -x / (np.pi * (x**2 + y**2 + z**2) ** 2)).mean() * 2 * np.pi * radius
    return 58 * 10 ** (-0.00823 * 2 * radius) * view * (pool.flame_height_m - hidden)


def test_nureg_1805_solid_flame_from_a_file():
    fuel = {"burning_rate": "0.051 kg/m2/s", "liquid_heat": "43.5 MJ/kg", "absorption": "3.6 /m"}
    facts = {"risk.fire": fuel, "transformers.containment_area": "0.84 m2"}
    risk = fire(facts, height="1 mm", distance_from_containment="3.048 m")
    assert (risk.pools[0].heat_mw, risk.pools[0].flame_height_m) == approx((1.81852, 3.67616), rel=1e-4)
    assert risk.exposures[0].heat_flux_kw_per_m2 == approx(3.87389, rel=1e-4)


@pytest.mark.parametrize("height", [6, 30])
def test_the_flux_is_the_highest_over_the_height(height):
    risk = fire(height=f"{height} m")
    highest = max(summed(risk.pools[0], 6, at) for at in np.linspace(0, height, 31))
    assert risk.exposures[0].heat_flux_kw_per_m2 == approx(highest, rel=5e-3)
    found = checker.assess(site(), samples=20).to_dict()["hazards"]["fire"]["exposures"][0]
    assert (found["id"], found["unit"], found["heat_flux_kw_per_m2"]) == ("control", "T1", approx(flux()))


def test_a_firewall_hides_the_flame_below_the_line_over_its_top():
    tall = {"transformers.height": "5 m"}
    risk = fire(tall, **WALL, height="4 m")
    (found,), shadow = risk.exposures, 4 + (6 - 4) * 6 / 5
    assert found.heat_flux_kw_per_m2 == approx(summed(risk.pools[0], 6, 4, shadow), rel=5e-3)
    assert found.unshielded_kw_per_m2 == flux(height="4 m") > 2 * found.heat_flux_kw_per_m2
    assert flux(tall, **WALL | {"firewall_above": "11 m"}) == 0
    assert flux(tall, **WALL, firewall_beyond="-2.5 m") == flux(screened=True, firewall_rating="none") == flux()


@pytest.mark.parametrize(("unit", "width"), [({"transformers.height": "5 m"}, 5), ({}, 6)])
def test_a_firewall_loses_its_credit_evenly_as_it_stops_short(unit, width):
    shorts = np.array([-1, 0, 0.001, 0.1, 1, width / 2 - 0.001, width / 2, 9])
    risks = [fire(unit, **WALL, height="4 m", firewall_beyond=f"{-short} m") for short in shorts]
    fluxes, bare = [risk.exposures[0].heat_flux_kw_per_m2 for risk in risks], fire(unit, height="4 m")
    assert fluxes == approx(np.interp(shorts, [0, width / 2], [fluxes[0], bare.exposures[0].heat_flux_kw_per_m2]))
    losses = [risk.annual_loss.mean for risk in risks]
    assert losses == sorted(losses) and losses[-1] == approx(bare.annual_loss.mean)
    assert losses[2] == approx(losses[1], rel=2e-3) and losses[-3] == approx(losses[-2], rel=2e-3)


def test_a_plan_keeps_a_tall_wall_that_is_barely_short_before_a_low_one():
    def drawn(*walls):
        plan = {"transformers": [box("T1", 0, 0, 4, 4, height="4 m")], "bunds": [box("B", -1, -1, 6, 6)]}
        plan |= {"buildings": [box("hut", 1.5, -7, 1, 1, height="8 m", value=4e7)], "firewalls": list(walls)}
        return loss({"exposures": None, "transformers.containment_area": None, "plan": plan})

    def tall(short):
        return {"id": "tall", "line": f"{short} m, -5 m; 9 m, -5 m", "height": "12 m", "rating": "4 h"}

    low = {"id": "low", "line": "-5 m, -2 m; 9 m, -2 m", "height": "4 m", "rating": "4 h"}
    assert drawn(tall(0.001), low) == approx(drawn(tall(0), low), rel=0.01)
    assert drawn(tall(0.001), low) < 0.9 * drawn(low)
    assert drawn(tall(1.45), low) == approx(drawn(low))


@pytest.mark.parametrize("role", ["sole supply", "firm network", "generator"])
@pytest.mark.parametrize("others", [[], [BUILDING]], ids=["alone", "with a building"])
def test_what_burns_beyond_a_boundary_adds_its_value_and_nothing_else(role, others):
    def fenced(value, **given):
        fence = {"id": "fence", "kind": "boundary", "distance_from_containment": "5 m", "value": value}
        return fire({"exposures": [fence, *others], "supply.role": role, "risk.fire": given})

    nothing, token, dear = map(fenced, (0, 1, 1e7))
    assert token.annual_loss.mean == approx(nothing.annual_loss.mean, rel=1e-5)
    assert [each.costs["outage"] for each in dear.extents] == [each.costs["outage"] for each in nothing.extents]
    uncontrolled = sum(each.probability for each in dear.outcomes if each.events.get("brigade_controls") is False)
    added = dear.loss_per_fire.mean - nothing.loss_per_fire.mean
    assert added == approx(1e7 * uncontrolled * dear.exposures[0].ignition_probability) and added > 1e6
    with_value, without = (fenced(value, barrier_holds=0.75, property_damage=1e6) for value in (1e7, 0))
    assert with_value.loss_per_fire.mean - without.loss_per_fire.mean == approx(1e7 * uncontrolled * 0.25)
    assert "beyond a boundary" in " ".join(with_value.warnings)


@pytest.mark.parametrize("height", ["3 m", "6 m", "20 m", None])
@pytest.mark.parametrize("wall", [WALL, {"firewall_rating": "4 h"}], ids=str)
def test_more_distance_behind_a_firewall_never_adds_heat(wall, height):
    designs = [
        site(
            {"transformers.height": "5 m"},
            **wall,
            height=height,
            construction="combustible",
            distance=f"{gap + 2} m",
            distance_from_containment=f"{gap} m",
        )
        for gap in (0, 0.5, 1, 2, 3, 4, 5, 6, 8, 12)
    ]
    holds = FireModel(site(), SETTING.sampler).means(Sites.of(designs)).barrier_holds
    assert (np.diff(holds) > 0).all()


def test_each_contour_is_where_the_flux_falls_to_its_level():
    contours = fire().pools[0].contours
    assert [contour.heat_flux_kw_per_m2 for contour in contours] == approx([31.5, 12.6, 4.7, 1.4])
    for contour in contours:
        at = {"height": None, "distance": None, "distance_from_containment": f"{contour.distance_m} m"}
        assert flux(**at) == approx(contour.heat_flux_kw_per_m2, rel=1e-4)
    assert fire({"risk.fire.flux_levels": {"90 kW/m2": "never"}}).pools[0].contours[0].distance_m is None


def test_a_loss_worked_by_hand():
    given = {"frequency": "1e-3 /yr", "brigade_early": 0, "suppression_works": 0.9, "load_factor": 0.5}
    given |= {"damage": {"unit": 1e5, "room": 1e6}, "clean_up_per_litre": 0, "vault_deaths": 0, "vault_injuries": 0}
    given |= {"outage": {"unit": "1 h", "room": "10 h", "building": "20 h"}, "critical_flux": f"{flux()} kW/m2"}
    given |= {"stays_small": 0, "wind_speed": "0 m/s", "ignition_time": "0 s"}
    facts = {"risk.fire": given, "room.suppression": "water spray", "building.occupants": 0}
    hour = 30_000 * 2
    expected = 0.9 * (1e5 + hour) + 0.05 * (1e6 + 10 * hour) + 0.05 * (1e6 + 4e6 + 20 * hour)
    assert loss(facts | {"economics.value_of_lost_load": 2}) == approx(1e-3 * expected)


def test_an_opening_and_its_building_are_lost_once():
    door = {"id": "door", "kind": "opening", "height": "2 m", "distance_from_containment": "6 m"}
    both, wall = fire({"exposures": [door, BUILDING]}), fire()
    assert both.extents[-1].costs["repair"] == approx(wall.extents[-1].costs["repair"]) and both.unvalued == ()
    assert 1 - both.barrier_holds == approx(both.exposures[0].ignition_probability) and both.barrier_holds < 0.5


def test_an_exposure_with_no_value_is_named_or_takes_the_stated_damage():
    assert [each.needs for each in fire(value=None).unvalued] == ["exposures.value"]
    stated = {"risk.fire.damage.building": 4e7}
    assert fire(stated, value=None).extents[-1].costs["repair"] == approx(4e7)
    assert "risk.fire.damage.building" in not_used(stated)


def test_the_next_unit_costs_a_second_unit_and_a_boundary_does_not_burn():
    _, burnout, spread = fire({"transformers.count": 2}, id="the next unit", kind="transformer", value=None).extents
    assert spread.costs["repair"] == approx(2 * burnout.costs["repair"]) and spread.deaths == approx(burnout.deaths)
    edge = fire(kind="boundary", value=None)
    assert edge.barrier_holds == 1 and 0 < edge.exposures[0].death_probability < 0.05


def test_what_is_missing_is_named():
    assert fire({"exposures": None, "transformers.liquid_volume": None}).missing == (
        "transformers.liquid_volume",
        "exposures.distance",
    )
    assert "format 2" in fire({"format": 1}).reason
    two = fire({"transformers.count": 2})
    assert (two.exposures[1].heat_flux_kw_per_m2, two.exposures[1].ignition_probability) == (
        None,
        approx(0.5, abs=1e-3),
    )
    assert set(not_used({"room.suppression": "co2", "room.fire_rating": "2 h"})) == {
        "room.suppression",
        "room.fire_rating",
        "exposures.distance",
    }


def test_the_released_yard_facts_are_enough():
    def old(distance, firewall):
        return loss({"exposures": None, "yard": {"distance_to_structures": distance, "firewall": firewall}})

    assert old("16 m", False) < old("6 m", True) < old("6 m", False)


# From better to worse.
LADDERS = {
    "exposures.distance_from_containment": ["40 m", "8 m", "3 m", "0 m"],
    "exposures.firewall_rating": ["4 h", "1 h", "none"],
    "exposures.firewall_above": ["6 m", "0 m", "-2 m"],
    "exposures.fire_rating": ["2 h", "30 min", "none"],
    "exposures.construction": ["noncombustible", "combustible"],
    "exposures.height": ["2 m", "6 m", "40 m"],
    "exposures.value": [0, 1e5, 1e8],
    "room.suppression": ["water spray", "foam", "none"],
    "room.detection": ["heat", "none"],
    "yard.base": ["curbed stone", "other"],
    "room.containment_volume": ["40000 L", "300 L", "0 L"],
    "building.occupants": [0, 10, 2000],
    "transformers.insulation": ["dry", "natural ester", "mineral oil"],
    "transformers.count": [1, 2, 9],
    "transformers.liquid_volume": ["300 L", "900 L", "25000 L"],
}
SETTINGS = {
    "room.suppression_density": ["12 mm/min"],
    "transformers.containment_area": [None, "6 m2", "90 m2"],
    "transformers.height": [None, "3 m"],
    "room.drain": [True],
    "exposures.kind": ["building", "opening", "equipment"],
}


@pytest.mark.parametrize(
    "assumed", [{}, {"frequency": "1e-3 /yr", "property_damage": 5e4, "interruption": 1e3}], ids=str
)
def test_protection_never_raises_the_risk_and_units_oil_or_people_never_lower_it(assumed):
    def design(facts):
        own = {path[10:]: value for path, value in facts.items() if path.startswith("exposures.")}
        return site({path: value for path, value in facts.items() if path[10:] not in own}, distance=None, **own)

    random, model, steps = np.random.default_rng(1), FireModel(site({"risk.fire": assumed}), SETTING.sampler), []
    for _ in range(8):
        start = {path: choices[random.integers(len(choices))] for path, choices in (LADDERS | SETTINGS).items()}
        for path, ladder in LADDERS.items():
            rungs = sorted(random.choice(len(ladder), 2, replace=False))
            steps.append((path, *(design(start | {path: ladder[rung]}) for rung in rungs)))
    paths, *designs = zip(*steps, strict=True)
    better, worse = (model.means(Sites.of(each)) for each in designs)
    for figure in ("annual_loss", "deaths_per_year"):
        assert not set(np.array(paths)[~(getattr(better, figure) <= getattr(worse, figure) * (1 + 1e-12))])


def test_a_plan_gives_the_fluxes_of_its_distances_typed_in():
    planned = checker.load(PLAN)
    typed = {
        "transformers": [unit.model_dump(mode="json", exclude_none=True) for unit in planned.entries("transformers")],
        "exposures": [
            pair.model_dump(mode="json", include=set(Exposure.model_fields), exclude_none=True)
            for pair in planned.entries("exposures")
            if not pair.remainder
        ],
    }
    first, second = (assess_fire(each, SETTING) for each in (planned, checker.load(data(typed | {"plan": None}, PLAN))))
    fluxes = {(each.unit, each.id): each.heat_flux_kw_per_m2 for each in first.exposures}
    assert len(second.exposures) < len(fluxes)
    assert all(each.heat_flux_kw_per_m2 == approx(fluxes[each.unit, each.id], rel=0.01) for each in second.exposures)
    assert first.annual_loss.mean == approx(second.annual_loss.mean, rel=0.02)


FLEET = """id,location,transformers.insulation,transformers.rating,transformers.liquid_volume,exposures.kind,\
exposures.distance,exposures.value,exposures.firewall_rating,yard.distance_to_structures,room.detection,\
room.suppression,risk.fire.frequency,risk.fire.barrier_holds,risk.fire.damage.building
a,outdoor,mineral oil,60 MVA,25000 L,building,8 m,4000000,,,,,,,10
b,indoor,mineral oil,1 MVA,800 L,,,,,,smoke,none,,50 %,
c,outdoor,natural ester,2 MVA,900 L,opening,2 m,,2 h,,,water spray,1e-3 /yr,,9000000
c,outdoor,mineral oil,10 MVA,5000 L,equipment,5 m,70000,none,,,water spray,1e-3 /yr,,9000000
d,outdoor,dry,1 MVA,,,,,,3 m,heat,,,,
e,outdoor,silicone,20 MVA,19000 L,,,,,4 m,,,,20 %,
e,outdoor,mineral oil,1 MVA,700 L,,,,,4 m,,,,20 %,
f,outdoor,mineral oil,1 MVA,700 L,,,,,,,,,,
"""


def yards(frame):
    for (id,), rows in frame.group_by("id"):
        facts = {"format": 2, "transformers": [], "exposures": []}
        for number, row in enumerate(rows.iter_rows(named=True)):
            given = {path: value for path, value in row.items() if value is not None}
            unit, exposure = (
                {path.partition(".")[2]: given.pop(path) for path in list(given) if path.startswith(over)}
                for over in ("transformers", "exposures")
            )
            facts["transformers"].append(unit | {"id": f"T{number}"})
            facts["exposures"] += [exposure | {"unit": f"T{number}"}] * bool(exposure)
            facts |= given
        yield id, checker.load(data(facts, {"format": 2}))


def test_a_yards_mean_is_the_same_alone_and_in_a_fleet():
    frame = pl.read_csv(io.StringIO(FLEET), infer_schema=False)
    sites, table = dict(yards(frame)), checker.assess(frame, samples=200).table.sort("id")
    assert (
        table["status"].to_list() == ["assessed"] * 5 + ["incomplete"] and table["missing"][5] == "exposures.distance"
    )
    for row in table.head(5).iter_rows(named=True):
        own = assess_fire(sites[row["id"]], SETTING)
        means = own.annual_loss.mean, own.deaths_per_year.mean
        assert (row["annual_loss"], row["deaths_per_year"]) == approx(means, rel=1e-9, abs=0)


def test_it_is_shown(capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    planned = checker.load(PLAN)
    show(lambda view: alone(checker.assess(planned, samples=50), planned, view), True)
    assert "The heat on each exposure" in capsys.readouterr().out


SMALL = UNIT | {"id": "T2", "rating": "500 kVA", "primary_voltage": "11 kV", "liquid_volume": "400 L"}
SMALL |= {"containment_area": "5 m2"}


def yard(units, apart, facts=None):
    """The building is beside the first unit alone."""
    between = [{"id": b["id"], "unit": a["id"], "kind": "transformer", "distance": apart} for a, b in pairwise(units)]
    return fire({"transformers": units, "exposures": [BUILDING | {"unit": units[0]["id"]}, *between]} | (facts or {}))


@pytest.mark.parametrize("facts", [{}, {"room.suppression": "water spray", "risk.fire.property_damage": 2e5}], ids=str)
def test_units_far_apart_add_their_own_losses(facts):
    facts = facts | {"risk.fire.interruption": 0, "risk.fire.load_factor": 0}  # a spread would cut the load of both
    ester = SMALL | {"insulation": "natural ester"}
    far = {"id": "far", "kind": "boundary", "distance": "900 m"}
    alone = yard([UNIT], None, facts), fire(facts | {"transformers": [ester], "exposures": [far]})
    both = yard([UNIT, ester], "900 m", facts)
    for figure in ("frequency", "annual_loss", "deaths_per_year"):
        assert getattr(both, figure).mean == approx(sum(getattr(each, figure).mean for each in alone))
    assert sum(o.probability * o.loss for o in both.outcomes) == approx(both.loss_per_fire.mean)
    assert sum(reach.probability * reach.loss for reach in both.extents) == approx(both.loss_per_fire.mean)


@pytest.mark.parametrize("other", [SMALL, UNIT | {"id": "T2"}])
def test_with_a_stated_frequency_a_remote_unit_never_lowers_the_risk(other):
    stated = {"risk.fire.frequency": "1e-3 /yr"}
    one, two = yard([UNIT], None, stated), yard([UNIT, other], "900 m", stated)
    assert two.frequency.mean == approx(1e-3) and two.annual_loss.mean >= one.annual_loss.mean
    assert two.deaths_per_year.mean == approx(one.deaths_per_year.mean)
    assert "costliest unit" in " ".join(two.warnings)


def test_a_neighbour_that_burns_costs_its_own_repair():
    def repairs(units, exposures):
        facts = {"transformers": units, "exposures": exposures, "risk.fire.frequency": "1e-3 /yr"}
        return [reach.costs["repair"] for reach in fire(facts).extents[1:]]

    burnout, spread = repairs([UNIT, SMALL], [{"id": "T2", "unit": "T1", "kind": "transformer", "distance": "20 m"}])
    assert spread - burnout == approx(repairs([SMALL], [BUILDING])[0])


def test_a_distance_to_another_entry_is_not_that_between_like_units():
    pair = UNIT | {"count": 2}
    assert yard([pair, SMALL], "900 m").annual_loss.mean > yard([pair], None).annual_loss.mean


def test_an_assumed_firewall_does_not_grow_with_the_flame():
    wall = {"firewall_rating": "2 h", "height": "2 m", "distance_from_containment": "1 m"}
    assert flux(**wall) == flux({"transformers.height": "6 m"}, **wall) > flux(**wall, firewall_above="1 m")
    assert flux({"transformers.rating": None}, **wall) == flux({"transformers.height": "2 m"}, **wall)


def test_stated_facts_of_the_yard_move_the_result_or_are_listed():
    people, two = {"building.occupants": 600}, {"transformers.count": 2}
    assert loss(people, habitable=False) == approx(loss({"building.occupants": 0})) and loss(people) > loss()
    assert loss(two | {"transformers.clearance_to_units": "40 m"}) < loss(two)
    ignored = {"spills.flame_trap": True, "firefighting.foam": True, "transformers.containment_margin": "1 m"}
    assert set(not_used(ignored, overhangs=True)) == {*ignored, "exposures.overhangs", "exposures.distance"}


def test_a_stated_distance_adds_a_loss_and_what_is_only_supposed_adds_none():
    assert loss(nearest=True) == loss() and len(fire(nearest=True).exposures) == 1
    for path in ("yard.distance_to_structures", "transformers.clearance_to_units"):
        near = fire({path: "2 m"}, kind="boundary", value=None)
        assert near.barrier_holds < 0.5 and path not in not_used({path: "2 m"}, kind="boundary", value=None)


def test_a_longer_outage_never_lowers_the_loss():
    short, long = (loss({"risk.fire": {"interruption": 1e6, "outage": {"room": time}}}) for time in ("1 h", "20 h"))
    assert short == pytest.approx(long, rel=1e-12)  # the stated interruption stands for both
    assert loss({"risk.fire.outage.room": "1 h"}) < loss({"risk.fire.outage.room": "20 h"})
