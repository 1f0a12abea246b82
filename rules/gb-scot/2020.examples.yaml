setups:
  room:
    location: indoor
    room.level: ground
    room.floor_on_earth: true
    room.interior_door: true
    transformers.insulation: mineral oil
    transformers.primary_voltage: 11 kV
    transformers.liquid_volume: 600 L

rules:
  enclosure:
    setup: room
    examples:
      - {vary: room.fire_rating, expect: {59 min: fail, 60 min: pass, 61 min: pass}}
      - {given: &bare {room.fire_rating: none}, vary: transformers.liquid_volume,
        expect: {249 L: not_applicable, 250 L: not_applicable, 251 L: fail}}
      - {given: *bare, vary: transformers.primary_voltage, expect: {999 V: not_applicable, 1 kV: not_applicable, 1001 V: fail}}
      - {given: {<<: *bare, transformers.count: 2}, vary: transformers.liquid_volume, expect: {250 L: review, 251 L: fail}}
      - {given: {<<: *bare, transformers.insulation: synthetic ester}, expect: review}
      - {given: *bare, vary: building.dedicated, expect: {true: review, false: fail}}

  spillage:
    setup: room
    examples:
      - {vary: room.containment_volume, expect: {659 L: fail, 660 L: pass, 661 L: pass}}
      - {given: {transformers.count: 2}, vary: room.containment_volume, expect: {1319 L: fail, 1320 L: pass}}
      - given: &apart {transformers.count: 2, room.separate_containment: true}
        vary: room.containment_volume
        expect: {659 L: fail, 660 L: pass}
      - {given: {<<: *apart, room.containment_volume: 660 L}, vary: transformers.own_bund_volume, expect: {659 L: fail, 660 L: pass}}
      - {given: {building.dedicated: true, room.containment_volume: 0 L}, expect: review}

  doors:
    setup: room
    examples:
      - {given: {room.door_self_closing: true}, vary: room.door_rating, expect: {59 min: fail, 60 min: pass, 61 min: pass}}
      - {given: {room.door_self_closing: false}, expect: fail}

  fire-stopping:
    setup: room
    examples:
      - {vary: room.penetration_rating, expect: {59 min: fail, 60 min: pass, 61 min: pass}}

  ventilation:
    setup: room
    examples:
      - {given: {room.vents_to_indoors: true, room.vent_ducts: false}, vary: room.damper_rating,
        expect: {none: fail, 1 min: review, 59 min: review, 60 min: pass, 61 min: pass}}
      - {given: {room.vents_to_indoors: false, room.vent_ducts: true}, vary: vault.duct_rating,
        expect: {59 min: review, 60 min: pass, 61 min: pass}}
      - {given: {room.vents_to_indoors: true, room.vent_ducts: true, room.damper_rating: none}, vary: vault.duct_rating,
        expect: {59 min: fail, 60 min: review}}

  travel-distance:
    setup: room
    examples:
      - {given: {vault.exits: 1}, vary: vault.escape_distance, expect: {8.9 m: pass, 9 m: pass, 9.1 m: fail}}
      - {given: {vault.exits: 2}, vary: vault.escape_distance, expect: {17.9 m: pass, 18 m: pass, 18.1 m: fail}}
      - {given: {vault.exits: 1, vault.escape_distance: 5 m, room.width: 4 m, room.length: 30 m}, expect: unknown}
      - {given: {vault.exits: 1, vault.escape_distance: 9 m, room.width: 17 m, room.length: 17 m}, expect: unknown}

  plant-room-travel-distance:
    setup: room
    examples:
      - {given: {transformers.liquid_volume: 200 L, vault.exits: 1}, vary: vault.escape_distance,
        expect: {17.9 m: pass, 18 m: pass, 18.1 m: fail}}
      - {given: {transformers.liquid_volume: 200 L, vault.exits: 2}, vary: vault.escape_distance,
        expect: {44.9 m: pass, 45 m: pass, 45.1 m: fail}}
      - {given: {transformers.liquid_volume: 200 L, vault.escape_distance: 50 m, building.dedicated: true}, expect: review}

  inner-room:
    setup: room
    examples:
      - {vary: vault.access_room, expect: {false: pass, true: fail}}

  door-swing:
    setup: room
    examples:
      - {vary: room.door_opens_outward, expect: {true: pass, false: fail}}

  stair-lobby:
    setup: room
    examples:
      - {vary: vault.opens_to_stair, expect: {false: pass, true: fail}}

  emergency-lighting:
    setup: room
    examples:
      - {vary: firefighting.emergency_lighting, expect: {true: pass, false: review}}

  basement-smoke-outlets:
    setup: room
    examples:
      - {given: {room.level: basement, vault.depth: 6 m}, vary: building.floor_area,
        expect: {199 m2: pass, 200 m2: pass, 201 m2: review}}
      - {given: {room.level: basement, building.floor_area: 500 m2}, vary: vault.depth,
        expect: {4.4 m: pass, 4.5 m: pass, 4.6 m: review}}
      - {expect: not_applicable}

  oil-switchgear:
    setup: room
    examples:
      - {given: {transformers.liquid_volume: 200 L}, vary: room.switchgear, expect: {same room: review, separate room: not_applicable}}
      - {given: {room.switchgear: same room}, expect: not_applicable}

  on-a-roof:
    setup: room
    examples:
      - {given: {location: outdoor, room.floor_on_earth: false}, vary: room.level, expect: {roof: review, ground: not_applicable}}
