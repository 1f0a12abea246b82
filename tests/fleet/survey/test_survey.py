"""A register that holds little: its ranking on assumptions, its order of survey, and its map."""

import io
import json

import numpy as np
import polars as pl
import pytest
from python_calamine import CalamineWorkbook

import checker
from checker.fleet.geojson import write_geojson
from checker.fleet.survey.unknowns import column_of, level_values, levels, unknowns
from checker.fleet.survey.workbook import write_survey
from checker.fleet.writing import write_xlsx
from checker.installation.columns import Sites
from tests.fleet.support import checked, installations, sheets, sites_in
from tests.report.support import text_of
from tests.support import problems

THIN = """Site ID,kVA,Voltage (kV),Latitude,Longitude
pole,50,11,51.1,-1.1
=kiosk,1000,11,51.2,-1.3
primary,2 x 24000,33,51.4,-1.2
twin,1000,11,,
unrated,,11,51.3,-1.0
"""
ROOM = {"id": "a", "location": "indoor", "supply.role": "sole supply", "building.dedicated": "true"}
ROOM |= {"room.width": "4 m", "room.length": "5 m", "room.height": "3 m", "room.fire_rating": "2 h"}
ROOM |= {"room.floor_on_earth": "true", "room.detection": "none", "room.suppression": "none"}
ROOM |= {"transformers.rating": "750 kVA", "transformers.insulation": "mineral oil"}
ROOM |= {"transformers.liquid_volume": "600 L", "building.use": "industrial"}


def assessed(content, name="f.csv", **options):
    content = content.encode() if isinstance(content, str) else content
    return checker.assess(checker.Fleet(name, content=content, **options))


def by_id(result):
    return {row["id"]: row for row in result.table.to_dicts()}


def rooms(*changes):
    return pl.DataFrame([ROOM | {"id": f"s{at}"} | change for at, change in enumerate(changes)])


def survey_of(result):
    write_survey(result, book := io.BytesIO())
    return book.getvalue()


def cells_of(book):
    return CalamineWorkbook.from_filelike(io.BytesIO(book)).get_sheet_by_name("Survey").to_python()


@pytest.fixture(scope="module")
def thin():
    return assessed(THIN)


def test_ratings_alone_give_a_ranking_that_is_marked_as_assumed(thin):
    assert thin.table["id"].to_list() == ["primary", "=kiosk", "twin", "pole", "unrated"]
    assert thin.table["screening_rank"].to_list() == [1, 2, 3, 4, None]
    assert thin.table["survey_order"].to_list() == [1, 2, 3, 4, 5]
    for site in thin.table[:4].to_dicts():
        assert 0 < site["screening_loss_p5"] < site["screening_loss"] < site["screening_loss_p95"]
        assert site["screening_rank_highest"] <= site["screening_rank"] <= site["screening_rank_lowest"]
        assert site["screening_basis"] == "assumed" and 1 <= len(site["survey_facts"].split(";")) <= 2
        assert "room." not in site["survey_facts"] and "yard." not in site["survey_facts"]
    assert by_id(thin)["unrated"]["survey_facts"] == "transformers.rating"
    data = json.loads(json.dumps(thin.to_dict()))["screening"]
    assert (data["sites"], data["unranked"]) == (4, 1)
    assert [each["name"] for each in data["assumed_facts"]] == [
        path for path in unknowns().facts if path != "supply.spare"
    ]


def test_what_was_released_says_nothing_on_assumptions(thin):
    assert (thin.assessed, thin.annual_loss) == (0, None) and set(thin.table["status"]) == {"incomplete"}
    assert thin.table["rank"].count() == thin.table["annual_loss"].count() == 0


def test_a_site_with_its_facts_keeps_its_figures_and_its_columns():
    alone = checker.assess(rooms({}))
    mixed = checker.assess(rooms({}, {"room.suppression": None, "transformers.rating": "20 MVA"}))
    assert alone.screening is None and mixed.table.columns[: alone.table.width] == alone.table.columns
    assert mixed.table[0].select(alone.table.columns).equals(alone.table) and mixed.annual_loss == alone.annual_loss
    assert mixed.table.select("screening_rank", "screening_basis").rows() == [(2, "stated"), (1, "assumed")]


def test_one_missing_fact_gives_the_weighted_mean_of_the_sites_that_it_could_be():
    """At 1 MVA a tenth of rooms have sprinklers and a twentieth have gas."""
    could_be = [
        {"room.suppression": each, "transformers.rating": "1 MVA"} for each in ("none", "sprinkler", "co2", None)
    ]
    sites = by_id(checker.assess(rooms(*could_be)))
    losses = [sites[f"s{at}"]["annual_loss"] for at in range(3)]
    assert sites["s3"]["screening_loss"] == pytest.approx(np.average(losses, weights=[85, 10, 5]))
    assert (sites["s3"]["screening_loss_p5"], sites["s3"]["screening_loss_p95"]) == pytest.approx(
        (losses[1], losses[0])
    )
    assert sites["s3"]["survey_facts"] == "room.suppression"


def test_a_site_has_the_same_loss_alone_in_a_fleet_and_in_a_folder(tmp_path):
    blank = dict.fromkeys(("location", "room.width", "transformers.insulation", "supply.role"))
    frame = rooms(blank, blank | {"transformers.rating": "5 MVA"}, blank | {"id": "s1"}, blank | {"room.height": "5 m"})
    together = by_id(checker.assess(frame))
    assert len({site["screening_loss"] for site in together.values()}) == 3
    (tmp_path / "s1.json").write_text(installations(frame)["s1"].model_dump_json(exclude_none=True))
    for source in (frame.filter(id="s1"), checker.Fleet(tmp_path)):
        assert checker.assess(source).table["screening_loss"][0] == pytest.approx(together["s1"]["screening_loss"])


@pytest.mark.parametrize("serves", [{"transformers.step_up": "yes"}, {"supply.role": "generator"}], ids=str)
def test_a_generator_is_asked_first_for_its_spare(serves):
    unit = {"transformers.rating": "300 MVA", "location": "outdoor"} | serves
    spares = {"a": None, "b": "yes", "c": "no"}
    result = checker.assess(pl.DataFrame([unit | {"id": id, "supply.spare": said} for id, said in spares.items()]))
    unknown, spare, none = map(by_id(result).get, spares)
    assert unknown["survey_facts"].startswith("supply.spare") and "supply.spare" not in none["survey_facts"]
    assert unknown["screening_loss_p5"] < spare["screening_loss"] < none["screening_loss"] / 3
    assert unknown["screening_loss_p95"] > none["screening_loss_p5"]
    halfway = (spare["screening_loss"] + none["screening_loss"]) / 2
    assert unknown["screening_loss"] == pytest.approx(halfway, rel=0.03)
    assert "supply.spare" in cells_of(survey_of(result))[0]
    assert "supply.spare" in [each.name for each in result.screening.assumed_facts]


def test_a_frequency_of_each_site_is_used():
    sites = by_id(assessed("id,kVA,risk.fire.frequency\na,500,0.001 /yr\nb,500,0.002 /yr\nc,,0.005 /yr\n"))
    assert sites["b"]["screening_loss"] == pytest.approx(2 * sites["a"]["screening_loss"])


def test_a_site_that_counts_no_transformer_is_not_ranked():
    sites = by_id(assessed("id,kVA,transformers.count\na,500,0\nb,500,1\n"))
    assert (sites["a"]["screening_rank"], sites["a"]["survey_facts"]) == (None, "transformers.count")
    assert sites["b"]["screening_rank"] == 1


def test_draws_follow_their_range_and_a_unit_with_liquid_is_never_dry():
    units = [{"rating": "750 kVA", "liquid_volume": "500 L"}, {"rating": "1 MVA"}]
    sites = Sites.of([checker.load({"format": 2, "id": "a", "transformers": own}) for own in (units[:1], units)])
    column, both = column_of("transformers.liquid_volume"), np.ones(2, dtype=bool)
    litres = 1000 * np.exp(np.log(level_values(sites, column)[0]) @ levels(sites, column.name, both).in_draws)
    assert np.percentile(litres, [5, 50, 95]) == pytest.approx([300, 600, 1200], rel=0.03)
    column = column_of("transformers.insulation")
    codes, chances = level_values(sites, column), levels(sites, column.name, both).chances
    words, liquids = np.array(column.fact.kind.words)[codes], {"mineral oil", "natural ester", "silicone"}
    assert codes.min() >= 0 and set(words[0]) == set(words[1]) == liquids
    assert chances.sum(axis=1) == pytest.approx(1) and chances[:, words[2] == "dry"].ravel() == pytest.approx([0, 0.12])


def test_the_workbook_holds_what_was_known_and_nothing_that_was_assumed(thin):
    book = survey_of(thin)
    assert [row[1] for row in cells_of(book)] == ["id", "primary", "=kiosk", "twin", "pole", "unrated"]
    assert sites_in(book, "s.xlsx") == sites_in(THIN)
    again = assessed(book, "s.xlsx")
    assert again.located().equals(thin.located())
    assert not any(column.how == "doubtful" for column in again.columns)
    assert checked(book, name="s.xlsx").table.sort("id").equals(checked(THIN).table.sort("id"))


def test_each_round_of_survey_sharpens_the_answer_until_the_site_is_assessed():
    truth = ROOM | {"building.dedicated": "no", "building.use": "office", "building.floor_area": "900 m2"}
    result, widths = assessed("id,kVA\na,750\n"), []
    while result.screening and len(widths) < 12:
        site = result.table.row(0, named=True)
        widths.append(site["screening_loss_p95"] - site["screening_loss_p5"])
        titles, row = cells_of(survey_of(result))
        for path in site["survey_facts"].split(";"):
            assert row[titles.index(path)] == ""
            row[titles.index(path)] = truth[path]
        result = assessed(sheets(Survey=[titles, row]), "s.xlsx")
    assert result.assessed == 1 and widths[-1] < widths[0] / 4


def test_a_workbook_that_could_lose_a_transformer_or_has_no_use_is_refused():
    doubtful = "id,transformers.rating (kVA),kVA2\na,500,300\n"
    assert "checker map" in problems(survey_of, assessed(doubtful))[0].message
    rival = "id,kVA,Type short\na,500,630 kVA\n"
    assert "transformers.rating is in doubt" in problems(survey_of, assessed(rival))[0].message
    assert "nothing to survey" in problems(survey_of, checker.assess(rooms({})))[0].message


def test_geojson_has_each_row_at_its_longitude_and_latitude(thin):
    for result in (thin, checked(THIN)):
        write_geojson(result, out := io.BytesIO())
        features = json.loads(out.getvalue())["features"]
        assert [each["properties"] for each in features] == result.table.to_dicts()
        places = {each["properties"]["id"]: each["geometry"] for each in features}
        assert places["pole"] == {"type": "Point", "coordinates": [-1.1, 51.1]} and places["twin"] is None
    assert "latitude" in problems(write_geojson, checked("id,kVA\na,500\n"), io.BytesIO())[0].message


def test_the_report_ranks_and_plots_the_sites(tmp_path):
    checker.report(checker.Fleet("f.csv", content=THIN.encode()), out := tmp_path / "r.html", codes=["nfpa-70"])
    text = text_of(out)
    for words in ("Ranked on assumptions", "Survey these first", "table 7-13", "Highest tenth", "not shown: 1."):
        assert words in text


def test_the_workbook_of_results_lists_both_kinds_of_assumption(thin):
    write_xlsx(thin, out := io.BytesIO())
    names = CalamineWorkbook.from_filelike(io.BytesIO(out.getvalue())).sheet_names
    assert {"Sites", "Assumptions", "Assumed facts"} <= set(names)


def test_the_workbook_says_where_each_site_is_and_reads_back_without_remark():
    table = "Site ID,kVA,Town\na,2 x 500,\nb,50,=Otley\na,300,Leeds\nc,25,\n"
    book = survey_of(assessed(table))
    places = [["id", "Town"], ["a", "Leeds"], ["a", "Leeds"], ["b", "=Otley"], ["c", ""]]
    assert [row[1:3] for row in cells_of(book)] == places
    assert checked(book, name="s.xlsx").notes == ()
    assert cells_of(survey_of(assessed(book, "s.xlsx"))) == cells_of(book)
