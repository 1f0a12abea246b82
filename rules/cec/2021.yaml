format: 1
id: cec
edition: 2021
title: Canadian Electrical Code, CSA C22.1, Section 26
short_title: CEC 2021
aliases: [CE Code, CSA C22.1, Canadian Electrical Code]
place: CA
in_force: [CA]
scope: >-
  Where transformers may stand, indoors, outdoors and on roofs, and their vaults and fences. A 2024 edition exists, and
  the provinces' amendments were not checked.
source: A study guide that follows CSA C22.1:21 rule by rule (github.com/Edgar-Suarez/cec-studies)

rules:
  - id: vault
    clause: 26-010(1)
    covers: [26-010(5)]
    topic: separation
    basis: secondary
    says: >-
      Indoors, more than 23 L of liquid in one tank, or 69 L in a group, must be in a vault. A guarded unit with a
      non-propagating liquid that flashes at 275 °C or more may be in a service room instead.
    note: >-
      All the units in the room are one group, and each must qualify for the service room. The vault's enclosure is
      tested against the least that the national and Ontario building codes ask.
    applies: indoors and large_indoors
    require: vault_built
    exceptions:
      Subrule (5): subrule_5
    terms:
      large_indoors:
        says: more than 23 L of liquid in one tank or 69 L in all
        means: any(liquid and large_tank) or all_liquid > 69 L
      unit_relieved:
        all:
          - safer_liquid
          - transformers.rating <= 37.5 kVA or transformers.relief_vent or transformers.gas_absorber
          - transformers.primary_voltage < 15 kV or room.qualified_access_only
      relieved: all(dry or unit_relieved) and guarded
      subrule_5: relieved and pan and all(dry or segregated)
      # The least that either building code asks of a vault's enclosure (3.6.2.7 and table 3.1.8.4)
      closed_2_h: {says: "doors, dampers and seals rated 2 h", means: common.closed(2 h)}
      closed_90_min: {says: "doors, dampers and seals rated 1.5 h", means: common.closed(1.5 h)}
      vault_built:
        all:
          - room.construction in [concrete, masonry]
          - any:
              - room.fire_rating >= 3 h and closed_2_h
              - room.fire_rating >= 2 h and closed_90_min and room.suppression is not none
          - common.holds_largest

  - id: vault-construction
    clause: 26-354
    topic: scope
    basis: secondary
    says: A vault, with its doors, ventilation and drainage, must be built to the National Building Code.
    governs: vault_called_for
    review: Only the vault's enclosure is tested here. Judge the rest under `nbcc`, or in Ontario under the `obc`.
    terms:
      vault_called_for: # the building codes' packs call this too
        says: liquid for which the electrical code calls for a vault
        means: indoors and (large_indoors and not subrule_5 or roof_vault)

  - id: vault-storage
    clause: 26-350(2)
    topic: housekeeping
    basis: secondary
    says: A vault must not be used for storage.
    applies: vault_called_for or indoors and vault.required
    require: not room.combustibles_stored and not room.noncombustibles_stored

  - id: service-room
    clause: 26-010(2)(a)
    topic: separation
    basis: secondary
    says: Where it is not in a vault, a liquid-filled unit must be in a service room separated for 1 h.
    note: The rule calls up the National Building Code, whose sentence 3.6.2.1.(6) gives the rating.
    applies: service_room_called_for
    require: room.fire_rating >= 1 h
    terms:
      # A vault is a service room and more. Only with this much mineral oil is nothing less than a vault ever enough.
      service_room_called_for:
        says: an indoor liquid-filled unit that may go without a vault
        means: indoors and any(liquid) and not (large_indoors and any(transformers.insulation is mineral oil))

  - id: service-room-openings
    clause: 26-010(2)(a)
    topic: doors
    basis: secondary
    says: The doors and dampers of that service room must be rated 45 min, and its seals 1 h.
    note: The figures are those of the National Building Code, 3.1.8.4 and 3.1.9.1.
    applies: service_room_called_for
    require: common.doors_rated(45 min) and common.dampers_rated(45 min) and common.seals_rated(1 h)
    review:
      when: common.closed(45 min)
      ask: Seals of 45 min met Ontario's building code of 2012, but not the national one. Confirm which is in force.

  - id: pan
    clause: 26-010(2)(b)
    topic: containment
    basis: secondary
    says: In a service room, a metal pan or a concrete curb must hold all the liquid.
    applies: small_indoors
    require: pan or common.each_holds(1)
    terms:
      pan: room.containment_volume >= all_liquid
      small_indoors: indoors and any(liquid and not large_tank) and not large_indoors

  - id: barriers
    clause: 26-010(2)(c)
    topic: equipment
    basis: secondary
    says: >-
      In a service room, a metal enclosure or a fire-resisting barrier must part a liquid-filled unit from other
      apparatus.
    applies: small_indoors and liquid
    require: segregated
    terms:
      segregated: transformers.metal_enclosed or transformers.fire_barrier

  - id: roof-vault
    clause: 26-244(1)
    topic: separation
    basis: secondary
    says: >-
      A liquid-filled unit on a roof must be in a vault on noncombustible supports, unless its liquid is
      non-propagating and flashes at 275 °C or more.
    applies: roof_vault
    require: roof_vault_built and building.construction_type in [I, II]
    review:
      when: roof_vault_built and room.surroundings is noncombustible
      ask: The building's own structure may burn. Confirm that the vault has noncombustible supports down to the ground.
    terms:
      roof_vault_built: indoors and vault_built and room.surroundings is not combustible
      roof_vault:
        says: a liquid on the roof that is not non-propagating with a flash point of 275 °C or more
        means: on_the_roof and any(liquid and not safer_liquid)

  - id: roof-vents
    clause: 26-244(2)
    topic: clearance
    basis: secondary
    says: A liquid-filled unit in the open on a roof must stand 4.5 m from vents that discharge flammable fumes or dust.
    applies: outdoors and on_the_roof and liquid
    require: transformers.distance_to_fume_vents >= 4.5 m
    terms:
      on_the_roof: room.level is roof

  - id: roof-openings
    clause: 26-244(2)
    topic: clearance
    basis: secondary
    says: A liquid-filled unit in the open on a roof must not stand next to a door or window.
    applies: outdoors and on_the_roof and liquid
    review: The rule gives no distance. Judge the nearest door and window.

  - id: outdoor-distance
    clause: 26-012(1)
    covers: [26-012(2), 26-012(3), 26-242(1)(a)]
    topic: clearance
    basis: secondary
    says: >-
      An outdoor unit with more than 46 L of liquid, or 137 L in a group, must stand 6 m from doors, windows, vents and
      combustible surfaces on a building, or have a noncombustible wall in between.
    note: >-
      Each door, window and vent counts as an opening. The code's line of sight is taken on plan, or up the slope to
      what starts above the unit's top. An opening that faces away from the unit has none. All the units in the yard are
      one group.
    applies: large_outdoor_unit and (opening or combustible_wall)
    require: exposures.distance >= 6 m or common.shielded or high_up and sloping_line >= 6 m
    exceptions:
      Rule 26-242(2): transformers.pad_mounted and pad_mount_clear
    terms:
      large_outdoors:
        says: more than 46 L of liquid in one tank or 137 L in all
        means: transformers.liquid_volume > 46 L or all_liquid > 137 L
      high_up: {says: a place above the top of the unit, means: claimed(exposures.vertical_clearance > 0 m)}
      sloping_line:
        says: line of sight up to it
        means: (exposures.distance ** 2 + exposures.vertical_clearance ** 2) ** 0.5
        unit: m
      large_outdoor_unit: outdoors and liquid and large_outdoors
      opening: exposures.kind is opening and not claimed(exposures.faces_away)
      combustible_wall: exposures.kind is building and exposures.construction is combustible

  - id: pad-mount-distance
    clause: 26-242(2)
    topic: clearance
    basis: secondary
    says: >-
      A liquid-filled pad-mounted unit must stand 3 m from combustible surfaces on a building and 6 m from doors, windows
      and vents. A noncombustible wall in between excuses it, as does an internal current-limiting fuse with pressure
      relief and working space all round.
    applies: outdoors and liquid and transformers.pad_mounted and (opening or combustible_wall)
    require: pad_mount_clear or common.shielded
    terms:
      fused:
        says: >-
          an internal current-limiting fuse, pressure relief, and working space of 3 m in front and 1 m on the other sides,
          or 0.6 m for a single-phase unit
        means:
          all:
            - claimed(transformers.current_limiting_fuse)
            - transformers.relief_vent and transformers.working_space_depth >= 3 m
            - transformers.side_clearance >= 1 m or transformers.phases == 1 and transformers.side_clearance >= 0.6 m
      pad_mount_distance: {says: distance for a pad mount, means: 6 m if exposures.kind is opening else 3 m}
      pad_mount_clear: exposures.distance >= pad_mount_distance or fused or high_up and sloping_line >= pad_mount_distance

  - id: outdoor-access
    clause: 26-012(4)(a)
    topic: access
    basis: secondary
    says: Unauthorised people must be kept from an outdoor unit with more than 46 L of liquid, or 137 L in a group.
    note: A locked, tamper-resistant pad-mounted unit follows 26-242(2) instead.
    applies: large_outdoor_unit
    require: room.qualified_access_only or raised
    exceptions:
      Rule 26-242(2): transformers.pad_mounted and transformers.enclosed and transformers.enclosure_locked and
        transformers.tamper_resistant
    terms:
      raised: {says: a platform 3.6 m above the ground, means: claimed(transformers.enclosure_height >= 3.6 m)}

  - id: firefighting
    clause: 26-012(4)(b)
    topic: access
    basis: secondary
    says: An outdoor unit with that much liquid must not obstruct firefighting.
    applies: outdoors and any(large_outdoor_unit)
    require: not yard.obstructs_firefighting

  - id: base
    clause: 26-012(4)(c)
    topic: containment
    basis: secondary
    says: >-
      At ground level, an outdoor unit with that much liquid must stand on a concrete pad that drains away from
      structures, or in a curbed area of coarse crushed stone.
    applies: outdoors and any(large_outdoor_unit and not raised and not (on_the_roof and transformers.on_roof))
    require: yard.base in [draining pad, curbed stone]

  - id: open-drains
    clause: 26-012(4)(d)
    topic: containment
    basis: secondary
    says: An outdoor unit with that much liquid must have no open drain near combustible construction or material.
    applies: outdoors and any(large_outdoor_unit)
    require: not yard.open_drains

  - id: live-parts
    clause: 26-240(2)
    topic: access
    basis: secondary
    says: A transformer's live parts must be enclosed, or out of the reach of unauthorised people.
    require: transformers.enclosed or room.qualified_access_only or outdoors and raised

  - id: damage
    clause: 26-240(4)
    topic: equipment
    basis: secondary
    says: Transformers must be protected from mechanical damage.
    require: guarded
    terms:
      guarded: guarding.damage_protection or not guarding.exposed_to_damage

  - id: liquid-air-space
    clause: 26-240(5)
    topic: clearance
    basis: secondary
    says: A liquid-filled unit must have 150 mm of air between it and any combustible surface.
    applies: liquid
    require: >-
      transformers.clearance_to_combustibles >= 150 mm and transformers.vertical_clearance_to_combustibles >= 150 mm

  - id: unit-spacing
    clause: 26-240(5)
    covers: [26-246(1)]
    topic: clearance
    basis: secondary
    says: A liquid-filled or ventilated dry unit must have 150 mm of air between it and other transformers.
    applies: several_units and (liquid or open_to_the_air)
    require: transformers.clearance_to_units >= 150 mm
    terms:
      several_units: {says: several units, means: sum(1) >= 2}

  - id: fence
    clause: 26-242(1)(c)
    covers: [26-008(1), 26-242(1)(b)]
    topic: access
    basis: secondary
    says: An outdoor unit must be enclosed, or on a platform 3.6 m above the ground, or inside a fence.
    applies: fence_required
    require: guarding.barrier is fence
    review:
      when: guarding.barrier in [wall, screen]
      ask: The rules describe only fences. Judge whether this barrier guards as well.
    terms:
      exposed: not transformers.enclosed and not raised
      fence_required: outdoors and any(exposed)

  - id: fence-height
    clause: 26-304
    covers: [26-306]
    topic: access
    basis: secondary
    says: The fence must be 1.8 m high, with three strands of barbed wire above that.
    applies: fence_required and guarding.barrier is fence
    require: guarding.fence_height >= 1.8 m and guarding.barbed_strands > 2

  - id: fence-clearance
    clause: 26-302(2)
    topic: clearance
    basis: secondary
    says: The fence must stand 1.1 m from enclosures that hold live parts.
    applies: fence_required and guarding.barrier is fence
    require: guarding.fence_to_enclosures >= 1.1 m

  - id: voltage-signs
    clause: 26-242(1)(d)
    topic: access
    basis: secondary
    says: Outdoors, signs must warn of the highest voltage wherever a live part is exposed.
    applies: outdoors and any(not transformers.enclosed)
    require: electrical.voltage_signs

  - id: dry-vents
    clause: 26-006
    topic: ventilation
    basis: secondary
    says: The vents of a ventilated enclosure must be left clear.
    applies: dry and transformers.ventilated
    require: not transformers.vents_blocked

  - id: dry-wall-clearance
    clause: 26-246(1)
    covers: [26-246(3)]
    topic: clearance
    basis: secondary
    says: >-
      A ventilated dry unit must stand 150 mm from walls. From a wall that it hangs on, 6 mm is enough if that wall is
      noncombustible, insulated or shielded.
    applies: open_dry
    require: transformers.clearance_to_walls >= 150 mm or on_a_safe_wall and transformers.clearance_to_walls >= 6 mm
    terms:
      open_to_the_air: transformers.ventilated or not transformers.enclosed # a unit with no case has no vents
      open_dry: dry and open_to_the_air
      on_a_safe_wall: claimed(transformers.mounting_wall in [noncombustible, insulated, shielded])

  - id: dry-combustibles
    clause: 26-246(2)
    topic: clearance
    basis: secondary
    says: >-
      A ventilated dry unit must stand 300 mm from combustible surfaces, other than an insulated or shielded wall that
      it hangs on.
    applies: open_dry
    require:
      all:
        - transformers.clearance_to_combustibles >= 300 mm or
          claimed(transformers.mounting_wall in [insulated, shielded])
        - transformers.vertical_clearance_to_combustibles >= 300 mm

  - id: dry-flooding
    clause: 26-246(4)
    topic: location
    basis: secondary
    says: Below ground, a dry unit that is not sealed must be protected from flooding.
    applies: any(dry) and room.level in [basement, underground]
    require: room.flood_protected
    review: &sealed
      when: not any(open_dry)
      ask: The unit has no vents. It is excused only if it is of the sealed type; confirm that.

  - id: dry-drips
    clause: 26-246(5)
    topic: equipment
    basis: secondary
    says: A dry unit that is not sealed must stand where no liquid can fall on its windings.
    applies: dry
    require: transformers.drip_protected
    review: {<<: *sealed, when: not open_to_the_air}

  - id: disconnect
    clause: 26-248
    topic: electrical
    basis: secondary
    says: Each transformer must have a disconnect in its primary circuit.
    require: transformers.disconnect is not none

terms:
  wall_may_be_low: # lower than the unit or than what it is said to hide; a unit of no stated height may be under 3 m
    any:
      - exposures.height > exposures.firewall_height + 0.1 m
      - exposures.height > transformers.height + exposures.firewall_above + 0.1 m
      - exposures.height > 3 m + exposures.firewall_above
      - exposures.vertical_clearance > min(exposures.firewall_above, common.wall_over_the_unit) + 0.1 m
  out_of_sight: # behind a wall whose top is this high, and so much higher than the unit, or in sight only far enough off
    takes: [top, reach]
    means: >-
      not common.shows_over(top, reach) or exposures.distance * (1 + max(common.wall_rise(reach), 0) ** 2) ** 0.5 >=
      (pad_mount_distance if transformers.pad_mounted else 6 m)
  near_over_the_wall:
    all:
      - wall_may_be_low
      - not claimed(out_of_sight(exposures.firewall_height, exposures.firewall_above))
      - not claimed(out_of_sight(transformers.height + exposures.firewall_above, exposures.firewall_above))
      - not claimed(out_of_sight(exposures.firewall_height, common.wall_over_the_unit))
  indoors: location is indoor
  outdoors: location is outdoor
  liquid: transformers.insulation is not dry
  dry: transformers.insulation is dry
  all_liquid: {says: liquid in all the units, means: sum(transformers.liquid_volume where liquid), unit: L}
  light_floor: room.construction in [concrete, masonry] and not common.solid_floor
  large_tank: transformers.liquid_volume > 23 L
  safer_liquid:
    says: a non-propagating liquid with a flash point of 275 °C or more
    means:
      all:
        - transformers.insulation is not mineral oil and transformers.non_propagating
        - transformers.flash_point >= 275 degC or transformers.insulation is nonflammable

clauses: [26-002, 26-004, 26-006, 26-008(1), 26-008(2), 26-010(1), 26-010(2)(a), 26-010(2)(b), 26-010(2)(c),
  26-010(2)(d), 26-010(3), 26-010(4), 26-010(5), 26-012(1), 26-012(2), 26-012(3), 26-012(4)(a), 26-012(4)(b),
  26-012(4)(c), 26-012(4)(d), 26-100 to 26-222, 26-240(1), 26-240(2), 26-240(3), 26-240(4), 26-240(5), 26-242(1)(a),
  26-242(1)(b), 26-242(1)(c), 26-242(1)(d), 26-242(2), 26-244(1), 26-244(2), 26-246(1), 26-246(2), 26-246(3),
  26-246(4), 26-246(5), 26-248, 26-250 to 26-258, 26-260 to 26-266, 26-300, 26-302(1), 26-302(2), 26-302(3), 26-304,
  26-306, 26-308 to 26-324, 26-350(1), 26-350(2), 26-352, 26-354, 26-356]

informative:
  26-010(3): It doubles the volumes for motor starters.
  26-010(4): It relieves small capacitors.
  26-240(1): Definitions.
  26-300: It introduces the rules for fences.
  26-350(1): A definition.

not_encoded:
  26-002: The connection of identified conductors.
  26-004:
    says: A steel plate under open-bottomed equipment on a combustible surface.
    why: No fact describes the floor.
  26-008(2): {says: Bonding to ground., when: outdoors}
  26-010(2)(d):
    says: The spacing of spills from other liquid-filled equipment.
    why: The guide ties it to PCBs, which no second source confirms.
    when: service_room_called_for
  26-010(5):
    says: The lower limit, of 25 kVA, for relief on a 25 Hz unit.
    why: Every unit is taken to run at 60 Hz.
    when: indoors and large_indoors and relieved
  26-012(1): {says: "Doors, windows, vents and walls that are not listed.", when: outdoors and any(liquid)}
  26-100 to 26-222: Switches, circuit breakers, fuses and capacitors. Their liquid also counts toward a vault.
  26-240(3): {says: Cables enter from the top only where the unit is marked for it., when: any(dry)}
  26-246(1):
    says: The air space to other equipment, and to the ceiling unless the heights of the unit and the room are given.
    when: any(open_dry)
  26-246(3):
    says: The clearance of a wall-mounted unit from other walls, and from combustibles beside it.
    when: any(open_dry and transformers.mounting_wall is not none)
  26-250 to 26-258: Overcurrent protection, conductors and loading.
  26-260 to 26-266: Instrument transformers, nameplates, autotransformers and filters.
  26-302(1):
    says: The distance from the fence to unguarded live parts.
    why: Table 33 was not found.
    when: fence_required
  26-302(3): {says: Working space inside the fence., when: fence_required}
  26-308 to 26-324: {says: "The fence's posts, gates, mesh and finish.", when: fence_required}
  26-352: {says: Clearances inside the vault., when: vault_called_for}
  26-354:
    says: The construction of a vault that the authority calls for, where the liquid does not.
    why: That is checked under `nbcc`, or in Ontario under the `obc`.
    when: indoors and vault.required and not vault_called_for
  26-356: {says: Lighting and a receptacle in the vault., when: vault_called_for}

follows:
  all-on-the-roof:
    fact: transformers.on_roof
    value: true
    when: outdoors and on_the_roof and not any(claimed(transformers.on_roof))
    says: The units are at roof level, and none is singled out as standing there.

contradictions:
  alone-against-another:
    doubts: transformers.count
    when: outdoors and sum(1) == 1 and (transformers.clearance_to_units < 150 mm or
      any(exposures.kind is transformer and exposures.distance < 150 mm))
    says: One unit is listed, yet another stands within its air space. List both.
  dry-unit-in-a-sunken-room:
    doubts: room.level
    when: any(dry) and room.level is ground and vault.depth > 0 m and not claimed(room.flood_protected)
    says: The room is said to be at ground level, yet its floor is below ground and is not shown to be kept from flooding.
  vents-clear-yet-at-a-wall:
    doubts: transformers.vents_blocked
    when: not transformers.vents_blocked and transformers.clearance_to_walls < transformers.required_clearance
    says: The unit's vents are said to be clear, yet a wall is nearer than its nameplate allows.
  air-space-but-for-the-ceiling:
    doubts: transformers.clearance_to_walls
    # A unit that is higher than the room is in the space above it.
    when: indoors and open_dry and transformers.height <= room.height and room.height < transformers.height + 150 mm
    says: The unit's air space is given to the walls, yet its top is less than 150 mm from the ceiling, which counts as they do.
  aloft-with-lower-live-parts:
    doubts: transformers.enclosure_height
    when: outdoors and raised and transformers.live_part_height < 3.6 m # 26-242(1) counts the conductors with the unit
    says: The unit is said to be on a platform 3.6 m up, yet an exposed live part is lower than that.
  vault-on-a-light-floor:
    doubts: room.construction
    when: vault_called_for and light_floor
    says: The vault's walls and ceiling are of concrete or masonry, yet the floor that parts it from what is below is not concrete.
  ducts-through-the-separation:
    doubts: room.vents_to_indoors
    when: vault_called_for and common.ducts_short_of(2 h if room.suppression is none else 1.5 h) or
      service_room_called_for and common.ducts_short_of(45 min)
    says: No vent is said to lead indoors, yet the ducts are not shown to have the rating that the separation needs.
  firewall-that-it-shows-over:
    doubts: exposures.firewall_rating
    when: common.parts_are_missing(exposures.firewall_rating > 0 min and exposures.distance < 6 m and near_over_the_wall)
    says: &shows_over >-
      A wall is said to hide it, yet the heights do not show that no near part is in sight over the wall. Give its height,
      the unit's, and the wall's height and clearance, and list any part in sight.
  screen-that-it-shows-over:
    doubts: exposures.screened
    when: common.parts_are_missing(exposures.screened and exposures.distance < 6 m and near_over_the_wall)
    says: *shows_over
  pad-mount-with-bare-parts:
    doubts: transformers.pad_mounted
    when: transformers.pad_mounted and not transformers.enclosed
    says: The unit is said to be a pad-mounted distribution transformer, yet it is not enclosed. A pad alone does not make it one.
  working-space-not-kept-clear:
    doubts: transformers.working_space_depth
    when: outdoors and transformers.pad_mounted and fused and not transformers.working_space_clear
    says: A fused pad-mounted unit is excused only with working space all round, yet that space is said not to be clear.
  eaves-that-burn:
    doubts: exposures.construction
    when:
      all:
        - exposures.construction is noncombustible and exposures.kind is building and exposures.overhangs
        - transformers.vertical_clearance_to_combustibles < 6 m
        - not any(claimed(exposures.construction is combustible and exposures.distance <= 0 m))
    says: What reaches over the unit is said not to burn, yet something combustible is less than 6 m above it. List that.
  non-propagating-mineral-oil:
    doubts: transformers.non_propagating
    when: transformers.non_propagating and transformers.insulation is mineral oil
    says: The liquid is said to be non-propagating, yet it is mineral oil.
  wall-too-small-to-hide-it:
    doubts: exposures.firewall_rating
    when: &too_small >-
      common.shielded and not claimed(exposures.height < 2 m) and
      (exposures.firewall_height < 1 m or exposures.kind is building and
      min(exposures.firewall_above, exposures.firewall_beyond) < -0.1 m and not claimed(exposures.height < transformers.height))
    says: &in_sight A wall is said to hide it from the unit, yet that wall is too low or too short to do so.
  screen-too-small-to-hide-it: {doubts: exposures.screened, when: *too_small, says: *in_sight}
