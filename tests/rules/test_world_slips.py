"""Ordinary designs from outside the United States, each with one stated fact that a reviewer would pick up."""

import pytest

import checker
from checker.installation.paths.changes import changed
from tests.rules.test_belied_designs import FRAME, is_met, room, unit
from tests.rules.test_impossible_amounts import of
from tests.support import blank

INDOORS = {"location": "indoor"} | room(level="ground", floor_on_earth=True)
OIL = INDOORS | unit(insulation="mineral oil", rating="630 kVA", primary_voltage="11 kV", liquid_volume="500 L")
DRY = INDOORS | unit(insulation="dry", ventilated=True) | {"vault.required": False}
SEALED = OIL | room(fire_rating="4 h", penetration_rating="4 h", interior_door=False, vents_to_indoors=False)
FANS = SEALED | room(ventilation="mechanical", vent_ducts=False, exhaust_to_outside=True)
SHARED_FANS = {"vault.ventilation_separate": False}
BURIED = OIL | room(level="underground", height="5 m") | {"vault.depth": "2.9 m", "building.floor_area": "150 m2"}
TO_THE_ROOF = {"vault.depth": "1 m"}
BARE = DRY | room(fire_rating="none", suppression="sprinkler") | {"building.sprinklered": True}
LOOSE = FRAME | {"location": "outdoor", "room.level": "ground"} | unit(insulation="dry", anchored=False)
OFFICE = OIL | of("electrical", emergency_equipment=True, emergency_switchboard=False)
PRIVATE = OIL | {"location": "outdoor", "utility.network_substation": False, "guarding.fence_height": "1.8 m"}
ESTER = SEALED | unit(insulation="synthetic ester", rating="1600 kVA", flash_point="320 °C")
ESTER |= room(fire_rating="90 min", construction="concrete", surroundings="noncombustible", combustibles_stored=False)
AT_HAND = unit(clearance_to_combustibles="50 mm")
BASIN = OIL | room(containment_volume="500 L", suppression="co2") | {"firefighting.water_allowance": "0 L"}
SPRINKLED = BASIN | room(containment_volume="600 L", suppression="sprinkler")
SPRINKLED |= {"firefighting.water_allowance": "100 L"}
YARD = OIL | {"location": "outdoor", "substation.kind": "conventional"}
YARD |= of("exposures", kind="building", distance="10 m", distance_from_containment="9 m")
SURVEYED = {"site.acceleration_zone": 6, "equipment.kind": "switchgear"}
SURVEYED |= of("site.survey", geology=5, topography=1, liquefaction=1, equipment_year=1970, equipment_class="120 kV")
SURVEYED |= of("site.survey", anchoring="all", foundations=10, steel_frames=5, conductor_crossings=5, control_panels=5)
SURVEYED |= of("site.survey", generator=10, protection_redundancy=1, relay_year=1995)
SURVEYED |= of("building.survey", design_year=1990, structure="braced steel")
WELL_KEPT = SURVEYED | of("site.survey", control_panels=1, generator=1, steel_frames=10, conductor_crossings=10)
ON_A_DECK = LOOSE | {"transformers.elevation": "0 m"}
del ON_A_DECK["room.level"]
OIL_ON_A_DECK = ON_A_DECK | {"transformers.insulation": "mineral oil"}
ON_THE_BOUNDARY = OIL | of("building", importance="normal", boundary_distance="0.5 m", boundary_wall_combustible=True)
ON_THE_BOUNDARY |= {"building.boundary_wall_ignition_time": "15 min"}
CONTROL_HOUSE = LOOSE | {"building.seismic_system": "conventional concrete wall"}
LOBBY = OIL | room(level="basement", exterior_door=False) | of("vault", exit_lobby=True, exits=1)
PENTHOUSE = SEALED | room(level="roof", floor_on_earth=False, construction="concrete", containment_volume="500 L")
PENTHOUSE |= room(surroundings="noncombustible") | {"building.construction_type": "I"}
TIMBER = {"building.construction_type": "V"}
OVER_A_VOID = OIL | room(floor_on_earth=False, floor_thickness="0 mm", surroundings="noncombustible")
OVER_A_VOID |= {"building.construction_type": "II"}
IN_TOWN = SEALED | unit(primary_voltage="66 kV") | {"substation.urban": True, "building.dedicated": True}
IN_TOWN |= room(vent_ducts=True, switchgear="none") | {"vault.duct_rating": "2 h"}
SHAKEN = FRAME | DRY | {"site.pga": "0.2 g", "building.height": "4 m"}
BOLTED = SHAKEN | unit(weight="3 kN", elevation="0 m", mounting="flexible", anchored=True, anchor_type="ductile")
BOLTED |= unit(anchorage_capacity="0.4 kN")
ON_A_BRACKET = unit(mounting_wall="noncombustible", enclosure_height="3 m")
ON_HANGERS = unit(access="in the open", mounting_wall="none", enclosure_height="3 m")
WITH_A_BREAKER = SURVEYED | {"equipment.kind": "circuit breaker", "equipment.survey.voltage_class": "120 kV"}
UPSTAIRS = SHAKEN | {"building.height": "20 m"} | room(level="upper", floor_on_earth=False, switchgear="same room")
UPSTAIRS |= of("equipment", kind="switchgear", indoors=True, elevation="16 m")
EXTRA_HIGH = SURVEYED | of("site.survey", equipment_class="315 kV SF6", generator=1)
HEAVY_ROOF = SURVEYED | of("building.survey", irregularity="none", roof_and_floor=10, condition="worn")
EARTHQUAKE_CODES = ("nbcc:2020", "nbcc:2015", "obc-earthquake")
OVER_A_STOREY = PENTHOUSE | room(level="upper", floor_thickness="200 mm")
HIGH_UP = UPSTAIRS | room(height="4 m") | unit(elevation="16 m")
OLD_HOUSE = HEAVY_ROOF | of("building.survey", design_year=1960, strategic_importance="seldom occupied")
KIOSK = OIL | {"building.dedicated": True}

CASES = [
    ("cec", "vault", OVER_A_STOREY, room(floor_thickness="0 mm")),
    ("nbcc:2020", "vault-construction", OVER_A_STOREY, room(floor_thickness="0 mm")),
    *((code, "switchgear-anchorage", HIGH_UP, {"equipment.elevation": "4 m"}) for code in EARTHQUAKE_CODES),
    ("hydro-quebec", "building-vulnerability", HEAVY_ROOF, {"building.seismic_system": "concrete moment frame"}),
    ("hydro-quebec", "building-risk", OLD_HOUSE, {"substation.staffed": True}),
    (
        "hydro-quebec",
        "building-risk",
        OLD_HOUSE | {"building.survey.strategic_importance": 0.1},
        {"building.occupants": 2},
    ),
    ("de-eltbau", "own-room", KIOSK, room(combustibles_stored=True)),
    ("de-eltbau", "own-room", KIOSK, room(noncombustibles_stored=True)),
    ("cec", "roof-vault", PENTHOUSE, TIMBER),
    ("de-eltbau", "floor", OVER_A_VOID, TIMBER),
    ("es-rat", "urban-compartments", IN_TOWN, {"vault.duct_rating": "30 min"}),
    ("nzbc", "boundary-wall", ON_THE_BOUNDARY | {"building.dedicated": True}, {"utility.exclusive_control": True}),
    ("nzbc", "boundary-wall", ON_THE_BOUNDARY | {"building.dedicated": True}, {"supply.role": "generator"}),
    ("nzbc", "boundary-wall", ON_THE_BOUNDARY | {"building.occupants": 4999}, {"building.occupants": 5000}),
    *((code, "transformer-anchorage", BOLTED, ON_A_BRACKET) for code in EARTHQUAKE_CODES),
    *((code, "transformer-anchorage", BOLTED, ON_HANGERS) for code in EARTHQUAKE_CODES),
    ("hydro-quebec", "substation-vulnerability", WITH_A_BREAKER, {"equipment.survey.voltage_class": "315 kV"}),
    *((code, "switchgear-anchorage", UPSTAIRS, {"equipment.elevation": "0 m"}) for code in EARTHQUAKE_CODES),
    ("hydro-quebec", "substation-vulnerability", EXTRA_HIGH, unit(primary_voltage="735 kV")),
    ("hydro-quebec", "substation-vulnerability", SURVEYED, {"building.seismic_system": "conventional masonry wall"}),
    ("hydro-quebec", "building-vulnerability", HEAVY_ROOF, {"building.irregularity": "geometry"}),
    ("cec", "vault", FANS | room(construction="concrete", containment_volume="500 L"), SHARED_FANS),
    ("de-eltbau", "ventilation", FANS, SHARED_FANS),
    ("gb-scot", "ventilation", FANS, SHARED_FANS),
    ("nz-cas1", "seals-and-dampers", FANS, SHARED_FANS),
    ("de-eltbau", "depth", BURIED, TO_THE_ROOF),
    ("gb-adb", "basement-smoke-outlets", BURIED, TO_THE_ROOF),
    ("cec", "dry-flooding", DRY | room(flood_protected=False), {"vault.depth": "1.2 m"}),
    ("nbcc:2020", "dry-service-room", BARE, room(suppression="clean agent")),
    ("nbcc:2020", "transformer-anchorage", LOOSE, unit(mounting_wall="noncombustible")),
    ("bca", "switchboard-separation", OFFICE, {"building.escape_height": "65 m"}),
    ("gb-esqcr", "fence", PRIVATE, {"supply.role": "generator"}),
    ("gb-esqcr", "fence", PRIVATE, {"utility.own_building": True}),
    ("es-rat", "own-compartment", ESTER, unit(flash_point="260 °C")),
    ("es-rat", "heat", ESTER, AT_HAND),
    ("nzbc", "surface-temperature", ESTER, AT_HAND),
    (
        "nzfs-letter",
        "switchgear-room",
        OIL | room(switchgear="none"),
        of("equipment", kind="circuit breaker", indoors=True),
    ),
    ("br-al-it37", "containment-volume", BASIN, room(suppression="water mist")),
    ("br-al-it37", "containment-volume", BASIN, room(suppression="foam")),
    ("br-al-it37", "containment-volume", SPRINKLED, room(firefighting_flow="400 L/min")),
    ("br-al-it37", "multi-use-distance", YARD, {"building.use": "hospital"}),
    ("hydro-quebec", "substation-vulnerability", SURVEYED, unit(primary_voltage="315 kV")),
    ("hydro-quebec", "substation-vulnerability", SURVEYED, {"equipment.anchored": False}),
    ("hydro-quebec", "substation-vulnerability", SURVEYED, {"building.seismic_system": "unreinforced masonry"}),
    ("hydro-quebec", "substation-vulnerability", WELL_KEPT, of("equipment", kind="control panel", anchored=False)),
    ("hydro-quebec", "substation-vulnerability", WELL_KEPT, of("equipment", kind="generator", anchored=False)),
    ("nbcc:2020", "transformer-anchorage", ON_A_DECK, {"transformers.on_roof": True}),
    ("nbcc:2015", "transformer-anchorage", ON_A_DECK | {"site.pga": "0.3 g"}, {"transformers.on_roof": True}),
    ("nbcc:2020", "roof-vault", OIL_ON_A_DECK, {"transformers.on_roof": True}),
    ("obc", "roof-vault", OIL_ON_A_DECK, {"transformers.on_roof": True}),
    ("nbcc:2020", "post-disaster-ductility", CONTROL_HOUSE, {"utility.own_building": True}),
    ("nbcc:2015", "post-disaster-ductility", CONTROL_HOUSE, {"utility.own_building": True}),
    ("obc-earthquake", "post-disaster-ductility", CONTROL_HOUSE, {"utility.own_building": True}),
    ("nzbc", "boundary-wall", ON_THE_BOUNDARY, {"utility.own_building": True}),
    ("de-eltbau", "exit-to-outside", LOBBY, {"vault.stair_lobby": True}),
    ("br-al-it37", "separator", OIL | {"spills.oil_separator": True}, room(drain=False)),
]


def warnings(code, design):
    return [each for each in checker.check(changed(blank(), design), [code]).warnings if "relaxes no rule" in each]


@pytest.mark.parametrize(("code", "rule", "design", "change"), CASES)
def test_one_stated_fact_takes_the_pass_away(code, rule, design, change):
    assert is_met(code, rule, design)
    assert not is_met(code, rule, design | change)


@pytest.mark.parametrize(
    ("code", "rule", "design"),
    [
        ("cec", "dry-flooding", DRY | room(flood_protected=True) | {"vault.depth": "1.2 m"}),
        ("nbcc:2020", "transformer-anchorage", BOLTED | unit(on_plinth=True, enclosure_height="150 mm")),
        (
            "nbcc:2020",
            "transformer-anchorage",
            BOLTED | ON_A_BRACKET | unit(elevation="3 m", anchorage_capacity="1 kN"),
        ),
        ("nbcc:2020", "vault-construction", OVER_A_STOREY | TIMBER),
        ("nbcc:2020", "switchgear-anchorage", HIGH_UP | unit(elevation="18 m")),
        ("hydro-quebec", "building-risk", OLD_HOUSE | {"building.occupants": 2, "substation.staffed": False}),
        ("de-eltbau", "own-room", KIOSK | of("equipment", kind="battery rack", indoors=True)),
        ("de-eltbau", "floor", OVER_A_VOID | TIMBER | room(floor_thickness="150 mm")),
        ("de-eltbau", "depth", BURIED | room(level="basement") | {"vault.depth": "1.5 m"}),
        ("nzbc", "surface-temperature", ESTER | AT_HAND | {"building.combustibles_temperature": "60 °C"}),
        ("de-eltbau", "exit-to-outside", LOBBY | of("vault", exits=2, stair_lobby=True)),
        ("hydro-quebec", "substation-vulnerability", SURVEYED | unit(primary_voltage="161 kV")),
    ],
)
def test_a_sound_neighbour_of_those_designs_is_not_doubted(code, rule, design):
    assert is_met(code, rule, design)
    assert warnings(code, design) == []


def test_only_a_storey_below_ground_may_be_smaller_than_a_compartment():
    design = BURIED | room(level="basement") | of("compartments", width="30 m", length="30 m")
    assert is_met("gb-adb", "basement-smoke-outlets", design)
    assert warnings("gb-adb", design) == []
    (warning,) = warnings("gb-adb", design | {"room.level": "ground", "vault.depth": "0 m"})
    assert "So building.floor_area relaxes no rule" in warning


def test_a_spectrum_for_other_ground_gives_one_warning_that_names_each_period():
    (warning,) = warnings("nbcc:2020", FRAME | of("site", site_class="E", spectrum_includes_soil=False))
    assert all(f"sa_{period}" in warning for period in ("0_2", "0_5", "1_0", "2_0", "5_0"))


@pytest.mark.parametrize("required", [True, False])
def test_a_vault_that_only_the_authority_calls_for_is_listed_as_not_checked(required):
    (result,) = checker.check(changed(blank(), DRY | {"vault.required": required}), ["cec"]).codes
    assert ("26-354" in [each.clause for each in result.not_checked]) == required
