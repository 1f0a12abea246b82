"""Open-PSA files: formulas against truth tables, expressions against their definitions, and what is refused."""

import itertools
import math
import random

import pytest
from scipy import stats

from checker.probability.top_events import Solution, solve
from checker.probability.tree_files import read_tree
from checker.report.sections.trees import alone
from checker.report.view import View
from checker.storage.files import decode
from tests.probability.trees import TIME, call, refusal, solved, xml
from tests.support import problems

P = '<parameter name="p"/>'
TRUTH = {
    "and": all,
    "or": any,
    "nand": lambda values: not all(values),
    "nor": lambda values: not any(values),
    "xor": lambda values: values[0] != values[1],
    "iff": lambda values: values[0] == values[1],
    "imply": lambda values: values[1] or not values[0],
}


def parameter(value, unit="", name="p"):
    return f'<define-parameter name="{name}" {unit}>{value}</define-parameter>'


def random_formula(rng, names, depth):
    """Its XML, and its truth for a set of failed events."""
    if not depth:
        return f'<event name="{names[0]}"/>', lambda failed: names[0] in failed
    tag = rng.choice([*TRUTH, "cardinality"])
    firsts = rng.sample(names, 2 if tag in ("xor", "iff", "imply") else 3)
    parts = [random_formula(rng, [name], 0) for name in firsts]
    parts[0] = random_formula(rng, names, depth - 1) if depth > 1 else parts[0]
    rng.shuffle(parts)
    low, high = sorted(rng.choices(range(4), k=2))
    truth = TRUTH.get(tag, lambda values: low <= sum(values) <= high)
    limits = f' min="{low}" max="{high}"' * (tag == "cardinality")
    text = f"<{tag}{limits}>{''.join(text for text, _ in parts)}</{tag}>"
    return text, lambda failed: truth([holds(failed) for _, holds in parts])


def test_every_connective_agrees_with_its_truth_table():
    rng, chances = random.Random(1), {"a": 0.1, "b": 0.25, "c": 0.6, "d": 0.03}
    more = "".join(f'<define-basic-event name="{n}"><float value="{chances[n]}"/></define-basic-event>' for n in "bcd")
    for _ in range(100):
        text, holds = random_formula(rng, list(chances), rng.randint(1, 3))
        failing = [set(s) for size in range(5) for s in itertools.combinations(chances, size) if holds(s)]
        expected = sum(math.prod(p if name in s else 1 - p for name, p in chances.items()) for s in failing)
        (top,) = solved(xml(text, more=more))
        assert top.probability == pytest.approx(expected)
        coherent = all(s | {name} in failing for s in failing for name in chances)
        assert top.minimal_cut_sets == (sum(not any(t < s for t in failing) for s in failing) if coherent else None)


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (call("Weibull", 2e4, 1.5, 760, TIME), stats.weibull_min(1.5, 760, 2e4).cdf(8760)),
        (call("Weibull", 2e4, 1.5, 8760, TIME), 0),
        (call("Weibull", 1, 500, 0, TIME), 1),
        (call("GLM", 0.3, 1e-3, 0.099, TIME), 0.01),
        (call("periodic-test", 1e-4, 720, 20, TIME), -math.expm1(-1e-4 * 100)),
        (call("periodic-test", 1e-4, 730, 0, TIME), -math.expm1(-1e-4 * 730)),
        (call("exponential", call("mul", 2, 1e-5), call("div", TIME, 4)), -math.expm1(-2e-5 * 2190)),
        (call("sub", 1, call("pow", 0.5, 2), call("mean", 0.1, 0.3)), 0.55),
        (call("div", call("mod", 7, 4), call("max", 2, 10), call("log10", 100)), 0.15),
        (call("ite", call("lt", 1, 2), 0.2, call("div", 1, 0)), 0.2),
        (call("switch", call("case", call("df", 1, 1), 0.1), call("case", '<bool value="true"/>', 0.2), 0.3), 0.2),
        (call("switch", call("case", call("geq", 1, TIME), 0.1), 0.3), 0.3),
        (call("lognormal-deviate", 2e-3, 3, 0.95), 2e-3),
        (call("lognormal-deviate", -6, 1.2), stats.lognorm(1.2, scale=math.exp(-6)).mean()),
        (call("gamma-deviate", 0.5, 0.02), stats.gamma(0.5, scale=0.02).mean()),
        (call("beta-deviate", 3, 400), stats.beta(3, 400).mean()),
        (call("uniform-deviate", 0.1, 0.4), 0.25),
        (call("normal-deviate", 0.1, 0.01), 0.1),
        (call("histogram", 0, call("bin", 0.5, 1e-4), call("bin", 1, 3e-4)), 2e-4),
        (call("histogram", 100, call("bin", 170, 0.1), call("bin", 200, 0.5)), 0.7 * 0.1 + 0.3 * 0.5),
    ],
)
def test_a_value_is_the_same_in_place_or_as_a_parameter(value, expected):
    for text in (xml(value=value), xml(value=P, more=parameter(value))):
        (top,) = solved(text)
        assert top.probability == pytest.approx(expected, rel=1e-9)
        assert top.taken_at_mean == (("a",) if "deviate" in value or "histogram" in value else ())


def test_the_mission_time_reaches_every_law_and_a_rate_stays_a_rate():
    tree = read_tree([("f", xml(value=call("Weibull", 100, 2, 0, TIME)))])
    tree.mission_time = 50 * 3600
    result = solve(tree, ["top"], 0)
    assert (result.mission_time_h, result.top_events[0].probability) == (50, pytest.approx(-math.expm1(-0.25)))
    tree = read_tree([("f", xml(value=P, more=parameter(call("exponential", call("mul", 2, 18), TIME))))])
    assert Solution(tree, "top").frequency() == pytest.approx(0.01)


def test_parameters_that_share_parameters_are_worked_out_once():
    def doubled(levels):
        links = (parameter(call("mean", *[f'<parameter name="p{n + 1}"/>'] * 2), name=f"p{n}") for n in range(levels))
        more = parameter(call("exponential", 1e-5, TIME), name=f"p{levels}") + "".join(reversed(list(links)))
        return xml(value='<parameter name="p0"/>', more=more)

    assert solved(doubled(45))[0].probability == pytest.approx(-math.expm1(-0.0876))
    assert "a chain of more than 100" in refusal(doubled(2000))


def test_an_unused_parameter_may_have_any_unit():
    more = parameter('<int value="3"/>', 'unit="demands"') + parameter('<int value="3"/>', 'unit="years"', "q")
    assert solved(xml(more=more))[0].probability == 0.1


def test_a_house_event_with_no_value_is_false_and_the_result_says_so():
    formula, house = '<or><event name="a"/><event name="h"/></or>', '<define-house-event name="h"/>'
    text = xml(formula, call("normal-deviate", 0.1, 0.01), house)
    result = solve(read_tree([("f", text)]), ["top"], 0)
    assert (result.top_events[0].probability, result.top_events[0].taken_as_false) == (0.1, ("h",))
    words = str(list(alone(result, View())))
    assert "taken as false: h." in words and "spread is not used: a." in words
    (top,) = solved(text, "events: {h: true}")
    assert (top.probability, top.taken_as_false) == (1, ())


@pytest.mark.parametrize(
    ("encoding", "label"), [("ISO-8859-1", "Défaut"), ("windows-1251", "Отказ"), ("Shift_JIS", "故障")]
)
def test_a_file_is_read_in_the_encoding_that_it_declares(encoding, label):
    text = xml(f'<label>{label}</label><event name="a"/>', head=f'<?xml version="1.0" encoding="{encoding}"?>')
    assert solved(decode(text.encode(encoding)))[0].label == label
    assert "is not UTF-8" in problems(decode, text.replace(encoding, "unheard-of").encode(encoding))[0].message


def test_included_files_are_read_once_each(tmp_path):
    include = '<xi:include href="{}" xpointer="xpointer(/opsa-mef/*)"/></opsa-mef>'.format
    main, data = tmp_path / "main.xml", tmp_path / "data.xml"
    main.write_text(xml('<event name="b"/>').replace("</opsa-mef>", include("data.xml")))
    files = [(str(main), main.read_text())]
    assert "is not a file here" in problems(read_tree, files, True)[0].message
    values = '<model-data><define-basic-event name="b"><float value="0.4"/></define-basic-event></model-data>'
    data.write_text(f"<opsa-mef>{values}{include('main.xml')}")
    assert "name that among the files" in problems(read_tree, files)[0].message
    for tree in (read_tree(files, follow_includes=True), read_tree([*files, (str(data), data.read_text())])):
        assert Solution(tree, "top").probability == 0.4


def test_open_psa_files_share_names_and_keep_private_ones():
    private = """<define-component name="c" role="private"><define-gate name="top"><not><event name="a"/></not>
      </define-gate><define-basic-event name="a"><float value="0.3"/></define-basic-event></define-component>"""
    formula = """<and><atleast min="2"><event name="a"/><gate name="c.top"/><house-event name="h"/></atleast>
      <xor><basic-event name="b"/><constant value="false"/></xor></and>"""
    data = """<opsa-mef><model-data><define-house-event name="h"><constant value="false"/></define-house-event>
      <define-parameter name="rate" unit="hours-1"><float value="1e-4"/></define-parameter>
      <define-basic-event name="b"><exponential><parameter name="rate"/><system-mission-time/></exponential>
      </define-basic-event></model-data></opsa-mef>"""
    (top,) = solved(xml(formula, more=private), data)
    assert top.probability == pytest.approx(0.1 * 0.7 * -math.expm1(-0.876))


def test_an_exponential_may_have_its_own_time():
    value = '<exponential><float value="0.01"/><int value="24"/></exponential>'
    assert solved(xml(value=value, head="<!DOCTYPE opsa-mef>"))[0].probability == pytest.approx(-math.expm1(-0.24))


LOOP = parameter(call("add", 1, P))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (xml('<xnor><event name="a"/></xnor>'), "file0:2: <xnor> is not supported"),
        (xml('<iff><event name="a"/></iff>'), "<iff> must hold 2 elements"),
        (xml('<cardinality min="1" max="2"><event name="a"/></cardinality>'), "from 1 to 2 of 1"),
        (xml(value="<extern-function/>"), "<extern-function> is not supported"),
        (xml(value=call("Weibull", 1, 2, 3)), "<Weibull> takes 4 arguments, and has 3"),
        (xml(value=call("Weibull", 0, 2, 0, TIME)), "argument 1 of <Weibull> is 0; it must be more than 0"),
        (xml(value=call("exponential", -1, TIME)), "argument 1 of <exponential> is -1"),
        (xml(value=call("exponential", TIME, 1)), "mission time as its last argument"),
        (xml(value=call("lognormal-deviate", 0.1, 0.5, 0.95)), "argument 2 of <lognormal-deviate> is 0.5"),
        (xml(value=call("mul")), "<mul> takes 1 or more arguments"),
        (xml(value=call("div", 1, 0)), "<div> has no value for 1 and 0"),
        (xml(value=call("mul", 1e200, 1e200)), "too large"),
        (xml(value=call("mul", 1e-3, TIME)), "above 1"),
        (xml(value=call("neg", 0.1)), "below 0"),
        (xml(value=call("histogram", 0.5, call("bin", 0.2, 1))), "lower bound comes first"),
        (xml(value=call("histogram", 0, call("bin", 1, 0.1), call("bin", 1, 0.2))), "upper bounds rise"),
        (xml(value=call("switch")), "<switch> is empty"),
        (xml(value=P, more=parameter(call("mul", 0.1), 'unit="fit"')), 'the unit "fit" is not supported'),
        (xml(value=P.replace("/", ' unit="hours"/'), more=parameter("<pi/>", 'unit="int"')), 'is in "int", not'),
        (xml(more='<define-house-event name="a"/>'), '"a" is already defined, as a basic-event, at file0:3'),
        ('<opsa-mef><define-event-tree name="e"/></opsa-mef>', "<define-event-tree> is not supported"),
        ('<opsa-mef><define-alignment name="e"/></opsa-mef>', "<define-alignment> is not supported"),
        ('<opsa-mef><define-substitution name="e"/></opsa-mef>', "<define-substitution> is not supported"),
        ('<opsa-mef><include file="other.xml"/></opsa-mef>', "name that among the files too"),
        ('<opsa-mef><xi:include href="b.xml" xpointer="element(/1)"/></opsa-mef>', "only a whole model"),
        (xml('<event name="a"/><event name="a"/>'), "must hold 1 element"),
        (xml('<gate name="a"/>'), '"a" is a basic-event, not a gate'),
        (xml('<event name="b"/>'), '"b" is not defined'),
        (xml('<gate name="top"/>'), "cycle: top -> top"),
        (xml(value='<float value="1.5"/>'), "above 1"),
        (xml(value='<float value="nan"/>'), "is not a number"),
        (xml(value=""), "has no value"),
        (xml(more=LOOP), "the parameters form a cycle"),
        (xml(value='<float value="&p;"/>', head='<!DOCTYPE opsa-mef [<!ENTITY p "0.1">]>'), "every XML entity"),
        (xml(value='<float value="&p;"/>'), "undefined entity"),
        (xml("<not>" * 200), "nested more than 100"),
        ("<opsa-mef>", "is not valid XML"),
    ],
)
def test_bad_open_psa_is_refused(text, message):
    assert message in refusal(text)
