"""A jurisdiction picks the codes, and a code answers to its usual names."""

from itertools import permutations

import polars as pl
import pytest

import checker
from checker.compliance.packs.format import Naming
from checker.compliance.packs.places import place_names
from checker.report.sections.headline import headline
from tests.rules.trial import CODES, LIBRARY


def at(jurisdiction, **more):
    return checker.check(checker.load({"format": 2, "id": "s", "jurisdiction": jurisdiction} | more))


@pytest.mark.parametrize(
    ("place", "picked", "unpicked", "lacking"),
    [
        (
            "US",
            {"nfpa-70:2023", "ibc:2024", "nfpa-70-electrical:2023", "pcb:current"},
            {"wac-296-46b"},
            {"NESC", "IFC", "local amendments"},
        ),
        ("us-tx", {"nfpa-70:2023", "ibc:2024"}, {"wac-296-46b", "cbc"}, {"IFC"}),
        ("US-OH", {"nfpa-70:2023", "ibc:2021"}, {"cbc"}, {"NESC"}),
        ("US-DC", {"nfpa-70:2023"}, {"cbc"}, {"its own building code"}),
        ("US-CA", {"nfpa-70:2023", "cbc:2025"}, {"ibc"}, {"NESC"}),
        ("GB-ENG", {"gb-adb:2019", "gb-esqcr:2002"}, {"gb-scot"}, {"the current Approved Document B"}),
        ("GB-SCT", {"gb-scot:2020", "gb-esqcr:2002"}, {"gb-adb"}, {"EN 61936-1"}),
        ("GB-WLS", {"gb-esqcr:2002"}, {"gb-adb", "gb-scot"}, {"the Welsh fire safety guidance"}),
        ("GB-NIR", set(), {"gb-adb", "gb-scot", "gb-esqcr"}, {"its own building"}),
        ("CA-BC", {"nbcc:2020"}, {"obc"}, {"NBC 2025"}),
        ("CA-ON", {"obc:2012", "obc-earthquake:2012"}, {"nbcc"}, {"CEC 2024"}),
        ("AU-NSW", {"bca:2022"}, set(), {"AS 2067"}),
        ("AU-VIC", {"bca:2025"}, set(), {"AS 2067"}),
        ("NZ", {"nzbc:2017"}, {"nz-cas1"}, {"C/AS2"}),
        ("JP", set(), set(), {"the local codes"}),
    ],
)
def test_a_jurisdiction_picks_the_codes_and_names_the_rest(place, picked, unpicked, lacking):
    result = at(place)
    codes = [code.code for code in result.codes]
    assert picked <= set(codes)
    assert unpicked.isdisjoint(code.partition(":")[0] for code in codes)
    assert all(title in headline(result).text for title in lacking)


def test_an_edition_is_not_superseded_where_it_is_still_in_force():
    assert [at(place, codes=["bca:2022"]).codes[0].superseded for place in ("AU-NSW", "AU-VIC")] == [False, True]


def test_named_codes_replace_the_jurisdictions_and_the_others_are_named():
    result = at("US", codes=["nfpa-70:2020"])
    assert [code.code for code in result.codes] == ["nfpa-70:2020"]
    others = {each.code for each in result.not_held}
    assert "osha-1910:current" in others
    assert "nfpa-70:2023" not in others


def test_each_site_of_a_fleet_takes_its_own():
    table = {"id": ["a", "b", "c"], "jurisdiction": ["AU-NSW", "NZ", "NZ"], "codes": [None, None, "C/AS1"]}
    result = checker.check(pl.DataFrame(table))
    assert result.table["code"].to_list() == ["bca:2022", "nzbc:2017", "nz-cas1:2005"]
    assert any("C/AS2" in note for note in result.notes)


@pytest.mark.parametrize("codes", list(permutations(["nfpa-70", "osha-1910"])))
@pytest.mark.parametrize("folder", [False, True])
def test_a_fleet_names_a_code_that_only_some_sites_were_checked_against(tmp_path, codes, folder):
    for id, code in zip("ab", codes, strict=True):
        (tmp_path / f"{id}.yaml").write_text(f"{{format: 2, id: {id}, jurisdiction: US, codes: [{code}]}}")
    table = pl.DataFrame({"id": ["a", "b"], "jurisdiction": ["US"] * 2, "codes": codes})
    (note,) = (note for note in checker.check(tmp_path if folder else table).notes if "in force" in note)
    assert "NEC 2023 (for some sites)" in note and note.count("(for some sites)") == 2 and "IBC" in note


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("NEC", "nfpa-70:2023"),
        ("nec:2020", "nfpa-70:2020"),
        ("NEC 2020", "nfpa-70:2020"),
        ("NFPA 70 2005", "nfpa-70:2005"),
        ("NEC2020", "nfpa-70:2020"),
        ("2020 NEC", "nfpa-70:2020"),
        ("NFPA 70 (2020)", "nfpa-70:2020"),
        ("NCC", "bca:2025"),
        ("NBC", "nbcc:2020"),
    ],
)
def test_usual_names(name, code):
    assert LIBRARY.resolve(name) == code


def test_a_code_with_no_pack_is_said_to_have_none():
    with pytest.raises(LookupError, match=r"no pack for .*checker rules table"):
        LIBRARY.resolve("as 2067")


@pytest.mark.parametrize(
    ("name", "decides"), [("NEC", True), ("NEC 2020", True), ("NFPA 70", True), ("NEC 2023", False), ("CEC", False)]
)
def test_a_decision_may_call_its_code_by_a_usual_name(name, decides):
    departure = {"code": name, "rule": "vault-walls", "justification": "A study.", "approval": "Letter 12"}
    unit = {"insulation": "mineral oil", "rating": "1 MVA", "primary_voltage": "40 kV"}
    design = {"format": 2, "id": "s", "location": "indoor", "room": {"fire_rating": "none"}, "transformers": [unit]}
    result = checker.check(checker.load(design | {"departures": [departure]}), "nfpa-70:2020")
    assert any(finding.departure for finding in result.codes[0].findings) == decides
    assert bool(result.unmatched) != decides


@pytest.mark.parametrize("code", CODES)
def test_a_shipped_packs_naming_is_read_whole_from_its_few_lines(code):
    naming, head = LIBRARY.namings[code], LIBRARY.pack(code).text.head
    assert all(getattr(naming, key) == getattr(head, key) for key in Naming.model_fields)
    assert LIBRARY.resolve(naming.short_title) == code
    assert {*naming.in_force, *naming.not_in_force, naming.place or "US"} <= set(place_names())
