format: 1
id: bca
edition: 2022
title: National Construction Code of Australia, clause C3D14
short_title: NCC 2022
place: AU
in_force: [AU-NSW, AU-NT, AU-QLD, AU-SA]
superseded: true
scope: >-
  A substation inside a building, whatever its liquid, size or sprinklers; the switchboards and conductors that
  sustain emergency equipment; and the services that pass through their separations. It follows the Deemed-to-Satisfy
  Provisions, which leave out Classes 1 and 10. Network operators may ask for more. NCC 2025 has replaced this edition,
  except in New South Wales, Queensland and South Australia (until 1 May 2027) and in the Northern Territory.
source: NCC 2022 Volume One, first printing, in a public copy (github.com/vove-ai/aec-assistant-ncc-data)

rules:
  - id: separation
    clause: C3D14(1)(a)
    topic: separation
    basis: text
    says: A substation must be separated from the rest of the building by 120/120/120.
    applies: substation
    require: room.fire_rating >= 120/120/120

  - id: door-rating
    clause: C3D14(1)(b)
    topic: doors
    basis: text
    says: A doorway in the substation's separation must have a fire door of -/120/30.
    applies: substation and room.interior_door
    require: room.door_rating >= -/120/30

  - id: door-closer
    clause: C3D14(1)(b)
    topic: doors
    basis: text
    says: A door in the substation's separation must be self-closing.
    applies: substation and room.interior_door
    require: room.door_self_closing

  - id: penetration-seals
    clause: C4D15(2)(a)
    covers: [C4D13(1), C4D13(2), C4D15(1), C4D15(2)(c)]
    topic: penetrations
    basis: text
    says: A service through the substation's separation must be sealed by a tested system of -/120/120.
    applies: substation
    require: room.penetration_rating >= -/120/120
    review:
      when: room.penetration_rating > 0 min
      ask: &other_seals >-
        A lesser seal complies only as a metal pipe excused from insulation by C4D15(2)(a)(ii), as a small service
        stopped to Specification 13, or inside a shaft under C4D13(2). Confirm that one of these holds.

  - id: dampers
    clause: C4D15(2)(b)
    topic: ventilation
    basis: text
    says: A vent through the substation's separation must have a fire damper that keeps its 2 h rating.
    note: The clause calls up AS 1668.1, which was not read. The separation's own rating passes, and an open vent fails.
    applies: substation and room.vents_to_indoors
    require: room.damper_rating >= 2 h
    review:
      when: room.damper_rating > 0 min or room.vent_ducts and claimed(room.ducts_fire_resistant)
      ask: Check the lesser damper, or the fire-resistant duct, against AS 1668.1.

  - id: switchboard-separation
    clause: C3D14(2)(a)
    topic: switchboard
    basis: text
    says: A main switchboard that sustains emergency equipment must be separated by 120/120/120.
    applies: electrical.emergency_switchboard
    require: electrical.switchboard_rating >= 120/120/120

  - id: switchboard-door
    clause: C3D14(2)(b)
    topic: switchboard
    basis: text
    says: A doorway to that switchboard must have a self-closing fire door of -/120/30.
    applies: electrical.emergency_switchboard
    require: electrical.switchboard_door_rating >= -/120/30

  - id: switchboard-seals
    clause: C4D15(2)(a)
    topic: switchboard
    basis: text
    says: A service through the switchboard's separation must be sealed by a tested system of -/120/120.
    applies: electrical.emergency_switchboard
    require: electrical.switchboard_penetration_rating >= -/120/120
    review:
      when: electrical.switchboard_penetration_rating > 0 min
      ask: *other_seals

  - id: conductors
    clause: C3D14(3)
    covers: [C3D14(4)]
    topic: switchboard
    basis: text
    says: >-
      Conductors in the building that feed that switchboard, or a substation that supplies it, must be WS52W, or WS53W
      where vehicles could hit them, or be enclosed to 120/120/120.
    applies: electrical.emergency_switchboard
    require:
      any:
        - electrical.supply_wiring is WS53W
        - electrical.supply_wiring in [WS52W, WS53W] and not electrical.exposed_to_vehicles
        - electrical.supply_enclosure_rating >= 120/120/120

  - id: switchgear-partitions
    clause: C3D14(5)
    topic: switchboard
    basis: text
    says: >-
      Every switchboard for required emergency equipment must have metal partitions between its switchgear and the
      rest.
    note: Equipment that a main switchboard sustains is taken to be required, unless it is stated not to be.
    applies: emergency_equipment
    require: electrical.emergency_partitioned
    terms:
      emergency_equipment:
        says: emergency equipment that the building must have
        means: electrical.emergency_equipment or
          electrical.emergency_switchboard and not claimed(not electrical.emergency_equipment)

terms:
  shares_building:
    says: other uses in the same building
    means: not claimed(building.dedicated)
  substation: location is indoor and shares_building

clauses: [
  C3D13, C3D14(1)(a), C3D14(1)(b), C3D14(2)(a), C3D14(2)(b), C3D14(3), C3D14(4), C3D14(5), C3D14(6),
  C4D2, C4D13(1), C4D13(2), C4D13(3), C4D15(1), C4D15(2)(a), C4D15(2)(b), C4D15(2)(c), C4D16, S12C2,
  Detection and sprinklers]

informative:
  C3D14(6): It gives examples of emergency equipment.
  C4D2: It says what counts as an opening. A window or panel in a separation counts in the rating of its wall.

not_encoded:
  C3D13: {says: "Separation of generators, large batteries and other plant.", why: They are no part of a substation.}
  C4D13(3):
    says: Services through a floor's fire-protective covering.
    why: No fact describes such a covering.
    when: &separated substation or electrical.emergency_switchboard
  C4D15(2)(a):
    says: That each seal matches a tested system.
    why: It needs the laboratory's report.
    when: *separated
  C4D15(2)(b):
    says: Installation of ducts and dampers to AS 1668.1.
    why: That standard was not read.
    when: substation and room.vents_to_indoors or electrical.emergency_switchboard
  C4D16: {says: Fire-stopping of construction joints., why: It needs the laboratory's report., when: *separated}
  S12C2:
    says: That fire doors meet AS 1905.1, and that their glazing does not fail by radiation.
    why: That standard was not read.
    when: substation and room.interior_door or electrical.emergency_switchboard
  Detection and sprinklers: These depend on the building's class, height and area.

contradictions:
  tall-with-no-emergency-equipment:
    doubts: electrical.emergency_equipment
    when:
      all:
        - not electrical.emergency_equipment
        # Even at 1.9 m for each, 14 storeys below the top one come to more than 25 m.
        - &tall building.escape_height > 25 m or building.storeys >= 15 or common.floors_reach_above(25 m)
    says: The building is said to need no emergency equipment, yet above 25 m it must have an emergency lift (E3D5).
  tall-with-no-switchboard-for-its-lift:
    doubts: electrical.emergency_switchboard
    when: {all: [not electrical.emergency_switchboard, substation, *tall]}
    says: >-
      No main switchboard in the building is said to sustain emergency equipment, yet the substation is inside it, and
      above 25 m it must have an emergency lift (E3D5).
  hospital-with-no-emergency-equipment:
    doubts: electrical.emergency_equipment
    when: not electrical.emergency_equipment and building.use is hospital
    says: The building is said to need no emergency equipment, not even a fire panel, yet it is a hospital.
  ducts-through-the-separation:
    doubts: room.vents_to_indoors
    when: substation and common.ducts_short_of(2 h)
    says: No vent is said to lead indoors, yet the ducts are not shown to have the rating that the separation needs.
