"""No pass rests on a fact's absence, or on a fact that others belie, in any shipped pack."""

from collections import Counter
from contextlib import suppress
from functools import cache

import numpy as np
import pytest

import checker
from checker.compliance.language.evaluator import Evaluator
from checker.compliance.language.nodes import walk
from checker.compliance.packs.contradictions import SHARED, own_contradictions, shared_contradictions, shared_text
from checker.compliance.packs.doubt import contradicted, settling
from checker.compliance.packs.excuses import unanswered
from checker.compliance.packs.judging import Verdicts
from checker.compliance.packs.scope import scope_of
from checker.compliance.packs.traps import never_holds
from checker.compliance.verdicts import FAIL, FINDINGS, PASS, REVIEW
from checker.installation.columns import Sites
from checker.installation.fields.kinds import LEAST, MOST, Flag, Magnitude, Rating, Words
from checker.installation.paths.changes import changed
from checker.installation.paths.facts import design_facts
from tests.rules.trial import CODES, LIBRARY, Trial, sweeps
from tests.support import blank

COUNT = 3000


class WideTrial(Trial):
    """Sites that also have the facts which no rule of the pack reads, but which could belie one that it does."""

    def __init__(self, code):
        super().__init__(code)
        nodes = walk(*(each.when for each in self.pack.contradictions))
        for fact in (node.data.fact for node in nodes if node.op == "column"):
            if fact.path not in self.facts and fact.path != "transformers.count":
                self.facts[fact.path], self.values[fact.path] = fact, [*self.choices(fact, ()), *nothing_of(fact)]

    def sparse(self, random):
        """Random sites, each with from a tenth to nine tenths of its facts left out."""
        share = random.uniform(0.1, 0.9, COUNT)
        whole = self.random(random, COUNT)
        return whole, {path: np.where(random.random(COUNT) < share, -1, picks) for path, picks in whole.items()}

    def doubted(self, picks):
        """By each fact that others contradict, the sites at which they do."""
        found = {}
        for each, rows in contradicted(self.pack.contradictions, self.evaluator(picks)):
            found[each.doubts.path] = rows | found.get(each.doubts.path, False)
        return found


def nothing_of(fact):
    """The fact's value where there is none of the thing, if the model accepts that."""
    with suppress(ValueError):
        if isinstance(fact.kind, Rating | Magnitude):
            return [fact.kind.read("none" if isinstance(fact.kind, Rating) else f"0 {fact.kind.unit}")]
    return []


@cache
def wide(code):
    return WideTrial(code)


def most_dangerous(fact, values):
    """The place among its values of the one that protects least, or None if the fact does not protect."""
    if isinstance(fact.kind, Words | Flag):
        worst = fact.worst == MOST if isinstance(fact.kind, Flag) else fact.worst
        return values.index(worst) if fact.worst and worst in values else None
    if fact.worst not in (LEAST, MOST):
        return None
    sizes = [each.integrity or 0 if isinstance(fact.kind, Rating) else getattr(each, "value", each) for each in values]
    return int(np.argmin(sizes) if fact.worst == LEAST else np.argmax(sizes))


@pytest.mark.parametrize("code", CODES)
def test_adding_a_dangerous_fact_finds_no_pass_that_rested_on_its_absence(code):
    """A rule that was met is still met with the fact at its worst, unless the result names a conflict."""
    trial, random = wide(code), np.random.default_rng(4)
    whole, before = trial.sparse(random)
    after, added = {}, np.zeros(COUNT, dtype=bool)
    for path, picks in before.items():
        worst = most_dangerous(trial.facts[path], trial.values[path])
        here = (picks < 0) & (random.random(COUNT) < 0.1)
        after[path], added = np.where(here, whole[path] if worst is None else worst, picks), added | here
    agree = added & ~np.any([np.zeros(COUNT, dtype=bool), *trial.doubted(after).values()], axis=0)
    was, now = trial.judge(before, doubt=True), trial.judge(after, doubt=True)
    met = 0
    for rule in trial.pack.rules:
        passed = agree & (was.rows[rule.id] <= PASS)
        assert not np.isin(now.rows[rule.id][passed], [FAIL, REVIEW]).any(), rule.id
        met += passed.sum()
    assert met > 20


@pytest.mark.parametrize("code", CODES)
def test_a_belied_fact_earns_nothing_that_leaving_it_out_would_not(code):
    trial = wide(code)
    _, stated = trial.sparse(np.random.default_rng(5))
    doubted = trial.doubted(stated)
    silent = stated | {path: np.where(rows, -1, stated[path]) for path, rows in doubted.items() if path in stated}
    claiming = trial.judge(stated, doubt=True)
    without = Verdicts(trial.pack, settling(trial.pack.contradictions, trial.evaluator(silent)), doubt=False)
    assert bool(doubted) == bool(trial.pack.contradictions) or not any(
        r.level == "requirement" for r in trial.pack.rules
    )
    for rule in trial.pack.rules:
        assert not ((claiming.rows[rule.id] <= PASS) & (without.rows[rule.id] > PASS)).any(), rule.id


@pytest.mark.parametrize("code", CODES)
def test_each_fact_that_excuses_has_an_answer(code):
    assert [str(problem) for problem in unanswered(LIBRARY.pack(code))] == []


def test_a_shared_contradiction_that_is_compiled_when_needed_is_the_one_in_its_file():
    written = [each for name in SHARED for each in own_contradictions(scope_of(shared_text(name)))]
    used = shared_contradictions(set(design_facts()))
    assert Counter((each.doubts, each.when.key) for each in used) == Counter((e.doubts, e.when.key) for e in written)


@pytest.mark.parametrize("name", SHARED)
def test_the_shared_files_name_real_facts_and_each_contradiction_can_hold(name):
    scope = scope_of(shared_text(name))
    found = own_contradictions(scope)
    assert scope.problems == []
    assert [each.says for each in found if never_holds(each.when)] == []
    unbelied = [path for written in scope.text.named["unbelied"].values() for path in written.value.facts]
    assert sorted(unbelied) == sorted(set(unbelied) & set(design_facts()) - {each.doubts.path for each in found})


def test_no_sound_design_is_doubted():
    evaluator = Evaluator(Sites.of([changed(blank(), sweep["given"]) for _, sweep in sweeps()]))
    shared = [each for name in SHARED for each in own_contradictions(scope_of(shared_text(name)))]
    assert [each.says for each, _ in contradicted(shared, evaluator)] == []


OIL = {"transformers.insulation": "mineral oil", "transformers.liquid_volume": "1200 L"}
INDOORS, OUTDOORS = OIL | {"location": "indoor"}, OIL | {"location": "outdoor"}
PCB = OUTDOORS | {"transformers.pcb_content": "800 ppm", "pcb.moved_here": True, "pcb.near_commercial_building": False}
BUILDING = {"exposures.kind": "building", "exposures.distance": "3 m"}
DRY = {"location": "outdoor", "transformers.insulation": "dry", "transformers.rating": "500 kVA"}
CLEAR = {f"transformers.{way}clearance_to_combustibles": "5 m" for way in ("", "vertical_")}


@pytest.mark.parametrize(
    ("code", "rule", "design", "excuse", "against", "verdict"),
    [
        ("pcb", "new-installation", PCB | BUILDING, "pcb.near_commercial_building", {"building.use": "office"}, "fail"),
        (
            "pcb",
            "new-installation",
            PCB | BUILDING,
            "pcb.near_commercial_building",
            {"exposures.habitable": True},
            "unknown",
        ),
        (
            "bca",
            "door-rating",
            INDOORS | {"room.interior_door": False, "room.door_rating": "none"},
            "room.interior_door",
            {"vault.opens_to_stair": True},
            "fail",
        ),
        (
            "bca",
            "separation",
            INDOORS | {"building.dedicated": True, "room.fire_rating": "1 h"},
            "building.dedicated",
            {"substation.kind": "shared"},
            "fail",
        ),
        (
            "nz-cas1",
            "separation",
            OUTDOORS | {"room.fire_rating": "none"},
            "location",
            {"room.level": "basement"},
            "fail",
        ),
        (
            "nfpa-850",
            "dampers",
            INDOORS | {"room.vents_to_indoors": False, "room.ventilation": "natural", "room.vent_ducts": False},
            "room.vents_to_indoors",
            {"room.exhaust_to_outside": False},
            "unknown",
        ),
        (
            "nfpa-70",
            "dry-outdoor-clearance",
            DRY | CLEAR | BUILDING,
            "transformers.clearance_to_combustibles",
            {"exposures.construction": "combustible"},
            "unknown",
        ),
        (
            "osha-1910",
            "oil-vault",
            INDOORS | {"utility.exclusive_control": True, "utility.own_building": True},
            "utility.own_building",
            {"building.use": "office"},
            "review",
        ),
        (
            "spcc",
            "plan",
            OUTDOORS | {"spills.could_reach_water": False, "spills.aboveground_oil": "2000 gal", "spills.plan": "none"},
            "spills.could_reach_water",
            {"spills.past_spills": "oil-filled equipment"},
            "fail",
        ),
    ],
)
def test_an_excuse_does_not_survive_what_belies_it(code, rule, design, excuse, against, verdict):
    def judged(facts):
        result = checker.check(changed(blank(), facts), [code])
        named = any(f"So {excuse} relaxes no rule" in warning for warning in result.warnings)
        return next(finding.verdict for finding in result.codes[0].findings if finding.rule == rule), named

    assert judged(design) in (("pass", False), ("not_applicable", False))
    assert judged(design | against) == (verdict, True)


def unit(**facts):
    return {f"transformers.{key}": value for key, value in facts.items()}


BARE = {"location": "indoor"} | unit(insulation="dry", primary_voltage="480 V", primary_device="none")
SIGNALS = BARE | unit(special_use="class 2", rating="100 VA")
MINING = INDOORS | unit(special_use="mobile mining", leaks_drain_to_ground=True, safe_egress=True, steel_barrier="7 mm")
DETACHED = INDOORS | {
    "building.dedicated": True,
    "building.endangers_others": False,
    "room.qualified_access_only": True,
}
LOW_RISE = {"location": "indoor", "building.escape_height": "6 m", "room.level": "upper"}
COOL = INDOORS | {"vault.required": True, "room.ventilation": "mechanical", "vault.highest_temperature": "40 degC"}
ESTER = {"location": "indoor", "room.suppression": "sprinkler", "room.containment_volume": "1600 L"}
ESTER |= unit(insulation="natural ester", liquid_listed=True, primary_voltage="13.8 kV", liquid_volume="1500 L")
FAR_OFF = {"location": "outdoor", "exposures.kind": "building", "exposures.construction": "noncombustible"}
FAR_OFF |= {"exposures.distance": "40 m", "exposures.distance_from_containment": "38 m"}
FAR_OFF |= unit(insulation="mineral oil", liquid_volume="20000 L")
FEW_LITRES = {"location": "indoor"} | unit(insulation="mineral oil", liquid_volume="20 L")
OVERCURRENT = ("nfpa-70-electrical", "overcurrent-low-voltage")


def verdict_of(code, rule, facts):
    findings = checker.check(changed(blank(), facts), [code]).codes[0].findings
    return max((finding.verdict for finding in findings if finding.rule == rule), key=FINDINGS.index)


@pytest.mark.parametrize(
    ("code", "rule", "design", "against", "verdict"),
    [
        (*OVERCURRENT, SIGNALS, unit(rating="45 kVA"), "fail"),
        ("nfpa-70-electrical", "overcurrent-high-voltage", SIGNALS, unit(primary_voltage="13.8 kV"), "fail"),
        (*OVERCURRENT, BARE | unit(special_use="sign lighting", rating="1 kVA"), unit(rating="100 kVA"), "fail"),
        (*OVERCURRENT, BARE | unit(special_use="apparatus component"), unit(pad_mounted=True), "fail"),
        (*OVERCURRENT, BARE | unit(special_use="research", contact_safeguards=True), unit(networked=True), "fail"),
        ("nfpa-70", "oil-vault", MINING, {"room.level": "basement"}, "unknown"),
        ("nfpa-70", "oil-vault", DETACHED, {"building.distance_to_others": "0.3 m"}, "unknown"),
        ("nfpa-70", "less-flammable-indoors", ESTER, {"room.firefighting_flow": "1 L/min"}, "unknown"),
        ("ibc", "high-rise-detector", LOW_RISE, unit(elevation="90 m"), "unknown"),
        ("nbcc", "vault-temperature", COOL, {"room.ventilation_adequate": False}, "unknown"),
        ("fm-5-4", "to-buildings", FAR_OFF, unit(clearance_to_combustibles="0.2 m"), "unknown"),
        ("fm-5-4", "room-for-oil", FEW_LITRES, unit(rating="1500 kVA"), "unknown"),
    ],
)
def test_a_claim_that_the_rest_of_the_design_rules_out_earns_nothing(code, rule, design, against, verdict):
    assert verdict_of(code, rule, design) in ("pass", "not_applicable")
    assert verdict_of(code, rule, design | against) == verdict


def test_an_untested_unit_older_than_the_ban_is_taken_to_hold_pcbs():
    untested = {"pcb.food_at_risk": True} | unit(insulation="silicone", pcb_untested=True)
    assert verdict_of("pcb", "food", untested) == "unknown"
    assert verdict_of("pcb", "food", untested | unit(age="60 yr")) == "fail"


def test_a_belied_fact_does_not_lift_the_main_hazard_under_a_code_that_never_reads_it():
    switchboard = {"electrical.emergency_equipment": True, "electrical.emergency_partitioned": True}
    dry = DRY | switchboard | {"electrical.emergency_switchboard": False}
    assert checker.check(changed(blank(), dry), ["bca"]).verdict == "complies"
    result = checker.check(changed(blank(), dry | {"transformers.liquid_volume": "600 L"}), ["bca"])
    assert result.verdict == "incomplete"
    assert any("said to be dry, yet it holds liquid" in warning for warning in result.warnings)
