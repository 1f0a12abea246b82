"""A drafted mapping whose proposals are all accepted, and cells that say less than they seem to."""

import re
from pathlib import Path

import pytest
import yaml

from checker.fleet.intake.drafting import draft_mapping
from checker.reading.workbooks.number_formats import shown
from tests.fleet.support import checked, sheets, sites_in


def accepted(content, name):
    draft = draft_mapping(Path(name), content)
    return yaml.safe_load(re.sub(r"(# Proposed.*\n  )# ", r"\1", draft))


@pytest.mark.parametrize("titles", ["Winter rating MVA,Summer rating MVA", "Snom (MVA),Type short"])
def test_a_fact_has_one_proposal_and_its_rival_stays_in_doubt(titles):
    table = f"Site ID,{titles}\na,30 MVA,24 MVA\nb,15 MVA,12 MVA\n".encode()
    mapping = accepted(table, "f.csv")
    assert sites_in(table, mapping=mapping)["a"].transformers[0].rating.to("MVA") == 30
    rival = checked(table).columns[2]
    assert (rival.how, rival.path, rival.proposed) == ("doubtful", "transformers.rating", False)
    assert "column B" in rival.why


def test_a_drafted_mapping_reads_the_worksheet_that_it_was_drafted_from():
    book = sheets(Nodes=[["Name", "Feeder"], ["n1", "x"]], Transformers=[["Name", "Snom (MVA)"], ["t1", 0.63]])
    assert list(sites_in(book, "f.xlsx")) == ["t1"]
    assert list(sites_in(book, "f.xlsx", mapping=accepted(book, "f.xlsx"))) == ["t1"]


@pytest.mark.parametrize(("text", "bad"), [("200 300", 1), ("100 150 L", 1), ("100 000", 0), ("20 300 L", 0)])
def test_a_quantity_that_may_be_two_is_a_bad_cell(text, bad):
    assert checked(f"id,room.containment_volume (L)\na,{text}\n").bad_rows == bad


@pytest.mark.parametrize(("code", "text"), [('"<"0" h"', "<2 h"), ("\\<0", "<2"), ('[<5]0" h"', "2 h")])
def test_a_number_format_keeps_its_bound(code, text):
    assert shown(2.0, code) == text
