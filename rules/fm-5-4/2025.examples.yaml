setups:
  room: &room
    location: indoor
    room.floor_on_earth: true
    room.fire_rating: 30 min
    room.suppression: none
    transformers.insulation: mineral oil
    transformers.liquid_volume: 200 gal
  ester_room:
    <<: *room
    room.construction: stud and wallboard
    room.surroundings: noncombustible
    transformers.insulation: natural ester
    transformers.liquid_approved: true
  sprinklered:
    <<: *room
    room.fire_rating: 1 h
    room.suppression: sprinkler
    room.suppression_density: 0.3 gpm/ft2
    room.drain: true
    room.height: 12 ft
    firefighting.hose_flow: 500 gpm
    firefighting.water_duration: 60 min
  doors: {<<: *room, room.fire_rating: 3 h, room.interior_door: true, room.door_self_closing: true, room.vents_to_indoors: false}
  askarel_room: {<<: *room, transformers.insulation: askarel}
  yard: &yard
    location: outdoor
    room.suppression: none
    transformers.insulation: mineral oil
    transformers.liquid_volume: 6000 gal
    exposures.id: neighbour
    exposures.kind: building
    exposures.construction: combustible
    exposures.fire_rating: none
    exposures.height: 30 ft
    exposures.distance_from_containment: 10 ft
  plant: {<<: *yard, exposures.kind: transformer}
  spray: {<<: *yard, room.suppression: water spray, transformers.sprayed_area: 1000 ft2}

rules:
  room-for-dry-units:
    setup: ester_room
    examples:
      - {given: {transformers.insulation: dry, transformers.liquid_volume: 0 L}, vary: room.surroundings,
        expect: {noncombustible: pass, combustible: fail}}
      - given: {transformers.insulation: dry, transformers.liquid_volume: 0 L, room.construction: stud and wallboard,
          room.fire_rating: 1 h, room.surroundings: fire resistant}
        vary: building.construction_type
        expect: {I: pass, II: pass, V: fail}

  room-for-lesser-hazards:
    setup: ester_room
    examples:
      - {vary: room.fire_rating, expect: {59 min: fail, 1 h: pass, 61 min: pass}}
      - {given: {room.suppression: sprinkler, room.drain: true}, vary: room.suppression_density,
        expect: {7.9 mm/min: fail, 8 mm/min: pass, 0.2 gpm/ft2: pass}}
      - {given: {room.suppression: sprinkler, room.suppression_density: 8 mm/min, room.drain: false}, expect: fail}
      - given: &approved {transformers.unit_approved: true, transformers.rating: 1500 kVA}
        vary: room.surroundings
        expect: {noncombustible: pass, combustible: fail}
      - {given: *approved, vary: transformers.rating, expect: &by_size {10 MVA: pass, 10.1 MVA: review}}
      - {given: {room.suppression: water mist}, vary: firefighting.water_duration, expect: {59 min: fail, 60 min: review}}
      - {given: &small {transformers.liquid_approved: false, transformers.liquid_volume: 99 gal}, vary: room.fire_rating,
        expect: {59 min: fail, 1 h: pass, 61 min: pass}}
      - {given: {<<: *small, transformers.liquid_volume: 100 gal}, expect: not_applicable}
      - {given: {<<: *small, building.dedicated: true}, expect: review}
      - {given: {<<: *small, room.suppression: sprinkler, room.suppression_density: 12 mm/min, room.drain: true}, expect: fail}

  room-for-oil:
    setup: sprinklered
    examples:
      - {given: {room.suppression: none, room.suppression_density: null}, vary: room.fire_rating,
        expect: {179 min: fail, 3 h: pass, 181 min: pass}}
      - {given: {room.suppression: none, room.suppression_density: null, room.fire_rating: 3 h, transformers.count: 2},
        vary: substation.unit_partition_rating, expect: {179 min: fail, 3 h: pass, 181 min: pass}}
      - {vary: transformers.liquid_volume, expect: {99 gal: not_applicable, 100 gal: pass}}
      - {vary: room.fire_rating, expect: {59 min: fail, 1 h: pass}}
      - {given: {transformers.count: 2, substation.unit_partition_rating: none}, vary: room.fire_rating, expect: {1 h: fail, 3 h: pass}}
      - {vary: room.suppression_density, expect: {11.9 mm/min: fail, 12 mm/min: pass}}
      - {given: {room.suppression_density: 8 mm/min, transformers.liquid_approved: false}, vary: transformers.insulation,
        expect: {mineral oil: fail, natural ester: review}}
      - {vary: room.height, expect: {40 ft: pass, 40.1 ft: fail}}
      - {vary: firefighting.hose_flow, expect: {499 gpm: fail, 1900 L/min: pass}}
      - {vary: room.suppression, expect: {foam: review, water mist: review, co2: fail}}
      - {given: {room.drain: false}, vary: room.height, expect: {15 ft: review, 4.6 m: review, 4.61 m: fail}}
      - {given: {room.drain: false, room.height: 30 ft}, vary: room.suppression_density, expect: {14.9 mm/min: fail, 15 mm/min: review}}
      - {given: {room.drain: false, room.height: 30.1 ft, room.suppression_density: 0.69 gpm/ft2}, expect: fail}
      - {given: {room.drain: false, room.height: 40 ft}, vary: room.suppression_density, expect: {0.69 gpm/ft2: fail, 0.7 gpm/ft2: review}}
      - {given: {room.drain: false, room.height: 40.1 ft, room.suppression_density: 0.79 gpm/ft2}, expect: fail}
      - {given: {room.drain: false, room.suppression_density: 0.8 gpm/ft2}, vary: room.height, expect: {45 ft: review, 14 m: review, 14.1 m: fail}}

  liquid-that-does-not-burn:
    setup: room
    examples:
      - {vary: transformers.insulation, expect: {nonflammable: review, askarel: review, mineral oil: not_applicable}}

  entered-from-outside-only:
    setup: room
    examples:
      - {vary: room.interior_door, expect: {no: pass, yes: review}}

  cooling:
    setup: room
    examples:
      - {vary: room.ventilation_adequate, expect: {yes: pass, no: fail}}

  access-from-outside:
    setup: room
    examples:
      - {vary: room.exterior_door, expect: {yes: pass, no: fail}}

  room-containment:
    setup: room
    examples:
      - {vary: room.containment_volume, expect: {0 L: fail, 199 gal: fail, 200 gal: pass, 201 gal: pass}}

  containment-for-each:
    setup: room
    examples:
      - {given: {transformers.count: 2}, vary: room.separate_containment, expect: {yes: pass, no: fail}}
      - {expect: not_applicable}

  emergency-drainage:
    setup: room
    examples:
      - {vary: room.drain, expect: {yes: pass, no: review}}

  special-system-containment:
    setup: room
    examples:
      - {given: {room.suppression: foam, room.firefighting_flow: 100 gpm}, vary: room.containment_volume,
        expect: {2199 gal: fail, 2200 gal: pass, 2201 gal: pass}}

  curb:
    setup: room
    examples:
      - {given: {room.suppression: water mist}, vary: room.sill_height, expect: {75 mm: fail, 76 mm: pass, 3 in: pass}}
      - {given: {room.suppression: sprinkler, room.sill_height: 0 mm}, expect: review}

  wall-clearance:
    setup: room
    examples:
      - {vary: transformers.clearance_to_walls, expect: {0.89 m: fail, 0.9 m: pass, 3 ft: pass}}

  doors-and-shutters:
    setup: doors
    examples:
      - {vary: room.door_rating, expect: {179 min: fail, 3 h: pass, 181 min: pass}}
      - {given: {room.door_rating: 3 h, room.door_self_closing: false}, expect: fail}
      - {given: {room.door_rating: 3 h, room.fire_rating: 4 h}, expect: review}
      - {given: {transformers.liquid_volume: 50 gal}, vary: room.door_rating, expect: {59 min: fail, 1 h: review}}

  fire-stops:
    setup: room
    examples:
      - {vary: room.penetration_rating, expect: {59 min: fail, 1 h: pass}}
      - {given: {room.fire_rating: 3 h}, vary: room.penetration_rating, expect: {179 min: fail, 3 h: pass, 181 min: pass}}
      - {given: {room.penetration_rating: none}, vary: room.fire_rating, expect: {none: not_applicable, 1 min: fail}}

  few-combustibles:
    setup: room
    examples:
      - {vary: room.combustibles_stored, expect: {no: pass, yes: review}}

  smoke-detection:
    setup: room
    examples:
      - {given: {room.detection_monitored: true}, vary: room.detection, expect: {smoke: pass, heat: fail}}
      - {given: {room.detection_monitored: false, room.detection: smoke}, expect: review}

  clean-air:
    setup: room
    examples:
      - {given: {room.harsh_atmosphere: true, transformers.insulation: dry, transformers.liquid_volume: 0 L},
        vary: room.pressurised, expect: {yes: pass, no: fail}}
      - {given: {room.harsh_atmosphere: true, room.pressurised: false}, expect: review}

  to-buildings:
    setup: yard
    examples:
      - {vary: exposures.distance_from_containment, expect: {99.9 ft: fail, 100 ft: pass, 30.5 m: pass, unknown: unknown}}
      - {vary: exposures.kind, expect: {opening: fail, boundary: not_applicable}}
      - {given: {exposures.distance_from_containment: 25 ft}, vary: exposures.fire_rating, expect: {119 min: fail, 2 h: pass, unknown: fail}}
      - {given: {exposures.distance_from_containment: 25 ft, exposures.construction: noncombustible, exposures.fire_rating: null},
        expect: unknown, missing: [exposures.fire_rating]}
      - {given: {exposures.past_firewall: true}, expect: review}
      - {vary: exposures.height, expect: {0.099 m: review, 0.1 m: fail}}
      # An opening, and a building's own wall as the barrier
      - given: &window {exposures.kind: opening, exposures.construction: noncombustible}
        vary: exposures.distance_from_containment
        expect: {15.1 m: fail, 15.2 m: review, 99.9 ft: review, 100 ft: pass}
      - {given: {<<: *window, exposures.distance_from_containment: 25 ft}, vary: exposures.fire_rating, expect: {119 min: fail, 2 h: pass}}
      - {given: {<<: *window, room.suppression: water spray, room.suppression_density: 12 mm/min}, expect: review}
      - {given: {exposures.construction: noncombustible}, vary: exposures.fire_rating, expect: {179 min: fail, 3 h: review}}
      - {given: {exposures.fire_rating: 3 h}, vary: exposures.distance_from_containment, expect: {1.49 m: fail, 1.5 m: review}}
      # Each row of the two tables, on both sides of its limits.
      - {given: {transformers.liquid_volume: 499 gal}, expect: fail,
        values: {to_rated_wall: 5 ft, to_noncombustible: 15 ft, to_wall: 25 ft, barrier_x: 5 ft, barrier_y: 25 ft, table_z: 25 ft}}
      - {vary: transformers.liquid_volume, expect: {500 gal: fail, 5000 gal: fail},
        values: {to_rated_wall: 15 ft, to_noncombustible: 25 ft, to_wall: 50 ft, barrier_x: 15 ft, barrier_y: 50 ft, table_z: 50 ft}}
      - {given: {transformers.liquid_volume: 5001 gal}, expect: fail,
        values: {to_rated_wall: 25 ft, to_noncombustible: 50 ft, to_wall: 100 ft, barrier_x: 25 ft, barrier_y: 100 ft, table_z: 100 ft}}
      - {given: {exposures.construction: noncombustible, transformers.liquid_volume: 499 gal}, expect: fail, values: {barrier_y: 15 ft}}
      - {given: {exposures.construction: noncombustible, transformers.liquid_volume: 500 gal}, expect: fail, values: {barrier_y: 25 ft}}
      - {given: {exposures.construction: noncombustible}, expect: fail, values: {barrier_y: 50 ft}}
      - {given: &ester {transformers.insulation: natural ester, transformers.liquid_approved: true, transformers.liquid_volume: 9999 gal},
        expect: fail,
        values: {to_rated_wall: 5 ft, to_noncombustible: 5 ft, to_wall: 25 ft, barrier_x: 5 ft, barrier_y: 25 ft, table_z: 25 ft}}
      - {given: {<<: *ester, transformers.liquid_volume: 10000 gal}, expect: fail, values: {to_wall: 50 ft, barrier_x: 5 ft}}
      - {given: {<<: *ester, transformers.liquid_volume: 10001 gal}, expect: fail,
        values: {to_rated_wall: 15 ft, to_noncombustible: 15 ft, to_wall: 50 ft, barrier_x: 15 ft, barrier_y: 50 ft, table_z: 50 ft}}
      - {given: {<<: *ester, exposures.construction: noncombustible}, expect: pass, values: {barrier_y: 5 ft}}
      - {given: {<<: *ester, exposures.construction: noncombustible, transformers.liquid_volume: 10001 gal}, expect: fail,
        values: {barrier_y: 15 ft}}
      - {given: {<<: [*approved, *ester]}, vary: exposures.distance_from_containment,
        expect: {0.89 m: fail, 0.9 m: pass, 3 ft: pass}}
      - {given: &close {<<: [*approved, *ester], exposures.distance_from_containment: 3 ft}, vary: transformers.rating, expect: *by_size}
      # Barriers
      - given: &barrier
          exposures.distance_from_containment: 26 ft
          exposures.firewall_rating: 2 h
          exposures.firewall_concrete: true
          exposures.firewall_from_containment: 25 ft
          exposures.firewall_past_containment: 100 ft
          exposures.firewall_height: 32.5 ft
        vary: exposures.firewall_rating
        expect: {119 min: fail, 2 h: pass, unknown: unknown}
        values: {barrier_z: 32.5 ft, metric_barrier_z: 9.894 m}
      - {given: *barrier, vary: exposures.firewall_concrete, expect: {no: fail, unknown: unknown}}
      - {given: *barrier, vary: exposures.firewall_from_containment, expect: {24.9 ft: fail, unknown: unknown}}
      - {given: *barrier, vary: exposures.firewall_past_containment, expect: {99.9 ft: fail}}
      - {given: *barrier, vary: exposures.firewall_height, expect: {32.4 ft: fail}}
      - {given: {<<: *barrier, exposures.firewall_from_containment: 7.6 m}, vary: exposures.firewall_past_containment,
        expect: {30.4 m: fail, 30.5 m: pass}}
      - {given: {<<: *barrier, exposures.firewall_from_containment: 5 ft}, vary: exposures.firewall_rating, expect: {179 min: fail, 3 h: pass}}
      - {given: {<<: *barrier, exposures.firewall_rating: 3 h, exposures.firewall_from_containment: 1.5 m,
        exposures.construction: noncombustible, transformers.liquid_volume: 499 gal, exposures.distance_from_containment: 2 m},
        vary: exposures.firewall_past_containment, expect: {4.59 m: fail, 4.6 m: pass}}
      - {given: *barrier, vary: exposures.bund_past_firewall, expect: {no: pass, yes: unknown}}
      - {given: {<<: *barrier, exposures.bund_past_firewall: true, exposures.past_firewall: true}, expect: pass}
      # Spray
      - {given: &sprayed {room.suppression: water spray, room.suppression_density: 0.3 gpm/ft2, exposures.construction: noncombustible},
        vary: exposures.distance_from_containment, expect: {1.49 m: fail, 1.5 m: pass, 5 ft: pass}}
      - {given: {<<: *sprayed, exposures.construction: combustible}, vary: exposures.fire_rating,
        expect: {none: fail, 1 min: review, 119 min: review, 2 h: pass}}
      - given: &wetted
          exposures.wall_spray_density: 0.2 gpm/ft2
          exposures.wall_spray_past_containment: 100 ft
          exposures.wall_spray_height: 30 ft
        vary: exposures.wall_spray_density
        expect: {7.9 mm/min: fail, 8 mm/min: pass}
      - {given: *wetted, vary: exposures.distance_from_containment, expect: {4.9 ft: fail, 5 ft: pass}}
      - {given: *wetted, vary: exposures.wall_spray_past_containment, expect: {99.9 ft: fail}}
      - {given: *wetted, vary: exposures.wall_spray_height, expect: {29.9 ft: fail}}
      # An opening whose building is not listed
      - {given: {<<: *window, exposures.faces_away: true}, expect: fail}
      - given: {<<: *window, exposures.height: 7 ft, exposures.distance_from_containment: 30 ft, exposures.firewall_rating: 2 h,
          exposures.firewall_concrete: true, exposures.firewall_from_containment: 25 ft, exposures.firewall_past_containment: 50 ft}
        vary: exposures.firewall_height
        expect: {10 ft: fail, 100 ft: pass}

  exposed-roof:
    setup: yard
    examples:
      - {vary: exposures.roof_covering_depth, expect: {4.44 m: fail, 4.452 m: pass, 15 ft: pass}, values: {roof_depth: 15 ft}}
      - {given: {transformers.liquid_volume: 3000 gal, exposures.height: 20 ft, exposures.distance_from_containment: 1.5 m},
        vary: exposures.roof_covering_depth, expect: {2.99 m: fail, 3 m: pass}, values: {roof_w: 15 ft}}
      - {given: &bare {exposures.roof_covering_depth: 0 m, exposures.distance_from_containment: 0 ft}, vary: exposures.height,
        expect: {14.9 m: fail, 15 m: not_applicable, 50 ft: not_applicable}}
      - {given: {<<: *bare, exposures.height: 0.05 m}, vary: room.level, expect: {roof: not_applicable, ground: fail}}
      - {given: {<<: *bare, exposures.height: 0.05 m}, vary: transformers.on_roof, expect: {yes: not_applicable, no: fail}}
      - {given: {<<: *bare, room.level: roof}, expect: fail}
      - {given: *bare, vary: transformers.liquid_volume, expect: {5000 gal: not_applicable, 5001 gal: fail}}
      - {given: {<<: *bare, exposures.height: 20 ft}, vary: transformers.liquid_volume, expect: {999 gal: not_applicable, 1000 gal: fail}}
      - {given: {<<: *bare, transformers.liquid_volume: 3000 gal}, vary: exposures.height,
        expect: {7.4 m: fail, 7.5 m: not_applicable, 25 ft: not_applicable}}

  unit-on-a-roof:
    setup: yard
    examples:
      - {given: {room.level: roof}, vary: transformers.roof_covering_reach, expect: {15.1 m: fail, 15.2 m: pass, 50 ft: pass}}
      - {given: {room.level: ground}, expect: not_applicable}

  between-units:
    setup: plant
    examples:
      - {vary: exposures.distance_from_containment, expect: {15.1 m: fail, 15.2 m: pass, 50 ft: pass}}
      - {given: {transformers.liquid_volume: 499 gal}, expect: pass, values: {to_plant: 5 ft}}
      - {vary: transformers.liquid_volume, expect: {500 gal: fail, 5000 gal: fail}, values: {to_plant: 25 ft}}
      - {given: {transformers.liquid_volume: 5001 gal}, expect: fail, values: {to_plant: 50 ft}}
      - {given: {transformers.liquid_volume: 500 gal}, vary: exposures.distance_from_containment, expect: {7.59 m: fail, 7.6 m: pass}}
      - {given: {<<: *ester, transformers.liquid_volume: 10000 gal}, expect: pass, values: {to_plant: 5 ft}}
      - {given: {<<: *ester, transformers.liquid_volume: 10001 gal}, expect: fail, values: {to_plant: 25 ft}}
      - {given: {<<: [*approved, *ester]}, vary: exposures.distance_from_containment, expect: {0.89 m: fail, 0.9 m: pass}}
      - {given: *close, vary: transformers.rating, expect: *by_size}
      - given: &between
          exposures.firewall_rating: 2 h
          exposures.firewall_above: 1 ft
          exposures.firewall_beyond: 2 ft
          exposures.bund_past_firewall: false
        vary: exposures.bund_past_firewall
        expect: {no: pass, yes: review}
      - {given: {exposures.past_firewall: true}, expect: review}
      # A wall whose rating is not given
      - {given: {exposures.screened: true}, expect: unknown}
      - {vary: exposures.firewall_height, expect: {0 m: fail, 0.1 m: unknown}}
      - {given: *between, vary: exposures.firewall_rating, expect: {unknown: unknown}}
      - {given: *between, vary: exposures.firewall_above, expect: {0.29 m: fail, 0.3 m: pass}}
      - {given: *between, vary: exposures.firewall_beyond, expect: {0.59 m: fail, 0.6 m: pass}}
      - {given: {room.suppression: water spray, exposures.shares_spray: true}, vary: room.suppression_density,
        expect: {11.9 mm/min: fail, 12 mm/min: pass}}
      - {given: {room.suppression: water spray, room.suppression_density: 12 mm/min}, vary: exposures.shares_spray,
        expect: {no: review, unknown: review}}
      - given: {room.suppression: water spray, exposures.kind: equipment, exposures.shares_spray: true}
        vary: room.suppression_density
        expect: {11.9 mm/min: fail, 12 mm/min: review}

  yard-containment:
    setup: yard
    examples:
      - {vary: room.containment_volume, expect: {0 L: fail, 5999 gal: review, 6000 gal: pass, 6001 gal: pass}}
      - {given: {room.containment_volume: 0 L, exposures.distance_from_containment: 100 ft}, expect: review}

  spray-containment:
    setup: spray
    examples:
      - {given: {firefighting.spray_flow: 300 gpm}, vary: room.containment_volume, expect: {47999 gal: fail, 48000 gal: pass, 48001 gal: pass}}
      - given: {firefighting.spray_flow: 300 gpm, room.containment_volume: 48000 gal}
        vary: room.suppression_density
        expect: {0.31 gpm/ft2: pass, 0.32 gpm/ft2: unknown}

  rainwater:
    setup: yard
    examples:
      - {vary: room.drain, expect: {yes: pass, no: fail}}

  containment-reach:
    setup: yard
    examples:
      - {vary: transformers.containment_margin, expect: {2.39 m: fail, 2.4 m: pass, 8 ft: pass}}
      - {given: {transformers.liquid_volume: 1000 gal}, vary: transformers.containment_margin, expect: {1.49 m: fail, 1.5 m: pass, 5 ft: pass}}
      - {given: {transformers.liquid_volume: 1001 gal, transformers.containment_margin: 5 ft}, expect: fail}
      - {given: {transformers.containment_margin: 5 ft, exposures.distance_from_containment: 100 ft}, expect: review}
      - {given: {transformers.containment_margin: 8 ft}, vary: room.containment_volume, expect: {0 L: unknown, 1 L: pass}}

  spray-density:
    setup: spray
    examples:
      - {vary: room.suppression_density, expect: {11.9 mm/min: fail, 12 mm/min: pass, 0.3 gpm/ft2: pass}}

  spray-demand:
    setup: spray
    examples:
      - {given: {transformers.sprayed_area: 100 m2}, vary: firefighting.spray_flow, expect: {1199 L/min: fail, 1200 L/min: pass}}
      - {given: {transformers.sprayed_area: 100 m2, transformers.count: 5}, vary: firefighting.spray_flow,
        expect: {1199 L/min: fail, 1200 L/min: review, 3599 L/min: review, 3600 L/min: pass}}

  hose-streams:
    setup: yard
    examples:
      - {given: {firefighting.water_duration: 2 h}, vary: firefighting.hose_flow, expect: {499 gpm: fail, 500 gpm: pass, 1900 L/min: pass}}
      - {given: {firefighting.hose_flow: 500 gpm, firefighting.water_duration: 119 min}, expect: fail}
      - {given: {transformers.liquid_volume: 1000 gal, firefighting.water_duration: 1 h}, vary: firefighting.hose_flow,
        expect: {249 gpm: fail, 250 gpm: pass, 950 L/min: pass}}
      - {given: {<<: *ester, firefighting.hose_flow: 250 gpm}, vary: firefighting.water_duration, expect: {59 min: fail, 1 h: pass}}
      - {given: {<<: *ester, transformers.liquid_approved: false, firefighting.water_duration: 1 h}, vary: firefighting.hose_flow,
        expect: {249 gpm: fail, 250 gpm: review}}

  pcb-traces:
    setup: room
    examples:
      - {given: {building.use: hospital}, vary: transformers.pcb_content, expect: {0 ppm: pass, 0.5 ppm: fail, 50 ppm: fail}}
      - {given: {building.use: industrial, transformers.pcb_content: 10 ppm}, expect: review}
      - {given: {building.use: hospital, location: outdoor, transformers.pcb_content: 10 ppm}, expect: review}
      - {given: {transformers.made_after_pcb_ban: true}, expect: pass}

  pcb-replacement:
    setup: room
    examples:
      - {vary: transformers.pcb_content, expect: {49 ppm: pass, 50 ppm: pass, 51 ppm: fail}}
      - {given: {transformers.insulation: askarel}, expect: fail}

  pcb-inspections:
    setup: askarel_room
    examples:
      - {given: {pcb.leaking: false}, vary: pcb.inspections, expect: {11: fail, 12: pass, 13: pass}, values: {inspections_due: "12"}}
      - {given: {pcb.leaking: true}, expect: fail}

  pcb-isolation:
    setup: askarel_room
    examples:
      - {vary: transformers.clearance_to_combustibles, expect: {14.9 ft: review, 15 ft: pass, 5 m: pass}}
      - {given: {room.fire_rating: 1 h}, expect: pass}

  pcb-room:
    setup: askarel_room
    examples:
      - {given: {room.exhaust_to_outside: true, room.combustibles_stored: false}, vary: room.penetration_rating,
        expect: {none: fail, 1 min: pass}}
      - {given: {room.exhaust_to_outside: false}, expect: fail}
      - {given: {room.combustibles_stored: true}, expect: fail}
