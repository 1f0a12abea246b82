setups:
  unit: &unit
    transformers.insulation: mineral oil
    transformers.pcb_content: 60000 ppm
    transformers.liquid_volume: 300 gal
    transformers.secondary_voltage: 480 V
    transformers.networked: false
    room.containment_volume: 0 gal
    pcb.near_commercial_building: true
    pcb.food_at_risk: false
  network: {<<: *unit, transformers.networked: true, transformers.secondary_voltage: 208 V, pcb.sidewalk_vault: false}

rules:
  food:
    setup: unit
    examples:
      - {vary: pcb.food_at_risk, expect: {no: pass, yes: fail}}
      - {vary: transformers.pcb_content, expect: {499 ppm: not_applicable, 500 ppm: pass, 501 ppm: pass, unknown: unknown}}
      - {given: {transformers.pcb_content: null, transformers.made_after_pcb_ban: true}, expect: not_applicable}
      - given: {transformers.pcb_content: null, transformers.pcb_untested: true, pcb.food_at_risk: true}
        vary: transformers.insulation
        expect: {mineral oil: not_applicable, silicone: unknown, askarel: fail}
      - {given: {transformers.made_after_pcb_ban: true, pcb.food_at_risk: true}, expect: fail}
      - given: &untested {transformers.pcb_content: null, transformers.pcb_untested: true, transformers.insulation: nonflammable,
          transformers.made_after_pcb_ban: false, pcb.food_at_risk: true}
        vary: transformers.made_after_pcb_ban
        expect: {no: fail, yes: not_applicable, unknown: unknown}
      - {given: {<<: *untested, transformers.pcb_content: 2 ppm}, expect: fail}
      - given: {<<: *untested, transformers.pcb_untested: null}
        vary: transformers.pcb_content
        expect: {499 ppm: not_applicable, 500 ppm: fail}

  higher-voltage-network:
    setup: network
    examples:
      - {vary: transformers.secondary_voltage, expect: {479 V: not_applicable, 480 V: fail, 481 V: fail}}
      - {given: {transformers.secondary_voltage: 480 V, transformers.networked: false}, expect: pass}
      - {given: {transformers.secondary_voltage: 480 V, pcb.near_commercial_building: false}, expect: not_applicable}
      - given: &by_an_office {transformers.secondary_voltage: 480 V, pcb.near_commercial_building: false, location: outdoor,
          building.use: office}
        vary: transformers.clearance_to_walls
        expect: {2 m: unknown, 30 m: unknown, 31 m: not_applicable}
      - {given: *by_an_office, vary: yard.distance_to_structures, expect: {3 m: unknown, 31 m: not_applicable}}
      - {given: {<<: *by_an_office, transformers.count: 2, yard.distance_to_structures: 3 m}, expect: not_applicable}
      - {given: {<<: *by_an_office, transformers.clearance_to_walls: 2 m, guarding.barrier: wall}, expect: not_applicable}
      - {given: {<<: *by_an_office, transformers.on_roof: true}, expect: unknown}
      - given: {<<: *by_an_office, building.use: data centre, exposures.kind: building, guarding.barrier: wall}
        vary: exposures.distance
        expect: {30 m: unknown, 31 m: not_applicable}
      - {given: {<<: *by_an_office, transformers.mounting_wall: noncombustible}, expect: unknown}
      - {vary: transformers.secondary_voltage, expect: {240 V: not_applicable, 277 V: fail}}

  new-installation:
    setup: unit
    examples:
      - {vary: pcb.moved_here, expect: {no: pass, yes: fail}}

  high-current-faults:
    setup: unit
    examples:
      - {vary: pcb.high_current_protection, expect: {yes: pass, no: fail}}
      - {given: {pcb.near_commercial_building: false}, expect: not_applicable}
      - given: {pcb.near_commercial_building: false, location: outdoor, building.use: office, exposures.kind: building}
        vary: exposures.distance
        expect: &within_30_m {3 m: unknown, 30 m: unknown, 31 m: not_applicable}
      - given: {pcb.near_commercial_building: false, location: outdoor, building.use: data centre, exposures.kind: building, guarding.barrier: wall}
        vary: exposures.distance
        expect: *within_30_m

  sidewalk-network:
    setup: network
    examples:
      - {vary: pcb.sidewalk_vault, expect: {no: pass, yes: fail}}

  low-current-faults:
    setup: unit
    examples:
      - {vary: pcb.low_current_protection, expect: {yes: pass, no: fail}}
      - {given: {transformers.secondary_voltage: 208 V}, expect: not_applicable}
      - given: {transformers.secondary_voltage: 240 V, transformers.primary_voltage: 4160 V, pcb.low_current_protection: false}
        vary: transformers.step_up
        expect: {yes: unknown, no: not_applicable}

  registration:
    setup: unit
    examples:
      - {vary: pcb.registered_with_regulator, expect: {yes: pass, no: fail}}

  building-owners:
    setup: unit
    examples:
      - {vary: pcb.registered_with_owners, expect: {yes: pass, no: fail}}

  combustibles:
    setup: unit
    examples:
      - {given: {room.combustibles_stored: false}, vary: pcb.distance_to_stores, expect: {4.9 m: fail, 5 m: fail, 5.1 m: pass}}
      - {given: {room.combustibles_stored: true, pcb.distance_to_stores: 6 m}, expect: fail}

  inspection:
    setup: unit
    examples:
      - {vary: pcb.inspections, expect: {3: fail, 4: pass, 5: pass}, values: {inspections_due: 4}}
      - {given: {pcb.inspections: 1}, vary: transformers.pcb_content, expect: {59999 ppm: pass, 60000 ppm: fail, 60001 ppm: fail}}
      - {given: {transformers.pcb_content: 600 ppm}, vary: pcb.inspections, expect: {0: fail, 1: pass, 2: pass}}
      - given: {pcb.inspections: 1, spills.containment_tight: true, room.drain: false, transformers.count: 2}
        vary: room.containment_volume
        expect: {599 gal: fail, 600 gal: pass, 601 gal: pass}
      - given: &apart {pcb.inspections: 1, spills.containment_tight: true, room.drain: false, transformers.count: 2,
          room.separate_containment: true}
        vary: room.containment_volume
        expect: {299 gal: fail, 300 gal: pass}
      - {given: {<<: *apart, room.containment_volume: 300 gal}, vary: pcb.inspections, expect: {0: fail, 1: pass}}
      - given: {pcb.inspections: 1, spills.containment_tight: true, room.containment_volume: 300 gal}
        vary: room.drain
        expect: {no: pass, yes: fail}

  leaks:
    setup: unit
    examples:
      - {vary: pcb.leaking, expect: {no: pass, yes: fail}}

  weekly-inspection:
    setup: unit
    examples:
      - {given: {pcb.food_at_risk: true}, vary: pcb.inspections, expect: {51: fail, 52: pass, 53: pass}}

  marks:
    setup: unit
    examples:
      - {given: {pcb.units_marked: true}, vary: pcb.access_marked, expect: {yes: pass, no: fail}}
      - {given: {pcb.units_marked: false}, expect: fail}
