import re

import pypdf
import pytest
import yaml

import checker
from checker.report.sections.findings import clause_order, obligation
from tests.report.support import reported, text_of
from tests.support import ROOT, problems

EXAMPLES = ROOT / "examples"
IDS = r"\b(?:room|risk|economics|transformers|building|site|vault|plan|exposures)\.[a-z]\w*"
IDS += r"|\b[a-z][\w-]+:(?:\d{4}|current)|`"
PACK = """
id: acme
edition: 1
title: Acme's substation standard
scope: Rooms.
source: The standard itself.
paired_figures: {governs: first, why: It is written in SI.}
rules:
  - {id: late, clause: "1.10", topic: doors, level: requirement, basis: text, says: A door is rated 4 h.,
     require: room.door_rating >= 4 h}
  - {id: early, clause: "1.9", topic: containment, level: requirement, basis: text, says: A sill must be 100 mm high.,
     require: room.sill_height >= 100 mm (4 in)}
"""


def example(**changes):
    return checker.load(yaml.safe_load((EXAMPLES / "submission.yaml").read_text("utf-8")) | changes)


def test_a_room_under_three_codes_takes_twelve_pages_and_the_first_has_the_verdict_and_its_limits(tmp_path):
    checker.report(example(), out := tmp_path / "r.pdf", part="submission", samples=200)
    pages = [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(out).pages]
    assert len(pages) <= 12
    for words in ("complies but for departures", "No engineer has certified", "clauses were not checked", "C/AS1"):
        assert words in pages[0]


def test_the_submission_holds_no_money_and_no_recommendation_and_the_study_does(tmp_path):
    submission, study = (reported(tmp_path, example(), part) for part in ("submission", "study"))
    assert not re.search(r"NZD|Recommended|\bcosts?\b|\bprices?\b|present value", submission)
    assert "Declaration" in submission and "Declaration" not in study
    order = [
        "What should be done?",
        "Appendix to the study",
        "Options, NZD",
        "A star marks",
        "Why it matters",
        "Each can be replaced",
    ]
    assert sorted(order, key=study.index) == order


@pytest.mark.parametrize("name", ["submission", "yard", "control-building", "underground", "warehouse"])
def test_no_id_or_dotted_path_stands_before_the_record(tmp_path, name):
    text = reported(tmp_path, checker.load(EXAMPLES / f"{name}.yaml"), None)
    body, _, record = text.partition("Hashes are SHA-256")
    assert re.findall(IDS, body) == [] and f"Input {name}.yaml" in record
    assert set(re.findall(r"\[(\d+)\]", body)) == {str(n + 1) for n in range(len(set(re.findall(r"\[\d+\]", body))))}


def test_a_users_pack_is_scheduled_in_clause_order_as_obligations_with_its_own_us_figures(tmp_path):
    (tmp_path / "acme.yaml").write_text(PACK)
    text = reported(tmp_path, example(jurisdiction="US-WA"), codes=["acme"], rules=tmp_path)
    schedule = text.partition("Clause Requirement This design Finding")[2]
    assert schedule.startswith(" 1.9 A sill must be 100 mm (4 in) high. Sill height: 5.91 in (150 mm) Pass 1.10")
    assert "The design must meet this: A door is rated 4 h." in schedule
    checklist = text.partition("Relied on by")[2].partition("Inspected by")[0]
    assert "Sill height" in checklist and "Door rating" not in checklist
    assert "[1] Acme's substation standard" in text


@pytest.mark.parametrize(
    ("says", "kept"),
    [
        ("Walls must resist fire for 1.5 h.", True),
        ("No. A door shall close.", False),
        ("A vault of 1.5 m must have a drain.", True),
        ("Doors are rated as its walls must be.", False),
        ("The vault has the required rating.", False),
        ("A unit is accessible. A small one may be out of reach.", False),
    ],
)
def test_a_plain_statement_never_reads_as_if_it_were_met(says, kept):
    assert (obligation(says) == says) is kept and obligation(says).endswith(says)


def test_clauses_sort_as_a_code_numbers_them():
    clauses = ["110.31(A)(2)", "450.9", "450.13", "450.43", "450.43(A)", "1910.305(viii)", "1910.305(ix)", "Indoors"]
    assert sorted(clauses[4:] + clauses[:4], key=clause_order) == clauses


def test_a_calculation_is_set_out_with_its_figures(tmp_path):
    text = reported(tmp_path, checker.load(EXAMPLES / "control-building.yaml"))
    assert "Elastic force Ve v × F × S within its upper limit × I × building weight W" in text
    assert "= 0.1 × 4.2 × 1.5 × 1262 kN 795 kN" in text and "= 0.6 × 795.1 kN / 1 477 kN" in text


def test_the_drawing_is_to_scale_and_says_what_is_not():
    from checker.report.drawings.room import blocks
    from checker.report.drawings.style import drawing
    from checker.report.units import Units

    with drawing():
        figure, caption = next(blocks(example(), Units())).draw()
    walls, plan, *others = figure.axes[0].patches
    metre = plan.get_width() / 6
    assert (plan.get_height(), walls.get_width()) == pytest.approx((4 * metre, 6.4 * metre))
    assert pytest.approx((6 * metre, 3.6 * metre)) in [(each.get_width(), each.get_height()) for each in others]
    assert "Schematic, since they are not stated: the size and place of each transformer" in caption
    unsized = checker.load({"format": 2, "id": "x", "location": "indoor", "room": {"width": "4 m"}})
    assert "the room's length must first be stated" in next(blocks(unsized, Units())).text


def test_an_engineers_words_are_not_reworded(tmp_path):
    words = "See room.fire_rating in `nfpa-70:2023`, 4 m from Ng (2007)."
    project = {"paragraphs": [{"text": f"{words}\n\nSecond.", "section": "conclusion"}], "client": "A & B"}
    text = reported(tmp_path, example(project=project, evidence={"room.fire_rating": "site.pdf"}), units="us")
    assert f"Conclusion {words} Second." in text and "A & B" in text and "(site.pdf)" in text


def test_a_spread_that_means_nothing_is_not_drawn(tmp_path):
    text = reported(tmp_path, checker.load(EXAMPLES / "mixed-use-published.yaml"), "study")
    assert "The distribution of the expected loss" not in text and "held at one value" in text
    assert "The distribution of the expected loss" in reported(tmp_path, example(), "study")


@pytest.fixture
def project(tmp_path):
    (folder := tmp_path / "job").mkdir()
    (folder / "project.yaml").write_text("format: 2\nid: job\nproject: {title: Riverside, client: The trust}")
    for name in ("submission", "yard"):
        (folder / f"{name}.yaml").write_bytes((EXAMPLES / f"{name}.yaml").read_bytes())
    return folder


def test_a_folder_is_one_submission_with_a_chapter_for_each(tmp_path, project):
    text = reported(tmp_path, checker.Fleet(project))
    assert text.count("By signing") == 1 and "Client The trust Address" in text and "of 2 installations" in text
    assert "2. Six-storey mixed-use building, ground-floor substation 2.1 Verdict" in text
    assert re.search(r"3\. East yard[^.]* 3\.1 Verdict", text)
    check = checker.report(checker.Fleet(project), tmp_path / "r.html", part="submission", samples=200)
    assert check.bad_rows == 0 and not any("No code" in note for note in check.notes)


def test_a_submission_never_lacks_a_room_that_could_not_be_read(tmp_path, project):
    (project / "bad.yaml").write_text("format: 2\nid: bad\nroom: {width: 4}")
    (fault,) = problems(checker.report, checker.Fleet(project), tmp_path / "r.html", part="submission")
    assert "needs a unit" in fault.message and not (tmp_path / "r.html").exists()


def test_a_folder_with_a_risk_that_cannot_be_worked_out_still_gets_its_summary(tmp_path, project):
    (project / "odd.yaml").write_text("format: 1\nid: odd\nsite: {pga: 0.3 g}\nequipment: [{id: a, model: zzz}]")
    check = checker.report(checker.Fleet(project), out := tmp_path / "r.html", samples=200)
    assert check.bad_rows == 0 and "fleet summary" in text_of(out)


def test_a_fleets_report_names_its_sites_worst_first(tmp_path):
    rows = ["good,dry,3 h,3 h", "bad,mineral oil,3 h,30 min", "worst,mineral oil,30 min,30 min", "typo,oyl,,"]
    header = "id,transformers.insulation,room.fire_rating,room.door_rating"
    (table := tmp_path / "fleet.csv").write_text("\n".join([header, *rows]))
    base = {"location": "indoor", "room": {"interior_door": True, "suppression": "none"}}
    base |= {"format": 2, "id": "base", "transformers": [{"rating": "750 kVA", "primary_voltage": "11 kV"}]}
    base |= {"building": {"dedicated": False}}
    checker.report(checker.Fleet(table, base=checker.load(base)), out := tmp_path / "r.html", ["nfpa-70"], samples=200)
    text = text_of(out)
    assert "Of 4 sites, 2 fail. Worst first: worst; bad." in text
    sites = text.partition("then the highest risk.")[2].partition("Commonest failures")[0]
    assert re.match(r" worst .*450\.42.* bad .*Provide a door rating of at least 3 h.* typo Invalid.* good ", sites)
    assert re.findall(IDS, text.partition("Hashes are SHA-256")[0]) == []


@pytest.mark.parametrize(("cell", "shown"), [("1.2 m (4 ft)", "1.2 m (4 ft)"), ("1.2 m", "1.2 m (about 3.9 ft)")])
def test_a_figure_from_a_codes_table_is_shown_as_the_code_prints_it(tmp_path, cell, shown):
    rule = "require: room.sill_height >= sill(room.width)}\ntables: {sill: {rows: {0 m: " + cell + "}, outside: hold}}"
    (tmp_path / "acme.yaml").write_text(PACK.replace("require: room.sill_height >= 100 mm (4 in)}", rule))
    text = reported(tmp_path, example(), codes=["acme"], rules=tmp_path, units="us")
    assert f"= {shown}" in text and not re.search(r"3\.9\d+ ft", text)


def test_a_yard_with_no_plan_has_its_exposures_drawn_at_their_distances():
    from checker.report.drawings.exposures import blocks
    from checker.report.drawings.style import drawing
    from checker.report.units import Units

    exposures = [{"id": "shed", "distance": "7.62 m", "distance_from_containment": "20 ft"}, {"id": "fence"}]
    site = {"format": 2, "id": "x", "location": "outdoor", "transformers": [{"id": "T1"}], "exposures": exposures}
    with drawing():
        figure, caption = next(blocks(checker.load(site), Units(us=True))).draw()
    ends = [patch.get_x() + patch.get_width() for patch in figure.axes[0].patches]
    assert pytest.approx(5) in ends and pytest.approx(25) in [patch.get_x() for patch in figure.axes[0].patches]
    assert "1 more exposure" in caption


def test_a_yard_with_a_plan_and_no_equipment_takes_an_earthquake_code(tmp_path):
    assert "NBC 2020" in reported(tmp_path, checker.load(EXAMPLES / "yard.yaml"), codes=["nbcc:2020"])


def test_the_codes_in_force_that_were_not_checked_stand_by_the_verdict_and_in_the_declaration(tmp_path):
    site = example(jurisdiction="US", codes=["nfpa-70"])
    front, rest = reported(tmp_path, site).split("Limits of this verdict")
    others = [each.title for each in checker.check(site).not_held]
    assert others and all(title in front and title in rest.partition("By signing")[2] for title in others)
    (table := tmp_path / "fleet.csv").write_text("id,location\na,indoor")
    front = reported(tmp_path, checker.Fleet(table, base=site), None).partition("1. The sites")[0]
    assert all(title in front for title in others)
