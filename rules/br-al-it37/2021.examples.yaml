setups:
  yard: &yard
    location: outdoor
    substation.kind: conventional
    room.suppression: none
    transformers.insulation: mineral oil
    transformers.liquid_volume: 10000 L
    exposures.id: neighbour
    exposures.kind: building
    exposures.construction: noncombustible
    exposures.fire_rating: none
    exposures.firewall_rating: none
  ester: {<<: *yard, transformers.insulation: natural ester}
  ester_plant: {<<: *yard, exposures.kind: equipment, transformers.insulation: silicone}
  walled:
    <<: *yard
    exposures.kind: transformer
    exposures.distance_from_containment: 1 m
    exposures.firewall_rating: 2 h
    exposures.firewall_above: 0.3 m
    exposures.firewall_beyond: 0.6 m
    exposures.firewall_clearance: 0.5 m
    exposures.firewall_to_exposure: 0.5 m
  large: {<<: *yard, transformers.liquid_volume: 25000 L, firefighting.hose_cooling: false, firefighting.foam: false}
  room:
    location: indoor
    substation.kind: compact enclosed
    room.floor_on_earth: true
    room.fire_rating: 3 h
    room.suppression: none
    room.interior_door: false
    room.vents_to_indoors: false
    room.penetration_rating: 3 h
    transformers.insulation: mineral oil
    transformers.liquid_volume: 600 L

rules:
  oil-to-buildings:
    setup: yard
    examples:
      - {given: {exposures.distance_from_containment: 1 m}, vary: exposures.past_firewall, expect: {true: review, false: fail}}
      - {given: {transformers.liquid_volume: 1999 L, exposures.fire_rating: 2 h}, vary: exposures.distance_from_containment,
        expect: {1.49 m: fail, 1.5 m: pass, 1.51 m: pass}}
      - {given: {transformers.liquid_volume: 1999 L}, vary: exposures.distance_from_containment,
        expect: {4.59 m: fail, 4.6 m: pass, 4.61 m: pass}}
      - {given: {transformers.liquid_volume: 1999 L, exposures.construction: combustible}, vary: exposures.distance_from_containment,
        expect: {7.59 m: fail, 7.6 m: pass, 7.61 m: pass}}
      - {given: {transformers.liquid_volume: 2000 L, exposures.fire_rating: 2 h}, vary: exposures.distance_from_containment,
        expect: {4.59 m: fail, 4.6 m: pass, 4.61 m: pass}}
      - {given: {transformers.liquid_volume: 2000 L}, vary: exposures.distance_from_containment,
        expect: {7.59 m: fail, 7.6 m: pass, 7.61 m: pass}}
      - {given: {transformers.liquid_volume: 2000 L, exposures.construction: combustible}, vary: exposures.distance_from_containment,
        expect: {15.19 m: review, 15.2 m: pass, 15.21 m: pass}}
      - {given: {transformers.liquid_volume: 19999 L}, vary: exposures.distance_from_containment,
        expect: {7.59 m: fail, 7.6 m: pass, 7.61 m: pass}}
      - {given: {transformers.liquid_volume: 20000 L, exposures.fire_rating: 2 h}, vary: exposures.distance_from_containment,
        expect: {7.59 m: fail, 7.6 m: pass, 7.61 m: pass}}
      - {given: {transformers.liquid_volume: 20000 L}, vary: exposures.distance_from_containment,
        expect: {15.19 m: review, 15.2 m: pass, 15.21 m: pass}}
      - {given: {transformers.liquid_volume: 20000 L, exposures.construction: combustible}, vary: exposures.distance_from_containment,
        expect: {30.49 m: review, 30.5 m: pass, 30.51 m: pass}}
      - {given: {exposures.distance_from_containment: 4.6 m}, vary: exposures.fire_rating,
        expect: {119 min: fail, 2 h: pass, 121 min: pass}}
      - {given: {transformers.liquid_volume: 25000 L}, vary: exposures.distance_from_containment,
        expect: {6 m: fail, 15 m: fail, 15.01 m: review}}
      - {given: {exposures.distance_from_containment: 6 m}, vary: exposures.kind,
        expect: {opening: fail, boundary: not_applicable}}
      - {given: {exposures.distance_from_containment: 16 m, exposures.construction: null}, expect: pass}

  class-k-to-buildings:
    setup: ester
    examples:
      - {given: {exposures.distance: 1 m}, vary: exposures.past_firewall, expect: {true: review, false: fail}}
      - {given: {transformers.liquid_volume: 37999 L, exposures.fire_rating: 2 h}, vary: exposures.distance,
        expect: {1.49 m: fail, 1.5 m: pass, 1.51 m: pass}}
      - {given: {transformers.liquid_volume: 37999 L}, vary: exposures.distance,
        expect: {7.59 m: fail, 7.6 m: pass, 7.61 m: pass}}
      - {given: {transformers.liquid_volume: 37999 L, exposures.construction: combustible}, vary: exposures.distance,
        expect: {7.59 m: fail, 7.6 m: pass, 7.61 m: pass}}
      - {given: {transformers.liquid_volume: 38000 L, exposures.fire_rating: 2 h}, vary: exposures.distance,
        expect: {4.59 m: fail, 4.6 m: pass, 4.61 m: pass}}
      - {given: {transformers.liquid_volume: 38000 L}, vary: exposures.distance,
        expect: {15.19 m: review, 15.2 m: pass, 15.21 m: pass}}
      - {given: {transformers.liquid_volume: 38000 L, exposures.construction: combustible}, vary: exposures.distance,
        expect: {15.19 m: review, 15.2 m: pass, 15.21 m: pass}}
      - {given: {transformers.liquid_volume: 40000 L}, vary: exposures.distance, expect: {15 m: fail, 15.01 m: review}}
      - {given: {exposures.distance: 8 m, transformers.liquid_listed: false}, expect: unknown}

  oil-to-equipment:
    setup: walled
    examples:
      - {vary: exposures.firewall_to_exposure, expect: {0.49 m: fail, 0.5 m: pass, 0.51 m: pass, unknown: unknown}}
      - {given: {exposures.firewall_clearance: 2 m}, vary: exposures.distance,
        expect: {2.49 m: fail, 2.5 m: pass, unknown: unknown}}
      - {given: {exposures.firewall_rating: none, exposures.past_firewall: true}, expect: review}
      - {given: {transformers.liquid_volume: 1999 L, exposures.firewall_rating: none}, vary: exposures.distance_from_containment,
        expect: {1.49 m: fail, 1.5 m: pass, 1.51 m: pass}}
      - {given: {transformers.liquid_volume: 2000 L, exposures.firewall_rating: none}, vary: exposures.distance_from_containment,
        expect: {7.59 m: fail, 7.6 m: pass, 7.61 m: pass}}
      - {given: {transformers.liquid_volume: 19999 L, exposures.firewall_rating: none}, vary: exposures.distance_from_containment,
        expect: {7.59 m: fail, 7.6 m: pass, 7.61 m: pass}}
      - {given: {transformers.liquid_volume: 20000 L, exposures.firewall_rating: none}, vary: exposures.distance_from_containment,
        expect: {15.19 m: review, 15.2 m: pass, 15.21 m: pass}}
      - {vary: exposures.firewall_rating, expect: {119 min: fail, 2 h: pass, 121 min: pass}}
      - {vary: exposures.firewall_above, expect: {0.29 m: fail, 0.3 m: pass, 0.31 m: pass}}
      - {vary: exposures.firewall_beyond, expect: {0.59 m: fail, 0.6 m: pass, 0.61 m: pass}}
      - {given: {exposures.distance: 2 m}, vary: exposures.firewall_clearance, expect: {0.49 m: fail, 0.5 m: pass, 0.51 m: pass}}

  oil-past-the-firewall:
    setup: walled
    examples:
      - {vary: exposures.bund_past_firewall, expect: {yes: review, no: not_applicable, unknown: unknown}}
      - {given: {exposures.bund_past_firewall: true}, vary: exposures.kind,
        expect: {transformer: review, building: review, boundary: not_applicable}}
      - {given: {exposures.bund_past_firewall: true, exposures.distance_from_containment: 7.6 m}, vary: exposures.kind,
        expect: {transformer: pass, building: pass}}

  class-k-to-equipment:
    setup: ester_plant
    examples:
      - {given: {exposures.distance: 1 m}, vary: exposures.past_firewall, expect: {true: review, false: fail}}
      - given: &wall {exposures.distance: 1.2 m, exposures.firewall_rating: 2 h, exposures.firewall_above: 0.3 m,
          exposures.firewall_beyond: 0.6 m, exposures.firewall_clearance: 0.5 m}
        vary: exposures.firewall_to_exposure
        expect: {0.49 m: fail, 0.5 m: pass}
      - {given: {transformers.liquid_volume: 37999 L}, vary: exposures.distance,
        expect: {1.49 m: fail, 1.5 m: pass, 1.51 m: pass}}
      - {given: {transformers.liquid_volume: 38000 L}, vary: exposures.distance,
        expect: {7.59 m: fail, 7.6 m: pass, 7.61 m: pass}}

  other-units-firewall:
    setup: yard
    examples:
      - given: {<<: *wall, transformers.insulation: dry, transformers.liquid_volume: null, exposures.firewall_to_exposure: 0.4 m}
        vary: exposures.kind
        expect: {building: pass, equipment: review}
      - {given: {transformers.insulation: dry, transformers.liquid_volume: null}, vary: exposures.distance,
        expect: {15 m: review, 15.01 m: pass}}
      - {expect: not_applicable}

  multi-use-distance:
    setup: yard
    examples:
      - {given: {substation.kind: multi-use}, vary: exposures.distance_from_containment,
        expect: {14.9 m: fail, 15 m: pass, 15.1 m: pass}}
      - {given: {substation.kind: multi-use, exposures.kind: transformer, exposures.distance_from_containment: 9 m}, expect: review}

  third-parties:
    setup: yard
    examples:
      - {vary: substation.kind, expect: {shared: review, conventional: not_applicable}}

  separator:
    setup: yard
    examples:
      - {vary: spills.oil_separator, expect: {true: pass, false: fail}}
      - {given: {spills.oil_separator: false, transformers.insulation: natural ester}, expect: review}

  containment-volume:
    setup: yard
    examples:
      - given: {firefighting.water_allowance: 2000 L, room.containment_volume: 20000 L}
        vary: transformers.own_bund_volume
        expect: {0 L: unknown, 10000 L: unknown, 11999 L: unknown, 12000 L: pass}
      - {given: {firefighting.water_allowance: 2000 L}, vary: transformers.own_bund_volume,
        expect: {11999 L: unknown, 12000 L: pass}}
      - given: {firefighting.water_allowance: 2000 L, room.containment_volume: 0 L, transformers.own_bund_volume: 12000 L}
        vary: location
        expect: {outdoor: pass, indoor: fail}
      - {given: {firefighting.water_allowance: 2000 L}, vary: room.containment_volume,
        expect: {11999 L: fail, 12000 L: pass, 12001 L: pass}}
      - {vary: room.containment_volume, expect: {9999 L: fail, 20000 L: unknown}}
      - {given: {room.containment_volume: 11000 L}, vary: firefighting.water_allowance, expect: {0 L: unknown, 1 L: pass}}

  extinguishers:
    examples:
      - {given: {firefighting.portable_extinguishers: true}, vary: firefighting.wheeled_extinguisher,
        expect: {79: fail, 80: pass, 81: pass}}
      - {given: {firefighting.portable_extinguishers: false}, expect: fail}

  vehicle-access:
    examples:
      - {vary: firefighting.vehicle_access, expect: {true: pass, false: fail}}

  signs:
    examples:
      - {vary: firefighting.signs, expect: {true: pass, false: fail}}

  cooling:
    setup: large
    examples:
      - {vary: transformers.liquid_volume, expect: {19999 L: not_applicable, 20000 L: not_applicable, 20001 L: fail}}
      - {given: {transformers.insulation: synthetic ester}, vary: transformers.liquid_volume,
        expect: {37999 L: not_applicable, 38000 L: not_applicable, 38001 L: fail}}
      - {vary: room.suppression, expect: {water spray: pass, co2: fail}}
      - {given: {firefighting.hose_cooling: true}, expect: pass}

  foam:
    setup: large
    examples:
      - {vary: firefighting.foam, expect: {true: pass, false: fail}}
      - {given: {room.suppression: foam}, expect: pass}

  gas-flooding:
    setup: room
    examples:
      - {vary: room.suppression, expect: {co2: pass, sprinkler: review, none: review}}
      - {given: {transformers.liquid_volume: 25000 L, room.suppression: sprinkler}, expect: pass}

  emergency-lighting:
    setup: room
    examples:
      - {vary: firefighting.emergency_lighting, expect: {true: pass, false: fail}}

  alarm-and-exits:
    setup: room
    examples:
      - {given: {vault.exits: 1}, vary: firefighting.alarm, expect: {true: pass, false: fail}}
      - {given: {firefighting.alarm: true}, vary: vault.exits, expect: {0: fail, 2: pass}}

  shared-detection:
    setup: large
    examples:
      - {given: {substation.kind: shared, firefighting.alarm: true}, vary: room.detection, expect: {heat: pass, none: fail}}

  small-oil-room:
    setup: room
    examples:
      - {vary: transformers.liquid_volume, expect: {399 L: pass, 400 L: not_applicable, 401 L: not_applicable}}
      - {given: {transformers.liquid_volume: 300 L}, vary: room.fire_rating, expect: {59 min: fail, 1 h: pass, 61 min: pass}}
      - {given: {transformers.liquid_volume: 300 L}, vary: room.penetration_rating, expect: {59 min: review, 1 h: pass}}

  one-oil-unit-room:
    setup: room
    examples:
      - {vary: transformers.liquid_volume, expect: {399 L: not_applicable, 400 L: pass, 19999 L: pass, 20000 L: not_applicable}}
      - {vary: room.fire_rating, expect: {179 min: fail, 3 h: pass, 181 min: pass}}
      - {vary: room.penetration_rating, expect: {179 min: review}}
      - {given: {room.fire_rating: 1 h}, vary: room.suppression, expect: {co2: pass, water mist: pass, foam: fail}}

  several-oil-units-room:
    setup: room
    examples:
      - {given: {transformers.count: 2}, vary: substation.unit_partition_rating, expect: {179 min: fail, 3 h: pass, 181 min: pass}}
      - {given: {transformers.count: 3, room.suppression: sprinkler}, vary: room.fire_rating, expect: {2 h: fail, 3 h: pass}}
      - {expect: not_applicable}

  large-oil-room:
    setup: room
    examples:
      - {vary: transformers.liquid_volume, expect: {19999 L: not_applicable, 20000 L: fail, 20001 L: fail}}
      - {given: {transformers.liquid_volume: 25000 L, room.suppression: water spray}, expect: pass}

  class-k-room:
    setup: room
    examples:
      - {given: {transformers.insulation: silicone}, vary: room.fire_rating, expect: {59 min: fail, 1 h: pass}}
      - {given: {transformers.insulation: silicone, room.fire_rating: none, room.suppression: sprinkler},
        vary: room.surroundings, expect: {noncombustible: pass, combustible: fail}}

  dry-room:
    setup: room
    examples:
      - {given: {transformers.insulation: dry, transformers.liquid_volume: null}, vary: room.surroundings,
        expect: {fire resistant: unknown, noncombustible: pass, combustible: fail}}
      - given: &resistant {transformers.insulation: dry, transformers.liquid_volume: null, room.surroundings: fire resistant,
          room.construction: stud and wallboard, building.construction_type: V}
        vary: room.construction
        expect: {concrete: pass, masonry: pass, stud and wallboard: fail}
      - {given: *resistant, vary: building.construction_type, expect: {I: pass, II: pass, III: fail, V: fail}}

  other-liquid-room:
    setup: room
    examples:
      - {vary: transformers.insulation, expect: {askarel: review, mineral oil: not_applicable}}
