"""A register is read for what it says. What is only likely is proposed, and what is left out is named."""

import json

import numpy as np
import pytest

import checker
from checker.fleet.intake.drafting import draft_mapping
from checker.fleet.intake.loading import load_fleet
from checker.storage.tree import parse_document
from tests.fleet.support import checked, ratings, sheets, sites_in, workbook


def loaded(content, name="f.csv", **options):
    content = content.encode() if isinstance(content, str) else content
    return load_fleet(checker.Fleet(name, content=content, **options), (), None)


def read(content):
    return {each.title: (each.path, each.read_as[0]) for each in loaded(content).columns if each.how == "title"}


def proposed(content):
    return {each.title: (each.path, each.unit) for each in loaded(content).columns if each.proposed}


def draft(content, tmp_path):
    return draft_mapping(tmp_path / "f.csv", content.encode())


def layer(*features, **members):
    features = [
        {"type": "Feature", "properties": properties, "geometry": {"type": "Point", "coordinates": [at, 50]}}
        for at, properties in enumerate(features, 1)
    ]
    return json.dumps({"type": "FeatureCollection", "features": features} | members)


RATING, VOLTAGE = "transformers.rating", "transformers.primary_voltage"


@pytest.mark.parametrize(
    ("title", "cell", "fault"),
    [
        ("Door rating", "S200", "smoke class"),
        ("Door rating", "Sa", "smoke class"),
        ("Door rating", "T1", "not a fire rating"),
        ("Wall FRR", "R1-003", "not a fire rating"),
        ("Wall FRR", "EI 120 (planned)", "not a fire rating"),
        ("Wall FRR", "1 h\n30 min", "more than one value"),
        ("Bund volume (L)", "200\n300", "more than one value"),
        ("Bund volume (L)", "200  300", "more than one value"),
        ("Rating (kVA)", "2 x 500\n750", "more than one value"),
        ("Rating (kVA)", "25 (3)", "too far apart"),
        ("Rating (kVA)", "3/50", "too far apart"),
        ("Rating (kVA)", "3 ONAN 333 kVA", "not a number"),
        ("Primary (kV)", "11Δ415 V", "not a"),
    ],
)
def test_a_cell_that_is_not_wholly_one_notation_is_bad(title, cell, fault):
    (found,) = checked(workbook([["Site", title], ["A", cell]])).faults()
    assert fault in found.message


@pytest.mark.parametrize("cell", ["(3) 333 kVA", "(3) 333", '"2 x 333\n1 x 333"'])
def test_a_bank_is_so_many_units(cell):
    (unit,) = sites_in(f"Site,kVA\nA,{cell}")["A"].transformers
    assert (unit.count, unit.rating.to("kVA")) == (3, 333)


@pytest.mark.parametrize(
    ("upper", "lower", "cells", "facts"),
    [
        (",Required,Required,As built,As built", "Fire rating,Door rating,Wall,Doors", "3 h,3 h,1 h,1 h", "wall door"),
        (",Required,,As built,", "Fire rating,Door rating,Wall,Doors", "3 h,3 h,1 h,1 h", "wall door"),
        ("General,Required,As built", "Fire rating,Fire rating", "3 h,1 h", "fire"),
        ("Required,", "Fire rating", "3 h", ""),
        (",Required,As built\n,,", "Fire rating,Door rating", "3 h,1 h", "door"),
        (",,Planned works\n,,", "Wall FRR,Door FRR", "1 h,1 h", "wall door"),
        (",Required:", "Fire rating", "3 h", ""),
        (",2030 target", "Fire rating", "3 h", ""),
        (",Building", "Fire rating", "3 h", ""),
        (",Secondary", "kV", "0.4", ""),
        (",Required", "room.fire_rating", "3 h", ""),
        ("Acme register,,Printed today", "Wall FRR,Door FRR", "1 h,1 h", "wall door"),
    ],
)
def test_an_upper_row_is_part_of_the_titles(upper, lower, cells, facts):
    register = loaded(f"{upper}\nSite,{lower}\nA,{cells}").register
    assert {path: each.text(0) for path, each in register.columns.items()} == {
        f"room.{fact}_rating": "1 h" for fact in facts.split()
    }


def test_a_mapping_may_name_a_column_without_its_group():
    mapping = {"columns": {"Site": "id", "FRR": "room.fire_rating"}}
    assert str(sites_in(",Surveyed\nSite,FRR\nA,1 h", mapping=mapping)["A"].room.fire_rating) == "1 h"


@pytest.mark.parametrize(
    ("title", "cell", "fact"),
    [
        ("SUBSTATION_VOLTAGE", "66/12 kV", (VOLTAGE, "66 kV")),
        ("Primary Winding (kV)", "66", (VOLTAGE, "66 kV")),
        ("Nivel de Tensión (kV)", "20", (VOLTAGE, "20 kV")),
        ("Tensão primária (kV)", "15", (VOLTAGE, "15 kV")),
        ("Nennspannung kV", "20", (VOLTAGE, "20 kV")),
        ("Potência instalada [kVA]", "630", (RATING, "630 kVA")),
        ("Puissance du transformateur (kVA)", "400", (RATING, "400 kVA")),
        ("PowerTransformerCount", "2", ("transformers.count", "2")),
        ("Anzahl Trafos", "2", ("transformers.count", "2")),
        ("Número de transformadores", "2", ("transformers.count", "2")),
        ("Número de transformador", "2", ("transformers.id", "2")),
        ("Volume d'huile (L)", "300", ("transformers.liquid_volume", "300 L")),
        ("Resistencia al fuego", "REI 120", ("room.fire_rating", "REI 120")),
    ],
)
def test_a_title_is_matched_by_its_words(title, cell, fact):
    assert read(f"Site,{title}\nA,{cell}")[title] == fact


@pytest.mark.parametrize(
    ("titles", "cells", "proposals"),
    [
        ("SiteVoltage,transratingwinter", '33,"24, 24"', [(VOLTAGE, "kV"), (RATING, "MVA")]),
        ("voltage,POTENCIA", "13200,112.5", [(VOLTAGE, "V"), (RATING, "kVA")]),
        ("s_nom,type_info", "0.63,0.63 MVA 10/0.4 kV", [(RATING, "MVA"), (VOLTAGE, None)]),
        ("Vermogen (kVA),Vulling", "630,FR3", [(RATING, "kVA"), ("transformers.insulation", None)]),
        ("Qty,Potência instalada [kVA]", "2,630", [(RATING, "kVA")]),
        ("Peak load (kVA),LV kV,Customer count,Condition rating,Travel time", "400,0.4,12,3,30 min", []),
    ],
)
def test_what_is_likely_is_proposed_and_not_read(titles, cells, proposals):
    content = f"Site,{titles}\nA,{cells}"
    assert list(proposed(content).values()) == proposals
    assert not {RATING, VOLTAGE} & set(loaded(content).register.columns)


@pytest.mark.parametrize("content", ["Vermogen (kVA)\n630", "Vermogen,Plaats\n630 kVA,Delft"])
def test_a_table_with_nothing_but_proposals_opens_by_its_draft(content, tmp_path):
    mapping = parse_document(draft(content, tmp_path)).data
    assert loaded(content, mapping=mapping).columns[0].proposed


def test_a_proposal_is_drafted_with_samples_and_read_once_it_is_accepted(tmp_path):
    content = "Site,POTENCIA\nA,112.5"
    text = draft(content, tmp_path)
    assert "  # POTENCIA: transformers.rating (kVA)  # 112.5 = 112.5 kVA\n" in text
    assert ratings(content, mapping=parse_document(text).data) == {"A": []}
    assert ratings(content, mapping=parse_document(text.replace("# POT", "POT")).data) == {"A": [112.5]}


@pytest.mark.parametrize(
    ("content", "sites"),
    [
        ("Potência instalada [kVA];Utilização\n250;40\n630;20\n\n630;20", {2: 250, 3: 630, 5: 630}),
        (",name,sn_mva,vn_hv_kv\n0,,0.4,20.0\n1,,0.63,20.0", {2: 400, 3: 630}),
        ("Town,kVA\nNorthby,250\nNorthby,630\nTotal,880", {2: 250, 3: 630}),
    ],
)
def test_with_no_id_each_row_is_a_site(content, sites):
    assert ratings(content) == {f"row {number}": [rating] for number, rating in sites.items()}


@pytest.mark.parametrize(
    ("title", "cells", "is_id"),
    [
        ("Objekt", ("K-1", "K-2", "K-3"), True),
        ("Objekt", ("K-1", "K-2", "K-2"), False),
        ("Municipio", ("Lugo", "Begonte", "Foz"), False),
        ("Post code", ("N1", "N2", "N3"), False),
        ("Km de red BT", ("0.3", "0.4", "1.2"), False),
        ("Coordenada UTM X", ("155519", "121983", "121984"), False),
    ],
)
def test_a_drafted_id_is_unique_and_no_place_or_measure(tmp_path, title, cells, is_id):
    text = draft("\n".join([f"{title},kVA", *(f"{cell},100" for cell in cells)]), tmp_path)
    assert (parse_document(text).data["columns"].get(title) == "id") == is_id


def test_namesakes_stay_apart_and_a_draft_keeps_them_so(tmp_path):
    content = "Site,Town,kVA\nMill Road,Northby,750\nMill Road,Southby,500\nMill Road,NORTHBY,100"
    sites = {"Mill Road (Northby)": [750, 100], "Mill Road (Southby)": [500]}
    assert ratings(content) == ratings(content, mapping=parse_document(draft(content, tmp_path)).data) == sites
    assert ratings(content, mapping={"ignore": ["Town"]}) == {"Mill Road": [750, 500, 100]}
    content = "Name,Lat,Lon,kVA\nElm,50,1,100\nElm,50.001,1,200\nElm,51,1,300"
    assert ratings(content) == {"Elm (50.000, 1.000)": [100, 200], "Elm (51.000, 1.000)": [300]}


def test_a_count_on_each_named_row_is_the_sites():
    def counts(title):
        site = sites_in(f"Site,{title},Transformer ID,kVA\nA,2,T1,500\nA,2,T2,500")["A"]
        return [unit.count for unit in site.transformers]

    assert (counts("Number of transformers"), counts("Qty"), counts("transformers.count")) == ([1, 1], [2, 2], [2, 2])


def test_a_maps_tags_name_no_site_and_are_no_header():
    tags = {"power": "substation", "substation": "distribution"}
    features = [tags | {"osm_id": at, "name": name} for at, name in enumerate(["Northby", "Southby"], 1)]
    features[1]["substation"] = "Substation"
    assert list(ratings(layer(*features), "f.geojson")) == ["Northby", "Southby"]
    features[1]["name"] = "Northby"
    assert list(ratings(layer(*features), "f.geojson")) == ["1", "2"]


def test_a_property_may_be_called_coordinates():
    content = layer({"id": "A", "kVA": 100}, {"id": "B", "kVA": 1000, "type": "vault", "coordinates": "41.3S 174.8E"})
    assert ratings(content, "f.geojson") == {"A": [100], "B": [1000]}


@pytest.mark.parametrize(
    ("titles", "cells"),
    [
        ("Location Latitude,Location Longitude", "-41.25,174.5"),
        ("Längengrad,Breitengrad", '"174,5","-41,25"'),
        ("Lat,Long", "41°15'S,174°30'E"),
        ("Coordenadas Geográficas", '"-41.25, 174.5"'),
        ("GPS", "41.25S 174.5E"),
        ("lonlat", '"(174.5, -41.25)"'),
        ("geometry", "POINT (174.5 -41.25)"),
        ("geometry,lon,lat", "POINT (351504 312086),174.5,-41.25"),
    ],
)
def test_coordinates_are_kept(titles, cells):
    blank = "," * (titles.count(",") + 1)
    register = loaded(f"Site,kVA,{titles}\nB,50{blank}\nA,2 x 50{blank}\nA,50,{cells}").register
    np.testing.assert_array_equal(register.coordinates, [[np.nan, np.nan], [-41.25, 174.5]])
    assert register.take(np.array([1])).coordinates.tolist() == [[-41.25, 174.5]]


@pytest.mark.parametrize("content", ["Site,X,Y\nA,10,20", "Site,Lat,Lon\nA,312086,351504", "Site,Lat,Lon\nA,0,0"])
def test_a_projected_system_is_never_guessed(content):
    assert loaded(content).register.coordinates is None


def test_coordinates_of_a_map_and_by_a_mapping():
    assert loaded("Site,X,Y\nA,10,20", mapping={"coordinates": ["Y", "X"]}).register.coordinates.tolist() == [[20, 10]]
    square = {"type": "Polygon", "coordinates": [[[1, 50], [3, 50], [3, 52], [1, 52], [1, 50]]]}
    content = json.dumps({"type": "Feature", "properties": {"id": "A"}, "geometry": square})
    assert loaded(content, "f.geojson").register.coordinates.tolist() == [[51, 2]]
    projected = layer({"id": "A"}, crs={"type": "name", "properties": {"name": "EPSG:27700"}})
    assert loaded(projected, "f.geojson").register.coordinates is None


@pytest.mark.parametrize(
    ("content", "left_out"),
    [
        ("Site,kVA,FRR (min)\nA1,750,180\nA2,750,180\nTotal (Northby depot),500,60", ("row 4",)),
        ("Site,kVA,FRR (min)\nA1,250,180\nA2,250,180\nTotal (Northby depot),500,60", ("row 4",)),
        ("Site,kVA\nA1,250\nSubtotal,250\nA2,100\nA3,100\nSubtotal,200\nTotal,450\nAverage,150", ()),
        ("Site,kVA\nA1,250\nMill Road,\nNorth district,\nA2,100", ("row 3",)),
        ("Site,kVA,Town,Owner\nA1,250,,\n,,Northby,me", ("row 3",)),
        ("A0,500,1 h\nSite,kVA,FRR\nA1,250,3 h", ("row 1",)),
    ],
)
def test_a_skipped_row_that_may_be_a_site_is_left_out(content, left_out):
    assert loaded(content).left_out == left_out
    assert loaded(content, mapping={"ignore": left_out}).left_out == ()


def test_a_worksheet_that_may_hold_a_site_is_left_out():
    content = sheets(
        North=[["Site", "kVA", "Fire rating"], ["A", 600, "3 h"]],
        South=[["Substation", "Rating (kVA)", "FRR"], ["B", 500, "1 h"]],
        East=[["C", 500, "1 h"]],
        Notes=[["Revision", 3], ["Ratings are as built."]],
    )
    assert loaded(content).left_out == ('worksheet "South"', 'worksheet "East"')
    assert loaded(content, mapping={"ignore": ["South", "worksheet East"]}).left_out == ()
    assert loaded(content, mapping={"sheet": "North"}).left_out == ()


def test_a_worksheet_with_a_site_in_each_column_is_left_out():
    content = sheets(
        North=[["Site", "kVA", "Fire rating"], ["A", 600, "3 h"]],
        Dock=[["Site", "B"], ["kVA", 500], ["Fire rating", "1 h"]],
    )
    assert loaded(content).left_out == ('worksheet "Dock"',)


@pytest.mark.parametrize(
    ("title", "cell", "in_doubt"),
    [
        ("Lüftung", "keine", ["room.ventilation"]),
        ("Tipo de aceite", "desconocido", ["transformers.insulation"]),
        ("Door swing", "inward", ["room.door_opens_outward"]),
        ("Panic bar", "No", ["room.door_exit_hardware"]),
        ("Combustibles", "Yes", ["room.combustibles_stored"]),
        ("Type", "Ground mounted", []),
        ("Weight (kg)", "2100", []),
        ("Oil weight T1 tank (kg)", "500", ["transformers.liquid_volume"]),
    ],
)
def test_which_unread_columns_put_a_fact_in_doubt(title, cell, in_doubt):
    assert list(loaded(f"Site,kVA,{title}\nA,750,{cell}").register.unread) == in_doubt


@pytest.mark.parametrize(("title", "fact"), [("Kerb height", "room.sill_height"), ("Wanddicke", "room.wall_thickness")])
def test_a_rooms_details_are_read_in_other_words(title, fact):
    assert loaded(f"Site,{title} (mm)\nA,100").register.columns[fact].text(0) == "100 mm"


def test_the_worksheet_of_transformers_is_found_among_a_grid_models():
    content = sheets(
        Nodes=[["Name", "ID", "Unom"], ["", "", "kV"], ["n1", "", 11]],
        Coils=[["Name", "ID", "Type", "Inom"], ["c1", "", "air", 300]],
        Transformers=[
            ["Name", "ID", "Type", "Snom'", "Snom", "Unom1"],
            [*[""] * 3, "MVA", "MVA", "kV"],
            ["t1", "", "", 1, 0.63, 11],
        ],
    )
    assert ratings(content) == {"t1": [630]}
