"""An amount that is only a token, or that cannot fit beside another, earns nothing. The ordinary amount still does."""

import pytest

import checker
from checker.installation.paths.changes import changed
from tests.rules.test_belied_designs import ANCHORED, DRY, FRAME, OIL, is_met, room, unit
from tests.support import blank


def of(section, **facts):
    return {f"{section}.{name}": value for name, value in facts.items()}


OUTDOORS = {"location": "outdoor"}
BASEMENT = OIL | room(level="basement") | {"vault.depth": "2.5 m", "building.floor_area": "180 m2"}
UTILITY = OIL | room() | of("utility", exclusive_control=True, own_building=True) | {"building.use": "industrial"}
DETACHED = OIL | room(fire_rating="none") | {"building.dedicated": True}
CONCRETE = OIL | room(construction="concrete", fire_rating="3 h", wall_thickness="150 mm", floor_on_earth=False)
SMALL = room(width="3 m", length="4 m", height="2.2 m")
BUNDED = OIL | room(containment_volume="30000 L", width="5 m", length="6 m")
VENTED = OIL | room(ventilation="natural", ventilation_adequate=True, vent_area="2 m2")
FANS = OIL | room(ventilation="mechanical", ventilation_adequate=True) | {"vault.required": True}
FANS |= of("vault", airflow="40 m3/min", ventilation_separate=True, ventilation_stops=True)
VENTS_INDOORS = room(vents_to_indoors=True, exhaust_to_outside=False)
DEEP = {"vault.depth": "6 m"}
BLAST = OIL | room(explosion_protection="venting", external_wall=False, level="ground")
LOW_VOLTAGE = room(fire_rating="none") | unit(insulation="mineral oil", primary_voltage="690 V", rating="2000 kVA")
STOREY = FRAME | of("building", importance="post-disaster", storeys=1)
SPRINKLERED = DRY | room(suppression="sprinkler") | {"building.sprinklered": True}
MIST = OIL | room(suppression="water mist", containment_volume="5000 L", firefighting_flow="100 L/min")
FENCED = OIL | OUTDOORS | {"room.qualified_access_only": True} | of("guarding", barrier="fence", fence_height="2.4 m")
BARE = FENCED | unit(enclosed=False) | of("guarding", fence_distance="5 m", fence_to_enclosures="1.5 m")
SMALL_OIL = room(surroundings="fire resistant", oil_fire_contained=True, fire_rating="1 h", suppression="none")
SMALL_OIL |= unit(insulation="mineral oil", rating="45 kVA", primary_voltage="480 V")
ESTER = OIL | room(fire_rating="none", suppression="none", combustibles_stored=False, containment_volume="5000 L")
ESTER |= unit(insulation="natural ester", liquid_listed=True, listing_restrictions_met=True, clearance_to_walls="1 m")
ESTER |= {"building.construction_type": "I"}
WALLED = OIL | OUTDOORS | unit(height="2.5 m")
WALLED |= of("exposures", kind="building", construction="combustible", distance="2 m", firewall_rating="2 h")
BOUNDARY = OIL | OUTDOORS | of("exposures", kind="boundary", distance="1 m") | {"yard.nothing_else_near": True}
OWN_BUND = OIL | OUTDOORS | unit(own_bund_volume="5000 L") | {"firefighting.water_allowance": "1000 L"}
PAIR = OIL | room(separate_containment=True) | unit(count=2) | {"substation.units_screened": True}
LOW_WALL = OIL | OUTDOORS | of("exposures", kind="building", construction="noncombustible", habitable=True)
LOW_WALL |= of("exposures", distance="4 m", distance_from_containment="2 m", firewall_rating="3 h", height="3 m")
LOW_WALL |= of("exposures", firewall_from_containment="1.6 m", firewall_past_containment="10 m", firewall_height="4 m")
LOW_WALL |= {"room.level": "ground"}
DUSTY = DRY | room(harsh_atmosphere=True, pressurised=True)
NO_EMERGENCY = of("electrical", emergency_switchboard=False, emergency_equipment=False)
PROTECTED = unit(insulation="askarel", networked=False, secondary_voltage="480 V")
PROTECTED |= of("pcb", near_commercial_building=True, low_current_protection=True)
LIVE = OIL | room() | unit(serviced_live=True, width="1 m", working_space_width="6 m")

CASES = [
    # A building's size and use
    ("gb-adb", "basement-smoke-outlets", BASEMENT, room(width="15 m", length="15 m")),
    ("osha-1910", "oil-vault", UTILITY, {"building.occupants": 400}),
    ("osha-1910", "oil-vault", UTILITY, {"building.occupants": 400, "substation.staffed": True}),
    ("osha-1910", "oil-vault", UTILITY, {"building.storeys": 30}),
    ("bca", "separation", DETACHED, {"building.occupants": 400, "substation.staffed": True}),
    ("bca", "separation", DETACHED, {"building.escape_height": "90 m"}),
    ("bca", "separation", DETACHED, unit(special_use="electric furnace")),
    ("bca", "switchgear-partitions", NO_EMERGENCY, {"building.use": "hospital"}),
    ("nzbc", "cladding", room() | {"building.storeys": 1}, {"building.height": "60 m"}),
    ("nzbc", "cladding", room(level="ground") | {"building.storeys": 1}, room(ceiling_penetrations=True)),
    ("nbcc:2020", "post-disaster-stiffness", STOREY, {"building.softer_storey": True}),
    (
        "nbcc:2020",
        "post-disaster-stiffness",
        STOREY | of("building", storeys=3, softer_storey=False),
        {"building.irregularity": "stiffness"},
    ),
    (
        "nbcc:2020",
        "dry-service-room",
        SPRINKLERED | room(suppression=None, fire_rating="none"),
        of("compartments", sprinklered=False),
    ),
    (
        "nz-cas1",
        "alarm-reaches-sleepers",
        room(level="basement") | {"building.sleeping_above": False},
        of("building", use="residential", storeys=2),
    ),
    # Weights and shaking
    ("nbcc:2020", "base-shear", FRAME, of("building", width="40 m", length="40 m", storeys=4)),
    ("nbcc:2020", "base-shear", FRAME | {"building.height": "55 m"}, {"building.storeys": 2}),
    ("nbcc:2020", "transformer-anchorage", ANCHORED | DRY | unit(liquid_volume=None), unit(weight="0.1 kN")),
    (
        "nbcc:2020",
        "heavy-transformer",
        ANCHORED | {"building.floor_weight": "400 kN"},
        {"building.floor_weight": "4000 kN"},
    ),
    (
        "nbcc:2020",
        "transformer-anchorage",
        ANCHORED | {f"site.spectral_acceleration.sa_{at}": "0.01 g" for at in ("0_2", "0_5", "1_0", "2_0", "5_0")},
        {"site.pga": "0.5 g"},
    ),
    # A room's fabric, and what fits in it
    ("bca", "separation", CONCRETE, room(wall_thickness="45 mm")),
    ("bca", "separation", CONCRETE, {"vault.roof_thickness": "30 mm"}),
    ("bca", "separation", CONCRETE, room(floor_thickness="30 mm")),
    ("nfpa-70", "oil-vault", SMALL_OIL, room(fire_rating="1 min")),
    ("nfpa-70", "oil-vault", SMALL_OIL, room(containment_volume="0 L", sill_height="0 mm", interior_door=True)),
    ("nfpa-70", "less-flammable-indoors", ESTER, unit(clearance_to_combustibles="0.2 m")),
    ("nfpa-70", "vent-ducts", FANS | room(vent_ducts=True, ducts_fire_resistant=True), {"vault.duct_rating": "1 min"}),
    ("nz-network-2", "position", room(external_wall=True), room(level="underground")),
    ("de-eltbau", "not-upstairs", OIL | room(level="ground"), unit(elevation="60 m")),
    ("de-eltbau", "arc-pressure", BLAST, room(ceiling_penetrations=True)),
    ("nz-cas1", "separation", OUTDOORS | {"room.interior_door": True}, {"room.ceiling_penetrations": True}),
    ("es-rat", "aisle-height", OIL | room() | {"substation.aisle_height": "2.5 m"}, SMALL),
    (
        "es-rat",
        "aisle-width",
        OIL | room() | of("substation", aisle_width="1.5 m", aisle_use="operating one side"),
        room(width="1.2 m"),
    ),
    ("nfpa-70-electrical", "entrance", LIVE | of("guarding", entrance_width="1 m", entrance_height="2.4 m"), SMALL),
    ("nfpa-70-electrical", "high-voltage-width", LIVE, SMALL),
    (
        "nzfs-letter",
        "exterior-access",
        room(exterior_door=True, exterior_door_width="1 m", exterior_door_height="2.4 m"),
        SMALL,
    ),
    ("nfpa-70", "vent-area", VENTED | room(vent_area="200 m2"), SMALL),
    ("fm-5-4:2025", "wall-clearance", OIL | SMALL | unit(clearance_to_walls="1 m"), unit(width="3 m")),
    ("gb-scot", "spillage", BUNDED, room(width="2 m", length="2 m")),
    ("gb-scot", "spillage", BUNDED, unit(containment_area="0.5 m2")),
    ("fm-5-4:2025", "containment-for-each", PAIR, unit(clearance_to_units="0 m")),
    ("fm-5-4:2025", "containment-for-each", PAIR, room(containment_volume="0 L")),
    ("es-rat", "screens", PAIR, unit(clearance_to_units="0 m")),
    ("nzfs-letter", "plinths", room() | unit(on_plinth=True), unit(enclosure_height="0 m")),
    # Air
    ("nfpa-70", "cooling", VENTED, room(vent_area="0.01 m2")),
    ("nfpa-70", "cooling", FANS, {"vault.airflow": "0.1 m3/min"}),
    ("fm-5-4:2025", "cooling", OIL | room(ventilation_adequate=True), room(ventilation="none")),
    ("fm-5-4:2025", "clean-air", DUSTY, room(ventilation="natural")),
    (
        "fm-5-4:2005",
        "askarel-exhaust",
        unit(insulation="askarel") | room(exhaust_to_outside=True, vent_ducts=False, external_wall=False),
        {"building.sleeping_above": True},
    ),
    # Water
    ("cbc", "room-sprinklers", SPRINKLERED, {"firefighting.water_duration": "1 min"}),
    ("fm-5-4:2025", "special-system-containment", MIST, room(firefighting_flow="0 L/min")),
    ("nbcc:2020", "vault-separation", MIST | room(fire_rating="2 h"), room(firefighting_flow="0 L/min")),
    (
        "br-al-it37",
        "cooling",
        OIL | OUTDOORS | unit(liquid_volume="30000 L") | {"firefighting.hose_cooling": True},
        {"firefighting.hose_flow": "1 L/min"},
    ),
    (
        "br-al-it37",
        "containment-volume",
        OWN_BUND,
        {"room.suppression": "water spray", "firefighting.spray_flow": "3800 L/min"},
    ),
    # Units
    ("de-eltbau", "enclosure", LOW_VOLTAGE, unit(rating="40 MVA")),
    ("gb-scot", "enclosure", LOW_VOLTAGE, unit(liquid_volume="20000 L")),
    ("cec", "dry-drips", DRY | OUTDOORS | unit(drip_protected=True), unit(weatherproof=False)),
    ("nfpa-70", "dry-outdoor-enclosure", DRY | OUTDOORS | unit(weatherproof=True), unit(drip_protected=False)),
    ("pcb", "low-current-faults", PROTECTED, unit(primary_device="none", disconnect="none")),
    (
        "cec",
        "outdoor-access",
        OIL | OUTDOORS | unit(enclosure_height="4 m") | {"room.qualified_access_only": False},
        unit(access="readily accessible"),
    ),
    # Yards
    ("cec", "outdoor-access", FENCED, {"guarding.fence_height": "0.3 m"}),
    ("cec", "fence-clearance", BARE, of("exposures", kind="boundary", distance="0.3 m")),
    ("nfpa-70-electrical", "fence-distance", BARE, of("exposures", kind="boundary", distance="0.3 m")),
    ("cec", "outdoor-distance", WALLED, {"exposures.firewall_height": "0.3 m"}),
    ("cec", "outdoor-distance", WALLED, {"exposures.firewall_above": "-1 m"}),
    ("cec", "outdoor-distance", WALLED, {"exposures.firewall_beyond": "-1 m"}),
    ("cec", "outdoor-distance", BOUNDARY, {"exposures.habitable": True}),
    ("cec", "outdoor-distance", BOUNDARY | {"exposures.distance": "0 m"}, {"exposures.overhangs": True}),
    ("es-rat", "outdoor-pit", OWN_BUND, {"spills.containment_tight": False}),
    ("br-al-it37", "containment-volume", OWN_BUND, {"yard.open_drains": True}),
    ("fm-5-4:2025", "to-buildings", LOW_WALL, of("exposures", height="0.2 m", firewall_height="1 m")),
    ("wac-296-46b", "grade", OIL | OUTDOORS | {"yard.drains_away": True}, {"room.level": "roof"}),
]


@pytest.mark.parametrize(("code", "rule", "design", "against"), CASES)
def test_what_cannot_be_no_longer_meets_the_rule(code, rule, design, against):
    assert is_met(code, rule, design)
    assert not is_met(code, rule, design | against)


@pytest.mark.parametrize(
    ("code", "rule", "design"),
    [
        ("gb-adb", "basement-smoke-outlets", BASEMENT | of("building", width="20 m", length="20 m", occupants=60)),
        ("gb-adb", "basement-smoke-outlets", BASEMENT | of("building", width="40 m", length="40 m")),
        ("gb-adb", "basement-smoke-outlets", BASEMENT | of("building", storeys=2, occupants=3000)),
        ("gb-scot", "basement-smoke-outlets", BASEMENT | DEEP | of("building", width="40 m", length="40 m")),
        ("nbcc:2020", "vault-own-ventilation", FANS | VENTS_INDOORS),
        ("obc", "vault-own-ventilation", FANS | VENTS_INDOORS),
        ("osha-1910", "oil-vault", UTILITY | {"building.occupants": 4, "building.storeys": 3}),
        ("osha-1910", "oil-vault", UTILITY | {"building.occupants": 40, "substation.staffed": True}),
        ("osha-1910", "oil-vault", UTILITY | {"building.occupants": 400, "supply.role": "generator"}),
        ("nbcc:2020", "base-shear", FRAME | of("building", width="10 m", length="12 m", storeys=2)),
        ("bca", "separation", CONCRETE | room(wall_thickness="100 mm", floor_thickness="100 mm")),
        ("gb-scot", "spillage", BUNDED | room(width="2 m", length="2 m") | {"vault.trapped_drain": True}),
        ("osha-1910", "oil-vault", UTILITY | of("building", storeys=15, escape_height="72 m")),
        ("osha-1910", "oil-vault", UTILITY | {"building.escape_height": "95 m", "supply.role": "generator"}),
        ("bca", "separation", CONCRETE | room(fire_rating="4 h", wall_thickness="75 mm")),
        ("bca", "separation", CONCRETE | {"vault.roof_thickness": "50 mm"}),
        ("bca", "separation", CONCRETE | room(fire_rating="2 h", floor_thickness="38 mm")),
        ("gb-scot", "spillage", BUNDED | room(width="3 m", length="3 m", containment_volume="54000 L")),
        ("gb-scot", "spillage", BUNDED | unit(containment_area="3 m2")),
        ("nfpa-70", "cooling", FANS | unit(rating="2500 kVA") | {"vault.airflow": "2 m3/min"}),
        ("nfpa-70", "cooling", VENTED | unit(rating="20 MVA", liquid_volume="9000 L") | room(vent_area="0.2 m2")),
        ("nzbc", "cladding", room() | of("building", storeys=1, height="30 m")),
        ("nzbc", "cladding", room() | of("building", storeys=1, height="60 m", use="industrial")),
        ("de-eltbau", "arc-pressure", BLAST | room(level="basement")),
        ("cec", "outdoor-distance", WALLED | {"exposures.firewall_height": "3 m"}),
        ("cec", "fence-clearance", BARE | of("exposures", kind="boundary", distance="1.5 m")),
    ],
)
def test_an_ordinary_design_still_meets_the_rule_with_no_conflict(code, rule, design):
    assert is_met(code, rule, design)
    assert [each for each in checker.check(changed(blank(), design), [code]).warnings if "relaxes no" in each] == []


@pytest.mark.parametrize(
    ("code", "rule"), [("nbcc:2020", "vault-dampers"), ("gb-adb", "own-extract"), ("de-eltbau", "ventilation")]
)
def test_fans_that_vent_indoors_still_answer_to_the_rules_about_where_air_goes(code, rule):
    assert not is_met(code, rule, FANS | VENTS_INDOORS | room(damper_rating="none"))
