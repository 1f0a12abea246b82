"""Listing some of a building's compartments loses none of the rest, and counts nothing twice."""

import pytest
from pytest import approx

from tests.hazards.fire.room.test_event_chain import fire, hazards, space

VAULT, STORE = space("vault", "8 m", "10 m", 9e5), space("store", "8 m", "10 m", 1e5)
WALL = {"between": ["vault", "store"], "failure_probability": 0.1}
TWO = {"compartments": [VAULT, STORE], "walls": [WALL]}
STATED = {"risk.fire.damage.building": 6e7}
NO_AREA = {"building.floor_area": None}


def beyond(risk):
    """The repair beyond the room, for each fire that leaves it."""
    return risk.extents[2].costs["repair"] - risk.extents[1].costs["repair"]


def with_hall(width, length, value):
    return TWO | {"compartments": [VAULT, space("store", width, length, value)]}


@pytest.mark.parametrize(("width", "length"), [(8, 10), (100, 200), (160, 249.5), (300, 300)])
def test_the_fire_model_values_the_floor_that_no_compartment_covers(width, length):
    risk, alone = hazards(with_hall(f"{width} m", f"{length} m", 1e5))["fire"], fire()
    assert beyond(risk) == approx(beyond(alone) * max(0, 1 - width * length / 39920), abs=1e-3)
    assert (risk.deaths_per_year, risk.injuries_per_year) == (alone.deaths_per_year, alone.injuries_per_year)
    assert not risk.unvalued


@pytest.mark.parametrize("stated", [{}, STATED])
def test_one_neighbour_barely_moves_the_total(stated):
    found = hazards(TWO | stated)
    total = found["fire"].annual_loss.mean + found["spread"].annual_loss.mean
    assert total == approx(fire(stated).annual_loss.mean, rel=0.005)
    assert "risk.fire.damage.building" not in found["fire"].not_used
    assert any("do not add up" in warning for warning in found["spread"].warnings)


@pytest.mark.parametrize(
    ("changes", "left"),
    [
        (with_hall("100 m", "199.6 m", 9e7), lambda whole: whole / 2),
        (with_hall("100 m", "199.6 m", 1e6), lambda whole: whole - 1e6),
        (TWO | NO_AREA, lambda whole: whole - 1e5),
        (with_hall("160 m", "249.5 m", 9e7), lambda whole: 0),
        (with_hall("8 m", "10 m", 9e7) | NO_AREA, lambda whole: 0),
    ],
)
def test_a_stated_damage_loses_the_compartments_share_but_no_more_than_their_value(changes, left):
    risk, expected = hazards(changes | STATED)["fire"], left(beyond(fire(STATED)))
    assert beyond(risk) == approx(expected, abs=1e-3)
    assert any("adds nothing" in warning for warning in risk.warnings) == (not expected)


def test_a_rest_of_unknown_size_is_named_as_unvalued():
    (part,) = hazards(TWO | NO_AREA)["fire"].unvalued
    assert (part.part, part.needs) == ("the building beyond the compartments", "building.floor_area")
    planned = hazards(TWO | NO_AREA | {"building.width": "50 m", "building.length": "80 m"})["fire"]
    assert not planned.unvalued and beyond(planned) == approx(beyond(hazards(TWO)["fire"]))


@pytest.mark.parametrize(
    "changes",
    [
        with_hall("160 m", "249.5 m", 9e7) | {"walls": []},
        with_hall("160 m", "249.5 m", None),
        {"compartments": [VAULT], "walls": []},
    ],
)
def test_what_the_spread_cannot_reach_or_value_stays_with_the_fire(changes):
    found = hazards(changes)
    assert found["fire"].annual_loss == fire().annual_loss
    assert found["spread"].annual_loss is None or found["spread"].annual_loss.mean == 0


def test_a_compartment_far_larger_than_the_room_holds_it():
    def layout(length, ignitions="0 /yr"):
        return TWO | {"compartments": [space("vault", "8 m", length, 5e7) | {"ignition_frequency": ignitions}, STORE]}

    found = hazards(layout("20.1 m"))
    spread, (hall, store) = found["spread"], found["spread"].compartments
    each = hall.fuel_suffices * (5e7 + 0.1 * store.fuel_suffices * 1e5)
    assert spread.annual_loss.mean == approx(spread.frequency.mean * each)
    assert spread.annual_loss.mean == approx(hall.annual_loss + store.annual_loss)
    assert beyond(found["fire"]) == approx(beyond(fire()) * (1 - 160.8 / 39920))
    assert hazards(layout("20.1 m", "0.1 /yr"))["spread"].frequency.mean > spread.frequency.mean
    assert hazards(layout("20 m"))["spread"].compartments[0].annual_loss == 0
