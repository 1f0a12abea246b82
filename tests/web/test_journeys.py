"""Whole jobs in real Chromium, from a blank page and with no YAML."""

import json
import re

import docx
import pypdf
import xlsxwriter
from matplotlib import pyplot
from playwright.sync_api import expect

import checker
from tests.compliance.findings.hazard.test_main_hazard import YARD
from tests.support import data
from tests.web.drawing import fact, measured
from tests.web.driving import (
    answer,
    answer_without_failing,
    asked,
    begin,
    downloaded,
    field,
    fill_in,
    give,
    open_file,
    press,
    settle,
    skip_to,
    state,
    tab,
)

VAULT = {  # any other question takes whichever answer passes
    "fire_rating": "2 h",
    "suppression": "None",
    "liquid_volume": "420",
    "construction": "Concrete",
    "ventilation": "Mechanical",
    "containment_volume": "500",
    "door_opens_outward": "No",
    "could_reach_water": "No",
    "vents_to_indoors": "No",
    "vent_ducts": "No",
    "electrical": "The electrical engineer",
    "environmental": "The owner",
}


def finding(page, rule):
    return page.locator(f'[data-rule$="{rule}"]').first


def attest_all(page):
    settle(page)
    while page.locator("#question").get_by_role("button", name="Attest").count():
        press(page.locator("#question"), "Attest")
        fill_in(page, {"Attested by": "The engineer of record", "Grounds": "It is a 3 h concrete vault."})


def test_a_us_basement_vault_from_failing_to_complying(page, tmp_path):
    verdict = page.locator("#verdict")
    begin(page, "United States", "Indoor", "Mineral oil", "1500", "13.8")
    for _ in range(3):  # which makes eight answers
        if "Fails" not in verdict.inner_text():
            answer(page, VAULT[asked(page).rpartition(".")[2]])
            settle(page)
    expect(verdict).to_contain_text("Fails")

    finding(page, "2023/vault-walls").get_by_role("button", name="at least 3 h").click()
    expect(verdict).to_contain_text("with the changes being tried")
    press(page, "Keep in the design")
    while path := asked(page):
        if text := VAULT.get(path.rpartition(".")[2]):
            answer(page, text)
        else:
            answer_without_failing(page)
    state(page, {"room.level": "basement", "room.width": "20", "room.length": "30", "room.height": "12"})
    state(page, {"building.use": "office", "building.occupants": "400"})
    attest_all(page)

    for folded in page.get_by_text(re.compile(r"^\d+ met$")).all():
        folded.click()
    finding(page, "2023/vault-walls").locator("summary").first.click()
    finding(page, "2023/vault-walls").get_by_role("button", name="Add evidence").click()
    fill_in(page, {"Wall rating": "Drawing A-101 rev C"})
    expect(finding(page, "2023/vault-walls")).to_contain_text("Drawing A-101 rev C")

    press(page, "Propose a departure")
    fill_in(page, {"Justification": "The corridor is too narrow for the door to swing into it."})
    expect(verdict).to_contain_text("Fails")

    tab(page, "Options")
    press(page, "Make an option of your own")
    state(page, {"room.suppression": "sprinkler", "room.door_opens_outward": True})
    press(page, "Save as an option")
    fill_in(page, {"Name": "Sprinklers and a new door", "Initial cost": "18,000", "Annual cost": "300"})
    expect(page.locator("#ranking")).to_contain_text("Options, USD")
    expect(page.locator("#ranking tr", has_text="Sprinklers and a new door").first).to_contain_text("18,000")
    expect(field(page, "room.suppression")).to_have_value("none")

    tab(page, "Report")
    pages = pypdf.PdfReader(downloaded(page, "Download PDF", tmp_path)).pages
    text = " ".join(" ".join(each.extract_text() for each in pages).split())
    assert [words for words in ("A-101 rev C", "corridor is too narrow", "420 gal", "20 ft") if words not in text] == []

    tab(page, "Findings")
    page.locator("#findings").get_by_role("button", name="outward-opening").last.click()
    press(page, "Keep in the design")
    expect(page.locator("#findings")).to_contain_text("it has lapsed, since outward-opening doors was no and is yes")
    attest_all(page)
    press(page, "Withdraw it")
    expect(verdict).to_contain_text("Complies")
    saved = checker.load(downloaded(page, "Save", tmp_path))
    assert checker.check(saved).verdict == "complies"
    assert saved.options[0].set.keys() == {"room.suppression", "room.door_opens_outward"}
    assert (str(saved.room.width), saved.jurisdiction, saved.format) == ("20 ft", "US", 2)


def test_a_yard_is_drawn_as_it_is_typed(page):
    begin(page, "United States: Washington", "Outdoor", "Mineral oil", "2500", "13.8")
    state(page, {"transformers[0].liquid_volume": "600"})
    page.locator('#sections summary[data-key="plan"]').click()
    page.locator('[data-key="plan.transformers add"]').click()

    def drawn(key, shape):
        for name, value in shape.items():
            give(field(page, f"plan.{key}[0].{name}"), value)
        measured(page)
        return page.locator("#sheet .shape .body").count()

    assert drawn("transformers", {"x": "0", "y": "0", "length": "12", "width": "20", "height": "16"}) == 1
    press(page, "Add to Buildings")
    assert drawn("buildings", {"id": "pump house", "outline": "13,0; 60,0; 60,20; 13,20", "height": "12"}) == 2
    skip_to(page, habitable := "plan.buildings.pump house.habitable")
    answer(page, "No", habitable)
    expect(field(page, "plan.buildings[0].habitable")).to_have_value("false")
    row = page.locator("#plan tr", has_text="pump house").filter(has_text="T1")
    expect(row).to_contain_text(re.compile("1 ft.*Fail"))
    expect(page.locator("#verdict")).to_contain_text("Fails")

    tab(page, "Findings")
    press(page, "Try A distance")
    expect(page.locator("#trial")).to_contain_text("Move or add shapes until the plan gives this: for T1 to pump house")
    expect(page.locator("#verdict")).to_contain_text("With these changes, the design does not comply.")
    page.locator("#sheet").press("Escape")
    page.locator("#sheet").press("n")
    fact(page, "x").fill("-49")
    expect(row).to_contain_text("50 ft")
    expect(row).not_to_contain_text("Fail")
    press(page, "Save as an option")
    fill_in(page, {"Name": "Move it", "Initial cost": "9000"})
    expect(page.locator("#ranking")).to_contain_text("Move it")


def test_a_separation_that_no_code_settles_is_attested_beside_its_concerns(page, tmp_path):
    (file := tmp_path / "yard.json").write_text(json.dumps(data({}, YARD)))
    open_file(page, file)
    verdict = page.locator("#verdict")
    expect(verdict).to_contain_text("Nothing yet settles the separation of T1")
    expect(page.locator("#concerns")).to_contain_text("FM 5-4 would ask 100 ft")
    expect(page.locator("#concerns")).to_contain_text("likely to ignite flats")
    press(page, "Attest")
    expect(page.get_by_role("dialog")).to_contain_text("FM 5-4 would ask 100 ft")
    expect(page.get_by_role("dialog")).to_contain_text(re.compile(r"Transformer T1: .*T1 to flats: .*kW/m².* downwind"))
    fill_in(page, {"Attested by": "The engineer", "Grounds": "The flats are to be demolished first."})
    expect(verdict).to_contain_text("Complies, with concerns")
    state(page, {"transformers[0].liquid_volume": "30000 L"})
    expect(verdict).to_contain_text("Incomplete")


def test_attachments_are_kept_by_saving_and_opening_and_reach_the_report(page, tmp_path):
    pyplot.imsave(picture := tmp_path / "drawing.png", [[0, 1], [1, 0]])
    firms = docx.Document()
    firms.sections[0].header.paragraphs[0].text = "The firm's own header"
    firms.save(template := tmp_path / "firm.docx")
    begin(page, "Australia", "Indoor", "Dry", "1000", "11")
    tab(page, "Report")
    page.get_by_label("Logo", exact=False).first.set_input_files(picture)
    page.locator('[name="project.template"]').set_input_files(template)
    press(page, "Add to Pictures")
    page.locator('[name="project.pictures[0].file"]').set_input_files(picture)
    page.get_by_label("Caption").fill("Basement plan")
    expect(page.locator("#project img")).to_have_count(2)
    settle(page)
    saved = downloaded(page, "Save", tmp_path)
    press(page, "New", exact=True)
    open_file(page, saved)
    page.reload()
    settle(page)
    tab(page, "Report")
    expect(page.locator("#project img")).to_have_count(2)
    word = docx.Document(downloaded(page, "Download Word", tmp_path))
    assert "The firm's own header" in word.sections[0].header.paragraphs[0].text
    assert any("Basement plan" in paragraph.text for paragraph in word.paragraphs)
    page.get_by_role("radio", name="Study").check()
    assert downloaded(page, "Download HTML", tmp_path).name == "my-substation-study.html"


def test_a_proposed_column_is_read_once_it_is_accepted(page, tmp_path):
    (table := tmp_path / "posts.csv").write_text("POTENCIA,Height,Lat,Lon\n112.5,3,2.4,-76.6\n25,3,2.5,-76.6")
    press(page, "Check a spreadsheet")
    page.locator("#fleet-file").set_input_files(table)
    columns = page.locator("#columns")
    expect(columns).to_contain_text(re.compile("Proposed: .*, in kVA.*112.5 → 112.5 kVA"))
    expect(page.get_by_label("Read POTENCIA as")).to_have_value("")
    press(page, "Accept: POTENCIA")
    expect(page.get_by_label("Read POTENCIA as")).to_have_value("transformers.rating")
    press(page, "Ignore: Height")
    expect(columns).not_to_contain_text("Proposed")
    page.reload()
    settle(page)
    tab(page, "Fleet")
    page.locator("#fleet-file").set_input_files(table)
    expect(page.get_by_label("Read POTENCIA as")).to_have_value("transformers.rating")
    assert "POTENCIA: transformers.rating (kVA)" in downloaded(page, "Save the mapping", tmp_path).read_text()


def test_an_owners_spreadsheet_is_matched_sorted_and_opened(page, tmp_path):
    with xlsxwriter.Workbook(table := tmp_path / "my-fleet.xlsx") as book:
        sheet = book.add_worksheet()
        rows = [
            ("Site", "Indoor/Outdoor", "kVA", "Voltage (kV)", "Fluid", "Charge", "Wall FRR", "Sprinklers"),
            ("Queen St", "Indoor", 1000, 11, "Mineral oil", 700, "120/120/120", "No"),
            ("Hobson", "Indoor", 750, 11, "FR3", 600, "60/60/60", "Yes"),
            ("K Rd", "Indoor", 500, 11, "Type Q", None, "60/60/60", "No"),
        ]
        for at, row in enumerate(rows):
            sheet.write_row(at, 0, row)
    page.get_by_label("Where is the project?").select_option(label="United States")
    press(page, "Check a spreadsheet")
    verdict, sites = page.locator("#verdict"), page.locator("#sites tbody th")
    expect(verdict).to_contain_text("Choose a spreadsheet")
    page.locator("#fleet-file").set_input_files(table)
    expect(verdict).to_contain_text("3 sites: 1 could not be read")
    expect(page.locator("#columns")).to_contain_text("FR3 → natural ester")

    page.get_by_label("“Type Q” means").select_option("dry")
    expect(verdict).not_to_contain_text("could not be read")
    page.get_by_label("Read Charge as").select_option(label="Liquid volume")
    page.get_by_label("Unit of Charge").select_option("L")
    expect(page.locator("#columns")).to_contain_text("700 → 700 L")
    mapping = downloaded(page, "Save the mapping", tmp_path)
    alone = checker.check(checker.Fleet(table, mapping=mapping), ["nfpa-70"])
    assert (alone.invalid, alone.table["verdict"].to_list()[0]) == (0, "fails")
    assert (
        "Queen St,nfpa-70:2023,fails" in downloaded(page, "Download every site's results (CSV)", tmp_path).read_text()
    )

    expect(page.locator("#fleet-results .blocks")).not_to_contain_text(re.compile(r"room\.\w|JSON"))
    expect(sites.first).to_have_text("Queen St")
    press(page, "Site", exact=True)
    expect(sites).to_have_text(["Hobson", "K Rd", "Queen St"])
    page.get_by_label("Find a site").fill("k r")
    expect(sites).to_have_text(["K Rd"])
    page.get_by_label("Find a site").fill("")
    page.get_by_label("Verdict", exact=True).select_option("fails")
    expect(sites).not_to_contain_text(["K Rd"])
    press(page, "Open Queen St")
    expect(verdict).to_contain_text("Queen St")
    expect(field(page, "transformers[0].liquid_volume")).to_have_value("700 L")
    expect(finding(page, "2023/vault-walls")).to_contain_text("Fail")
    state(page, {"jurisdiction": "NZ"})  # which is the site's own affair
    tab(page, "Fleet")
    expect(verdict).to_contain_text(re.compile("my-fleet.xlsx3 sites: .* failing"))
    expect(page.locator("#fleet-codes")).to_contain_text("NEC 2023")
