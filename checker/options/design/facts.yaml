# Every fact is one of three kinds. `checker design` makes choices, and never sets a given or a judgement.
# A fact that is not listed here, such as a pack's own, is never chosen.
#
# A choice takes one of its `sizes`; one with none is a yes or a no. Besides:
#   principal  it tells one way to comply from another
#   where      the only location in which it is made
#   units      the only types of unit that it suits
#   up_to      the largest unit that it can be had for
#   part_of    in a built installation, it is chosen though unknown if that other fact is altered
#   bought     it comes with a unit, so a built one must be replaced to change it
#   new_only   it is a given of the brief's own unit, and is specified only for one that replaces it
#   sets_out   it is a position, chosen only where nothing is built or stated
#   sized_by   it is left unmade while a liquid-filled unit does not give that fact
#   fits       in a room it must fit `around` the unit, `above` it, `along` the floor, or `upright`
#   drawn      a plan shows it, so it is chosen only where there is none
choices:
  # Principal choices tell one way to comply from another.
  - facts: [room.fire_rating, room.wall_rating, room.ceiling_rating, room.floor_rating]
    sizes: wall ratings
    principal: true
    where: indoor
  - facts: [room.suppression]
    sizes: suppression
    principal: true
  - facts: [room.detection]
    sizes: detection
    principal: true
  - facts: [room.explosion_protection]
    sizes: explosion protection
    principal: true
    where: indoor
  - facts: [room.containment_volume]
    sizes: volumes
    sized_by: liquid_volume
    principal: true
  # The enclosure and its fittings.
  - facts: [room.construction]
    sizes: construction
  - facts: [room.surroundings]
    sizes: surroundings
  - facts: [room.wall_thickness, room.floor_thickness, vault.roof_thickness]
    sizes: thicknesses
  - facts: [room.wall_strength]
    sizes: pressures
  - facts: [room.switchgear_partition_rating, vault.duct_rating, electrical.switchboard_rating,
      electrical.supply_enclosure_rating, substation.unit_partition_rating]
    sizes: wall ratings
  - facts: [room.door_rating, room.damper_rating, room.penetration_rating, electrical.switchboard_door_rating,
      electrical.switchboard_penetration_rating]
    sizes: closure ratings
  - facts: [room.door_self_closing, room.door_tight_fitting, room.door_locked, room.door_opens_outward,
      room.door_exit_hardware, room.door_panic_hardware, vault.opens_from_inside, vault.doors_dust_sealed,
      vault.doors_smoke_tight]
    part_of: room.door_rating
  - facts: [room.door_opening_angle]
    sizes: angles
    part_of: room.door_rating
  - facts: [room.exterior_door_width, room.exterior_door_height, guarding.fence_height, guarding.entrance_width,
      guarding.entrance_height]
    sizes: lengths
  - facts: [vault.exits, guarding.barbed_strands]
    sizes: counts
  - facts: [room.reinforced, room.qualified_access_only, room.exterior_door, room.ceiling_penetrations,
      room.foreign_services, room.combustibles_stored, room.noncombustibles_stored, room.blast_zones_marked,
      room.loose_objects_controlled, room.gas_monitoring, room.rapid_depressurisation, room.flood_protected,
      vault.equipment_only, vault.tied_together, vault.exit_lobby, vault.opens_to_stair, vault.access_room,
      vault.lobby_smoke_control]
  - facts: [room.switchgear]
    sizes: switchgear
  # Detection, suppression and containment.
  - facts: [room.detection_monitored, vault.on_building_alarm]
    part_of: room.detection
  - facts: [room.suppression_density]
    sizes: densities
    part_of: room.suppression
  - facts: [firefighting.discharge_warning]
    part_of: room.suppression
  - facts: [room.switchgear_suppression]
    sizes: suppression
  - facts: [room.sill_height]
    sizes: sills
    part_of: room.containment_volume
  - facts: [room.separate_containment, room.drain, room.floor_slopes_to_drain, room.sump_with_suction,
      vault.liquid_tight, vault.trapped_drain, spills.containment_tight, spills.oil_separator, spills.flame_trap]
    part_of: room.containment_volume
  - facts: [yard.base]
    sizes: bases
  # Ventilation.
  - facts: [room.ventilation]
    sizes: ventilation
  - facts: [room.vent_area, vault.lobby_vent_area]
    sizes: areas
    part_of: room.ventilation
  - facts: [room.vent_arrangement]
    sizes: vent arrangements
    part_of: room.ventilation
  - facts: [vault.airflow]
    sizes: airflows
    part_of: room.ventilation
  - facts: [vault.highest_temperature]
    sizes: temperatures
    part_of: room.ventilation
  - facts: [vault.inlet_height]
    sizes: greatest heights
    part_of: room.ventilation
  - facts: [room.ventilation_adequate, room.vents_covered, room.vents_to_indoors, room.ducts_fire_resistant,
      room.exhaust_to_outside, room.pressurised, vault.vents_tamperproof, vault.ventilation_separate,
      vault.ventilation_stops, vault.thermostat, vault.temperature_alarm]
    part_of: room.ventilation
  # Wiring, guarding and firefighting.
  - facts: [electrical.emergency_partitioned, electrical.switchgear_smoke_detection, electrical.low_smoke_cables,
      electrical.cables_flame_tested, electrical.cables_covered, electrical.voltage_signs, guarding.damage_protection,
      guarding.warning_signs, guarding.danger_signs, guarding.low_voltage_separated, guarding.lighting,
      substation.units_screened, firefighting.signs, firefighting.portable_extinguishers, firefighting.hose_cooling,
      firefighting.foam, firefighting.alarm, firefighting.emergency_lighting, pcb.high_current_protection,
      pcb.low_current_protection, pcb.units_marked, pcb.access_marked, yard.drains_away, yard.open_drains]
  - facts: [electrical.supply_wiring]
    sizes: wiring
  - facts: [guarding.barrier]
    sizes: barriers
  - facts: [firefighting.extinguisher_class_a]
    sizes: class A
  - facts: [firefighting.extinguisher_class_b, firefighting.wheeled_extinguisher]
    sizes: class B
  - facts: [firefighting.extinguisher_distance]
    sizes: greatest distances
  - facts: [firefighting.hose_flow, firefighting.spray_flow]
    sizes: flows
    part_of: room.suppression
  - facts: [firefighting.water_duration]
    sizes: durations
    part_of: room.suppression
  # What is ordered with a unit.
  - facts: [transformers.liquid_listed, transformers.listing_restrictions_met, transformers.liquid_approved]
    bought: true
    units: [silicone, natural ester, synthetic ester]
  - facts: [transformers.unit_approved]
    bought: true
    units: [silicone, natural ester, synthetic ester]
    up_to: 10000 kVA # FM Data Sheet 5-4 (2025), 3.3, for naturally cooled units
  - facts: [transformers.insulation_class]
    sizes: insulation classes
    bought: true
    units: [dry]
  - facts: [transformers.enclosed, transformers.weatherproof, transformers.relief_vent, transformers.gas_absorber,
      transformers.protective_case, transformers.metal_enclosed, transformers.openings_baffled,
      transformers.tamper_resistant, transformers.clearance_marked, transformers.top_marked,
      transformers.current_limiting_fuse]
    bought: true
  - facts: [transformers.required_clearance]
    sizes: nameplate clearances
    bought: true
    new_only: true
    units: [dry]
  - facts: [transformers.made_after_pcb_ban]
    bought: true
    new_only: true
  - facts: [transformers.bushings]
    sizes: bushings
    bought: true
  # How a unit is put in.
  - facts: [transformers.fire_barrier, transformers.vents_blocked, transformers.relief_vent_piped,
      transformers.on_plinth, transformers.caution_sign, transformers.enclosure_locked, transformers.screened,
      transformers.disconnect_lockable, transformers.disconnect_location_marked, transformers.working_space_clear,
      transformers.doors_open_fully, transformers.drip_protected, transformers.anchored,
      transformers.live_parts_over_working_space]
    part_of: transformers.insulation
  - facts: [transformers.access]
    sizes: access
    part_of: transformers.insulation
  - facts: [transformers.disconnect]
    sizes: disconnects
    part_of: transformers.insulation
  - facts: [transformers.cable_entry]
    sizes: cable entries
    part_of: transformers.insulation
  - facts: [transformers.anchor_type]
    sizes: anchors
    part_of: transformers.insulation
  - facts: [transformers.anchorage_capacity]
    sizes: forces
    part_of: transformers.insulation
  # Setting out.
  - facts: [transformers.clearance_to_walls, transformers.side_clearance]
    sizes: lengths
    sets_out: true
    fits: around
  - facts: [transformers.working_space_depth, transformers.working_space_width, substation.aisle_width]
    sizes: lengths
    sets_out: true
    fits: along
  - facts: [transformers.working_space_height, transformers.live_part_height, substation.aisle_height]
    sizes: lengths
    sets_out: true
    fits: upright
  - facts: [transformers.clearance_to_combustibles, transformers.clearance_to_units]
    sizes: lengths
    sets_out: true
    where: indoor
    fits: around
  - facts: [transformers.vertical_clearance_to_combustibles]
    sizes: lengths
    sets_out: true
    where: indoor
    fits: above
  - facts: [transformers.containment_margin, guarding.fence_distance, guarding.fence_to_enclosures]
    sizes: lengths
    sets_out: true
    drawn: true
  - facts: [vault.escape_distance]
    sizes: greatest distances
    sets_out: true
  - facts: [room.highest_cable_penetration]
    sizes: greatest heights
    sets_out: true

# Choices that only a built-in measure makes, since it also redraws the plan, refaces a wall or replaces the unit.
by_measures:
  transformers: [insulation, containment_area]
  exposures: [fire_rating, distance, distance_from_containment, firewall_rating, screened, firewall_above,
    firewall_beyond, firewall_clearance, firewall_to_exposure, firewall_from_containment, firewall_past_containment,
    firewall_height, firewall_concrete, wall_spray_density, wall_spray_past_containment, wall_spray_height,
    roof_covering_depth, bund_past_firewall, construction]
  yard: [firewall, distance_to_structures]

# What a person must assess, calculate or certify.
judgements:
  room: [oil_fire_contained, firefighting_flow]
  building: [endangers_others, dynamic_analysis, boundary_radiation, radiation_beyond_boundary, cladding_fire_spread,
    combustibles_temperature, lateral_capacity, ductility_factor, overstrength_factor, force_modification_factor,
    survey.design_year, survey.structure, survey.irregularity, survey.roof_and_floor, survey.condition,
    survey.strategic_importance]
  spills: [could_reach_water, other_measures, containment_impracticable, plan, monitoring, contingency_plan,
    resources_committed, response_plan]
  yard: [obstructs_firefighting]
  vault: [required, vents_sized_by_losses]
  pcb: [food_at_risk]
  guarding: [exposed_to_damage]
  electrical: [exposed_to_vehicles]
  transformers: [non_propagating, contact_safeguards, safe_egress, health_score, primary_device, primary_protection,
    primary_size_below, secondary_device, secondary_protection, secondary_size_below, secondary_ampacity,
    thermal_protection]
  site: [survey.geology, survey.topography, survey.liquefaction, survey.equipment_year, survey.equipment_class,
    survey.anchoring, survey.foundations, survey.steel_frames, survey.conductor_crossings, survey.control_panels,
    survey.generator, survey.protection_redundancy, survey.relay_year, survey.strategic_importance]
  equipment: [survey.voltage_class, survey.design_year, survey.support, survey.mass, survey.conductor_slack,
    survey.rigid_span]

# The site, the building, the duty, and whatever would claim an exemption.
givens:
  "": [location]
  site: [site_class, pga, spectral_acceleration.sa_0_2, spectral_acceleration.sa_0_5, spectral_acceleration.sa_1_0,
    spectral_acceleration.sa_2_0, spectral_acceleration.sa_5_0, spectral_acceleration.sa_10_0, spectrum_includes_soil,
    zonal_velocity_ratio, acceleration_zone, velocity_zone, foundation_factor]
  building: [use, occupants, storeys, escape_height, floor_area, width, length, height, sleeping_above, sprinklered,
    construction_type, dedicated, distance_to_others, boundary_distance, boundary_wall_combustible,
    boundary_wall_ignition_time, hardstanding_distance, importance, seismic_system, weight, floor_weight, wall_length,
    irregularity, softer_storey, isolated_or_damped, houses_equipment, failure_cost]
  room: [level, width, length, height, external_wall, floor_on_earth, interior_door, vent_ducts, harsh_atmosphere]
  vault: [combustible_dust, depth, stair_lobby]
  electrical: [emergency_equipment, emergency_switchboard]
  guarding: [entrance_watched, door_distance]
  substation: [kind, urban, staffed, aisle_use]
  firefighting: [vehicle_access, crew_extinguishers, water_allowance]
  utility: [exclusive_control, land, own_building, network_substation]
  supply: [role, spare]
  spills: [aboveground_oil, buried_oil, past_spills]
  pcb: [near_commercial_building, sidewalk_vault, moved_here, registered_with_regulator, registered_with_owners,
    distance_to_stores, inspections, leaking]
  yard: [nothing_else_near]
  transformers: [count, rating, primary_voltage, liquid_volume, age, flash_point, pcb_content, pcb_untested,
    ventilated, special_use, leaks_drain_to_ground, steel_barrier, phases, banked,
    secondary_voltage, voltage_to_ground, impedance, step_up, networked, secondary_connection, pump_load,
    pump_accessory_load, locked_rotor_current, supervised, enclosure_height, serviced_live, width, height,
    working_space_condition, pad_mounted, mounting_wall, distance_to_fume_vents, roof_covering_reach, sprayed_area,
    own_bund_volume, on_roof, raised, weight, elevation, mounting, nominal_resistance, median_capacity, dispersion,
    amplification, failure_cost]
  exposures: [kind, habitable, overhangs, value, height, vertical_clearance, past_firewall, parts_listed, faces_away,
    nearest, shares_spray]
  equipment: [weight, elevation, mounting, anchored, anchor_type, anchorage_capacity, nominal_resistance,
    median_capacity, dispersion, amplification, failure_cost, kind, indoors, hazardous_contents]
  compartments: [width, length, height, opening_width, opening_height, roof_opening_area, value, value_per_m2,
    indirect_loss, fire_load, hazard, sprinklered, growth, ignition_frequency, x, y]
  walls: [of_room, failure_probability, material, penetrations, rating, height, length]
  grid: [rows, columns, compartment.width, compartment.length, compartment.height, compartment.opening_width,
    compartment.opening_height, compartment.roof_opening_area, compartment.value, compartment.value_per_m2,
    compartment.indirect_loss, compartment.fire_load, compartment.hazard, compartment.sprinklered, compartment.growth,
    compartment.ignition_frequency, wall.failure_probability, wall.material, wall.penetrations, wall.rating,
    wall.height]
