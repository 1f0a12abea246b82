setups:
  vault:
    location: indoor
    building.sprinklered: true
    room.fire_rating: 2 h
    room.floor_on_earth: true
    room.interior_door: true
    room.door_rating: 90 min
    room.door_self_closing: true
    room.vents_to_indoors: true
    room.damper_rating: 90 min
    room.penetration_rating: 2 h
    room.suppression: none
    room.detection: smoke
    room.door_opens_outward: true
    room.door_panic_hardware: false
    room.door_exit_hardware: false
    transformers.insulation: mineral oil
    transformers.rating: 1000 kVA
    transformers.primary_voltage: 40 kV

rules:
  room-sprinklers:
    setup: vault
    examples:
      - {vary: room.fire_rating, expect: {119 min: fail, 2 h: pass, 121 min: pass}}
      - {vary: room.detection, expect: {smoke and heat: pass, heat: fail, none: fail}}
      - {vary: firefighting.alarm, expect: {true: pass, false: unknown}}
      - {given: {firefighting.alarm: false, vault.on_building_alarm: true}, expect: pass}
      - {vary: room.door_rating, expect: {89 min: review, 90 min: pass, 91 min: pass}}
      - given: {room.switchgear: separate room}
        vary: room.switchgear_partition_rating
        expect: {none: unknown, 119 min: unknown, 2 h: pass, unknown: pass}
      - given: {room.switchgear: separate room, room.fire_rating: null, room.wall_rating: 2 h, room.ceiling_rating: 2 h}
        vary: room.switchgear_partition_rating
        expect: {1 h: unknown, 2 h: pass}
      - {vary: room.door_self_closing, expect: {true: pass, false: review}}
      - {vary: room.damper_rating, expect: {89 min: review, 90 min: pass, 91 min: pass}}
      - {given: {room.interior_door: false}, vary: room.door_rating, expect: {none: pass, 1 min: unknown, 89 min: unknown, 90 min: pass}}
      - {given: {room.vents_to_indoors: false}, vary: room.damper_rating, expect: {none: pass, 1 min: unknown, 89 min: unknown, 90 min: pass}}
      - {vary: room.penetration_rating, expect: {119 min: review, 2 h: pass, 121 min: pass}}
      - {given: {room.fire_rating: 1 h}, vary: room.suppression, expect: {sprinkler: pass, water spray: review, co2: review}}
      - {given: {room.detection: none, room.suppression: co2}, expect: fail}
      - given: {room.fire_rating: 1 h, room.surroundings: noncombustible, transformers.insulation: dry}
        vary: room.combustibles_stored
        expect: {false: review, true: fail}
      - given: {building.sprinklered: false, room.fire_rating: 1 h}
        vary: building.escape_height
        expect: {75 ft: not_applicable, 76 ft: review}
      - {given: {location: outdoor}, expect: not_applicable}
      - {given: {building.escape_height: 200 ft}, vary: building.sprinklered, expect: {true: pass, false: review}}
      - given: {building.escape_height: 200 ft, room.suppression: sprinkler}
        vary: building.sprinklered
        expect: {true: pass, false: review}

  high-rise-detector:
    setup: vault
    examples:
      - given: {room.detection: heat}
        vary: building.escape_height
        expect: {74 ft: not_applicable, 75 ft: not_applicable, 76 ft: fail}
      - {given: {building.escape_height: 100 ft}, vary: vault.on_building_alarm, expect: {true: pass, false: fail}}
      - {given: {building.escape_height: 100 ft, room.detection: none, room.suppression: sprinkler}, expect: pass}
      - {given: {building.escape_height: 60 ft, building.storeys: 20, room.detection: none}, expect: unknown}
      - {given: {room.detection: none}, vary: building.storeys, expect: {1: not_applicable, 2: unknown}}
      - {given: {building.escape_height: 100 ft, building.storeys: 1, room.detection: none}, expect: fail}
      - {given: {building.escape_height: 100 ft, room.detection: none, room.suppression: water spray}, expect: review}

  emergency-lighting:
    setup: vault
    examples:
      - {vary: firefighting.emergency_lighting, expect: {true: pass, false: fail}}
      - given: &no_vault {transformers.insulation: dry, transformers.rating: 45 kVA, transformers.primary_voltage: 480 V,
          vault.required: false, firefighting.emergency_lighting: false}
        expect: review

  vault-doors:
    setup: vault
    examples:
      - {vary: room.door_panic_hardware, expect: {true: pass, false: fail}}
      - {given: {room.door_exit_hardware: true}, vary: room.door_opens_outward, expect: {true: pass, false: fail}}
      - {given: *no_vault, vary: vault.required, expect: {true: fail, false: not_applicable}}
      - {given: {room.interior_door: false}, vary: room.exterior_door, expect: {true: fail, false: not_applicable}}
      - {given: {room.interior_door: false, room.exterior_door: false, guarding.door_distance: 2 m}, expect: unknown}

  switchgear-doors:
    setup: vault
    examples:
      - {given: {<<: *no_vault, room.switchgear: same room}, vary: room.door_panic_hardware, expect: {true: pass, false: review}}
      - {given: {<<: *no_vault, room.switchgear: separate room}, expect: not_applicable}
      - given: {<<: *no_vault, room.switchgear: separate room, room.door_opens_outward: false, transformers.disconnect: in sight}
        vary: transformers.primary_protection
        expect: {799 A: not_applicable, 800 A: unknown}

  stair-door:
    setup: vault
    examples:
      - {vary: vault.opens_to_stair, expect: {false: pass, true: fail}}
      - {given: {<<: *no_vault, vault.opens_to_stair: true}, expect: review}
      - {given: {room.interior_door: false}, expect: not_applicable}
      - {given: {room.interior_door: false, vault.opens_to_stair: true}, expect: fail}
