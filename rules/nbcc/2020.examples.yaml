setups:
  vault: &vault
    location: indoor
    room.level: ground
    room.floor_on_earth: true
    room.interior_door: true
    room.vents_to_indoors: true
    room.suppression: none
    room.ventilation: natural
    vault.required: false
    transformers.insulation: mineral oil
    transformers.rating: 750 kVA
    transformers.liquid_volume: 600 L
  service room:
    <<: *vault
    room.door_rating: 1 h
    room.damper_rating: 1 h
    room.penetration_rating: 1 h
    transformers.rating: 15 kVA
    transformers.liquid_volume: 20 L
  building:
    site.site_class: C
    site.pga: 0.35 g
    site.spectral_acceleration.sa_0_2: 0.6 g
    site.spectral_acceleration.sa_0_5: 0.3 g
    site.spectral_acceleration.sa_1_0: 0.09 g
    site.spectral_acceleration.sa_2_0: 0.05 g
    site.spectral_acceleration.sa_5_0: 0.02 g
    building.importance: normal
    building.seismic_system: unreinforced masonry
    building.irregularity: none
    building.use: industrial
    building.height: 4 m
    building.weight: 1000 kN
    building.lateral_capacity: 1 kN
    building.isolated_or_damped: false
    building.overstrength_factor: 1.25
  anchored_transformer:
    site.site_class: C
    site.spectral_acceleration.sa_0_2: 0.6 g
    site.spectral_acceleration.sa_0_5: 0.1 g
    site.spectral_acceleration.sa_1_0: 0.05 g
    building.importance: normal
    building.height: 4 m
    building.isolated_or_damped: false
    building.floor_weight: 100 kN
    location: indoor
    transformers.insulation: mineral oil
    transformers.weight: 10 kN
    transformers.elevation: 0 m
    transformers.mounting: flexible
    transformers.anchored: true
    transformers.anchor_type: ductile
    transformers.anchorage_capacity: 1 kN
  anchored_equipment:
    site.site_class: C
    site.spectral_acceleration.sa_0_2: 0.6 g
    site.spectral_acceleration.sa_0_5: 0.1 g
    site.spectral_acceleration.sa_1_0: 0.05 g
    building.importance: normal
    building.height: 4 m
    building.isolated_or_damped: false
    building.floor_weight: 100 kN
    equipment.kind: switchgear
    equipment.indoors: true
    equipment.hazardous_contents: false
    equipment.weight: 10 kN
    equipment.elevation: 0 m
    equipment.mounting: flexible
    equipment.anchored: true
    equipment.anchor_type: ductile
    equipment.anchorage_capacity: 1 kN

rules:
  vault-separation:
    setup: vault
    examples:
      - {vary: room.fire_rating, expect: {179 min: fail, 3 h: pass, 181 min: pass}}
      - given: {room.suppression: sprinkler}
        vary: room.fire_rating
        expect: {119 min: fail, 2 h: pass, 121 min: pass}
      - given: {room.fire_rating: 1 h, transformers.rating: 15 kVA}
        vary: transformers.liquid_volume
        expect: {22 L: not_applicable, 23 L: not_applicable, 23.5 L: fail}
      - given: {room.fire_rating: 1 h, transformers.count: 4, transformers.rating: 15 kVA}
        vary: transformers.liquid_volume
        expect: {17 L: not_applicable, 17.25 L: not_applicable, 17.5 L: fail}
      - given: {room.fire_rating: 1 h, transformers.insulation: dry, transformers.liquid_volume: null}
        vary: vault.required
        expect: {yes: fail, no: not_applicable, unknown: unknown}
      - given: {room.fire_rating: 1 h, room.containment_volume: 600 L, guarding.exposed_to_damage: false,
                transformers.insulation: silicone, transformers.non_propagating: true, transformers.relief_vent: true,
                transformers.metal_enclosed: true, transformers.primary_voltage: 11 kV}
        vary: transformers.flash_point
        expect: {274 °C: fail, 275 °C: not_applicable, unknown: unknown}
      - given: {room.fire_rating: 1 h, room.floor_on_earth: false, transformers.liquid_volume: 20 L, transformers.rating: 15 kVA}
        vary: room.level
        expect: {roof: fail, upper: not_applicable}

  vault-construction:
    setup: vault
    examples:
      - {vary: room.construction, expect: {concrete: pass, masonry: pass, stud and wallboard: fail}}

  vault-door:
    setup: vault
    examples:
      - {vary: room.door_rating, expect: {119 min: fail, 2 h: pass, 121 min: pass}}
      - {given: {room.suppression: co2}, vary: room.door_rating, expect: {89 min: fail, 90 min: pass, 91 min: pass}}

  vault-dampers:
    setup: vault
    examples:
      - {vary: room.damper_rating, expect: {119 min: fail, 2 h: pass, 121 min: pass}}
      - {given: {room.suppression: co2}, vary: room.damper_rating, expect: {89 min: fail, 90 min: pass, 91 min: pass}}

  vault-seals:
    setup: vault
    examples:
      - {vary: room.penetration_rating, expect: {179 min: fail, 3 h: pass, 181 min: pass}}
      - {given: {room.suppression: co2}, vary: room.penetration_rating, expect: {119 min: fail, 2 h: pass}}

  service-room:
    setup: vault
    examples:
      - given: {transformers.liquid_volume: 20 L, transformers.rating: 15 kVA}
        vary: room.fire_rating
        expect: {59 min: fail, 1 h: pass, 61 min: pass}

  service-room-openings:
    setup: service room
    examples:
      - {vary: room.door_rating, expect: {44 min: fail, 45 min: pass}}
      - {vary: room.damper_rating, expect: {44 min: fail, 45 min: pass}}
      - {vary: room.penetration_rating, expect: {59 min: fail, 1 h: pass}}

  roof-vault:
    setup: vault
    examples:
      - given: {location: outdoor, room.floor_on_earth: false, transformers.elevation: 0.5 m}
        vary: room.level
        expect: {roof: review, ground: not_applicable}
      - {given: {location: outdoor, room.level: null, transformers.elevation: 0 m}, expect: not_applicable}
      - {given: {location: outdoor, room.level: null, transformers.elevation: 0.5 m}, expect: unknown}

  door-closer:
    setup: vault
    examples:
      - {vary: room.door_self_closing, expect: {yes: pass, no: fail}}
      - {given: {transformers.liquid_volume: 20 L, room.door_self_closing: false}, expect: fail}

  dry-service-room:
    setup: service room
    examples:
      - given: &dry {transformers.insulation: dry, transformers.liquid_volume: null, building.sprinklered: false,
          room.door_self_closing: true, electrical.emergency_switchboard: false}
        vary: room.fire_rating
        expect: {59 min: review, 1 h: pass, 61 min: pass}
      - {given: {<<: *dry, room.fire_rating: 1 h, room.door_rating: none}, expect: review}
      - {given: {<<: *dry, building.sprinklered: true}, expect: not_applicable}
      - given: &essential {<<: *dry, room.fire_rating: none, electrical.emergency_switchboard: true, room.switchgear: same room}
        vary: room.suppression
        expect: {none: fail, sprinkler: review}
      - {given: {<<: *essential, room.switchgear: separate room}, expect: review}
      - {given: {<<: *essential, building.sprinklered: true}, expect: unknown}

  vault-sprinklers:
    setup: vault
    examples:
      - given: {building.sprinklered: true, room.detection: heat}
        vary: room.suppression
        expect: {sprinkler: pass, co2: review, none: fail}
      - given: {building.sprinklered: true, room.detection: smoke, vault.equipment_only: true}
        vary: vault.on_building_alarm
        expect: {yes: pass, no: fail}

  vault-foreign-services:
    setup: vault
    examples:
      - {vary: room.foreign_services, expect: {no: pass, yes: fail}}

  vault-explosion:
    setup: vault
    examples:
      - {vary: room.explosion_protection, expect: {venting: pass, containment: pass, none: fail}}

  vault-temperature:
    setup: vault
    examples:
      - {vary: vault.highest_temperature, expect: {39 °C: pass, 104 °F: pass, 41 °C: fail}}
      - {given: {room.ventilation: none}, expect: fail}

  vault-own-ventilation:
    setup: vault
    examples:
      - given: {room.ventilation: mechanical, vault.ventilation_separate: true}
        vary: vault.ventilation_stops
        expect: {yes: pass, no: fail}
      - {given: {vault.ventilation_separate: true, vault.ventilation_stops: false}, expect: review}

  vault-containment:
    setup: vault
    examples:
      - given: {vault.liquid_tight: true, room.sill_height: 150 mm}
        vary: room.containment_volume
        expect: {599 L: fail, 600 L: pass, 601 L: pass}
      - given: {vault.liquid_tight: true, room.containment_volume: 900 L}
        vary: room.sill_height
        expect: {99 mm: fail, 100 mm: pass, 101 mm: pass}

  vault-secured:
    setup: vault
    examples:
      - {vary: room.qualified_access_only, expect: {yes: pass, no: fail}}

  site-study:
    setup: building
    examples:
      - {vary: site.site_class, expect: {E: pass, F: review}}

  site-spectrum:
    setup: building
    examples:
      - {given: {site.site_class: D}, vary: site.spectrum_includes_soil, expect: {yes: pass, no: review}}

  static-method:
    setup: building
    examples:
      - {vary: building.irregularity, expect: {none: pass, mass: pass, stiffness: review, torsion: review}}
      - {vary: building.height, expect: {59 m: pass, 60 m: review}}
      - {given: {building.irregularity: mass}, vary: building.height, expect: {19.5 m: pass, 20 m: review}}
      - given: {building.irregularity: mass, building.seismic_system: ductile steel moment frame}
        vary: building.height
        expect: {10.5 m: pass, 10.7 m: review}
      - given: {building.irregularity: mass, building.seismic_system: ductile steel moment frame,
                building.height: 10.6186206234 m}
        expect: review
        values: {needs_dynamic_analysis: 1}
      - given: {building.irregularity: torsion, site.spectral_acceleration.sa_0_2: 0.34 g}
        expect: pass
        values: {needs_dynamic_analysis: 0}

  dynamic-analysis:
    setup: building
    examples:
      - {given: {building.irregularity: torsion}, vary: building.dynamic_analysis, expect: {yes: pass, no: fail}}
      - given: {building.dynamic_analysis: false}
        vary: building.irregularity
        expect: {none: not_applicable, several: review}

  base-shear:
    setup: building
    examples:
      - {vary: building.lateral_capacity, expect: {599 kN: fail, 600 kN: pass, 601 kN: pass}}
      - {given: {building.lateral_capacity: 500 kN, building.dynamic_analysis: true}, expect: review}
      - {given: {building.lateral_capacity: 600 kN, building.irregularity: torsion}, expect: review}
      - {given: {building.lateral_capacity: 600 kN, site.spectral_acceleration.sa_5_0: null}, expect: pass}
      - given: {building.seismic_system: limited ductility steel plate wall}
        expect: fail
        values: {formula_shear: 230.77 kN, least_shear: 11.538 kN, most_shear: 153.85 kN, base_shear: 153.85 kN}
      - given: {building.seismic_system: other, building.ductility_factor: 1.49}
        expect: fail
        values: {base_shear: 322.15 kN}
      - given: {building.seismic_system: other, building.ductility_factor: 1.5}
        expect: fail
        values: {base_shear: 213.33 kN}
      - given: {building.seismic_system: ductile concrete wall, site.spectral_acceleration.sa_0_5: 0.7 g}
        expect: fail
        values: {s_0_2: 0.7 g, base_shear: 125 kN}
      - given: {building.seismic_system: concrete moment frame, building.ductility_factor: 2, building.height: 6 m}
        expect: fail
        values: {period: 0.28752 s, formula_shear: 204.99 kN}
      - given: {building.seismic_system: limited ductility steel braced frame, building.height: 19.5 m}
        expect: fail
        values: {period: 0.4875 s, formula_shear: 120.19 kN}
      - given: {building.seismic_system: ductile concrete wall, building.height: 22.7 m,
                site.spectral_acceleration.sa_5_0: 0.01 g}
        expect: fail
        values: {period: 0.51998 s, formula_shear: 52.233 kN}
      - note: Below 0.5 s, Mv is 1 whatever the spectrum.
        given: {building.seismic_system: limited ductility steel braced frame, building.height: 19.5 m,
                site.spectral_acceleration.sa_0_5: null}
        expect: fail
        values: {least_shear: 19.231 kN}
      # Each cell of Mv, first at a spectral ratio of 2.5
      - given: {building.seismic_system: ductile concrete wall, building.height: 400 m,
                site.spectral_acceleration.sa_2_0: 0.24 g, site.spectral_acceleration.sa_5_0: 0.24 g}
        expect: fail
        values: {base_shear: 47.143 kN}
      # Then at spectral ratios of 10, 30 and 60
      - given: {building.seismic_system: ductile concrete wall, building.height: 80 m,
                site.spectral_acceleration.sa_5_0: 0.06 g, site.spectral_acceleration.sa_2_0: 0.07 g}
        expect: fail
        values: {base_shear: 15.119 kN}
      - given: {building.seismic_system: ductile concrete wall, building.height: 250 m,
                site.spectral_acceleration.sa_5_0: 0.06 g, site.spectral_acceleration.sa_2_0: 0.07 g}
        expect: fail
        values: {base_shear: 15.142 kN}
      - given: {building.seismic_system: coupled wall, building.ductility_factor: 2, building.height: 250 m,
                site.spectral_acceleration.sa_5_0: 0.06 g, site.spectral_acceleration.sa_2_0: 0.07 g}
        expect: fail
        values: {base_shear: 26.75 kN}
      - given: {building.seismic_system: limited ductility steel braced frame, building.height: 60 m,
                site.spectral_acceleration.sa_5_0: 0.06 g, site.spectral_acceleration.sa_2_0: 0.07 g}
        expect: fail
        values: {base_shear: 30.769 kN}
      - given: {building.seismic_system: ductile concrete wall, building.height: 80 m,
                site.spectral_acceleration.sa_5_0: 0.02 g}
        expect: fail
        values: {base_shear: 16.544 kN}
      - given: {building.seismic_system: ductile concrete wall, building.height: 250 m,
                site.spectral_acceleration.sa_5_0: 0.02 g}
        expect: fail
        values: {base_shear: 12.863 kN}
      - given: {building.seismic_system: coupled wall, building.ductility_factor: 2, building.height: 250 m,
                site.spectral_acceleration.sa_5_0: 0.02 g}
        expect: fail
        values: {base_shear: 16.066 kN}
      - given: {building.seismic_system: limited ductility steel braced frame, building.height: 60 m,
                site.spectral_acceleration.sa_5_0: 0.02 g}
        expect: fail
        values: {base_shear: 26.923 kN}
      - given: {building.seismic_system: ductile concrete wall, building.height: 80 m,
                site.spectral_acceleration.sa_5_0: 0.01 g}
        expect: fail
        values: {base_shear: 19.788 kN}
      - given: {building.seismic_system: ductile concrete wall, building.height: 250 m,
                site.spectral_acceleration.sa_5_0: 0.01 g}
        expect: fail
        values: {base_shear: 15.713 kN}
      - given: {building.seismic_system: coupled wall, building.ductility_factor: 2, building.height: 250 m,
                site.spectral_acceleration.sa_5_0: 0.01 g}
        expect: fail
        values: {base_shear: 14.983 kN}
      - given: {building.seismic_system: limited ductility steel braced frame, building.height: 60 m,
                site.spectral_acceleration.sa_5_0: 0.01 g}
        expect: fail
        values: {base_shear: 28.141 kN}
      - given: {building.seismic_system: other, building.ductility_factor: 2,
                building.height: 80 m, site.spectral_acceleration.sa_5_0: 0.01 g}
        expect: fail
        values: {base_shear: 46.233 kN}
      - given: {building.seismic_system: ductile steel moment frame, building.height: 45 m,
                site.spectral_acceleration.sa_5_0: 0.01 g}
        expect: fail
        values: {base_shear: 9.4569 kN}
      - given: {building.seismic_system: ductile concrete wall, building.height: 40 m}
        expect: fail
        values: {least_shear: 5.5594 kN}
      - given: {building.seismic_system: ductile concrete wall, building.height: 400 m}
        expect: fail
        values: {formula_shear: 10.42 kN, base_shear: 12.366 kN}
      - given: {building.seismic_system: limited ductility steel braced frame, building.height: 100 m,
                site.spectral_acceleration.sa_5_0: 0.01 g}
        expect: fail
        values: {formula_shear: 18.778 kN, base_shear: 21.667 kN}

  dynamic-base-shear:
    setup: building
    examples:
      - given: {building.dynamic_analysis: true, building.height: 2 m}
        vary: building.lateral_capacity
        expect: {479 kN: fail, 480 kN: pass, 481 kN: pass}
      - given: {building.dynamic_analysis: true, building.height: 2 m, building.irregularity: several}
        vary: building.lateral_capacity
        expect: {479 kN: fail, 480 kN: review, 599 kN: review, 600 kN: pass}
      - {given: {building.dynamic_analysis: true, building.isolated_or_damped: true}, expect: not_applicable}
      - given: {building.dynamic_analysis: true, building.irregularity: torsion}
        expect: fail
        values: {least_dynamic_shear: 517.16 kN}
      - {given: {building.seismic_system: other}, expect: unknown, values: {longest_period: 0.14142 s}}
      - {given: {building.seismic_system: concrete moment frame}, expect: unknown, values: {longest_period: 0.3182 s}}
      - {given: {building.seismic_system: other, building.height: 400 m}, expect: unknown, values: {longest_period: 2 s}}
      - {given: {building.height: 400 m}, expect: unknown, values: {longest_period: 4 s}}

  unreinforced-masonry:
    setup: building
    examples:
      - {vary: site.spectral_acceleration.sa_0_2, expect: {0.34 g: not_applicable, 0.35 g: fail}}
      - given: {site.spectral_acceleration.sa_0_2: 0.3 g}
        vary: site.spectral_acceleration.sa_1_0
        expect: {0.195 g: not_applicable, 0.2 g: fail}
      - {given: {building.seismic_system: conventional masonry wall}, expect: pass}

  system-height:
    setup: building
    examples:
      - given: {building.seismic_system: conventional steel braced frame, building.use: assembly}
        vary: building.height
        expect: {15 m: pass, 15.1 m: fail}
      - given: {building.seismic_system: conventional masonry wall, building.height: 40 m}
        vary: building.isolated_or_damped
        expect: {yes: review, no: fail}
      - given: {building.seismic_system: limited ductility steel moment frame}
        vary: building.height
        expect: {60 m: pass, 60.1 m: fail}
      - given: {building.seismic_system: limited ductility steel moment frame, site.spectral_acceleration.sa_0_2: 0.8 g}
        vary: building.height
        expect: {30 m: pass, 30.1 m: fail}
      - given: {building.seismic_system: moderately ductile steel braced frame}
        vary: building.height
        expect: {40 m: pass, 40.1 m: fail}
      - given: {building.seismic_system: limited ductility steel braced frame}
        vary: building.height
        expect: {60 m: pass, 60.1 m: fail}
      - given: {building.seismic_system: conventional steel moment frame}
        vary: building.height
        expect: {60 m: pass, 60.1 m: fail}
      - given: {building.seismic_system: conventional steel moment frame, site.spectral_acceleration.sa_0_2: 0.8 g}
        vary: building.height
        expect: {40 m: pass, 40.1 m: fail}
      - given: {building.seismic_system: conventional concrete wall}
        vary: building.height
        expect: {40 m: pass, 40.1 m: fail}
      - given: {building.seismic_system: conventional concrete wall, site.spectral_acceleration.sa_0_2: 0.8 g}
        vary: building.height
        expect: {30 m: pass, 30.1 m: fail}
      - given: {building.seismic_system: ductile masonry wall}
        vary: building.height
        expect: {60 m: pass, 60.1 m: fail}
      - given: {building.seismic_system: ductile masonry wall, site.spectral_acceleration.sa_0_2: 0.8 g}
        vary: building.height
        expect: {40 m: pass, 40.1 m: fail}
      - given: {building.seismic_system: conventional masonry wall}
        vary: building.height
        expect: {30 m: pass, 30.1 m: fail}
      - given: {building.seismic_system: conventional masonry wall, site.spectral_acceleration.sa_0_2: 0.8 g}
        vary: building.height
        expect: {15 m: pass, 15.1 m: fail}
      - given: {building.seismic_system: moderately ductile concrete wall, site.spectral_acceleration.sa_0_2: 0.8 g}
        vary: building.height
        expect: {60 m: pass, 60.1 m: fail}
      - given: {building.seismic_system: conventional masonry wall, site.spectral_acceleration.sa_0_2: 0.3 g}
        vary: building.height
        expect: {60 m: pass, 60.1 m: fail}
      - {given: {site.spectral_acceleration.sa_0_2: 0.3 g}, vary: building.height, expect: {15 m: pass, 15.1 m: fail}}
      - given: {site.spectral_acceleration.sa_0_2: 0.1 g, site.spectral_acceleration.sa_0_5: 0.1 g}
        vary: building.height
        expect: {30 m: pass, 30.1 m: fail}
      - given: {building.height: 20 m, site.spectral_acceleration.sa_0_5: 0.1 g}
        vary: site.spectral_acceleration.sa_0_2
        expect: {0.195 g: pass, 0.2 g: fail}
      - given: {building.seismic_system: conventional masonry wall, building.height: 20 m}
        vary: site.spectral_acceleration.sa_0_2
        expect: {0.75 g: pass, 0.76 g: fail}
      - given: {building.height: 100 m}
        vary: building.seismic_system
        expect: {ductile concrete wall: not_applicable, moderately ductile concrete wall: not_applicable}
      - given: {building.seismic_system: conventional masonry wall, building.height: 20 m}
        vary: site.spectral_acceleration.sa_1_0
        expect: {0.3 g: pass, 0.31 g: fail}
      - given: {building.height: 20 m, site.spectral_acceleration.sa_0_2: 0.1 g,
                site.spectral_acceleration.sa_0_5: 0.1 g}
        vary: site.spectral_acceleration.sa_1_0
        expect: {0.098 g: pass, 0.1 g: fail}

  concrete-frame-height:
    setup: building
    examples:
      - given: &frame {building.seismic_system: concrete moment frame, building.ductility_factor: 2.5}
        vary: building.height
        expect: {60 m: pass, 60.1 m: fail}
      - given: {<<: *frame, site.spectral_acceleration.sa_0_2: 0.8 g}
        vary: building.height
        expect: {40 m: pass, 40.1 m: fail}
      - given: {<<: *frame, building.height: 61 m}
        vary: building.ductility_factor
        expect: {3.99: fail, 4: not_applicable}
      - {given: {<<: *frame, building.height: 30 m}, vary: building.ductility_factor, expect: {2.49: fail, 2.5: pass}}
      - {given: *frame, vary: building.ductility_factor, expect: {1.49: fail, 1.5: pass}}
      - given: &plain {<<: *frame, building.ductility_factor: 1.5}
        vary: building.height
        expect: {20 m: pass, 20.1 m: fail}
      - given: {<<: *plain, site.spectral_acceleration.sa_0_2: 0.8 g}
        vary: building.height
        expect: {15 m: pass, 15.1 m: fail}
      - given: {<<: *plain, site.spectral_acceleration.sa_1_0: 0.31 g}
        vary: building.height
        expect: {10 m: pass, 10.1 m: fail}
      - {given: {<<: *plain, site.spectral_acceleration.sa_1_0: 0.3 g, building.height: 15 m}, expect: pass}

  unlisted-system:
    setup: building
    examples:
      - {vary: building.seismic_system, expect: {other: review, ductile concrete wall: not_applicable}}

  post-disaster-ductility:
    setup: building
    examples: # these also pin each system's Rd and Ro
      - given: {building.importance: post-disaster, building.seismic_system: ductile steel moment frame}
        expect: pass
        values: {base_shear: 80 kN}
      - given: {building.importance: post-disaster, building.seismic_system: moderately ductile steel moment frame}
        expect: pass
        values: {base_shear: 114.29 kN}
      - given: {building.importance: post-disaster, building.seismic_system: limited ductility steel moment frame}
        expect: pass
        values: {base_shear: 230.77 kN}
      - given: {building.importance: post-disaster, building.seismic_system: conventional steel moment frame}
        expect: fail
        values: {base_shear: 307.69 kN}
      - given: {building.importance: post-disaster, building.seismic_system: moderately ductile steel braced frame}
        expect: pass
        values: {base_shear: 153.85 kN}
      - given: {building.importance: post-disaster, building.seismic_system: limited ductility steel braced frame}
        expect: pass
        values: {base_shear: 230.77 kN}
      - given: {building.importance: post-disaster, building.seismic_system: conventional steel braced frame}
        expect: fail
        values: {base_shear: 307.69 kN}
      - given: {building.importance: post-disaster, building.seismic_system: conventional steel plate wall}
        expect: fail
        values: {base_shear: 307.69 kN}
      - given: {building.importance: post-disaster, building.seismic_system: ductile concrete wall}
        expect: pass
        values: {base_shear: 107.14 kN}
      - given: {building.importance: post-disaster, building.seismic_system: moderately ductile concrete wall}
        expect: pass
        values: {base_shear: 214.29 kN}
      - given: {building.importance: post-disaster, building.seismic_system: conventional concrete wall}
        expect: fail
        values: {base_shear: 307.69 kN}
      - given: {building.importance: post-disaster, building.seismic_system: ductile masonry wall}
        expect: pass
        values: {base_shear: 133.33 kN}
      - given: {building.importance: post-disaster, building.seismic_system: moderately ductile masonry wall}
        expect: pass
        values: {base_shear: 200 kN}
      - given: {building.importance: post-disaster, building.seismic_system: conventional masonry wall}
        expect: fail
        values: {base_shear: 266.67 kN}
      - given: {building.importance: post-disaster, building.seismic_system: unreinforced masonry}
        expect: fail
        values: {base_shear: 900 kN}
      - given: {building.importance: post-disaster, building.seismic_system: other}
        vary: building.ductility_factor
        expect: {1.99: fail, 2: pass}
      - {given: {building.importance: low}, expect: not_applicable, values: {base_shear: 480 kN}}
      - {given: {building.importance: high}, expect: not_applicable, values: {base_shear: 780 kN}}

  post-disaster-regularity:
    setup: building
    examples:
      - given: {building.importance: post-disaster}
        vary: building.irregularity
        expect: {mass: pass, torsion: fail, several: review}
      - given: {building.importance: post-disaster, site.spectral_acceleration.sa_0_2: 0.2 g,
                site.spectral_acceleration.sa_0_5: 0.1 g}
        vary: building.irregularity
        expect: {torsion: pass, weak storey: fail}

  post-disaster-stiffness:
    setup: building
    examples:
      - given: {building.importance: post-disaster, building.softer_storey: true}
        vary: building.storeys
        expect: {1: unknown, 2: fail}
      - {given: {building.importance: post-disaster, building.storeys: 1, building.softer_storey: null}, expect: not_applicable}
      - {given: {building.importance: post-disaster, building.storeys: 2, building.softer_storey: false}, expect: pass}

  post-disaster-elastic:
    setup: building
    examples:
      - {vary: building.importance, expect: {post-disaster: review, high: not_applicable}}
      - {given: {building.importance: post-disaster, building.isolated_or_damped: true}, expect: not_applicable}

  high-importance-elastic:
    setup: building
    examples:
      - {vary: building.importance, expect: {high: review, normal: not_applicable}}

  tall-building-elastic:
    setup: building
    examples:
      - given: {site.spectral_acceleration.sa_0_2: 0.8 g}
        vary: building.height
        expect: {30 m: not_applicable, 30.1 m: review}

  high-importance-ductility:
    setup: building
    examples:
      - given: {building.importance: high, building.seismic_system: other}
        vary: building.ductility_factor
        expect: {1.99: fail, 2: pass}
      - given: {building.importance: high, building.seismic_system: other, site.spectral_acceleration.sa_0_2: 0.4 g}
        vary: building.ductility_factor
        expect: {1.49: fail, 1.5: pass}

  high-importance-regularity:
    setup: building
    examples:
      - given: {building.importance: high}
        vary: building.irregularity
        expect: {mass: pass, torsion: fail, several: review}
      - given: {building.importance: high, site.spectral_acceleration.sa_0_2: 0.5 g}
        vary: building.irregularity
        expect: {torsion: pass, weak storey: fail}

  high-importance-stiffness:
    setup: building
    examples:
      - given: {building.importance: high, building.storeys: 2}
        vary: building.softer_storey
        expect: {no: pass, yes: fail}

  storey-drift:
    setup: building
    examples:
      - given: {building.importance: high, building.storeys: 2}
        vary: building.seismic_system
        expect: {limited ductility steel braced frame: review, limited ductility steel plate wall: review,
                 ductile concrete wall: not_applicable, coupled wall: not_applicable}
      - given: {building.seismic_system: limited ductility steel braced frame, building.storeys: 2}
        vary: building.importance
        expect: {post-disaster: review, normal: not_applicable}

  weak-storey:
    setup: building
    examples:
      - {vary: building.irregularity, expect: {weak storey: fail, several: review, mass: pass}}
      - given: &weak {building.irregularity: weak storey, building.seismic_system: other, building.ductility_factor: 2,
                      building.lateral_capacity: 100 kN,
          site.spectral_acceleration.sa_0_2: 0.1 g, site.spectral_acceleration.sa_0_5: 0.1 g}
        vary: building.lateral_capacity
        expect: {99 kN: fail, 100 kN: pass}
      - given: {<<: *weak, building.dynamic_analysis: true}
        vary: building.lateral_capacity
        expect: {79 kN: fail, 80 kN: review}
      - given: {<<: *weak, building.lateral_capacity: 900 kN}
        vary: site.spectral_acceleration.sa_0_2
        expect: {0.195 g: pass, 0.2 g: fail}

  continuous-walls:
    setup: building
    examples:
      - given: &offset {building.irregularity: in-plane offset, building.height: 55 m, site.spectral_acceleration.sa_1_0: 0.26 g,
                        building.dynamic_analysis: false}
        vary: building.height
        expect: {54 m: not_applicable, 54.28835233189813 m: fail}
      - given: {<<: *offset, building.dynamic_analysis: true}
        vary: building.height
        expect: {21.5 m: not_applicable, 21.544346900318837 m: review, 54 m: review, 54.28835233189813 m: fail}
      - {given: *offset, vary: site.spectral_acceleration.sa_1_0, expect: {0.25 g: not_applicable, 0.26 g: fail}}
      - {given: *offset, vary: building.irregularity, expect: {mass: pass, out-of-plane offset: fail, several: review}}

  gravity-demand:
    setup: building
    examples:
      - given: {building.irregularity: gravity demand}
        vary: site.spectral_acceleration.sa_0_2
        expect: {0.49 g: not_applicable, 0.5 g: review}

  sloped-columns:
    setup: building
    examples:
      - {vary: building.irregularity, expect: {sloped column: review, mass: not_applicable}}

  isolation-analysis:
    setup: building
    examples:
      - {given: {building.isolated_or_damped: true}, vary: building.dynamic_analysis, expect: {yes: pass, no: fail}}

  isolation-ductility:
    setup: building
    examples:
      - given: {building.isolated_or_damped: true}
        vary: building.seismic_system
        expect: {unreinforced masonry: fail, conventional masonry wall: pass}
      - given: {building.isolated_or_damped: true, building.seismic_system: other}
        vary: building.ductility_factor
        expect: {1.49: review, 1.5: pass}

  isolation-design:
    setup: building
    examples:
      - {vary: building.isolated_or_damped, expect: {yes: review, no: not_applicable}}

  transformer-anchorage:
    setup: anchored_transformer
    examples:
      - {vary: transformers.anchorage_capacity, expect: {1.79 kN: fail, 1.8 kN: pass, 1.81 kN: pass}}
      - given: {transformers.anchorage_capacity: 9 kN, transformers.anchored: false}
        expect: fail
        values: {transformer_restraint: 0 kN}
      - given: {site.spectral_acceleration.sa_0_2: 0.884 g, transformers.elevation: 4 m}
        expect: fail
        values: {transformer_force: 7.956 kN}
      - given: {transformers.mounting: rigid, transformers.anchor_type: non-ductile}
        expect: fail
        values: {transformer_force: 1.44 kN, transformer_anchor_force: 1.8 kN}
      - given: {transformers.insulation: askarel, transformers.anchor_type: shallow}
        expect: fail
        values: {transformer_force: 2.7 kN, transformer_anchor_force: 4.5 kN}
      - given: {transformers.insulation: askarel, transformers.elevation: 4 m}
        expect: fail
        values: {transformer_force: 7.2 kN}
      - given: {transformers.insulation: askarel, transformers.elevation: 3 m}
        expect: fail
        values: {transformer_force: 6.75 kN}
      - {given: {site.spectral_acceleration.sa_0_2: 0.3 g}, expect: not_applicable}
      - given: {site.spectral_acceleration.sa_0_2: 0.2 g, building.importance: post-disaster,
                transformers.anchored: false}
        expect: fail
      - given: {location: outdoor, transformers.elevation: 0.1 m}
        vary: room.level
        expect: {roof: fail, ground: not_applicable, unknown: unknown}
      - {given: {location: outdoor}, expect: not_applicable}
      - {given: {transformers.mounting: null, transformers.anchorage_capacity: 1.8 kN}, expect: pass}

  equipment-anchorage:
    setup: anchored_equipment
    examples:
      - {vary: equipment.anchorage_capacity, expect: {1.79 kN: fail, 1.8 kN: pass, 1.81 kN: pass}}
      - given: {equipment.anchorage_capacity: 9 kN, equipment.anchored: false}
        expect: fail
        values: {equipment_restraint: 0 kN}
      - given: {site.spectral_acceleration.sa_0_2: 0.884 g, equipment.elevation: 4 m}
        expect: fail
        values: {equipment_force: 7.956 kN}
      - given: {equipment.mounting: rigid, equipment.anchor_type: non-ductile}
        expect: fail
        values: {equipment_force: 1.44 kN, equipment_anchor_force: 1.8 kN}
      - given: {equipment.hazardous_contents: true, equipment.anchor_type: shallow}
        expect: fail
        values: {equipment_force: 2.7 kN, equipment_anchor_force: 4.5 kN}
      - given: {equipment.kind: pipe, equipment.anchorage_capacity: 1.26 kN}
        expect: pass
        values: {equipment_force: 1.26 kN}
      - given: {equipment.kind: pipe, equipment.elevation: 4 m, equipment.anchor_type: non-ductile}
        expect: fail
        values: {equipment_force: 1.8 kN, equipment_anchor_force: 5.4 kN}
      - given: {equipment.kind: cable tray, equipment.elevation: 2 m, equipment.anchor_type: non-ductile}
        expect: fail
        values: {equipment_force: 1.8 kN, equipment_anchor_force: 7.2 kN}
      - given: {equipment.kind: cable tray, equipment.anchor_type: shallow}
        expect: fail
        values: {equipment_force: 1.26 kN, equipment_anchor_force: 3 kN}
      - {given: {building.houses_equipment: false, equipment.indoors: null}, expect: not_applicable}

  switchgear-anchorage:
    setup: anchored_equipment
    examples:
      - given: {location: indoor, room.switchgear: same room, room.level: ground}
        vary: equipment.kind
        expect: {cable tray: review, switchgear: not_applicable, circuit breaker: not_applicable}
      - given: {location: indoor, room.switchgear: same room, room.level: upper, equipment.kind: switchgear}
        vary: equipment.elevation
        expect: {0 m: review, 0.1 m: not_applicable, 3 m: not_applicable}
      - given: {location: indoor, equipment.kind: cable tray}
        vary: room.switchgear
        expect: {separate room: review, none: not_applicable}

  heavy-transformer:
    setup: anchored_transformer
    examples:
      - {given: {transformers.elevation: 0.1 m}, vary: transformers.weight, expect: {10 kN: pass, 10.1 kN: review}}
      - {given: {transformers.weight: 50 kN}, expect: not_applicable}

  heavy-equipment:
    setup: anchored_equipment
    examples:
      - {given: {equipment.elevation: 0.1 m}, vary: equipment.weight, expect: {10 kN: pass, 10.1 kN: review}}
      - {given: {equipment.weight: 50 kN}, expect: not_applicable}
