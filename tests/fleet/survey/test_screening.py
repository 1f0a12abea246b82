"""The screening's few runs, beside every combination of levels and beside a Monte Carlo of the whole model."""

from itertools import product

import numpy as np
import polars as pl
import pytest

import checker
from checker.fleet.survey import screening, trials
from checker.fleet.survey.expansion import Expansion, Levels
from tests.fleet.survey.monte_carlo import RATING, VOLUME, monte_carlo

FIGURES = ("screening_loss", "screening_loss_p5", "screening_loss_p95")
ROOM = {"location": "indoor", "building.sleeping_above": "yes", "building.storeys": "6", "room.fire_rating": "1 h"}
ROOM |= {"room.width": "4 m", "room.length": "5 m", "room.height": "3 m", "room.floor_on_earth": "yes"}
ROOM |= {"room.detection": "smoke", RATING: "750 kVA", VOLUME: "600 L"}
SITES = {
    "kiosk": [{RATING: "750 kVA"}],
    "vault": [{RATING: "15 MVA", "location": "indoor"}],
    "yard": [{RATING: "40 MVA", "location": "outdoor"}] * 2,
    "room": [ROOM],
}


def screened(sites):
    rows = pl.from_dicts([{"id": id} | unit for id, units in sites.items() for unit in units])
    return {row["id"]: row for row in checker.assess(rows).table.to_dicts()}


@pytest.fixture(scope="module")
def together():
    return screened(SITES)


@pytest.mark.parametrize("id", SITES)
def test_the_mean_the_range_and_the_first_fact_are_those_of_a_monte_carlo(together, id):
    """The tolerances allow for the Monte Carlo's own error, which is a few percent."""
    site, brute = together[id], monte_carlo(SITES[id], draws=4000, redraws=300)
    assert site["screening_loss"] == pytest.approx(brute.mean, rel=0.06)
    assert (site["screening_loss_p5"], site["screening_loss_p95"]) == pytest.approx((brute.low, brute.high), rel=0.12)
    assert site["survey_facts"].split(";")[0] == max(brute.effects, key=brute.effects.get)


def test_neither_the_other_sites_nor_the_batches_change_an_answer(together, monkeypatch):
    monkeypatch.setattr(screening, "_AT_ONCE", 1)
    monkeypatch.setattr(trials, "_AT_ONCE", 150)
    for id, site in screened(SITES).items():
        assert [site[name] for name in FIGURES] == pytest.approx([together[id][name] for name in FIGURES], rel=1e-12)
        assert site["survey_facts"] == together[id]["survey_facts"]


def test_a_site_that_has_no_fires_loses_nothing_and_is_asked_for_what_it_lacks():
    site = screened({"a": [{RATING: "750 kVA", "risk.fire.frequency": "0 /yr"}]})["a"]
    assert [site[name] for name in FIGURES] == [0, 0, 0]
    assert site["survey_facts"].split(";") == site["missing"].split(";")[:2]


def expanded(loss, chances):
    """Expand a loss whose draws are every combination of the levels. Give those too, and the number of runs."""
    grid = np.array(list(product(*(range(len(own)) for own in chances.values())))).T
    facts = {
        name: Levels(np.array([own]), np.eye(len(own))[:, drawn])
        for (name, own), drawn in zip(chances.items(), grid, strict=True)
    }
    runs = []
    expansion = Expansion(1, facts, lambda sites, levels: runs.extend(sites) or loss(**levels))
    return expansion, grid, len(runs)


def test_a_product_of_pairs_is_exact_and_so_are_its_effects():
    random = np.random.default_rng(1)
    ab, ac, bc = (random.lognormal(0, 0.5, shape) for shape in ((2, 3), (2, 4), (3, 4)))
    chances = {name: random.dirichlet(np.ones(size)) for name, size in zip("abc", (2, 3, 4), strict=True)}
    expansion, grid, runs = expanded(lambda a, b, c: ab[a, b] * ac[a, c] * bc[b, c], chances)
    whole = ab[:, :, None] * ac[:, None, :] * bc
    assert runs == 1 + (1 + 2 + 3) + (2 + 3 + 6)
    assert expansion.losses(grid.shape[1])[0] == pytest.approx(whole.ravel())
    weights = np.einsum("a,b,c->abc", *chances.values())
    for axis, (name, own) in enumerate(chances.items()):
        left = np.log(whole) - np.average(np.log(whole), axis, own, keepdims=True)
        assert expansion.effects()[name] == pytest.approx([(left**2 * weights).sum()])


def test_a_level_that_cannot_be_is_not_run_and_one_with_no_loss_does_no_harm():
    expansion, grid, runs = expanded(lambda a, b: (1.0 - a) * (1 + b), {"a": [0.5, 0.5], "b": [0.5, 0.5, 0]})
    assert runs == 4
    assert expansion.losses(6)[0][grid[1] < 2] == pytest.approx([1, 2, 0, 0], abs=1e-3)


def test_one_run_with_no_answer_leaves_the_site_with_none():
    expansion, *_ = expanded(lambda a, b: np.where(a & b, np.nan, 1.0), {"a": [0.5, 0.5], "b": [0.5, 0.5]})
    assert np.isnan(expansion.losses(4)).all()
