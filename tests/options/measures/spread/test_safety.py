"""Measures against spread are priced as the building stands, and never give up protection unasked."""

import pytest
from pytest import approx

import checker
from checker.installation.paths.changes import changed
from checker.options.measures.catalogue import IN_THE_BUILDING, built_in
from checker.probability.sampling import Sampler
from tests.hazards.assessing import without_swings
from tests.hazards.fire.room.test_event_chain import site, space
from tests.hazards.spread.support import GRID, building, halls, square

LOAD = {"fire_load": "800 MJ/m2", "opening_width": "2 m", "opening_height": "2 m", "ignition_frequency": None}
VAULT, STORE, WARD = (space(name, "8 m", "10 m", 1e6) | LOAD for name in ("vault", "store", "ward"))
BLOCK = {"between": ["vault", "store"], "length": "10 m", "material": "masonry", "penetrations": True}
BLOCK |= {"rating": "REI 180"}
STUD = {"between": ["store", "ward"], "length": "10 m", "material": "metal stud", "penetrations": False}
STUD |= {"rating": "EI 30"}
PRICES = {"masonry_per_m2": 200, "metal_stud_per_m2": 100, "rating_factor": 1}
PRICES |= {"sprinklers_per_m2": 10, "water_supply": 5000, "sprinkler_upkeep": 100}
MIXED = {"compartments": [VAULT, STORE, WARD], "walls": [BLOCK, STUD], "risk.spread.detection": "smoke"}
MIXED |= {"economics.prices": {"spread": PRICES}}
DESIGN, BUILT = {"economics.stage": "design"}, {"economics.stage": "built"}


def measures(design):
    return {option.name: option for option in built_in(design, Sampler(), IN_THE_BUILDING).measures}


@pytest.mark.parametrize("stage", [DESIGN, BUILT])
@pytest.mark.parametrize("format", [1, 2])
def test_no_measure_touches_the_rooms_walls(stage, format):
    design = site(MIXED | stage | {"format": format})
    options = measures(design)
    assert '"metal stud walls" changes only #2 (store/ward).' in built_in(design, Sampler(), IN_THE_BUILDING).warnings
    assert all(changed(design, option.settings).walls[0] == design.walls[0] for option in options.values())


@pytest.mark.parametrize("place", ["US", "NZ"])
def test_a_vault_and_a_store_get_no_change_of_walls(place):
    layout = {"compartments": [VAULT, STORE], "walls": [BLOCK], "jurisdiction": place, "economics.currency": None}
    layout |= {"building.storeys": 3, "building.escape_height": "8 m"}  # a high-rise building must keep its sprinklers
    result = checker.compare(site(MIXED | layout), samples=100)
    assert not any("walls" in option.name for option in result.options)
    assert "no sprinklers (building)" in [saving.option for saving in result.savings]
    assert "spread" not in result.studies


def test_any_wall_could_be_that_of_a_room_that_is_not_identified():
    layout = {"compartments": [VAULT | {"id": "B1"}, STORE], "walls": [STUD | {"between": ["B1", "store"]}]}
    found = built_in(site(MIXED | layout), Sampler(), IN_THE_BUILDING)
    assert [option.name for option in found.measures] == ["no sprinklers (building)"]
    assert any("risk.fire.compartment" in warning for warning in found.warnings)


@pytest.mark.parametrize(("stage", "credit"), [(DESIGN, 4000), (BUILT, 0), ({}, 0)])
def test_a_built_building_pays_the_whole_price_and_gets_nothing_back(stage, credit):
    options = measures(site(MIXED | stage))  # its units have an age
    assert [options[f"{name} walls"].initial_cost for name in ("masonry", "metal stud")] == [
        8000 - credit,
        4000 - credit,
    ]
    bare = options["no sprinklers (building)"]
    assert (bare.initial_cost, bare.annual_cost, bare.saving_only) == (-405000 if credit else 0, -100, True)


def test_a_material_goes_only_into_the_walls_that_it_betters():
    good = STUD | {"material": "masonry", "rating": "REI 480"}
    for count in (1, 60):
        design = site(MIXED | {"walls": [BLOCK, good, *[STUD] * count]})
        walls = changed(design, measures(design)["metal stud walls"].settings).walls
        assert walls[:2] == design.walls[:2]
        assert all(wall.rating.duration > 1800 and wall.penetrations is False for wall in walls[2:])


def test_a_built_grid_pays_only_for_walls_added_to_those_that_stand():
    options = measures(building(square(1e4, 2, 2) | BUILT | {"economics.prices.spread": PRICES}, GRID))
    line = 100 * building(None, GRID).building.height.value * 200
    assert [options[f"{count} compartments"].initial_cost for count in (9, 16)] == approx([4 * line, 4 * line])
    assert not any(option.weakens or option.initial_cost <= 0 for option in options.values())


@pytest.mark.parametrize(
    ("changes", "recommended", "saving"),
    [({}, "undivided", False), ({"format": 2}, "as described", True), (BUILT, "as described", False)],
)
def test_only_the_sources_own_question_may_take_a_wall_away(changes, recommended, saving):
    result = checker.compare(building(changes), samples=100)
    assert (result.recommended, "undivided" in [each.option for each in result.savings]) == (recommended, saving)


def test_a_worse_wall_weakens_whatever_it_costs():
    dear = {"format": 2, "economics.prices.spread.metal_stud_per_m2": 900}
    option = measures(building(halls(fire_load="900 MJ/m2") | dear))["metal stud walls"]
    assert option.initial_cost > 0 and option.saving_only


def test_sprinklers_are_priced_for_all_the_floor_that_gets_their_credit():
    bare = MIXED | {"building.sprinklered": False}
    whole = measures(site(bare))["sprinklers (building)"]
    assert (whole.settings, whole.initial_cost) == ({"building.sprinklered": True}, 405000)
    part = measures(site(bare | {"building.floor_area": None}))["sprinklers (building)"]
    assert (part.settings, part.initial_cost) == ({"compartments.sprinklered": True}, 7400)


@pytest.mark.parametrize(
    ("change", "held"),
    [
        ({"walls.#1.material": "metal stud"}, True),
        ({"walls.#1.rating": "EI 30"}, True),
        ({"walls.#1.failure_probability": 1}, True),
        ({"walls": [BLOCK | {"rating": "EI 30"}]}, True),
        ({"walls.#1.rating": "REI 240"}, False),
        ({"walls.#2.penetrations": True}, False),
        ({"walls.#1.rating": "REI 120", "room.wall_rating": "2 h"}, False),
    ],
)
def test_an_own_option_cannot_weaken_the_room_behind_the_codes_back(change, held):
    options = [{"name": "cheaper", "initial_cost": -5000, "set": change}]
    result = checker.compare(site(MIXED | {"options": options}), samples=100)
    assert any("only under walls" in warning for warning in result.warnings) == held
    assert not held or (result.recommended, result.savings[0].option) == ("as described", "cheaper")


@pytest.mark.parametrize(("rating", "warned"), [("REI 120", True), ("REI 180", False)])
def test_a_listed_wall_below_the_rooms_rating_is_pointed_out(rating, warned):
    risk = without_swings(site(MIXED | {"walls": [BLOCK | {"rating": rating}]}), samples=100).hazards["spread"]
    assert any("rated below the room's 3 h" in warning for warning in risk.warnings) == warned


def test_the_best_measure_for_the_room_is_tried_with_each_for_the_compartments():
    options = {option.name: option for option in checker.compare(site(MIXED), samples=20).options}
    (both,) = (option for name, option in options.items() if name.endswith(" + masonry walls"))
    room, walls = options[both.name.removesuffix(" + masonry walls")], options["masonry walls"]
    assert both.set == room.set | walls.set
    assert both.initial_cost == approx(room.initial_cost + walls.initial_cost)
    assert both.annual_loss <= walls.annual_loss < room.annual_loss
