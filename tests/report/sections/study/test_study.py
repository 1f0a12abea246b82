"""The study is for a client: one verdict, a first page that answers, and a short body with no powers of ten."""

import re

import httpx
import pypdf
import pytest
from typer.testing import CliRunner

import checker
from checker.cli.commands import app
from checker.phrase import Amount, FactName, say
from checker.report.digits import net, one_in, plain
from checker.report.sections.headline import headline
from checker.report.view import View
from tests.report.support import CASES, case, reported, text_of
from tests.support import ROOT
from tests.web.serving import serving

APPENDIX = "Appendix to the study"
POWER = r"\b\d(?:\.\d+)?e[-+]?\d{1,2}\b"
ADVICE = r".{30}\b(?:[Gg]ive|See|Set|Supply) (?:“|yours|your own|it under)"
VERDICTS = r"\b(?:Complies|Fails|Incomplete|Departures|Not covered)\b|shown to comply|does not comply"


def pages_of(folder, site):
    checker.report(site, out := folder / "study.pdf", part="study", samples=100)
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(out).pages]


@pytest.mark.parametrize("name", CASES)
def test_the_body_is_short_and_has_one_verdict_and_its_first_page_answers(tmp_path, name):
    pages = pages_of(tmp_path, site := case(name))
    assert next(at for at, page in enumerate(pages) if APPENDIX in page) <= 6
    assert re.findall(POWER, " ".join(pages)) == [] and re.findall(ADVICE, " ".join(pages)) == []
    banner = headline(checker.check(site))
    first, _, rest = " ".join(pages).partition("What should be done?")
    assert banner.mark.text in first and re.findall(VERDICTS, rest) == []
    assert set(re.findall(VERDICTS, first)) <= set(re.findall(VERDICTS, f"{banner.mark.text} {banner.text}"))
    for words in ("Concerns", "What should be done?", "to build", "in an average year", "about once in"):
        assert words in pages[0]
    assert pages[1].startswith("1. The codes")
    assert ("Good practice decides it" in pages[0]) == ("fix every shortfall" in pages[0]) == (name == "crowded-yard")


@pytest.mark.parametrize("name", ["underground", "transformer-bay", "substation-yard", "warehouse"])
def test_no_hazard_brings_a_power_of_ten(tmp_path, name):
    text = reported(tmp_path, checker.load(ROOT / "examples" / f"{name}.yaml"), "study", samples=50)
    assert re.findall(f".{{30}}{POWER}", text) == [] and re.findall(ADVICE, text) == []
    if name == "underground":
        assert "Concerns The risk to life is intolerable" in text


def test_the_first_page_sets_the_recommended_design_beside_the_present_one(tmp_path):
    site = checker.load(ROOT / "examples/mixed-use.yaml")
    result = checker.compare(site, samples=200)
    was, now = result.options[0], next(each for each in result.options if each.name == result.recommended)
    first = reported(tmp_path, site, "study", appendix=False).partition("1. The codes")[0]
    assert "Concerns Not met, " in first
    assert f'Recommended The option "{now.name}".' in first
    assert f"Cost to build NZD {plain(now.initial_cost, 2)} more" in first
    assert f"Loss from one fire NZD {plain(was.loss_per_fire, 2)} NZD {plain(now.loss_per_fire, 2)}" in first


def test_the_appendix_can_be_left_out_by_the_library_the_command_and_the_route(tmp_path):
    data = {
        "format": 2,
        "id": "x",
        "location": "indoor",
        "options": [{"name": "2 h", "set": {"room.fire_rating": "2 h"}}],
    }
    data["transformers"] = [{"insulation": "mineral oil", "rating": "750 kVA", "liquid_volume": "600 L"}]
    whole, short = (reported(tmp_path, checker.load(data), "study", appendix=wanted) for wanted in (True, False))
    (file := tmp_path / "x.json").write_text(checker.load(data).model_dump_json(exclude_defaults=True))
    command = ["report", str(file), "-o", str(tmp_path / "c.html"), "--no-appendix", "--samples", "50"]
    assert CliRunner().invoke(app, command).exit_code == 0
    (folder := tmp_path / "server").mkdir()
    with serving(folder) as address, httpx.Client(base_url=address, timeout=120, trust_env=False) as client:
        posted = client.post("/api/report?format=html&part=study&appendix=false", json=data).text
    assert APPENDIX in whole and "Every assumption" in whole
    for text in (short, text_of(tmp_path / "c.html"), posted):
        assert "How sure is this?" in text and APPENDIX not in text and "Every assumption" not in text


@pytest.mark.parametrize(
    ("value", "chance", "figure"),
    [
        (5.5e-5, "1 in 18,000", "0.000055"),
        (2.3e-7, "1 in 4.3 million", "0.00000023"),
        (1e-10, "under 1 in a billion", "0.0000000001"),
        (0.25, "0.25", "0.25"),
        (0.0, "0", "0"),
        (None, "-", "-"),
        (2e12, None, "2,000,000,000,000"),
    ],
)
def test_small_and_large_figures_are_written_out(value, chance, figure):
    assert plain(value, 2) == figure and chance in (None, one_in(value))


def test_equal_sums_differ_by_nothing():
    assert [plain(net(value), 2) for value in (1.1e-13, -1.1e-13, -0.25, None)] == ["0", "0", "-0.25", "-"]


@pytest.mark.parametrize(
    ("warning", "kept"),
    [
        ("A {size} pool is assumed.{advice} Give {fact} first.", "A 1.5 m pool is assumed."),
        ("None is credited.{advice} If the yard has any, give {fact}.", "None is credited."),
        ("With no {fact}, it is long. Give way to traffic.", "With no room.width, it is long. Give way to traffic."),
    ],
)
def test_a_client_reads_what_was_assumed_and_not_which_fact_to_give(warning, kept):
    text = say(warning, fact=FactName("room.width"), size=Amount("1.5", "m"))
    client = View(for_client=True)
    assert client.worded(text) == kept
    assert View().worded(text) == client.worded(str(text)) == text


def test_advice_ends_with_its_own_sentence():
    text = say("It is assumed.{advice} Give {}.", say("{}{advice}, or more", FactName("room.width"))) + " It matters."
    assert text == "It is assumed. Give room.width, or more. It matters."
    assert View(for_client=True).worded(text) == "It is assumed. It matters."
