# What could belie each fact that excuses from a rule. It holds under every code that reads the fact, with outdoors.yaml.
# A figure that cites nothing is our own. It marks only what cannot be, so it lies well beyond anything that is built.
format: 1
id: excuses
edition: 1
title: What belies the facts that excuse

terms:
  indoors: location is indoor
  outdoors: location is outdoor
  open_air_kind: substation.kind in [conventional, "multi-use", "compact multi-use"]
  commercial_use: building.use in [residential, hospital, office, retail, assembly]
  combustible_building: exposures.kind is building and exposures.construction is combustible
  at_another_level: claimed(exposures.vertical_clearance > 0 m) or claimed(exposures.height < 0.1 m)
  straight_above_or_below: exposures.distance <= 0 m and at_another_level
  ventilated: room.ventilation is not none
  floor_above: building.sleeping_above or room.ceiling_penetrations
  landlocked: not room.external_wall and floor_above # so that it has no roof either
  more_than_a_substation: # a visiting crew, a staff, and a power station's staff
    any:
      - building.occupants > 20 and not claimed(substation.staffed or supply.role is generator)
      - building.occupants > 100 and not claimed(supply.role is generator)
      - (building.storeys > 20 or building.escape_height > 85 m) and not claimed(supply.role is generator)
  customers_process: any(transformers.special_use in [electric furnace, particle accelerator, "X-ray", electrostatic coating])
  taller_than_its_storeys: building.height > 35 m + building.storeys * 8 m and not claimed(building.use is industrial)
  room_area: room.width * room.length
  too_thin: # this allows for aerated concrete, and for a thin slab on a protected deck
    takes: [thickness, rating]
    means: room.construction in [concrete, masonry] and 0 mm < thickness < min(16 mm/h * rating, 50 mm)
  thin_walls: too_thin(room.wall_thickness, min(room.wall_rating.integrity, room.ceiling_rating.integrity))
  thin_roof: too_thin(vault.roof_thickness, room.ceiling_rating.integrity)
  thin_floor: not room.floor_on_earth and too_thin(room.floor_thickness, room.floor_rating.integrity)
  off_the_ground: max(transformers.elevation where indoors) > min(room.height, 20 m) or min(transformers.elevation) > room.height
  hung_up: indoors and (transformers.mounting_wall is not none or transformers.access in ["in the open", hollow space])
  leaking: not (vault.liquid_tight and spills.containment_tight)
  no_water: firefighting.water_duration < 5 min
  units_touch: any(transformers.clearance_to_units <= 0 m)
  cooled_by_the_room: min(sum(transformers.rating), 500 kVA) # larger units may have outside coolers, or air conditioning
  no_air_flows:
    any:
      - room.ventilation is natural and room.vent_area < max(0.005 m2, 50 mm2/kVA * cooled_by_the_room)
      - room.ventilation is mechanical and vault.airflow <= 1 m3/min * cooled_by_the_room / 1 MVA
  bund_larger_than_the_room: indoors and max(transformers.containment_area) > 1.1 * room_area
  flashes_like_oil: transformers.flash_point < 200 degC
  power_limited: transformers.special_use in ["class 2", "class 3", "power-limited fire alarm"]
  lamp_or_meter_duty: transformers.special_use in [current transformer, sign lighting, discharge lighting]
  small_duty: power_limited or lamp_or_meter_duty or transformers.special_use is motor control
  part_of_a_machine: transformers.special_use in [apparatus component, "X-ray", high frequency, electrostatic coating,
    mobile mining]
  distribution_unit: transformers.pad_mounted or transformers.networked
  unlisted_combustible: outdoors and transformers.clearance_to_combustibles < 1.5 m and min(exposures.distance) > 3 m
  unlisted_wall:
    all:
      - outdoors and transformers.clearance_to_walls < 15 m
      - transformers.clearance_to_walls + 1.5 m < min(exposures.distance)
      - not claimed(yard.firewall or guarding.barrier in [wall, screen])
      - not any(claimed(exposures.firewall_rating > 0 min or exposures.screened or exposures.firewall_height > 0 m))
  a_listed_wall_is_weaker: any(walls.of_room and (walls.rating.integrity < room.wall_rating.integrity or
    walls.rating.insulation < room.wall_rating.insulation or 0 min < walls.rating.structure < room.wall_rating.structure))
  combustible_room: indoors and room.surroundings is combustible

follows:
  indoors-on-an-inside-floor:
    fact: location
    value: indoor
    when: room.level in [basement, upper]
    says: A room in a basement or on an upper floor is indoors.
  door-to-a-stair:
    fact: room.interior_door
    value: true
    when: vault.opens_to_stair or vault.stair_lobby
    says: A room that opens toward a stair has an interior door.
  harsh-with-dust:
    fact: room.harsh_atmosphere
    value: true
    when: vault.combustible_dust
    says: Air that holds combustible dust is dusty.
  emergency-equipment-with-a-fire-pump:
    fact: electrical.emergency_equipment
    value: true
    when: any(transformers.special_use is fire pump)
    says: A building whose transformer feeds a fire pump has emergency equipment.
  urban-kind:
    fact: substation.urban
    value: true
    when: substation.kind in [compact enclosed, "compact multi-use"] or pcb.sidewalk_vault
    says: A substation of a compact kind, or under a pavement, is an urban one.
  network-of-a-utility:
    fact: utility.network_substation
    value: true
    when: utility.exclusive_control or utility.own_building or supply.role is generator
    says: Plant that a utility alone controls or houses, or that carries a generator's output, is run by one of them.
  building-with-another-use:
    fact: utility.own_building
    value: false
    when: common.shared_use or building.sleeping_above or substation.kind is shared
    says: A building that has another use is not used only by the utility for the supply.
  water-that-was-reached:
    fact: spills.could_reach_water
    value: true
    when: spills.past_spills is not none
    says: A site that has spilt oil into water can reach it.
  in-a-commercial-building:
    fact: pcb.near_commercial_building
    value: true
    when: building.sleeping_above or commercial_use and (indoors or room.level is roof)
    says: The units are in or on a building that is neither industrial nor a substation.
  beside-a-commercial-building:
    fact: pcb.near_commercial_building
    value: true
    when: commercial_use and any(exposures.kind in [building, opening] and exposures.distance <= 30 m)
    says: The building is neither industrial nor a substation, and one is listed within 30 m of a unit.
  newer-yet-older:
    fact: transformers.made_after_pcb_ban
    value: false
    when: transformers.age >= 48 yr # from 1979, the year of the ban, to that of this release
    says: A unit that is 48 years old or more was made before the ban on PCBs.

# In the order of docs/facts.md, by the fact that each doubts.
contradictions:
  # location
  outdoors-under-flats:
    doubts: location
    when: outdoors and floor_above and room.interior_door
    says: The transformers are said to be outdoors, yet a door leads to them from inside and there is a floor above them.
  indoors-in-an-open-yard:
    doubts: location
    when: indoors and open_air_kind
    says: The transformers are said to be indoors, yet the substation is of an open-air kind.
  vault-outdoors:
    doubts: location
    when: outdoors and vault.required
    says: The transformers are said to be outdoors, yet a vault is required. Describe a vault as indoor, wherever it stands.

  # site
  rock-that-is-soft:
    doubts: site.site_class
    when: site.site_class in [A, B] and site.survey.geology >= 5 or site.site_class is C and site.survey.geology >= 10
    says: The ground is given a firmer class than its survey bears out.
  classed-though-it-liquefies:
    doubts: site.site_class
    when: site.site_class is not F and site.survey.liquefaction >= 10
    says: The ground is given a class that needs no site study, yet its survey finds that it is likely to liquefy.
  spectrum-far-below-the-ground:
    doubts: site.spectral_acceleration.sa_0_2
    # The spectrum at 0.2 s lies above the ground's own peak. The 5 allows for the maps of different years.
    when: 5 * site.spectral_acceleration.sa_0_2 < site.pga
    says: The spectral acceleration at 0.2 s is said to be a small part of the peak ground acceleration.

  # building
  unoccupied-with-people:
    doubts: building.use
    when: building.use is unoccupied and (building.sleeping_above or building.occupants > 0)
    says: The building is said to be unoccupied, yet people are in it.
  unoccupied-yet-shared:
    doubts: building.use
    when: building.use is unoccupied and indoors and substation.kind is shared
    says: The building is said to be unoccupied, yet the substation shares it with others.
  one-storey-with-floors-above:
    doubts: building.storeys
    when: building.storeys <= 1 and (room.level is upper or floor_above and room.level is ground or building.softer_storey)
    says: The building is said to have one storey, yet it has an upper floor.
  one-storey-with-a-high-floor:
    doubts: building.storeys
    when: building.storeys <= 1 and building.escape_height > 2 m
    says: The building is said to have one storey, yet it has floors at two levels.
  few-storeys-in-a-tower:
    doubts: building.storeys
    when: taller_than_its_storeys
    says: &too_tall The building is said to be far taller than its number of storeys would make it.
  tower-of-few-storeys: {doubts: building.height, when: taller_than_its_storeys, says: *too_tall}
  low-with-many-storeys:
    doubts: building.escape_height
    when: building.escape_height < (building.storeys - 1) * 1.905 m # 75 ft for twelve storeys
    says: The top floor is said to be lower than the building's number of storeys allows.
  low-with-a-high-unit:
    doubts: building.escape_height
    when: room.level is upper and max(transformers.elevation) > building.escape_height + 20 m # for basements and plant floors
    says: The top floor is said to be far lower than the floor on which a unit stands.
  low-floors-in-a-tower:
    doubts: building.escape_height
    when: common.floors_reach_above(building.escape_height)
    says: The top floor is said to be far below the roof of a building of homes, wards or offices.
  storey-smaller-than-the-room:
    doubts: building.floor_area
    # A storey below ground may be far smaller than a compartment over it.
    when: building.floor_area < room_area or not claimed(room.level in [basement, underground]) and
      any(1.1 * building.floor_area < compartments.width * compartments.length)
    says: A storey is said to be smaller than the room, or than one compartment.
  lower-than-its-floors:
    doubts: building.height
    when: building.height < building.escape_height or building.height < building.storeys * 1.9 m
    says: The building is said to be lower than its top floor, or than its number of storeys allows.
  nobody-asleep-over-flats:
    doubts: building.sleeping_above
    when: not building.sleeping_above and indoors and (building.use is residential and room.level is basement or
      building.use in [residential, hospital] and room.level in [basement, ground] and
      (building.storeys > 2 or building.escape_height > 5 m))
    says: Nobody is said to sleep above the room, yet it is under the floors of a residential building or a hospital.
  unsprinklered-with-sprinklers-throughout:
    doubts: building.sprinklered
    when: not building.sprinklered and all(compartments.sprinklered)
    says: The building is said to have no sprinklers, yet every compartment has them.
  sprinklered-with-none-anywhere:
    doubts: building.sprinklered
    when: building.sprinklered and (no_water or any(not compartments.sprinklered) and not any(compartments.sprinklered))
    says: The building is said to have sprinklers, yet no compartment has them, or the supply gives them no water.
  noncombustible-type-of-combustibles:
    doubts: building.construction_type
    when: indoors and building.construction_type in [I, II] and room.surroundings is combustible
    says: The building is said to be of a noncombustible type, yet the structure around the units is combustible.
  dedicated-with-sleepers:
    doubts: building.dedicated
    when: building.dedicated and building.sleeping_above
    says: The building is said to serve only the electricity supply, yet people sleep above the room.
  dedicated-with-another-use:
    doubts: building.dedicated
    when: building.dedicated and (common.shared_use or customers_process)
    says: The building is said to serve only the electricity supply, yet it has another use.
  detached-but-touching:
    doubts: building.dedicated
    when: building.dedicated and building.distance_to_others <= 0 m
    says: The building is said to be detached, yet it touches another.
  dedicated-yet-shared:
    doubts: building.dedicated
    when: building.dedicated and substation.kind is shared
    says: The building is said to serve only the electricity supply, yet the substation shares premises with others.
  dedicated-with-a-crowd:
    doubts: building.dedicated
    when: building.dedicated and more_than_a_substation
    says: &too_large The building is said to serve only the electricity supply, yet it has more people or floors than that needs.
  harmless-but-touching:
    doubts: building.endangers_others
    when: not building.endangers_others and building.distance_to_others <= 0 m
    says: The building is said to endanger no other property, yet it touches another.
  harmless-beside-combustibles:
    doubts: building.endangers_others
    when: not building.endangers_others and any(combustible_building and exposures.distance < 1.5 m)
    says: The building is said to endanger no other property, yet a combustible building is listed right beside a unit.
  harmless-but-unrated-and-close:
    doubts: building.endangers_others
    when: not building.endangers_others and indoors and any(common.liquid_can_burn) and building.distance_to_others < 1.5 m and
      not claimed(room.wall_rating >= 15 min)
    says: The building is said to endanger no other property, yet its liquid is right beside another with no rated wall between.
  harmless-but-radiating:
    doubts: building.endangers_others
    when: not building.endangers_others and building.radiation_beyond_boundary > 16 kW/m2 # NZBC C3.6
    says: The building is said to endanger no other property, yet its fire sends enough heat past the boundary to do so.
  neighbour-nearer-than-the-nearest:
    doubts: building.distance_to_others
    when: indoors and any(exposures.kind is building and exposures.distance + 0.1 m < building.distance_to_others)
    says: A building is listed nearer to a unit than the nearest other building is said to be.
  low-importance-with-people:
    doubts: building.importance
    when: building.importance is low and (common.shared_use or building.sleeping_above or building.occupants > 20)
    says: The building is said to be of low importance, yet people live or work in it.
  lighter-than-one-floor:
    doubts: building.weight
    when: building.weight < building.floor_weight or
      building.weight < sum(transformers.weight where indoors and claimed(transformers.elevation > 0 m))
    says: The building is said to weigh less than one of its floors, or than the units that they carry.
  lighter-than-a-shed:
    doubts: building.weight
    when: building.weight < 0.2 kPa * building.storeys * max(building.floor_area, building.width * building.length)
    says: The building is said to weigh less than any of its size does.
  floor-heavier-than-its-building:
    doubts: building.floor_weight
    when: building.floor_weight > building.weight
    says: One floor is said to weigh more than the whole building.
  evenly-stiff-yet-irregular:
    doubts: building.softer_storey
    when: not building.softer_storey and building.irregularity is stiffness
    says: No storey is said to be softer than the next, yet the building is irregular in its stiffness.
  regular-but-surveyed-otherwise:
    doubts: building.irregularity
    when: building.irregularity is none and building.survey.irregularity >= 5
    says: The building is said to be regular, yet its survey finds it irregular.
  reinforced-but-surveyed-otherwise:
    doubts: building.seismic_system
    when: building.survey.structure >= 10 and
      building.seismic_system in [ductile masonry wall, moderately ductile masonry wall, conventional masonry wall]
    says: The system is one of reinforced masonry, yet the survey gives the structure the score of unreinforced masonry.
  nothing-housed-but-switchgear:
    doubts: building.houses_equipment
    when: not building.houses_equipment and
      (any(equipment.indoors) or indoors and room.switchgear is not none or electrical.emergency_switchboard)
    says: The building is said to hold only the transformers, yet it has switchgear or other equipment.

  # room
  above-ground-yet-deep:
    doubts: room.level
    when: room.level in [upper, roof] and vault.depth > 0 m or room.level is ground and vault.depth >= min(room.height / 2, 4 m)
    says: The room is said to be at or above ground level, yet its depth puts it below.
  above-ground-under-the-pavement:
    doubts: room.level
    when: room.level in [ground, upper, roof] and pcb.sidewalk_vault
    says: The room is said to be at or above ground level, yet it is a vault under the pavement.
  low-room-with-a-high-unit:
    doubts: room.level
    when: room.level in [ground, basement, underground] and off_the_ground
    says: The room is said to be at or below ground level, yet a unit stands higher than its ceiling.
  on-the-ground-at-roof-height:
    doubts: room.level
    when: outdoors and room.level is ground and
      any(transformers.elevation >= building.height and not claimed(transformers.enclosure_height > 2 m))
    says: The units are said to be at ground level, yet one stands as high as the building's roof.
  on-the-roof-under-bedrooms:
    doubts: room.level
    when: room.level is roof and building.sleeping_above
    says: The room is said to be on the roof, yet people sleep on a floor above it.
  narrower-than-its-bund:
    doubts: room.width
    when: bund_larger_than_the_room
    says: The room is said to be smaller than the bund of one unit.
  shorter-than-its-bund:
    doubts: room.length
    when: bund_larger_than_the_room
    says: The room is said to be smaller than the bund of one unit.
  taller-than-its-building:
    doubts: room.height
    when: room.level in [ground, upper] and room.height > building.height
    says: The room is said to be higher than its building.
  outside-wall-underground:
    doubts: room.external_wall
    when: room.external_wall and room.level is underground
    says: A wall is said to face the open air, yet the room is underground.
  rating-of-a-thin-enclosure:
    doubts: room.fire_rating
    when: thin_walls or thin_roof or thin_floor
    says: &too_thin Part of the enclosure is too thin for concrete or masonry to have the stated fire rating.
  rating-of-a-thin-wall: {doubts: room.wall_rating, when: thin_walls, says: *too_thin}
  rating-of-a-thin-roof: {doubts: room.ceiling_rating, when: thin_roof, says: *too_thin}
  rating-of-a-thin-floor: {doubts: room.floor_rating, when: thin_floor, says: *too_thin}
  masonry-as-thin-as-board:
    doubts: room.construction
    when: room.construction in [concrete, masonry] and room.wall_thickness < 40 mm
    says: The room is said to be of concrete or masonry, yet a wall is no thicker than a board.
  listed-wall-of-studs:
    doubts: room.construction
    when: room.construction in [concrete, masonry] and any(walls.of_room and walls.material is "metal stud")
    says: The room is said to be of concrete or masonry, yet one of its walls is listed as metal stud.
  listed-wall-below-the-walls:
    doubts: room.wall_rating
    when: a_listed_wall_is_weaker
    says: One of the room's walls is listed with a lower rating than is given for its weakest.
  listed-wall-below-the-room:
    doubts: room.fire_rating
    when: a_listed_wall_is_weaker
    says: One of the room's walls is listed with a lower rating than is given for its weakest.
  reinforced-wallboard:
    doubts: room.reinforced
    when: room.reinforced and room.construction is "stud and wallboard"
    says: The room is said to be of reinforced concrete, yet it is of studs and wallboard.
  on-earth-upstairs:
    doubts: room.floor_on_earth
    when: room.floor_on_earth and off_the_ground
    says: The floor is said to rest on the earth, yet the units stand more than a storey above the building's base.
  fire-resistant-but-unrated:
    doubts: room.surroundings
    when: room.surroundings is fire resistant and (room.wall_rating < 15 min or room.ceiling_rating < 15 min)
    says: The surroundings are said to be fire resistant, yet a wall or the ceiling has next to no rating.
  noncombustible-with-a-combustible-wall:
    doubts: room.surroundings
    when: room.surroundings is not combustible and any(transformers.mounting_wall is combustible)
    says: The surroundings are said not to burn, yet a unit hangs on a combustible wall.
  no-way-in:
    doubts: room.interior_door
    when: not room.interior_door and room.level in [ground, upper] and not room.external_wall
    says: The room is said to have no interior door, yet it has no outside wall to enter by.
  no-door-at-all:
    doubts: room.interior_door
    when: not room.interior_door and room.level in [ground, upper] and not room.exterior_door
    says: The room is said to have no door from inside or from outside, yet it is not below ground.
  fire-door-that-stays-open:
    doubts: room.door_rating
    when: room.interior_door and room.door_rating > 0 min and not room.door_self_closing
    says: The door is given a fire rating, yet it does not close by itself, and an open door keeps no separation.
  exit-hardware-that-traps:
    doubts: room.door_opens_outward
    when: room.door_opens_outward and (room.door_exit_hardware or room.door_panic_hardware) and not vault.opens_from_inside
    says: The doors are said to open outward with exit hardware, yet they do not open readily from inside.
  fire-exit-hardware-that-sticks:
    doubts: room.door_exit_hardware
    when: room.door_exit_hardware and not vault.opens_from_inside
    says: The doors are said to have fire exit hardware, yet they do not open readily from inside.
  panic-hardware-that-sticks:
    doubts: room.door_panic_hardware
    when: room.door_panic_hardware and not vault.opens_from_inside
    says: The doors are said to have panic hardware, yet they do not open readily from inside.
  restricted-but-unlocked:
    doubts: room.qualified_access_only
    when: room.qualified_access_only and not room.door_locked
    says: Only qualified persons are said to get in, yet a door is unlocked.
  restricted-but-a-way-out:
    doubts: room.qualified_access_only
    when: room.qualified_access_only and vault.access_room
    says: Only qualified persons are said to get in, yet another room's only way out leads through.
  restricted-but-unfenced:
    doubts: room.qualified_access_only
    when: room.qualified_access_only and outdoors and (guarding.barrier is none or guarding.fence_height < 1 m) and
      not claimed(room.level in [roof, underground]) and not all(claimed(transformers.enclosure_height > 2 m))
    says: Only qualified persons are said to get in to the yard, yet nothing encloses it that they could not step over.
  outer-door-with-no-outer-wall:
    doubts: room.exterior_door
    when: room.exterior_door and room.level in [ground, upper] and not room.external_wall
    says: A door is said to lead in directly from outside, yet the room has no outside wall.
  lobby-with-no-door:
    doubts: room.exterior_door
    when: not room.exterior_door and not room.interior_door and
      (vault.exit_lobby or room.exterior_door_width > 0 m or indoors and guarding.door_distance > 0 m)
    says: The room is said to have no door, yet a doorway or a lobby is described.
  door-higher-than-the-room:
    doubts: room.exterior_door_height
    when: room.exterior_door_height > room.height
    says: The door is said to be higher than the room.
  monitored-with-no-alarm:
    doubts: room.detection_monitored
    when: room.detection_monitored and room.detection is none and room.suppression is none
    says: The alarm is said to be monitored, yet nothing in the room raises one.
  water-system-with-no-water:
    doubts: room.suppression
    # NFPA 13D and 13R have asked for 0.05 gpm/ft2, about 2 mm/min, since 2002. Second-hand: PM Engineer, May 2003.
    # One sprinkler gives more than 20 L/min.
    when: common.water_system and (room.suppression_density < 2 mm/min or room.firefighting_flow < 20 L/min)
    says: The room is said to have sprinklers or spray, yet they discharge less than even a dwelling's must.
  gas-in-the-open-air:
    doubts: room.suppression
    when: outdoors and room.suppression in [co2, halon, clean agent]
    says: The units are said to be protected by a gas, which the open air would not hold.
  water-system-with-no-supply:
    doubts: room.suppression
    when: common.water_system and (no_water or room.suppression is water spray and firefighting.spray_flow < 20 L/min)
    says: The units are said to have sprinklers or spray, yet the supply gives them next to no water.
  mist-or-foam-with-no-flow:
    doubts: room.suppression
    when: &dry_system room.suppression in [water mist, foam] and room.firefighting_flow < 2 L/min
    says: &no_flow The room is said to have water mist or foam, yet next to no water is expected in it.
  no-flow-from-mist-or-foam: {doubts: room.firefighting_flow, when: *dry_system, says: *no_flow}
  density-that-the-flow-cannot-give:
    doubts: room.suppression_density
    # The 9 m2 is for about one sprinkler.
    when: &starved common.water_system and
      room.firefighting_flow < room.suppression_density * min(room_area, 9 m2)
    says: &too_little The water that is expected in the room is too little to give the stated density, even over a small part of it.
  system-that-the-flow-cannot-feed: {doubts: room.suppression, when: *starved, says: *too_little}
  oil-fire-contained-by-nothing:
    doubts: room.oil_fire_contained
    when: room.oil_fire_contained and
      (any(transformers.clearance_to_combustibles <= 0 m) or
      room.containment_volume <= 0 L and (room.combustibles_stored or room.surroundings is combustible or
      room.interior_door and room.sill_height <= 0 mm and not claimed(room.drain)))
    says: An oil fire is said to ignite nothing else, yet combustibles touch a unit, or its oil would run to them or under a door.
  blast-held-by-nothing:
    doubts: room.explosion_protection
    when: room.explosion_protection is containment and
      (room.construction is "stud and wallboard" or room.wall_strength < 0.002 bar)
    says: The room is said to hold an explosion, yet its walls are of wallboard or would not hold a gale.
  blast-vented-to-nowhere:
    doubts: room.explosion_protection
    when: room.explosion_protection is venting and landlocked
    says: An explosion is said to vent directly outside, yet the room has no outside wall or roof.
  unvented-with-vents:
    doubts: room.ventilation
    when: room.ventilation is none and (room.vents_to_indoors or room.vent_area > 0 m2 or vault.airflow > 0 m3/min)
    says: The room is said to have no ventilation, yet it has vents or fans.
  vented-with-no-vents:
    doubts: room.ventilation
    when: no_air_flows
    says: The room is said to be ventilated, yet next to no air can flow for units of this rating.
  natural-with-fans:
    doubts: room.ventilation
    when: room.ventilation is natural and vault.airflow > 0 m3/min
    says: The ventilation is said to be natural, yet it has fans.
  adequate-with-no-air:
    doubts: room.ventilation_adequate
    when: room.ventilation_adequate and no_air_flows
    says: The ventilation is said to carry off the losses, yet next to no air can flow.
  vents-larger-than-the-room:
    doubts: room.vent_area
    when: room.vent_area > room_area + 2 * (room.width + room.length) * room.height
    says: The vents are said to be larger than the room's walls and roof together.
  air-that-goes-nowhere:
    doubts: room.vents_to_indoors
    when: not room.vents_to_indoors and ventilated and not room.vent_ducts and
      (not room.exhaust_to_outside or landlocked or room.ventilation is mechanical and not vault.ventilation_separate)
    says: >-
      No vent is said to lead indoors, yet the room has no ducts, and its air does not go directly outside or its fans
      serve other rooms too.
  unrated-ducts-through-other-rooms:
    doubts: room.vents_to_indoors
    when: common.undamped_ducts and vault.duct_rating <= 0 min
    says: No vent is said to lead indoors, yet ducts with no rating cross other rooms.
  no-ducts-and-no-outside:
    doubts: room.vent_ducts
    when: not room.vent_ducts and ventilated and not room.vents_to_indoors and landlocked
    says: The ventilation is said to have no ducts, yet the room has no outside wall or roof, and no vent indoors.
  fire-resistant-ducts-with-no-rating:
    doubts: room.ducts_fire_resistant
    when: room.ducts_fire_resistant and vault.duct_rating < 15 min
    says: The ducts are said to be fire-resistant, yet they have next to no rating.
  exhaust-with-no-ventilation:
    doubts: room.exhaust_to_outside
    when: room.exhaust_to_outside and (room.ventilation is none or landlocked and not room.vent_ducts)
    says: The room's air is said to go outside, yet it has no ventilation, or neither ducts nor an outside wall or roof.
  pressurised-with-no-fans:
    doubts: room.pressurised
    when: room.pressurised and room.ventilation is not mechanical
    says: The room is said to be kept under pressure, yet it has no fans.
  containment-deeper-than-a-pit:
    doubts: room.containment_volume
    # A unit's pan may stand over a wider pit, so its area bounds the volume only loosely.
    when: indoors and (room.containment_volume > 7 m * room_area or
      0 L < 20 m * sum(transformers.containment_area) < room.containment_volume and not claimed(room.sill_height > 0 mm)) and
      not claimed(room.drain or vault.trapped_drain or spills.oil_separator)
    says: The containment is said to hold more than its area could, and no drain is said to lead to a tank.
  containment-that-leaks:
    doubts: room.containment_volume
    when: common.some_containment and leaking
    says: The containment is given a volume, yet it is said not to hold liquid.
  containment-with-an-open-drain:
    doubts: room.containment_volume
    when: common.some_containment and yard.open_drains
    says: The containment is given a volume, yet an open drain could carry the liquid off.
  containment-that-drains-away:
    doubts: room.containment_volume
    when: common.some_containment and indoors and room.drain and not vault.trapped_drain and not spills.oil_separator
    says: The containment is given a volume, yet its drain leads to neither a sump nor a separator.
  spills-kept-apart-by-nothing:
    doubts: room.separate_containment
    when: room.separate_containment and (units_touch or not common.some_containment)
    says: Each unit's spill is said to be kept from the others, yet they touch, or there is no containment.
  undrained-with-a-drain:
    doubts: room.drain
    when: not room.drain and (vault.trapped_drain or spills.oil_separator)
    says: The room is said to have no drain, yet it drains to a sump or a separator.
  nothing-stored-but-something-near:
    doubts: room.combustibles_stored
    when: not room.combustibles_stored and indoors and
      (room.surroundings is not combustible or building.construction_type in [I, II]) and
      any(transformers.clearance_to_combustibles + 0.1 m < transformers.clearance_to_walls)
    says: No combustibles are said to be stored in the room, yet some are nearer to a unit than any wall is.
  no-switchgear-but-some-listed:
    doubts: room.switchgear
    when: room.switchgear is none and any(equipment.kind in [switchgear, circuit breaker] and equipment.indoors)
    says: The substation is said to have no switchgear, yet some is listed in the building.

  # vault
  equipment-only-with-stores:
    doubts: vault.equipment_only
    when: vault.equipment_only and (room.combustibles_stored or room.noncombustibles_stored)
    says: The vault is said to hold only equipment, yet things are stored in it.
  equipment-only-but-a-way-out:
    doubts: vault.equipment_only
    when: vault.equipment_only and vault.access_room
    says: The vault is said to serve only the equipment, yet another room's only way out leads through it.
  linked-with-no-detectors:
    doubts: vault.on_building_alarm
    when: vault.on_building_alarm and room.detection is none
    says: The detectors are said to set off the building's alarm, yet there are none.
  tight-vault-that-leaks:
    doubts: vault.liquid_tight
    when: vault.liquid_tight and not spills.containment_tight
    says: The vault is said to hold liquid, yet its containment is said not to.
  trap-with-no-drain:
    doubts: vault.trapped_drain
    when: vault.trapped_drain and not room.drain
    says: The vault is said to have a trapped drain, yet it has no drain.
  more-exits-than-doors:
    doubts: vault.exits
    when: vault.exits > 1 and room.level in [ground, upper] and not room.interior_door and not room.exterior_door
    says: The room is said to have several ways out, yet it has no door.
  cool-with-too-little-air:
    doubts: vault.highest_temperature
    when: vault.highest_temperature <= 40 degC and (not room.ventilation_adequate or no_air_flows)
    says: The vault is said to stay cool, yet its ventilation does not carry off the losses.
  sized-vents-that-fall-short:
    doubts: vault.vents_sized_by_losses
    when: vault.vents_sized_by_losses and not room.ventilation_adequate
    says: The vents are said to be sized from the losses, yet the ventilation does not carry them off.
  low-inlet-with-only-high-vents:
    doubts: vault.inlet_height
    when: room.vent_arrangement is high and not claimed(room.vent_ducts) and
      (vault.inlet_height <= 1 m or vault.inlet_height < room.height / 2)
    says: The fresh-air inlet is said to end low down, yet all the vents are in or near the roof.
  below-ground-with-no-depth:
    doubts: vault.depth
    when: room.level in [basement, underground] and vault.depth <= 0 m or
      room.level is underground and vault.depth < room.height / 2
    says: The room is said to be below ground, yet its floor is not deep enough for that. Give the depth of the floor, not the roof.
  lobby-with-no-exit:
    doubts: vault.exit_lobby
    when: vault.exit_lobby and (vault.exits < 1 or vault.exits < 2 and (vault.stair_lobby or vault.opens_to_stair))
    says: A way out is said to lead outside through a lobby of its own, yet the room has none, or its only one leads to a stair.
  no-lobby-with-vents:
    doubts: vault.stair_lobby
    when: not vault.stair_lobby and (vault.lobby_vent_area > 0 m2 or vault.lobby_smoke_control)
    says: No lobby is said to lead to a stair, yet its vents or fans are described.
  short-walk-in-a-long-room:
    doubts: vault.escape_distance
    when: vault.exits < 1 or 2 * vault.exits * vault.escape_distance < max(room.width, room.length) or
      vault.exits < 2 and vault.escape_distance < min(room.width, room.length)
    says: The walk to an exit is said to be shorter than the room's size and its number of exits allow.
  smoke-tight-with-gaps:
    doubts: vault.doors_smoke_tight
    when: vault.doors_smoke_tight and not room.door_tight_fitting
    says: The doors are said to keep smoke in, yet one does not fit its frame tightly.

  # electrical
  sealed-cables-with-open-penetrations:
    doubts: electrical.cables_flame_tested
    when: electrical.cables_flame_tested and room.penetration_rating <= 0 min
    says: The cables are said to be sealed at fire barriers, yet a penetration is open.

  # guarding
  safe-from-damage-on-the-move:
    doubts: guarding.exposed_to_damage
    when: not guarding.exposed_to_damage and any(transformers.special_use is mobile mining)
    says: Nothing is said to be able to hit a unit, yet one is part of mobile mining plant.
  watched-but-unstaffed:
    doubts: guarding.entrance_watched
    when: guarding.entrance_watched and not substation.staffed
    says: Each entrance is said to be watched at all times, yet nobody is stationed there.
  barrier-of-no-height:
    doubts: guarding.barrier
    when: guarding.barrier is not none and guarding.fence_height <= 0 m
    says: The installation is said to be enclosed, yet its fence or wall has no height.
  height-of-no-barrier:
    doubts: guarding.fence_height
    when: guarding.fence_height > 0 m and guarding.barrier is none
    says: A fence is given a height, yet nothing is said to enclose the installation.
  fence-past-the-boundary:
    doubts: guarding.fence_to_enclosures
    when: any(exposures.kind is boundary and exposures.distance + 0.1 m < guarding.fence_to_enclosures)
    says: &past_the_boundary The fence is said to stand further from a unit than the boundary does.
  live-parts-fenced-past-the-boundary:
    doubts: guarding.fence_distance
    # Live parts may stand back from the edge of their tank.
    when: any(exposures.kind is boundary and not transformers.enclosed and
      exposures.distance + 4 m < guarding.fence_distance)
    says: *past_the_boundary
  entrance-higher-than-the-room:
    doubts: guarding.entrance_height
    when: indoors and guarding.entrance_height > room.height
    says: The entrance is said to be higher than the room.

  # substation
  open-air-kind-under-cover:
    doubts: substation.kind
    when: open_air_kind and (indoors or room.level in [upper, basement, underground])
    says: The substation is said to be of an open-air kind, yet its units are indoors or underground.
  enclosed-kind-in-the-open:
    doubts: substation.kind
    when: substation.kind is compact enclosed and outdoors and not claimed(room.level is underground)
    says: The substation is said to be enclosed, yet its units are outdoors.
  unshared-kind-under-homes:
    doubts: substation.kind
    when: substation.kind is not shared and indoors and (building.use is residential or building.sleeping_above)
    says: The substation is not said to share its premises, yet people live in its building.
  unstaffed-but-watched:
    doubts: substation.staffed
    when: not substation.staffed and guarding.entrance_watched
    says: Nobody is said to be stationed there, yet a qualified person watches each entrance at all times.
  partition-between-units-that-touch:
    doubts: substation.unit_partition_rating
    when: substation.unit_partition_rating > 0 min and units_touch
    says: The units are said to be parted by a rated wall, yet they touch.
  partition-nearer-than-any-wall:
    doubts: substation.unit_partition_rating
    when: substation.unit_partition_rating > 0 min and
      any(transformers.clearance_to_units + 0.1 m < transformers.clearance_to_walls)
    says: The units are said to be parted by a rated wall, yet one is nearer to the next than to any wall.
  screen-between-units-that-touch:
    doubts: substation.units_screened
    when: substation.units_screened and units_touch
    says: The units are said to be screened from each other, yet they touch.
  aisle-wider-than-the-room:
    doubts: substation.aisle_width
    when: indoors and substation.aisle_width > min(room.width, room.length)
    says: The narrowest aisle is said to be wider than the room.
  aisle-higher-than-the-room:
    doubts: substation.aisle_height
    when: indoors and substation.aisle_height > room.height
    says: The aisles are said to be higher than the room.

  # firefighting
  class-a-extinguisher-of-none:
    doubts: firefighting.extinguisher_class_a
    when: firefighting.extinguisher_class_a > 0 and not firefighting.portable_extinguishers
    says: A portable extinguisher is given a rating, yet the site is said to have none.
  rated-extinguisher-of-none:
    doubts: firefighting.extinguisher_class_b
    when: firefighting.extinguisher_class_b > 0 and not firefighting.portable_extinguishers
    says: A portable extinguisher is given a rating, yet the site is said to have none.
  near-extinguisher-of-none:
    doubts: firefighting.extinguisher_distance
    when: not firefighting.portable_extinguishers
    says: A portable extinguisher is given a distance, yet the site is said to have none.
  hoses-with-no-water:
    doubts: firefighting.hose_cooling
    when: firefighting.hose_cooling and (firefighting.hose_flow < 20 L/min or no_water)
    says: Hose lines are said to cool the units, yet the supply gives them next to no water.

  # utility
  utility-with-no-network:
    doubts: utility.exclusive_control
    when: utility.exclusive_control and not utility.network_substation
    says: A utility alone is said to control it, yet no network operator owns or runs it.
  utility-with-a-customers-duty:
    doubts: utility.exclusive_control
    when: utility.exclusive_control and (customers_process or any(transformers.special_use in [mobile mining, sign lighting]))
    says: A utility alone is said to control it, yet a unit is part of a customer's own process.
  own-building-with-a-crowd: {doubts: utility.own_building, when: utility.own_building and more_than_a_substation, says: *too_large}

  # spills
  tight-yet-leaking:
    doubts: spills.containment_tight
    when: spills.containment_tight and (not vault.liquid_tight or yard.open_drains)
    says: The containment is said to be oil-tight, yet its floor does not hold liquid, or an open drain carries it off.
  contingency-with-no-plan:
    doubts: spills.contingency_plan
    when: spills.contingency_plan and spills.plan is none
    says: The spill plan is said to hold a contingency plan, yet there is no spill plan.
  resources-with-no-plan:
    doubts: spills.resources_committed
    when: spills.resources_committed and spills.plan is none
    says: The spill plan is said to commit resources, yet there is no spill plan.
  impracticable-with-no-plan:
    doubts: spills.containment_impracticable
    when: spills.containment_impracticable and spills.plan is none
    says: The spill plan is said to explain why containment is not practicable, yet there is no spill plan.

  # pcb
  not-commercial-beside-people:
    doubts: pcb.near_commercial_building
    when: not pcb.near_commercial_building and not claimed(building.use is industrial or substation.staffed) and
      any(exposures.kind in [building, opening] and exposures.habitable and exposures.distance <= 30 m)
    says: >-
      No commercial building is said to be near, yet one that people live or work in is listed within 30 m, and the
      site is not said to be industrial or staffed.

  # yard
  unit-nearer-than-the-yard-says:
    doubts: yard.distance_to_structures
    when: any(transformers.clearance_to_units + 0.1 m < yard.distance_to_structures)
    says: A unit's clearance to the next is less than the yard's distance to the nearest structure or unit.
  wall-nearer-than-the-yard-says:
    doubts: yard.distance_to_structures
    when: outdoors and not yard.firewall and any(transformers.clearance_to_walls + 0.1 m < yard.distance_to_structures)
    says: A unit's clearance to a wall is less than the yard's distance to the nearest structure.
  pad-that-drains-toward-a-building:
    doubts: yard.base
    when: yard.base is draining pad and not yard.drains_away
    says: The pad is said to drain away from structures, yet leaking liquid would pool or run toward a building.
  ground-that-falls-away-from-a-roof:
    doubts: yard.drains_away
    when: yard.drains_away and (room.level is roof or any(transformers.on_roof))
    says: Leaking liquid is said to run away from every building, yet the units stand on one.
  stone-bed-with-an-open-drain:
    doubts: yard.base
    when: yard.base is curbed stone and yard.open_drains
    says: The units are said to stand in a curbed bed of stone, yet an open drain could carry the liquid off.

  # transformers
  alone-beside-another:
    doubts: transformers.count
    # One that is said to be 5 m off or more is taken to stand elsewhere.
    when: indoors and sum(1) == 1 and transformers.clearance_to_units < 5 m and
      not claimed(substation.unit_partition_rating > 0 min)
    says: One unit is listed, yet another stands near it, and no rated wall is said to part them. List every unit in the room.
  dry-with-liquid:
    doubts: transformers.insulation
    when: not common.liquid and transformers.liquid_volume > 0 L
    says: The unit is said to be dry, yet it holds liquid.
  dry-with-pcbs:
    doubts: transformers.insulation
    when: not common.liquid and transformers.pcb_content >= 500 ppm
    says: The unit is said to be dry, yet its liquid is given a content of PCBs.
  safer-liquid-that-flashes:
    doubts: transformers.insulation
    when: (common.high_fire_point or transformers.insulation is nonflammable) and flashes_like_oil
    says: The liquid is said to be an ester, a silicone or nonflammable, yet it flashes as mineral oil does.
  nonflammable-liquid-that-burns:
    doubts: transformers.insulation
    when: transformers.insulation is nonflammable and (transformers.flash_point < 400 degC or not transformers.non_propagating)
    says: The liquid is said to be nonflammable, yet it has a flash point or goes on burning.
  too-small-for-its-liquid:
    doubts: transformers.rating
    when: transformers.liquid_volume > 2000 L + 100 L/kVA * transformers.rating
    says: The unit is said to be far smaller than any that holds so much liquid.
  low-side-above-high-side:
    doubts: transformers.primary_voltage
    when: transformers.secondary_voltage > transformers.primary_voltage
    says: The rated voltage is below that of the low side. For a step-up unit too, give that of the high side.
  below-its-voltage-to-ground:
    doubts: transformers.primary_voltage
    when: transformers.voltage_to_ground > 1.1 * max(transformers.primary_voltage, 1000 V)
    says: The rated voltage is below the voltage to ground.
  too-large-for-its-voltage:
    doubts: transformers.primary_voltage
    # The first is about 11,500 A on the high side, which is 8 MVA at 400 V.
    when: transformers.rating > 20 kA * transformers.primary_voltage or
      transformers.primary_voltage <= 1000 V and transformers.liquid_volume > 10000 L
    says: The unit is said to be far larger than any of so low a voltage. Give that of the high side.
  liquid-filled-with-none:
    doubts: transformers.liquid_volume
    when: common.liquid and transformers.liquid_volume <= 0 L
    says: The unit is said to hold no liquid, yet it is liquid-filled.
  too-little-liquid-for-its-rating:
    doubts: transformers.liquid_volume
    # A unit's size grows as the 0.75 power of its rating. This floor is 72 L at 1500 kVA.
    when: common.liquid and 0 L < transformers.liquid_volume < 0.3 L * (transformers.rating / 1 kVA) ** 0.75
    says: The unit is said to hold far less liquid than any of its rating does.
  listed-mineral-oil:
    doubts: transformers.liquid_listed
    when: transformers.liquid_listed and transformers.insulation is mineral oil
    says: The liquid is said to be listed as less-flammable, yet it is mineral oil.
  listed-liquid-that-flashes:
    doubts: transformers.liquid_listed
    when: transformers.liquid_listed and flashes_like_oil
    says: The liquid is said to be listed as less-flammable, yet it flashes as mineral oil does.
  approved-mineral-oil:
    doubts: transformers.liquid_approved
    when: transformers.liquid_approved and transformers.insulation is mineral oil
    says: The liquid is said to be approved as less-flammable, yet it is mineral oil.
  approved-liquid-that-flashes:
    doubts: transformers.liquid_approved
    when: transformers.liquid_approved and flashes_like_oil
    says: The liquid is said to be approved as less-flammable, yet it flashes as mineral oil does.
  approved-but-not-listed:
    doubts: transformers.liquid_approved
    when: transformers.liquid_approved and not transformers.liquid_listed
    says: The liquid is said to be approved as less-flammable, yet not listed as such. An insurer's approval is a listing.
  mineral-oil-that-hardly-flashes:
    doubts: transformers.flash_point
    when: transformers.insulation is mineral oil and transformers.flash_point > 250 degC
    says: The liquid is given the flash point of an ester or a silicone, yet it is mineral oil.
  non-propagating-mineral-oil:
    doubts: transformers.non_propagating
    when: transformers.non_propagating and transformers.insulation is mineral oil
    says: The liquid is said to be non-propagating, yet it is mineral oil.
  untested-with-a-low-result:
    doubts: transformers.pcb_content
    when: transformers.pcb_untested and transformers.pcb_content < 500 ppm
    says: The unit is said to hold little PCB, yet no test or record is said to give its content.
  enclosed-with-bare-parts:
    doubts: transformers.enclosed
    when: transformers.enclosed and transformers.live_parts_over_working_space
    says: The unit is said to be fully enclosed, yet it has unguarded live parts.
  enclosed-with-low-bare-parts:
    doubts: transformers.enclosed
    when: transformers.enclosed and transformers.live_part_height < 50 m # a greater height is taken to mean that there is none
    says: The unit is said to be fully enclosed, yet an exposed live part is given a height.
  weatherproof-but-wet:
    doubts: transformers.weatherproof
    when: transformers.weatherproof and not transformers.drip_protected
    says: The unit is said to be weatherproof, yet liquid can fall on its windings.
  dry-in-the-rain:
    doubts: transformers.drip_protected
    when: transformers.drip_protected and outdoors and not transformers.weatherproof
    says: No liquid is said to fall on the unit's windings, yet it stands outdoors with no weatherproof enclosure.
  barrier-on-a-bare-wall:
    doubts: transformers.fire_barrier
    when: transformers.fire_barrier and transformers.mounting_wall is combustible
    says: A barrier is said to shield combustibles, yet the unit hangs on a combustible wall that has none.
  clear-of-what-is-stored:
    doubts: transformers.clearance_to_combustibles
    when: room.combustibles_stored and transformers.clearance_to_combustibles > room.width + room.length
    says: Combustibles are stored in the room, yet the unit is said to be further from them than the room allows.
  clear-of-a-listed-combustible:
    doubts: transformers.clearance_to_combustibles
    when: exposures.construction is combustible and not straight_above_or_below and
      exposures.distance + 0.02 m < transformers.clearance_to_combustibles
    says: Something combustible is listed nearer to the unit than its clearance to combustibles.
  clear-of-the-wall-it-hangs-on:
    doubts: transformers.clearance_to_combustibles
    when: transformers.mounting_wall is combustible and
      transformers.clearance_to_combustibles > min(transformers.clearance_to_walls + 0.1 m, 1 m)
    says: The unit is said to be clear of combustibles, yet it hangs on a combustible wall.
  clear-of-a-combustible-room:
    doubts: transformers.clearance_to_combustibles
    when: combustible_room and transformers.clearance_to_combustibles > room.width + room.length
    says: The room is combustible, yet the unit is said to be further from combustibles than the room allows.
  clear-of-combustible-walls:
    doubts: transformers.clearance_to_combustibles
    when: combustible_room and transformers.clearance_to_combustibles > transformers.clearance_to_walls + 0.1 m and
      not claimed(room.construction in [concrete, masonry] or transformers.mounting_wall in [noncombustible, insulated, shielded])
    says: The room is combustible, yet the unit is said to be further from combustibles than from its walls.
  clear-of-a-combustible-ceiling:
    doubts: transformers.vertical_clearance_to_combustibles
    when: combustible_room and (transformers.vertical_clearance_to_combustibles > room.height or
      transformers.vertical_clearance_to_combustibles + transformers.height > room.height + 0.1 m)
    says: The room is combustible, yet the unit's clearance above is said to be more than the room's height allows.
  clear-of-combustible-eaves:
    doubts: transformers.vertical_clearance_to_combustibles
    when: exposures.construction is combustible and exposures.overhangs and
      transformers.vertical_clearance_to_combustibles > exposures.height
    says: Combustible eaves reach over the unit, yet its clearance above is said to be more than their height.
  clear-of-a-combustible-canopy-or-roof:
    doubts: transformers.vertical_clearance_to_combustibles
    when: exposures.construction is combustible and exposures.distance <= 0 m and
      (exposures.height < 0.1 m and transformers.vertical_clearance_to_combustibles > 0.02 m or
      exposures.vertical_clearance > 0 m and
      exposures.vertical_clearance + 0.02 m < transformers.vertical_clearance_to_combustibles)
    says: Something combustible is straight above or below the unit, and nearer than its vertical clearance.
  clear-of-walls-in-a-smaller-room:
    doubts: transformers.clearance_to_walls
    when: 2 * transformers.clearance_to_walls >= min(room.width, room.length) or
      2 * transformers.clearance_to_walls + transformers.width > max(room.width, room.length) + 0.1 m
    says: The unit's clearance to the walls leaves no space for it in the room.
  clear-of-a-listed-wall:
    doubts: transformers.clearance_to_walls
    when: exposures.kind is building and not at_another_level and
      exposures.distance + 0.1 m < transformers.clearance_to_walls
    says: A building is listed nearer to the unit than its clearance to walls.
  no-vents-yet-blocked:
    doubts: transformers.ventilated
    when: not transformers.ventilated and (transformers.vents_blocked or transformers.required_clearance > 0 m)
    says: The unit is said to have no vents, yet its vents are said to be blocked, or to need a clearance.
  hollow-space-outdoors:
    doubts: transformers.access
    when: transformers.access is hollow space and (outdoors or transformers.pad_mounted)
    says: The unit is said to be in a hollow space of a building, yet it stands outdoors or on a pad.
  within-reach-up-high:
    doubts: transformers.access
    when: transformers.access is readily accessible and transformers.enclosure_height >= 8 ft
    says: The unit is said to be readily accessible, yet it is too high to reach without a ladder.
  out-of-reach-on-the-floor:
    doubts: transformers.access
    when: transformers.access is "in the open" and (transformers.pad_mounted or transformers.enclosure_height <= 0 m)
    says: The unit is said to be out of reach, yet it stands on the floor or on a pad.
  flue-without-a-vent:
    doubts: transformers.relief_vent_piped
    when: transformers.relief_vent_piped and not transformers.relief_vent
    says: The relief vent is said to be piped outside, yet the unit has none.
  plinth-of-no-height:
    doubts: transformers.on_plinth
    when: transformers.on_plinth and transformers.enclosure_height <= 0 m
    says: The unit is said to stand on a plinth, yet its underside is on the floor.
  large-for-a-small-duty:
    doubts: transformers.special_use
    when: power_limited and (transformers.rating > 2 kVA or transformers.primary_voltage > 1000 V) or
      lamp_or_meter_duty and transformers.rating > 10 kVA or small_duty and transformers.rating > 112.5 kVA
    says: The unit is said to serve only instruments, controls, signals or lamps, yet it is rated as a power unit.
  large-for-a-machine:
    doubts: transformers.special_use
    when: transformers.special_use in ["X-ray", electrostatic coating] and transformers.rating > 1000 kVA
    says: The unit is said to be part of an X-ray or coating machine, yet it is rated far above any such unit.
  mining-in-a-building:
    doubts: transformers.special_use
    when: transformers.special_use is mobile mining and (common.shared_use or building.sleeping_above)
    says: The unit is said to be part of mobile mining plant, yet it is in a building with another use.
  mining-on-an-inside-floor:
    doubts: transformers.special_use
    when: transformers.special_use is mobile mining and (room.level in [basement, upper] or building.storeys > 2)
    says: The unit is said to be part of mobile mining plant, yet it is in a building with several floors.
  machine-part-on-a-pad:
    doubts: transformers.special_use
    when: part_of_a_machine and distribution_unit or transformers.special_use is research and transformers.networked
    says: The unit is said to be part of a machine or a test rig, yet it is a distribution unit.
  small-duty-on-a-pad:
    doubts: transformers.special_use
    when: small_duty and distribution_unit
    says: The unit is said to serve only instruments, controls, signals or lamps, yet it is a distribution unit.
  safeguarded-but-bare:
    doubts: transformers.contact_safeguards
    when: transformers.contact_safeguards and not (transformers.enclosed or transformers.screened or room.qualified_access_only)
    says: People are said to be kept from live parts, yet the unit is open and unscreened, and anyone can get in.
  leaks-to-the-ground-from-a-floor:
    doubts: transformers.leaks_drain_to_ground
    when: transformers.leaks_drain_to_ground and room.level in [upper, roof]
    says: Leaks are said to drain to the ground, yet the unit is on an upper floor or a roof.
  safe-egress-with-no-way-out:
    doubts: transformers.safe_egress
    when: transformers.safe_egress and (vault.exits < 1 or not vault.opens_from_inside)
    says: People are said to have a safe way out, yet there is no exit, or its door does not open from inside.
  aloft-yet-low:
    doubts: transformers.enclosure_height
    when: transformers.enclosure_height >= 8 ft and (transformers.pad_mounted or transformers.live_part_height < 8 ft or
      transformers.access is readily accessible or
      indoors and transformers.enclosure_height > room.height and not claimed(transformers.access is hollow space))
    says: The unit is said to be high up, yet it is on a pad, within reach, or in a lower room.
  live-parts-above-the-ceiling:
    doubts: transformers.live_part_height
    when: indoors and transformers.live_part_height > room.height
    says: The live parts are said to be higher than the room.
  space-deeper-than-the-room:
    doubts: transformers.working_space_depth
    when: indoors and (transformers.working_space_depth ** 2 > room.width ** 2 + room.length ** 2 or
      transformers.working_space_depth ** 2 + transformers.working_space_width ** 2 > room.width ** 2 + room.length ** 2)
    says: The working space is said to be deeper than the room allows.
  space-wider-than-the-room:
    doubts: transformers.working_space_width
    when: indoors and transformers.working_space_width ** 2 > room.width ** 2 + room.length ** 2
    says: The working space is said to be wider than the room allows.
  pad-mount-of-a-power-station:
    doubts: transformers.pad_mounted
    when: transformers.pad_mounted and (transformers.rating > 20 MVA or transformers.primary_voltage > 69 kV)
    says: The unit is said to be a pad-mounted distribution transformer, yet it is rated far above any such unit.
  fused-with-no-fuse:
    doubts: transformers.current_limiting_fuse
    when: transformers.current_limiting_fuse and not pcb.high_current_protection
    says: The unit is said to have a current-limiting fuse, yet nothing is said to clear a high-current fault.
  space-where-something-stands:
    doubts: transformers.side_clearance
    when: exposures.kind is not boundary and (exposures.kind is opening or not at_another_level) and
      exposures.distance + 0.02 m < transformers.side_clearance or
      exposures.firewall_clearance + 0.02 m < transformers.side_clearance
    says: Something is listed nearer to the unit than the clear space at its sides and back.
  space-where-a-wall-stands:
    doubts: transformers.side_clearance
    when: transformers.clearance_to_walls + 0.02 m < transformers.side_clearance or
      transformers.clearance_to_units + 0.02 m < transformers.side_clearance or
      transformers.clearance_to_combustibles + 0.02 m < transformers.side_clearance
    says: A wall, another unit or a combustible is nearer to the unit than the clear space at its sides and back.
  on-a-wall-and-a-pad:
    doubts: transformers.mounting_wall
    when: transformers.mounting_wall is not none and (transformers.pad_mounted or transformers.clearance_to_walls > 1 m)
    says: The unit is said to hang on a wall, yet it stands on a pad or well clear of every wall.
  surface-too-small-for-its-liquid:
    doubts: transformers.sprayed_area
    # No shape holds 1,000 L under less than 3.8 m2 of top and sides. This floor is 3 m2.
    when: transformers.sprayed_area < 0.03 m2 * (transformers.liquid_volume / 1 L) ** 0.667
    says: The unit's top and sides are said to be too small to hold its liquid.
  own-bund-that-leaks:
    doubts: transformers.own_bund_volume
    when: transformers.own_bund_volume > 0 L and (leaking or yard.open_drains)
    says: The unit's bund is given a volume, yet it is said not to hold liquid, or an open drain could carry the liquid off.
  on-the-ground-upstairs:
    doubts: transformers.elevation
    when: transformers.elevation < 1.9 m and room.level in [upper, roof] or transformers.elevation <= 0 m and transformers.on_roof or
      hung_up and room.level is ground and transformers.elevation < transformers.enclosure_height
    says: The unit is said to be lower above the building's base than the floor, roof, bracket or hanger that carries it.
  lighter-than-its-liquid:
    doubts: transformers.weight
    when: common.liquid and transformers.weight < 7 kN * transformers.liquid_volume / 1000 L
    says: The unit is said to weigh less than its liquid alone does.
  lighter-than-its-rating:
    doubts: transformers.weight
    when: transformers.weight < 0.02 kN * (transformers.rating / 1 kVA) ** 0.75 # 360 kg at 1000 kVA
    says: The unit is said to weigh far less than any of its rating does.
  anchored-with-no-capacity:
    doubts: transformers.anchored
    when: transformers.anchored and transformers.anchorage_capacity <= 0 kN
    says: The unit is said to be anchored, yet its anchorage holds nothing.
  capacity-with-no-anchors:
    doubts: transformers.anchorage_capacity
    when: not transformers.anchored and transformers.anchorage_capacity > 0 kN
    says: The unit is given an anchorage capacity, yet it is not anchored.

  # exposures
  habitable-plant:
    doubts: exposures.kind
    when: exposures.kind in [transformer, equipment, boundary] and exposures.habitable or
      exposures.kind in [transformer, boundary] and exposures.overhangs
    says: It is said to be plant or a boundary, yet people can live or work in it, or it has eaves or a roof.
  habitable-with-no-headroom:
    doubts: exposures.height
    when: exposures.kind is building and exposures.habitable and 0.1 m <= exposures.height < 1.5 m and room.level is ground
    says: People are said to live or work in it, yet it is too low to stand in.
  far-off-yet-overhead:
    doubts: exposures.distance
    when: exposures.overhangs and exposures.distance > 5 m
    says: It is said to stand well away from the unit, yet its eaves or roof reach over it.
  far-off-beside-a-combustible:
    doubts: exposures.distance
    when: unlisted_combustible
    says: &unlisted A combustible is said to stand right beside the unit, yet nothing so near is listed. List it.
  bund-far-off-beside-a-combustible:
    doubts: exposures.distance_from_containment
    when: unlisted_combustible
    says: *unlisted
  far-off-beside-a-wall:
    doubts: exposures.distance
    when: unlisted_wall
    says: &unlisted_wall A wall is said to stand nearer to the unit than anything that is listed. List it.
  bund-far-off-beside-a-wall:
    doubts: exposures.distance_from_containment
    when: unlisted_wall
    says: *unlisted_wall
  bund-inside-its-margin:
    doubts: exposures.distance_from_containment
    when: transformers.containment_margin > 0 m and
      exposures.distance_from_containment > max(exposures.distance - transformers.containment_margin, 0 m) + 0.1 m
    says: The containment is said to be further from it than the unit's distance and containment_margin allow.
  firewall-under-the-eaves:
    doubts: exposures.firewall_rating
    when: exposures.firewall_rating > 0 min and (exposures.overhangs or exposures.distance <= 0 m)
    says: A firewall is said to hide it, yet it touches the unit or reaches over it.
  screen-under-the-eaves:
    doubts: exposures.screened
    when: exposures.screened and (exposures.overhangs or exposures.distance <= 0 m)
    says: A screen is said to hide it, yet it touches the unit or reaches over it.
  reach-of-a-lower-wall:
    doubts: exposures.firewall_above
    when: transformers.height + exposures.firewall_above > exposures.firewall_height + 0.1 m
    says: The firewall is said to reach further above the unit than its own height allows.
  clearance-past-what-it-hides:
    doubts: exposures.firewall_clearance
    when: exposures.firewall_clearance > exposures.distance
    says: The firewall is said to stand further from the unit than what it hides.
  spray-with-no-supply:
    doubts: exposures.wall_spray_density
    when: exposures.wall_spray_density > 0 mm/min and (firefighting.spray_flow < 20 L/min or no_water)
    says: The face is said to have water spray, yet the supply gives it next to no water.
  facing-away-from-inside-the-bund:
    doubts: exposures.faces_away
    when: exposures.faces_away and exposures.distance_from_containment <= 0 m
    says: The opening is said to face away from the unit and its bund, yet the bund reaches it.

  # equipment
  in-the-yard-at-roof-height:
    doubts: equipment.indoors
    when: not equipment.indoors and equipment.elevation >= building.height and
      equipment.kind in [switchgear, control panel, battery rack, generator]
    says: The item is said to be in the yard, yet it stands as high as the building's roof. One on the roof counts as indoors.
  rigid-on-a-flexible-frame:
    doubts: equipment.mounting
    when: equipment.mounting is rigid and equipment.survey.support >= 7.5
    says: The item is said to be rigidly mounted, yet its survey finds its support doubtful or flexible.
  equipment-anchored-with-no-capacity:
    doubts: equipment.anchored
    when: equipment.anchored and equipment.anchorage_capacity <= 0 kN
    says: The item is said to be anchored, yet its anchorage holds nothing.
  equipment-capacity-with-no-anchors:
    doubts: equipment.anchorage_capacity
    when: not equipment.anchored and equipment.anchorage_capacity > 0 kN
    says: The item is given an anchorage capacity, yet it is not anchored.

unbelied:
  ratings:
    why: >-
      A rating comes from a test of that one element. The model gives no material or thickness for these, and a weak
      element is judged by its own rating, not by lowering another's.
    facts: [room.damper_rating, room.penetration_rating, vault.duct_rating, electrical.supply_enclosure_rating,
      electrical.switchboard_penetration_rating, electrical.supply_wiring, exposures.fire_rating,
      building.boundary_wall_ignition_time, room.switchgear_partition_rating]
  dimensions:
    why: Each is a measurement that no other fact can show to be too favourable.
    facts: [room.floor_thickness, room.sill_height, room.wall_strength,
      vault.airflow, vault.lobby_vent_area, transformers.steel_barrier, firefighting.spray_flow,
      compartments.length, compartments.width, building.wall_length, equipment.elevation,
      firefighting.hose_flow, firefighting.water_duration, transformers.roof_covering_reach,
      exposures.roof_covering_depth, exposures.wall_spray_past_containment, exposures.wall_spray_height,
      exposures.firewall_beyond]
  fittings:
    why: Each says that one thing is fitted, or how it works. The model describes that thing nowhere else.
    facts: [room.detection, room.door_locked, room.door_opening_angle, room.door_self_closing, room.door_tight_fitting,
      room.vents_covered, vault.ventilation_separate, vault.ventilation_stops, vault.lobby_smoke_control,
      electrical.cables_covered, electrical.voltage_signs, guarding.damage_protection, guarding.danger_signs,
      guarding.warning_signs, firefighting.foam, spills.other_measures, transformers.caution_sign,
      transformers.disconnect, transformers.disconnect_location_marked, transformers.disconnect_lockable,
      transformers.enclosure_locked, transformers.gas_absorber, transformers.metal_enclosed, transformers.relief_vent,
      transformers.screened, transformers.tamper_resistant, transformers.anchor_type, transformers.mounting,
      transformers.cable_entry, equipment.anchor_type, exposures.firewall_concrete]
  nameplate:
    why: Each is read from the nameplate, a device or a conductor, and every value of it goes with any unit that the model allows.
    facts: [transformers.impedance, transformers.insulation_class, transformers.phases, transformers.secondary_voltage,
      transformers.step_up, transformers.networked, transformers.thermal_protection, transformers.primary_device,
      transformers.primary_protection, transformers.secondary_device, transformers.secondary_protection,
      transformers.secondary_ampacity]
  papers-and-practice:
    why: Each rests on a document, a decision or a way of working, and nothing that is built shows it.
    facts: [utility.land, spills.plan, spills.monitoring, spills.past_spills, spills.response_plan, pcb.inspections,
      transformers.listing_restrictions_met, transformers.supervised, transformers.serviced_live, substation.aisle_use,
      compartments.hazard]
  a-vault-called-for:
    why: It adds the authority's demand. Each pack works out for itself whether its code asks for a vault, whatever this says.
    facts: [vault.required]
  beyond-the-model:
    why: Each is about a part of the site or its surroundings that no other fact describes.
    facts: [electrical.emergency_switchboard, electrical.exposed_to_vehicles, pcb.food_at_risk, spills.buried_oil,
      vault.combustible_dust, transformers.live_parts_over_working_space, equipment.kind,
      equipment.hazardous_contents, vault.opens_to_stair, building.combustibles_temperature,
      transformers.working_space_condition]
  an-exposed-face:
    why: >-
      No fact says which exposure, if any, is the building that the file describes. A combustible that stands nearer
      than a listed face may be something else.
    facts: [exposures.construction, exposures.habitable]
  the-worse-holds:
    why: Where the listed exposures show less than this says, the worse of the two is used.
    facts: [yard.firewall]
  structural-design:
    why: Each is a choice or a result of the structural design, which the model does not work out a second time.
    facts: [building.ductility_factor, building.overstrength_factor, building.dynamic_analysis, building.isolated_or_damped,
      building.lateral_capacity]
  hazard-maps:
    why: Each is read from a map or a site study. The maps of different years disagree, so one figure cannot refute another.
    facts: [site.pga, site.acceleration_zone, site.velocity_zone, site.spectrum_includes_soil,
      site.spectral_acceleration.sa_0_5, site.spectral_acceleration.sa_1_0,
      site.spectral_acceleration.sa_2_0, site.spectral_acceleration.sa_5_0]
