"""Over random yards: an exposure, a unit, oil or value never lowers the risk, and protection never raises it."""

from functools import cache
from random import Random

import numpy as np
import pytest

import checker
from checker.hazards.fire.columns import FireModel
from checker.installation.columns import Sites
from checker.probability.sampling import Sampler
from tests.hazards.fire.yard import yards
from tests.hazards.fire.yard.test_yard_fire import BUILDING, SMALL, UNIT, fire, loss, not_used

DOOR = {"id": "door", "kind": "opening", "height": "2 m", "distance_from_containment": "6 m"}
SHED = BUILDING | {"id": "shed", "value": 2e3, "habitable": False, "distance": None}


@cache
def steps():
    """Their names, the better yards and the worse."""
    random = Random(1)
    made = [*(yards.typed(random) for _ in range(40)), *(yards.drawn(random) for _ in range(8))]
    found = [(name, *map(checker.load, pair)) for yard in made for name, pair in yards.steps(random, yard).items()]
    names, *designs = zip(*found, strict=True)
    return np.array(names), *map(Sites.of, designs)


@pytest.mark.parametrize(
    "assumed",
    [
        {},
        {"damage": {"building": 2e6}},
        {"damage": {"unit": 3e5, "building": 4e7}},
        {"frequency": "1e-3 /yr", "property_damage": 5e4, "interruption": 1e3},
        {"barrier_holds": 0.7},
    ],
    ids=str,
)
def test_each_step_moves_the_risk_the_right_way(assumed):
    shared = checker.load(yards.setting(Random(1)) | {"risk": {"fire": assumed}})
    names, *sites = steps()
    better, worse = map(FireModel(shared, Sampler(samples=200)).means, sites)
    for figure in ("annual_loss", "deaths_per_year"):
        assert not set(names[~(getattr(better, figure) <= getattr(worse, figure) * (1 + 1e-9))])
    assert set(names[better.annual_loss < worse.annual_loss]) == set(names) - (
        {"distance", "firewall"} if "barrier_holds" in assumed else set()
    )


def test_a_shed_does_not_take_the_place_of_the_building_behind_a_door():
    stated = {"risk.fire.damage.building": 4e7, "building.occupants": 300}
    alone, both = (fire(stated | {"exposures": listed}) for listed in ([DOOR], [DOOR, SHED]))
    assert both.annual_loss.mean >= alone.annual_loss.mean * (1 - 1e-9)
    assert both.deaths_per_year.mean == pytest.approx(alone.deaths_per_year.mean)


def test_a_small_neighbour_adds_its_own_clean_up():
    def clean_up(*exposed):
        gaps = [{"id": id, "unit": "T1", "kind": "transformer", "distance": "9 m"} for id in exposed]
        gaps += [{"kind": "transformer", "distance": "90 km", "value": 0}]
        facts = {"transformers": [UNIT, SMALL, UNIT | {"id": "T3"}], "exposures": gaps}
        extents = fire(facts | {"room.containment_volume": "12000 L", "risk.fire.frequency": "1e-3 /yr"}).extents
        return extents[-1].probability * (extents[-1].costs["clean-up"] - extents[-2].costs["clean-up"])

    assert clean_up("T2", "T3") == pytest.approx(clean_up("T2") + clean_up("T3"))


def test_an_opening_that_faces_away_is_said_to_get_no_credit():
    away = fire(kind="opening", faces_away=True)
    assert away.annual_loss.mean == loss(kind="opening") and "exposures.faces_away" in not_used(
        kind="opening", faces_away=True
    )
