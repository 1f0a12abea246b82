format: 1
id: nfpa-70-electrical
edition: 2023
title: NFPA 70, National Electrical Code, protection and guarding of transformers
short_title: NEC 2023 electrical
aliases: [NEC electrical]
place: US
in_force: [US]
on_request: true
discipline: electrical
scope: >-
  Overcurrent protection, guarding and disconnects of two-winding transformers (450.3, 450.8 and 450.14), protection of
  their secondary conductors (240.4(F) and 240.21(C)), units for fire pumps (695.5), and the guarding and working space of
  Article 110. Switchgear, and the length and route of conductors, are not checked. `nfpa-70` checks fire safety. A
  2026 edition exists, and was not read.
source: >-
  NFPA 70 (2023), Articles 110, 240 and 450, read in a public copy of its text. Its tables were compared, cell by
  cell, with a separate copy of the 2017 edition.
uses: {nec: "nfpa-70:2023"}
paired_figures:
  governs: smaller
  why: 90.9(D), read in the 2017 edition, accepts either the SI or the inch-pound figures. Every pair here is a minimum.
applies: not nec.utility_plant

rules:
  - id: overcurrent-high-voltage
    clause: 450.3(A)
    topic: electrical
    basis: text
    says: >-
      Above 1000 V, the primary and secondary devices must be within the shares of rated current that Table 450.3(A)
      gives. In a supervised location, a smaller primary device may do alone.
    note: >-
      The next size on sale above a limit is shown by the size below it. A wider step than any in Table 240.6(A) goes
      to review, and a device of over twice the limit is taken not to be the next size. For a secondary above 1000 V at
      up to 6% impedance, our copy repeats the row below. The 300% and 250% used here are those of the 2017 text, with
      which two other accounts agree (engdatabase.com, and a published worked example).
    applies: over_1000_v and not nec.excluded
    require:
      all:
        - supply_voltage > 1000 V
        - any:
            - any_location(upper_secondary_limit)
            - transformers.supervised and primary_or_next(supervised_primary_limit)
            - supervised_secondary and primary_within(primary_limit)
    review:
      when:
        any:
          - listed_impedance and primary_may_be_next(primary_limit) and secondary_may_be_next
          - transformers.supervised and primary_may_be_next(supervised_primary_limit)
          - supervised_secondary and low_impedance and primary_may_be_next(primary_limit)
          - supply_voltage <= 1000 V and transformers.primary_device is not none
          - other_figures
      ask: >-
        Check that no smaller size is on sale above the limit. If the location is supervised, check that your copy of
        the table lets the primary be rounded up, since ours differ. The table has no column for a primary of up to
        1000 V, and a fire pump's primary must carry the locked-rotor current of 695.5(B), so the authority decides those.
    terms:
      # Shared with 450.3(B). The primary is the side that is fed, and a bank counts as one transformer.
      supply_voltage:
        says: supply voltage
        means: transformers.secondary_voltage if transformers.step_up else transformers.primary_voltage
        unit: V
      load_voltage:
        says: load voltage
        means: transformers.primary_voltage if transformers.step_up else transformers.secondary_voltage
        unit: V
      single_phase: transformers.phases == 1
      in_bank: single_phase and transformers.banked and sum(1 where single_phase) >= 3
      current_at:
        takes: [voltage]
        unit: A
        means: transformers.rating / voltage * (1 / sqrt(3) if transformers.phases == 3 else sqrt(3) if in_bank else 1)
      primary_current: {says: rated primary current, means: current_at(supply_voltage), unit: A}
      secondary_current: {says: rated secondary current, means: current_at(load_voltage), unit: A}
      rounded_up: # a current that is itself a standard rating stays as it is
        takes: [current]
        unit: A
        means: max(current, next_rating(current * 0.999999))
      past_fuse_sizes: # no breaker comes in 1, 3, 6 or 601 A
        says: the least rounded size for a breaker
        takes: [current]
        unit: A
        means: 700 A if current > 600 A else 10 A
      primary_within:
        takes: [limit]
        means: transformers.primary_device is not none and transformers.primary_protection <= limit
      secondary_within:
        takes: [limit]
        means: transformers.secondary_device is not none and transformers.secondary_protection <= limit
      other_figures: claimed(fire_pump) and transformers.primary_device is not none
      # Table 450.3(A). Its note 1 allows the next size on sale, which is shown by the size below being under the limit.
      primary_fuse: transformers.primary_device is fuse
      secondary_fuse: transformers.secondary_device is fuse
      secondary_over_1000_v: transformers.secondary_voltage > 1000 V
      primary_limit:
        says: the primary limit with a secondary device
        means: (3 if primary_fuse else 6 if low_impedance else 4) * primary_current
        unit: A
      supervised_primary_limit:
        says: the supervised limit with no secondary device
        means: (2.5 if primary_fuse else 3) * primary_current
        unit: A
      lower_secondary_limit: (2.25 if secondary_fuse else 2.5) * secondary_current
      upper_secondary_limit:
        says: the secondary limit above 1000 V
        means: (2.5 if secondary_fuse else 3) * secondary_current if low_impedance else lower_secondary_limit
        unit: A
      supervised_secondary_limit: upper_secondary_limit if secondary_over_1000_v else 2.5 * secondary_current
      low_secondary_limit:
        says: the secondary limit at up to 1000 V
        means: >-
          max(rounded_up(1.25 * secondary_current),
          secondary_current if secondary_fuse else past_fuse_sizes(1.25 * secondary_current))
        unit: A
      may_be_next:
        takes: [size, below, limit]
        means: size <= max(2 * limit, 1 A) and below < limit
      is_next: # the widest steps of Table 240.6(A) are from 10 to 15 A, and above that a third
        says: a device that is the next size on sale above the limit
        takes: [size, below, limit]
        means: may_be_next(size, below, limit) and size <= (1.5 if size <= 15 A else 4 / 3) * below
      primary_or_next:
        takes: [limit]
        means:
          all:
            - transformers.primary_device is not none
            - transformers.primary_protection <= limit or
              is_next(transformers.primary_protection, transformers.primary_size_below, limit)
      primary_may_be_next:
        takes: [limit]
        means:
          all:
            - transformers.primary_device is not none
            - transformers.primary_protection <= limit or
              may_be_next(transformers.primary_protection, transformers.primary_size_below, limit)
      secondary_may_be_next:
        any:
          - secondary_within(upper_secondary_limit if secondary_over_1000_v else low_secondary_limit)
          - transformers.secondary_device is not none and secondary_over_1000_v and
            may_be_next(transformers.secondary_protection, transformers.secondary_size_below, upper_secondary_limit)
      any_location:
        takes: [limit]
        means:
          all:
            - listed_impedance and primary_or_next(primary_limit)
            - transformers.secondary_device is not none
            - any:
                - transformers.secondary_protection <= (limit if secondary_over_1000_v else low_secondary_limit)
                - secondary_over_1000_v and is_next(transformers.secondary_protection, transformers.secondary_size_below, limit)
      supervised_secondary:
        all:
          - transformers.supervised and listed_impedance
          - secondary_within(supervised_secondary_limit) or thermal
    tables:
      next_rating: # Table 240.6(A): the first standard rating above a current. Only fuses come in 1, 3, 6 and 601 A.
        rows: {
          0 A: 1 A, 1 A: 3 A, 3 A: 6 A, 6 A: 10 A, 10 A: 15 A,
          15 A: 20 A, 20 A: 25 A, 25 A: 30 A, 30 A: 35 A, 35 A: 40 A, 40 A: 45 A, 45 A: 50 A, 50 A: 60 A,
          60 A: 70 A, 70 A: 80 A, 80 A: 90 A, 90 A: 100 A, 100 A: 110 A, 110 A: 125 A, 125 A: 150 A, 150 A: 175 A,
          175 A: 200 A, 200 A: 225 A, 225 A: 250 A, 250 A: 300 A, 300 A: 350 A, 350 A: 400 A, 400 A: 450 A, 450 A: 500 A,
          500 A: 600 A, 600 A: 601 A, 601 A: 700 A, 700 A: 800 A, 800 A: 1000 A, 1000 A: 1200 A, 1200 A: 1600 A,
          1600 A: 2000 A, 2000 A: 2500 A, 2500 A: 3000 A, 3000 A: 4000 A, 4000 A: 5000 A, 5000 A: 6000 A}

  - id: overcurrent-low-voltage
    clause: 450.3(B)
    topic: electrical
    basis: text
    says: >-
      At up to 1000 V, the primary device must be within 125% of rated current, or 250% with a secondary device within
      125%. Where 125% is no standard rating the next one up will do, and currents below 9 A are allowed more.
    note: With no secondary device, a primary device that is too large for the high side needs step-up duty to be stated.
    applies: nec.low_voltage and not nec.excluded
    require:
      any:
        - primary_within(primary_only_limit) and direction_bears_it_out
        - primary_within(2.5 * primary_current) and secondary_within(secondary_limit)
        - thermal_primary and secondary_within(secondary_limit) # note 3
    review:
      when: thermal_primary or other_figures or claimed(transformers.special_use is motor control)
      ask: >-
        The table does not say that thermal protection can stand in for a secondary device; or the unit is for a fire
        pump (695.5) or motor control (430.72), for which other figures hold. Check your own copy of the code.
    terms:
      # Table 450.3(B)
      limit_at_125:
        takes: [current, adjustable]
        unit: A
        means: 1.25 * current if adjustable else rounded_up(1.25 * current)
      limit_alone:
        takes: [current]
        unit: A
        means:
          if: current >= 9 A
          then: >-
            max(limit_at_125(current, transformers.primary_device is adjustable breaker),
            past_fuse_sizes(1.25 * current) if transformers.primary_device is breaker else current)
          else: (1.67 if current >= 2 A else 3) * current
      primary_only_limit: {says: the limit with no secondary device, means: limit_alone(primary_current), unit: A}
      direction_bears_it_out:
        says: a statement of which side is fed
        means:
          any:
            - claimed(transformers.step_up or not transformers.step_up)
            - transformers.primary_protection <= limit_alone(current_at(transformers.primary_voltage))
      secondary_limit:
        says: the secondary limit
        unit: A
        means:
          if: secondary_current >= 9 A
          then: >-
            max(limit_at_125(secondary_current, transformers.secondary_device is adjustable breaker),
            past_fuse_sizes(1.25 * secondary_current) if transformers.secondary_device is breaker else secondary_current)
          else: 1.67 * secondary_current
      thermal_primary: thermal and listed_impedance and primary_within((6 if low_impedance else 4) * primary_current)

  - id: secondary-conductors
    clause: 240.4(F)
    covers: [240.21(C)(1), 408.36(B)]
    topic: electrical
    basis: text
    says: >-
      Secondary conductors at up to 1000 V must have a device of their own. The primary device may serve only a two-wire
      or a delta-delta three-wire secondary, and only within the conductors' ampacity times the voltage ratio.
    note: The next standard size up is not allowed here.
    applies: low_voltage_feeder
    require: transformers.secondary_device is not none or protected_from_primary
    review: &industrial
      when: transformers.supervised and building.use is industrial or claimed(transformers.special_use is motor control)
      ask: >-
        Other ways to protect them are allowed in a supervised industrial installation (240.92(C)), and for motor
        control circuits (430.72). Check the one that applies.
    terms:
      # 450.1 excuses a unit only from Article 450. Its other kinds are inside equipment, or have articles of their own.
      low_voltage_feeder: load_voltage <= 1000 V and (not nec.excluded or transformers.special_use is research) and
        not claimed(fire_pump)
      protected_from_primary: transformers.secondary_connection is not other and primary_within(ampacity_at_primary)
      ampacity_at_primary:
        says: the secondary conductors' ampacity, referred to the primary
        means: transformers.secondary_ampacity * load_voltage / supply_voltage
        unit: A

  - id: secondary-ampacity
    clause: 240.21(C)
    topic: electrical
    basis: text
    says: Secondary conductors at up to 1000 V must have an ampacity of at least the rating of the device that they feed.
    note: Each of (C)(2) to (C)(6) asks this, and none allows the next standard size up.
    applies: low_voltage_feeder and transformers.secondary_device is not none
    require: transformers.secondary_ampacity >= transformers.secondary_protection or protected_from_primary
    review: *industrial

  - id: fire-pump
    clause: "695.5"
    covers: [695.5(A), 695.5(B)]
    topic: electrical
    basis: text
    source: >-
      Article 695 of the California Electrical Code of 2022, read in a public copy. Our copy of the 2023 edition lacks
      it, and that the two agree is unconfirmed.
    says: >-
      A unit for a fire pump must have no secondary device. It must be rated for 125% of the pump motors and all their
      accessories, and its primary device must carry those accessories and the motors' locked-rotor current.
    note: >-
      Fire pump duty means that the unit feeds nothing else. One that also feeds other loads, on a campus feeder under
      695.5(C), has no special use here.
    applies: fire_pump
    require:
      all:
        - transformers.secondary_device is none
        - transformers.rating >= rating_for_pumps
        - transformers.primary_protection >= stalled_current
    terms:
      fire_pump: transformers.special_use is fire pump
      units_in_bank: 3 if in_bank else 1
      rating_for_pumps:
        says: the pumps' demand on each unit
        means: (1.25 * transformers.pump_load + transformers.pump_accessory_load) / units_in_bank
        unit: kVA
      stalled_current:
        says: the primary current with the pumps stalled
        means: >-
          transformers.locked_rotor_current * load_voltage / supply_voltage
          + transformers.pump_accessory_load / supply_voltage / (sqrt(3) if transformers.phases == 3 or in_bank else 1)
        unit: A

  - id: damage
    clause: 450.8(A)
    covers: [110.27(B)]
    topic: equipment
    basis: text
    says: A unit that could be hit, by a vehicle or anything else, must be guarded.
    require: guarding.damage_protection or not guarding.exposed_to_damage

  - id: dry-case
    clause: 450.8(B)
    topic: equipment
    basis: text
    says: A dry unit must have a noncombustible, moisture-resistant case that keeps stray objects out.
    applies: nec.dry and not nec.excluded_dry
    require: transformers.protective_case

  - id: voltage-signs
    clause: 450.8(D)
    topic: access
    basis: text
    says: Signs or markings must give the voltage of exposed live parts.
    applies: exposed and not nec.excluded
    require: electrical.voltage_signs

  - id: clearance-marking
    clause: "450.9"
    topic: equipment
    basis: text
    says: A unit with ventilating openings must be marked with the clearances that they need.
    applies: nec.dry and transformers.ventilated and not nec.excluded_dry
    require: transformers.clearance_marked

  - id: top-marking
    clause: "450.9"
    topic: housekeeping
    basis: text
    says: A unit's flat top, if within reach, must be marked to forbid storage.
    applies: not nec.excluded
    require: transformers.top_marked

  - id: disconnect
    clause: "450.14"
    topic: electrical
    basis: text
    says: A unit must have a disconnect in sight, or a remote one that locks open and whose place is marked on the unit.
    applies: not nec.excluded
    require:
      any:
        - transformers.disconnect is "in sight"
        - transformers.disconnect is not none and transformers.disconnect_lockable and
          transformers.disconnect_location_marked

  - id: low-voltage-guarding
    clause: 110.27(A)
    covers: [450.8(C)]
    topic: access
    basis: text
    says: Live parts at 50 to 1000 V must be enclosed, kept to qualified persons, screened or out of reach.
    applies: exposed_low_voltage
    require:
      any: [restricted, transformers.screened, out_of_reach]
    terms:
      exposed_low_voltage: nec.low_voltage and transformers.primary_voltage >= 50 V and exposed
      restricted: room.qualified_access_only and (nec.indoors or guarding.barrier is not none)
      out_of_reach: transformers.live_part_height >= low_voltage_height
      low_voltage_height: {says: the height of 110.27(A), means: reach_heights.height(transformers.primary_voltage), unit: m}
    tables:
      reach_heights:
        grid: |
          Voltage              | Height (m)
          <= 300 V             | 2.5 m (8 ft)
          > 300 V and <= 600 V | 2.6 m (8 ft 6 in)
          > 600 V              | 2.62 m (8 ft 7 in)

  - id: warning-signs
    clause: 110.27(C)
    topic: access
    basis: text
    says: Signs at the entrances to a place with exposed live parts must forbid unqualified persons.
    note: Parts that are out of reach are not exposed. Above 1000 V, the danger signs of 110.34(C) serve.
    applies: exposed_low_voltage
    require: guarding.warning_signs or out_of_reach

  - id: low-voltage-depth
    clause: 110.26(A)(1)
    topic: clearance
    basis: text
    says: At up to 1000 V to ground, the working space must be as deep as Table 110.26(A)(1) asks.
    applies: low_voltage_work or high_voltage_work and transformers.voltage_to_ground <= 1000 V
    require: transformers.working_space_depth >= low_voltage_depth and
      (not grounded_walls or transformers.working_space_depth >= to_1000_v.condition_2(to_ground))
    review:
      when: grounded_walls and transformers.working_space_depth >= low_voltage_depth
      ask: &grounded >-
        The table counts concrete and brick as grounded, and this room is built of them. The space is deep enough only
        for Condition 1. Confirm that what faces the unit is insulated, or is no wall of the room.
    terms:
      grounded_walls:
        says: Condition 1 in a room of concrete or masonry
        means: transformers.working_space_condition == 1 and nec.indoors and room.construction in [concrete, masonry]
      low_voltage_work: transformers.serviced_live and nec.low_voltage
      to_ground: transformers.voltage_to_ground
      by_condition:
        takes: [first, second, third]
        means: first if transformers.working_space_condition == 1 else second if transformers.working_space_condition == 2 else third
      low_voltage_depth:
        says: the depth of Table 110.26(A)(1)
        means: by_condition(to_1000_v.condition_1(to_ground), to_1000_v.condition_2(to_ground), to_1000_v.condition_3(to_ground))
        unit: m
    tables:
      to_1000_v: # Table 110.26(A)(1)
        grid: |
          Voltage to ground    | Condition 1 (m) | Condition 2 (m)   | Condition 3 (m)
          <= 150 V             | 900 mm (3 ft)   | 900 mm (3 ft)     | 900 mm (3 ft)
          > 150 V and <= 600 V | 900 mm (3 ft)   | 1.0 m (3 ft 6 in) | 1.2 m (4 ft)
          > 600 V              | 900 mm (3 ft)   | 1.2 m (4 ft)      | 1.5 m (5 ft)

  - id: low-voltage-width
    clause: 110.26(A)(2)
    covers: ["110.26"]
    topic: clearance
    basis: text
    says: >-
      At up to 1000 V, the working space must be 762 mm (30 in) wide, and as wide as the unit. The unit's doors must
      open 90 degrees and leave a way out.
    applies: low_voltage_work
    require: transformers.working_space_width >= max(762 mm (30 in), transformers.width) and transformers.doors_open_fully

  - id: low-voltage-doors
    clause: "110.26"
    topic: clearance
    basis: text
    says: At up to 1000 V, even a unit that is never worked on live must have a clear space, and a way past its open doors.
    applies: nec.low_voltage and not transformers.serviced_live
    require: transformers.doors_open_fully and transformers.working_space_clear
    review: >-
      The doors need not open 90 degrees here. Check that they leave a way 610 mm (24 in) wide, and that there is room
      to work the unit safely.

  - id: low-voltage-height
    clause: 110.26(A)(3)
    topic: clearance
    basis: text
    says: At up to 1000 V, the working space must be 2 m (6.5 ft) high, and as high as the unit.
    note: In a hollow space, 110.26(A)(4) asks only for the height that the unit needs.
    applies: low_voltage_work and transformers.access is not hollow space
    require: transformers.working_space_height >= max(2.0 m (6.5 ft), transformers.height)

  - id: clear-space
    clause: 110.26(B)
    covers: [110.26(A)(6), "110.32", 110.34(A)]
    topic: housekeeping
    basis: text
    says: A working space must be level and clear, with nothing stored in it.
    applies: transformers.serviced_live or over_1000_v
    require: transformers.working_space_clear

  - id: fence
    clause: "110.31"
    topic: access
    basis: text
    says: Outdoors, exposed parts above 1000 V must be behind a wall, a screen, or a fence 2.1 m (7 ft) high.
    applies: location is outdoor and any(exposed_high_voltage)
    require: high_barrier
    review:
      when: solid_barrier or all_aloft
      ask: >-
        The clause gives a height only for a fence. Judge whether a lower wall or screen deters entry, or whether units
        up a pole may do without one under 110.31(C)(1).
    terms:
      aloft: # as on a pole
        claimed(transformers.enclosure_height >= 2.5 m (8 ft)) and transformers.live_part_height >= high_voltage_height
      all_aloft: all(aloft where exposed_high_voltage)
      high_barrier: guarding.barrier is not none and guarding.fence_height >= 2.1 m (7 ft)
      solid_barrier: guarding.barrier in [wall, screen]

  - id: fence-distance
    clause: "110.31"
    topic: clearance
    basis: text
    says: >-
      A fence must be 3.05 m (10 ft) from live parts; from 13.8 kV, 4.57 m (15 ft); and above 230 kV, 5.49 m (18 ft).
    applies: location is outdoor and exposed_high_voltage and not (aloft and guarding.barrier is none)
    require: guarding.fence_distance >= fence_distance
    review:
      when: solid_barrier
      ask: The table is for a fence. Judge whether anyone could reach live parts over or through this wall or screen.
    terms:
      fence_distance: # the smaller figure of each pair
        says: the distance of Table 110.31
        unit: m
        means:
          if: transformers.primary_voltage < 13.8 kV
          then: 10 ft
          else: 4.57 m (15 ft) if transformers.primary_voltage <= 230 kV else 18 ft

  - id: indoor-enclosure
    clause: 110.31(B)(1)
    topic: access
    basis: text
    says: Indoors above 1000 V, a unit must be kept to qualified persons, or be metal-enclosed and carry a caution sign.
    applies: nec.indoors and over_1000_v
    require:
      any:
        - room.qualified_access_only
        - transformers.enclosed and transformers.metal_enclosed and transformers.caution_sign

  - id: outdoor-access
    clause: 110.31(C)(2)
    topic: access
    basis: text
    says: Outdoors, a place with exposed parts above 1000 V must be kept to qualified persons.
    applies: location is outdoor and any(exposed_high_voltage)
    require: room.qualified_access_only
    review:
      when: all_aloft
      ask: >-
        110.31(C)(1) allows outdoor plant that is open to anyone, such as a unit on a pole, if it meets Part III of
        Article 225. Check its clearances there.

  - id: public-enclosure
    clause: 110.31(D)
    topic: access
    basis: text
    says: >-
      A unit above 1000 V that anyone can reach must have baffled openings, and be locked unless it is 2.5 m (8 ft) up.
      Outdoors it must have fastenings that cannot readily be undone.
    note: Outdoors, anyone is taken to reach a unit that has no wall, screen or fence 2.1 m high.
    applies: over_1000_v and open_to_anyone
    require:
      all:
        - transformers.openings_baffled
        - transformers.enclosure_locked or claimed(transformers.enclosure_height >= 2.5 m (8 ft))
        - transformers.tamper_resistant or nec.indoors
    terms:
      open_to_anyone: not (room.qualified_access_only and (nec.indoors or high_barrier))

  - id: high-voltage-width
    clause: "110.32"
    topic: clearance
    basis: text
    says: Above 1000 V, the working space must be 914 mm (3 ft) wide, and as wide as the unit.
    note: Live parts are taken as exposed on an open unit, and on one that is opened while live.
    applies: high_voltage_work
    require: transformers.working_space_width >= max(914 mm (3 ft), transformers.width)

  - id: high-voltage-doors
    clause: "110.32"
    covers: [110.33(A)]
    topic: clearance
    basis: text
    says: Above 1000 V, a unit's doors must open 90 degrees and leave a way out, even if it is never worked on live.
    applies: over_1000_v
    require: transformers.doors_open_fully

  - id: high-voltage-height
    clause: "110.32"
    topic: clearance
    basis: text
    says: Above 1000 V, the working space must be 2 m (6.5 ft) high.
    applies: high_voltage_work
    require: transformers.working_space_height >= 2.0 m (6.5 ft)

  - id: entrance
    clause: 110.33(A)
    topic: access
    basis: text
    says: A room or yard above 1000 V must have an entrance 610 mm (24 in) wide and 2 m (6.5 ft) high.
    note: The inch-pound figures are the smaller, and are used.
    applies: any(over_1000_v) and (nec.indoors or guarding.barrier is not none)
    require: guarding.entrance_width >= 24 in and guarding.entrance_height >= 6.5 ft

  - id: personnel-doors
    clause: 110.33(A)(3)
    topic: doors
    basis: text
    says: >-
      Personnel doors within 7.6 m (25 ft) of a working space above 1000 V must open at least 90 degrees toward the way
      out, and have listed panic or fire exit hardware.
    applies: any(over_1000_v) and nec.indoors and nec.personnel_door and guarding.door_distance < 7.6 m (25 ft)
    require: nec.door_swing and (room.door_panic_hardware or room.door_exit_hardware)

  - id: high-voltage-depth
    clause: 110.34(A)
    topic: clearance
    basis: text
    says: Above 1000 V to ground, the working space must be as deep as Table 110.34(A) asks.
    note: 110.32 asks for this depth wherever live parts are exposed. A unit above 2000 V is always above 1000 V to ground.
    applies: high_voltage_work and (transformers.voltage_to_ground > 1000 V or transformers.primary_voltage > 2000 V)
    require: transformers.working_space_depth >= high_voltage_depth and
      (not grounded_walls or transformers.working_space_depth >= above_1000_v.condition_2(to_ground))
    review:
      when: grounded_walls and transformers.working_space_depth >= high_voltage_depth
      ask: *grounded
    terms:
      high_voltage_depth:
        says: the depth of Table 110.34(A)
        means: by_condition(above_1000_v.condition_1(to_ground), above_1000_v.condition_2(to_ground), above_1000_v.condition_3(to_ground))
        unit: m
    tables:
      above_1000_v: # Table 110.34(A)
        grid: |
          Voltage to ground    | Condition 1 (m) | Condition 2 (m) | Condition 3 (m)
          <= 2500 V            | 900 mm (3 ft)   | 1.2 m (4 ft)    | 1.5 m (5 ft)
          > 2500 V and <= 9 kV | 1.2 m (4 ft)    | 1.5 m (5 ft)    | 1.8 m (6 ft)
          > 9 kV and <= 25 kV  | 1.5 m (5 ft)    | 1.8 m (6 ft)    | 9 ft
          > 25 kV and <= 75 kV | 1.8 m (6 ft)    | 8 ft            | 3.0 m (10 ft)
          > 75 kV              | 8 ft            | 3.0 m (10 ft)   | 12 ft

  - id: low-voltage-separation
    clause: 110.34(B)
    covers: [110.34(B) Exception, 110.26(A)(5)]
    topic: access
    basis: text
    says: Exposed parts above 1000 V must be screened from low-voltage gear, unless that serves only the same place.
    applies: any(exposed_high_voltage)
    require: guarding.low_voltage_separated

  - id: locked-entrances
    clause: 110.34(C)
    covers: [450.8(C)]
    topic: access
    basis: text
    says: >-
      A place with exposed parts above 1000 V must be kept locked, unless a qualified person always watches its
      entrances.
    applies: any(exposed_high_voltage) and not (location is outdoor and all_aloft and guarding.barrier is none)
    require: room.door_locked or claimed(guarding.entrance_watched)

  - id: danger-signs
    clause: 110.34(C)
    topic: access
    basis: text
    says: >-
      A place with exposed parts above 1000 V must have permanent signs that warn of danger and high voltage, and say to
      keep out.
    applies: any(exposed_high_voltage)
    require: guarding.danger_signs

  - id: lighting
    clause: 110.34(D)
    topic: access
    basis: text
    says: >-
      A working space above 1000 V must be lit, not by automatic control alone, with lamps and switches safe to reach.
    note: Outdoors, this is asked only where a unit is open, or is worked on live.
    applies: any(high_voltage_work or over_1000_v and nec.indoors)
    require: guarding.lighting

  - id: live-part-height
    clause: 110.34(E)
    topic: clearance
    basis: text
    says: >-
      Unguarded live parts over a working space must be 2.7 m (9 ft) up; above 7.5 kV, 2.9 m (9.5 ft); and 9.5 mm (0.37
      in) more for each kV above 35.
    note: Above 7.5 kV the inch-pound figures are the smaller, and are used.
    applies: exposed_high_voltage and transformers.live_parts_over_working_space
    require: transformers.live_part_height >= high_voltage_height
    terms:
      high_voltage_height:
        says: the height of Table 110.34(E)
        unit: m
        means:
          if: transformers.primary_voltage <= 7500 V
          then: 2.7 m (9 ft)
          else: 114 in + 0.37 in/kV * max(transformers.primary_voltage - 35 kV, 0 kV)

terms:
  over_1000_v: not nec.low_voltage
  exposed: not transformers.enclosed
  exposed_high_voltage: over_1000_v and exposed
  diagonal: sqrt(room.width * room.width + room.length * room.length)
  overflows: # a rectangle p by q fits in one a by b neither square to its sides nor at any slant
    takes: [p, q, a, b]
    means: min(p, q) > min(a, b) or max(p, q) > max(a, b) and
      ((a + b) * (p - q)) ** 2 + ((a - b) * (p + q)) ** 2 < 2 * (p * p - q * q) ** 2
  raised: claimed(transformers.raised) # its height may be from its platform, or be that of its shape on a plan
  top_below_live_parts: exposed_low_voltage and not raised and transformers.height < transformers.live_part_height
  thermal: claimed(transformers.thermal_protection)
  low_impedance: transformers.impedance <= 6 %
  listed_impedance: transformers.impedance <= 10 %
  high_voltage_work: over_1000_v and (transformers.serviced_live or exposed)

clauses: [
  "90.2", "110.26", 110.26(A)(1), 110.26(A)(1)(a) to (c), 110.26(A)(2), 110.26(A)(3), 110.26(A)(4), 110.26(A)(5),
  110.26(A)(6), 110.26(B), 110.26(C)(1), 110.26(C)(2) to (E), 110.26(F), 110.27(A), 110.27(B), 110.27(C), "110.30",
  "110.31", 110.31(A), 110.31(B)(1), 110.31(B)(2), 110.31(C)(1), 110.31(C)(2), 110.31(D), "110.32", 110.33(A),
  110.33(A)(1), 110.33(A)(2), 110.33(A)(3), 110.33(B), 110.34(A), 110.34(A) Exception, 110.34(B), 110.34(B) Exception,
  110.34(C), 110.34(D), 110.34(E), 110.34(F), 240.4(F), 240.21(C), 240.21(C)(1), 240.21(C)(2) to (6), "245.26",
  408.36(B), "450.1", 450.3(A), 450.3(B), 450.3(C), 450.4 to 450.7, 450.8(A), 450.8(B), 450.8(C), 450.8(D), "450.9",
  450.10 to 450.12, "450.14", "695.5", 695.5(A), 695.5(B), 695.5(C)]

informative:
  "90.2": The code's scope, read in the 2017 edition. No rule applies to a utility's own plant.
  110.26(F): A locked room still counts as accessible to qualified persons.
  "110.30": It applies 110.31 to 110.34 above 1000 V, on the user's side of the service point.
  "450.1": The special units that it leaves out are still held to Article 110, and a research unit to Article 240.

not_encoded:
  110.26(A)(1)(a) to (c):
    says: Space behind a unit, and smaller spaces in existing buildings or at extra-low voltage.
    why: Only the space in front is described.
    when: any(low_voltage_work)
  110.26(A)(4):
    says: Hatches and reach in a space with limited access.
    why: It needs the drawings.
    when: any(low_voltage_work and transformers.access is hollow space)
  110.26(B): &while_open
    says: Guarding a passageway while a unit is open.
    why: It is a working practice.
    when: any(low_voltage_work)
  110.26(C)(1):
    says: An entrance of sufficient size.
    why: The code gives no figure for a transformer of up to 1000 V.
    when: any(low_voltage_work)
  110.26(C)(2) to (E): {says: "Exits, lighting and dedicated space for switchgear.", why: Switchgear is not described.}
  110.31(A): {says: Vaults., why: "`nfpa-70` checks them.", when: any(over_1000_v) and nec.indoors}
  110.31(B)(2): &conductors
    says: Conductors, and the spacing of live parts (110.36 and 495.24).
    why: Conductors are not described.
    when: any(over_1000_v) and nec.indoors
  110.31(C)(1):
    says: Outdoor lines that anyone can reach (Article 225, Part III).
    why: Conductors are not described.
    when: any(over_1000_v) and location is outdoor and open_to_anyone
  110.31(C)(2): {<<: *conductors, when: any(exposed_high_voltage) and location is outdoor}
  "110.32": {<<: *while_open, when: any(high_voltage_work)}
  110.33(A)(1): &switchgear
    says: A second entrance for wide switchgear.
    why: Switchgear is not described.
    when: any(over_1000_v)
  110.33(A)(2): {says: Guarding of live parts beside an entrance., why: It needs the drawings., when: any(over_1000_v)}
  110.33(A)(3):
    says: Exit hardware on a yard's gates.
    why: The authority decides whether a gate is a personnel door.
    when: any(over_1000_v) and location is outdoor and guarding.barrier is not none
  110.33(B): {says: Ladders or stairs to a raised working space., why: It needs the drawings., when: any(over_1000_v)}
  110.34(A) Exception:
    says: Space behind a unit.
    why: Only the space in front is described.
    when: any(high_voltage_work)
  110.34(F): {<<: *switchgear, says: Foreign pipes near switchgear.}
  240.21(C)(2) to (6):
    says: The length and route of each set of secondary conductors, and its size against the primary device.
    why: It needs the wiring drawings.
    when: any(load_voltage <= 1000 V and transformers.secondary_device is not none)
  "245.26":
    says: Protection of secondary conductors above 1000 V.
    why: It needs a fault and coordination study.
    when: any(load_voltage > 1000 V)
  408.36(B): {says: The rating of a panelboard that the unit feeds., why: Switchgear is not described., when: any(load_voltage <= 1000 V)}
  450.3(C): {says: Fuses of voltage transformers., why: Instrument transformers are not described.}
  450.4 to 450.7:
    says: Autotransformers, secondary ties and parallel operation.
    why: Each unit is taken to have two windings, and its own protection.
  450.8(C): {says: Switches inside a unit's enclosure., why: They are not described.}
  450.10 to 450.12: {says: "Grounding, nameplate and terminal space.", why: They are details of the wiring and the product.}
  695.5(C):
    says: A unit on a campus feeder that serves a fire pump and other loads.
    why: The other loads are not described.
    when: electrical.emergency_equipment or any(fire_pump)

contradictions:
  too-little-voltage-to-ground:
    doubts: transformers.voltage_to_ground
    when: 2 * transformers.voltage_to_ground < transformers.primary_voltage
    says: The voltage to ground is less than half the rated voltage, so it is not that of the high side.
  too-little-voltage-to-ground-for-three-phases:
    doubts: transformers.voltage_to_ground
    # The ratio is the root of 3, with 1% for the rounding of nominal voltages.
    when: (transformers.phases == 3 or transformers.banked) and 1.75 * transformers.voltage_to_ground < transformers.primary_voltage
    says: The voltage to ground is less than three phases at the rated voltage can have.
  bank-without-three-units:
    doubts: transformers.banked
    when: transformers.banked and not in_bank
    says: The unit is said to be in a bank of three, yet it is three-phase, or fewer than three single-phase units are listed.
  connection-of-other-phases:
    doubts: transformers.secondary_connection
    when:
      any:
        - transformers.secondary_connection is "two-wire" and (transformers.phases == 3 or transformers.banked)
        - transformers.secondary_connection is "delta-delta" and single_phase and sum(1 where single_phase) < 2
        # A step-up unit's secondary is its high side. A grounded wye has the root of 3 times less to ground, to within 1%.
        - transformers.step_up and transformers.secondary_connection is not other and
          1.71 * transformers.voltage_to_ground <= transformers.primary_voltage
    says: The secondary's connection does not go with the number of phases, or with its voltage to ground.
  no-secondary-device-with-a-rating:
    doubts: transformers.secondary_device
    when: transformers.secondary_device is none and fire_pump and transformers.secondary_protection > 0 A
    says: The fire pump's unit is said to have no secondary device, yet that device is given a rating.
  stalled-below-full-load:
    doubts: transformers.locked_rotor_current
    # A stalled motor draws about six times its full load. The 2 here and the 25 below are our own bounds.
    when: sqrt(3) * transformers.locked_rotor_current * load_voltage <= 2 * transformers.pump_load
    says: The pumps' locked-rotor current is no more than twice what they draw at full load.
  load-far-below-stalled:
    doubts: transformers.pump_load
    when: transformers.locked_rotor_current * load_voltage > 25 * transformers.pump_load
    says: The pumps' load is far less than that of any motors with such a locked-rotor current.
  doors-with-no-room:
    doubts: transformers.doors_open_fully
    when: transformers.doors_open_fully and min(transformers.working_space_depth, transformers.working_space_width) < 24 in
    says: The unit's open doors are said to leave a way out, yet its working space is narrower than that way must be.
  aloft-yet-low:
    doubts: transformers.enclosure_height
    when:
      all:
        - transformers.enclosure_height >= 8 ft
        - transformers.pad_mounted or transformers.access is readily accessible or transformers.live_part_height < 8 ft or
          transformers.height < 8 ft and not raised or nec.indoors and transformers.enclosure_height >= room.height
    says: The unit is said to be high up, yet it is on a pad, within reach, or in a lower room.
  top-below-its-underside:
    doubts: transformers.height
    when: top_below_live_parts or transformers.height <= transformers.enclosure_height and (not raised or
      low_voltage_work and transformers.working_space_height < transformers.enclosure_height + transformers.height)
    says: The unit's top is said to be no higher than its underside or its live parts. Measure to the top from the floor.
  watched-yet-unoccupied:
    doubts: guarding.entrance_watched
    when: guarding.entrance_watched and nec.indoors and (building.use is unoccupied or building.occupants == 0)
    says: The entrances are said to be always watched, yet nobody is in the building.
  no-barrier-with-a-height:
    doubts: guarding.barrier
    when: guarding.barrier is none and guarding.fence_height > 0 m
    says: The yard is said to have no fence, wall or screen, yet one is given a height.
  enclosed-with-bare-parts:
    doubts: transformers.enclosed
    when: transformers.enclosed and transformers.live_parts_over_working_space
    says: The unit is said to be fully enclosed, yet it has unguarded live parts.
  not-the-next-primary-size:
    doubts: transformers.primary_size_below
    when: transformers.primary_protection > 2 * transformers.primary_size_below
    says: The primary device is more than twice what is given as the next smaller size.
  not-the-next-secondary-size:
    doubts: transformers.secondary_size_below
    when: transformers.secondary_protection > 2 * transformers.secondary_size_below
    says: The secondary device is more than twice what is given as the next smaller size.
  door-beyond-the-room:
    doubts: guarding.door_distance
    # The working space takes at least its shorter side out of the room's diagonal.
    when: nec.indoors and (guarding.door_distance > diagonal or any(over_1000_v and
      guarding.door_distance + min(transformers.working_space_depth, transformers.working_space_width) > diagonal))
    says: The nearest door is said to be further away than the room allows.
  entrance-behind-a-smaller-door:
    doubts: guarding.entrance_height
    when: nec.indoors and not room.interior_door and (room.exterior_door_height < 6.5 ft or room.exterior_door_width < 24 in)
    says: The only door into the room is lower or narrower than an entrance must be.
  space-deeper-than-the-room:
    doubts: transformers.working_space_depth
    # At up to 1000 V, the space before a unit in a closet may lie partly beyond its open doors.
    when: nec.indoors and (transformers.working_space_depth > diagonal or over_1000_v and
      overflows(transformers.working_space_depth, transformers.working_space_width, room.width, room.length))
    says: The working space is said to be deeper than the room allows.
  space-higher-than-the-room:
    doubts: transformers.working_space_height
    when: nec.indoors and transformers.working_space_height > room.height
    says: The working space is said to be higher than the room.
  live-parts-above-the-ceiling:
    doubts: transformers.live_part_height
    when: nec.indoors and transformers.live_part_height > room.height or top_below_live_parts
    says: The live parts are said to be higher than the room, or than the top of their own unit.
