"""Single values in a whole file: separators, plausibility, counts and the trade's words."""

import copy
import json

import jsonschema
import numpy as np
import pytest

import checker
from checker.errors import suggestion
from checker.installation.design import apparatus
from checker.installation.fields.doubts import doubts
from checker.installation.fields.kinds import Magnitude, Words
from checker.installation.fields.plausible import range_of
from checker.installation.fields.trade_words import meaning, trade_data
from checker.installation.paths.facts import fields_of, single_values
from checker.quantities.units import PLAIN, parse_quantity, parse_unit
from checker.storage.schemas import schema_of

POINT, COMMA = {"height": "3.6 m"}, {"height": "3,6 m"}


def site(room=(), *others, **unit):
    return {"format": 2, "id": "a", "location": "indoor", "room": dict(room), "transformers": [unit, *others]}


def unit(room=(), **facts):
    return checker.load(site(room, id="T1", **facts)).transformers[0]


def faults(data):
    with pytest.raises(checker.InputError) as caught:
        checker.load(data)
    return [f"{problem.path}: {problem.message}" for problem in caught.value.problems]


@pytest.mark.parametrize(
    ("fact", "text", "room", "meant"),
    [
        ("rating", "1,500 kVA", {}, "1500 kVA"),
        ("rating", "1.250 kVA", {}, "1250 kVA"),
        ("rating", "1.250 kVA", COMMA, "1250 kVA"),
        ("rating", "112.500 kVA", POINT, "112.5 kVA"),
        ("rating", "112,500 kVA", COMMA, "112.5 kVA"),
        ("rating", "10,000 kVA", POINT, "10 MVA"),
        ("rating", "10,000 kVA", {"width": "4,500 mm", "containment_volume": "1,000,000 mL"}, "10 MVA"),
        ("rating", "10,000 kVA", {}, "10 MVA"),
        ("rating", "12,000/16,000 kVA", {}, "16 MVA"),
        ("liquid_volume", "25,000 L", {}, "25 m3"),
        ("liquid_volume", "50,000 L", {"containment_volume": "1.000,000 L"}, "50 L"),
        ("rating", "630,000 kVA", {"containment_volume": "1000,000 L"}, "630 kVA"),
        ("rating", "1.250 MVA", {}, "1250 kVA"),
        ("rating", "1,500/2,000 kVA", {}, "2 MVA"),
        ("primary_voltage", "13,800 V", {}, "13.8 kV"),
        ("primary_voltage", "13.800 V", POINT, "13.8 kV"),
        ("primary_voltage", "13,800 kV", COMMA, "13.8 kV"),
        ("primary_voltage", "13,800/480 V", {}, "13.8 kV"),
        ("clearance_to_walls", "1.829 m", COMMA, "1829 mm"),
        ("liquid_volume", "1,200 gal", {}, "1200 gal"),
    ],
)
def test_a_separator_is_settled_and_stays_so_when_stored(fact, text, room, meant):
    loaded = checker.load(site(room, **{fact: text}))
    assert getattr(loaded.transformers[0], fact) == parse_quantity(meant)
    assert checker.load(loaded.model_dump(mode="json")) == loaded


@pytest.mark.parametrize(
    ("text", "room", "spellings"),
    [
        ("1.250 kVA", POINT, "1250 kVA or 1.25 kVA"),
        ("1,500 kVA", COMMA, "1500 kVA or 1.5 kVA"),
        ("112.500 kVA", {}, "112500 kVA or 112.5 kVA"),
        ("112.500 kVA", POINT | {"width": "4,5 m"}, "112500 kVA or 112.5 kVA"),
        ("10,000 kVA", POINT | {"width": "4,5 m"}, "10000 kVA or 10 kVA"),
        ("10,000 kVA", {"width": "4,000 m"}, "10000 kVA or 10 kVA"),
        ("1,200 MVA", {}, "1200 MVA or 1.2 MVA"),
    ],
)
def test_doubt_that_remains_is_refused_once_with_both_spellings(text, room, spellings):
    assert faults(site(room, rating=text)) == [f'transformers[0].rating: "{text}" is ambiguous; write {spellings}']


def test_separators_are_settled_in_options_distributions_and_money_without_changing_the_callers_data():
    data = site(COMMA, id="T.1") | {
        "risk": {"fire": {"liquid_volume": {"uniform": ["900 L", "1.200 L"]}}},
        "options": [{"name": "larger", "set": {"transformers.T.1.rating": "1.600 kVA"}, "initial_cost": "12.500"}],
    }
    before, loaded = copy.deepcopy(data), checker.load(data)
    assert loaded.risk.fire.liquid_volume.parameters[1].to("L") == pytest.approx(1200)
    assert (loaded.options[0].set, loaded.options[0].initial_cost) == ({"transformers.T.1.rating": "1600 kVA"}, 12500)
    assert data == before


def test_a_number_of_json_is_never_in_doubt(tmp_path):
    path = tmp_path / "site.json"
    path.write_text(json.dumps(site(COMMA) | {"options": [{"name": "x", "initial_cost": 123.456}]}))
    assert checker.load(path).options[0].initial_cost == 123.456


@pytest.mark.parametrize(("text", "possible"), [("39 V", False), ("40 V", True), ("1500 kV", True), ("1501 kV", False)])
def test_the_ends_of_what_is_possible(text, possible):
    if possible:
        assert "is unlikely" in doubts(checker.load(site(primary_voltage=text)))[0]
    else:
        assert "is not possible" in faults(site(primary_voltage=text))[0]


def test_an_impossible_value_is_listed_with_the_files_other_faults():
    found = faults(site({"height": "3600 m", "widht": "4 m"}, primary_voltage="11,000 kV"))
    assert sorted(each.partition(":")[0] for each in found) == [
        "room.height",
        "room.widht",
        "transformers[0].primary_voltage",
    ]


def test_ranges_take_columns_and_pass_what_is_missing():
    limits = range_of("transformers.primary_voltage", Magnitude("kV"))
    values = np.array([np.nan, 11, 100, 11e3, 900e3, 11e6])
    assert limits.impossible(values).tolist() == [False, True, False, False, False, True]
    assert limits.unlikely(values).tolist() == [False, True, True, False, True, True]


def test_a_fact_that_is_not_listed_has_the_range_of_its_unit():
    assert range_of("yard.new_distance", Magnitude("ft")).unlikely(5000.0)
    assert not range_of("yard.new_offset", Magnitude("m", least=-np.inf)).unlikely(-30.0)


def test_every_facts_own_example_is_usual():
    for fact in fields_of(checker.Installation):
        if type(fact.kind) is Magnitude and fact.example and parse_unit(fact.kind.unit).dimension != PLAIN:
            assert not range_of(fact.path, fact.kind).unlikely(fact.kind.read(fact.example).value), fact.path


def test_a_result_names_what_is_unlikely_and_what_was_interpreted():
    data = site(id="T1", insulation="oil", rating="1,500 kVA", liquid_volume="450 kg", primary_voltage="11000/415 V")
    data |= {"jurisdiction": "CA-ON", "room": {"height": "36 m", "containment_volume": "200 gal"}}
    assert sorted(doubts(checker.load(data))) == [
        'room.containment_volume: "200 gal" is read as US gallons; write "imp gal" for imperial ones, or "US gal".',
        'room.height: "36 m" is unlikely, since we assume 1.5 m to 30 m to be usual; it is used as written.',
        'transformers.T1.insulation: "oil" is read as mineral oil.',
        'transformers.T1.liquid_volume: "450 kg" is read as 542 L, at the 830 kg/m3 of the lightest liquid in '
        "Ng (2007), table 4-1; give the volume if it is known.",
        'transformers.T1.rating: "1,500 kVA" is read as 1500 kVA, since 1.5 kVA is unlikely.',
    ]
    assert doubts(checker.load(site(POINT, rating="750 kVA", insulation="FR3"))) == ()


def test_only_a_units_liquid_may_be_given_by_mass():
    assert unit(liquid_volume="830 kg").liquid_volume.to("L") == pytest.approx(1000)
    assert "is a mass" in faults(site({"containment_volume": "830 kg"}))[0]


def test_a_trace_below_a_limit_is_below_it_and_a_bare_one_asks_for_a_unit():
    limit = parse_quantity("50 ppm").value
    assert 0.999 * limit < unit(pcb_content="<50 ppm").pcb_content.value < limit * (1 - 1e-8)
    assert unit(pcb_content="≤ 50 mg/kg").pcb_content.value == limit
    assert 'write "1 ppm" or "1 %"' in faults(site(pcb_content=1))[0]
    assert "no upper limit" in faults(site(pcb_content=">500 ppm"))[0]


@pytest.mark.parametrize("count", [{}, {"count": 2}, {"count": "2"}, {"count": "?"}])
def test_two_times_a_rating_is_a_count_of_two(count):
    assert unit(rating="2 x 1,500 kVA", **count) == unit(rating="1500 kVA", count=2)


def test_a_rating_never_hides_a_count():
    assert "disagrees with a count of 3" in faults(site(rating="2 x 8 MVA", count=3))[0]
    assert "an entry of its own" in faults(site(rating="16, 10 MVA"))[0]
    option = {"name": "x", "set": {"transformers.rating": "2 x 8 MVA"}}
    assert "counts units" in faults(site() | {"options": [option]})[0]


def test_a_count_of_zero_is_no_unit():
    dry = {"id": "T1", "insulation": "dry", "rating": "50 kVA", "primary_voltage": "480 V"}
    gone = {"id": "T2", "count": 0, "insulation": "mineral oil", "rating": "5 MVA", "liquid_volume": "3000 L"}
    assert checker.load(site({}, gone, **dry)) == checker.load(site(**dry))
    verdicts = [
        checker.check(checker.load(site({"fire_rating": "none"}) | {"transformers": units}), ["nfpa-70"]).verdict
        for units in ([gone], [], [gone | {"count": 1}])
    ]
    assert verdicts == ["not_covered", "incomplete", "fails"]
    assert list(apparatus(checker.load(site(**gone)))) == []


@pytest.mark.parametrize(
    ("path", "text", "word"),
    [
        ("transformers.insulation", "Envirotemp™ FR-3", "natural ester"),
        ("transformers.insulation", "MIDEL 7131", "synthetic ester"),
        ("transformers.insulation", "ester (FR3)", "natural ester"),
        ("transformers.insulation", "Cast-resin", "dry"),
        ("transformers.insulation", "VPI", "dry"),
        ("transformers.insulation_class", "Class H", 180),
        ("transformers.insulation_class", "155 °C", 155),
        ("room.construction", "CMU", "masonry"),
        ("room.suppression", "deluge", "water spray"),
        ("room.suppression", "FM200", "clean agent"),
        ("room.surroundings", "Non-combustible", "noncombustible"),
    ],
)
def test_trade_words(path, text, word):
    assert single_values()[path].kind.read(text) == word


@pytest.mark.parametrize("text", ["ester", "KNAN", "Midel", "flammable", "less-flammable"])
def test_a_word_with_two_meanings_asks_which(text):
    (fault,) = faults(site(insulation=text))
    assert "say which" in fault
    assert "nonflammable" not in fault


def test_a_brand_gives_the_type_and_never_the_listing():
    assert unit(insulation="FR3") == unit(insulation="natural ester")


def test_each_trade_word_is_cited_and_has_its_one_meaning_in_some_fact():
    kinds = [fact.kind for fact in single_values().values() if isinstance(fact.kind, Words)]
    for group in trade_data()["same"]:
        assert group["source"] and group["strength"]
        for word, others in group["words"].items():
            for other in others:
                assert any(meaning(other, kind.words).words == (word,) for kind in kinds), other


@pytest.mark.parametrize(
    ("word", "opposite"),
    [
        ("flamable", "nonflammable"),
        ("inflammable", "nonflammable"),
        ("not combustible", "combustible"),
        ("no sprinklers", "sprinkler"),
        ("outdoor", "indoor"),
        ("interior_door_width", "exterior_door_width"),
        ("combustibles_stord", "noncombustibles_stored"),
    ],
)
def test_a_suggestion_is_never_the_opposite(word, opposite):
    assert suggestion(word, [opposite]) == ""
    assert suggestion(opposite[:-1], [opposite]) == f'did you mean "{opposite}"?'


def test_a_hash_in_a_name_gets_a_hint_to_quote(tmp_path):
    path = tmp_path / "site.yaml"
    path.write_text("format: 1\nid: a # the first\nname: Bay #4\ntransformers:\n  - id: TX #1\n")
    assert [doubt.partition("write ")[2] for doubt in sorted(doubts(checker.load(path)))] == [
        '"Bay #4" with the quotes.',
        '"TX #1" with the quotes.',
    ]
    path.write_text(path.read_text() + "  - id: TX #2\n")
    assert 'write "TX #2" with the quotes' in faults(path)[0]


def test_a_comma_that_yaml_takes_for_its_own_gets_a_hint_to_quote(tmp_path):
    path = tmp_path / "site.yaml"
    path.write_text("format: 1\nid: a\ntransformers: [{rating: 1,500 kVA}]")
    assert any("put quotes around" in fault for fault in faults(path))


def test_the_schema_accepts_the_notations_that_the_reader_does():
    room = {"width": "12'-6\"", "sill_height": '¾"', "door_rating": "FD60S", "construction": "CMU", "drain": "yes"}
    data = site(
        room | {"vent_area": "12 sf", "suppression": "FM-200"},
        rating="2 x 1000/1250 kVA",
        primary_voltage="13.8kV-480Y/277V",
        insulation="Cast Resin",
        insulation_class="F",
        liquid_volume="450 kg",
        pcb_content="<2 ppm",
    ) | {"building": {"occupants": "1,500"}}
    validator = jsonschema.Draft202012Validator(schema_of(checker.Installation))
    assert checker.load(data).transformers[0].count == 2
    assert [error.message for error in validator.iter_errors(data)] == []
    assert not any(validator.is_valid(site(**bad)) for bad in ({"insulation": "ester"}, {"pcb_content": 1}))
