"""What a reviewer would send a report back for."""

import re

import docx
import pypdf
import pytest
import yaml

import checker
from checker.compliance.packs.library import open_library
from checker.phrase import FactName, Phrase, facts_listed, say
from checker.quantities.prose import prose
from checker.report.names import Names
from checker.report.parts.assembly import titles_in
from checker.report.phrases import in_hours
from checker.report.references import References
from checker.report.sections.headline import headline, not_held_by
from checker.report.units import Units
from checker.report.view import View
from tests.report.sections.submission.test_submission import EXAMPLES, PACK, example
from tests.report.support import reported
from tests.support import ROOT


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        (
            Phrase(FactName("exposures.T2 to control room door.firewall_rating")),
            "T2 to control room door firewall rating",
        ),
        (Phrase(FactName("plan.buildings.Control house.fire_rating")), "Control house fire rating"),
        (say("Give {}.", FactName("transformers.Main unit 1.5.rating")), "Give “Main unit 1.5 rating”."),
        (prose("Give `transformers.Main unit.rating`."), "Give “Main unit rating”."),
        (say("Give {}.", facts_listed(["transformers.rating", "room.height"])), "Give “rating” and “room height”."),
        (prose("It has two transformers. Give `room.height`."), "It has two transformers. Give “room height”."),
    ],
)
def test_an_entry_of_any_name_has_a_label(text, shown):
    assert View(names=Names(labels=True)).worded(text) == shown


def test_no_pack_names_a_code_by_an_id_that_a_report_would_print():
    library = open_library()
    view, ids = View(names=Names(titles_in(library), labels=True)), "|".join(library.ids())
    for path in (ROOT / "rules").glob("*/*.yaml"):
        for text in texts(
            yaml.load(path.read_text("utf-8"), yaml.CBaseLoader), ("says", "why", "note", "review", "ask")
        ):
            assert not re.search(rf"(?<![\w/-])({ids})(?![\w/-])", view.worded(prose(text))), path


def texts(data, keys, wanted=False):
    """The strings that stand directly under one of these keys."""
    if isinstance(data, str):
        yield from [data] * wanted
    else:
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from texts(value, keys, key in keys)


def test_each_work_that_a_default_cites_by_its_year_or_number_is_in_the_list():
    references = References()
    for path in (*(ROOT / "checker/hazards").rglob("*.yaml"), *(ROOT / "checker/options").rglob("*.yaml")):
        for source in texts(yaml.load(path.read_text("utf-8"), yaml.CBaseLoader), ["source"]):
            bare = re.search(
                r"(?<!NFPA 70) \((\w+ )?(19|20)\d\d\)(?! \[)|NUREG[^ ,)]*+(?! \[)",
                View().worded(prose(source), references.cite),
            )
            assert not bare, source


def test_a_work_that_the_engineer_names_takes_no_number(tmp_path):
    words = "The flame follows NUREG-1805."
    assert words in reported(tmp_path, example(project={"paragraphs": [{"text": words}]}, departures=[]))


def test_compliance_with_a_superseded_edition_alone_is_not_green():
    marks = (headline(checker.check(example(), codes)).mark for codes in (["nz-cas1"], ["nz-cas1", "nfpa-70"]))
    assert [(mark.text, mark.tone) for mark in marks] == [("Complies", "open"), ("Complies", "good")]


def test_a_limit_that_is_missed_never_looks_equal_to_what_the_design_has(tmp_path):
    rule = "require: room.sill_height >= needed}\nterms: {needed: room.width / 15.99}"
    (tmp_path / "acme.yaml").write_text(PACK.replace("require: room.sill_height >= 100 mm (4 in)}", rule))
    site = checker.load({"format": 2, "id": "x", "room": {"width": "4 m", "sill_height": "0.25 m"}})
    text = reported(tmp_path, site, codes=["acme"], rules=tmp_path)
    assert "Needed = 0.2502 m (calculation 1)" in text
    assert "0.2502 m Result 1.9 Sill height, 0.25 m, is less than needed, 0.2502 m. Fail" in text


def test_calculations_follow_the_schedule_and_set_out_a_step_once(tmp_path):
    text = reported(tmp_path, checker.load(EXAMPLES / "substation-yard.yaml"))
    numbers = list(dict.fromkeys(map(int, re.findall(r"\(calculation (\d+)\)", text))))
    assert len(numbers) > 2 and numbers == sorted(numbers)
    assert text.count("= 1.5 × 1262 kN / (2 × 1.5)") == 1 and "As in calculation" in text
    assert "Anchorage capacity, 0 kN, is less than anchor force, at least 5.48 kN. Fail" in text


def test_a_yards_schedule_does_not_list_each_pair_that_a_rule_leaves_out(tmp_path):
    text = reported(tmp_path, checker.load(EXAMPLES / "yard.yaml"))
    assert "Clauses that do not apply here" in text and "Table 1 for T1 to T2" not in text


def test_both_ends_of_a_range_are_converted():
    assert Units(us=True).worded(prose("1 m2 to 2 m2")) == "1 m² (about 11 ft²) to 2 m² (about 22 ft²)"


def test_a_client_is_told_what_to_do_where_no_option_complies(tmp_path):
    site = example(
        codes=["fm-5-4:2005"], evidence={}, transformers=[{"insulation": "dry", "clearance_to_walls": "0.5 m"}]
    )
    brief = reported(tmp_path, site, "study").partition("How sure is this?")[0]
    assert re.search(r"To comply: .*Provide a clearance to walls of at least 0\.9 m", brief)


def test_a_code_that_one_chapter_checks_is_not_called_unchecked():
    checks = [checker.check(example(jurisdiction="US"), [code]) for code in ("nfpa-70", "osha-1910")]
    assert "NEC 2023 (for some installations)" in not_held_by(checks)[0]
    assert "for some" not in not_held_by(checks[1:])[0]
    abroad = checker.check(example(jurisdiction="NZ"), ["nfpa-70"])
    home, away = not_held_by([checks[1], abroad])
    assert "NEC 2023" in home and "for some" not in home and away.startswith("Not checked, though in force in New Z")


def test_a_decision_with_no_effect_is_told_in_words(tmp_path):
    site = example(departures=[{"code": "nfpa-70", "rule": "999", "justification": "A study."}])
    assert 'Departure 1 has no effect: NEC 2023 has no rule or clause "999".' in reported(tmp_path, site)


def test_long_evidence_stands_once_and_a_long_name_does_not_run_over_the_next(tmp_path):
    evidence, author = "Drawing A-101. " * 10 + "Zed", "Engineer " * 30 + "Omega"
    site = example(
        evidence={"room.fire_rating": evidence}, project={"author": author, "checker": "Beta"}, departures=[]
    )
    assert reported(tmp_path, site, kind="pdf").count("Zed") == 1
    heights = {}

    def note(text, matrix, within, *_):
        heights.update({word: matrix[5] + within[5] * matrix[3] for word in ("Omega", "Beta") if word in text})

    for page in pypdf.PdfReader(tmp_path / "report.pdf").pages:
        page.extract_text(visitor_text=note)
    assert heights["Omega"] > heights["Beta"]


def test_a_page_shows_no_estimate_to_more_than_three_digits_and_no_empty_change(tmp_path):
    blast, spread = (
        reported(tmp_path, checker.load(EXAMPLES / f"{n}.yaml"), "study") for n in ("underground", "warehouse")
    )
    assert "releases 510 MJ" in blast and "37,200" in blast
    assert "Expected 29,200" in spread and ": ;" not in spread


def test_word_keeps_the_inspectors_form_with_the_checklist(tmp_path):
    checker.report(example(departures=[]), out := tmp_path / "r.docx", part="submission")
    (checklist,) = (table for table in docx.Document(out).tables if table.cell(0, 0).text == "Item")
    kept = [row.cells[0].paragraphs[0].paragraph_format.keep_with_next for row in checklist.rows[-2:]]
    assert kept == [None, True]


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("180/180/180", "3 h (180/180/180)"),
        ("-/90/30", "1.5 h, insulated for 30 min (-/90/30)"),
        ("-/45/-", "45 min, not insulated (-/45/-)"),
        ("3 h", "3 h"),
    ],
)
def test_a_new_rating_is_also_given_in_hours(text, shown):
    assert (in_hours("room.door_rating", text), in_hours("name", text)) == (shown, text)
