setups:
  room: &room
    location: indoor
    building.use: office
    room.floor_on_earth: true
    room.fire_rating: 120 min
    room.interior_door: false
    room.vents_to_indoors: false
    room.penetration_rating: 3 h
    room.suppression: none
    transformers.insulation: mineral oil
    transformers.rating: 400 kVA
    transformers.primary_voltage: 20 kV
    transformers.liquid_volume: 400 L
  pit: {<<: *room, room.containment_volume: 400 L, vault.liquid_tight: true, spills.flame_trap: true}
  extinguisher:
    <<: *room
    firefighting.extinguisher_class_a: 21
    firefighting.extinguisher_class_b: 113
    firefighting.extinguisher_distance: 15 m
  theatre: {<<: *room, building.use: assembly, room.interior_door: true}
  urban: {<<: *room, transformers.primary_voltage: 66 kV, substation.urban: true, room.switchgear: none}
  yard:
    location: outdoor
    guarding.barrier: fence
    guarding.fence_height: 2.2 m
    guarding.danger_signs: true
    transformers.enclosed: false
    transformers.insulation: mineral oil
    transformers.rating: 10 MVA
    transformers.primary_voltage: 66 kV
    transformers.liquid_volume: 5000 L

rules:
  locked:
    setup: room
    examples:
      - {vary: room.qualified_access_only, expect: {true: pass, false: fail}}
      - {given: {room.qualified_access_only: false}, vary: transformers.primary_voltage,
        expect: {999 V: not_applicable, 1 kV: not_applicable, 1001 V: fail}}

  doors:
    setup: room
    examples:
      - {given: {vault.opens_from_inside: true}, vary: room.door_opens_outward, expect: {true: pass, false: fail}}
      - {given: {room.door_opens_outward: true, vault.opens_from_inside: false}, expect: review}

  pipes:
    setup: room
    examples:
      - {vary: room.foreign_services, expect: {true: fail, false: pass}}
      - {given: {room.foreign_services: true}, vary: transformers.primary_voltage, expect: {30 kV: fail, 30.1 kV: review}}

  ventilation:
    setup: room
    examples:
      - {given: {room.vents_covered: true, vault.ventilation_stops: false}, vary: room.ventilation,
        expect: {natural: pass, mechanical: fail, none: fail}}
      - {given: {room.ventilation: mechanical, vault.ventilation_stops: true}, vary: room.vents_covered,
        expect: {true: pass, false: fail}}

  door-signs:
    setup: room
    examples:
      - {vary: guarding.danger_signs, expect: {true: pass, false: fail}}

  pit:
    setup: pit
    examples:
      - {vary: room.containment_volume, expect: {399 L: fail, 400 L: pass, 401 L: pass}}
      - {given: {room.containment_volume: 0 L}, vary: transformers.liquid_volume,
        expect: {49 L: not_applicable, 50 L: not_applicable, 51 L: fail}}
      - {given: {spills.flame_trap: false}, vary: transformers.insulation,
        expect: {mineral oil: fail, askarel: review, silicone: not_applicable}}

  spill-collection:
    setup: pit
    examples:
      - {given: {transformers.insulation: natural ester}, vary: room.containment_volume,
        expect: {0 L: fail, 399 L: review, 400 L: pass}}

  extinguisher:
    setup: extinguisher
    examples:
      - {vary: firefighting.extinguisher_distance, expect: {14.9 m: pass, 15 m: pass, 15.1 m: fail}}
      - {vary: firefighting.extinguisher_class_a, expect: {20: fail, 22: pass}}
      - {vary: firefighting.extinguisher_class_b, expect: {112: fail, 114: pass}}
      - {given: {building.dedicated: true, building.use: null}, vary: firefighting.extinguisher_class_b,
        expect: {88: fail, 89: pass, 90: pass}}
      - {given: {firefighting.extinguisher_class_b: 0, firefighting.crew_extinguishers: true}, expect: pass}
      - {given: {transformers.rating: 1600 kVA}, expect: not_applicable}

  fixed-system:
    setup: theatre
    examples:
      - {vary: transformers.rating, expect: {629 kVA: not_applicable, 630 kVA: not_applicable, 631 kVA: fail}}
      - {given: {transformers.count: 5}, vary: transformers.rating, expect: {504 kVA: not_applicable, 505 kVA: fail}}
      - {given: {room.interior_door: false}, vary: transformers.rating,
        expect: {999 kVA: not_applicable, 1000 kVA: not_applicable, 1001 kVA: fail}}
      - {given: {building.use: residential, transformers.count: 5}, vary: transformers.rating,
        expect: {800 kVA: not_applicable, 801 kVA: fail}}
      - {given: {transformers.rating: 1600 kVA, room.suppression: co2}, vary: firefighting.discharge_warning,
        expect: {true: pass, false: fail}}
      - {given: {transformers.rating: 1600 kVA, transformers.insulation: natural ester}, expect: not_applicable}

  fixed-system-in-other-public-buildings:
    setup: theatre
    examples:
      - {given: {transformers.rating: 800 kVA}, vary: building.use,
        expect: {hospital: review, retail: review, residential: not_applicable}}
      - {given: {transformers.rating: 800 kVA, building.use: office, room.suppression: co2, firefighting.discharge_warning: true},
        expect: pass}

  heat:
    setup: room
    examples:
      - {given: {transformers.insulation: silicone, room.combustibles_stored: false}, vary: room.surroundings,
        expect: {noncombustible: pass, combustible: review}}

  own-compartment:
    setup: room
    examples:
      - {vary: room.fire_rating, expect: {none: fail, 1 min: review, 89 min: review, 90 min: pass}}
      - {given: {transformers.rating: 800 kVA}, vary: room.fire_rating, expect: {119 min: review, 120 min: pass}}
      - {given: {transformers.rating: 1600 kVA}, vary: room.fire_rating, expect: {179 min: review, 180 min: pass}}
      - {given: {room.penetration_rating: none}, expect: review}
      - {given: &entered {room.interior_door: true, room.door_rating: 120 min}, vary: transformers.rating,
        expect: {629 kVA: pass, 630 kVA: pass, 631 kVA: review}}
      - {given: {<<: *entered, transformers.count: 5}, vary: transformers.rating,
        expect: {503 kVA: pass, 504 kVA: pass, 505 kVA: review}}
      - given: {transformers.insulation: synthetic ester, transformers.rating: 1600 kVA}
        vary: transformers.flash_point
        expect: {299 °C: review, 300 °C: review, 301 °C: pass}
      - {given: {room.fire_rating: 90 min}, vary: transformers.rating, expect: {629 kVA: pass, 630 kVA: pass, 631 kVA: review}}
      - {vary: transformers.rating, expect: {999 kVA: pass, 1000 kVA: pass, 1001 kVA: review}}
      - given: {room.fire_rating: 90 min, transformers.count: 5}
        vary: transformers.rating
        expect: {503 kVA: pass, 504 kVA: pass, 505 kVA: review}
      - {given: {transformers.count: 5}, vary: transformers.rating, expect: {799 kVA: pass, 800 kVA: pass, 801 kVA: review}}

  screens:
    setup: room
    examples:
      - {given: {substation.units_screened: false}, vary: transformers.count, expect: {1: not_applicable, 2: fail, 3: fail}}
      - {given: {substation.units_screened: true, transformers.count: 2}, expect: pass}

  urban-compartments:
    setup: urban
    examples:
      - {vary: room.switchgear, expect: {none: pass, same room: fail}}
      - {given: {room.switchgear: separate room}, vary: room.switchgear_partition_rating,
        expect: {119 min: fail, 120 min: pass, 121 min: pass}}
      - {vary: room.fire_rating, expect: {119 min: fail, 120 min: pass, 121 min: pass}}
      - {given: {transformers.count: 2}, vary: substation.unit_partition_rating, expect: {119 min: fail, 120 min: pass}}
      - {vary: room.penetration_rating, expect: {119 min: review, 120 min: pass}}
      - {given: {substation.urban: false}, expect: not_applicable}
      - {given: {room.vent_ducts: true}, vary: vault.duct_rating, expect: {119 min: unknown, 120 min: pass}}

  emergency-lighting:
    setup: room
    examples:
      - {given: {substation.staffed: true}, vary: firefighting.emergency_lighting, expect: {true: pass, false: fail}}

  no-storage:
    setup: room
    examples:
      - {given: {room.combustibles_stored: false}, vary: room.noncombustibles_stored, expect: {true: fail, false: pass}}

  aisle-width:
    setup: room
    examples:
      - {given: {substation.aisle_use: operating one side}, vary: substation.aisle_width, expect: {0.99 m: fail, 1 m: pass}}
      - {given: {substation.aisle_use: operating both sides}, vary: substation.aisle_width, expect: {1.19 m: fail, 1.2 m: pass}}
      - {given: {substation.aisle_use: inspection one side}, vary: substation.aisle_width, expect: {0.79 m: fail, 0.8 m: pass}}
      - {given: {substation.aisle_use: inspection both sides}, vary: substation.aisle_width, expect: {0.99 m: fail, 1 m: pass}}
      - {vary: substation.aisle_width, expect: {0.7 m: fail, 1 m: unknown, 1.21 m: pass}}

  aisle-height:
    setup: room
    examples:
      - {vary: substation.aisle_height, expect: {2.29 m: fail, 2.3 m: pass, 2.31 m: pass}}

  fence:
    setup: yard
    examples:
      - {vary: guarding.fence_height, expect: {2.19 m: fail, 2.2 m: pass, 2.21 m: pass}}
      - {given: {guarding.barrier: none, transformers.live_part_height: 5 m}, vary: transformers.enclosure_height,
        expect: {2.99 m: fail, 3 m: pass, 3.01 m: pass}}
      - {given: {guarding.barrier: none, transformers.enclosure_height: 3 m}, vary: transformers.live_part_height,
        expect: {4.99 m: fail, 5.01 m: pass}}
      - {given: {guarding.barrier: none, transformers.enclosed: true}, expect: review}

  outdoor-pit:
    setup: yard
    examples:
      - {vary: room.containment_volume, expect: {4999 L: fail, 5000 L: pass, 5001 L: pass}}
      - {given: {room.containment_volume: 0 L}, vary: transformers.rating,
        expect: {249 kVA: not_applicable, 250 kVA: not_applicable, 251 kVA: fail}}
      - {given: {room.containment_volume: 0 L}, vary: transformers.insulation, expect: {natural ester: review, silicone: fail}}
      - {given: {room.containment_volume: 9000 L}, vary: transformers.own_bund_volume, expect: {4999 L: unknown, 5000 L: pass}}
      - {given: {room.containment_volume: null}, vary: transformers.own_bund_volume, expect: {4999 L: unknown, 5000 L: pass}}

  foot-of-pole:
    setup: yard
    examples:
      - given: &kiosk {transformers.enclosed: true, transformers.rating: 250 kVA, transformers.liquid_volume: 200 L,
          room.containment_volume: 0 L}
        vary: transformers.liquid_volume
        expect: {50 L: not_applicable, 51 L: review}
      - {given: *kiosk, vary: room.containment_volume, expect: {199 L: review, 200 L: pass, 201 L: pass}}
      - {given: {<<: *kiosk, transformers.rating: 251 kVA}, expect: not_applicable}
      - {given: {<<: *kiosk, transformers.enclosed: false}, expect: not_applicable}
      - {given: {<<: *kiosk, transformers.enclosure_height: 3 m}, expect: not_applicable}
      - {given: {<<: *kiosk, transformers.insulation: nonflammable}, expect: not_applicable}
      - {given: {<<: *kiosk, location: indoor}, expect: not_applicable}

  outdoor-measures:
    setup: yard
    examples:
      - {vary: transformers.insulation, expect: {mineral oil: review, nonflammable: not_applicable}}
