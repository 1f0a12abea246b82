setups:
  vault: &vault
    location: indoor
    room.construction: concrete
    room.fire_rating: 3 h
    room.floor_on_earth: true
    room.floor_thickness: 150 mm
    room.suppression: none
    room.interior_door: true
    room.ventilation: natural
    room.containment_volume: 1000 L
    transformers.insulation: mineral oil
    transformers.rating: 750 kVA
    transformers.primary_voltage: 11 kV
    transformers.liquid_volume: 600 L
  plain room: &plain
    <<: *vault
    room.fire_rating: 30 min
    room.reinforced: false
  dry: &dry
    <<: *plain
    transformers.insulation: dry
    transformers.liquid_volume: null
    transformers.insulation_class: 130
    transformers.enclosed: false
    transformers.fire_barrier: false
    transformers.clearance_to_combustibles: 0 m
  specified vault:
    <<: *dry
    vault.required: true
    room.fire_rating: 3 h
  dry outdoors: {<<: *dry, location: outdoor}
  ester:
    <<: *plain
    building.construction_type: III
    transformers.insulation: natural ester
    transformers.liquid_listed: true
  nonflammable: {<<: *plain, transformers.insulation: nonflammable}
  askarel: {<<: *plain, transformers.insulation: askarel}
  small oil:
    <<: *plain
    room.fire_rating: 1 h
    room.oil_fire_contained: true
    room.surroundings: fire resistant
    transformers.rating: 75 kVA

rules:
  cooling:
    setup: dry
    examples:
      - {given: {room.ventilation: none}, vary: room.ventilation_adequate, expect: {yes: review, no: fail}}
      - {vary: room.ventilation_adequate, expect: {yes: pass, no: fail}}
      - {given: {location: outdoor}, expect: not_applicable}

  unit-vents:
    setup: dry
    examples:
      - given: {transformers.ventilated: true, transformers.required_clearance: 6 in, transformers.vents_blocked: false}
        vary: transformers.clearance_to_walls
        expect: {2 in: fail, 6 in: pass, 7 in: pass}
      - {given: {transformers.ventilated: true, transformers.vents_blocked: true}, expect: fail}
      - {given: {transformers.ventilated: false}, expect: not_applicable}

  accessible:
    setup: dry
    examples:
      - {vary: transformers.access, expect: {readily accessible: pass, in the open: fail, unknown: unknown}}
      - given: {transformers.primary_voltage: 480 V}
        vary: transformers.access
        expect: {in the open: pass, hollow space: fail, obstructed: fail}
      - given: {transformers.primary_voltage: 480 V, transformers.access: hollow space}
        vary: transformers.rating
        expect: {45 kVA: pass, 50 kVA: pass, 51 kVA: fail, 75 kVA: fail}
      - given: {transformers.access: obstructed}
        vary: transformers.special_use
        expect: {X-ray: not_applicable, apparatus component: not_applicable, research: unknown, fire pump: fail}
      - given: {transformers.access: obstructed, transformers.rating: 100 VA, transformers.primary_voltage: 120 V}
        vary: transformers.special_use
        expect: {class 2: not_applicable, class 3: not_applicable}

  dry-small-clearance:
    setup: dry
    examples:
      - {vary: transformers.rating, expect: {112 kVA: fail, 112.5 kVA: fail, 113 kVA: not_applicable}}
      - given: {transformers.rating: 75 kVA, transformers.vertical_clearance_to_combustibles: 1 m}
        vary: transformers.clearance_to_combustibles
        expect: {299 mm: fail, 300 mm: pass, 12 in: pass}
      - given: {transformers.rating: 75 kVA, transformers.clearance_to_combustibles: 1 m}
        vary: transformers.vertical_clearance_to_combustibles
        expect: {299 mm: fail, 300 mm: pass, 12 in: pass}
      - {given: {transformers.rating: 75 kVA, transformers.fire_barrier: true}, expect: pass}
      - given: {transformers.rating: 75 kVA, transformers.enclosed: true}
        vary: transformers.primary_voltage
        expect: {999 V: pass, 1000 V: pass, 1001 V: fail}

  dry-room:
    setup: dry
    examples:
      - {vary: room.fire_rating, expect: {59 min: fail, 1 h: pass, 61 min: pass}}
      - {given: {room.fire_rating: 1 h, room.construction: stud and wallboard}, expect: pass}
      - {given: {transformers.count: 3, transformers.rating: 100 kVA}, expect: not_applicable}
      - given: {transformers.enclosed: true}
        vary: transformers.insulation_class
        expect: {154: fail, 155: pass, 220: pass}
      - {given: {transformers.insulation_class: 155, transformers.fire_barrier: true}, expect: pass}
      - given: {transformers.insulation_class: 155, transformers.vertical_clearance_to_combustibles: 4 m}
        vary: transformers.clearance_to_combustibles
        expect: {1.82 m: fail, 6 ft: pass, 1.83 m: pass}
      - given: {transformers.insulation_class: 155, transformers.clearance_to_combustibles: 2 m}
        vary: transformers.vertical_clearance_to_combustibles
        expect: {3.65 m: fail, 12 ft: pass, 3.7 m: pass}

  dry-room-closures:
    setup: dry
    examples:
      - given: {room.vents_to_indoors: false, room.penetration_rating: 1 h}
        vary: room.door_rating
        expect: {none: review, 59 min: review, 1 h: pass, unknown: unknown}
      - {given: {room.vents_to_indoors: true, room.damper_rating: none}, expect: review}
      - {given: {transformers.insulation_class: 155, transformers.enclosed: true}, expect: not_applicable}

  dry-vault:
    setup: dry
    examples:
      - &above_35_kv
        vary: transformers.primary_voltage
        expect: {34.5 kV: not_applicable, 35 kV: not_applicable, 35.1 kV: fail}
      - &in_a_vault {given: {transformers.primary_voltage: 38 kV, room.fire_rating: 3 h}, expect: pass}

  dry-outdoor-enclosure:
    setup: dry outdoors
    examples:
      - {vary: transformers.weatherproof, expect: {yes: pass, no: fail}}

  dry-outdoor-clearance:
    setup: dry outdoors
    examples:
      - given: {transformers.vertical_clearance_to_combustibles: 1 m}
        vary: transformers.clearance_to_combustibles
        expect: {299 mm: fail, 300 mm: pass, 12 in: pass}
      - given: {transformers.clearance_to_combustibles: 1 m}
        vary: transformers.vertical_clearance_to_combustibles
        expect: {299 mm: fail, 300 mm: pass, 12 in: pass}
      - {given: {transformers.insulation_class: 155, transformers.enclosed: true}, expect: pass}

  less-flammable-indoors:
    setup: ester
    examples:
      - {expect: fail}
      - {given: {room.fire_rating: 3 h}, expect: pass}
      - given: {room.suppression: sprinkler}
        vary: transformers.primary_voltage
        expect: {11 kV: pass, 35 kV: pass, 38 kV: fail}
      - given: {room.suppression: sprinkler}
        vary: room.containment_volume
        expect: {0 L: fail, 1 mL: review, 599 L: review, 600 L: pass}
      - note: With no vault asked for, its walls alone do not make up for a small pan.
        given: {room.suppression: sprinkler, room.fire_rating: 3 h, room.containment_volume: 4 L}
        expect: review
      - given: {room.combustibles_stored: false, transformers.listing_restrictions_met: true}
        vary: building.construction_type
        expect: {I: pass, II: pass, III: fail}
      - given: {building.construction_type: I, room.combustibles_stored: false}
        expect: unknown
        missing: [transformers.listing_restrictions_met]

  less-flammable-outdoors:
    setup: ester
    examples:
      - given: &beside_concrete
          {location: outdoor, transformers.listing_restrictions_met: true, building.construction_type: II,
           exposures.kind: building, exposures.construction: noncombustible, exposures.distance: 1 m}
        vary: building.construction_type
        expect: {II: pass, III: review}
      - {given: {<<: *beside_concrete, exposures.construction: combustible}, expect: review}
      - given: {location: outdoor, transformers.listing_restrictions_met: true, building.construction_type: II}
        expect: unknown
        missing: [exposures]
      - {given: *beside_concrete, vary: transformers.mounting_wall, expect: {noncombustible: pass, combustible: unknown}}

  nonflammable-vault:
    setup: nonflammable
    examples: [*above_35_kv, *in_a_vault]

  nonflammable-confinement:
    setup: nonflammable
    examples:
      - {vary: room.containment_volume, expect: {0 L: fail, 599 L: review, 600 L: pass}}

  nonflammable-relief:
    setup: nonflammable
    examples:
      - {vary: transformers.relief_vent, expect: {yes: pass, no: fail}}

  nonflammable-gases:
    setup: nonflammable
    examples:
      - {given: {transformers.gas_absorber: true}, expect: pass}
      - given: {transformers.gas_absorber: false, transformers.relief_vent: true}
        vary: transformers.relief_vent_piped
        expect: {yes: pass, no: fail}

  askarel-relief:
    setup: askarel
    examples:
      - {given: {transformers.relief_vent: true}, expect: pass}
      - given: {transformers.relief_vent: false}
        vary: transformers.rating
        expect: {24 kVA: not_applicable, 25 kVA: not_applicable, 25.1 kVA: fail}

  askarel-gases:
    setup: askarel
    examples:
      - {given: {room.ventilation: none, transformers.gas_absorber: true}, expect: pass}
      - given: {transformers.gas_absorber: false, transformers.relief_vent_piped: false}
        vary: room.ventilation_adequate
        expect: {yes: not_applicable, no: fail}

  askarel-vault:
    setup: askarel
    examples: [*above_35_kv, *in_a_vault]

  oil-vault:
    setup: small oil
    examples:
      - {given: {room.fire_rating: 3 h}, expect: pass}
      - {given: {transformers.primary_voltage: 480 V}, vary: room.fire_rating, expect: {59 min: unknown, 1 h: pass}}
      - {given: {transformers.rating: 150 kVA, transformers.liquid_volume: 100 L}, expect: fail}
      - {given: {transformers.insulation: silicone, transformers.liquid_listed: false}, expect: fail}
      - {given: {room.fire_rating: 1 h, room.suppression: foam}, expect: review}
      - {vary: transformers.primary_voltage, expect: {480 V: pass, 1000 V: pass, 1001 V: fail}}
      - given: {transformers.primary_voltage: 480 V}
        vary: transformers.rating
        expect: {74 kVA: pass, 75 kVA: pass, 76 kVA: fail}
      - {given: {transformers.primary_voltage: 480 V, transformers.count: 2}, expect: fail}
      - given: {transformers.primary_voltage: 480 V, room.surroundings: combustible}
        vary: transformers.rating
        expect: {9 kVA: pass, 10 kVA: pass, 10.1 kVA: fail}
      - given: {transformers.special_use: electric furnace}
        vary: transformers.rating
        expect: {74 kVA: pass, 75 kVA: pass, 76 kVA: fail}
      - note: A dry unit beside it is no furnace transformer.
        given:
          transformers:
            - {insulation: mineral oil, rating: 60 kVA, primary_voltage: 4160 V, special_use: electric furnace}
            - {insulation: dry, rating: 30 kVA, primary_voltage: 480 V}
        expect: pass
      - given: {transformers.special_use: research}
        vary: transformers.contact_safeguards
        expect: {yes: not_applicable, no: fail}
      - {given: {transformers.special_use: apparatus component}, expect: fail}
      - given:
          transformers.special_use: particle accelerator
          transformers.primary_voltage: 480 V
          room.surroundings: noncombustible
        vary: transformers.rating
        expect: {74 kVA: pass, 75 kVA: pass, 76 kVA: fail}
      - given: {building.dedicated: true, room.qualified_access_only: true}
        vary: building.endangers_others
        expect: {no: pass, yes: fail, unknown: unknown}
      - given:
          transformers.special_use: mobile mining
          transformers.leaks_drain_to_ground: true
          transformers.safe_egress: true
        vary: transformers.steel_barrier
        expect: {5.9 mm: fail, 6 mm: pass, 0.25 in: pass}

  oil-outdoors:
    setup: plain room
    examples:
      - {vary: location, expect: {outdoor: review, indoor: not_applicable}}
      - given: {location: outdoor, utility.exclusive_control: true}
        vary: utility.land
        expect: {easement: not_applicable, owned: not_applicable, none: review, unknown: unknown}

  vault-location:
    setup: vault
    examples:
      - {vary: room.external_wall, expect: {yes: pass, no: review}}

  vault-walls:
    setup: vault
    examples:
      - given: &utility_under_flats
          {utility.exclusive_control: true, utility.land: easement, building.use: residential, room.fire_rating: 30 min,
           room.reinforced: false}
        vary: vault.required
        expect: {true: fail, false: not_applicable, unknown: unknown}
      - given: {<<: *utility_under_flats, vault.required: true, building.use: null, utility.own_building: true}
        expect: not_applicable
      - {vary: room.wall_rating, expect: {179 min: fail, 3 h: pass, 181 min: pass}}
      - {vary: room.ceiling_rating, expect: {179 min: fail, 3 h: pass, 181 min: pass}}
      - given: {room.suppression: sprinkler}
        vary: room.wall_rating
        expect: {59 min: fail, 1 h: pass, 61 min: pass}
      - given: {room.suppression: co2}
        vary: room.ceiling_rating
        expect: {59 min: fail, 1 h: pass, 61 min: pass}
      - given: {room.fire_rating: 2 h}
        vary: room.suppression
        expect: {none: fail, water spray: pass, halon: pass, clean agent: review, unknown: unknown}
        missing: [room.suppression]
      - {given: {room.fire_rating: 30 min, room.suppression: null}, expect: fail}
      - given: {room.fire_rating: 1 h, room.reinforced: true, room.wall_thickness: 100 mm}
        vary: transformers.rating
        expect: {112 kVA: pass, 112.5 kVA: pass, 113 kVA: fail}
      - given: {room.fire_rating: 1 h, room.reinforced: true, transformers.rating: 100 kVA}
        vary: room.wall_thickness
        expect: {99 mm: fail, 100 mm: pass, 4 in: pass}
      - note: One oil unit makes the whole room a vault.
        given:
          room.fire_rating: 1 h
          transformers:
            - {insulation: dry, rating: 500 kVA, primary_voltage: 11 kV}
            - {insulation: mineral oil, rating: 50 kVA, primary_voltage: 11 kV}
        expect: fail

  vault-floor:
    setup: vault
    examples:
      - {vary: room.floor_thickness, expect: {99 mm: fail, 100 mm: pass, 4 in: pass}}
      - {given: {room.floor_rating: none}, expect: pass}
      - {given: {room.floor_on_earth: null, room.level: upper, room.floor_rating: 2 h}, expect: fail}
      - given: {room.floor_on_earth: false}
        vary: room.floor_rating
        expect: {179 min: fail, 3 h: pass, 181 min: pass}
      - given: {room.floor_on_earth: false, room.suppression: sprinkler}
        vary: room.floor_rating
        expect: {59 min: fail, 1 h: pass, 61 min: pass}
      - {given: {room.floor_on_earth: false, room.floor_rating: 1 h, room.suppression: foam}, expect: review}

  vault-construction:
    setup: vault
    examples:
      - {vary: room.construction, expect: {concrete: pass, masonry: pass, stud and wallboard: fail}}
      - {given: {room.construction: stud and wallboard, room.suppression: sprinkler}, expect: review}

  vault-seals:
    setup: vault
    examples:
      - {vary: room.penetration_rating, expect: {none: review, 179 min: review, 3 h: pass, unknown: unknown}}
      - {given: {room.suppression: sprinkler}, vary: room.penetration_rating, expect: {59 min: review, 1 h: pass}}

  vault-door-rating:
    setup: vault
    examples:
      - {vary: room.door_rating, expect: {179 min: fail, 3 h: pass, -/240/30: pass}}
      - given: {room.suppression: sprinkler}
        vary: room.door_rating
        expect: {59 min: fail, 1 h: pass, 61 min: pass}
      - given: {room.suppression: water mist}
        vary: room.door_rating
        expect: {59 min: fail, 1 h: review, 61 min: review}
      - {given: {room.interior_door: false}, expect: not_applicable}

  vault-door-fit:
    setup: vault
    examples:
      - {vary: room.door_tight_fitting, expect: {yes: pass, no: fail}}

  vault-sill-height:
    setup: vault
    examples:
      - {vary: room.sill_height, expect: {99 mm: fail, 100 mm: pass, 4 in: pass}}

  vault-sill-volume:
    setup: vault
    examples:
      - {vary: room.containment_volume, expect: {599 L: fail, 600 L: pass, 601 L: pass}}
      - {given: {transformers.count: 2}, expect: pass}
      - {given: {room.containment_volume: 0 L, transformers.liquid_volume: null}, expect: fail}
      - given:
          transformers:
            - {insulation: mineral oil, rating: 500 kVA, liquid_volume: 450 L}
            - {insulation: mineral oil, rating: 1500 kVA, liquid_volume: 1100 L}
        expect: fail

  vault-locks:
    setup: vault
    examples:
      - {given: {room.door_locked: true}, vary: room.qualified_access_only, expect: {yes: pass, no: fail}}
      - {given: {room.door_locked: false}, expect: fail}

  vault-egress:
    setup: vault
    examples:
      - given: {room.door_opens_outward: true, room.door_exit_hardware: true}
        vary: room.door_opening_angle
        expect: {89 deg: fail, 90 deg: pass, 91 deg: pass}
      - {given: {room.interior_door: false, room.exterior_door: false}, expect: not_applicable}
      - {given: {room.door_opens_outward: false}, expect: fail}
      - {given: {room.door_exit_hardware: false}, expect: fail}

  vault-cooling:
    setup: vault
    examples:
      - {vary: room.ventilation_adequate, expect: {yes: pass, no: fail}}
      - {given: {room.ventilation: none}, vary: room.ventilation_adequate, expect: {yes: review, no: fail}}

  vent-position:
    setup: vault
    examples:
      - {vary: room.ventilation, expect: {natural: review, mechanical: review, none: not_applicable}}

  vent-arrangement:
    setup: vault
    examples:
      - {vary: room.vent_arrangement, expect: {high and low: pass, high: pass, other: fail}}

  vent-area:
    setup: vault
    examples:
      - {vary: room.vent_area, expect: {1.424 m2: fail, 1.425 m2: pass, 2250 in2: pass}}
      - {given: {transformers.count: 2}, vary: room.vent_area, expect: {2.84 m2: fail, 2.85 m2: pass}}
      - given: {transformers.rating: 25 kVA}
        vary: room.vent_area
        expect: {0.092 m2: fail, 1 ft2: pass, 0.1 m2: pass}
        values: {vent_area_si: 0.1 m2}
      - given: {transformers.rating: 49 kVA}
        vary: room.vent_area
        expect: {0.094 m2: fail, 147 in2: pass}
        values: {vent_area_si: 0.1 m2, vent_area_us: 147 in2}
      - {given: {transformers.rating: 50 kVA}, vary: room.vent_area, expect: {0.094 m2: fail, 0.095 m2: pass}}
      - {given: {room.ventilation: mechanical}, expect: not_applicable}

  vent-covers:
    setup: vault
    examples:
      - {vary: room.vents_covered, expect: {yes: pass, no: fail}}

  vent-dampers:
    setup: vault
    examples:
      - given: {room.vents_to_indoors: true}
        vary: room.damper_rating
        expect: {89 min: fail, 1.5 h: pass, 91 min: pass}
      - {given: {room.vents_to_indoors: false}, expect: not_applicable}

  vent-ducts:
    setup: vault
    examples:
      - {given: {room.vent_ducts: true}, vary: room.ducts_fire_resistant, expect: {yes: pass, no: fail}}

  vault-drain:
    setup: vault
    examples:
      - {given: {room.drain: true}, expect: pass}
      - given: {room.drain: false}
        vary: transformers.rating
        expect: {99 kVA: not_applicable, 100 kVA: not_applicable, 101 kVA: review}

  vault-floor-fall:
    setup: vault
    examples:
      - {given: {room.drain: true}, vary: room.floor_slopes_to_drain, expect: {yes: pass, no: fail}}

  vault-foreign-services:
    setup: vault
    examples:
      - {vary: room.foreign_services, expect: {no: pass, yes: fail}}

  vault-storage:
    setup: vault
    examples:
      - {given: {room.combustibles_stored: true}, expect: fail}
      - given: {room.combustibles_stored: false}
        vary: room.noncombustibles_stored
        expect: {no: pass, yes: fail}

  specified-vault-walls:
    setup: specified vault
    examples:
      - {vary: room.fire_rating, expect: {179 min: fail, 3 h: pass}}
      - {given: {room.fire_rating: 1 h}, vary: room.suppression, expect: {sprinkler: pass, foam: review}}
      - {given: {room.construction: stud and wallboard}, expect: fail}
      - {given: {room.fire_rating: 1 h}, vary: vault.required, expect: {no: not_applicable, unknown: unknown}}
      - {vary: transformers.primary_voltage, expect: {1000 V: not_applicable, 1001 V: pass, 38 kV: not_applicable}}

  specified-vault-floor:
    setup: specified vault
    examples:
      - {vary: room.floor_thickness, expect: {100 mm: fail, 4 in: pass, 102 mm: pass}}
      - {given: {room.floor_on_earth: false}, vary: room.floor_rating, expect: {179 min: fail, 3 h: pass}}
      - given: {room.floor_on_earth: false, room.floor_rating: 1 h}
        vary: room.suppression
        expect: {co2: pass, foam: review}

  specified-vault-door:
    setup: specified vault
    examples:
      - {given: {room.door_tight_fitting: true}, vary: room.door_rating, expect: {179 min: fail, 3 h: pass}}
      - given: {room.door_tight_fitting: true, room.suppression: foam}
        vary: room.door_rating
        expect: {59 min: fail, 1 h: review, 61 min: review}
      - {given: {room.door_tight_fitting: false}, expect: fail}

  specified-vault-openings:
    setup: specified vault
    examples:
      - given: {room.penetration_rating: 3 h, room.vents_to_indoors: true}
        vary: room.damper_rating
        expect: {89 min: review, 1.5 h: pass}
      - {given: {room.penetration_rating: none}, expect: review}

  specified-vault-locks:
    setup: specified vault
    examples:
      - {given: {room.door_locked: false}, expect: fail}
      - given:
          room.door_locked: true
          room.qualified_access_only: true
          room.door_opens_outward: true
          room.door_opening_angle: 90 deg
          room.door_exit_hardware: false
        vary: room.door_panic_hardware
        expect: {yes: pass, no: fail}
