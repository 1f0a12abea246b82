- name: an oil unit in a basement
  codes: ["de-eltbau:current"]
  given:
    location: indoor
    room.level: basement
    room.height: 3 m
    room.floor_on_earth: false
    room.floor_thickness: 200 mm
    room.fire_rating: 90 min
    room.surroundings: noncombustible
    room.penetration_rating: 90 min
    room.explosion_protection: venting
    room.interior_door: true
    room.exterior_door: false
    room.door_rating: 30 min
    room.door_self_closing: true
    room.door_opens_outward: true
    room.ventilation: natural
    room.exhaust_to_outside: true
    room.vents_to_indoors: false
    room.vent_ducts: true
    room.vents_covered: true
    room.foreign_services: false
    room.containment_volume: 600 L
    vault.equipment_only: true
    vault.opens_to_stair: false
    vault.opens_from_inside: true
    vault.escape_distance: 8 m
    vault.doors_smoke_tight: true
    vault.exit_lobby: true
    vault.depth: 3 m
    vault.ventilation_separate: true
    vault.duct_rating: 90 min
    vault.liquid_tight: true
    guarding.danger_signs: true
    substation.aisle_height: 2 m
    transformers.insulation: mineral oil
    transformers.primary_voltage: 20 kV
    transformers.liquid_volume: 600 L
  asks: [room.fire_rating, room.wall_rating, room.ceiling_rating, room.floor_rating, room.surroundings,
    room.penetration_rating, room.explosion_protection, room.door_rating, room.door_self_closing, room.door_opens_outward,
    room.ventilation, room.vent_area, room.exhaust_to_outside, room.vents_to_indoors, room.vents_covered,
    room.foreign_services, room.containment_volume, room.combustibles_stored, room.noncombustibles_stored,
    vault.equipment_only, vault.opens_to_stair, vault.escape_distance, vault.doors_smoke_tight, vault.exit_lobby,
    vault.depth, vault.ventilation_separate, vault.duct_rating, vault.liquid_tight, guarding.danger_signs,
    substation.aisle_height, room.floor_thickness, vault.opens_from_inside,
    spills.containment_tight]
