setups:
  room: &room
    location: indoor
    room.level: ground
    room.floor_on_earth: true
    room.construction: concrete
    room.fire_rating: 3 h
    room.suppression: none
    room.interior_door: true
    room.door_rating: 2 h
    room.door_self_closing: true
    room.vents_to_indoors: false
    room.penetration_rating: 3 h
    room.containment_volume: 600 L
    guarding.exposed_to_damage: false
    transformers.insulation: mineral oil
    transformers.rating: 50 kVA
    transformers.primary_voltage: 11 kV
    transformers.liquid_volume: 600 L
  small: {<<: *room, transformers.liquid_volume: 20 L}
  ester: &ester
    <<: *room
    room.fire_rating: 1 h
    room.qualified_access_only: false
    transformers.insulation: natural ester
    transformers.non_propagating: true
    transformers.flash_point: 285 °C
    transformers.relief_vent: true
    transformers.gas_absorber: false
    transformers.metal_enclosed: true
    transformers.fire_barrier: false
  roof: {<<: *ester, location: outdoor, room.level: roof, room.floor_on_earth: false}
  dry: {location: indoor, transformers.insulation: dry, transformers.ventilated: true, transformers.enclosed: true}
  yard: &yard
    location: outdoor
    room.level: ground
    transformers.insulation: mineral oil
    transformers.liquid_volume: 300 L
    transformers.enclosed: false
    guarding.barrier: fence
  window: &window
    <<: *yard
    transformers.pad_mounted: false
    exposures.kind: opening
    exposures.firewall_rating: none
    exposures.distance: 1 m
  pad mount: {<<: *window, transformers.pad_mounted: true}

rules:
  vault:
    setup: ester
    examples:
      - given: {<<: *room, room.level: upper, room.floor_on_earth: false}
        vary: room.floor_thickness
        expect: {0 mm: unknown, 200 mm: pass}
      - given: &oil {transformers.insulation: mineral oil}
        vary: transformers.liquid_volume
        expect: {22 L: not_applicable, 23 L: not_applicable, 23.5 L: fail}
      - given: {<<: *oil, transformers.count: 4}
        vary: transformers.liquid_volume
        expect: {17 L: not_applicable, 17.25 L: not_applicable, 17.5 L: fail}
      - {given: *oil, vary: room.fire_rating, expect: {179 min: fail, 3 h: pass, 181 min: pass}}
      - {given: {<<: *oil, room.fire_rating: 3 h}, vary: room.door_rating, expect: {119 min: fail, 2 h: pass}}
      - {given: {<<: *oil, room.fire_rating: 3 h}, vary: room.containment_volume, expect: {599 L: fail, 600 L: pass}}
      - {given: {<<: *oil, room.fire_rating: 3 h, room.construction: stud and wallboard}, expect: fail}
      - {given: {<<: *oil, room.suppression: co2}, vary: room.fire_rating, expect: {119 min: fail, 2 h: pass}}
      - given: {<<: *oil, room.suppression: co2, room.fire_rating: 2 h}
        vary: room.door_rating
        expect: {89 min: fail, 90 min: pass}
      - {vary: transformers.flash_point, expect: {274 °C: fail, 275 °C: pass, 276 °C: pass, unknown: unknown}}
      - {given: {transformers.insulation: nonflammable, transformers.non_propagating: true}, expect: pass}
      - {vary: transformers.non_propagating, expect: {yes: pass, no: fail}}
      - {given: {transformers.relief_vent: false}, vary: transformers.rating, expect: {37.5 kVA: pass, 38 kVA: fail}}
      - {given: {transformers.relief_vent: false, transformers.gas_absorber: true}, expect: pass}
      - {vary: transformers.primary_voltage, expect: {14.9 kV: pass, 15 kV: fail}}
      - {given: {transformers.primary_voltage: 25 kV, room.qualified_access_only: true}, expect: pass}
      - {given: {guarding.exposed_to_damage: true}, vary: guarding.damage_protection, expect: {yes: pass, no: fail}}
      - {given: {transformers.count: 2}, vary: room.containment_volume, expect: {1199 L: fail, 1200 L: pass}}
      - {given: {transformers.metal_enclosed: false}, expect: fail}

  vault-construction:
    setup: room
    examples:
      - {vary: transformers.liquid_volume, expect: {23 L: not_applicable, 600 L: review}}

  vault-storage:
    setup: room
    examples:
      - {given: {room.combustibles_stored: false}, vary: room.noncombustibles_stored, expect: {no: pass, yes: fail}}
      - {given: {room.combustibles_stored: true}, expect: fail}

  service-room:
    setup: small
    examples:
      - {vary: room.fire_rating, expect: {59 min: fail, 1 h: pass, 61 min: pass}}
      - {given: {transformers.liquid_volume: 600 L}, expect: not_applicable}

  service-room-openings:
    setup: small
    examples:
      - {vary: room.door_rating, expect: &closure {44 min: fail, 45 min: pass}}
      - {given: {room.vents_to_indoors: true}, vary: room.damper_rating, expect: *closure}
      - {vary: room.penetration_rating, expect: {44 min: fail, 45 min: review, 59 min: review, 1 h: pass}}

  pan:
    setup: small
    examples:
      - {given: {transformers.count: 2}, vary: room.containment_volume, expect: {39 L: fail, 40 L: pass, 41 L: pass}}
      - {given: {transformers.count: 2, room.separate_containment: true}, vary: room.containment_volume, expect: {19 L: fail, 20 L: pass}}

  barriers:
    setup: small
    examples:
      - {given: {transformers.fire_barrier: false}, vary: transformers.metal_enclosed, expect: {yes: pass, no: fail}}
      - {given: {transformers.fire_barrier: true}, expect: pass}

  roof-vault:
    setup: roof
    examples:
      - {vary: transformers.flash_point, expect: {274 °C: fail, 275 °C: not_applicable}}
      - given: {<<: *oil, location: indoor, room.fire_rating: 3 h, building.construction_type: II}
        vary: room.surroundings
        expect: {noncombustible: pass, combustible: fail}
      - given: {<<: *oil, location: indoor, room.fire_rating: 3 h, room.surroundings: noncombustible}
        vary: building.construction_type
        expect: {I: pass, III: review, V: review}
      - given: {<<: *oil, location: indoor, room.fire_rating: 3 h, room.surroundings: fire resistant}
        vary: building.construction_type
        expect: {I: pass, II: pass, V: fail}
      - given: {<<: *oil, transformers.liquid_volume: 10 L}
        vary: room.level
        expect: {roof: fail, ground: not_applicable}

  roof-vents:
    setup: roof
    examples:
      - {vary: transformers.distance_to_fume_vents, expect: {4.49 m: fail, 4.5 m: pass, 4.51 m: pass}}

  roof-openings:
    setup: roof
    examples:
      - {vary: room.level, expect: {roof: review, ground: not_applicable}}

  outdoor-distance:
    setup: window
    examples:
      - {given: {exposures.distance: 5.99 m}, vary: exposures.vertical_clearance, expect: {0 m: fail, 0.5 m: pass}}
      - {given: {exposures.distance: 3.6 m}, vary: exposures.vertical_clearance, expect: {4.79 m: fail, 4.8 m: pass, 4.81 m: pass}}
      - {vary: exposures.distance, expect: &six {5.99 m: fail, 6 m: pass, 6.01 m: pass}}
      - {vary: exposures.firewall_rating, expect: {none: fail, 1 h: pass}}
      - {given: {exposures.screened: true}, expect: pass}
      - note: A wall that may be too low settles nothing.
        given: &wall {exposures.firewall_rating: 1 h, exposures.distance: 4 m, exposures.vertical_clearance: null}
        vary: exposures.firewall_above
        expect: {-0.1 m: pass, -0.1010 m: unknown}
      - given: {<<: *wall, exposures.firewall_height: 3 m}
        vary: exposures.height
        expect: {3.1 m: pass, 3.1010 m: unknown}
      - given: {<<: *wall, transformers.height: 2 m, exposures.firewall_above: -0.05 m}
        vary: exposures.height
        expect: {2.05 m: pass, 2.0510 m: unknown}
      - given: {<<: *wall, exposures.firewall_above: 0.5 m}
        vary: exposures.height
        expect: {3.5 m: pass, 3.51 m: unknown}
      - given: {<<: *wall, exposures.firewall_above: 0.5 m}
        vary: exposures.vertical_clearance
        expect: {0.6 m: pass, 0.6010 m: unknown}
      - note: What shows over the wall is far enough off, up a slope of 3 in 4.
        given: {exposures.firewall_rating: 1 h, transformers.height: 2 m, exposures.height: 20 m,
          exposures.firewall_above: 0.75 m, exposures.firewall_clearance: 1 m}
        vary: exposures.distance
        expect: {4.79 m: unknown, 4.8 m: pass, 4.81 m: pass}
      - given: {exposures.kind: building}
        vary: exposures.construction
        expect: {combustible: fail, noncombustible: not_applicable}
      - given: &timber {exposures.kind: building, exposures.construction: combustible, exposures.distance: 3 m,
          transformers.enclosed: true}
        vary: transformers.pad_mounted
        expect: {yes: pass, no: fail}
      - {vary: exposures.kind, expect: {transformer: not_applicable, boundary: not_applicable}}

  pad-mount-distance:
    setup: pad mount
    examples:
      - {given: {exposures.distance: 3.6 m}, vary: exposures.vertical_clearance, expect: {4.79 m: fail, 4.8 m: pass, 4.81 m: pass}}
      - {given: {transformers.liquid_volume: 40 L}, vary: exposures.distance, expect: *six}
      - {given: *timber, vary: exposures.distance, expect: {2.99 m: fail, 3 m: pass, 3.01 m: pass}}
      - {given: {exposures.screened: true}, expect: pass}
      - given: &fused {transformers.current_limiting_fuse: true, transformers.relief_vent: true, transformers.phases: 3,
          transformers.working_space_depth: 3 m, transformers.side_clearance: 1 m}
        vary: transformers.working_space_depth
        expect: {2.99 m: fail, 3 m: pass}
      - {given: *fused, vary: transformers.side_clearance, expect: {0.99 m: fail, 1 m: pass}}
      - given: {<<: *fused, transformers.phases: 1}
        vary: transformers.side_clearance
        expect: {0.59 m: fail, 0.6 m: pass}
      - {given: {<<: *fused, transformers.relief_vent: false}, expect: fail}
      - {given: *fused, vary: transformers.working_space_clear, expect: {true: pass, false: unknown}}

  outdoor-access:
    setup: yard
    examples:
      - {given: {transformers.pad_mounted: false}, vary: room.qualified_access_only, expect: {yes: pass, no: fail}}
      - given: &open {room.qualified_access_only: false}
        vary: transformers.liquid_volume
        expect: {45 L: not_applicable, 46 L: not_applicable, 46.5 L: fail}
      - given: {<<: *open, transformers.count: 4}
        vary: transformers.liquid_volume
        expect: {34 L: not_applicable, 34.25 L: not_applicable, 34.5 L: fail}
      - given: {<<: *open, transformers.pad_mounted: true, transformers.enclosed: true, transformers.tamper_resistant: true}
        vary: transformers.enclosure_locked
        expect: {yes: pass, no: fail}

  firefighting:
    setup: yard
    examples:
      - {vary: yard.obstructs_firefighting, expect: {no: pass, yes: fail}}

  base:
    setup: yard
    examples:
      - {vary: yard.base, expect: {draining pad: pass, curbed stone: pass, other: fail}}
      - {given: {yard.base: other, transformers.enclosure_height: 4 m}, expect: not_applicable}
      - {given: {yard.base: other, room.level: roof}, expect: not_applicable}
      - {given: {yard.base: other, room.level: roof}, vary: transformers.on_roof, expect: {yes: not_applicable, no: fail}}

  open-drains:
    setup: yard
    examples:
      - {vary: yard.open_drains, expect: {no: pass, yes: fail}}

  live-parts:
    setup: yard
    examples:
      - {vary: room.qualified_access_only, expect: {yes: pass, no: fail}}
      - {given: {room.qualified_access_only: false, transformers.enclosed: true}, expect: pass}

  damage:
    examples:
      - {given: {guarding.exposed_to_damage: true}, vary: guarding.damage_protection, expect: {yes: pass, no: fail}}
      - {given: {guarding.exposed_to_damage: false}, expect: pass}

  liquid-air-space:
    setup: room
    examples:
      - given: {transformers.vertical_clearance_to_combustibles: 1 m}
        vary: transformers.clearance_to_combustibles
        expect: &air {149 mm: fail, 150 mm: pass, 151 mm: pass}
      - given: {transformers.clearance_to_combustibles: 1 m}
        vary: transformers.vertical_clearance_to_combustibles
        expect: *air

  unit-spacing:
    setup: room
    examples:
      - {given: {transformers.count: 2}, vary: transformers.clearance_to_units, expect: *air}
      - {given: {transformers.count: 1}, expect: not_applicable}
      - {given: {transformers.clearance_to_units: 20 mm}, expect: unknown, missing: [transformers.count]}

  fence:
    setup: yard
    examples:
      - {vary: guarding.barrier, expect: {fence: pass, wall: review, none: fail}}
      - given: {guarding.barrier: none}
        vary: transformers.enclosure_height
        expect: {3.59 m: fail, 3.6 m: not_applicable, 3.61 m: not_applicable}
      - given: {guarding.barrier: none, transformers.enclosure_height: 3.6 m}
        vary: transformers.live_part_height
        expect: {3.59 m: fail, 3.6 m: not_applicable, 3.61 m: not_applicable}

  fence-height:
    setup: yard
    examples:
      - given: {guarding.barbed_strands: 3}
        vary: guarding.fence_height
        expect: {1.79 m: fail, 1.8 m: pass, 1.81 m: pass}
      - {given: {guarding.fence_height: 2 m}, vary: guarding.barbed_strands, expect: {2: fail, 3: pass, 4: pass}}

  fence-clearance:
    setup: yard
    examples:
      - {vary: guarding.fence_to_enclosures, expect: {1.09 m: fail, 1.1 m: pass, 1.11 m: pass}}

  voltage-signs:
    setup: yard
    examples:
      - {vary: electrical.voltage_signs, expect: {yes: pass, no: fail}}
      - {given: {transformers.enclosed: true}, expect: not_applicable}

  dry-vents:
    setup: dry
    examples:
      - {vary: transformers.vents_blocked, expect: {no: pass, yes: fail}}

  dry-wall-clearance:
    setup: dry
    examples:
      - given: &tall {transformers.clearance_to_walls: 150 mm, transformers.height: 2.25 m}
        vary: room.height
        expect: {2.24 m: pass, 2.25 m: unknown, 2.399 m: unknown, 2.4 m: pass, 2.401 m: pass}
      - {given: {<<: *tall, room.height: 2.3 m, location: outdoor}, expect: pass}
      - {vary: transformers.clearance_to_walls, expect: *air}
      - given: {transformers.mounting_wall: shielded}
        vary: transformers.clearance_to_walls
        expect: {5.9 mm: fail, 6 mm: pass}
      - {given: {transformers.mounting_wall: combustible, transformers.clearance_to_walls: 6 mm}, expect: fail}
      - given: {transformers.ventilated: false, transformers.clearance_to_walls: 0 mm}
        vary: transformers.enclosed
        expect: {yes: not_applicable, no: fail}

  dry-combustibles:
    setup: dry
    examples:
      - given: &clear_above {transformers.vertical_clearance_to_combustibles: 1 m}
        vary: transformers.clearance_to_combustibles
        expect: &foot {299 mm: fail, 300 mm: pass, 301 mm: pass}
      - given: {transformers.clearance_to_combustibles: 1 m}
        vary: transformers.vertical_clearance_to_combustibles
        expect: *foot
      - given: {<<: *clear_above, transformers.clearance_to_combustibles: 56 mm}
        vary: transformers.mounting_wall
        expect: {shielded: pass, noncombustible: fail, combustible: fail}

  dry-flooding:
    setup: dry
    examples:
      - {given: {room.level: basement}, vary: room.flood_protected, expect: {yes: pass, no: fail}}
      - {given: {room.level: basement, room.flood_protected: false, transformers.ventilated: false}, expect: review}

  dry-drips:
    setup: dry
    examples:
      - {vary: transformers.drip_protected, expect: {yes: pass, no: fail}}
      - {given: {transformers.drip_protected: false, transformers.ventilated: false}, expect: review}

  disconnect:
    examples:
      - {vary: transformers.disconnect, expect: {in sight: pass, remote: pass, none: fail}}
