format: 1
id: nfpa-70
edition: 2023
title: NFPA 70, National Electrical Code, Article 450
short_title: NEC 2023
aliases: [NEC, National Electrical Code]
place: US
in_force: [US]
scope: >-
  Fire safety of transformers (450.9, 450.13 and 450.21 to 450.27) and of their vaults (450.41 to 450.48, and
  110.31(A)). A utility's own plant, and the special units of 450.1, are outside it where they are stated to be such.
  But a vault that is required for such plant in someone else's building is checked, since that owner builds it.
  `nfpa-70-electrical` checks protection, guarding and working space. A 2026 edition exists, and was not read.
source: >-
  NFPA 70 (2023), Articles 110 and 450, read in a public copy of its text. That copy lacks Article 90, which was read
  in the 2017 edition.
paired_figures:
  governs: smaller
  why: 90.9(D), read in the 2017 edition, accepts either the SI or the inch-pound figures. Every pair here is a minimum.
applies: not wholly_the_utilitys

# A term stands under the rule whose clause defines it. `vault` is under vault-construction, and `vault_required` under
# vault-location. The kinds of unit (`oil`, `dry`, `large`) and the exclusions of 450.1 follow the last rule.
rules:
  # Every unit: 450.9 and 450.13
  - id: cooling
    clause: "450.9"
    topic: ventilation
    basis: text
    says: The ventilation must carry off the full-load losses, within the units' rated temperature rise.
    note: Open air is taken to do so.
    applies: indoors and any(not excluded)
    require: room.ventilation is not none and room.ventilation_adequate
    review:
      when: room.ventilation is none and room.ventilation_adequate
      ask: The room has no ventilation. Show that its units stay within their rated temperature rise.

  - id: unit-vents
    clause: "450.9"
    topic: ventilation
    basis: text
    says: Walls and other obstructions must be no nearer to a unit's vents than its marking allows.
    applies: dry and transformers.ventilated and not excluded_dry and not utility_plant
    require: transformers.clearance_to_walls >= transformers.required_clearance and not transformers.vents_blocked

  - id: accessible
    clause: "450.13"
    covers: [450.13(A), 450.13(B)]
    topic: access
    discipline: electrical
    basis: text
    says: >-
      A unit or its vault must be readily accessible. A dry unit of up to 1000 V may be out of reach in the open, or, up
      to 50 kVA, in a hollow space that is not closed in.
    note: A unit in a hollow space also meets 450.9 and 450.21(A), which have their own findings.
    applies: not excluded and not utility_plant
    require: transformers.access is readily accessible
    exceptions:
      450.13(A): dry and low_voltage and transformers.access is "in the open"
      450.13(B): dry and low_voltage and transformers.rating <= 50 kVA and transformers.access is hollow space

  # Dry units: 450.21 and 450.22
  - id: dry-small-clearance
    clause: 450.21(A)
    covers: [450.21(A) Exception]
    topic: clearance
    basis: text
    says: >-
      An indoor dry unit of up to 112.5 kVA must be 300 mm (12 in) from combustibles, or behind a barrier, unless it is
      enclosed and of 1000 V or less.
    applies: indoors and dry and not large and not excluded_dry and not utility_plant
    require:
      any:
        - transformers.clearance_to_combustibles >= 300 mm (12 in) and
          transformers.vertical_clearance_to_combustibles >= 300 mm (12 in)
        - transformers.fire_barrier
    exceptions:
      Exception: low_voltage and transformers.enclosed
    note: The clause names no direction, so the distance is asked for both sideways and vertically.

  - id: dry-room
    clause: 450.21(B)
    covers: [450.21(B) Exception 1, 450.21(B) Exception 2]
    topic: separation
    basis: text
    says: >-
      An indoor dry unit above 112.5 kVA must be in a room rated 1 h, unless it is class 155 or higher and is enclosed,
      shielded or well clear of combustibles.
    applies: indoors and dry and large and not excluded_dry
    require: room.fire_rating >= 1 h
    exceptions:
      Exception 1: kept_from_combustibles
      Exception 2: class_155 and transformers.enclosed
    terms:
      class_155: transformers.insulation_class >= 155
      kept_from_combustibles:
        any:
          - class_155 and transformers.fire_barrier
          - class_155 and transformers.clearance_to_combustibles >= 1.83 m (6 ft) and
            transformers.vertical_clearance_to_combustibles >= 3.7 m (12 ft)

  - id: dry-room-closures
    clause: 450.21(B)
    topic: doors
    basis: text
    says: The doors, dampers and seals of a large dry unit's room must keep its 1 h rating.
    applies:
      all:
        - indoors and dry and large and not excluded_dry
        - not (kept_from_combustibles or class_155 and transformers.enclosed)
    require: common.closed(1 h)
    review: The clause rates the room, and gives no figure for its openings. Judge whether these keep a fire in for 1 h.

  - id: dry-vault
    clause: 450.21(C)
    topic: separation
    basis: text
    says: An indoor dry unit above 35 kV must be in a vault.
    applies: indoors and dry and high_voltage and not excluded_dry
    require: vault
    review: &vault_in_doubt
      when: vault_in_doubt
      ask: Whether the room is a vault turns on a point of 450.42 that the authority must settle.

  - id: dry-outdoor-enclosure
    clause: "450.22"
    topic: equipment
    discipline: electrical
    basis: text
    says: An outdoor dry unit must have a weatherproof enclosure.
    applies: location is outdoor and dry and not excluded_dry and not utility_plant
    require: transformers.weatherproof

  - id: dry-outdoor-clearance
    clause: "450.22"
    topic: clearance
    basis: text
    says: >-
      An outdoor dry unit above 112.5 kVA must be 300 mm (12 in) from a building's combustibles, unless it is class 155
      or higher and enclosed.
    applies: location is outdoor and dry and large and not excluded_dry and not utility_plant
    require:
      any:
        - transformers.clearance_to_combustibles >= 300 mm (12 in) and
          transformers.vertical_clearance_to_combustibles >= 300 mm (12 in)
        - class_155 and transformers.enclosed

  # Liquid units: 450.23 to 450.27
  - id: less-flammable-indoors
    clause: 450.23(A)
    covers: [450.23(A)(1), 450.23(A)(2), 450.23(A)(3)]
    topic: separation
    basis: text
    says: >-
      An indoor unit with a listed less-flammable liquid must be housed as an oil unit, unless it is 35 kV or less with
      liquid confinement and either automatic extinguishing or a suitable noncombustible building.
    applies: indoors and less_flammable and not excluded
    require:
      any: [noncombustible_building_route, extinguishing_route, whole_vault]
    exceptions:
      "450.26": oil_exception
    review:
      when: route_but_for_volume or vault_in_doubt and confinement
      ask: >-
        Either the confinement holds less than the largest unit, and the clause gives no volume; or whether the room
        is a vault turns on a point of 450.42. Ask the authority.
    terms:
      noncombustible_building_route: not high_voltage and suitable_building and confinement
      extinguishing_route: not high_voltage and room.suppression is not none and confinement
      confinement: common.holds_largest
      suitable_building:
        all:
          - building.construction_type in [I, II]
          - not room.combustibles_stored
          - transformers.listing_restrictions_met
      # The clause gives no volume. With less than the largest unit holds, it is for review, and no vault is asked for.
      route_but_for_volume:
        all:
          - not high_voltage
          - suitable_building or room.suppression is not none
          - common.some_containment

  - id: less-flammable-outdoors
    clause: 450.23(B)
    covers: [450.23(B)(1), 450.23(B)(2)]
    topic: clearance
    basis: text
    says: >-
      An outdoor unit with a listed less-flammable liquid, on or beside a Type I or II building, must meet the liquid's
      listing. Any other must be safeguarded as an oil unit.
    note: >-
      The clause gives no distance for "adjacent", so each building that is listed counts, and one with a combustible
      face is not taken to be of Type I or II.
    applies: location is outdoor and less_flammable and not excluded and not utility_plant
    require: building.construction_type in [I, II] and transformers.listing_restrictions_met and only_noncombustible
    review: Judge its safeguards under 450.27, which gives no distances.
    terms:
      only_noncombustible:
        says: no combustible building beside the units
        means: all(exposures.construction is noncombustible where exposures.kind is building)

  - id: nonflammable-vault
    clause: "450.24"
    topic: separation
    basis: text
    says: An indoor unit above 35 kV with a nonflammable fluid must be in a vault.
    applies: indoors and transformers.insulation is nonflammable and high_voltage and not excluded
    require: vault
    review: *vault_in_doubt

  - id: nonflammable-confinement
    clause: "450.24"
    topic: containment
    basis: text
    says: An indoor unit with a nonflammable fluid must have liquid confinement.
    applies: indoors and transformers.insulation is nonflammable and not excluded
    require: confinement
    review:
      when: common.some_containment
      ask: The clause gives no volume. Judge whether less than the largest unit holds is enough.

  - id: nonflammable-relief
    clause: "450.24"
    topic: explosion
    basis: text
    says: An indoor unit with a nonflammable fluid must have a pressure-relief vent.
    applies: indoors and transformers.insulation is nonflammable and not excluded and not utility_plant
    require: transformers.relief_vent

  - id: nonflammable-gases
    clause: "450.24"
    topic: ventilation
    basis: text
    says: A unit with a nonflammable fluid must absorb its arc gases, or vent them by a flue to a safe place.
    note: This sentence of the clause is not limited to indoor units, so it is applied outdoors too.
    applies: transformers.insulation is nonflammable and not excluded and not utility_plant
    require: gas_handled
    terms:
      gas_handled: transformers.gas_absorber or transformers.relief_vent and transformers.relief_vent_piped

  - id: askarel-relief
    clause: "450.25"
    topic: explosion
    basis: text
    says: An indoor askarel unit above 25 kVA must have a pressure-relief vent.
    applies: indoors and transformers.insulation is askarel and transformers.rating > 25 kVA and not excluded and
      not utility_plant
    require: transformers.relief_vent

  - id: askarel-gases
    clause: "450.25"
    topic: ventilation
    basis: text
    says: In a poorly ventilated place, an askarel unit must absorb its arc gases or vent them outside by a flue.
    applies:
      all:
        - indoors and transformers.insulation is askarel and not excluded and not utility_plant
        - room.ventilation is none or not room.ventilation_adequate
    require: gas_handled

  - id: askarel-vault
    clause: "450.25"
    topic: separation
    basis: text
    says: An indoor askarel unit above 35 kV must be in a vault.
    applies: indoors and transformers.insulation is askarel and high_voltage and not excluded
    require: vault
    review: *vault_in_doubt

  - id: oil-vault
    clause: "450.26"
    covers: [450.26 Exception 2, 450.26 Exception 3, 450.26 Exception 4, 450.26 Exception 5, 450.26 Exception 6]
    topic: separation
    basis: text
    says: An indoor oil unit must be in a vault, however little oil it holds.
    note: >-
      A liquid that is not listed as less-flammable counts as oil. Exception 1 is a kind of vault, so it is
      under 450.42. Exceptions 3 to 6 count only where the special use or the detached building is stated.
    applies: indoors and oil and not excluded
    require: vault
    exceptions:
      Exception 2: small_low_voltage
      Exception 3: furnace
      Exception 4: accelerator
      Exception 5: detached
      Exception 6: mining
    review: *vault_in_doubt
    terms:
      # Exception 2 totals every unit in the room; 3 and 4, those of their own duty.
      small_low_voltage:
        all:
          - low_voltage
          - total_rating <= 75 kVA
          - total_rating <= 10 kVA or room.surroundings is fire resistant
          - room.oil_fire_contained
      small_for_its_duty:
        takes: [total]
        means: max(total, transformers.rating) <= 75 kVA
      furnace:
        all:
          - claimed(transformers.special_use is electric furnace)
          - small_for_its_duty(sum(transformers.rating
            where liquid_can_burn and transformers.special_use is electric furnace))
          - room.surroundings is fire resistant
          - room.oil_fire_contained
      accelerator:
        all:
          - claimed(transformers.special_use is particle accelerator)
          - small_for_its_duty(sum(transformers.rating
            where liquid_can_burn and transformers.special_use is particle accelerator))
          - low_voltage
          - room.surroundings in [noncombustible, fire resistant]
          - room.oil_fire_contained
      detached: claimed(building.dedicated) and not building.endangers_others and room.qualified_access_only
      mining:
        all:
          - claimed(transformers.special_use is mobile mining)
          - transformers.leaks_drain_to_ground
          - transformers.safe_egress
          - transformers.steel_barrier >= 6 mm (0.25 in)
      oil_exception:
        says: an exception to 450.26
        means: small_low_voltage or furnace or accelerator or detached or mining

  - id: oil-outdoors
    clause: "450.27"
    topic: clearance
    basis: text
    says: Combustibles, buildings, fire escapes, doors and windows must be safeguarded from an outdoor oil unit's fire.
    applies: location is outdoor and oil and not excluded and not utility_plant
    review: >-
      The code gives no distances. Judge whether spacing, barriers, automatic suppression and oil containment
      are in proportion to the hazard, and whether the containment needs a trapped drain.

  # Vaults that Article 450 calls for: 450.41 to 450.48
  - id: vault-location
    clause: "450.41"
    topic: location
    basis: text
    says: Where practicable, a vault must stand where it can be vented outdoors without ducts.
    applies: vault_required
    require: room.external_wall
    review: Judge whether a position that vents directly outdoors is practicable.
    terms:
      unit_needs_vault: # by 450.21(C) and 450.23 to 450.26
        if: liquid_can_burn
        then: not (oil_exception or less_flammable and route_but_for_volume)
        else: high_voltage
      vault_required:
        says: a transformer that needs a vault
        means: indoors and any(unit_needs_vault and not excluded)

  - id: vault-walls
    clause: "450.42"
    covers: [450.42 Exception, 450.26 Exception 1]
    topic: separation
    basis: text
    says: Vault walls and roof must resist fire for 3 h, or for 1 h with sprinklers, water spray, CO2 or halon.
    applies: vault_required
    require: rated_walls
    exceptions:
      450.26 Exception 1: thin_walls
    review:
      when: walls_1h and other_suppression
      ask: &other_agent The 1 h exception does not name mist, clean agents or foam. Ask the authority.
    terms:
      rated_walls: walls_3h or walls_1h and named_suppression
      walls_3h: room.wall_rating >= 3 h and room.ceiling_rating >= 3 h
      walls_1h: room.wall_rating >= 1 h and room.ceiling_rating >= 1 h
      named_suppression: room.suppression in [sprinkler, water spray, co2, halon]
      other_suppression: room.suppression in [water mist, clean agent, foam]
      thin_walls: small_oil_vault and room.wall_thickness >= 100 mm (4 in)
      small_oil_vault: # 450.26, Exception 1
        all:
          - total_rating <= 112.5 kVA
          - all(liquid_can_burn or not high_voltage)
          - room.construction is concrete
          - room.reinforced

  - id: vault-floor
    clause: "450.42"
    topic: separation
    basis: text
    says: >-
      A vault floor on earth must be 100 mm (4 in) of concrete. Over a void or a storey it must resist fire as the walls
      do.
    applies: vault_required
    require: vault_floor
    review:
      when: not room.floor_on_earth and floor_1h and other_suppression
      ask: *other_agent
    terms:
      vault_floor:
        if: room.floor_on_earth
        then: slab
        else: room.floor_rating >= 3 h or floor_1h and named_suppression or small_oil_vault and slab
      floor_1h: room.floor_rating >= 1 h
      slab: room.floor_thickness >= 100 mm (4 in)

  - id: vault-construction
    clause: "450.42"
    topic: separation
    basis: text
    says: A vault must not be built of studs and wallboard.
    applies: vault_required
    require: not wallboard
    review:
      when: room.suppression is not none
      ask: The text does not say whether the 1 h exception lifts the ban on wallboard. Ask the authority.
    terms:
      wallboard: room.construction in [stud and wallboard]
      # The whole of 450.42, for the clauses that call for a vault.
      vault:
        says: a vault built to 450.42
        means: (rated_walls or thin_walls) and vault_floor and not wallboard
      whole_vault:
        says: a vault built to 450.42 that holds the liquid
        means: vault and confinement
      vault_in_doubt:
        all:
          - room.suppression is not none
          - walls_1h or thin_walls
          - slab if room.floor_on_earth else floor_1h or small_oil_vault and slab

  - id: vault-seals
    clause: "450.42"
    topic: penetrations
    basis: text
    says: Whatever passes through the vault must be sealed to the rating that its walls need.
    applies: vault_required
    require: rated_seals
    review: The clause rates the walls, and gives no figure for seals. Judge whether these keep that rating.
    terms:
      rated_seals: common.seals_rated(3 h) or common.seals_rated(1 h) and named_suppression

  - id: vault-door-rating
    clause: 450.43(A)
    covers: [450.43(A) Exception]
    topic: doors
    basis: text
    says: A vault door from inside the building must be rated 3 h, or 1 h with sprinklers, water spray, CO2 or halon.
    applies: vault_required and room.interior_door
    require: rated_door
    review:
      when: room.door_rating >= 1 h and other_suppression
      ask: *other_agent
    terms:
      rated_door: room.door_rating >= 3 h or room.door_rating >= 1 h and named_suppression

  - id: vault-door-fit
    clause: 450.43(A)
    topic: doors
    basis: text
    says: A vault door from inside the building must fit tightly.
    applies: vault_required and room.interior_door
    require: room.door_tight_fitting

  - id: vault-sill-height
    clause: 450.43(B)
    topic: containment
    basis: text
    says: A vault's door sill or curb must be at least 100 mm (4 in) high.
    applies: vault_required
    require: room.sill_height >= 100 mm (4 in)

  - id: vault-sill-volume
    clause: 450.43(B)
    topic: containment
    basis: text
    says: A vault's sill or curb must hold the liquid of the largest transformer.
    applies: vault_required and any(not dry)
    require: confinement

  - id: vault-locks
    clause: 450.43(C)
    topic: access
    basis: text
    says: Vault doors must be kept locked against all but qualified persons.
    applies: vault_required
    require: room.door_locked and room.qualified_access_only

  - id: vault-egress
    clause: 450.43(C)
    topic: access
    basis: text
    says: >-
      A vault's personnel doors must open at least 90 degrees toward the way out, and have listed fire exit hardware.
    applies: vault_required and personnel_door
    require: door_swing and room.door_exit_hardware
    terms:
      personnel_door: room.interior_door or room.exterior_door
      door_swing: room.door_opens_outward and room.door_opening_angle >= 90 deg

  - id: vault-cooling
    clause: "450.45"
    topic: ventilation
    basis: text
    says: A vault must have the ventilation that 450.9 calls for, to carry off the full-load losses.
    applies: vault_required
    require: room.ventilation is not none and room.ventilation_adequate
    review:
      when: room.ventilation is none and room.ventilation_adequate
      ask: The vault has no ventilation. Show that its units stay within their rated temperature rise.

  - id: vent-position
    clause: 450.45(A)
    topic: ventilation
    basis: text
    says: A vault's vents must be as far as possible from doors, windows, fire escapes and combustibles.
    applies: vented
    review: Judge the position of the vents from the drawings.
    terms:
      vented: vault_required and room.ventilation is not none

  - id: vent-arrangement
    clause: 450.45(B)
    topic: ventilation
    basis: text
    says: Natural vents must have about half their area low and the rest high, or all of it in or near the roof.
    applies: natural_ventilation
    require: room.vent_arrangement in [high and low, high]
    terms:
      natural_ventilation: vault_required and room.ventilation is natural

  - id: vent-area
    clause: 450.45(C)
    topic: ventilation
    basis: text
    says: >-
      Natural vents must give 1900 mm2 (3 in2) of net area for each kVA in service, and at least 0.1 m2 (1 ft2) below 50
      kVA.
    note: Either the SI figures or the inch-pound ones are met, and never a mixture. Every unit listed counts as in service.
    applies: natural_ventilation
    require: room.vent_area >= min(vent_area_si, vent_area_us)
    terms:
      area_by_rating: 1900 mm2/kVA * total_rating
      vent_area_si:
        says: the area in SI figures
        means: max(area_by_rating, 0.1 m2) if total_rating < 50 kVA else area_by_rating
        unit: m2
      vent_area_us:
        says: the area in inch-pound figures
        means: max(3 in2/kVA * total_rating, 1 ft2)
        unit: ft2

  - id: vent-covers
    clause: 450.45(D)
    topic: ventilation
    basis: text
    says: A vault's vents must have durable gratings, screens or louvres.
    applies: vented
    require: room.vents_covered

  - id: vent-dampers
    clause: 450.45(E)
    topic: ventilation
    basis: text
    says: A vault's vents to the indoors must have automatic fire dampers rated 1.5 h.
    applies: vented and room.vents_to_indoors
    require: room.damper_rating >= 1.5 h

  - id: vent-ducts
    clause: 450.45(F)
    topic: ventilation
    basis: text
    says: A vault's ventilation ducts must be of fire-resistant material.
    applies: vented and room.vent_ducts
    require: room.ducts_fire_resistant

  - id: vault-drain
    clause: "450.46"
    topic: containment
    basis: text
    says: Where practicable, a vault of more than 100 kVA must have a drain or other means to carry off oil and water.
    applies: vault_required and total_rating > 100 kVA
    require: room.drain
    review: Judge whether local conditions make a drain impracticable.

  - id: vault-floor-fall
    clause: "450.46"
    topic: containment
    basis: text
    says: A vault's floor must fall toward any drain.
    applies: vault_required and room.drain
    require: room.floor_slopes_to_drain

  - id: vault-foreign-services
    clause: "450.47"
    topic: penetrations
    basis: text
    says: A pipe or duct must not enter a vault unless it serves the installation, its cooling or its fire protection.
    applies: vault_required
    require: not room.foreign_services

  - id: vault-storage
    clause: "450.48"
    topic: housekeeping
    basis: text
    says: A vault must not be used for storage.
    applies: vault_required
    require: not room.combustibles_stored and not room.noncombustibles_stored

  # Other vaults above 1000 V: 110.31(A)
  - id: specified-vault-walls
    clause: 110.31(A)(1)
    covers: [110.31(A), 110.31(A) Exception]
    topic: separation
    basis: text
    says: >-
      The walls and roof of a specified vault must resist fire for 3 h, or for 1 h with sprinklers, water spray, CO2 or
      halon. They must not be of studs and wallboard.
    applies: specified_vault
    require: rated_walls and not wallboard
    review:
      when: walls_1h and room.suppression is not none
      ask: The 1 h exception names no mist, clean agent or foam, and may not lift the ban on wallboard. Ask the authority.
    terms:
      # Where Article 450 plainly calls for the vault, its own rules govern, and this is not asked.
      plainly_needs_vault: any(high_voltage or transformers.insulation is mineral oil and not low_voltage)
      vault_despite_a_claim: indoors and vault.required and any(high_voltage or oil)
      specified_vault:
        says: a vault that is required or specified above 1000 V, and that Article 450 does not already call for
        means: indoors and vault.required and any(not low_voltage) and not plainly_needs_vault

  - id: specified-vault-floor
    clause: 110.31(A)(2)
    topic: separation
    basis: text
    says: >-
      A specified vault's floor on earth must be 102 mm (4 in) of concrete. Over a void or a storey it must resist fire
      as the walls do.
    applies: specified_vault
    require:
      if: room.floor_on_earth
      then: room.floor_thickness >= 102 mm (4 in)
      else: room.floor_rating >= 3 h or floor_1h and named_suppression
    review:
      when: not room.floor_on_earth and floor_1h and other_suppression
      ask: *other_agent

  - id: specified-vault-door
    clause: 110.31(A)(3)
    topic: doors
    basis: text
    says: A specified vault's doors from inside the building must fit tightly, and be rated as its walls are.
    applies: specified_vault and room.interior_door
    require: rated_door and room.door_tight_fitting
    review:
      when: room.door_rating >= 1 h and other_suppression and room.door_tight_fitting
      ask: *other_agent

  - id: specified-vault-openings
    clause: 110.31(A)(1)
    topic: penetrations
    basis: text
    says: A specified vault's seals and dampers must keep the rating that its walls need.
    note: Dampers of 1.5 h, which 450.45(E) accepts in such walls, are taken to do so.
    applies: specified_vault
    require: rated_seals and common.dampers_rated(1.5 h)
    review: The clause gives no figure for dampers or seals. Judge whether these keep the walls' rating.

  - id: specified-vault-locks
    clause: 110.31(A)(4)
    topic: access
    basis: text
    says: >-
      A specified vault's doors must be kept locked against all but qualified persons. Personnel doors must open at
      least 90 degrees toward the way out, and have listed panic or fire exit hardware.
    applies: specified_vault
    require:
      all:
        - room.door_locked and room.qualified_access_only
        - door_swing and (room.door_exit_hardware or room.door_panic_hardware) or not personnel_door

terms:
  # What the code leaves out: 90.2 and 450.1
  utility_plant:
    says: a utility's own plant (90.2)
    means: claimed(utility.exclusive_control) and utility.land is not none
  # 90.2 excuses the plant, and not the owner's room around it. The rules about the unit itself test `utility_plant`.
  wholly_the_utilitys:
    says: a utility's own plant (90.2)
    means: utility_plant and not (indoors and vault.required and not utility.own_building)
  special_unit:
    any:
      - claimed(transformers.special_use in [current transformer, "X-ray", high frequency, electrostatic coating,
        "class 2", "class 3", sign lighting, discharge lighting, "power-limited fire alarm"])
      - claimed(transformers.special_use is research) and transformers.contact_safeguards
  component: claimed(transformers.special_use is apparatus component)
  excluded:
    says: &excluded a special unit that 450.1 leaves out
    means: special_unit or component and dry
  excluded_dry: {says: *excluded, means: special_unit or component}

  # The kinds of unit
  indoors: location is indoor
  dry: transformers.insulation is dry
  liquid_can_burn: transformers.insulation in [mineral oil, silicone, natural ester, synthetic ester]
  less_flammable:
    says: a listed less-flammable liquid
    means: transformers.insulation in [silicone, natural ester, synthetic ester] and transformers.liquid_listed
  oil:
    says: mineral oil or an unlisted liquid
    means:
      if: transformers.insulation in [silicone, natural ester, synthetic ester]
      then: not transformers.liquid_listed
      else: transformers.insulation is mineral oil
  high_voltage: transformers.primary_voltage > 35 kV
  low_voltage: transformers.primary_voltage <= 1000 V
  large: transformers.rating > 112.5 kVA
  total_rating: sum(transformers.rating)

clauses: [
  "90.2", 110.31(A)(1), 110.31(A)(2), 110.31(A)(3), 110.31(A) Exception, 110.31(A)(4), 110.31(A)(5), 110.31(A),
  "450.1", "450.2", 450.3 to 450.8, "450.9", 450.10 to 450.12, "450.13", 450.13(A), 450.13(B), "450.14",
  450.21(A), 450.21(A) Exception, 450.21(B), 450.21(B) Exception 1, 450.21(B) Exception 2, 450.21(C), "450.22",
  450.23(A), 450.23(A)(1), 450.23(A)(2), 450.23(A)(3), 450.23(B), 450.23(B)(1), 450.23(B)(2), "450.24", "450.25",
  "450.26", 450.26 Exception 1, 450.26 Exception 2, 450.26 Exception 3, 450.26 Exception 4, 450.26 Exception 5,
  450.26 Exception 6, "450.27", "450.28", "450.41", "450.42", 450.42 Exception, 450.43(A), 450.43(A) Exception,
  450.43(B), 450.43(C), "450.45", 450.45(A), 450.45(B), 450.45(C), 450.45(D), 450.45(E), 450.45(F), "450.46",
  "450.47", "450.48"]

informative:
  "90.2": >-
    The code's scope. No rule applies to plant that a utility alone controls on land that it holds, which the NESC
    governs. Where a vault is required for it in another's building, we read the rules for the room as applying. Ships,
    vehicles, underground mines, railway traction and communications utilities are outside it too.
  110.31(A)(5): It sends a vault that Article 450 calls for to 450.41 to 450.48.
  "450.1": The article's scope. Its rules do not apply to a unit whose stated special use is among the eight kinds.
  "450.2": Each unit complies on its own, which is how they are checked.

not_encoded:
  110.31(A):
    says: A vault that is specified for 1000 V or less.
    why: The clause covers only equipment above 1000 V.
    when: vault.required and all(low_voltage)
  110.31(A)(1): &strength
    says: The vault's structural strength.
    why: It needs a structural design.
    when: specified_vault
  110.31(A)(2): {<<: *strength, says: The strength of a suspended vault floor., when: specified_vault and not room.floor_on_earth}
  110.31(A)(3): &outer_door
    says: A rated exterior door.
    why: Only the authority can ask for one.
    when: specified_vault and room.exterior_door
  450.3 to 450.8:
    says: Overcurrent protection, autotransformers, ties and guarding.
    why: They are electrical. `nfpa-70-electrical` checks 450.3 and 450.8.
  "450.9": {says: Markings on the unit., why: "`nfpa-70-electrical` checks them."}
  450.10 to 450.12: {says: "Grounding, nameplate and terminal space.", why: They are details of the wiring and the product.}
  "450.14": {says: The disconnect., why: "`nfpa-70-electrical` checks it."}
  450.23(B)(1):
    says: Safeguards for combustibles, fire escapes and openings beside the unit.
    why: Only a note in the code suggests them, for the authority to ask for.
    when: location is outdoor and any(less_flammable)
  "450.28":
    says: Marking of a refilled unit.
    why: The file holds no history. Describe a unit by its present liquid.
    when: any(not dry)
  "450.42": {<<: *strength, when: vault_required}
  450.43(A): {<<: *outer_door, when: vault_required and room.exterior_door}

contradictions:
  ducts-through-the-separation:
    doubts: room.vents_to_indoors
    when: (vault_required or specified_vault) and common.ducts_short_of(1 h if named_suppression else 1.5 h) or
      indoors and any(dry and large and not (kept_from_combustibles or class_155 and transformers.enclosed)) and
      common.ducts_short_of(1 h)
    says: No vent is said to lead indoors, yet the ducts are not shown to have the rating that the separation needs.
  vault-in-a-detached-building:
    doubts: building.dedicated
    when: vault_despite_a_claim and building.dedicated and not building.endangers_others and room.qualified_access_only
    says: A vault is said to be required, so the exception for a detached building is not used.
  vault-for-a-special-unit:
    doubts: transformers.special_use
    when: vault_despite_a_claim and transformers.special_use not in [none, motor control, fire pump]
    says: A vault is said to be required, so the unit's special use does not excuse it from one.
  vault-for-a-small-unit:
    doubts: room.oil_fire_contained
    when: vault_despite_a_claim and room.oil_fire_contained and any(small_low_voltage)
    says: A vault is said to be required, so the exception for small low-voltage units is not used.
  fire-resistant-for-under-an-hour:
    doubts: room.surroundings
    when: room.surroundings is fire resistant and min(room.wall_rating.integrity, room.ceiling_rating.integrity) < 1 h and
      any(liquid_can_burn and transformers.rating <= 75 kVA)
    says: The surroundings are said to be fire resistant, yet they are rated below the 1 h that 450.21(B) gives such construction.
  noncombustible-type-with-a-combustible-wall:
    doubts: building.construction_type
    when: location is outdoor and building.construction_type in [I, II] and any(transformers.mounting_wall is combustible)
    says: The building is said to be of a noncombustible type, yet a unit hangs outdoors on a combustible wall.
  thinner-roof:
    doubts: room.wall_thickness
    when: room.wall_thickness >= 100 mm and vault.roof_thickness < 100 mm
    says: The roof is thinner than what is given as the thinnest of the walls and the ceiling.
