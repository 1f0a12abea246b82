"""A register in its owner's words and layout."""

import io

import pytest
from python_calamine import CalamineWorkbook

import checker
from checker.fleet.intake.drafting import draft_mapping, facts_needed
from checker.fleet.writing import write_csv
from checker.reading.template import template
from checker.reading.titles import table_facts
from tests.fleet.support import checked, ratings, sites_in, verdicts, workbook
from tests.support import problems

OWN = """Site,Address,Indoor/Outdoor,kVA,Voltage (kV),Fluid,Oil volume (L),Wall FRR,Door FRR,Sprinklers,Owner
Queen St,1 Queen St,Indoor,1000,11/0.4,Mineral oil,700,120/120/120,-/60/30,No,me
Hobson,2 Hobson,Indoor,750,11,FR3,600,60/60/60,-/60/30,Yes,me
"""
PATHS = """id,project.address,location,transformers.rating (kVA),transformers.primary_voltage (kV),\
transformers.insulation,transformers.liquid_volume (L),room.wall_rating,room.door_rating,room.suppression
Queen St,1 Queen St,indoor,1000,11,mineral oil,700,120/120/120,-/60/30,none
Hobson,2 Hobson,indoor,750,11,natural ester,600,60/60/60,-/60/30,sprinkler
"""


def base(**unit):
    return checker.load({"format": 1, "id": "base", "location": "indoor", "transformers": [unit]})


def paths(result):
    return {each.title: each.path for each in result.columns if each.how in ("path", "mapping", "title")}


def test_usual_titles_need_no_mapping_and_each_reading_is_shown():
    result = checked(OWN)
    assert result.table.rows() == checked(PATHS).table.rows()
    voltage, sprinklers, owner = (result.to_dict()["columns"][at] for at in (4, 9, 10))
    assert (voltage["column"], voltage["how"], voltage["unit"]) == ("E", "title", "kV")
    assert (list(voltage["samples"]), list(voltage["read_as"])) == (["11/0.4", "11"], ["11 kV", "11 kV"])
    assert (list(sprinklers["read_as"]), owner["how"]) == (["none", "sprinkler"], "unread")
    assert 'Not read: 1 column with no known title: "Owner".' in result.notes


@pytest.mark.parametrize(
    ("title", "cell"),
    [
        ("MVA", 1.5),
        ("kVA Rating", 1500),
        ("sn_mva", 1.5),
        ("Rated power in MVA", 1.5),
        ("TX size", "1.5 MVA"),
        *((title, 1500) for title in ("RATEDKVA", "K Va", "rated_k_va", "Rating (K Va)")),
    ],
)
def test_a_unit_may_stand_anywhere_in_a_title(title, cell):
    assert ratings(f"Site,{title}\na,{cell}") == {"a": [1500]}


@pytest.mark.parametrize(
    ("titles", "cells", "why"),
    [
        ("Rating", "1.5", "give a unit"),
        ("kVA,MVA", "1500,1.5", 'so could "MVA"'),
        ("kVA (ONAF)", "1500", "other meanings"),
        ("Type", "pad mount", "do not fit"),
        ("Location", "1 Queen St", "do not fit"),
    ],
)
def test_a_doubtful_column_is_left_unread_and_named(titles, cells, why):
    result = checked(f"Site,{titles}\na,{cells}")
    assert (paths(result), result.columns[1].how, result.bad_rows) == ({"Site": "id"}, "doubtful", 0)
    assert why in result.notes[0]


@pytest.mark.parametrize("title", ["Tertiary voltage (kV)", "Rating (kA)", "LV kV", "Load (kVA)", "Oil temperature"])
def test_other_matters_are_not_taken_for_facts(title):
    assert paths(checked(f"Site,{title}\na,11")) == {"Site": "id"}


@pytest.mark.parametrize(
    "titles",
    ["kVA,Fluid,T2 kVA,T2 Fluid", "kVA,Fluid,kVA,Fluid", "kVA,Fluid,kVA.1,Fluid.1", "TX1 kVA,Fluid 1,TX2 kVA,Fluid 2"],
)
def test_transformers_side_by_side_are_not_read_as_the_first_alone(titles):
    (unit,) = sites_in(f"Site,{titles}\na,50,dry,1000,oil", base=base(insulation="dry"))["a"].transformers
    assert (unit.rating, unit.insulation) == (None, None)


def test_the_base_does_not_stand_in_for_a_doubtful_column():
    assert ratings("Site,Rating\na,1500", base=base(rating="100 kVA")) == {"a": [None]}
    assert sites_in("Site,Location\na,1 Queen St", base=base())["a"].location == "indoor"


@pytest.mark.parametrize(
    ("content", "sites"),
    [
        ("Asset Number,Site Name,kVA\n1,x,100\n2,y,200", {"1": [100], "2": [200]}),
        ("Asset Number,Site Name,kVA\n1,x,100\n2,x,200", {"x": [100, 200]}),
        ("Asset Number,Substation,kVA\n1,x,100", {"x": [100]}),
        ("name,kVA\nx,100", {"x": [100]}),
    ],
)
def test_what_names_a_site(content, sites):
    assert ratings(content) == sites


def test_units_in_a_title_and_a_mapping_must_agree():
    def mapping(title, target):
        return {"mapping": {"columns": {title: f"transformers.rating{target}"}}}

    for title in ("Big (MVA)", "Big MVA"):
        assert ratings(f"Site,{title}\na,1.5", **mapping(title, "")) == {"a": [1500]}
        (fault,) = problems(checked, f"Site,{title}\na,1.5", **mapping(title, " (kVA)"))
        assert "its title says MVA and the mapping says kVA" in fault.message
    assert "says MVA" in problems(checked, "Site,Big (MVA)\na,1.5", **mapping("Big", " (kVA)"))[0].message


@pytest.mark.parametrize(
    "header",
    [
        "id,transformers.rating,transformers.primary_voltage,x\n,kVA,kV,",
        "Site,Rating,Voltage,x\nUnits,[kVA],(kV),-",
        "Site,Rating,Primary,Secondary\n,kVA,kV,kV",
        ",Transformer,Primary,Secondary\nSite,kVA,kV,kV",
        "Site,Rating,Primary,Secondary\n,,voltage,voltage\n,kVA,kV,kV",
    ],
)
def test_header_rows_are_joined(header):
    (unit,) = sites_in(f"{header}\na,800,11,0.4")["a"].transformers
    assert (unit.rating.to("kVA"), unit.primary_voltage.to("kV")) == (800, 11)


def test_merged_header_rows_are_joined_though_a_mapping_names_the_lower():
    def write(_, sheet):
        for cells, title in {"B3:B4": "Site", "C3:D3": "Primary", "E3:F3": "Secondary"}.items():
            sheet.merge_range(cells, title)

    content = workbook([[], [None, "kV", "Conn", "kV", "Conn"], ["a", 11, "D", 0.4, "yn"]], write)
    for mapping in (None, {"columns": {"Site": "id", "kV": "transformers.primary_voltage (kV)"}}):
        assert sites_in(content, mapping=mapping)["a"].transformers[0].primary_voltage.to("kV") == 11


def test_headings_totals_and_footnotes_are_not_sites():
    content = """Our register
Site,Fluid,kVA
NORTH DISTRICT,,
A1,dry,100
A2,dry,150
North total,,250
Harbour
B1,dry,50
B2,,
Subtotal,,50
,Total,300
* Ratings are ONAN, unless stated
"""
    assert ratings(content) == {"A1": [100], "A2": [150], "B1": [50], "B2": []}
    assert checked(content).notes == (
        "Skipped 1 caption: row 1.",
        "Skipped 2 headings: rows 3 and 7.",
        "Skipped 3 totals: rows 6, 10 and 11.",
        "Skipped 1 footnote: row 12.",
    )


def test_a_site_that_only_sounds_like_one_of_those_stays():
    content = "Site,Fluid,kVA\nIlam,dry,100\nTotal Garage,,500\nTotal,dry,100\nQueen St,,\nBusiness District,dry,50"
    assert list(ratings(content)) == ["Ilam", "Total Garage", "Total", "Queen St", "Business District"]


def test_a_merged_heading_is_skipped_whatever_it_says():
    content = workbook([["Site", "kVA"], [], ["Ilam", 100]], lambda _, sheet: sheet.merge_range("B4:C4", "Harbour"))
    assert ratings(content) == {"Ilam": [100]}


def test_rows_without_a_true_id_are_bad_and_do_not_merge():
    result = checked("id,kVA\na,50\nN/A,100\nN/A,200")
    assert (verdicts(result), result.bad_rows) == ({"a": "incomplete"}, 2)


def test_a_site_is_not_checked_without_a_transformer_whose_id_was_left_blank():
    content = "Site,kVA,In/Out\na,50,in\n,750,in\nb,50,in\n,750,out"
    assert verdicts(checked(content)) == {"a": "invalid", "b": "incomplete"}


def test_a_row_may_give_its_nearest_exposure():
    (exposure,) = sites_in("Site,In/Out,MVA,Nearest exposure,Exposure distance (m)\na,out,5,building,3")["a"].exposures
    assert (exposure.kind, exposure.distance.to("m")) == ("building", 3)


def test_a_ditto_mark_names_the_site_above():
    assert ratings('Site,kVA\na,50\n"""",750\nb,20\nDitto,30') == {"a": [50, 750], "b": [20, 30]}


@pytest.mark.parametrize("second", ["Site,MVA,Oil (L)", "Substation,Oil (L),kVA", "kVA,Site,Oil (L)"])
def test_a_second_header_with_other_titles_is_refused(second):
    (fault,) = problems(checked, f"Site,kVA,Oil (L)\na,500,300\n\n{second}\nb,50,1000")
    assert (fault.line, "row 4 is a second header" in fault.message) == (4, True)


def test_a_site_whose_cells_sound_like_titles_is_no_header():
    assert list(ratings("Site,Kind,Size\nElm,Vault,Medium")) == ["Elm"]


def test_a_second_header_with_the_same_titles_is_skipped_and_so_are_statistics():
    content = "Site,kVA\nCount Street,500\nSITE,KVA\nb,50\nTOTAL kVA,550\nAverage,275\n2 records found,"
    assert ratings(content) == {"Count Street": [500], "b": [50]}


def test_a_comma_marks_thousands_unless_the_file_hints_otherwise():
    result = checked('Site,kVA,Oil (L)\na,"10,000","25,000"')
    assert [each.read_as for each in result.columns[1:]] == [("10000 kVA",), ("25000 L",)]
    assert "is read as 10000 kVA, since the file has no decimal commas" in result.notes[0]
    for doubtful in ("Site;kVA\na;10,000", 'Site,kVA,kV\na,"10,000","11,000"', 'Site,MVA\na,"1,200"'):
        assert "is ambiguous" in next(checked(doubtful).faults()).message


def test_minutes_under_a_title_in_hours_are_named():
    assert checked("Site,Door (h)\na,1.5\nb,20").notes[0].startswith('In column B, Door (h), row 3: "20 h" is unlikely')


def test_a_sites_points_on_a_map_are_not_further_transformers():
    content = "siteNo,voltage,geometry\n1,33KV,POINT (1 2)\n1,33KV,POINT (1 3)\n,33KV,POINT (5 5)"
    assert ratings(content) == {"1": [None]}
    assert ratings(content, mapping={"rows": "transformers"}) == {"1": [None, None]}
    assert ratings("siteNo,kVA,geometry\n1,50,POINT (1 2)\n1,50,POINT (1 3)") == {"1": [50, 50]}


@pytest.mark.parametrize(
    ("cells", "rating"),
    [("1.250;4", 1250), ("1,500;4", 1500), ("1,500;3.6", 1500), ("1.500;3,6", 1500), ("112.500;3.6", 112.5)],
)
def test_three_digits_after_a_separator(cells, rating):
    assert ratings(f"Site;kVA;Room height (m)\na;{cells}") == {"a": [rating]}


def test_a_long_column_is_settled_as_its_cells_are_alone():
    cells = [f"{whole}{mark}{part:03}" for whole in (1, 45, 112) for mark in ".," for part in range(0, 1000, 25)]
    rows = [f"s{cell};{cell};3.6" for cell in cells]
    together = ratings("\n".join(["Site;kVA;Room height (m)", *rows]))
    for row in rows[::13]:
        id = row.partition(";")[0]
        assert ratings(f"Site;kVA;Room height (m)\n{row}").get(id) == together.get(id)


def test_impossible_values_are_bad_cells_and_unlikely_ones_are_named():
    result = checked("Site,kVA,Primary (kV)\na,750,45252\nb,750,11000\nc,1.5,11")
    assert verdicts(result) == {"a": "invalid", "b": "invalid", "c": "incomplete"}
    assert "made a date of a pair" in next(result.faults()).message
    assert result.notes[0].startswith('In column B, kVA, row 4: "1.5 kVA" is unlikely')


def test_a_rating_may_stand_for_several_units():
    content = 'Site,Qty,MVA\nlist,2,"16, 16"\ntimes,,2 x 8\ndual,1,8/12\nmixed,,"2 x 15/30, 1 x 24"\nodd,3,2 x 8'
    units = {id: [(u.count, u.rating.to("MVA")) for u in site.transformers] for id, site in sites_in(content).items()}
    assert units == {"list": [(2, 16)], "times": [(2, 8)], "dual": [(1, 12)], "mixed": [(2, 30), (1, 24)]}
    assert "is 2 units, but the count is 3" in next(checked(content).faults()).message
    sites = sites_in("Site,MVA\na,2 x 8\nb,8", base=base(count=3))
    assert [site.transformers[0].count for site in sites.values()] == [2, 3]


def test_a_table_with_no_base_is_format_2_and_may_give_jurisdictions():
    site = sites_in("Site,Jurisdiction\na,US-WA")["a"]
    assert (site.format, site.jurisdiction) == (2, "US-WA")


def drafted(tmp_path, content, edit=lambda text: text):
    (tmp_path / "f.csv").write_text(content, "utf-8")
    (tmp_path / "m.yaml").write_text(edit(draft_mapping(tmp_path / "f.csv")), "utf-8")
    return {"mapping": tmp_path / "m.yaml"}


def test_a_drafted_mapping_reads_the_table_as_it_is_read_with_none(tmp_path):
    content = OWN.replace("Owner", '"Own: #1\x1b\n[x]"')
    result = checked(content, **drafted(tmp_path, content))
    assert result.table.rows() == checked(OWN).table.rows()
    assert {each.how for each in result.columns} == {"mapping", "ignored"}


def test_a_draft_guesses_the_id_and_leaves_doubts_to_finish(tmp_path):
    def edit(text):
        text = text.replace("# s_nom", "s_nom")
        return text.replace("# goo: ITS MEANING", "goo: silicone")

    content = "Catalogue\nModell;s_nom;Fluid\nTM-25;0,4;goo\nTM-40;0,63;dry\n"
    assert ratings(content, **drafted(tmp_path, content)) == {"TM-40": [None]}
    assert ratings(content, **drafted(tmp_path, content, edit)) == {"TM-25": [400], "TM-40": [630]}


@pytest.mark.parametrize("needed", [(), tuple(table_facts())], ids=["usual", "every fact"])
def test_the_template_reads_back(needed):
    (titles,) = CalamineWorkbook.from_filelike(io.BytesIO(template(needed))).get_sheet_by_index(0).to_python()
    result = checked(workbook([titles, ["a"]]), mapping={"sheet": "Sites"})
    assert (result.notes, result.bad_rows, len(paths(result))) == ((), 0, len(titles))
    assert set(paths(result).values()) == set(needed) or (not needed and len(titles) < 25)
    assert {"Site ID", "Rating (kVA)", "Oil volume (L)"} <= set(titles)


def test_the_facts_that_a_code_needs():
    assert {"location", "room.door_rating", "transformers.rating"} <= set(facts_needed(["nfpa-70"]))


def test_csv_opens_rightly_in_excel_and_holds_no_escapes():
    def written(content, **options):
        write_csv(checked(content), out := io.BytesIO(), **options)
        return out.getvalue()

    assert written("id\nSüd").startswith(b"\xef\xbb\xbfid,")
    assert written("id\nSüd", marked=False).startswith(b"id,") and written("id\nSouth").startswith(b"id,")
    assert rb"a\x1b[31m\x9b," in written("id\na\x1b[31m\x9b")
