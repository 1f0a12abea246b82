"""The risk index: its scales, its ranges, and its agreement with the pack."""

from itertools import product

import numpy as np
import pytest
from pytest import approx

from checker.compliance.language.evaluator import Evaluator
from checker.compliance.packs.judging import Verdicts
from checker.compliance.packs.library import open_library
from checker.compliance.verdicts import FAIL, PASS
from checker.hazards.seismic.index import ZONE, score, tables
from checker.installation.columns import UNIT_PLACE, Sites
from tests.hazards.seismic.support import quake
from tests.support import blank, problems


@pytest.mark.parametrize(
    ("path", "scores"),
    [
        ("site.survey.equipment_year", {1950: 10, 1975: 10, 1976: 5, 1986: 5, 1987: 1, 2024: 1, 7.5: 7.5}),
        ("site.survey.relay_year", {1970: 10, 1971: 5, 1990: 5, 1991: 1}),
        ("building.survey.design_year", {1970: 10, 1971: 5, 1985: 5, 1986: 1}),
        ("site.survey.strategic_importance", {8: 1, 9: 2.5, 26: 6.5, 27: 7.5, 50: 9.5, 51: 10, "score 8": 8}),
        ("building.survey.strategic_importance", {0.1: 1, 0.35: 5, 0.8: 8.5, 1: 10, "Often occupied": 7.5}),
        ("site.survey.equipment_class", {"315kV": 10, "315 kv sf6": 7.5}),
    ],
)
def test_words_years_and_scores(path, scores):
    section, _, key = path.split(".")
    assert {text: getattr(getattr(blank({path: text}), section).survey, key).value for text in scores} == scores


@pytest.mark.parametrize(
    ("key", "text", "fix"),
    [("geology", "rok", 'did you mean "rock"'), ("anchoring", 11, "1 to 10"), ("equipment_year", 72, "a year")],
)
def test_what_is_not_on_the_scale(key, text, fix):
    (problem,) = problems(blank, {f"site.survey.{key}": text})
    assert problem.path == f"site.survey.{key}"
    assert fix in problem.message


def test_each_index_has_its_parameters():
    sizes = {name: (len(index.weights), sum(index.weights.values())) for name, index in tables().indices.items()}
    assert sizes == {"substation": (15, 43.5), "building": (6, 21.5), "breaker": (7, 24.5)}


def columns(name, count, missing):
    draw = np.random.default_rng(1)
    values = {path: draw.choice([1, 2.5, 5, 7.5, 10], count) for path in tables().indices[name].paths}
    values[ZONE] = draw.integers(7, size=count).astype(float)
    return {path: np.where(draw.random(count) < missing, np.nan, column) for path, column in values.items()}


def test_ranges_are_those_of_brute_force():
    given = columns("building", 30, 0.3)
    scores = score("building", given.__getitem__)
    for site in range(30):
        choices = [
            [column[site]] if np.isfinite(column[site]) else [0, 3, 6] if path == ZONE else [1, 5, 10]
            for path, column in given.items()
        ]
        filled = score("building", dict(zip(given, np.array(list(product(*choices))).T, strict=True)).__getitem__)
        pairs = [(scores.risk, filled.risk), (scores.level, filled.level)]
        pairs += [(scores.share(path), filled.share(path)) for path in scores.index.weights]
        pairs += [(scores.gain(path), filled.gain(path)) for path in scores.index.weights]
        for ends, every in pairs:
            assert ends[:, site] == approx([every.min(), every.max()])


def test_a_gain_is_what_fixing_gives():
    given = columns("substation", 50, 0)
    scores = score("substation", given.__getitem__)
    assert sum(map(scores.share, scores.index.weights)) == approx(1)
    for path in scores.index.weights:
        fixed = score("substation", (given | {path: np.ones(50)}).__getitem__)
        assert scores.gain(path) == approx(scores.risk - fixed.risk)


@pytest.mark.parametrize(
    ("each", "level", "critical"), [(2, 0, False), (2.01, 1, False), (4, 1, False), (4.01, 2, True)]
)
def test_a_figure_on_a_limit_is_not_above_it(each, level, critical):
    fixed = {ZONE: 6, "site.survey.strategic_importance": 10}
    scores = score("substation", lambda path: np.array([fixed.get(path, each)], dtype=float))
    assert (scores.level[0, 0], scores.critical[0, 0]) == (level, critical)


@pytest.mark.parametrize("name", ["substation", "building", "breaker"])
def test_the_pack_agrees(name):
    given, pack = columns(name, 2000, 0.05), open_library().pack("hydro-quebec")
    nobody = ("substation.staffed", "building.occupants")  # who would belie a low score of the building's importance

    def stated(column):
        return (
            np.zeros(2000, np.int8)
            if column.name in ("equipment.kind", UNIT_PLACE.name, *nobody)
            else given.get(column.name, np.ones(2000))
        )

    evaluator = Evaluator(Sites(2000, lambda _: np.ones(2000, dtype=int), stated))
    scores, verdicts = score(name, given.__getitem__), Verdicts(pack, evaluator).rows[f"{name}-risk"]
    assert np.allclose(evaluator.span(pack.terms[f"{name}_risk"]), scores.risk)
    assert np.array_equal(verdicts == FAIL, scores.level[0] == 2)
    assert np.array_equal(verdicts == PASS, scores.level[1] < 2)


def test_a_missing_parameter_gives_a_range():
    survey = {"design_year": 1960, "structure": "unreinforced masonry", "irregularity": "none", "condition": "worn"}
    site = {"acceleration_zone": 4, "survey": {"geology": "rock"}}
    (index,) = quake(blank({"site": site, "building.survey": survey | {"strategic_importance": 0.8}})).indices
    assert (index.index, index.missing) == ("building", ("building.survey.roof_and_floor",))
    assert [index.vulnerability.least, index.vulnerability.most] == approx([0.7 * 124.5 / 21.5, 0.7 * 160.5 / 21.5])
    assert (index.levels, index.critical) == (("moderate", "high"), True)
    assert index.parameters[0].path == "building.survey.structure"
