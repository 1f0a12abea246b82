"""Common-cause groups against brute force over every cause."""

import itertools
import math

import pytest

from tests.probability.trees import TIME, call, refusal, solved, xml

Q = 0.1


def model(kind, factors, members="xyz", least=2, total=Q):
    """`factors` are pairs of a level, or None, and a value."""
    names = "".join(f'<basic-event name="{name}"/>' for name in members)
    each = (call("factor", value).replace(">", f' level="{at}">' if at else ">", 1) for at, value in factors)
    group = f"""<define-CCF-group name="g" model="{kind}"><members>{names}</members>{call("distribution", total)}
      <factors>{"".join(each)}</factors></define-CCF-group>"""
    return xml(f'<atleast min="{least}">{names}</atleast>', more=group)


@pytest.mark.parametrize("least", [1, 2, 3])
@pytest.mark.parametrize(
    ("kind", "factors", "shares"),
    [
        ("beta-factor", [(None, 0.2)], [0.8, 0, 0.2]),
        ("MGL", [(3, 0.3), (2, 0.2)], [0.8, 0.2 * 0.7 / 2, 0.2 * 0.3]),
        ("MGL", [(None, 0.2)], [0.8, 0.1, 0]),
        ("alpha-factor", [(1, 0.7), (None, 0.2), (None, 0.1)], [0.7 / 1.4, 0.2 / 1.4, 3 * 0.1 / 1.4]),
        ("phi-factor", [(1, 0.7), (2, 0.2), (3, 0.1)], [0.7, 0.2, 0.1]),
    ],
)
def test_a_group_of_three_agrees_with_brute_force(kind, factors, shares, least):
    causes = {s: Q * shares[len(s) - 1] for size in (1, 2, 3) for s in itertools.combinations("xyz", size)}
    expected = 0
    for happen in itertools.product([False, True], repeat=7):
        if len({member for cause in itertools.compress(causes, happen) for member in cause}) >= least:
            expected += math.prod(p if does else 1 - p for p, does in zip(causes.values(), happen, strict=True))
    assert solved(model(kind, factors, least=least))[0].probability == pytest.approx(expected, rel=1e-12)


def test_a_cut_set_names_the_members_and_an_unused_member_is_no_top_event():
    text = model("beta-factor", [(3, 0.2)], total=call("exponential", 1e-5, TIME))
    (top,) = solved(text.replace('<basic-event name="z"/></atleast>', "</atleast>"))
    assert [cut.events for cut in top.likeliest] == [("[x y z]",), ("[x]", "[y]")]
    assert top.likeliest[0].probability == pytest.approx(-0.2 * math.expm1(-0.0876))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (model("beta", [(3, 0.2)]), 'the model "beta" is not supported'),
        (model("beta-factor", [(2, 0.2)]), "give factors for level 3 alone"),
        (model("beta-factor", [(3, 1.2)]), 'a factor of "g" is above 1'),
        (model("beta-factor", []), "level 3 has no factor"),
        (model("beta-factor", [(None, 0.2)], "x", 1), "two members or more"),
        (model("beta-factor", [(None, 0.2)], "xa"), '"a" is already defined'),
        (model("MGL", [(3, 0.2)]), "level 2 has no factor"),
        (model("MGL", [(2, 0.2), (2, 0.1)]), "level 2 already has a factor"),
        (model("alpha-factor", [(1, 0), (2, 0)]), "all 0"),
        (model("phi-factor", [(1, 0.7), (2, 0.2)]), "add up to 0.9"),
        (model("MGL", [(None, 0.1)] * 12, "bcdefghijklmn"), "more than 5,000 events"),
    ],
)
def test_a_bad_group_is_refused(text, message):
    assert message in refusal(text)


def test_groups_cannot_make_a_model_past_the_limit(monkeypatch):
    text = model("beta-factor", [(3, 0.2)])  # four events, and "a"
    monkeypatch.setattr("checker.probability.open_psa.model.MAX_MODEL_EVENTS", 5)
    assert solved(text)[0].minimal_cut_sets == 4
    monkeypatch.setattr("checker.probability.open_psa.model.MAX_MODEL_EVENTS", 4)
    assert "past 4 events" in refusal(text)
