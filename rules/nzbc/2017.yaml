format: 1
id: nzbc
edition: 2017
title: New Zealand Building Code, protection from fire
short_title: NZBC
aliases: [New Zealand Building Code, NZ Building Code]
place: NZ
in_force: [NZ]
scope: >-
  Clauses C1 to C6 and G9, as they bear on a building that holds transformers. They state performance, and give no fire
  rating for the room, so most are for review. The figures are checked against what the fire design states, never
  against the screening models here. A network utility operator's outdoor plant is not a building. This is the reprint of
  1 January 2017; later changes were not checked.
source: Building Regulations 1992, Schedule 1, read in a public copy of the reprint of 1 January 2017

rules:
  - id: surface-temperature
    clause: C2.2
    topic: clearance
    basis: text
    says: Combustible building materials near the units must stay at or below 90 °C while they run at their design load.
    applies: indoors
    require: bare_room or building.combustibles_temperature <= 90 degC
    terms:
      bare_room:
        says: a noncombustible room of concrete or masonry
        means: room.construction in [concrete, masonry] and room.surroundings is not combustible

  - id: explosion
    clause: C2.3
    covers: [G9.3.1(e)]
    topic: explosion
    basis: text
    says: The units must be unlikely to cause explosive or hazardous conditions, or to harm the building by heat or arcing.
    applies: indoors
    review: Judge the electrical protection, pressure relief and liquid containment against an internal fault.

  - id: fire-spread
    clause: C3.1
    covers: [C3.3, C3.9]
    topic: separation
    basis: text
    says: A fire must be unlikely to harm people away from it or to reach other property, even if a fire safety system fails.
    applies: indoors
    review: No rating is given. Show that the room's enclosure meets C/AS2, or a specific fire design.

  - id: cladding
    clause: C3.5
    topic: separation
    basis: text
    says: On a building of several levels, fire must not climb the cladding more than 3.5 m above its source.
    applies: indoors and building.storeys > 1
    require: building.cladding_fire_spread <= 3.5 m

  - id: boundary-radiation
    clause: C3.6
    topic: separation
    basis: text
    says: A fire in the building must send at most 30 kW/m2 to the relevant boundary, and 16 kW/m2 to 1 m beyond it.
    note: The figures are those that the fire design calculates. The screening models here do not stand in for them.
    applies: indoors
    require: building.boundary_radiation <= 30 kW/m2 and building.radiation_beyond_boundary <= 16 kW/m2

  - id: boundary-wall
    clause: C3.7
    topic: separation
    basis: text
    says: >-
      An external wall less than 1 m from the relevant boundary must be noncombustible, or not ignite under 30 kW/m2 for
      30 min. At importance levels 1 and 2, 15 min is enough.
    note: Importance levels 1 to 4 are given as low, normal, high and post-disaster.
    applies: indoors and building.boundary_distance < 1 m
    require: not building.boundary_wall_combustible or building.boundary_wall_ignition_time >= time_to_resist
    terms:
      time_to_resist:
        says: time that the wall must not ignite for
        means: 15 min if building.importance in [low, normal] else 30 min
        unit: min

  - id: escape
    clause: C4.3
    covers: [C4.1, C4.2, C4.4, C4.5]
    topic: access
    basis: text
    says: People must be warned of a fire, and get out before smoke or heat harms them, even if a fire safety system fails.
    applies: indoors
    review: >-
      Show this by C/AS2, or by an analysis. In one, the fractional effective doses of carbon monoxide and of heat stay
      within 0.3, and people can see 10 m, or 5 m in a room under 100 m2. C4.4 relaxes this for most sprinklered firecells.

  - id: hardstanding
    clause: C5.3
    topic: access
    basis: text
    says: Fire engines must be able to stand within 20 m of the firefighters' way in, and of any sprinkler or hydrant inlet.
    applies: indoors
    require: building.hardstanding_distance <= 20 m
    review:
      when: claimed(building.dedicated)
      ask: Outbuildings and ancillary buildings are excused. Judge whether this is one.

  - id: firefighting
    clause: C5.7
    covers: [C5.5, C5.6, C5.8]
    topic: access
    basis: text
    says: Firefighters must be able to find the fire, learn of its hazards, reach it and bring water to it.
    applies: indoors
    review: Confirm their water and way in, and that signs or the fire panel tell them of the high voltage and any liquid.
    note: Outbuildings, ancillary buildings and detached dwellings are excused.

  - id: stability
    clause: C6.2
    covers: [C6.3, C6.4]
    topic: separation
    basis: text
    says: >-
      Structure that protects other property or firefighters must stand during and after a fire, and no element with a
      lower rating may bring down one with a higher.
    applies: indoors
    review: Judge the structure against the severity of a transformer fire, allowing for any system that may fail.

  - id: outdoors
    clause: Building Act section 9
    topic: separation
    basis: text
    source: Building Act 2004, read in a public copy of an early reprint; later changes were not checked
    says: Outdoor plant must meet the Code if it is part of a building. That of a network utility operator is outside it.
    note: The section does not name transformers, so this is our reading of it.
    applies: location is outdoor and not claimed(utility.exclusive_control)
    review: Ask the building consent authority whether the Code reaches this plant, and judge its separation either way.

terms:
  indoors: location is indoor

clauses: [Building Act section 9, C1, C2.1, C2.2, C2.3, C3.1, C3.2, C3.3, C3.4, C3.5, C3.6, C3.7, C3.8, C3.9, C4.1, C4.2,
  C4.3, C4.4, C4.5, C5.1, C5.2, C5.3, C5.4, C5.5, C5.6, C5.7, C5.8, C6.1, C6.2, C6.3, C6.4, G9.1, G9.2, G9.3.1(a) to (d),
  G9.3.1(e), G9.3.1(f) and (g), G9.3.2, G9.3.3, G9.3.4]

informative:
  C1: The objectives of C2 to C6.
  C2.1: &functional A functional requirement, which the performance clauses after it measure.
  C3.2: *functional
  C5.1: *functional
  C5.2: *functional
  C6.1: *functional
  G9.1: The objective of G9.
  G9.2: *functional
  G9.3.4: It is about light switches and sockets.

not_encoded:
  C3.4: {says: The fire properties of linings and floor coverings., why: The file does not describe them., when: indoors}
  C3.8: &large
    says: Conditions for firefighters in a very large unsprinklered firecell near a boundary.
    why: It turns on the design of the whole building.
    when: indoors and not building.sprinklered
  C5.4: {<<: *large, says: Vehicle access to more than one side of a very large unsprinklered firecell.}
  G9.3.1(a) to (d): &electrical
    says: Protection from shock, heat and fault currents, and safe isolation.
    why: It needs the electrical design.
    when: indoors
  G9.3.1(f) and (g): {<<: *electrical, says: "Safe working in its surroundings, and in a flammable atmosphere."}
  G9.3.2: {<<: *electrical, says: "An essential service keeps its supply, and can be isolated on its own."}
  G9.3.3: {<<: *electrical, says: Safeguards for the external supply.}

contradictions:
  more-radiation-further-off:
    doubts: building.boundary_radiation
    when: building.radiation_beyond_boundary > building.boundary_radiation
    says: The radiation at the boundary is said to be less than that 1 m beyond it.
  noncombustible-wall-that-burns:
    doubts: building.boundary_wall_combustible
    when: not building.boundary_wall_combustible and
      (building.boundary_wall_ignition_time < 30 min or building.construction_type is V)
    says: The walls near the boundary are said to be noncombustible, yet they ignite or the building is of Type V.
  near-wall-far-from-the-boundary:
    doubts: building.boundary_distance
    when: building.boundary_distance >= 1 m and building.boundary_wall_combustible
    says: The building is said to be 1 m or more from the boundary, yet it has a combustible wall nearer than that.
  hot-combustibles-in-a-bare-room:
    doubts: room.surroundings
    when: bare_room and not claimed(building.combustibles_temperature <= 90 degC) and
      (building.combustibles_temperature > 90 degC or any(common.combustible_at_hand))
    says: The room is said to be noncombustible, yet combustible materials near the units are not shown to stay within 90 °C.
  standing-with-no-road:
    doubts: building.hardstanding_distance
    when: building.hardstanding_distance <= 20 m and not firefighting.vehicle_access
    says: Fire engines are said to stand near the building, yet they have no road in.
  one-storey-with-a-basement:
    doubts: building.storeys
    when: building.storeys <= 1 and room.level is basement
    says: The building is said to have one storey, yet it has a basement too.
  listed-above-ordinary-importance:
    doubts: building.importance
    when: building.importance in [low, normal] and
      (building.use is hospital or building.occupants >= 5000 or utility.own_building or
      building.dedicated and (utility.exclusive_control or supply.role is generator))
    says: >-
      The building is said to be of low or normal importance, yet clause A3 puts higher a hospital, a building for 5,000
      people, and that of a power station or a public utility.
  boundary-listed-nearer:
    doubts: building.boundary_distance
    when: indoors and any(exposures.kind is boundary and exposures.distance + 0.1 m < building.boundary_distance)
    says: A boundary is listed nearer to an indoor unit than it is said to be to the building's wall.
