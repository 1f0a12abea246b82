"""The room's walls are stated once, and the codes and the spread of fire read the same walls."""

import pytest

import checker
from checker.hazards.spread.model import assess_spread
from checker.installation.paths.changes import changed
from checker.installation.premises.room_walls import walls_of
from tests.hazards.fire.room.test_event_chain import SETTING, site
from tests.options.measures.spread.test_safety import BLOCK, MIXED, STORE, STUD, VAULT, WARD

BARE = {"between": ["vault", "store"], "penetrations": True}
CONCRETE = {"room.construction": "concrete", "room.reinforced": True, "room.wall_thickness": "200 mm"}


def with_wall(wall, changes=None):
    return site(MIXED | CONCRETE | {"walls": [wall, STUD]} | (changes or {}))


def spread(design):
    return assess_spread(design, SETTING)


def vault_walls(design):
    result = checker.check(design, ["nfpa-70"])
    return next(f.verdict for f in result.codes[0].findings if f.rule == "vault-walls"), result.warnings


@pytest.mark.parametrize("rating", ["30 min", "3 h"])
def test_a_listed_wall_takes_what_it_leaves_out_from_the_room(rating):
    once = spread(with_wall(BARE, {"room.fire_rating": rating}))
    twice = spread(with_wall(BARE | {"rating": rating, "material": "masonry"}, {"room.fire_rating": rating}))
    assert (once.walls, once.annual_loss) == (twice.walls, twice.annual_loss)


def test_only_the_rooms_own_walls_take_from_it():
    hall = {"compartments": [VAULT | {"width": "40 m"}, STORE, WARD]}
    assert [wall.of_room for wall in walls_of(with_wall(BARE))] == [True, None]
    assert walls_of(with_wall(BARE, hall))[0].rating is None
    assert walls_of(with_wall(BARE | {"of_room": False}))[0].rating is None
    assert str(walls_of(with_wall(BARE | {"of_room": True}, hall))[0].rating) == "3 h"


@pytest.mark.parametrize("format", [1, 2])
@pytest.mark.parametrize("home", [{}, {"room.wall_rating": "3 h"}])
@pytest.mark.parametrize(
    ("rating", "agrees"),
    [("REI 240", True), ("REI 180", True), ("EI 180", True), ("REI 120", False), ("180/180/30", False)],
)
def test_a_listed_wall_below_the_rooms_rating_is_named_and_earns_no_pass(format, home, rating, agrees):
    design = with_wall(BLOCK | {"rating": rating}, home | {"format": format})
    verdict, warnings = vault_walls(design)
    assert verdict == ("pass" if agrees else "unknown")
    assert any("listed with a lower rating" in warning for warning in warnings) != agrees
    assert any("The wall at vault/store is rated below" in warning for warning in spread(design).warnings) != agrees


def test_a_fleet_doubts_the_rooms_rating_as_its_site_does(tmp_path):
    base = with_wall(BLOCK | {"rating": "REI 120"}).model_copy(update={"transformers": ()})
    (tmp_path / "fleet.csv").write_text("id,transformers.insulation,transformers.rating\nA,mineral oil,1 MVA\n")
    result = checker.check(checker.Fleet(tmp_path / "fleet.csv", base=base), ["nfpa-70"])
    assert "room.fire_rating" in result.table["contradicted"][0]


def test_a_stud_wall_contradicts_a_concrete_room():
    _, warnings = vault_walls(with_wall(BLOCK | {"material": "metal stud"}))
    assert any("listed as metal stud" in warning for warning in warnings)


def test_raising_the_room_raises_its_listed_walls_and_no_others():
    design = with_wall(BLOCK | {"rating": "REI 60"}, {"room.fire_rating": "1 h"})
    raised = changed(design, {"room.fire_rating": "3 h"})
    assert [str(wall.rating) for wall in walls_of(raised)] == ["3 h", "EI 30"]
    assert (vault_walls(design)[0], vault_walls(raised)[0]) == ("fail", "pass")


def test_a_change_that_does_not_raise_the_room_settles_no_disagreement():
    design = with_wall(BLOCK | {"rating": "REI 60"})
    assert changed(design, {"room.fire_rating": "180 min", "room.detection": "heat"}).walls == design.walls


@pytest.mark.parametrize(("stated", "rating"), [({}, "3 h"), ({"rating": "REI 60"}, "1 h")])
def test_a_design_rates_the_rooms_walls_as_it_needs_unless_one_is_given(stated, rating):
    brief = {"room.fire_rating": None, "room.door_rating": None, "codes": ["nfpa-70"], "economics.stage": "design"}
    design = checker.design(with_wall(BARE | stated, brief), samples=20).installation()
    assert (str(design.room.fire_rating), vault_walls(design)[0]) == (rating, "pass")
