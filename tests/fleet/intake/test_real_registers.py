"""Registers as their owners publish them. Not being ours to keep, they lie beside the checkout or in $REGISTERS."""

import io
import os
import re
from pathlib import Path

import pytest

import checker
from checker.fleet.intake.drafting import draft_mapping
from checker.fleet.intake.loading import load_fleet
from checker.fleet.survey.workbook import write_survey
from tests.support import ROOT

FOLDER = Path(os.environ.get("REGISTERS", ROOT.parent / "shared" / "data" / "registers"))
RATING, VOLTAGE = "transformers.rating", "transformers.primary_voltage"
# The file, its sites, and the title and unit of its rating and of its voltage, read or proposed.
REGISTERS = [
    ("ssen.csv", 427, ("Nameplate Rating (MVA)", "MVA"), ("Voltage (kV)", "kV")),
    ("sub33gm.csv", 503, None, ("voltage", None)),
    ("simbench-TransformerType.csv", 12, ("sR", "MVA"), ("vmHV", "kV")),
    ("ding0-transformers.csv", 55, ("s_nom", "MVA"), ("type_info", None)),
    ("ru-transformers.csv", 106, ("Snom kVA", "kVA"), ("Unv kV", "kV")),
    ("grid-and-primary-sites.csv", 1886, ("transratingwinter", "MVA"), ("SiteVoltage", "kV")),
    ("postos-transformacao-distribuicao.csv", 70435, ("Potência instalada [kVA]", "kVA"), None),
    ("Dataset_Year_2019.xlsx", 15873, ("POTENCIA", "kVA"), None),
    ("2025_11_09_R1003_generacion.xlsx", 16, None, ("Nivel de Tensión (kV)", "kV")),
    ("grid-map-substations.geojson", 1324, ("current_rating_mva", "mva"), ("voltage", "kV")),
    ("asia-substations.geojson", 1848, None, ("voltage", "V")),
    ("vision_en.xlsx", 4, ("Snom (MVA)", "MVA"), ("Unom1 (kV)", "kV")),
]


def kept(name):
    if not (path := FOLDER / name).is_file():
        pytest.skip("set REGISTERS to a folder that holds this register")
    return path


@pytest.mark.parametrize(("name", "sites", "rating", "voltage"), REGISTERS, ids=[each[0] for each in REGISTERS])
def test_a_real_register(name, sites, rating, voltage):
    loaded = load_fleet(checker.Fleet(kept(name)), (), None)
    assert len(loaded.register) == sites
    for fact, expected in ((RATING, rating), (VOLTAGE, voltage)):
        own = [each for each in loaded.columns if each.path == fact and (each.how == "title" or each.proposed)]
        found = [(each.title, each.unit) for each in sorted(own, key=lambda each: each.proposed)]
        assert found[:1] == ([expected] if expected else [])


@pytest.mark.parametrize("name", [name for name, _, rating, _ in REGISTERS if rating])
def test_a_real_register_with_a_rating_is_ranked_directly_or_once_its_proposal_is_accepted(name, tmp_path):
    path, mapping = kept(name), None
    columns = load_fleet(checker.Fleet(path), (), None).columns
    if not any(each.path == RATING and each.how == "title" for each in columns):
        first_proposal = rf"(?m)^(  # Proposed.*\n  )# (?=.*: {RATING}\b)"
        (mapping := tmp_path / "mapping.yaml").write_text(
            re.sub(first_proposal, r"\1", draft_mapping(path), count=1), "utf-8"
        )
    risk = checker.assess(checker.Fleet(path, mapping=mapping))
    unranked = risk.table.filter(risk.table["screening_rank"].is_null(), status="incomplete")
    assert risk.screening.sites > 0 and set(unranked["survey_facts"]) <= {RATING, "transformers.count"}
    if path.suffix == ".csv" and risk.sites < 500:
        write_survey(risk, book := io.BytesIO())
        again = checker.assess(checker.Fleet("survey.xlsx", content=book.getvalue()))
        assert (again.sites, again.bad_rows) == (risk.sites, 0)
        assert again.screening.annual_loss == pytest.approx(risk.screening.annual_loss)
