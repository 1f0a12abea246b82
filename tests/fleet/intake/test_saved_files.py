"""A table gives the clean file's result however it was saved, or else a message that names the cell."""

import datetime
import io
import re
import zipfile

import numpy as np
import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import checker
from checker.fleet.intake.cells import values_of
from checker.reading import sheet
from checker.reading.headers import table_facts
from checker.storage.models import inner_model
from tests.fleet.support import CLEAN, FLEET, checked, verdicts, workbook
from tests.support import problems

HEADER, *ROWS = CLEAN.splitlines()
EUROPEAN = re.sub(r"(\d)\.(\d)", r"\1,\2", CLEAN.replace(",", ";"))
SAVED = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 unmarked": CLEAN.encode("utf-16-le"),
    "Windows": CLEAN.replace("m2", "m²").replace("\n", "\r\n").encode("cp1252"),
    "old Mac": CLEAN.replace("\n", "\r"),
    "decimal commas": "sep=;\n" + EUROPEAN,
    "thousands": CLEAN.replace(",1000,", ',"1,000.0",').replace(",1500,", ",1\u202f500,"),
    "title and empty rows": "Our fleet, 2026\n,,,\n\n" + CLEAN.replace("\nS-003", "\n\n,,,\nS-003") + "\n\n",
    "case and spaces": f"{HEADER.title().replace('_', ' ').replace(',', ' , ')}\n"
    + "\n".join(ROWS).replace("mineral oil", " Mineral-Oil\u00a0").replace("concrete", "CONCRETE"),
    "flags": CLEAN.replace("yes", "Y", 3).replace("yes", "TRUE").replace(",no,", ",No,"),
    "unknowns": CLEAN.replace(",,", ",N/A,").replace(",\n", ",#N/A\n"),
    "units in cells": CLEAN.replace(",750,11,600", ",0.75 MVA,11000 V,600L"),
    "guarded text": CLEAN.replace(",-/", ",'-/").replace("S-001", '="S-001"'),
    "totals": CLEAN + "Total" + "," * 13 + "5050,,2880.5",
    "joined tables": "\n".join([HEADER, *ROWS[:2], HEADER, *ROWS[2:]]),
    "site given once": CLEAN.replace(ROWS[2], "S-002" + "," * 11 + ROWS[2].split(",", 11)[-1]),
    "one rating in two forms": CLEAN.replace(ROWS[2], ROWS[2].replace("1 h", "60/60/60")),
}


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_the_same_as_the_clean_file(content):
    result = checked(content)
    assert (result.table.rows(), result.bad_rows) == (checked(CLEAN).table.rows(), 0)


def test_every_format_agrees(tmp_path):
    typed, clean = pl.read_csv(FLEET), checked(CLEAN).table.rows()
    typed.write_parquet(tmp_path / "f.parquet")
    assert checker.check(typed, "nfpa-70").table.rows() == clean
    assert checker.check(checker.Fleet(tmp_path / "f.parquet"), "nfpa-70").table.rows() == clean
    result = checker.check(checker.Fleet("f.xlsx", content=workbook([typed.columns, *typed.rows()])), ["nfpa-70"])
    assert (result.table.rows(), result.notes) == (clean, ('Only worksheet "Sites" is read, not "Cover" (1 row).',))


def test_a_pandas_frame():
    frame = pytest.importorskip("pandas").read_csv(FLEET)
    for each in (frame, frame.set_index("id"), frame.convert_dtypes()):
        assert checker.check(each, "nfpa-70").table.rows() == checked(CLEAN).table.rows()


def test_a_workbook_is_read_as_it_is_shown():
    def write(book, own):
        own.write_number("B4", 42, book.add_format({"num_format": "00000"}))
        own.write_number("D4", 0.6, book.add_format({"num_format": "0%"}))
        own.merge_range("B5:B6", "two")
        own.write_datetime("C7", datetime.date(2030, 1, 30), book.add_format({"num_format": "d/m/yy"}))
        own.write_formula("C8", "=1/0", None, "#DIV/0!")

    titles = ["id", "room.fire_rating", "risk.fire.barrier_holds (%)", "room.detection", "room.suppression"]
    rows = [[id, None, None, "smoke", "none", "dry"] for id in (None, None, None, "date", "error")]
    fleet = checker.Fleet("f.xlsx", content=workbook([[*titles, "transformers.insulation"], *rows], write))
    result = checker.assess(fleet, samples=10)
    assert result.table.select("id", "barrier_holds").rows()[:2] == [("00042", 0.6), ("two", None)]
    date, error = map(str, result.faults())
    assert date.startswith('f.xlsx:7: row 7, column C, room.fire_rating: "2030-01-30" is a date')
    assert error.startswith('f.xlsx:8: row 8, column C, room.fire_rating: "#DIV/0!"')


def test_ids_keep_their_zeros():
    assert list(verdicts(checked("id,location\n007,indoor\n7,indoor\n07,indoor\nNA,indoor"))) == [
        "007",
        "7",
        "07",
        "NA",
    ]


@pytest.mark.parametrize(
    ("content", "site", "message"),
    [
        (
            EUROPEAN.replace(";1500;", ";1,500;"),
            "S-004",
            'row 6, column N, transformers.rating (kVA): "1,500 kVA" is amb',
        ),
        (CLEAN.replace("30/30/30", "1/30/30"), "S-005", 'row 7, column D, room.fire_rating: "1/30/30" is a date'),
        (CLEAN.replace(",1.5,", ",01-May,"), "S-001", '"01-May" is a date'),
        (CLEAN.replace("3 h", "3"), "S-001", '"3" needs a unit'),
        (CLEAN.replace(",600", ",-600"), "S-001", "is not possible"),
        (CLEAN.replace("masonry", "masonary"), "S-003", 'did you mean "masonry"'),
        (
            CLEAN.replace("1 h", "2 h", 1),
            "S-002",
            'row 4, column D, room.fire_rating: "1 h" disagrees with "2 h" in row 3',
        ),
        (CLEAN.replace("T2", "T1"), "S-002", "earlier row of this site"),
        (CLEAN.replace("820.5", "820,5"), "S-002", "row 4: has 17 cells where the header has 16"),
        (CLEAN.replace("13.8,", "13.8"), "S-004", "has 15 cells"),
        (CLEAN.replace(ROWS[2], "," * 11 + "T2,dry,1,1,"), "S-002", "row 4, column A, id: is blank"),
        (CLEAN.replace("S-004", "1.23E+11"), "1.23E+11", "rounded"),
    ],
    ids=range(12),
)
def test_a_bad_row_is_named_and_the_others_are_checked(content, site, message):
    result, clean = checked(content), verdicts(checked(CLEAN))
    (fault,) = result.faults()
    assert message in str(fault)
    assert (result.verdict, result.bad_rows, result.invalid, result.sites) == ("invalid", 1, 1, 5)
    assert verdicts(result) == {id: clean.get(id) for id in verdicts(result)} | {site: "invalid"}


def test_a_shifted_id_still_marks_its_site():
    assert verdicts(checked("room.width (m),id\n4,a\n4,5,a\n4,b")) == {"a": "invalid", "b": "incomplete"}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("id,room.level,room.floor_on_earth\na,roof,yes\nb,roof,no", "column C, room.floor_on_earth: cannot be true"),
        ("id,transformers.model,transformers.median_capacity\na,x,1 g\nb,x,", "gives the fragility too"),
        ("id,codes\na,nfpa-71\nb,bca", 'did you mean "nfpa-70"'),
        ("id,transformers.id\nb,1\n" + "".join(f"a,{n}\n" for n in range(201)), "more than 200 transformers"),
    ],
    ids=range(4),
)
def test_what_the_model_refuses_is_refused_in_a_table(content, message):
    result = checked(content, None)
    assert message in str(next(result.faults()))
    assert [id for id, verdict in verdicts(result).items() if verdict == "invalid"] == ["a"]


@pytest.mark.parametrize(
    ("cells", "decimal", "holds"),
    [(["0,5", "1,125"], None, 0.01125), (["1", "1,125"], "comma", 0.01125), (["1", "1.125"], "point", 0.01125)],
)
def test_a_decimal_mark_can_be_settled(cells, decimal, holds):
    rows = "".join(f"{n};smoke;none;dry;{cell}\n" for n, cell in enumerate(cells))
    content = f"id;room.detection;room.suppression;transformers.insulation;risk.fire.barrier_holds (%)\n{rows}"
    result = checker.assess(checker.Fleet("f.csv", content=content.encode(), mapping={"decimal": decimal}), samples=10)
    assert dict(result.table.select("id", "barrier_holds").rows())["1"] == holds


def test_a_true_number_is_never_ambiguous_but_text_beside_it_can_be():
    rows = [["id", "transformers.rating (kVA)"], [1.125, 112.125], ["b", "112,125"], ["c", "45,5"]]
    assert verdicts(checked(workbook(rows), name="f.xlsx")) == {
        "1.125": "incomplete",
        "b": "invalid",
        "c": "incomplete",
    }
    frame = pl.DataFrame({"id": ["a"], "economics.discount_rate (%)": [1.125]})  # 1125 % would be refused
    assert checker.check(checker.Fleet(frame, mapping={"decimal": "comma"})).bad_rows == 0


def test_every_check_across_facts_is_known_to_tables():
    """A new one needs its facts in `_LINKED`, in checker/fleet/intake/table.py, if columns can give them."""

    def checks(model):
        yield from (
            name for name, each in model.__pydantic_decorators__.model_validators.items() if each.info.mode == "after"
        )
        for field in model.model_fields.values():
            yield from checks(inner) if (inner := inner_model(field.annotation)) else ()

    linked = {"_floor_agrees_with_level", "_falls_at_long_periods", "_has_one_fragility", "_sections_agree"}
    linked |= {"_has_one_value", "_values_agree", "_nothing_is_measured_twice"}
    beyond_columns = {"_rates_are_given", "_is_complete", "_classes_are_whole", "_changes_fit_the_design"}
    beyond_columns |= {"_has_a_length", "_has_a_height", "_is_one_shape", "_nothing_is_measured_twice"}  # of a plan
    beyond_columns |= {"_repeats_are_spaced", "_sill_is_below_its_top"}  # of a plan too
    beyond_columns |= {"_has_a_title"}  # of the user's own standard
    left_out_of_a_base = {"_evidence_is_for_stated_facts", "_what_is_specified_has_a_value"}
    assert set(checks(checker.Installation)) <= linked | beyond_columns | left_out_of_a_base


def test_a_guessed_code_page_is_said_and_can_be_given():
    content = "id,location\nŁódź,indoor".encode("cp1250")
    assert "windows-1252" in checked(content).notes[0]
    assert list(verdicts(checked(content, encoding="cp1250"))) == ["Łódź"]


def test_a_column_that_maps_to_nothing_is_named():
    assert checked("id,room.fire_ratng,,Owner\na,3 h,x,me", mapping={"ignore": ["owner"]}).notes == (
        'Not read: column B, room.fire_ratng. It maps to no fact; did you mean "room.fire_rating"?',
        "Not read: column C, untitled. It maps to no fact; map it, or list it under ignore.",
    )


def bomb():
    content = io.BytesIO(workbook([["id"], ["a"]]))
    with zipfile.ZipFile(content, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", b" " * 30_000_000)
    return content.getvalue()


@pytest.mark.parametrize(
    ("content", "name", "message"),
    [
        ("", "f.csv", "is empty"),
        (HEADER, "f.csv", "holds no sites"),
        ("place,owner\na,me", "f.csv", "no header with a known title"),
        ("id,room.width (m),Room width (ft)\na,1,2", "f.csv", "gives room.width again"),
        ("id,room.width (kV)\na,1", "f.csv", "not a unit of this fact"),
        ('id,name\na,"open\nb,x\n', "f.csv", "f.csv:2: a quote"),
        ("id\n" + "x" * 1_000_001, "f.csv", "longer than the limit"),
        ("id" + ",x" * 1000, "f.csv", "more than 1,000 columns"),
        ("id,location", "f.xlsx", "not an Excel workbook"),
        ("id,location", "f.parquet", "not a Parquet file"),
        (bomb, "f.xlsx", "unpacks to more than the limit"),
        (lambda: workbook([["id"]], lambda _, own: own.write_row("C3", "x" * 1000)), "f.xlsx", "limit"),
    ],
    ids=range(12),
)
def test_refusals(content, name, message):
    assert message in str(problems(checked, content() if callable(content) else content, name=name)[0])


def test_a_workbook_cannot_multiply_one_long_text(monkeypatch):
    monkeypatch.setattr("checker.reading.workbooks.book.MAX_BYTES", 1_000_000)
    content = workbook([["id", "notes"], *([n, "x" * 30_000] for n in range(40))])
    assert "repeat more text" in problems(checked, content, name="f.xlsx")[0].message


def test_the_limit_on_rows(monkeypatch):
    monkeypatch.setattr(sheet, "MAX_ROWS", len(ROWS))
    assert checked(CLEAN).sites == 5
    assert "more than 6 rows" in problems(checked, CLEAN + ROWS[0])[0].message


@given(
    st.builds("{}{}{}".format, st.integers(0, 10**16), st.sampled_from([".", ",", ""]), st.integers(0, 10**21)),
    st.sampled_from(["", " ft", "mm", " gal", " %", " in", " m2"]),
    st.sampled_from(["room.width", "transformers.liquid_volume", "building.storeys", "economics.discount_rate"]),
)
def test_the_short_cut_for_numbers_gives_just_what_the_kind_does(number, unit, path):
    fact = table_facts()[path]
    values, faults = values_of(fact, pl.Series([number + unit]))
    try:
        value = fact.kind.read(number + unit)
    except ValueError:
        assert faults and np.isnan(values[""][0])
    else:
        assert (values[""][0], faults) == (getattr(value, "value", value), {})
