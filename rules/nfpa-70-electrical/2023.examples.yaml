setups:
  low: &low # each kVA is 1 A on the primary, and 10 A on the secondary
    location: indoor
    transformers.insulation: dry
    transformers.rating: 100 kVA
    transformers.phases: 1
    transformers.step_up: false
    transformers.primary_voltage: 1000 V
    transformers.secondary_voltage: 100 V
    transformers.primary_device: breaker
    transformers.primary_protection: 1 A
    transformers.secondary_device: none
    transformers.enclosed: false
    transformers.serviced_live: true
    transformers.voltage_to_ground: 600 V
    transformers.working_space_depth: 4 m
    room.qualified_access_only: false
  high: &high # 100 A on the primary, and 2000 A on the secondary
    <<: *low
    transformers.rating: 1000 kVA
    transformers.primary_voltage: 10 kV
    transformers.secondary_voltage: 500 V
    transformers.voltage_to_ground: 10 kV
    transformers.impedance: 6 %
    transformers.supervised: false
    transformers.primary_protection: 400 A
    transformers.secondary_device: breaker
    transformers.secondary_protection: 1000 A
  yard: {<<: *high, location: outdoor, guarding.barrier: fence}

rules:
  overcurrent-high-voltage:
    setup: high
    examples:
      - {vary: transformers.primary_protection, expect: {599 A: pass, 600 A: pass, 1200 A: unknown, 1201 A: fail}}
      - {given: {transformers.primary_protection: 601 A}, expect: unknown, missing: [transformers.primary_size_below]}
      - {given: {transformers.primary_size_below: 350 A}, vary: transformers.primary_device, expect: {none: fail, fuse: fail}}
      - {vary: transformers.secondary_device, expect: {none: fail, fuse: pass}}
      - {given: {transformers.primary_device: fuse}, vary: transformers.primary_protection, expect: {300 A: pass, 301 A: unknown}}
      - given: {transformers.primary_protection: 401 A, transformers.primary_size_below: 400 A}
        vary: transformers.impedance
        expect: {6 %: pass, 6.1 %: fail}
      - {vary: transformers.impedance, expect: {10 %: pass, 10.1 %: fail}}
      - {vary: transformers.secondary_protection, expect: {2500 A: pass, 2501 A: fail}}
      - {given: {transformers.secondary_protection: 3000 A}, vary: transformers.rating, expect: {1001 kVA: pass}}
      - given: {transformers.primary_protection: 700 A}
        vary: transformers.primary_size_below
        expect: {524 A: review, 525 A: pass, 599 A: pass, 600 A: fail, 601 A: fail}
      - note: 2 A on the primary, so that a breaker's limit is 12 A.
        given: &two_amps {transformers.rating: 20 kVA, transformers.secondary_protection: 50 A, transformers.primary_protection: 15 A}
        vary: transformers.primary_size_below
        expect: {9.9 A: review, 10 A: pass}
      - {given: {<<: *two_amps, transformers.primary_protection: 15.1 A, transformers.primary_size_below: 11 A}, expect: review}
      - given: {transformers.rating: 0.5 kVA, transformers.secondary_protection: 1 A}
        vary: transformers.primary_protection
        expect: {1 A: unknown, 1.01 A: fail}
      - given: {transformers.secondary_protection: 2000 A}
        vary: transformers.secondary_voltage
        expect: {1000 V: fail, 1001 V: pass}
      - given: {transformers.secondary_voltage: 2 kV}
        vary: transformers.secondary_protection
        expect: {1500 A: pass, 1501 A: unknown, 3001 A: fail}
      - given: {transformers.secondary_voltage: 2 kV, transformers.secondary_device: fuse}
        vary: transformers.secondary_protection
        expect: {1250 A: pass, 1251 A: unknown}
      - given: {transformers.secondary_voltage: 2 kV, transformers.secondary_device: fuse, transformers.impedance: 8 %}
        vary: transformers.secondary_protection
        expect: {1125 A: pass, 1126 A: unknown}
      - given: {transformers.secondary_voltage: 2 kV, transformers.impedance: 8 %, transformers.secondary_protection: 1600 A}
        vary: transformers.secondary_size_below
        expect: {1100 A: review, 1200 A: pass, 1250 A: fail}
      - given: {transformers.supervised: true, transformers.secondary_device: none, transformers.impedance: 12 %}
        vary: transformers.primary_protection
        expect: {300 A: pass, 301 A: unknown, 601 A: fail}
      - given: {transformers.supervised: true, transformers.secondary_device: none, transformers.primary_device: fuse}
        vary: transformers.primary_protection
        expect: {250 A: pass, 251 A: unknown}
      - {given: {transformers.supervised: true, transformers.primary_size_below: 350 A}, vary: transformers.secondary_protection, expect: {5000 A: pass, 5001 A: fail}}
      - given: {transformers.supervised: true, transformers.secondary_voltage: 2 kV, transformers.primary_size_below: 350 A,
          transformers.secondary_size_below: 1500 A}
        vary: transformers.secondary_protection
        expect: {1500 A: pass, 1501 A: fail}
      - given: {transformers.supervised: true, transformers.secondary_device: none, transformers.thermal_protection: true}
        vary: transformers.primary_protection
        expect: {600 A: pass, 601 A: unknown, 1201 A: fail}
      - given: {transformers.supervised: true, transformers.secondary_protection: 5000 A, transformers.primary_protection: 700 A}
        vary: transformers.primary_size_below
        expect: {599 A: review, 600 A: fail}
      - {given: {transformers.primary_protection: 1300 A, transformers.special_use: fire pump}, expect: review}
      - note: Fed at 2 kV it draws 500 A, and gives 100 A.
        given: &step_up {transformers.step_up: true, transformers.secondary_voltage: 2 kV, transformers.primary_protection: 3000 A,
          transformers.secondary_protection: 300 A}
        vary: transformers.secondary_protection
        expect: {300 A: pass, 601 A: fail}
        values: {primary_current: 500 A, secondary_current: 100 A}
      - {given: {<<: *step_up, transformers.secondary_protection: 100 A}, vary: transformers.secondary_voltage, expect: {1000 V: review, 1001 V: pass}}
      - {given: {transformers.rating: 240 kVA, transformers.primary_protection: 100 A, transformers.secondary_protection: 700 A}, expect: fail}
      - {given: {<<: *step_up, transformers.primary_protection: 20 kA}, vary: transformers.secondary_voltage, expect: {1000 V: review, 1001 V: fail}}
      - given: {transformers.primary_protection: 0.01 A, transformers.rating: 40 VA}
        vary: transformers.secondary_protection
        expect: {10 A: pass, 11 A: fail}
        values: {low_secondary_limit: 10 A}
      - given: {transformers.rating: 240.2 kVA, transformers.primary_protection: 100 A, transformers.secondary_protection: 700 A}
        vary: transformers.secondary_device
        expect: {breaker: pass, fuse: fail}
      - {given: {transformers.step_up: true}, vary: transformers.primary_device, expect: {breaker: review, none: fail}}
      - &small_secondary
        given: {transformers.primary_protection: 0.01 A, transformers.secondary_protection: 1 A, transformers.secondary_device: fuse}
        vary: transformers.rating
        expect: {4 VA: unknown, 40 VA: pass, 400 VA: pass}
        values: {low_secondary_limit: 1 A}
      - {<<: *small_secondary, expect: {404 VA: pass, 1200 VA: pass}, values: {low_secondary_limit: 3 A}}
      - {<<: *small_secondary, expect: {1204 VA: pass, 2400 VA: pass}, values: {low_secondary_limit: 6 A}}
      - {<<: *small_secondary, expect: {2404 VA: pass, 4000 VA: pass}, values: {low_secondary_limit: 10 A}}
      - {<<: *small_secondary, expect: {4004 VA: pass, 6000 VA: pass}, values: {low_secondary_limit: 15 A}}

  overcurrent-low-voltage:
    setup: low
    examples:
      - note: 45 kVA at 480 V draws 54.1 A. 125% of that is 67.7 A, and the next standard rating is 70 A.
        given: {transformers.rating: 45 kVA, transformers.primary_voltage: 480 V, transformers.phases: 3}
        vary: transformers.primary_protection
        expect: {60 A: pass, 70 A: pass, 71 A: fail, 100 A: fail}
        values: {primary_current: 54.13 A}
      - {given: {transformers.primary_device: none}, expect: fail}
      - given: {transformers.primary_device: adjustable breaker, transformers.rating: 104 kVA}
        vary: transformers.primary_protection
        expect: {130 A: pass, 131 A: fail}
      - {given: {transformers.rating: 1.99 kVA}, expect: pass, values: {primary_only_limit: 5.97 A}}
      - {given: {transformers.rating: 2 kVA}, expect: pass, values: {primary_only_limit: 3.34 A}}
      - {given: {transformers.rating: 8.9 kVA}, expect: pass, values: {primary_only_limit: 14.86 A}}
      - {vary: transformers.rating, expect: {9 kVA: pass, 12 kVA: pass}, values: {primary_only_limit: 15 A}}
      - {given: {transformers.rating: 0.89 kVA}, expect: pass, values: {secondary_limit: 14.86 A}}
      - {given: {transformers.rating: 0.9 kVA}, expect: pass, values: {secondary_limit: 15 A}}
      - given: {transformers.secondary_device: fuse, transformers.secondary_protection: 1600 A}
        vary: transformers.primary_protection
        expect: {250 A: pass, 251 A: fail}
      - given: {transformers.secondary_device: fuse, transformers.primary_protection: 250 A}
        vary: transformers.secondary_protection
        expect: {1600 A: pass, 1601 A: fail}
      - given: {transformers.thermal_protection: true, transformers.impedance: 6 %}
        vary: transformers.primary_protection
        expect: {600 A: review, 601 A: fail}
      - given:
          transformers.thermal_protection: true
          transformers.impedance: 7 %
          transformers.secondary_device: fuse
          transformers.secondary_protection: 1200 A
        vary: transformers.primary_protection
        expect: {400 A: pass, 401 A: fail}
      - given: {transformers.step_up: true}
        vary: transformers.primary_protection
        expect: {1600 A: pass, 1601 A: fail}
        values: {primary_current: 1000 A, secondary_current: 100 A}
      - {given: {transformers.step_up: null}, vary: transformers.primary_protection, expect: {125 A: pass, 126 A: fail}}
      - note: A bank of three draws the root of 3 times one unit's current.
        given: {transformers.count: 3, transformers.primary_protection: 225 A}
        vary: transformers.banked
        expect: {yes: pass, no: fail, unknown: unknown}
      - {given: {transformers.count: 3, transformers.banked: true}, expect: pass, values: {primary_current: 173.2 A}}
      - {given: {transformers.count: 2, transformers.primary_protection: 225 A}, vary: transformers.banked, expect: {yes: fail, unknown: fail}}
      - given: {transformers.rating: 48.04 kVA, transformers.primary_protection: 120 A, transformers.secondary_protection: 700 A}
        vary: transformers.secondary_device
        expect: {breaker: pass, fuse: fail}
      - {given: {transformers.rating: 48 kVA, transformers.secondary_device: breaker}, expect: pass, values: {secondary_limit: 600 A}}
      - given: {transformers.rating: 0.9 kVA, transformers.secondary_device: adjustable breaker}
        expect: pass
        values: {secondary_limit: 11.25 A}
      - {given: {transformers.primary_protection: 300 A, transformers.special_use: motor control}, expect: review}
      # Each standard rating, from just above the one before it.
      - {vary: transformers.rating, expect: {12.08 kVA: pass, 16 kVA: pass}, values: {primary_only_limit: 20 A}}
      - {vary: transformers.rating, expect: {16.08 kVA: pass, 20 kVA: pass}, values: {primary_only_limit: 25 A}}
      - {vary: transformers.rating, expect: {20.08 kVA: pass, 24 kVA: pass}, values: {primary_only_limit: 30 A}}
      - {vary: transformers.rating, expect: {24.08 kVA: pass, 28 kVA: pass}, values: {primary_only_limit: 35 A}}
      - {vary: transformers.rating, expect: {28.08 kVA: pass, 32 kVA: pass}, values: {primary_only_limit: 40 A}}
      - {vary: transformers.rating, expect: {32.08 kVA: pass, 36 kVA: pass}, values: {primary_only_limit: 45 A}}
      - {vary: transformers.rating, expect: {36.08 kVA: pass, 40 kVA: pass}, values: {primary_only_limit: 50 A}}
      - {vary: transformers.rating, expect: {40.08 kVA: pass, 48 kVA: pass}, values: {primary_only_limit: 60 A}}
      - {vary: transformers.rating, expect: {48.08 kVA: pass, 56 kVA: pass}, values: {primary_only_limit: 70 A}}
      - {vary: transformers.rating, expect: {56.08 kVA: pass, 64 kVA: pass}, values: {primary_only_limit: 80 A}}
      - {vary: transformers.rating, expect: {64.08 kVA: pass, 72 kVA: pass}, values: {primary_only_limit: 90 A}}
      - {vary: transformers.rating, expect: {72.08 kVA: pass, 80 kVA: pass}, values: {primary_only_limit: 100 A}}
      - {vary: transformers.rating, expect: {80.08 kVA: pass, 88 kVA: pass}, values: {primary_only_limit: 110 A}}
      - {vary: transformers.rating, expect: {88.08 kVA: pass, 100 kVA: pass}, values: {primary_only_limit: 125 A}}
      - {vary: transformers.rating, expect: {100.08 kVA: pass, 120 kVA: pass}, values: {primary_only_limit: 150 A}}
      - {vary: transformers.rating, expect: {120.08 kVA: pass, 140 kVA: pass}, values: {primary_only_limit: 175 A}}
      - {vary: transformers.rating, expect: {140.08 kVA: pass, 160 kVA: pass}, values: {primary_only_limit: 200 A}}
      - {vary: transformers.rating, expect: {160.08 kVA: pass, 180 kVA: pass}, values: {primary_only_limit: 225 A}}
      - {vary: transformers.rating, expect: {180.08 kVA: pass, 200 kVA: pass}, values: {primary_only_limit: 250 A}}
      - {vary: transformers.rating, expect: {200.08 kVA: pass, 240 kVA: pass}, values: {primary_only_limit: 300 A}}
      - {vary: transformers.rating, expect: {240.08 kVA: pass, 280 kVA: pass}, values: {primary_only_limit: 350 A}}
      - {vary: transformers.rating, expect: {280.08 kVA: pass, 320 kVA: pass}, values: {primary_only_limit: 400 A}}
      - {vary: transformers.rating, expect: {320.08 kVA: pass, 360 kVA: pass}, values: {primary_only_limit: 450 A}}
      - {vary: transformers.rating, expect: {360.08 kVA: pass, 400 kVA: pass}, values: {primary_only_limit: 500 A}}
      - {vary: transformers.rating, expect: {400.08 kVA: pass, 480 kVA: pass}, values: {primary_only_limit: 600 A}}
      - {vary: transformers.rating, expect: {480.08 kVA: pass, 560 kVA: pass}, values: {primary_only_limit: 700 A}}
      - &fused
        given: {transformers.primary_device: fuse}
        vary: transformers.rating
        expect: {480.08 kVA: pass, 480.8 kVA: pass}
        values: {primary_only_limit: 601 A}
      - {<<: *fused, expect: {480.88 kVA: pass, 560 kVA: pass}, values: {primary_only_limit: 700 A}}
      - {vary: transformers.rating, expect: {560.08 kVA: pass, 640 kVA: pass}, values: {primary_only_limit: 800 A}}
      - {vary: transformers.rating, expect: {640.08 kVA: pass, 800 kVA: pass}, values: {primary_only_limit: 1000 A}}
      - {vary: transformers.rating, expect: {800.08 kVA: pass, 960 kVA: pass}, values: {primary_only_limit: 1200 A}}
      - {vary: transformers.rating, expect: {960.08 kVA: pass, 1280 kVA: pass}, values: {primary_only_limit: 1600 A}}
      - {vary: transformers.rating, expect: {1280.08 kVA: pass, 1600 kVA: pass}, values: {primary_only_limit: 2000 A}}
      - {vary: transformers.rating, expect: {1600.08 kVA: pass, 2000 kVA: pass}, values: {primary_only_limit: 2500 A}}
      - {vary: transformers.rating, expect: {2000.08 kVA: pass, 2400 kVA: pass}, values: {primary_only_limit: 3000 A}}
      - {vary: transformers.rating, expect: {2400.08 kVA: pass, 3200 kVA: pass}, values: {primary_only_limit: 4000 A}}
      - {vary: transformers.rating, expect: {3200.08 kVA: pass, 4000 kVA: pass}, values: {primary_only_limit: 5000 A}}
      - {vary: transformers.rating, expect: {4000.08 kVA: pass, 4800 kVA: pass}, values: {primary_only_limit: 6000 A}}
      - {given: {transformers.rating: 6 MVA}, expect: pass, values: {primary_only_limit: 7500 A}}

  secondary-conductors:
    setup: low
    examples:
      - {vary: transformers.secondary_device, expect: {breaker: pass, none: unknown}}
      - given: &bare {transformers.secondary_ampacity: 1000 A, transformers.secondary_connection: two-wire, transformers.supervised: false}
        vary: transformers.primary_protection
        expect: {99 A: pass, 100 A: pass, 101 A: fail}
      - {given: {<<: *bare, transformers.phases: 3}, vary: transformers.secondary_connection, expect: {delta-delta: pass, wye: fail, two-wire: unknown}}
      - note: 277 V to ground on a 480 V secondary is that of a wye, which the primary device cannot protect.
        given: {<<: *bare, transformers.step_up: true, transformers.phases: 3, transformers.primary_voltage: 480 V,
          transformers.secondary_connection: delta-delta}
        vary: transformers.voltage_to_ground
        expect: {277 V: unknown, 480 V: pass}
      - note: Half its voltage to ground means a centre tap.
        given: {<<: *bare, transformers.step_up: true, transformers.primary_voltage: 240 V}
        vary: transformers.voltage_to_ground
        expect: {120 V: unknown, 240 V: pass}
      - {given: {<<: *bare, transformers.step_up: true}, expect: pass, values: {ampacity_at_primary: 10000 A}}
      - {given: {<<: *bare, transformers.step_up: true}, vary: transformers.primary_voltage, expect: {1000 V: pass, 1001 V: not_applicable}}
      - given: {transformers.secondary_connection: other, transformers.supervised: true}
        vary: building.use
        expect: {industrial: review, office: fail}
      - {given: {transformers.special_use: fire pump}, expect: not_applicable}
      - given: {transformers.secondary_connection: other, transformers.supervised: false, transformers.contact_safeguards: true,
          transformers.enclosed: true}
        vary: transformers.special_use
        expect: {research: fail, apparatus component: not_applicable}

  secondary-ampacity:
    setup: low
    examples:
      - given: {transformers.secondary_device: breaker, transformers.secondary_protection: 400 A,
          transformers.secondary_connection: other, transformers.supervised: false}
        vary: transformers.secondary_ampacity
        expect: {399 A: fail, 400 A: pass, 401 A: pass}
      - {given: {<<: *bare, transformers.secondary_device: breaker, transformers.secondary_protection: 1200 A}, expect: pass}

  fire-pump:
    setup: low
    examples:
      - given: &pump
          transformers.special_use: fire pump
          transformers.pump_load: 72 kVA
          transformers.pump_accessory_load: 10 kVA
          transformers.locked_rotor_current: 4000 A
          transformers.primary_protection: 410 A
        vary: transformers.secondary_device
        expect: {none: pass, breaker: fail}
      - {given: *pump, vary: transformers.rating, expect: {99 kVA: fail, 100 kVA: pass, 101 kVA: pass}}
      - {given: *pump, vary: transformers.primary_protection, expect: {409 A: fail, 410 A: pass, 411 A: pass}}
      - {given: {<<: *pump, transformers.phases: 3}, expect: pass, values: {stalled_current: 405.77 A, rating_for_pumps: 100 kVA}}
      - given: {<<: *pump, transformers.count: 3, transformers.banked: true}
        expect: pass
        values: {stalled_current: 405.77 A, rating_for_pumps: 33.33 kVA}
      - {given: {transformers.secondary_device: breaker}, expect: unknown, missing: [transformers.special_use]}
      - {given: {transformers.special_use: none}, expect: not_applicable}

  damage:
    setup: low
    examples:
      - {given: {guarding.exposed_to_damage: true}, vary: guarding.damage_protection, expect: {yes: pass, no: fail}}

  dry-case:
    setup: low
    examples:
      - {vary: transformers.protective_case, expect: {yes: pass, no: fail}}

  voltage-signs:
    setup: low
    examples:
      - {vary: electrical.voltage_signs, expect: {yes: pass, no: fail}}
      - {given: {transformers.enclosed: true}, expect: not_applicable}

  clearance-marking:
    setup: low
    examples:
      - {given: {transformers.ventilated: true}, vary: transformers.clearance_marked, expect: {yes: pass, no: fail}}
      - given: {transformers.ventilated: false, transformers.clearance_marked: false}
        vary: transformers.required_clearance
        expect: {0 in: not_applicable, 6 in: unknown}

  top-marking:
    setup: low
    examples:
      - {vary: transformers.top_marked, expect: {yes: pass, no: fail}}

  disconnect:
    setup: low
    examples:
      - {vary: transformers.disconnect, expect: {in sight: pass, remote: unknown, none: fail}}
      - given: {transformers.disconnect: remote, transformers.disconnect_lockable: true}
        vary: transformers.disconnect_location_marked
        expect: {yes: pass, no: fail}
      - {given: {transformers.disconnect: remote, transformers.disconnect_lockable: false}, expect: fail}
      - {given: {transformers.special_use: class 2, transformers.rating: 100 VA}, expect: not_applicable}
      - {given: {utility.exclusive_control: true, utility.land: easement}, expect: not_applicable}

  low-voltage-guarding:
    setup: low
    examples:
      - given: {room.qualified_access_only: true, transformers.secondary_voltage: 12 V}
        vary: transformers.primary_voltage
        expect: {49 V: not_applicable, 50 V: pass}
      - {given: {transformers.screened: true}, expect: pass}
      - note: Bare terminals are out of reach only if the unit is as high as they are.
        given: {transformers.screened: false, transformers.live_part_height: 2.7 m}
        vary: transformers.height
        expect: {1 m: unknown, 2.7 m: pass}
      - {given: {transformers.screened: false}, vary: transformers.live_part_height, expect: {102 in: fail, 103 in: pass}}
      - given: {transformers.screened: false, transformers.live_part_height: 8 ft}
        vary: transformers.primary_voltage
        expect: {300 V: pass, 301 V: fail}
      - given: {transformers.screened: false, transformers.live_part_height: 102 in}
        vary: transformers.primary_voltage
        expect: {600 V: pass, 601 V: fail}
      - {given: {transformers.screened: true, transformers.primary_voltage: 208 V}, expect: pass, values: {low_voltage_height: 8 ft}}
      - {given: {transformers.screened: true, transformers.primary_voltage: 480 V}, expect: pass, values: {low_voltage_height: 102 in}}

  warning-signs:
    setup: low
    examples:
      - {given: {transformers.live_part_height: 1 m}, vary: guarding.warning_signs, expect: {yes: pass, no: fail}}

  low-voltage-depth:
    setup: low
    examples:
      - given: {transformers.working_space_condition: 2}
        vary: transformers.working_space_depth
        expect: {0.99 m: fail, 1 m: pass, 42 in: pass}
      - {given: {transformers.serviced_live: false}, expect: not_applicable}
      - given: {transformers.primary_voltage: 1.7 kV}
        vary: transformers.voltage_to_ground
        expect: {1000 V: pass, 1001 V: not_applicable}
      - {given: {transformers.voltage_to_ground: 120 V, transformers.working_space_condition: 1}, expect: pass,
         values: {low_voltage_depth: 900 mm}}
      - {given: {transformers.voltage_to_ground: 150 V, transformers.working_space_condition: 2}, expect: pass,
         values: {low_voltage_depth: 900 mm}}
      - {given: {transformers.voltage_to_ground: 150 V, transformers.working_space_condition: 3}, expect: pass,
         values: {low_voltage_depth: 900 mm}}
      - {given: {transformers.voltage_to_ground: 151 V, transformers.working_space_condition: 1}, expect: pass,
         values: {low_voltage_depth: 900 mm}}
      - {given: {transformers.voltage_to_ground: 600 V, transformers.working_space_condition: 2}, expect: pass,
         values: {low_voltage_depth: 1 m}}
      - {given: {transformers.voltage_to_ground: 600 V, transformers.working_space_condition: 3}, expect: pass,
         values: {low_voltage_depth: 1.2 m}}
      - {given: {transformers.voltage_to_ground: 601 V, transformers.working_space_condition: 1}, expect: pass,
         values: {low_voltage_depth: 900 mm}}
      - {given: {transformers.voltage_to_ground: 1000 V, transformers.working_space_condition: 2}, expect: pass,
         values: {low_voltage_depth: 1.2 m}}
      - {given: {transformers.voltage_to_ground: 1000 V, transformers.working_space_condition: 3}, expect: pass,
         values: {low_voltage_depth: 1.5 m}}
      - {given: {transformers.voltage_to_ground: 151 V, transformers.working_space_condition: 3}, expect: pass,
         values: {low_voltage_depth: 1.2 m}}
      - {given: {transformers.voltage_to_ground: 601 V, transformers.working_space_condition: 3}, expect: pass,
         values: {low_voltage_depth: 1.5 m}}
      - given: {transformers.working_space_condition: 1, room.construction: concrete}
        vary: transformers.working_space_depth
        expect: {0.89 m: fail, 0.9 m: review, 0.99 m: review, 1 m: pass}
      - given: {transformers.working_space_condition: 1, transformers.working_space_depth: 3 ft}
        vary: room.construction
        expect: {masonry: review, stud and wallboard: pass}

  low-voltage-width:
    setup: low
    examples:
      - given: {transformers.doors_open_fully: true, transformers.width: 0.5 m}
        vary: transformers.working_space_width
        expect: {761 mm: fail, 30 in: pass, 1 m: pass}
      - {given: {transformers.width: 1.1 m, transformers.working_space_width: 1 m}, expect: fail}
      - {given: {transformers.doors_open_fully: false}, expect: fail}

  low-voltage-doors:
    setup: low
    examples:
      - given: {transformers.serviced_live: false, transformers.working_space_clear: true}
        vary: transformers.doors_open_fully
        expect: {yes: pass, no: review}

  low-voltage-height:
    setup: low
    examples:
      - given: {transformers.height: 1 m, transformers.access: readily accessible}
        vary: transformers.working_space_height
        expect: {77 in: fail, 78 in: pass, 2 m: pass}
      - given: {transformers.height: 2.5 m, transformers.working_space_height: 2.4 m}
        vary: transformers.access
        expect: {readily accessible: fail, hollow space: not_applicable, unknown: unknown}
      - note: A unit on a wall, whose own height is given in place of that of its top.
        given: {transformers.height: 1 m, transformers.access: readily accessible, transformers.working_space_height: 2 m}
        vary: transformers.enclosure_height
        expect: {0.99 m: pass, 1 m: unknown, 1.5 m: unknown}
      - note: The same slip, shown by the height of its bare terminals.
        given: {transformers.height: 1 m, transformers.access: in the open, transformers.working_space_height: 2 m}
        vary: transformers.live_part_height
        expect: {1 m: pass, 2.7 m: unknown}
      - note: A raised unit, whose height may be from its platform.
        given: {transformers.raised: true, transformers.height: 1 m, transformers.enclosure_height: 3 m,
          transformers.live_part_height: 4 m, transformers.access: in the open}
        vary: transformers.working_space_height
        expect: {77 in: fail, 3.99 m: unknown, 4 m: pass}

  clear-space:
    setup: low
    examples:
      - {vary: transformers.working_space_clear, expect: {yes: pass, no: fail}}

  fence:
    setup: yard
    examples:
      - {vary: guarding.fence_height, expect: {2.09 m: fail, 2.1 m: pass, 7 ft: pass}}
      - {given: {guarding.fence_height: 3 m}, vary: guarding.barrier, expect: {wall: pass, none: fail}}
      - {given: {guarding.fence_height: 2 m, guarding.barrier: wall}, expect: review}
      - given: &pole {guarding.barrier: none, transformers.enclosure_height: 8 ft, transformers.live_part_height: 114 in}
        vary: transformers.enclosure_height
        expect: {2.43 m: fail, 8 ft: review}
      - {given: *pole, vary: transformers.live_part_height, expect: {113 in: fail, 114 in: review}}

  fence-distance:
    setup: yard
    examples:
      - {given: {guarding.fence_distance: 1 m}, vary: guarding.barrier, expect: {screen: review, fence: fail}}
      - {vary: guarding.fence_distance, expect: {3.04 m: fail, 10 ft: pass, 3.05 m: pass}}
      - {given: {guarding.fence_distance: 4.56 m}, vary: transformers.primary_voltage, expect: {13.79 kV: pass, 13.8 kV: fail}}
      - {given: {guarding.fence_distance: 4.57 m}, vary: transformers.primary_voltage, expect: {230 kV: pass, 231 kV: fail}}
      - {given: {transformers.primary_voltage: 345 kV}, vary: guarding.fence_distance, expect: {5.48 m: fail, 18 ft: pass}}
      - given: {guarding.fence_distance: 1.5 m, transformers.enclosed: true}
        vary: transformers.live_part_height
        expect: {2.6 m: unknown, unknown: not_applicable}

  indoor-enclosure:
    setup: high
    examples:
      - {vary: room.qualified_access_only, expect: {yes: pass, no: fail}}
      - given: {transformers.enclosed: true, transformers.metal_enclosed: true}
        vary: transformers.caution_sign
        expect: {yes: pass, no: fail}

  outdoor-access:
    setup: yard
    examples:
      - {given: *pole, expect: review}
      - {vary: room.qualified_access_only, expect: {yes: pass, no: fail}}

  public-enclosure:
    setup: high
    examples:
      - {given: {transformers.openings_baffled: true}, vary: transformers.enclosure_locked, expect: {yes: pass, no: fail}}
      - given: {transformers.openings_baffled: true, transformers.enclosure_locked: false}
        vary: transformers.enclosure_height
        expect: {2.43 m: fail, 8 ft: pass, 2.5 m: pass}
      - given: {transformers.openings_baffled: true, transformers.enclosure_locked: false, transformers.enclosure_height: 3 m,
          transformers.height: 1.2 m}
        vary: transformers.raised
        expect: {yes: pass, no: fail, unknown: fail}
      - {given: {location: outdoor, transformers.tamper_resistant: false}, expect: fail}

  high-voltage-width:
    setup: high
    examples:
      - given: {transformers.doors_open_fully: true, transformers.width: 0.5 m}
        vary: transformers.working_space_width
        expect: {913 mm: fail, 914 mm: pass, 3 ft: pass}

  high-voltage-doors:
    setup: high
    examples:
      - given: {transformers.enclosed: true, transformers.serviced_live: false}
        vary: transformers.doors_open_fully
        expect: {yes: pass, no: fail}
      - {given: {transformers.doors_open_fully: true, transformers.working_space_depth: 6 in}, expect: unknown}

  high-voltage-height:
    setup: high
    examples:
      - {vary: transformers.working_space_height, expect: {77 in: fail, 78 in: pass, 2 m: pass}}

  entrance:
    setup: high
    examples:
      - {given: {guarding.entrance_height: 2 m}, vary: guarding.entrance_width, expect: {609 mm: fail, 24 in: pass, 1 m: pass}}
      - {given: {guarding.entrance_width: 1 m}, vary: guarding.entrance_height, expect: {77 in: fail, 78 in: pass}}
      - given: &one_door {location: indoor, guarding.entrance_width: 1 m, guarding.entrance_height: 7 ft, room.interior_door: false}
        vary: room.exterior_door_height
        expect: {77 in: unknown, 78 in: pass}
      - {given: *one_door, vary: room.exterior_door_width, expect: {609 mm: unknown, 24 in: pass}}

  personnel-doors:
    setup: high
    examples:
      - given: {room.interior_door: true, room.door_opens_outward: false}
        vary: guarding.door_distance
        expect: {7.5 m: fail, 7.6 m: not_applicable, 25 ft: not_applicable}
      - note: A room that is said to have no door, though one serves its working space.
        given: {room.level: basement, room.interior_door: false, room.exterior_door: false, room.door_opens_outward: false}
        vary: guarding.door_distance
        expect: {2 m: unknown, unknown: not_applicable}
      - note: The room's diagonal is 10 m, and the working space takes 2 m of it.
        given: {room.interior_door: true, room.door_opens_outward: false, room.width: 6 m, room.length: 8 m,
          transformers.working_space_width: 2 m}
        vary: guarding.door_distance
        expect: {7.9 m: not_applicable, 8 m: not_applicable, 8.1 m: unknown}
      - {given: {room.door_opens_outward: true, room.door_opening_angle: 90 deg, room.door_panic_hardware: true}, expect: pass}

  high-voltage-depth:
    setup: high
    examples:
      - note: A space of 4 m by 2 m does not fit in a narrower room, however long.
        given: {transformers.working_space_condition: 3, transformers.working_space_width: 2 m, room.length: 8 m}
        vary: room.width
        expect: {1.99 m: unknown, 2 m: pass}
      - given: {transformers.working_space_condition: 3, transformers.working_space_width: 2 m, room.length: 3.9 m}
        vary: room.width
        expect: {3.99 m: unknown, 4 m: pass}
      - note: At a slant, 10 m by 2.5 m just fits in 9.5 m by 8 m.
        given: {transformers.working_space_condition: 3, transformers.working_space_depth: 10 m,
          transformers.working_space_width: 2.5 m, room.length: 9.5 m}
        vary: room.width
        expect: {7.99 m: unknown, 8 m: pass}
      - given: {transformers.working_space_condition: 2}
        vary: transformers.working_space_depth
        expect: {1.79 m: fail, 1.8 m: pass, 6 ft: pass}
      - given: {transformers.primary_voltage: 1.7 kV}
        vary: transformers.voltage_to_ground
        expect: {1000 V: not_applicable, 1001 V: pass}
      - given: {transformers.voltage_to_ground: null, transformers.working_space_depth: 6 in}
        vary: transformers.primary_voltage
        expect: {2000 V: unknown, 2001 V: fail, 13.8 kV: fail}
      - {given: {transformers.voltage_to_ground: 9000.5 V, transformers.working_space_condition: 3}, expect: pass,
         values: {high_voltage_depth: 9 ft}}
      - {given: {transformers.voltage_to_ground: 1001 V, transformers.working_space_condition: 1}, expect: pass,
         values: {high_voltage_depth: 900 mm}}
      - {given: {transformers.voltage_to_ground: 2500 V, transformers.working_space_condition: 2}, expect: pass,
         values: {high_voltage_depth: 1.2 m}}
      - {given: {transformers.voltage_to_ground: 2500 V, transformers.working_space_condition: 3}, expect: pass,
         values: {high_voltage_depth: 1.5 m}}
      - {given: {transformers.voltage_to_ground: 2501 V, transformers.working_space_condition: 1}, expect: pass,
         values: {high_voltage_depth: 1.2 m}}
      - {given: {transformers.voltage_to_ground: 9000 V, transformers.working_space_condition: 2}, expect: pass,
         values: {high_voltage_depth: 1.5 m}}
      - {given: {transformers.voltage_to_ground: 9000 V, transformers.working_space_condition: 3}, expect: pass,
         values: {high_voltage_depth: 1.8 m}}
      - {given: {transformers.voltage_to_ground: 9001 V, transformers.working_space_condition: 1}, expect: pass,
         values: {high_voltage_depth: 1.5 m}}
      - {given: {transformers.voltage_to_ground: 25000 V, transformers.working_space_condition: 2}, expect: pass,
         values: {high_voltage_depth: 1.8 m}}
      - {given: {transformers.voltage_to_ground: 25000 V, transformers.working_space_condition: 3}, expect: pass,
         values: {high_voltage_depth: 9 ft}}
      - {given: {transformers.voltage_to_ground: 25001 V, transformers.working_space_condition: 1}, expect: pass,
         values: {high_voltage_depth: 1.8 m}}
      - {given: {transformers.voltage_to_ground: 75000 V, transformers.working_space_condition: 2}, expect: pass,
         values: {high_voltage_depth: 8 ft}}
      - {given: {transformers.voltage_to_ground: 75000 V, transformers.working_space_condition: 3}, expect: pass,
         values: {high_voltage_depth: 3 m}}
      - {given: {transformers.voltage_to_ground: 75001 V, transformers.working_space_condition: 1}, expect: pass,
         values: {high_voltage_depth: 8 ft}}
      - {given: {transformers.voltage_to_ground: 133000 V, transformers.working_space_condition: 2}, expect: pass,
         values: {high_voltage_depth: 3 m}}
      - {given: {transformers.voltage_to_ground: 133000 V, transformers.working_space_condition: 3}, expect: pass,
         values: {high_voltage_depth: 12 ft}}
      - given: {transformers.working_space_condition: 1, room.construction: concrete}
        vary: transformers.working_space_depth
        expect: {1.49 m: fail, 1.5 m: review, 1.79 m: review, 1.8 m: pass}

  low-voltage-separation:
    setup: high
    examples:
      - {vary: guarding.low_voltage_separated, expect: {yes: pass, no: fail}}

  locked-entrances:
    setup: high
    examples:
      - {vary: room.door_locked, expect: {yes: pass, no: fail}}
      - {given: {room.door_locked: false, guarding.entrance_watched: true}, expect: pass}

  danger-signs:
    setup: high
    examples:
      - {vary: guarding.danger_signs, expect: {yes: pass, no: fail}}

  lighting:
    setup: high
    examples:
      - {vary: guarding.lighting, expect: {yes: pass, no: fail}}
      - given: {guarding.lighting: false, transformers.enclosed: true, transformers.serviced_live: false}
        vary: location
        expect: {indoor: fail, outdoor: not_applicable}

  live-part-height:
    setup: high
    examples:
      - given: {transformers.live_parts_over_working_space: true, transformers.live_part_height: 2.7 m,
          transformers.voltage_to_ground: null}
        vary: transformers.primary_voltage
        expect: {4160 V: pass, 7500 V: pass, 7501 V: fail}
      - {given: {transformers.primary_voltage: 4160 V, transformers.voltage_to_ground: null, transformers.live_part_height: 3 m}, expect: pass, values: {high_voltage_height: 2.7 m}}
      - given: {transformers.live_parts_over_working_space: true}
        vary: transformers.live_part_height
        expect: {113 in: fail, 114 in: pass, 2.9 m: pass}
      - {given: {transformers.primary_voltage: 135 kV, transformers.live_part_height: 4 m}, expect: pass, values: {high_voltage_height: 151 in}}
