setups:
  room:
    location: indoor
    room.level: ground
    room.floor_on_earth: true
    room.fire_rating: 90 min
    room.penetration_rating: 90 min
    room.interior_door: true
    room.door_rating: 30 min
    room.door_self_closing: true
    vault.opens_from_inside: true
    room.ventilation: natural
    room.exhaust_to_outside: true
    room.vents_to_indoors: false
    vault.doors_smoke_tight: true
    transformers.insulation: mineral oil
    transformers.primary_voltage: 20 kV
    transformers.liquid_volume: 600 L

rules:
  own-room:
    setup: room
    examples:
      - {vary: vault.equipment_only, expect: {true: pass, false: fail}}
      - {given: {vault.equipment_only: false}, vary: transformers.primary_voltage,
        expect: {999 V: not_applicable, 1 kV: not_applicable, 1001 V: fail}}
      - {given: {building.dedicated: true}, expect: not_applicable}
      - {given: {building.dedicated: true}, vary: vault.equipment_only, expect: {true: not_applicable, false: fail}}
      - given: &plant {building.dedicated: true, equipment.kind: generator, equipment.indoors: true}
        vary: equipment.indoors
        expect: {true: unknown, false: not_applicable}
      - {given: {<<: *plant, vault.equipment_only: false}, expect: fail}
      - {given: {<<: *plant, equipment.kind: switchgear}, expect: not_applicable}
      - {given: {location: outdoor}, expect: not_applicable}

  way-out:
    setup: room
    examples:
      - {given: {room.door_opens_outward: true}, vary: vault.opens_to_stair, expect: {true: fail, false: pass}}
      - {given: {room.interior_door: false}, vary: room.door_opens_outward, expect: {true: pass, false: fail}}
      - {given: {room.interior_door: false, room.door_opens_outward: true, vault.opens_from_inside: false}, expect: fail}

  escape-distance:
    setup: room
    examples:
      - {vary: vault.escape_distance, expect: {34.9 m: pass, 35 m: pass, 35.1 m: fail}}

  height:
    setup: room
    examples:
      - {vary: room.height, expect: {1.99 m: fail, 2 m: pass, 2.01 m: pass}}

  aisle-height:
    setup: room
    examples:
      - {vary: substation.aisle_height, expect: {1.79 m: review, 1.8 m: pass, 1.81 m: pass}}

  foreign-services:
    setup: room
    examples:
      - {vary: room.foreign_services, expect: {true: review, false: pass}}

  enclosure:
    setup: room
    examples:
      - {vary: room.fire_rating, expect: {89 min: fail, 90 min: pass, 91 min: pass}}
      - {vary: room.penetration_rating, expect: {89 min: review}}

  arc-pressure:
    setup: room
    examples:
      - {vary: room.explosion_protection, expect: {venting: pass, containment: pass, none: review}}

  interior-doors:
    setup: room
    examples:
      - {vary: room.door_rating, expect: {29 min: fail, 30 min: pass, 31 min: pass}}
      - {given: {vault.doors_smoke_tight: false}, expect: fail}
      - {given: {room.door_self_closing: false}, expect: fail}

  signs:
    setup: room
    examples:
      - {vary: guarding.danger_signs, expect: {true: pass, false: fail}}

  exit-to-outside:
    setup: room
    examples:
      - {given: {vault.exit_lobby: false}, vary: room.exterior_door, expect: {true: pass, false: fail}}
      - {given: {room.exterior_door: false, vault.exit_lobby: true}, expect: pass}
      - {given: {transformers.insulation: synthetic ester}, expect: not_applicable}
      - {given: {transformers.insulation: synthetic ester, transformers.liquid_listed: false}, expect: unknown}

  depth:
    setup: room
    examples:
      - {given: {room.level: basement}, vary: vault.depth, expect: {3.99 m: pass, 4 m: pass, 4.01 m: fail}}

  not-upstairs:
    setup: room
    examples:
      - {given: {room.floor_on_earth: false}, vary: room.level, expect: {ground: pass, basement: pass, upper: fail, roof: fail}}

  ventilation:
    setup: room
    examples:
      - {given: {room.vent_ducts: false}, vary: room.vents_to_indoors, expect: {false: pass, true: fail}}
      - {given: {room.vent_ducts: true, room.vents_covered: true}, vary: vault.ventilation_separate,
        expect: {true: pass, false: fail}}
      - {given: {room.vent_ducts: true, room.vents_covered: false}, expect: fail}

  ducts:
    setup: room
    examples:
      - {given: {room.vent_ducts: true}, vary: vault.duct_rating, expect: {89 min: fail, 90 min: pass, 91 min: pass}}

  floor:
    setup: room
    examples:
      - {vary: room.surroundings, expect: {fire resistant: pass, noncombustible: pass, combustible: review}}
      - given: {room.surroundings: fire resistant, room.floor_on_earth: false, building.construction_type: V}
        vary: room.floor_thickness
        expect: {0 mm: review, 0.5 mm: pass, 150 mm: pass}
      - given: {room.surroundings: noncombustible, room.floor_on_earth: false, room.floor_thickness: 0 mm}
        vary: building.construction_type
        expect: {II: pass, V: review}

  catch-the-liquid:
    setup: room
    examples:
      - {given: {vault.liquid_tight: true}, vary: room.containment_volume, expect: {0 L: fail, 599 L: review, 600 L: pass}}
      - {given: {vault.liquid_tight: false}, expect: fail}
      - {given: &tight {vault.liquid_tight: true, vault.trapped_drain: false, room.containment_volume: 2000 L},
        vary: transformers.count, expect: {2: pass, 3: pass, 4: review}}
      - {given: *tight, vary: transformers.liquid_volume, expect: {999 L: pass, 1000 L: pass, 1001 L: review}}
      - {given: {<<: *tight, vault.trapped_drain: true, transformers.count: 4}, expect: pass}
