"""The leaning flame and the fire that passes from unit to unit, against brute force."""

from itertools import pairwise, permutations
from random import Random

import numpy as np
import pytest

import checker
from checker.hazards.fire.facts import Facts
from checker.hazards.fire.yard import passing, wind
from checker.installation.assumptions.fire.yard import COMPASS
from checker.installation.columns import Sites
from tests.hazards.fire.yard.test_yard_fire import UNIT, YARD, fire
from tests.hazards.fire.yard.yards import box

approx = pytest.approx


def test_the_yellow_books_tilt():
    assert np.degrees(wind.tilt(np.float64(5), 42.445, 7.5133e-6)) == approx(50.83, abs=0.01)


def summed(pool, distance, height):
    """The flux on a target that faces a leaning flame, from every patch of the flame's side that it can see."""
    radius, length, steps = (pool.pool_area_m2 / np.pi) ** 0.5, pool.flame_height_m, (np.arange(120) + 0.5) / 120
    tilt, (angle, along) = wind.tilt(np.float64(3.3), 2 * radius), np.meshgrid(2 * np.pi * steps, length * steps)
    x = radius + distance - radius * np.cos(angle) - along * np.sin(tilt)
    y, z = -radius * np.sin(angle), height - along * np.cos(tilt)
    facing = (x * np.cos(angle) + y * np.sin(angle)) * np.cos(tilt) - z * np.cos(angle) * np.sin(tilt)
    seen = np.maximum(facing, 0) / (np.pi * (x**2 + y**2 + z**2) ** 2)
    view = np.hypot((seen * x).mean(), (seen * z).mean()) * 2 * np.pi * radius * length
    return 58 * 10 ** (-0.00823 * 2 * radius) * view


@pytest.mark.parametrize(
    ("area", "distance", "height"),
    [(110, 15, 3), (110, 15, 9), (120, 10, 3), (220, 20, 4), (7, 6, 6), (7, 10, 2), (60, 12, 2), (60, 25, 6)],
)
def test_the_downwind_flux_is_near_the_sum_over_a_leaning_flame(area, distance, height):
    place = {"distance": None, "distance_from_containment": f"{distance} m", "height": f"{height} m"}
    risk = fire({"transformers.containment_area": f"{area} m2"}, **place)
    highest = max(summed(risk.pools[0], distance, at) for at in np.linspace(0, height, 7))
    assert 0.85 < risk.exposures[0].heat_flux_downwind_kw_per_m2 / highest < 1.6


@pytest.mark.parametrize("seed", range(4))
def test_each_units_chance_is_that_of_the_likeliest_way_to_it(seed):
    random, names = Random(seed), [f"T{n}" for n in range(6)]
    gaps = [{"unit": a, "id": b, "kind": "transformer"} for a, b in permutations(names, 2) if random.random() < 0.25]
    design = checker.load(YARD | {"id": "yard", "transformers": [UNIT | {"id": n} for n in names], "exposures": gaps})
    pairs = design.entries("exposures")
    chances = np.array([random.uniform(0.2, 1) for _ in pairs])
    step = {(pair.unit_place, pair.exposed_place): chance for pair, chance in zip(pairs, chances, strict=True)}
    best = {}
    for way in (way for units in range(2, passing.MOST_STEPS + 2) for way in permutations(range(6), units)):
        if chance := np.prod([step.get(each, 0) for each in pairwise(way)]):
            best[way[0], way[-1]] = max(chance, best.get((way[0], way[-1]), 0))
    found = passing.reached(Facts(Sites.of([design])), chances)
    found = found.take(found.unit != passing.UNNAMED)
    assert dict(zip(zip(found.origin, found.unit, strict=True), found.chance, strict=True)) == approx(best)


def test_fire_passes_along_a_row_of_like_units():
    risk = fire({"transformers.count": 3}, id="the next unit", kind="transformer", value=None)
    (_, burnout, spread), chance = risk.extents, risk.exposures[0].ignition_probability
    assert spread.costs["repair"] == approx((2 + chance) * burnout.costs["repair"])


def on_a_plan(given=None, **building):
    """The heat on a building that stands east of the unit."""
    plan = {"transformers": [box("T1", 0, 0, 4, 4, height="5 m")], "bunds": [box("B", -2, -2, 8, 8)]}
    plan["buildings"] = [box("hall", 18, -3, 10, 10, **({"height": "6 m"} | building))]
    risk = fire({"exposures": None, "transformers.containment_area": None, "plan": plan, "risk.fire": given or {}})
    return risk.exposures[0]


def test_the_wind_is_weighted_by_where_it_comes_from():
    def ignites(rose):
        return on_a_plan({"wind_rose": rose}).ignition_probability

    calm, even = (on_a_plan(given).ignition_probability for given in ({"wind_speed": "0 m/s"}, {}))
    assert ignites({"E": "100 %"}) == approx(calm) and calm < even < ignites({"SW": "100 %"}) < ignites({"W": "100 %"})
    assert ignites(dict.fromkeys(COMPASS, "12.5 %")) == approx(even) == ignites(dict.fromkeys(COMPASS, "50 %"))
    assert "has no bearing" in " ".join(fire({"risk.fire.wind_rose": {"W": "50 %"}}).warnings)


def test_what_stands_above_the_flame_takes_less_heat():
    assert on_a_plan(base="30 m").heat_flux_kw_per_m2 < on_a_plan().heat_flux_kw_per_m2 / 4


def test_what_a_large_plan_leaves_out_is_beyond_the_downwind_heat():
    for area in (20, 60, 220, 600):
        place = {"distance": None, "distance_from_containment": f"{max(50, 8 * area**0.5)} m", "height": "30 m"}
        assert (
            fire({"transformers.containment_area": f"{area} m2"}, **place).exposures[0].heat_flux_downwind_kw_per_m2
            < 1.4
        )
