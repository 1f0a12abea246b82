"""A stated fact about protection moves the fire risk, or is listed as not used."""

import numpy as np
import pytest

from checker.hazards.fire.columns import FireModel
from checker.installation.columns import Sites
from checker.installation.fields.kinds import Flag, Words
from checker.installation.paths.facts import design_facts
from tests.hazards.assessing import assess
from tests.hazards.fire.room.test_event_chain import SETTING, SPRINKLERS, fire, site
from tests.hazards.fire.yard import test_yard_fire as yard

RATINGS = [f"room.{part}_rating" for part in ("fire", "ceiling", "door", "penetration", "damper")]
FLAGS = (
    *("room.interior_door", "room.door_self_closing", "room.vents_to_indoors", "room.floor_on_earth"),
    *("vault.liquid_tight", "vault.ventilation_stops", "building.sprinklered", "transformers.liquid_listed"),
)
VALUES = {
    **{path: ["none", "10 min", "1 h", "3 h", "4 h"] for path in RATINGS},
    **{path: [True, False] for path in FLAGS},
    "room.detection": ["none", "smoke"],
    "room.suppression": ["none", "sprinkler", "co2", "foam"],
    "room.suppression_density": ["1 mm/min", "7 mm/min", "15 mm/min"],
    "room.ventilation": ["none", "natural", "mechanical"],
    "room.vent_area": ["0 m2", "1 m2", "40 m2"],
    "room.height": ["3 m", "6 m", "30 m"],
    "room.containment_volume": ["0 L", "500 L", "9000 L"],
    "room.sill_height": ["0 mm", "5 mm", "200 mm"],
    "transformers.containment_area": ["0.1 m2", "3 m2", "70 m2"],
    "transformers.liquid_volume": ["10 L", "1400 L"],
}
NEEDED = ("room.fire_rating", "room.floor_on_earth", "room.detection", "room.suppression", "room.height")
SETTINGS = {
    "transformers.insulation": ["mineral oil", "natural ester", "askarel", "dry"],
    "building": [{"use": "office", "occupants": 50, "floor_area": "900 m2", "storeys": 3}, {"dedicated": True}],
    "risk.fire": [{}, {}, {}, {"barrier_holds": 0.5}, {"suppression_works": 1}, {"liquid_volume": "800 L"}],
}


def drawn(seed, values):
    random = np.random.default_rng(seed)
    facts = {path: choices[random.integers(len(choices))] for path, choices in (SETTINGS | values).items()}
    optional = [path for path in values if path not in (*NEEDED, "transformers.liquid_volume")]
    return facts | {path: None for path in optional if random.random() < 0.25}


def moved(facts, values, load):
    """By brute force: for each stated fact, whether any other of its values changes the loss."""
    trials = [(path, value) for path in values if facts[path] is not None for value in values[path]]
    designs = [load(facts), *(load(facts | {path: value}) for path, value in trials)]
    own, *losses = FireModel(designs[0], SETTING.sampler).means(Sites.of(designs)).annual_loss
    changed = {path for (path, _), loss in zip(trials, losses, strict=True) if loss != pytest.approx(own, rel=1e-12)}
    return {path: path in changed for path, _ in trials}


@pytest.mark.parametrize("seed", range(24))
def test_in_any_room_a_fact_is_listed_just_when_it_moves_nothing(seed):
    facts = drawn(seed, VALUES)
    risk = fire(facts)
    for path, moves in moved(facts, VALUES, site).items():
        if path in (*RATINGS, "transformers.containment_area") and path not in risk.weakest:  # may count only if less
            assert moves or path in risk.not_used, path
        else:
            assert moves != (path in risk.not_used), path


@pytest.mark.parametrize("seed", range(12))
def test_in_any_yard_a_fact_that_moves_nothing_is_listed(seed):
    facts = drawn(seed, VALUES) | {"risk.fire": {}, "room.width": "8 m", "room.length": "10 m"}
    risk = assess("fire", yard.site(facts), SETTING)
    assert {path for path, moves in moved(facts, VALUES, yard.site).items() if not moves} <= set(risk.not_used)


def test_a_room_with_a_hole_in_it_gets_nothing_from_its_other_parts():
    holes = {"room.door_rating": "none", "room.penetration_rating": "none", "room.containment_volume": "0 L"}
    risk = fire(holes | {"vault.liquid_tight": True})
    assert {"room.door_self_closing", "vault.liquid_tight", "room.fire_rating"} <= set(risk.not_used)
    assert any("Each must be mended" in warning for warning in risk.warnings)


def two_values(fact):
    if isinstance(fact.kind, Flag):
        return True, False
    if isinstance(fact.kind, Words):
        return ("none", fact.kind.words[1]) if "none" in fact.kind.words else fact.kind.words[:1] + fact.kind.words[-1:]
    if "_rating" in fact.path:
        return "2 h", "1 h"
    number, _, unit = str(fact.example).partition(" ")
    return (fact.example, f"{float(number) / 9:.4f} {unit}") if unit else (fact.example, fact.example + 1)


def test_every_fact_about_the_room_moves_the_result_or_is_listed_as_not_used():
    paths = [path for path in design_facts() if path.startswith(("room.", "vault.")) and path.count(".") == 1]
    start = SPRINKLERS | {"room.damper_rating": "145 min", "room.vents_to_indoors": True}
    start |= {"room.door_rating": "140 min", "room.floor_rating": "130 min"}
    count = 0
    for path in paths:
        first, second = (fire(start | {path: value}) for value in two_values(design_facts()[path]))
        moves = first.annual_loss.mean != second.annual_loss.mean
        assert moves != (path in first.not_used and path in second.not_used), path
        count += moves
    assert count >= 14


def test_a_liquid_that_nothing_reads_is_listed():
    liquid = {"transformers.pcb_content": "2 ppm"}
    both = {"transformers.pcb_content", "transformers.liquid_volume"}
    assert both <= set(fire(liquid | {"transformers.insulation": "dry"}).not_used)
    assert both <= set(fire(liquid | {"transformers.insulation": "askarel", "format": 1}).not_used)
    assert not both & set(fire(liquid).not_used)


def test_a_bund_is_listed_if_the_air_limits_the_fire_with_or_without_it():
    room = {"room.vent_area": "0 m2", "room.detection": "none"}
    room["risk.fire.brigade_controls"] = {"undetected_early": 0.7, "undetected_late": 0.6}  # a small pool buys no time
    wide, narrow = (fire(room | {"transformers.containment_area": area}) for area in ("6 m2", "0.3 m2"))
    assert wide.annual_loss == fire(room).annual_loss != narrow.annual_loss
    assert ["transformers.containment_area" in risk.not_used for risk in (wide, narrow)] == [True, False]
