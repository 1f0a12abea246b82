format: 1
id: fm-5-4-outdoor
edition: 2020
title: FM Data Sheet 5-4, Transformers, outdoor units
short_title: FM 5-4 outdoors (2020)
aliases: [FM outdoor, DS 5-4 outdoor]
superseded: true
scope: >-
  An insurer's recommendations for outdoor liquid-filled transformers, which count as requirements here. They come
  from one account, which leaves out the tables of distance, so every distance is a review. `fm-5-4:2025` has the
  sheet's own text and tables.
source: >-
  A fire-protection practitioner's notes on the sheet of July 2019, as revised in October 2020
  (github.com/Abe-Borg/fp-fa-content), corrected from the revision of October 2025
applies: in_scope

rules:
  - id: to-buildings
    clause: 2.3.1 buildings
    topic: clearance
    basis: secondary
    says: >-
      A building must be protected by distance, by a 2 h barrier, or by 5 ft together with a 3 h barrier, spray on the
      wall, or spray on the unit before a rated or noncombustible wall.
    applies: common.liquid_can_burn and exposures.kind in [building, opening]
    review: >-
      This pack lacks the tables of distances and barrier sizes, which ask for 3 to 100 ft from the inside edge of the
      containment. Check this against `fm-5-4:2025`.

  - id: between-units
    clause: 2.3.1 between units
    topic: clearance
    basis: secondary
    says: >-
      Units must stand as far apart as the sheet's table asks, or have a 2 h barrier between them that reaches 1 ft
      above and 2 ft past the parts that a fault can pressurise.
    applies: common.liquid_can_burn and plant
    require: barrier
    review: This pack lacks the table, which asks for 3 to 50 ft, or else spray on each unit. Check this against `fm-5-4:2025`.
    terms:
      plant: exposures.kind in [transformer, equipment]
      barrier:
        all:
          - exposures.firewall_rating >= 2 h
          - exposures.firewall_above >= 1 ft
          - exposures.firewall_beyond >= 2 ft

  - id: liquid-past-the-barrier
    clause: 2.3.1 between units
    topic: clearance
    basis: secondary
    says: A barrier that stands in for distance must keep the fire from what is behind it.
    note: The sheet measures from the containment, so a barrier that the containment runs past may not part the two.
    applies: common.liquid_can_burn and plant and barrier and exposures.bund_past_firewall
    review: The unit's containment runs past the barrier. Judge whether burning liquid can get to the other side.

  - id: separate-containment
    clause: 2.3.1.4 layout
    topic: containment
    basis: secondary
    says: One unit's containment should not reach the next unit.
    applies: common.liquid_can_burn and exposures.kind is transformer
    require: exposures.distance_from_containment > 0 m
    review: The sheet asks for a containment for each unit only indoors. Judge whether spray protects units that share one.

  - id: containment-volume
    clause: 2.3.1.4 volume
    topic: containment
    basis: secondary
    says: >-
      The containment must hold a unit's liquid. With water spray, it must hold 60 min of 500 gpm from hoses and of all
      the spray that runs at once.
    require: common.some_containment and room.containment_volume >= to_hold
    review:
      when: room.containment_volume >= spray_water or not spray
      ask: Judge whether a spill could reach anything, and if so whether the containment meets IEEE 980.
    terms:
      spray_water: {says: 60 min of hoses and spray, means: 60 min * (500 gpm + firefighting.spray_flow), unit: gal}
      to_hold:
        says: volume to hold
        means: max(common.largest_liquid, spray_water) if spray else common.largest_liquid
        unit: gal
      # The sheet asks for neither of these two. Packs that build on this one may use them.
      with_hoses: {says: largest unit's liquid and 60 min of hoses, means: common.largest_liquid + 60 min * hose, unit: gal}
      with_spray:
        says: largest unit's liquid and 60 min of hoses and spray
        means: with_hoses + 60 min * firefighting.spray_flow
        unit: gal
        shared: true

  - id: containment-reach
    clause: 2.3.1.4 reach
    topic: containment
    basis: secondary
    says: The containment must reach 5 ft past a unit and its coolers, or 8 ft if the unit holds more than 1,000 gal.
    applies: common.liquid_can_burn
    require: transformers.containment_margin >= margin
    review:
      when: approved or not over_1000
      ask: Containment is asked for only where a spill could reach a building, equipment or stores. Judge whether it could.
    terms:
      over_1000: transformers.liquid_volume > 1000 gal
      approved: common.high_fire_point and transformers.liquid_approved
      margin: {says: reach for its volume, means: 8 ft if over_1000 else 5 ft, unit: ft}

  - id: spray-density
    clause: 2.3.2.1.A
    topic: suppression
    basis: secondary
    says: Water spray on a unit must give 0.30 gpm/ft2 (12 mm/min) over all but its underside.
    note: The account gives both figures, and either is accepted.
    applies: spray
    require: room.suppression_density >= 12 mm/min

  - id: spray-demand
    clause: 2.3.2.1 demand
    topic: suppression
    basis: secondary
    says: The supply must run the spray of the unit on fire and of the next unit on each side, all at once.
    applies: spray
    require: firefighting.spray_flow >= three_units
    review:
      when: firefighting.spray_flow >= one_unit
      ask: The flow serves one unit, but not the worst three. Judge which units stand side by side.
    terms:
      density: 0.30 gpm/ft2
      one_unit: {says: spray for the largest unit, means: density * max(transformers.sprayed_area), unit: gpm}
      three_units:
        says: spray for a unit and a neighbour on each side
        means: min(3 * one_unit, density * sum(transformers.sprayed_area))
        unit: gpm

  - id: hose-streams
    clause: 2.3.2.3
    topic: suppression
    basis: secondary
    says: >-
      Where units expose buildings or equipment, hoses must have 250 gpm for 1 h. Above 1,000 gal of a liquid that is
      not approved, they must have 500 gpm for 2 h.
    require: firefighting.hose_flow >= hose and firefighting.water_duration >= duration
    review: The supply is asked for only where a unit exposes something, which the missing tables settle. Judge whether one does.
    terms:
      large:
        says: more than 1,000 gal of a liquid that is not approved, in one unit
        means: any(common.liquid_can_burn and over_1000 and not approved)
      hose: {says: flow for hoses, means: 500 gpm if large else 250 gpm, unit: gpm}
      duration: {says: time for hoses, means: 2 h if large else 1 h, unit: h}

terms:
  in_scope: location is outdoor and any(common.liquid_can_burn)
  spray: room.suppression is water spray

clauses: [2.3.1 buildings, 2.3.1 between units, 2.3.1 roofs, 2.3.1.4 volume, 2.3.1.4 reach, 2.3.1.4 layout, 2.3.2.1.A,
  2.3.2.1 demand, 2.3.2.1 piping, 2.3.2.2.A, 2.3.2.3, "3.3", The rest]

informative:
  "3.3": An FM Approved transformer may stand about 3 ft from a wall or a neighbour. An approved liquid alone does not earn that.

not_encoded:
  2.3.1 roofs: {says: Radiation on a roof behind a barrier or spray., why: The account gives no method., when: in_scope}
  2.3.1.4 layout:
    says: The removal of rain from each unit's containment, and the volume of each.
    why: The file gives one volume for the yard.
    when: in_scope
  2.3.2.1 piping:
    says: "Spray pipes stand 18 in off the unit, cross neither its top nor its vents, and do not wet its bushings."
    why: It needs the system's drawings.
    when: in_scope and spray
  2.3.2.2.A:
    says: Spray on an exposed wall gives 0.20 gpm/ft2.
    why: The area to be wetted is in a table that this pack lacks.
    when: in_scope
  The rest: Only what the account reports was read.

contradictions:
  firewall-that-plant-shows-over:
    doubts: exposures.firewall_above
    when: plant and common.unlisted_part_in_sight
    says: A wall is said to hide it, yet the heights leave a part in sight over the wall. List that part.
  own-bund-without-room-for-spray:
    doubts: room.containment_volume
    when: (spray or not claimed(not spray) and firefighting.spray_flow > 0 gpm) and
      any(common.liquid_can_burn and transformers.own_bund_volume < min(spray_water, room.containment_volume))
    says: A unit's own bund holds less than the water from the hoses and the spray.
