setups:
  room:
    location: indoor
    room.floor_on_earth: true
    room.interior_door: true
  switchboard: {location: indoor, electrical.emergency_switchboard: true}

rules:
  separation:
    setup: room
    examples:
      - {vary: room.fire_rating, expect: {119 min: fail, 120/120/120: pass, 121 min: pass}}
      - {vary: room.fire_rating, expect: {119/120/120: fail, 120/119/120: fail, 120/120/119: fail}}
      - {given: {room.fire_rating: 1 h, room.suppression: sprinkler, transformers.insulation: dry}, expect: fail}
      - {given: {location: outdoor}, expect: not_applicable}
      - {given: {building.dedicated: true}, expect: not_applicable}

  door-rating:
    setup: room
    examples:
      - {vary: room.door_rating, expect: {-/119/30: fail, -/120/29: fail, -/120/30: pass, -/180/60: pass}}
      - note: One duration on a door says nothing of its insulation.
        vary: room.door_rating
        expect: {3 h: unknown, 1 h: fail}
        missing: [room.door_rating]

  door-closer:
    setup: room
    examples:
      - {vary: room.door_self_closing, expect: {yes: pass, no: fail}}

  penetration-seals:
    setup: room
    examples:
      - vary: room.penetration_rating
        expect: &seals {none: fail, 1 s: review, -/119/120: review, -/120/119: review, -/120/120: pass, -/180/180: pass}

  dampers:
    setup: room
    examples:
      - given: {room.vents_to_indoors: true}
        vary: room.damper_rating
        expect: {none: fail, 1 s: review, 119 min: review, 2 h: pass, 121 min: pass}
      - given: {room.vents_to_indoors: true, room.damper_rating: none, room.ducts_fire_resistant: true}
        vary: room.vent_ducts
        expect: {true: review, false: fail}

  switchboard-separation:
    setup: switchboard
    examples:
      - vary: electrical.switchboard_rating
        expect: {119/120/120: fail, 120/119/120: fail, 120/120/119: fail, 120/120/120: pass, 3 h: pass}
      - {given: {location: outdoor, electrical.switchboard_rating: none}, expect: fail}
      - {given: {electrical.emergency_switchboard: false}, expect: not_applicable}
      - given: &no_switchboard {location: indoor, electrical.emergency_switchboard: false, electrical.switchboard_rating: none}
        vary: building.escape_height
        expect: {25 m: not_applicable, 25.1 m: unknown}
      - {given: *no_switchboard, vary: building.storeys, expect: {14: not_applicable, 15: unknown}}
      - given: {<<: *no_switchboard, building.use: office}
        vary: building.height
        expect: {55 m: not_applicable, 55.1 m: unknown}

  switchboard-door:
    setup: switchboard
    examples:
      - vary: electrical.switchboard_door_rating
        expect: {-/119/30: fail, -/120/29: fail, -/120/30: pass, -/180/60: pass}

  switchboard-seals:
    setup: switchboard
    examples:
      - {vary: electrical.switchboard_penetration_rating, expect: *seals}

  conductors:
    setup: switchboard
    examples:
      - {given: {electrical.emergency_switchboard: false, electrical.supply_wiring: none}, expect: not_applicable}
      - given: {electrical.supply_enclosure_rating: none, electrical.exposed_to_vehicles: true}
        vary: electrical.supply_wiring
        expect: {none: fail, WS52W: fail, WS53W: pass}
      - {given: {electrical.supply_wiring: WS52W, electrical.exposed_to_vehicles: false}, expect: pass}
      - given: {electrical.supply_wiring: none}
        vary: electrical.supply_enclosure_rating
        expect: {119/120/120: fail, 120/119/120: fail, 120/120/119: fail, 120/120/120: pass, 3 h: pass}

  switchgear-partitions:
    setup: switchboard
    examples:
      - {vary: electrical.emergency_partitioned, expect: {yes: pass, no: fail}}
      - given: {electrical.emergency_switchboard: false, electrical.emergency_partitioned: false}
        vary: electrical.emergency_equipment
        expect: {yes: fail, no: not_applicable}
      - given: {electrical.emergency_equipment: false, electrical.emergency_partitioned: false}
        vary: building.escape_height
        expect: {25 m: not_applicable, 25.1 m: fail}
      - given: {electrical.emergency_equipment: false, electrical.emergency_partitioned: false}
        vary: building.storeys
        expect: {14: not_applicable, 15: fail}
