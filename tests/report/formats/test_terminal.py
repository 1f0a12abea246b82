import re
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st
from typer.testing import CliRunner

import checker
from checker.cli.commands import app
from checker.compliance.packs.library import open_library
from checker.report.document import Banner, Bullets, Chart, Entry, Heading, Marked, More, Paragraph, Table, section
from checker.report.formats.terminal import render
from checker.report.sections import check
from checker.report.sections.page import cards
from checker.report.units import Units
from checker.report.view import View
from tests.support import MIXED_USE, ROOT


def plain(blocks, width=60):
    return re.sub(r"\x1b\[[\d;]+m", "", render(blocks, width))


def test_each_block_in_its_place():
    blocks = [
        Heading(1, "Site"),
        Banner(Marked("Fails", "bad"), "It does not comply."),
        *section(2, "Nothing", Bullets([]), More(0)),
        *section(2, "Failures", Entry("4.1", [("Required", "3 h"), ("Note", None)], Marked("Fail", "bad"))),
        Chart(lambda: pytest.fail("drawn")).otherwise(Table(("Name", "Sites"), [("a", "12")], align="<>"), More(3)),
        Paragraph("Small print.", small=True),
    ]
    assert plain(blocks).splitlines() == [
        "Site",
        "FAILS  It does not comply.",
        "",
        "Failures",
        "  FAIL 4.1",
        "    Required  3 h",
        "",
        "  Name  Sites",
        "  a        12",
        "  and 3 more; --all lists them.",
        "",
        "Small print.",
    ]


@given(
    st.lists(
        st.tuples(st.text("ab ", max_size=120), st.text("cd", max_size=90), st.integers(0, 10**9)),
        min_size=1,
        max_size=4,
    )
)
def test_a_table_fits_and_loses_no_letter_and_breaks_no_number(rows):
    text = plain([Table(("X", "Y", "Z"), [(a, b, str(n)) for a, b, n in rows], align="<<>")])
    assert max(map(len, text.splitlines())) <= 60
    assert all(text.count(letter) == sum((a + b).count(letter) for a, b, _ in rows) for letter in "abcd")
    assert re.findall(r"\d+", text) == [str(n) for *_, n in rows]


def test_no_block_lets_an_escape_through():
    odd = "a\x1b[2J\u202e"
    blocks = [
        Heading(2, odd),
        Paragraph(odd),
        Bullets([odd]),
        Banner(Marked(odd), odd),
        Entry(odd, [("L", odd)], Marked(odd)),
    ]
    blocks += [Table([odd, odd], [[Marked(odd, below=odd), odd]], records=records) for records in (False, True)]
    assert not set(plain(blocks)) & {"\x1b", "\u202e"}


def test_the_page_and_the_terminal_have_the_same_words():
    site, view = checker.load(MIXED_USE), View(Units(), paged=False)
    result = checker.check(site)
    text = " ".join(plain(check.alone(result, view), 10_000).split())
    page = cards.of(result, site, open_library().packs_for(site), view, 0, False)
    rows = [row for card in page["codes"] for group in card["groups"] for row in group["findings"]]
    rows = [row for row in rows if row["open"] and row["verdict"]["text"] == "Fail"]
    assert rows and all(sentence in text for sentence in page["headline"].split(". "))
    for row in rows:
        assert row["required"] in text
        assert all(
            part["text"] + part["after"] in text
            for label in ("Provided", "Remedy")
            for part in row["lines"].get(label, ())
        )


def test_the_terminal_loads_no_library_that_it_does_not_need():
    program = """
import sys
from checker.cli.commands import app
heavy = {"check": "matplotlib polars scipy jinja2", "risk": "matplotlib", "compare": "matplotlib"}
for command, unwanted in heavy.items():
    app([command, sys.argv[1], *["--samples", "20"] * (command != "check")], standalone_mode=False)
    assert not set(unwanted.split()) & set(sys.modules), command
"""
    done = subprocess.run([sys.executable, "-c", program, MIXED_USE], capture_output=True, text=True, cwd=ROOT)
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize(("flags", "feet"), [((), True), (("--units", "si"), False)])
def test_the_units_are_the_jurisdictions_unless_others_are_asked_for(tmp_path, flags, feet):
    text = (ROOT / "examples" / "underground.yaml").read_text("utf-8")
    (file := tmp_path / "site.yaml").write_text(f"{text}\njurisdiction: US-WA\n", "utf-8")
    printed = CliRunner().invoke(app, ["risk", str(file), "--samples", "200", *flags]).stdout
    assert (" psi" in printed, " bar" in printed) == (feet, not feet)
