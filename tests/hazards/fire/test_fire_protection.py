"""The event chain credits protection as far as it suits the room, and no further than the file describes it."""

import pytest

import checker
from checker.hazards.fire.model import assess_fire
from tests.hazards.fire.room.test_event_chain import SETTING, SPRINKLERS, fire, loss, site
from tests.hazards.fire.yard import test_yard_fire as yard

approx = pytest.approx
ASKAREL = {"transformers.insulation": "askarel"}
CO2, SHUT = {"room.suppression": "co2"}, {"vault.ventilation_stops": True}
PCB_PRICES = {"risk.fire.pcb_clean_up": {"unit": 1e5, "room": 1e6, "building": 1e7}}
NO_PCB_COST = {"risk.fire.pcb_clean_up": {"unit": 0, "room": 0, "building": 0}}


def said(risk, words):
    return any(words in warning for warning in risk.warnings)


def suppressed(changes):
    """The share of the sustained fires that the suppression controls."""
    met = [outcome for outcome in fire(changes).outcomes if "suppression_works" in outcome.events]
    return sum(o.probability for o in met if o.events["suppression_works"]) / sum(o.probability for o in met)


def clean_up(changes):
    return [reach.costs["clean-up"] for reach in fire(SPRINKLERS | changes).extents]


@pytest.mark.parametrize(
    ("insulation", "least", "full"),
    [("mineral oil", 6, 10), ("natural ester", 5, 8), ("silicone", 5, 8), ("dry", 2, 5), ("askarel", 2, 5)],
)
def test_the_density_that_water_needs_goes_by_the_fuel(insulation, least, full):
    room = SPRINKLERS | {"transformers.insulation": insulation}
    densities = least - 0.1, least, (least + full) / 2, full, full + 0.1
    found = [suppressed(room | {"room.suppression_density": f"{density} mm/min"}) for density in densities]
    assert found == approx([0, 0, 0.44, 0.88, 0.88], abs=1e-3)
    light = fire(room | {"room.suppression_density": "1 mm/min"})
    assert said(light, "too light") and said(light, "an oil fire") == (insulation == "mineral oil")


def test_the_most_flammable_unit_sets_the_density():
    ordinary, (oil,) = SPRINKLERS | {"room.suppression_density": "0.15 gpm/ft2"}, site().transformers
    dry = {"insulation": "dry", "rating": "300 kVA"}
    assert suppressed(ordinary | {"transformers": [dry]}) == approx(0.88, abs=1e-3)
    assert suppressed(ordinary | {"transformers": [dry, oil]}) == approx(suppressed(ordinary))
    assert suppressed(ordinary) < 0.03
    unlisted = {"transformers.insulation": "natural ester", "transformers.liquid_listed": False}
    assert suppressed(ordinary | unlisted) == approx(suppressed(ordinary))


def test_gas_is_lost_through_open_vents():
    areas = [CO2 | {"room.vent_area": f"{area} m2"} for area in (0, 8, 16, 32, 40)]
    assert [suppressed(each) for each in areas] == approx([0.7, 0.525, 0.35, 0, 0], abs=1e-3)
    assert [suppressed(each | SHUT) for each in areas] == approx([0.7] * 5, abs=1e-3)
    assert loss(areas[1]) < loss(areas[2]) < loss(areas[3]) == loss({"room.vent_area": "32 m2"})
    assert said(fire(CO2), "vault.ventilation_stops") and not said(fire(CO2 | SHUT), "Gas escapes")
    assert suppressed({"room.suppression": "clean agent"}) == suppressed({"room.suppression": "halon"}) == 0
    undamped = {"room.vents_to_indoors": True, "room.damper_rating": "none"}
    assert suppressed(CO2 | SHUT | undamped) == approx(suppressed(CO2))


def test_gas_is_lost_to_fans_and_may_be_to_vents_that_are_not_described():
    fans = CO2 | {"room.ventilation": "mechanical", "room.vent_area": "0 m2"}
    found = [suppressed(fans | {"vault.ventilation_stops": stops}) for stops in (True, None, False)]
    assert found == approx([0.7, 0.35, 0], abs=1e-3)
    unknown = CO2 | {"room.vent_area": None}
    assert suppressed(unknown) == approx(0.35, abs=1e-3) and fire(unknown).unstated == ("vault.ventilation_stops",)
    assert fire(unknown | {"vault.ventilation_stops": False}).unstated == ("room.vent_area",)
    assert suppressed(unknown | {"room.ventilation": "none"}) == approx(0.7, abs=1e-3)
    assert suppressed(unknown | {"risk.fire.suppression_works": 0.9}) == approx(0.9)


@pytest.mark.parametrize(
    ("path", "good", "bad", "room"),
    [
        ("room.door_rating", "2 h", "1 h", {}),
        ("room.penetration_rating", "2 h", "1 h", {}),
        ("room.damper_rating", "2 h", "1 h", {"room.vents_to_indoors": True}),
        ("room.vents_to_indoors", False, True, {}),
        ("room.door_self_closing", True, False, {}),
        ("room.containment_volume", "2000 L", "0 L", {}),
        ("room.suppression_density", "10 mm/min", "8 mm/min", SPRINKLERS),
    ],
)
def test_a_missing_fact_is_between_good_and_bad_and_is_asked_for(path, good, bad, room):
    better, unknown, worse = (fire(room | {path: value}) for value in (good, None, bad))
    assert better.annual_loss.mean < unknown.annual_loss.mean < worse.annual_loss.mean
    assert (better.unstated, unknown.unstated) == ((), (path,)) and said(unknown, f"Give {path}.")
    assert {each.strength for each in unknown.assumptions if "if_unstated" in each.name} == {"assumed"}


@pytest.mark.parametrize("litres", [50, 400, 1400, 2000])
@pytest.mark.parametrize("vents", ["0.5 m2", "8 m2", "30 m2"])
def test_an_unknown_door_never_beats_one_with_two_thirds_of_the_rating(litres, vents):
    room = {"transformers.liquid_volume": f"{litres} L", "room.vent_area": vents}
    none, unknown, fair = (fire(room | {"room.door_rating": door}).barrier_holds for door in ("none", None, "2 h"))
    assert none < unknown < fair


def test_the_guess_at_a_door_shows_in_the_sensitivity():
    risk = checker.assess(site({"room.door_rating": None}), samples=200).hazards["fire"]
    (swing,) = (each for each in risk.sensitivity if each.name == "risk.fire.if_unstated.part_weak")
    assert swing.at_p95 / swing.at_p5 == pytest.approx(1.24, abs=0.02)


def test_compare_says_when_an_option_gains_by_replacing_a_guess():
    options = {"options": [{"name": "door", "initial_cost": 10, "set": {"room.door_rating": "3 h"}}]}
    guessed, known = (
        checker.compare(site(options | {"room.door_rating": door}), samples=200) for door in (None, "1 h")
    )
    assert guessed.recommended == known.recommended == "door"
    assert "against a guess. Give room.door_rating" in guessed.reason and said(guessed, "against a guess")
    assert "guess" not in known.reason and not said(known, "against a guess")


def test_a_liquid_that_does_not_burn_is_still_cleaned_up():
    assert (
        clean_up(ASKAREL | NO_PCB_COST) == approx(clean_up({})) == clean_up({"transformers.insulation": "nonflammable"})
    )
    assert min(clean_up(ASKAREL)) > 0 == max(clean_up({"transformers.insulation": "dry"}))
    assert loss(ASKAREL) < loss(ASKAREL | {"room.containment_volume": "0 L"})
    unmeasured = fire({"transformers.insulation": "nonflammable", "transformers.liquid_volume": None})
    assert [each.needs for each in unmeasured.unvalued] == ["transformers.liquid_volume"]


@pytest.mark.parametrize(
    ("facts", "named"),
    [
        (ASKAREL, True),
        ({"transformers.pcb_content": "49 ppm"}, False),
        ({"transformers.pcb_content": "<50 ppm"}, False),
        ({"transformers.pcb_content": "50 ppm"}, True),
        ({"transformers.pcb_content": "51 ppm"}, True),
        ({"transformers.pcb_untested": True}, True),
        ({"transformers.pcb_untested": True, "transformers.made_after_pcb_ban": True}, False),
        ({"transformers.pcb_content": "600 ppm", "transformers.insulation": "dry"}, False),
    ],
    ids=str,
)
def test_pcb_decontamination_is_ours_until_it_is_priced(facts, named):
    assert fire(facts).unvalued == () and said(fire(facts), "cleaning up PCBs") == named
    priced = fire(facts | PCB_PRICES)
    assert not said(priced, "cleaning up PCBs") and ("risk.fire.pcb_clean_up.room" in priced.not_used) != named
    added = [
        more - less for more, less in zip(clean_up(facts | PCB_PRICES), clean_up(facts | NO_PCB_COST), strict=True)
    ]
    assert added == approx([1e5 * named, 1e6 * named, 1e7 * named])


def test_our_pcb_cost_rises_from_nothing_at_the_limit():
    costs = [clean_up({"transformers.pcb_content": f"{ppm} ppm"})[0] for ppm in (49, 50, 500, 50_000)]
    assert costs[0] == approx(costs[1], rel=0.02) and costs[1] < costs[2] < costs[3] < clean_up(ASKAREL)[0]
    assert clean_up({"transformers.pcb_untested": True})[0] == approx(costs[2])


def test_our_pcb_costs_keep_their_order_around_a_stated_one():
    given, bare = clean_up(ASKAREL | {"risk.fire.pcb_clean_up.room": 1e6}), clean_up(ASKAREL | NO_PCB_COST)
    assert given == approx([bare[0] + 1e6, bare[1] + 1e6, clean_up(ASKAREL)[2]])


def test_pcbs_are_counted_outdoors_too():
    def costs(changes):
        risk = assess_fire(yard.site({"transformers.pcb_content": "600 ppm"} | changes), SETTING)
        return {reach.extent: reach.costs["clean-up"] for reach in risk.extents}

    bare, priced = costs(NO_PCB_COST), costs(PCB_PRICES)
    assert (priced["room"] - bare["room"], priced["building"] - bare["building"]) == approx((1e6, 1e7))
