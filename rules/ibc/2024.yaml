format: 1
id: ibc
edition: 2024
title: International Building Code, transformer rooms
short_title: IBC 2024
aliases: [International Building Code]
place: US
in_force: [US]
not_in_force: [US-CA, US-DC]
scope: >-
  What chapters 4, 5, 9 and 10 ask of a room that holds transformers. The code leaves the room's fire rating to
  `nfpa-70`. It says nothing of outdoor units. States and cities adopt editions in their own time, and amend them.
source: IBC 2024, read in a public copy of the text that the US General Services Administration adopts unamended
uses: {nec: "nfpa-70:2023"}
applies: indoors

rules:
  - id: room-sprinklers
    clause: 903.3.1.1.1
    covers: ["403.3", 903.3.1.1, 903.3.1.1.1 Item 2, 903.3.1.1.1 Item 3]
    topic: suppression
    basis: text
    says: In a sprinklered or high-rise building the room must have sprinklers, or else smoke detection and a 2 h enclosure.
    note: >-
      The building's sprinklers are taken to be an NFPA 13 system that the code calls for. The ratings of the openings are
      those that 714.4.1.2 and Tables 716.1(2) and 717.3.2.1 give for a 2 h fire barrier, whose fire doors close by themselves.
    applies: building.sprinklered or high_rise
    require: sprinklers and building.sprinklered
    exceptions:
      2 h room: two_hour_room and common.doors_rated(90 min) and common.dampers_rated(90 min) and common.seals_rated(2 h) and
        (room.door_self_closing or not room.interior_door) and building.sprinklered
    review:
      when: two_hour_room or other_system or smoke_detection and little_to_burn or not building.sprinklered
      ask: >-
        Ask the fire code official whether sprinklers may be left out. The room has weaker openings than a 2 h barrier
        needs, or another kind of suppression, or may count as wholly noncombustible. Or this is a high-rise building with no
        sprinklers, which only a few kinds may be.
    terms:
      two_hour_room: smoke_detection and room.fire_rating >= 2 h
      little_to_burn:
        says: a noncombustible room with no liquid that burns and no combustible stores
        means: room.surroundings is not combustible and not room.combustibles_stored and not any(common.liquid_can_burn)

  - id: high-rise-detector
    clause: 907.2.13.1.1
    covers: [907.2.13, 202 High-rise building]
    topic: detection
    basis: text
    says: In a high-rise building, a room without sprinklers must have a smoke detector that sets off the building's alarm.
    note: The code measures 75 ft from the lowest access for fire vehicles. The escape height stands in for that.
    applies: high_rise
    require: sprinklers or alarmed
    review: {when: room.suppression is water spray, ask: Ask the fire code official whether water spray counts as sprinklers.}
    terms:
      high_rise: {says: a high-rise building, means: high_floor and not claimed(building.storeys <= 1)}
      high_floor: building.escape_height > 75 ft
      alarmed: smoke_detection and vault.on_building_alarm

  - id: emergency-lighting
    clause: "1008.3"
    topic: access
    basis: text
    says: An electrical equipment room must have lighting that comes on by itself if the power fails.
    require: firefighting.emergency_lighting
    review:
      when: not in_vault
      ask: Provide emergency lighting, unless the unit stands in a space that is not an electrical equipment room.

  - id: vault-doors
    clause: 1010.2.8.2 sentence 1
    covers: [1010.2.8.2 sentence 3]
    topic: doors
    basis: text
    says: A transformer vault's exit doors must have panic or fire exit hardware, and swing toward the way out.
    applies: in_vault and nec.personnel_door
    require: hardware and room.door_opens_outward

  - id: switchgear-doors
    clause: 1010.2.8.2 sentence 2
    topic: doors
    basis: text
    says: >-
      A door less than 25 ft from the working space of switchgear rated 800 A or more must swing toward the way out, and
      have no latch or lock but panic or fire exit hardware.
    applies: room.switchgear is same room
    require: hardware and room.door_opens_outward
    review: >-
      Confirm that the switchgear is rated below 800 A, or that its working space is 25 ft or more from the doors, or that
      the doors swing outward and have no latch or lock at all.

  - id: stair-door
    clause: "1023.4"
    topic: access
    basis: text
    says: The room must not open into an interior exit stairway, since only normally occupied spaces may.
    applies: room.interior_door
    require: not vault.opens_to_stair
    review: {when: not in_vault, ask: The door may stay only if the space that holds the unit is normally occupied.}

terms:
  indoors: location is indoor
  in_a_larger_building: indoors and not claimed(building.dedicated)
  in_vault: {says: a transformer vault, means: nec.vault_required or vault.required}
  sprinklers: room.suppression is sprinkler
  smoke_detection: room.detection in [smoke, smoke and heat]
  hardware: room.door_panic_hardware or room.door_exit_hardware
  other_system: room.suppression is water spray or smoke_detection and room.suppression is not none

clauses: [202 High-rise building, 402.8.7, "403.3", 403.4.8.1, Table 509.1, "509.3", "903.2", 903.3.1.1, 903.3.1.1.1,
  903.3.1.1.1 Item 1, 903.3.1.1.1 Item 2, 903.3.1.1.1 Item 3, 907.2.13, 907.2.13.1.1, 907.2.18.1, 909.11.1, 913.2.1,
  913.2.2, 1006.2.2.4, "1008.3", 1008.3.1, 1008.3.2, 1010.2.8.2 sentence 1, 1010.2.8.2 sentence 2,
  1010.2.8.2 sentence 3, "1023.4"]

not_encoded:
  202 High-rise building:
    says: A building that is high-rise only by an occupiable roof, or by fire vehicle access below its final exit.
    why: The pack goes by the escape height.
    when: indoors and not sprinklers and not alarmed and not high_floor
  402.8.7:
    says: In a mall, 1 h walls and openings between the room and an exit passageway.
    why: The file does not say whether the building is a mall.
    when: indoors and room.interior_door and building.use is retail
  403.4.8.1:
    says: In a high-rise building, a separate 2 h room for a standby or emergency generator.
    why: Generators are not described.
    when: indoors and high_floor
  Table 509.1:
    says: Protection and separation to NEC 110.26 to 110.34 and 450.8 to 450.48.
    why: "`nfpa-70` and `nfpa-70-electrical` check them."
    when: indoors
  "509.3":
    says: Incidental uses, this room among them, take up at most 10% of their storey.
    why: It limits them all together, and the file describes one room.
    when: in_a_larger_building
  "903.2":
    says: Whether the building must have sprinklers.
    why: It turns on the occupancy and size of the whole building.
    when: indoors and not building.sprinklered
  903.3.1.1.1 Item 1:
    says: The fire code official may excuse a room with smoke detection where sprinklers would be a serious hazard.
    why: Record such a decision as a departure.
    when: indoors and building.sprinklered and not sprinklers
  907.2.13:
    says: Control towers, open garages, Groups A-5 and H-1 to H-3, and low-hazard special occupancies are excused.
    why: The file does not give the occupancy group.
    when: indoors and high_floor and not sprinklers and not alarmed
  907.2.18.1:
    says: In an underground building with smoke control, a smoke detector in the room, even with sprinklers.
    why: The file does not describe smoke control.
    when: in_a_larger_building and not smoke_detection
  909.11.1:
    says: The standby source and transfer switches for smoke control are in a 1 h room apart from the normal transformers.
    why: Standby power is not described.
    when: &emergency in_a_larger_building and electrical.emergency_equipment
  913.2.1: {says: A fire pump has a rated room of its own., why: Fire pumps are not described., when: *emergency}
  913.2.2: {says: The cables that supply a fire pump survive 1 h of fire., why: Fire pumps are not described., when: *emergency}
  1006.2.2.4:
    says: The number and position of the room's exits, to NEC 110.26 and 110.33.
    why: They turn on the size of the switchgear, which is not described.
    when: indoors
  1008.3.1: {says: Emergency lighting lasts 90 min., why: The file does not give its duration., when: indoors}
  1008.3.2: {says: How bright the emergency lighting is., why: The file does not give it., when: indoors}

contradictions:
  detector-that-stands-alone:
    doubts: room.detection
    when: building.sprinklered and not sprinklers and smoke_detection and not (vault.on_building_alarm and firefighting.alarm) and
      not claimed(room.detection_monitored or vault.on_building_alarm)
    says: Smoke detectors stand in for the room's sprinklers, yet they are said not to be part of a fire alarm system.
  ducts-through-the-separation:
    doubts: room.vents_to_indoors
    when: (building.sprinklered or high_rise) and not sprinklers and
      (common.ducts_short_of(2 h) or 0 min < room.damper_rating < 90 min and not room.vents_to_indoors)
    says: No vent is said to lead indoors, yet the ducts or their dampers are not shown to have the rating that the separation needs.
  door-through-the-separation:
    doubts: room.interior_door
    when: building.sprinklered and not sprinklers and not room.interior_door and 0 min < room.door_rating < 90 min
    says: No door is said to lead indoors, yet an interior door is given a rating, and a lower one than the separation needs.
  partition-below-the-separation:
    doubts: room.fire_rating
    when: &weak_partition (building.sprinklered or high_rise) and not sprinklers and two_hour_room and
      room.switchgear is separate room and room.switchgear_partition_rating < 2 h
    says: &partition >-
      A 2 h enclosure stands in for the room's sprinklers, yet its partition to the switchgear room is rated for less.
  partition-below-the-walls: {doubts: room.wall_rating, when: *weak_partition, says: *partition}
  no-switchgear-but-a-large-disconnect:
    doubts: room.switchgear
    when: indoors and room.switchgear is not same room and not claimed(hardware and room.door_opens_outward) and
      any(transformers.disconnect is "in sight" and transformers.primary_protection >= 800 A)
    says: The room is said to hold no switchgear, yet a unit has a disconnect in sight on a circuit of 800 A or more.
  sprinklers-below-any-hazard:
    doubts: room.suppression
    # The density of NFPA 13 for light hazard, its lowest class. It is commonly quoted, and was not read in the text.
    when: sprinklers and room.suppression_density < 4 mm/min
    says: The room is said to have sprinklers, yet they discharge less than NFPA 13 asks for any hazard.
