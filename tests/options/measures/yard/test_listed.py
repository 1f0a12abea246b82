"""The built-in measures outdoors: for typed exposures, the yard's own facts, and a fleet."""

import io

import polars as pl
import pytest

import checker
from checker.hazards.fire.columns import FireModel
from checker.installation.columns import Sites
from checker.installation.paths.changes import changed
from checker.options.measures.catalogue import AT_THE_UNITS, catalogue_for, combinations
from checker.options.measures.changes import altered
from checker.options.measures.market import Market
from checker.options.measures.measure import combined
from checker.probability.sampling import Sampler
from tests.hazards.fire.yard.test_yard_fire import BUILDING, FLEET, PLAN, UNIT, YARD, yards
from tests.support import data, write_pack

approx = pytest.approx
PRICES = {"firewall": 40_000, "distance_per_m": 9000, "water_spray": 900_000, "water_spray_upkeep": 2000}
NO_RATES = {"format": 1, "risk.fire.method": "event chain"}  # so no outdoor measure has a price
NEXT = {"id": "T2", "unit": "T1", "kind": "transformer", "distance": "5 m"}
SITES = {
    "typed": YARD,
    "two units": YARD | {"transformers": [UNIT, UNIT | {"id": "T2"}], "exposures": [BUILDING, NEXT]},
    "yard facts": YARD | {"exposures": [], "yard": {"distance_to_structures": "6 m", "firewall": False}},
}


def load(base=YARD, changes=None):
    return checker.load(data(changes, base))


def measures(changes=None):
    return {each.name: each for each in catalogue_for(load(changes=changes), Sampler()).measures}


@pytest.mark.parametrize("name", SITES)
def test_each_measure_lowers_the_loss_and_shows_what_it_is_worth(name):
    base, *options = checker.compare(load(SITES[name]), ["nfpa-70"], samples=50).options
    by_name = {option.name: option for option in options}
    assert {"firewall", "more distance (16 m)", "ester", "water spray"} <= set(by_name) and "dry" not in by_name
    for option in options:
        assert option.annual_loss < base.annual_loss and option.bc is not None
        assert option.worth_paying > 0 or option.annual_cost > 0
    assert by_name["more distance (16 m)"].annual_loss < by_name["more distance (8 m)"].annual_loss


@pytest.mark.parametrize("name", SITES)
def test_a_measure_is_the_same_written_out_and_as_columns(name):
    site, sampler = load(SITES[name]), Sampler(samples=50)
    sites, model = Sites.of([site]), FireModel(site, sampler)
    offers = [
        combined(list(parts.values()))
        for parts in combinations(sites, Market(site, sites, sampler), AT_THE_UNITS, weaker=True)
    ]
    written = {each.name: each.settings for each in catalogue_for(site, sampler).measures}
    for offer in (offer for offer in offers if "+" not in offer.name):
        ways = altered(sites, offer.changes), Sites.of([changed(site, written[offer.name])])
        assert model.means(ways[0]).annual_loss == approx(model.means(ways[1]).annual_loss, rel=1e-9), offer.name


def test_prices_go_by_the_unit_and_the_metre():
    found = measures({"economics.prices": PRICES, "transformers.count": 2})
    costs = {name: (found[name].initial_cost, found[name].annual_cost) for name in found if "+" not in name}
    assert (costs["firewall"], costs["water spray"]) == ((80_000, 0), (1_800_000, 4000))
    assert (costs["more distance (8 m)"][0], costs["more distance (16 m)"][0]) == (36_000, 180_000)
    assert measures()["more distance (16 m)"].settings == {
        "exposures.distance": "18 m",
        "exposures.distance_from_containment": "16 m",
    }


@pytest.mark.parametrize(("distance", "offered"), [("15.99 m", True), ("16 m", False), ("16.01 m", False)])
def test_only_what_is_lacking_is_offered(distance, offered):
    found = measures({"exposures": [BUILDING | {"distance": "30 m", "distance_from_containment": distance}]})
    assert ("firewall" in found) == ("more distance (16 m)" in found) == offered and "more distance (8 m)" not in found
    protected = {"exposures": [BUILDING | {"firewall_rating": "2 h"}], "room.suppression": "foam"}
    assert not {"firewall", "water spray"} & set(measures(protected)) and measures({"format": 1}) == {}


RULE = {"applies": "location is outdoor", "require": "exposures.distance >= 12 m or exposures.firewall_rating >= 2 h"}


def test_the_cheapest_cure_is_the_same_alone_and_in_a_fleet(tmp_path):
    write_pack(tmp_path, RULE)
    frame = pl.read_csv(io.StringIO(FLEET), infer_schema=False).filter(pl.col("id") == "a")
    frame = pl.concat(
        frame.with_columns(
            id=pl.lit(str(metres)),
            **{"exposures.distance": pl.lit(f"{metres} m"), "exposures.firewall_rating": pl.lit("none")},
            **{f"economics.prices.{name}": pl.lit(str(price)) for name, price in PRICES.items()},
        )
        for metres in (3, 11.9)
    ).with_columns(**{"economics.prices.distance_per_m": pl.lit("6000")})
    keys = {"codes": ["own"], "rules": [tmp_path], "samples": 50}
    table = checker.compare(frame, **keys).table
    assert dict(table.select("id", "upgrade").rows()) == {"3": "firewall", "11.9": "more distance (16 m)"}
    for id, site in yards(frame):
        (row,), options = table.filter(id=id).rows(named=True), checker.compare(site, **keys).options
        (own,) = (option for option in options if option.name == row["upgrade"])
        assert own.obstacles == () and options[0].obstacles
        assert (row["initial_cost"], row["loss_avoided"]) == approx(
            (own.initial_cost, options[0].annual_loss - own.annual_loss)
        )


def test_with_no_price_the_least_distance_that_complies_is_recommended(tmp_path):
    rules = write_pack(tmp_path, {"require": "exposures.distance_from_containment >= 7 m"})
    assert (
        checker.compare(load(changes=NO_RATES), ["own"], rules=rules, samples=50).recommended == "more distance (8 m)"
    )


def test_a_new_firewall_says_all_that_a_code_asks_of_one():
    base, firewall, *_ = checker.compare(load(PLAN), samples=50).options
    assert base.obstacles and (firewall.name, firewall.obstacles) == ("firewall", ())


def test_an_unpriced_choice_says_that_others_may_be_cheaper_and_asks_for_each_price_once():
    result = checker.compare(load(changes=NO_RATES | {"exposures.firewall_rating": "none"}), ["br-al-it37"], samples=20)
    assert "one of them may be cheaper" in result.reason
    assert sum("distance_per_m" in warning for warning in result.warnings) == 1


SOUND = {"firewall_rating": "2 h", "firewall_above": "1 m", "firewall_beyond": "1 m", "firewall_clearance": "2 m"}


@pytest.mark.parametrize(
    ("fault", "cure"),
    [
        ({}, None),
        ({"firewall_above": "0.26 m"}, {"firewall_above": "1 m"}),
        ({"firewall_beyond": "-0.5 m"}, {"firewall_beyond": "1 m"}),
        ({"firewall_rating": "1 h"}, {"firewall_rating": "2 h"}),
        ({"firewall_clearance": "0.3 m"}, {"firewall_clearance": "2 m"}),
        ({"bund_past_firewall": True}, {"bund_past_firewall": False, "firewall_clearance": "2 m"}),
    ],
)
def test_a_wall_that_falls_short_in_any_way_is_made_good(fault, cure):
    firewall = measures({"exposures": [BUILDING | SOUND | {"bund_past_firewall": False} | fault]}).get("firewall")
    assert (firewall and {path.partition(".")[2]: to for path, to in firewall.settings.items()}) == cure


@pytest.mark.parametrize(("height", "above"), [("4 m", "1 m"), ("8 m", "3 m"), ("12 m", "7 m"), ("12.1 m", None)])
def test_a_wall_toward_a_listed_exposure_is_as_high_as_that_and_states_its_condition(height, above):
    found = catalogue_for(load(changes={"transformers.height": "5 m", "exposures.height": height}), Sampler())
    firewall = next((each.settings for each in found.measures if each.name == "firewall"), {})
    assert firewall.get("exposures.firewall_above") == above
    assert any(("hides the whole" if above else "taller than") in warning for warning in found.warnings)


@pytest.mark.parametrize(
    ("before", "name"),
    [({}, "water spray"), ({"suppression": "water spray", "suppression_density": "10.2 mm/min"}, "denser water spray")],
)
def test_water_spray_is_dense_enough_for_the_insurer(before, name):
    facts = {f"room.{key}": value for key, value in before.items()}
    (code,) = checker.check(changed(load(changes=facts), measures(facts)[name].settings), ["fm-5-4-outdoor"]).codes
    assert [finding.verdict for finding in code.findings if finding.rule == "spray-density"] == ["pass"]


@pytest.mark.parametrize("stated", ["5 m", "3 m"])
def test_more_distance_lifts_the_stated_clearance_between_units(stated):
    site = load(SITES["two units"], {"transformers.clearance_to_units": stated})
    (further,) = (each for each in catalogue_for(site, Sampler()).measures if each.name == "more distance (8 m)")
    pairs = changed(site, further.settings).entries("exposures")
    assert {(pair.kind, str(pair.distance)) for pair in pairs} == {("building", "10 m"), ("transformer", "8 m")}


def test_a_wall_inside_the_bund_is_moved_to_its_edge():
    facts = {"exposures": [BUILDING | SOUND | {"firewall_clearance": "1.2 m"}]}
    assert measures(facts)["firewall"].settings["exposures.firewall_clearance"] == "2 m"
