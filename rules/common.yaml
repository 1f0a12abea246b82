# What every pack can use. A term here is called as `common.NAME`; the contradictions hold under every code.
format: 1
id: common
edition: 1
title: Terms and contradictions that all packs share

terms:
  liquid: transformers.insulation is not dry
  liquid_can_burn: transformers.insulation in [mineral oil, silicone, natural ester, synthetic ester]
  high_fire_point:  # class K; a pack that relies on it doubts a liquid that is said not to be listed
    says: an ester or a silicone
    means: transformers.insulation in [silicone, natural ester, synthetic ester]

  # A rated enclosure means its doors, dampers and seals too. Where a code gives no figure for them, a pack asks
  # for `common.closed(the enclosure's rating)`, and sends a shortfall to review.
  doors_rated:
    takes: [rating]
    means: room.door_rating >= rating or not room.interior_door
  dampers_rated:
    takes: [rating]
    means: room.damper_rating >= rating or not room.vents_to_indoors
  seals_rated:
    takes: [rating]
    means: room.penetration_rating >= rating
  closed:
    takes: [rating]
    means: doors_rated(rating) and dampers_rated(rating) and seals_rated(rating)

  # Where a code asks for containment and gives no volume, less than the largest unit is not shown to contain it.
  largest_liquid:
    says: liquid in the largest unit
    means: max(transformers.liquid_volume where liquid)
    unit: L
  some_containment: room.containment_volume > 0 L
  holds_largest: some_containment and room.containment_volume >= largest_liquid

  # For rules over `exposures`.
  faces_away:
    says: a place in a wall that faces away from the unit
    means: exposures.kind is opening and claimed(exposures.faces_away)
  shielded:
    says: a noncombustible wall that hides it from the unit
    means: exposures.firewall_rating > 0 min or claimed(exposures.screened)

  water_system: room.suppression in [sprinkler, water spray]
  shared_use: building.use in [residential, hospital, office, retail, assembly, data centre]

contradictions:
  dedicated-with-sleepers:
    doubts: building.dedicated
    when: building.dedicated and building.sleeping_above
    says: The building is said to serve only the electricity supply, yet people sleep above the room.
  dedicated-with-another-use:
    doubts: building.dedicated
    when: building.dedicated and shared_use
    says: The building is said to serve only the electricity supply, yet it has another use.
  detached-but-touching:
    doubts: building.dedicated
    when: building.dedicated and building.distance_to_others <= 0 m
    says: The building is said to be detached, yet it touches another.
  harmless-but-touching:
    doubts: building.endangers_others
    when: not building.endangers_others and building.distance_to_others <= 0 m
    says: The building is said to endanger no other property, yet it touches another.
  unoccupied-with-people:
    doubts: building.use
    when: building.use is unoccupied and (building.sleeping_above or building.occupants > 0)
    says: The building is said to be unoccupied, yet people are in it.
  one-storey-with-floors-above:
    doubts: building.storeys
    when: building.storeys <= 1 and (room.level is upper or building.sleeping_above and room.level is ground)
    says: The building is said to have one storey, yet it has an upper floor.
  outdoors-on-an-inside-floor:
    doubts: location
    when: location is outdoor and room.level in [basement, upper]
    says: The transformers are said to be outdoors, yet their room is in a basement or on an upper floor.
  # These two bear on `yard.distance_to_structures`. Those that bear only on rules over exposures are in outdoors.yaml.
  unit-nearer-than-the-yard-says:
    doubts: yard.distance_to_structures
    when: any(transformers.clearance_to_units + 0.1 m < yard.distance_to_structures)
    says: A unit's clearance to the next is less than the yard's distance to the nearest structure or unit.
  bund-inside-its-margin:
    doubts: exposures.distance_from_containment
    when: transformers.containment_margin > 0 m and
      exposures.distance_from_containment > max(exposures.distance - transformers.containment_margin, 0 m) + 0.1 m
    says: The containment is said to be further from it than the unit's distance and containment_margin allow.
  dry-with-liquid:
    doubts: transformers.insulation
    when: not liquid and transformers.liquid_volume > 0 L
    says: The unit is said to be dry, yet it holds liquid.
  liquid-filled-with-none:
    doubts: transformers.liquid_volume
    when: liquid and transformers.liquid_volume <= 0 L
    says: The unit is said to hold no liquid, yet it is liquid-filled.
  low-side-above-high-side:
    doubts: transformers.primary_voltage
    when: transformers.secondary_voltage > transformers.primary_voltage
    says: The rated voltage is below that of the low side. For a step-up unit too, give that of the high side.
  large-for-a-small-duty:
    doubts: transformers.special_use
    when: transformers.rating > 112.5 kVA and transformers.special_use in [current transformer, motor control,
      "class 2", "class 3", sign lighting, discharge lighting, "power-limited fire alarm"]
    says: The unit is said to serve only instruments, controls, signals or lamps, yet it is rated as a power unit.
  mining-in-a-building:
    doubts: transformers.special_use
    when: transformers.special_use is mobile mining and (shared_use or building.sleeping_above)
    says: The unit is said to be part of mobile mining plant, yet it is in a building with another use.
  listed-mineral-oil:
    doubts: transformers.liquid_listed
    when: transformers.liquid_listed and transformers.insulation is mineral oil
    says: The liquid is said to be listed as less-flammable, yet it is mineral oil.
  flue-without-a-vent:
    doubts: transformers.relief_vent_piped
    when: transformers.relief_vent_piped and not transformers.relief_vent
    says: The relief vent is said to be piped outside, yet the unit has none.
  on-the-ground-upstairs:
    doubts: transformers.elevation
    when: transformers.elevation <= 0 m and room.level in [upper, roof]
    says: The unit is said to stand at the building's base, yet it is on an upper floor or the roof.
  anchored-with-no-capacity:
    doubts: transformers.anchored
    when: transformers.anchored and transformers.anchorage_capacity <= 0 kN
    says: The unit is said to be anchored, yet its anchorage holds nothing.
  capacity-with-no-anchors:
    doubts: transformers.anchorage_capacity
    when: not transformers.anchored and transformers.anchorage_capacity > 0 kN
    says: The unit is given an anchorage capacity, yet it is not anchored.
  equipment-anchored-with-no-capacity:
    doubts: equipment.anchored
    when: equipment.anchored and equipment.anchorage_capacity <= 0 kN
    says: The item is said to be anchored, yet its anchorage holds nothing.
  equipment-capacity-with-no-anchors:
    doubts: equipment.anchorage_capacity
    when: not equipment.anchored and equipment.anchorage_capacity > 0 kN
    says: The item is given an anchorage capacity, yet it is not anchored.
  clear-of-walls-in-a-smaller-room:
    doubts: transformers.clearance_to_walls
    when: 2 * transformers.clearance_to_walls >= min(room.width, room.length)
    says: The unit's clearance to the walls leaves no space for it in the room.
  clear-of-what-is-stored:
    doubts: transformers.clearance_to_combustibles
    when: room.combustibles_stored and transformers.clearance_to_combustibles > room.width + room.length
    says: Combustibles are stored in the room, yet the unit is said to be further from them than the room allows.
  unvented-with-vents:
    doubts: room.ventilation
    when: room.ventilation is none and (room.vents_to_indoors or room.vent_area > 0 m2 or vault.airflow > 0 m3/min)
    says: The room is said to have no ventilation, yet it has vents or fans.
  vented-with-no-vents:
    doubts: room.ventilation
    when: room.ventilation is natural and room.vent_area <= 0 m2 or room.ventilation is mechanical and
      vault.airflow <= 0 m3/min
    says: The room is said to be ventilated, yet no air can flow.
  exhaust-with-no-ventilation:
    doubts: room.exhaust_to_outside
    when: room.exhaust_to_outside and room.ventilation is none
    says: The room's air is said to go outside, yet it has no ventilation.
  water-system-with-no-water:
    doubts: room.suppression
    # NFPA 13D and 13R have asked for 0.05 gpm/ft2, about 2 mm/min, since 2002. Second-hand: PM Engineer, May 2003.
    when: water_system and (room.suppression_density < 2 mm/min or room.firefighting_flow <= 0 L/min)
    says: The room is said to have sprinklers or spray, yet they discharge less than even a dwelling's must.
  fire-resistant-but-unrated:
    doubts: room.surroundings
    when: room.surroundings is fire resistant and room.wall_rating <= 0 min
    says: The surroundings are said to be fire resistant, yet a wall has no rating.
  reinforced-wallboard:
    doubts: room.reinforced
    when: room.reinforced and room.construction is "stud and wallboard"
    says: The room is said to be of reinforced concrete, yet it is of studs and wallboard.
  blast-held-by-nothing:
    doubts: room.explosion_protection
    when: room.explosion_protection is containment and
      (room.construction is "stud and wallboard" or room.wall_strength <= 0 bar)
    says: The room is said to hold an explosion, yet its walls are of wallboard or hold no pressure.
  monitored-with-no-alarm:
    doubts: room.detection_monitored
    when: room.detection_monitored and room.detection is none and room.suppression is none
    says: The alarm is said to be monitored, yet nothing in the room raises one.
  linked-with-no-detectors:
    doubts: vault.on_building_alarm
    when: vault.on_building_alarm and room.detection is none
    says: The detectors are said to set off the building's alarm, yet there are none.
  restricted-but-unlocked:
    doubts: room.qualified_access_only
    when: room.qualified_access_only and not room.door_locked
    says: Only qualified persons are said to get in, yet a door is unlocked.
  equipment-only-with-stores:
    doubts: vault.equipment_only
    when: vault.equipment_only and (room.combustibles_stored or room.noncombustibles_stored)
    says: The vault is said to hold only equipment, yet things are stored in it.
  containment-that-leaks:
    doubts: room.containment_volume
    when: some_containment and not (vault.liquid_tight and spills.containment_tight)
    says: The containment is given a volume, yet it is said not to hold liquid.
  trap-with-no-drain:
    doubts: vault.trapped_drain
    when: vault.trapped_drain and not room.drain
    says: The vault is said to have a trapped drain, yet it has no drain.
