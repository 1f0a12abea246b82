"""A workbook's cell means what its author sees."""

import io
import json
import struct
import tracemalloc
import zipfile

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import checker
from checker.reading.sheet import EXACT
from checker.reading.workbooks.number_formats import shown
from tests.fleet.support import checked, installations, ratings, sheets, sites_in, verdicts, workbook
from tests.support import problems

RATING = "transformers.rating (kVA)"


@pytest.mark.parametrize(
    ("value", "code", "text"),
    [
        (1.5, '0.0" MVA"', "1.5 MVA"),
        (1.54, r"0\ \M\V\A", "1.54 MVA"),
        (1500, '#,##0" kVA"', "1500 kVA"),
        (1500, '0.0," MVA"', "1.5 MVA"),
        (1500, '[>=1000]0.0," MVA";0" kVA"', "1.5 MVA"),
        (750, '[>=1000]0.0," MVA";0" kVA"', "750 kVA"),
        (3, 'General" h"', "3 h"),
        (4, r"0\"", '4"'),
        (1, '"S-"000', "S-001"),
        (1203, "00-000", "01-203"),
        (0.605, "0%", "60.5%"),
        (1.5, "# ?/?", "1.5"),
        (4, "# ?/8", "4"),
        (4, '# ?/8" in"', "4 in"),
        (25000, "#,##0,", "25000"),
        (25000, '0,"k"', "25000"),
        (2500000, '0.0,," M"', "2500000"),
        (150, '0"."00', "150"),
        (15, '0"00"', "15"),
        (15, '"5"', "15"),
        (1200, "[$€-407] #,##0.00", "1200"),
        (-5, "#,##0;[Red](#,##0)", "-5"),
        (0, '_("$"* #,##0_);_("$"* (#,##0);_("$"* "-"??_)', "0"),
        (0, "0;-0;;@", ""),
        (1, '"Yes";;"No"', "Yes"),
        (0, '"Yes";;"No"', "No"),
        (1500, "0.00E+00", "1500"),
        (45252, "d/m/yy", "2023-11-22"),
        (0.0625, "[h]:mm", "90 min"),
        (0.0625, "h:mm", "01:30:00"),
        (1.125, "0.0", f"1.125{EXACT}"),
    ],
)
def test_number_formats(value, code, text):
    assert shown(float(value), code) == text


def formatted(rows, **cells):
    def write(book, sheet):
        for place, (value, code) in cells.items():
            sheet.write_number(place, value, book.add_format({"num_format": code}))

    return workbook(rows, write)


def test_units_and_prefixes_in_formats_are_read():
    content = formatted([["id", RATING], [None, 750]], B4=(1, '"S-"000'), B5=(1, '"T-"000'), C5=(1.5, '0.0" MVA"'))
    assert ratings(content) == {"S-001": [750], "T-001": [1500]}
    assert 'row 5: "1.5 MVA" is read in its own unit, not in kVA' in checked(content).notes[-1]


@pytest.mark.parametrize("saved", [0, ""])
def test_a_formula_that_was_never_calculated_is_a_bad_cell(saved):
    content = workbook([["id", RATING], ["a"]], lambda _, sheet: sheet.write_formula("C4", "=30*20", None, saved))
    (fault,) = checked(content).faults()
    assert "row 4, column C" in str(fault) and "open the workbook, recalculate it and save it" in fault.message


def test_a_saved_value_is_used_and_doubted_if_the_workbook_doubts_it():
    content = workbook([["id", RATING], ["a"]], lambda _, sheet: sheet.write_formula("C4", "=30*20", None, 600))
    assert ratings(content) == {"a": [600]}
    assert "1 formula may be out of date" in checked(content).notes[0]


def test_errors_for_ids_do_not_make_one_site():
    result = checked("id,location\n#REF!,indoor\n#REF!,outdoor\na,indoor")
    assert (list(verdicts(result)), result.bad_rows) == (["a"], 2)


def test_a_merge_fills_every_column():
    rows = [["id", "room.wall_rating", "room.ceiling_rating", "room.floor_rating"], ["a"]]
    room = sites_in(workbook(rows, lambda _, sheet: sheet.merge_range("C4:E4", "1 h")))["a"].room
    assert [str(each) for each in (room.wall_rating, room.ceiling_rating, room.floor_rating)] == ["1 h"] * 3


def test_a_footnote_mark_or_a_struck_figure_does_not_join_a_number():
    def write(book, sheet):
        raised, struck = book.add_format({"font_script": 1}), book.add_format({"font_strikeout": True})
        sheet.write_rich_string("C4", struck, "50", book.add_format(), " 750")
        sheet.write_rich_string("D4", "1.5 m", raised, "3")
        sheet.write_rich_string("D5", "60", raised, "2", " L")

    sites = sites_in(workbook([["id", RATING, "Bund volume"], ["a"], ["b"], ["c", 50, "10³ L"]], write))
    assert list(sites) == ["a"]
    assert (sites["a"].transformers[0].rating.to("kVA"), sites["a"].room.containment_volume.to("L")) == (750, 1500)


def test_what_is_hidden_is_read_and_named():
    def write(book, sheet):
        sheet.set_row(4, options={"hidden": True})
        sheet.set_column("C:C", options={"hidden": True})
        book.add_worksheet("Old").hide()

    content = workbook([["id", RATING], ["a", 100], ["old", 900]], write)
    assert ratings(content) == {"a": [100], "old": [900]}
    notes = " ".join(checked(content).notes)
    assert all(named in notes for named in ("the rest: row 5.", "the rest: column C.", '"Old" (hidden)'))


def test_worksheets_with_one_header_are_one_table():
    content = sheets(
        North=[["Site", "kVA"], ["a", 50]],
        South=[["Southern sites"], ["Owner", "KVA", "Site"], ["me", 900, "b"], ["me", "x", "c"], ["me", 50, "a"]],
        Contacts=[["Site", "Phone"], ["a", 123]],
    )
    assert ratings(content) == {"b": [900]}
    result = checked(content)
    bad, again = result.faults()
    assert (bad.line, bad.path) == (4, 'row 4, column B of "South", kVA')
    assert 'is also in row 2 of "North"' in again.message
    assert 'not "Contacts" (1 row)' in " ".join(result.notes)
    assert ratings(content, mapping={"sheet": "North"}) == {"a": [50]}


def test_a_site_spans_worksheets_only_by_named_transformers():
    first = [["Site", "Unit ID", "kVA"], ["a", "T1", 50]]
    assert ratings(sheets(One=first, Two=[first[0], ["a", "T2", 70]])) == {"a": [50, 70]}
    assert verdicts(checked(sheets(One=first, Summary=[["Site", "kVA"], ["a", 50]]))) == {"a": "invalid"}


@pytest.mark.parametrize(("stray", "notes"), [(" ", 1), ("x", 2)])
def test_memory_follows_the_cells_that_hold_something(stray, notes):
    content = workbook([["id"], ["a"]], lambda _, sheet: sheet.write("XFD1048576", stray))
    checked("id\na")
    tracemalloc.start()
    result = checked(content)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (result.sites, result.bad_rows, peak < 20e6) == (1, 0, True)
    assert ("XFD1048576" in " ".join(result.notes)) == (notes > 1)


def ods(rows, doctype=""):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        table = f'<table:table table:name="Sites">{"".join(rows)}</table:table>'
        archive.writestr("content.xml", f"{doctype}<office:document {spaces}>{table}</office:document>")
    return content.getvalue()


def row(*cells, about=""):
    def cell(text, value=None):
        typed = "" if value is None else f'office:value-type="float" office:value="{value}"'
        return f"<table:table-cell {typed}><text:p>{text}</text:p></table:table-cell>"

    inner = "".join(cell(*each) if isinstance(each, tuple) else cell(each) for each in cells)
    return (
        f'<table:table-row {about}>{inner}<table:table-cell table:number-columns-repeated="16000"/></table:table-row>'
    )


@pytest.mark.parametrize("text", ["-2.5 °F", "−2,5 °F", "(2.5 °F)", "(2.5) °F", "-3 °F"])
def test_a_negative_number_keeps_the_unit_that_its_cell_shows(text):
    result = checked(ods([row("id", "vault.highest_temperature [degC]"), row("a", (text, -2.5))]), name="f.ods")
    assert '"-2.5 °F"' in result.problems["message"][0]


def test_an_opendocument_spreadsheet():
    rows = [
        row("id", RATING),
        row(("S-001", 1), ("1,5 MVA", 1.54)),
        row(about='table:number-rows-repeated="1000000"'),
        row("b", ("1.250", 1250), about='table:number-rows-repeated="2"'),
        row("c", ("2.5 MVA", 2500), about='table:visibility="collapse"'),
    ]
    assert ratings(ods(rows), "f.ods") == {"S-001": [1540], "b": [1250, 1250], "c": [2500]}
    assert "row 1000005" in checked(ods(rows), name="f.ods").notes[0]
    assert "damaged" in problems(checked, ods(rows, '<!DOCTYPE a [<!ENTITY b "c">]>'), name="f.ods")[0].message


def test_an_excel_97_workbook():
    def record(kind, data=b""):
        return struct.pack("<HH", kind, len(data)) + data

    def start(kind):
        return record(0x809, struct.pack("<HHHHII", 0x600, kind, 0, 1997, 0, 6))

    def text(words):
        return struct.pack("<HB", len(words), 0) + words.encode()

    def head(offset):
        styles = b"".join(record(0xE0, struct.pack("<HHH14x", 0, code, 0)) for code in (0, 164))
        sheet = record(0x85, struct.pack("<IBBBB", offset, 0, 0, 1, 0) + b"S")
        return start(5) + record(0x41E, struct.pack("<H", 164) + text('0.0" MVA"')) + styles + sheet + record(0xA)

    words = {(0, 0): "id", (0, 1): RATING, (1, 0): "a", (2, 0): "b"}
    cells = b"".join(record(0x204, struct.pack("<HHH", *place, 0) + text(each)) for place, each in words.items())
    cells += record(0x203, struct.pack("<HHHd", 1, 1, 1, 1.5)) + record(0x205, struct.pack("<HHHBB", 2, 1, 0, 7, 1))
    content = head(len(head(0))) + start(0x10) + cells + record(0xA)
    assert ratings(content, "f.xls") == {"a": [1500]}
    assert "#DIV/0!" in next(checked(content, name="f.xls").faults()).message
    assert "damaged" in problems(checked, b"\xd0\xcf\x11\xe0" + bytes(600), name="f.xls")[0].message


@pytest.mark.parametrize("name", ["f.geojson", "f.json"])
def test_the_properties_of_geojson(tmp_path, name):
    features = [{"type": "Feature", "properties": each} for each in ({"id": 7, "kva": 112.125}, {"id": "b"})]
    (tmp_path / name).write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    assert ratings(None, tmp_path / name) == {"7": [112.125], "b": []}


@pytest.mark.parametrize(
    ("content", "name", "what"),
    [("%PDF-1.7", "f.csv", "a PDF"), ("<html><table>", "f.xls", "a web page"), ("x", "f.shp", "part of a shapefile")],
)
def test_other_formats_are_named(content, name, what):
    assert problems(checked, content, name=name)[0].message.startswith(f"is {what}, which is not read")


WRITTEN = {
    "transformers.rating": ["112.5 kVA", "112.500 kVA", "1,500 kVA", "100/125 kVA", "0.1125 MVA"],
    "transformers.primary_voltage": ["11/0.4 kV", "13,800 V", "35 kV", "36000/415V", "13.8kV-480Y/277V"],
    "transformers.insulation": ["FR3", "cast resin", "Mineral-Oil"],
    "transformers.liquid_volume": ["450 kg", "150 imperial gallons", "1 500 L"],
    "room.fire_rating": ["1-1/2 hr", "FRL: 180/180/180", "non-rated"],
    "room.sill_height": ['4"', '3-1/2"', "100 mm"],
    "room.height": ["3.6 m"],
}


@settings(max_examples=12, deadline=None, derandomize=True)
@given(st.fixed_dictionaries({path: st.sampled_from(texts) for path, texts in WRITTEN.items()}))
def test_any_notation_in_any_format_gives_the_verdicts_of_an_installation_file(facts):
    facts = {"id": "a", "location": "indoor"} | facts
    frame = pl.DataFrame([facts])
    (alone,) = checker.check(installations(frame)["a"], ["nfpa-70"]).codes
    saved = {
        "f.csv": frame.write_csv(),
        "f.txt": frame.write_csv(separator="\t").encode("utf-16"),
        "f.xlsx": workbook([list(facts), list(facts.values())]),
        "f.ods": ods([row(*facts), row(*facts.values())]),
        "f.geojson": json.dumps({"type": "Feature", "properties": facts}),
    }
    failed = {each.rule for each in alone.findings if (each.verdict, each.level) == ("fail", "requirement")}
    for name, content in saved.items():
        (site,) = checked(content, name=name).to_dict()["table"]
        assert (site["verdict"], set(site["failed"])) == (alone.verdict, failed)
