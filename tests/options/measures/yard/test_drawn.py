"""On a plan, a firewall and more distance are drawn. Built as described, each gives what `compare` shows."""

import cmath
import copy
import random

import polars as pl
import pytest
import yaml

import checker
from checker.installation.outdoors.plan import MOST_SHAPES
from checker.installation.paths.changes import changed
from checker.options.measures.catalogue import catalogue_for
from checker.probability.sampling import Sampler
from tests.hazards.assessing import without_swings
from tests.hazards.fire.yard.test_yard_fire import PLAN
from tests.hazards.fire.yard.yards import box, drawn

approx = pytest.approx
WALL = {"id": "W1", "line": "5.5 m, -1 m; 5.5 m, 7 m", "height": "6 m", "rating": "2 h"}  # 1 m above and beyond T1
LOW = WALL | {"height": "5.2 m"}


def yard(height=8, **more):
    """One unit, 5 m from a building that is taller and wider than it."""
    face = {"construction": "noncombustible", "fire_rating": "none", "value": 3e6}
    plan = {
        "transformers": [box("T1", 0, 0, 4, 6, height="5 m")],
        "bunds": [box("B1", -1.5, -1.5, 7, 9)],
        "buildings": [box("CB", 9, -8, 10, 22, height=f"{height} m", **face)],
    }
    prices = {"currency": "USD", "prices": {"firewall": 60_000, "distance_per_m": 30_000}}
    return PLAN | {"transformers": PLAN["transformers"][:1], "plan": plan | more, "economics": prices}


def built(site, changes):
    """The file as its reader would edit it."""
    site = copy.deepcopy(site)
    for path, value in changes.items():
        section, kind, name, *key = path.split(".")
        assert section == "plan"
        shapes = site["plan"].setdefault(kind, [])
        if key:
            next(shape for shape in shapes if shape["id"] == name)[key[0]] = value
        else:
            shapes.append({"id": name} | value)
    return checker.load(site)


def measures(site):
    found = catalogue_for(checker.load(site), Sampler())
    return {each.name: each for each in found.measures if "+" not in each.name}, " ".join(found.warnings)


def turned(site, degrees):
    site, turn = copy.deepcopy(site), cmath.rect(1, cmath.pi * degrees / 180)
    for (key, at), shape in checker.load(site).plan.shapes():
        own, corners = site["plan"][key][at], (complex(*corner) * turn for corner in shape.corners())
        kept = {name: value for name, value in own.items() if name not in ("x", "y", "length", "width")}
        points = "; ".join(f"{z.real:.9f} m, {z.imag:.9f} m" for z in corners)
        site["plan"][key][at] = kept | {"line" if "line" in own else "outline": points}
    return site


@pytest.mark.parametrize("site", [yard(), yard(firewalls=[LOW]), turned(yard(firewalls=[LOW]), 31), PLAN])
def test_built_as_described_an_option_has_the_verdict_and_the_loss_that_were_shown(site):
    result = checker.compare(checker.load(site), samples=50)
    assert result.recommended and result.options[0].obstacles
    assert not next(option for option in result.options if option.name == "firewall").obstacles
    for option in (
        o for o in result.options if o.name.startswith(("firewall", "more", "least", "2 h")) and "+" not in o.name
    ):
        design = built(site, option.set)
        assert {code.code: code.verdict for code in checker.check(design).codes} == option.verdicts
        assert without_swings(design, samples=50).hazards["fire"].annual_loss.mean == approx(option.annual_loss)
        assert option.name != "firewall" or set(option.verdicts.values()) == {"complies"}


def test_a_wall_is_as_high_as_the_line_from_the_back_of_the_unit_to_the_eaves():
    walls = measures(yard())[0]["firewall"].settings
    assert [wall["height"] for wall in walls.values()] == ["6.9 m"] * 3  # 5 + (8 - 5) * 5.5 / 9 is 6.83
    assert walls["plan.firewalls.W1"]["line"] == "5.5 m, -1.5 m; 5.5 m, 7.5 m"
    lower = {path: wall | {"height": "6.8 m"} for path, wall in walls.items()}
    assert [len(built(yard(), each).entries("exposures")) for each in (walls, lower)] == [1, 2]


def test_a_wall_that_is_too_low_or_short_is_enlarged_and_one_that_serves_is_left():
    assert checker.check(checker.load(yard(firewalls=[WALL]))).verdict == "incomplete"  # a part stays in sight
    changes = measures(yard(firewalls=[WALL | {"rating": "4 h"}]))[0]["firewall"].settings
    assert changes["plan.firewalls.W1.height"] == "6.9 m" and "plan.firewalls.W1.rating" not in changes
    assert changes["plan.firewalls.W1.line"] == "5.5 m, -1.5 m; 5.5 m, 7.5 m"
    assert "firewall" not in measures(yard(firewalls=[WALL | {"line": "5.5 m, -9 m; 5.5 m, 15 m", "height": "7 m"}]))[0]


def test_a_tower_that_no_wall_of_a_sensible_height_hides_still_fails():
    site = yard(height=40, buildings=[box("CB", 6, -8, 10, 22, height="40 m", fire_rating="none")])
    wall = measures(site)[0]["firewall"].settings
    assert {each["height"] for each in wall.values()} == {"12 m"}
    assert [pair.id for pair in built(site, wall).entries("exposures")] == ["CB", "CB, past W1"]


def test_distance_is_the_shortest_move_that_stays_inside_the_boundary():
    assert measures(yard())[0]["more distance (8 m)"].settings == {
        "plan.transformers.T1.x": "-4.5 m",
        "plan.bunds.B1.x": "-6 m",
    }
    fence = {"id": "fence", "line": "-12 m, -12 m; 22 m, -12 m; 22 m, 18 m; -12 m, 18 m; -12 m, -12 m"}
    found, warnings = measures(yard(boundaries=[fence]))
    assert found["more distance (4 m)"].initial_cost == approx(15_000) and "more distance (8 m)" not in found
    assert '"more distance (8 m)" is not tried: no room' in warnings


@pytest.mark.parametrize("seed", range(12))
def test_on_any_plan_a_wall_hides_what_is_near_and_a_move_gives_its_distance(seed):
    site = turned(drawn(random.Random(seed)), [0, 90, 17][seed % 3])
    for name, measure in measures(site)[0].items():
        if name == "firewall":
            for pair in built(site, measure.settings).entries("exposures"):
                assert pair.firewall_rating.integrity >= 7200 and pair.firewall_above.value >= 1, pair.id
        elif name.startswith("more"):
            pairs = built(site, measure.settings).entries("exposures")
            nearest = min((pair.distance_from_containment or pair.distance).value for pair in pairs)
            assert 0 <= nearest - float(name.split("(")[1][:-3]) < 0.3


def test_what_is_listed_beside_a_plan_has_its_facts_changed():
    shed = {"id": "shed", "kind": "building", "distance": "9 m", "distance_from_containment": "7 m"}
    site = yard() | {"exposures": [shed]}
    firewall = measures(site)[0]["firewall"]
    pairs = changed(checker.load(site), firewall.settings).entries("exposures")
    assert [(pair.id, str(pair.firewall_rating)) for pair in pairs] == [("CB", "2 h"), ("shed", "2 h")]
    assert firewall.initial_cost == 60_000


def test_a_plan_with_no_room_for_more_walls_says_so():
    walls = [WALL | {"id": f"S{at}", "line": f"-40 m, {at} m; -41 m, {at} m"} for at in range(MOST_SHAPES - 1)]
    found, warnings = measures(yard(firewalls=walls))
    assert "firewall" not in found and "cannot hold all the walls" in warnings


def test_a_fleet_on_a_plan_gets_the_drawn_wall(tmp_path):
    (base := tmp_path / "base.yaml").write_text(yaml.safe_dump(yard()))
    rows = pl.DataFrame({"id": ["a"], "building.occupants": ["3"]})
    (row,) = checker.compare(checker.Fleet(rows, base=base), samples=50).table.rows(named=True)
    before, *options = checker.compare(checker.load(yard() | {"building": {"occupants": 3}}), samples=50).options
    assert (row["upgrade"], row["verdict_after"]) == ("firewall", "complies")
    assert row["loss_avoided"] == approx(
        before.annual_loss - next(o for o in options if o.name == "firewall").annual_loss
    )


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({"plan.firewalls.W2": {"line": WALL["line"]}}, "is required on a plan"),
        ({"plan.firewalls.W2": WALL | {"heigth": "3 m"}}, "unknown key"),
        ({"plan.firewalls.W2": WALL | {"line": "2 m, -1 m; 2 m, 7 m"}}, "overlaps"),
        ({"plan.firewalls": "none", "plan.firewalls.W2": WALL}, "list"),
    ],
)
def test_a_shape_that_an_option_draws_is_checked(changes, fault):
    with pytest.raises(checker.InputError, match=fault):
        checker.load(yard() | {"options": [{"name": "mine", "set": changes}]})


def test_a_shape_that_an_option_draws_replaces_its_namesake():
    site = checker.load(yard(firewalls=[WALL]))
    wall = {"line": "6 m, -9 m; 6 m, 15 m", "height": "8 m"}
    after = changed(site, {"plan.firewalls.W1": wall, "plan.firewalls.W1.rating": "3 h"})
    assert [(each.id, str(each.height), str(each.rating)) for each in after.plan.firewalls] == [("W1", "8 m", "3 h")]


def test_a_stated_distance_that_repeats_the_plan_moves_with_it_and_one_to_something_else_does_not():
    units = [box(id, 0, y, 4, 6, height="5 m") for id, y in (("T1", 0), ("T2", 10))]
    site = yard(transformers=units, bunds=[box("B1", -1.5, -1.5, 7, 9), box("B2", -1.5, 8.5, 7, 9)])
    site["transformers"] = [unit | {"clearance_to_units": "4 m"} for unit in PLAN["transformers"][:2]]
    for stated, verdict in (("2.5 m", "complies"), ("1 m", "incomplete")):
        before = site | {"yard": {"distance_to_structures": stated}}
        after = changed(checker.load(before), measures(before)[0]["more distance (8 m)"].settings)
        assert checker.check(after).verdict == verdict


def test_a_move_is_taken_to_be_toward_whatever_is_listed_and_not_drawn():
    store = {"id": "store", "kind": "building", "distance": "17.5 m", "distance_from_containment": "16 m"}
    found, warnings = measures(yard() | {"exposures": [store]})
    moved = found["more distance (8 m)"]  # by 4.5 m, since the bund is 3.5 m from the building
    pairs = changed(checker.load(yard() | {"exposures": [store]}), moved.settings).entries("exposures")
    (after,) = (pair for pair in pairs if pair.id == "store")
    assert (after.distance.value, after.distance_from_containment.value) == approx((13, 11.5))
    assert moved.initial_cost == approx(4.5 * 30_000)
    assert "more distance (16 m)" not in found and "too near what is listed" in warnings


def test_what_is_joined_moves_as_one_and_what_is_fixed_stays():
    inverter = box("inverter", -4, 0, 2, 2, height="2 m", joined="T1")
    assert measures(yard(equipment=[inverter]))[0]["more distance (8 m)"].settings == {
        "plan.transformers.T1.x": "-4.5 m",
        "plan.bunds.B1.x": "-6 m",
        "plan.equipment.inverter.x": "-8.5 m",
    }
    assert not any(name.startswith("more") for name in measures(yard(equipment=[inverter | {"fixed": True}]))[0])
