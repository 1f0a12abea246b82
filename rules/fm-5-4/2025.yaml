format: 1
id: fm-5-4
edition: 2025
title: FM Data Sheet 5-4, Transformers
short_title: FM 5-4 (2025)
aliases: [FM, FM Global, DS 5-4]
scope: >-
  An insurer's recommendations for the fire protection of transformers of any size, indoors and out, which count as
  requirements here. Its electrical and maintenance sections are not checked. Whether a later revision exists was not
  checked.
source: >-
  FM Data Sheet 5-4 of July 2019, as revised in October 2025, and Tables 2.2.2.1 and 2.4.3 of Data Sheet 7-32, as revised
  in January 2024. Both were read in a public copy of FM's files.
paired_figures:
  governs: smaller
  why: >-
    The sheet rounds its US figures to metric ones and does not say which govern, so either will do for a minimum. A
    limit of volume is taken in gallons, which always gives the stricter row.

rules:
  - id: room-for-dry-units
    clause: Table 2.2.1.1-1
    topic: separation
    basis: text
    says: A dry unit's room must be noncombustible.
    applies: indoors and any(dry)
    require: noncombustible_room
    review:
      when: detached
      ask: A detached building may be treated as outdoors instead. Judge it by section 2.3.

  - id: room-for-lesser-hazards
    clause: Table 2.2.1.1-1
    covers: [2.2.1.1, 2.2.3.1(A), 2.2.3.2]
    topic: separation
    basis: text
    says: >-
      A unit of FM Approved liquid, or with less than 100 gal of another, needs a 1 h room. With an Approved liquid, a
      noncombustible room will do if it has drainage and sprinklers at 0.2 gpm/ft2, or if the unit is FM Approved too.
    note: No liquid needs less, so this also applies where its volume or its approval is not given.
    applies: indoors and common.liquid_can_burn and not claimed(other_liquid and from_100)
    require:
      any:
        - rated_1h
        - approved_liquid and noncombustible_room and sprinklers and light_density and room.drain
        - noncombustible_room and approved_unit
    review:
      when: detached or noncombustible_room and (approved_liquid and other_system or said_approved)
      ask: >-
        A detached building may be judged as outdoors instead. Over an Approved liquid, foam-water or water mist will do if
        it is FM Approved for the room, has drainage, and any foam lasts 30 min. The sheet does not name spray indoors.
        A unit above 10 MVA can be FM Approved only with forced cooling.
    terms:
      light_density: room.suppression_density >= 0.2 gpm/ft2 (8 mm/min)

  - id: room-for-oil
    clause: Table 2.2.1.1-1
    covers: [2.2.3.1(B), 2.2.3.2]
    topic: separation
    basis: text
    says: >-
      From 100 gal of a liquid that is not FM Approved, the room must be rated 3 h, with 3 h walls between its units.
      With sprinklers and drainage it need not be divided, and 1 h will do for a single unit.
    note: >-
      Exactly 100 gal falls in no row, and takes the stricter one. Data Sheet 7-32 does not name transformer oil, so its
      rows for a flash point of 200 °F or more are used.
    applies: indoors and large_oil
    require:
      any:
        - rated_3h and (single or substation.unit_partition_rating >= full_rating)
        - rated_3h and oil_sprinklers
        - rated_1h and single and oil_sprinklers
    review:
      when:
        any:
          - detached
          - room_for_a_system and (other_system or sprinklers and extinguishing_density and oil_supply)
          - room_for_a_system and sprinklers and not any(mineral_oil and from_100)
      ask: >-
        Foam-water or water mist will do if it is FM Approved for the room and any foam lasts 30 min. The sheet does not
        name water spray indoors. Data Sheet 7-32 lets dense sprinklers do without the drainage that this sheet asks for,
        and sets no density for a liquid whose flash point is very high, as an ester's or a silicone's may be.
        A detached building may be judged as outdoors instead. Ask the insurer about the one that you rely on.
    terms:
      rated_3h: room.fire_rating >= full_rating
      room_for_a_system: rated_3h or rated_1h and single
      oil_supply: firefighting.hose_flow >= 500 gpm and hour_of_water
      oil_sprinklers:
        says: "sprinklers to Data Sheet 7-32 (0.3 gpm/ft2 under a roof of up to 40 ft, 500 gpm for hoses, 60 min) with drainage"
        means: sprinklers and room.drain and heavy_density and room.height <= 40 ft and oil_supply
      extinguishing_density:  # for a room with no drainage
        any:
          - room.height <= 4.6 m and heavy_density
          - room.height <= 30 ft and room.suppression_density >= 0.4 gpm/ft2 (15 mm/min)
          - room.height <= 40 ft and room.suppression_density >= 0.7 gpm/ft2 (29 mm/min)
          - room.height <= 14 m and room.suppression_density >= 0.8 gpm/ft2 (33 mm/min)

  - id: liquid-that-does-not-burn
    clause: Table 2.2.1.1-1
    topic: scope
    basis: text
    says: A liquid-filled unit's room or distances follow from whether FM approves its liquid.
    applies: common.liquid and not common.liquid_can_burn
    review: The sheet's tables have no row for a liquid that does not burn. Ask the insurer which row it takes.

  - id: entered-from-outside-only
    clause: Figure 2.2.1.1-1
    topic: location
    basis: text
    says: The units must be in a detached building, or in a room that is entered only from outside.
    applies: indoors
    require: detached or not room.interior_door
    review: The figure shows no door from inside the building, though 2.2.1.7 provides for fire doors. Ask the insurer.

  - id: cooling
    clause: 2.2.1.1 cooling
    topic: ventilation
    basis: text
    says: The room must not impair the cooling of its units.
    applies: indoors
    require: room.ventilation_adequate

  - id: access-from-outside
    clause: 2.2.1.2
    topic: access
    basis: text
    says: The room must have a way in directly from outside.
    applies: indoors
    require: room.exterior_door

  - id: room-containment
    clause: 2.2.1.4
    covers: [2.4.3.4(A)]
    topic: containment
    basis: text
    says: The containment of an indoor liquid-filled unit must hold its liquid.
    applies: indoors and wet
    require: common.holds_largest

  - id: containment-for-each
    clause: 2.2.1.4
    topic: containment
    basis: text
    says: Where a room has several oil-filled units, each must have a containment of its own.
    note: Esters and silicones are taken to be oils here.
    applies: indoors and sum(1 where common.liquid_can_burn) >= 2
    require: room.separate_containment

  - id: emergency-drainage
    clause: 2.2.1.4
    topic: containment
    basis: text
    says: The room of a unit whose liquid can burn must have emergency drainage.
    applies: indoors and any(common.liquid_can_burn)
    require: room.drain
    review: The sheet leaves drainage to Data Sheet 7-83. Judge by it whether containment alone is enough.

  - id: special-system-containment
    clause: 2.2.1.5
    topic: containment
    basis: text
    says: With foam or water mist, the containment must hold the liquid and 20 min of the system's discharge.
    applies: indoors and any(common.liquid_can_burn) and special_system
    require: room.containment_volume >= with_discharge
    terms:
      with_discharge:
        says: largest unit's liquid and 20 min of the system's discharge
        means: common.largest_liquid + 20 min * room.firefighting_flow
        unit: gal

  - id: curb
    clause: 2.2.1.5
    topic: containment
    basis: text
    says: Where foam, water mist or sprinklers protect the liquid, the curb must be 3 in high.
    applies: indoors and any(common.liquid_can_burn) and (special_system or sprinklers)
    require: room.sill_height >= least_curb
    review:
      when: sprinklers
      ask: The curb is asked for where the room relies on its sprinklers. Judge whether it does.
    terms:
      least_curb: {says: least curb, means: 3 in (7.6 cm), unit: in}

  - id: wall-clearance
    clause: 2.2.1.6
    topic: clearance
    basis: text
    says: An indoor unit must stand 3 ft from the walls.
    applies: indoors
    require: transformers.clearance_to_walls >= wall_clearance
    terms:
      wall_clearance: {says: least clearance, means: 3 ft (0.9 m), unit: ft}

  - id: doors-and-shutters
    clause: 2.2.1.7
    topic: doors
    basis: text
    says: The openings of a room with a liquid-filled unit must be kept closed, by doors or shutters rated as its walls are.
    applies: indoors and wet
    require: doors_shut and openings_rated(room.wall_rating.integrity)
    review:
      when: doors_shut and (openings_rated(full_rating) or may_be_1h and openings_rated(lesser_rating))
      ask: They are rated below the walls, but as highly as the room may need to be. Ask the insurer.
    terms:
      may_be_1h: not large_oil or single and (sprinklers or special_system)
      openings_rated:
        takes: [rating]
        means: common.doors_rated(rating) and common.dampers_rated(rating)
      doors_shut: room.door_self_closing or not room.interior_door

  - id: fire-stops
    clause: 2.2.1.8
    topic: penetrations
    basis: text
    says: Where conductors pass through rated construction, the seals must be rated as it is, and at least 1 h.
    applies: indoors and room.wall_rating.integrity > 0 min
    require: common.seals_rated(lesser_rating) and common.seals_rated(room.wall_rating.integrity)

  - id: few-combustibles
    clause: 2.2.2.2
    topic: housekeeping
    basis: text
    says: What can burn in the room must be kept to a minimum.
    applies: indoors
    require: not room.combustibles_stored
    review: The sheet gives no limit. Judge whether what is stored there can go elsewhere.

  - id: smoke-detection
    clause: 2.2.2.4
    topic: detection
    basis: text
    says: Every transformer room must have smoke detection, with an alarm where someone is always present.
    applies: indoors
    require: room.detection in [smoke, smoke and heat] and room.detection_monitored
    review:
      when: room.detection in [smoke, smoke and heat]
      ask: The alarm does not reach the fire service and the network operator. Confirm that it sounds at an attended place.

  - id: clean-air
    clause: 2.2.2.5
    topic: ventilation
    basis: text
    says: Where the air may be dusty or corrosive, an air-cooled unit must be in a pressurised room.
    applies: indoors and room.harsh_atmosphere
    require: room.pressurised
    review:
      when: not any(dry)
      ask: Judge whether a sealed liquid-filled unit counts as air-cooled here.

  - id: to-buildings
    clause: 2.3.1.1.1
    covers: [2.3.1.2.1, 2.3.2.2(A) and (B)]
    topic: clearance
    basis: text
    says: >-
      A unit's containment must stand as far from a building as the table asks. Nearer, it needs a 2 h concrete barrier of
      the table's size, or 5 ft and one of three things: a 3 h barrier, spray on the unit before a wall that resists
      fire, or spray on the wall.
    note: >-
      Each listed building is taken to be a main one. A barrier, spray and the rating of a combustible wall count only
      when stated. The sheet draws a blank wall, so an opening that faces the unit and is not rated 2 h passes only at the
      distance of a combustible wall. Spray on a wall need not reach above the wall. Exactly 10,000 gal falls in no row, and takes the
      stricter one.
    applies: outdoors and common.liquid_can_burn and building
    require:
      any:
        - route_a
        - route_b
        - wall_3h and barrier_of(least_gap, barrier_y, barrier_z)
        - unit_sprayed and resists_fire and clear_by(least_gap)
        - wall_sprayed and clear_by(least_gap) and wetted(barrier_y, table_z)
    exceptions: {Metric figures: metric_routes}
    review:
      when:
        any:
          - unit_sprayed and (claimed(exposures.fire_rating > 0 min) or opening) and clear_by(metric(least_gap))
          - opening and past_noncombustible
          - in_sight
          - underfoot
          - clear_if_approved
          - exposures.kind is building and claimed(exposures.fire_rating >= full_rating) and clear_by(metric(least_gap))
      ask: >-
        The sheet gives no distance for an opening, and names no rating for the wall behind a sprayed unit. A building's
        own 3 h wall can be the barrier, if it is as wide as the table asks, and as high or has a 30 in parapet. The sheet
        sets no test of sight past a barrier. Of a building below a unit, it asks only a Class A roof and
        distance from any higher wall. A unit above 10 MVA can be FM Approved only with forced cooling.
        Ask the insurer about the one that you rely on.
    terms:
      least_gap: {says: distance with a 3 h barrier or spray, means: 5 ft, unit: ft}
      wetted:
        takes: [y, z]
        means: exposures.wall_spray_past_containment >= y and exposures.wall_spray_height >= min(z, wall_height)
      wall_3h: some_wall and exposures.firewall_rating >= 3 h
      wall_sprayed: claimed(exposures.wall_spray_density >= 0.2 gpm/ft2 (8 mm/min))
      resists_fire: noncombustible_wall or claimed(rated_2h)
      metric_routes:
        says: any of these by the sheet's rounded metric figures
        means:
          any:
            - metric_a
            - metric_b
            - wall_3h and barrier_of(metric(least_gap), metric(barrier_y), metric_barrier_z)
            - unit_sprayed and resists_fire and clear_by(metric(least_gap))
            - wall_sprayed and clear_by(metric(least_gap)) and wetted(metric(barrier_y), metric(table_z))

  - id: exposed-roof
    clause: 2.3.1.1.3
    covers: [2.3.1.1.2]
    topic: clearance
    basis: text
    says: >-
      Where a building has neither the table's distance nor a 2 h barrier, and so relies on a 3 h barrier or spray, the
      part of its roof that the fire exposes must have a Class A covering.
    applies:
      all:
        - outdoors and other_liquid and exposures.kind is building
        - not clear_by(roof_w) and not (underfoot and on_a_roof)
        - not (route_a or route_b or metric_a or metric_b)
    require: covered_for(roof_depth)
    exceptions: {Metric figures: "covered_for(roof_exposed_to(4.5 m, 7.5 m) - exposures.distance_from_containment)"}
    terms:
      on_a_roof: claimed(room.level is roof or transformers.on_roof)
      roof_exposed_to:
        takes: [near, far]
        means: >-
          (far if exposures.height < 50 ft (15 m) else 0 ft) if transformers.liquid_volume > 5000 gal
          else near if transformers.liquid_volume >= 1000 gal and exposures.height < 25 ft (7.5 m) else 0 ft
      roof_w: {says: reach W of the exposure, means: "roof_exposed_to(15 ft, 25 ft)", unit: ft}
      roof_depth: {says: depth of exposed roof, means: roof_w - exposures.distance_from_containment, unit: ft}
      covered_for:
        takes: [depth]
        means: exposures.roof_covering_depth >= depth

  - id: unit-on-a-roof
    clause: 2.3.1.2.2
    topic: clearance
    basis: text
    says: >-
      Around a rooftop unit whose liquid is not FM Approved, the roof must have a Class A covering as far out as a
      noncombustible wall would have to stand.
    applies: outdoors and other_liquid and room.level is roof
    require: covered_around(to_noncombustible)
    exceptions: {Metric figures: covered_around(metric(to_noncombustible))}
    terms:
      covered_around:
        takes: [distance]
        means: transformers.roof_covering_reach >= distance

  - id: between-units
    clause: 2.3.1.3
    covers: [2.3.1.3.1, 2.3.1.3.2(A), 2.3.1.3.3]
    topic: clearance
    basis: text
    says: >-
      A unit's containment must stand as far from other units and important equipment as the table asks. Nearer, it needs
      a 2 h barrier that reaches 1 ft above and 2 ft past the unit, or water spray on each unit.
    note: >-
      A barrier and spray count only when stated. The sheet describes spray only between transformers, with a system on
      each, so spray on a unit does not settle other equipment. The yard's spray is taken to cover the site's own
      liquid-filled units, and any other transformer only if that is stated.
    applies: outdoors and common.liquid_can_burn and plant
    require:
      any:
        - clear_of_plant
        - unit_barrier and not exposures.bund_past_firewall
        - unit_sprayed and exposures.kind is transformer and claimed(exposures.shares_spray)
    exceptions: {Metric figures: metric_clear_of_plant}
    review:
      when: unit_barrier or in_sight or unit_sprayed or clear_if_approved
      ask: >-
        Where the containment runs past a barrier, or a part is in sight past it, judge whether the fire can get to the
        other side. Where spray on the unit is all that protects other equipment, or a transformer that is not said to
        be sprayed too, ask the insurer whether it is enough.
        A unit above 10 MVA can be FM Approved only with forced cooling.
    terms:
      clear_of_plant: clear_by(to_plant) or approved_unit and clear_by(from_approved_unit)
      unit_barrier:
        all:
          - wall_2h
          - tops_the_unit
          - exposures.firewall_beyond >= 2 ft (0.6 m)

  - id: yard-containment
    clause: 2.3.1.4.1
    topic: containment
    basis: text
    says: An outdoor unit must have containment if its spill could set fire to a building, equipment or stores.
    note: >-
      The sheet leaves the volume to IEEE 980. Room for the largest unit's liquid passes. None at all fails where
      something is nearer than the sheet's distances.
    applies: yard_fire
    require: common.holds_largest
    review:
      when: common.some_containment or all_clear
      ask: Judge whether a spill could reach anything, and if so whether the containment meets IEEE 980.

  - id: spray-containment
    clause: 2.3.1.4.3
    topic: containment
    basis: text
    says: With water spray, the containment must hold 60 min of 500 gpm from hoses and of all the spray that runs at once.
    applies: yard_fire and spray
    require: room.containment_volume >= spray_water
    terms:
      spray_water: {says: 60 min of hoses and spray, means: 60 min * (500 gpm + firefighting.spray_flow), unit: gal}

  - id: rainwater
    clause: 2.3.1.4.4
    topic: containment
    basis: text
    says: There must be a way to take rainwater out of the containment.
    applies: yard_fire
    require: room.drain
    review:
      when: all_clear
      ask: &needed Nothing listed is nearer than the sheet's distances. Judge whether a spill could reach anything, and so needs containment.

  - id: containment-reach
    clause: 2.3.1.4.5
    topic: containment
    basis: text
    says: The containment must reach 5 ft past a unit and its coolers, or 8 ft if the unit holds more than 1,000 gal.
    applies: outdoors and common.liquid_can_burn
    require: bund_reaches(margin)
    exceptions: {Metric figures: bund_reaches(metric(margin))}
    review: {when: all_clear, ask: *needed}
    terms:
      margin: {says: reach for its volume, means: 8 ft if over_1000 else 5 ft, unit: ft}
      bund_reaches:
        takes: [distance]
        means: transformers.containment_margin >= distance

  - id: spray-density
    clause: 2.3.2.1(A)
    topic: suppression
    basis: text
    says: Water spray on a unit must give 0.3 gpm/ft2 over all but its underside.
    applies: yard_fire and spray
    require: heavy_density

  - id: spray-demand
    clause: 2.3.2.1(F)
    topic: suppression
    basis: text
    says: The supply must run the spray of the unit on fire and of the next unit on each side, all at once.
    applies: yard_fire and spray
    require: firefighting.spray_flow >= three_units
    review:
      when: firefighting.spray_flow >= one_unit
      ask: The flow serves one unit, but not the worst three. Judge which units stand side by side.
    terms:
      one_unit: {says: spray for the largest unit, means: full_density * max(transformers.sprayed_area), unit: gpm}
      three_units:
        says: spray for a unit and a neighbour on each side
        means: min(3 * one_unit, full_density * sum(transformers.sprayed_area))
        unit: gpm

  - id: hose-streams
    clause: 2.3.2.3
    topic: suppression
    basis: text
    says: >-
      Where units expose buildings or equipment, hoses must have 250 gpm for 1 h. Above 1,000 gal of mineral oil in one
      unit, they must have 500 gpm for 2 h.
    applies: yard_fire
    require: firefighting.hose_flow >= hose and firefighting.water_duration >= duration
    review:
      when: all_clear or not any(mineral_oil and over_1000) and firefighting.hose_flow >= 250 gpm and hour_of_water
      ask: >-
        The supply is asked for only where a unit exposes something, and the larger one only for mineral oil. If nothing
        listed is nearer than the sheet's distances, or the liquid is another that is not FM Approved, ask the insurer.
    terms:
      large_outdoors:
        says: more than 1,000 gal of a liquid that is not FM Approved, in one unit
        means: any(other_liquid and over_1000)
      hose: {says: flow for hoses, means: 500 gpm if large_outdoors else 250 gpm, unit: gpm}
      duration: {says: time for hoses, means: 2 h if large_outdoors else 1 h, unit: h}

  - id: pcb-traces
    clause: 2.4.1
    topic: equipment
    basis: text
    says: Where contamination would do harm, as in homes, offices and hospitals, a unit with even a trace of PCBs must be replaced.
    applies: common.liquid
    require: not askarel and transformers.pcb_content <= 0 ppm or newer_than_pcbs
    review:
      when: outdoors or building.use not in [residential, hospital, office]
      ask: Judge whether contamination would do harm here, as it would where food or drugs are made, or if smoke could get indoors.

  - id: pcb-replacement
    clause: 2.4.2
    topic: equipment
    basis: text
    says: A unit with more than 50 ppm of PCBs must be replaced, or flushed and refilled.
    applies: common.liquid
    require: low_pcb

  - id: pcb-inspections
    clause: 2.4.3.2
    topic: housekeeping
    basis: text
    says: Until it is replaced, a unit with PCBs must be checked for leaks each month, and any leak mended at once.
    applies: any(contaminated)
    require: pcb.inspections >= inspections_due and not pcb.leaking
    terms:
      inspections_due: {says: inspections due in a year, means: "12"}

  - id: pcb-isolation
    clause: 2.4.3.4(B)
    topic: separation
    basis: text
    says: In an open area, a unit with PCBs must have a 1 h barrier, or 15 ft clear of combustibles and hazardous processes.
    applies: indoors and contaminated
    require: rated_1h or transformers.clearance_to_combustibles >= pcb_gap
    review: This is asked of a unit in an open area. Judge whether it is in one, with stores or hazardous processes near.
    terms:
      pcb_gap: {says: distance from combustibles, means: 15 ft, unit: ft}

  - id: pcb-room
    clause: 2.4.3.5
    topic: housekeeping
    basis: text
    says: The room of a unit with PCBs must have sealed penetrations, exhaust directly outside, and hold no combustibles.
    applies: indoors and any(contaminated)
    require: room.penetration_rating > 0 min and room.exhaust_to_outside and not room.combustibles_stored

terms:
  indoors: location is indoor
  outdoors: location is outdoor
  dry: transformers.insulation is dry
  mineral_oil: transformers.insulation is mineral oil
  askarel: transformers.insulation is askarel
  wet: {says: a liquid-filled unit, means: any(common.liquid)}
  yard_fire: outdoors and any(common.liquid_can_burn)
  approved_liquid: {says: an FM Approved liquid, means: common.high_fire_point and transformers.liquid_approved}
  other_liquid:
    says: a liquid that is not FM Approved
    means: mineral_oil or common.high_fire_point and not transformers.liquid_approved
  said_approved: claimed(transformers.unit_approved) and approved_liquid
  # 3.3 approves a naturally cooled unit only up to 10 MVA. The file does not give the cooling, so a larger one is for review.
  approved_unit: {says: an FM Approved transformer of up to 10 MVA, means: said_approved and transformers.rating <= 10 MVA}
  clear_if_approved: said_approved and clear_by(metric(from_approved_unit))
  sprinklers: room.suppression is sprinkler
  spray: room.suppression is water spray
  from_100: transformers.liquid_volume >= 100 gal
  large_oil:
    says: 100 gal or more of a liquid that is not FM Approved, in one unit
    means: any(other_liquid and from_100)
  single: {says: a single unit, means: sum(1) <= 1}
  lesser_rating: {means: 1 h, unit: h}
  full_rating: {means: 3 h, unit: h}
  rated_1h: room.fire_rating >= lesser_rating
  noncombustible_room:
    any:
      - room.construction in [concrete, masonry]
      - room.surroundings is noncombustible
      - room.surroundings is fire resistant and building.construction_type in [I, II]  # wallboard on timber resists fire too
  detached: claimed(building.dedicated)
  full_density: 0.3 gpm/ft2 (12 mm/min)
  heavy_density: room.suppression_density >= full_density
  hour_of_water: firefighting.water_duration >= 60 min
  special_system: room.suppression in [foam, water mist]
  other_system: room.suppression in [foam, water mist, water spray] and hour_of_water
  in_sight: claimed(exposures.past_firewall)
  underfoot: claimed(exposures.height < 0.1 m)  # it rises no higher than the unit's base, to within rounding
  opening: exposures.kind is opening
  # An opening is in a building. While none is listed, the opening stands for it, and does not show how high it is.
  wall_unlisted: opening and not any(exposures.kind is building)
  building: exposures.kind is building or opening and not claimed(exposures.faces_away) or wall_unlisted
  wall_height: {says: height of the wall, means: table_z if wall_unlisted else exposures.height, unit: ft}
  noncombustible_face: exposures.construction is noncombustible
  noncombustible_wall: noncombustible_face and not opening
  rated_2h: exposures.fire_rating >= 2 h
  rated_face: {says: a wall rated 2 h, means: claimed(rated_2h) or rated_2h and noncombustible_face}
  to_noncombustible:
    says: distance to a noncombustible wall
    means: >-
      walls_approved.noncombustible(transformers.liquid_volume) if approved_liquid
      else walls_other.noncombustible(transformers.liquid_volume)
    unit: ft
  to_wall:
    says: distance for the wall's construction
    means: >-
      to_noncombustible if noncombustible_wall
      else walls_approved.combustible(transformers.liquid_volume) if approved_liquid
      else walls_other.combustible(transformers.liquid_volume)
    unit: ft
  to_rated_wall:
    says: distance to a 2 h wall
    means: walls_approved.rated(transformers.liquid_volume) if approved_liquid else walls_other.rated(transformers.liquid_volume)
    unit: ft
  from_approved_unit: {says: distance for an FM Approved transformer, means: 3 ft, unit: ft}
  barrier_x:
    says: barrier's distance X
    means: barrier_approved.x(transformers.liquid_volume) if approved_liquid else barrier_other.x(transformers.liquid_volume)
    unit: ft
  barrier_y:
    says: sideways reach Y
    means: >-
      (barrier_approved.y_noncombustible(transformers.liquid_volume) if approved_liquid
      else barrier_other.y_noncombustible(transformers.liquid_volume)) if noncombustible_face
      else barrier_approved.y_combustible(transformers.liquid_volume) if approved_liquid
      else barrier_other.y_combustible(transformers.liquid_volume)
    unit: ft
  table_z:
    says: table's height Z
    means: barrier_approved.z(transformers.liquid_volume) if approved_liquid else barrier_other.z(transformers.liquid_volume)
    unit: ft
  barrier_z: {says: barrier's height, means: "min(table_z, wall_height + 30 in)", unit: ft}
  metric_barrier_z: {says: barrier's height in metric figures, means: "min(metric(table_z), wall_height + 0.75 m)", unit: m}
  clear_by:
    takes: [distance]
    means: exposures.distance_from_containment >= distance
  barrier_of:
    takes: [x, y, z]
    means: >-
      clear_by(x) and exposures.firewall_from_containment >= x and exposures.firewall_past_containment >= y and
      exposures.firewall_height >= z
  some_wall:  # once the file shows a wall, whatever it leaves out about that wall is asked for
    says: a firewall
    means: claimed(barrier_rated or exposures.screened or exposures.firewall_height > 0 m or tops_the_unit)
  tops_the_unit: exposures.firewall_above >= 1 ft (0.3 m)
  barrier_rated: exposures.firewall_rating >= 2 h
  wall_2h: some_wall and barrier_rated
  unit_sprayed: claimed(spray) and heavy_density
  route_a:
    any:
      - clear_by(to_wall)
      - rated_face and clear_by(to_rated_wall)
      - approved_unit and clear_by(from_approved_unit)
  route_b: wall_2h and exposures.firewall_concrete and barrier_of(barrier_x, barrier_y, barrier_z)
  metric_a:
    any:
      - clear_by(metric(to_wall))
      - rated_face and clear_by(metric(to_rated_wall))
      - approved_unit and clear_by(metric(from_approved_unit))
  metric_b: wall_2h and exposures.firewall_concrete and barrier_of(metric(barrier_x), metric(barrier_y), metric_barrier_z)
  plant: exposures.kind in [transformer, equipment]
  to_plant:
    says: distance to other units and equipment
    means: >-
      plant_approved.distance(transformers.liquid_volume) if approved_liquid
      else plant_other.distance(transformers.liquid_volume)
    unit: ft
  metric_clear_of_plant:
    says: the distance by the sheet's rounded metric figures
    means: clear_by(metric(to_plant)) or approved_unit and clear_by(metric(from_approved_unit))
  all_clear:
    says: nothing nearer than the sheet's distances
    means: >-
      not any(common.liquid_can_burn and
      (building and not (route_a or metric_a or clear_as_a_wall) or plant and not metric_clear_of_plant))
  clear_as_a_wall: noncombustible_face and past_noncombustible  # for an opening, which is then a review
  past_noncombustible: clear_by(to_noncombustible) or clear_by(metric(to_noncombustible))
  over_1000: transformers.liquid_volume > 1000 gal
  newer_than_pcbs: claimed(transformers.made_after_pcb_ban) and not askarel
  low_pcb: not askarel and transformers.pcb_content <= 50 ppm or newer_than_pcbs
  contaminated: {says: more than 50 ppm of PCBs, means: common.liquid and not low_pcb}

tables:
  walls_approved:
    says: Table 2.3.1.1.1-1
    grid: |
      Volume      | Rated (ft) | Noncombustible (ft) | Combustible (ft)
      < 10000 gal | 5          | 5                   | 25
      > 10000 gal | 15         | 15                  | 50
  walls_other:
    says: Table 2.3.1.1.1-1
    grid: |
      Volume              | Rated (ft) | Noncombustible (ft) | Combustible (ft)
      < 500 gal           | 5          | 15                  | 25
      500 gal to 5000 gal | 15         | 25                  | 50
      > 5000 gal          | 25         | 50                  | 100
  barrier_approved:
    says: Table 2.3.1.1.1-2
    grid: |
      Volume       | X (ft) | Y noncombustible (ft) | Y combustible (ft) | Z (ft)
      <= 10000 gal | 5      | 5                     | 25                 | 25
      > 10000 gal  | 15     | 15                    | 50                 | 50
  barrier_other:
    says: Table 2.3.1.1.1-2
    grid: |
      Volume              | X (ft) | Y noncombustible (ft) | Y combustible (ft) | Z (ft)
      < 500 gal           | 5      | 15                    | 25                 | 25
      500 gal to 5000 gal | 15     | 25                    | 50                 | 50
      > 5000 gal          | 25     | 50                    | 100                | 100
  plant_approved:
    says: Table 2.3.1.3.1-1
    grid: |
      Volume       | Distance (ft)
      <= 10000 gal | 5
      > 10000 gal  | 25
  plant_other:
    says: Table 2.3.1.3.1-1
    grid: |
      Volume              | Distance (ft)
      < 500 gal           | 5
      500 gal to 5000 gal | 25
      > 5000 gal          | 50
  metric:  # the figure that the sheet prints beside each distance in feet
    says: the sheet's metric figure
    between: interpolate
    rows: {3 ft: 0.9 m, 5 ft: 1.5 m, 8 ft: 2.4 m, 15 ft: 4.6 m, 25 ft: 7.6 m, 50 ft: 15.2 m, 100 ft: 30.5 m}

clauses: [
  "2.1", 2.2.1.1, 2.2.1.1 cooling, Figure 2.2.1.1-1, Table 2.2.1.1-1, Table 2.2.1.1-1 note b, 2.2.1.2, 2.2.1.3, 2.2.1.4,
  2.2.1.5, 2.2.1.6, 2.2.1.7, 2.2.1.8, 2.2.2.1, 2.2.2.2, 2.2.2.3, 2.2.2.4, 2.2.2.5, 2.2.3.1(A), 2.2.3.1(B), 2.2.3.2, 2.2.3.3,
  2.2.3.4, 2.2.4.1, 2.2.4.2, 2.2.5.1, 2.2.5.2,
  2.3.1, 2.3.1.1.1, 2.3.1.1.2, 2.3.1.1.3, 2.3.1.2.1, 2.3.1.2.2, 2.3.1.3, 2.3.1.3.1, 2.3.1.3.2(A), 2.3.1.3.2(B), 2.3.1.3.3,
  2.3.1.4, 2.3.1.4.1, 2.3.1.4.2, 2.3.1.4.3, 2.3.1.4.4, 2.3.1.4.5, 2.3.2.1(A), 2.3.2.1(B), 2.3.2.1(C) to (E), 2.3.2.1(F),
  2.3.2.2(A) and (B), 2.3.2.2(C) to (F), 2.3.2.3, 2.3.3, 2.3.4,
  2.4.1, 2.4.2, 2.4.2.1, 2.4.3, 2.4.3.1, 2.4.3.2, 2.4.3.3, 2.4.3.4(A), 2.4.3.4(B), 2.4.3.5, 2.4.4, 2.4.5, "2.5", "3.3"]

informative:
  2.3.1: The distances assume containment, and may not be enough against a tank or bushing that bursts.
  2.3.1.3.2(B): Block or reinforced concrete is preferred for a barrier between units, but not asked for.
  2.3.1.4: Containment for the sake of the environment is outside the sheet.
  2.3.2.1(B): It points to drawings of typical nozzles.
  2.4.3: It introduces what is asked until a unit with PCBs is replaced.
  "3.3": It describes an FM Approved transformer, which always holds an FM Approved liquid.

not_encoded:
  "2.1":
    says: Electrical protection, testing, maintenance, operation and spares.
    why: The pack covers only fire protection.
  Table 2.2.1.1-1 note b:
    says: A dry unit with oil in its bushings, tap changer or other accessories does not count as dry.
    why: The file does not describe accessories.
    when: indoors and any(dry)
  2.2.1.3:
    says: Exposed structural steel is protected where the room must be rated 3 h.
    why: The file does not describe the frame.
    when: indoors and large_oil
  2.2.1.4: {says: The design of containment and emergency drainage., why: Data Sheet 7-83 sets it., when: indoors and wet}
  2.2.1.6: {says: Any further space that maintenance or cooling needs., why: The sheet gives no figure., when: indoors}
  2.2.1.7:
    says: "FM's approval of doors and shutters, and the rating and closing of those in outside walls."
    why: The file describes only those that lead into the building.
    when: indoors and wet
  2.2.1.8:
    says: "FM's approval of the fire stops, and those in a floor or ceiling that is rated above the walls."
    why: The file gives only the rating of the weakest seal.
    when: indoors
  2.2.2.1: {says: Dry or gas-insulated units are used where they suit., why: It is the designer's choice., when: indoors and wet}
  2.2.2.3:
    says: Where smoke could damage what is around the room, the room holds it in, or fans on emergency power vent it.
    why: It needs a judgement of the occupancy and of the room's tightness.
    when: indoors
  2.2.2.4: {says: The approval and spacing of the detectors., why: Data Sheet 5-48 sets the spacing., when: indoors}
  2.2.2.5:
    says: The cooling air is filtered and cleared of what corrodes.
    why: The file does not describe filters.
    when: indoors and room.harsh_atmosphere
  2.2.3.1(B):
    says: "The sprinklers' K factor, temperature rating and area of demand, and the room that their water needs."
    why: It needs the system's design, to Data Sheet 7-32.
    when: indoors and large_oil and sprinklers
  2.2.3.3:
    says: Approved compressed air foam may add to sprinklers, or stand in for emergency drainage.
    why: The file does not tell one foam system from another, so each goes to review.
    when: indoors and room.suppression is foam
  2.2.3.4:
    says: A room with grouped combustible cables has sprinklers, whatever its transformers need.
    why: The file does not describe the grouping of cables.
    when: indoors
  2.2.4.1: &practice {says: "A fire plan, and trained staff on each shift to isolate the unit.", why: It is a matter of practice.}
  2.2.4.2: {<<: *practice, says: Yearly drills and review of that plan.}
  2.2.5.1: &factory {says: Containment where a maker tests transformers., why: The file describes no test area., when: indoors and wet}
  2.2.5.2: {<<: *factory, says: Fire protection where a maker tests transformers.}
  2.3.1.1.2:
    says: The exposure of a combustible roof behind a 3 h barrier or water spray.
    why: The sheet's table is for a noncombustible roof, and the file does not describe the deck.
    when: yard_fire
  2.3.1.4.2: {says: The design of the containment., why: IEEE 980 sets it., when: yard_fire}
  2.3.1.4.3: {says: The drainage of the spray's water., why: Data Sheet 7-83 sets it., when: yard_fire and spray}
  2.3.2.1(A): {says: The design of the spray's equipment., why: Data Sheets 4-1N and 2-0 set it., when: yard_fire and spray}
  2.3.2.1(C) to (E):
    says: "Spray pipes stand 18 in off the unit, cross neither its top nor its vents, and do not wet its bushings."
    why: It needs the system's drawings.
    when: yard_fire and spray
  2.3.2.2(C) to (F): {says: The layout of any nozzles on a wall., why: It needs the system's drawings., when: yard_fire}
  2.3.3: {says: The advice of 2.2.2 on occupancy holds outdoors too., why: Its checks are about a room., when: outdoors}
  2.3.4: {<<: *practice, says: The fire plan and drills of 2.2.4 hold outdoors too., when: outdoors}
  2.4.2.1: {<<: *practice, says: A unit that was flushed of PCBs is tested every three years., when: wet}
  2.4.3.1: {<<: *practice, says: A written plan for a spill of PCBs., when: any(contaminated)}
  2.4.3.3:
    says: "Floor drains that PCBs could reach are sealed, unless they lead to containment."
    why: The file does not say where each drain leads.
    when: any(contaminated)
  2.4.4: {<<: *practice, says: Precautions in moving and storing PCBs., when: any(contaminated)}
  2.4.5: {<<: *practice, says: A certified firm does all work with PCBs., when: any(contaminated)}
  "2.5": {<<: *practice, says: The maker's bulletins are tracked and acted on.}

contradictions:
  ducts-through-the-separation:
    doubts: room.vents_to_indoors
    when: indoors and wet and common.ducts_short_of(lesser_rating if may_be_1h else full_rating)
    says: No vent is said to lead indoors, yet the ducts are not shown to have the rating that the separation needs.
  approved-mineral-oil:
    doubts: transformers.liquid_approved
    when: transformers.liquid_approved and mineral_oil
    says: The liquid is said to be approved as less-flammable, yet it is mineral oil.
  masonry-room-that-burns:
    doubts: room.construction
    when: room.construction in [concrete, masonry] and room.surroundings is combustible
    says: The room is said to be of concrete or masonry, yet the structure around the units is combustible.
  approved-unit-of-other-liquid:
    doubts: transformers.unit_approved
    when: transformers.unit_approved and other_liquid
    says: The unit is said to be approved, yet its liquid is not.
  new-with-pcbs:
    doubts: transformers.made_after_pcb_ban
    when: transformers.made_after_pcb_ban and (transformers.pcb_content > 0 ppm or askarel)
    says: The unit is said to be newer than the ban, yet it holds PCBs, and that governs.
  own-bund-without-room-for-spray:
    doubts: room.containment_volume
    when: outdoors and (spray or not claimed(not spray) and firefighting.spray_flow > 0 gpm) and
      any(common.liquid_can_burn and transformers.own_bund_volume < min(spray_water, room.containment_volume))
    says: A unit's own bund holds less than the water from the hoses and the spray.
  flow-below-its-density:
    doubts: firefighting.spray_flow
    # The 5% allows for rounding.
    when: outdoors and spray and 1.05 * firefighting.spray_flow < room.suppression_density * max(transformers.sprayed_area)
    says: The spray's flow is less than its stated density gives over one unit.
  bund-that-overflows:
    doubts: exposures.distance_from_containment
    # With no containment at all, a distance that is less than the tank's is taken to allow for the spill.
    when: outdoors and common.liquid_can_burn and common.liquid_escapes and (plant or building) and
      (not claimed(room.containment_volume <= 0 L) or exposures.distance <= exposures.distance_from_containment) and
      0 m < exposures.distance_from_containment < (to_plant if plant else to_wall) + common.spill_radius
    says: The containment cannot hold the unit's liquid, so its edge does not show how far that runs.
  bund-measured-from-its-tank:
    doubts: exposures.distance_from_containment
    when: outdoors and common.liquid_can_burn and (plant or building) and
      common.bund_may_come_within(to_plant if plant else to_wall)
    says: >-
      The unit has a containment, yet that is said to be no nearer than the tank. Measure from its edge, or state a
      containment_margin of 0 m.
  firewall-that-plant-shows-over:
    doubts: exposures.firewall_above
    when: plant and common.unlisted_part_in_sight
    says: A wall is said to hide it, yet the heights leave a part in sight over the wall. List that part.
  reach-of-no-containment:
    doubts: transformers.containment_margin
    when: transformers.containment_margin > 0 m and not common.some_containment
    says: The containment is said to reach past the unit, yet it holds nothing.
  barrier-further-than-it-can-be:
    doubts: exposures.firewall_from_containment
    when: exposures.firewall_from_containment > min(exposures.firewall_clearance, exposures.distance) + 0.1 m
    says: The firewall is said to be further from the containment than the unit is from it, or from what it hides.
  barrier-longer-than-it-is:
    doubts: exposures.firewall_past_containment
    when: exposures.firewall_past_containment > exposures.firewall_beyond + 0.1 m
    says: The firewall is said to reach further past the containment than past the unit.
  barrier-clear-of-a-bund-that-passes-it:
    doubts: exposures.firewall_from_containment
    # A bund can run round a short wall without touching it, and can see a part past a long one.
    when: exposures.bund_past_firewall and exposures.firewall_from_containment > 0 m and
      exposures.firewall_past_containment > 0 m and not in_sight
    says: The firewall is said to stand clear of the containment and to reach past both its ends, yet the bund gets past it.
  cooled-with-no-ventilation:
    doubts: room.ventilation_adequate
    when: room.ventilation_adequate and room.ventilation is none
    says: The ventilation is said to carry off the losses, yet the room has none.

unbelied:
  somebody-elses-spray:
    why: The file describes another owner's transformer nowhere else.
    facts: [exposures.shares_spray]
  on-a-roof:
    why: It leaves a lower roof to the rule for a rooftop unit, which asks for more.
    facts: [transformers.on_roof]
