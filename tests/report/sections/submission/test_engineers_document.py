"""The submission is the engineer's document: it can be signed as it is."""

import re
from collections import Counter
from functools import cache
from pathlib import Path

import pytest
import yaml

import checker
from checker.compliance.findings.explaining.route_text import MOST_WORDS, nests_brackets
from checker.compliance.packs.library import open_library
from checker.report.document import Heading, Table, marked
from checker.report.drawings import room
from checker.report.drawings.style import drawing
from checker.report.references import References
from checker.report.sections.submission import calculations, schedule
from checker.report.sections.submission.limits import sentences
from checker.report.units import Units
from checker.report.view import View
from tests.report.support import CASES, case, reported
from tests.support import ROOT, problems

COMMAND = r"\bchecker [a-z]+|(?<![\w/])--[a-z]|JSON|[Nn]ame the edition"
VERBS = "check|count|describe|give|list|name|record|run|set|state|supply|use"
INSTRUCTION = rf"(?:^|[.:] |, so )(?i:{VERBS}) (?:the|it|its|a|an|each|one|such|yours?)\b|\byour?\b|`checker"
IN_BOTH_PARTS = {("nfpa-70:2023", "450.10 to 450.12"), ("nfpa-70:2023", "450.14")}
SET_OUT_ELSEWHERE = {  # under the code's other part
    "crowded-yard": IN_BOTH_PARTS,
    "attested-vault": {*IN_BOTH_PARTS, ("nfpa-70-electrical:2023", "110.31(A)")},
}
COPY = {"code": "cec:2021", "by": "The project's engineer", "date": "2026-12-01"}


@pytest.fixture(scope="module")
def submission(tmp_path_factory):
    return cache(lambda name: reported(tmp_path_factory.mktemp("report"), case(name)))


@pytest.mark.parametrize("name", CASES)
def test_it_has_no_command_and_says_once_how_the_packs_were_made(submission, name):
    text = submission(name).partition("Hashes are SHA-256")[0]
    assert re.findall(COMMAND, text) == [] and re.findall(INSTRUCTION, text.replace("Your firm", "")) == []
    limits = text.partition("Limits of this verdict")[2].partition("1. The installation")[0]
    for words, count in (("model-labelled", 1), ("rule packs", 1), ("second-hand", int(name == "ontario-vault"))):
        assert text.count(words) == limits.count(words) == count
    assert "second hand" not in text


@pytest.mark.parametrize("id", open_library().ids())
def test_nothing_that_a_submission_prints_of_a_pack_instructs_its_reader(id):
    library = open_library()
    for pack in (library.pack(code) for code in library.namings if code.partition(":")[0] == id):
        texts = [pack.scope, *(part.says for part in pack.left_out), *(rule.note or "" for rule in pack.rules)]
        assert [text for text in texts if re.search(f"{INSTRUCTION}|second.hand", text)] == []
        assert [rule.ask for rule in pack.rules if re.search(COMMAND, rule.ask or "")] == []


@pytest.mark.parametrize("name", CASES)
def test_each_clause_has_one_place_in_the_schedule(name):
    result = checker.check(case(name))
    packs = [open_library().pack(code.code) for code in result.codes]
    places, code = Counter(), None
    for block in schedule.blocks(result, packs, calculations.sheets(result), View(), References()):
        if isinstance(block, Heading) and block.level == 2:
            code = block.text
        for row in block.rows if isinstance(block, Table) else ():
            first = marked(row[0]).text
            cell = row[1] if first in ("Electrical", "Environmental", "Structural") else first
            places.update((code, clause) for clause in cell.split(", ") if clause)
    every = {(c.code, each.clause) for c in result.codes for each in (*c.findings, *c.not_checked)}
    assert places == Counter(every - SET_OUT_ELSEWHERE.get(name, set()))


def test_a_clause_of_a_code_in_two_parts_is_listed_once(submission):
    text = submission("crowded-yard")
    assert text.count("450.10 to 450.12") == 1 and "set out under NEC 2023 electrical: 2 more clauses" in text


def test_the_first_page_names_no_rule_by_its_id(submission):
    text = submission("ontario-vault")
    assert "vault-separation" not in text and "its status is read from the wording of its approval" in text


def test_the_benchmark_is_cited_and_a_second_hand_one_is_disclosed(submission):
    references, _, record = submission("crowded-yard").rpartition("References")[2].partition("Record")
    assert "FM Data Sheet 5-4" in references and "Pack fm-5-4:2025" in record
    said = " ".join(sentences([], [open_library().pack("fm-5-4-outdoor:2020")], References()))
    assert "not from the code's text: the benchmark, fm-5-4-outdoor:2020." in said


def test_a_clause_that_is_attested_is_not_also_called_unchecked(submission):
    assert submission("ontario-vault").count("26-354") == 1
    assert "Grounds: Vault checked to NBC 3.6.2.7 in this report. Attested" in submission("ontario-vault")
    assert "29 clauses were not checked" in submission("ontario-vault")


def base_shear(site):
    (code,) = checker.check(site, ["nbcc:2020"]).codes
    (finding,) = (each for each in code.findings if each.clause == "4.1.8.11.(2)")
    (margin,) = finding.margins
    return margin


def with_spectrum(**more):
    given = {"sa_0_2": "0.6 g", "sa_0_5": "0.4 g", "sa_2_0": "0.1 g"}
    return case("ontario-vault", site={"site_class": "C", "spectral_acceleration": given | more})


def test_the_base_shear_ends_in_v_against_the_capacity(tmp_path):
    site = with_spectrum(sa_1_0="0.2 g", sa_5_0="0.03 g")
    period = 0.05 * 28**0.75
    v = (0.4 - 0.2 * (period - 0.5) / 0.5) * 90000 / (3.5 * 1.6)
    margin = base_shear(site)
    assert (margin.limit.value, margin.limit.bound, margin.met) == (pytest.approx(v), None, True)
    result = f"Result 4.1.8.11.(2) Lateral capacity, 20000 kN, is not less than base shear V, {round(v, -1):,.0f} kN."
    assert result in reported(tmp_path, site)


def test_a_result_that_missing_facts_leave_open_is_given_by_its_bound(submission):
    limit = base_shear(case("ontario-vault")).limit
    assert limit.bound == "most" and limit.unstated == ("Sa(1.0)", "Sa(5.0)")
    for one, five in (("0.1 g", "0.01 g"), ("0.4 g", "0.1 g"), ("0.2 g", "0.005 g")):
        assert base_shear(with_spectrum(sa_1_0=one, sa_5_0=five)).limit.value <= limit.value
    assert re.search(r"is not less than base shear V, at most [\d,]+ kN\. Pass", submission("ontario-vault"))


def test_a_yard_has_its_constructions_and_heights_and_its_checklist_the_distances(submission):
    description, _, checklist = submission("crowded-yard").partition("Tick each")
    assert "Control house is a combustible building, 12 ft high, at 10 ft from the nearest unit." in description
    assert "T1, T2 Transformer ground 16 ft" in description
    for item in ("T1 to T2: distance from the unit 10 ft", "T2 to Control house: distance from the containment 6 ft"):
        assert item in checklist


def test_like_units_are_told_apart_on_the_drawing():
    with drawing():
        figure, _ = next(room.blocks(case("australian-chamber"), Units())).draw()
    assert {"T1\n1 of 2", "T1\n2 of 2"} <= {text.get_text() for text in figure.axes[0].texts}


def test_an_own_copy_changes_the_citation_and_no_finding(tmp_path, submission):
    site = case("ontario-vault", project={"own_copies": [COPY]})
    assert checker.check(site).to_dict() == checker.check(case("ontario-vault")).to_dict()
    text = reported(tmp_path, site)
    assert "Section 26, 2021 edition. Checked against their own copy by The project's engineer (2026-12-01)." in text
    assert "study guide" in submission("ontario-vault") and "study guide" not in text and "second-hand" not in text
    assert "No engineer has certified" in text and "Source: NBC 2020, read in" in text


def test_an_own_copy_closes_no_review():
    verdicts = checker.check(case("ontario-vault", attestations=[], project={"own_copies": [COPY]})).codes[0].tally()
    assert verdicts["review"] == 1


@pytest.mark.parametrize(
    ("change", "why"), [({"code": "cec:2024"}, "that edition is not used here"), ({"by": "nobody"}, "names nobody")]
)
def test_a_record_of_another_edition_or_of_nobody_is_not_cited(tmp_path, change, why):
    site = case("ontario-vault", departures=[], project={"own_copies": [COPY | change]})
    text = reported(tmp_path, site, codes=["cec"])
    assert why in text and "second-hand" in text and "study guide" in text and "their own copy" not in text


def test_an_own_copy_must_name_its_edition():
    (fault,) = problems(lambda: case("ontario-vault", project={"own_copies": [COPY | {"code": "cec"}]}))
    assert "names no edition" in fault.message and "own_copies" in str(fault)


@pytest.mark.parametrize("path", [Path(__file__).parents[2] / "cases/ontario-vault.yaml", ROOT / "examples/yard.yaml"])
def test_no_route_or_remedy_nests_brackets_or_runs_on(path):
    result = checker.check(checker.load(yaml.safe_load(path.read_text("utf-8"))), open_library().ids())
    found = [finding for code in result.codes for finding in code.findings]
    routes = [text for finding in found for route in finding.routes for text in (route.text, route.lacking)]
    texts = [*routes, *(finding.remedy for finding in found if finding.remedy)]
    assert len(texts) > 100
    assert [text for text in texts if nests_brackets(text) or len(text.split()) > MOST_WORDS] == []


@pytest.mark.parametrize(("text", "nests"), [("a (b) and (c)", False), ("a (b or (c))", True), ("a", False)])
def test_what_counts_as_brackets_within_brackets(text, nests):
    assert nests_brackets(text) is nests
